import type { Lowering } from '../bind/lowering.ts'
import type { MapEntry, Value } from '../model/model.ts'
import { type Name, nameAt } from '../parse/ast.ts'
import type { Span } from '../source/source.ts'
import type { Types } from '../types/index.ts'
import type { Callable, Slot } from '../types/records.ts'
import type { Filler } from './fill.ts'
import type { Place } from './findings.ts'

export interface Written {
  positional: Value[]
  named: Map<string, { key: Name; value: Value }>
}

export const writtenAmong = (slots: Slot[], { positional, named }: Written): Slot[] =>
  slots.filter((slot, index) => index < positional.length || named.has(slot.name!))

export type Target = Omit<Place, 'span' | 'aliases' | 'settled'>

/** Puts arguments in the places of one signature. */
export class Arranger {
  #lowering: Lowering
  #types: Types
  #filler: Filler
  #callable: Callable
  #written: Written
  #target: Target
  /** The parameters that positional arguments left over. */
  #open: Slot[]
  /** The one among them that destructures an options object, and its keys. */
  #options: Slot | undefined
  #keys = new Map<string, Slot>()

  constructor(
    { lowering, types, filler }: { lowering: Lowering; types: Types; filler: Filler },
    callable: Callable,
    written: Written,
    target: Target,
  ) {
    this.#lowering = lowering
    this.#types = types
    this.#filler = filler
    this.#callable = callable
    this.#written = written
    this.#target = target
    this.#open = callable.slots.slice(written.positional.length)
    const patterns = this.#open.filter(({ pattern }) => pattern)
    this.#options = patterns.length === 1 ? patterns[0] : undefined
    if (!this.#options) return

    this.#keys = types.keysOf(this.#options)
    for (const [name, { hasDefault }] of this.#options.pattern!.keys) {
      const declared = this.#keys.get(name) ?? types.untyped(name, this.#options)
      this.#keys.set(name, hasDefault ? { ...declared, optional: true, mustPass: false } : declared)
    }
  }

  names(): string[] {
    return this.#callable.slots.flatMap((slot) =>
      slot === this.#options ? [...this.#keys.keys()] : (slot.name ?? []),
    )
  }

  isPositional(name: string): boolean {
    return this.#callable.slots.slice(0, this.#written.positional.length).some((slot) => slot.name === name)
  }

  unknownNames(): Name[] {
    const isKnown = (name: string): boolean =>
      this.#isOwnParameter(name) ||
      this.#keys.has(name) ||
      (Boolean(this.#options?.pattern!.open) && !this.isPositional(name))
    return [...this.#written.named.values()].map(({ key }) => key).filter(({ text }) => !isKnown(text))
  }

  /** Whether it has the parameters of another overload, and more. */
  continues(other: Arranger): boolean {
    const [own, theirs] = [this.#callable.slots, other.#callable.slots]
    return (
      own.length > theirs.length && theirs.every(({ typeText }, index) => typeText === own[index]!.typeText)
    )
  }

  isComplete(): boolean {
    return this.#open.every(
      (slot) => slot.optional || slot === this.#options || this.#written.named.has(slot.name!),
    )
  }

  #isOwnParameter(name: string): boolean {
    return this.#open.some((slot) => slot.name === name)
  }

  /** TypeScript infers from the written arguments of a definition, but not from those of a call on its lines. */
  #isUninferred(slot: Slot): boolean {
    const written = writtenAmong(this.#callable.slots, this.#written)
    const isOpen = (each: Slot): boolean => this.#types.hasTypeParameter(each)
    return written.length > 0 && isOpen(slot) && written.some(isOpen)
  }

  arrange(span: Span, autowire: Span | undefined): Value[] {
    const { label, owner, result, inner, prefixes, partial } = this.#target
    const place: Place | undefined = autowire && {
      label,
      owner,
      result,
      inner,
      prefixes,
      partial,
      span: autowire,
      aliases: new Map(),
      settled: [],
      isUninferred: (slot) => this.#isUninferred(slot),
    }
    const values = this.#open.map((slot): Value | undefined => {
      if (slot === this.#options) return this.#arrangeOptions(slot, span, place)
      const given = slot.name === undefined ? undefined : this.#written.named.get(slot.name)?.value
      if (!given) return place && this.#filler.fill(slot, place)
      if (!slot.rest) return given
      const source = this.#lowering.constants.resolve(given)
      return !source || source.kind === 'list' ? { kind: 'spread', value: given, span: given.span } : given
    })

    const last = values.findLastIndex(Boolean)
    this.#open.forEach((slot, index) => {
      if (!place && !values[index] && !slot.optional && (this.#callable.typed || index < last))
        this.#reportMissing(slot, span)
    })
    const filled = values.slice(0, last + 1).map((value, index): Value => {
      const { name, optional } = this.#open[index]!
      return value ?? { kind: 'skipped', name, optional, span }
    })
    return [...this.#written.positional, ...filled]
  }

  #arrangeOptions(options: Slot, span: Span, place: Place | undefined): Value | undefined {
    const entries: MapEntry[] = [...this.#written.named.values()].filter(
      ({ key }) => !this.#isOwnParameter(key.text),
    )
    const whole = place && !entries.length ? this.#filler.fill(options, place, true) : undefined
    if (whole) return whole

    const given = new Set(entries.map(({ key }) => key!.text))
    const open = [...this.#keys].filter(([text]) => !given.has(text))
    // An object that may be left out is, unless it is given a key or one has a service of its type.
    if (!entries.length && (options.optional || this.#target.partial)) {
      const { result } = this.#target
      const { history } = result
      const isWanted = place !== undefined && open.some(([, slot]) => this.#filler.fill(slot, place, true))
      result.history = history
      if (!isWanted) {
        if (place && !place.partial) for (const [, key] of open) this.#filler.leaveOut(key, options, place)
        return undefined
      }
    }
    for (const [text, slot] of open) {
      const value = place && this.#filler.fill(slot, { ...place, partial: false })
      if (value) entries.push({ key: nameAt(text, value.span), value })
      else if (!place && !slot.optional) this.#reportMissing(slot, span, true)
    }
    return { kind: 'map', entries, span }
  }

  #reportMissing({ name = 'a destructured parameter' }: Slot, span: Span, isKey = false): void {
    const { label, partial } = this.#target
    if (partial && !isKey) return
    const hint = `its parameters are: ${this.names().join(', ')}`
    this.#lowering.reporter.report('missing-argument', span, `${label} needs an argument for ${name}`, {
      hint,
    })
  }
}
