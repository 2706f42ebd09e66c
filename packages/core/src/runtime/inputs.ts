import { inScope, live, type State } from './state.ts'
import type { Task } from './task.ts'

export interface Binding {
  kind: 'factory'
  cell: string
  /** Unknown for a provider until it has answered. */
  shared?: boolean | undefined
  make: (container: object) => [service: unknown, shared: boolean]
}

/** A change made at run time. It stands in front of the compiled service of the same name. */
export type Override =
  | { kind: 'value'; value: unknown; task?: Task }
  | { kind: 'alias'; target: string }
  | { kind: 'removed' }
  | Binding

/** A state with what the program has put in place of services, and the object through which it did. */
export interface Supplied extends State {
  overrides?: Map<string, Override> | undefined
  container?: object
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

export function supply(c: Supplied, name: string, value: unknown): void {
  live(c).inputs = { ...c.inputs, [name]: value }
  c.overrides?.delete(name)
}

/** What a scope has been given wins over any change to the states around it. */
export const overrideOf = (c: Supplied, name: string): Override | undefined =>
  c.overrides?.get(name) ??
  (c === c.root || isSupplied(c, name) ? undefined : overrideOf(c.parent ?? c.root, name))
