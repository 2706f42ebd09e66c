// Edits only ever insert text where a parser has shown the place, so comments and formatting stay as they are.

export interface Range {
  start: number
  end: number
}

export const lineEndOf = (text: string): string => (text.includes('\r\n') ? '\r\n' : '\n')

export const indentOf = (text: string): string => /^(?:\t| {2,4})(?=[^\s*])/m.exec(text)?.[0] ?? '  '

export const splice = (text: string, start: number, added: string, end = start): string =>
  text.slice(0, start) + added + text.slice(end)

const indentAt = (text: string, at: number): string =>
  /^[ \t]*/.exec(text.slice(text.lastIndexOf('\n', at - 1) + 1))![0]

/** Puts `item` first between the brackets of `holder`, on a line of its own if the others have theirs. */
export function prepend(
  text: string,
  holder: Range,
  first: Range | undefined,
  item: string,
  comma = '',
): string {
  const opened = holder.start + 1
  const gap = text.slice(opened, first?.start ?? holder.end - 1)
  // A comment beside the bracket stays there.
  const rest = /^[ \t]*(?:\/\/.*|\/\*.*?\*\/[ \t]*)?(?=\r?\n)/.exec(gap)?.[0]
  if (rest === undefined) {
    if (first) return splice(text, gap.trim() ? opened : first.start, `${item}, `)
    const padded = text[holder.start] === '{' ? ` ${item} ` : item
    return splice(text, opened, padded, gap.trim() ? opened : holder.end - 1)
  }
  const indent = first ? indentAt(text, first.start) : indentAt(text, holder.start) + indentOf(text)
  return splice(text, opened + rest.length, lineEndOf(text) + indent + item + (first ? ',' : comma))
}

/** Puts `item` right after `other`, laid out as that is. */
export function insertAfter(text: string, other: Range, item: string): string {
  const isAlone = /\n[ \t]*$/.test(text.slice(0, other.start))
  if (!isAlone) return splice(text, other.end, `, ${item}`)
  const line = lineEndOf(text) + indentAt(text, other.start) + item
  const [rest, comma] = /^[ \t]*(,?)[ \t]*(?:\/\/.*)?(?=\r?\n)/.exec(text.slice(other.end)) ?? []
  if (rest === undefined) return splice(text, other.end, `,${line}`)
  return splice(text, other.end, comma ? `${rest}${line},` : `,${rest}${line}`, other.end + rest.length)
}
