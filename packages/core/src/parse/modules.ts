import type { ImportStatement, Name, UseBinding, UseStatement } from './ast.ts'
import { parseBracketed, parseLabel } from './expressions.ts'
import { isQuote, parseString } from './scalars.ts'
import type { Scanner } from './scanner.ts'

/** The cursor stands after the word `import`. */
export function parseImport(scanner: Scanner): ImportStatement {
  const optional = scanner.eat('?')
  scanner.skipSpaces()
  if (scanner.peek() === '@')
    scanner.unexpected('a file name', "a scoped package needs quotes: import '@scope/name'")
  return { kind: 'import', name: parseLabel(scanner, 'a file name'), optional }
}

/** The cursor stands after the word `use`. */
export function parseUse(scanner: Scanner): UseStatement {
  const typeOnly = eatType(scanner)
  const bindings: UseBinding[] = []
  do {
    scanner.skipSpaces()
    if (scanner.peek() === '{') {
      for (const named of parseBracketed(scanner, '}', () => parseNamed(scanner, typeOnly)))
        bindings.push(named)
    } else if (scanner.eat('*')) {
      scanner.skipSpaces()
      if (!scanner.eatWord('as')) scanner.unexpected("'as'")
      bindings.push({ local: scanner.word('a name'), imported: '*', typeOnly })
    } else {
      bindings.push({ local: scanner.word("a name or '{'"), imported: 'default', typeOnly })
    }
    scanner.skipSpaces()
  } while (scanner.eat(','))

  if (!scanner.eatWord('from')) scanner.unexpected("'from'", "write: use { Name } from './file.ts'")
  let specifier: Name | undefined
  if (isQuote(scanner.peek())) specifier = parseString(scanner)
  else if (!scanner.eat('globalThis')) scanner.unexpected('a module in quotes, or globalThis')
  scanner.eat(';')
  return { kind: 'use', bindings, specifier }
}

function parseNamed(scanner: Scanner, allTypes: boolean): UseBinding {
  const typeOnly = eatType(scanner) || allTypes
  const imported = scanner.word('the name of an export')
  scanner.skipSpaces()
  const local = scanner.eatKeyword('as') ? scanner.word('a name') : imported
  return { local, imported: imported.text, typeOnly }
}

/** `type` is also a fine name for an export, as in `use type from …` or `{ type as kind }`. */
function eatType(scanner: Scanner): boolean {
  const start = scanner.position
  if (!scanner.eatWord('type')) return false
  const next = scanner.peekWord()
  if (scanner.at('{') || scanner.at('*') || (next && next !== 'from' && next !== 'as')) return true
  scanner.position = start
  return false
}
