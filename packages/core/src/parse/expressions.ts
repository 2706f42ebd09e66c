import { trimmed } from '../collections.ts'
import type { Arguments, Element, Expression, Name, Scalar } from './ast.ts'
import { isNumber, isQuote, parseString, readText, toNumber } from './scalars.ts'
import type { Scanner } from './scanner.ts'

const CONSTANTS = new Map<string, Scalar>([
  ['true', true],
  ['false', false],
  ['null', null],
])
const SIGNED_NUMBER = /[+-]?[\d.][\d._]*(?:[eE]\+\d+)?/y
const VARIABLE = /^\$(?:\w+|\{\w+\})$/
const EMPTY_MAP = /\{\s*:\s*\}/y

/** With `bareWords`, as in a macro call, a plain name is a value. */
export function parseExpression(scanner: Scanner, bareWords = false): Expression {
  const start = scanner.position
  const char = scanner.peek()
  if (char === '@' || char === ':') {
    const name = scanner.reference()
    return { kind: char === '@' ? 'service' : 'parameter', name, span: name.span }
  }
  if (isQuote(char)) {
    const { text, span } = parseString(scanner)
    return { kind: 'literal', value: text, span }
  }
  if (char === '`') return parseTemplate(scanner)
  if (char === '{' || char === '[') {
    if (scanner.match(EMPTY_MAP))
      return { kind: 'array', form: 'map', elements: [], span: scanner.spanFrom(start) }
    const elements = parseBracketed(scanner, char === '{' ? '}' : ']', () => parseElement(scanner))
    const keyed = char === '[' && elements.find((element) => element.key)?.key
    if (keyed)
      scanner.fail('syntax', keyed.span, 'a [list] has no keys', 'write a map with braces: {key: value}')
    return { kind: 'array', form: char === '{' ? 'auto' : 'list', elements, span: scanner.spanFrom(start) }
  }
  return parseWord(scanner, bareWords)
}

function parseWord(scanner: Scanner, bareWords: boolean): Expression {
  const start = scanner.position
  // A plus sign is no part of a name, so `+7` and `1e+3` need a head start.
  scanner.match(SIGNED_NUMBER)
  scanner.position = scanner.nameEnd(scanner.position, true)
  if (scanner.position === start) scanner.unexpected('a value')
  const span = scanner.spanFrom(start)
  const name = { text: scanner.text.slice(start, span.end), span }
  const { text } = name

  if (scanner.eat('::class')) return { kind: 'class', name, span: scanner.spanFrom(start) }
  if (isNumber(text)) return { kind: 'literal', value: toNumber(text, span, scanner.reporter), span }
  const constant = CONSTANTS.get(text)
  if (constant !== undefined) return { kind: 'literal', value: constant, span }
  if (scanner.inMacro && VARIABLE.test(text)) {
    return { kind: 'variable', name: { text: text.replace(/[${}]/g, ''), span }, span }
  }
  if (scanner.peek() === '(' && (text === 'provider' || text === 'all' || text === 'tagged')) {
    return parseLookup(scanner, text, start)
  }
  if (bareWords) return { kind: 'word', name, span }
  scanner.position = start
  const shown = text.slice(0, 40)
  scanner.unexpected(
    'a value',
    `write '${shown}' for text, @${shown} for a service or :${shown} for a parameter`,
  )
}

function parseLookup(scanner: Scanner, kind: 'provider' | 'all' | 'tagged', start: number): Expression {
  const only = <T>(items: T[], what: string): T => {
    if (items.length !== 1) scanner.fail('syntax', scanner.spanFrom(start), `${kind}() takes one ${what}`)
    return items[0]!
  }
  if (kind === 'provider') {
    const targets = parseBracketed(scanner, ')', () => parseExpression(scanner))
    return { kind, target: only(targets, 'service'), span: scanner.spanFrom(start) }
  }
  const keys = parseBracketed(scanner, ')', () => parseLabel(scanner, 'a metadata key'))
  return { kind, key: only(keys, 'metadata key'), span: scanner.spanFrom(start) }
}

/** A word or a quoted string. */
export const parseLabel = (scanner: Scanner, what: string): Name =>
  isQuote(scanner.peek()) ? quotedName(scanner) : scanner.word(what)

function quotedName(scanner: Scanner): Name {
  const { text, span } = parseString(scanner)
  return { text, span, quoted: true }
}

function parseTemplate(scanner: Scanner): Expression {
  const start = scanner.position++
  const parts: (string | Expression)[] = []
  for (;;) {
    parts.push(readText(scanner, start))
    if (scanner.eat('`')) return { kind: 'template', parts, span: scanner.spanFrom(start) }
    scanner.position++
    scanner.open()
    scanner.skipLines()
    parts.push(parseExpression(scanner))
    scanner.skipLines()
    if (!scanner.close('}')) scanner.unexpected("'}'", 'write \\${ for the characters themselves')
  }
}

/** Items between the bracket at the cursor and `closer`. Commas are optional and may trail. */
export function parseBracketed<T>(scanner: Scanner, closer: string, parseItem: () => T): T[] {
  const opened = scanner.open()
  const items: T[] = []
  for (;;) {
    scanner.skipLines()
    if (scanner.close(closer)) return trimmed(items)
    if (scanner.peek() === '' || atStatement(scanner)) scanner.unclosed(opened, closer)
    items.push(parseItem())
    scanner.skipLines()
    scanner.eat(',')
  }
}

/** A definition or member line can never be an element, so meeting one means that a bracket was left open. */
function atStatement(scanner: Scanner): boolean {
  const char = scanner.peek()
  if (char === '=' || char === '~' || scanner.at('- ')) return true
  if (char !== '@' && char !== ':') return false
  const end = scanner.nameEnd(scanner.position + 1, false)
  return scanner.text[end] === ':' && scanner.text[end + 1] !== ':'
}

export function parseElement(scanner: Scanner): Element {
  if (scanner.eat('...')) {
    scanner.skipSpaces()
    return { spread: true, value: parseExpression(scanner) }
  }
  const key = parseKey(scanner)
  if (key && scanner.depth > 0) scanner.skipLines()
  return { key, value: parseExpression(scanner) }
}

function parseKey(scanner: Scanner): Name | undefined {
  const start = scanner.position
  if (!isQuote(scanner.peek()) && scanner.nameEnd(start, true) === start) return undefined
  const key = parseLabel(scanner, 'a key')
  const isClass =
    scanner.at('::class') && scanner.nameEnd(scanner.position + 2, false) === scanner.position + 7
  if (isClass || !scanner.eatColon()) {
    scanner.position = start
    return undefined
  }
  scanner.skipSpaces()
  if (key.quoted || !isNumber(key.text)) return key
  return { text: String(toNumber(key.text, key.span, scanner.reporter)), span: key.span }
}

const BARE_ELLIPSIS = /\.\.\.(?=\s*(?:[,)#]|\/[/*]))/y

/** An argument list, if one follows on this line. */
export function parseArguments(scanner: Scanner, callee: Name): Arguments {
  const before = scanner.position
  scanner.skipSpaces()
  const start = scanner.position
  const args: Arguments = { elements: [], span: callee.span }
  if (scanner.peek() !== '(') {
    scanner.position = before
    return args
  }
  let named = false
  parseBracketed(scanner, ')', () => {
    const at = scanner.position
    if (args.autowire)
      scanner.unexpected("')'", "'...' stands for the remaining parameters, so it comes last")
    if (scanner.match(BARE_ELLIPSIS)) {
      args.autowire = scanner.spanFrom(at)
      return
    }
    const element = parseElement(scanner)
    if (named && !element.key) {
      const hint = 'move it before the named arguments, or name it'
      scanner.fail('syntax', element.value.span, 'a positional argument cannot follow a named one', hint)
    }
    named ||= element.key !== undefined
    args.elements.push(element)
  })
  args.elements = trimmed(args.elements)
  args.span = scanner.spanFrom(start)
  return args
}
