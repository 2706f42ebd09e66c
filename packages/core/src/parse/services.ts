import type { Member, Recipe } from './ast.ts'
import { parseArguments, parseElement, parseExpression, parseLabel } from './expressions.ts'
import type { Scanner } from './scanner.ts'
import { parseTypeArguments } from './types.ts'

function parseForm(scanner: Scanner): Recipe['form'] {
  if (scanner.eatKeyword('factory')) return 'factory'
  if (scanner.eatKeyword('function')) return 'function'
  return scanner.eatKeyword('value') ? 'value' : 'new'
}

/** `undefined`, with the cursor where it was, unless `value` and a bracket follow. */
function parseLiteral(scanner: Scanner): Recipe | undefined {
  const { source, position: start } = scanner
  if (!scanner.eatWord('value') || (scanner.peek() !== '[' && scanner.peek() !== '{')) {
    scanner.position = start
    return undefined
  }
  const target = { text: 'value', source, start, end: start + 'value'.length }
  const value = parseExpression(scanner)
  const args = { ...value.span, elements: [value] }
  return {
    kind: 'recipe',
    form: 'literal',
    target,
    onService: false,
    args,
    awaited: false,
    source,
    start,
    end: scanner.position,
  }
}

/** What follows a service's colon: `Class(…)`, `factory f(…)`, `function f(…)` or `value x`. */
export function parseRecipe(scanner: Scanner): Recipe {
  const { source, position: start } = scanner
  const literal = parseLiteral(scanner)
  if (literal) return literal
  const awaited = scanner.eatKeyword('await')
  const form = parseForm(scanner)
  const constructs = form === 'function' && scanner.eatKeyword('new')
  const isClass = form === 'new' || constructs
  const onService = !isClass && scanner.peek() === '@'
  const target = onService ? scanner.reference() : scanner.word('a class name')

  if (isClass && scanner.at('::')) {
    scanner.unexpected(
      'arguments or a new line',
      `call a static method with: factory ${target.text}::method()`,
    )
  }
  const member = scanner.eat('::') ? scanner.word('a method name') : undefined
  if (onService && !member) scanner.unexpected("'::' and a member of the service")

  const callee = member ?? target
  const typeArguments = scanner.peek() === '<' ? parseTypeArguments(scanner) : undefined
  const args = parseArguments(scanner, callee)
  const borrowed = form === 'value' && args.start !== callee.start
  return {
    kind: 'recipe',
    form: borrowed ? 'factory' : form,
    constructs,
    borrowed,
    typeArguments,
    target,
    onService,
    member,
    args,
    awaited,
    source,
    start,
    end: scanner.position,
  }
}

export const atMember = (scanner: Scanner): boolean => {
  const char = scanner.peek()
  return char === '-' || char === '=' || char === '~'
}

/** The `-`, `=` and `~` lines under a definition. */
export function parseMembers(scanner: Scanner): Member[] {
  const mark = scanner.beginList()
  for (;;) {
    const end = scanner.position
    scanner.skipLines()
    if (!atMember(scanner)) {
      scanner.position = end
      return scanner.endList(mark)
    }
    scanner.add(parseMember(scanner))
  }
}

export function parseMember(scanner: Scanner): Member {
  const { source, position: start } = scanner
  scanner.marks?.members.add(start)
  const marker = scanner.text[scanner.position++]
  scanner.skipSpaces()
  if (marker === '=') return parseMetadata(scanner, start)
  if (marker === '-' && scanner.eat('...'))
    return { kind: 'properties', source, start, end: scanner.position }

  const awaited = scanner.eatKeyword('await')
  const method = scanner.word('a method name')
  if (marker === '-' && !awaited && scanner.eatColon()) {
    scanner.skipSpaces()
    const from = scanner.position
    const value = scanner.eat('...')
      ? ({ kind: 'autowire', span: scanner.spanFrom(from) } as const)
      : parseExpression(scanner)
    return { kind: 'property', name: method, value, source, start, end: scanner.position }
  }
  const args = parseArguments(scanner, method)
  return {
    kind: marker === '~' ? 'dispose' : 'call',
    method,
    args,
    awaited,
    source,
    start,
    end: scanner.position,
  }
}

function parseMetadata(scanner: Scanner, start: number): Member {
  const key = parseLabel(scanner, 'a metadata key')
  const mark = scanner.beginList()
  // The entry runs to the end of its line, whatever block the line stands in.
  const { depth, source } = scanner
  let end = scanner.position
  if (scanner.eatColon()) {
    for (
      scanner.skipSpaces();
      !scanner.atLineEnd() && !(depth && scanner.peek() === '}');
      scanner.skipSpaces()
    ) {
      scanner.add(parseElement(scanner))
      end = scanner.position
      scanner.skipSpaces()
      scanner.eat(',')
    }
  }
  return { kind: 'metadata', key, elements: scanner.endList(mark), source, start, end }
}
