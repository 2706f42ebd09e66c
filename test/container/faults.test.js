import { describe, expect, test } from 'vitest'
import { bundle, errorsOf, importContainer } from '../support/bundlers.js'
import { classes, node, project } from '../support/project.js'

// Faults that users report of other containers.

const LIB = `
export const log = []
export const gates = {}
export class Thing {
  constructor(name, ...deps) { log.push('new ' + name); Object.assign(this, { name, deps }) }
  async ready() { await gates[this.name]?.() }
  close(...args) { log.push(['close', this.name, ...args].join(' ')); return gates['close ' + this.name]?.() }
}
export class Auto extends Thing { [Symbol.dispose]() { return this.close() } }
export class AsyncAuto extends Auto { async [Symbol.asyncDispose]() { await 0; this.close('async') } }
export async function open(name, ...deps) { await gates[name]?.(); return new Auto(name, ...deps) }
export const call = (f, ...args) => f(...args)
export const ask = (container, name) => container.get(name)
export async function later(f) { await 0; return f() }
export const same = (value) => (log.push('same'), value)
export const promise = Promise.resolve('inside')
export const shared = new Auto('shared')
log.length = 0`
const USE = "use { Thing, Auto, AsyncAuto, open, call, ask, later, same, promise, shared } from './lib.js'\n"

function gate() {
  const handles = {}
  const promise = new Promise((resolve, reject) => Object.assign(handles, { resolve, reject }))
  return Object.assign(() => promise, handles)
}

const failOnce = () => {
  let calls = 0
  return () => {
    if (!calls++) throw new Error('first try')
  }
}

describe.each([
  ['production', {}],
  ['development', { development: true }],
])('%s', (_, settings) => {
  const load = (app) => importContainer({ 'app.ctn': USE + app, 'lib.js': LIB }, settings)

  test('an async singleton is built once, and again after a failure', async () => {
    const { container, log, gates } = await load("@db: await factory open('db')\n@users: Thing('users', @db)")
    gates.db = failOnce()
    const failed = await Promise.allSettled([container.users, container.db])
    expect(failed.map(({ reason }) => reason.message)).toEqual(['first try', 'first try'])
    const [users, again, db] = await Promise.all([container.users, container.users, container.db])
    expect([users === again, users.deps[0] === db, container.db === container.db, log]).toEqual([
      true,
      true,
      true,
      ['new db', 'new users'],
    ])
  })

  test('concurrent diamonds are no cycle, and their sides start together', async () => {
    const { container, gates } = await load(`
      @base: await factory open('base')
      @left: await factory open('left', @base)
      @right: await factory open('right', @base)
      @top: Thing('top', @left, @right)`)
    // Neither side can finish until the other has started.
    const [left, right] = [gate(), gate()]
    gates.left = () => (left.resolve(), right())
    gates.right = () => (right.resolve(), left())
    const [top, side] = await Promise.all([container.top, container.right, container.base])
    expect(top.deps[0].deps[0]).toBe(side.deps[0])
  })

  test('a failing sibling leaves nothing undisposed', async () => {
    const { container, log, gates } = await load(`
      @slow: await factory open('slow')
      @bad: Thing('bad')
        - await ready()
        ~ close()
      @worse: await factory open('worse')
      @top: Thing('top', @slow, @bad, @worse)`)
    Object.assign(gates, { slow: gate(), bad: failOnce(), worse: gate() })
    await expect(container.top).rejects.toThrow('first try')
    const disposal = container.dispose()
    // Vitest fails the run on an unhandled rejection.
    gates.worse.reject(new Error('unheard'))
    gates.slow.resolve()
    await disposal
    expect(log).toEqual(['new bad', 'close bad', 'new slow', 'close slow'])
  })

  test('being async travels through aliases, transients and collections, and stops at providers', async () => {
    const { container } = await load(`
      @db: await factory open('db')
        = store
      @link: @db
      transient @each: Thing('each', @link)
      @twice: Thing('twice', @each, {k: @each})
      @every: Thing('every', all(store))
      @sync: Thing('sync', provider(@db), tagged(store))`)
    const db = await container.link
    const { deps } = await container.twice
    expect([
      deps[0].deps[0] === db,
      deps[0] === deps[1].k,
      (await container.every).deps[0][0] === db,
    ]).toEqual([true, false, true])
    const [provide, [entry]] = container.sync.deps
    expect([await provide(), await entry.get(), entry.name]).toEqual([db, db, 'db'])
  })

  test('a promise can be injected as a plain value', async () => {
    const { container, promise } = await load(`
      @plain: value promise
      @db: await factory open('db')
      @late: factory same(@plain, @db)
      @sync: Thing('sync', @plain)
      @mixed: Thing('mixed', @plain, @late)`)
    expect(container.sync.deps[0]).toBe(promise)
    expect((await container.mixed).deps.map((dep) => dep === promise)).toEqual([true, true])
  })

  test('a service that is null or undefined is built once', async () => {
    const { container, log } = await load(
      '@none: factory same(null)\n@missing: factory same()\n@late: await factory same()',
    )
    for (const round of [1, 2])
      expect([container.none, container.missing, await container.late], `round ${round}`).toEqual([
        null,
        undefined,
        undefined,
      ])
    expect(log).toEqual(['same', 'same', 'same'])
    await container.dispose()
  })

  test('a service whose call throws is not cached', async () => {
    const { container, gates } = await load("@a: Thing('a')\n  - close()")
    gates['close a'] = failOnce()
    expect(() => container.a).toThrow('first try')
    expect([container.isResolved('a'), container.a.name]).toEqual([false, 'a'])
  })

  test('disposal runs dependents first, awaits each and carries on past failures', async () => {
    const { container, log, gates } = await load(`
      @worker: Auto('worker', provider(@queue))
      @kernel: Auto('kernel', @container)
      @db: Thing('db')
        ~ close('one')
        ~ close('two')
      @users: AsyncAuto('users', @db)
      @web: Auto('web', @users)
      @queue: Auto('queue')
      @unused: Auto('unused')`)
    void [container.kernel, container.worker.deps[0](), container.web]
    gates['close web'] = () => Promise.reject(new Error('web failed'))
    gates['close db'] = failOnce()
    log.length = 0
    const failure = await container.dispose().catch((error) => error)
    expect(failure.errors.map(({ message }) => message)).toEqual(['web failed', 'first try'])
    expect(log).toEqual([
      'close kernel',
      'close web',
      'close users async',
      'close db one',
      'close db two',
      'close worker',
      'close queue',
    ])

    await container[Symbol.asyncDispose]()
    expect(log).toHaveLength(7)
    for (const use of [() => container.db, () => container.get('db'), () => container.createScope()])
      expect(use).toThrow('has been disposed')
  })

  test('disposal leaves alone what was supplied, transient or borrowed', async () => {
    const { createContainer, log, Auto } = await load(`
      input @given
      @replaced: Auto('replaced')
      @export: value shared
      transient @each: Auto('each')
      @own: Auto('own', @given, @replaced, @export, @each)
      @again: factory same(@own)
      scoped @borrowed: factory same(@own)`)
    const container = createContainer({ services: { given: new Auto('given'), replaced: new Auto('fake') } })
    const scope = container.createScope()
    void [container.again, scope.borrowed]
    log.length = 0
    await scope.dispose()
    expect([log, container.own.name]).toEqual([[], 'own'])
    expect(() => scope.own).toThrow('this scope has been disposed')
    await container.dispose()
    expect(log).toEqual(['close own'])
  })

  test('a bound service is closed after its users and before what it uses', async () => {
    const { container, log, Auto } = await load(
      "@db: Auto('db')\n@users: Auto('users', @db)\n@config: Auto('config')",
    )
    container.bind('db', (self) => new Auto('bound', self.config))
    void container.users
    log.length = 0
    await container.dispose()
    expect(log).toEqual(['close users', 'close bound', 'close config'])
  })

  test('a fake for an async service may be a plain value', async () => {
    const { createContainer } = await load("@db: await factory open('db')\n@users: Thing('users', @db)")
    const container = createContainer({ services: { db: 'fake' } })
    expect(container.db).toBeInstanceOf(Promise)
    expect((await container.users).deps).toEqual(['fake'])
  })

  test('@container and provider in a scoped service refer to its scope', async () => {
    const { container } = await load(
      "scoped @a: Thing('a')\nscoped @b: Thing('b', @container, provider(@a))\n@c: Thing('c', @container)",
    )
    const scope = container.createScope()
    expect([scope.b.deps[0] === scope, scope.b.deps[1]() === scope.a, scope.c.deps[0] === container]).toEqual(
      [true, true, true],
    )
  })

  test('a provider breaks a cycle', async () => {
    const { container } = await load("@a: Thing('a', provider(@b))\n@b: Thing('b', @a)")
    expect(container.a.deps[0]().deps[0]).toBe(container.a)
  })

  test('a cycle through bind or alias gives its path', async () => {
    const { container } = await load("@a: Thing('a')\n@b: Thing('b', @a)")
    container.bind('a', (self) => self.b)
    expect(() => container.b).toThrow('@b -> @a -> @b')
    container.alias('x', 'y')
    container.alias('y', 'x')
    expect(() => container.get('x')).toThrow('@x -> @y -> @x')
  })
})

test.each([
  ['@container', "@a: factory ask(@container, 'b')"],
  ['a provider', '@a: factory call(provider(@b))'],
  ['a provider, between async services', '@a: await factory later(provider(@b))'],
  ['@container, between async services', "@a: await factory ask(@container, 'b')"],
])('in development, a cycle through %s gives its path', async (_, app) => {
  const { container } = await importContainer(
    { 'app.ctn': `${USE}${app}\n@b: Thing('b', @a)`, 'lib.js': LIB },
    { development: true },
  )
  await expect((async () => container.a)()).rejects.toThrow('@a -> @b -> @a')
})

test.each([
  ['directly', '@a: A(@s)', '@a -> @s'],
  ['through an alias', '@x: @s\n@a: A(@x)', '@a -> @x -> @s'],
  ['through a transient', 'transient @t: A(@s)\n@a: A\n  - set({k: @t})', '@a -> @t -> @s'],
  ['through all()', '@a: A(all(tag))', '@a -> @s'],
  ['through tagged()', '@a: A(tagged(tag))', '@a -> @s'],
  ['through a provider', '@a: A(provider(@s))', '@a -> @s'],
  ['that is an input', 'scoped input @request\n@a: A(@request)', '@a -> @request'],
])('a singleton may not capture a scoped service %s', async (_, app, chain) => {
  const errors = await errorsOf({ 'app.ctn': `scoped @s: A\n  = tag\n${app}`, ...classes('A') })
  expect(errors).toEqual([expect.stringMatching(`captive-scope.*${chain}`)])
})

test.each([false, true])('the heap stays flat over 100,000 scopes (development: %s)', async (development) => {
  const root = project({
    'app.ctn':
      'scoped input @request\n@db: A\nscoped @session: A(@request, @db, provider(@db), @container)\nlazy scoped @slow: A(@session)',
    ...classes('A'),
    'main.js': `
      import container from './app.ctn'
      async function heapAfter(count) {
        for (let index = 0; index < count; index++) {
          const scope = container.createScope({ request: new Array(20).fill(index) })
          scope.session
          if (index % 50 === 0) await scope.slow
          if (index % 2) await scope.dispose()
        }
        gc()
        return process.memoryUsage().heapUsed
      }
      const before = await heapAfter(100_000)
      console.log((await heapAfter(100_000)) - before)`,
  })
  await bundle('esbuild', root, { development })
  // The first round lets the engine compile. One pointer for each scope would already be 800 kB.
  expect(Number(await node(root, '--expose-gc', 'dist/main.js'))).toBeLessThan(400_000)
})

test('importing a container constructs nothing and starts nothing', async () => {
  const { log } = await importContainer({
    'app.ctn': `${USE}@a: Thing('a')\n@b: await factory open('b')\n@c: factory same(1)`,
    'lib.js': LIB,
  })
  await new Promise(setImmediate)
  expect(log).toEqual([])
})

test('a lazy chunk that failed to load is tried again', async () => {
  const root = project({
    'app.ctn': 'lazy @editor: Editor(1)',
    ...classes('Editor'),
    'main.js': `
      import fs from 'node:fs'
      import container from './app.ctn'
      const chunk = 'dist/' + fs.readdirSync('dist').find((name) => name.startsWith('Editor'))
      fs.renameSync(chunk, 'away')
      console.log(await container.editor.catch((error) => error.code))
      fs.renameSync('away', chunk)
      console.log((await container.editor).args)`,
  })
  await bundle('esbuild', root)
  expect(await node(root, 'dist/main.js')).toBe('ERR_MODULE_NOT_FOUND\n[ 1 ]')
})
