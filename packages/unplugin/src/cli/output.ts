import { type Diagnostic, formatDiagnostic, type Span, startOf } from '@ctn/core'
import { shown } from '../project/config.ts'
import type { Location } from './data.ts'

const CODES = { bold: 1, dim: 2, red: 31, yellow: 33, cyan: 36 }

type Paint = (style: keyof typeof CODES, text: string) => string

function painter(stream: NodeJS.WriteStream): Paint {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env
  const isOn = !NO_COLOR && (FORCE_COLOR ? FORCE_COLOR !== '0' : stream.isTTY && TERM !== 'dumb')
  return (style, text) => (isOn ? `\u001b[${CODES[style]}m${text}\u001b[0m` : text)
}

export const paint = painter(process.stdout)
export const paintError = painter(process.stderr)

export const print = (text: string): void => void process.stdout.write(`${text}\n`)
export const printError = (text: string): void => void process.stderr.write(`${text}\n`)
export const toJson = (value: unknown): string => JSON.stringify(value, null, 2)

export const plural = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`

export function locationOf(span: Span): Location {
  const { line, column } = startOf(span)
  return { file: shown(span.source.file), line, column: column + 1 }
}

export function printDiagnostics(diagnostics: Diagnostic[]): void {
  for (const diagnostic of diagnostics) {
    const colour = diagnostic.severity === 'error' ? 'red' : 'yellow'
    const text = formatDiagnostic(diagnostic, process.cwd())
    printError(`${text.replace(/^[^:]+/, (head) => paintError(colour, head))}\n`)
  }
}
