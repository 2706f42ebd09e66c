import type { InputBody, Name, ParameterStatement, ServiceStatement, Statement } from './ast.ts'
import { parseExpression } from './expressions.ts'
import type { Scanner } from './scanner.ts'
import { parseMembers, parseRecipe } from './services.ts'
import { parseType } from './types.ts'

export const MODIFIERS = ['override', 'decorate', 'input', 'lazy', 'scoped', 'transient']

/** The words before a definition, by their text. */
export type Modifiers = ReadonlyMap<string, Name>

export function allowOnly(scanner: Scanner, modifiers: Modifiers, allowed: string[], subject: string): void {
  if (!modifiers.size) return
  for (const [word, name] of modifiers) {
    if (!allowed.includes(word)) scanner.fail('syntax', name, `'${word}' does not apply to ${subject}`)
  }
}

export function parseParameter(scanner: Scanner, modifiers: Modifiers): ParameterStatement {
  allowOnly(scanner, modifiers, ['override', 'input'], 'a parameter')
  const name = scanner.reference()
  const override = modifiers.has('override')
  if (modifiers.has('input')) return { kind: 'parameter', name, override, body: parseInput(scanner) }

  scanner.skipSpaces()
  if (!scanner.eat(':')) scanner.unexpected(`':' and a value after :${name.text}`)
  const colon = scanner.position
  scanner.skipLines()
  if (scanner.eat('=')) scanner.skipLines()
  if (scanner.peek() === '' || atDefinition(scanner)) {
    scanner.position = colon
    scanner.fail(
      'syntax',
      name,
      `:${name.text} has no value`,
      "write one after the colon, such as '' or null",
    )
  }
  return { kind: 'parameter', name, override, body: parseExpression(scanner) }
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
    scanner.fail('syntax', transient, 'a service is either scoped or transient, not both')
  }
  const body = parseBody(scanner, modifiers)
  const members = parseMembers(scanner)
  if (!body) return { kind: 'update', name, members }
  return {
    kind: 'service',
    name,
    override: modifiers.has('override'),
    decorate: modifiers.has('decorate'),
    lazy: modifiers.has('lazy'),
    lifetime: transient ? 'transient' : modifiers.has('scoped') ? 'scoped' : undefined,
    body,
    members,
  }
}

/** `undefined` for an update, which has none. */
function parseBody(scanner: Scanner, modifiers: Modifiers): ServiceStatement['body'] | undefined {
  if (modifiers.has('input')) {
    allowOnly(scanner, modifiers, ['override', 'input', 'scoped'], 'an input')
    return parseInput(scanner)
  }
  if (!scanner.eatColon()) {
    allowOnly(scanner, modifiers, ['override'], 'an update; add a colon and a class to define the service')
    return undefined
  }
  scanner.skipSpaces()
  if (scanner.peek() === '@') {
    allowOnly(scanner, modifiers, ['override'], 'an alias')
    return { kind: 'alias', target: scanner.reference() }
  }
  if (modifiers.has('decorate'))
    allowOnly(scanner, modifiers, ['decorate', 'lazy', 'scoped', 'transient'], 'a decorator')
  return parseRecipe(scanner)
}
