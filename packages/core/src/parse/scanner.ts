import { none } from '../collections.ts'
import type { Code } from '../diagnostics/catalogue.ts'
import { type Reporter, stopAtNesting } from '../diagnostics/reporter.ts'
import { LIMITS } from '../limits.ts'
import type { Source, Span } from '../source/source.ts'
import type { Name } from './ast.ts'

/** Unwinds to the statement loop, which recovers. Not an Error: a stack trace per mistake is slow. */
export const ABANDON = Symbol('abandon statement')

const PLAIN_NAME = /[\w.-]+/y
const LETTER = /[\p{L}\p{N}\p{M}]/uy
const WIDE_SPACE = /[\p{Zs}\u0085\u200b\u2028\u2029\u2060\ufeff]/uy
const PLACEHOLDER = /\$\{\w+\}/y
const LINE_END = /[\r\n]/g
const CURLY = /[\u2018-\u201f\xab\xbb]/

/** Where things start, for tools that work on the text. These are kept for statements that then fail, too. */
export class Marks {
  readonly statements = new Set<number>()
  readonly members = new Set<number>()
  readonly blocks = new Set<number>()
  readonly arrays = new Set<number>()
  /** These two have their ends. */
  readonly references = new Map<number, number>()
  readonly templates = new Map<number, number>()
}

/** A cursor over one file. Tokens depend on context (`a:1`, `:a`, `A::b`), so there is no token stream. */
export class Scanner {
  readonly source: Source
  readonly text: string
  readonly reporter: Reporter
  position = 0
  /** Brackets that are open at `position`. */
  depth = 0
  inMacro = false
  inNamespace = false
  /** A curly quote on the first line of a string that runs on. If the statement then fails, that is why. */
  suspectQuote: number | undefined
  marks: Marks | undefined
  #items: unknown[] = []
  #count = 0

  constructor(source: Source, reporter: Reporter) {
    this.source = source
    this.text = source.text
    this.reporter = reporter
  }

  /** The character at the cursor, or '' at the end. */
  peek(ahead = 0): string {
    return this.text.charAt(this.position + ahead)
  }

  at(text: string): boolean {
    return this.text.startsWith(text, this.position)
  }

  eat(text: string): boolean {
    if (!this.text.startsWith(text, this.position)) return false
    this.position += text.length
    return true
  }

  match(sticky: RegExp): string | undefined {
    sticky.lastIndex = this.position
    if (!sticky.test(this.text)) return undefined
    return this.text.slice(this.position, (this.position = sticky.lastIndex))
  }

  spanFrom(start: number): Span {
    return this.source.span(start, this.position)
  }

  nameFrom(start: number, text: string): Name {
    return { text, source: this.source, start, end: this.position }
  }

  /** Where a list starts, for `endList`. */
  beginList(): number {
    return this.#count
  }

  add(item: unknown): void {
    this.#items[this.#count++] = item
  }

  /** What was added since `mark`. Lists nest, so one stack serves them all, and none is made twice to trim it. */
  endList<T>(mark: number): T[] {
    const list = mark === this.#count ? none<T>() : (this.#items.slice(mark, this.#count) as T[])
    this.#count = mark
    return list
  }

  atLineEnd(): boolean {
    const char = this.text.charAt(this.position)
    return char === '\n' || char === '\r' || char === ''
  }

  /** Skips blanks and comments up to the end of the line. */
  skipSpaces(): void {
    const { text } = this
    for (;;) {
      const code = text.charCodeAt(this.position)
      if (code === 32 || code === 9 || code === 11 || code === 12) this.position++
      else if (code === 35 || (code === 47 && this.peek(1) === '/')) this.skipLine()
      else if (code === 47 && this.peek(1) === '*') this.#skipBlockComment()
      else if (!(code > 127 && this.match(WIDE_SPACE))) return
    }
  }

  /** Skips blanks, comments and line ends. */
  skipLines(): void {
    for (;;) {
      this.skipSpaces()
      const code = this.text.charCodeAt(this.position)
      if (code !== 10 && code !== 13) return
      this.position++
    }
  }

  skipLine(): void {
    LINE_END.lastIndex = this.position
    this.position = LINE_END.test(this.text) ? LINE_END.lastIndex - 1 : this.text.length
  }

  #skipBlockComment(): void {
    const start = this.position
    const end = this.text.indexOf('*/', start + 2)
    this.position = end < 0 ? this.text.length : end + 2
    if (end >= 0) return
    const span = this.source.span(start, start + 2)
    this.reporter.report('unclosed', span, 'this comment is never closed', { hint: 'end it with */' })
  }

  /** Where a name that starts at `from` ends. Symbols and keys (`wide`) may also hold `\` and `$`. */
  nameEnd(from: number, wide: boolean): number {
    const { text } = this
    let at = from
    for (;;) {
      PLAIN_NAME.lastIndex = at
      if (PLAIN_NAME.test(text)) at = PLAIN_NAME.lastIndex
      const code = text.charCodeAt(at)
      if (code === 47 && (text[at + 1] === '/' || text[at + 1] === '*')) return at
      if (code === 47 || (code === 92 && wide)) at++
      else if (code === 36 && (wide || this.inMacro)) {
        PLACEHOLDER.lastIndex = at
        at = this.inMacro && PLACEHOLDER.test(text) ? PLACEHOLDER.lastIndex : at + 1
      } else if (code > 127) {
        LETTER.lastIndex = at
        if (!LETTER.test(text)) return at
        at = LETTER.lastIndex
      } else return at
    }
  }

  peekWord(): string {
    return this.text.slice(this.position, this.nameEnd(this.position, true))
  }

  word(what: string): Name {
    const start = this.position
    const text = this.peekWord()
    if (!text) this.unexpected(what)
    this.position += text.length
    return this.nameFrom(start, text)
  }

  /** Consumes `word` and the blanks after it. */
  eatWord(word: string): boolean {
    if (!this.at(word) || this.peekWord() !== word) return false
    this.position += word.length
    this.skipSpaces()
    return true
  }

  /** Consumes `word` only where a name follows on its line, which is what makes it a keyword. */
  eatKeyword(word: string): boolean {
    const start = this.position
    if (!this.eatWord(word)) return false
    if (this.peek() === '@' || (this.peek() !== '-' && this.peekWord())) return true
    this.position = start
    return false
  }

  /** Reads `@name` or `:name`. The span covers the sigil; the text does not. */
  reference(): Name {
    const start = this.position++
    const end = this.nameEnd(this.position, false)
    if (end === this.position) this.unexpected(`a name after '${this.text[start]}'`)
    this.position = end
    this.marks?.references.set(start, end)
    return this.nameFrom(start, this.text.slice(start + 1, end))
  }

  /** Consumes the colon after a key or name: one that touches it, or one that does not start a parameter. */
  eatColon(): boolean {
    if (this.eat(':')) return true
    const start = this.position
    this.skipSpaces()
    if (this.peek() === ':' && this.nameEnd(this.position + 1, false) === this.position + 1)
      return this.eat(':')
    this.position = start
    return false
  }

  /** Consumes an opening bracket and returns its offset. */
  open(): number {
    const start = this.position++
    if (++this.depth > LIMITS.nesting) {
      stopAtNesting(this.reporter, this.spanFrom(start))
    }
    return start
  }

  close(bracket: string): boolean {
    if (!this.eat(bracket)) return false
    this.depth--
    return true
  }

  fail(code: Code, span: Span, message: string, hint?: string): never {
    const at = this.suspectQuote
    if (at === undefined) this.reporter.report(code, span, message, { hint })
    else reportCurlyQuote(this.source, at, this.reporter)
    throw ABANDON
  }

  unclosed(start: number, closer: string): never {
    const span = this.source.span(start, start + 1)
    this.fail('unclosed', span, `this '${this.text[start]}' is never closed`, `add the missing '${closer}'`)
  }

  unexpected(expected: string, hint?: string): never {
    const start = this.position
    if (this.atLineEnd()) {
      this.fail('syntax', this.spanFrom(start), `expected ${expected}, but the line ends here`, hint)
    }
    const found = this.peekWord().slice(0, 40) || String.fromCodePoint(this.text.codePointAt(start)!)
    const span = this.source.span(start, start + found.length)
    if (CURLY.test(found)) this.suspectQuote ??= start
    const code = found.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0')
    const shown = /^[!-~\p{L}]/u.test(found) ? `'${found}'` : `the character U+${code}`
    this.fail('syntax', span, `expected ${expected}, but found ${shown}`, hint)
  }
}

/** The offset of the first curly quote in `text`, or -1. */
export const findCurlyQuote = (text: string): number => text.search(CURLY)

export function reportCurlyQuote(source: Source, at: number, reporter: Reporter): void {
  reporter.report(
    'curly-quote',
    source.span(at, at + 1),
    `${source.text[at]} is a curly quote, which cannot start or end a string`,
    {
      hint: 'retype it as a straight quote; word processors swap these in',
    },
  )
}
