import type { Reporter } from '../diagnostics/reporter.ts'
import { hasMetEager } from '../expand/collect.ts'
import type { Files } from '../files.ts'
import { type Depths, sortDependencies } from '../graph.ts'
import { type ExportRef, type Model, scopeOf } from '../model/model.ts'
import type { Constants } from '../model/values.ts'
import { declarationOf } from '../signatures/lookup.ts'
import type { Tools } from '../tools.ts'
import type { Types } from '../types/index.ts'
import type { Wired } from '../wire/index.ts'
import { withoutAbsent } from './availability.ts'
import { findConsumers } from './consumers.ts'
import { assignGetters } from './getters.ts'
import { buildGraph, type Node } from './graph.ts'
import { checkInferred, inferLifetimes } from './inference.ts'
import { checkLifetimes } from './lifetimes.ts'
import { disposalOrder } from './order.ts'
import { Running } from './running.ts'
import { checkScopeFunctions, traceInputs, withoutAmbientHolders } from './scopes.ts'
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
  /** The number of a root's cells. */
  size: number
  /** Absent if no parameter comes from the environment. */
  variables: VariableNeeds | undefined
  isBrowser: boolean
  /** Whether it exports `start`, as it does if any branch has `eager`. */
  hasStart: boolean
  /** Whether calls of scope functions are kept track of, for the sake of ambient services. Never in a browser. */
  hasAmbient: boolean
  /** Whether it has a `new scope`, and whether any scope is opened within another. */
  hasHandles: boolean
  nests: boolean
  running: Running
  /** What `consumer()` gives for each service that takes a transient with one. */
  consumers: Map<Node, string>
}

const DEPTHS: Depths<Node> = { get: (node) => node.depth, set: (node, depth) => (node.depth = depth) }

export function analyze({ model: whole, constants, types }: Wired, tools: Tools): Plan {
  const { files, reporter } = tools
  const isBrowser = tools.options.conditions.get('browser') === true
  inferLifetimes(whole)
  const model = withoutAbsent(isBrowser ? withoutAmbientHolders(whole) : whole, types, tools)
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
  checkInferred(sorted, (service) => types.source.isDisposable(service), reporter)
  traceInputs(sorted)
  checkScopeFunctions(nodes, reporter)
  assignGetters(nodes, reporter)
  const consumers = findConsumers(sorted, (ref) => classNameOf(ref, tools), reporter)

  const order = disposalOrder(sorted)
  let size = 0
  let scoped = 0
  order.forEach((node, rank) => {
    const { body, steps, lifetime, eager } = node.service
    node.rank = rank
    node.awaits =
      body.kind === 'build' && (body.awaited || steps.some((step) => step.kind === 'call' && step.awaited))
    node.buildsAsync =
      node.awaits ||
      (body.kind === 'build' && body.lazy) ||
      node.needs.some(({ to, value }) => to.async && value.kind === 'service')
    node.async = node.buildsAsync && !eager
    if ((body.kind === 'build' && lifetime !== 'transient') || (eager && node.buildsAsync))
      node.cell = lifetime === 'scoped' ? scoped++ : size++
  })
  order.forEach((node) => node.async && checkProviders(node, reporter))

  const hasVariables = [...model.parameters.values()].some(
    ({ body }) => body.kind === 'input' && body.variable,
  )
  const hasAmbient = !isBrowser && order.some(({ ambient }) => ambient)
  return {
    isBrowser,
    hasStart: hasMetEager(tools.expander),
    hasAmbient,
    hasHandles: order.some(({ service }) => scopeOf(service)?.getters),
    nests: order.some(({ service, needsScope }) => needsScope && scopeOf(service)),
    running: new Running([...nodes.values()], hasAmbient),
    consumers,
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

/** The name in its source, which neither an import nor an export under another name changes. */
function classNameOf(ref: ExportRef, { reader }: Tools): string {
  const { name, isClass } = declarationOf(reader, ref)
  const exported = ref.members.at(-1) ?? ref.name
  return isClass && name !== 'default' ? name : exported === 'default' ? ref.label : exported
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
