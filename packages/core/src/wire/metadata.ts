import { lowerArray } from '../bind/lower.ts'
import type { Lowering } from '../bind/lowering.ts'
import type { Declared } from '../bind/services.ts'
import { listIn } from '../collections.ts'
import { type Bound, locate } from '../expand/context.ts'
import type { Metadata } from '../model/model.ts'
import type { Member } from '../parse/ast.ts'

/** A service's lines: its own, then those of updates, then those of rules. */
export type LinesOf = (service: Declared) => Bound<Member[]>[]

/** Each service's entries. They belong to the public name, so that a collection holds the decorator and not what it wraps. */
export function lowerMetadata(
  services: ReadonlyMap<string, Declared>,
  linesOf: LinesOf,
  lowering: Lowering,
): Map<string, Metadata[]> {
  const layers = new Map<string, Declared[]>()
  services.forEach((service) => service.wrappedBy && listIn(layers, service.wrappedBy).push(service))
  const all = new Map<string, Metadata[]>()
  services.forEach((outer, service) => {
    if (outer.wrappedBy) return
    const wrapped = layers.get(service)
    // A rule may match both a decorator and what it wraps; its line counts once.
    const firstLayer = wrapped && new Map<Member, Declared>()
    for (const layer of wrapped ? [...wrapped, outer] : [outer]) {
      for (const { node: members, context } of linesOf(layer)) {
        for (const node of members) {
          if (node.kind !== 'metadata' || (firstLayer?.get(node) ?? layer) !== layer) continue
          firstLayer?.set(node, layer)
          const span = locate(node, context)
          const entry = lowerArray(lowering, 'auto', node.elements, span, context, 'metadata')
          listIn(all, service).push({
            key: lowering.expander.name(node.key, context).text,
            entry,
            span,
            service,
          })
        }
      }
    }
  })
  return all
}
