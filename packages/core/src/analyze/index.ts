import { trimmed } from '../collections.ts'
import type { Reporter } from '../diagnostics/reporter.ts'
import { sortDependencies } from '../graph.ts'
import type { Linked } from '../link/index.ts'
import type { Service } from '../link/model.ts'
import { walkService } from '../link/values.ts'
import type { Span } from '../source/source.ts'
import { assignGetters } from './getters.ts'
import { checkLifetimes } from './lifetimes.ts'
import { disposalOrder } from './order.ts'

export interface Dependency {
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
  users: { to: Node; dependency: Dependency }[]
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

export function analyze(linked: Linked, reporter: Reporter): Plan {
  const nodes = buildGraph(linked.model.services)
  const hint = 'pass one of them as provider(@name), which gets the service when it is called'
  const sorted = sortDependencies(
    nodes.values(),
    (node) => node.needs,
    ({ service }) => `@${service.name}`,
    reporter,
    hint,
  )
  checkLifetimes(sorted, reporter)
  assignGetters(nodes.values(), reporter)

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
  for (const [name, service] of services) {
    nodes.set(name, {
      service,
      dependencies: [],
      needs: [],
      users: [],
      async: false,
      needsScope: false,
      awaits: false,
      rank: 0,
      container: undefined,
      slot: undefined,
      getter: undefined,
      exportName: undefined,
    })
  }
  for (const node of nodes.values()) {
    walkService(node.service, (value) => {
      if (value.kind === 'container') node.container ??= value.span
      // An unknown name has been reported; the rest of the graph is still worth checking.
      const to = (value.kind === 'service' || value.kind === 'provider') && nodes.get(value.name)
      if (!to) return
      const dependency = { to, span: value.span, deferred: value.kind === 'provider' }
      node.dependencies.push(dependency)
      if (!dependency.deferred) node.needs.push(dependency)
      to.users.push({ to: node, dependency })
    })
    node.dependencies = trimmed(node.dependencies)
    node.needs = node.needs.length === node.dependencies.length ? node.dependencies : trimmed(node.needs)
  }
  for (const node of nodes.values()) node.users = trimmed(node.users)
  return nodes
}
