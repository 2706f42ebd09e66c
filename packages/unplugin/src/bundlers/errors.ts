import {
  clipped,
  codeFrame,
  type Diagnostic,
  formatDiagnostic,
  formatLocation,
  formatNotes,
  printable,
  type Span,
  startOf,
} from '@ctn/core'
import type { Location, PartialMessage } from 'esbuild'

const headline = ({ code, message }: Diagnostic): string => `[${code}] ${clipped(message)}`

export interface RollupMessage {
  message: string
  id: string
  pluginCode: string
  loc: { file: string; line: number; column: number }
  frame: string
}

/** Rollup and Vite stop at one error, so the others follow in its message. */
export function toRollup(diagnostics: Diagnostic[]): RollupMessage {
  const root = process.cwd()
  const first = diagnostics[0]!
  const { span } = first
  const others = diagnostics.slice(1).map((diagnostic) => `\n${formatDiagnostic(diagnostic, root)}`)
  return {
    message: [
      `${headline(first)} (${formatLocation(span, root)})`,
      ...formatNotes(first, root),
      ...others,
    ].join('\n'),
    id: span.source.file,
    pluginCode: first.code,
    loc: { file: span.source.file, ...startOf(span) },
    frame: codeFrame(span),
  }
}

export function toEsbuild(diagnostic: Diagnostic): PartialMessage {
  const notes = diagnostic.related.map(({ span, label }) => ({
    text: clipped(label),
    location: esbuildLocation(span),
  }))
  return {
    id: diagnostic.code,
    text: headline(diagnostic),
    location: esbuildLocation(diagnostic.span),
    notes: diagnostic.hint ? [{ text: clipped(diagnostic.hint) }, ...notes] : notes,
  }
}

/** esbuild counts columns in bytes. */
function esbuildLocation(span: Span): Partial<Location> {
  const { line, column } = startOf(span)
  const lineText = printable(span.source.line(line).slice(0, column + 200))
  return {
    file: span.source.file,
    line,
    column: Buffer.byteLength(lineText.slice(0, column)),
    length: Buffer.byteLength(lineText.slice(column, column + span.end - span.start)),
    lineText,
  }
}

export function toWebpack(diagnostic: Diagnostic, root: string): Error {
  const { line, column } = startOf(diagnostic.span)
  const error = new Error(formatDiagnostic(diagnostic, root))
  return Object.assign(error, { stack: error.message, hideStack: true, loc: { start: { line, column } } })
}
