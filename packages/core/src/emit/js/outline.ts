import { type Node, reachable } from '../../analyze/graph.ts'
import { isKeptByRoot } from '../../analyze/running.ts'
import type { ParameterValue } from '../../model/model.ts'
import { walkParameter, walkService } from '../../model/values.ts'
import { quote } from '../../view/text.ts'
import { choosing } from './choosing.ts'
import { type Module, cellOf } from './module.ts'
import { expression } from './values.ts'

/** The parameters of a service that come from the environment, themselves or in part. */
function variablesOf({ plan: { model } }: Module, { service }: Node): ParameterValue[] {
  const leadsToVariable = (start: string): boolean => {
    const names = new Set([start])
    for (const name of names) {
      const parameter = model.parameters.get(name)!
      if (parameter.body.kind === 'input' && parameter.body.variable) return true
      walkParameter(parameter, (value) => value.kind === 'parameter' && names.add(value.name))
    }
    return false
  }
  const found: ParameterValue[] = []
  walkService(
    service,
    (value) => value.kind === 'parameter' && leadsToVariable(value.name) && found.push(value),
  )
  return found
}

/**
 * A function that gives the ways from `from` to eager services, and if wanted to variables. What has been replaced
 * and which arms are chosen is known only at run time. `undefined` where there is no such way.
 */
export function outlineText(module: Module, from: Node[], withVariables: boolean): string | undefined {
  const { running, variables } = module.plan
  const reached = running.reach(from)
  const reads = new Map(
    withVariables && variables ? [...reached].map((node) => [node, variablesOf(module, node)]) : [],
  )
  const eager = running.eager.filter((node) => reached.has(node))
  const users = new Map<Node, Node[]>([...reached].map((node) => [node, []]))
  for (const node of reached) for (const next of running.next(node)) users.get(next)!.push(node)
  const kept = reachable([...eager, ...[...reached].filter((node) => reads.get(node)?.length)], (node) =>
    users.get(node)!,
  )
  if (!kept.size) return undefined

  const entries = [...kept].map((node) => {
    const { name, body, eager: isEager } = node.service
    const needs = running.next(node).filter((next) => kept.has(next))
    const read = new Set(reads.get(node)?.map((value) => expression(value, { module, state: 'c' })))
    const chosen = (): string | false =>
      body.kind === 'match' &&
      choosing(
        module,
        name,
        body,
        ({ target }) => `[${target.kind === 'container' ? '' : quote(target.name)}]`,
      )
    const fields = [
      isEager && `eager: ${module.service(node)}`,
      isEager && node.buildsAsync && `cell: ${cellOf(module, node)!.key}`,
      needs.length &&
        `needs: ${chosen() || `[${needs.map(({ service }) => quote(service.name)).join(', ')}]`}`,
      read.size && `reads: (c) => [${[...read].join(', ')}]`,
    ]
    return `    [${quote(name)}, { ${fields.filter(Boolean).join(', ')} }],\n`
  })
  return `() => new ${module.out.identifiers.global('Map')}([\n${entries.join('')}  ])`
}

/** The export `start`. */
export function writeStart(module: Module): void {
  const { plan, out, development } = module
  const startup = module.followed('start', 'startup', () => {
    const outline =
      outlineText(module, plan.running.eager, true) ?? `() => new ${out.identifiers.global('Map')}()`
    // They are for the messages of signals, which a browser does not get. In development cells have names.
    const kept = development || plan.isBrowser ? [] : plan.order.filter(isKeptByRoot)
    const names = kept.length
      ? `  names: [${kept.map(({ service }) => quote(service.wrappedBy ?? service.name)).join(', ')}],\n`
      : ''
    return `{\n  owner: ${module.owner()},\n  outline: ${outline},\n${names}}`
  })
  const local = out.identifiers.claim('start')
  out.export('start', local, `(c, options) => ${module.helper('startUp')}(${startup}, c, options)`)
}
