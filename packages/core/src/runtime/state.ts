import type { Override } from './overrides.ts'
import type { Claim } from './ownership.ts'
import type { Frame, Tracer } from './tracer.ts'

/**
 * Where an instance is kept: an index in a root, and `$` with an index in a scope, which so has only the
 * slots that it uses. Development uses `@name`, which stays put while the file is edited.
 */
export type Slot = number | string

/** What the compiler writes for a service or a parameter. A singleton's gets the root, then who is asking. */
export type Getter = (c: State, asker?: State) => unknown

/**
 * All that one container or scope holds: instances by slot, and whatever else it has come to need.
 * Rewritten importers and the whole container meet here.
 */
export interface State {
  root: State
  inputs?: Record<string, unknown> | undefined
  parameters?: Map<string, unknown>
  /** Counts the calls of `setParameter`. */
  revision?: number
  /** Lists, maps and converted variables, made once per container. */
  collections?: Map<string, unknown>
  /** Parameters made from other parameters, and the root's revision when they were. */
  derived?: Map<string, unknown> | undefined
  derivedAt?: number | undefined
  env?: object
  /** An async service's claim is kept by its task instead. */
  claims?: Map<Slot, Claim>
  /** A root's claims by their instances. */
  claimed?: Map<unknown, Claim>
  /** How many builds are in flight, and how a disposal that waits for them is woken. */
  pending?: number
  onIdle?: () => void
  /** Set when disposal starts. It throws, so the message costs bytes only in bundles that dispose. */
  closed?: (() => never) | undefined
  disposal?: Promise<void>
  /** Whether a scope may have built anything since its disposal last looked. */
  isStirred?: boolean
  disposed?: boolean
  container?: object
  overrides?: Map<string, Override>
  metadata?: Map<string, Map<string, unknown[]>>
  tracer?: Tracer
  building?: Map<string, Frame>
  /** The last hot update that this state has caught up with. */
  generation?: number
}

export const slots = (c: State): Record<Slot, unknown> => c as unknown as Record<Slot, unknown>

export function createRoot(size: number): State {
  const root = Array(size) as unknown as State
  return (root.root = root)
}

/** The root that every copy of a bundle in this process shares, for frameworks that load several. */
export const sharedRoot = (key: string, size: number): State =>
  ((globalThis as Record<symbol, State | undefined>)[Symbol.for(`ctn ${key}`)] ??= createRoot(size))

/** Every way into a container passes here. */
export function live(c: State): State {
  c.root.closed?.()
  c.closed?.()
  return c
}

/** For work that was begun earlier, which may go on until disposal has ended. */
export function usable(c: State): State {
  if (c.closed) c.isStirred = true
  return c.disposed || c.root.disposed ? live(c) : c
}

/** A class, because engines leave room in its instances for the slots that are added later. */
class Scope implements State {
  declare root: State
  declare inputs: State['inputs']
  declare closed: State['closed']
  declare disposed: boolean
  declare pending: number

  constructor(root: State, inputs: State['inputs']) {
    this.root = root
    this.inputs = inputs
    this.closed = undefined
    this.pending = 0
    this.disposed = false
  }
}

export const createScope = (parent: State, inputs?: Record<string, unknown>): State =>
  new Scope(live(parent).root, inputs && { ...inputs })

export function inScope(c: State, name: string): State {
  if (c === c.root)
    throw new Error(`@${name} is scoped, so it needs a scope: call createScope() and ask that`)
  return c
}

export const isSupplied = ({ inputs }: State, name: string): boolean =>
  inputs !== undefined && Object.hasOwn(inputs, name)

export function input(c: State, name: string, scoped?: boolean): unknown {
  if (isSupplied(c, name)) return c.inputs![name]
  if (isSupplied(c.root, name)) return c.root.inputs![name]
  if (scoped) inScope(c, name)
  throw new Error(
    `the input @${name} is missing: pass it to ${scoped ? 'createScope()' : 'createContainer() or set()'}`,
  )
}

export function supply(c: State, name: string, value: unknown): void {
  live(c).inputs = { ...c.inputs, [name]: value }
  c.overrides?.delete(name)
}

export function provider(c: State, get: Getter): () => unknown {
  const resume = c.root.tracer?.suspend()
  return () => (resume ? resume(() => get(usable(c))) : get(usable(c)))
}

/** The value has no arm in a `match`. It may be a secret, so the message leaves it out. */
export function unmatched(service: string, subject: string, expected: string): never {
  throw new Error(`@${service} has no arm for the value of :${subject}; it takes ${expected}`)
}
