import type { Service, Value } from '../model/model.ts'
import { camelCase } from '../names.ts'
import { type Span, textOf } from '../source/source.ts'
import type { Emptiness, Settled, Slot } from '../types/records.ts'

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

/** One argument list or property that is being autowired. */
export interface Place extends Request {
  /** How messages name the callee. */
  label: string
  /** The service as it is being written, which gets the history. */
  result: Service
  /** A function service leaves to its caller whatever the first step does not fill. */
  partial: boolean
  isProperty?: boolean
  /** A line names the property, so it is to be filled even if it is optional. */
  isNamed?: boolean
  /** The alias under which each service has been asked for so far. */
  aliases: Map<Service, string>
  /** Whether an argument that is written has a say in type parameters which the slot's type leaves open. */
  isUninferred?(slot: Slot): boolean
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
  /** It has only its shape in common with what the slot seems to mean. */
  isLookAlike?: boolean | undefined
  /** The slot's name decided. */
  isByName?: boolean | undefined
  /** It is a list or a map that was made for slots of that name, and so fills an optional one too. */
  isMade?: boolean
  /** It is an alias of the slot's name. */
  isAlias?: boolean
  /** What else the slot may have meant, and why. */
  rival?: { value: Value; reason: string } | undefined
  /** What has the name of the slot or of one of its keys, and does not fit. */
  passedOver?: Miss[] | undefined
  /** The optional keys that an object is made without, though a later step has something for them. */
  skipped?: { key: Slot; found: Finding }[]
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
  /** Set for what has the slot's name. */
  named?: Value
  /** It shares a key with the slot's type, and so is meant for it. */
  isMeant?: boolean
}

export type Finding = Filled | Ambiguous | { kind: 'none'; misses: Miss[] }

/** The name that a slot asks for: `_apiKey` and `api_key` ask for the same as `apiKey`. */
export const keyOf = ({ name }: Slot): string => camelCase(name ?? '')

/** Whether a finding fills a slot that may be left out. */
export const isFirm = (found: Filled | Ambiguous): boolean =>
  found.step === 1 || ('isMade' in found && found.isMade === true)

export const nameOf = ({ name }: Slot): string => name ?? 'a destructured parameter'

/** What to write so that a slot gets `value`. A found class has no argument list to write it in. */
export function lineFor({ name }: Slot, written: string, { isProperty, owner, label, inner }: Place): string {
  const value = inner === undefined ? written : written.replaceAll(`@${inner}`, '@inner')
  if (isProperty) return `- ${name}: ${value}`
  const args = `(${name ? `${name}: ` : ''}${value}, ...)`
  const found = owner.foundAs
  if (!found || label.includes(' ')) return args
  // The definition takes the place of the found one, so it repeats what `services` has said.
  const head = [found.lifetime, found.lazy && 'lazy', `@${owner.name.replace(/#.*/, '')}: ${label}${args}`]
  const lines = found.members.map(textOf)
  return [...head, ...lines]
    .filter(Boolean)
    .join(' ')
    .replace(/\s*[\r\n]\s*/g, ' ')
}

/** What a slot that may not be left out gets when nothing fits, if its type allows for that. */
export function emptyValue(
  name: Slot['name'],
  { optional, mustPass, nullable }: Emptiness,
  span: Span,
): Value | undefined {
  if (mustPass) return { kind: 'skipped', name, optional, span }
  return nullable && !optional ? { kind: 'literal', value: null, span } : undefined
}
