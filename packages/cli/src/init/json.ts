import { getNodeValue, type Node, type ParseError, parseTree } from 'jsonc-parser'
import { Unsafe } from './changes.ts'
import { indentOf, insertAfter, lineEndOf, prepend, type Range, splice } from './text.ts'

const rangeOf = ({ offset, length }: Node): Range => ({ start: offset, end: offset + length })

function treeOf(text: string): Node {
  const errors: ParseError[] = []
  const tree = parseTree(text.replace(/^\ufeff/, ' '), errors, { allowTrailingComma: true })
  if (errors.length || tree?.type !== 'object') throw new Unsafe('it is not valid JSON')
  return tree
}

export const readJson = <T>(text: string): T => getNodeValue(treeOf(text))

const spelt = (value: unknown): string =>
  Array.isArray(value) ? `[${value.map(spelt).join(', ')}]` : JSON.stringify(value)

const propertyOf = (object: Node, key: string): Node | undefined =>
  object.children!.findLast(({ children }) => children![0]!.value === key)

/** Sets a value, and makes the objects on the way to it. A new key goes last, or among `sorted` keys in its place. */
export function setJson(text: string, keys: string[], value: unknown, isSorted = false): string {
  let node = treeOf(text)
  for (const [depth, key] of keys.entries()) {
    if (node.type !== 'object') throw new Unsafe(`its ${keys[depth - 1]} is no object`)
    const next = propertyOf(node, key)?.children![1]
    if (next) {
      node = next
      continue
    }
    const isLast = depth === keys.length - 1
    const inner = indentOf(text).repeat(depth + 1)
    const empty = text.trim().includes('\n') ? `{${lineEndOf(text)}${inner}}` : '{}'
    const item = `${spelt(key)}: ${isLast ? spelt(value) : empty}`
    const [first] = node.children!
    const before = node.children!.findLast(
      ({ children }) => !(isSorted && isLast) || children![0]!.value < key,
    )
    const edited = before
      ? insertAfter(text, rangeOf(before), item)
      : prepend(text, rangeOf(node), first && rangeOf(first), item)
    return isLast ? edited : setJson(edited, keys, value, isSorted)
  }
  const { start, end } = rangeOf(node)
  return spelt(getNodeValue(node)) === spelt(value) ? text : splice(text, start, spelt(value), end)
}

/** Adds a string to a list at the top level. */
export function addToJsonList(text: string, key: string, item: string): string {
  const list = propertyOf(treeOf(text), key)?.children![1]
  if (!list) return setJson(text, [key], [item])
  if (list.type !== 'array') throw new Unsafe(`its ${key} is no list`)
  const [first] = list.children!
  return prepend(text, rangeOf(list), first && rangeOf(first), spelt(item))
}
