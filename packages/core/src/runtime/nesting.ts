import { isSupplied } from './inputs.ts'
import type { Configured } from './parameters.ts'
import { inScope, type State } from './state.ts'

/** A child keeps only its own inputs, which is how a service finds where it lives. */
export function nest(child: Configured, parent: Configured): void {
  child.parent = parent
  if (parent.parameters) child.parameters = new Map(parent.parameters)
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
