import {
  type Build,
  type Input,
  type InputType,
  namesService,
  type Parameter,
  type ScopeHead,
  type Value,
} from '../model/model.ts'
import type { Constants } from '../model/values.ts'
import { identifierFor, Identifiers, reservedWords } from './identifiers.ts'
import { access, literal, propertyKey, quote } from './text.ts'
import type { ViewWriter } from './writer.ts'

const RESERVED = reservedWords('rest')

/** A view, and the parameters of the container that it shows. */
export interface Viewing {
  out: ViewWriter
  constants: Constants
  parameters: ReadonlyMap<string, Parameter>
  /** How the view spells a parameter's type. */
  parameterType(name: string): string
}

export const union = (types: string[], empty = 'never'): string =>
  (types.length === 1 ? types[0] : [...new Set(types)].join(' | ')) || empty

export const instanceType = (name: string): string => `Instances[${quote(name)}]`

export const typeText = (out: ViewWriter, type: InputType | undefined): string =>
  type?.parts.map((part) => (typeof part === 'string' ? part : out.export(part, true))).join('') ?? ''

export const inputType = (viewing: Viewing, { type, variable, fallback }: Input, untyped: string): string =>
  typeText(viewing.out, type) || variable?.expected || (fallback ? widenedType(viewing, fallback) : untyped)

/** The type of a parameter or metadata value, widened so that another value can be set in its place. */
export function widenedType(viewing: Viewing, value: Value, asTuple = false): string {
  const { out, constants, parameters } = viewing
  switch (value.kind) {
    case 'literal':
      return value.value === null ? 'null' : typeof value.value
    case 'template':
    case 'consumer':
      return 'string'
    case 'class':
      return `typeof ${out.export(value.ref)}`
    case 'parameter': {
      const found = constants.resolve(value)
      if (found && found.kind !== 'list' && found.kind !== 'map') return widenedType(viewing, found)
      const body = parameters.get(value.name)?.body
      if (!body || (!found && value.path.length && !(body.kind === 'input' && body.type))) return 'unknown'
      return viewing.parameterType(value.name) + value.path.map((key) => `[${quote(key)}]`).join('')
    }
    case 'spread':
      return constants.resolve(value.value) ? `${widenedType(viewing, value.value)}[number]` : 'unknown'
    case 'list': {
      const types = value.items.map((item) => widenedType(viewing, item))
      if (asTuple && !value.items.some(({ kind }) => kind === 'spread')) return `[${types.join(', ')}]`
      const element = union(types, 'unknown')
      return /^\w+$/.test(element) ? `${element}[]` : `(${element})[]`
    }
    case 'map': {
      const contents = [...(constants.contents(value) ?? [])]
      const fields = contents.map(([key, item]) => `${quote(key)}: ${widenedType(viewing, item)}`)
      return fields.length ? `{ ${fields.join('; ')} }` : 'Record<string, unknown>'
    }
    default:
      return 'unknown'
  }
}

/** Past this many values, one is given by its widened type. */
const MAX_EXACT = 200

/** The type of just this value, which fits whatever the value written in place would. */
export function exactType(viewing: Viewing, value: Value, budget = { left: MAX_EXACT }): string {
  const { constants } = viewing
  const found = budget.left-- > 0 ? constants.resolve(value) : undefined
  if (found?.kind === 'literal') return literal(found.value)
  const contents = found && constants.contents(found)
  if (!contents || contents.size > budget.left) {
    const type = widenedType(viewing, value)
    return `(unknown extends ${type} ? any : ${type})`
  }
  const entries = [...contents].map(([key, item]) => [quote(key), exactType(viewing, item, budget)])
  return found.kind === 'list'
    ? `[${entries.map(([, type]) => type).join(', ')}]`
    : `{ ${entries.map((entry) => entry.join(': ')).join('; ')} }`
}

/** What stands for the container's own names in an expression that is there to be inferred from. */
export interface Standing {
  service(name: string): string
  /** The type of what a getter gives. */
  gotten(name: string): string
  parameter(value: Extract<Value, { kind: 'parameter' }>): string
  container: string
  /** The type that stands for a string or a number whose text is to be left out. */
  literal?: ((value: Value) => string) | undefined
}

export function inferable(out: ViewWriter, value: Value, standing: Standing): string {
  const each = (item: Value): string => inferable(out, item, standing)
  switch (value.kind) {
    case 'literal':
      return standing.literal && (typeof value.value === 'string' || typeof value.value === 'number')
        ? `given<${standing.literal(value)}>()`
        : literal(value.value)
    case 'template':
    case 'consumer':
      return 'given<string>()'
    case 'list':
      return `[${value.items.map(each).join(', ')}]`
    case 'map':
      return `{ ${value.entries.map(({ key, value: item }) => (key ? `${propertyKey(key.text)}: ` : '') + each(item)).join(', ')} }`
    case 'spread':
      return `...${each(value.value)}`
    case 'parameter':
      return `given<${standing.parameter(value)}>()`
    case 'service':
      return standing.service(value.name)
    case 'provider':
      return `given<() => ${standing.gotten(value.name)}>()`
    case 'promise':
      return `given<Promise<Awaited<${standing.gotten(value.name)}>>>()`
    case 'container':
      return `given<${standing.container}>()`
    case 'class':
      return value.ref.absence ? 'given<any>()' : out.export(value.ref)
    case 'skipped':
      return 'undefined'
  }
}

/** What a definition calls, with its type arguments. */
export const calleeText = (
  out: ViewWriter,
  { target, member, typeArguments }: Build,
  standing: Standing,
): string =>
  inferable(out, target, standing) + (member ? access(member.text) : '') + typeText(out, typeArguments)

/** A definition as an expression. Type arguments that a constructor's arguments leave open become `any`. */
export function builtText(out: ViewWriter, build: Build, args: Value[], standing: Standing): string {
  const { form, target, typeArguments } = build
  // An empty list would be a never[], for which no other could be supplied.
  if (form === 'literal')
    return args[0] ? inferable(out, args[0], standing).replace(/^\[\]$/, 'given<any[]>()') : 'given<any>()'
  const call = form === 'value' ? '' : `(${args.map((arg) => inferable(out, arg, standing)).join(', ')})`
  const made = `${form === 'new' ? 'new ' : ''}${calleeText(out, build, standing)}${call}`
  const isOpen = form === 'new' && !typeArguments && target.kind === 'class' && !target.ref.absence
  const text = isOpen ? `${made} satisfies typeof ${out.export(target.ref)}.prototype` : made
  return build.awaited ? `awaited(${text})` : text
}

/** It fits every `Handle` of a declaration file. */
const ANY_HANDLE = `Disposal & { readonly '~inputs': any; dispose(): Promise<void> }`

/** The type of a `function` service, given that of its callee. */
export function boundType(
  written: string,
  build: Pick<Build, 'args' | 'constructs' | 'scope'>,
  typeOf: (service: string) => string = () => 'any',
): string {
  // Whether a service is async is not known before the wiring is, so here its getter passes for either.
  const either = (name: string): string => `${typeOf(name)} & Promise<${typeOf(name)}>`
  if (build.scope?.getters) return handleOpenerType(build.scope, ANY_HANDLE, typeOf, either)
  if (build.scope) return scopeFunctionType(`Result<${written}>`, build, typeOf)
  const { args, constructs } = build
  const callee = constructs ? `Constructor<${written}>` : written
  const gaps = gapsOf(args, (index) => `Args<${callee}>[${index}]`)
  return `(${[...gaps, `...rest: Drop<Args<${callee}>, ${args.length}>`].join(', ')}) => Result<${callee}>`
}

/** The parameters that a `function` service has for the arguments which it does not bind. */
export function gapsOf(args: Value[], typeOf: (index: number) => string): string[] {
  const lastRequired = args.findLastIndex((arg) => arg.kind === 'skipped' && !arg.optional)
  return args.flatMap((arg, index) =>
    arg.kind === 'skipped'
      ? `${identifierFor(arg.name ?? `options${index}`, RESERVED)}${index > lastRequired ? '?' : ''}: ${typeOf(index)}`
      : [],
  )
}

function list(typed: [name: string, type: string][]): string {
  const names = new Identifiers(RESERVED)
  return typed.map(([name, type]) => `${names.claim(name)}: ${type}`).join(', ')
}

/** The type of a `new scope`, given that of a handle with no getters. */
export function handleOpenerType(
  { inputs, getters }: ScopeHead,
  handle: string,
  typeOf: (service: string) => string,
  gotten: (service: string) => string,
): string {
  const members = getters!.map(({ key, value }) => `readonly ${quote(key.text)}: ${gotten(value.name)}`)
  return `(${list(inputs.map(({ name }) => [name, typeOf(name)]))}) => ${handle}${members.length ? ` & { ${members.join('; ')} }` : ''}`
}

/** The type of a scope function whose body gives `result`. With a callback, it gives what that does. */
export function scopeFunctionType(
  result: string,
  { scope, args }: Pick<Build, 'args' | 'scope'>,
  typeOf: (service: string) => string,
): string {
  const { inputs, callback, streaming } = scope!
  const typed = (values: Value[]): [string, string][] =>
    values.filter(namesService).map(({ name }) => [name, typeOf(name)])
  const last: [string, string][] = callback ? [[callback.text, `(${list(typed(args))}) => Returned$`]] : []
  const awaited = `Awaited<${callback ? 'Returned$' : result}>`
  return `${callback ? '<Returned$>' : ''}(${list([...typed(inputs), ...last])}) => Promise<${streaming ? `Streamed<${awaited}>` : awaited}>`
}

// What every view may use. It needs nothing newer than TypeScript 5.0.
export const HELPER_TYPES = `
type Instance<C> = 0 extends 1 & C
  ? any
  : C extends { prototype: infer P }
    ? 0 extends 1 & P ? (C extends abstract new (...args: any) => infer I ? I : any) : P
    : never
type Constructor<C> = C extends abstract new (...args: infer P) => infer I ? (...args: P) => I : (...args: any[]) => any
type Args<F> = F extends (...args: infer P) => any ? P : any[]
type Result<F> = 0 extends 1 & F ? any : F extends (...args: any) => infer R ? R : never
type Drop<P, N, Dropped extends 0[] = []> = Dropped['length'] extends N
  ? (P extends unknown[] ? P : any[])
  : P extends [] ? [] : P extends [unknown?, ...infer Others] ? Drop<Others, N, [...Dropped, 0]> : any[]
type Iterating<T> = SymbolConstructor extends { asyncIterator: infer S extends symbol } ? { [K in S]: () => T } : never
type Streamed<T> = T extends { bodyUsed: boolean; clone(): infer R } ? R : T extends { getReader: unknown } | { next: unknown; throw: unknown } ? T : T extends Iterating<infer I> ? I & Iterating<I> : T
type Disposal = SymbolConstructor extends { asyncDispose: infer S extends symbol } ? { [K in S]: () => Promise<void> } : {}
declare function given<T>(): T
declare function awaited<T>(value: T): Awaited<T>
`
