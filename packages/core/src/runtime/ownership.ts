import type { Supplied } from './inputs.ts'
import type { Configured } from './parameters.ts'
import { type Claim, shelf, type Cell, type State, type Disposer } from './state.ts'
import { isTask } from './task.ts'

// An instance belongs to the state in whose cell it is put. What `new` makes needs no more record than
// that. Anything else gets a claim at the moment that it is made, and nothing is worked out later.

export interface Owner extends State {
  /** An async service's claim is kept by its task instead. */
  claims?: Map<Cell, Claim>
  /** A root's claims by their instances. */
  claimed?: Map<unknown, Claim>
}

const BORROWED: Disposer[] = []

/** Claims what has `~` lines, and returns it. With an empty list, nothing is ever run. */
export function claim(c: Owner, cell: Cell, instance: unknown, steps?: Disposer[]): unknown {
  const made = { cell, instance, steps }
  ;(c.claims ??= new Map()).set(cell, made)
  index(c, made)
  return instance
}

/** Claims what a factory returned. */
export const claimResult = (c: State, cell: Cell, instance: unknown): unknown =>
  claim(c, cell, instance, stepsFor(c, instance))

/** A root may hold thousands, so it looks its claims up by their instances. */
export function index(c: Owner, made: Claim): void {
  if (c === c.root && !(c.claimed ??= new Map()).has(made.instance)) c.claimed.set(made.instance, made)
}

/** The steps for what a factory returned: none if it merely handed on what is someone else's. */
export const stepsFor = (c: State, instance: unknown): Disposer[] | undefined =>
  (typeof instance !== 'object' && typeof instance !== 'function') ||
  instance === null ||
  (c.root as unknown as unknown[]).includes(instance) ||
  (c as Owner).root.claimed?.has(instance) ||
  holds(c.root, instance) ||
  (c !== c.root && holds(c, instance))
    ? BORROWED
    : undefined

/** Whether it is in one of the state's named cells, or was given to it or to a scope around it. */
export function holds(c: Owner, instance: unknown): boolean {
  if (c.claims && c !== c.root)
    for (const held of c.claims.values()) if (held.instance === instance) return true
  for (const cell in c.cells) {
    const kept = c.cells[cell]
    if (kept === instance || (isTask(kept) && kept.held?.instance === instance)) return true
  }
  return isGiven(c, instance) || (!!c.parent && holds(c.parent, instance))
}

function isGiven(
  { container, inputs, parameters, overrides }: Supplied & Configured,
  instance: unknown,
): boolean {
  if (inputs) for (const name in inputs) if (inputs[name] === instance) return true
  if (parameters) for (const value of parameters.values()) if (value === instance) return true
  if (overrides)
    for (const change of overrides.values())
      if (change.kind === 'value' && change.value === instance) return true
  return instance === container
}

/** Empties a cell, and gives up what was in it. Returns whether there was anything. */
export function forget(c: Owner, cell: Cell): boolean {
  const cells = shelf(c, cell)
  const kept = cells[cell]
  const held = isTask(kept) ? kept.held : c.claims?.get(cell)
  if (held) {
    c.claims?.delete(cell)
    if (c.claimed?.get(held.instance) === held) c.claimed.delete(held.instance)
  }
  return cell in cells && delete cells[cell]
}

/** Where the symbols are missing, these are the keys that compilers use for `using`. */
export const asyncDisposeKey = (): symbol => Symbol.asyncDispose ?? Symbol.for('Symbol.asyncDispose')
const disposeKey = (): symbol => Symbol.dispose ?? Symbol.for('Symbol.dispose')

export type Methods = Record<PropertyKey, ((...args: unknown[]) => unknown) | undefined>

/** The key of an instance's own dispose method. It is read as late as can be, since it may be attached at any time. */
export function ownKey(instance: unknown): symbol | undefined {
  const methods = instance as Methods | undefined
  return methods?.[asyncDisposeKey()] ? asyncDisposeKey() : methods?.[disposeKey()] && disposeKey()
}

/** What a state has to dispose, in no order. */
export function disposables(c: Owner): Claim[] | undefined {
  let found: Claim[] | undefined
  const look = (instance: unknown, cell: Cell): void => {
    const held = isTask(instance) ? instance.held : c.claims?.get(cell)
    if (held?.steps?.length ?? mayClose(held ? held.instance : instance))
      (found ??= []).push(held ?? { cell, instance, steps: undefined })
  }
  if (Array.isArray(c)) c.forEach(look)
  for (const cell in c.cells) look(c.cells[cell], cell)
  return found
}

function mayClose(instance: unknown): boolean {
  try {
    return !!ownKey(instance)
  } catch {
    // Closing it will report this.
    return true
  }
}
