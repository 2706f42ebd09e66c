import type { Declaration, Parameter } from '../../signatures/declarations.ts'
import type { Reader } from '../../signatures/reader.ts'
import { isGlobal, isPlatformClass } from './built-ins.ts'
import { isBlank } from './slots.ts'

/** The name of a primitive, a literal, or an enum. */
export type Atom = string | { is: string | number | boolean } | Declaration

type Kind =
  | { kind: 'anything' }
  | { kind: 'scalar'; atoms: Atom[] }
  /** `isStructural` for `Iterable` and `PromiseLike`, which a class may be without saying so. */
  | { kind: 'list' | 'promise'; element: Parameter; isStructural: boolean }
  | { kind: 'object'; declaration: Declaration }
  | { kind: 'union'; members: Form[] }
  /** Such as `void` and `Record<string, …>`, which have neither a declaration nor keys. */
  | { kind: 'bare' }

/** A type as far as syntax shows all of it, with aliases looked through. */
export type Form = Kind & { nullable?: boolean | undefined; mayBeUndefined?: boolean | undefined }

/** Stops a ring of aliases. */
const MAX_DEPTH = 16

export function formOf(reader: Reader, parameter: Parameter, depth = 0): Form | undefined {
  const form = depth < MAX_DEPTH ? kindOf(reader, parameter, depth) : undefined
  const { nullable, mustPass } = parameter
  return form && (nullable || mustPass)
    ? { ...form, nullable: nullable || form.nullable, mayBeUndefined: mustPass || form.mayBeUndefined }
    : form
}

function kindOf(reader: Reader, parameter: Parameter, depth: number): Form | undefined {
  const { primitive, spelling, type } = parameter
  if (primitive) return { kind: 'scalar', atoms: [primitive] }
  if (isBlank(parameter)) return { kind: 'anything' }
  switch (spelling?.kind) {
    case 'keyword':
      if (spelling.name === 'bigint') return { kind: 'scalar', atoms: ['bigint'] }
      return !/^(?:null|undefined|void)$/.test(spelling.name)
        ? { kind: 'bare' }
        : { kind: 'bare', nullable: spelling.name === 'null', mayBeUndefined: spelling.name !== 'null' }
    case 'literal':
      return { kind: 'scalar', atoms: [{ is: spelling.is }] }
    case 'list':
      return { kind: 'list', element: spelling.element, isStructural: false }
    case 'union':
      return unionOf(spelling.members.map((member) => formOf(reader, member, depth + 1)))
  }
  if (!type || ('scope' in type && type.isParameter)) return undefined
  const declaration = reader.resolve(type)
  const alias = reader.aliasOf(type) ?? declaration
  if (alias.meaning) return alias.typeParameters ? undefined : formOf(reader, alias.meaning, depth + 1)
  if (declaration.isEnum) return { kind: 'scalar', atoms: [declaration] }
  if (declaration.isShape || isPlatformClass(declaration)) return { kind: 'object', declaration }

  const [argument] = ('scope' in type && type.typeArguments) || []
  if (!argument) return undefined
  const isStructural = isGlobal(declaration, /^(?:Iterable|PromiseLike)$/)
  if (isGlobal(declaration, /^(?:(?:Readonly)?Array|Iterable)$/))
    return { kind: 'list', element: argument, isStructural }
  if (isGlobal(declaration, /^Promise(?:Like)?$/)) return { kind: 'promise', element: argument, isStructural }
  return isGlobal(declaration, /^Record$/) && /^(?:string|number)$/.test(argument.primitive ?? '')
    ? { kind: 'bare' }
    : undefined
}

export function unionOf(members: (Form | undefined)[]): Form | undefined {
  if (!members.every((member) => member !== undefined) || members.some(({ kind }) => kind === 'anything'))
    return undefined
  const emptiness = {
    nullable: members.some(({ nullable }) => nullable),
    mayBeUndefined: members.some(({ mayBeUndefined }) => mayBeUndefined),
  }
  return members.every((member) => member.kind === 'scalar')
    ? { kind: 'scalar', atoms: members.flatMap(({ atoms }) => atoms), ...emptiness }
    : { kind: 'union', members, ...emptiness }
}

/** A method as against a property that holds a function, which is listed as both. */
export const methodsOf = ({ methods, properties }: Declaration): string[] =>
  [...methods.keys()].filter((name) => !properties.has(name))

/** The keys of an object type, if syntax shows them: none is generic, a method, or declared twice. */
export function plainKeysOf(reader: Reader, declaration: Declaration): Map<string, Parameter> | undefined {
  const ancestors = reader.ancestors(declaration)
  const keys = reader.properties(declaration)
  const isPlain =
    ancestors.every(
      (each) => each.isShape && !each.isPartial && !each.typeParameters && !methodsOf(each).length,
    ) && keys.size === ancestors.reduce((sum, { properties }) => sum + properties.size, 0)
  return isPlain ? keys : undefined
}

/** The public members that a value of the type must have, as far as syntax shows them. */
export function requiredOf(reader: Reader, declaration: Declaration): Map<string, boolean> {
  const required = new Map<string, boolean>()
  const optional = new Set<string>()
  for (const each of reader.ancestors(declaration)) {
    for (const name of each.optional ?? []) optional.add(name)
    for (const [name, property] of each.properties)
      if (property.optional) optional.add(name)
      else if (!optional.has(name)) required.set(name, false)
    for (const name of each.methods.keys()) if (!optional.has(name)) required.set(name, true)
  }
  return required
}
