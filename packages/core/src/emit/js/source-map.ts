import { type Source, type Span, startOf } from '../../source/source.ts'

export interface SourceMap {
  version: 3
  sources: string[]
  sourcesContent: string[]
  names: string[]
  mappings: string
}

export type MapText = 'all' | 'own' | 'none'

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
export function lineMap(blocks: (Span | undefined)[][], text: MapText, shown: Span[]): SourceMap {
  const indexes = new Map<Source, number>()
  const map: SourceMap = { version: 3, sources: [], sourcesContent: [], names: [], mappings: '' }
  let lastIndex = 0
  let last = { line: 1, column: 0 }
  function segment(span: Span | undefined): string {
    if (!span) return ';'
    let index = indexes.get(span.source)
    if (index === undefined) {
      indexes.set(span.source, (index = map.sources.push(span.source.file) - 1))
      map.sourcesContent.push(
        text === 'all' ? span.source.text : text === 'own' ? excerpt(span.source, shown) : '',
      )
    }
    const start = startOf(span)
    const mapping = `A${vlq(index - lastIndex)}${vlq(start.line - last.line)}${vlq(start.column - last.column)};`
    lastIndex = index
    last = start
    return mapping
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

/** The text of the spans that are in `source`, each at its own line and column, and nothing between them. */
function excerpt(source: Source, spans: Span[]): string {
  let text = ''
  let end = 0
  for (const span of spans.filter((each) => each.source === source).sort((a, b) => a.start - b.start)) {
    if (span.end <= end) continue
    const start = Math.max(span.start, end)
    const [from, to] = [source.position(end), source.position(start)]
    text +=
      '\n'.repeat(to.line - from.line) + ' '.repeat(to.column - (to.line === from.line ? from.column : 0))
    text += source.text.slice(start, (end = span.end))
  }
  return text
}
