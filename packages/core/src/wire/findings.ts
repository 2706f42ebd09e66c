import type { Service, Value } from '../model/model.ts'
import { camelCase } from '../names.ts'
import type { Span } from '../source/source.ts'
import type { Settled } from '../types/nominal.ts'
import type { Slot } from '../types/slot.ts'

/** Whose slot is being filled. */
export interface Request {
  owner: Service
  /** What `@inner` stands for, in a decorator. */
  inner: string | undefined
  /** The namespaces that the line stands in, as `Context` has them. */
  prefixes: string[]
  settled: Settled
  span: Span
}

export type Step = 1 | 2 | 3 | 4 | 5

export interface Filled {
  kind: 'filled'
  step: Step
  value: Value
  how: string
  /** The service that step 1 chose. */
  service?: Service
  isUnchecked?: boolean | undefined
  /** One of the callee's is in the slot's type. */
  hasTypeParameter?: boolean | undefined
  /** It has only its shape in common with what the slot seems to mean. */
  isLookAlike?: boolean | undefined
  /** The slot's name decided. */
  isByName?: boolean
  /** What has the slot's name and would fit too. */
  rival?: Value | undefined
  /** The optional keys that an object is made without, though a later step has something for them. */
  skipped?: { key: Slot; found: Filled | Ambiguous }[]
}

export interface Ambiguous {
  kind: 'ambiguous'
  step: Step
  candidates: Service[]
  /** How the second step would hand one over. */
  wrapper?: 'promise' | 'provider'
}

/** What came close: a service or parameter, or a key of an object, with why it is out. */
export interface Miss {
  text: string
  /** Set for a service that is out for its type arguments, which its name does not mend. */
  unfit?: Service
  span?: Span | undefined
}

export type Finding = Filled | Ambiguous | { kind: 'none'; misses: Miss[] }

/** The name that a slot asks for: `_apiKey` and `api_key` ask for the same as `apiKey`. */
export const keyOf = ({ name }: Slot): string => camelCase(name ?? '')

/** What a slot that may not be left out gets when nothing fits, if its type allows for that. */
export function emptyValue({ name, optional, mustPass, nullable }: Slot, span: Span): Value | undefined {
  if (mustPass) return { kind: 'skipped', name, optional, span }
  return nullable && !optional ? { kind: 'literal', value: null, span } : undefined
}
