// What is known of a script's values without running it.
import type * as oxc from 'oxc-parser'
import type { Place } from '../places.ts'

export type Primitive = string | number | boolean | null | undefined

export type Value = Primitive | Thing

export type Thing = Unique | Class | Closure | Instance | List | Native | Opaque | Got | Variable | Hole

/** A condition that only run time can decide, within those around it. */
export interface Doubt {
  at: Place
  outer: Doubt | undefined
}

/** One call, construction or run of a script, within those that led to it. */
export interface Call {
  at: Place
  script?: string
  outer: Call | undefined
}

/** When something happened. */
export interface Moment {
  at: Place
  time: number
  call: Call | undefined
  doubt: Doubt | undefined
}

/** An export of a script, which has a `file`, or of a package, which has a `specifier`. A global has neither. */
export interface Export {
  kind: 'export'
  file?: string
  specifier?: string
  /** The script that imports a package's. */
  from?: string
  name: string
  path: string[]
}

/** A way to get a value again. */
export type Origin =
  | Export
  | { kind: 'member'; of: Thing; name: string }
  | { kind: 'call'; callee: Value; method?: string; args: Value[]; isNew: boolean; call: Call }

/** A statement that calls a method of a thing, or sets one of its properties. */
export interface Line extends Moment {
  name: string
  args: Value[]
  isProperty: boolean
  isAwaited: boolean
  own: Call
}

export interface Traits {
  born: Moment
  /** The outermost first. */
  origins: Origin[]
  lines: Line[]
  isAwaited?: boolean
  /** Where it may have been changed in a way that is not known. */
  spoiled?: Place
  /** The name of the first variable or key that held it. */
  label?: string | undefined
}

export interface Unique extends Traits {
  kind: 'symbol'
  description: string | undefined
}

export interface Class extends Traits {
  kind: 'class'
  node: oxc.Class
  scope: Scope
  base: Value
  properties: Map<string, Value>
}

export type FunctionNode = oxc.Function | oxc.ArrowFunctionExpression

export interface Closure extends Traits {
  kind: 'function'
  node: FunctionNode
  scope: Scope
  /** The class whose method it is. */
  home?: Class | undefined
}

/** An object, an instance of one of the project's classes, or the exports of a script. */
export interface Instance extends Traits {
  kind: 'object'
  properties: Map<string, Value | (() => Value)>
  type?: Class
  /** Runs its constructor, which waits until something looks inside. */
  construct?: (() => void) | undefined
  /** It may have other properties. */
  isOpen?: boolean
  isModule?: boolean
  /** What a base class from the library has made of it. */
  native?: Native
}

export interface List extends Traits {
  kind: 'list'
  items: Value[]
}

/** A part of the container library, or of the language. */
export interface Native extends Traits {
  kind: 'native'
  name: string
  call?: (args: Value[], at: Place, self?: Instance) => Value
  member?: (name: string, at: Place) => Value
  /** What it stands for, to whoever made it. */
  data?: unknown
}

export interface Opaque extends Traits {
  kind: 'opaque'
  members?: Map<string, Opaque>
}

/** What an injection or a `get` asks for. */
export interface Request {
  at: Place
  token: Value
  isMany?: boolean
  isOptional?: boolean
  /** A name is the tag `named`. */
  tags?: Map<Value, Value>
  /** Named and tagged bindings count too. */
  takesAny?: boolean
  /** A class that is not bound is constructed. */
  constructs?: boolean
  into?: Class
}

/** The result of asking a container. */
export interface Got extends Traits {
  kind: 'got'
  request: Request
}

/** An environment variable. */
export interface Variable extends Traits {
  kind: 'variable'
  name: string
  isNumber?: boolean
  /** It is read with `parseInt`. */
  isTruncated?: boolean
  fallback?: Primitive
}

/** An argument that the caller of a factory will give. */
export interface Hole extends Traits {
  kind: 'hole'
  position: number
}

export interface Cell {
  value: Value | (() => Value)
  doubt: Doubt | undefined
  time: number
}

export interface Scope {
  file: string
  outer: Scope | undefined
  cells: Map<string, Cell>
  /** Set by a function that has a `this` of its own. */
  self?: { value: Value; home: Class | undefined }
}

export const isThing = (value: Value): value is Thing => typeof value === 'object' && value !== null

export const is = <Kind extends Thing['kind']>(
  value: Value,
  kind: Kind,
): value is Extract<Thing, { kind: Kind }> => isThing(value) && value.kind === kind

export const isUnknown = (value: Value): value is Opaque | Got | Variable | Hole =>
  is(value, 'opaque') || is(value, 'got') || is(value, 'variable') || is(value, 'hole')

export const isContainer = (value: Value): boolean => is(value, 'native') && value.name === 'container'

/** `undefined` where only run time can tell. */
export const truthOf = (value: Value): boolean | undefined => (isUnknown(value) ? undefined : Boolean(value))

export const exportOf = (value: Value): Export | undefined =>
  isThing(value) ? value.origins.find((origin) => origin.kind === 'export') : undefined

/** The result of asking a container that a value is, or is a member of. */
export const gotBehind = (value: Value): Got | undefined =>
  is(value, 'got')
    ? value
    : is(value, 'opaque')
      ? value.origins.flatMap((each) => (each.kind === 'member' && gotBehind(each.of)) || [])[0]
      : undefined

/** A class and its base classes, nearest first. */
export function lineageOf(type: Value): Class[] {
  return is(type, 'class') ? [type, ...lineageOf(type.base)] : []
}

export const classNameOf = (type: Class): string => type.node.id?.name ?? type.label ?? 'a class'

/** How a message names a token. */
export function labelOf(token: Value): string {
  if (!isThing(token)) return String(token)
  if (token.kind === 'class') return classNameOf(token)
  const exported = exportOf(token)
  const own = token.kind === 'symbol' ? token.description : undefined
  return own ?? exported?.path.at(-1) ?? token.label ?? exported?.name ?? 'a computed token'
}

export function isWithin<Nested extends { outer: Nested | undefined }>(
  inner: Nested | undefined,
  test: (each: Nested) => boolean,
): boolean {
  return inner !== undefined && (test(inner) || isWithin(inner.outer, test))
}

/** The script whose top level led to a call. */
export const scriptOf = (call: Call | undefined): string | undefined =>
  call && (call.script ?? scriptOf(call.outer))

/** The doubt that something is under now, and was not under `before`. */
export const addedDoubt = (now: Doubt | undefined, before: Doubt | undefined): Doubt | undefined =>
  now && !isWithin(before, (each) => each === now) ? now : undefined
