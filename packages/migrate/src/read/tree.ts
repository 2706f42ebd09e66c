import type { Node } from 'oxc-parser'

/** Calls `visit` for each node, and for its children unless it returns false. */
export function walkTree(tree: unknown, visit: (node: Node) => boolean | void): void {
  if (typeof tree !== 'object' || !tree || ('type' in tree && visit(tree as Node) === false)) return
  for (const child of Object.values(tree)) walkTree(child, visit)
}
