import { trimmed } from '../collections.ts'
import type { Element, Member, Recipe } from './ast.ts'
import { parseArguments, parseElement, parseExpression, parseLabel } from './expressions.ts'
import type { Scanner } from './scanner.ts'

const FORMS = ['factory', 'function', 'value'] as const

/** What follows a service's colon: `Class(…)`, `factory f(…)`, `function f(…)` or `value x`. */
export function parseRecipe(scanner: Scanner): Recipe {
  const start = scanner.position
  const awaited = scanner.eatKeyword('await')
  const form = FORMS.find((word) => scanner.eatKeyword(word)) ?? 'new'
  const target: Recipe['target'] =
    form !== 'new' && scanner.peek() === '@'
      ? { kind: 'service', name: scanner.reference() }
      : { kind: 'symbol', name: scanner.word('a class name') }

  if (form === 'new' && scanner.at('::')) {
    const { text } = target.name
    scanner.unexpected('arguments or a new line', `call a static method with: factory ${text}::method()`)
  }
  const member = scanner.eat('::') ? scanner.word('a method name') : undefined
  if (target.kind === 'service' && !member) scanner.unexpected("'::' and a member of the service")

  const args = parseArguments(scanner, member ?? target.name)
  if (form === 'value' && args.span !== (member ?? target.name).span) {
    scanner.fail('syntax', args.span, 'a value takes no arguments', "write 'factory' to call it")
  }
  return { form, target, member, args, awaited, span: scanner.spanFrom(start) }
}

export const atMember = (scanner: Scanner): boolean => {
  const char = scanner.peek()
  return char === '-' || char === '=' || char === '~'
}

/** The `-`, `=` and `~` lines under a definition. */
export function parseMembers(scanner: Scanner): Member[] {
  const members: Member[] = []
  for (;;) {
    const end = scanner.position
    scanner.skipLines()
    if (!atMember(scanner)) {
      scanner.position = end
      return trimmed(members)
    }
    members.push(parseMember(scanner))
  }
}

export function parseMember(scanner: Scanner): Member {
  const start = scanner.position
  const marker = scanner.text[scanner.position++]
  scanner.skipSpaces()
  if (marker === '=') return parseMetadata(scanner, start)

  const awaited = scanner.eatKeyword('await')
  const method = scanner.word('a method name')
  if (marker === '-' && !awaited && scanner.eatColon()) {
    scanner.skipSpaces()
    return { kind: 'property', name: method, value: parseExpression(scanner), span: scanner.spanFrom(start) }
  }
  const args = parseArguments(scanner, method)
  const span = scanner.spanFrom(start)
  return marker === '~'
    ? { kind: 'dispose', method, args, span }
    : { kind: 'call', method, args, awaited, span }
}

function parseMetadata(scanner: Scanner, start: number): Member {
  const key = parseLabel(scanner, 'a metadata key')
  const elements: Element[] = []
  // The entry runs to the end of its line, whatever block the line stands in.
  const { depth } = scanner
  let end = scanner.position
  if (scanner.eatColon()) {
    for (
      scanner.skipSpaces();
      !scanner.atLineEnd() && !(depth && scanner.peek() === '}');
      scanner.skipSpaces()
    ) {
      elements.push(parseElement(scanner))
      end = scanner.position
      scanner.skipSpaces()
      scanner.eat(',')
    }
  }
  const span = scanner.source.span(start, end)
  return {
    kind: 'metadata',
    key,
    entry: { kind: 'array', form: 'auto', elements: trimmed(elements), span },
    span,
  }
}
