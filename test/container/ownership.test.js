import { describe, expect, test } from 'vitest'
import { importContainer } from '../support/bundlers.js'

const LIB = `
export const closed = []
export const gates = {}
const tick = () => new Promise(setImmediate)
export class Part {
  constructor(name, ...deps) { Object.assign(this, { name, deps }) }
  check() { gates[this.name]?.() }
  async wait() { await gates[this.name]?.() }
  [Symbol.dispose]() { closed.push(this.name) }
}
export class Slow extends Part { async [Symbol.asyncDispose]() { await tick(); closed.push(this.name) } }
export class Late extends Part { [Symbol.dispose]() { this.deps[0](); closed.push(this.name) } }
export class Hostile { get [Symbol.dispose]() { throw new Error('no way') } }
const only = new Part('only')
export class Only { constructor() { return only } }
const shared = new Part('shared')
export const again = () => shared
export const handler = () => Object.assign(() => {}, { [Symbol.dispose]: () => closed.push('handler') })
export const firstOf = (part) => part.deps[0]
export const same = (value) => value
export const open = async (name) => new Part(name)`

const fail = () => {
  throw new Error('it failed')
}

describe.each([false, true])('development: %s', (development) => {
  const start = (text) =>
    importContainer(
      {
        'app.ctn': `use { Part, Slow, Late, Hostile, Only, again, firstOf, handler, same, open } from './lib.js'\n${text}`,
        'lib.js': LIB,
      },
      { development },
    )

  test('what a provider gave late in a scope is closed after its holder', async () => {
    const lines = Array.from(
      { length: 12 },
      (_, index) => `scoped @s${index}: Part(${index}${index ? `, provider(@s${index - 1})` : ''})`,
    )
    const { container, closed } = await start(lines.join('\n'))
    const scope = container.createScope()
    for (const index of [3, 11, 0, 10, 2]) scope.get(`s${index}`)
    await scope.dispose()
    expect(closed).toEqual([11, 10, 3, 2, 0])
  })

  test.each([2, 3])('an instance in %i cells is closed once', async (count) => {
    const { container, closed } = await start('@a: Only\n@b: Only\n@c: Only')
    for (const name of ['a', 'b', 'c'].slice(0, count)) container.get(name)
    await container.dispose()
    expect(closed).toEqual(['only'])
  })

  test.each(['', 'scoped '])(
    'what a %sdisposer builds is closed too, and nothing is built after that',
    async (lifetime) => {
      const { container, closed } = await start(
        `${lifetime}@a: Late('a', provider(@b))\n${lifetime}@b: Late('b', provider(@c))\n${lifetime}@c: Part('c')`,
      )
      const place = lifetime ? container.createScope() : container
      const [provider] = place.a.deps
      await place.dispose()
      expect(closed).toEqual(['a', 'b', 'c'])
      expect(provider).toThrow(lifetime ? 'this scope has been disposed' : 'this container has been disposed')
    },
  )

  test('a factory that hands on what is not its own closes nothing', async () => {
    const { createContainer, closed, Part } = await start(`
      input :given
      input @supplied
      scoped input @request
      @db: await factory open('db')
      scoped @session: await factory open('session')
      @again: factory same(@db)
      scoped @all: Part('all', @a, @b, @c, @d, @e, @f, @again)
      scoped @a: factory same(:given)
      scoped @b: factory same(@supplied)
      scoped @c: factory same(@request)
      scoped @d: factory same(@db)
      scoped @e: factory same(@session)
      scoped @f: factory same(@container)`)
    const container = createContainer({
      parameters: { given: new Part('given') },
      services: { supplied: new Part('supplied') },
    })
    const scope = container.createScope({ request: new Part('request') })
    await scope.all
    await scope.dispose()
    expect(closed.splice(0)).toEqual(['all', 'session'])
    await container.dispose()
    expect(closed).toEqual(['db'])
  })

  test('null needs no closing, and a dispose method that cannot be read is a failure among others', async () => {
    const { container, closed } = await start(
      "@a: Part('a')\n@none: factory same(null)\n  ~ close()\n@hostile: Hostile",
    )
    for (const name of ['a', 'none', 'hostile']) container.get(name)
    await expect(container.dispose()).rejects.toThrow(/^disposal failed: no way$/)
    expect(closed).toEqual(['a'])
  })

  test('an instance whose call failed has closed before the failure is seen, or disposal ends', async () => {
    const { container, closed, gates } = await start(
      "@now: Slow('now')\n  - check()\n@later: Slow('later')\n  - await wait()",
    )
    gates.now = gates.later = fail
    await expect(container.later).rejects.toThrow('it failed')
    expect(closed).toEqual(['later'])
    expect(() => container.now).toThrow('it failed')
    await container.dispose()
    expect(closed).toEqual(['later', 'now'])
  })

  test('so has a scoped one, and the next use builds another', async () => {
    const { container, closed, gates } = await start("scoped @now: Slow('now')\n  - check()")
    const scope = container.createScope()
    gates.now = fail
    expect(() => scope.now).toThrow('it failed')
    gates.now = () => {}
    expect(scope.now).toBe(scope.now)
    await scope.dispose()
    expect(closed).toEqual(['now', 'now'])
  })

  test('a build that was released and then fails leaves its successor alone', async () => {
    const { container, gates } = await start("@a: Part('a')\n  - await wait()")
    let reject
    gates.a = () => new Promise((_, given) => (reject = given))
    const first = container.a
    await new Promise(setImmediate)
    container.release('a')
    gates.a = undefined
    const second = await container.a
    reject(new Error('it failed'))
    await expect(first).rejects.toThrow('it failed')
    expect(await container.a).toBe(second)
  })

  test("a scope's build that outlasts its container is refused", async () => {
    const { container, gates, closed } = await start(
      "scoped @a: Part('a')\n  - await wait()\nscoped @b: Part('b', @a, @late)\n@late: Part('late')",
    )
    let resolve
    gates.a = () => new Promise((given) => (resolve = given))
    const building = container.createScope().b
    await new Promise(setImmediate)
    await container.dispose()
    resolve()
    await expect(building).rejects.toThrow('this container has been disposed')
    expect(closed).toEqual([])
  })

  test('a promise that was set, and fails, fails its dependents', async () => {
    const { container } = await start("@a: await factory open('a')\n@b: Part('b', @a)")
    container.set('a', Promise.reject(new Error('it failed')))
    await expect(container.b).rejects.toThrow('it failed')
  })

  test('a function that a factory made is closed, and the container that one hands on is not', async () => {
    const { container, closed } = await start(
      "@a: factory handler()\n@b: Part('b', @container)\nscoped @root: factory firstOf(@b)",
    )
    const scope = container.createScope()
    for (const name of ['a', 'root']) scope.get(name)
    await scope.dispose()
    expect(container.b.name).toBe('b')
    await container.dispose()
    expect(closed.sort()).toEqual(['b', 'handler'])
  })

  test.each(['factory', 'await factory'])(
    'what a %s gives again after a release is owned again',
    async (form) => {
      const { container, closed } = await start(`@a: ${form} again()`)
      await container.a
      container.release('a')
      await container.a
      await container.dispose()
      expect(closed).toEqual(['shared'])
    },
  )

  test('when two needs fail, disposal still waits for the other builds', async () => {
    const { container, closed, gates } = await start(
      ['a', 'b', 'slow'].map((name) => `@${name}: Part('${name}')\n  - await wait()\n`).join('') +
        "@both: Part('both', @a, @b)",
    )
    let release
    const gate = new Promise((resolve) => (release = resolve))
    Object.assign(gates, { a: fail, b: fail, slow: () => gate })
    // Nobody listens to this one, which must be no unhandled rejection.
    void container.a
    void container.slow
    await expect(container.both).rejects.toThrow('it failed')
    await new Promise(setImmediate)
    const disposal = container.dispose()
    await new Promise(setImmediate)
    expect(closed).not.toContain('slow')
    release()
    await disposal
    expect(closed.sort()).toEqual(['a', 'b', 'slow'])
  })

  test('a bound promise is tried again after a failure, is listed, and is closed', async () => {
    const { container, closed, Part } = await start("@a: Part('a')")
    let tries = 0
    container.bind('late', async () => (tries++ ? new Part('late') : fail()))
    expect(container.createScope().available()).toEqual(['a', 'late', 'container'])
    await expect(container.get('late')).rejects.toThrow('it failed')
    expect((await container.get('late')).name).toBe('late')
    await container.dispose()
    expect(closed).toEqual(['late'])
  })

  test("a scope's derived parameter is made once, and again after each change to the root", async () => {
    const { container } = await start(':a: 1\n:b: 1\n:both: [:a, :b]')
    const scope = container.createScope()
    scope.setParameter('b', 'own')
    for (const value of [2, 3]) {
      container.setParameter('a', value)
      expect(scope.getParameter('both')).toEqual([value, 'own'])
      expect(scope.getParameter('both')).toBe(scope.getParameter('both'))
    }
  })

  test('a long chain of async services is built', async () => {
    const lines = Array.from({ length: 400 }, (_, index) => `@s${index + 1}: Part(${index}, @s${index})`)
    const { container, closed } = await start(`@s0: await factory open('first')\n${lines.join('\n')}`)
    await container.s400
    await container.dispose()
    expect([closed.length, closed[0], closed.at(-1)]).toEqual([401, 399, 'first'])
  })

  test('inputs are copied, may be set later, and a match names no value that it lacks an arm for', async () => {
    const { container } = await start('input @a\nscoped input @b\ninput :pick\n@m: match :pick { 1: @a }')
    const inputs = { b: 1 }
    const scope = container.createScope(inputs)
    inputs.b = 2
    container.set('a', 3)
    expect([scope.a, scope.b]).toEqual([3, 1])
    container.setParameter('pick', 'secret')
    expect(() => container.m).toThrow(/^@m has no arm for the value of :pick; it takes 1$/)
  })
})
