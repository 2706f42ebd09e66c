import { none } from '../collections.ts'
import type { Span } from '../source/source.ts'
import {
  type Arguments,
  type Element,
  type Expression,
  isKeyed,
  type Name,
  nameAt,
  type Scalar,
  valueOf,
} from './ast.ts'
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
  const char = scanner.peek()
  if (char === '@' || char === ':') {
    const name = scanner.reference()
    return { kind: char === '@' ? 'service' : 'parameter', name, span: name }
  }
  if (isQuote(char)) {
    const span = parseString(scanner)
    return { kind: 'literal', value: span.text, span }
  }
  if (char === '`') return parseTemplate(scanner)
  return char === '{' || char === '[' ? parseArray(scanner, char === '[') : parseWord(scanner, bareWords)
}

function parseArray(scanner: Scanner, isList: boolean): Expression {
  const start = scanner.position
  scanner.marks?.arrays.add(start)
  if (scanner.match(EMPTY_MAP))
    return { kind: 'array', form: 'map', elements: [], span: scanner.spanFrom(start) }
  const elements = parseBracketed(scanner, isList ? ']' : '}', parseElement)
  const keyed = isList && elements.find(isKeyed)?.key
  if (keyed) scanner.fail('syntax', keyed, 'a [list] has no keys', 'write a map with braces: {key: value}')
  return { kind: 'array', form: isList ? 'list' : 'auto', elements, span: scanner.spanFrom(start) }
}

function parseWord(scanner: Scanner, bareWords: boolean): Expression {
  const start = scanner.position
  // A plus sign is no part of a name, so `+7` and `1e+3` need a head start.
  scanner.match(SIGNED_NUMBER)
  scanner.position = scanner.nameEnd(scanner.position, true)
  if (scanner.position === start) scanner.unexpected('a value')
  const span = scanner.spanFrom(start)
  const text = scanner.text.slice(start, span.end)

  if (scanner.eat('::class'))
    return { kind: 'class', name: nameAt(text, span), span: scanner.spanFrom(start) }
  if (isNumber(text)) return { kind: 'literal', value: toNumber(text, span, scanner.reporter), span }
  const constant = CONSTANTS.get(text)
  if (constant !== undefined) return { kind: 'literal', value: constant, span }
  if (scanner.inMacro && VARIABLE.test(text)) {
    return { kind: 'variable', name: nameAt(text.replace(/[${}]/g, ''), span), span }
  }
  if (scanner.peek() === '(' && (text === 'provider' || text === 'all' || text === 'tagged')) {
    return parseLookup(scanner, text, start)
  }
  if (text === 'consumer' && scanner.peek() === '(') {
    parseBracketed(scanner, ')', () => scanner.unexpected("')'", 'consumer() takes no argument'))
    return { kind: 'consumer', span: scanner.spanFrom(start) }
  }
  if (bareWords) return { kind: 'word', name: nameAt(text, span), span }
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
  const name = parseString(scanner)
  return nameAt(name.text, name, true)
}

function parseTemplate(scanner: Scanner): Expression {
  const start = scanner.position++
  const parts: (string | Expression)[] = []
  for (;;) {
    parts.push(readText(scanner, start))
    if (scanner.eat('`')) {
      scanner.marks?.templates.set(start, scanner.position)
      return { kind: 'template', parts, span: scanner.spanFrom(start) }
    }
    scanner.position++
    scanner.open()
    scanner.skipLines()
    parts.push(parseExpression(scanner))
    scanner.skipLines()
    if (!scanner.close('}')) scanner.unexpected("'}'", 'write \\${ for the characters themselves')
  }
}

/** Items between the bracket at the cursor and `closer`. Commas are optional and may trail. */
export function parseBracketed<T>(scanner: Scanner, closer: string, parseItem: (scanner: Scanner) => T): T[] {
  const opened = scanner.open()
  const mark = scanner.beginList()
  while (atItem(scanner, opened, closer)) scanner.add(parseItem(scanner))
  return scanner.endList(mark)
}

/** Moves on to the next item, or past the closing bracket. */
function atItem(scanner: Scanner, opened: number, closer: string): boolean {
  const isFirst = scanner.position === opened + 1
  scanner.skipLines()
  if (!isFirst && scanner.eat(',')) scanner.skipLines()
  if (scanner.close(closer)) return false
  if (scanner.peek() === '' || atStatement(scanner)) scanner.unclosed(opened, closer)
  return true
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
    return { kind: 'spread', value: parseExpression(scanner) }
  }
  const key = parseKey(scanner)
  if (!key) return parseExpression(scanner)
  if (scanner.depth > 0) scanner.skipLines()
  return { kind: 'keyed', key, value: parseExpression(scanner) }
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
  return nameAt(String(toNumber(key.text, key, scanner.reporter)), key)
}

const BARE_ELLIPSIS = /\.\.\.(?=\s*(?:[,)#]|\/[/*]))/y

/** An argument list, if one follows on this line. Otherwise it is empty, and stands where `callee` does. */
export function parseArguments(scanner: Scanner, callee: Name): Arguments {
  const before = scanner.position
  scanner.skipSpaces()
  const { source, position: start } = scanner
  if (scanner.peek() !== '(') {
    scanner.position = before
    return { elements: none(), autowire: undefined, source, start: callee.start, end: callee.end }
  }
  scanner.open()
  const mark = scanner.beginList()
  let autowire: Span | undefined
  let named = false
  while (atItem(scanner, start, ')')) {
    const at = scanner.position
    if (autowire) scanner.unexpected("')'", "'...' stands for the remaining parameters, so it comes last")
    if (scanner.match(BARE_ELLIPSIS)) {
      autowire = scanner.spanFrom(at)
      continue
    }
    const element = parseElement(scanner)
    if (named && !isKeyed(element)) {
      const hint = 'move it before the named arguments, or name it'
      scanner.fail('syntax', valueOf(element).span, 'a positional argument cannot follow a named one', hint)
    }
    named ||= isKeyed(element)
    scanner.add(element)
  }
  return { elements: scanner.endList(mark), autowire, source, start, end: scanner.position }
}
