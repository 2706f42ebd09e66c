import fs from 'node:fs'
import path from 'node:path'
import { expect, test } from 'vitest'
import { bundleAndRun } from './support/bundlers.js'
import { project, read } from './support/project.js'

// printed.txt is what each project printed when the release that brought its format built it.
test.each([1, 2].flatMap((format) => [false, true].map((development) => [format, development])))(
  'files of format %i mean what they did, with no TypeScript (development: %s)',
  async (format, development) => {
    const root = project({})
    fs.cpSync(path.join(import.meta.dirname, `fixtures/format-${format}`), root, { recursive: true })
    expect(await bundleAndRun('esbuild', root, { development })).toBe(read(root, 'printed.txt').trimEnd())
  },
)
