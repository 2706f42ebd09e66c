import type { Reporter } from '../diagnostics/reporter.ts'
import { record } from '../model/history.ts'
import type { Model, Service } from '../model/model.ts'
import { buildGraph, type Dependency, type Node, reachable } from './graph.ts'
import { isPassThrough, passesScope } from './lifetimes.ts'

/** A found class follows all that it needs, and a decorator only what it wraps. */
const follows = ({ from: { service }, to }: Dependency): boolean =>
  service.infersLifetime === true &&
  (service.isFound === true || to.service.wrappedBy === (service.wrappedBy ?? service.name))

/** Makes scoped or ambient those services that have no lifetime word and need a scope. */
export function inferLifetimes({ services }: Model): void {
  const all = [...services.values()]
  if (!all.some(({ lifetime }) => lifetime === 'scoped') || !all.some(({ infersLifetime }) => infersLifetime))
    return
  const nodes = [...buildGraph(services).values()]

  // What needs anything ambient is ambient, whatever else it needs, so that comes first.
  for (const isAmbient of [true, false]) {
    const chains = new Map<Node, Dependency | undefined>()
    for (const node of nodes)
      if (node.service.lifetime === 'scoped' && !node.service.ambient !== isAmbient)
        chains.set(node, undefined)
    for (const [node] of chains) {
      for (const dependency of node.users) {
        const { from } = dependency
        const { service } = from
        if (chains.has(from) || service.lifetime === 'scoped' || !passesScope(dependency, isAmbient)) continue
        if (isPassThrough(from)) chains.set(from, dependency)
        else if (follows(dependency)) {
          chains.set(from, dependency)
          Object.assign(service, { lifetime: 'scoped', ambient: isAmbient })
          const detail = `${isAmbient ? 'ambient' : 'scoped'}, as it needs ${pathFrom(dependency, chains)}`
          record(service, { kind: 'inferred', span: dependency.span, detail })
        }
      }
    }
  }
}

const MAX_SHOWN = 12

function pathFrom(first: Dependency, chains: Map<Node, Dependency | undefined>): string {
  const path: string[] = []
  for (let step: Dependency | undefined = first; step; step = chains.get(step.to))
    if (path.push(path.length < MAX_SHOWN ? `@${step.to.service.name}` : '…') > MAX_SHOWN) break
  return path.join(' -> ')
}

/** A class that is scoped by a scoped service of its own choosing meant it. One that caught it from another may not have. */
export function checkInferred(
  nodes: Node[],
  isDisposable: (service: Service) => boolean,
  reporter: Reporter,
): void {
  const scopedNeeds = ({ dependencies }: Node): Node[] =>
    dependencies
      .filter((each) => each.to.needsScope && passesScope(each, each.to.ambient))
      .map(({ to }) => to)
  const isBetween = (node: Node): boolean =>
    isPassThrough(node) || (node.service.infersLifetime === true && !node.service.isFound)
  for (const node of nodes) {
    const { service } = node
    if (!service.isFound || !service.infersLifetime || service.lifetime !== 'scoped') continue
    const causes = [
      ...reachable(scopedNeeds(node), (each) => (isBetween(each) ? scopedNeeds(each) : [])),
    ].filter((each) => !isBetween(each))
    if (!causes.length || causes.some((cause) => !cause.service.isFound)) continue
    if (!service.disposers.length && !isDisposable(service)) continue
    const name = service.wrappedBy ?? service.name
    const word = service.ambient ? 'ambient' : 'scoped'
    const cause = causes[0]!.service
    const label =
      service.body.kind === 'build' && service.body.target.kind === 'class' && service.body.target.ref.label
    reporter.report(
      'inferred-scope',
      service.span,
      `@${name} is ${word} only because it needs @${cause.wrappedBy ?? cause.name}, so every scope opens and closes one of its own`,
      {
        hint: `if it is to be shared, as a pool is, it must not need that; if not, write: ${word} @${name}: ${label}(...)`,
      },
    )
  }
}
