import { type Owned, type Slot, slots, type State, type Step } from './state.ts'

/** Where the symbols are missing, these are the keys that compilers use for `using`. */
export const disposeKey = (name: 'dispose' | 'asyncDispose'): symbol =>
  Symbol[name] ?? Symbol.for(`Symbol.${name}`)

type Methods = Record<PropertyKey, ((...args: unknown[]) => unknown) | undefined>

function stepsOf({ instance, steps }: Owned): Step[] {
  if (instance === null || instance === undefined) return []
  if (steps) return steps
  const key = [disposeKey('asyncDispose'), disposeKey('dispose')].find(
    (symbol) => (instance as Methods)[symbol],
  )
  return key ? [[key]] : []
}

/** Disposes each in turn, whatever fails, and returns the failures. Synchronous up to the first promise. */
export async function close(all: Owned[]): Promise<unknown[]> {
  const errors: unknown[] = []
  for (const owned of all) {
    try {
      for (const [method, ...args] of stepsOf(owned)) {
        try {
          const result = (owned.instance as Methods)[method]!(...args)
          if ((result as Methods | undefined)?.then) await result
        } catch (error) {
          errors.push(error)
        }
      }
    } catch (error) {
      errors.push(error)
    }
  }
  return errors
}

/** The filled slots, dependents first. The compiler numbers slots in dependency order. */
export function filledSlots(c: State): Slot[] {
  if (c.root.tracer) return c.root.tracer.order(c)
  const filled: Slot[] = []
  c.forEach((_, slot) => filled.push(slot))
  return filled.reverse()
}

const holding = (c: State, slot: Slot): Owned => c.owned?.get(slot) ?? { instance: slots(c)[slot] }

/** What there is to dispose in the `chosen` slots. A factory may hand back what belongs to someone else. */
export function disposables(c: State, chosen: (slot: Slot) => boolean): Owned[] {
  const seen = new Set<unknown>()
  for (const state of [c, c.root]) {
    seen.add(state.container)
    for (const value of Object.values(state.inputs ?? {})) seen.add(value)
    for (const override of state.overrides?.values() ?? [])
      if (override.kind === 'value') seen.add(override.value)
  }
  const inRoot = (instance: unknown): boolean =>
    c !== c.root && filledSlots(c.root).some((slot) => holding(c.root, slot).instance === instance)

  const found: Owned[] = []
  for (const slot of filledSlots(c).reverse()) {
    const owned = holding(c, slot)
    const { instance, steps } = owned
    const borrowed =
      !steps && (seen.has(instance) || (c.owned?.has(slot) && stepsOf(owned).length && inRoot(instance)))
    if (chosen(slot) && !borrowed) found.push(owned)
    seen.add(instance)
  }
  return found.reverse()
}

export function dispose(c: State): Promise<void> {
  // Failures are reported once, to the first caller.
  if (c.closed) return Promise.resolve(c.disposal).catch(() => {})
  c.closed = () => {
    throw new Error(`this ${c === c.root ? 'container' : 'scope'} has been disposed`)
  }
  return (c.disposal = drain(c))
}

async function drain(c: State): Promise<void> {
  const errors: unknown[] = []
  const done = new Set<Slot>()
  // A disposer may build more through a provider, so go on until nothing new turns up.
  for (;;) {
    while (c.pending?.size) await Promise.allSettled(c.pending)
    const fresh = filledSlots(c).filter((slot) => !done.has(slot))
    if (!fresh.length) break
    const found = disposables(c, (slot) => !done.has(slot))
    for (const slot of fresh) done.add(slot)
    errors.push(...(await close(found)))
  }
  await c.tracer?.retiring
  for (const slot of done) delete slots(c)[slot]
  c.owned?.clear()
  c.disposed = true
  if (errors.length) throw new AggregateError(errors, `disposal failed: ${errors.map(messageOf).join('; ')}`)
}

const messageOf = (error: unknown): string => (error instanceof Error ? error.message : 'a value was thrown')

/** Lets a rewritten `await using` hold a bare state. */
export const disposable = (c: State): State =>
  Object.assign(c, { [disposeKey('asyncDispose')]: () => dispose(c) })
