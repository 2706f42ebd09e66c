import { appended, none } from '../collections.ts'
import { namesService, scopeOf, type Service, type Value } from '../model/model.ts'
import { walkService } from '../model/values.ts'
import type { Span } from '../source/source.ts'

export interface Dependency {
  from: Node
  to: Node
  value: Extract<Value, { kind: 'service' | 'provider' | 'promise' }>
  span: Span
  /** Through `provider`, `tagged` or a scope function: not needed to build the service. */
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
  /** Whether its build gives a task, and whether its users have to wait for that: those of an eager service do not. */
  buildsAsync: boolean
  async: boolean
  /** It is scoped, or an alias, match or transient that reaches a scoped service. */
  needsScope: boolean
  /** The scoped inputs that it needs of the scope that asks for it, each with the first step of the way there. */
  inputs: Map<string, Dependency | undefined> | undefined
  /** All that it needs of a scope is ambient, so a running call gives it to the container. */
  ambient: boolean
  /** It has `consumer()`, or is an alias or match of what has. */
  asksConsumer: boolean
  /** It holds `@container`, directly or not, and so do others, which it may ask that for. */
  sharesContainer: boolean
  /** Whether a step of its own is awaited. */
  awaits: boolean
  /** Its place in the order of disposal, counted from the end. */
  rank: number
  /** Where the root or a scope keeps the instance; absent if nothing is kept. */
  cell: number | undefined
  getter: string | undefined
  exportName: string | undefined
}

const isNeed = ({ deferred }: Dependency): boolean => !deferred

/** The nodes that `from` leads to by `next`, and itself. */
export function reachable(from: Iterable<Node>, next: (node: Node) => Node[]): Set<Node> {
  const found = new Set(from)
  for (const node of found) for (const each of next(node)) found.add(each)
  return found
}

export function buildGraph(services: ReadonlyMap<string, Service>): Map<string, Node> {
  const nodes = new Map<string, Node>()
  services.forEach((service, name) => {
    nodes.set(name, {
      service,
      dependencies: none(),
      needs: none(),
      users: none(),
      depth: undefined,
      buildsAsync: false,
      async: false,
      ambient: false,
      asksConsumer: false,
      sharesContainer: false,
      needsScope: false,
      inputs: undefined,
      awaits: false,
      rank: 0,
      container: undefined,
      cell: undefined,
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
    const deferred = value.kind === 'provider' || scopeOf(from.service) !== undefined
    const dependency = { from, to, value, span: value.span, deferred }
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
