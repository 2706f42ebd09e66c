import fs from 'node:fs'
import { describe, expect, test } from 'vitest'
import { ctn, project, TSCONFIG } from '../support/project.js'
import { expected, LIB, PART, RIGHT, WRONG } from './wiring.js'

const check = async (root, ...args) => {
  const { status, stdout, stderr } = await ctn(root, 'check', '--json', ...args)
  return { status, stderr, diagnostics: stdout ? JSON.parse(stdout).diagnostics : [] }
}
const byPlace = (a, b) => a.file.localeCompare(b.file) || a.line - b.line

describe.each(['typescript-5.0', 'typescript-5.9', 'typescript-6', 'typescript'])('%s', (version) => {
  const start = (files) =>
    project({ 'lib.ts': LIB, 'tsconfig.json': TSCONFIG, ...files }, { packages: [`typescript=${version}`] })

  test('correct wiring gives no error, and leaves no file behind', async () => {
    const root = start({ 'app.ctn': RIGHT })
    expect(await check(root, 'app.ctn')).toEqual({ status: 0, stderr: '', diagnostics: [] })
    expect(fs.readdirSync(root).sort()).toEqual([
      'app.ctn',
      'lib.ts',
      'node_modules',
      'package.json',
      'tsconfig.json',
    ])
  })

  test('each mistake is reported at its own span, in words about services', async () => {
    const root = start({
      'app.ctn': WRONG,
      'part.ctn': `${PART}\nimport './more.json'`,
      'more.json': '{"services": {"json": {"class": "./lib.ts#Log",\n"_construct": {"level": 1}}}}',
    })
    const { status, diagnostics } = await check(root, 'app.ctn')
    const wanted = [
      ...expected('app.ctn', WRONG),
      { file: 'more.json', line: 2, column: 25, words: 'argument 1 of @json' },
      ...expected('part.ctn', PART),
    ]
    expect(diagnostics.sort(byPlace)).toMatchObject(
      wanted.map(({ words, ...place }) => ({
        ...place,
        code: 'type-mismatch',
        message: expect.stringContaining(words),
      })),
    )
    expect(status).toBe(1)
  })
})

describe('the project', () => {
  const start = (files) =>
    project(
      {
        'app.ctn': '@a: A(1)',
        'src/A.ts': 'export class A { constructor(name: Name) {} }',
        'src/global.d.ts': 'type Name = string',
        ...files,
      },
      { packages: ['typescript'] },
    )
  const MISMATCH = [{ code: 'type-mismatch', line: 1, column: 7 }]

  test.each([
    [
      'a tsconfig that only refers to others',
      {
        'tsconfig.json': {
          files: [],
          references: [{ path: './tsconfig.node.json' }, { path: './tsconfig.app.json' }],
        },
        'tsconfig.node.json': { include: ['vite.config.ts'] },
        'tsconfig.app.json': { ...TSCONFIG, include: ['src'] },
      },
    ],
    [
      'a tsconfig that emits',
      {
        'tsconfig.json': {
          compilerOptions: {
            composite: true,
            rootDir: 'src',
            outDir: 'out',
            isolatedDeclarations: true,
            noUnusedLocals: true,
            types: [],
          },
          include: ['src'],
        },
      },
    ],
    [
      'a content mapper',
      {
        'tsconfig.json': { ...TSCONFIG, contentMappers: [{ package: 'unplugin-ctn', extensions: ['.ctn'] }] },
      },
    ],
    ['no tsconfig', { 'src/A.ts': 'export class A { constructor(name: string) {} }' }],
  ])('may have %s', async (_, files) => {
    expect((await check(start(files))).diagnostics).toMatchObject(MISMATCH)
  })

  test('a syntax error that stops TypeScript is a failure, not a pass', async () => {
    const { status, stderr } = await check(start({ 'tsconfig.json': TSCONFIG, 'broken.ts': 'const = ' }))
    expect([status, stderr]).toEqual([
      1,
      expect.stringMatching(/stopped before it checked any types:\nbroken\.ts/),
    ])
  })

  test('a module with no types is a warning', async () => {
    const { status, diagnostics } = await check(
      start({ 'tsconfig.json': TSCONFIG, 'app.ctn': '@b: B(1)', 'src/B.js': 'export class B {}' }),
    )
    expect([status, diagnostics]).toMatchObject([0, [{ code: 'untyped', severity: 'warning' }]])
  })

  test('a tsconfig with no TypeScript installed is an error, unless types are turned off', async () => {
    const root = project({ 'app.ctn': ':a: 1', 'tsconfig.json': TSCONFIG })
    expect(await check(root)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('needs TypeScript'),
    })
    expect((await check(root, '--no-types')).status).toBe(0)
  })
})
