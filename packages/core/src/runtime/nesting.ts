import { isSupplied } from './inputs.ts'
import type { Configured } from './parameters.ts'
import { inScope, scopeOf, type State } from './state.ts'

/** A scope that `holder` opens. It keeps only its own inputs, which is how a service finds where it lives. */
export function scopeIn(holder: Configured, inputs: State['inputs']): State {
  const scope: Configured = scopeOf(holder.root, inputs)
  if (holder === holder.root) return scope
  scope.parent = holder
  if (holder.parameters) scope.parameters = new Map(holder.parameters)
  return scope
}

/** The outermost scope that has the same values for `inputs` as `c` has. */
export function homeOf(c: State, inputs: string[]): State {
  for (; c.parent; c = c.parent) for (const name of inputs) if (isSupplied(c, name)) return c
  return c
}

/** A scoped input, in a container whose scopes may each have other inputs. */
export function scopedInput(c: State, name: string): unknown {
  for (let at: State | undefined = c; at; at = at.parent) if (isSupplied(at, name)) return at.inputs![name]
  if (isSupplied(c.root, name)) return c.root.inputs![name]
  inScope(c, name)
  throw new Error(`the input @${name} is missing: this scope was opened without it`)
}

/** Whether `c` is `outer`, or lies within it. */
export const isWithin = (c: State | undefined, outer: State): boolean =>
  c !== undefined && (c === outer || isWithin(c.parent, outer))
