import fs from 'node:fs'
import path from 'node:path'
import { describe, expect, test } from 'vitest'
import { CATALOGUE } from '../packages/core/src/index.ts'
import { bundleAndRun } from './support/bundlers.js'
import {
  CLI,
  ctn,
  exec,
  PACKAGES,
  project,
  read,
  REPOSITORY,
  tsc,
  TSCONFIG,
  write,
} from './support/project.js'

// In the manual, a block that starts with a file's name in a comment is that file, until the next ## heading.
// A section that starts with `<!-- from folder -->` quotes files of that folder, which have tests of their own.
// An `output` block is what main.ts prints. A `console` block has commands, and some of what they print.

const PAGES = ['README.md', ...fs.readdirSync(path.join(REPOSITORY, 'docs')).map((name) => `docs/${name}`)]
const BINARIES = {
  ctn: CLI,
  tsc: path.join(PACKAGES, 'typescript/bin/tsc'),
  vite: path.join(PACKAGES, 'vite/bin/vite.js'),
  prettier: path.join(PACKAGES, 'prettier/bin/prettier.cjs'),
  vitest: path.join(REPOSITORY, 'node_modules/vitest/vitest.mjs'),
}

const TITLE = /^(?:\/\/|#|<!--) (\S*\.\w+)(?: -->)?\n/

const blocksOf = (text) =>
  [...text.matchAll(/^```(\w+)\n([^]*?)^```$/gm)].map(([, language, body]) => ({ language, body }))

function start() {
  const root = project(
    { 'tsconfig.json': { compilerOptions: { ...TSCONFIG.compilerOptions, target: 'esnext' } } },
    { packages: ['unplugin-ctn', 'typescript', 'vite', 'esbuild', 'inversify', 'tsyringe'] },
  )
  fs.symlinkSync(
    fs.realpathSync(path.dirname(BINARIES.vitest)),
    path.join(root, 'node_modules/vitest'),
    'junction',
  )
  return root
}

function save(root, { body }) {
  const [comment, name] = TITLE.exec(body) ?? []
  expect(name, `a block that is neither a file nor run:\n${body}`).toBeDefined()
  write(root, { [name]: name.endsWith('package.json') ? body.slice(comment.length) : body })
}

async function runOutput(root, { body }) {
  expect(await bundleAndRun('esbuild', root)).toBe(body.trimEnd())
  expect(await ctn(root, 'check')).toMatchObject({ status: 0, stderr: '' })
  expect((await tsc(root)).stdout).toBe('')
}

async function runConsole(root, { body }) {
  for (const [, line, printed] of body.matchAll(/^\$ (.*)\n((?:[^$].*\n)*)/gm)) {
    const [first, second, ...rest] = line.split(' ')
    const { status, stdout, stderr } = await exec(
      process.execPath,
      [first === 'npx' ? BINARIES[second] : second, ...rest],
      root,
      { NO_COLOR: '1' },
    )
    expect(stdout + stderr).toContain(printed.trimEnd())
    expect(status === 0, stdout + stderr).toBe(!/error[[ ]/.test(printed))
  }
}

describe.each(PAGES.filter((page) => page !== 'docs/errors.md'))('%s', (page) => {
  const sections = read(REPOSITORY, page)
    .split(/^(?=## )/m)
    .map((text) => [
      text.split('\n')[0],
      /<!-- from (\S+) -->/.exec(text)?.[1],
      blocksOf(text).filter(({ language }) => !['sh', 'text', 'lua'].includes(language)),
    ])
    .filter(([, , blocks]) => blocks.length)

  test.for(sections)('the example under %s runs', async ([, folder, blocks]) => {
    for (const { body } of folder ? blocks : []) {
      const [comment, name] = TITLE.exec(body)
      expect(read(path.join(REPOSITORY, folder), name)).toContain(body.slice(comment.length))
    }
    if (folder) return
    const root = start()
    for (const block of blocks)
      await ({ output: runOutput, console: runConsole }[block.language] ?? save)(root, block)
    expect(['output', 'console']).toContain(blocks.at(-1).language)
  })

  test('its links lead somewhere', () => {
    const broken = [...read(REPOSITORY, page).matchAll(/\]\((?!https:)([^)#]*)(?:#([^)]*))?\)/g)].filter(
      ([, file, anchor]) => {
        const target = file ? path.join(path.dirname(page), file) : page
        if (!fs.existsSync(path.join(REPOSITORY, target))) return true
        if (!anchor) return false
        const anchors = read(REPOSITORY, target)
          .match(/(?<=^#+ ).*/gm)
          .map((heading) => heading.toLowerCase().replaceAll(' ', '-'))
        return !anchors.includes(anchor)
      },
    )
    expect(broken.map(([link]) => link)).toEqual([])
  })
})

describe('docs/errors.md', () => {
  const [introduction, ...sections] = read(REPOSITORY, 'docs/errors.md').split(/^### /m)
  const entries = sections.map((text) => ({
    code: text.split('\n')[0],
    text,
    example: blocksOf(text)[0]?.body,
  }))

  test('has every diagnostic of the catalogue, with its number and severity', () => {
    const documented = entries.map(({ code, text }) => [
      code,
      {
        number: Number(/ctn(\d+)/.exec(text)[1]),
        severity: text.includes('A warning') ? 'warning' : 'error',
      },
    ])
    expect(documented).toEqual(Object.entries(CATALOGUE))
  })

  test.each(entries.filter(({ example }) => example))(
    'the example of $code gives it',
    async ({ code, example }) => {
      const root = start()
      for (const block of blocksOf(introduction)) save(root, block)
      write(root, { 'app.ctn': example })
      const { stdout } = await ctn(
        root,
        'check',
        'app.ctn',
        '--json',
        ...(code === 'type-mismatch' ? [] : ['--no-types']),
      )
      expect(JSON.parse(stdout).diagnostics.map((diagnostic) => diagnostic.code)).toEqual([code])
    },
  )
})
