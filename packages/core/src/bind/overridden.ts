import { isDeepStrictEqual } from 'node:util'
import { isError } from '../diagnostics/reporter.ts'
import type { ParameterDraft } from '../expand/drafts.ts'
import type { Input, Parameter, Value } from '../model/model.ts'
import { type Name, nameAt } from '../parse/ast.ts'
import { BAD, fromDefault } from '../runtime/conversion.ts'
import type { Span } from '../source/source.ts'
import { giverOf, nameAlone } from './boundary.ts'
import { conversionLike } from './conversions.ts'
import { lower, lowerType } from './lower.ts'
import type { Lowering } from './lowering.ts'
import { constantOf, spelt, type Variables } from './variables.ts'

export interface Replaced {
  input: Input
  variable: Name
}

/** The variables whose place a plain value has taken, by their parameters. */
export function replacedInputs(
  drafts: Map<string, ParameterDraft>,
  lowering: Lowering,
): Map<string, Replaced> {
  const found = new Map<string, Replaced>()
  for (const { name, node, replaces, parted } of drafts.values()) {
    const first = parted ?? replaces
    const body = first?.node.body
    if (body?.kind !== 'input' || !body.variable || node.body.kind === 'input') continue
    const { context } = first!
    // The mistakes of a definition that has been replaced do not count.
    const mistakes = lowering.reporter.capture(() => {
      const type = lowerType(lowering, body.type, context)
      const fallback =
        body.fallback?.kind === 'literal' ? lower(lowering, body.fallback, context, 'a parameter') : undefined
      found.set(name, {
        input: { kind: 'input', type, fallback },
        variable: lowering.expander.name(body.variable!, context),
      })
    })
    if (mistakes.some(isError)) found.delete(name)
  }
  return found
}

/** A constant that stands in for a variable has the variable's type, as a default would. */
export function convertOverride(
  draft: ParameterDraft,
  parameter: Parameter,
  { input, variable }: Replaced,
  { constants, reporter }: Lowering,
  variables: Variables,
): void {
  const { body, name } = parameter
  if (body.kind !== 'value') return
  const { type, fallback } = input
  const conversion = type
    ? variables.conversionOf(input)
    : fallback && conversionLike(fallback, constants, () => undefined)
  const given = constantOf(body.value, constants)
  if (!conversion || given === undefined) return
  const converted = fromDefault(conversion, given)
  if (isDeepStrictEqual(converted, given)) return
  const value = valueOf(converted, body.value.span)
  if (value) parameter.body = { kind: 'value', value }
  else if (type) {
    const expected = spelt(type)
    const giver = giverOf(draft)
    reporter.report(
      'invalid-value',
      nameAlone(draft.span),
      converted === BAD
        ? `${giver} gives :${name} a value that is not a valid ${expected}`
        : `${giver} gives :${name} text, which only a variable or its default can turn into a ${expected}`,
      {
        hint:
          converted === BAD
            ? 'write one that is, or change the type'
            : `write: override input :${name}: ${expected} from ${variable.text} = '…'\nor set ${variable.text} instead`,
        related: [{ span: nameAlone(variable), label: 'the variable' }],
      },
    )
  }
}

/** `undefined` for what the language has no literal for, such as a URL. */
function valueOf(data: unknown, span: Span): Value | undefined {
  if (data === null || typeof data === 'string' || typeof data === 'number' || typeof data === 'boolean')
    return { kind: 'literal', value: data, span }
  if (typeof data !== 'object' || data instanceof URL || data instanceof Date) return undefined
  const entries = Object.entries(data).map(([key, item]) => ({
    key: nameAt(key, span),
    value: valueOf(item, span)!,
  }))
  if (entries.some(({ value }) => !value)) return undefined
  return Array.isArray(data)
    ? { kind: 'list', items: entries.map(({ value }) => value), span }
    : { kind: 'map', entries, span }
}
