import type { Input, InputType, Parameter, Value, Variable } from '../model/model.ts'
import type { Constants } from '../model/values.ts'
import type { Name } from '../parse/ast.ts'
import { BAD, type Conversion, fromDefault } from '../runtime/conversion.ts'
import { declarationOf } from '../signatures/lookup.ts'
import { textOf } from '../source/source.ts'
import type { Tools } from '../tools.ts'
import { conversionLike, typeTextOf, writtenConversion } from './conversions.ts'
import { type Resolved, resolvedConversions } from './resolved-conversions.ts'

/** Where no framework says otherwise, any of theirs marks a variable as public. */
export const PUBLIC_PREFIXES = ['VITE_', 'NEXT_PUBLIC_', 'PUBLIC_', 'EXPO_PUBLIC_', 'NG_APP_']

export const spelt = ({ parts }: InputType): string =>
  parts
    .map((part) => (typeof part === 'string' ? part.replace(/^"([^"'\\]*)"$/, "'$1'") : textOf(part.span)))
    .join('')

/** Says what type each variable has, and which of them a browser may read. */
export class Variables {
  #tools: Tools
  #resolved = new Map<InputType, Resolved>()

  constructor(tools: Tools) {
    this.#tools = tools
  }

  /** Why a browser may not read this variable, if this build is a browser's and it may not. */
  whyHidden(name: string): string | undefined {
    const { conditions, publicPrefixes: prefixes = PUBLIC_PREFIXES } = this.#tools.options
    if (!conditions.get('browser') || prefixes.some((prefix) => name.startsWith(prefix))) return undefined
    return `comes from ${name}, which only a server may read: a browser's variables start with ${prefixes.join(' or ')}`
  }

  /** Settles the types of all variables at once, since TypeScript is asked about those that syntax cannot settle. */
  resolve(types: InputType[]): void {
    const { entry, files, reporter } = this.#tools
    const isThere = ({ parts }: InputType): boolean =>
      parts.every((part) => typeof part === 'string' || !part.absence)
    const open = reporter.failed ? [] : types.filter((type) => isThere(type) && !this.#written(type))
    if (open.length)
      resolvedConversions(open, entry, files).forEach((found, index) =>
        this.#resolved.set(open[index]!, found),
      )
  }

  #written(type: InputType): Conversion | undefined {
    return writtenConversion(
      type,
      (ref) => declarationOf(this.#tools.reader, ref).union as Conversion | undefined,
    )
  }

  /** The values that an input may have, as far as they are known. */
  conversionOf({ type, variable }: Input): Conversion | undefined {
    return variable
      ? [...variable.conversion, ...(variable.optional ? (['unset'] as const) : [])]
      : type && (this.#resolved.get(type)?.conversion ?? this.#written(type))
  }

  /** Gives an input its variable. Without a type of its own it gets its default's. */
  describe(span: Name, input: Input, parameters: ReadonlyMap<string, Parameter>, constants: Constants): void {
    const { fallback } = input
    const inputNamed = (name: string): Input | undefined => {
      const body = parameters.get(name)?.body
      return body?.kind === 'input' ? body : undefined
    }
    const ofInput = (name: string): Conversion | undefined => {
      const body = parameters.get(name)?.body
      const value = body?.kind === 'value' ? body.value : body?.fallback
      const own = body?.kind === 'input' ? this.conversionOf(body) : undefined
      return own ?? (value && conversionLike(value, constants, ofInput))
    }
    if (fallback?.kind === 'parameter' && !fallback.path.length)
      input.type ??= inputNamed(fallback.name)?.type

    const { type } = input
    const isNull = fallback?.kind === 'literal' && fallback.value === null
    const kinds = type
      ? (this.conversionOf(input) ?? ['json'])
      : ((fallback && !isNull ? conversionLike(fallback, constants, ofInput) : undefined) ?? ['string'])
    const variable: Variable = {
      name: span.text,
      span,
      optional: kinds.includes('unset'),
      conversion: kinds.filter((kind) => kind !== 'unset'),
      expected: type ? spelt(type) : typeTextOf(kinds),
    }
    input.variable = variable

    const { reporter } = this.#tools
    const unchecked = type && this.#resolved.get(type)?.unchecked
    if (unchecked)
      reporter.report(
        'unchecked-variable',
        type.span,
        `${variable.name} ${kinds.includes('json') ? 'is read as JSON, and ' : ''}cannot be checked against ${variable.expected}: ${unchecked}`,
        {
          hint: 'write the type out in place, or declare the variable as string or unknown and convert it in a factory',
        },
      )
    const value = fallback && constantOf(fallback, constants)
    if (type && value !== undefined && fromDefault(variable.conversion, value) === BAD)
      reporter.report(
        'invalid-value',
        fallback!.span,
        `the default of ${variable.name} is not a valid ${variable.expected}`,
        {
          hint: `write one that is, or leave it out and add '| undefined' to the type`,
        },
      )
  }
}

/** Whether a default is checked and converted as the variable's text is, so that it need not have the type. */
export const convertsDefault = ({ variable, fallback }: Input): boolean =>
  variable !== undefined &&
  !JSON.stringify(variable.conversion).includes('"json"') &&
  !(fallback?.kind === 'literal' && fallback.value === null)

/** `undefined` if only run time can tell some of it. */
export function constantOf(value: Value, constants: Constants): unknown {
  const found = constants.resolve(value)
  if (found?.kind === 'literal') return found.value
  const contents = found && constants.contents(found)
  if (!contents) return found && constants.text(found)
  const entries = [...contents].map(([key, item]) => [key, constantOf(item, constants)] as const)
  if (entries.some(([, item]) => item === undefined)) return undefined
  return found.kind === 'list' ? entries.map(([, item]) => item) : Object.fromEntries(entries)
}
