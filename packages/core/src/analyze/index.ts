import type { Reporter } from '../diagnostics/reporter.ts'
import type { Files } from '../files.ts'
import { type Depths, sortDependencies } from '../graph.ts'
import type { Model } from '../model/model.ts'
import type { Constants } from '../model/values.ts'
import type { Tools } from '../tools.ts'
import type { Types } from '../types/index.ts'
import type { Wired } from '../wire/index.ts'
import { withoutAbsent } from './availability.ts'
import { assignGetters } from './getters.ts'
import { buildGraph, type Node } from './graph.ts'
import { checkLifetimes } from './lifetimes.ts'
import { disposalOrder } from './order.ts'
import { VariableNeeds } from './variables.ts'

/** A model that is known to be sound, with all that emitting needs. */
export interface Plan {
  model: Model
  files: Files
  constants: Constants
  types: Types
  /** In order of definition. */
  nodes: Map<string, Node>
  /** Dependencies first. */
  order: Node[]
  /** The number of a root's slots. */
  size: number
  /** Absent if no parameter comes from the environment. */
  variables: VariableNeeds | undefined
}

const DEPTHS: Depths<Node> = { get: (node) => node.depth, set: (node, depth) => (node.depth = depth) }

export function analyze({ model: whole, constants, types }: Wired, { files, reporter }: Tools): Plan {
  const model = withoutAbsent(whole, reporter)
  const nodes = buildGraph(model.services)
  const hint = 'pass one of them as provider(@name), which gets the service when it is called'
  const sorted = sortDependencies(
    nodes.values(),
    (node) => node.needs,
    ({ service }) => `@${service.name}`,
    reporter,
    hint,
    DEPTHS,
  )
  checkLifetimes(sorted, reporter)
  assignGetters(nodes, reporter)

  const order = disposalOrder(sorted)
  let size = 0
  let scoped = 0
  order.forEach((node, rank) => {
    const { body, steps, lifetime } = node.service
    node.rank = rank
    node.awaits =
      body.kind === 'build' && (body.awaited || steps.some((step) => step.kind === 'call' && step.awaited))
    node.async =
      node.awaits ||
      (body.kind === 'build' && body.lazy) ||
      node.needs.some(({ to, value }) => to.async && value.kind === 'service')
    if (body.kind === 'build' && lifetime !== 'transient')
      node.slot = lifetime === 'scoped' ? scoped++ : size++
  })
  order.forEach((node) => node.async && checkProviders(node, reporter))

  const hasVariables = [...model.parameters.values()].some(
    ({ body }) => body.kind === 'input' && body.variable,
  )
  return {
    model,
    files,
    constants,
    types,
    nodes,
    order,
    size,
    variables: hasVariables ? new VariableNeeds(model) : undefined,
  }
}

function checkProviders({ service: { name }, users }: Node, reporter: Reporter): void {
  for (const { value, from } of users) {
    if (value.gives !== 'instance') continue
    reporter.report(
      'autowire-missing',
      value.span,
      `cannot give @${from.service.name} a function that returns @${name}, which is async`,
      {
        hint: 'declare the parameter as () => Promise<…>, or take the service itself',
      },
    )
  }
}
