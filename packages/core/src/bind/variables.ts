import type { ExportRef, Input, InputType, Variable } from '../model/model.ts'
import type { Constants } from '../model/values.ts'
import type { Name } from '../parse/ast.ts'
import type { Conversion } from '../runtime/variables.ts'
import type { Declaration } from '../signatures/declarations.ts'
import { textOf } from '../source/source.ts'

type Parts = InputType['parts']

/** Where no framework says otherwise, any of theirs marks a variable as public. */
export const PUBLIC_PREFIXES = ['VITE_', 'NEXT_PUBLIC_', 'PUBLIC_']

/** What takes any text comes last, so that `number | string` can give a number. */
const rankOf = (kind: Conversion[number]): number =>
  typeof kind === 'object'
    ? 'is' in kind
      ? 0
      : 5
    : { number: 1, boolean: 2, url: 3, json: 4, string: 6 }[kind]

/** Reads from an input's type how its variable's text is to be converted. */
export class Variables {
  #declarationOf: (ref: ExportRef) => Declaration
  #publicPrefixes: readonly string[] | undefined

  /** `publicPrefixes` is set for a browser build. */
  constructor(declarationOf: (ref: ExportRef) => Declaration, publicPrefixes: readonly string[] | undefined) {
    this.#declarationOf = declarationOf
    this.#publicPrefixes = publicPrefixes
  }

  describe(span: Name, { type, fallback }: Input, constants: Constants): Variable {
    const name = span.text
    if (type) {
      const optional = membersOf(type.parts).some((member) => isGlobal(member, 'undefined'))
      return {
        name,
        span,
        optional,
        conversion: this.conversionOf(type.parts),
        expected: type.parts
          .map((part) =>
            typeof part === 'string' ? part.replace(/^"([^"'\\]*)"$/, "'$1'") : textOf(part.span),
          )
          .join(''),
      }
    }
    // With no type, a scalar default gives one.
    const value = fallback && constants.resolve(fallback)
    const kind = value?.kind === 'literal' ? typeof value.value : undefined
    const expected = kind === 'number' || kind === 'boolean' ? kind : 'string'
    return { name, span, optional: false, conversion: [expected], expected }
  }

  /** Why a browser may not have this input, if it may not. */
  whyHidden({ variable }: Input): string | undefined {
    const prefixes = this.#publicPrefixes
    if (!variable || !prefixes || prefixes.some((prefix) => variable.name.startsWith(prefix)))
      return undefined
    return `comes from ${variable.name}, which only a server may read: a browser's variables start with ${prefixes.join(' or ')}`
  }

  conversionOf(parts: Parts): Conversion {
    const kinds = membersOf(parts).flatMap((member) => this.#kindsOf(member))
    return [...new Map(kinds.map((kind) => [JSON.stringify(kind), kind])).values()].sort(
      (a, b) => rankOf(a) - rankOf(b),
    )
  }

  #kindsOf(member: Parts): Conversion {
    const [first, second] = member
    if (first === 'readonly ') return this.#kindsOf(member.slice(1))
    const isList =
      typeof first === 'object' && !first.module && /^(?:Readonly)?Array$/.test(first.name) && second === '<'
    const element = member.at(-1) === '[]' ? member.slice(0, -1) : isList ? member.slice(2, -1) : undefined
    if (element && !membersOf(member, ' & ')[1] && !member.includes(' => ')) {
      const list = this.conversionOf(element)
      return list.some((kind) => kind === 'json' || rankOf(kind) === 5) ? ['json'] : [{ list }]
    }
    if (first === '(' && member.at(-1) === ')' && !member.includes(' => '))
      return this.conversionOf(member.slice(1, -1))
    if (member.length > 1 || first === undefined) return ['json']
    if (typeof first === 'string') return [{ is: JSON.parse(first.replace(/^(-?)0+(?=\d)/, '$1')) }]
    if (first.module) return (this.#declarationOf(first).union as Conversion | undefined) ?? ['json']
    const { name } = first
    if (name === 'true' || name === 'false' || name === 'null') return [{ is: JSON.parse(name) }]
    if (name === 'string' || name === 'number' || name === 'boolean') return [name]
    return name === 'undefined' ? [] : [name === 'URL' ? 'url' : 'json']
  }
}

const isGlobal = ([first, second]: Parts, name: string): boolean =>
  typeof first === 'object' && second === undefined && !first.module && first.name === name

/** Splits a type at the operators that stand outside any bracket. */
function membersOf(parts: Parts, operator = ' | '): Parts[] {
  const members: Parts[] = [[]]
  let depth = 0
  for (const part of parts) {
    if (part === '(' || part === '[' || part === '{' || part === '<') depth++
    else if (part === ')' || part === ']' || part === '}' || part === '>') depth--
    if (part === operator && !depth) members.push([])
    else members.at(-1)!.push(part)
  }
  return members
}
