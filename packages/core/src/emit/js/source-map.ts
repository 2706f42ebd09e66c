import { type Source, type Span, startOf } from '../../source/source.ts'

export interface SourceMap {
  version: 3
  sources: string[]
  sourcesContent: string[]
  names: string[]
  mappings: string
}

const BASE64 = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/'

// The usual codec allocates 16 kB for each map, which is most of the cost of a thousand small ones.
function vlq(value: number): string {
  let rest = value < 0 ? (-value << 1) | 1 : value << 1
  let text = ''
  for (; rest > 31; rest >>>= 5) text += BASE64[(rest & 31) | 32]
  return text + BASE64[rest]
}

const BATCH = 256

/** A map in which each generated line stands for the start of its span. The lines come in blocks. */
export function lineMap(blocks: (Span | undefined)[][]): SourceMap {
  const indexes = new Map<Source, number>()
  const map: SourceMap = { version: 3, sources: [], sourcesContent: [], names: [], mappings: '' }
  let lastIndex = 0
  let last = { line: 1, column: 0 }
  function segment(span: Span | undefined): string {
    if (!span) return ';'
    let index = indexes.get(span.source)
    if (index === undefined) {
      indexes.set(span.source, (index = map.sources.push(span.source.file) - 1))
      map.sourcesContent.push(span.source.text)
    }
    const start = startOf(span)
    const text = `A${vlq(index - lastIndex)}${vlq(start.line - last.line)}${vlq(start.column - last.column)};`
    lastIndex = index
    last = start
    return text
  }
  // In batches, so that a long map is never a tree of all its fragments.
  for (const spans of blocks) {
    for (let at = 0; at < spans.length; at += BATCH)
      map.mappings += spans
        .slice(at, at + BATCH)
        .map(segment)
        .join('')
  }
  return map
}
