import { LIMITS } from '../limits.ts'
import { nearest } from '../runtime/nearest.ts'
import type { Location } from '../signatures/declarations.ts'
import type { Place, Span } from '../source/source.ts'
import { CATALOGUE, type Code, type Severity } from './catalogue.ts'

export interface Diagnostic {
  code: Code
  severity: Severity
  message: string
  span: Span
  hint?: string | undefined
  related: Place[]
  /** For an ambiguous parameter: what an editor can offer. */
  choice?: { slot: string | undefined; candidates: string[] } | undefined
  fault?: Fault | undefined
}

/** Why a parameter cannot be wired, in a form by which those of many classes can be told to be one. */
export interface Fault {
  /** The same for all that one edit would mend. */
  key: string
  at: Location | undefined
  /** For an ambiguity: the names of the services that fit. */
  candidates?: string[] | undefined
  /** For an ambiguity that an alias would settle: its name. */
  alias?: string | undefined
  /** Its type is an interface or a class of the project's that has methods, as data rarely does. */
  hasMethods?: boolean | undefined
  /** Something was evidently meant for the parameter. */
  isMeant?: boolean | undefined
}

export interface Details {
  hint?: string | undefined
  related?: Place[] | undefined
  choice?: Diagnostic['choice']
  fault?: Fault | undefined
}

/** A suggestion scans every name, so their number is capped to keep a file full of errors linear. */
const MAX_SUGGESTIONS = 50
const MAX_RELATED = 8
/** A name this long may be the unfinished start of another. */
const MIN_START = 3

export class Reporter {
  readonly diagnostics: Diagnostic[] = []
  failed = false
  #seen = new Set<string>()
  #suggestions = 0
  #captured: Diagnostic[] | undefined

  report(code: Code, span: Span, message: string, { hint, related = [], choice, fault }: Details = {}): void {
    const places = [...related]
    for (let via = span.via; via && places.length < MAX_RELATED; via = via.span.via) places.push(via)
    this.add({
      code,
      severity: CATALOGUE[code].severity,
      message,
      span,
      hint,
      related: places,
      choice,
      fault,
    })
  }

  add(diagnostic: Diagnostic): void {
    if (this.#captured && diagnostic.code !== 'limit') return void this.#captured.push(diagnostic)
    const key = `${diagnostic.span.source.file}\0${diagnostic.span.start}\0${diagnostic.message}`
    if (this.#seen.has(key)) return
    this.#seen.add(key)
    this.diagnostics.push(diagnostic)
    if (diagnostic.severity === 'error') this.failed = true
  }

  /** Returns what `work` reports, in place of reporting it. */
  capture(work: () => void): Diagnostic[] {
    const outer = this.#captured
    const captured = (this.#captured = [])
    try {
      work()
    } finally {
      this.#captured = outer
    }
    return captured
  }

  get maySuggest(): boolean {
    return this.#suggestions < MAX_SUGGESTIONS
  }

  /** The names that are nearest, several where they are equally near. */
  #nearest(name: string, all: Iterable<string>): string[] {
    if (!this.maySuggest) return []
    this.#suggestions++
    const names = [...all]
    const [first, last] = [names, names.toReversed()].map((each) => nearest(name, each))
    if (first !== undefined) return [...new Set([first, last!])]
    const longer =
      name.length < MIN_START ? [] : names.filter((each) => each !== name && each.startsWith(name))
    const shortest = longer.reduce((least, { length }) => Math.min(least, length), Infinity)
    return longer.filter(({ length }) => length === shortest).slice(0, MAX_RELATED)
  }

  /** As in "Mailer", or "Mailer or Mailor". */
  suggest(name: string, names: Iterable<string>): string | undefined {
    return this.#nearest(name, names).join(' or ') || undefined
  }

  /** A hint that offers the nearest of `names`, pointing at its definition when `spanOf` knows it. */
  didYouMean(
    sigil: string,
    name: string,
    names: Iterable<string>,
    spanOf?: (name: string) => Span | undefined,
  ): Details {
    const matches = this.#nearest(name, names)
    if (!matches.length) return {}
    return {
      hint: `did you mean ${matches.map((match) => sigil + match).join(' or ')}?`,
      related: matches.flatMap((match) => {
        const span = spanOf?.(match)
        return span ? [{ span, label: `${sigil}${match} is defined here` }] : []
      }),
    }
  }
}

export const isError = ({ severity }: Diagnostic): boolean => severity === 'error'

/** Ends a compilation at once. Its diagnostic has been reported. */
export class LimitReached extends Error {}

export function stopAtLimit(reporter: Reporter, span: Span, message: string, hint?: string): never {
  reporter.report('limit', span, message, { hint })
  throw new LimitReached(message)
}

export function stopAtNesting(reporter: Reporter, span: Span): never {
  stopAtLimit(reporter, span, `nesting is deeper than the limit of ${LIMITS.nesting}`)
}
