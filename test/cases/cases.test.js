import fs from 'node:fs'
import path from 'node:path'
import { build } from 'esbuild'
import { describe, expect, test, vi } from 'vitest'
import { plugin } from '../support/bundlers.js'
import { ctn, exec, MODES, project, read, write } from '../support/project.js'
import { readCases } from './read.js'

const textOf = (messages) =>
  messages
    .flatMap(({ location, text, notes }) => [
      location && `${location.file}:${location.line}`,
      text,
      ...notes.map((note) => note.text),
    ])
    .join(' ')

function expectAll(text, patterns) {
  for (const pattern of patterns.split('\n')) expect(text).toMatch(new RegExp(pattern, 'is'))
}

async function expectRun(root, mode, { setup, output, error, warning, absent }) {
  const result = await build({
    absWorkingDir: root,
    entryPoints: ['main.ts'],
    bundle: true,
    write: false,
    format: 'esm',
    platform: 'node',
    target: 'node20',
    define: { 'process.env.NODE_ENV': JSON.stringify(mode) },
    logLevel: 'silent',
    plugins: [await plugin('esbuild', setup.ctn)],
    ...setup.esbuild,
  }).catch((failure) => (failure.errors ? failure : Promise.reject(failure)))
  if (error) return expectAll(textOf(result.errors), error)
  expect(textOf(result.errors)).toBe('')
  if (warning) expectAll(textOf(result.warnings), warning)
  const isExpected = (each) =>
    warning?.split('\n').some((line) => new RegExp(line, 'is').test(textOf([each])))
  expect(textOf(result.warnings.filter((each) => !isExpected(each)))).toBe('')

  const [{ text }] = result.outputFiles
  const declarations = fs.readdirSync(root).filter((name) => name.endsWith('.d.ctn.ts'))
  const published = [text, ...declarations.map((name) => read(root, name))].join()
  for (const line of absent?.split('\n') ?? []) expect(published).not.toContain(line)

  write(root, { 'bundle.mjs': text })
  const { stdout, stderr } = await exec(process.execPath, ['bundle.mjs'], root, setup.env)
  expect((stdout + (/^\w*Error.*/m.exec(stderr)?.[0] ?? '')).trimEnd()).toBe(output)
}

const pages = fs.readdirSync(import.meta.dirname).filter((name) => /^[a-z].*\.md$/.test(name))

describe.each(pages)('%s', (page) => {
  const cases = readCases(path.join(import.meta.dirname, page)).flatMap((found) =>
    (found.setup.typescript ?? ['typescript']).map((version) => ({ ...found, version })),
  )
  test.each(cases)('$name, with $version', async (found) => {
    const { files, setup, version, output, error, check } = found
    expect(output ?? error ?? check).toBeDefined()
    const root = project(files, { packages: version ? [`typescript=${version}`] : [] })
    for (const [link, target] of Object.entries(setup.links ?? {}))
      fs.symlinkSync(target, path.join(root, link))

    if ((output ?? error) !== undefined)
      for (const mode of setup.modes ?? MODES) await expectRun(root, mode, found)
    if ((output ?? error) !== undefined && version) {
      vi.stubEnv('CTN_TEST_READER', 'typescript')
      await expectRun(root, (setup.modes ?? MODES)[0], found).finally(() => vi.unstubAllEnvs())
    }
    if (!check) return
    const { status, stdout, stderr } = await ctn(root, 'check', 'app.ctn')
    expect(status, stdout + stderr).toBe(check === 'passes' ? 0 : 1)
    if (check !== 'passes') expectAll(stdout + stderr, check)
  })
})
