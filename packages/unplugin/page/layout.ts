import type { ServiceInfo } from '../src/cli/data.ts'

export interface Service extends ServiceInfo {
  uses: Service[]
  usedBy: Service[]
}

export type Box = { x: number; y: number; width: number; height: number }

export interface Layout {
  boxes: Map<Service, Box>
  /** One around each layer that wraps into several columns. */
  panels: Box[]
  width: number
  height: number
}

export const MAX_CHARS = 28
const ROW = 27
const BOX = 21
const CHAR = 7.3
const MARGIN = 16

/** Layers from users on the left to their dependencies on the right. A ring of providers is cut anywhere. */
function layersOf(shown: Set<Service>): Service[][] {
  const waiting = new Map(
    [...shown].map((node) => [node, node.usedBy.filter((user) => shown.has(user) && user !== node).length]),
  )
  const layers: Service[][] = []
  while (waiting.size) {
    const left = [...waiting.keys()]
    const ready = left.filter((node) => waiting.get(node) === 0)
    const layer = ready.length ? ready : left.slice(0, 1)
    for (const node of layer) waiting.delete(node)
    for (const used of layer.flatMap((node) => node.uses))
      if (waiting.has(used)) waiting.set(used, waiting.get(used)! - 1)
    layers.push(layer)
  }
  return layers
}

/** A layer taller than the window wraps into several columns, so text is never shrunk to fit. */
export function layOut(shown: Set<Service>, windowHeight: number): Layout {
  const rows = Math.max(8, Math.floor((windowHeight - 2 * MARGIN) / ROW))
  const boxes = new Map<Service, Box>()
  const panels: Box[] = []
  const pull = (node: Service): number => {
    const heights = node.usedBy.flatMap((user) => boxes.get(user)?.y ?? [])
    return heights.reduce((sum, y) => sum + y, 0) / (heights.length || 1)
  }

  let x = MARGIN
  for (const layer of layersOf(shown)) {
    const wraps = layer.length > rows
    layer.sort((a, b) => (wraps ? a.name.localeCompare(b.name) : pull(a) - pull(b)))
    const length = Math.ceil(layer.length / Math.ceil(layer.length / rows))
    const [left, top] = [x, MARGIN + ((rows - length) / 2) * ROW]
    for (let start = 0; start < layer.length; start += length) {
      const column = layer.slice(start, start + length)
      const width = Math.min(MAX_CHARS, Math.max(...column.map(({ name }) => name.length))) * CHAR + 14
      column.forEach((node, row) => boxes.set(node, { x, y: top + row * ROW, width, height: BOX }))
      x += width + 8
    }
    if (wraps) panels.push({ x: left - 5, y: top - 6, width: x - left + 2, height: length * ROW + 6 })
    x += 44
  }
  return { boxes, panels, width: x, height: rows * ROW + MARGIN }
}

export function curve(from: Box, to: Box): string {
  const [x1, y1, x2, y2] = [from.x + from.width, from.y + BOX / 2, to.x, to.y + BOX / 2]
  const bend = Math.max(30, (x2 - x1) / 2)
  return `M${x1} ${y1}C${x1 + bend} ${y1} ${x2 - bend} ${y2} ${x2} ${y2}`
}
