import type { Name, Recipe, ScopeHead } from './ast.ts'
import { parseArguments, parseBracketed, parseLabel } from './expressions.ts'
import type { Scanner } from './scanner.ts'
import { parseTypeArguments } from './types.ts'

const EXAMPLE = 'as in: scope(@request) => @router::respond()'

/** Whether the brackets at the cursor hold no others, and an arrow follows them. */
function atHead(scanner: Scanner): boolean {
  const start = scanner.position
  const isOpen = scanner.eat('(')
  for (scanner.skipLines(); isOpen && !'()'.includes(scanner.peek()); scanner.skipLines())
    scanner.position = Math.max(scanner.position + 1, scanner.nameEnd(scanner.position, true))
  const isClosed = isOpen && scanner.eat(')')
  scanner.skipLines()
  const hasArrow = isClosed && scanner.at('=>')
  scanner.position = start
  return hasArrow
}

/** `undefined`, with the cursor where it was, unless one stands here: scope is a fine class name. */
export function parseScopeFunction(scanner: Scanner): Recipe | undefined {
  const { source, position: start } = scanner
  if (scanner.eatKeyword('new') && scanner.peekWord() === 'scope') return parseNewScope(scanner, start)
  scanner.position = start
  const streaming = scanner.eatKeyword('streaming')
  if (!scanner.eatWord('scope') || !(streaming ? scanner.peek() === '(' : atHead(scanner))) {
    if (streaming) scanner.unexpected("a scope function after 'streaming'", EXAMPLE)
    scanner.position = start
    return undefined
  }
  const scope = parseHead(scanner, streaming)
  scanner.skipLines()
  if (!scanner.eat('=>')) scanner.unexpected("'=>' and what the function calls", EXAMPLE)
  scanner.skipLines()
  const onService = scanner.peek() === '@'
  if (scanner.peek() === '{')
    scanner.unexpected('a call', "for a scope that lives on, write 'new scope(…) => { … }'")
  if (scanner.peekWord() === 'await')
    scanner.unexpected('a call', 'a scope function awaits its result by itself')
  const target = onService
    ? scanner.reference()
    : scanner.word('a method of a service, or the last parameter')
  if (onService && !scanner.eat('::')) scanner.unexpected("'::' and a method of the service", EXAMPLE)
  const member = onService ? scanner.word('a method name') : undefined
  const typeArguments = onService && scanner.peek() === '<' ? parseTypeArguments(scanner) : undefined
  const args = parseArguments(scanner, member ?? target)
  return {
    kind: 'recipe',
    form: 'function',
    scope,
    target,
    onService,
    member,
    typeArguments,
    args,
    awaited: false,
    source,
    start,
    end: scanner.position,
  }
}

function parseNewScope(scanner: Scanner, start: number): Recipe {
  const { source } = scanner
  const target = scanner.word('scope')
  scanner.skipSpaces()
  if (scanner.peek() !== '(') scanner.unexpected("'(' and the inputs of the scope", 'as in: new scope(@id)')
  const { inputs, callback } = parseHead(scanner, false)
  if (callback)
    scanner.fail('syntax', callback, "'new scope' takes only inputs", `an input is written @${callback.text}`)
  const end = scanner.position
  let getters: NonNullable<ScopeHead['getters']> = []
  scanner.skipLines()
  if (scanner.eat('=>')) {
    scanner.skipLines()
    if (scanner.peek() !== '{')
      scanner.unexpected(
        "'{' and the getters of the handle",
        "as in: => { row: @row }; to call a method and then dispose the scope, leave out 'new'",
      )
    getters = parseBracketed(scanner, '}', parseGetter)
  } else scanner.position = end
  return {
    kind: 'recipe',
    form: 'function',
    scope: { inputs, callback, streaming: false, getters },
    target,
    onService: false,
    args: { elements: [], source, start: target.start, end: target.end },
    awaited: false,
    source,
    start,
    end: scanner.position,
  }
}

function parseGetter(scanner: Scanner): { key: Name; target: Name } {
  const hint = 'as in: { row: @row }'
  if (scanner.peek() === '@') scanner.unexpected('a name for the getter', hint)
  const key = parseLabel(scanner, 'a name for the getter')
  if (!scanner.eatColon()) scanner.unexpected("':' and a service", hint)
  scanner.skipLines()
  if (scanner.peek() !== '@') scanner.unexpected('a service', 'a handle gives only services')
  return { key, target: scanner.reference() }
}

function parseHead(scanner: Scanner, streaming: boolean): ScopeHead {
  const inputs: Name[] = []
  let callback: Name | undefined
  parseBracketed(scanner, ')', () => {
    if (callback)
      scanner.fail(
        'syntax',
        callback,
        'only the last parameter can be a plain word',
        `an input is written @${callback.text}`,
      )
    if (scanner.peek() === '@') inputs.push(scanner.reference())
    else callback = scanner.word('a scoped input, such as @request')
  })
  return { inputs, callback, streaming }
}
