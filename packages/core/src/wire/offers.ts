import { listIn } from '../collections.ts'
import type { Service } from '../model/model.ts'
import { camelCase } from '../names.ts'
import type { Types } from '../types/index.ts'
import type { Pool } from '../types/pool.ts'

/** The services that one search looks among, and the names under which others get them. */
export class Offers {
  readonly pool: Pool
  readonly services: ReadonlyMap<string, Service>
  #byGetter = new Map<string, Service[]>()
  #layers = new Map<string, Service[]>()
  #matches: Service[] = []
  #order = new Map<Service, number>()

  constructor(types: Types, services: ReadonlyMap<string, Service>) {
    this.services = services
    this.pool = types.poolOf(services.values())
    for (const service of services.values()) {
      this.#order.set(service, this.#order.size)
      if (service.wrappedBy) listIn(this.#layers, service.wrappedBy).push(service)
      else listIn(this.#byGetter, camelCase(service.name)).push(service)
      if (service.body.kind === 'match') this.#matches.push(service)
    }
  }

  /** Whoever asks for what a decorator wraps gets the decorator. */
  publicOf(service: Service): Service {
    return this.services.get(service.wrappedBy ?? service.name) ?? service
  }

  named(getter: string): Service[] {
    return this.#byGetter.get(getter) ?? []
  }

  behindAliases(service: Service): Service {
    if (service.body.kind !== 'alias') return service
    const chain = new Set([service])
    for (const { body } of chain) {
      const next =
        body.kind === 'alias' && body.target.kind !== 'container' && this.services.get(body.target.name)
      if (next) chain.add((service = next))
    }
    return service
  }

  /** A service with all that it wraps. */
  layersOf(service: Service): Service[] {
    return [service, ...(this.#layers.get(service.name) ?? [])]
  }

  /** The services that an alias or a match hands out, as they are named there. */
  targetsOf({ body }: Service): Service[] {
    const targets =
      body.kind === 'match'
        ? body.arms.map(({ target }) => target)
        : body.kind === 'alias'
          ? [body.target]
          : []
    return targets.flatMap((target) => ('name' in target && this.services.get(target.name)) || [])
  }

  /** A service, and all that it stands for through aliases and matches. */
  behind(service: Service): Set<Service> {
    const all = new Set([service])
    for (const each of all) for (const target of this.targetsOf(each)) all.add(target)
    return all
  }

  /** The public services for those that fit. A match takes the place of its arms if they all do. */
  offered(fits: Service[], self: Service): Service[] {
    const offered = new Set(fits.map((service) => this.publicOf(service)))
    const covered = new Set<Service>()
    for (let size = -1; size !== offered.size;) {
      size = offered.size
      for (const match of this.#matches) {
        const behind = this.targetsOf(match).map((arm) => this.behindAliases(arm))
        if (this.publicOf(match) === self || !behind.length || !behind.every((arm) => offered.has(arm)))
          continue
        offered.add(this.publicOf(match))
        for (const arm of behind) covered.add(arm)
      }
    }
    return [...offered]
      .filter((service) => !covered.has(service))
      .sort((a, b) => this.#order.get(a)! - this.#order.get(b)!)
  }
}
