import { isCloser, isOpener, type Source, type Token, tokenize } from '@ctn/core'

/** A statement as far as its tokens tell, which is also where it does not parse. */
export interface Statement {
  /** Its first word after any modifiers, or the kind of name that it starts with. */
  kind: string
  name: Placed | undefined
  /** False for an update or a decorator, whose name refers to a definition elsewhere. */
  defines: boolean
  /** The enclosing namespaces, innermost first, each with its dot. The last is empty. */
  prefixes: string[]
  inMacro: boolean
  parent: Statement | undefined
  first: Placed
  end: number
}

export interface Placed extends Token {
  previous: Placed | undefined
  next: Placed | undefined
  statement: Statement | undefined
  /** The `-`, `=` or `~` of its line. */
  marker: Placed | undefined
  /** The innermost bracket that is open after it, unless that is a block's. */
  bracket: Placed | undefined
}

export const MODIFIER = /^(?:override|decorate|input|lazy|scoped|transient|eager|ambient)$/

export class Outline {
  readonly source: Source
  /** Without comments. */
  readonly tokens: Placed[] = []
  readonly comments: Token[] = []
  readonly statements: Statement[] = []
  /** Every `@name` and `:name`, those in templates too. */
  readonly references: Placed[] = []

  constructor(source: Source) {
    this.source = source
    const { tokens, marks } = tokenize(source)
    const blocks: Statement[] = []
    let brackets: Placed[] = []
    let statement: Statement | undefined
    let marker: Placed | undefined
    for (const each of tokens) {
      if (each.kind === 'comment') {
        this.comments.push(each)
        continue
      }
      const { kind, text, start, end } = each
      const previous = this.tokens.at(-1)
      const token: Placed = {
        kind,
        text,
        start,
        end,
        previous,
        next: undefined,
        statement,
        marker,
        bracket: undefined,
      }
      if (previous) previous.next = token
      this.tokens.push(token)
      if (marks.statements.has(start)) this.statements.push((statement = begin(token, blocks.at(-1))))
      if (marks.statements.has(start) || marks.members.has(start)) {
        brackets = []
        marker = marks.members.has(start) ? token : undefined
      }
      if (marks.blocks.has(start)) blocks.push(statement!)
      else if (isOpener(token)) brackets.push(token)
      else if (isCloser(token) && !brackets.pop() && text === '}') {
        statement = blocks.pop()
        marker = undefined
      }
      Object.assign(token, { statement, marker, bracket: brackets.at(-1) })
      if (statement) extend(statement, token)
      if (kind === 'service' || kind === 'parameter') this.references.push(token)
      else if (text[0] === '`') this.#addReferences(token, marks.references)
    }
  }

  #addReferences(template: Placed, references: Map<number, number>): void {
    for (let start = template.start; start < template.end; start++) {
      const end = references.get(start)
      if (end === undefined) continue
      const text = this.source.text.slice(start, end)
      this.references.push({ ...template, kind: text[0] === '@' ? 'service' : 'parameter', text, start, end })
    }
  }

  /** The last token that starts before `offset`. */
  before(offset: number): Placed | undefined {
    return this.tokens.findLast(({ start }) => start < offset)
  }

  /** The name or string that the cursor touches. */
  at(offset: number): Placed | undefined {
    const touches = ({ kind, start, end }: Token): boolean =>
      kind !== 'sign' && start <= offset && offset <= end
    return this.references.find(touches) ?? this.tokens.find(touches)
  }

  /** The text of the comments on the lines just above a statement. */
  documentation({ first }: Statement): string {
    const { text } = this.source
    const lines: string[] = []
    let start = first.start
    for (const comment of this.comments.filter(({ end }) => end <= first.start).reverse()) {
      const isAlone = !this.source
        .line(this.source.position(comment.start).line)
        .split(comment.text)[0]!
        .trim()
      if (!/^[ \t]*(?:\r\n?|\n)[ \t]*$/.test(text.slice(comment.end, start))) break
      if (!isAlone && !comment.text.includes('\n')) break
      lines.unshift(commentText(comment.text))
      start = comment.start
    }
    return lines.join('\n')
  }
}

export const commentText = (comment: string): string =>
  comment
    .replace(/^(?:#+|\/\/+|\/\*+)|\*\/$/g, '')
    .replace(/^[ \t]*\* ?/gm, '')
    .trim()

function begin(first: Placed, parent: Statement | undefined): Statement {
  const { prefixes = [''], inMacro = false, kind, name } = parent ?? {}
  return {
    kind: '',
    name: undefined,
    defines: true,
    prefixes: kind === 'namespace' && name ? [`${prefixes[0]}${name.text}.`, ...prefixes] : prefixes,
    inMacro: inMacro || kind === 'macro',
    parent,
    first,
    end: first.end,
  }
}

function extend(statement: Statement, token: Placed): void {
  const { kind, text, previous } = token
  statement.end = token.end
  if (statement.kind) {
    if (!statement.name && previous?.text === statement.kind && kind !== 'sign') statement.name = token
    else if (previous === statement.name && text === ':')
      statement.defines = !hasModifier(statement, 'decorate')
  } else if (kind === 'service' || kind === 'parameter')
    Object.assign(statement, {
      kind,
      name: token,
      defines: kind === 'parameter' || hasModifier(statement, 'input', token),
    })
  else if (!MODIFIER.test(text)) statement.kind = text
}

function hasModifier({ first, name }: Statement, word: string, until = name): boolean {
  for (let token: Placed | undefined = first; token && token !== until; token = token.next)
    if (token.text === word) return true
  return false
}
