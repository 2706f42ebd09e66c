import type { Bound } from '../bind/index.ts'
import type { Lowering } from '../bind/lowering.ts'
import type { Declared } from '../bind/services.ts'
import { listIn, none } from '../collections.ts'
import type { Diagnostic } from '../diagnostics/reporter.ts'
import { record } from '../model/history.ts'
import { type Metadata, namesService, type Service } from '../model/model.ts'
import { walkService } from '../model/values.ts'
import type { Types } from '../types/index.ts'
import type { Wiring } from './arguments.ts'
import { lowerCollection } from './collections.ts'
import type { Filler } from './fill.ts'
import { keyOf, nameOf } from './findings.ts'
import { type LinesOf, lowerMetadata } from './metadata.ts'
import { type Applied, applyRules } from './rules.ts'
import { wireService } from './service.ts'

/** One service with its arguments and lines, and what is to be said of them. */
export interface Outcome {
  service: Service
  problems: Diagnostic[]
}

const UNWIRABLE = new Set<Diagnostic['code']>([
  'autowire-missing',
  'autowire-ambiguous',
  'unreadable-signature',
  'needs-typescript',
])

/** Whether a found class is set aside for it. */
export const isUnwirable = ({ code }: Diagnostic): boolean => UNWIRABLE.has(code)

/** Wires services under the rules as they apply now. Any service can be wired again, which replaces its outcome. */
export class Wirer {
  readonly outcomes = new Map<string, Outcome>()
  /** Those of the rules and the metadata. */
  readonly problems: Diagnostic[]
  #wiring: Wiring
  /** Found classes that are wired in full, since a sound service takes them. */
  #awake = new Set<Declared>()
  #applied!: Map<Declared, Applied[]>
  #metadata!: Map<string, Metadata[]>

  #linesOf: LinesOf = (service) => {
    const { node, context, added } = service.draft
    return [{ node: node.members, context }, ...added, ...(this.#applied.get(service) ?? [])]
  }

  constructor(bound: Bound, types: Types, filler: Filler) {
    this.problems = bound.lowering.reporter.capture(() => {
      this.#applied = applyRules(bound, types)
      this.#metadata = lowerMetadata(bound.services, this.#linesOf, bound.lowering)
    })
    const tags = new Map<string, Metadata[]>()
    for (const entries of this.#metadata.values())
      for (const each of entries) listIn(tags, each.key).push(each)
    const lowering: Lowering = {
      ...bound.lowering,
      collect: (...args) => lowerCollection(lowering, tags, ...args),
    }
    this.#wiring = { lowering, types, filler }
  }

  /** Those whose types are at hand go first, so that what the others ask is learnt at once. */
  run(services: Iterable<Declared>): void {
    const dormant = new Map<string, Declared>()
    for (let next = [...services]; next.length;) {
      const askers: string[] = []
      const waiting = next.filter((owner) => {
        const asked = this.#wire(owner)
        if (asked === 'dormant') dormant.set(owner.name, owner)
        else askers.push(...asked)
        return asked !== 'dormant' && asked.length > 0
      })
      if (waiting.length) this.#wiring.types.catchUp(askers)
      next = waiting.length ? waiting : this.#awaken(dormant)
    }
  }

  /** The classes that passed for plain data, and that a sound service turns out to take. */
  #awaken(dormant: Map<string, Declared>): Declared[] {
    const taken: Declared[] = []
    for (const { service, problems } of dormant.size ? this.outcomes.values() : [])
      if (!problems.some(isUnwirable))
        walkService(service, (value) => {
          const owner = namesService(value) && dormant.get(value.name)
          if (!owner) return
          dormant.delete(owner.name)
          this.#awake.add(owner)
          taken.push(owner)
        })
    return taken
  }

  /** Returns what has to wait. A found class is `dormant` if it is set aside anyway, and the rest shows no sign of a service. */
  #wire(owner: Declared): string[] | 'dormant' {
    const { lowering, types, filler } = this.#wiring
    const { draft: _, ...declared } = owner
    const service: Service = declared
    service.metadata = this.#metadata.get(owner.name) ?? none()
    for (const { event } of this.#applied.get(owner) ?? none<never>()) record(service, event)
    let isDone = false
    const problems = lowering.reporter.capture(() => {
      isDone = types.attempt(() => wireService(this.#wiring, owner, service, this.#linesOf(owner)))
    })
    this.outcomes.set(owner.name, { service, problems })
    if (isDone && !filler.putOff.length) return none()
    const putOff = filler.putOff.splice(0)
    if (!isDone) return [`the signature of @${owner.name}`]
    const { offers } = filler.autowirer!
    const isData =
      owner.isFound &&
      !this.#awake.has(owner) &&
      !service.metadata.length &&
      problems.some(({ code }) => code === 'autowire-missing') &&
      !putOff.some(({ slot }) => offers.named(keyOf(slot)).length || types.mayTakeService(slot, offers.pool))
    return isData
      ? 'dormant'
      : putOff.map(({ slot, label }) => `${nameOf(slot)}: ${slot.typeText ?? 'any'} of ${label}`)
  }
}
