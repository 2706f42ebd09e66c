import { appended, none } from '../collections.ts'
import type { Reporter } from '../diagnostics/reporter.ts'
import { type Depths, sortDependencies } from '../graph.ts'
import type { Linked } from '../link/index.ts'
import type { Service, Value } from '../link/model.ts'
import { walkService } from '../link/values.ts'
import type { Span } from '../source/source.ts'
import { assignGetters } from './getters.ts'
import { checkLifetimes } from './lifetimes.ts'
import { disposalOrder } from './order.ts'

export interface Dependency {
  from: Node
  to: Node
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
  /** It is scoped, or an alias or transient that reaches a scoped service. */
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

/** A model that is known to be sound, with all that emitting needs. */
export interface Plan extends Linked {
  /** In order of definition. */
  nodes: Map<string, Node>
  /** Dependencies first. */
  order: Node[]
  size: number
  scopeSize: number
}

const DEPTHS: Depths<Node> = { get: (node) => node.depth, set: (node, depth) => (node.depth = depth) }

export function analyze(linked: Linked, reporter: Reporter): Plan {
  const nodes = buildGraph(linked.model.services)
  const hint = 'pass one of them as provider(@name), which gets the service when it is called'
  const sorted = sortDependencies(
    nodes.values(),
    (node) => node.needs,
    ({ service }) => `@${service.name}`,
    reporter,
    hint,
    DEPTHS,
  )
  checkLifetimes(sorted, reporter)
  assignGetters(nodes, reporter)

  const plan: Plan = { ...linked, nodes, order: disposalOrder(sorted), size: 0, scopeSize: 0 }
  plan.order.forEach((node, rank) => {
    const { body, steps, lifetime } = node.service
    node.rank = rank
    node.awaits =
      body.kind === 'build' && (body.awaited || steps.some((step) => step.kind === 'call' && step.awaited))
    node.async = node.awaits || (body.kind === 'build' && body.lazy) || node.needs.some(({ to }) => to.async)
    if (body.kind === 'build' && lifetime !== 'transient')
      node.slot = lifetime === 'scoped' ? plan.scopeSize++ : plan.size++
  })
  return plan
}

function buildGraph(services: Map<string, Service>): Map<string, Node> {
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
    const to = (value.kind === 'service' || value.kind === 'provider') && nodes.get(value.name)
    if (!to) return
    const dependency = { from, to, span: value.span, deferred: value.kind === 'provider' }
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

const isNeed = ({ deferred }: Dependency): boolean => !deferred
