import { live, STATE, type State } from './state.ts'

/**
 * What a program holds in place of a state: a container, a scope or a handle. `owner` stands for one container
 * file. What another file has made gives no state, as its cells mean other services.
 */
export interface Passed {
  [STATE](owner: object): State | undefined
}

/** The state behind `value`, if it has one. */
export const stateIn = (value: unknown, owner: object): State | undefined =>
  (value as Partial<Passed> | null | undefined)?.[STATE]?.(owner)

/** The state of which a named getter asks, given its argument. */
export const askedBy = (value: unknown, owner: object, root: State): State =>
  live(stateIn(value, owner) ?? root)

/** Lets rewritten code give a bare state to a getter of the same file. */
export const passable = (c: State): Passed => ({ [STATE]: () => c })
