import { none } from '../collections.ts'
import type { Reporter } from '../diagnostics/reporter.ts'
import { type Context, type Expander, type Guard, lookUp } from '../expand/context.ts'
import { type Definitions, type Draft, withheld } from '../expand/drafts.ts'
import type { Absence, ParameterValue, ServiceValue, Value } from '../model/model.ts'
import type { Constants } from '../model/values.ts'
import type { Name } from '../parse/ast.ts'
import type { Span } from '../source/source.ts'

export const skippedAbsence = (label: string, span: Span, guard: Guard): Absence => ({
  label,
  span,
  cause: `is only defined under ${guard.skippedBy!.text}`,
  isSkipped: true,
})

/** Long enough for any real name, and it keeps the search for a path's parameter linear. */
const MAX_PATH_SEARCH = 256

export interface NameOptions {
  skipped: Definitions
  /** A skipped branch that might define anything, as its import was not found. */
  unread: Guard | undefined
  /** Whether an unknown name becomes an input. */
  undeclaredAreInputs: boolean
}

/** Says what `@name` and `:name` refer to. */
export class Names {
  /** What this build is known to lack, by `@name` and `:name`. */
  readonly absent = new Map<string, Absence>()
  /** The names that have become inputs, with their first mention. No other name resolves to one. */
  readonly undeclared = { services: new Map<string, Span>(), parameters: new Map<string, Span>() }
  #defined: Definitions
  #options: NameOptions
  #constants: Constants
  #expander: Expander
  #reporter: Reporter

  constructor(
    defined: Definitions,
    options: NameOptions,
    constants: Constants,
    expander: Expander,
    reporter: Reporter,
  ) {
    this.#defined = defined
    this.#options = options
    this.#constants = constants
    this.#expander = expander
    this.#reporter = reporter
    for (const [sigil, kind] of [
      ['@', 'services'],
      [':', 'parameters'],
    ] as const) {
      for (const [name, { span, context }] of options.skipped[kind])
        if (!defined[kind].has(name))
          this.absent.set(sigil + name, skippedAbsence(sigil + name, span, context.guard!))
    }
  }

  isAbsent(value: Value): boolean {
    return value.kind === 'parameter' && this.absent.has(`:${value.name}`)
  }

  service(written: Name, context: Context): ServiceValue {
    const argument = written.quoted ? undefined : this.#expander.wholeArgument(written, context)
    if (argument?.node.kind === 'service') return this.service(argument.node.name, argument.context)
    const span = this.#expander.name(written, context)
    const { text } = span
    if (text === 'inner' && context.inner) return { kind: 'service', name: context.inner, span }
    const name =
      lookUp(text, context, this.#defined.services) ?? lookUp(text, context, this.#options.skipped.services)
    if (name !== undefined) return { kind: 'service', name, span }
    if (text === 'container') return { kind: 'container', span }
    this.#unknown('@', span, context)
    return { kind: 'service', name: text, span }
  }

  parameter(written: Name, context: Context): ParameterValue {
    const span = this.#expander.name(written, context)
    const found =
      this.findParameter(span.text, context) ?? findPath(span.text, context, this.#options.skipped.parameters)
    if (!found) this.#unknown(':', span, context)
    const value: ParameterValue = {
      kind: 'parameter',
      name: found?.name ?? span.text,
      path: found?.path ?? none(),
      span,
    }
    if (value.path.length) this.#checkPath(value)
    return value
  }

  findParameter(text: string, context: Context): { name: string; path: string[] } | undefined {
    return findPath(text, context, this.#defined.parameters)
  }

  /** Why a browser lacks the parameter that `text` names, if that is the server's. */
  withheld(text: string, { prefixes }: Context): Absence | undefined {
    const draft = prefixes
      .map((prefix) => withheld(this.#options.skipped.parameters, prefix + text))
      .find(Boolean)
    return draft && this.absent.get(`:${draft.name}`)
  }

  #unknown(sigil: '@' | ':', span: Name, context: Context): void {
    const { text } = span
    const { unread, undeclaredAreInputs } = this.#options
    const [kind, other] =
      sigil === '@' ? (['services', 'parameters'] as const) : (['parameters', 'services'] as const)
    if (undeclaredAreInputs)
      return void (this.undeclared[kind].has(text) || this.undeclared[kind].set(text, span))
    if (unread) {
      const cause = `is not defined, unless by the import that was not found under ${unread.skippedBy!.text}`
      return void this.absent.set(sigil + text, { label: sigil + text, span, cause })
    }

    const known: Map<string, Draft<unknown>> = this.#defined[kind]
    const suggest = (name: string): ReturnType<Reporter['didYouMean']> =>
      this.#reporter.didYouMean(sigil, name, visibleNames(known, context), (near) => known.get(near)?.span)
    const [first = text] = text.split('/')
    let details = suggest(text)
    if (!details.hint && sigil === ':' && first !== text) details = suggest(first)
    details.hint ??= this.#defined[other].has(text)
      ? `there is a ${other.slice(0, -1)} of that name: write ${sigil === '@' ? ':' : '@'}${text}`
      : `define it, or declare it with 'input ${sigil}${text}' to supply it at run time`
    const code = sigil === '@' ? 'unknown-service' : 'unknown-parameter'
    this.#reporter.report(code, span, `no ${kind.slice(0, -1)} is named ${sigil}${text}`, details)
  }

  #checkPath(reference: ParameterValue): void {
    const constants = this.#constants
    let current = constants.resolve({ ...reference, path: [] })
    let walked = reference.name
    for (const key of reference.path) {
      const isCollection = current?.kind === 'list' || current?.kind === 'map'
      const contents = current && constants.contents(current)
      // What an input holds is not known until run time.
      if (!current || (isCollection && !contents)) return
      const child = contents?.get(key)
      if (!child) {
        const { hint = contents ? `its keys are: ${firstKeys(contents)}` : 'only a list or a map has keys' } =
          this.#reporter.didYouMean(`:${walked}/`, key, contents?.keys() ?? [])
        return this.#reporter.report('unknown-parameter', reference.span, `:${walked} has no key ${key}`, {
          hint,
        })
      }
      current = constants.resolve(child)
      walked += `/${key}`
    }
  }
}

/** A whole name wins; failing that, the longest start of it is the parameter and the rest a path. */
function findPath(
  text: string,
  { prefixes }: Context,
  known: Map<string, unknown>,
): { name: string; path: string[] } | undefined {
  for (const prefix of prefixes) if (known.has(prefix + text)) return { name: prefix + text, path: none() }
  const segments = text.split('/')
  for (const prefix of prefixes) {
    for (let count = Math.min(segments.length - 1, MAX_PATH_SEARCH); count > 0; count--) {
      const name = prefix + segments.slice(0, count).join('/')
      if (known.has(name)) return { name, path: segments.slice(count) }
    }
  }
  return undefined
}

/** Each name in full and, inside a namespace, as it can be written there. */
function* visibleNames(known: Map<string, unknown>, { prefixes }: Context): Generator<string> {
  for (const name of known.keys()) {
    for (const prefix of prefixes) if (name.startsWith(prefix)) yield name.slice(prefix.length)
  }
}

function firstKeys(contents: Map<string, unknown>): string {
  const keys: string[] = []
  for (const key of contents.keys()) if (keys.push(key) === 20) break
  return keys.join(', ') || 'none'
}
