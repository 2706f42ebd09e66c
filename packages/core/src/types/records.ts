// What is known of a type, in the same form whether syntax or TypeScript has read it.
import type { Parameter as Setting, Service } from '../model/model.ts'
import { type Ancestor, areSame, type Identity } from '../signatures/ancestors.ts'
import type { Location, Parameter } from '../signatures/declarations.ts'
import type { Type } from './typescript.ts'

export type Emptiness = Pick<Parameter, 'optional' | 'mustPass' | 'nullable'>

/** Something that takes a value: a parameter, a key of an object, a property, or the element of a list. */
export interface Slot extends Emptiness, Pick<Parameter, 'name' | 'rest' | 'typeText' | 'pattern'> {
  at?: Location | undefined
  /** How a reader gets to its type. Nothing else looks into this. */
  source: {
    /** The service that it belongs to. */
    owner: Service
    written?: Parameter | undefined
    /** Its syntax lets it take anything, but a variable that holds the function may give it a type. */
    isOpen?: boolean | undefined
    address?: Address | undefined
  }
}

/** Says whether the arguments that are written settle a callee's type parameters. */
export type IsInferred = (slots: Slot[]) => boolean

export type Callee = { method: string } | { isInferred: IsInferred }

export type Address =
  | { kind: 'argument'; callee: Callee; overload: number; overloads: number; position: number }
  | { kind: 'property'; name: string }
  | { kind: 'key'; name: string; of: Slot }
  | { kind: 'element'; of: Slot }
  | { kind: 'type'; type: Type }

export interface Callable {
  slots: Slot[]
  /** In plain JavaScript nothing says whether a trailing parameter is needed. */
  typed: boolean
}

/** How a value could be put together for a type. */
export type Shape =
  | { kind: 'list' | 'promise' | 'provider'; element: Slot }
  /** An object type with no methods. */
  | { kind: 'record'; keys: Map<string, Slot>; isAnonymous: boolean }
  | { kind: 'anonymous' }
  /** A class, an interface with methods, a scalar: only a value that is one will do. */
  | { kind: 'whole' }

/** The declarations that a slot asks for: one, or those of a union's members. */
export interface Wanted {
  identities: Identity[]
  /** A service that has none of them is not of the type. */
  isComplete: boolean
  /** None of them can lie behind a class of the platform. */
  isProjects?: boolean | undefined
}

/** What a service is by its declarations. */
export interface Lineage {
  /** The declaration of its very type. */
  own: object | undefined
  ancestors: ReadonlyMap<object, Ancestor>
  /** Whether those are all, or all but what lies behind a class of the platform. */
  reach: 'all' | 'project' | 'some'
}

/** `open` has the declaration, with type arguments that are yet to be compared. */
export type Relation = 'none' | 'open' | 'exact'

/** For a related service. One that is `alike` has type arguments with only their shape in common with the wanted ones. */
export type Fit = 'fits' | 'alike' | 'unfit' | 'unchecked'

/** The arguments of one call that have had a say in its type parameters, in order. */
export type Settled = { slot: Slot; service: Service }[]

export interface Member {
  name: string
  isMethod: boolean
}

/** Each answer is `undefined` where this reader cannot be sure of it. */
export interface TypeReader {
  wantedBy(slot: Slot): Wanted | undefined
  lineageOf(service: Service): Lineage | undefined
  fitOf(service: Service, slot: Slot, settled: Settled): Fit | undefined
  shapeOf(slot: Slot): Shape | undefined
  keysOf(slot: Slot): Map<string, Slot> | undefined
  /** With the `null` and `undefined` that an alias holds. */
  emptinessOf(slot: Slot): Emptiness | undefined
  requiredBy(slot: Slot): Member[] | undefined
  isContainer(slot: Slot): boolean | undefined
  isBuiltIn(slot: Slot): boolean | undefined
  isResolved(slot: Slot): boolean | undefined
  hasTypeParameter(slot: Slot): boolean | undefined
  /** With `strictly`, a service that has no type is not. */
  isAssignable(service: Service, slot: Slot, strictly: boolean): boolean | undefined
  isLookAlike(service: Service, slot: Slot): boolean | undefined
  takes(slot: Slot, setting: Setting): boolean | undefined
  callablesOf(service: Service, callee: Callee): Callable[] | undefined
  propertyOf(service: Service, name: string): Slot | undefined
  /** Whether its type depends on its arguments. */
  isGeneric(service: Service): boolean | undefined
  has(service: Service, name: string): boolean | undefined
  membersOf(service: Service): Member[] | undefined
  /** What the nth rule tests for. */
  subjectOf(rule: number): (Wanted & { isClass: boolean }) | undefined
  textOf(service: Service): string | undefined
}

export const isSurely = ({ isComplete, isProjects }: Wanted, { reach }: Lineage): boolean =>
  isComplete && (reach === 'all' || (reach === 'project' && isProjects === true))

/** `undefined` if the records do not say. */
export function relationOf(wanted: Wanted, lineage: Lineage): Relation | undefined {
  let relation: Relation | undefined
  for (const { origin, args } of wanted.identities) {
    const variants = lineage.ancestors.get(origin)?.variants
    if (!variants) continue
    if (!args.length || (!args.includes(undefined) && variants.some((own) => areSame(own, args))))
      return 'exact'
    relation = 'open'
  }
  return relation ?? (isSurely(wanted, lineage) ? 'none' : undefined)
}
