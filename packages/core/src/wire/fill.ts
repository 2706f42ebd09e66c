import path from 'node:path'
import type { Bound } from '../bind/index.ts'
import type { Reporter } from '../diagnostics/reporter.ts'
import { isInstalled } from '../files.ts'
import { record } from '../model/history.ts'
import type { Service, Value } from '../model/model.ts'
import type { Tools } from '../tools.ts'
import type { Types } from '../types/index.ts'
import type { Slot } from '../types/records.ts'
import { notation } from '../view/notation.ts'
import { Autowirer } from './autowire.ts'
import { Doubts } from './doubts.ts'
import {
  type Ambiguous,
  emptyValue,
  type Filled,
  isFirm,
  keyOf,
  lineFor,
  type Miss,
  nameOf,
  type Place,
} from './findings.ts'
import { Hindsight } from './hindsight.ts'
import { Remedies } from './remedy.ts'

const MAX_LISTED = 10

/** Decides what a finding means for a slot, and says so: in the service's history, or in a diagnostic. */
export class Filler {
  readonly hindsight = new Hindsight()
  /** The slots whose types are not yet at hand. Whoever wires a service empties this. */
  readonly putOff: { slot: Slot; label: string }[] = []
  #types: Types
  #bound: Bound
  #tools: Tools
  #reporter: Reporter
  #known: Remedies | undefined
  #taken: { autowirer: Autowirer; doubts: Doubts } | undefined
  #everywhere: Autowirer | undefined

  constructor(types: Types, bound: Bound, tools: Tools) {
    this.#tools = tools
    this.#types = types
    this.#bound = bound
    this.#reporter = bound.lowering.reporter
  }

  /** Absent until something has been autowired. */
  get autowirer(): Autowirer | undefined {
    return this.#taken?.autowirer
  }

  #start(): { autowirer: Autowirer; doubts: Doubts } {
    if (this.#taken) return this.#taken
    const { services, parameters } = this.#bound
    const autowirer = new Autowirer(this.#types, this.hindsight, services, parameters)
    return (this.#taken = {
      autowirer,
      doubts: new Doubts(this.#types, autowirer.offers, this.hindsight, this.#reporter),
    })
  }

  #attempt(slot: Slot, place: Place, work: () => void): void {
    if (!this.#types.attempt(work)) this.putOff.push({ slot, label: place.label })
  }

  /** `undefined` leaves the slot empty. Unless `isTrial`, that is reported if it must not be. */
  fill(slot: Slot, place: Place, isTrial = false): Value | undefined {
    let value: Value | undefined
    this.#attempt(slot, place, () => (value = this.#fill(slot, place, isTrial || place.partial)))
    return value
  }

  /** For a key of an options object that is left out as a whole. */
  leaveOut(key: Slot, object: Slot, place: Place): void {
    const { autowirer, doubts } = this.#start()
    this.#attempt(key, place, () => doubts.leftEmpty(key, autowirer.find(key, place, 3), place, object))
  }

  #fill(slot: Slot, place: Place, byTypeAlone: boolean): Value | undefined {
    const types = this.#types
    const { autowirer, doubts } = this.#start()
    const { unanswered } = types
    const found = autowirer.find(slot, place, byTypeAlone ? 1 : 5)
    if (found.kind !== 'none' && (!slot.optional || place.isNamed || isFirm(found)))
      return found.kind === 'filled' ? this.#accept(slot, found, place) : this.#refuse(slot, found, place)
    if (byTypeAlone) return undefined
    const misses = found.kind === 'none' ? found.misses : []
    const isMeant = !slot.optional && misses.some((miss) => miss.isMeant)
    const empty = isMeant
      ? undefined
      : emptyValue(slot.name, slot.optional ? slot : types.emptinessOf(slot), place.span)
    if (empty || slot.optional) {
      doubts.leftEmpty(slot, found, place)
      return empty
    }
    const elsewhere = isMeant ? undefined : this.#inOtherBuilds(slot, place)
    if (!elsewhere) this.#reportMissing(slot, misses, place, types.unanswered > unanswered)
    return elsewhere
  }

  /** What another branch would give makes this service unavailable, and is no mistake. */
  #inOtherBuilds(slot: Slot, place: Place): Value | undefined {
    const { services, parameters, skipped, lowering } = this.#bound
    const { absent } = lowering.names
    if (!absent.size) return undefined
    this.#everywhere ??= new Autowirer(
      this.#types,
      this.hindsight,
      new Map<string, Service>([...services, ...skipped().map((each) => [each.name, each] as const)]),
      parameters,
      absent,
    )
    const found = this.#everywhere.find(slot, place, 5)
    if (found.kind === 'ambiguous')
      return { kind: 'service', name: found.candidates[0]!.name, span: place.span }
    return found.kind === 'filled' ? found.value : undefined
  }

  #accept(slot: Slot, found: Filled, place: Place): Value {
    const { value, step, how } = found
    record(place.result, {
      kind: 'autowired',
      span: place.span,
      slot: slot.name,
      value,
      detail: `${slot.name ?? 'options'}: ${notation(value)}, ${how}`,
      step,
    })
    this.#start().doubts.filled(slot, found, place)
    return value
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
    const alias =
      step < 5 && writable.length > 0 && this.#remedies().isFree(keyOf(slot)) ? keyOf(slot) : undefined
    const ways = [
      alias && ['add one of these aliases:', ...writable.map((name) => `@${alias}: ${name}`)],
      values.length > 0 &&
        !(alias && owner.isFound) && [
          `${alias ? 'or ' : ''}pass one by name:`,
          ...values.map((value) => lineFor(slot, value, place)),
        ],
    ]
    const all = candidates.map(({ name }) => name)
    this.#reporter.report(
      'autowire-ambiguous',
      span,
      `${nameOf(slot)}: ${slot.typeText} of @${owner.wrappedBy ?? owner.name} fits ${listed}`,
      {
        hint:
          ways.flatMap((lines) => lines || []).join('\n') ||
          (writable.length
            ? 'name the parameter after one of them'
            : 'define the one that is meant under a name of its own'),
        related: shown.map((service) => ({ span: service.span, label: 'a candidate' })),
        choice: { slot: slot.name, candidates: values },
        fault: {
          key: alias ? all.join() : `${all.join()} ${owner.name} ${slot.name}`,
          at: slot.at,
          candidates: all,
          alias,
        },
      },
    )
    return { kind: 'skipped', name: slot.name, optional: false, span }
  }

  #reportMissing(slot: Slot, misses: Miss[], place: Place, isUnseen: boolean): void {
    const types = this.#types
    const { span, label, owner } = place
    const unresolved = types.unresolvedIn(slot)
    const meant = misses.find(({ isMeant }) => isMeant)
    const isScalar = types.source.isScalar(slot)
    const cause = unresolved
      ? `its type comes from '${unresolved.specifier}', which ${path.basename(unresolved.from)} imports and which cannot be found`
      : meant
        ? meant.text
        : isScalar
          ? `no parameter of its name is a ${slot.typeText}`
          : slot.typeText
            ? `no service is a ${slot.typeText}`
            : 'it has no declared type, and nothing has its name'
    const resembling = (unresolved ? [] : this.#start().doubts.resembling(slot, owner)).map((each): Miss => ({
      text: `@${each.name} has the members of ${slot.typeText}, but its type does not say that it implements it`,
      span: each.span,
    }))
    const near = [...misses, ...resembling].filter((miss) => miss !== meant).slice(0, MAX_LISTED)
    const notes = near.map(({ text }) => text)
    if (isUnseen && !unresolved)
      notes.push(`without TypeScript, only declared classes and interfaces are seen: ${types.unavailable}`)
    notes.push(
      unresolved
        ? 'mend that import'
        : meant
          ? `mend or rename ${notation(meant.named!)}`
          : this.#remedy(slot, place),
    )
    const declaration = isScalar ? undefined : types.source.namedBy(slot)
    this.#reporter.report('autowire-missing', span, `cannot autowire ${nameOf(slot)} of ${label}: ${cause}`, {
      hint: notes.join('\n'),
      related: [...(meant ? [meant] : []), ...near].flatMap((miss) =>
        miss.span ? [{ span: miss.span, label: 'a near miss' }] : [],
      ),
      fault: {
        key: `${declaration?.file ?? slot.name} ${cause}`,
        at: slot.at,
        isMeant: meant !== undefined,
        hasMethods:
          declaration?.file !== undefined && !isInstalled(declaration.file) && declaration.methods.size > 0,
      },
    })
  }

  #remedies(): Remedies {
    return (this.#known ??= new Remedies(this.#types, this.#bound, this.#tools))
  }

  #remedy(slot: Slot, place: Place): string {
    return (
      this.#remedies().definitionFor(slot, place.owner, place.span) ??
      `${slot.typeText ? 'define a service of that type' : 'declare its type'}, or pass it by name: ${lineFor(slot, '…', place)}`
    )
  }
}
