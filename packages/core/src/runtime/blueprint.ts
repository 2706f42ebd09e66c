import type { Supplied } from './inputs.ts'
import type { Getter, Cell, State } from './state.ts'

/** What it takes to build a service by its name. */
export interface Recipe {
  /** The compiled function, once calls of it are routed through `resolve`. */
  original?: Getter
  cell?: Cell
  lifetime?: 'scoped' | 'transient'
  /** Its compiled function gives a task. */
  async?: true
  /** Whether one of its own steps is awaited, so that it can take part in a deadlock. */
  awaits?: true
  input?: true
  /** Where scopes nest: the one in which it lives, given the one that asks. */
  home?: (c: State) => State
  /** Development: the services and parameters that it reads, as `@name` and `:name`. */
  needs?: string[]
}

/** What the whole container knows of a service or parameter. Every import in it is read lazily. */
export interface Entry extends Recipe {
  /** Gives what a user gets. */
  get: Getter
  /** Production: replaces the compiled function with a wrapper, for every caller in the bundle. */
  patch?: (wrap: (original: Getter) => Getter) => void
  getter?: string
  /** It holds `@container`, directly or not, and so do others. */
  holdsContainer?: true
  /** Wrapped by a decorator, and reachable only through it. */
  hidden?: true
  /** The name of the service that it stands for. */
  alias?: string | ((c: State) => string)
  type?: () => unknown
  metadata?: [key: string, entries: (c: State) => unknown[]][]
  /** A parameter that has a value only if the environment gives one. */
  required?: true
}

export interface Table {
  /** Stands for the container file; see `Passed`. */
  owner: object
  size: number
  services: [string, Entry][]
  parameters: [string, Entry][]
  /** Why `@name` or `:name` is not in this build, if it is in another. */
  whyNot?: (node: string) => string | undefined
}

/** One compiled container file, shared by all containers made from it. */
export interface Blueprint {
  owner?: object
  size: number
  services: Map<string, Entry>
  parameters: Map<string, Entry>
  whyNot?: Table['whyNot']
  /** These two come with the whole container. */
  Container?: new (c: State) => object
  load?: (table: Table) => void
  development?: {
    /** The latest version of each part that has been loaded, by `@name` and `:name`. */
    recipes: Map<string, Recipe>
    rankOf(cell: string): number | undefined
    /** Runs before each lookup, to start tracing and to catch up with hot updates. */
    prepare(c: State): void
  }
}

export const emptyBlueprint = (): Blueprint => ({ size: 0, services: new Map(), parameters: new Map() })

export const containerOf = (blueprint: Blueprint, c: Supplied): object =>
  (c.container ??= new blueprint.Container!(c))
