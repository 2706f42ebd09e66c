// A variable's type as data: how its text is read, and how a value is checked.

/** The members of a union. For text, the first that takes it decides. */
export type Conversion = Kind[]

export type Kind =
  | 'string'
  | 'number'
  | 'boolean'
  | 'bigint'
  | 'url'
  | 'date'
  /** Any value. */
  | 'json'
  /** Within an object or a tuple: it may be left out. */
  | 'unset'
  | { is: string | number | boolean | null }
  | { pattern: string }
  /** A tuple has its `first` items, and `list` for the others. */
  | { list: Conversion; first?: Conversion[] }
  | { fields: [key: string, Conversion][]; others?: Conversion }
  /** In a recursive type: the list or object that stands this many levels further out. */
  | { outer: number }

export const BAD = /* @__PURE__ */ Symbol()

const DECIMAL = /^[+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?$/i

/** An object, or a list even if it is broken. `[::1]:80, [::2]:80` is neither. */
const MEANT_AS_JSON = /^\s*(?:\[\s*(?:["'[{\]]|[^\],]*(?:,|$))|\{\s*["}])/

function attempt(make: () => unknown): unknown {
  try {
    return make()
  } catch {
    return BAD
  }
}

function firstOf(conversion: Conversion, take: (kind: Kind) => unknown): unknown {
  for (const kind of conversion) {
    const value = take(kind)
    if (value !== BAD) return value
  }
  return BAD
}

/** Whether a kind is written as a word, and not as JSON. */
export const isScalar = (kind: Kind): boolean =>
  typeof kind === 'string' ? kind !== 'json' : 'is' in kind || 'pattern' in kind

/** Most variables are of these kinds, and a bundle that has no others is spared the rest of this file. */
export const isWord = (kind: Kind): boolean =>
  typeof kind === 'string' ? /^(?:string|number|boolean)$/.test(kind) : 'is' in kind

function wordOf(kind: Kind, text: string): unknown {
  if (typeof kind === 'object') {
    const { is } = kind as { is: unknown }
    return (is === null ? text === 'null' : wordOf(typeof is as Kind, text) === is) ? is : BAD
  }
  if (kind === 'number') {
    const value = Number(text)
    const isExact = Number.isFinite(value) && (Number.isSafeInteger(value) || /[.e]/i.test(text))
    return DECIMAL.test(text) && isExact ? value : BAD
  }
  if (kind === 'boolean')
    return /^(?:true|1|yes|on)$/i.test(text) || (/^(?:false|0|no|off)$/i.test(text) ? false : BAD)
  return text
}

/** Gives what the environment holds its type, or with `isDefault` a default that lacks it. */
export type Convert = (conversion: Conversion, given: unknown, isDefault?: boolean) => unknown

/** For a type of which every kind `isWord`. */
export const asWord: Convert = (conversion, given, isDefault) => {
  const has = (value: unknown): boolean =>
    conversion.some((kind) => kind === typeof value || (kind as { is: unknown }).is === value)
  if (isDefault && has(given)) return given
  if (typeof given === 'object') return BAD
  const value = firstOf(conversion, (kind) => wordOf(kind, String(given)))
  // A word may stand in JSON's quotes.
  const quoted = value === BAD && attempt(() => JSON.parse(given as string))
  return typeof quoted === 'string' && has(quoted) ? quoted : value
}

export const asAnything: Convert = (conversion, given, isDefault) =>
  isDefault
    ? fromDefault(conversion, given)
    : typeof given === 'object'
      ? checked(conversion, given)
      : fromText(conversion, given as string)

function scalarOf(kind: Kind, text: string): unknown {
  if (isWord(kind)) return wordOf(kind, text)
  if (typeof kind === 'object')
    return new RegExp((kind as { pattern: string }).pattern, 'u').test(text) ? text : BAD
  if (kind === 'bigint') return /^[+-]?\d+$/.test(text) ? BigInt(text) : BAD
  if (kind === 'date') {
    // `Date` would take almost any text, and move 30 February into March.
    const day = /^\d{4}-\d\d-\d\d(?=T|$)/.exec(text)?.[0]
    return day && new Date(day).toJSON()?.startsWith(day) && !Number.isNaN(Date.parse(text))
      ? new Date(text)
      : BAD
  }
  return kind === 'url' ? attempt(() => new URL(text)) : BAD
}

/** The value if it has the type. JSON cannot spell a URL, a date or a bigint, so with `isJson` those come from text. */
function checked(conversion: Conversion, value: unknown, isJson?: boolean, around: Kind[] = []): unknown {
  return firstOf(conversion, (kind) => {
    if (typeof kind === 'string') {
      const actual =
        value instanceof URL
          ? 'url'
          : value instanceof Date
            ? 'date'
            : value === undefined
              ? 'unset'
              : typeof value
      if (kind === 'json' || (kind === actual && !(isJson && value === Infinity))) return value
      const isText = actual === 'string' || (kind === 'bigint' && Number.isSafeInteger(value))
      return isJson && isText && /bigint|url|date/.test(kind) ? scalarOf(kind, String(value)) : BAD
    }
    if ('is' in kind) return value === kind.is ? value : BAD
    if ('pattern' in kind) return typeof value === 'string' ? scalarOf(kind, value) : BAD
    if ('outer' in kind) return checked([around[kind.outer]!], value, isJson, around.slice(kind.outer + 1))
    if (typeof value !== 'object' || !value || Array.isArray(value) !== 'list' in kind) return BAD

    const types = new Map<string | number, Conversion>('list' in kind ? kind.first?.entries() : kind.fields)
    const others = 'list' in kind ? kind.list : kind.others
    for (const key of others ? ('list' in kind ? (value as []).keys() : Object.keys(value)) : [])
      if (!types.has(key)) types.set(key, others!)
    let result = value as Record<string, unknown>
    for (const [key, type] of types) {
      const given = (value as typeof result)[key]
      const item = checked(type, given, isJson, [kind, ...around])
      if (item === BAD) return BAD
      if (Object.is(item, given)) continue
      if (result === value) result = ('list' in kind ? [...(value as [])] : { ...value }) as typeof result
      result[key] = item
    }
    return result
  })
}

function fromText(conversion: Conversion, text: string): unknown {
  const json = attempt(() => JSON.parse(text))
  // A number that parsing has rounded is infinite in a second copy, which only a type that takes anything lets pass.
  const marked = attempt(() =>
    JSON.parse(
      text.replace(/"(?:[^"\\]|\\.)*"|(-?\d[\d.e+-]*)/gi, (all, number) =>
        number && scalarOf('number', number) === BAD ? '1e999' : all,
      ),
    ),
  )
  const fromJson = (kinds: Conversion): unknown =>
    json === BAD || checked(kinds, marked, true) === BAD ? BAD : checked(kinds, json, true)
  const value = firstOf(conversion, (kind) => {
    if (isScalar(kind)) return scalarOf(kind, text)
    const { list, first } = kind as { list?: Conversion; first?: unknown }
    if (!list?.every(isScalar) || first || Array.isArray(json) || MEANT_AS_JSON.test(text))
      return fromJson([kind])
    const texts = text.split(',').map((item) => item.trim())
    const items = texts.filter(Boolean).map((item) => firstOf(list, (each) => scalarOf(each, item)))
    return items.includes(BAD) ? BAD : items
  })
  // A word may stand in JSON's quotes.
  return value === BAD && typeof json === 'string' ? fromJson(conversion) : value
}

/** A default that lacks the type is converted as text would be. A missing one stays missing. */
export function fromDefault(conversion: Conversion, value: unknown): unknown {
  if (value === null || value === undefined || checked(conversion, value) !== BAD) return value
  return typeof value === 'object' ? checked(conversion, value, true) : fromText(conversion, String(value))
}
