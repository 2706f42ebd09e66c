import { LimitReached, Reporter } from '../diagnostics/reporter.ts'
import { parseCtn } from '../parse/ctn.ts'
import { Marks, Scanner } from '../parse/scanner.ts'
import type { Source } from '../source/source.ts'

export interface Token {
  kind: 'word' | 'service' | 'parameter' | 'string' | 'comment' | 'sign'
  text: string
  start: number
  end: number
}

export interface Tokens {
  tokens: Token[]
  marks: Marks
}

const BLANK = /[\s\u0085\u200b\u2060]*/y
const COMMENT = /(?:#|\/\/)[^\r\n]*|\/\*[^]*?(?:\*\/|$)/y
const UNCLOSED = /`[^`\r\n]*`?|['"][^\r\n]*/y
const SIGN = /\.\.\.|=>/y

export const isOpener = ({ kind, text }: Token): boolean => kind === 'sign' && '([{<'.includes(text)
export const isCloser = ({ kind, text }: Token): boolean => kind === 'sign' && ')]}>'.includes(text)

/**
 * Cuts a file into tokens, comments included. What a colon or a dash is depends on where it stands, so the
 * parser says; where it gave up, the usual spelling decides.
 */
export function tokenize(source: Source): Tokens {
  const { text } = source
  const reporter = new Reporter()
  const marks = new Marks()
  try {
    parseCtn(source, reporter, marks)
  } catch (error) {
    if (!(error instanceof LimitReached)) throw error
  }
  const scanner = new Scanner(source, reporter)
  scanner.inMacro = true

  function read(start: number): Token['kind'] {
    const char = text[start]!
    const upTo = (end: number, kind: Token['kind']): Token['kind'] => ((scanner.position = end), kind)
    const mayBeReference =
      reporter.failed && (char === '@' || (char === ':' && /^(?:[\s([{,]|\.\.\.)?$/.test(before(start))))
    if (marks.references.has(start) || mayBeReference)
      return upTo(
        marks.references.get(start) ?? scanner.nameEnd(start + 1, false),
        char === '@' ? 'service' : 'parameter',
      )
    if (marks.templates.has(start)) return upTo(marks.templates.get(start)!, 'string')
    if (marks.members.has(start)) return upTo(start + 1, 'sign')
    if (scanner.match(COMMENT)) return 'comment'
    if (char === "'" || char === '"' || char === '`') {
      const end = char === '`' ? -1 : endOfString(text, start)
      return end < 0 ? (scanner.match(UNCLOSED), 'string') : upTo(end, 'string')
    }
    if (scanner.match(SIGN)) return 'sign'
    if (scanner.at('::') && !marks.references.has(start + 1)) return upTo(start + 2, 'sign')
    const end = scanner.nameEnd(start, true)
    return end > start
      ? upTo(end, 'word')
      : upTo(start + String.fromCodePoint(text.codePointAt(start)!).length, 'sign')
  }
  const before = (at: number): string => (text.endsWith('...', at) ? '...' : text.charAt(at - 1))

  const tokens: Token[] = []
  for (scanner.match(BLANK); scanner.peek(); scanner.match(BLANK)) {
    const start = scanner.position
    const kind = read(start)
    tokens.push({ kind, start, end: scanner.position, text: text.slice(start, scanner.position) })
  }
  return { tokens, marks }
}

function endOfString(text: string, start: number): number {
  for (let at = start + 1; at < text.length; at++) {
    if (text[at] === '\\') at++
    else if (text[at] === text[start]) return at + 1
  }
  return -1
}
