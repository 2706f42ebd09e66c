import { describe, expect, test } from 'vitest'
import { bundle } from '../support/bundlers.js'
import { FIREFLY } from '../support/firefly.js'
import { ctn, project, tsc, TSCONFIG } from '../support/project.js'

const LIB = `
export class Db { query(): number { return 1 } }
export class Mailer { send(): void {} }
export class Box<T> { constructor(public value: T) {} }
export class Container { mine = true }
export interface Env { region: string }
export const connect = async (): Promise<Db> => new Db()
export function parse(text: string): number
export function parse(text: number): string
export function parse(text: unknown): unknown { return text }
export function send(mailer: Mailer, to: string, from: string, cc?: string[]): boolean { return true }
export const table = { rows: 1 }`

const APP = `
use { Db, Mailer, Box, Container, connect, parse, send, table } from './lib.ts'
use type { Env } from './lib.ts'
:port: 80
:pool: {min: 1, hosts: {'a'}}
:max: :pool/min
:url: \`x\${:port}\`
input :api.key: string
input @env: Env
scoped input @request: Map<string, Env | null>
@db: await factory connect()
@storage: @db
@mail.main: Mailer
  = route: {'GET'}, '/'
@users: Box(@db)
lazy @later: Mailer
scoped @session: Box(@request)
transient @draft: Box(@session)
@parsed: factory parse('1')
@count: factory @db::query()
@table: value table
@notify: function send(@mail.main, from: 'me')
@own: Container
@get: Mailer`

// Each line either holds, or must give the error that it expects.
const USES = `
import container, { createContainer, getMailMain, type Container, type Scope } from './app.ctn'
import { Box, Container as Own, Db, type Env, Mailer } from './lib.js'
type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false
declare function is<Expected>(): <Actual>(value: Actual, ...wrong: Same<Actual, Expected> extends true ? [] : [never]) => void

is<Mailer>()(container.mailMain)
is<Mailer>()(container.get('mail.main'))
is<Mailer>()(container.get('get'))
is<Mailer>()(getMailMain())
is<Own>()(container.own)
is<Container>()(container.get('container'))
is<Promise<Db>>()(container.db)
is<Promise<Db>>()(container.storage)
is<Promise<Box<Db>>>()(container.users)
is<Promise<Mailer>>()(container.later)
is<Promise<number>>()(container.count)
is<number>()(container.parsed)
is<{ rows: number }>()(container.table)
is<Env>()(container.env)
is<(to: string, cc?: string[]) => boolean>()(container.notify)
is<number>()(container.getParameter('port'))
is<number>()(container.getParameter('max'))
is<string>()(container.getParameter('url'))
is<string>()(container.getParameter('api.key'))
is<{ min: number; hosts: string[] }>()(container.getParameter('pool'))
is<[string[], string][]>()(container.getMetaData('mail.main', 'route'))
is<Mailer>()(container.getTyped(Mailer, 'anything'))
is<Promise<Db>>()(container.getTyped(Db, 'db'))
is<Db>()(container.get<Db>('added at run time'))
declare const name: string
if (container.has(name)) container.get(name)

const scope: Scope = container.createScope({ request: new Map() })
is<Map<string, Env | null>>()(scope.request)
is<Box<Box<Map<string, Env | null>>>>()(scope.draft)
createContainer({ parameters: { port: 1 }, services: { db: new Db(), 'mail.main': { send() {} }, env: { region: 'eu' } } })
container.bind('db', async (self) => self.storage)
container.set('extra', 1)
container.register({ provides: () => ['a'], resolve: (_, self) => [self.mailMain, true] })

// @ts-expect-error
is<Db>()(container.mailMain)
// @ts-expect-error
container.mailMian
// @ts-expect-error
const misspelt: Mailer = container.get('mail.mian')
// @ts-expect-error
container.get(name)
// @ts-expect-error
container.getParameter('prot')
// @ts-expect-error
container.setParameter('port', 'eighty')
// @ts-expect-error
container.createScope()
// @ts-expect-error
container.createScope({ request: 1 })
// @ts-expect-error
container.session
// @ts-expect-error
container.draft
// @ts-expect-error
createContainer({ services: { 'mail.main': new Db() } })
// @ts-expect-error
createContainer({ services: { nope: 1 } })
// @ts-expect-error
container.set('db', new Mailer())
// @ts-expect-error
container.notify()
// @ts-expect-error
container.mailMain = new Mailer()
`
const USES_JSON =
  "import json from './services.ctn.json'\njson.mailer.send()\n// @ts-expect-error\njson.mailer.sned()"
const USING =
  "import container from './app.ctn'\nexport async function f() { await using scope = container.createScope({ request: new Map() })\nreturn scope.session }"

describe.each(['typescript-5.0', 'typescript-5.9', 'typescript-6', 'typescript'])('%s', (version) => {
  test.each([
    ['bundler', { module: 'esnext', moduleResolution: 'bundler' }],
    ['nodenext', { module: 'nodenext', moduleResolution: 'nodenext' }],
  ])('the declarations are exact under %s resolution', async (_, resolution) => {
    const hasUsing = version !== 'typescript-5.0'
    const root = project({
      'app.ctn': APP,
      'services.ctn.json': { services: { mailer: { class: './lib.ts#Mailer' } } },
      'lib.ts': LIB,
      'uses.ts': USES,
      // Under nodenext, TypeScript takes any .json import for data.
      'json.ts': resolution.module === 'nodenext' ? '' : USES_JSON,
      'using.ts': hasUsing ? USING : '',
      'tsconfig.json': {
        compilerOptions: {
          ...TSCONFIG.compilerOptions,
          ...resolution,
          lib: hasUsing ? ['es2022', 'esnext.disposable'] : ['es2022'],
        },
      },
    })
    expect((await ctn(root, 'types', 'app.ctn', 'services.ctn.json')).stdout).toBe(
      'wrote app.d.ctn.ts\nwrote services.ctn.d.json.ts\n',
    )
    expect(await tsc(root, version)).toMatchObject({ status: 0, stdout: '' })
  })
})

test('the longest chain of aliases does not overflow TypeScript 5', async () => {
  const chain = Array.from({ length: 1000 }, (_, index) => `@s${index}: @s${index + 1}`)
  const root = project({
    'app.ctn': [...chain, '@s1000: Date'].join('\n'),
    'main.ts': "import container from './app.ctn'\nexport const n: number = container.s0",
    'tsconfig.json': TSCONFIG,
  })
  await ctn(root, 'types')
  expect((await tsc(root, 'typescript-5.9')).stdout).toContain(
    "Type 'Date' is not assignable to type 'number'",
  )
})

test('declarations in a folder of their own are found through rootDirs', async () => {
  const root = project({
    ...FIREFLY,
    'wrong.ts': "import container from './app.ctn'\nexport const n: number = container.firefly",
    'tsconfig.json': { compilerOptions: { ...TSCONFIG.compilerOptions, rootDirs: ['.', 'generated'] } },
  })
  await bundle('vite', root, { options: { dts: 'generated' } })
  expect((await tsc(root)).stdout.trim()).toBe(
    "wrong.ts(2,14): error TS2322: Type 'SpaceShip' is not assignable to type 'number'.",
  )
})
