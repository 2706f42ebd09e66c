import { listIn } from '../collections.ts'
import { isLiteral, type Service } from '../model/model.ts'
import type { Identity } from '../signatures/ancestors.ts'
import type { Declaration } from '../signatures/declarations.ts'
import type { Wanted } from './records.ts'
import type { SyntaxReader } from './syntax/index.ts'

interface Family {
  members: Set<Service>
  /** By their first type argument, which is `undefined` where any is not known. */
  byArgument: Map<unknown, Service[]>
}

interface Index {
  families: Map<object, Family>
  byName: Map<string, Service[]>
  /** Those whose type is not in sight, and those with a base class of the platform's too. */
  unknown: Service[]
  foreign: Service[]
}

/** The services that autowiring chooses among. What their source says of them spares asking about each. */
export class Pool {
  readonly services: Service[]
  #syntax: SyntaxReader
  #order = new Map<Service, number>()
  #known: Index | undefined

  constructor(services: Iterable<Service>, syntax: SyntaxReader) {
    this.services = [...services].filter(
      (each) => each.body.kind !== 'alias' && each.body.kind !== 'match' && !isLiteral(each),
    )
    this.services.forEach((service, index) => this.#order.set(service, index))
    this.#syntax = syntax
  }

  get #index(): Index {
    if (this.#known) return this.#known
    const index: Index = { families: new Map(), byName: new Map(), unknown: [], foreign: [] }
    for (const service of this.services) {
      const { reach = 'some', ancestors = [] } = this.#syntax.lineageOf(service) ?? {}
      if (reach === 'some') index.unknown.push(service)
      if (reach !== 'all') index.foreign.push(service)
      for (const [origin, { variants }] of ancestors) {
        let family = index.families.get(origin)
        if (!family) index.families.set(origin, (family = { members: new Set(), byArgument: new Map() }))
        family.members.add(service)
        for (const args of variants)
          listIn(family.byArgument, args.includes(undefined) ? undefined : args[0]).push(service)
        const { name, className, isTypeAlias, file, opaque } = origin as Declaration
        // TypeScript may know an object type by another name, or by none.
        const isNameless = isTypeAlias || (!file && opaque === undefined)
        listIn(index.byName, isNameless ? '' : (className ?? name).replace(/.*\./, '')).push(service)
      }
    }
    return (this.#known = index)
  }

  get unknown(): Service[] {
    return this.#index.unknown
  }

  /** Those whose written type leads to a declaration. */
  declaring(origin: object): ReadonlySet<Service> {
    return this.#index.families.get(origin)?.members ?? new Set()
  }

  /** Those among them that may have these very type arguments. */
  withArguments({ origin, args }: Identity): Iterable<Service> {
    const byArgument = this.#index.families.get(origin)?.byArgument
    if (!byArgument || args.includes(undefined)) return this.declaring(origin)
    return this.#ordered([...(byArgument.get(args[0]) ?? []), ...(byArgument.get(undefined) ?? [])])
  }

  /** All that may be of a type whose declarations are known. */
  near({ identities, isProjects }: Wanted): Service[] {
    if (!identities.length) return []
    const { unknown, foreign } = this.#index
    return this.#ordered([
      ...identities.flatMap(({ origin }) => [...this.declaring(origin)]),
      ...(isProjects ? unknown : foreign),
    ])
  }

  /** The same, where only their names are. */
  nearNames(names: string[]): Service[] {
    if (!names.length) return []
    if (names.includes('default')) return this.services
    const { byName, foreign } = this.#index
    return this.#ordered([...['', ...names].flatMap((name) => byName.get(name) ?? []), ...foreign])
  }

  /** Whether some service is, by its source, a class or an interface of that name. */
  knows(name: string): boolean {
    return name !== '' && this.#index.byName.has(name)
  }

  #ordered(services: Service[]): Service[] {
    return [...new Set(services)].sort((a, b) => this.#order.get(a)! - this.#order.get(b)!)
  }
}
