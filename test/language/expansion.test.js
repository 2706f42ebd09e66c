import { expect, test } from 'vitest'
import { bundle, errorsOf, importContainer, MAIN_BUNDLERS } from '../support/bundlers.js'
import { classes, node, project, write } from '../support/project.js'

const KEEP = '{ this.args = [...arguments] }'

test('autowiring matches declarations, not spellings', async () => {
  const { container } = await importContainer({
    'app.ctn': `use { Pool } from 'pool'
      use { makeClock } from './lib/clock.ts'
      input @request: Request
      @mail.client: Mail\\Client
      @http.client: Http\\Client
      @disk: Disk
      @pool: Pool
      @clock: factory makeClock()
      @orders: Orders('title', ...)
        - setStore(...)
      @users: Users(...)
      @options: Options(...)`,
    'lib/types.ts':
      'export interface Readable {}\nexport interface Store extends Readable {}\nexport abstract class Device {}\nexport interface Absent {}',
    'lib/index.ts':
      "export type { Readable as Source, Store, Absent } from './types.ts'\nexport * from './types.ts'",
    'lib/clock.ts': 'export interface Clock {}\nexport const makeClock = (): Clock => ({ clock: true })',
    'node_modules/pool/package.json': {
      name: 'pool',
      type: 'module',
      exports: { types: './types.d.ts', default: './index.js' },
    },
    'node_modules/pool/index.js': 'export class Pool {}',
    'node_modules/pool/types.d.ts':
      'interface Queryable {}\ndeclare class Pool implements Queryable {}\nexport { Pool, type Queryable }',
    'src/Mail/Client.ts': 'export class Client {}',
    'src/Http/Client.ts': 'export default class Client {}',
    'src/Disk.ts':
      "import { Device, type Store } from '../lib/types.ts'\nclass Base extends Device implements Store {}\nexport class Disk extends Base {}",
    'src/Orders.ts': `import type { Client } from './Mail/Client.ts'
      import type Web from './Http/Client.ts'
      import type * as lib from '../lib/index.js'
      import type { Queryable } from 'pool'
      import type { Container } from '../app.ctn'
      type Alias = lib.Source
      export class Orders {
        constructor(title: string, a: Web, b: Client | null, c: Alias, d: lib.Device, skipped?: lib.Absent, e?: Queryable, f?: import('../lib/clock.ts').Clock, g?: Container, limit = 5) ${KEEP}
        setStore(store: lib.Store) { this.store = store }
      }`,
    'src/Users.ts': `import type { Disk } from './Disk.ts'\nclass Crud<R> { constructor(repository: R, request: Request) ${KEEP} }\nexport class Users extends Crud<Disk> {}`,
    'src/Options.ts': `import type { Disk } from './Disk.ts'\nexport class Options { constructor({ disk }: { disk: Disk; size?: number }) ${KEEP} }`,
  })
  container.set('request', 'given')
  const { mailClient, httpClient, disk, pool, clock, orders, users, options } = container
  const expected = ['title', httpClient, mailClient, disk, disk, undefined, pool, clock, container]
  expect(orders.args.map((arg, index) => arg === expected[index])).toEqual(expected.map(() => true))
  expect([orders.store, users.args, options.args]).toStrictEqual([disk, [disk, 'given'], [{ disk }]])
})

const SOURCES = {
  'src/Log.ts': `export class Log { constructor(name?: string) ${KEEP} }`,
  'src/Controller.ts':
    'export abstract class Controller { calls: unknown[] = []; note(value: unknown) { this.calls.push(value) } }',
  'src/Auditable.ts': 'export interface Auditable {}',
  'src/Home.ts': `import type { Auditable } from './Auditable.ts'\nimport { Controller } from './Controller.ts'\nimport type { Log } from './Log.ts'
    export class Home extends Controller implements Auditable { setLogger(log: Log) { this.note(log.args) } }`,
  'src/About.ts': "import { Controller } from './Controller.ts'\nexport class About extends Controller {}",
  'src/Report.ts': `import type { Log } from './Log.ts'\nexport class Report { constructor(auditLog: Log, log: Log) ${KEEP} }`,
  'src/Retrying.ts': `import { Log } from './Log.ts'\nexport class Retrying extends Log { constructor(wrapped: Log, times: number) { super(); this.args = [wrapped, times] } }`,
  ...classes('A'),
}
const load = (app) => importContainer({ 'app.ctn': app, ...SOURCES })

test("among several candidates, the parameter's name decides", async () => {
  const { container } = await load(
    "@audit.log: Log('audit')\n@console: Log('console')\n@log: @console\n@report: Report(...)",
  )
  expect(container.report.args.map(({ args }) => args[0])).toEqual(['audit', 'console'])
})

test("rules apply after a service's own lines and updates", async () => {
  const { container } = await load(`
    when extends Controller
      - note('extends')
      = controller
    when implements Auditable
      - note('implements')
    when has setLogger
      - setLogger(...)
    @log: Log('log')
    @home: Home
      - note('own')
    @about: About
    @home
      - note('update')
    @all: A(all(controller))`)
  expect(container.all.args[0].map(({ calls }) => calls)).toEqual([
    ['own', 'update', 'extends', 'implements', ['log']],
    ['extends'],
  ])
})

test('decorators stack, and everyone gets the outermost', async () => {
  const { container } = await load(`
    decorate @log: Retrying(@inner, 1)
    scoped @log: Log('replaced')
    override scoped @log: Log('base')
      = handler
    decorate @log: Retrying(times: 2, ...)
    scoped @users: A(@log, all(handler))
    scoped @report: Report(...)`)
  const scope = container.createScope()
  expect(JSON.stringify(scope.log)).toBe('{"args":[{"args":[{"args":["base"]},1]},2]}')
  expect(
    [scope.users.args[0], scope.users.args[1][0], ...scope.report.args].every((log) => log === scope.log),
  ).toBe(true)
  expect(container.createScope().log).not.toBe(scope.log)
  expect(container.available()).toEqual(['log', 'users', 'report', 'container'])
})

test('names resolve from the innermost namespace outwards', async () => {
  const { container } = await load(`
    :rate: 0
    :top: 'top'
    @log: A('root')
    namespace billing {
      :rate: 0.2
      @tax: A(:rate, @log, @eu.vat)
      namespace eu { @vat: A(:rate, :top, @log)
        @log: A('eu') }
      @log
        = seen
    }
    override :billing.rate: 0.25`)
  expect(JSON.stringify(container.billingTax.args)).toBe(
    '[0.25,{"args":["root"]},{"args":[0.25,"top",{"args":["eu"]}]}]',
  )
  expect(container.getMetaDataKeys('log')).toEqual(['seen'])
})

test("a macro's arguments keep the meaning that they had at the call", async () => {
  const { container } = await importContainer({
    'app.ctn': `import macros
      use { About as Mine } from './src/About.ts'
      @view: A
      page(home, Home, '/')
      namespace admin { page(about, Mine, \`/\${:base}\`) }
      :admin.base: 'admin'
      pair(x, @view, {k: [1]})`,
    'macros.ctn': `macro page(name, type, path) {
        @page.$name: $type
          - note(@view)
          = route: {'GET'}, $path, name: $name, literal: '$name'
      }
      macro pair(name, service, value) {
        :$name.value: $value
        @\${name}_one: A($service, :$name.value)
        page($name, About, 1)
      }`,
    ...SOURCES,
  })
  expect(container.serviceNamesWithMetaData('route')).toEqual({
    'page.home': [{ 0: ['GET'], 1: '/', name: 'home', literal: '$name' }],
    'admin.page.about': [{ 0: ['GET'], 1: '/admin', name: 'about', literal: '$name' }],
    'page.x': [{ 0: ['GET'], 1: 1, name: 'x', literal: '$name' }],
  })
  expect([container.adminPageAbout.calls, container.xOne.args]).toEqual([
    [container.view],
    [container.view, { k: [1] }],
  ])
})

test('lifetimes are checked after expansion', async () => {
  const errors = await errorsOf({
    'app.ctn': 'scoped @log: Log\n@report: Report(...)\n@home: Home\nwhen has setLogger\n  - setLogger(@log)',
    ...SOURCES,
  })
  expect(errors).toEqual([
    expect.stringMatching(/^app.ctn:2 \[captive-scope\].*@report -> @log/),
    expect.stringMatching(/^app.ctn:5 .*@home -> @log/),
  ])
})

const SHORT = `
macro page(name, type) {
  @page.$name: $type
}
@log: Log('base')
decorate @log: Retrying(@inner, 3)
namespace site {
  page(home, Home)
  page(about, About)
  @main: A(all(controller), @report)
}
@report: Report(...)
when extends Controller
  = controller
when has setLogger
  - setLogger(...)`

const IN_FULL = `
@log: Retrying(@log1, 3)
@site.page.home: Home
  - setLogger(@log)
@site.page.about: About
@site.main: A({@site.page.home, @site.page.about}, @report)
@report: Report(@log, @log)
@log1: Log('base')`

test.each(MAIN_BUNDLERS)(
  'under %s, the bundle is the same as for the container written out in full',
  async (bundler) => {
    const root = project({
      'app.ctn': SHORT,
      ...SOURCES,
      'main.js': "import container from './app.ctn'\nconsole.log(container.siteMain.args[0].length)",
    })
    // Only the wrapped service's name can differ: it has none that could be written.
    const text = async () => (await bundle(bundler, root))['main.js'].replace(/log(_z_|_)?1/g, 'inner')
    const short = await text()
    expect(await node(root, 'dist/main.js')).toBe('2')
    write(root, { 'app.ctn': IN_FULL })
    expect(await text()).toBe(short)
  },
)
