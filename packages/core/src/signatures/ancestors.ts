/** A declaration with its type arguments. An argument that cannot be told is `undefined`. */
export interface Identity<Origin = object, Argument = unknown> {
  origin: Origin
  args: readonly (Argument | undefined)[]
}

export interface Parent<Origin, Argument> extends Identity<Origin, Argument> {
  /** It is extended, and not only implemented. */
  isBase: boolean
}

export interface Ancestor<Argument = unknown> {
  /** Several, where a class implements both `Handler<A>` and `Handler<B>`. */
  variants: (readonly (Argument | undefined)[])[]
  /** Reached through base classes alone. */
  isBase: boolean
}

/** Stops a type that extends itself with ever longer arguments. */
const MAX_VARIANTS = 256

export const areSame = (one: readonly unknown[], other: readonly unknown[]): boolean =>
  one.length === other.length && one.every((arg, index) => arg === other[index])

/** All that a value is, nearest first: its own types, their bases, and whatever any of them implements. */
export function ancestorsOf<Origin, Argument>(
  own: Identity<Origin, Argument>[],
  parentsOf: (identity: Identity<Origin, Argument>) => Parent<Origin, Argument>[],
): Map<Origin, Ancestor<Argument>> {
  const all = new Map<Origin, Ancestor<Argument>>()
  const queue = own.map(({ origin, args }) => ({ origin, args, isBase: true }))
  for (const next of queue) {
    let known = all.get(next.origin)
    if (!known) all.set(next.origin, (known = { variants: [], isBase: false }))
    const { variants } = known
    const isNew = variants.length < MAX_VARIANTS && !variants.some((each) => areSame(each, next.args))
    if (!isNew && (known.isBase || !next.isBase)) continue
    if (isNew) variants.push(next.args)
    known.isBase ||= next.isBase
    for (const { origin, args, isBase } of parentsOf(next))
      queue.push({ origin, args, isBase: isBase && next.isBase })
  }
  return all
}
