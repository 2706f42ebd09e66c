import type { Reporter } from '../diagnostics/reporter.ts'
import { type Model, scopeOf } from '../model/model.ts'
import { buildGraph, type Dependency, type Node, reachable } from './graph.ts'
import { findCaptives, isPassThrough } from './lifetimes.ts'

export const isScopedInput = ({ service }: Node): boolean =>
  service.body.kind === 'input' && service.lifetime === 'scoped'

/** Sets `inputs`. What opens a scope needs of the one around it only those that it does not list. */
export function traceInputs(nodes: Node[]): void {
  for (const input of nodes.filter(isScopedInput)) {
    const { name } = input.service
    input.inputs = new Map([[name, undefined]])
    const pending = [input]
    for (const node of pending)
      for (const dependency of node.users) {
        const { from, value } = dependency
        const scope = scopeOf(from.service)
        if (from.inputs?.has(name) || (node.ambient && value.kind === 'provider')) continue
        if (scope ? scope.inputs.some((each) => each.name === name) : !from.needsScope) continue
        ;(from.inputs ??= new Map()).set(name, dependency)
        if (from.needsScope) pending.push(from)
      }
  }
}

function reportMissing(node: Node, name: string, reporter: Reporter): void {
  const chain: Dependency[] = []
  for (let step = node.inputs!.get(name); step; step = step.to.inputs!.get(name)) chain.push(step)
  const path = chain.map(({ to }) => `@${to.service.name}`).join(' -> ')
  const listWith = ({ service }: Node): string =>
    `scope(${[...new Set([...scopeOf(service)!.inputs.map((each) => each.name), name])].map((each) => `@${each}`).join(', ')})`
  const inner = chain.findLast(({ to }) => scopeOf(to.service))?.to
  const isHeldInScope = node.users.some(({ from }) => from.needsScope || scopeOf(from.service))
  const otherwise = inner
    ? `; or to that of @${inner.service.name}: ${listWith(inner)}`
    : isHeldInScope
      ? `; or make @${node.service.name} scoped, so that it has the inputs of its holder's scope`
      : ''
  reporter.report(
    'missing-input',
    chain[0]!.span,
    `@${node.service.name} does not supply @${name}, which it needs: ${path}`,
    { hint: `add it to the list: ${listWith(node)}${otherwise}` },
  )
}

/** Each scope function must list scoped inputs, and unless it nests all that its body needs. */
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
    const isSound = node.dependencies.every(({ to }) => !listed.has(to.service.name) || isScopedInput(to))
    if (isSound && !node.needsScope)
      for (const name of node.inputs?.keys() ?? []) reportMissing(node, name, reporter)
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
