import { postorder } from '../graph.ts'
import type { Node } from './graph.ts'

const usersOf = ({ users }: Node): { to: Node }[] => users.map(({ from }) => ({ to: from }))

/**
 * The order of cells, which reversed is the order of disposal. Dependencies come first. So does what a
 * provider gives, unless that is a cycle, and all that a holder of `@container` might ask it for.
 */
export function disposalOrder(sorted: Node[]): Node[] {
  let order = sorted
  if (sorted.some((node) => node.dependencies.length > node.needs.length)) {
    // Kosaraju: groups that providers tie into a ring, with each group after the groups that it uses.
    const rank = new Map(sorted.map((node, index) => [node, index]))
    const visited = new Map<Node, number>()
    const groups = postorder(sorted, (node) => node.dependencies)
      .reverse()
      .map((node) => postorder([node], usersOf, undefined, visited))
    order = groups.reverse().flatMap((group) => group.sort((a, b) => rank.get(a)! - rank.get(b)!))
  }
  const late = new Set(
    postorder(
      order.filter((node) => node.container),
      usersOf,
    ),
  )
  if (order.filter(({ container, service }) => container && service.lifetime !== 'transient').length > 1)
    for (const node of late) node.sharesContainer = true
  return late.size
    ? [...order.filter((node) => !late.has(node)), ...order.filter((node) => late.has(node))]
    : order
}
