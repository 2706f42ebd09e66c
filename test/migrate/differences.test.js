// What could differ without a word is either carried over or listed.
import { describe, expect, test } from 'vitest'
import { read } from '../support/project.js'
import { commitAll, expectSameWiring, migrate, projectWith } from './support.js'

const HEAD = `import { container, instanceCachingFactory } from 'tsyringe'
import { App, Bus, config, Listener, Loader, load, shared } from './lib.js'
import * as other from 'other'
`

const LIB = `import { inject, injectable } from 'tsyringe'
class Hooks { name = ''; use(name: string) { this.name = name } }
export class Bus {
  static limit = 1
  names: string[] = []
  timeout = 1
  defaults = { headers: {} as Record<string, string> }
  hooks = new Hooks()
  constructor(options?: { size: number }) {}
  on(name: string) { this.names.push(name); return this }
  count() { return this.names.length }
}
export class Listener { constructor(bus: Bus) { bus.on('listener') } }
export class Loader { constructor() { load() } }
export const config = { url: '', deep: { list: [] as string[] } }
config.deep.list.push('on import')
export const shared = new Bus()
shared.timeout = 2
export function load() { config.url = 'db' }
@injectable() export class App { constructor(@inject('x') public x: object) {} }`

const tsyringe = (files) => projectWith('tsyringe', files, false)

const withSetUp = (line) =>
  tsyringe({
    'src/lib.ts': LIB,
    'src/main.ts': `${HEAD}${line}\nexport const roots = [container.resolve(App)]`,
  })

/** Each gap, as its place and its first line. */
const gapsIn = (stdout) =>
  [...stdout.matchAll(/^not carried over: (.*)\n {2}(.*):\d+$/gm)].map(([, what, at]) => `${at} ${what}`)

const bind = (value) => `container.register('x', { useValue: ${value} })`

describe('the set-up of a bound value', () => {
  test('after its binding becomes lines', async () => {
    const root = withSetUp(`const bus = new Bus(); ${bind('bus')}; bus.on('audit'); bus.timeout = 5`)
    expect(await expectSameWiring(root, '[c.app]')).toContain("- on('audit')\n  - timeout: 5")
  })

  test.each([
    `const bus = new Bus(); ${bind('bus')}; container.resolve(App); bus.on('late')`,
    `const bus = new Bus(); ${bind('bus')}; bus.defaults.headers.key = 'k'`,
    `const bus = new Bus(); const { headers } = bus.defaults; headers.key = 'k'; ${bind('bus')}`,
    `const bus = new Bus(); bus.on('a').on('b'); ${bind('bus')}`,
    `const bus = new Bus(); ${bind('bus')}; ['a'].forEach((name) => bus.on(name))`,
    `const bus = new Bus(); ${bind('bus')}; Object.assign(bus, { timeout: 2 })`,
    `const bus = new Bus(); ${bind('bus')}; const listener = new Listener(bus)`,
    `const options = { size: 1 }; ${bind('new Bus(options)')}; options.size = 2`,
    `Bus.limit = 2; container.register('x', Bus)`,
    `container.register('x', { useFactory: () => { const bus = new Bus(); bus.hooks.use('log'); return bus } })`,
    `container.register('x', { useFactory: instanceCachingFactory(() => { const http = other.create(); http.hooks.request.use(1); return http }) })`,
    `const client = new other.Client(); ${bind('client')}; const isUp = await client.connect()`,
    `other.http.defaults.base = '/'; ${bind('other.http')}`,
    `const bus = new Bus(); ${bind('bus')}; other.later(() => bus.on('late'))`,
    `const bus = new Bus(); ${bind('bus')}; const app = other.install(bus)`,
    `const data = { a: 1 }; ${bind('data')}; const same = Object.assign(data, { a: 2 })`,
    `const data = { a: 1 }; ${bind('data')}; other.fill({ data })`,
    `const data = { a: 1 }; ${bind('data')}; setTimeout(() => { data.a = 2 })`,
    `const bus = container.resolve(Bus); ${bind('bus')}; bus.defaults.headers.key = 'k'`,
    `container.register('x', { useFactory: (c) => { const bus = c.resolve(Bus); bus.hooks.use('log'); return bus } })`,
    `load(); ${bind('config')}`,
    `new Loader(); ${bind('config')}`,
    `${bind('config')}; Object.assign(config, { url: 'db' })`,
    `${bind('config.deep')}; config.deep.list.push('more')`,
    `${bind('shared')}; shared.on('audit')`,
    `process.env.B ??= 'set'; ${bind("process.env.B ?? 'd'")}`,
    `Object.assign(process.env, other.values); ${bind('process.env.B')}`,
    `process.loadEnvFile(); ${bind('process.env.B')}`,
    bind("parseInt(process.env.B ?? '1', 10)"),
  ])('is listed: %s', async (line) => {
    const { stdout } = await migrate(withSetUp(line))
    expect(gapsIn(stdout)).toEqual([expect.stringMatching(/^src\/main.ts:4 /)])
    expect(stdout).toContain('the result is partial')
  })

  test.each([
    bind('config'),
    bind('shared'),
    `${bind('shared')}; other.later(() => shared.on('use'))`,
    `const data = { a: 1 }; ${bind('data')}; const text = JSON.stringify(data)`,
    `const bus = new Bus(); ${bind('bus')}; const count = bus.count()`,
    `process.env.A = 'set'; ${bind('process.env.B')}`,
  ])('is whole: %s', async (line) => {
    expect((await migrate(withSetUp(line))).stdout).toContain('compiled and compared')
  })
})

test("parseInt's default is cut off as it was", async () => {
  const root = withSetUp(bind("parseInt(process.env.B ?? '1.5', 10)"))
  expect((await migrate(root, '--dry-run')).stdout).toContain('number from B = 1\n')
})

test('data that a factory makes is new for each user, and what it holds from before is shared', async () => {
  const root = projectWith('tsyringe', {
    'src/app.ts': `import { inject, injectable } from 'tsyringe'
      @injectable() export class App {
        constructor(@inject('cart') public cart: string[], @inject('state') public state: { seen: string[], common: object }) {
          cart.push('one')
          state.seen.push('one')
        }
      }`,
    'src/main.ts': `import { container } from 'tsyringe'\nimport { App } from './app.js'
      const common = { on: true }
      container.register('cart', { useFactory: () => [] })
      container.register('state', { useFactory: () => ({ seen: [], common }) })
      export const roots = [container.resolve(App), container.resolve(App)]`,
  })
  await expectSameWiring(root, '[c.app, c.app]')
})

test('data that two constants are given is one object', async () => {
  const root = tsyringe({
    'src/lib.ts': 'export class Box { constructor(public state: object) {} }',
    'src/main.ts': `import { container } from 'tsyringe'\nimport { Box } from './lib.js'
      const state = { count: 0 }
      for (const name of ['a', 'b']) container.registerInstance(name, new Box(state))
      export const roots = [container.resolve('a'), container.resolve('b')]`,
  })
  await expectSameWiring(root, '[c.a, c.b]')
})

const MAIN = `import { container } from 'tsyringe'\nimport { App } from './lib.js'
export const roots = [container.resolve(App), container.resolve(App)]`

test('decorators of a namespace are read, and so is an entry that only asks', async () => {
  const root = projectWith('tsyringe', {
    'src/lib.ts': `import * as di from 'tsyringe'
      @di.singleton() export class Db {}
      @di.injectable() export class App { constructor(public db: Db) {} }`,
    'src/main.ts': MAIN,
  })
  expect((await migrate(root, '--dry-run')).stderr).toMatch(/src\/main.ts:3:\d+ {2}write container.app/)
  await expectSameWiring(root, '[c.app, c.app]')
})

test('an empty container is no success, and nothing is stripped for it', async () => {
  const text = "import { singleton } from 'tsyringe'\nexport function make() { @singleton() class A {} }"
  const root = tsyringe({ 'src/lib.ts': text })
  await commitAll(root)
  expect((await migrate(root, '--strip')).stdout).toMatch(/no binding was found[^]*partial/)
  expect(read(root, 'src/lib.ts')).toBe(text)
})

test.each([
  '@singleton() export class App { job = container.resolve(Job) }',
  '@singleton() export class App { constructor() { old.resolve(Job) } }',
  '@singleton() export class App { run(job = container.resolve(Job)) {} }',
  'const job = container.resolve(Job); @singleton() export class App {}',
  '@singleton() export class App {}; @autoInjectable() export class Task { constructor(job?: Job) {} }',
  'export class App {}; export const make = () => new App(container.resolve(Job)); container.register(App, { useFactory: () => make() })',
])('--strip leaves what the old container still builds: %s', async (line) => {
  const jobs = `import { injectable, singleton } from 'tsyringe'
    @singleton() export class Db {}
    @injectable() export class Job { constructor(public db: Db) {} }\n`
  const root = tsyringe({
    'src/jobs.ts': `${jobs}@singleton() export class Other {}`,
    'src/lib.ts': `import { autoInjectable, container, container as old, singleton } from 'tsyringe'\nimport { Job } from './jobs.js'\n${line}`,
    'src/main.ts': MAIN,
  })
  await commitAll(root)
  expect(gapsIn((await migrate(root, '--strip')).stdout)).toEqual([
    expect.stringMatching(/^src\/lib.ts:3 .*the old container/),
  ])
  expect(read(root, 'src/jobs.ts')).toBe(`${jobs}export class Other {}`)
})

test.each([
  ["(queue = 'mail') => new Job(queue)", 'does more than construct'],
  ['(...all) => new Job(all[0])', 'does more than construct'],
  ['() => new Job()', 'dropped any further arguments'],
])('a factory whose arguments would differ is listed: %s', async (factory, what) => {
  const main = `import { Container } from 'inversify'
    export class Job { constructor(public queue?: string) {} }
    new Container().bind('make').toFactory(() => ${factory})`
  const { stdout } = await migrate(projectWith('inversify 8', { 'src/main.ts': main }, false))
  expect(gapsIn(stdout)).toEqual([expect.stringMatching(`^src/main.ts:3 .*${what}`)])
})

test.each([
  ["import { A } from './a.js'", false],
  ["import type { A } from './a.js'", false],
  ["import './a.js'", true],
])('a script binds only if it runs: %s', async (line, isRun) => {
  const plugin = (name) =>
    `import { registry } from 'tsyringe'\n@registry([{ token: 'all', useValue: '${name}' }]) export class ${name} {}`
  const root = tsyringe({
    'src/a.ts': plugin('A'),
    'src/b.ts': plugin('B'),
    'src/lib.ts': `import { injectAll, singleton } from 'tsyringe'\n${line}\nimport './b.js'
      @singleton() export class App { last?: A; constructor(@injectAll('all') public all: string[]) {} }`,
    'src/main.ts': MAIN,
  })
  const { stdout, stderr } = await migrate(root, '--dry-run')
  expect([stdout.includes("'A'"), stdout.includes("'B'")]).toEqual([isRun, true])
  expect(gapsIn(stderr)).toEqual(isRun ? [] : [expect.stringMatching(/^src\/a.ts:2 .*only for its types/)])
})

test('a subclass with no decorator, which tsyringe gave nothing, is listed', async () => {
  const root = tsyringe({
    'src/lib.ts': `import { injectable } from 'tsyringe'\nexport class Db {}
      @injectable() export class Base { constructor(public db: Db) {} }
      export class App extends Base {}`,
    'src/main.ts': MAIN,
  })
  expect(gapsIn((await migrate(root)).stdout)).toEqual([
    expect.stringContaining('src/lib.ts:4 App has no decorator of its own'),
  ])
})

test('what a compiler wrote is not read', async () => {
  const main = "import { container } from 'tsyringe'\ncontainer.register('port', { useValue: 1 })"
  const root = tsyringe({
    'base.json': { compilerOptions: { outDir: 'out' } },
    'tsconfig.json': { extends: './base.json' },
    'src/main.ts': main,
    'src/main.js': main,
    'out/main.js': main,
  })
  expect(await migrate(root, '--dry-run')).toMatchObject({
    stdout: ':port: 1\n',
    stderr: expect.stringContaining('1 of 1 binding'),
  })
})

describe('ContainerScoped', () => {
  const lib = (decorator) => `import { injectable, Lifecycle, scoped, singleton } from 'tsyringe'
    @scoped(Lifecycle.ContainerScoped) export class User {}
    @${decorator}() export class App { constructor(public user: User) {} }`

  test('with no child container is a singleton', async () => {
    await expectSameWiring(
      tsyringe({ 'src/lib.ts': lib('singleton'), 'src/main.ts': MAIN }),
      '[c.app, c.app]',
    )
  })

  test('in a child container is taken from a scope', async () => {
    const main = MAIN.replaceAll('container.resolve', 'container.createChildContainer().resolve')
    const { stdout } = await migrate(tsyringe({ 'src/lib.ts': lib('injectable'), 'src/main.ts': main }))
    expect(stdout).toContain('write container.createScope().app')
  })
})

test.each(["new Bus('main')", "open('main')"])(
  'the name goes to the binding that replaces: %s',
  async (value) => {
    const root = tsyringe({
      'src/lib.ts': `import { singleton } from 'tsyringe'
      @singleton() export class Bus { constructor(public name = 'default') {} }
      export const open = (name: string) => new Bus(name)`,
      'src/main.ts': `import { container } from 'tsyringe'\nimport { Bus, open } from './lib.js'
      container.registerInstance(Bus, ${value})`,
    })
    expect((await migrate(root, '--dry-run')).stdout).toMatch(/^@bus: .*'main'/m)
  },
)

describe('a member with a decorator', () => {
  const withMember = (member) =>
    projectWith(
      'inversify 8',
      {
        'src/main.ts': `import { Container, inject, injectable } from 'inversify'
          const key = 'db'
          @injectable() export class App {
            ${member}
          }
          const container = new Container()
          container.bind(App).toSelf()
          container.bind('port').toConstantValue(1)`,
      },
      false,
    )

  test('and a computed name is listed, and keeps it', async () => {
    const root = withMember("a = 1\n@inject('port') [key]!: number")
    await commitAll(root)
    expect(gapsIn((await migrate(root, '--strip')).stdout)).toEqual([
      expect.stringMatching(/^src\/main.ts:5 .*computed name/),
    ])
    expect(read(root, 'src/main.ts')).toContain("@inject('port') [key]")
  })

  test.each(["['port']!: number", "['port'] = 0"])(
    'that alone parts it from the line before is named: %s',
    async (member) => {
      const root = withMember(`a = key\n@inject('port') ${member}`)
      await commitAll(root)
      expect(await migrate(root, '--strip')).toMatchObject({
        status: 1,
        stderr: expect.stringMatching(/src\/main.ts:5, .*semicolon/),
      })
    },
  )
})
