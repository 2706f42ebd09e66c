import { none } from '../collections.ts'
import type { Context } from '../expand/context.ts'
import { type Drafts, type ParameterDraft, withheld } from '../expand/drafts.ts'
import { type Edge, sortDependencies } from '../graph.ts'
import { eventsOf } from '../model/history.ts'
import type { Input, Parameter } from '../model/model.ts'
import { walkParameter } from '../model/values.ts'
import { type Element, type Expression, nameAt } from '../parse/ast.ts'
import type { ParameterValue, Settings } from '../settings.ts'
import type { Span } from '../source/source.ts'
import { BY_OPTION, guardOverrides } from './boundary.ts'
import { lower, lowerType } from './lower.ts'
import type { Lowering } from './lowering.ts'
import { convertOverride, replacedInputs } from './overridden.ts'
import { eachReference } from './references.ts'
import type { Variables } from './variables.ts'

/** What a parameter is until it is given a body, and what one in a cycle stays. */
export const UNTYPED_INPUT: Input = { kind: 'input' }

/** The `parameters` option has the last word on a value, but gives a browser no name of the server's. */
export function withOption(
  { parameters: drafts, skipped }: Drafts,
  settings: Settings,
  start: Span,
): Map<string, ParameterDraft> {
  if (!settings.parameters) return drafts
  const all = new Map(drafts)
  const context: Context = {
    unit: { settings, base: settings.root, uses: new Map(), skippedUses: new Map() },
    prefixes: [''],
  }
  for (const [name, value] of Object.entries(settings.parameters)) {
    const earlier = all.get(name)
    if (value === undefined || ((!earlier || earlier.isLent) && withheld(skipped.parameters, name))) continue
    const span = earlier?.span ?? start
    all.set(name, {
      name,
      span,
      context,
      node: { kind: 'parameter', name: nameAt(name, span), override: true, body: expressionOf(value, span) },
      added: none(),
      replaces: earlier?.replaces ?? earlier,
      parted: earlier?.parted,
      history: [
        ...(earlier ? eventsOf(earlier) : []),
        { kind: earlier ? 'overridden' : 'defined', span, detail: BY_OPTION },
      ],
    })
  }
  return all
}

function expressionOf(value: ParameterValue, span: Span): Expression {
  if (typeof value !== 'object' || value === null) return { kind: 'literal', value, span }
  const isList = Array.isArray(value)
  const elements = Object.entries(value).map(([text, item]): Element =>
    isList
      ? expressionOf(item, span)
      : { kind: 'keyed', key: nameAt(text, span), value: expressionOf(item, span) },
  )
  return { kind: 'array', form: isList ? 'list' : 'map', elements, span }
}

/** Fills `parameters`, dependencies first, as a spread or a path needs to know what it looks into. */
export function bindParameters(
  drafts: Map<string, ParameterDraft>,
  parameters: Map<string, Parameter>,
  lowering: Lowering,
  variables: Variables,
): void {
  const { reporter, names, expander } = lowering
  guardOverrides(drafts, lowering, variables)
  const edges = new Map<ParameterDraft, Edge<ParameterDraft>[]>()
  drafts.forEach((draft) => {
    const {
      name,
      span,
      history,
      node: { body },
      context,
    } = draft
    const isLiteral = body.kind === 'literal'
    parameters.set(name, {
      name,
      span,
      history,
      body: isLiteral
        ? { kind: 'value', value: lower(lowering, body, context, 'a parameter') }
        : UNTYPED_INPUT,
    })
    if (isLiteral) return
    const found: Edge<ParameterDraft>[] = []
    const expression = body.kind === 'input' ? body.fallback : body
    if (expression)
      eachReference(lowering, expression, context, (at, within) => {
        const target = names.findParameter(at.text, within)
        if (target) found.push({ to: drafts.get(target.name)!, span: at })
      })
    edges.set(draft, found)
  })

  const before = reporter.diagnostics.length
  const hint = 'give one of them a value of its own'
  const order = sortDependencies(
    edges.keys(),
    (draft) => edges.get(draft) ?? [],
    ({ name }) => `:${name}`,
    reporter,
    hint,
  )
  if (reporter.diagnostics.length > before) return
  const inputs = new Map(
    order.flatMap(({ name, node: { body }, context }) => {
      if (body.kind !== 'input') return []
      const variable = body.variable && expander.name(body.variable, context)
      const cause = variable && variables.whyHidden(variable.text)
      return [[name, { type: lowerType(lowering, body.type, context), variable, cause }] as const]
    }),
  )
  const replaced = replacedInputs(drafts, lowering)
  variables.resolve([
    ...[...inputs.values()].flatMap(({ type, variable, cause }) => (variable && !cause && type) || []),
    ...[...replaced.values()].flatMap(({ input }) => input.type ?? []),
  ])
  const convert = (name: string): void => {
    if (replaced.has(name))
      convertOverride(drafts.get(name)!, parameters.get(name)!, replaced.get(name)!, lowering, variables)
  }
  for (const name of replaced.keys()) if (drafts.get(name)!.node.body.kind === 'literal') convert(name)

  for (const { name, span, node, context } of order) {
    const { body } = node
    if (body.kind === 'literal') continue
    const parameter = parameters.get(name)!
    const label = `:${name}`
    if (body.kind === 'input') {
      const { type, variable, cause } = inputs.get(name)!
      const fallback = body.fallback && lower(lowering, body.fallback, context, 'a parameter')
      parameter.body = { kind: 'input', type, fallback }
      if (variable) variables.describe(variable, parameter.body, parameters, lowering.constants)
      if (cause) names.absent.set(label, { label, span, cause })
    } else parameter.body = { kind: 'value', value: lower(lowering, body, context, 'a parameter') }
    convert(name)

    walkParameter(parameter, (value) => {
      const next =
        value.kind === 'class'
          ? value.ref.absence
          : value.kind === 'parameter' && names.absent.get(`:${value.name}`)
      if (next && !names.absent.has(label)) names.absent.set(label, { label, span, next })
    })
  }
}
