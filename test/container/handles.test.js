import fs from 'node:fs'
import path from 'node:path'
import { setTimeout as delay } from 'node:timers/promises'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { bundle, bundleAndRun, errorsOf, importContainer, MAIN_BUNDLERS } from '../support/bundlers.js'
import { libOf, load } from '../support/hot.js'
import { ctn, node, project } from '../support/project.js'

const LIB = `
export const log = []
export class Part {
  constructor(name, ...args) { Object.assign(this, { name, args }) }
  close() { log.push(['close', this.name, ...this.args.filter((arg) => typeof arg !== 'object' && typeof arg !== 'function')].join(' ')) }
  async slowClose() { await new Promise((done) => setTimeout(done, 5)); this.close() }
  async ready() {}
  fail() { throw new Error(this.name + ' failed') }
}
export class Owned { [Symbol.dispose]() { log.push('dispose') } }
export const first = (value) => value`
const USE = "use { Part, Owned, first } from './lib.js'\n"
const filesOf = (app) => ({ 'app.ctn': USE + app, 'lib.js': LIB })
const gate = () => {
  let open
  return Object.assign(new Promise((resolve) => (open = resolve)), { open })
}

const treeOf = ({ db = '', peer = '', tab = '', getters = '' } = {}) => `
  scoped input @socket
  scoped input @tabId
  :theme: 'light'
  @db: Part('db${db}') ~ close
  scoped @cache: Part('cache')
  scoped @peer: Part('peer${peer}', @socket, @db, @cache) ~ close
  scoped @tab: Part('tab${tab}', @tabId, @peer, @cache, :theme) ~ slowClose
  @connect: new scope(@socket) => { peer: @peer, openTab: @openTab ${getters} }
  scoped @openTab: new scope(@tabId)
  scoped @reconnect: new scope(@socket)
  scoped @inTab: scope(@tabId, next) => next(@tab, @providers)
  scoped @providers: Part('providers', provider(@peer), provider(@db), @tabId)`

describe.each([false, true])('development: %s', (development) => {
  const run = (app) => importContainer(filesOf(app), { development })

  describe('a handle', () => {
    test('has its getters and its disposal, and nothing else', async () => {
      const { container, getLate, log } = await run(`
        scoped input @id
        scoped @late: Part('late', @id) - await ready ~ close
        transient @each: Part('each')
        @shared: Part('shared')
        @open: new scope(@id) => {
          late: @late
          each: @each, 'the id': @id, shared: @shared
        }
        @bare: new scope()`)
      const { open, bare } = container
      expect(Object.getOwnPropertyNames(Object.getPrototypeOf(bare()))).toEqual(['constructor', 'dispose'])
      const handle = open(1)
      expect([handle['the id'], handle.shared, handle.each === handle.each]).toEqual([
        1,
        container.shared,
        false,
      ])
      expect(await handle.late).toBe(await getLate(handle))
      await Promise.all([handle[Symbol.asyncDispose](), handle.dispose()])
      expect(log).toEqual(['close late 1'])
      expect(() => handle.late).toThrow('this scope has been disposed')
      expect(() => getLate(handle)).toThrow('this scope has been disposed')
      await expect(getLate(bare())).rejects.toThrow('@id is missing: this scope was opened without it')
    })

    test('shares with its children a service that has been bound anew', async () => {
      const { container, getTab, Part } = await run(treeOf())
      container.bind('peer', (scope) => new Part('bound', scope.socket))
      const [first, second] = ['s', 't'].map((socket) => container.connect(socket))
      const peers = [first.openTab(1), first.openTab(2), second.openTab(1)].map((tab) => getTab(tab).args[1])
      expect(peers.map((peer) => [peer === first.peer, peer.args[0]])).toEqual([
        [true, 's'],
        [true, 's'],
        [false, 't'],
      ])
    })

    test('gives one promise for a match whose chosen arm is not async', async () => {
      const { container, getStore } = await run(`
        scoped input @id
        input :driver: 'near' | 'far' = 'near'
        scoped @near: Part('near', @id)
        scoped @far: Part('far', @id) - await ready
        @store: match :driver {
          'near': @near
          'far': @far
        }
        @open: new scope(@id)`)
      const [one, two] = [1, 2].map((id) => container.open(id))
      expect(getStore(one)).toBe(getStore(one))
      expect([(await getStore(one)).args, (await getStore(two)).args]).toEqual([[1], [2]])
    })

    test('is disposed by its container, after the calls that may use it and before what it needs', async () => {
      const { container, log } = await run(`${treeOf()}\n@call: scope(next) => next()`)
      const { connect } = container
      const go = gate()
      const [one, two] = ['a', 'b'].map((socket) => connect(socket))
      const call = container.call(async () => (await go, [one.peer, two.peer, connect('c').peer].length))
      const disposal = container.dispose()
      go.open()
      expect((await Promise.all([call, disposal]))[0]).toBe(3)
      expect(log).toEqual(['close peer c', 'close peer b', 'close peer a', 'close db'])
      expect(() => connect('d')).toThrow('@connect takes no more calls: its container has been disposed')
    })
  })

  test('a named getter takes what its own file has made, and ignores all else', async () => {
    const app = "scoped input @id\n@cart: Part('cart')\nscoped @row: Part('row', @id)\n@open: new scope(@id)"
    const { container, createContainer, getCart, getRow, getOpen } = await run(app)
    const other = createContainer({ services: { row: 'fake' } })
    expect([other, other.createScope(), getOpen(other)(1)].map(getCart)).toSatisfy((all) =>
      all.every((each) => each === other.cart),
    )
    expect([getRow(container.createScope({ id: 2 })).args, getRow(other.open(1))]).toEqual([[2], 'fake'])
    const foreign = (await run(app)).container
    const others = [null, 0, 'text', { root: {} }, Object.create(null), () => {}, foreign, foreign.open(1)]
    for (const each of others) expect(getCart(each)).toBe(container.cart)
    expect(() => getRow(foreign.open(1))).toThrow('@row is scoped')
  })

  describe('nested scopes', () => {
    test('keep a service in the outermost that has its inputs, and one that needs none with its taker', async () => {
      const { container, getTab, getPeer, getCache, getReconnect, getSocket } = await run(treeOf())
      const connection = container.connect('s')
      const [one, two] = [1, 2].map((id) => connection.openTab(id))
      const [, peer, cache] = getTab(one).args
      expect([peer === connection.peer, peer === getPeer(two), getSocket(two)]).toEqual([true, true, 's'])
      expect([
        cache === getCache(one),
        cache === getCache(two),
        peer.args[2] === getCache(connection),
      ]).toEqual([true, false, true])
      // A child that has an input anew shares nothing that needs it.
      const again = getReconnect(one)('t')
      expect([getPeer(again).args[0], getTab(again).args[0], getTab(again).args[1].args[0]]).toEqual([
        't',
        1,
        't',
      ])
    })

    test('open within whoever holds the function, to any depth', async () => {
      const { container, log } = await run(`
        scoped input @disk
        scoped input @path
        scoped @folder: Part('folder', @path, @disk, @openFolder) ~ close
        scoped @openFolder: new scope(@path) => { folder: @folder }
        @mount: new scope(@disk) => { open: @openFolder }`)
      const top = container.mount('c').open('a')
      const below = top.folder.args[2]('b').folder.args[2]('c')
      expect(below.folder.args[1]).toBe('c')
      await top.dispose()
      expect(log).toEqual(['close folder c c', 'close folder b c', 'close folder a c'])
    })

    test('are disposed from the inside, and a parent waits for a child that has begun', async () => {
      const { container, getTab, log } = await run(treeOf())
      const connection = container.connect('s')
      const { openTab } = connection
      const tabs = [1, 2].map((id) => openTab(id))
      tabs.forEach(getTab)
      const begun = tabs[0].dispose()
      await Promise.all([connection.dispose(), begun])
      expect(log).toEqual(['close tab 1 light', 'close tab 2 light', 'close peer s'])
      expect(() => openTab(3)).toThrow('its scope has been disposed')
    })

    test("report a child's failure once, and close the rest", async () => {
      const { container, getBad, log } = await run(
        `${treeOf()}\nscoped @bad: Part('bad', @tabId, @peer) ~ fail`,
      )
      const connection = container.connect('s')
      const [one, two] = [1, 2].map((id) => connection.openTab(id))
      ;[one, two].forEach(getBad)
      await expect(one.dispose()).rejects.toThrow('bad failed')
      await expect(container.dispose()).rejects.toMatchObject({ errors: [{ message: 'bad failed' }] })
      expect(log).toEqual(['close peer s', 'close db'])
    })

    test('let a call end before its parent, and then refuse others', async () => {
      const { container, getInTab, log } = await run(treeOf())
      const connection = container.connect('s')
      const [inTab, go] = [getInTab(connection), gate()]
      const call = inTab(1, async (tab) => (await go, tab.args[1] === connection.peer))
      const disposal = container.dispose()
      await delay(5)
      await expect(inTab(2, () => {})).rejects.toThrow('no more calls')
      go.open()
      expect([await call, await disposal, log]).toEqual([
        true,
        undefined,
        ['close tab 1 light', 'close peer s', 'close db'],
      ])
    })

    test('see what was set on a parent from createScope, which still has only siblings of its own', async () => {
      const { container, getTab, getDb } = await run(treeOf())
      const scope = container.createScope({ socket: 's', peer: 'fake' })
      scope.setParameter('theme', 'dark')
      scope.bind('db', () => ({}))
      const child = scope.openTab(1)
      expect([getTab(child).args[1], getTab(child).args[3]]).toEqual(['fake', 'dark'])
      expect([getDb(child) === scope.db, container.db.name]).toEqual([true, 'db'])
      expect(() => scope.createScope().socket).toThrow('@socket is missing')
    })

    test('leave what a factory hands on to the parent that owns it', async () => {
      const { container, getSame, getGiven, Owned, log } = await run(`
        scoped input @socket
        scoped input @id
        scoped @owned: Owned(@socket)
        scoped @same: factory first(@owned, @id)
        scoped @given: factory first(@socket, @id)
        @connect: new scope(@socket) => { open: @open }
        scoped @open: new scope(@id)`)
      const connection = container.connect(new Owned())
      const child = connection.open(1)
      expect(getSame(child)).not.toBe(getGiven(child))
      await child.dispose()
      expect(log).toEqual([])
      await connection.dispose()
      expect(log).toEqual(['dispose'])
    })

    test("give a parent's provider the ambient service of the inner call, and end its endless stream", async () => {
      const { container, log } = await run(`
        ambient input @socket
        ambient input @message
        scoped @peer: Part('peer', @socket, provider(@message)) ~ close
        scoped @hear: streaming scope(@message, next) => next(@peer)
        @connect: scope(@socket, next) => next(@hear)`)
      const heard = gate()
      const connection = container.connect('s', async (hear) => {
        heard.open(
          await Promise.all([1, 2].map((id) => hear(id, (peer) => [container.socket, peer.args[1]()]))),
        )
        return (await hear(3, () => new ReadableStream())).getReader().read().catch(String)
      })
      expect(await heard).toEqual([
        ['s', 1],
        ['s', 2],
      ])
      await delay(5)
      await container.dispose()
      expect([await connection, log]).toEqual([expect.stringContaining('was cancelled'), ['close peer s']])
    })
  })

  test('what is disposed is forgotten, and so is a dropped handle with nothing to close', async () => {
    const root = project({
      ...filesOf(treeOf()),
      'main.js': `import container, { getCache, getTab } from './app.ctn'
        import { log } from './lib.js'
        const connection = container.connect('s')
        const left = { disposed: [], dropped: [], busy: [] }
        for (let id = 0; id < 50; id++) {
          const tab = connection.openTab(id)
          left.disposed.push(new WeakRef(getTab(tab)))
          await tab.dispose()
          left.dropped.push(new WeakRef(getCache(container.connect(id))))
          left.busy.push(new WeakRef(container.connect(id).peer))
        }
        const kept = container.connect('kept')
        for (let id = 0; id < 1000; id++) container.connect(id)
        kept.peer
        for (const _ of 'ab') { await new Promise((done) => setTimeout(done)); gc() }
        console.log(Object.values(left).map((all) => all.filter((each) => each.deref()).length > 1).join())
        log.length = 0
        await container.dispose()
        console.log(log.length, log[0])`,
    })
    await bundle('esbuild', root, { development })
    expect(await node(root, '--expose-gc', 'dist/main.js')).toBe('false,false,true\n53 close peer kept')
  })
})

describe('a hot update', () => {
  async function begin(isBrowser, more = () => '') {
    const root = project({ 'lib.js': LIB })
    async function edit(changes) {
      const next = await load(root, USE + treeOf(changes) + more(changes ?? {}), root, {
        browser: isBrowser,
        server: !isBrowser,
      })
      // A dev server would end the update. Here any use does.
      next.default.isResolved('db')
      return next
    }
    const module = await edit()
    const connection = module.default.connect('s')
    const tab = connection.openTab(1)
    return { ...module, ...(await libOf(root)), edit, connection, tab, first: module.getTab(tab) }
  }

  test('in a browser replaces what it reaches in open scopes, from the inside, and keeps the rest', async () => {
    const { edit, log, getTab, getCache, connection, tab, first } = await begin(true)
    const { peer } = connection
    await edit({ tab: 2 })
    await expect.poll(() => log.splice(0)).toEqual(['close tab 1 light'])
    expect([getTab(tab).name, connection.peer === peer]).toEqual(['tab2', true])
    await edit({ tab: 2, db: 2, getters: ', db: @db' })
    await expect.poll(() => log).toEqual(['close tab2 1 light', 'close peer s', 'close db'])
    expect([connection.db.name, getTab(tab).args[1].args[1].name, getCache(tab) === first.args[2]]).toEqual([
      'db2',
      'db2',
      true,
    ])
  })

  test("leaves a call its parent's instances until it ends", async () => {
    const { edit, log, getInTab, connection } = await begin(true)
    const go = gate()
    const call = getInTab(connection)(2, async (_, { args }) => (await go, [args[0]().name, args[1]().name]))
    await edit({ db: 2, peer: 2 })
    await expect.poll(() => log.length).toBe(1)
    expect([connection.peer.name, log]).toEqual(['peer2', ['close tab 1 light']])
    go.open()
    expect(await call).toEqual(['peer', 'db'])
    await expect.poll(() => log.slice(1)).toEqual(['close tab 2 light', 'close peer s', 'close db'])
  })

  test('on a server leaves its instances to a handle that has something to close', async () => {
    const { default: container, edit, log, getTab, getDb, connection, tab, first } = await begin(false)
    const idle = container.connect('idle')
    await edit({ db: 2, tab: 2 })
    expect([getTab(tab) === first, getDb(tab).name, getDb(idle).name, log]).toEqual([true, 'db', 'db2', []])
    await connection.dispose()
    await expect.poll(() => log).toEqual(['close tab 1 light', 'close peer s', 'close db'])
  })

  test('on a server closes what holds the `new scope` at once, and says which handles stay behind', async () => {
    const info = vi.spyOn(console, 'info').mockImplementation(() => {})
    onTestFinished(() => info.mockRestore())
    const server = ({ port = 1 }) => `\n@server: Part('server', ${port}, @connect) ~ close`
    const { default: container, edit, log } = await begin(false, server)
    expect(container.server.args[0]).toBe(1)
    await edit({ port: 2 })
    await expect.poll(() => log).toEqual(['close server 1'])
    expect(info).not.toHaveBeenCalled()
    await edit({ port: 2, tab: 2 })
    expect(info.mock.calls.join()).toContain('open handles of @connect keep the old code')
  })
})

describe('the whole product', () => {
  const APP = `${treeOf()}\nscoped @idle: Part('never shipped', @socket)`
  const MAIN = `const kept = { tab: getOpenTab(container.connect('s'))(1) }
    const other = createContainer()
    console.log([kept.tab].map(getTab)[0].args[0], getDb(other) === other.db, getDb(container) === getDb())
    await kept.tab.dispose()`
  const NAMES = 'createContainer, getDb, getOpenTab, getTab'

  test.each(MAIN_BUNDLERS)('%s keeps just what is used, wherever a handle goes', async (bundler) => {
    const root = project({
      ...filesOf(APP),
      'main.js': `import container, { ${NAMES} } from './app.ctn'\n${MAIN}`,
    })
    expect(await bundleAndRun(bundler, root)).toBe('1 true true')
    expect(fs.readFileSync(path.join(root, 'dist/main.js'), 'utf8')).not.toMatch(
      /never shipped|serviceNamesWithMetaData|SuppressedError/,
    )
  })

  test.each([
    ['a namespace', "import * as app from './app.ctn'", 'app.'],
    ['a file that passes them on', "import { getConnect, getPeer } from './barrel.js'", ''],
  ])('getters take a handle through %s', async (_, head, prefix) => {
    const root = project({
      ...filesOf(APP),
      'barrel.js': "export * from './app.ctn'",
      'main.js': `${head}\nconsole.log(${prefix}getPeer(${prefix}getConnect()('s')).args[0])`,
    })
    expect(await bundleAndRun('esbuild', root)).toBe('s')
    expect(fs.readFileSync(path.join(root, 'dist/main.js'), 'utf8')).not.toContain('never shipped')
  })

  test.each([
    ['mjs', `import container, { ${NAMES} } from './out.mjs'`],
    ['cjs', `import module from './out.cjs'\nconst { default: container, ${NAMES} } = module`],
  ])('ctn build writes it as .%s', async (extension, head) => {
    const root = project({ ...filesOf(APP), 'main.js': `${head}\n${MAIN}` })
    expect(await ctn(root, 'build', 'app.ctn', '--out', `out.${extension}`)).toMatchObject({ status: 0 })
    expect(await node(root, 'main.js')).toBe('1 true true')
  })

  test('a getter that is only called bare brings nothing of this', async () => {
    const root = project({
      ...filesOf(APP),
      'main.js': "import { getDb } from './app.ctn'\nconsole.log(getDb())",
    })
    expect((await bundle('esbuild', root))['main.js']).not.toMatch(/ctn\.state|Handle/)
  })

  test('the warning about a whole container names the way out', async () => {
    const root = project({
      ...filesOf(APP),
      'main.js': "import container from './app.ctn'\nconsole.log(container.createScope())",
    })
    const warnings = []
    await bundle('rollup', root, {
      options: { conditions: { browser: true } },
      more: { onwarn: ({ message }) => warnings.push(message) },
    })
    expect(warnings.join()).toMatch(/whole of app\.ctn[^]*new scope/)
  })

  test('list, why and graph describe it', async () => {
    const root = project(filesOf(APP))
    const { stdout } = await ctn(root, 'list', 'app.ctn')
    for (const line of [
      '@connect: new scope(@socket) => { peer: @peer, openTab: @openTab }',
      '@openTab: new scope(@tabId)  [scoped]',
      'needs @socket @tabId]',
    ])
      expect(stdout).toContain(line)
    const [{ services }] = JSON.parse(
      (await ctn(root, 'list', 'app.ctn', 'peer', '--json')).stdout,
    ).containers
    expect(services).toMatchObject([{ inputs: ['socket'] }])
    expect((await ctn(root, 'why', 'db', 'app.ctn')).stdout).toContain('@connect ~> @peer -> @db')
    expect((await ctn(root, 'graph', 'app.ctn')).stdout).toMatch(/@connect[^]*-\.->/)
  })

  test('it works in a macro and a namespace, and new is no reserved word', async () => {
    const { container } = await importContainer({
      'lib.js': 'export class scope { constructor(...args) { this.args = args } }',
      'app.ctn': `use { scope, scope as new } from './lib.js'
        macro kind(name) { scoped input @$name\n@open: new scope(@$name) => { $name: @$name } }
        namespace rows { kind(id) }
        @made: new(1)
        @make: function new scope(2)`,
    })
    expect([container.rowsOpen(7).id, container.made.args, container.make().args]).toEqual([7, [1], [2]])
  })

  const INPUTS = 'scoped input @a\nscoped input @b\nscoped @c: Part(@a, @b)\n'
  test.each([
    [
      '@f: new scope(@a) => { c: @c }',
      /missing-input.*@f does not supply @b, which it needs: @c -> @b[^]*scope\(@a, @b\)/,
    ],
    [
      'scoped @g: new scope(@b) => { c: @c }\n@f: new scope() => { g: @g }',
      /@f does not supply @a, which it needs: @g -> @c -> @a[^]*@g: scope\(@b, @a\)/,
    ],
    [
      '@g: new scope(@b) => { c: @c }\n@f: new scope(@a) => { g: @g }',
      /@g does not supply @a[^]*make @g scoped/,
    ],
    ['scoped @g: new scope(@b)\n@f: Part(@g)', /singleton @f would keep the scoped @g/],
    ['@f: new scope(@c)', /@c is not a scoped input/],
    ['@f: new scope(@a, @a)', /listed twice/],
    ['@f: new scope(@a, next)', /takes only inputs/],
    ['@f: new scope', /the inputs of the scope/],
    ['@f: new scope(@a) => @c::close()', /leave out 'new'/],
    ['@f: scope(@a) => { a: @a }', /write 'new scope/],
    ['@f: new scope(@a) => { @a }', /a name for the getter/],
    ['@f: new scope(@a) => { a: 1 }', /only services/],
    ['@f: new scope(@a) => { a: @a, a: @a }', /two getters named a/],
    ['@f: new scope(@a) => { dispose: @a }', /cannot have a getter named dispose/],
    ['@f: new scope(@a) => { then: @a }', /cannot have a getter named then/],
    ['@f: new scope(@a) => { all: @container }', /cannot give @container/],
    ['@f: new scope(@a) => { d: @d }', /no service is named @d/],
    ['@f: new scope(@a)\n  ~ close()', /cannot have this line/],
    ['transient @f: new scope(@a)', /'transient' does not apply to 'new scope'/],
  ])('%j is refused', async (app, message) => {
    expect(await errorsOf(filesOf(INPUTS + app))).toEqual([expect.stringMatching(message)])
  })
})
