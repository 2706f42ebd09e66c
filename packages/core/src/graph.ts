import { type Reporter, stopAtLimit } from './diagnostics/reporter.ts'
import { LIMITS } from './limits.ts'
import type { Span } from './source/source.ts'

export interface Edge<T> {
  to: T
  span: Span
}

/** For each node that a walk has met: the length of the longest path from it, or `OPEN` while it is being walked. */
export interface Depths<T> {
  get(node: T): number | undefined
  set(node: T, depth: number): unknown
}

const OPEN = -1

/**
 * The nodes reachable from `roots`, each after those it points to. It uses no recursion, so any depth
 * is safe. `onBackEdge` gets each edge that closes a cycle, and the path from the root to that edge.
 */
export function postorder<T, E extends { to: T }>(
  roots: Iterable<T>,
  edgesOf: (node: T) => readonly E[],
  onBackEdge?: (edge: E, path: readonly T[]) => void,
  depths: Depths<T> = new Map(),
): T[] {
  const order: T[] = []
  const path: T[] = []
  const frames: { edges: readonly E[]; next: number; depth: number }[] = []
  const enter = (node: T): void => {
    depths.set(node, OPEN)
    path.push(node)
    frames.push({ edges: edgesOf(node), next: 0, depth: 0 })
  }
  for (const root of roots) {
    if (depths.get(root) === undefined) enter(root)
    while (path.length) {
      const frame = frames[frames.length - 1]!
      if (frame.next === frame.edges.length) {
        depths.set(path[path.length - 1]!, frames.pop()!.depth)
        order.push(path.pop()!)
        continue
      }
      const edge = frame.edges[frame.next]!
      const depth = depths.get(edge.to)
      if (depth === undefined) {
        enter(edge.to)
        continue
      }
      if (depth === OPEN) onBackEdge?.(edge, path)
      frame.depth = Math.max(frame.depth, depth + 1)
      frame.next++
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
  depths: Depths<T> = new Map(),
): T[] {
  let cycles = 0
  const onCycle = (edge: Edge<T>, path: readonly T[]): void => {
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
  }
  const order = postorder(nodes, edgesOf, onCycle, depths)

  const deep = cycles ? undefined : order.find((node) => depths.get(node)! > LIMITS.chainDepth)
  if (deep) {
    const { span } = edgesOf(deep).find(({ to }) => depths.get(to) === LIMITS.chainDepth)!
    const message = `the dependencies of ${labelOf(deep)} run deeper than the limit of ${LIMITS.chainDepth.toLocaleString('en')}`
    stopAtLimit(reporter, span, message, 'shorten the chain')
  }
  return order
}
