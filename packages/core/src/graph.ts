import { type Reporter, stopAtLimit } from './diagnostics/reporter.ts'
import { LIMITS } from './limits.ts'
import type { Span } from './source/source.ts'

export interface Edge<T> {
  to: T
  span: Span
}

/**
 * The nodes reachable from `roots`, each after those it points to. It uses no recursion, so any depth
 * is safe. `onBackEdge` gets each edge that closes a cycle, and the path from the root to that edge.
 */
export function postorder<T, E extends { to: T }>(
  roots: Iterable<T>,
  edgesOf: (node: T) => readonly E[],
  onBackEdge?: (edge: E, path: readonly T[]) => void,
  finished = new Map<T, boolean>(),
): T[] {
  const order: T[] = []
  const path: T[] = []
  const next: number[] = []
  const enter = (node: T): void => {
    finished.set(node, false)
    path.push(node)
    next.push(0)
  }
  for (const root of roots) {
    if (!finished.has(root)) enter(root)
    while (path.length) {
      const top = path.length - 1
      const edge = edgesOf(path[top]!)[next[top]!++]
      if (!edge) {
        next.pop()
        finished.set(path[top]!, true)
        order.push(path.pop()!)
      } else if (!finished.has(edge.to)) enter(edge.to)
      else if (!finished.get(edge.to)) onBackEdge?.(edge, path)
    }
  }
  return order
}

/** One knot can close a cycle on every edge, and printing each whole path would be quadratic. */
const MAX_CYCLES = 20

/** Orders nodes with their dependencies first, and reports cycles and chains past the limit. */
export function sortDependencies<T>(
  nodes: Iterable<T>,
  edgesOf: (node: T) => readonly Edge<T>[],
  labelOf: (node: T) => string,
  reporter: Reporter,
  hint: string,
): T[] {
  let cycles = 0
  const order = postorder(nodes, edgesOf, (edge, path) => {
    if (cycles++ >= MAX_CYCLES) return
    const ring = [...path.slice(path.indexOf(edge.to)), edge.to]
    const related = ring.slice(0, Math.min(ring.length - 2, 8)).map((node, index) => ({
      span: edgesOf(node).find(({ to }) => to === ring[index + 1])!.span,
      label: `${labelOf(node)} needs ${labelOf(ring[index + 1]!)}`,
    }))
    reporter.report('cycle', edge.span, `this is a cycle: ${ring.map(labelOf).join(' -> ')}`, {
      hint,
      related,
    })
  })

  const depths = new Map<T, number>()
  for (const node of cycles ? [] : order) {
    let depth = 0
    for (const { to, span } of edgesOf(node)) {
      depth = Math.max(depth, depths.get(to)! + 1)
      if (depth > LIMITS.chainDepth) {
        const message = `the dependencies of ${labelOf(node)} run deeper than the limit of ${LIMITS.chainDepth.toLocaleString('en')}`
        stopAtLimit(reporter, span, message, 'shorten the chain')
      }
    }
    depths.set(node, depth)
  }
  return order
}
