import fc from 'fast-check'
import { expect, test } from 'vitest'
import { importContainer } from '../support/bundlers.js'

const LIB = `
export const world = { closed: [], failing: undefined }
export class Part {
  constructor(name, ...deps) { Object.assign(this, { name, deps }) }
  check() { if (world.failing === this.name) throw new Error('it failed') }
  async wait() { await null; this.check() }
  [Symbol.dispose]() { world.closed.push(this) }
}
export class Slow extends Part {
  async [Symbol.asyncDispose]() { await new Promise(setImmediate); world.closed.push(this) }
}
export const make = (...args) => new Part(...args)
export const handOn = (_, first) => first`

/** A service may depend on earlier ones only, and a singleton on none that needs a scope. */
const graphs = fc
  .array(
    fc.record({
      kind: fc.constantFrom('singleton', 'scoped', 'transient', 'alias'),
      deps: fc.array(fc.nat(), { maxLength: 3 }),
      awaits: fc.nat(4),
      form: fc.constantFrom('Part', 'Part', 'Slow', 'factory make', 'factory handOn'),
    }),
    {
      minLength: 4,
      maxLength: 12,
      size: 'max',
    },
  )
  .map((drafts) =>
    drafts.reduce((nodes, draft, index) => {
      const allowed = nodes.filter((node) => draft.kind !== 'singleton' || !node.needsScope)
      let deps = allowed.length ? draft.deps.map((pick) => allowed[pick % allowed.length]) : []
      const kind = draft.kind === 'alias' && !deps.length ? 'singleton' : draft.kind
      if (kind === 'alias') deps = deps.slice(0, 1)
      // What a transient hands on would be owned by whoever gets it next.
      const handsOn = draft.form === 'factory handOn' && /singleton|scoped/.test(deps[0]?.kind)
      const form = draft.form === 'factory handOn' && !handsOn ? 'Part' : draft.form
      if (handsOn) deps = deps.slice(0, 1)
      const awaits = kind !== 'alias' && draft.awaits === 0
      const needsScope = kind === 'scoped' || deps.some((dep) => dep.needsScope)
      return [
        ...nodes,
        {
          name: `s${index}`,
          kind,
          form,
          handsOn,
          deps,
          awaits,
          needsScope,
          async: awaits || deps.some((dep) => dep.async),
        },
      ]
    }, []),
  )

function source({ name, kind, form, deps, awaits }) {
  if (kind === 'alias') return `@${name}: @${deps[0].name}`
  const args = [`'${name}'`, ...deps.map((dep) => `@${dep.name}`)].join(', ')
  return `${kind === 'singleton' ? '' : kind} @${name}: ${form}(${args})\n  - ${awaits ? 'await wait' : 'check'}()`
}

/** The reference: a container or a scope as a cache, a list of what it owns, and its changes. */
class Model {
  cache = new Map()
  changes = new Map()
  owned = new Set()
  isClosed = false

  constructor(root) {
    this.root = root ?? this
  }

  changeOf = (node) => this.changes.get(node) ?? this.root.changes.get(node)

  homeOf(node) {
    return node.kind === 'scoped' || this.changes.has(node) ? this : this.root
  }

  get(node) {
    const change = this.changeOf(node)
    if (change?.value) return change.value
    if (!change && node.kind === 'alias') return this.get(node.deps[0])
    if (!change && node.kind === 'transient') return this.#build(node)
    const home = this.homeOf(node)
    const key = change ?? node
    if (!home.cache.has(key)) {
      const instance = change ? { name: 'bound', deps: [] } : home.#build(node)
      home.cache.set(key, instance)
      if (change || !node.handsOn) home.owned.add(instance)
    }
    return home.cache.get(key)
  }

  #build(node) {
    const deps = node.deps.map((dep) => this.get(dep))
    return node.handsOn ? deps[0] : { name: node.name, deps }
  }

  release(node) {
    if (this.homeOf(node) !== this) return false
    const { cache, owned } = this
    const key = this.changeOf(node) ?? node
    owned.delete(cache.get(key))
    return cache.delete(key)
  }
}

const steps = fc.array(
  fc.tuple(
    fc.constantFrom('get', 'get', 'get', 'get', 'scope', 'set', 'bind', 'release', 'fail', 'dispose', 'race'),
    fc.nat(),
    fc.nat(),
  ),
  { minLength: 10, maxLength: 40, size: 'max' },
)

const reach = (instance) => instance.deps.flatMap((dep) => [dep, ...reach(dep)])

async function play({ createContainer, world, Part }, nodes, script) {
  const container = createContainer()
  const root = new Model()
  const places = [
    [container, root],
    [container.createScope(), new Model(root)],
  ]
  const [toModel, toReal] = [new Map(), new Map()]

  function pair(real, model) {
    expect(real.name).toBe(model.name)
    expect(toModel.get(real) ?? model).toBe(model)
    expect(toReal.get(model) ?? real).toBe(real)
    if (toModel.has(real)) return
    toModel.set(real, model)
    toReal.set(model, real)
    real.deps.forEach((dep, index) => pair(dep, model.deps[index]))
  }

  async function get([real, model], node) {
    const result = real[node.name]
    expect(result instanceof Promise).toBe(node.async)
    const expected = model.get(node)
    pair(await result, expected)
  }

  async function dispose([real, model], inFlight) {
    await Promise.all([real.dispose(), inFlight])
    const order = world.closed.splice(0)
    expect(order.map((each) => model.owned.has(toModel.get(each)))).toEqual([...model.owned].map(() => true))
    expect(new Set(order).size).toBe(order.length)
    model.owned.clear()
    model.isClosed = true
    return order
  }

  let isRewired = false
  for (const [action, placePick, nodePick] of script) {
    const place = places[placePick % places.length]
    const [real, model] = place
    const node = nodes[nodePick % nodes.length]
    const isKept = /singleton|scoped/.test(node.kind)
    if (model.isClosed) expect(() => real[node.name]).toThrow(/disposed/)
    else if (action === 'scope') places.push([real.createScope(), new Model(root)])
    else if (node.needsScope && model === root && !/set|bind/.test(action)) continue
    else if (action === 'get') await get(place, node)
    else if (action === 'set') {
      const value = new Part('fake')
      model.changes.set(node, { value })
      real.set(node.name, value)
    } else if (action === 'bind') {
      model.changes.set(node, {})
      real.bind(node.name, () => new Part('bound'))
    } else if (
      action === 'release' &&
      isKept &&
      !model.changeOf(node)?.value &&
      !nodes.some(({ handsOn }) => handsOn)
    ) {
      isRewired = true
      expect(real.release(node.name)).toBe(model.release(node))
    } else if (
      action === 'fail' &&
      isKept &&
      !node.handsOn &&
      !model.changeOf(node) &&
      !model.homeOf(node).cache.has(node)
    ) {
      const home = model.homeOf(node) === root ? places[0] : place
      for (const dep of node.deps) await get(home, dep)
      world.failing = node.name
      await expect((async () => real[node.name])()).rejects.toThrow('it failed')
      world.failing = undefined
      await new Promise(setImmediate)
      expect(world.closed.splice(0).map(({ name }) => name)).toEqual([node.name])
    } else if (/dispose|race/.test(action) && model !== root)
      await dispose(place, action === 'race' && get(place, node))
    expect(world.closed).toEqual([])
  }

  for (const place of places.toReversed()) {
    const order = await dispose(place)
    // After a release, a dependent may hold an instance that was built before its successor.
    for (const [index, real] of isRewired ? [] : order.entries())
      expect(reach(real).filter((dep) => order.slice(0, index + 1).includes(dep))).toEqual([])
  }
}

test.each([false, true])(
  'random graphs and orders of use agree with a simple model (development: %s)',
  async (development) => {
    const property = fc.asyncProperty(
      graphs,
      fc.array(steps, { minLength: 12, maxLength: 12 }),
      async (nodes, scripts) => {
        // Defined backwards, so that the order of definition is no help.
        const app = ["use { Part, Slow, make, handOn } from './lib.js'", ...nodes.map(source).reverse()].join(
          '\n',
        )
        const module = await importContainer({ 'app.ctn': app, 'lib.js': LIB }, { development })
        for (const script of scripts)
          await play(module, nodes, script).catch((error) =>
            Promise.reject(
              Object.assign(error, { message: `${error.message}\n${app}\n${script.join(' ')}` }),
            ),
          )
      },
    )
    await fc.assert(property, { seed: 3, numRuns: 30, endOnFailure: true })
  },
)
