import { encode, type SourceMapSegment } from '@jridgewell/sourcemap-codec'
import { isIdentifier } from '../../names.ts'
import { type Source, type Span, startOf } from '../../source/source.ts'
import { Identifiers, reservedWords } from '../identifiers.ts'
import { quote } from '../text.ts'

export interface SourceMap {
  version: 3
  sources: string[]
  sourcesContent: string[]
  names: string[]
  mappings: string
}

export interface Output {
  code: string
  /** Made when asked for. */
  map(): SourceMap
}

export const RESERVED = reservedWords(
  'c root service keep rest wrap patch module blueprint createContainer options Promise',
)

/** Collects the imports and lines of one module. Each line maps to the place in a container that it stands for. */
export class Writer {
  readonly identifiers = new Identifiers(RESERVED)
  /** Code that goes between the imports and the lines. */
  preamble = ''
  #imports = new Map<string, { span: Span | undefined; locals: Map<string, string> }>()
  #lines: string[] = []
  #spans: (Span | undefined)[] = []

  import(specifier: string, name: string, hint: string, span?: Span): string {
    let module = this.#imports.get(specifier)
    if (!module) this.#imports.set(specifier, (module = { span, locals: new Map() }))
    let local = module.locals.get(name)
    if (local === undefined) module.locals.set(name, (local = this.identifiers.claim(hint)))
    return local
  }

  line(text: string, span?: Span): void {
    this.#lines.push(text)
    this.#spans.push(span)
  }

  finish(): Output {
    const head: string[] = []
    const spans: (Span | undefined)[] = []
    for (const [specifier, { span, locals }] of this.#imports) {
      for (const clause of importClauses(locals)) {
        head.push(`import ${clause} from ${quote(specifier)}`)
        spans.push(span)
      }
    }
    if (this.preamble) head.push(...this.preamble.split('\n'))
    spans.length = head.length
    const lines = head.concat(this.#lines)
    return { code: `${lines.join('\n')}\n`, map: () => sourceMap(spans.concat(this.#spans)) }
  }
}

export function importClauses(locals: Map<string, string>): string[] {
  const named: string[] = []
  const clauses: string[] = []
  for (const [name, local] of locals) {
    if (name === '*') clauses.push(`* as ${local}`)
    else if (name === 'default') clauses.push(local)
    else named.push(name === local ? name : `${isIdentifier(name) ? name : quote(name)} as ${local}`)
  }
  return named.length ? [...clauses, `{ ${named.join(', ')} }`] : clauses
}

function sourceMap(spans: (Span | undefined)[]): SourceMap {
  const sources = new Map<Source, number>()
  const lines = Array.from(spans, (span): SourceMapSegment[] => {
    if (!span) return []
    if (!sources.has(span.source)) sources.set(span.source, sources.size)
    const { line, column } = startOf(span)
    return [[0, sources.get(span.source)!, line - 1, column]]
  })
  const used = [...sources.keys()]
  return {
    version: 3,
    sources: used.map(({ file }) => file),
    sourcesContent: used.map(({ text }) => text),
    names: [],
    mappings: encode(lines),
  }
}
