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
  Object(instance) !== instance || holds(c, instance) || (c !== c.root && holds(c.root, instance))
    ? BORROWED
    : undefined

function holds(c: State, instance: unknown): boolean {
  if (instance === c.container) return true
  // Development names a root's slots, and so leaves the array empty.
  if (Array.isArray(c) && c.length) {
    if (c.includes(instance)) return true
  } else
    for (const key in c) {
      const kept = slots(c)[key]
      if (kept === instance || (isTask(kept) && kept.held?.instance === instance)) return true
    }
  if (c.claimed?.has(instance)) return true
  if (c.claims && !c.claimed)
    for (const held of c.claims.values()) if (held.instance === instance) return true
  if (c.inputs) for (const name in c.inputs) if (c.inputs[name] === instance) return true
  if (c.parameters) for (const value of c.parameters.values()) if (value === instance) return true
  if (c.overrides)
    for (const change of c.overrides.values())
      if (change.kind === 'value' && change.value === instance) return true
  return false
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
export function ownKey(instance: unknown): symbol | undefined {
  const asyncKey = asyncDisposeKey()
  if ((instance as Methods | undefined)?.[asyncKey]) return asyncKey
  const syncKey = disposeKey()
  return (instance as Methods | undefined)?.[syncKey] && syncKey
}

/** A slot's key starts with a digit, `$` or `@`, and every other with a letter. */
const isSlot = (key: string): boolean => key.charCodeAt(0) < 65

const slotOf = (key: string): Slot => (key[0] === '$' || key[0] === '@' ? key : Number(key))

/** What a state has to dispose, in no order. */
export function disposables(c: State): Claim[] | undefined {
  let found: Claim[] | undefined
  for (const key in c) {
    if (!isSlot(key)) continue
    const instance = slots(c)[key]
    const held = isTask(instance) ? instance.held : c.claims?.get(slotOf(key))
    if (held ? (held.steps?.length ?? mayClose(held.instance)) : mayClose(instance))
      (found ??= []).push(held ?? { slot: slotOf(key), instance, steps: undefined })
  }
  return found
}

function mayClose(instance: unknown): boolean {
  try {
    return ownKey(instance) !== undefined
  } catch {
    // Closing it will report this.
    return true
  }
}
