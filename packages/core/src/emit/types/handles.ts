import type { Node } from '../../analyze/graph.ts'
import { scopeOf } from '../../model/model.ts'
import { quote } from '../../view/text.ts'
import { handleOpenerType, union } from '../../view/value-types.ts'
import type { Instances } from './instances.ts'

/** The names of the scoped inputs that it needs, as a type. */
export const inputNames = ({ inputs }: Node): string => union([...(inputs?.keys() ?? [])].map(quote))

/** Whether it is a `new scope` whose handles also have the inputs of the scope that it is taken from. */
export const opensChild = ({ service }: Node): boolean =>
  service.lifetime === 'scoped' && scopeOf(service)?.getters !== undefined

/** The type of a `new scope`. For one that is scoped it mentions `Parent$`, the inputs of the scope around. */
export function openerType(instances: Instances, node: Node): string {
  const scope = scopeOf(node.service)!
  const names = union([
    ...(opensChild(node) ? ['Parent$'] : []),
    ...scope.inputs.map(({ name }) => quote(name)),
  ])
  const gotten = (name: string): string => {
    const member = instances.plan.nodes.get(name)!
    const type = instances.within(member, names) ?? instances.ahead(name)
    return member.async ? `Promise<${type}>` : type
  }
  return handleOpenerType(scope, `Handle<${names}>`, (name) => instances.ahead(name), gotten)
}
