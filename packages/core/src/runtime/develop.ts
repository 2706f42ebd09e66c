import type { Entry, Table } from './blueprint.ts'
import { define, type Definition } from './container.ts'
import { close, disposables, dispose, filledSlots } from './dispose.ts'
import { intercept } from './overrides.ts'
import { createRoot, forget, type Owned, type Slot, slots, type State } from './state.ts'
import { isTask } from './tasks.ts'
import { nodeOfSlot, Tracer } from './tracer.ts'

/** What outlives a run of the generated module. */
export interface Session {
  blueprint: Definition
  root: State
  generation: number
  /** The update in which a service or parameter last changed. */
  changedAt: Map<string, number>
  close(): Promise<void>
}

/** Global, since a server may evaluate the runtime again along with everything else. */
const sessions = (): Map<string, Session> =>
  ((globalThis as Record<symbol, Map<string, Session> | undefined>)[Symbol.for('ctn.sessions')] ??= new Map())

/** The development container: traced throughout and, given a `key`, updated in place when run again. */
export function develop(table: Table, key?: string): Session {
  let session = key === undefined ? undefined : sessions().get(key)
  // An app that disposed its container on the way out gets a new one.
  if (session && !session.root.closed) update(session, table)
  else session = open(table)
  if (key !== undefined) sessions().set(key, session)

  const { blueprint, root } = session
  for (const [name, entry] of blueprint.services) intercept(blueprint, name, entry)
  for (const [name, entry] of blueprint.parameters) traceParameter(blueprint, name, entry)
  blueprint.prepare!(root)
  return session
}

function open(table: Table): Session {
  const root = createRoot(0)
  const session: Session = {
    blueprint: define(table),
    root,
    generation: 0,
    changedAt: new Map(),
    close: () => dispose(root),
  }
  // Nothing holds other containers and scopes, so each catches up when it is next used.
  session.blueprint.prepare = (c) => {
    c.root.tracer ??= new Tracer(session.blueprint)
    catchUp(session, c.root)
    catchUp(session, c)
  }
  return session
}

function traceParameter(blueprint: Definition, name: string, entry: Entry): void {
  entry.patch!((original) => {
    entry.original = original
    return (c) => {
      blueprint.prepare!(c)
      const latest = blueprint.parameters.get(name) ?? entry
      c.root.tracer!.link(`:${name}`)
      for (const need of latest.needs ?? []) c.root.tracer!.link(need, `:${name}`)
      return latest.original!(c)
    }
  })
}

function update(session: Session, table: Table): void {
  const { blueprint } = session
  const before = { '@': blueprint.services, ':': blueprint.parameters }
  blueprint.load(table)
  const after = { '@': blueprint.services, ':': blueprint.parameters }
  session.generation++
  for (const sigil of ['@', ':'] as const) {
    for (const [name, entry] of before[sigil]) {
      if (!isSame(entry, after[sigil].get(name))) session.changedAt.set(sigil + name, session.generation)
    }
  }
}

function isSame(before: Entry, after: Entry | undefined): boolean {
  if (before.hash !== after?.hash) return false
  try {
    const now = after?.uses?.() ?? []
    return (before.uses?.() ?? []).every((used, index) => Object.is(used, now[index]))
  } catch {
    // The class's module imports the container, and is itself being run again.
    return false
  }
}

function catchUp(session: Session, c: State): void {
  const since = (c.generation ??= session.generation)
  if (since === session.generation) return
  c.generation = session.generation
  const tracer = c.root.tracer!
  if (c === c.root) markStale(session, c, since)
  const isStale = (node: string): boolean => (tracer.staleAt.get(node) ?? 0) > since
  const isStaleSlot = (slot: Slot): boolean => isStale(nodeOfSlot(String(slot)))

  for (const cache of [c.collections, c.derived]) {
    for (const name of cache?.keys() ?? []) if (isStale(`:${name}`)) cache!.delete(name)
  }
  retire(c, isStaleSlot)
  if (c !== c.root) return
  // The rebuilt services will record their new dependencies.
  for (const dependents of tracer.dependents.values()) {
    for (const node of dependents) if (isStale(node) && node[0] === '@') dependents.delete(node)
  }
}

function markStale({ changedAt, generation }: Session, root: State, since: number): void {
  const tracer = root.tracer!
  // What the app has set hides the definition, so a change to that reaches nobody.
  const isHidden = (node: string): boolean =>
    node[0] === ':'
      ? root.parameters?.has(node.slice(1)) === true
      : root.overrides?.has(node.slice(1)) === true && !(node in root)
  const stale = new Set(
    [...changedAt].filter(([node, at]) => at > since && !isHidden(node)).map(([node]) => node),
  )
  for (const node of stale) {
    tracer.staleAt.set(node, generation)
    for (const dependent of tracer.dependents.get(node) ?? []) {
      if (dependent[0] === '@' || !isHidden(dependent)) stale.add(dependent)
    }
  }
}

/** Empties the stale slots at once, and disposes what they held, dependents first. */
function retire(c: State, isStale: (slot: Slot) => boolean): void {
  const tracer = c.root.tracer!
  const stale = filledSlots(c).filter(isStale)
  if (!stale.length) return
  const built = disposables(c, isStale)
  const inFlight = stale
    .map((slot) => slots(c)[slot])
    .filter(isTask)
    .filter((task) => !task.built)
  for (const slot of stale) {
    forget(c, slot)
    c.building?.delete(nodeOfSlot(String(slot)))
  }

  const closeAll = async (all: Owned[]): Promise<void> => {
    for (const error of await close(all)) console.error('[ctn] a replaced service failed to close:', error)
  }
  const closing = inFlight.length
    ? Promise.allSettled(inFlight.map((task) => task.boxed)).then(() =>
        closeAll([...inFlight.flatMap((task) => task.built ?? []), ...built]),
      )
    : closeAll(built)
  // New async builds wait for this, so that a port or a lock is free again.
  const retiring = Promise.all([tracer.retiring, closing]).then(() => {
    if (tracer.retiring === retiring) tracer.retiring = undefined
  })
  tracer.retiring = retiring
}
