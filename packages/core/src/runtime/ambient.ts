import { isSupplied, type Supplied } from './inputs.ts'
import { homeOf, isWithin } from './nesting.ts'
import type { Getter, State } from './state.ts'

/** What we use of `AsyncLocalStorage`. Generated code imports that, so no other bundle needs it. */
export interface Storage {
  getStore(): State | undefined
  run<A extends unknown[], T>(scope: State | undefined, work: (...args: A) => T, ...args: A): T
}

/** A root that knows which call of a scope function is running. */
export interface Ambient extends Supplied {
  current?: Storage
  /** Of a scope: whether it is that of a call. */
  isCall?: true
}

export function currentScope(root: Ambient): State | undefined {
  const scope = root.current?.getStore()
  return scope?.disposed ? undefined : scope
}

/** The state of which to ask an ambient service. */
export function ambient(c: Ambient, name: string): State {
  const scope = c === c.root ? currentScope(c) : c
  if (scope) return scope
  // A test that has put a fake in its place needs no call.
  if (c.overrides?.has(name) || isSupplied(c, name)) return c
  const cause = c.current?.getStore()
    ? 'the call that this code belongs to has ended'
    : 'no call of a scope function is running'
  throw new Error(`@${name} is ambient, and ${cause}`)
}

/** The same for a provider, where scopes nest: one that a scope holds gives what a call within that scope has. */
export function ambientWithin(c: Ambient, name: string): State {
  const scope = currentScope(c.root)
  return isWithin(scope, c) ? scope! : ambient(c, name)
}

/** Builds a singleton, so that neither it nor a timer that it starts keeps the call that needed it first. */
export const outside = <T>(root: Ambient, build: () => T): T =>
  root.current ? root.current.run(undefined, build) : build()

/** The same for a service that lives in a scope around the running call: it belongs to that scope's call, if any. */
export function atHome(c: Ambient, inputs: string[], build: Getter): unknown {
  const home = homeOf(c, inputs)
  const { current } = c.root
  if (!isWithin(current?.getStore()?.parent, home)) return build(home)
  let call: Ambient | undefined = home
  while (call && !call.isCall) call = call.parent
  return current!.run(call, build, home)
}

/** An async build runs when its last need is ready, which may happen in another call. This takes it back to its own. */
export function within<A extends unknown[], T>(
  { root }: Ambient,
  build: (...args: A) => T,
): (...args: A) => T {
  const scope = root.current?.getStore()
  return (...args) => (root.current ? root.current.run(scope, build, ...args) : build(...args))
}
