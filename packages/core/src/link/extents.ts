import { stopAtLimit } from '../diagnostics/reporter.ts'
import { LIMITS } from '../limits.ts'
import type { Linker } from './linker.ts'
import type { Value } from './model.ts'
import { childrenOf } from './values.ts'

/**
 * Checks how large a new list, map or template is when written out in full, without writing it out.
 * The answer is kept for one that `isHeld` by other values.
 */
export function measure<T extends Value>(linker: Linker, value: T, isHeld: boolean): T {
  let size = 2
  let depth = 0
  if (value.kind === 'template')
    for (const part of value.parts) if (typeof part === 'string') size += part.length
  if (value.kind === 'map') for (const { key } of value.entries) size += key?.text.length ?? 0
  for (const child of childrenOf(value)) {
    const isSpread = child.kind === 'spread'
    const inner = linker.constants.resolve(isSpread ? child.value : child)
    const extent = inner && inner.kind !== 'literal' ? linker.extents.get(inner) : undefined
    if (inner?.kind === 'literal') size += String(inner.value).length + (value.kind === 'template' ? 0 : 1)
    else size += extent ? extent.size - 2 + (value.kind === 'template' || isSpread ? 0 : 3) : 1
    depth = Math.max(depth, (extent?.depth ?? 0) - Number(isSpread))
  }
  if (value.kind !== 'template') depth++

  if (size - 2 > LIMITS.expandedBytes) {
    const hint = 'a value that holds another twice doubles with each step; make one of them smaller'
    stopAtLimit(linker.reporter, value.span, 'this value expands past the limit of 16 MiB', hint)
  }
  if (depth > LIMITS.nesting) {
    stopAtLimit(
      linker.reporter,
      value.span,
      `this value is nested deeper than the limit of ${LIMITS.nesting}`,
    )
  }
  if (isHeld) linker.extents.set(value, { size, depth })
  return value
}
