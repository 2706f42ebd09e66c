import type { Node } from '../../analyze/graph.ts'
import { identifierFor } from '../../view/identifiers.ts'
import { type Module, stateArguments } from './module.ts'
import { type Site, taken } from './values.ts'
import { RESERVED } from './writer.ts'

/** A site at which each async service is a parameter of a job. Writing there fills `needs` and `locals`. */
export function awaiting(
  module: Module,
  node: Node,
  state: string,
): { site: Site; needs: string[]; locals: string[] } {
  const consumer = module.plan.consumers.get(node)
  const needs: string[] = []
  const locals = ['job']
  const shared = new Map<string, string>()
  const awaited = (name: string): string | undefined => {
    const dependency = module.plan.nodes.get(name)!
    if (!dependency.async) return undefined
    let local = shared.get(name)
    if (local) return local
    local = `${identifierFor(name, RESERVED)}$${needs.length}`
    const isDirect = !dependency.asksConsumer && stateArguments(dependency, state, state === 'root') === state
    needs.push(
      isDirect ? module.service(dependency) : `(c) => ${taken(name, { module, state: 'c', consumer })}`,
    )
    locals.push(local)
    // Each mention of a transient is another instance, and an alias may stand for one.
    if (dependency.cell !== undefined) shared.set(name, local)
    return local
  }
  return { site: { module, state, consumer, awaited }, needs, locals }
}

/** A job up to the end of `build`, which starts its function, and what is to follow that function. */
export function scheduled(
  { module, state }: Site,
  cell: string,
  needs: string[],
  build: string,
): [string, string] {
  const head = `${module.helper('schedule')}(${state}, ${cell}, [${needs.join(', ')}], `
  return module.plan.hasAmbient
    ? [`${head}${module.helper('within')}(${state}, ${build}`, '))']
    : [head + build, ')']
}
