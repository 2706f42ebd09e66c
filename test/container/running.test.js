import fs from 'node:fs'
import path from 'node:path'
import { setTimeout as delay } from 'node:timers/promises'
import { describe, expect, test, vi } from 'vitest'
import { bundle, bundleAndRun, errorsOf, importContainer, MAIN_BUNDLERS } from '../support/bundlers.js'
import { libOf, load } from '../support/hot.js'
import { launch } from '../support/processes.js'
import { ctn, node, project } from '../support/project.js'

const LIB = `
export const log = []
const pause = (ms) => new Promise((done) => setTimeout(done, ms))
export class Part {
  constructor(name, ...args) { Object.assign(this, { name, args }) }
  async open(ms = 0) { await pause(ms); log.push('open ' + this.name) }
  note() { log.push('open ' + this.name) }
  async fail(ms = 0) { await pause(ms); throw new Error(this.name + ' failed') }
  close() { log.push('close ' + this.name) }
  never() { return new Promise(() => {}) }
  give(...args) { return [this, ...args] }
  run(work) { return work(...this.args) }
}
export const make = (...args) => new Part(...args)
export const first = (value) => value
export const ask = (container, name, other) => new Part(name, other && container.get(other))
export { Part as Renamed }`
const USE = "use { Part, Renamed as Other, make, first, ask } from './lib.js'\n"
const filesOf = (app) => ({ 'app.ctn': USE + app, 'lib.js': LIB })
const gate = () => {
  let open
  return Object.assign(new Promise((resolve) => (open = resolve)), { open })
}

describe.each([false, true])('development: %s', (development) => {
  const run = (app) => importContainer(filesOf(app), { development })

  describe('start', () => {
    test('takes needs before the order of definition, where two reach each other', async () => {
      const { container, start, log } = await run(`
        eager @a: Part('a', @b, provider(@c)) - await open(1)
        eager @c: Part('c', provider(@a)) - await open(1)
        eager @b: Part('b', provider(@a)) - await open(9)`)
      await start(container)
      expect(log).toEqual(['open b', 'open a', 'open c'])
    })

    test('waits for what is under way when one fails, and begins no more', async () => {
      const { container, start, log } = await run(`
        eager @slow: Part('slow') - await open(30) ~ close
        eager @next: Part('next', @slow) - note
        eager @bad: Part('bad') - await fail ~ close`)
      await expect(start(container)).rejects.toThrow('bad failed')
      expect(log).toEqual(['close bad', 'open slow', 'close slow'])
    })

    test('does not start what a replaced decorator wraps, and a second call builds what a fake stood for', async () => {
      const { createContainer, start, log } = await run(`
        input :url: string from NO_SUCH_VARIABLE
        eager @db: Part('real', :url) - await open
        decorate @db: Part('wrapper', @inner)
        eager @cache: Part('cache') - await open
        @repo: Part('repo', @cache)
        @call: scope() => @repo::give()`)
      for (const again of [(container) => container.call(), start]) {
        const container = await start(createContainer({ services: { db: 'fake', cache: 'fake' } }))
        await container.call()
        expect(log).toEqual([])
        container.release('cache')
        await again(container)
        expect([container.cache.name, log.splice(0)]).toEqual(['cache', ['open cache']])
      }
    })

    test('takes a replaced service as it is, and builds a released one anew', async () => {
      const { createContainer, start, log } = await run(`
        eager @db: Part('db') - await open
        @repo: Part('repo', @db)
        @call: scope() => @repo::give()`)
      expect(createContainer({ services: { db: 'set' } }).repo.args).toEqual(['set'])
      const bound = createContainer()
      bound.bind('db', () => 'bound')
      expect((await start(bound)).db).toBe('bound')
      await createContainer({ services: { repo: { give() {} } } }).call()
      expect(log).toEqual([])

      const real = createContainer()
      expect(real.isResolved('db')).toBe(false)
      await Promise.all([real.call(), real.call(), start(real)])
      const { db } = real
      expect([real.isResolved('db'), real.release('db'), log]).toEqual([true, true, ['open db']])
      await real.call()
      expect(real.db).not.toBe(db)
    })

    test('checks the variables of the chosen arm, and none behind a replaced service', async () => {
      const { createContainer, start, log } = await run(`
        input :kind: 'disk' | 'cloud' from KIND = 'disk'
        input :bucket: string from BUCKET
        input :unreached: string from UNREACHED
        :url: \`s3://\${:bucket}\`
        @disk: Part('disk') - await open
        @cloud: Part('cloud', :url) - await open
        @idle: Part('idle', :unreached)
        eager @store: match :kind { 'disk': @disk, 'cloud': @cloud }`)
      const env = { KIND: 'cloud' }
      await expect(start(createContainer({ env }))).rejects.toThrow('BUCKET')
      await start(createContainer({ env, services: { cloud: {} } }))
      expect(log).toEqual([])
      expect((await start(createContainer({ env: {} }))).store.name).toBe('disk')
      expect((await start(createContainer({ env, parameters: { url: 'x' } }))).store.args).toEqual(['x'])
      expect(log).toEqual(['open disk', 'open cloud'])
    })

    test('a decorator of an eager service is eager, and a thenable is not unwrapped', async () => {
      const { container, start } = await run(`
        eager @db: Part('db') - await open - then: make::class
        decorate @db: Part('outer', @inner) - await open`)
      await start(container)
      expect(container.db.args[0].name).toBe('db')
    })

    test('is exported if another branch has eager, and refuses a scope', async () => {
      const { container, start } = await run("if browser { eager @a: Part('a') }")
      expect(await start(container)).toBe(container)
      await expect(start(container.createScope())).rejects.toThrow('takes a container')
      expect((await run("@a: Part('a')")).start).toBeUndefined()
    })
  })

  describe('a scope function', () => {
    test('awaits what its body needs, and gives services to a callback', async () => {
      const { container, log } = await run(`
        scoped input @id
        scoped @tx: Part('tx', @id) - await open ~ close
        @direct: scope(@id) => @tx::give(@id)
        @around: scope(@id, next) => next(@tx)`)
      expect(await container.direct(1, 'ignored')).toMatchObject([{ args: [1] }, 1])
      expect(await container.around(2, async (tx) => (await delay(1), [tx.args, log.length]))).toEqual([
        [2],
        3,
      ])
      expect([container.direct.length, log.at(-1)]).toEqual([1, 'close tx'])
    })

    test('reports failures as await using does', async () => {
      const { container } = await run("scoped @tx: Part('tx') ~ fail\n@call: scope(next) => next(@tx)")
      await expect(container.call(() => 1)).rejects.toThrow('tx failed')
      const error = await container.call(() => JSON.parse('')).catch((thrown) => thrown)
      expect(error).toMatchObject({ name: 'SuppressedError', suppressed: { name: 'SyntaxError' } })
      expect(error.error.message).toContain('tx failed')
      await container.dispose()
    })

    test('its holders stop first, and one that calls use stops after them', async () => {
      const { container, log } = await run(`
        @server: Part('server', @call) ~ open(5) ~ close
        @queue: Part('queue', @call) ~ close
        @late: Part('late') ~ close
        scoped @job: Part('job', @queue) ~ close
        @call: scope(next) => next(@job)`)
      const { call } = container
      const [go] = [gate(), container.server]
      const running = call(async () => (await go, container.late.name))
      const disposal = container.dispose()
      expect(await call(() => 'taken while the server stops')).toContain('taken')
      await expect.poll(() => log).toContain('close server')
      await expect(call(() => {})).rejects.toThrow('no more calls')
      go.open()
      expect(await Promise.all([running, disposal, container.dispose()])).toContain('late')
      expect(log.slice(0, 4)).toEqual(['close job', 'open server', 'close server', 'close job'])
      expect(log.slice(4).sort()).toEqual(['close late', 'close queue'])
    })
  })

  describe('streaming', () => {
    const APP = `ambient input @id
      ambient @cursor: Part('cursor', @id) ~ close
      @stream: streaming scope(@id, next) => next(@cursor)`
    const KINDS = {
      iterable: (generator) => generator,
      stream: (generator) => ReadableStream.from(generator),
      response: (generator) => new Response(ReadableStream.from(generator)),
    }
    const iterate = (result) => (result.body ?? result)[Symbol.asyncIterator]()

    describe.each(Object.entries(KINDS))('a %s', (_, wrap) => {
      test.each(['ends', 'fails', 'is cancelled'])(
        'is read within its scope, which lasts until it %s',
        async (how) => {
          const { container, log } = await run(APP)
          async function* ids() {
            await delay(1)
            yield container.id
            if (how === 'fails') throw new Error('torn')
          }
          const iterator = iterate(await container.stream(7, () => wrap(ids())))
          expect([(await iterator.next()).value, log]).toEqual([7, []])
          if (how === 'fails') await expect(iterator.next()).rejects.toThrow('torn')
          else expect((await (how === 'ends' ? iterator.next() : iterator.return())).done).toBe(true)
          expect(log).toEqual(['close cursor'])
          await container.dispose()
        },
      )

      test('that is endless, stuck or never read is cancelled by the disposal', async () => {
        const { container, log } = await run(APP)
        async function* ticks(isStuck) {
          for (;;) yield await (isStuck ? gate() : delay(5))
        }
        const drain = async (isStuck) => {
          const iterator = iterate(await container.stream(1, () => wrap(ticks(isStuck))))
          while (!(await iterator.next()).done);
        }
        const readers = Promise.all([drain(false), drain(true)].map((reading) => reading.catch(String)))
        await container.stream(1, () => wrap(ticks()))
        await container.dispose()
        expect(log).toEqual(Array(3).fill('close cursor'))
        expect(await readers).toEqual(Array(2).fill(expect.stringContaining('@stream was cancelled')))
      })
    })

    test('any other result ends the call at once, and a ready body outlasts the start of a disposal', async () => {
      const { container, log } = await run(APP)
      for (const result of [undefined, 'text', new Response(null, { status: 204 })])
        expect(await container.stream(1, () => result)).toBe(result)
      expect(log).toHaveLength(3)
      const headers = [
        ['set-cookie', 'a=1'],
        ['set-cookie', 'b=2'],
      ]
      const response = await container.stream(1, () => new Response('ready', { headers }))
      const disposal = container.dispose()
      expect([await response.text(), response.headers.getSetCookie()]).toEqual(['ready', ['a=1', 'b=2']])
      await disposal
    })
  })

  describe('ambient', () => {
    const APP = `ambient input @id
      @slow: Part('slow') - await open(5)
      @audit: Part('audit', provider(@id))
      ambient @user: factory first(@audit)
      ambient @page: factory @audit::run(first::class)
      ambient @waits: factory @slow::run(@reader)
      input @reader
      @call: scope(@id, next) => next()`

    test('a build that waited for a singleton goes on in its own call', async () => {
      const { container } = await run(APP)
      container.set('reader', () => container.audit.args[0]())
      expect(await Promise.all([1, 2, 3].map((id) => container.call(id, () => container.waits)))).toEqual([
        1, 2, 3,
      ])
    })

    test('each container has its own call, which is gone after its end', async () => {
      const { container, createContainer, getId } = await run(APP)
      const other = createContainer()
      let later
      await container.call(1, async () => {
        expect(() => other.id).toThrow('@id is ambient, and no call')
        expect(await other.call(2, () => [getId(), other.get('id')])).toEqual([1, 2])
        container.bind('bound', () => container.id)
        expect(() => container.get('bound')).toThrow('@id is ambient')
        later = delay(5).then(() => container.id)
      })
      await expect(later).rejects.toThrow('has ended')
      expect(createContainer({ services: { id: 'fake' } }).audit.args[0]()).toBe('fake')
    })
  })

  test('consumer() passes through aliases, providers and waiting, and is the name in the source', async () => {
    const { container } = await run(`
      transient @log: factory first(consumer())
      transient @slow: await factory first(consumer())
      @same: @log
      @a: Other('a', @same, provider(@same), @slow)
      @b: factory make('b', @log, @slow)`)
    const { args } = await container.a
    expect([args[0], args[1](), args[2]]).toEqual(['Part', 'Part', 'Part'])
    expect([(await container.b).args, container.same, await container.slow]).toEqual([
      ['b', 'b'],
      'log',
      'slow',
    ])
  })

  test('consumer() passes through decorators, which name themselves to all else', async () => {
    const { container } = await run(`
      transient @log: factory first(consumer())
      transient @own: factory first(consumer())
      decorate @log: Part('inner', @inner, @own)
      decorate @log: await factory make('outer', @inner)
      @user: factory make('user', @log)`)
    expect((await container.user).args[0].args[0].args).toEqual(['user', 'Part'])
    expect((await container.log).args[0].args[0]).toBe('log')
  })

  test('a stream that fails while nobody reads it ends its call', async () => {
    const { container, log } = await run(`
      scoped @tx: Part('tx') ~ close
      @call: streaming scope(next) => next(@tx)`)
    const stream = await container.call(
      () =>
        new ReadableStream({
          start: (controller) => void setTimeout(() => controller.error(new Error('lost'))),
        }),
    )
    await expect.poll(() => log).toEqual(['close tx'])
    await expect(stream.getReader().read()).rejects.toThrow('lost')
  })

  test('holders of @container are disposed before what they asked it for', async () => {
    const { container, log } = await run(`
      @top: Part('top', @users) ~ close
      @users: factory ask(@container, 'users', 'repo') ~ close
      @repo: Part('repo', @db) ~ close
      @db: factory ask(@container, 'db', null) ~ close`)
    expect(container.top.name).toBe('top')
    await container.dispose()
    expect(log).toEqual(['close top', 'close users', 'close repo', 'close db'])
  })

  test("a rule's ~ line spares what a factory handed on, and the same line runs once", async () => {
    const { container, log } = await importContainer(
      {
        'app.ctn': `use { Pool, same, fresh } from './pool.ts'
          @pool: Pool ~ close()
          scoped @same: factory same(@pool) ~ flush()
          scoped @fresh: factory fresh()
          when has close ~ close()`,
        'lib.js': 'export const log = []',
        'pool.ts': `import { log } from './lib.js'
          export class Pool { close() { log.push('close') } flush() { log.push('flush') } }
          export const same = (pool: Pool): Pool => pool
          export const fresh = (): Pool => new Pool()`,
      },
      { development },
    )
    const scope = container.createScope()
    expect(scope.same).not.toBe(scope.fresh)
    await scope.dispose()
    expect(log.splice(0).sort()).toEqual(['close', 'flush'])
    await container.dispose()
    expect(log).toEqual(['close'])
  })

  test.each([
    ['a disposal fails', '~ fail', 1, /@worker failed to stop[^]*worker failed/],
    ['it takes too long', '~ never', 1, /more than 200 ms, while waiting for @worker to stop/],
    ['a call takes too long', '- run(@caller)', 1, /waiting for a call of @call/],
    ['a build takes too long', '- await never', 1, /waiting for the build of @worker/],
    ['it is still starting', '- await open(80)\neager @next: Part(1, @worker) - await fail', 0, /^ready\n$/],
  ])('a signal, when %s', async (_, line, code, message) => {
    const root = project({
      ...filesOf(
        `input @caller\n@idle: Part('idle')\n@call: scope() => @idle::never()\neager @worker: Part('worker') ${line}`,
      ),
      'main.js': `import container, { start } from './app.ctn'
        container.set('caller', () => void container.call())
        setInterval(() => {}, 1000)
        setTimeout(() => { console.log('ready'); for (const _ of 'ab') process.kill(process.pid, 'SIGINT') }, 20)
        await start(container, { signals: true, timeout: 200 })`,
    })
    await bundle('esbuild', root, { development })
    const program = launch(root, ['dist/main.js'])
    expect([await program.ended, program.log()]).toEqual([code, expect.stringMatching(message)])
  })
})

test('a second signal ends a disposal that hangs', async () => {
  const root = project({
    ...filesOf("eager @worker: Part('worker') ~ never"),
    'main.js': `import container, { start } from './app.ctn'
      await start(container, { signals: true, timeout: Infinity })
      process.kill(process.pid, 'SIGTERM')
      setTimeout(() => process.kill(process.pid, 'SIGINT'), 1500)
      setInterval(() => {}, 1000)`,
  })
  await bundle('esbuild', root)
  const program = launch(root, ['dist/main.js'])
  expect([await program.ended, program.log()]).toEqual([1, expect.stringMatching(/second signal.*@worker/)])
})

describe('a hot update', () => {
  const appOf = ({ db = 1, tx = 1, more = '' }) => `${USE}
    ambient input @id
    eager @db: Part('db${db}') - await open ~ close
    @repo: Part('repo', @db)
    ambient @tx: Part('tx${tx}', @db, @id) ~ close
    @call: scope(@id, next) => next()
    eager @server: Part('server', @call) - note ~ close
    ${more}`

  async function begin() {
    const root = project({ 'lib.js': LIB })
    const { log } = await libOf(root)
    const edit = (changes) => load(root, appOf(changes), root)
    const { default: container, start } = await edit({})
    await start(container)
    log.length = 0
    return { container, log, edit, settle: () => start(container) }
  }

  test('leaves a running call its instances, by whatever way it asks', async () => {
    const { container, log, edit, settle } = await begin()
    const go = gate()
    const names = () => [container.tx.name, container.tx.args[0].name, container.db.name]
    const running = container.call(1, async () => [names(), await go, names()])
    await delay(5)
    await edit({ db: 2, tx: 2 })
    await settle()
    expect(await container.call(2, names)).toEqual(['tx2', 'db2', 'db2'])
    go.open()
    expect(await running).toEqual([['tx1', 'db1', 'db1'], undefined, ['tx1', 'db1', 'db1']])
    await expect.poll(() => log).toEqual(['open db2', 'close tx2', 'close tx1', 'close db1'])
  })

  test("does not split a server's scope from createScope either", async () => {
    const { container, log, edit, settle } = await begin()
    const scope = container.createScope({ id: 1 })
    const { tx, db } = scope
    await edit({ db: 2, tx: 2 })
    await settle()
    expect([scope.tx === tx, scope.db === db, container.db.name, log]).toEqual([
      true,
      true,
      'db2',
      ['open db2'],
    ])
    await scope.dispose()
    await expect.poll(() => log).toEqual(['open db2', 'close tx1', 'close db1'])
  })

  test('starts a new eager service, stops one that is gone, and tries a failed one again', async () => {
    const { log, edit, settle } = await begin()
    const errors = vi.spyOn(console, 'error').mockImplementation(() => {})
    await edit({ more: "eager @job: Part('job') - await fail" })
    await expect(settle()).rejects.toThrow('job failed')
    expect(errors.mock.calls[0][0]).toContain('failed to start again')
    errors.mockRestore()
    await edit({ more: "eager @job: Part('job') - await open ~ close" })
    await settle()
    await edit({})
    await expect.poll(() => log).toEqual(['open job', 'close job'])
  })
})

describe('the whole product', () => {
  const APP = `ambient input @id
    eager @db: Part('db') - await open
    ambient @tx: Part('tx', @db, @id)
    @call: scope(@id, next) => next()
    @unused: Part('never shipped')`
  const MAIN = `await start(container)
    console.log(await container.call(7, () => container.tx.args[1]), container.db.name)`

  test.each(MAIN_BUNDLERS)('%s keeps just what is used', async (bundler) => {
    const root = project({
      ...filesOf(APP),
      'main.js': `import container, { start } from './app.ctn'\n${MAIN}`,
    })
    expect(await bundleAndRun(bundler, root, { options: { conditions: { server: true } } })).toBe('7 db')
    expect(fs.readFileSync(path.join(root, 'dist/main.js'), 'utf8')).not.toMatch(
      /never shipped|serviceNamesWithMetaData/,
    )
  })

  test.each([
    ['mjs', "import container, { start } from './out.mjs'"],
    ['cjs', "import module from './out.cjs'\nconst { default: container, start } = module"],
  ])('ctn build writes it as .%s', async (extension, head) => {
    const root = project({ ...filesOf(APP), 'main.js': `${head}\n${MAIN}` })
    expect(await ctn(root, 'build', 'app.ctn', '--out', `out.${extension}`)).toMatchObject({ status: 0 })
    expect(await node(root, 'main.js')).toBe('7 db')
  })

  test('a bundle that calls no scope function has none of it', async () => {
    const root = project({
      ...filesOf(APP),
      'main.js': "import container from './app.ctn'\nconsole.log(container.unused)",
    })
    expect((await bundle('esbuild', root))['main.js']).not.toMatch(/async_hooks|SIGTERM|no more calls/)
  })

  test('list, why and graph describe it', async () => {
    const root = project(filesOf(`${APP}\n@get: streaming scope(@id) => @tx::give(1)`))
    const { stdout } = await ctn(root, 'list', 'app.ctn')
    for (const line of [
      '@db: Part("db")  [eager,',
      '[ambient',
      'scope(@id, next) => next()',
      'streaming scope(@id) => @tx::give(1)',
    ])
      expect(stdout).toContain(line)
    expect((await ctn(root, 'why', 'db', 'app.ctn')).stdout).toContain('@get ~> @tx -> @db')
    expect((await ctn(root, 'graph', 'app.ctn')).stdout).toMatch(/@db \(eager\)[^]*@tx \(ambient\)[^]*-\.->/)
  })

  test('scope, streaming, eager, ambient and consumer are no reserved words', async () => {
    const { container } = await importContainer({
      'lib.js': 'export class scope { constructor(...args) { this.args = args } }',
      'app.ctn': `use { scope, scope as streaming } from './lib.js'
        macro eager(name) { @$name: streaming(1) }
        eager(ambient)
        @consumer: scope(@ambient)
          = tag`,
    })
    expect(container.consumer.args[0].args).toEqual([1])
  })

  test.each([
    [
      'scoped input @a\nscoped @b: Part(provider(@a))\n@f: scope() => @b::give()',
      /missing-input.*@b -> @a[^]*scope\(@a\)/,
    ],
    ['@b: Part\n@f: scope(@b) => @b::give()', /@b is not a scoped input/],
    ['scoped input @a\n@f: scope(@a, @a, next) => next()', /listed twice/],
    ['@b: Part\n@f: scope(next) => @b::give()', /does not call next/],
    ['@f: scope() => next()', /next is not a parameter/],
    ['scoped input @a\n@f: scope(next, @a) => next()', /only the last parameter/],
    ['@f: scope(next) => next(1)', /only services/],
    ['@f: scope(next) => next()\n  ~ close()', /scope function, so it cannot have this line/],
    ['transient @f: scope(next) => next()', /'transient' does not apply to a scope function/],
    ['@f: streaming Part', /a scope function after 'streaming'/],
    ['eager scoped @b: Part', /either scoped or eager/],
    ['eager input @b', /'eager' does not apply to an input/],
    ['scoped input @a\neager @b: @a', /singleton @b would keep the scoped @a/],
    ['ambient input @a\n@b: Part(@a)', /would keep[^]*provider\(@a\)/],
    [
      'ambient input @a\nscoped input @s\ntransient @t: Part(@a, @s)\n@b: Part(provider(@t))',
      /would keep the scoped @s/,
    ],
    ['@b: Part(consumer())', /@b is shared[^]*transient/],
    [':b: consumer()', /a parameter cannot hold consumer\(\)/],
  ])('%j is refused', async (app, message) => {
    expect(await errorsOf(filesOf(app))).toEqual([expect.stringMatching(message)])
  })
})
