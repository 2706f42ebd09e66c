import fs from 'node:fs'
import path from 'node:path'
import { describe, expect, test } from 'vitest'
import { bundle, bundleAndRun, ALL_BUNDLERS } from '../support/bundlers.js'
import { project } from '../support/project.js'
import { projectOf } from './project.mjs'

// A case whose source is "reference" expects what ClanCats Container (commit 60d650e, PHP 8.2) gives for it.
// One whose source is "language" follows from docs/language.md, mostly where that library rejects or misreads it.
const cases = JSON.parse(fs.readFileSync(new URL('cases.json', import.meta.url), 'utf8'))
const setups = [
  ...ALL_BUNDLERS.map((bundler) => [bundler, bundler, {}]),
  ['development', 'esbuild', { development: true }],
]

/** The first error, in the bundler's native form. */
function nativeError(bundler, failure) {
  if (bundler === 'webpack' || bundler === 'rspack') {
    const [, file, line] = /(\S+\.ctn):(\d+):\d+/.exec(failure.message)
    return { file, line: Number(line), text: failure.message, frame: failure.message }
  }
  if (bundler !== 'esbuild') {
    const { loc, message, frame } = failure.errors?.[0] ?? failure
    return { file: loc.file, line: loc.line, text: message, frame }
  }
  const [{ location, text, notes }] = failure.errors
  return {
    file: location.file,
    line: location.line,
    text: [text, ...notes.map((note) => note.text)].join('\n'),
    frame: location.lineText,
  }
}

describe.each(setups)('%s', (_, bundler, settings) => {
  test.each(cases.filter((each) => each.expect))('$name', async (each) => {
    const output = await bundleAndRun(bundler, project(projectOf(each)), settings)
    expect(JSON.parse(output)).toEqual(each.expect)
  })

  test.each(cases.filter((each) => each.error))('$name', async (each) => {
    const failure = await bundle(bundler, project(projectOf(each)), settings).then(
      () => expect.unreachable('the build should fail'),
      (error) => error,
    )
    const { file, line, text, frame } = nativeError(bundler, failure)
    expect(path.basename(file)).toBe(each.error.file)
    expect(line).toBe(each.error.line ?? line)
    expect(frame).toContain(each.files[each.error.file].split('\n')[line - 1])
    for (const word of each.error.mentions) expect(text).toContain(word)
  })
})
