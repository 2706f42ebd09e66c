import { type Diagnostic, formatDiagnostic, isError, printable, type Span, startOf } from '@ctn/core'
import { shown } from '../config.ts'
import type { Location } from './data.ts'

const CODES = { bold: 1, dim: 2, red: 31, yellow: 33, cyan: 36 }

type Paint = (style: keyof typeof CODES, text: string) => string

function painter(stream: NodeJS.WriteStream): Paint {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env
  const isOn = !NO_COLOR && (FORCE_COLOR ? FORCE_COLOR !== '0' : stream.isTTY && TERM !== 'dumb')
  return (style, text) => (isOn ? `\u001b[${CODES[style]}m${text}\u001b[0m` : text)
}

export const paint = painter(process.stdout)
const paintError = painter(process.stderr)

export const print = (text: string): void => void process.stdout.write(`${text}\n`)
export const printError = (text: string): void => void process.stderr.write(`${text}\n`)
export const toJson = (value: unknown): string => JSON.stringify(value, null, 2)

export const plural = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`

export function locationOf(span: Span): Location {
  const { line, column } = startOf(span)
  return { file: shown(span.source.file), line, column: column + 1 }
}

export const printFailure = ({ message }: Error): void =>
  printError(`${paintError('red', 'error')}: ${printable(message)}`)

const MAX_PRINTED = 100

export function printDiagnostics(diagnostics: Diagnostic[]): void {
  // Errors are the last to be left out.
  const kept = new Set(
    [...diagnostics.filter(isError), ...diagnostics.filter((each) => !isError(each))].slice(0, MAX_PRINTED),
  )
  for (const diagnostic of diagnostics.filter((each) => kept.has(each))) {
    const colour = diagnostic.severity === 'error' ? 'red' : 'yellow'
    const text = formatDiagnostic(diagnostic, process.cwd())
    printError(`${text.replace(/^[^:]+/, (head) => paintError(colour, head))}\n`)
  }
  if (diagnostics.length > kept.size)
    printError(`${diagnostics.length - kept.size} more are left out; ctn check --json lists them all\n`)
}
