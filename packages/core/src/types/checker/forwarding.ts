import type { Node, Program, Signature } from '../typescript.ts'

/**
 * The base class's signature, where a constructor ends its `super(…)` by spreading `rest`, and the position
 * from which that fills it. To TypeScript such a constructor takes anything, or with `arguments` nothing.
 */
export function forwardedBy(
  program: Program,
  { declaration }: Signature,
  rest: string,
): { base: Signature; from: number } | undefined {
  const { SyntaxKind, checker } = program
  const body = declaration?.kind === SyntaxKind.Constructor ? program.node(declaration)?.body : undefined
  const call = body?.statements?.find(
    (each) => each.expression?.expression?.kind === SyntaxKind.SuperKeyword,
  )?.expression
  const passed = [...(call?.arguments ?? [])]
  const from = passed.findIndex(({ kind }) => kind === SyntaxKind.SpreadElement)
  if (from < 0 || from < passed.length - 1 || nameIn(passed[from]!) !== rest) return undefined
  const base = checker.getResolvedSignature(call!)
  return base && { base, from }
}

/** Behind brackets and casts, but not behind a call or a member. */
const nameIn = (node: Node): string | undefined =>
  node.expression && !node.arguments && !node.name && !node.argumentExpression
    ? nameIn(node.expression)
    : node.text
