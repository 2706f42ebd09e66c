import { LIMITS } from '../limits.ts'
import { nearest } from '../runtime/nearest.ts'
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
}

export interface Details {
  hint?: string | undefined
  related?: Place[] | undefined
  choice?: Diagnostic['choice']
}

/** A suggestion scans every name, so their number is capped to keep a file full of errors linear. */
const MAX_SUGGESTIONS = 50
const MAX_RELATED = 8

export class Reporter {
  readonly diagnostics: Diagnostic[] = []
  failed = false
  #seen = new Set<string>()
  #suggestions = 0
  #captured: Diagnostic[] | undefined

  report(code: Code, span: Span, message: string, { hint, related = [], choice }: Details = {}): void {
    const places = [...related]
    for (let via = span.via; via && places.length < MAX_RELATED; via = via.span.via) places.push(via)
    this.add({ code, severity: CATALOGUE[code].severity, message, span, hint, related: places, choice })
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

  suggest(name: string, names: Iterable<string>): string | undefined {
    if (!this.maySuggest) return undefined
    this.#suggestions++
    return nearest(name, names)
  }

  /** A hint that offers the nearest of `names`, pointing at its definition when `spanOf` knows it. */
  didYouMean(
    sigil: string,
    name: string,
    names: Iterable<string>,
    spanOf?: (name: string) => Span | undefined,
  ): Details {
    const match = this.suggest(name, names)
    if (match === undefined) return {}
    const span = spanOf?.(match)
    return {
      hint: `did you mean ${sigil}${match}?`,
      related: span && [{ span, label: `${sigil}${match} is defined here` }],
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
