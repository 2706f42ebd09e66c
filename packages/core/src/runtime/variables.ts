import { BAD, type Conversion, type Convert } from './conversion.ts'
import { missing, setIn } from './parameters.ts'
import type { Getter, State } from './state.ts'

export type { Conversion }

export interface Variable {
  /** The name in the environment. */
  name: string
  /** The type, as the container writes it. */
  expected: string
  conversion: Conversion
  convert: Convert
  /** Gives the value when the variable is not set. */
  fallback?: Getter
  /** Its type has `undefined`. */
  optional?: boolean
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

type Environment = Record<string, unknown> | undefined

const processEnvironment = (): Environment => (globalThis as { process?: { env?: Environment } }).process?.env

/** `undefined` if it is unset. A list or an object, as among a worker's bindings, is checked and not converted. */
function valueOf({ root: { env } }: State, { name, read, conversion, convert }: Variable): unknown {
  const raw = env ? (env as Environment)![name] : (processEnvironment()?.[name] ?? read?.())
  if (raw === undefined || raw === null || typeof raw === 'function') return undefined
  if (typeof raw === 'object' && !(raw instanceof URL)) return convert(conversion, raw)
  const text = String(raw).trim()
  return text ? convert(conversion, text) : undefined
}

/** A missing default stays missing. */
const fromDefault = ({ conversion, convert }: Variable, given: unknown): unknown =>
  given === undefined || given === null ? given : convert(conversion, given, true)

/** What is wrong with a variable, if anything is. It never shows the value. */
function problemOf(c: State, variable: Variable): string | undefined {
  const { name, expected } = variable
  let problem: string | undefined
  const value = valueOf(c, variable)
  if (value !== undefined) problem = value === BAD ? 'not valid' : undefined
  else {
    try {
      const given = variable.fallback?.(c)
      if (fromDefault(variable, given) === BAD) problem = 'not set, and its default is not valid'
      else if (isLacking(variable, given)) problem = 'not set'
    } catch {
      // What the default reads has a problem of its own, or is yet to be supplied.
    }
  }
  return problem && `${name} is ${problem}; expected ${expected}`
}

const isLacking = ({ optional, fallback, conversion }: Variable, value: unknown): boolean =>
  value === undefined && !optional && !(fallback && conversion.includes('json'))

/** A worker has its variables in `process.env` only by a flag, which nothing else would tell. */
const adviceFor = ({ root: { env } }: State): string =>
  !env &&
  (globalThis as { navigator?: { userAgent?: string } }).navigator?.userAgent === 'Cloudflare-Workers' &&
  !Object.keys(processEnvironment() ?? {}).some((name) => name !== 'NODE_ENV')
    ? '\nprocess.env is empty: set the flag nodejs_compat, with a compatibility date from 2025-04-01, or pass createContainer({ env })'
    : ''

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
    return isUnset ? missing(message + adviceFor(c), name) : new Error(message)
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
    const value = valueOf(c, definition)
    const result = value === undefined ? defaulted(cache, name, definition, definition.fallback?.(c)) : value
    if (result === BAD || isLacking(definition, result)) throw failure(c, registry, name, !result)
    if (value !== undefined) cache.set(name, value)
    return result
  }
}

/** A default may follow other parameters, so what it was converted to is kept only while it stays the same. */
function defaulted(cache: Map<string, unknown>, name: string, definition: Variable, given: unknown): unknown {
  const key = `${name}\nconverted`
  let last = cache.get(key) as [given: unknown, converted: unknown] | undefined
  if (!last || last[0] !== given) cache.set(key, (last = [given, fromDefault(definition, given)]))
  return last[1]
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
