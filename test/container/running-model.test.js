import fc from 'fast-check'
import { expect, test, vi } from 'vitest'
import { libOf, load } from '../support/hot.js'
import { project } from '../support/project.js'

// Each instance checks its own life, and notes what is wrong in `faults`.
const LIB = `
export const world = { opened: [], faults: [], failing: undefined, stuck: undefined }
const reach = (part) => part.deps.flatMap((dep) => [dep, ...reach(dep)])
export class Part {
  closings = 0
  constructor(name, version, id, ...deps) {
    Object.assign(this, { name: name + ' v' + version, key: name, id, deps })
    world.opened.push(this)
    this.checkNeeds('opened')
  }
  checkNeeds(when) {
    for (const dep of reach(this)) {
      if (dep.closings) world.faults.push(this.name + ' was ' + when + ' after ' + dep.name + ' was closed')
      if (dep.id !== null && dep.id !== this.id) world.faults.push(this.name + ' has ' + dep.name + ' of another request')
    }
  }
  check() { if (world.failing === this.key) throw new Error('it failed') }
  async wait() { await new Promise(setImmediate); this.check() }
  close() {
    this.checkNeeds('closed')
    this.closings++
    if (world.stuck === this.key) throw new Error('it failed to close')
  }
  async slowClose() { this.checkNeeds('closed'); await new Promise(setImmediate); this.close() }
}
export class Holder extends Part {
  constructor(version, handle, ...deps) { super('holder', version, null, ...deps); this.handle = handle }
}
export class Handler {
  constructor(id, ...providers) { Object.assign(this, { id, providers }) }
  /** It takes some services, waits to be told, and then takes all. */
  async run(gate, audit) {
    const get = (provider) => provider()
    const early = await Promise.all(this.providers.filter((_, index) => (index + this.id) % 2).map(get))
    await gate
    const late = await Promise.all([...this.providers, ...audit.providers].map(get))
    if (early.some((part) => !late.includes(part))) world.faults.push('request ' + this.id + ' was split')
    for (const part of late.flatMap((each) => [each, ...reach(each)])) {
      if (part.closings) world.faults.push('request ' + this.id + ' has the closed ' + part.name)
      if (part.id !== null && part.id !== this.id) world.faults.push('request ' + this.id + ' has that of ' + part.id)
    }
    return this.id
  }
}
export class Audit { constructor(...providers) { this.providers = providers } }`

const isLocal = ({ kind }) => kind === 'scoped' || kind === 'ambient'

const graphs = fc
  .array(
    fc.record({
      kind: fc.constantFrom('', 'eager', 'eager', 'scoped', 'ambient'),
      deps: fc.array(fc.nat(), { maxLength: 2 }),
      awaits: fc.boolean(),
      isSlow: fc.boolean(),
      isAsked: fc.boolean(),
    }),
    { minLength: 4, maxLength: 9, size: 'max' },
  )
  .map((drafts) =>
    drafts.reduce((nodes, draft, index) => {
      const allowed = nodes.filter((node) => isLocal(draft) || !isLocal(node))
      const deps = allowed.length ? draft.deps.map((pick) => allowed[pick % allowed.length]) : []
      return [...nodes, { ...draft, name: `s${index}`, deps }]
    }, []),
  )

function source(nodes, versions) {
  const list = (some, show) => some.map((node) => `, ${show(`@${node.name}`)}`).join('')
  const provided = (name) => `provider(${name})`
  const lines = nodes.map((node) => {
    const { name, kind, deps, awaits, isSlow } = node
    const args = `'${name}', ${versions[name] ?? 0}, ${isLocal(node) ? '@id' : 'null'}${list(deps, String)}`
    return `${kind} @${name}: Part(${args})\n - ${awaits ? 'await wait' : 'check'}\n ~ ${isSlow ? 'slowClose' : 'close'}`
  })
  const held = nodes.filter((node) => !isLocal(node)).slice(-1)
  const ambient = nodes.filter(({ kind }) => kind === 'ambient')
  return `use { Part, Holder, Handler, Audit } from './lib.js'
    eager @holder: Holder(${versions.holder ?? 0}, @handle${list(held, String)})\n - await wait\n ~ slowClose
    @handle: scope(@id, @gate) => @handler::run(@gate, @audit)
    scoped @handler: Handler(@id${list(
      nodes.filter((node) => node.isAsked || isLocal(node)),
      provided,
    )})
    @audit: Audit(${list(ambient, provided).slice(1)})
    scoped input @id\nscoped input @gate
    ${lines.toReversed().join('\n')}`
}

const ACTIONS = 'start call call call call finish finish tick tick tick get fail stick edit edit edit'.split(
  ' ',
)
const scripts = fc.tuple(
  fc.array(fc.tuple(fc.constantFrom(...ACTIONS), fc.nat()), { minLength: 15, maxLength: 40, size: 'max' }),
  fc.constantFrom('dispose', 'signal'),
  fc.nat(10),
)

const tick = () => new Promise(setImmediate)
const SIGNALS = Symbol.for('ctn.signals')

async function play(root, nodes, [script, ending, before], key, seen) {
  const { world } = await libOf(root)
  Object.assign(world, { opened: [], faults: [], failing: undefined, stuck: undefined })
  const versions = {}
  const { default: container, start } = await load(root, source(nodes, versions), key)
  const { handle } = container
  const names = [...nodes.map(({ name }) => name), 'holder']
  const gates = []
  const calls = []
  let stopped

  const allow = (pattern) => (error) => {
    const messages = [error, error.error, error.suppressed].flatMap((each) => each?.message ?? [])
    if (!messages.some((message) => pattern.test(message))) world.faults.push(error.stack)
  }
  const isClosed = () => {
    try {
      return !container.has('holder')
    } catch {
      return true
    }
  }
  function stop() {
    const signals = globalThis[SIGNALS]
    if (ending !== 'signal' || !signals?.roots.size) return container.dispose().catch(allow(/it failed/))
    seen.signals++
    return new Promise((resolve) => {
      vi.spyOn(process, 'exit').mockImplementation(resolve)
      signals.hear()
    })
  }

  for (const [index, [action, pick]] of script.entries()) {
    const name = names[pick % names.length]
    if (index === script.length - before) stopped = stop()
    if (action === 'start') start(container, { signals: true }).catch(allow(/it failed|disposed/))
    else if (action === 'call') {
      const id = calls.length
      const call = handle(id, new Promise((resolve) => gates.push(resolve)))
      const answered = (result) => (seen.answers++, result === id || world.faults.push(`${id} got ${result}`))
      calls.push(call.then(answered, allow(/it failed|no more calls/)))
    } else if (action === 'finish') gates.splice(pick % gates.length, 1)[0]?.()
    else if (action === 'tick') for (let count = pick % 4; count >= 0; count--) await tick()
    else if (action === 'get') (async () => container[name])().catch(allow(/it failed|disposed|start|scope/))
    else if (action === 'fail') world.failing = pick % 3 ? undefined : name
    else if (action === 'stick') world.stuck = pick % 3 ? undefined : name
    else if (key && !isClosed()) {
      versions[name] = index + 1
      seen.edits += Math.min(1, gates.length)
      await load(root, source(nodes, versions), key)
    }
  }
  stopped ??= stop()
  await tick()
  for (const open of gates) open()
  await Promise.all([stopped, ...calls, container.dispose().catch(allow(/it failed/))])

  for (const signal of ['SIGINT', 'SIGTERM'])
    if (globalThis[SIGNALS]) process.off(signal, globalThis[SIGNALS].hear)
  delete globalThis[SIGNALS]
  seen.opened += world.opened.length
  expect(world.faults).toEqual([])
  expect(
    world.opened.filter(({ closings }) => closings !== 1).map(({ name, closings }) => [name, closings]),
  ).toEqual([])
}

test.each([false, true])(
  'starts, calls, failures, signals and edits in any order close all once, in order, and mix no requests (development: %s)',
  async (development) => {
    vi.spyOn(console, 'error').mockImplementation(() => {})
    const root = project({ 'lib.js': LIB })
    const seen = { opened: 0, answers: 0, signals: 0, edits: 0 }
    let count = 0
    const property = fc.asyncProperty(graphs, scripts, (nodes, script) =>
      play(root, nodes, script, development ? `${root} ${count++}` : undefined, seen).catch((error) => {
        error.message += `\n${source(nodes, {})}\n${JSON.stringify(script)}`
        throw error
      }),
    )
    const numRuns = process.env.CTN_FUZZ ? 1500 : development ? 80 : 150
    await fc.assert(property, { seed: 24, numRuns, endOnFailure: true }).finally(() => vi.restoreAllMocks())
    // The scripts do get that far.
    expect(
      Math.min(seen.opened, seen.answers, seen.signals * 10, development ? seen.edits : Infinity),
    ).toBeGreaterThan(100)
  },
)
