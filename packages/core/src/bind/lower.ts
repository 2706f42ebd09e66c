import { stopAtNesting } from '../diagnostics/reporter.ts'
import { LIMITS } from '../limits.ts'
import {
  type ArrayForm,
  type Element,
  type Expression,
  isPlain,
  type TypeText,
  valueOf,
} from '../parse/ast.ts'
import type { Span } from '../source/source.ts'
import { type Context, locate } from '../expand/context.ts'
import type { InputType, Value } from '../model/model.ts'
import { assemble, type Item } from './arrays.ts'
import { measure } from './extents.ts'
import type { Lowering } from './lowering.ts'

/** Where a value stands. Only arguments may hold services. */
export type Site = 'an argument' | 'a parameter' | 'metadata' | 'a template'

/** Turns syntax into a value whose references are bound. */
export function lower(lowering: Lowering, node: Expression, context: Context, site: Site, depth = 0): Value {
  const { expander, reporter } = lowering
  const span = locate(node.span, context)
  // Macro arguments can nest values further than the parser saw.
  if (depth > LIMITS.nesting) stopAtNesting(reporter, span)

  switch (node.kind) {
    case 'literal':
      return context.via ? { ...node, span } : node
    case 'word':
      return { kind: 'literal', value: node.name.text, span }
    case 'parameter':
      return lowering.names.parameter(node.name, context)
    case 'class':
      return { kind: 'class', ref: lowering.symbols.resolve(node.name, context), span }
    case 'variable': {
      const argument = expander.argument(node.name.text, node.span, context)
      return argument
        ? lower(lowering, argument.node, argument.context, site, depth)
        : { kind: 'literal', value: null, span }
    }
    case 'array':
      return lowerArray(lowering, node.form, node.elements, span, context, site, depth)
    case 'template': {
      const parts: (string | Value)[] = []
      for (const part of node.parts)
        parts.push(typeof part === 'string' ? part : lowerPart(lowering, part, context, depth + 1))
      return measure(lowering, { kind: 'template', parts, span }, isHeld(site, depth))
    }
  }

  if (node.kind === 'consumer')
    return site === 'an argument'
      ? { kind: 'consumer', span }
      : invalid(lowering, span, `${site} cannot hold consumer()`, 'pass it as an argument of a transient')
  if (site !== 'an argument')
    return invalid(lowering, span, `${site} cannot hold a service`, 'pass the service as an argument instead')
  if (node.kind === 'service') return lowering.names.service(node.name, context)
  if (node.kind !== 'provider') return lowering.collect(node.kind, expander.name(node.key, context), span)
  const target = lower(lowering, node.target, context, site, depth + 1)
  if (target.kind === 'service') return { ...target, kind: 'provider', span }
  const hint = target.kind === 'container' ? 'pass @container as it is' : 'write provider(@name)'
  return invalid(lowering, span, 'provider() takes a service', hint)
}

function invalid({ reporter }: Lowering, span: Span, message: string, hint: string): Value {
  reporter.report('invalid-value', span, message, { hint })
  return { kind: 'literal', value: null, span }
}

/** Whether another value can come to hold one that stands here. */
const isHeld = (site: Site, depth: number): boolean => depth > 0 || site === 'a parameter'

const isLiteral = (node: Expression): node is Extract<Expression, { kind: 'literal' }> =>
  node.kind === 'literal'

/** A literal is its own value, so a list of them needs no copy. */
export const lowerAll = (
  lowering: Lowering,
  nodes: Expression[],
  context: Context,
  site: Site,
  depth: number,
): Value[] =>
  !context.via && depth <= LIMITS.nesting && nodes.every(isLiteral)
    ? nodes
    : nodes.map((node) => lower(lowering, node, context, site, depth))

export function lowerArray(
  lowering: Lowering,
  form: ArrayForm,
  elements: Element[],
  span: Span,
  context: Context,
  site: Site,
  depth = 0,
): Value {
  const value: Value =
    form !== 'map' && elements.every(isPlain)
      ? { kind: 'list', items: lowerAll(lowering, elements, context, site, depth + 1), span }
      : assemble(
          lowering,
          form,
          elements.map((element) => lowerElement(lowering, element, context, site, depth + 1)),
          span,
        )
  return measure(lowering, value, isHeld(site, depth))
}

export function lowerElement(
  lowering: Lowering,
  element: Element,
  context: Context,
  site: Site,
  depth = 0,
): Item {
  const value = lower(lowering, valueOf(element), context, site, depth)
  if (element.kind === 'spread') return { value: { kind: 'spread', value, span: value.span } }
  return { key: element.kind === 'keyed' ? lowering.expander.name(element.key, context) : undefined, value }
}

function lowerPart(lowering: Lowering, node: Expression, context: Context, depth: number): Value {
  const value = lower(lowering, node, context, 'a template', depth)
  const kind = lowering.constants.resolve(value)?.kind
  if (kind === 'list' || kind === 'map' || kind === 'class') {
    lowering.reporter.report(
      'invalid-value',
      value.span,
      `a template holds only scalars, and this is a ${kind}`,
      {
        hint: kind === 'class' ? undefined : 'pick one element with a path, as in :pool/max',
      },
    )
  }
  return value
}

export function lowerType(
  { symbols }: Lowering,
  type: TypeText | undefined,
  context: Context,
): InputType | undefined {
  const parts = type?.parts.map((part) =>
    typeof part === 'string' ? part : symbols.resolve(part, context, 'type'),
  )
  return parts && { parts, span: locate(type!.span, context) }
}
