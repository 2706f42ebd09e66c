import type {
  FolderStatement,
  InputBody,
  LifetimeWord,
  Name,
  ParameterStatement,
  ServiceStatement,
  Statement,
} from './ast.ts'
import { parseExpression } from './expressions.ts'
import { parseMatch } from './match.ts'
import { isQuote, parseString } from './scalars.ts'
import type { Scanner } from './scanner.ts'
import { parseScopeFunction } from './scopes.ts'
import { parseMembers, parseRecipe } from './services.ts'
import { parseType } from './types.ts'

const LIFETIMES: LifetimeWord[] = ['scoped', 'transient', 'eager', 'ambient']

export const MODIFIERS = ['override', 'decorate', 'input', 'lazy', ...LIFETIMES]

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
  if (modifiers.has('input'))
    return { kind: 'parameter', name, override, body: parseSources(scanner, parseInput(scanner)) }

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
  if (char !== '@' && char !== ':') return false
  const end = scanner.nameEnd(scanner.position + 1, false)
  // `@a::b` is a member of a service, where `:a::b` defines one parameter by another.
  return scanner.text[end] === ':' && (char === ':' || scanner.text[end + 1] !== ':')
}

function parseInput(scanner: Scanner): InputBody {
  if (!scanner.eatColon()) return { kind: 'input' }
  scanner.skipSpaces()
  return { kind: 'input', type: parseType(scanner) }
}

const VARIABLE = /[A-Za-z_]\w*(?![\w.$-])/y
const VARIABLE_IN_MACRO = /(?:\w|\$\w|\$\{\w+\})+(?![\w.$-])/y

/** `from NAME` and `= default`, each of which an input parameter may have. */
function parseSources(scanner: Scanner, input: InputBody): InputBody {
  let end = scanner.position
  scanner.skipSpaces()
  if (scanner.eatWord('from')) {
    const start = scanner.position
    const text = scanner.match(scanner.inMacro ? VARIABLE_IN_MACRO : VARIABLE)
    if (!text)
      scanner.unexpected(
        'the name of an environment variable',
        'it holds letters, digits and _, as in: from DB_URL',
      )
    input.variable = scanner.nameFrom(start, text)
    end = scanner.position
    scanner.skipSpaces()
  }
  if (scanner.eat('=')) {
    scanner.skipSpaces()
    input.fallback = parseExpression(scanner)
  } else scanner.position = end
  return input
}

function lifetimeIn(scanner: Scanner, modifiers: Modifiers): LifetimeWord | undefined {
  if (!modifiers.size) return undefined
  const [word, other] = LIFETIMES.filter((each) => modifiers.has(each))
  if (other) {
    const hint =
      word === 'scoped' && other === 'ambient'
        ? "an ambient service is scoped: write 'ambient' alone"
        : undefined
    scanner.fail('syntax', modifiers.get(other)!, `a service is either ${word} or ${other}, not both`, hint)
  }
  return word
}

/** The cursor stands after the word `services`. */
export function parseFolder(scanner: Scanner, keyword: Name, modifiers: Modifiers): FolderStatement {
  allowOnly(scanner, modifiers, ['lazy', ...LIFETIMES], "'services'")
  const lifetime = lifetimeIn(scanner, modifiers)
  const patterns = parsePatterns(scanner)
  const end = scanner.position
  scanner.skipLines()
  const hasExceptions = !scanner.at('except(') && scanner.eatWord('except')
  if (!hasExceptions) scanner.position = end
  const exceptions = hasExceptions ? parsePatterns(scanner) : []
  const span = scanner.spanFrom(keyword.start)
  return {
    kind: 'services',
    patterns,
    exceptions,
    lifetime,
    lazy: modifiers.has('lazy'),
    span,
    members: parseMembers(scanner),
  }
}

function parsePatterns(scanner: Scanner): Name[] {
  const patterns: Name[] = []
  for (;;) {
    if (!isQuote(scanner.peek())) scanner.unexpected('a pattern in quotes', "as in: services './src/**/*.ts'")
    patterns.push(parseString(scanner))
    const end = scanner.position
    scanner.skipSpaces()
    if (scanner.eat(',')) scanner.skipLines()
    else if (!isQuote(scanner.peek())) {
      scanner.position = end
      return patterns
    }
  }
}

export function parseService(scanner: Scanner, modifiers: Modifiers): Statement {
  const name = scanner.reference()
  const lifetime = lifetimeIn(scanner, modifiers)
  const body = parseBody(scanner, modifiers)
  const members = parseMembers(scanner)
  if (!body) return { kind: 'update', name, members }
  return {
    kind: 'service',
    name,
    override: modifiers.has('override'),
    decorate: modifiers.has('decorate'),
    lazy: modifiers.has('lazy'),
    lifetime,
    body,
    members,
  }
}

/** `undefined` for an update, which has none. */
function parseBody(scanner: Scanner, modifiers: Modifiers): ServiceStatement['body'] | undefined {
  if (modifiers.has('input')) {
    allowOnly(scanner, modifiers, ['override', 'input', 'scoped', 'ambient'], 'an input')
    const input = parseInput(scanner)
    const end = scanner.position
    scanner.skipSpaces()
    if (scanner.peekWord() === 'from')
      scanner.unexpected(
        'the end of the line',
        'only a parameter can come from a variable, as in: input :url from URL',
      )
    scanner.position = end
    return input
  }
  if (!scanner.eatColon()) {
    allowOnly(scanner, modifiers, ['override'], 'an update; add a colon and a class to define the service')
    return undefined
  }
  scanner.skipSpaces()
  if (scanner.peek() === '@') {
    allowOnly(scanner, modifiers, ['override', 'eager'], 'an alias')
    return { kind: 'alias', target: scanner.reference() }
  }
  const match = parseMatch(scanner)
  if (match) {
    allowOnly(scanner, modifiers, ['override', ...LIFETIMES], 'a match')
    return match
  }
  const scope = parseScopeFunction(scanner)
  if (scope) {
    allowOnly(
      scanner,
      modifiers,
      ['override', 'eager', 'scoped', 'ambient'],
      scope.scope!.getters ? "'new scope'" : 'a scope function',
    )
    return scope
  }
  if (modifiers.has('decorate'))
    allowOnly(scanner, modifiers, ['decorate', 'lazy', ...LIFETIMES], 'a decorator')
  return parseRecipe(scanner)
}
