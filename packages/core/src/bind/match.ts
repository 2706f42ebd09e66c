import type { Reporter } from '../diagnostics/reporter.ts'
import { type Context, locate } from '../expand/context.ts'
import type { Match, Parameter } from '../model/model.ts'
import type { MatchBody, Scalar } from '../parse/ast.ts'
import type { Kind } from '../runtime/conversion.ts'
import { textOf } from '../source/source.ts'
import type { Lowering } from './lowering.ts'
import type { Variables } from './variables.ts'

const shown = (value: Scalar | undefined): string =>
  typeof value === 'string' ? `'${value}'` : String(value)

export function bindMatch(node: MatchBody, context: Context, { names, reporter }: Lowering): Match {
  const span = locate(node, context)
  const seen = new Set<Scalar | undefined>()
  for (const arm of node.arms) {
    for (const value of arm.values.length ? arm.values : [undefined]) {
      if (seen.has(value?.value))
        reporter.report(
          'invalid-match',
          locate(value?.span ?? arm.span, context),
          `${value ? shown(value.value) : 'else'} has an arm already`,
        )
      seen.add(value?.value)
    }
  }
  if (!node.arms.length)
    reporter.report('invalid-match', span, 'this match has no arm', {
      hint: "write one, as in 'smtp': @smtp",
    })
  return {
    kind: 'match',
    subject: names.parameter(node.subject, context),
    arms: node.arms.map(({ values, target }) => ({ values, target: names.service(target, context) })),
    span,
  }
}

/** Where the subject's values are known, each needs an arm, and no arm may name another. */
export function checkArms(
  { subject, arms, span }: Match,
  parameter: Parameter | undefined,
  { constants, reporter }: Lowering,
  variables: Variables,
): void {
  const written = arms.flatMap(({ values }) => values)
  const hasArm = (value: Scalar | undefined): boolean =>
    arms.some(({ values }) => !values.length) || written.some((each) => each.value === value)
  const label = textOf(subject.span)
  const known = constants.resolve(subject)
  if (known && known.kind !== 'literal' && known.kind !== 'template')
    return reporter.report(
      'invalid-match',
      subject.span,
      `${label} is a ${known.kind}, and a match needs a scalar`,
    )
  if (known?.kind === 'literal' && arms.length && !hasArm(known.value))
    return reporter.report('invalid-match', span, `no arm takes the value of ${label}`, {
      hint: 'add one for it, or an else',
    })

  const input = parameter?.body.kind === 'input' && !subject.path.length ? parameter.body : undefined
  const kinds: Kind[] = known
    ? [known.kind === 'literal' ? (typeof known.value as Kind) : 'string']
    : ((input && variables.conversionOf(input)) ?? [])
  const members = kinds.flatMap((kind): (Scalar | undefined)[] =>
    kind === 'unset'
      ? []
      : kind === 'boolean'
        ? [true, false]
        : typeof kind === 'object' && 'is' in kind
          ? [kind.is]
          : [undefined],
  )
  if (known || !members.length || members.includes(undefined))
    return checkKinds(written, kinds, label, reporter)

  const mayBeUnset = kinds.includes('unset') && input!.fallback?.kind !== 'literal'
  const lacking = members.filter((value) => !hasArm(value))
  if (lacking.length) {
    reporter.report('invalid-match', span, `this match has no arm for ${lacking.map(shown).join(', ')}`, {
      hint: `add one, as in ${shown(lacking[0])}: @name, or an else`,
    })
  } else if (input!.variable?.optional && !input!.fallback && !hasArm(undefined))
    reporter.report('invalid-match', span, `${label} may be undefined, so this match needs an else`)
  for (const { value, span: at } of written) {
    if (!members.includes(value))
      reporter.report('invalid-match', at, `${label} is never ${shown(value)}`, {
        hint: `it is one of ${members.map(shown).join(', ')}`,
      })
  }
  const otherwise = arms.find(({ values }) => !values.length)
  const isNullByDefault = input!.fallback?.kind === 'literal' && input!.fallback.value === null
  if (
    otherwise &&
    !mayBeUnset &&
    !isNullByDefault &&
    members.every((member) => written.some(({ value }) => value === member))
  )
    reporter.report(
      'no-effect',
      otherwise.target.span,
      `this else is never chosen: each value of ${label} has an arm`,
      {
        hint: 'remove it',
      },
    )
}

/** Arms are compared without conversion, so one of another type than the subject is never chosen. */
function checkKinds(
  written: Match['arms'][number]['values'],
  kinds: Kind[],
  label: string,
  reporter: Reporter,
): void {
  const types = new Set<string>(
    kinds.map((kind) =>
      typeof kind === 'string' ? kind : 'is' in kind ? typeof kind.is : 'pattern' in kind ? 'string' : 'json',
    ),
  )
  types.delete('unset')
  // Null stands for a value that is yet to be set.
  if (!types.size || types.has('json') || (types.size === 1 && types.has('object'))) return
  for (const { value, span } of written) {
    if (value === null || types.has(typeof value)) continue
    const text = String(value)
    const meant = types.has('string')
      ? `'${text}'`
      : types.has(/^(?:true|false)$/.test(text) ? 'boolean' : /^-?[\d.]+$/.test(text) ? 'number' : '')
        ? text
        : undefined
    reporter.report('no-effect', span, `this arm is never chosen: ${label} is never a ${typeof value}`, {
      hint: meant ? `write ${meant}` : `remove it, or change the type of ${label}`,
    })
  }
}
