import fs from 'node:fs'
import path from 'node:path'
import { expect, test } from 'vitest'
import { bundleAndRun, errorsOf, importContainer, MAIN_BUNDLERS } from '../support/bundlers.js'
import { classes, project } from '../support/project.js'

const KEEP = '{ this.args = [...arguments] }'

test.each([
  [
    'plain JavaScript',
    { 'x.js': `export class X { constructor(a, b = 5, c) ${KEEP} }` },
    'c: 3, a: 1',
    [1, undefined, 3],
  ],
  [
    'parameter properties',
    {
      'x.ts': `export class X { constructor(private a: number, readonly b?: number, public c = 0) ${KEEP} }`,
    },
    '1, c: 3',
    [1, undefined, 3],
  ],
  [
    'a default export behind re-exports',
    {
      'x.ts': "export * from './y'",
      'y.ts': "export { default as X } from './z.js'",
      'z.js': `export default class { constructor(a, b) ${KEEP} }`,
    },
    'b: 2, a: 1',
    [1, 2],
  ],
  [
    'a class expression',
    { 'x.js': `const Inner = class { constructor(a, b) ${KEEP} }\nexport { Inner as X }` },
    'b: 2, a: 1',
    [1, 2],
  ],
  [
    'an inherited constructor',
    {
      'x.ts': "import * as lib from './y.ts'\nexport class X extends lib.Middle {}",
      'y.ts': `class Base { constructor(a: 1, b: 2) ${KEEP} }\nexport class Middle extends Base {}`,
    },
    'b: 2, a: 1',
    [1, 2],
  ],
  [
    'overloads',
    {
      'x.ts': `export class X { constructor(url: string)\nconstructor(host: string, port: number)\nconstructor(...all: unknown[]) ${KEEP} }`,
    },
    "port: 1, host: 'h'",
    ['h', 1],
  ],
  [
    'declarations beside minified code',
    {
      'x.js': `export class X { constructor(e, t) ${KEEP} }`,
      'x.d.ts': 'export declare class X { constructor(a: number, b: number) }',
    },
    'b: 2, a: 1',
    [1, 2],
  ],
  [
    'CommonJS',
    { 'x.js': "export { X } from './y.cjs'", 'y.cjs': `function X(a, b) ${KEEP}\nmodule.exports = { X }` },
    'b: 2, a: 1',
    [1, 2],
  ],
  [
    'an options object',
    { 'x.js': `export class X { constructor({ a, b: renamed = 1 }) ${KEEP} }` },
    'b: 2, a: 1',
    [{ a: 1, b: 2 }],
  ],
  [
    'options after a parameter',
    {
      'x.ts': `interface O { a?: 1; b?: 2 }\nexport class X { constructor(url: string, { a }: O = {}) ${KEEP} }`,
    },
    "b: 2, url: 'u'",
    ['u', { b: 2 }],
  ],
  [
    'a rest parameter',
    { 'x.js': `export class X { constructor(a, ...more) ${KEEP} }` },
    'more: [2, 3], a: 1',
    [1, 2, 3],
  ],
  [
    'a spread before names',
    { 'x.js': `export class X { constructor(a, b, c) ${KEEP} }` },
    '...:pair, c: 3',
    [1, 2, 3],
  ],
])('named arguments are matched through %s', async (_, files, args, expected) => {
  const app = `use { X } from './${Object.keys(files)[0]}'\n:pair: [1, 2]\n@x: X(${args})`
  const { container } = await importContainer({ 'app.ctn': app, ...files }, { minify: true })
  expect(container.x.args).toEqual(expected)
})

test('names work in calls, static and inherited methods, and on what a factory returns', async () => {
  const { container } = await importContainer({
    'app.ctn': `use { Client, connect } from './client.ts'
      @a: factory Client::create(b: 2, a: 1)
        - tune(y: 4, x: 3)
      @b: await factory connect()
        - arrow(y: 6, x: 5)
      @c: factory @a::pair(right: 8, left: 7)`,
    'client.ts': `class Base { seen: number[] = []; tune(this: Base, x: number, y: number) { this.seen.push(x, y) } }
      export class Client extends Base {
        static create(a: number, b: number): Client { const made = new Client(); made.tune(a, b); return made }
        arrow = (x: number, y: number) => this.tune(x, y)
        pair(left: number, right: number) { return [left, right] }
      }
      export const connect = async (): Promise<Client> => new Client()`,
  })
  expect([container.a.seen, (await container.b).seen, container.c]).toEqual([
    [1, 2, 3, 4],
    [5, 6],
    [7, 8],
  ])
})

test('reading a signature runs no code', async () => {
  const files = {
    'app.ctn': '@x: X(a: 1)',
    'src/X.js': 'process.exit(9)\nexport class X { constructor(a) {} }',
  }
  expect(await errorsOf(files)).toEqual([])
})

test('signatures are read from real packages', async () => {
  const packages = ['commander', 'eventemitter3', 'lru-cache', 'semver', '@types/semver']
  const root = project(
    {
      'app.ctn': `use { Option } from 'commander'
        use Emitter from 'eventemitter3'
        use { LRUCache } from 'lru-cache'
        use { SemVer, satisfies } from 'semver'
        @option: Option(description: 'be loud', flags: '--loud')
          - default(description: 'off', value: false)
        @cache: LRUCache(options: {max: 2})
          - set(v: 'value', k: 'key')
        @version: SemVer(version: '1.2.3')
        @fits: function satisfies(range: '^1')
        @bus: Emitter
          - on(fn: @fits, event: 'check')`,
      'main.js': `import c from './app.ctn'
        console.log(c.option.long, c.option.defaultValueDescription, c.cache.get('key'), c.fits(c.version), c.fits('2.0.0'), c.bus.eventNames())`,
    },
    { packages },
  )
  expect(await bundleAndRun('esbuild', root, { more: { packages: 'external' } })).toBe(
    "--loud off value true false [ 'check' ]",
  )
  const [error] = await errorsOf(
    { 'app.ctn': "use { Option } from 'commander'\n@a: Option(flag: 1)" },
    { packages },
  )
  expect(error).toContain('its parameters are: flags, description')
})

test('a function service takes the rest of its arguments when called', async () => {
  const { container } = await importContainer({
    'app.ctn': `use { send } from './send.js'
      :sender: 'me'
      @mailer: A
      transient @id: A
      @notify: function send(@mailer, from: :sender)
      @plain: function send(@id, ...[1, 2])
      @push: function @list::push('first')
      @list: Array`,
    'send.js': 'export const send = (mailer, to, from, ...more) => [mailer, to, from, more]',
    ...classes('A'),
  })
  expect(container.notify('you', 'x', 'y')).toEqual([container.mailer, 'you', 'me', ['x', 'y']])
  expect(container.plain(3).slice(1)).toEqual([1, 2, [3]])
  expect(container.plain()[0]).toBe(container.plain()[0])
  container.push('second')
  expect(container.list).toEqual(['first', 'second'])
})

const JSON_CONTAINER = `\ufeff{
  // Parameters
  "mail": { "host": "localhost", "ports": [25, 587], "empty": {}, },
  "services": {
    "smtp": { "class": "\\\\Mail\\\\Smtp::_construct", "__construct": { "port": "#mail/ports/1", "host": "#mail/host" } },
    "mailer": {
      "class": "./mailer.ts#Mailer::warmUp",
      "setTransport": { "transport": "@smtp" },
      "note": ["@@at", "##hash", { "nested": "@smtp" }, "#mail/empty", "@"], /* as it is */
      "warmUp": [3]
    },
    "sender": "@mailer",
    "unused": { "class": "Unused" }
  }
}`

test.each(MAIN_BUNDLERS)('under %s, a JSON container runs and shakes', async (bundler) => {
  const root = project({
    'services.ctn.json': JSON_CONTAINER,
    'src/Mail/Smtp.js': 'export class Smtp { constructor(host, port) { this.to = host + ":" + port } }',
    'mailer.ts': `export class Mailer { calls: unknown[] = []
      warmUp(times: number) { this.calls.push(times) }
      setTransport(transport: object) { this.calls.push(transport) }
      note(...args: unknown[]) { this.calls.push(args) } }`,
    'src/Unused.js': "console.log('effect')\nexport class Unused {}",
    'main.js':
      "import container from './services.ctn.json'\nconsole.log(JSON.stringify(container.sender.calls))",
  })
  expect(JSON.parse(await bundleAndRun(bundler, root))).toEqual([
    3,
    { to: 'localhost:587' },
    ['@at', '#hash', { nested: '@smtp' }, {}, '@'],
  ])
  expect(fs.existsSync(path.join(root, 'services.ctn.d.json.ts'))).toBe(true)
})

test("a folder's JSON files are merged in name order, and a .ctn file can build on them", async () => {
  const { container } = await importContainer({
    'app.ctn': "import './config/'\n@user: A(@db, :db/user)\n@db\n  = pooled",
    'config/10-base.json': {
      db: { host: 'base', user: 'app', hosts: [1, 2] },
      services: { db: { class: 'A', _construct: ['#db'] } },
    },
    'config/20-local.JSON':
      '{"db": {"host": "local", "hosts": [3], "__proto__": {"admin": true}}, "services": {"db": {"class": "B"}}}',
    'config/notes.txt': 'not JSON',
    ...classes('A', 'B'),
  })
  expect(JSON.stringify(container.user.args)).toBe(
    '[{"args":[{"host":"local","user":"app","hosts":[3],"__proto__":{"admin":true}}]},"app"]',
  )
  expect([container.db.constructor.name, container.getMetaDataKeys('db'), {}.admin]).toEqual([
    'B',
    ['pooled'],
    undefined,
  ])
})

const packageFiles = (folder, dependency) => ({
  [`${folder}/package.json`]: {
    name: '@acme/logging',
    type: 'module',
    exports: { '.': { ctn: './ctn/index.ctn', default: './index.js' }, './json': { ctn: './ctn/json.ctn' } },
    ctn: { autoload: { Acme: 'lib' } },
  },
  [`${folder}/ctn/index.ctn`]:
    "import ctn/defaults\nuse { Sink } from 'sink'\n@sink: Sink\n@log: Acme\\Logger(sink: @sink, level: :log.level)",
  [`${folder}/ctn/defaults.ctn`]: ":log.level: 'info'",
  [`${folder}/ctn/json.ctn`]: "import '@acme/logging'\n@log\n  - add('json')",
  [`${folder}/lib/Logger.js`]:
    'export class Logger { constructor(level, sink) { this.all = [level, sink.version] } add(tag) { this.all.push(tag) } }',
  [`${dependency}/package.json`]: { name: 'sink', type: 'module', exports: './index.js' },
  [`${dependency}/index.js`]: "export class Sink { version = 'theirs' }",
  'node_modules/sink/package.json': { name: 'sink', type: 'module', exports: './index.js' },
  'node_modules/sink/index.js': "export class Sink { version = 'ours' }",
  'app.ctn':
    "import '@acme/logging'\nimport '@acme/logging/json'\noverride :log.level: 'debug'\n@log\n  - add('app')",
  'main.js': "import container from './app.ctn'\nconsole.log(container.log.all.join())",
})

test.each(MAIN_BUNDLERS)(
  "under %s, a package's containers work in npm's layout and in pnpm's",
  async (bundler) => {
    const npm = project(
      packageFiles('node_modules/@acme/logging', 'node_modules/@acme/logging/node_modules/sink'),
    )
    const store = 'node_modules/.pnpm/@acme+logging@1.0.0/node_modules'
    const pnpm = project(
      packageFiles(`${store}/@acme/logging`, 'node_modules/.pnpm/sink@2.0.0/node_modules/sink'),
    )
    fs.mkdirSync(path.join(pnpm, 'node_modules/@acme'))
    fs.symlinkSync(
      path.join(pnpm, store, '@acme/logging'),
      path.join(pnpm, 'node_modules/@acme/logging'),
      'junction',
    )
    fs.symlinkSync(
      path.join(pnpm, 'node_modules/.pnpm/sink@2.0.0/node_modules/sink'),
      path.join(pnpm, store, 'sink'),
      'junction',
    )
    for (const root of [npm, pnpm]) {
      expect(await bundleAndRun(bundler, root)).toBe('debug,theirs,json,app')
      expect(
        fs
          .readdirSync(path.join(root, 'node_modules'), { recursive: true })
          .filter((name) => name.includes('.d.')),
      ).toEqual([])
    }
  },
)
