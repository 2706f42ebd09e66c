import type { Service, Value } from '../model/model.ts'
import { camelCase } from '../names.ts'
import type { Types } from '../types/index.ts'
import type { Slot } from '../types/records.ts'
import { type Candidates, closest, every, type Search } from './candidates.ts'
import { type Ambiguous, type Filled, keyOf, type Miss, type Request } from './findings.ts'
import type { Hindsight } from './hindsight.ts'
import type { Offers } from './offers.ts'

const MAX_MISSES = 10

const valueOf = ({ name }: Service, { span }: Request): Value => ({ kind: 'service', name, span })

/** The first step: which of the services that are of a slot's type it gets. */
export class TypeMatcher {
  #types: Types
  #offers: Offers
  #hindsight: Hindsight
  #factories: Service[] | undefined

  constructor(types: Types, offers: Offers, hindsight: Hindsight) {
    this.#types = types
    this.#offers = offers
    this.#hindsight = hindsight
  }

  #search(slot: Slot, { owner, settled }: Request): Search {
    const offers = this.#offers
    const self = offers.publicOf(owner)
    const named = offers.named(keyOf(slot)).flatMap((each) => offers.layersOf(offers.behindAliases(each)))
    return {
      pool: offers.pool,
      settled,
      named: new Set(named),
      isOffered: (each) => offers.publicOf(each) !== self,
    }
  }

  one(slot: Slot, request: Request, misses: Miss[]): Filled | Ambiguous | undefined {
    const types = this.#types
    const offers = this.#offers
    const { owner, span } = request
    const byType = `by its type ${slot.typeText}`
    if (types.isContainer(slot))
      return { kind: 'filled', step: 1, value: { kind: 'container', span }, how: byType }

    const search = this.#search(slot, request)
    const found = closest(types, slot, search)
    this.#noteMisses(found, search, misses)
    const fill = (service: Service, how: string, more?: Partial<Filled>): Filled => ({
      kind: 'filled',
      step: 1,
      value: valueOf(service, request),
      how,
      service: offers.behindAliases(service),
      isByName: found.isByName,
      isUnchecked: found.fit === 'unchecked',
      isLookAlike: found.fit === 'alike',
      ...more,
    })
    const { candidates, kept, inferred = [] } = this.#contenders(slot, request, search, found)
    const named = offers.named(keyOf(slot))
    const isCandidate = (service: Service): boolean => candidates.includes(offers.behindAliases(service))
    const rivalFor = (service: Service | undefined, reason: string): Pick<Filled, 'rival'> => ({
      rival: service && { value: valueOf(service, request), reason },
    })

    const wrapped = this.#wrapped(slot, request, found)
    if (wrapped) {
      const rival = named.find(
        (each) => isCandidate(each) && !offers.behind(wrapped).has(offers.behindAliases(each)),
      )
      return fill(wrapped, 'as the decorated service', {
        isLookAlike: false,
        ...rivalFor(rival, 'has its name and fits too'),
      })
    }

    const [first, second] = candidates
    const isArm = (each: Service): boolean =>
      candidates.some(
        (match) => match !== each && match.body.kind === 'match' && offers.behind(match).has(each),
      )
    const alias = named.find(
      (each) => !isArm(each) && this.#isAliasFor(each, slot, request, isCandidate(each)),
    )
    if (alias)
      return fill(
        alias,
        second
          ? `by its name, among ${candidates.length} of type ${slot.typeText}`
          : `${byType} and its name`,
        { isByName: true, isAlias: true },
      )
    if (!first) return undefined
    if (!second) {
      const arm = named.find(isArm)
      return fill(
        first,
        byType,
        arm
          ? rivalFor(arm, 'has its name, and is only one of its arms')
          : kept || !first.isFound
            ? rivalFor(kept, 'is written, and has the very same type')
            : rivalFor(...this.#hiddenRival(first, named.includes(first) ? [] : inferred, request)),
      )
    }
    const [only, other] = named.filter(
      (each) => isCandidate(each) && offers.publicOf(each) !== offers.publicOf(owner),
    )
    return only && !other
      ? fill(only, `by its name, among ${candidates.length} of type ${slot.typeText}`, {
          isByName: true,
          ...rivalFor(kept, 'is written, and has the very same type'),
        })
      : { kind: 'ambiguous', step: 1, candidates }
  }

  /** For a list that fills `slot`. */
  all(
    element: Slot,
    slot: Slot,
    request: Request,
    misses: Miss[],
  ): { members: Service[]; isLookAlike: boolean } {
    const search = this.#search(element, request)
    const found = every(this.#types, element, search)
    this.#noteMisses(found, search, misses)
    const fits = this.#withoutAccidents(found.fits, element, slot.optional)
    const members = this.#offers
      .offered(fits, this.#offers.publicOf(request.owner))
      .filter((each) => !this.#isDisplaced(each, fits))
    return { members, isLookAlike: found.fit === 'alike' }
  }

  /** The services to choose from, of those that fit by their shape. */
  among(fits: Service[], request: Request): Service[] {
    const offered = this.#offers.offered(fits, this.#offers.publicOf(request.owner))
    return this.#withoutUnwirable(
      offered.filter((each) => !this.#isDisplaced(each, fits)),
      request,
    )
  }

  /** A found class that cannot be wired is no rival to a written service. */
  #withoutUnwirable(candidates: Service[], { owner }: Request): Service[] {
    return candidates.every(({ isFound }) => isFound)
      ? candidates
      : candidates.filter((each) => !this.#hindsight.isUnwirable(each, owner))
  }

  /** `kept` is a written service to which a found class would have given way, had it not the slot's name. */
  #contenders(
    slot: Slot,
    request: Request,
    search: Search,
    found: Candidates,
  ): { candidates: Service[]; kept?: Service | undefined; inferred?: Service[] } {
    const offers = this.#offers
    const { owner } = request
    const self = offers.publicOf(owner)
    const fits = this.#withoutAccidents(found.fits, slot, slot.optional || slot.nullable === true)
    const offered = (services: Service[]): Service[] =>
      offers.offered(services, self).filter((each) => !this.#isDisplaced(each, services))
    let candidates = offered(fits)
    const classes = candidates.filter(({ isFound }) => isFound)
    if (!classes.length) return { candidates }

    // What is written is looked at even where its type is only inferred.
    const isInferred = (each: Service): boolean =>
      !each.isFound && search.isOffered(each) && !fits.includes(each)
    const declared = found.isDeclared && this.#types.declaring(slot, offers.pool)!.all
    const inferred = (
      declared
        ? every(this.#types, slot, {
            ...search,
            isOffered: (each) => !declared.has(each) && isInferred(each),
          }).fits
        : []
    ).filter((each) => !this.#hindsight.leadsBack(offers.publicOf(each), owner))
    let kept: Service | undefined
    const twins = inferred.filter((each) =>
      classes.some((other) => {
        if (!this.#types.areOneType(each, other)) return false
        const isNamed =
          camelCase(other.name.replace(/^.*\.|#.*/g, '')) === keyOf(slot) || search.named.has(other)
        if (!isNamed || this.#hindsight.isUnwirable(other, owner)) return true
        kept = offers.publicOf(each)
        return false
      }),
    )
    if (twins.length) candidates = offered([...fits, ...twins])
    const isHopeless =
      inferred.length > 0 && candidates.every((each) => this.#hindsight.isUnwirable(each, owner))
    return {
      candidates: isHopeless ? offered(inferred) : this.#withoutUnwirable(candidates, request),
      kept,
      inferred,
    }
  }

  /** A written service that a found class wins over only by how their types are written. */
  #hiddenRival(found: Service, inferred: Service[], { owner }: Request): [Service | undefined, string] {
    const types = this.#types
    const offers = this.#offers
    const type = types.source.typeOf(found)
    const isOther = (each: Service): boolean =>
      ![found, offers.publicOf(owner)].includes(offers.publicOf(each))
    const rival = inferred.find(isOther)
    if (rival || !type) return [rival && offers.publicOf(rival), 'is written, and is of that type too']
    const others = (this.#factories ??= offers.pool.services.filter(
      ({ body }) => body.kind === 'build' && /^(?:factory|value)$/.test(body.form),
    ))
    const isFree = (each: Service): boolean =>
      isOther(each) && !this.#hindsight.leadsBack(offers.publicOf(each), owner)
    const promised = others.find((each) => types.source.promises(each, type) && isFree(each))
    if (promised) return [offers.publicOf(promised), 'would be one, if its factory had await before it']
    const unseen = others.find((each) => types.mayBeUnseen(each, type) && isFree(each))
    return [
      unseen && offers.publicOf(unseen),
      'is written and may be one, which only TypeScript or a return type would show',
    ]
  }

  /** A found class gives way to a written service of that very class. */
  #isDisplaced(service: Service, fits: Service[]): boolean {
    return (
      service.isFound === true && fits.some((each) => !each.isFound && this.#types.areOneType(each, service))
    )
  }

  /** An exception or a special map is found like any class, and is not what `lastError?: Error` means. */
  #withoutAccidents(fits: Service[], slot: Slot, mayBeEmpty: boolean): Service[] {
    const offers = this.#offers
    const named = offers.named(keyOf(slot)).map((each) => offers.behindAliases(each))
    const isAccident = (each: Service): boolean =>
      offers.layersOf(offers.publicOf(each)).some(({ isFound }) => isFound) &&
      !named.includes(offers.publicOf(each))
    return mayBeEmpty && fits.some(isAccident) && this.#types.isBuiltIn(slot)
      ? fits.filter((each) => !isAccident(each))
      : fits
  }

  /** Whether all that a service may turn out to be is of a slot's type. A decorator stands for what it wraps. */
  #isOfType(service: Service, slot: Slot, { settled }: Request, exactly = false): boolean {
    const types = this.#types
    const offers = this.#offers
    const seen = new Set<Service>()
    const test = (each: Service): boolean => {
      if (seen.has(each)) return true
      seen.add(each)
      const targets = offers.targetsOf(each)
      if (targets.length) return targets.every((target) => offers.layersOf(target).some(test))
      const relation = types.relationOf(each, slot)
      return (
        (exactly ? relation === 'exact' : relation !== 'none') && types.fitOf(each, slot, settled) !== 'unfit'
      )
    }
    return test(service)
  }

  /** What a decorator wraps, if that is what the slot means. */
  #wrapped(slot: Slot, request: Request, others: Candidates): Service | undefined {
    const types = this.#types
    const offers = this.#offers
    const { owner, inner } = request
    const wrapped = inner === undefined ? undefined : offers.services.get(inner)
    if (!wrapped) return undefined
    if (this.#isOfType(wrapped, slot, request, true)) return wrapped
    // Among the layers, the decorator's own type and those further in say what the service is.
    const isOwnType = offers
      .layersOf(offers.publicOf(owner))
      .some((each) => this.#isOfType(each, slot, request, true))
    const target = offers.behindAliases(wrapped)
    if (isOwnType && (types.isAssignable(target, slot, false) || !types.source.typeOf(target))) return wrapped
    const hasExact = others.fits.some((each) => types.relationOf(each, slot) === 'exact')
    return !hasExact && this.#isOfType(wrapped, slot, request) ? wrapped : undefined
  }

  #isAliasFor(service: Service, slot: Slot, request: Request, isCandidate: boolean): boolean {
    const offers = this.#offers
    const { owner } = request
    const alias = offers.layersOf(service).find(({ body }) => body.kind === 'alias')
    if (!alias) return false
    const self = offers.publicOf(owner)
    if (service === self || offers.behind(alias).has(self)) return false
    return isCandidate || (this.#isOfType(alias, slot, request) && !this.#hindsight.leadsBack(service, owner))
  }

  #noteMisses(found: Candidates, { named }: Search, misses: Miss[]): void {
    if (found.fits.length) return
    const first = found.misses.toSorted((a, b) => Number(named.has(b)) - Number(named.has(a)))
    for (const service of first.slice(0, MAX_MISSES))
      misses.push({
        unfit: service,
        text: `@${service.name} is a ${this.#types.textOf(service)}, whose type arguments do not fit`,
        span: service.span,
      })
  }
}
