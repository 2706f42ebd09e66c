import type { Reporter } from '../diagnostics/reporter.ts'
import type { Source } from '../source/source.ts'
import {
  type Branch,
  type Expression,
  type IfStatement,
  type MacroStatement,
  type Name,
  nameAt,
  type RuleStatement,
  type Statement,
  type Term,
} from './ast.ts'
import {
  allowOnly,
  atDefinition,
  MODIFIERS,
  parseFolder,
  parseParameter,
  parseService,
} from './definitions.ts'
import { parseBracketed, parseExpression } from './expressions.ts'
import { parseImport, parseUse } from './modules.ts'
import { ABANDON, type Marks, Scanner } from './scanner.ts'
import { atMember, parseMember, parseMembers } from './services.ts'

const NO_MODIFIERS = new Map<string, Name>()
const RULE_TESTS = ['extends', 'implements', 'has'] as const
const KEYWORDS = new Set([...MODIFIERS, 'import', 'use', 'when', 'namespace', 'macro', 'if', 'services'])

/** Parses a .ctn file. After an error it carries on at the next statement. */
export function parseCtn(source: Source, reporter: Reporter, marks?: Marks): Statement[] {
  const scanner = new Scanner(source, reporter)
  scanner.marks = marks
  return parseStatements(scanner)
}

function parseStatements(scanner: Scanner): Statement[] {
  const { depth, inMacro, inNamespace } = scanner
  const statements: Statement[] = []
  let recovering = false
  for (scanner.skipLines(); !atBlockEnd(scanner); scanner.skipLines()) {
    const start = scanner.position
    scanner.suspectQuote = undefined
    try {
      // The member lines of a broken definition are still checked, though they belong to nothing.
      if (recovering && atMember(scanner)) parseMember(scanner)
      else {
        scanner.marks?.statements.add(start)
        statements.push(parseStatement(scanner))
        recovering = false
      }
      scanner.skipSpaces()
      if (!scanner.atLineEnd() && !atBlockEnd(scanner) && !atDefinition(scanner)) {
        scanner.unexpected('the end of the line')
      }
    } catch (error) {
      if (error !== ABANDON) throw error
      const open = scanner.depth - depth
      scanner.depth = depth
      scanner.inMacro = inMacro
      scanner.inNamespace = inNamespace
      recovering = true
      recover(scanner, start, open)
    }
  }
  return statements
}

const atBlockEnd = (scanner: Scanner): boolean =>
  scanner.peek() === '' || (scanner.depth > 0 && scanner.peek() === '}')

/** Moves to the next line that starts a statement, passing over the rest of `open` brackets. */
function recover(scanner: Scanner, start: number, open: number): void {
  const atStatement = (): boolean =>
    atDefinition(scanner) ||
    (atMember(scanner) && !/\d/.test(scanner.peek(1))) ||
    (KEYWORDS.has(scanner.peekWord()) && scanner.text[scanner.nameEnd(scanner.position, true)] !== ':') ||
    (open <= 0 && (scanner.peek() === '@' || atBlockEnd(scanner)))

  if (scanner.position > start && atDefinition(scanner)) return
  do {
    const from = scanner.position
    scanner.skipLine()
    for (const char of scanner.text.slice(from, scanner.position)) {
      if ('([{'.includes(char)) open++
      else if (')]}'.includes(char)) open--
    }
    scanner.skipLines()
  } while (scanner.peek() !== '' && !atStatement())
}

function parseStatement(scanner: Scanner): Statement {
  let modifiers = NO_MODIFIERS
  for (;;) {
    if (scanner.peek() === '@') return parseService(scanner, modifiers)
    if (scanner.peek() === ':') return parseParameter(scanner, modifiers)
    if (atMember(scanner)) {
      scanner.unexpected('a statement', 'calls and metadata go under a service; start with its @name')
    }

    const word = scanner.word('a statement')
    if (scanner.peek() === '(' && !modifiers.size) {
      const args = parseBracketed(scanner, ')', parseMacroArgument)
      return { kind: 'expand', name: word, args, span: scanner.spanFrom(word.start) }
    }
    scanner.skipSpaces()
    if (!KEYWORDS.has(word.text) || modifiers.has(word.text)) {
      scanner.position = word.start
      const keyword = scanner.reporter.suggest(word.text, KEYWORDS)
      scanner.unexpected(
        'a statement',
        word.text === 'else'
          ? "'else' follows the closing brace of an 'if'"
          : keyword
            ? `did you mean '${keyword}'?`
            : 'a service starts with @, a parameter with :',
      )
    }
    if (word.text === 'services') return parseFolder(scanner, word, modifiers)
    if (!MODIFIERS.includes(word.text)) {
      allowOnly(scanner, modifiers, word.text === 'macro' ? ['override'] : [], `'${word.text}'`)
      return parseKeyword(scanner, word, modifiers.has('override'))
    }
    modifiers = new Map(modifiers).set(word.text, word)
  }
}

const parseMacroArgument = (scanner: Scanner): Expression => parseExpression(scanner, true)

function parseKeyword(scanner: Scanner, keyword: Name, override: boolean): Statement {
  if (keyword.text === 'when') return parseRule(scanner, keyword)
  if (keyword.text === 'if') return parseIf(scanner, keyword)
  if (keyword.text === 'namespace') {
    const { inNamespace } = scanner
    const name = scanner.word('the name of the namespace')
    scanner.inNamespace = true
    const body = parseBlock(scanner)
    scanner.inNamespace = inNamespace
    return { kind: 'namespace', name, body }
  }
  if (scanner.inMacro || (scanner.inNamespace && keyword.text !== 'macro')) {
    scanner.fail(
      'syntax',
      keyword,
      `'${keyword.text}' cannot stand in this block`,
      'move it to the top level',
    )
  }
  if (keyword.text === 'macro') return parseMacro(scanner, keyword, override)
  return keyword.text === 'use' ? parseUse(scanner) : parseImport(scanner)
}

function parseIf(scanner: Scanner, keyword: Name): IfStatement {
  const branches: Branch[] = []
  for (let start = keyword.start, isElse = false; ;) {
    const terms = isElse ? [] : parseCondition(scanner)
    const head = scanner.source.span(start, terms.at(-1)?.name.end ?? start + 'else'.length)
    scanner.skipLines()
    const opened = scanner.position
    branches.push({ terms, head, body: parseBlock(scanner), block: scanner.spanFrom(opened) })

    const end = scanner.position
    scanner.skipLines()
    start = scanner.position
    // A macro may be called else.
    if (isElse || scanner.at('else(') || !scanner.eatWord('else')) {
      scanner.position = end
      return { kind: 'if', branches }
    }
    isElse = !scanner.eatWord('if')
  }
}

function parseCondition(scanner: Scanner): Term[] {
  const terms: Term[] = []
  do {
    const negated = scanner.eatKeyword('not')
    if (!scanner.peekWord())
      scanner.unexpected('a condition', 'write a name, such as: if server, or: if not test')
    terms.push({ negated, name: scanner.word('a condition') })
    scanner.skipSpaces()
  } while (scanner.eatWord('or'))
  if (scanner.peekWord() === 'and' || scanner.at('&'))
    scanner.unexpected("'{'", "for 'and', put one if inside another")
  return terms
}

function parseRule(scanner: Scanner, keyword: Name): RuleStatement {
  const test = RULE_TESTS.find((word) => scanner.eatWord(word))
  if (!test) scanner.unexpected("'extends', 'implements' or 'has'")
  const subject = scanner.word(test === 'has' ? 'a method name' : 'a type name')
  return {
    kind: 'when',
    test,
    subject,
    span: scanner.spanFrom(keyword.start),
    members: parseMembers(scanner),
  }
}

function parseMacro(scanner: Scanner, keyword: Name, override: boolean): MacroStatement {
  const name = scanner.word('the name of the macro')
  scanner.skipSpaces()
  if (scanner.peek() !== '(') scanner.unexpected("'(' and the macro's parameters")
  const seen = new Set<string>()
  const parameters = parseBracketed(scanner, ')', (): Name => {
    const word = scanner.word('a parameter name')
    const plain = word.text.replace(/^\$/, '')
    if (!/^\w+$/.test(plain))
      scanner.fail('syntax', word, "a macro's parameter holds only letters, digits and _")
    if (seen.has(plain)) scanner.fail('syntax', word, `the macro already has a parameter named ${plain}`)
    seen.add(plain)
    return nameAt(plain, word)
  })
  scanner.inMacro = true
  const body = parseBlock(scanner)
  scanner.inMacro = false
  return { kind: 'macro', name, override, parameters, body, span: scanner.spanFrom(keyword.start) }
}

function parseBlock(scanner: Scanner): Statement[] {
  scanner.skipLines()
  if (scanner.peek() !== '{') scanner.unexpected("'{'")
  const opened = scanner.open()
  scanner.marks?.blocks.add(opened)
  const body = parseStatements(scanner)
  if (!scanner.close('}')) scanner.unclosed(opened, '}')
  return body
}
