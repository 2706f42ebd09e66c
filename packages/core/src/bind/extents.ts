import { stopAtLimit } from '../diagnostics/reporter.ts'
import { LIMITS } from '../limits.ts'
import type { Value } from '../model/model.ts'
import { childrenOf } from '../model/values.ts'
import type { Lowering } from './lowering.ts'

/**
 * Checks how large a new list, map or template is when written out in full, without writing it out.
 * The answer is kept for one that `isHeld` by other values.
 */
export function measure<T extends Value>(lowering: Lowering, value: T, isHeld: boolean): T {
  let size = 2
  let depth = 0
  if (value.kind === 'template')
    for (const part of value.parts) if (typeof part === 'string') size += part.length
  if (value.kind === 'map') for (const { key } of value.entries) size += key?.text.length ?? 0
  for (const child of childrenOf(value)) {
    const isSpread = child.kind === 'spread'
    const inner = lowering.constants.resolve(isSpread ? child.value : child)
    const extent = inner && inner.kind !== 'literal' ? lowering.extents.get(inner) : undefined
    if (inner?.kind === 'literal') size += String(inner.value).length + (value.kind === 'template' ? 0 : 1)
    else size += extent ? extent.size - 2 + (value.kind === 'template' || isSpread ? 0 : 3) : 1
    depth = Math.max(depth, (extent?.depth ?? 0) - Number(isSpread))
  }
  if (value.kind !== 'template') depth++

  if (size - 2 > LIMITS.expandedBytes) {
    const hint = 'a value that holds another twice doubles with each step; make one of them smaller'
    stopAtLimit(lowering.reporter, value.span, 'this value expands past the limit of 16 MiB', hint)
  }
  if (depth > LIMITS.nesting) {
    stopAtLimit(
      lowering.reporter,
      value.span,
      `this value is nested deeper than the limit of ${LIMITS.nesting}`,
    )
  }
  if (isHeld) lowering.extents.set(value, { size, depth })
  return value
}
