import fs from 'node:fs'
import path from 'node:path'
import { setTimeout as delay } from 'node:timers/promises'
import { expect, test } from 'vitest'
import { startEditor } from '../support/editor.js'
import { ctn, project, read, TSCONFIG, write } from '../support/project.js'

const EVERYTHING = {
  range: { start: { line: 0, character: 0 }, end: { line: 99, character: 0 } },
  context: { diagnostics: [] },
}

const FILES = {
  'tsconfig.json': TSCONFIG,
  'app.ctn': "services './src/*.ts'\n:limit: 5",
  'main.ts': "import container from './app.ctn'\nconsole.log(container.shop)\n",
  'src/logs.ts': `export interface Log { write(): void }
export interface Mailer { send(): void }
export class Console implements Log { write() {} }
export class Disk implements Log { write() {} }
export class Db {}`,
  'src/orders.ts': `import type { Db, Log, Mailer } from './logs.ts'
export class Order { constructor(public id: string, public db: Date) {} }
export class Orders {
  constructor(public store: Db, public limit: number) {}
}`,
  'src/shop.ts':
    "import type { Orders } from './orders.ts'\nexport class Shop { constructor(public orders: Orders) {} }",
}
const ORDERS = FILES['src/orders.ts']

async function start(files) {
  const root = project({ ...FILES, ...files }, { packages: ['typescript'] })
  const editor = await startEditor(root)
  const lenses = async (name) =>
    (await editor.ask('codeLens', name)).map(
      ({ range, command }) => `${range.start.line + 1} ${command.title}`,
    )
  return { root, lenses, ...editor }
}

test('a class shows its service and what each parameter gets, and a data class nothing', async () => {
  const { type, ask, lenses, diagnostics, askAt, messages } = await start()
  await type('src/orders.ts', ORDERS)
  await expect.poll(() => diagnostics('src/orders.ts')).toEqual([])
  expect(await lenses('src/orders.ts')).toEqual(['3 @orders · singleton · used by @shop'])
  expect(await lenses('src/shop.ts')).toEqual(['2 @shop · singleton · used by main.ts'])
  expect(
    (await ask('inlayHint', 'src/orders.ts', EVERYTHING)).map(({ position, label }) => [
      position.character,
      label,
    ]),
  ).toEqual([
    [30, '← @db'],
    [52, '← :limit'],
  ])
  await type('app.ctn', `transient ${FILES['app.ctn']}`)
  expect(await lenses('src/orders.ts')).toEqual(['3 @orders · transient · used by @shop'])
  for (const feature of ['completion', 'hover', 'definition', 'prepareRename', 'formatting'])
    expect(await askAt(feature, 'src/orders.ts', 'store: |Db')).toBe(null)
  expect(messages).toEqual([])
})

test.each([
  [
    'public log: Log',
    '4 set-aside log: Log',
    ["Add '@log: @console' in app.ctn", "Add '@log: @disk' in app.ctn"],
  ],
  ['public mailer: Mailer', '4 set-aside mailer: Mailer', ["Add 'input @mailer: Mailer' in app.ctn"]],
  [
    'public apiKey: string',
    '4 set-aside apiKey: string',
    ["Add 'input :apiKey: string from API_KEY' in app.ctn"],
  ],
])('%s is marked as it is typed, and its fix edits the container', async (parameter, marked, titles) => {
  const { root, type, ask, diagnostics, edited } = await start()
  const broken = ORDERS.replace('public store: Db', parameter)
  await type('src/orders.ts', broken)
  await expect.poll(() => diagnostics('src/orders.ts')).toEqual([marked])
  expect((await ask('inlayHint', 'src/orders.ts', EVERYTHING)).map(({ label }) => label)).toEqual([
    '← :limit',
  ])
  const fixes = await ask('codeAction', 'src/orders.ts', EVERYTHING)
  expect(fixes.map(({ title }) => title)).toEqual(titles)
  const files = edited(fixes.at(-1).edit)
  await type('app.ctn', files['app.ctn'])
  await expect.poll(() => diagnostics('src/orders.ts')).toEqual([])
  write(root, { ...files, 'src/orders.ts': broken })
  expect(await ctn(root, 'check', '--strict')).toMatchObject({ status: 0 })
})

test('every parameter with one cause is marked, and a class that needs one of them says so', async () => {
  const { type, diagnostics, lenses } = await start({ 'main.ts': "import './app.ctn'" })
  await type(
    'src/orders.ts',
    `${ORDERS.replace('public store: Db', 'log: Log')}\nexport class Audit { constructor(log: Log) {} }\nexport class News { constructor(mailer: Mailer) {} }`,
  )
  await expect
    .poll(() => diagnostics('src/orders.ts'))
    .toEqual(['4 unwired-class log: Log', '6 unwired-class log: Log', '7 unwired-class mailer: Mailer'])
  expect(await lenses('src/shop.ts')).toEqual(['2 @shop · set aside, as it needs @orders'])
})

test('a class with a written definition is marked too, and an unset property has a fix', async () => {
  const { type, ask, diagnostics, edited } = await start({
    'app.ctn': `${FILES['app.ctn']}\n@orders: Orders(...)`,
  })
  await type('src/orders.ts', ORDERS.replace('public store: Db', 'log: Log'))
  await expect.poll(() => diagnostics('src/orders.ts')).toEqual(['4 autowire-ambiguous log: Log'])
  const fixes = await ask('codeAction', 'src/orders.ts', EVERYTHING)
  expect(edited(fixes.at(-1).edit)['app.ctn']).toContain('Orders(log: @disk, ...)')

  await type(
    'src/orders.ts',
    ORDERS.replace('  constructor(public store', '  private db!: Db\n  constructor(public store'),
  )
  await expect.poll(() => diagnostics('src/orders.ts')).toEqual(['4 unset-property db'])
  await type('app.ctn', edited((await ask('codeAction', 'src/orders.ts', EVERYTHING))[0].edit)['app.ctn'])
  await expect.poll(() => diagnostics('src/orders.ts')).toEqual([])
})

test('a syntax error in a script is left to TypeScript', async () => {
  const { type, diagnostics } = await start()
  await type('src/orders.ts', ORDERS.replace('public store: Db', 'log: Log'))
  await expect.poll(() => diagnostics('src/orders.ts')).toHaveLength(1)
  await type('src/orders.ts', `${ORDERS} {{`)
  await expect.poll(() => diagnostics('src/orders.ts')).toEqual([])
})

test('a half-typed class stays as it was for those that take it', async () => {
  const { type, diagnostics, lenses, askAt } = await start()
  await type('src/shop.ts', FILES['src/shop.ts'])
  await type('src/orders.ts', ORDERS.replace('number) {}', 'number) { this.store. }'))
  expect([await lenses('src/shop.ts'), await lenses('src/orders.ts')]).toEqual([
    ['2 @shop · singleton · used by main.ts'],
    [],
  ])
  await expect(askAt('rename', 'app.ctn', ':li|mit', { newName: 'most' })).rejects.toThrow(
    'orders.ts has a syntax error',
  )
  await type(
    'src/shop.ts',
    `${FILES['src/shop.ts']}\nimport type { Log } from './logs.ts'\nexport class Audit { constructor(log: Log) {} }`,
  )
  await expect.poll(() => diagnostics('src/shop.ts')).toEqual(['4 unwired-class log: Log'])
})

test('a fix repeats what the statement says of the class, and reads no variable of the shell', async () => {
  const { root, type, ask, edited } = await start({
    'app.ctn': "transient services './src/job.ts'\n  - run(\n    1\n  )\nservices './src/logs.ts'\n@log: Map",
    'main.ts': "import c from './app.ctn'\nconsole.log(c.job)",
    'src/job.ts':
      "import type { Log } from './logs.ts'\nexport class Job { constructor(log: Log, path: string) {} run(times: number) {} }",
  })
  await type('src/job.ts', read(root, 'src/job.ts'))
  for (const title of [/@disk/, /input/]) {
    const fix = (await ask('codeAction', 'src/job.ts', EVERYTHING)).find((each) => title.test(each.title))
    write(root, edited(fix.edit))
    await type('app.ctn', read(root, 'app.ctn'))
  }
  expect(read(root, 'app.ctn').split('\n').slice(-3)).toEqual([
    'transient @job: Job(log: @disk, ...) - run( 1 )',
    'input :path: string from APP_PATH',
    '',
  ])
  expect(await ctn(root, 'check')).toMatchObject({ status: 0 })
})

test('of two containers that share a class, each has a lens, and a fix goes to the one that lacks something', async () => {
  const { type, ask, lenses } = await start({
    'shared.ctn': "services './src/*.ts'",
    'app.ctn': "import './shared.ctn'\n:limit: 5",
    'other.ctn': "import './shared.ctn'",
    'other.ts': "import container from './other.ctn'\nconsole.log(container.shop)",
  })
  await type('src/orders.ts', ORDERS)
  expect((await lenses('src/shop.ts')).sort()).toEqual([
    '2 app.ctn: @shop · singleton · used by main.ts',
    '2 other.ctn: @shop · set aside, as it needs @orders',
  ])
  const fixes = await ask('codeAction', 'src/orders.ts', EVERYTHING)
  expect(fixes.map(({ title }) => title)).toEqual(["Add 'input :limit: number from LIMIT' in other.ctn"])
})

test('a lens has the users of every branch, and leads to their classes', async () => {
  const { ask, lenses } = await start({
    'app.ctn': `${FILES['app.ctn']}\nif server { @log: @disk } else { @log: @console }`,
    'src/audit.ts':
      "import type { Log } from './logs.ts'\nexport class Audit { constructor(log: Log) {} }\nexport class Money { amount = 0 }",
  })
  expect((await lenses('src/logs.ts')).sort()).toEqual([
    '3 @console · singleton · used by @audit',
    '4 @disk · singleton · used by @audit',
    '5 @db · singleton · used by @orders',
  ])
  expect(await lenses('src/audit.ts')).toEqual(['2 @audit · singleton · not used'])
  const [{ command }] = await ask('codeLens', 'src/orders.ts')
  expect(command.arguments[2].map(({ uri }) => path.basename(uri))).toEqual(['app.ctn', 'shop.ts'])
})

test('a subclass says that its base class keeps it from being wired', async () => {
  const { type, ask, lenses } = await start({
    'src/orders.ts': ORDERS.replace('public store: Db', 'log: Log'),
    'src/rush.ts': "import { Orders } from './orders.ts'\nexport class Rush extends Orders {}",
  })
  expect(await lenses('src/rush.ts')).toEqual([
    '2 @rush · set aside, as a parameter in src/orders.ts cannot be wired',
  ])
  await type('src/orders.ts', ORDERS.replace('public store: Db', 'log: Log'))
  expect(await ask('codeAction', 'src/orders.ts', EVERYTHING)).toHaveLength(2)
})

test('declaration files are written as the project opens, and follow the disk', async () => {
  const { root, connection } = await start({
    'off/package.json': { ctn: { dts: false } },
    'off/app.ctn': '@a: Map',
    'off/main.ts': "import './app.ctn'",
  })
  const declared = () => fs.existsSync(path.join(root, 'app.d.ctn.ts')) && read(root, 'app.d.ctn.ts')
  await expect.poll(declared).toContain('shop')
  write(root, { 'src/cart.ts': 'export class Cart {}' })
  await connection.sendNotification('workspace/didChangeWatchedFiles', {
    changes: [{ uri: `file://${root}/src/cart.ts`, type: 1 }],
  })
  await expect.poll(declared).toContain('cart')
  fs.rmSync(path.join(root, 'app.d.ctn.ts'))
  await connection.sendNotification('workspace/didChangeWatchedFiles', {
    changes: [{ uri: `file://${root}/app.d.ctn.ts`, type: 3 }],
  })
  await expect.poll(declared).toBeTruthy()
  await delay(50)
  expect(fs.readdirSync(path.join(root, 'off'))).not.toContain('app.d.ctn.ts')
})

test('a definition can be renamed after its own class, which a pattern finds too', async () => {
  const { askAt, edited } = await start({ 'app.ctn': `${FILES['app.ctn']}\n@main: Db` })
  expect(edited(await askAt('rename', 'app.ctn', '@ma|in', { newName: 'db' }))['app.ctn']).toContain(
    '@db: Db',
  )
})
