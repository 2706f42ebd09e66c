import { close, inOrder } from './dispose.ts'
import { type Claim, disposables, forget } from './ownership.ts'
import { type Slot, slots, type State } from './state.ts'
import { isTask, settled } from './task.ts'
import { nodeOfSlot } from './tracer.ts'

/** The edits that a container has seen. */
export interface History {
  generation: number
  /** The generation in which a service or parameter last changed. */
  changedAt: Map<string, number>
}

/** Drops from a state all that the edits since its last use have made stale. */
export function catchUp(history: History, c: State): void {
  const since = (c.generation ??= history.generation)
  if (since === history.generation) return
  c.generation = history.generation
  const tracer = c.root.tracer!
  if (c === c.root) markStale(history, c, since)
  const isStale = (node: string): boolean => (tracer.staleAt.get(node) ?? 0) > since

  // A pruned copy shares its lists and maps with the whole, so one that is stale takes all of them with it.
  const parameters = new Set([...tracer.staleAt.keys()].filter(isStale).map(nodeOfSlot))
  for (const cache of [c.collections, c.derived]) {
    for (const key of cache?.keys() ?? []) if (parameters.has(nodeOfSlot(`:${key}`))) cache!.delete(key)
  }
  retire(c, (slot) => isStale(nodeOfSlot(String(slot))))
  if (c !== c.root) return
  // The rebuilt services will record their new dependencies.
  for (const dependents of tracer.dependents.values()) {
    for (const node of dependents) if (isStale(node) && node[0] === '@') dependents.delete(node)
  }
}

function markStale({ changedAt, generation }: History, root: State, since: number): void {
  const tracer = root.tracer!
  // What the app has set hides the definition, so a change to that reaches nobody.
  const isHidden = (node: string): boolean =>
    node[0] === ':'
      ? root.parameters?.has(nodeOfSlot(node).slice(1)) === true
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
  const stale = Object.keys(c).filter((key) => key[0] === '@' && isStale(key))
  // A state that is being disposed closes everything itself.
  if (!stale.length || c.closed) return
  const tasks = stale.map((slot) => slots(c)[slot]).filter(isTask)
  const inFlight = tasks.filter(({ phase }) => phase === 'pending')
  const isDone = (held: Claim): boolean => !inFlight.some((task) => task.held === held)
  const finished = inOrder(c, disposables(c)?.filter((held) => isStale(held.slot) && isDone(held)) ?? [])
  for (const slot of stale) {
    forget(c, slot)
    c.building?.delete(nodeOfSlot(slot))
  }

  const closeAll = async (all: Claim[]): Promise<void> => {
    const errors: unknown[] = []
    await close(all, errors)
    for (const error of errors) console.error('[ctn] a replaced service failed to close:', error)
  }
  const closing = inFlight.length
    ? Promise.all(inFlight.map(settled)).then(() =>
        closeAll([...inFlight.flatMap((task) => task.held ?? []).reverse(), ...finished]),
      )
    : closeAll(finished)
  const retiring = Promise.all([tracer.retiring, closing]).then(() => {
    if (tracer.retiring === retiring) tracer.retiring = undefined
  })
  tracer.retiring = retiring
}
