import type { ExportRef, InputType } from '../../model/model.ts'
import { TYPE_KEYWORDS } from '../../names.ts'

/** For each type argument, a text that equal types share, or `undefined` if that is not certain. */
export type Keys = (string | undefined)[]

type KeyOfName = (ref: ExportRef, args: Keys | undefined) => string | undefined

const OPENS = /^[<[{(]$/
const CLOSES = /^[>\]})]$/

/** The keys of `<A, B>` as a container writes it. `undefined` if anything follows the list. */
export function writtenKeys(parts: InputType['parts'], keyOfName: KeyOfName): Keys | undefined {
  const keys: Keys = []
  for (let index = 0, start = 1, depth = 0; index < parts.length; index++) {
    const part = parts[index]
    if (typeof part !== 'string') continue
    depth += OPENS.test(part) ? 1 : CLOSES.test(part) ? -1 : 0
    if (depth === 0 || (depth === 1 && part === ', ')) {
      keys.push(keyOf(parts.slice(start, index), keyOfName))
      start = index + 1
    }
    if (depth === 0) return start === parts.length ? keys : undefined
  }
  return undefined
}

function keyOf(parts: InputType['parts'], keyOfName: KeyOfName): string | undefined {
  const end = parts.findLastIndex((part) => part !== '[]') + 1
  const [first, ...rest] = parts.slice(0, end)
  let key: string | undefined
  if (typeof first === 'string') key = rest.length ? undefined : keyOfLiteral(first)
  else if (first && !rest.length)
    key = !first.module && TYPE_KEYWORDS.has(first.name) ? first.name : keyOfName(first, undefined)
  else if (first && rest[0] === '<') {
    const args = writtenKeys(rest, keyOfName)
    key = args && keyOfName(first, args)
  }
  return key && key + '[]'.repeat(parts.length - end)
}

function keyOfLiteral(text: string): string | undefined {
  if (text[0] === '"') return text
  return /^-?\d/.test(text) ? String(Number(text)) : undefined
}
