import type { InputBody, Name, ParameterStatement, ServiceStatement, Statement } from './ast.ts'
import { parseExpression } from './expressions.ts'
import type { Scanner } from './scanner.ts'
import { parseMembers, parseRecipe } from './services.ts'
import { parseType } from './types.ts'

export const MODIFIERS = ['override', 'decorate', 'input', 'lazy', 'scoped', 'transient']

/** The words before a definition, by their text. */
export type Modifiers = ReadonlyMap<string, Name>

export function allowOnly(scanner: Scanner, modifiers: Modifiers, allowed: string[], subject: string): void {
  for (const [word, { span }] of modifiers) {
    if (!allowed.includes(word)) scanner.fail('syntax', span, `'${word}' does not apply to ${subject}`)
  }
}

export function parseParameter(scanner: Scanner, modifiers: Modifiers): ParameterStatement {
  allowOnly(scanner, modifiers, ['override', 'input'], 'a parameter')
  const name = scanner.reference()
  const override = modifiers.has('override')
  if (modifiers.has('input')) return { kind: 'parameter', name, override, body: parseInput(scanner) }

  scanner.skipSpaces()
  scanner.expect(':', `':' and a value after :${name.text}`)
  const colon = scanner.position
  scanner.skipLines()
  if (scanner.eat('=')) scanner.skipLines()
  if (scanner.peek() === '' || atDefinition(scanner)) {
    scanner.position = colon
    scanner.fail(
      'syntax',
      name.span,
      `:${name.text} has no value`,
      "write one after the colon, such as '' or null",
    )
  }
  return { kind: 'parameter', name, override, body: { kind: 'value', value: parseExpression(scanner) } }
}

export function atDefinition(scanner: Scanner): boolean {
  const char = scanner.peek()
  return (char === '@' || char === ':') && scanner.text[scanner.nameEnd(scanner.position + 1, false)] === ':'
}

function parseInput(scanner: Scanner): InputBody {
  if (!scanner.eatColon()) return { kind: 'input' }
  scanner.skipSpaces()
  return { kind: 'input', type: parseType(scanner) }
}

export function parseService(scanner: Scanner, modifiers: Modifiers): Statement {
  const name = scanner.reference()
  const transient = modifiers.get('transient')
  if (transient && modifiers.has('scoped')) {
    scanner.fail('syntax', transient.span, 'a service is either scoped or transient, not both')
  }
  const withBody = (body: ServiceStatement['body']): ServiceStatement => ({
    kind: 'service',
    name,
    override: modifiers.has('override'),
    decorate: modifiers.has('decorate'),
    lazy: modifiers.has('lazy'),
    lifetime: transient ? 'transient' : modifiers.has('scoped') ? 'scoped' : undefined,
    body,
    members: parseMembers(scanner),
  })

  if (modifiers.has('input')) {
    allowOnly(scanner, modifiers, ['override', 'input', 'scoped'], 'an input')
    return withBody(parseInput(scanner))
  }
  if (!scanner.eatColon()) {
    allowOnly(scanner, modifiers, ['override'], 'an update; add a colon and a class to define the service')
    return { kind: 'update', name, members: parseMembers(scanner) }
  }
  scanner.skipSpaces()
  if (scanner.peek() === '@') {
    allowOnly(scanner, modifiers, ['override'], 'an alias')
    return withBody({ kind: 'alias', target: scanner.reference() })
  }
  if (modifiers.has('decorate'))
    allowOnly(scanner, modifiers, ['decorate', 'lazy', 'scoped', 'transient'], 'a decorator')
  return withBody({ kind: 'recipe', recipe: parseRecipe(scanner) })
}
