import path from 'node:path'
import { type Span, startOf } from '../source/source.ts'
import type { Diagnostic } from './reporter.ts'

const FRAME_WIDTH = 120

/** Control characters in a user's text must not drive the terminal. */
export const printable = (text: string): string =>
  text.replace(/[^\P{Cc}\n\t]/gu, (char) =>
    char < ' ' ? String.fromCharCode(0x2400 + char.charCodeAt(0)) : '?',
  )

export function formatLocation(span: Span, root: string): string {
  const { line, column } = startOf(span)
  return `${path.relative(root, span.source.file).replaceAll('\\', '/')}:${line}:${column + 1}`
}

/** The span's first line, with carets under the span. */
export function codeFrame(span: Span): string {
  const { line, column } = startOf(span)
  const whole = span.source.line(line)
  const from = column > FRAME_WIDTH - 20 ? column - 40 : 0
  const shown = whole.slice(from, from + FRAME_WIDTH)
  const indent = shown.slice(0, column - from).replace(/[^\t]/gu, ' ')
  const width = Math.max(1, Math.min(span.end - span.start, shown.length - (column - from)))
  return printable(`${line} | ${shown}\n${' '.repeat(String(line).length)} | ${indent}${'^'.repeat(width)}`)
}

/** The hint and the related places, a line each. */
export function formatNotes({ hint, related }: Diagnostic, root: string): string[] {
  const notes = related.map(({ span, label }) => `${formatLocation(span, root)}: ${label}`)
  return (hint ? [hint, ...notes] : notes).map(printable)
}

export function formatDiagnostic(diagnostic: Diagnostic, root: string): string {
  const { severity, code, message, span } = diagnostic
  const body = [formatLocation(span, root), codeFrame(span), ...formatNotes(diagnostic, root)].join('\n')
  return `${severity}[${code}]: ${printable(message)}\n${body.replace(/^/gm, '  ')}`
}
