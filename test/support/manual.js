import fs from 'node:fs'
import path from 'node:path'
import { expect } from 'vitest'
import { bundleAndRun } from './bundlers.js'
import { CLI, ctn, exec, PACKAGES, project, REPOSITORY, tsc, TSCONFIG, write } from './project.js'

// In the manual, a block that starts with a file's name in a comment is that file, until the next ## heading.
// A section that starts with `<!-- from folder -->` quotes files of that folder, which have tests of their own.
// An `output` block is what main.ts prints. A `console` block has commands, and some of what they print; a line of … leaves some out.

export const BINARIES = {
  ctn: CLI,
  tsc: path.join(PACKAGES, 'typescript/bin/tsc'),
  vite: path.join(PACKAGES, 'vite/bin/vite.js'),
  prettier: path.join(PACKAGES, 'prettier/bin/prettier.cjs'),
  vitest: path.join(REPOSITORY, 'node_modules/vitest/vitest.mjs'),
}

export const TITLE = /^(?:\/\/|#|<!--) (\S*\.\w+)(?: -->)?\n/

export const blocksOf = (text) =>
  [...text.matchAll(/^```(\w+)\n([^]*?)^```$/gm)].map(([, language, body]) => ({ language, body }))

export function link(root, name, folder) {
  const file = path.join(root, 'node_modules', name)
  fs.mkdirSync(path.dirname(file), { recursive: true })
  fs.symlinkSync(folder, file, 'junction')
}

export function start() {
  const root = project(
    { 'tsconfig.json': { compilerOptions: { ...TSCONFIG.compilerOptions, target: 'esnext' } } },
    { packages: ['unplugin-ctn', 'typescript', 'vite', 'esbuild', 'inversify', 'tsyringe'] },
  )
  link(root, 'vitest', fs.realpathSync(path.dirname(BINARIES.vitest)))
  return root
}

export function save(root, { body }) {
  const [comment, name] = TITLE.exec(body) ?? []
  expect(name, `a block that is neither a file nor run:\n${body}`).toBeDefined()
  write(root, { [name]: name.endsWith('package.json') ? body.slice(comment.length) : body })
}

export async function runOutput(root, { body }) {
  if (!fs.existsSync(path.join(root, 'main.ts'))) write(root, { 'main.js': "import './src/main.ts'" })
  expect(await bundleAndRun('esbuild', root)).toBe(body.trimEnd())
  expect(await ctn(root, 'check')).toMatchObject({ status: 0, stderr: '' })
  expect((await tsc(root)).stdout).toBe('')
}

export async function runConsole(root, { body }) {
  for (const [, line, printed] of body.matchAll(/^\$ (.*)\n((?:[^$].*\n)*)/gm)) {
    const [first, second, ...rest] = line.split(' ')
    const { status, stdout, stderr } = await exec(
      process.execPath,
      [first === 'npx' ? BINARIES[second] : second, ...rest],
      root,
      { NO_COLOR: '1' },
    )
    for (const part of printed.split('…\n')) expect(stdout + stderr).toContain(part.trimEnd())
    expect(status === 0, stdout + stderr).toBe(!/error[[ ]/.test(printed))
  }
}
