import path from 'node:path'
import { type Span, startOf } from '../source/source.ts'
import type { Diagnostic } from './reporter.ts'

const FRAME_WIDTH = 120

/** Control characters in a user's text must not drive the terminal. */
export const printable = (text: string): string =>
  text.replace(/[^\P{Cc}\n\t]/gu, (char) =>
    char < ' ' ? String.fromCharCode(0x2400 + char.charCodeAt(0)) : '?',
  )

const MAX_LINE = 1000
const MAX_LINES = 40

/** Printable, and short enough to read whatever names it quotes. The end of a line often has the cause, so that stays. */
export function clipped(text: string): string {
  const lines = text.split('\n')
  const shown = lines
    .slice(0, MAX_LINES)
    .map((line) =>
      line.length <= MAX_LINE
        ? line
        : `${line.slice(0, MAX_LINE / 2)} … (${line.length - MAX_LINE} characters left out) … ${line.slice(-MAX_LINE / 2)}`,
    )
  if (lines.length > MAX_LINES) shown.push(`(${lines.length - MAX_LINES} lines left out)`)
  return printable(shown.join('\n'))
}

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
  return (hint ? [hint, ...notes] : notes).map(clipped)
}

export function formatDiagnostic(diagnostic: Diagnostic, root: string): string {
  const { severity, code, message, span } = diagnostic
  const body = [formatLocation(span, root), codeFrame(span), ...formatNotes(diagnostic, root)].join('\n')
  return `${severity}[${code}]: ${clipped(message)}\n${body.replace(/^/gm, '  ')}`
}
