import { expect, test } from 'vitest'
import { bundleAndRun } from '../support/bundlers.js'
import { ctn, edit, project, TSCONFIG } from '../support/project.js'

const FILES = {
  'tsconfig.json': TSCONFIG,
  'main.ts': "import c from './app.ctn'\nconsole.log(c.has('app'))",
  'types.ts': `
export class Db { query() {} }
export class Repo<T> { rows: T[] = [] }
export class Container { ship() {} }
export class Get { get() {} }
export class Sealed { private constructor(public id = 1) {} }
export interface Clock { now(): number }
export type Level = 'info' | 'warn'
export type Dbs = Repo<Db>
export enum Stage { Live = 'live' }
export namespace Mail { export class Smtp { send() {} } }
class Renamed { renamed = true }
export { Renamed as Outer }
export default class Main { main = true }`,
  'plain.js': 'export class Plain {}',
  'plain.d.ts': 'export class Plain { run(): void }',
  'other.ts': 'export class Db { other = true }',
  'src/Db.ts': 'export class Db { autoloaded = true }',
  'node_modules/@acme/pg/package.json': { name: '@acme/pg', main: 'index.js', types: 'index.d.ts' },
  'node_modules/@acme/pg/index.js': 'exports.Pool = class {}',
  'node_modules/@acme/pg/index.d.ts': 'export class Pool { end(): void }',
}
const IMPORTS = `import type { Db, Repo, Container, Get, Sealed, Clock, Level, Dbs, Stage, Mail, Outer } from './types.ts'
import type Main from './types.ts'
import type * as all from './types.ts'
import type { Plain } from './plain.js'
import type { Pool } from '@acme/pg'
`

async function hintFor(code, lines, definition = 'App(...)') {
  const root = project(
    {
      ...FILES,
      'lib.ts': IMPORTS + code,
      'app.ctn': `use { App } from './lib.ts'\n${lines}\n@app: ${definition}\n# here`,
    },
    { packages: ['typescript'] },
  )
  const [{ hint }] = JSON.parse((await ctn(root, 'check', '--json')).stdout).diagnostics
  return { root, hint }
}

const paste = (root, hint) => edit(root, 'app.ctn', '# here', hint.slice(hint.indexOf(':\n') + 2))

async function expectMended(root) {
  expect((await ctn(root, 'check')).stdout).toContain('0 errors and 0 warnings')
  expect(await bundleAndRun('esbuild', root)).toBe('true')
}

const taking = (parameter) => `export class App { constructor(${parameter}) {} }`

test.each([
  ['it: Db', '', "use { Db } from './types.ts'\n@db: Db(...)"],
  ['it: Db', "use { Db } from './other.ts'\n@db: Db", '@it: Db2(...)'],
  ['it: Db', "use type { Db } from './types.ts'", '@db: Db2(...)'],
  ['it: Db', '@loaded: Db', '@db: Db2(...)'],
  ['it: Main', '', "use Main from './types.ts'"],
  ['it: Outer', '', '@outer: Outer(...)'],
  ['it: all.Db', '', '@db: all.Db(...)'],
  ['it: Mail.Smtp', '', '@smtp: Mail.Smtp(...)'],
  ['it: Plain', '', "from './plain.js'"],
  ['it: Pool', '', "use { Pool } from '@acme/pg'"],
  ["it: Repo<Partial<Db> | 'none'>", '', '@repo: Repo<Partial<Db> | "none">(...)'],
  ['it: Container', '', '@it: Container(...)'],
  ['get: Get', '', '@getService: Get(...)'],
  ['it: Db[]', '', '@db: Db(...)'],
  ['it: () => Db', '', '@db: Db(...)'],
  ['it: Promise<Db>', '', '@db: Db(...)'],
  ['it: Sealed', '', 'input @sealed: Sealed'],
  ['it: Clock', '', 'input @clock: Clock'],
  ['it: Dbs', '', 'input @dbs: Dbs'],
  ['port: number', '', 'input :port: number from PORT'],
  ['private _apiKey: string', '', 'input :apiKey: string from API_KEY'],
  ['hosts: string[]', '', 'input :hosts: string[] from HOSTS'],
  ['level: Level', '', 'input :level: Level from LEVEL'],
  ['stage: Stage', '', 'input :stage: Stage from STAGE'],
])(
  'the lines that are offered for `%s` mend it when they are pasted (%#)',
  async (parameter, lines, part) => {
    const { root, hint } = await hintFor(taking(parameter), lines)
    expect(hint).toContain(part)
    paste(root, hint)
    await expectMended(root)
  },
)

const wrapped = (type) => `const wrap = <F>(make: F) => make\nexport const App = wrap((it: ${type}) => it)`

test.each([
  ['a wrapped factory', wrapped('Repo<Clock>'), 'factory App(...)'],
  ['a wrapped factory of a list', wrapped('Db[]'), 'factory App(...)'],
  ['a type that holds itself', `export type Next = () => Next\n${wrapped('Next')}`, 'factory App(...)'],
  [
    'a base class',
    'class Base<T> { constructor(it: Repo<T>) {} }\nexport class App extends Base<Db> {}',
    'App(...)',
  ],
])('so do those for %s', async (_, code, definition) => {
  const { root, hint } = await hintFor(code, '', definition)
  paste(root, hint)
  await expectMended(root)
})

const TWO = "use { Db } from './types.ts'\n@one: Db\n@two: Db"

test.each(['_db: Db', 'db: () => Db', 'db: Promise<Db>'])(
  'an alias settles an ambiguous `%s`',
  async (parameter) => {
    const { root, hint } = await hintFor(taking(parameter), TWO)
    edit(root, 'app.ctn', '# here', /add one of these aliases:\s+(.*)/.exec(hint)[1])
    await expectMended(root)
  },
)

test.each(['db: Db', 'db: () => Db'])('a named argument settles an ambiguous `%s`', async (parameter) => {
  const { root, hint } = await hintFor(taking(parameter), `${TWO}\n@db: Map`)
  expect(hint).not.toContain('alias')
  edit(root, 'app.ctn', '(...)', /by name:\s+(.*)/.exec(hint)[1])
  await expectMended(root)
})

test.each([
  ['its own class', taking('next: App')],
  ['a class that is not exported', `class Hidden { hidden = true }\n${taking('it: Hidden')}`],
  ['a type parameter', 'export class App<T> { constructor(it: Repo<T>) {} }'],
])('no line is offered for %s', async (_, code) => {
  expect((await hintFor(code, '')).hint).toMatch(/^define a service of that type, or pass it by name: .*$/)
})
