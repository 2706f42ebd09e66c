import type { Reporter } from '../diagnostics/reporter.ts'
import { walkService } from '../model/values.ts'
import type { ExportRef } from '../model/model.ts'
import { type Node, reachable } from './graph.ts'

const standsFor = ({ service: { body } }: Node): boolean => body.kind === 'alias' || body.kind === 'match'

/** Sets `asksConsumer`, and gives the name by which each user of such a node goes. */
export function findConsumers(
  nodes: Node[],
  classNameOf: (ref: ExportRef) => string,
  reporter: Reporter,
): Map<Node, string> {
  const asking = nodes.filter(({ service }) => {
    let asks = false
    walkService(service, ({ kind, span }) => {
      if (kind !== 'consumer') return
      if (service.lifetime === 'transient') asks = true
      else
        reporter.report('invalid-value', span, `@${service.name} is shared, so it has no one consumer`, {
          hint: "put 'transient' before it, so that each of its users gets one of its own",
        })
    })
    return asks
  })
  const names = new Map<Node, string>()
  const passingOn = ({ users, service: { wrappedBy } }: Node): Node[] =>
    users
      .map(({ from }) => from)
      .filter((from) => standsFor(from) || (wrappedBy !== undefined && from.service.lifetime === 'transient'))
  for (const node of reachable(asking, passingOn)) {
    node.asksConsumer = true
    for (const { from } of node.users) {
      if (standsFor(from)) continue
      const { name, wrappedBy, body } = from.service
      const isClass = body.kind === 'build' && (body.form === 'new' || body.constructs)
      names.set(
        from,
        isClass && body.target.kind === 'class' ? classNameOf(body.target.ref) : (wrappedBy ?? name),
      )
    }
  }
  return names
}
