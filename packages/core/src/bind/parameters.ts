import { none } from '../collections.ts'
import { stopAtNesting } from '../diagnostics/reporter.ts'
import { type Context, locate } from '../expand/context.ts'
import type { ParameterDraft } from '../expand/drafts.ts'
import { type Edge, sortDependencies } from '../graph.ts'
import { LIMITS } from '../limits.ts'
import { eventsOf } from '../model/history.ts'
import type { Input, Parameter } from '../model/model.ts'
import { walkParameter } from '../model/values.ts'
import { type Element, type Expression, type InputBody, nameAt, valueOf } from '../parse/ast.ts'
import type { ParameterValue, Settings } from '../settings.ts'
import type { Span } from '../source/source.ts'
import { lower, lowerType } from './lower.ts'
import type { Lowering } from './lowering.ts'
import type { Variables } from './variables.ts'

/** What a parameter is until it is given a body, and what one in a cycle stays. */
export const UNTYPED_INPUT: Input = { kind: 'input' }

/** The `parameters` option has the last word. */
export function withOption(
  drafts: Map<string, ParameterDraft>,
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
    if (value === undefined) continue
    const earlier = all.get(name)
    const span = earlier?.span ?? start
    all.set(name, {
      name,
      span,
      context,
      node: { kind: 'parameter', name: nameAt(name, span), override: true, body: expressionOf(value, span) },
      added: none(),
      history: [
        ...(earlier ? eventsOf(earlier) : []),
        { kind: earlier ? 'overridden' : 'defined', span, detail: 'by the parameters option' },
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
  const { reporter, names } = lowering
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
      findReferences(
        lowering,
        expression,
        context,
        (to, at) => found.push({ to: drafts.get(to)!, span: at }),
        0,
      )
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
  for (const {
    name,
    span,
    node: { body },
    context,
  } of order) {
    if (body.kind === 'literal') continue
    const parameter = parameters.get(name)!
    parameter.body =
      body.kind === 'input'
        ? lowerInput(lowering, variables, body, context)
        : { kind: 'value', value: lower(lowering, body, context, 'a parameter') }

    const label = `:${name}`
    const cause = parameter.body.kind === 'input' ? variables.whyHidden(parameter.body) : undefined
    if (cause) names.absent.set(label, { label, span, cause })
    walkParameter(parameter, (value) => {
      const next =
        value.kind === 'class'
          ? value.ref.absence
          : value.kind === 'parameter' && names.absent.get(`:${value.name}`)
      if (next && !names.absent.has(label)) names.absent.set(label, { label, span, next })
    })
  }
}

function lowerInput(lowering: Lowering, variables: Variables, body: InputBody, context: Context): Input {
  const input: Input = {
    kind: 'input',
    type: lowerType(lowering, body.type, context),
    fallback: body.fallback && lower(lowering, body.fallback, context, 'a parameter'),
  }
  if (body.variable)
    input.variable = variables.describe(
      lowering.expander.name(body.variable, context),
      input,
      lowering.constants,
    )
  return input
}

function findReferences(
  lowering: Lowering,
  node: Expression,
  context: Context,
  take: (name: string, span: Span) => void,
  depth: number,
): void {
  const visit = (child: Expression): void => findReferences(lowering, child, context, take, depth + 1)
  if (depth > LIMITS.nesting) stopAtNesting(lowering.reporter, locate(node.span, context))
  if (node.kind === 'array') for (const element of node.elements) visit(valueOf(element))
  else if (node.kind === 'template')
    for (const part of node.parts.filter((each) => typeof each !== 'string')) visit(part)
  else if (node.kind === 'variable') {
    const argument = lowering.expander.argument(node.name.text, node.span, context)
    if (argument) findReferences(lowering, argument.node, argument.context, take, depth)
  } else if (node.kind === 'parameter') {
    const span = lowering.expander.name(node.name, context)
    const target = lowering.names.findParameter(span.text, context)
    if (target) take(target.name, span)
  }
}
