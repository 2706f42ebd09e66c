import path from 'node:path'
import type { Bound } from '../bind/index.ts'
import { none } from '../collections.ts'
import type { Reporter } from '../diagnostics/reporter.ts'
import type { Files } from '../files.ts'
import { record } from '../model/history.ts'
import type { Service, Value } from '../model/model.ts'
import { textOf } from '../source/source.ts'
import type { Types } from '../types/index.ts'
import type { Slot } from '../types/slot.ts'
import { notation } from '../view/notation.ts'
import { Autowirer } from './autowire.ts'
import { type Ambiguous, emptyValue, type Filled, keyOf, type Miss, type Request } from './findings.ts'
import { Remedies } from './remedy.ts'

const MAX_LISTED = 10

/** One argument list or property that is being autowired. */
export interface Place extends Request {
  /** How messages name the callee. */
  label: string
  /** The service as it is being written, which gets the history. */
  result: Service
  /** A function service leaves to its caller whatever the first step does not fill. */
  partial: boolean
  isProperty?: boolean
  /** The alias under which each service has been asked for so far. */
  aliases: Map<Service, string>
  /** Whether an argument that is written has a say in type parameters which TypeScript has left open. */
  isUninferred?(): boolean
}

/** Decides what a finding means for a slot, and says so: in the service's history, or in a diagnostic. */
export class Filler {
  #types: Types
  #bound: Bound
  #files: Files
  #reporter: Reporter
  #known: Remedies | undefined
  #taken: Autowirer | undefined
  #everywhere: Autowirer | undefined

  constructor(types: Types, bound: Bound, files: Files) {
    this.#files = files
    this.#types = types
    this.#bound = bound
    this.#reporter = bound.lowering.reporter
  }

  /** `undefined` leaves the slot empty. Unless `isTrial`, that is reported if it must not be. */
  fill(slot: Slot, place: Place, isTrial = false): Value | undefined {
    const {
      services,
      parameters,
      lowering: { names },
    } = this.#bound
    const { span, partial } = place
    const isWanted = !slot.optional || place.isProperty
    const lastStep = partial || isTrial ? 1 : isWanted ? 5 : 3
    const found = (this.#taken ??= new Autowirer(this.#types, services, parameters)).find(
      slot,
      place,
      lastStep,
    )
    if (found.kind === 'filled' && (isWanted || found.step === 1)) return this.#accept(slot, found, place)
    if (found.kind === 'ambiguous' && (isWanted || found.step === 1)) return this.#refuse(slot, found, place)
    if (partial || isTrial) return undefined
    if (found.kind !== 'none') this.#warnSkipped(slot, found, place)
    else if (slot.optional) this.#warnUnseen(slot, place)
    const empty = emptyValue(slot.optional ? slot : this.#types.unaliased(slot), span)
    if (empty || slot.optional) return empty

    // What another branch would give makes this service unavailable, and is no mistake.
    if (names.absent.size) {
      const all = new Map<string, Service>([
        ...services,
        ...this.#bound.skipped().map((each) => [each.name, each] as const),
      ])
      const elsewhere = (this.#everywhere ??= new Autowirer(this.#types, all, parameters, names.absent)).find(
        slot,
        place,
        5,
      )
      if (elsewhere.kind === 'filled') return elsewhere.value
      if (elsewhere.kind === 'ambiguous')
        return { kind: 'service', name: elsewhere.candidates[0]!.name, span }
    }
    this.#reportMissing(slot, found.kind === 'none' ? found.misses : [], place)
    return undefined
  }

  #accept(slot: Slot, found: Filled, place: Place): Value {
    const { value, step, how, service, skipped } = found
    record(place.result, {
      kind: 'autowired',
      span: place.span,
      slot: slot.name,
      value,
      detail: `${slot.name ?? 'options'}: ${notation(value)}, ${how}`,
      step,
    })
    const doubt = this.#doubtOf(slot, found, place)
    if (doubt) {
      const message = `${nameOf(slot)} of ${place.label} gets ${notation(value)}, ${doubt}`
      const line = this.#line(slot, notation(found.rival ?? value), place)
      const hint = found.isUnchecked
        ? `${this.#types.unavailable ?? 'TypeScript does not know its type'}; or pass it by name: ${line}`
        : `say what is meant, as in: ${line}`
      this.#reporter.report('autowire-doubtful', place.span, message, { hint })
    }
    for (const { key, found: unused } of skipped ?? none<never>()) this.#warnSkipped(key, unused, place, slot)
    if (service) this.#checkAliases(slot, service, place)
    return value
  }

  #doubtOf(
    slot: Slot,
    { isUnchecked, hasTypeParameter, isLookAlike, rival }: Filled,
    place: Place,
  ): string | undefined {
    if (isUnchecked || (hasTypeParameter && place.isUninferred?.()))
      return 'but its type arguments were not compared'
    if (isLookAlike) return `which has only its shape in common with ${slot.typeText}`
    return rival && `though ${notation(rival)} has its name and fits too`
  }

  /** TypeScript takes two aliases of one type for the same, where whoever wrote them may not. */
  #checkAliases(slot: Slot, service: Service, place: Place): void {
    const { declared } = this.#types
    const declaration = this.#types.declarationOf(slot)
    const aliases = declaration && declared.reader.aliasesOf(declaration)
    if (!aliases) return
    const aliasIn = (text: string | undefined): string | undefined =>
      text?.split(/[^\w$]+/).find((word) => aliases.has(word))
    const wanted = aliasIn(slot.typeText)
    if (!wanted) return
    const { body } = service
    const returns =
      body.kind === 'build' && body.form === 'factory'
        ? declared.writtenSignaturesOf(body)?.[0]?.returns
        : undefined
    const own = aliasIn(
      body.kind === 'input'
        ? body.type && textOf(body.type.span)
        : returns && 'path' in returns
          ? returns.path.at(-1)
          : undefined,
    )
    const other = own ?? place.aliases.get(service)
    place.aliases.set(service, wanted)
    if (other === undefined || other === wanted) return
    const message = `${nameOf(slot)} of ${place.label} is a ${wanted}, and gets @${service.name}, which ${own ? 'is' : 'also serves as'} a ${other}`
    this.#reporter.report('autowire-doubtful', place.span, message, {
      hint: `both are aliases of ${declaration.name}; if that is meant, say so: ${this.#line(slot, `@${service.name}`, place)}`,
    })
  }

  #line(slot: Slot, value: string, { isProperty }: Place): string {
    return isProperty
      ? `- ${slot.name}: ${value}`
      : slot.name
        ? `(${slot.name}: ${value}, ...)`
        : `(${value}, ...)`
  }

  #refuse(slot: Slot, { candidates, step, wrapper }: Ambiguous, place: Place): Value {
    const { span, owner } = place
    const shown = candidates.slice(0, MAX_LISTED)
    const names = shown.map(({ name }) => `@${name}`)
    const listed =
      names.join(', ') +
      (candidates.length > names.length ? ` and ${candidates.length - names.length} more` : '')
    const writable = names.filter((name) => !name.includes('#'))
    // The language has no way to write a promise of a service.
    const values = wrapper === 'promise' ? [] : writable.map((name) => (wrapper ? `provider(${name})` : name))
    const alias = keyOf(slot)
    const ways = [
      wrapper !== 'promise' && `pass one by name, as in ${this.#line(slot, values[0] ?? '@name', place)}`,
      step < 5 && this.#remedies().isFree(alias) && `add an alias: @${alias}: ${writable[0] ?? '@name'}`,
    ]
    this.#reporter.report(
      'autowire-ambiguous',
      span,
      `${nameOf(slot)}: ${slot.typeText} of @${owner.wrappedBy ?? owner.name} fits ${listed}`,
      {
        hint: ways.filter(Boolean).join(', or ') || 'name the parameter after one of them',
        related: shown.map((service) => ({ span: service.span, label: 'a candidate' })),
        choice: { slot: slot.name, candidates: values },
      },
    )
    return { kind: 'service', name: candidates[0]!.name, span }
  }

  /** `object` is the slot of which `slot` is a key. */
  #warnSkipped(slot: Slot, found: Filled | Ambiguous, place: Place, object?: Slot): void {
    const value = found.kind === 'filled' ? notation(found.value) : `@${found.candidates[0]!.name}`
    const isWritable = !object && found.kind === 'filled' && found.value.kind !== 'promise'
    const what = object ? `the key ${slot.name} of ${nameOf(object)}` : nameOf(slot)
    this.#reporter.report(
      'autowire-skipped',
      place.span,
      `${what} of ${place.label} is optional, so it is left out, though ${value} would fit`,
      {
        hint: isWritable
          ? `to pass it, write: ${this.#line(slot, value, place)}`
          : `to have it filled, make it required${object ? ', or write the object out' : ''}`,
      },
    )
  }

  #warnUnseen(slot: Slot, { span, label }: Place): void {
    const unresolved = this.#types.unresolvedIn(slot)
    if (unresolved) {
      const message = `${nameOf(slot)} of ${label} is left out, as its type comes from '${unresolved.specifier}', which cannot be found`
      this.#reporter.report('autowire-skipped', span, message)
    }
  }

  #reportMissing(slot: Slot, misses: Miss[], place: Place): void {
    const types = this.#types
    const { span, label } = place
    const unresolved = types.unresolvedIn(slot)
    const cause = unresolved
      ? `its type comes from '${unresolved.specifier}', which ${path.basename(unresolved.from)} imports and which cannot be found`
      : !slot.typeText
        ? 'it has no declared type, and nothing has its name'
        : slot.primitive
          ? `no parameter of its name is a ${slot.typeText}`
          : `no service is a ${slot.typeText}`
    const notes = misses.slice(0, MAX_LISTED).map(({ text }) => text)
    const isUnseen = types.unavailable !== undefined && !slot.isSettled && !unresolved
    if (isUnseen)
      notes.push(`without TypeScript, only declared classes and interfaces are seen: ${types.unavailable}`)
    notes.push(unresolved ? 'mend that import' : this.#remedy(slot, place))
    this.#reporter.report('autowire-missing', span, `cannot autowire ${nameOf(slot)} of ${label}: ${cause}`, {
      hint: notes.join('\n'),
      related: misses
        .flatMap((miss) => (miss.span ? [{ span: miss.span, label: 'a near miss' }] : []))
        .slice(0, MAX_LISTED),
    })
  }

  #remedies(): Remedies {
    return (this.#known ??= new Remedies(this.#types, this.#bound, this.#files))
  }

  #remedy(slot: Slot, place: Place): string {
    return (
      this.#remedies().definitionFor(slot, place.owner, place.span) ??
      `${slot.typeText ? 'define a service of that type' : 'declare its type'}, or pass it by name: ${this.#line(slot, '…', place)}`
    )
  }
}

const nameOf = ({ name }: Slot): string => name ?? 'a destructured parameter'
