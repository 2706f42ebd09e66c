import type { Node } from '../../analyze/graph.ts'
import { scopeOf } from '../../model/model.ts'
import { quote } from '../../view/text.ts'
import { union } from '../../view/value-types.ts'

/** The names of the scoped inputs that it needs, as a type. */
export const inputNames = ({ inputs }: Node): string => union([...(inputs?.keys() ?? [])].map(quote))

/** Whether it is a `new scope` whose handles also have the inputs of the scope that it is taken from. */
export const opensChild = ({ service }: Node): boolean =>
  service.lifetime === 'scoped' && scopeOf(service)?.getters !== undefined
