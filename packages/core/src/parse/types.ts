import type { Name, TypeText } from './ast.ts'
import { isQuote, parseString } from './scalars.ts'
import type { Scanner } from './scanner.ts'

const IDENTIFIER = /[\p{ID_Start}_$][\p{ID_Continue}$]*/uy
const TEMPLATE_TEXT = /(?:[^`\\$\r\n]|\\[`\\$nrt]|\$(?!\{))+/y
const NUMBER = /-?\d+(?:\.\d+)?/y

/**
 * Parses the type of an input: names, literals, templates, unions, intersections, type arguments, arrays, tuples,
 * object types and function types. It is printed again from its parts, so only a type reaches the output.
 */
export const parseType = (scanner: Scanner): TypeText => parse(scanner, false)

/** `<A, B>`, with its brackets. */
export const parseTypeArguments = (scanner: Scanner): TypeText => parse(scanner, true)

function parse(scanner: Scanner, isList: boolean): TypeText {
  const start = scanner.position
  const outside = scanner.depth
  const parts: (string | Name)[] = []
  let end = start

  const skip = (): void => (scanner.depth > outside ? scanner.skipLines() : scanner.skipSpaces())

  function list(closer: string, item: () => void): void {
    parts.push(scanner.peek())
    const opened = scanner.open()
    for (let first = true; ; first = false) {
      scanner.skipLines()
      if (scanner.close(closer)) break
      if (scanner.peek() === '') scanner.unclosed(opened, closer)
      if (!first) parts.push(', ')
      item()
      if (!scanner.eat(',')) scanner.eat(';')
    }
    parts.push(closer)
  }

  /** Consumes `name:` or `name?:`. */
  function label(): boolean {
    const from = scanner.position
    const key = isQuote(scanner.peek())
      ? JSON.stringify(parseString(scanner).text)
      : scanner.match(IDENTIFIER)
    const colon = key && scanner.match(/\??[ \t]*:/y)
    if (colon) parts.push(`${key}${colon} `)
    else scanner.position = from
    return Boolean(colon)
  }

  function element(): void {
    if (scanner.eat('...')) parts.push('...')
    label()
    union()
    if (scanner.eat('?')) parts.push('?')
    skip()
  }

  function template(): void {
    const opened = scanner.position++
    for (let text = '`'; ; text = '}') {
      text += scanner.match(TEMPLATE_TEXT) ?? ''
      if (scanner.eat('`')) return void parts.push(`${text}\``)
      if (!scanner.at('${')) scanner.unclosed(opened, '`')
      parts.push(`${text}\${`)
      scanner.position++
      scanner.open()
      union()
      if (!scanner.close('}')) scanner.unexpected("'}'")
    }
  }

  function primary(): void {
    const char = scanner.peek()
    const number = scanner.match(NUMBER)
    if (number) parts.push(number)
    else if (isQuote(char)) parts.push(JSON.stringify(parseString(scanner).text))
    else if (char === '[') list(']', element)
    else if (char === '`') template()
    else if (char === '{') list('}', () => (label() ? union() : scanner.unexpected('a property and a colon')))
    else if (char === '(') {
      list(')', () => {
        label()
        union()
      })
      if (!scanner.match(/[ \t]*=>/y)) return
      parts.push(' => ')
      // Counted as nesting, since a chain of arrows recurses without any bracket left open.
      scanner.position--
      scanner.open()
      scanner.skipSpaces()
      operands(() => scanner.skipSpaces())
      scanner.depth--
      scanner.position = end
    } else {
      parts.push(scanner.word('a type'))
      if (scanner.peek() === '<') list('>', union)
    }
  }

  function operands(skipBlanks: () => void): void {
    for (;;) {
      skipBlanks()
      if (scanner.eatWord('readonly')) parts.push('readonly ')
      primary()
      while (scanner.eat('[]')) parts.push('[]')
      end = scanner.position
      skipBlanks()
      const operator = scanner.match(/[|&]/y)
      if (!operator) return
      parts.push(` ${operator} `)
    }
  }

  function union(): void {
    operands(skip)
  }

  if (isList) {
    list('>', union)
    if (parts.length === 2)
      scanner.fail('syntax', scanner.spanFrom(start), 'expected a type between the brackets')
  } else {
    union()
    scanner.position = end
  }
  return { parts, span: scanner.spanFrom(start) }
}
