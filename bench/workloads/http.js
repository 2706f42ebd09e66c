import { execFile, spawn } from 'node:child_process'
import { once } from 'node:events'
import { promisify } from 'node:util'
import { check, env, figure, inProject, median, table, verdict } from '../support.js'
import { bundled } from './runtime.js'

// One Fastify application with one route. A request has a transaction, which is ended after it, a visitor and a
// controller, over a database that connects asynchronously, a catalogue, prices and an audit log. With `ambient`,
// the audit log is not told who the visitor is, and finds that out by itself.

const ROUNDS = Number(process.env.CTN_ROUNDS ?? 15)
const SECONDS = 1
const WARM_UP_SECONDS = 3

const CLASSES = `
export class Db {
  books = new Map(Array.from({ length: 100 }, (_, id) => [String(id), { id, title: 'Book ' + id, cents: 900 + id }]))
  open = 0
  async find(id) { return this.books.get(id) }
}
export const connect = async () => new Db()
export class Prices { of(book, visitor) { return visitor.name ? book.cents - 100 : book.cents } }
export class Catalogue {
  constructor(db) { this.db = db }
  find(id) { return this.db.find(id) }
}
export class Audit {
  constructor(current) { this.current = current }
  note(visitor) { return (this.last = (this.current ? this.current() : visitor).name) }
}
export class Transaction {
  constructor(db) { this.db = db; this.others = db.open++ }
  end() { this.db.open-- }
  [Symbol.dispose]() { this.end() }
}
export class Visitor { constructor(request) { this.name = request.headers['x-name'] } }
export class Controller {
  constructor(request, visitor, transaction, catalogue, prices, audit) {
    Object.assign(this, { request, visitor, transaction, catalogue, prices, audit })
  }
  async show() {
    const book = await this.catalogue.find(this.request.params.id)
    const by = this.audit.note(this.visitor)
    return { title: book.title, cents: this.prices.of(book, this.visitor), by, others: this.transaction.others }
  }
}`
const EXPECTED = '{"title":"Book 7","cents":807,"by":"ada","others":0}'
const NAMES = 'Audit, Catalogue, connect, Controller, Prices, Transaction, Visitor'
const IMPORTS = `import { ${NAMES} } from './classes.js'`

/** It tells its port, and when asked the processor time that it has used. */
const listening = (server) => `
process.on('message', () => process.send(process.cpuUsage()))
process.send(${server}.address().port)`

/** `setUp` defines `handle(request)`. */
const served = (setUp, files) => ({
  files: {
    ...files,
    'main.js': `import Fastify from 'fastify'
      ${setUp}
      const app = Fastify()
      app.get('/books/:id', handle)
      await app.listen({ host: '127.0.0.1', port: 0 })
      ${listening('app.server')}`,
  },
})

const hand = (isAmbient) =>
  served(`${IMPORTS}
    ${isAmbient ? "import { AsyncLocalStorage } from 'node:async_hooks'\nconst storage = new AsyncLocalStorage()" : ''}
    const db = await connect()
    const [catalogue, prices, audit] = [new Catalogue(db), new Prices(), new Audit(${isAmbient ? '() => storage.getStore()' : ''})]
    async function show(request, visitor) {
      const transaction = new Transaction(db)
      try {
        return await new Controller(request, visitor, transaction, catalogue, prices, audit).show()
      } finally {
        transaction.end()
      }
    }
    function handle(request) {
      const visitor = new Visitor(request)
      return ${isAmbient ? 'storage.run(visitor, show, request, visitor)' : 'show(request, visitor)'}
    }`)

const ctn = (isAmbient) =>
  served(
    "import container, { start } from './app.ctn'\nawait start(container)\nconst { handle } = container",
    {
      'app.ctn': `use { ${NAMES} } from './classes.js'
      scoped input @request
      eager @db: await factory connect()
      @catalogue: Catalogue(@db)
      @prices: Prices
      @audit: Audit(${isAmbient ? 'provider(@visitor)' : ''})
      scoped @transaction: Transaction(@db)
      ${isAmbient ? 'ambient' : 'scoped'} @visitor: Visitor(@request)
      scoped @controller: Controller(@request, @visitor, @transaction, @catalogue, @prices, @audit)
      @handle: scope(@request) => @controller::show()`,
    },
  )

const scoping = (open, controller) => `async function handle(request) {
  const scope = ${open}
  try {
    return await ${controller}.show()
  } finally {
    await scope.dispose()
  }
}`

// InferDI's scopes take no values, so a scoped holder carries the request.
const inferdi = served(`${IMPORTS}
  import { Container } from '@inferdi/inferdi'
  class Context { request }
  const c = new Container({ strict: false })
    .registerValue('db', await connect())
    .registerClass('catalogue', Catalogue, ['db'])
    .registerClass('prices', Prices, [])
    .registerClass('audit', Audit, [])
    .registerClass('context', Context, [], 'scoped')
    .registerFactory('request', (scope) => scope.get('context').request, 'transient')
    .registerClass('transaction', Transaction, ['db'], 'scoped')
    .registerClass('visitor', Visitor, ['request'], 'scoped')
    .registerClass('controller', Controller, ['request', 'visitor', 'transaction', 'catalogue', 'prices', 'audit'], 'scoped')
  ${scoping("c.createScope()\nscope.get('context').request = request", "scope.get('controller')")}`)

const awilix = served(`${IMPORTS}
  import { asFunction, asValue, createContainer } from 'awilix'
  const c = createContainer().register({
    db: asValue(await connect()),
    catalogue: asFunction(({ db }) => new Catalogue(db)).singleton(),
    prices: asFunction(() => new Prices()).singleton(),
    audit: asFunction(() => new Audit()).singleton(),
    transaction: asFunction(({ db }) => new Transaction(db)).scoped().disposer((it) => it.end()),
    visitor: asFunction(({ request }) => new Visitor(request)).scoped(),
    controller: asFunction((c) => new Controller(c.request, c.visitor, c.transaction, c.catalogue, c.prices, c.audit)).scoped(),
  })
  ${scoping("c.createScope().register('request', asValue(request))", "scope.resolve('controller')")}`)

// Nest disposes nothing of a request, so its route ends the transaction.
const nest = {
  isDecorated: true,
  files: {
    'main.js': `import 'reflect-metadata'
      import { Controller as Routes, Get, Inject, Module, Scope } from '@nestjs/common'
      import { NestFactory, REQUEST } from '@nestjs/core'
      import { FastifyAdapter } from '@nestjs/platform-fastify'
      ${IMPORTS}
      const provided = (Class, inject, scope) => ({ provide: Class, inject, scope, useFactory: (...args) => new Class(...args) })
      @Routes('books')
      class Books {
        constructor(@Inject(Controller) private controller) {}
        @Get(':id')
        async show() {
          try {
            return await this.controller.show()
          } finally {
            this.controller.transaction.end()
          }
        }
      }
      @Module({
        controllers: [Books],
        providers: [
          { provide: 'db', useFactory: connect },
          provided(Catalogue, ['db']),
          provided(Prices, []),
          provided(Audit, []),
          provided(Transaction, ['db'], Scope.REQUEST),
          provided(Visitor, [REQUEST], Scope.REQUEST),
          provided(Controller, [REQUEST, Visitor, Transaction, Catalogue, Prices, Audit], Scope.REQUEST),
        ],
      })
      class App {}
      const app = await NestFactory.create(App, new FastifyAdapter(), { logger: false })
      await app.listen(0, '127.0.0.1')
      ${listening('app.getHttpServer()')}`,
  },
}

const CONTENDERS = {
  'by hand': hand(false),
  ctn: ctn(false),
  inferdi,
  awilix,
  nest,
  'by hand, AsyncLocalStorage': hand(true),
  'ctn, ambient': ctn(true),
}

/** Starts a server, and checks its first two answers: the second shows that the first transaction was ended. */
async function launch(root, file) {
  const since = performance.now()
  const child = spawn(process.execPath, [file], {
    cwd: root,
    env,
    stdio: ['ignore', 'inherit', 'inherit', 'ipc'],
  })
  const ended = once(child, 'exit')
  const stop = () => (child.kill(), ended)
  try {
    const [port] = await Promise.race([once(child, 'message'), ended])
    const url = `http://127.0.0.1:${port}/books/7`
    const ask = async () =>
      check(await (await fetch(url, { headers: { 'x-name': 'ada' } })).text(), EXPECTED, file)
    await ask()
    const first = performance.now() - since
    await ask()
    return { child, url, first, stop }
  } catch (error) {
    await stop()
    throw error
  }
}

async function load({ child, url }, seconds) {
  async function used() {
    child.send('')
    const [{ user, system }] = await once(child, 'message')
    return user + system
  }
  const before = await used()
  const { stdout } = await promisify(execFile)('wrk', ['-t1', '-c32', `-d${seconds}s`, '-Hx-name: ada', url])
  if (/Non-2xx|Socket errors/.test(stdout)) throw new Error(stdout)
  return {
    rate: Number(/Requests\/sec:\s*(\S+)/.exec(stdout)[1]),
    time: ((await used()) - before) / Number(/(\d+) requests in/.exec(stdout)[1]),
  }
}

export async function http() {
  const names = Object.keys(CONTENDERS)
  const files = {}
  for (const [index, program] of Object.values(CONTENDERS).entries())
    files[`${index}.js`] = await bundled({
      ...program,
      files: { ...program.files, 'classes.js': CLASSES },
      more: { platform: 'node', packages: 'external' },
    })

  const results = Object.fromEntries(names.map((name) => [name, { first: [], rate: [], time: [] }]))
  await inProject(files, async (root) => {
    // The engine compiles each process a little differently, so each contender has several.
    for (let round = 0; round < ROUNDS; round += 5) {
      const servers = []
      try {
        for (const [index, name] of names.entries()) {
          servers.push(await launch(root, `${index}.js`))
          results[name].first.push(servers[index].first)
        }
        for (const server of servers) await load(server, WARM_UP_SECONDS)
        for (let turn = 0; turn < 5; turn++)
          for (const [index, name] of turn % 2 ? [...names.entries()].reverse() : names.entries()) {
            const { rate, time } = await load(servers[index], SECONDS)
            results[name].rate.push(rate)
            results[name].time.push(time)
          }
      } finally {
        await Promise.all(servers.map(({ stop }) => stop()))
      }
    }
  })

  /** The median of the ratios within each round. */
  const share = (name, base, key) =>
    median(results[name][key].map((value, round) => value / results[base][key][round]))
  const baseOf = (name) => (/ambient|Async/.test(name) ? 'by hand, AsyncLocalStorage' : 'by hand')
  table(
    ['', 'requests a second', 'of hand wiring', 'processor time a request', 'first response'],
    names.map((name) => [
      name,
      figure(median(results[name].rate)),
      share(name, baseOf(name), 'rate').toFixed(2),
      `${figure(median(results[name].time))} µs`,
      `${figure(Math.min(...results[name].first))} ms`,
    ]),
  )
  for (const name of ['ctn', 'ctn, ambient']) {
    const [rate, time] = ['rate', 'time'].map((key) => share(name, baseOf(name), key))
    const measured = `${rate.toFixed(2)}, with ${time.toFixed(2)}× the processor time`
    verdict(`${name} at 0.95 of the requests ${baseOf(name)}`, measured, rate >= 0.95)
  }
}
