import type { Entry } from './blueprint.ts'
import type { Override } from './overrides.ts'
import type { Frame, Tracer } from './tracer.ts'

/** An index in production. Development uses `@name`, which stays put while the file is edited. */
export type Slot = number | string

/** What the compiler writes for a service or a parameter. A singleton's gets the root, then who is asking. */
export type Getter = (c: State, asker?: State) => unknown

/** A `~` line: the method's name, then its arguments. */
export type Step = [method: PropertyKey, ...args: unknown[]]

export interface Owned {
  instance: unknown
  /** Without steps, the instance's own dispose method is used. */
  steps?: Step[] | undefined
}

/**
 * All that one container or scope holds: instances by slot, and whatever else it has come to need.
 * Rewritten importers and the whole container meet here, so the runtime keeps no state of its own.
 */
export interface State extends Array<unknown> {
  [named: `@${string}`]: unknown
  root: State
  inputs?: Record<string, unknown> | undefined
  parameters?: Map<string, unknown>
  /** Lists and maps, built once per container. */
  collections?: Map<string, unknown>
  /** Parameters made from other parameters; dropped when any parameter is set. */
  derived?: Map<string, unknown> | undefined
  owned?: Map<Slot, Owned>
  pending?: Set<Promise<unknown>>
  /** Set when disposal starts. It throws, so the message costs bytes only in bundles that dispose. */
  closed?: () => never
  disposal?: Promise<void>
  disposed?: true
  container?: object
  overrides?: Map<string, Override>
  /** On a root, from the first override in it or in a scope: the table that spare copies then defer to. */
  services?: Map<string, Entry>
  metadata?: Map<string, Map<string, unknown[]>>
  tracer?: Tracer
  building?: Map<string, Frame>
  /** The last hot update that this state has caught up with. */
  generation?: number
}

export const slots = (c: State): Record<Slot, unknown> => c as unknown as Record<Slot, unknown>

export function createRoot(size: number): State {
  const root = Array(size) as State
  return (root.root = root)
}

/** Every way into a container passes here. */
export function live(c: State): State {
  c.root.closed?.()
  c.closed?.()
  return c
}

export function createScope(parent: State, size: number, inputs?: Record<string, unknown>): State {
  const scope = Array(size) as State
  scope.root = live(parent).root
  scope.inputs = inputs && { ...inputs }
  return scope
}

export function inScope(c: State, name: string): State {
  if (c === c.root)
    throw new Error(`@${name} is scoped, so it needs a scope: call createScope() and ask that`)
  return c
}

export function input(c: State, name: string, scoped?: boolean): unknown {
  for (const { inputs } of [c, c.root]) if (inputs && Object.hasOwn(inputs, name)) return inputs[name]
  if (scoped) inScope(c, name)
  throw new Error(
    `the input @${name} is missing: pass it to ${scoped ? 'createScope()' : 'createContainer() or set()'}`,
  )
}

export function supply(c: State, name: string, value: unknown): void {
  live(c).inputs = { ...c.inputs, [name]: value }
  c.overrides?.delete(name)
}

/** Records how an instance is to be disposed, where its own dispose method may not be the answer. */
export function own(c: State, slot: Slot, instance: unknown, steps?: Step[]): unknown {
  ;(c.owned ??= new Map()).set(slot, { instance, steps })
  return instance
}

export function forget(c: State, slot: Slot): boolean {
  c.owned?.delete(slot)
  return slot in c && delete slots(c)[slot]
}

/** Wraps a second copy of a service's function, which overrides do not replace. */
export const spare =
  (name: string, copy: Getter): Getter =>
  (c, asker = c) =>
    c.root.services ? c.root.services.get(name)!.get(asker) : copy(c)

export function provider(c: State, get: Getter): () => unknown {
  const resume = c.root.tracer?.suspend()
  return () => {
    // Providers work until disposal ends, so a disposer can still reach what its service uses.
    if (c.disposed || c.root.disposed) live(c)
    return resume ? resume(() => get(c)) : get(c)
  }
}
