import { createRoot, live, type State } from './state.ts'

/** A state with the parameters that were set at run time. */
export interface Configured extends State {
  parameters?: Map<string, unknown> | undefined
  /** Counts the calls of `setParameter`. */
  revision?: number
  /** Parameters made from other parameters, and the root's revision when they were. */
  derived?: Map<string, unknown> | undefined
  derivedAt?: number | undefined
}

/** The map in which `name` was set at run time, if it was. */
export const setIn = (c: Configured, name: string): Map<string, unknown> | undefined =>
  c.parameters?.has(name) ? c.parameters : c.root.parameters?.has(name) ? c.root.parameters : undefined

export function parameter(c: Configured, name: string, value: unknown): unknown {
  const set = setIn(c, name)
  return set ? set.get(name) : value
}

/** Marks the error of an input that has no value, which `allParameters` passes over. */
export const missing = (message: string, name: string): Error =>
  Object.assign(new Error(message), { missingInput: name })

export function inputParameter(c: Configured, name: string): unknown {
  const set = setIn(c, name)
  if (set) return set.get(name)
  throw missing(`the input :${name} is missing: pass it to createContainer() or setParameter()`, name)
}

function once(cache: Map<string, unknown>, name: string, make: () => unknown): unknown {
  if (!cache.has(name)) cache.set(name, make())
  return cache.get(name)
}

export const collection = (c: Configured, name: string, make: () => unknown): unknown =>
  once(setIn(c, name) ?? (c.root.collections ??= new Map()), name, make)

/** A scope that has set no parameter shares the root's. What it has made is dropped when either sets one. */
function derivedIn(c: Configured): Map<string, unknown> {
  const keeper = c.parameters ? c : c.root
  if (keeper.derivedAt !== c.root.revision) keeper.derived = undefined
  keeper.derivedAt = c.root.revision
  return (keeper.derived ??= new Map())
}

export const derived = (c: Configured, name: string, make: () => unknown): unknown =>
  once(setIn(c, name) ?? derivedIn(c), name, make)

/** The parameter if it has been set or made, and otherwise a copy that has just the path which is wanted. */
export function pruned(c: Configured, name: string, make: () => unknown): unknown {
  const cache = setIn(c, name) ?? (c.root.collections?.has(name) ? c.root.collections : derivedIn(c))
  return cache.has(name) ? cache.get(name) : make()
}

export function setParameter(c: Configured, name: string, value: unknown): void {
  ;(live(c).parameters ??= new Map()).set(name, value)
  c.revision = (c.revision ?? 0) + 1
  c.derived = undefined
}

export interface ContainerOptions {
  parameters?: Record<string, unknown> | undefined
  services?: Record<string, unknown> | undefined
  env?: object | undefined
}

/** `createContainer`, for a caller whose `services` are known to be inputs. */
export function configuredRoot(size: number, options?: ContainerOptions): State {
  const root: Configured = createRoot(size)
  if (!options) return root
  const { services, parameters, env } = options
  if (services) root.inputs = { ...services }
  if (parameters)
    root.parameters = new Map(Object.entries(parameters).filter((entry) => entry[1] !== undefined))
  if (env) root.env = env
  return root
}
