import fc from 'fast-check'
import { expect, test, vi } from 'vitest'
import { libOf, load } from '../support/hot.js'
import { project } from '../support/project.js'

// Trees of scopes, against a model that finds each service's home as the manual words it.

const LIB = `
export const world = { opened: [], faults: [], stuck: undefined }
export class Part {
  closings = 0
  constructor(name, version, given, ...deps) {
    Object.assign(this, { name, version, given, deps })
    world.opened.push(this)
    this.check('opened')
  }
  check(when) {
    for (const dep of this.deps) if (dep.closings) world.faults.push(this.name + ' was ' + when + ' after ' + dep.name + ' was closed')
  }
  wait() { return new Promise(setImmediate) }
  close() {
    this.check('closed')
    this.closings++
    if (world.stuck === this.name) throw new Error('it failed to close')
  }
  async slowClose() { await this.wait(); this.close() }
}`

const INPUTS = ['a', 'b', 'c']
const KINDS = [[], ['a'], ['b'], ['c'], ['a', 'b']]

const graphs = fc
  .array(
    fc.record({
      isScoped: fc.constantFrom(true, true, true, false),
      given: fc.constantFrom(...KINDS, []),
      deps: fc.array(fc.nat(), { maxLength: 2 }),
      awaits: fc.constantFrom(false, false, true),
      isSlow: fc.boolean(),
    }),
    { minLength: 4, maxLength: 8, size: 'max' },
  )
  .map((drafts) =>
    drafts.reduce((nodes, draft, index) => {
      const allowed = nodes.filter((node) => draft.isScoped || !node.isScoped)
      const deps = allowed.length ? draft.deps.map((pick) => allowed[pick % allowed.length]) : []
      const given = draft.isScoped ? draft.given : []
      const needs = [...new Set([...given, ...deps.flatMap((dep) => dep.needs)])]
      return [...nodes, { ...draft, name: `s${index}`, given, deps, needs }]
    }, []),
  )

function source(nodes, versions) {
  const list = (names) => names.map((name) => `@${name}`)
  const services = nodes.map(({ name, isScoped, given, deps, awaits, isSlow }) => {
    const args = [`'${name}'`, versions[name] ?? 0, `[${list(given)}]`, ...list(deps.map((dep) => dep.name))]
    return `${isScoped ? 'scoped' : ''} @${name}: Part(${args})${awaits ? '\n - await wait' : ''}\n ~ ${isSlow ? 'slowClose' : 'close'}`
  })
  const openers = KINDS.map(
    (inputs, index) => `@top${index}: new scope(${list(inputs)})
      scoped @open${index}: new scope(${list(inputs)})
      scoped @call${index}: scope(${[...list(inputs), 'next']}) => next(@here)`,
  )
  return `use { Part } from './lib.js'
    use { Array } from globalThis
    scoped @here: Array(@container, 0)
    ${[...INPUTS.map((name) => `scoped input @${name}`), ...openers, ...services].join('\n')}`
}

const ACTIONS = 'top open open open call get get get get get get dispose tick stick edit'.split(' ')
const scripts = fc.array(fc.tuple(fc.constantFrom(...ACTIONS), fc.nat(), fc.nat()), {
  minLength: 25,
  maxLength: 60,
  size: 'max',
})

const line = (scope) => (scope ? [...line(scope.parent), scope] : [])
const homeOf = (node, scope) =>
  node.needs.length
    ? line(scope).find(({ values }) => node.needs.every((name) => values[name] === scope.values[name]))
    : scope

async function play(root, nodes, script, key, seen) {
  const { world } = await libOf(root)
  Object.assign(world, { opened: [], faults: [], stuck: undefined })
  const versions = {}
  const edit = () => load(root, source(nodes, versions), key, { browser: true })
  const { default: container, ...getters } = await edit()
  const get = (name, { handle }) => getters[`get${name[0].toUpperCase()}${name.slice(1)}`](handle)
  const allow = (error) => /it failed/.test(error.message) || world.faults.push(error.stack)
  const shared = { instances: new Map() }
  const owners = new Map()
  const all = []
  const endings = []
  let serial = 0

  /** An instance is the one that its home has, and no other's, and has the inputs of the scope that asked. */
  function compare(part, node, asker) {
    const home = node.isScoped ? homeOf(node, asker) : shared
    if (!home.instances.has(node)) home.instances.set(node, part)
    if (!owners.has(part)) owners.set(part, home)
    expect([home.instances.get(node) === part, owners.get(part) === home, part.closings]).toEqual([
      true,
      true,
      0,
    ])
    expect([part.version, part.given]).toEqual([
      versions[node.name] ?? 0,
      node.given.map((name) => asker.values[name]),
    ])
    seen.hoisted += Number(home !== asker && home !== shared)
    node.deps.forEach((dep, index) => compare(part.deps[index], dep, home))
  }

  for (const [index, [action, first, second]] of script.entries()) {
    const open = all.filter((each) => line(each).every(({ isEnding }) => !isEnding))
    const scope = open.at(-1 - (first % 3)) ?? open[0]
    const node = nodes[second % nodes.length]
    const kind = second % KINDS.length
    if (!scope || ['top', 'open', 'call'].includes(action)) {
      const parent = action === 'top' ? undefined : scope
      const args = KINDS[kind].map(() => ++serial)
      const values = {
        ...parent?.values,
        ...Object.fromEntries(KINDS[kind].map((name, at) => [name, args[at]])),
      }
      const child = { parent, values, instances: new Map(), isCall: parent && action === 'call' }
      if (child.isCall) {
        const work = ([own]) => new Promise((end) => Object.assign(child, { handle: own, end }))
        endings.push(get(`call${kind}`, parent)(...args, work).catch(allow))
      } else {
        child.handle = (parent ? get(`open${kind}`, parent) : container[`top${kind}`])(...args)
        child.end = () => endings.push(child.handle.dispose().catch(allow))
      }
      all.push(child)
    } else if (action === 'get') {
      const getting = (async () => get(node.name, scope))()
      if (node.needs.every((name) => name in scope.values)) compare(await getting, node, scope)
      else await expect(getting).rejects.toThrow('is missing')
    } else if (action === 'dispose') {
      // A build may still be under way.
      ;(async () => get(node.name, scope))().catch(() => {})
      scope.isEnding = true
      scope.end()
    } else if (action === 'tick') await new Promise(setImmediate)
    else if (action === 'stick') world.stuck = second % 2 ? node.name : undefined
    else if (key) {
      // A call keeps its old instances, which the model of calls is about.
      for (const each of all.filter(({ isCall }) => isCall)) Object.assign(each, { isEnding: true }).end()
      if (first % 2) await Promise.all(endings)
      versions[node.name] = index + 1
      const isStale = (each) => each === node || each.deps.some(isStale)
      for (const { instances } of [shared, ...all])
        for (const each of nodes.filter(isStale)) instances.delete(each)
      seen.edits++
      await edit()
    }
  }
  const disposal = container.dispose().catch(allow)
  await new Promise(setImmediate)
  for (const each of all) if (each.isCall) each.end()
  await disposal
  expect(world.opened.filter(({ closings }) => closings !== 1).map(({ name }) => name)).toEqual([])
  await Promise.all(endings)
  expect(world.faults).toEqual([])
}

test.each([false, true])(
  'in any tree of scopes each service lives where it should, and all is closed once and in order (development: %s)',
  async (development) => {
    vi.spyOn(console, 'error').mockImplementation(() => {})
    const root = project({ 'lib.js': LIB })
    const seen = { hoisted: 0, edits: 0 }
    let count = 0
    const property = fc.asyncProperty(graphs, scripts, (nodes, script) =>
      play(root, nodes, script, development ? `${root} ${count++}` : undefined, seen).catch((error) => {
        error.message += `\n${source(nodes, {})}\n${JSON.stringify(script)}`
        throw error
      }),
    )
    const numRuns = process.env.CTN_FUZZ ? 1500 : development ? 60 : 120
    await fc.assert(property, { seed: 25, numRuns, endOnFailure: true }).finally(() => vi.restoreAllMocks())
    // The scripts do get that far.
    expect(Math.min(seen.hoisted, development ? seen.edits : Infinity)).toBeGreaterThan(50)
  },
)
