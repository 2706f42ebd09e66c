// The bindings of the containers that a program makes, in terms that both libraries share.
import type { Place } from '../places.ts'
import type { Library } from './sources.ts'
import { type Class, type Doubt, is, isUnknown, type Moment, type Request, type Value } from './values.ts'

export type Lifetime = 'singleton' | 'scoped' | 'transient'

export type Target =
  | { kind: 'class'; type: Value }
  | { kind: 'constant'; value: Value }
  | { kind: 'token'; request: Request }
  /** `make` follows the function that gives the value. With `isFactory` that value is itself a function, to be called. */
  | { kind: 'dynamic'; make(): Value; isFactory?: boolean }
  | { kind: 'provider'; request: Request }
  | { kind: 'unknown'; what: string; remedy: string }

export interface Binding extends Moment {
  token: Value
  target: Target
  lifetime: Lifetime
  /** The binding states it, so its class has no say. */
  hasLifetime?: boolean
  /** When it was taken away again. */
  until?: number
  /** It is from a decorator, or from asking for a class that is not bound. */
  isImplicit?: boolean
  /** `undefined` where that cannot be told. */
  accepts?(request: Request): boolean | undefined
  /** What tells it from the other bindings of its token. */
  qualifier?: string
  /** What it does besides, and a container file cannot be told. */
  extras: { at: Place; what: string; remedy: string }[]
}

export interface Registry {
  library: Library
  born: Moment
  parent?: Registry | undefined
  bindings: Binding[]
  defaultLifetime: Lifetime
  /** Whether a class that is not bound is constructed. */
  constructs: boolean
  /** The doubt that the whole of it is under, which says nothing about a binding. */
  doubt: Doubt | undefined
}

export const chainOf = (registry: Registry | undefined): Registry[] =>
  registry ? [registry, ...chainOf(registry.parent)] : []

/** The bindings of a token at some time: those of the nearest container that has any. */
export function bindingsOf(registry: Registry, token: Value, time = Infinity): Binding[] {
  const isThere = (binding: Binding): boolean =>
    binding.token === token && binding.time < time && time <= (binding.until ?? Infinity)
  for (const { bindings } of chainOf(registry)) if (bindings.some(isThere)) return bindings.filter(isThere)
  return []
}

/** What a decorator of the library says. */
export interface Mark {
  name: string
  args: Value[]
  /** For one on a class. */
  apply?(type: Class): void
}

export const markOf = (value: Value): Mark | undefined =>
  is(value, 'native') && value.name === 'decorator' ? (value.data as Mark) : undefined

/** A token that is not known may be any other. One that a package exports is known by that. */
export const isUnknownToken = (token: Value): boolean =>
  token === undefined ||
  (isUnknown(token) && !(token.origins.length === 1 && token.origins[0]!.kind === 'export'))
