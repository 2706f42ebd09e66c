import type { Arm, MatchBody } from './ast.ts'
import { parseBracketed, parseExpression } from './expressions.ts'
import type { Scanner } from './scanner.ts'

/** `undefined`, with the cursor where it was, unless `match`, a parameter and a brace follow: match is a fine class name. */
export function parseMatch(scanner: Scanner): MatchBody | undefined {
  const { source, position: start } = scanner
  if (scanner.eatWord('match') && scanner.peek() === ':' && scanner.peek(1) !== ':') {
    const subject = scanner.reference()
    if (scanner.peek() !== ':') {
      scanner.skipLines()
      if (scanner.peek() !== '{') scanner.unexpected("'{' and the arms of the match")
      return {
        kind: 'match',
        subject,
        arms: parseBracketed(scanner, '}', parseArm),
        source,
        start,
        end: scanner.position,
      }
    }
  }
  scanner.position = start
  return undefined
}

function parseArm(scanner: Scanner): Arm {
  const start = scanner.position
  const values: Arm['values'] = []
  if (!scanner.eatWord('else')) {
    do {
      scanner.skipLines()
      const value = parseExpression(scanner)
      if (value.kind !== 'literal')
        scanner.fail('syntax', value.span, "an arm starts with text, a number, true, false, null or 'else'")
      values.push(value)
      scanner.skipSpaces()
    } while (scanner.eat(','))
  }
  if (!scanner.eat(':')) scanner.unexpected("':' and a service")
  scanner.skipLines()
  if (scanner.peek() !== '@')
    scanner.unexpected('a service', 'define it under a name of its own, and write that @name here')
  return { values, target: scanner.reference(), span: scanner.spanFrom(start) }
}
