import type { Service } from '../model/model.ts'
import type { Checked } from './checked.ts'
import type { Types } from './index.ts'
import { areSame, type Identity, type Settled } from './nominal.ts'
import type { Pool } from './pool.ts'
import type { Slot } from './slot.ts'
import type { Type } from './typescript.ts'

export interface Search {
  pool: Pool
  /** The service that is being wired, which is never its own candidate. */
  isExcluded(service: Service): boolean
  /** Those that the slot's name would choose. */
  named(): ReadonlySet<Service>
  /** What earlier arguments of the call have made of its type parameters. */
  settled: Settled
  /** For a list: every service that fits, where otherwise the closest fits hide the others. */
  wantsAll?: boolean
}

export interface Candidates {
  fits: Service[]
  /** They have the declaration, but other type arguments. */
  misses: Service[]
  /** Type arguments should have been compared, and TypeScript was not there to do it. */
  isUnchecked?: boolean
  /** One of the callee's is in the slot's type. */
  hasTypeParameter?: boolean
  /** Those that fit have type arguments which are like the wanted ones only in shape. */
  isLookAlike?: boolean
}

const NONE: Candidates = { fits: [], misses: [] }

/** The services that are a slot's type by declaration. One that is declared so beats one that is inferred to be. */
export function candidatesFor(types: Types, slot: Slot, search: Search): Candidates {
  const { declared } = types
  const { pool, wantsAll } = search
  const isOther = (service: Service): boolean => !search.isExcluded(service)
  const wanted = slot.type && declared.instance(slot.type)
  const kin = wanted && pool.byDeclaration(declared, wanted.declaration)

  if (kin && !wantsAll && kin.all.some(isOther)) {
    const isGeneric =
      wanted.args !== undefined ||
      wanted.declaration.typeParameters !== undefined ||
      (wanted.declaration.opaque !== undefined && declared.reader.isAliased(slot.type!))
    if (!isGeneric) return { fits: kin.all.filter(isOther), misses: [] }
    const named = search.named()
    const key = declared.argumentsKey(wanted)
    const exact = key === undefined ? [] : (kin.byArguments.get(key) ?? []).filter(isOther)
    const hasRival =
      kin.byArguments.has(undefined) ||
      [...named].some((service) => !exact.includes(service) && kin.all.includes(service))
    if (exact.length && !hasRival) return { fits: exact, misses: [] }
    const all = kin.all.filter(isOther)
    const type = slot.checked()
    if (!type || types.loaded!.nominal.is(type, 'Any'))
      return {
        fits: exact.length && !all.some((each) => named.has(each)) ? exact : all,
        misses: [],
        isUnchecked: !type && !exact.length,
      }
    const found = sift(types.loaded!, all, type, search)
    if (found.fits.length) return found
  } else if (slot.isSettled || isSurelyAbsent(types, slot, pool)) return NONE

  const type = slot.checked()
  const checked = types.loaded
  if (!type || !checked) return NONE
  const members = membersOf(checked, type)
  const identities = members.flatMap((member) => identitiesOf(checked, member))
  const [only, other] = identities
  // Among a thousand instances of one generic type, the exact one is looked up.
  if (only?.args[0] && !other && !wantsAll && !search.named().size) {
    const exact = pool
      .bySymbol(checked, only.symbol)
      ?.byArguments.get(only.args[0])
      ?.filter((each) => isOther(each) && isExact(checked, each, only))
    if (exact?.length) return sift(checked, exact, type, search)
  }
  const related = new Set(identities.flatMap(({ symbol }) => pool.bySymbol(checked, symbol)?.all ?? []))
  const ordered = other ? pool.services.filter((service) => related.has(service)) : [...related]
  return sift(checked, ordered.filter(isOther), type, search)
}

const fullyKnown = new WeakMap<Pool, boolean>()

/** Nothing was declared to be this type of the project's, and no service has a type that syntax does not show. */
function isSurelyAbsent(types: Types, slot: Slot, pool: Pool): boolean {
  if (!types.isOwn(types.declarationOf(slot))) return false
  if (!fullyKnown.has(pool))
    fullyKnown.set(
      pool,
      pool.services.every((service) => types.declared.isFullyKnown(service, true)),
    )
  return fullyKnown.get(pool)!
}

/** A service for a union may be any of its members, or be declared as the union itself. */
function membersOf(checked: Checked, written: Type): Type[] {
  const { nominal, program } = checked
  const type = nominal.unwrap(checked.present(written))
  return nominal.is(type, 'Union')
    ? [type, ...program.membersOf(type).map((member) => nominal.unwrap(member))]
    : [type]
}

function identitiesOf({ nominal, program }: Checked, type: Type): Identity[] {
  const named = nominal.is(type, 'Intersection')
    ? program.membersOf(type).filter((member) => nominal.isNamed(member))
    : []
  return [type, ...named].flatMap((each) => nominal.identities(each))
}

function isExact(checked: Checked, service: Service, { symbol, args }: Identity): boolean {
  const ancestor = checked.nominal.ancestors(checked.instanceOf(service)!).get(symbol)
  return ancestor?.variants.some((own) => areSame(args, own)) ?? false
}

function sift(checked: Checked, services: Service[], written: Type, search: Search): Candidates {
  // The usual case, and each question to TypeScript 7 is a round trip.
  if (services.length === 1 && checked.instanceOf(services[0]!) === written)
    return { fits: services, misses: [] }
  const { nominal, likeness, program } = checked
  const wanted = nominal.unwrap(checked.present(written))
  const identities = membersOf(checked, written)
    .flatMap((member) => identitiesOf(checked, member))
    .map(({ symbol, args }) => ({ symbol, args: args.map((arg) => search.settled.get(arg!) ?? arg) }))
  const required = nominal.is(wanted, 'Intersection')
    ? program.membersOf(wanted).filter((member) => nominal.isNamed(member))
    : []
  const isFree = nominal.isFree(wanted)
  const hasTypeParameter = isFree || nominal.isFree(written)
  const fits = (service: Service): boolean => {
    const instance = checked.instanceOf(service)
    if (!instance || nominal.is(instance, 'Any')) return true
    const ancestors = nominal.ancestors(instance)
    const isRelated = ({ symbol, args }: Identity): boolean =>
      likeness.standsFor(ancestors.get(symbol), args) ?? true
    return (
      identities.every(isRelated) &&
      required.every((member) => ancestors.has(member.getSymbol()!)) &&
      (isFree ||
        program.checker.isTypeAssignableTo(instance, checked.present(written)) ||
        program.checker.isTypeAssignableTo(instance, wanted))
    )
  }
  if (!search.wantsAll && identities.some(({ args }) => args.length)) {
    const named = search.named()
    const chosen = services.filter((service) => named.has(service) && fits(service))
    if (chosen.length === 1) return { fits: chosen, misses: [], hasTypeParameter }
    const exact = services.filter(
      (service) => identities.some((identity) => isExact(checked, service, identity)) && fits(service),
    )
    if (exact.length) return { fits: exact, misses: [], hasTypeParameter }
  }
  const found: Candidates = { fits: [], misses: [], hasTypeParameter }
  for (const service of services) found[fits(service) ? 'fits' : 'misses'].push(service)
  const isAlike = (service: Service): boolean => {
    const instance = checked.instanceOf(service)
    return identities.some(
      ({ symbol, args }) =>
        instance && args.length && likeness.hasLookAlikes(nominal.ancestors(instance).get(symbol), args),
    )
  }
  const related = found.fits.filter((service) => !isAlike(service))
  return related.length ? { ...found, fits: related } : { ...found, isLookAlike: true }
}
