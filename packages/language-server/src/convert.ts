import { pathToFileURL } from 'node:url'
import { type Diagnostic, type Source, type Span } from '@ctn/core'
import type * as lsp from 'vscode-languageserver'

const MAX_MESSAGE = 2000

export const uriOf = (file: string): string => pathToFileURL(file).href

export function positionOf(source: Source, offset: number): lsp.Position {
  const { line, column } = source.position(offset)
  return { line: line - 1, character: column }
}

export const offsetOf = (source: Source, { line, character }: lsp.Position): number =>
  source.offset({ line: line + 1, column: Math.min(character, source.line(line + 1).length) })

export const rangeOf = ({ source, start, end }: Span): lsp.Range => ({
  start: positionOf(source, start),
  end: positionOf(source, end),
})

export const locationOf = (span: Span): lsp.Location => ({
  uri: uriOf(span.source.file),
  range: rangeOf(span),
})

export const editOf = (span: Span, newText: string): lsp.TextEdit => ({ range: rangeOf(span), newText })

export const toDiagnostic = ({
  code,
  severity,
  message,
  hint,
  span,
  related,
}: Diagnostic): lsp.Diagnostic => ({
  range: rangeOf(span),
  severity: severity === 'error' ? 1 : 2,
  source: 'ctn',
  code,
  message: (hint ? `${message}\n${hint}` : message).slice(0, MAX_MESSAGE),
  relatedInformation: related.map((place) => ({ location: locationOf(place.span), message: place.label })),
})

/** Users' text as a block of code, which nothing in it can end. */
export function fenced(text: string, language = ''): string {
  const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2)
  const fence = '`'.repeat(longest + 1)
  return `${fence}${language}\n${text}\n${fence}`
}
