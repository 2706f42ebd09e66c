import fs from 'node:fs'
import path from 'node:path'
import { describe, expect, test } from 'vitest'
import { CATALOGUE } from '../packages/core/src/index.ts'
import { blocksOf, link, runConsole, runOutput, save, start, TITLE } from './support/manual.js'
import { ctn, read, REPOSITORY, tsc, write } from './support/project.js'

const PAGES = [
  'README.md',
  ...fs
    .readdirSync(path.join(REPOSITORY, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
]

test("the README's example has only syntax that Vite's templates allow", async () => {
  const root = start()
  const strictness = [
    'erasableSyntaxOnly',
    'verbatimModuleSyntax',
    'noUnusedLocals',
    'noUnusedParameters',
  ].map((flag) => `--${flag}`)
  for (const block of blocksOf(read(REPOSITORY, 'README.md')).filter(({ body }) => TITLE.test(body)))
    save(root, block)
  await ctn(root, 'types')
  expect(await tsc(root, 'typescript', ...strictness)).toMatchObject({ status: 0, stdout: '' })
})

test('the README lists every page', () => {
  expect(PAGES.slice(1).filter((page) => !read(REPOSITORY, 'README.md').includes(`(${page})`))).toEqual([])
})

describe.each(PAGES.filter((page) => page !== 'docs/errors.md'))('%s', (page) => {
  const sections = read(REPOSITORY, page)
    .split(/^(?=## )/m)
    .map((text) => [
      text.split('\n')[0],
      /<!-- from (\S+) -->/.exec(text)?.[1],
      blocksOf(text).filter(({ language }) => !['sh', 'text', 'lua'].includes(language)),
    ])
    .filter(([, , blocks]) => blocks.length && page !== 'docs/tutorial.md')

  test.for(sections)('the example under %s runs', async ([, folder, blocks]) => {
    for (const { body } of folder ? blocks : []) {
      const [comment, name] = TITLE.exec(body)
      expect(read(path.join(REPOSITORY, folder), name)).toContain(body.slice(comment.length))
    }
    if (folder) return
    const root = start()
    if (page === 'docs/monorepo.md') link(root, '@shop/billing', path.join(root, 'packages/billing'))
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
