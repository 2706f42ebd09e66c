import { spawn } from 'node:child_process'
import { expect, onTestFinished, test } from 'vitest'
import { classes, CLI, ctn, edit, exec, node, project, succeed, tsc, write } from '../support/project.js'

const SOURCES = {
  'src/app.ctn':
    "use { Greeter } from './Greeter.ts'\nuse Old from 'old'\nuse Compiled from 'compiled'\n@old: Old\n@compiled: Compiled\n@greeter: Greeter('hello')",
  'src/Greeter.ts': 'export class Greeter { constructor(public word: string) {} }',
  'src/main.ts':
    "import container from './app.ctn.js'\ndeclare const console: { log(...all: unknown[]): void }\nconst word: string = container.greeter.word\nconsole.log(word, container.old.name, container.compiled.name)",
  'node_modules/old/package.json': { main: 'index.js' },
  'node_modules/compiled/package.json': { main: 'index.js' },
  'node_modules/old/index.js': "module.exports = class { name = 'old' }",
  'node_modules/old/index.d.ts': 'declare class Old { name: string }\nexport = Old',
  'node_modules/compiled/index.js':
    "Object.defineProperty(exports, '__esModule', { value: true })\nexports.default = class { name = 'compiled' }",
  'node_modules/compiled/index.d.ts': 'export default class Compiled { name: string }',
}

test.each([
  ['commonjs', 'commonjs', 'typescript-5.9'],
  ['commonjs', 'nodenext', 'typescript'],
  ['module', 'nodenext', 'typescript'],
])('a plain tsc project of type %s with module %s runs from dist', async (type, module, version) => {
  const compilerOptions = {
    strict: true,
    target: 'es2022',
    lib: ['es2022'],
    types: [],
    esModuleInterop: true,
    module,
    rootDir: 'src',
    outDir: 'dist',
  }
  const root = project(
    { ...SOURCES, 'package.json': { type }, 'tsconfig.json': { compilerOptions, include: ['src'] } },
    { packages: [`typescript=${version}`] },
  )
  expect(await ctn(root, 'build', 'src/app.ctn')).toMatchObject({ status: 0, stderr: '' })
  expect((await tsc(root, version)).stdout).toBe('')
  expect(await node(root, 'dist/main.js')).toBe('hello old compiled')
})

test('build --watch follows imports and new files, and outlives an error', async () => {
  const root = project({
    'app.ctn': "import words\nservices './src/*.js'",
    'words.ctn': ":word: 'one'",
    'main.js': "import c from './app.ctn.js'\nconsole.log(c.getParameter('word'), c.available().join())",
    'src/A.js': 'export class A {}',
  })
  const watcher = spawn(process.execPath, [CLI, 'build', 'app.ctn', '--watch'], { cwd: root })
  onTestFinished(() => void watcher.kill())
  let errors = ''
  watcher.stderr.on('data', (chunk) => (errors += chunk))
  const prints = (text) => expect.poll(() => node(root, 'main.js').catch(String)).toBe(text)
  await prints('one a,container')
  edit(root, 'words.ctn', "'one'", 'oops')
  await expect.poll(() => errors).toContain('words.ctn:1')
  edit(root, 'words.ctn', 'oops', "'two'")
  await prints('two a,container')
  write(root, { 'src/B.js': 'export class B {}' })
  await prints('two a,b,container')
})

test('register runs a container on this Node', async () => {
  const root = project(
    { 'app.ctn': '@a: A(1)', 'main.js': "import c from './app.ctn'\nconsole.log(c.a.args)", ...classes('A') },
    { packages: ['unplugin-ctn'] },
  )
  expect(await succeed(process.execPath, ['--import', 'unplugin-ctn/register', 'main.js'], root)).toBe(
    '[ 1 ]',
  )
})

test('env lists, prints an example and checks, and never shows a value', async () => {
  const root = project({
    'app.ctn':
      'input :port: number from PORT = 3000\ninput :url: URL from DB_URL\ninput :dsn: string | undefined from DSN\n@db: A(:url)\n@users: A(@db)',
    ...classes('A'),
  })
  const env = (flags, variables) => exec(process.execPath, [CLI, 'env', ...flags], root, variables)
  const listed = (await env([], { DB_URL: 'pg://secret' })).stdout
  expect(listed).toMatch(/PORT.*number.*3000[^]*DB_URL.*URL[^]*@db/)
  expect(listed).not.toContain('secret')
  expect((await env(['--example'])).stdout).toMatch(/= 3000[^]*^PORT=$[^]*^DB_URL=$/m)

  const failed = await env(['--check'], { PORT: 'secret' })
  expect(failed).toMatchObject({ status: 1, stderr: expect.stringMatching(/PORT.*number[^]*DB_URL/) })
  expect(failed.stdout + failed.stderr).not.toMatch(/secret|DSN/)
  expect((await env(['--check'], { DB_URL: 'pg://db' })).status).toBe(0)
})

test('list, why and graph know conditions, variables, matches and found classes', async () => {
  const root = project({
    'app.ctn':
      "if server {\n  :key: 1\n}\ninput :pick: 'a' | 'b' from VITE_PICK\n@db: Map(:key)\n@either: match :pick {\n  'a': @log\n  'b': @log\n}\nservices './src/*.ts'",
    'src/Log.ts': 'export class Log {}\nexport class Entity { constructor(public id: number) {} }',
  })
  const print = async (...args) => (({ stdout, stderr }) => stdout + stderr)(await ctn(root, ...args))
  expect(await print('list')).toMatch(/under 'if server'[^]*VITE_PICK[^]*match :pick[^]*@entity[^]*id/)
  expect(await print('why', 'db', '--condition', 'browser')).toMatch(/@db -> :key.*if server/)
  const { nodes, edges, unavailable } = JSON.parse(
    await print('graph', '--format', 'json', '-c', 'server=false'),
  )
  expect([nodes.map(({ name }) => name), edges.length]).toEqual([['either', 'log'], 1])
  expect(unavailable.map(({ name }) => name).sort()).toEqual([':key', '@db', '@entity'])
})

test('a flood of errors is capped and clipped, except as JSON', async () => {
  const lines = Array.from({ length: 20_000 }, (_, index) => `@a${index}: @b${index}x`)
  const root = project({ 'many.ctn': lines.join('\n'), 'long.ctn': `@a: @${'b'.repeat(4_000_000)}` })
  const { stderr } = await ctn(root, 'check', 'many.ctn')
  expect([stderr.length < 50_000, stderr]).toEqual([true, expect.stringMatching(/19,?900 more/)])
  expect(JSON.parse((await ctn(root, 'check', 'many.ctn', '--json')).stdout).diagnostics).toHaveLength(20_000)
  expect((await ctn(root, 'check', 'long.ctn')).stderr.length).toBeLessThan(4000)
})

test('collections that would multiply past the limit are refused in a small heap', async () => {
  const lines = Array.from({ length: 20_000 }, (_, index) => `@a${index}: Map(tagged(t))\n = t`)
  const root = project({ 'app.ctn': lines.join('\n') })
  const { status, stderr } = await exec(
    process.execPath,
    ['--max-old-space-size=200', CLI, 'check', '--no-types'],
    root,
  )
  expect([status, stderr]).toEqual([1, expect.stringMatching(/\[limit\][^]*app\.ctn:\d+/)])
})

test.each([
  [
    'Next',
    { 'node_modules/next/package.json': { version: '15.5.0' } },
    "(await import('unplugin-ctn/next')).default({})",
    /Next 16.*Next 15/,
  ],
  [
    'Nuxt',
    {},
    "(await import('unplugin-ctn/nuxt')).default({}, { options: { builder: 'webpack' } })",
    /Vite builder.*webpack/,
  ],
])('what the %s adapter does not support is named', async (_, files, code, message) => {
  const root = project({ ...files, 'config.js': code }, { packages: ['unplugin-ctn'] })
  await expect(node(root, 'config.js')).rejects.toThrow(message)
})
