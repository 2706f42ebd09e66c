import { Graph, layout } from '@dagrejs/dagre'
import type { ServiceInfo } from '@ctn/project'

export interface Service extends ServiceInfo {
  id: string
  uses: Service[]
  usedBy: Service[]
}

export interface Edge {
  from: Service
  to: Service
  deferred: boolean
}

export type Box = { x: number; y: number; width: number; height: number }

export interface Layout {
  boxes: Map<Service, Box>
  /** SVG path data. */
  paths: Map<Edge, string>
  width: number
  height: number
}

export const MAX_CHARS = 28
const BOX = 21
const GAP = 6
const CHAR = 7.3
const MARGIN = 16

const widthOf = ({ name }: Service): number => Math.min(MAX_CHARS, name.length) * CHAR + 14

/** Columns from users on the left to their dependencies on the right, with a lane for each edge that crosses one. */
export function layOut(nodes: Service[], edges: Edge[]): Layout {
  const graph = new Graph()
  graph.setGraph({
    rankdir: 'LR',
    acyclicer: 'greedy',
    nodesep: GAP,
    edgesep: 4,
    ranksep: 90,
    marginx: MARGIN,
    marginy: MARGIN,
  })
  for (const node of nodes) graph.setNode(node.id, { width: widthOf(node), height: BOX })
  // Of a ring, the lightest edge is drawn backwards.
  for (const { from, to, deferred } of edges)
    if (from !== to) graph.setEdge(from.id, to.id, { weight: deferred ? 1 : 3 })
  layout(graph)

  // All boxes of a column are as wide as its widest, so that edges bend only between columns.
  const columns = new Map<number, number>()
  const columnOf = (node: Service): number => Math.round(graph.node(node.id).x)
  for (const node of nodes)
    columns.set(columnOf(node), Math.max(columns.get(columnOf(node)) ?? 0, widthOf(node)))
  const boxes = new Map(
    nodes.map((node): [Service, Box] => {
      const width = columns.get(columnOf(node))!
      return [node, { x: columnOf(node) - width / 2, y: graph.node(node.id).y - BOX / 2, width, height: BOX }]
    }),
  )

  function pathOf({ from, to }: Edge): string {
    const [start, end] = [boxes.get(from)!, boxes.get(to)!]
    if (from === to) return `M${start.x + start.width} ${start.y + 4}c22 -6 22 19 0 13`
    const direction = Math.sign(end.x - start.x)
    let [x, y] = [columnOf(from) + (direction * start.width) / 2, start.y + BOX / 2]
    let data = `M${x} ${y}`
    const bendTo = (nextX: number, nextY: number): string =>
      `C${(x + nextX) / 2} ${y} ${(x + nextX) / 2} ${nextY} ${nextX} ${nextY}`
    for (const point of (graph.edge(from.id, to.id).points as { x: number; y: number }[]).slice(1, -1)) {
      const half = (direction * (columns.get(Math.round(point.x)) ?? 0)) / 2
      if (!half) continue
      data += `${bendTo(point.x - half, point.y)}H${point.x + half}`
      ;[x, y] = [point.x + half, point.y]
    }
    return data + bendTo(columnOf(to) - (direction * end.width) / 2, end.y + BOX / 2)
  }
  const { width = 0, height = 0 } = graph.graph()
  return { boxes, paths: new Map(edges.map((edge) => [edge, pathOf(edge)])), width: width + 24, height }
}

/** A directory, for more services than any drawing could make plain. It has no edges to misread. */
export function listOut(nodes: Service[], windowWidth: number): Layout {
  const width = nodes.reduce((most, node) => Math.max(most, widthOf(node)), 0)
  const rows = Math.ceil(nodes.length / Math.max(1, Math.floor((windowWidth - 2 * MARGIN) / (width + GAP))))
  const sorted = nodes.toSorted((a, b) => a.name.localeCompare(b.name, 'en', { numeric: true }))
  const boxes = new Map(
    sorted.map((node, index): [Service, Box] => [
      node,
      {
        x: MARGIN + Math.floor(index / rows) * (width + GAP),
        y: MARGIN + (index % rows) * (BOX + GAP),
        width,
        height: BOX,
      },
    ]),
  )
  return {
    boxes,
    paths: new Map(),
    width: Math.max(windowWidth - MARGIN, width),
    height: rows * (BOX + GAP) + 2 * MARGIN,
  }
}
