import type { Reporter } from '../diagnostics/reporter.ts'
import type { Span } from '../source/source.ts'
import type { Name } from './ast.ts'
import { findCurlyQuote, type Scanner } from './scanner.ts'

const ESCAPES: Record<string, string> = { '\\': '\\', "'": "'", '"': '"', n: '\n', r: '\r', t: '\t' }
const CODE_POINT = /u\{[\da-fA-F]+\}/y
const STOPS: Record<string, RegExp> = { "'": /['\\\r]/g, '"': /["\\\r]/g, '`': /[`\\\r]|\$(?=\{)/g }

export const isQuote = (char: string): boolean => char === "'" || char === '"'

export function parseString(scanner: Scanner): Name {
  const start = scanner.position++
  const text = readText(scanner, start)
  if (text.includes('\n')) noteCurlyQuote(scanner, start, scanner.position)
  scanner.position++
  return scanner.nameFrom(start, text)
}

/** Reads text up to the quote that matches the one at `opened`, or up to a template's `${`. */
export function readText(scanner: Scanner, opened: number): string {
  const quote = scanner.text[opened]!
  const stop = STOPS[quote]!
  let value = ''
  for (;;) {
    stop.lastIndex = scanner.position
    if (!stop.test(scanner.text)) unterminated(scanner, opened)
    const end = stop.lastIndex - 1
    value += scanner.text.slice(scanner.position, end)
    scanner.position = end
    if (scanner.eat('\\')) value += readEscape(scanner, quote === '`')
    else if (scanner.eat('\r\n') || scanner.eat('\r')) value += '\n'
    else return value
  }
}

function readEscape(scanner: Scanner, inTemplate: boolean): string {
  if (inTemplate && scanner.eat('`')) return '`'
  if (inTemplate && scanner.eat('${')) return '${'
  const simple = ESCAPES[scanner.peek()]
  if (simple) {
    scanner.position++
    return simple
  }
  const start = scanner.position - 1
  const escape = scanner.match(CODE_POINT)
  if (!escape) return '\\'
  const codePoint = Number.parseInt(escape.slice(2, -1), 16)
  if (codePoint <= 0x10ffff) return String.fromCodePoint(codePoint)
  scanner.reporter.report(
    'syntax',
    scanner.spanFrom(start),
    'this escape is past the last code point, 10FFFF',
  )
  return ''
}

function noteCurlyQuote(scanner: Scanner, start: number, end: number): void {
  const text = scanner.text.slice(start, end)
  const curly = findCurlyQuote(text)
  const lineEnd = text.search(/[\r\n]/)
  if (curly >= 0 && (curly < lineEnd || (lineEnd < 0 && end === scanner.text.length)))
    scanner.suspectQuote ??= start + curly
}

function unterminated(scanner: Scanner, opened: number): never {
  // All that follows is inside the string, so there is nothing to recover.
  scanner.position = scanner.text.length
  noteCurlyQuote(scanner, opened, scanner.position)
  const hint = `end it with ${scanner.text[opened]}`
  scanner.fail('unclosed', scanner.source.span(opened, opened + 1), 'this string is never closed', hint)
}

const NUMBER = /^(?!.*_(?!\d))[+-]?(?:\d[\d_]*(?:\.\d[\d_]*)?|\.\d[\d_]*)(?:[eE][+-]?\d+)?$/

export const isNumber = (text: string): boolean => NUMBER.test(text)

/** The value of a number's text. Reports one that a double would silently change. */
export function toNumber(text: string, span: Span, reporter: Reporter): number {
  const plain = text.includes('_') ? text.replaceAll('_', '') : text
  const value = Number(plain)
  if (Math.abs(value) <= Number.MAX_SAFE_INTEGER) return value
  const digits = /^[+-]?(\d+)(?:\.0+)?$/.exec(plain)?.[1]?.replace(/^0+/, '')
  if (!Number.isFinite(value) || (digits && BigInt(Math.abs(value)).toString() !== digits)) {
    reporter.report('inexact-number', span, 'a JavaScript number cannot hold this value exactly', {
      hint: 'put it in quotes to keep every digit',
    })
  }
  return value
}
