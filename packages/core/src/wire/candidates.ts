import type { Service } from '../model/model.ts'
import type { Types } from '../types/index.ts'
import type { Pool } from '../types/pool.ts'
import type { Fit, Settled, Slot } from '../types/records.ts'

export interface Search {
  pool: Pool
  /** False for the service that is being wired, which is never its own candidate. */
  isOffered(service: Service): boolean
  /** Those that the slot's name would choose. */
  named: ReadonlySet<Service>
  settled: Settled
}

export interface Candidates {
  fits: Service[]
  /** They have the declaration, but other type arguments. */
  misses: Service[]
  /** The least certain way in which one of them fits. */
  fit: Fit
  /** They are written to be of the type, and so hide any that is only inferred to be. */
  isDeclared?: boolean
  /** The slot's name chose among several with its declaration. */
  isByName?: boolean
}

/** The services that come closest to a slot's type. */
export function closest(types: Types, slot: Slot, search: Search): Candidates {
  const { pool, isOffered } = search
  const declared = types.declaring(slot, pool)
  if (declared?.all.size) {
    const found = sift(types, slot, search, declared)
    if (found.fits.length) return { ...found, isDeclared: true }
  }
  const all = new Set(types.relatives(slot, pool, isOffered))
  return sift(types, slot, search, { all, likely: () => all })
}

/** All that are of it, for a list. */
export const every = (types: Types, slot: Slot, search: Search): Candidates =>
  compare(types, slot, search, types.relatives(slot, search.pool, search.isOffered))

/** Where type arguments differ, the one with the slot's name comes first, and then those with the very same. */
function sift(
  types: Types,
  slot: Slot,
  search: Search,
  { all, likely }: { all: ReadonlySet<Service>; likely(): Iterable<Service> },
): Candidates {
  const { isOffered, named } = search
  if (all.size > 1 && types.hasTypeArguments(slot)) {
    const chosen = compare(
      types,
      slot,
      search,
      [...named].filter((each) => all.has(each) && isOffered(each)),
    )
    if (chosen.fits.length === 1)
      return { ...chosen, isByName: true, fit: chosen.fit === 'alike' ? 'fits' : chosen.fit }
    const exact = types.filter(
      [...likely()],
      (each) => isOffered(each) && types.relationOf(each, slot) === 'exact',
    )
    const found = compare(types, slot, search, exact)
    if (found.fits.length) return found
  }
  return compare(types, slot, search, [...all].filter(isOffered))
}

function compare(types: Types, slot: Slot, { settled }: Search, services: Service[]): Candidates {
  const by: Record<Fit, Service[]> = { fits: [], unchecked: [], alike: [], unfit: [] }
  const fits = types.filter(services, (service) => {
    const fit = types.fitOf(service, slot, settled)
    by[fit].push(service)
    return fit === 'fits' || fit === 'unchecked'
  })
  return fits.length || !by.alike.length
    ? { fits, misses: by.unfit, fit: by.unchecked.length ? 'unchecked' : 'fits' }
    : { fits: by.alike, misses: by.unfit, fit: 'alike' }
}
