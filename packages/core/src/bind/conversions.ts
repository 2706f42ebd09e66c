import type { ExportRef, InputType, Value } from '../model/model.ts'
import type { Constants } from '../model/values.ts'
import { type Conversion, isScalar, type Kind } from '../runtime/conversion.ts'

/** What takes any text comes last, so that `number | string` can give a number. */
const RANKS = [
  'is',
  'number',
  'bigint',
  'boolean',
  'date',
  'url',
  'pattern',
  'json',
  'fields',
  'outer',
  'list',
  'string',
]

const rankOf = (kind: Kind): number => RANKS.indexOf(typeof kind === 'string' ? kind : Object.keys(kind)[0]!)

/** The union of these kinds, each once and in the order in which text is tried. */
export function unionOf(kinds: Kind[]): Conversion {
  const all = new Map(kinds.map((kind) => [JSON.stringify(kind), kind]))
  if (all.has('{"is":true}') && all.delete('{"is":false}')) all.set('{"is":true}', 'boolean')
  return [...new Set(all.values())].sort((a, b) => rankOf(a) - rankOf(b))
}

const KEYWORDS = new Map<string, Conversion>([
  ...(['string', 'number', 'boolean', 'bigint'] as const).map((name): [string, Conversion] => [name, [name]]),
  ['true', [{ is: true }]],
  ['false', [{ is: false }]],
  ['null', [{ is: null }]],
  ['undefined', ['unset']],
  ['unknown', ['json']],
  ['any', ['json']],
  ['URL', ['url']],
  ['Date', ['date']],
])

class Unsettled extends Error {}

/** The conversion for a type that its spelling settles. `named` gives that of an imported name, where syntax can. */
export function writtenConversion(
  { parts }: InputType,
  named: (ref: ExportRef) => Conversion | undefined,
): Conversion | undefined {
  let at = 0
  const eat = (text: string): boolean => parts[at] === text && ++at > 0
  const unsettled = (): never => {
    throw new Unsettled()
  }
  function items<T>(closer: string, item: () => T): T[] {
    const found: T[] = []
    while (!eat(closer)) found.push(!found.length || eat(', ') ? item() : unsettled())
    return found
  }
  function field(): [string, Conversion] {
    const [, key, mark] = /^(.*?)(\??)\s*: $/s.exec(parts[at++] as string)!
    return [
      key![0] === '"' ? JSON.parse(key!) : key,
      unionOf([...union(), ...(mark ? (['unset'] as const) : [])]),
    ]
  }
  function primary(): Conversion {
    if (eat('[')) return [{ list: [], first: items(']', union) }]
    if (eat('{')) {
      const fields = items('}', field)
      return [fields.length ? { fields } : 'json']
    }
    if (eat('(')) return items(')', union)[0] ?? unsettled()
    const part = parts[at++]!
    if (typeof part === 'string')
      return /: $|^[^-\d"]/.test(part)
        ? unsettled()
        : [{ is: JSON.parse(part.replace(/^(-?)0+(?=\d)/, '$1')) }]
    if (part.module) return (parts[at] !== '<' && named(part)) || unsettled()
    if (part.members.length) return unsettled()
    if (!eat('<')) return KEYWORDS.get(part.name) ?? unsettled()
    const [first = [], second] = items('>', union)
    if (/^(?:Readonly)?Array$/.test(part.name)) return [{ list: first }]
    const isMap = part.name === 'Record' && second && first.length === 1 && first[0] === 'string'
    return isMap ? [{ fields: [], others: second }] : unsettled()
  }
  function union(): Conversion {
    const kinds: Kind[] = []
    do {
      eat('readonly ')
      let member = primary()
      while (eat('[]')) member = [{ list: member }]
      kinds.push(...member)
    } while (eat(' | '))
    return unionOf(kinds)
  }

  try {
    const conversion = union()
    return at === parts.length ? conversion : undefined
  } catch (error) {
    if (error instanceof Unsettled) return undefined
    throw error
  }
}

/** The conversion for the widened type of a value. `ofInput` gives that of an input. */
export function conversionLike(
  value: Value,
  constants: Constants,
  ofInput: (name: string) => Conversion | undefined,
): Conversion | undefined {
  const found = constants.resolve(value)
  if (!found)
    return value.kind !== 'parameter'
      ? undefined
      : value.path.reduce<Conversion | undefined>(
          (outer, key) => outer && within(outer, key),
          ofInput(value.name),
        )
  if (found.kind === 'template') return ['string']
  if (found.kind === 'literal') return [found.value === null ? { is: null } : (typeof found.value as Kind)]
  const contents = constants.contents(found)
  if (!contents) return undefined
  const fields = [...contents].map(([key, item]): [string, Conversion] => [
    key,
    conversionLike(item, constants, ofInput) ?? ['json'],
  ])
  if (found.kind === 'map') return [fields.length ? { fields } : { fields, others: ['json'] }]
  return [{ list: fields.length ? unionOf(fields.flatMap(([, kinds]) => kinds)) : ['string'] }]
}

function within([kind, other]: Conversion, key: string): Conversion | undefined {
  if (other || typeof kind !== 'object') return undefined
  if ('list' in kind) return kind.first?.[Number(key)] ?? kind.list
  return 'fields' in kind ? (kind.fields.find(([name]) => name === key)?.[1] ?? kind.others) : undefined
}

const SPELLINGS: Record<string, string> = { url: 'URL', date: 'Date', json: 'unknown', unset: 'undefined' }

/** A conversion as a TypeScript type. */
export const typeTextOf = (conversion: Conversion): string =>
  conversion
    .map((kind) => {
      if (typeof kind === 'string') return SPELLINGS[kind] ?? kind
      if ('is' in kind) return JSON.stringify(kind.is)
      if ('list' in kind) {
        if (kind.first) return `[${kind.first.map(typeTextOf).join(', ')}]`
        return kind.list.length > 1 ? `(${typeTextOf(kind.list)})[]` : `${typeTextOf(kind.list)}[]`
      }
      if (!('fields' in kind)) return isScalar(kind) ? 'string' : 'unknown'
      if (!kind.fields.length) return `Record<string, ${typeTextOf(kind.others ?? ['json'])}>`
      return `{ ${kind.fields.map(([key, type]) => `${JSON.stringify(key)}: ${typeTextOf(type)}`).join(', ')} }`
    })
    .join(' | ') || 'never'
