import type { Segment, Span, View } from '@ctn/core'

type Mapping = [
  virtualStart: number,
  virtualLength: number,
  start: number,
  length: number,
  kind: number,
  features: number,
]
type Directive = [start: number, length: number, virtualStart: number, virtualEnd: number, policy: number]

export interface MappedOutput {
  text: string
  extension: '.ts'
  mappings: Mapping[]
  diagnosticDirectives: { unusedExpectDirectiveDiagnostics: []; directives: Directive[] }
}

export interface MapperDiagnostic {
  messageText: string
  start: number
  length: number
  code: number
}

export interface TransformResult extends MappedOutput {
  diagnostics: MapperDiagnostic[]
  supplemental: MappedOutput[]
}

const VERBATIM = 0
const ATOM = 1
const IGNORE = 0
const HOVER = 1
const COMPLETION = 4
const DEFINITION = 8
const RENAME = 256
/** With type definition, implementation, references and highlights. */
const NAVIGATION = HOVER | DEFINITION | 16 | 32 | 64 | 128
const FEATURES = {
  name: NAVIGATION,
  member: NAVIGATION | COMPLETION | RENAME,
  link: DEFINITION,
  'described link': DEFINITION | HOVER,
}

/** Ties a view to one file. `anchor` says where in that file a span shows, if it does; errors elsewhere are not its own. */
export function toOutput(view: View, file: string, anchor: (span: Span) => Span | undefined): MappedOutput {
  const mappings: Mapping[] = []
  const directives: Directive[] = []
  let covered = 0
  const ignoreUpTo = (offset: number): void => {
    if (offset > covered) directives.push([0, 0, covered, offset, IGNORE])
  }
  for (const segment of view.segments) {
    const span = anchor(segment.origin.span)
    if (!span) continue
    if (!segment.origin.role?.endsWith('link')) {
      ignoreUpTo(segment.start)
      covered = segment.end
    }
    mappings.push(toMapping(view, segment, span, segment.origin.span.source.file === file))
  }
  ignoreUpTo(view.text.length)
  return {
    text: view.text,
    extension: '.ts',
    mappings,
    diagnosticDirectives: { unusedExpectDirectiveDiagnostics: [], directives },
  }
}

function toMapping({ text }: View, { start, end, origin }: Segment, span: Span, isOwn: boolean): Mapping {
  const isSame =
    end - start === span.end - span.start && span.source.text.startsWith(text.slice(start, end), span.start)
  return [
    start,
    end - start,
    span.start,
    span.end - span.start,
    isSame ? VERBATIM : ATOM,
    isOwn && origin.role ? FEATURES[origin.role] : 0,
  ]
}

export function joinViews(first: View, second: View): View {
  const shift = first.text.length
  const moved = second.segments.map((segment) => ({
    ...segment,
    start: segment.start + shift,
    end: segment.end + shift,
  }))
  return { text: first.text + second.text, segments: [...first.segments, ...moved] }
}
