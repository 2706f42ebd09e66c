import type { Getter, Slot, State } from './state.ts'

/** What the whole container knows of a service or parameter. Every import in it is read lazily. */
export interface Entry {
  get: Getter
  /** Replaces the compiled function with a wrapper, for every caller in the bundle. */
  patch?: (wrap: (original: Getter) => Getter) => void
  /** The compiled function, once it has been wrapped. */
  original?: Getter
  getter?: string
  slot?: Slot
  lifetime?: 'scoped' | 'transient'
  async?: true
  /** Whether one of its own steps is awaited, so that it can take part in a deadlock. */
  awaits?: true
  input?: true
  /** Wrapped by a decorator, and reachable only through it. */
  hidden?: true
  alias?: string
  type?: () => unknown
  metadata?: [key: string, entries: (c: State) => unknown[]][]

  // Development only.
  rank?: number
  hash?: string
  needs?: string[]
  uses?: () => unknown[]
}

export interface Table {
  size: number
  scopeSize: number
  services: [string, Entry][]
  parameters: [string, Entry][]
}

/** One compiled container file, shared by all containers made from it. */
export interface Blueprint {
  size: number
  scopeSize: number
  services: Map<string, Entry>
  parameters: Map<string, Entry>
  Container: new (c: State) => object
  /** Development: runs before each lookup, to start tracing and to catch up with hot updates. */
  prepare?: (c: State) => void
}

export const containerOf = (blueprint: Blueprint, c: State): object =>
  (c.container ??= new blueprint.Container(c))
