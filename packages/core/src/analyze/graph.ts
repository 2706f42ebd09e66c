import { appended, none } from '../collections.ts'
import { namesService, type Service, type Value } from '../model/model.ts'
import { walkService } from '../model/values.ts'
import type { Span } from '../source/source.ts'

export interface Dependency {
  from: Node
  to: Node
  value: Extract<Value, { kind: 'service' | 'provider' | 'promise' }>
  span: Span
  /** Through `provider` or `tagged`: not needed to build the service. */
  deferred: boolean
}

export interface Node {
  service: Service
  dependencies: Dependency[]
  /** The dependencies that are not deferred. */
  needs: Dependency[]
  /** The dependencies of others on it. */
  users: Dependency[]
  /** The length of its longest chain of needs, once the nodes are sorted. */
  depth: number | undefined
  /** Where it takes `@container`, if it does. */
  container: Span | undefined
  async: boolean
  /** It is scoped, or an alias, match or transient that reaches a scoped service. */
  needsScope: boolean
  /** Whether a step of its own is awaited. */
  awaits: boolean
  /** Its place in the order of disposal, counted from the end. */
  rank: number
  /** Where the root or a scope keeps the instance; absent if nothing is kept. */
  slot: number | undefined
  getter: string | undefined
  exportName: string | undefined
}

const isNeed = ({ deferred }: Dependency): boolean => !deferred

export function buildGraph(services: ReadonlyMap<string, Service>): Map<string, Node> {
  const nodes = new Map<string, Node>()
  services.forEach((service, name) => {
    nodes.set(name, {
      service,
      dependencies: none(),
      needs: none(),
      users: none(),
      depth: undefined,
      async: false,
      needsScope: false,
      awaits: false,
      rank: 0,
      container: undefined,
      slot: undefined,
      getter: undefined,
      exportName: undefined,
    })
  })

  let from: Node
  const visit = (value: Value): void => {
    if (value.kind === 'container') from.container ??= value.span
    // An unknown name has been reported; the rest of the graph is still worth checking.
    const to = namesService(value) && nodes.get(value.name)
    if (!to) return
    const dependency = { from, to, value, span: value.span, deferred: value.kind === 'provider' }
    from.dependencies = appended(from.dependencies, dependency)
    to.users = appended(to.users, dependency)
  }
  nodes.forEach((node) => {
    from = node
    walkService(node.service, visit)
    const { dependencies } = node
    node.needs = dependencies.every(isNeed) ? dependencies : dependencies.filter(isNeed)
  })
  return nodes
}
