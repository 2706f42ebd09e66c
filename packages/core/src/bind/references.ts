import { stopAtNesting } from '../diagnostics/reporter.ts'
import { type Context, locate } from '../expand/context.ts'
import { LIMITS } from '../limits.ts'
import { type Expression, type Name, valueOf } from '../parse/ast.ts'
import type { Lowering } from './lowering.ts'

/** Visits each `:name` in an expression, with the context that gives it its meaning. */
export function eachReference(
  lowering: Lowering,
  node: Expression,
  context: Context,
  take: (name: Name, context: Context) => void,
  depth = 0,
): void {
  const visit = (child: Expression): void => eachReference(lowering, child, context, take, depth + 1)
  if (depth > LIMITS.nesting) stopAtNesting(lowering.reporter, locate(node.span, context))
  if (node.kind === 'array') for (const element of node.elements) visit(valueOf(element))
  else if (node.kind === 'template')
    for (const part of node.parts.filter((each) => typeof each !== 'string')) visit(part)
  else if (node.kind === 'variable') {
    const argument = lowering.expander.argument(node.name.text, node.span, context)
    if (argument) eachReference(lowering, argument.node, argument.context, take, depth)
  } else if (node.kind === 'parameter') take(lowering.expander.name(node.name, context), context)
}
