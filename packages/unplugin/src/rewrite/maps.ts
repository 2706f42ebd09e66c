import { lazy, type Position } from '@ctn/core'
import type Remapping from '@jridgewell/remapping'
import type * as Tracing from '@jridgewell/trace-mapping'

const remapping = lazy<typeof Remapping>('@jridgewell/remapping')
const tracing = lazy<typeof Tracing>('@jridgewell/trace-mapping')

/** Joins our map to that of a compiler before us, for the bundlers that leave this to plugins. */
export const composeMaps = (ours: object, earlier: string | undefined): object =>
  earlier ? { ...remapping()([JSON.stringify(ours), earlier], () => null) } : ours

export function originalPosition(position: Position, map: object | string | undefined): Position {
  if (!map) return position
  const { originalPositionFor, TraceMap } = tracing()
  const original = originalPositionFor(new TraceMap(map as Tracing.SourceMapInput), position)
  return original.line === null ? position : original
}

// Not spelt out where it is written, or tools would take that text for this file's own map.
const MAP_URL = 'sourceMappingURL'

export const withMap = (code: string, map: object | undefined): string =>
  map
    ? `${code}\n//# ${MAP_URL}=data:application/json;base64,${Buffer.from(JSON.stringify(map)).toString('base64')}`
    : code
