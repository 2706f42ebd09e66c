import fc from 'fast-check'
import { expect, test } from 'vitest'
import { importContainer } from '../support/bundlers.js'

const LIB = `
export const built = []
export const closed = []
export class Part {
  constructor(name, ...deps) { Object.assign(this, { name, deps }); built.push(this) }
  async wait() {}
  [Symbol.dispose]() { closed.push(this) }
}`

/** A service may depend on earlier ones only, and a singleton on none that needs a scope. */
const graphs = fc
  .array(
    fc.record({
      kind: fc.constantFrom('singleton', 'scoped', 'transient', 'alias'),
      deps: fc.array(fc.nat(), { maxLength: 3 }),
      awaits: fc.nat(4),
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
      const awaits = kind !== 'alias' && draft.awaits === 0
      const needsScope = kind === 'scoped' || deps.some((dep) => dep.needsScope)
      return [
        ...nodes,
        { name: `s${index}`, kind, deps, awaits, needsScope, async: awaits || deps.some((dep) => dep.async) },
      ]
    }, []),
  )

function source({ name, kind, deps, awaits }) {
  if (kind === 'alias') return `@${name}: @${deps[0].name}`
  const args = [`'${name}'`, ...deps.map((dep) => `@${dep.name}`)].join(', ')
  return `${kind === 'singleton' ? '' : kind} @${name}: Part(${args})${awaits ? '\n  - await wait()' : ''}`
}

/** The model: a cache for the root and one for each scope. */
function modelGet(node, scope, caches, made) {
  if (node.kind === 'alias') return modelGet(node.deps[0], scope, caches, made)
  const owner = node.kind === 'singleton' ? 0 : scope
  const cache = node.kind === 'transient' ? new Map() : caches[owner]
  if (!cache.has(node)) {
    const instance = {
      name: node.name,
      deps: node.deps.map((dep) => modelGet(dep, owner, caches, made)),
      owner: node.kind === 'transient' ? -1 : owner,
    }
    made.push(instance)
    cache.set(node, instance)
  }
  return cache.get(node)
}

const reach = (instance) => instance.deps.flatMap((dep) => [dep, ...reach(dep)])

test.each([false, true])('random graphs agree with a simple model (development: %s)', async (development) => {
  const requests = fc.array(fc.tuple(fc.nat(), fc.nat(2)), { minLength: 5, maxLength: 15 })
  const property = fc.asyncProperty(graphs, requests, async (nodes, picks) => {
    // Defined backwards, so that the order of definition is no help.
    const app = ["use { Part } from './lib.js'", ...nodes.map(source).reverse()].join('\n')
    const { container, built, closed } = await importContainer(
      { 'app.ctn': app, 'lib.js': LIB },
      { development },
    )
    const places = [container, container.createScope(), container.createScope()]
    const caches = places.map(() => new Map())
    const made = []

    const asked = picks
      .map(([pick, scope]) => [nodes[pick % nodes.length], scope])
      .filter(([node, scope]) => scope || !node.needsScope)
    const results = asked.map(([node, scope]) => places[scope][node.name])
    expect(results.map((result) => result instanceof Promise)).toEqual(asked.map(([node]) => node.async))

    const toModel = new Map()
    const pair = (real, model) => {
      expect([real.name, toModel.get(real) ?? model]).toEqual([model.name, model])
      expect(toModel.get(real) ?? model).toBe(model)
      toModel.set(real, model)
      real.deps.forEach((dep, index) => pair(dep, model.deps[index]))
    }
    for (const [index, real] of (await Promise.all(results)).entries())
      pair(real, modelGet(...asked[index], caches, made))
    expect([built.length, toModel.size]).toEqual([made.length, made.length])

    for (const owner of [2, 1, 0]) {
      await places[owner].dispose()
      const order = closed.splice(0)
      expect(order.map((real) => toModel.get(real).owner)).toEqual(
        [...caches[owner].values()].map(() => owner),
      )
      order.forEach((real, index) =>
        expect(reach(real).filter((dep) => order.slice(0, index + 1).includes(dep))).toEqual([]),
      )
    }
  })
  await fc.assert(property, { seed: 3, numRuns: 40 })
})
