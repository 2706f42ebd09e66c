import type { Reporter } from '../diagnostics/reporter.ts'
import { type Model, scopeOf } from '../model/model.ts'
import { buildGraph, type Dependency, type Node, reachable } from './graph.ts'
import { findCaptives, isPassThrough, passesScope } from './lifetimes.ts'

export const isScopedInput = ({ service }: Node): boolean =>
  service.body.kind === 'input' && service.lifetime === 'scoped'

/** The scoped inputs that `node` needs of the scope in which it is built, each with the chain that leads there. */
export function inputsOf(node: Node): Map<string, Dependency[]> {
  const steps = new Map<Node, Dependency | undefined>([[node, undefined]])
  const inputs = new Map<string, Dependency[]>()
  for (const [each] of steps) {
    for (const dependency of each.dependencies) {
      const { to, value } = dependency
      const isNeeded =
        each === node && scopeOf(node.service)
          ? !(to.ambient && value.kind === 'provider')
          : passesScope(dependency, to.ambient)
      if (isNeeded && to.needsScope && !steps.has(to)) steps.set(to, dependency)
    }
    if (!isScopedInput(each)) continue
    const chain: Dependency[] = []
    for (let step = steps.get(each); step; step = steps.get(step.from)) chain.unshift(step)
    inputs.set(each.service.name, chain)
  }
  return inputs
}

/** Each scope function must list scoped inputs, and all that its body needs. */
export function checkScopeFunctions(nodes: Map<string, Node>, reporter: Reporter): void {
  for (const node of nodes.values()) {
    const scope = scopeOf(node.service)
    if (!scope) continue
    const listed = new Set<string>()
    for (const { name, span } of scope.inputs) {
      const input = nodes.get(name)
      if (listed.has(name)) reporter.report('invalid-scope', span, `@${name} is listed twice`)
      else if (input && !isScopedInput(input))
        reporter.report('invalid-scope', span, `@${name} is not a scoped input`, {
          hint: `a call supplies these, so define it as: scoped input @${name}: Type`,
          related: [{ span: input.service.span, label: 'it is defined here' }],
        })
      listed.add(name)
    }
    for (const [name, chain] of inputsOf(node)) {
      if (listed.has(name)) continue
      const path = chain.map(({ to }) => `@${to.service.name}`).join(' -> ')
      reporter.report(
        'missing-input',
        chain[0]!.span,
        `@${node.service.name} does not supply @${name}, which it needs: ${path}`,
        {
          hint: `add it to the list: scope(${[...listed, name].map((each) => `@${each}`).join(', ')})`,
        },
      )
    }
  }
}

/** A browser has no `AsyncLocalStorage`, so there a singleton that holds a provider of what is ambient is absent. */
export function withoutAmbientHolders(model: Model): Model {
  if (![...model.services.values()].some(({ ambient }) => ambient)) return model
  const nodes = [...buildGraph(model.services).values()]
  findCaptives(nodes)
  const absent = new Map(model.absent)
  for (const node of nodes) {
    const { name, span, lifetime } = node.service
    if (lifetime !== 'singleton' || isPassThrough(node) || scopeOf(node.service) || absent.has(`@${name}`))
      continue
    const built = reachable([node], ({ dependencies }) =>
      dependencies.map(({ to }) => to).filter(isPassThrough),
    )
    const provided = [...built]
      .flatMap(({ dependencies }) => dependencies)
      .find(({ to, value }) => to.ambient && value.kind === 'provider')
    if (!provided) continue
    const cause = `holds a provider of the ambient @${provided.to.service.name}, and a browser has no AsyncLocalStorage`
    absent.set(`@${name}`, { label: `@${name}`, span, cause })
  }
  return { ...model, absent }
}
