import { missing, setIn } from './parameters.ts'
import type { Getter, State } from './state.ts'

/** What a variable's text may become. The first alternative that takes it decides. */
export type Conversion = (
  | 'string'
  | 'number'
  | 'boolean'
  | 'url'
  | 'json'
  | { is: string | number | boolean | null }
  | { list: Conversion }
)[]

export interface Variable {
  /** The name in the environment. */
  name: string
  /** The type, as the container writes it. */
  expected: string
  conversion: Conversion
  /** Gives the value when the variable is not set. Without it, the variable is required. */
  fallback?: Getter
  /** Reads it in the framework's way, where that is not `process.env`. */
  read?: () => unknown
  /** Only the arms of some `match` need it. */
  chosen?: true
}

/** A `match` whose arms need variables. `needs` gives those of the arm that is chosen, as `:name` or `@match`. */
export interface Choice {
  needs: (c: State) => string[]
  chosen?: true
}

/** The variables and choices that a bundle holds, by `:name` and `@name`. */
export type Registry = Map<string, Variable | Choice>

const BAD = /* @__PURE__ */ Symbol()
const DECIMAL = /^[+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?$/i

function convertTo(kind: Conversion[number], text: string): unknown {
  if (kind === 'string') return text
  if (kind === 'number') {
    const value = Number(text)
    const isExact = Number.isFinite(value) && (Number.isSafeInteger(value) || /[.e]/i.test(text))
    return DECIMAL.test(text) && isExact ? value : BAD
  }
  if (kind === 'boolean')
    return /^(?:true|1|yes|on)$/i.test(text) || (/^(?:false|0|no|off)$/i.test(text) ? false : BAD)
  if (typeof kind === 'string') {
    try {
      return kind === 'url' ? new URL(text) : JSON.parse(text)
    } catch {
      return BAD
    }
  }
  if ('is' in kind) {
    const { is } = kind
    return convertTo(is === null ? 'json' : (typeof is as 'string'), text) === is ? is : BAD
  }
  const texts = text.split(',').map((item) => item.trim())
  const items = texts.filter(Boolean).map((item) => convert(kind.list, item))
  return items.includes(BAD) ? BAD : items
}

function convert(conversion: Conversion, text: string): unknown {
  for (const kind of conversion) {
    const value = convertTo(kind, text)
    if (value !== BAD) return value
  }
  return BAD
}

type Environment = Record<string, unknown> | undefined

/** A worker's bindings may hold numbers and objects, which count as their JSON. */
function textOf({ root: { env } }: State, { name, read }: Variable): string {
  const own = (globalThis as { process?: { env?: Environment } }).process?.env
  const raw = env ? (env as Environment)![name] : (own?.[name] ?? read?.())
  if (raw === undefined || raw === null || typeof raw === 'function') return ''
  return (typeof raw === 'object' && !(raw instanceof URL) ? JSON.stringify(raw) : String(raw)).trim()
}

/** What is wrong with a variable, if anything is. It never shows the value. */
function problemOf(c: State, variable: Variable): string | undefined {
  const { name, expected, conversion, fallback } = variable
  const text = textOf(c, variable)
  if (text ? convert(conversion, text) !== BAD : fallback) return undefined
  return `${name} is ${text ? 'not valid' : 'not set'}; expected ${expected}`
}

/** The problems of every variable that is needed, given the arms that are chosen now. */
export function problemsOf(c: State, registry: Registry, first: string[] = []): string[] {
  const problems = new Set<string>()
  const needed = new Set([...first, ...[...registry.keys()].filter((key) => !registry.get(key)!.chosen)])
  for (const key of needed) {
    const entry = registry.get(key)
    if (!entry) continue
    if ('needs' in entry) {
      try {
        for (const next of entry.needs(c)) needed.add(next)
      } catch {
        // The subject has a problem of its own, and until that is mended no arm is chosen.
      }
    } else if (!setIn(c, key.slice(1))) {
      const problem = problemOf(c, entry)
      if (problem) problems.add(problem)
    }
  }
  return [...problems]
}

let isListing = false

function failure(c: State, registry: Registry, name: string, isUnset: boolean): Error {
  // Choosing an arm reads a variable, whose failure is on the list already.
  if (isListing) return new Error()
  isListing = true
  try {
    const message = `the environment is not valid:\n  ${problemsOf(c, registry, [`:${name}`]).join('\n  ')}`
    return isUnset ? missing(message, name) : new Error(message)
  } finally {
    isListing = false
  }
}

/** The function of a parameter that comes from the environment. */
export function variable(registry: Registry, name: string, definition: Variable): Getter {
  registry.set(`:${name}`, definition)
  return (c) => {
    const cache = setIn(c, name) ?? (c.root.collections ??= new Map())
    if (cache.has(name)) return cache.get(name)
    const text = textOf(c, definition)
    if (!text && definition.fallback) return definition.fallback(c)
    const value = text ? convert(definition.conversion, text) : BAD
    if (value === BAD) throw failure(c, registry, name, !text)
    cache.set(name, value)
    return value
  }
}

/** Returns `get`, so that a bundler drops the entry along with an unused `match`. */
export function choice(registry: Registry, name: string, definition: Choice, get: Getter): Getter {
  registry.set(`@${name}`, definition)
  return get
}

/** Reads a variable that a bundler was to fill in, which fails where it has not. */
export function defined(read: () => unknown): unknown {
  try {
    return read()
  } catch {
    return undefined
  }
}
