import type { Reporter } from '../diagnostics/reporter.ts'
import { isLiteral, namesService, type Service, type Value } from '../model/model.ts'
import { walk } from '../model/values.ts'
import type { Types } from '../types/index.ts'
import type { Slot } from '../types/records.ts'
import { notation } from '../view/notation.ts'
import { type Filled, type Finding, lineFor, nameOf, type Place } from './findings.ts'
import type { Hindsight } from './hindsight.ts'
import type { Offers } from './offers.ts'

/** Warns where what a slot gets, or goes without, may not be what was meant. */
export class Doubts {
  #types: Types
  #offers: Offers
  #hindsight: Hindsight
  #reporter: Reporter
  /** For each found generic class, the type as which it was first given out. */
  #givenAs = new Map<string, string>()

  constructor(types: Types, offers: Offers, hindsight: Hindsight, reporter: Reporter) {
    this.#types = types
    this.#offers = offers
    this.#hindsight = hindsight
    this.#reporter = reporter
  }

  /** Whether a value holds only found classes that are set aside, which nobody can have meant. */
  #isVoid(value: Value, { owner }: Place): boolean {
    const held: (Service | undefined)[] = []
    walk(value, (each) => {
      if (namesService(each)) held.push(this.#offers.services.get(each.name))
      else if (each.kind === 'parameter' || each.kind === 'container') held.push(undefined)
    })
    return held.every((each) => each !== undefined && this.#hindsight.isUnwirable(each, owner))
  }

  filled(slot: Slot, found: Filled, place: Place): void {
    const { value, rival, service, passedOver = [], skipped = [] } = found
    const doubt = (cause: string, hint: string): void =>
      this.#reporter.report(
        'autowire-doubtful',
        place.span,
        `${nameOf(slot)} of ${place.label} gets ${notation(value)}, ${cause}`,
        { hint },
      )
    const say = (...values: Value[]): string =>
      `say what is meant, as in: ${values.map((each) => lineFor(slot, notation(each), place)).join(' or ')}`
    const passed = passedOver.find(({ named }) => !this.#isVoid(named!, place))
    if (found.isUnchecked) {
      const cause = this.#types.unavailable ?? 'TypeScript does not know its type'
      doubt(
        'but its type arguments were not compared',
        `${cause}; or pass it by name: ${lineFor(slot, notation(value), place)}`,
      )
    } else if (service && place.isUninferred?.(slot))
      doubt('but its type arguments were not compared', say(value))
    else if (found.isLookAlike) doubt(`which has only its shape in common with ${slot.typeText}`, say(value))
    else if (rival && !this.#isVoid(rival.value, place))
      doubt(`though ${notation(rival.value)} ${rival.reason}`, say(rival.value, value))
    else if (passed)
      doubt(`though ${passed.text}`, `mend or rename ${notation(passed.named!)}, or ${say(value)}`)
    for (const { key, found: unused } of skipped) this.leftEmpty(key, unused, place, slot)
    if (service) this.#checkAliases(slot, service, place)
    if (service?.isFound && service.lifetime !== 'transient') this.#checkSharing(slot, service, place)
  }

  /** A found generic class fits any type arguments, but is one instance, in which the items of all would mix. */
  #checkSharing(slot: Slot, service: Service, place: Place): void {
    const { source } = this.#types
    const declaration = slot.typeText?.endsWith('>') ? source.namedBy(slot) : undefined
    if (!declaration || declaration !== source.typeOf(service)) return
    // One that has only methods keeps nothing.
    const { members, methods, protectedMethods, properties, hidden } = declaration
    const isMethod = (name: string): boolean => methods.has(name) || protectedMethods?.has(name) === true
    if (!properties.size && !hidden?.size && [...(members?.keys() ?? [])].every(isMethod)) return
    // A lone capital is a type parameter of the class that asks.
    if (/\b(?:any|unknown|[A-Z])\b/.test(slot.typeText!.replace(/^[^<]*/, ''))) return
    const argumentsOf = (text: string): string => text.replace(/^[^<]*|\s/g, '').replaceAll('"', "'")
    const earlier = this.#givenAs.get(service.name) ?? slot.typeText!
    this.#givenAs.set(service.name, earlier)
    if (argumentsOf(earlier) === argumentsOf(slot.typeText!)) return
    const message = `${nameOf(slot)} of ${place.label} is a ${slot.typeText}, and gets @${service.name}, which also serves as a ${earlier}`
    this.#reporter.report('autowire-doubtful', place.span, message, {
      hint: `define a service for each, or make @${service.name} transient; if they are to share one, say so: ${lineFor(slot, `@${service.name}`, place)}`,
    })
  }

  /** TypeScript takes two aliases of one type for the same, where whoever wrote them may not. */
  #checkAliases(slot: Slot, service: Service, place: Place): void {
    const { source } = this.#types
    const wanted = source.aliasOfSlot(slot)?.name
    if (!wanted) return
    const own = source.aliasOf(service)
    const other = own?.isTypeAlias ? own.name : place.aliases.get(service)
    place.aliases.set(service, wanted)
    if (other === undefined || other === wanted) return
    const message = `${nameOf(slot)} of ${place.label} is a ${wanted}, and gets @${service.name}, which ${own ? 'is' : 'also serves as'} a ${other}`
    this.#reporter.report('autowire-doubtful', place.span, message, {
      hint: `both are aliases of ${source.namedBy(slot)!.name}; if that is meant, say so: ${lineFor(slot, `@${service.name}`, place)}`,
    })
  }

  /** For a slot that may be empty, and is. `object` is the slot of which it is a key. */
  leftEmpty(slot: Slot, found: Finding, place: Place, object?: Slot): void {
    const what = `${object ? `the key ${slot.name} of ${nameOf(object)}` : nameOf(slot)} of ${place.label}`
    const warn = (message: string, hint?: string): void =>
      this.#reporter.report('autowire-skipped', place.span, `${what} ${message}`, { hint })
    const toPass = (values: string[]): string =>
      object && !object.pattern
        ? 'to have it filled, make it required, or write the object out'
        : values.length
          ? `to pass it, write: ${values.map((value) => lineFor(slot, value, place)).join(' or ')}`
          : 'to have it filled, make it required'
    const { span } = place

    if (found.kind !== 'none') {
      if (found.kind === 'filled' && found.step === 4)
        for (const { key, found: unused } of found.skipped ?? []) this.leftEmpty(key, unused, place, slot)
      const all =
        found.kind === 'filled'
          ? [found.value]
          : found.candidates.map(({ name }): Value => ({ kind: 'service', name, span }))
      const values = all.filter((value) => !this.#isVoid(value, place))
      if (!values.length || (found.step === 5 && !this.#isDistinctive(slot))) return
      const isWritable = found.kind === 'filled' ? found.value.kind !== 'promise' : !found.wrapper
      return warn(
        `is optional, so it is left out, though ${values.map(notation).join(' or ')} would fit`,
        toPass(isWritable ? values.map(notation) : []),
      )
    }

    const unresolved = this.#types.unresolvedIn(slot)
    if (unresolved)
      return warn(
        `is left out, as its type comes from '${unresolved.specifier}', which cannot be found`,
        'mend that import',
      )
    const near = this.resembling(slot, place.owner).find(
      (each) =>
        (this.#isDistinctive(slot) || this.#hasNameOfType(each, slot)) &&
        !this.#hindsight.isUnwirable(each, place.owner),
    )
    if (near)
      return warn(
        `is left empty, though @${near.name} has the members of ${slot.typeText}`,
        `if it is one, declare that its class implements it; or ${toPass([`@${near.name}`])}`,
      )
    // A flag or a number often has the name of the service that it is about.
    const isAbout = (named: Value): boolean =>
      named.kind !== 'service' ||
      isLiteral(this.#offers.services.get(named.name)!) ||
      this.#types.requiredBy(slot).length > 0
    const namesake = found.misses.find(({ named }) => named && isAbout(named) && !this.#isVoid(named, place))
    if (namesake)
      warn(
        `is left empty, though ${namesake.text}`,
        `mend or rename ${notation(namesake.named!)}, or pass a value by name`,
      )
  }

  /** The services that have the members of a slot's class or interface, and are not declared to be one. */
  resembling(slot: Slot, owner: Service): Service[] {
    const types = this.#types
    const offers = this.#offers
    if (!types.source.namedBy(slot)?.file) return []
    const isStranger = (each: Service): boolean =>
      !each.wrappedBy && each !== offers.publicOf(owner) && types.relationOf(each, slot) === 'none'
    return types.filter(types.resembling(slot, offers.pool), isStranger)
  }

  /** Too many classes have an `execute()`, and too many objects an `id` and a `name`. */
  #isDistinctive(slot: Slot): boolean {
    const required = this.#types.requiredBy(slot)
    return required.length > 1 && required.some(({ isMethod }) => isMethod)
  }

  #hasNameOfType(service: Service, slot: Slot): boolean {
    const { source } = this.#types
    const wanted = source
      .namedBy(slot)!
      .name.replace(/^I(?=\p{Lu})/u, '')
      .toLowerCase()
    return [service.name, source.typeOf(service)?.name].some((name) => name?.toLowerCase().endsWith(wanted))
  }
}
