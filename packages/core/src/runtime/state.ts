/**
 * Where an instance is kept. A singleton's cell is a number: an index in the root, which is an array. Any other
 * is a key of the state's `cells`, so a scope has only those that it uses. The compiler names them `$` with an index,
 * and in development `@name`, which stays put while the file is edited.
 */
export type Cell = number | string

export type Cells = Record<Cell, unknown>

/** What the compiler writes for a service or a parameter. A singleton's gets the root, then who is asking. */
export type Getter = (c: State, asker?: State) => unknown

/** A `~` line: the method's name, then its arguments. */
export type Disposer = [method: PropertyKey, ...args: unknown[]]

/** How the instance in a cell is to be disposed. */
export interface Claim {
  cell: Cell
  instance: unknown
  /** Without steps, the instance's own dispose method is used, if it has one by then. */
  steps: Disposer[] | undefined
}

/** All that the lower layers know of the tracer, which a root has only in development or once it is rewired. */
export interface Watcher {
  /** Returns a function that runs later work, after an await or in a provider, as part of the present build. */
  suspend(): <T>(work: () => T) => T
  /** Dependents first. */
  order(all: Claim[]): Claim[]
  /** Old instances that are still closing after a hot update. */
  retiring: Promise<void> | undefined
  /** What their successors wait for, so that a port or a lock is free again. */
  vacating: Promise<void> | undefined
  /** Development: catches up with hot updates, and counts them. */
  edition?: () => number
  /** Development: whether an update has removed a service, which a part that is yet to run again may still name. */
  isGone?: (name: string) => boolean
}

/**
 * One container or scope; rewritten importers and the whole container meet here. A layer that keeps something on
 * it declares that in an interface of its own, which extends this one.
 */
export interface State {
  root: this
  /** The scope that opened this one. */
  parent?: this
  cells?: Cells
  inputs?: Record<string, unknown> | undefined
  /** Set when disposal starts. It throws, so the message costs bytes only in bundles that dispose. */
  closed?: (() => never) | undefined
  /** Whether a scope may have built anything since its disposal last looked. */
  isUsedWhileClosing?: boolean
  disposed?: boolean
  tracer?: Watcher
  env?: object
  /** Lists, maps and converted variables, made once per container. */
  collections?: Map<string, unknown>
}

/** The key of the method by which a container or a handle gives its state. Copies of the runtime share it. */
export const STATE: unique symbol = /* @__PURE__ */ Symbol.for('ctn.state')

/** The object that has `cell` as a key. */
export const shelf = (c: State, cell: Cell): Cells =>
  typeof cell === 'number' ? (c as unknown as Cells) : (c.cells ??= {})

export function createRoot(size: number): State {
  const root = Array(size) as unknown as State
  return (root.root = root)
}

/** The root that every copy of a bundle in this process shares, for frameworks that load several. */
export const sharedRoot = (key: string, size: number): State =>
  ((globalThis as Record<symbol, State | undefined>)[Symbol.for(`ctn ${key}`)] ??= createRoot(size))

/** Every way into a container passes here. */
export function live<S extends State>(c: S): S {
  c.root.closed?.()
  c.closed?.()
  return c
}

/** For work that was begun earlier, which may go on until disposal has ended. */
export function usable(c: State): State {
  if (c.closed) c.isUsedWhileClosing = true
  return c.disposed || c.root.disposed ? live(c) : c
}

/** It takes `inputs` as they are. The fields that every scope comes to need are there at once, so all have one shape. */
export const scopeOf = (root: State, inputs: State['inputs']): State =>
  ({ root, inputs, cells: {}, closed: undefined, pending: 0, disposed: false }) as State

export const createScope = (parent: State, inputs?: Record<string, unknown>): State =>
  scopeOf(live(parent).root, inputs && { ...inputs })

export function inScope(c: State, name: string): Cells {
  if (c === c.root)
    throw new Error(`@${name} is scoped, so it needs a scope: call createScope() and ask that`)
  return c.cells!
}

export function provider(c: State, get: Getter): () => unknown {
  const resume = c.root.tracer?.suspend()
  return () => (resume ? resume(() => get(usable(c))) : get(usable(c)))
}

/** The value has no arm in a `match`. It may be a secret, so the message leaves it out. */
export function unmatched(service: string, subject: string, expected: string): never {
  throw new Error(`@${service} has no arm for the value of :${subject}; it takes ${expected}`)
}
