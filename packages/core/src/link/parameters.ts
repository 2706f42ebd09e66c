import { stopAtNesting } from '../diagnostics/reporter.ts'
import { type Edge, sortDependencies } from '../graph.ts'
import { LIMITS } from '../limits.ts'
import { type Element, type Expression, nameAt, valueOf } from '../parse/ast.ts'
import type { ParameterValue } from '../settings.ts'
import type { Span } from '../source/source.ts'
import { type Context, locate } from './context.ts'
import { type ParameterDraft, parameterDraft } from './drafts.ts'
import { eventsOf } from './history.ts'
import type { Linker } from './linker.ts'
import { lower, lowerInput } from './lower.ts'
import { findParameter } from './references.ts'

/** The `parameters` option has the last word. */
export function applyParameterOption(
  linker: Linker,
  given: Record<string, ParameterValue | undefined>,
  context: Context,
  start: Span,
): void {
  for (const [name, value] of Object.entries(given)) {
    if (value === undefined) continue
    const earlier = linker.drafts.parameters.get(name)
    const span = earlier?.span ?? start
    const draft = parameterDraft({
      name,
      span,
      context,
      node: { kind: 'parameter', name: nameAt(name, span), override: true, body: expressionOf(value, span) },
      history: [
        ...(earlier ? eventsOf(earlier) : []),
        { kind: earlier ? 'overridden' : 'defined', span, detail: 'by the parameters option' },
      ],
    })
    linker.drafts.parameters.set(name, draft)
  }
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

/** Parameters are lowered dependencies first, as a spread or a path needs to know what it looks into. */
export function linkParameters(linker: Linker): void {
  const { drafts, reporter } = linker
  const edges = new Map<ParameterDraft, Edge<ParameterDraft>[]>()
  drafts.parameters.forEach((draft) => {
    const { node, context } = draft
    if (node.body.kind === 'literal') {
      draft.body = { kind: 'value', value: lower(linker, node.body, context, 'a parameter') }
      return
    }
    const found: Edge<ParameterDraft>[] = []
    if (node.body.kind !== 'input') findReferences(linker, node.body, context, found, 0)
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
  for (const draft of order) {
    const { node, context } = draft
    const { body } = node
    if (body.kind === 'literal') continue
    draft.body =
      body.kind === 'input'
        ? lowerInput(linker, body, context)
        : { kind: 'value', value: lower(linker, body, context, 'a parameter') }
  }
}

function findReferences(
  linker: Linker,
  node: Expression,
  context: Context,
  found: Edge<ParameterDraft>[],
  depth: number,
): void {
  const visit = (child: Expression): void => findReferences(linker, child, context, found, depth + 1)
  if (depth > LIMITS.nesting) {
    stopAtNesting(linker.reporter, locate(node.span, context))
  }
  if (node.kind === 'array') for (const element of node.elements) visit(valueOf(element))
  else if (node.kind === 'template')
    for (const part of node.parts.filter((each) => typeof each !== 'string')) visit(part)
  else if (node.kind === 'variable') {
    const argument = linker.expander.argument(node.name.text, node.span, context)
    if (argument) findReferences(linker, argument.node, argument.context, found, depth)
  } else if (node.kind === 'parameter') {
    const span = linker.expander.name(node.name, context)
    const target = findParameter(linker, span.text, context)
    if (target) found.push({ to: linker.drafts.parameters.get(target.name)!, span })
  }
}
