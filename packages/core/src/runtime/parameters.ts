import { createRoot, live, type State } from './state.ts'

/** The map in which `name` was set at run time, if it was. */
export const setIn = (c: State, name: string): Map<string, unknown> | undefined =>
  c.parameters?.has(name) ? c.parameters : c.root.parameters?.has(name) ? c.root.parameters : undefined

export function parameter(c: State, name: string, value: unknown): unknown {
  const set = setIn(c, name)
  return set ? set.get(name) : value
}

export function inputParameter(c: State, name: string): unknown {
  const set = setIn(c, name)
  if (set) return set.get(name)
  const error = new Error(`the input :${name} is missing: pass it to createContainer() or setParameter()`)
  throw Object.assign(error, { missingInput: name })
}

function once(cache: Map<string, unknown>, name: string, make: () => unknown): unknown {
  if (!cache.has(name)) cache.set(name, make())
  return cache.get(name)
}

export const collection = (c: State, name: string, make: () => unknown): unknown =>
  once(setIn(c, name) ?? (c.root.collections ??= new Map()), name, make)

export const derived = (c: State, name: string, make: () => unknown): unknown =>
  once(setIn(c, name) ?? ((c.parameters ? c : c.root).derived ??= new Map()), name, make)

export function setParameter(c: State, name: string, value: unknown): void {
  ;(live(c).parameters ??= new Map()).set(name, value)
  c.derived = undefined
}

export interface ContainerOptions {
  parameters?: Record<string, unknown> | undefined
  services?: Record<string, unknown> | undefined
}

/** `createContainer`, for a caller whose `services` are known to be inputs. */
export function configuredRoot(size: number, options?: ContainerOptions): State {
  const root = createRoot(size)
  if (options?.services) root.inputs = { ...options.services }
  if (options?.parameters) root.parameters = new Map(Object.entries(options.parameters))
  return root
}
