import { type Slot, slots, type State } from './state.ts'
import { isTask } from './task.ts'

// An instance belongs to the state in whose slot it is put. What `new` makes needs no more record than
// that. Anything else gets a claim at the moment that it is made, and nothing is worked out later.

/** A `~` line: the method's name, then its arguments. */
export type Step = [method: PropertyKey, ...args: unknown[]]

export interface Claim {
  slot: Slot
  instance: unknown
  /** Without steps, the instance's own dispose method is used, if it has one by then. */
  steps: Step[] | undefined
}

const BORROWED: Step[] = []

/** Claims what `new` made, or what has `~` lines. With an empty list, nothing is ever run. */
export function claim(c: State, slot: Slot, instance: unknown, steps?: Step[]): Claim {
  const made = { slot, instance, steps }
  ;(c.claims ??= new Map()).set(slot, made)
  return indexed(c, made)
}

/** A root may hold thousands, so it looks its claims up by their instances. */
export function indexed(c: State, made: Claim): Claim {
  if (c === c.root && !(c.claimed ??= new Map()).has(made.instance)) c.claimed.set(made.instance, made)
  return made
}

/** The steps for what a factory returned: none if it merely handed on what is someone else's. */
export const stepsFor = (c: State, instance: unknown): Step[] | undefined =>
  (typeof instance !== 'object' && typeof instance !== 'function') ||
  instance === null ||
  isInRoot(c.root, instance) ||
  (c !== c.root && isInScope(c, instance))
    ? BORROWED
    : undefined

function isInRoot(root: State, instance: unknown): boolean {
  const all = root as unknown as unknown[]
  // Development names a root's slots, and so leaves the array empty.
  if (all.length ? all.includes(instance) : isInSlots(root, instance)) return true
  return root.claimed?.has(instance) || isGiven(root, instance)
}

function isInScope(c: State, instance: unknown): boolean {
  if (c.claims) for (const held of c.claims.values()) if (held.instance === instance) return true
  return isInSlots(c, instance) || isGiven(c, instance)
}

function isInSlots(c: State, instance: unknown): boolean {
  for (const key in c) {
    const kept = slots(c)[key]
    if (kept === instance || (isTask(kept) && kept.held?.instance === instance)) return true
  }
  return false
}

function isGiven({ container, inputs, parameters, overrides }: State, instance: unknown): boolean {
  if (inputs) for (const name in inputs) if (inputs[name] === instance) return true
  if (parameters) for (const value of parameters.values()) if (value === instance) return true
  if (overrides)
    for (const change of overrides.values())
      if (change.kind === 'value' && change.value === instance) return true
  return instance === container
}

/** Empties a slot, and gives up what was in it. Returns whether there was anything. */
export function forget(c: State, slot: Slot): boolean {
  const kept = slots(c)[slot]
  const held = isTask(kept) ? kept.held : c.claims?.get(slot)
  if (held) {
    c.claims?.delete(slot)
    if (c.claimed?.get(held.instance) === held) c.claimed.delete(held.instance)
  }
  return slot in c && delete slots(c)[slot]
}

/** Where the symbols are missing, these are the keys that compilers use for `using`. */
export const asyncDisposeKey = (): symbol => Symbol.asyncDispose ?? Symbol.for('Symbol.asyncDispose')
const disposeKey = (): symbol => Symbol.dispose ?? Symbol.for('Symbol.dispose')

export type Methods = Record<PropertyKey, ((...args: unknown[]) => unknown) | undefined>

/** The key of an instance's own dispose method. It is read as late as can be, since it may be attached at any time. */
export function ownKey(
  instance: unknown,
  asyncKey = asyncDisposeKey(),
  syncKey = disposeKey(),
): symbol | undefined {
  if (instance === null || instance === undefined) return undefined
  return (instance as Methods)[asyncKey] ? asyncKey : (instance as Methods)[syncKey] ? syncKey : undefined
}

/** A slot's key starts with a digit, `$` or `@`, and every other with a letter. */
const isSlot = (key: string): boolean => key.charCodeAt(0) < 65

const slotOf = (key: string): Slot => (key[0] === '$' || key[0] === '@' ? key : Number(key))

/** What a state has to dispose, in no order. */
export function disposables(c: State): Claim[] | undefined {
  const asyncKey = asyncDisposeKey()
  const syncKey = disposeKey()
  let found: Claim[] | undefined
  for (const key in c) {
    if (!isSlot(key)) continue
    const instance = slots(c)[key]
    const held = isTask(instance) ? instance.held : c.claims?.get(slotOf(key))
    if (held?.steps?.length ?? mayClose(held ? held.instance : instance, asyncKey, syncKey))
      (found ??= []).push(held ?? { slot: slotOf(key), instance, steps: undefined })
  }
  return found
}

function mayClose(instance: unknown, asyncKey: symbol, syncKey: symbol): boolean {
  try {
    return ownKey(instance, asyncKey, syncKey) !== undefined
  } catch {
    // Closing it will report this.
    return true
  }
}
