import fs from 'node:fs'
import path from 'node:path'
import { expect, test } from 'vitest'
import { bundleAndRun } from './support/bundlers.js'
import { project, read } from './support/project.js'

// printed.txt is what the project printed when the first release built it.
test.each([false, true])(
  'files of format 1 mean what they did, with no TypeScript (development: %s)',
  async (development) => {
    const root = project({})
    fs.cpSync(path.join(import.meta.dirname, 'fixtures/format-1'), root, { recursive: true })
    expect(await bundleAndRun('esbuild', root, { development })).toBe(read(root, 'printed.txt').trimEnd())
  },
)
