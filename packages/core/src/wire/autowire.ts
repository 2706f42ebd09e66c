import { listIn } from '../collections.ts'
import type { Absence, MapEntry, Parameter, Service, Value } from '../model/model.ts'
import { camelCase } from '../names.ts'
import { nameAt } from '../parse/ast.ts'
import type { Span } from '../source/source.ts'
import { candidatesFor } from '../types/candidates.ts'
import type { Types } from '../types/index.ts'
import type { Slot } from '../types/slot.ts'
import {
  type Ambiguous,
  emptyValue,
  type Filled,
  type Finding,
  keyOf,
  type Miss,
  type Request,
  type Step,
} from './findings.ts'
import { Offers } from './offers.ts'

/** An object of objects is wired no deeper than this. */
const MAX_DEPTH = 4
const MAX_MISSES = 10

/** Takes the five steps of docs/autowiring.md for one slot. It reports nothing. */
export class Autowirer {
  #types: Types
  #offers: Offers
  #parameters = new Map<string, (Parameter | string)[]>()

  /** `absent` has the parameters that are not in this build, which still answer to their names. */
  constructor(
    types: Types,
    services: ReadonlyMap<string, Service>,
    parameters: ReadonlyMap<string, Parameter>,
    absent?: ReadonlyMap<string, Absence>,
  ) {
    this.#types = types
    this.#offers = new Offers(services)
    for (const [name, parameter] of parameters) listIn(this.#parameters, camelCase(name)).push(parameter)
    for (const label of absent?.keys() ?? [])
      if (label[0] === ':' && !parameters.has(label.slice(1)))
        listIn(this.#parameters, camelCase(label.slice(1))).push(label.slice(1))
  }

  /** In a namespace a slot's name means what a reference would, except that one which settles step 1 from outside keeps that. */
  find(slot: Slot, request: Request, lastStep: Step, depth = 0): Finding {
    const found = this.#steps(slot, request, lastStep, depth)
    if (!slot.name || (found.kind === 'filled' && found.step < 3 && !found.isByName)) return found
    for (const prefix of request.prefixes) {
      if (!prefix) break
      const name = camelCase(prefix + slot.name)
      if (!this.#parameters.has(name) && !this.#offers.named(name).length) continue
      const near = this.#steps({ ...slot, name }, request, lastStep, depth)
      if (near.kind !== 'filled' || !near.isByName) continue
      if (found.kind !== 'filled' || found.step > 1) return near
      return near.service === found.service ? found : { ...found, rival: near.value }
    }
    return found
  }

  #steps(slot: Slot, request: Request, lastStep: Step, depth: number): Finding {
    const misses: Miss[] = []
    const found = slot.rest ? undefined : this.#byDeclaration(slot, request, misses)
    if (found?.kind === 'filled' && found.hasTypeParameter)
      this.#types.settle(slot, found.service!, request.settled)
    // A type that was not found is `any` to TypeScript, and anything would fit that.
    if (found || lastStep === 1 || this.#types.unresolvedIn(slot)) return found ?? { kind: 'none', misses }
    const shape = this.#types.shapeOf(slot)
    const wrapped =
      shape && 'element' in shape ? this.#wrapped(shape.kind, shape.element, request, misses) : undefined
    const named = slot.rest ? undefined : this.#byName(slot, request, misses)
    return (
      (wrapped?.kind === 'filled' && named ? { ...wrapped, rival: named.value } : wrapped) ??
      named ??
      (lastStep > 3 && shape?.kind === 'record' && depth < MAX_DEPTH
        ? this.#record(shape.keys, request, misses, depth)
        : undefined) ??
      (lastStep > 3 &&
      (shape?.kind === 'anonymous' ||
        shape?.kind === 'provider' ||
        (shape?.kind === 'record' && shape.isAnonymous))
        ? this.#byShape(slot, request)
        : undefined) ?? { kind: 'none', misses }
    )
  }

  #candidates(
    slot: Slot,
    { owner, inner, settled }: Request,
    misses: Miss[],
    wantsAll = false,
  ): ReturnType<typeof candidatesFor> {
    const offers = this.#offers
    const self = offers.publicOf(owner)
    const named = (): Set<Service> =>
      new Set(offers.named(keyOf(slot)).flatMap((service) => offers.layersOf(offers.behindAliases(service))))
    const found = candidatesFor(this.#types, slot, {
      pool: offers.pool,
      wantsAll,
      named,
      settled,
      isExcluded: (service) => offers.publicOf(service) === self && (wantsAll || inner === undefined),
    })
    if (!found.misses.length) return found
    const first = named()
    for (const service of found.misses
      .toSorted((a, b) => Number(first.has(b)) - Number(first.has(a)))
      .slice(0, MAX_MISSES))
      misses.push({
        unfit: service,
        text: `@${service.name} is a ${this.#types.textOf(service)}, whose type arguments do not fit`,
        span: service.span,
      })
    return found
  }

  #byDeclaration(slot: Slot, request: Request, misses: Miss[]): Filled | Ambiguous | undefined {
    const { owner, inner, span } = request
    const types = this.#types
    const offers = this.#offers
    if (types.isContainer(slot))
      return {
        kind: 'filled',
        step: 1,
        value: { kind: 'container', span },
        how: `by its type ${slot.typeText}`,
      }
    const self = offers.publicOf(owner)
    const { fits, isUnchecked, hasTypeParameter, isLookAlike } = this.#candidates(slot, request, misses)
    const fill = (service: Service, how: string, rival?: Value): Filled => ({
      kind: 'filled',
      step: 1,
      value: { kind: 'service', name: service.name, span },
      how,
      service: offers.behindAliases(service),
      isUnchecked,
      hasTypeParameter,
      isLookAlike,
      rival,
    })

    const candidates = this.#written(
      offers.offered(
        fits.filter((service) => offers.publicOf(service) !== self),
        self,
      ),
    )
    const named = (): Service[] =>
      offers.named(keyOf(slot)).filter((service) => candidates.includes(offers.behindAliases(service)))

    const wrapped = inner === undefined ? undefined : offers.services.get(inner)
    if (
      wrapped &&
      offers
        .offered(fits, owner)
        .some((service) => service === self || service === offers.behindAliases(wrapped))
    ) {
      const target = offers.behindAliases(wrapped)
      const rival = named().find((service) => offers.behindAliases(service) !== target)
      if (fits.includes(target) || !types.declared.instanceOf(target))
        return fill(wrapped, 'as the decorated service', rival && { kind: 'service', name: rival.name, span })
    }
    const [first, second] = candidates
    if (!first) return undefined
    if (!second) return fill(first, `by its type ${slot.typeText}`, this.#namesake(slot, first, request))
    const [only, other] = named()
    if (only && !other)
      return {
        ...fill(only, `by its name, among ${candidates.length} of type ${slot.typeText}`),
        isByName: true,
      }
    return { kind: 'ambiguous', step: 1, candidates }
  }

  /** What has the slot's name, and lost to `chosen` only because its type is not declared. */
  #namesake(slot: Slot, chosen: Service, request: Request): Value | undefined {
    const types = this.#types
    const offers = this.#offers
    const declaration = types.declarationOf(slot)
    const isInferred = (service: Service): boolean =>
      service !== chosen && !types.declared.isFullyKnown(service, types.isOwn(declaration))
    // Most slots have no such thing, and are spared the comparison, which loads TypeScript.
    const mayHave =
      (!declaration?.isShape && this.#parameters.has(keyOf(slot))) ||
      offers.named(keyOf(slot)).some((service) => isInferred(offers.behindAliases(service)))
    return mayHave ? this.#byName(slot, request, [], chosen)?.value : undefined
  }

  /** A found class gives way to a written factory or input of that very class. */
  #written(candidates: Service[]): Service[] {
    if (candidates.length < 2 || !candidates.some(({ isFound }) => isFound)) return candidates
    const { declared, loaded } = this.#types
    const classOf = (service: Service): unknown[] =>
      [declared.instanceOf(service)?.declaration, loaded?.instanceOf(service)?.getSymbol()].filter(Boolean)
    const written = new Set(candidates.filter(({ isFound }) => !isFound).flatMap(classOf))
    return candidates.filter(
      (service) => !service.isFound || !classOf(service).some((each) => written.has(each)),
    )
  }

  #wrapped(
    kind: 'array' | 'promise' | 'provider',
    element: Slot,
    request: Request,
    misses: Miss[],
  ): Filled | Ambiguous | undefined {
    const { span, owner } = request
    if (kind === 'array') {
      const { fits, isLookAlike } = this.#candidates(element, request, misses, true)
      const members = this.#written(this.#offers.offered(fits, this.#offers.publicOf(owner)))
      const items = members.map(({ name }): Value => ({ kind: 'service', name, span }))
      return items.length
        ? {
            kind: 'filled',
            step: 2,
            value: { kind: 'list', items, generated: true, span },
            how: `as every ${element.typeText}`,
            isLookAlike,
          }
        : undefined
    }
    // A provider of an async service gives a promise.
    const inner = kind === 'provider' ? this.#types.shapeOf(element) : undefined
    const isPromised = inner?.kind === 'promise'
    const found =
      this.#byDeclaration(element, request, misses) ??
      (isPromised ? this.#byDeclaration(inner.element, request, misses) : undefined)
    if (found?.kind !== 'filled') return found && { ...found, step: 2, wrapper: kind }
    if (found.value.kind !== 'service') return undefined
    const gives = kind === 'promise' ? undefined : isPromised ? 'promise' : 'instance'
    return { ...found, step: 2, value: { ...found.value, kind, gives }, how: `as a ${kind}` }
  }

  #byName(slot: Slot, { owner, span }: Request, misses: Miss[], except?: Service): Filled | undefined {
    const types = this.#types
    const offers = this.#offers
    const fill = (value: Value): Filled => ({
      kind: 'filled',
      step: 3,
      value,
      how: 'by its name',
      isByName: true,
    })
    const miss = (label: string, at: Span): unknown =>
      misses.push({
        text: `${label} has the name, but ${types.unavailable ? 'its type cannot be compared' : `is not a ${slot.typeText}`}`,
        span: at,
      })
    // Of :jwtSecret and :jwt.secret, the one that is spelt like the slot.
    const isSpelt = (each: Parameter | Service | string): number =>
      Number((typeof each === 'string' ? each : each.name) === slot.name)
    for (const parameter of (this.#parameters.get(keyOf(slot)) ?? []).toSorted(
      (a, b) => isSpelt(b) - isSpelt(a),
    )) {
      const name = typeof parameter === 'string' ? parameter : parameter.name
      if (typeof parameter === 'string' || types.takes(slot, parameter))
        return fill({ kind: 'parameter', name, path: [], span })
      miss(`:${name}`, parameter.span)
    }
    for (const service of offers.named(keyOf(slot)).toSorted((a, b) => isSpelt(b) - isSpelt(a))) {
      const target = offers.behindAliases(service)
      if (
        target === offers.publicOf(owner) ||
        target === except ||
        misses.some(({ unfit }) => unfit === target)
      )
        continue
      if (types.isAssignable(target, slot, false)) return fill({ kind: 'service', name: service.name, span })
      miss(`@${service.name}`, service.span)
    }
    return undefined
  }

  #record(keys: Map<string, Slot>, request: Request, misses: Miss[], depth: number): Filled | undefined {
    const { span } = request
    const entries: MapEntry[] = []
    const skipped: Filled['skipped'] = []
    let isWhole = true
    for (const [key, slot] of keys) {
      let found = this.find(slot, request, slot.optional ? 3 : 5, depth + 1)
      if (found.kind === 'filled') skipped.push(...(found.skipped ?? []))
      if (slot.optional && found.kind !== 'none' && found.step > 1) {
        skipped.push({ key: slot, found })
        found = { kind: 'none', misses: [] }
      }
      const value =
        found.kind === 'filled' ? found.value : found.kind === 'none' ? emptyValue(slot, span) : undefined
      if (value) entries.push({ key: nameAt(key, span), value })
      else if (found.kind === 'ambiguous' || !slot.optional) {
        isWhole = false
        const cause =
          found.kind === 'ambiguous'
            ? `fits ${found.candidates
                .map(({ name }) => `@${name}`)
                .slice(0, MAX_MISSES)
                .join(', ')}`
            : 'cannot be wired'
        misses.push({ text: `as an object, its key ${key}: ${slot.typeText ?? 'any'} ${cause}` })
      }
    }
    return isWhole
      ? {
          kind: 'filled',
          step: 4,
          value: { kind: 'map', entries, span },
          how: 'as an object of its keys',
          skipped,
        }
      : undefined
  }

  #byShape(slot: Slot, { owner, span }: Request): Filled | Ambiguous | undefined {
    const offers = this.#offers
    const self = offers.publicOf(owner)
    const fits = offers.pool.services.filter(
      (service) => !service.wrappedBy && service !== self && this.#types.isAssignable(service, slot, true),
    )
    const [first, second] = offers.offered(fits, self)
    if (second) return { kind: 'ambiguous', step: 5, candidates: offers.offered(fits, self) }
    return (
      first && {
        kind: 'filled',
        step: 5,
        value: { kind: 'service', name: first.name, span },
        how: `as the one service that fits ${slot.typeText}`,
        isLookAlike: this.#types.isLookAlike(first, slot),
      }
    )
  }
}
