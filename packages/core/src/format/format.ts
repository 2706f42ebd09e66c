import { type Diagnostic, isError } from '../diagnostics/reporter.ts'
import type { Statement } from '../parse/ast.ts'
import { parseFile } from '../parse/file.ts'
import type { Source } from '../source/source.ts'
import { isSpaced } from './spacing.ts'
import { isCloser, isOpener, type Token, tokenize } from './tokens.ts'

const INDENT = '  '
const LINE_END = /\r\n?|\n/g

const lineEndOf = (text: string): string | undefined => /\r\n?|\n/.exec(text)?.[0]

/** A pair of brackets. */
interface Group {
  isBlock: boolean
  isPadded: boolean
  /** For a block: it has more than one plain statement, or was written on several lines. */
  isSpread: boolean
  statements: number
  /** That of the line on which it opens. */
  level: number
}

/** The file in the one style, or what keeps it from being parsed. Where lists break is the author's choice. */
export function format(
  file: string,
  content: Uint8Array | string,
): { text: string } | { errors: Diagnostic[] } {
  const { source, statements, diagnostics } = parseFile(file, content)
  if (diagnostics.some(isError)) return { errors: diagnostics.filter(isError) }
  const text = print(source)
  const again = parseFile(file, text)
  if (again.diagnostics.some(isError) || meaningOf(again.statements) !== meaningOf(statements))
    throw new Error(`formatting would change what ${file} means, so it is left alone; this is a fault in ctn`)
  return { text }
}

const PLACES = new Set(['source', 'start', 'end', 'via'])
const meaningOf = (statements: Statement[]): string =>
  JSON.stringify(statements, (key, value: unknown) =>
    PLACES.has(key) ? undefined : typeof value === 'string' ? value.replace(/[ \t]+: $/, ': ') : value,
  )

function print(source: Source): string {
  const { tokens, marks } = tokenize(source)
  const lineEnd = lineEndOf(source.text) ?? '\n'
  const breaksBefore = (index: number): string[] =>
    index ? (source.text.slice(tokens[index - 1]!.end, tokens[index]!.start).match(LINE_END) ?? []) : []

  const groups = new Map<Token, Group>()
  const open: Group[] = []
  tokens.forEach((token, index) => {
    const { start, text } = token
    const top = open.at(-1)
    if (top && marks.statements.has(start)) top.statements++
    if (
      breaksBefore(index).length ||
      marks.members.has(start) ||
      marks.blocks.has(start) ||
      (top?.statements ?? 0) > 1
    )
      for (const group of open) group.isSpread = true
    if (isCloser(token)) groups.set(token, open.pop()!)
    if (!isOpener(token)) return
    const isPadded = text === '{' && !marks.arrays.has(start)
    open.push({ isBlock: marks.blocks.has(start), isPadded, isSpread: false, statements: 0, level: 0 })
    groups.set(token, open.at(-1)!)
  })

  let out = ''
  let level = 0
  let previous: Token | undefined
  let statement: Token | undefined
  let isInMember = false
  const inner = (): number => (open.length ? open.at(-1)!.level + 1 : 0)
  const isInBlock = (): boolean => open.at(-1)?.isBlock ?? true
  /** `else` and the brace of a block or a match belong on the line before. */
  const joins = (token: Token): boolean =>
    !marks.statements.has(token.start) &&
    isInBlock() &&
    (token.text === 'else' || (token.text === '{' && groups.get(token)!.isPadded))

  function levelOf(token: Token | undefined): number {
    if (!token || marks.statements.has(token.start) || joins(token)) return inner()
    if (isCloser(token)) return groups.get(token)!.level
    if (!isInBlock()) return inner() + Number(previous?.text === ':')
    return inner() + 1 + Number(isInMember && !marks.members.has(token.start))
  }

  let next = 0
  function levelOfComment(index: number): number {
    for (next = Math.max(next, index); tokens[next]?.kind === 'comment';) next++
    const following = tokens[next]
    const columnOf = ({ start }: Token): number => source.position(start).column
    // Indented under a definition, it stands for one of its lines.
    const isUnder = isInBlock() && statement !== undefined && columnOf(tokens[index]!) > columnOf(statement)
    return Math.max(following && !isCloser(following) ? levelOf(following) : 0, inner() + Number(isUnder))
  }

  tokens.forEach((token, index) => {
    const left = tokens[index - 1]
    const top = open.at(-1)
    const startsLine =
      marks.statements.has(token.start) || marks.members.has(token.start) || (isCloser(token) && top!.isBlock)
    let breaks = breaksBefore(index).slice(0, 2)
    if (left?.kind !== 'comment' && joins(token)) breaks = []
    else if (previous && startsLine && !breaks.length && (top?.isSpread ?? true)) breaks = [lineEnd]

    if (breaks.length) {
      level = token.kind === 'comment' ? levelOfComment(index) : levelOf(token)
      out += breaks.join('') + INDENT.repeat(level)
    } else if (left && isSpaced(left, token, (bracket) => groups.get(bracket)!.isPadded)) out += ' '
    out += token.text

    if (token.kind === 'comment') return
    if (marks.statements.has(token.start)) {
      statement = breaks.length || !index ? token : undefined
      isInMember = false
    } else isInMember ||= marks.members.has(token.start)
    if (isOpener(token)) open.push(Object.assign(groups.get(token)!, { level }))
    else if (isCloser(token)) open.pop()
    if (groups.get(token)?.isBlock) statement = undefined
    previous = token
  })
  return out && out + (lineEndOf(out) ?? lineEnd)
}
