import { buildGraph, type Node } from '../analyze/graph.ts'
import { postorder } from '../graph.ts'
import type { Service } from '../model/model.ts'

/**
 * What a choice may depend on, but is known only when every service has been wired. At first each answer is the
 * hopeful one, and whoever asked is noted. Those are wired again after `learn`, so no order of wiring matters.
 */
export class Hindsight {
  readonly askers = new Set<string>()
  #nodes: Map<string, Node> | undefined
  #unwirable = new Set<Node>()

  /** `failed` has the found classes with a mistake of their own. */
  learn(services: ReadonlyMap<string, Service>, failed: string[]): void {
    const nodes = (this.#nodes = buildGraph(services))
    const isFound = ({ service }: Node): boolean => service.isFound === true
    const unwirable = (this.#unwirable = new Set(failed.map((name) => nodes.get(name)!)))
    postorder(
      [...nodes.values()].filter(isFound),
      ({ needs }: Node) => needs.filter(({ to }) => isFound(to)),
      ({ to }) => unwirable.add(to),
    )
    for (const { users } of unwirable) for (const { from } of users) if (isFound(from)) unwirable.add(from)
  }

  /** Whether it is a found class that will be set aside. */
  isUnwirable(service: Service, asker: Service): boolean {
    if (!service.isFound) return false
    this.askers.add(asker.name)
    return !this.#nodes || this.#unwirable.has(this.#nodes.get(service.name)!)
  }

  /** Whether building a service would need the one that asks. */
  leadsBack(service: Service, asker: Service): boolean {
    this.askers.add(asker.name)
    const start = this.#nodes?.get(service.name)
    const reached = new Set(start && [start])
    for (const { needs } of reached) for (const { to } of needs) reached.add(to)
    return reached.has(this.#nodes?.get(asker.name) as Node)
  }
}
