import type { Plan } from '../../analyze/index.ts'
import type { Value } from '../../model/model.ts'
import { walk, walkParameter, walkService } from '../../model/values.ts'
import { accessAll, literal, propertyKey, quote } from '../../view/text.ts'
import { askedOf, exportOf, exposed, type Module, serviceCall } from './module.ts'

/** Where a value is evaluated. */
export interface Site {
  module: Module
  /** The variable that holds the state. */
  state: string
  /** What the service goes by for `consumer()`. An alias or a match has no name, and passes its own user's on. */
  consumer?: string | undefined
  /** In an async build: the local that holds a service which has been awaited. */
  awaited?: (name: string) => string | undefined
}

export function expression(value: Value, site: Site): string {
  const { module, state } = site
  switch (value.kind) {
    case 'literal':
      return literal(value.value)
    case 'template': {
      const parts = value.parts.map((part) =>
        typeof part === 'string'
          ? quote(part)
              .slice(1, -1)
              .replace(/`|\$(?=\{)/g, '\\$&')
          : `\${${expression(part, site)}}`,
      )
      return `\`${parts.join('')}\``
    }
    case 'list':
    case 'map': {
      const key = piecesOf(module.plan).get(value)
      return key === undefined ? collection(value, site) : cached(key, value, collection(value, site), site)
    }
    case 'spread':
      return `...${expression(value.value, site)}`
    case 'parameter':
      return (
        module.parameter(module.plan.model.parameters.get(value.name)!, value.path, state) +
        accessAll(value.path)
      )
    case 'service':
      return site.awaited?.(value.name) ?? taken(value.name, site)
    case 'provider':
    case 'promise': {
      const node = module.plan.nodes.get(value.name)!
      const call = exposed(module, node, taken(value.name, site, value.kind === 'provider'))
      const result =
        !node.async && (value.kind === 'promise' || value.gives === 'promise')
          ? `Promise.resolve(${call})`
          : call
      return value.kind === 'promise'
        ? result
        : `${module.helper('provider')}(${state}, (${state}) => ${result})`
    }
    case 'container':
      return `${module.helper('containerOf')}(${module.blueprint()}, ${state})`
    case 'consumer':
      return 'consumer'
    case 'class':
      module.noteClass?.(value.ref)
      return exportOf(module, value.ref)
    case 'skipped':
      return 'undefined'
  }
}

/** Gets a service, or its task, for the one that is being built. */
export function taken(name: string, { module, state, consumer }: Site, isProvided = false): string {
  const node = module.plan.nodes.get(name)!
  const asked = isProvided ? askedOf(module, node, state, true) : state
  // A decorator passes its own user's name on to what it wraps.
  const isPassedOn = node.service.wrappedBy !== undefined && node.users.every(({ from }) => from.asksConsumer)
  return node.asksConsumer && consumer !== undefined
    ? `${module.helper('consuming')}(${asked}, ${isPassedOn ? 'consumer' : quote(consumer)}, ${module.service(node)})`
    : serviceCall(module, name, asked)
}

export const expressions = (values: Value[], site: Site): string =>
  values.reduce((text, value, index) => (index ? `${text}, ` : '') + expression(value, site), '')

function collection(value: Extract<Value, { kind: 'list' | 'map' }>, site: Site): string {
  if (value.kind === 'list') return `[${expressions(value.items, site)}]`
  const entries = value.entries.map(
    ({ key, value: item }) => (key ? `${propertyKey(key.text)}: ` : '') + expression(item, site),
  )
  return entries.length ? `{ ${entries.join(', ')} }` : '{}'
}

/** `text`, which makes `value`, evaluated once for each container. */
export function cached(key: string, value: Value, text: string, { module, state }: Site): string {
  let isDerived = false
  walk(value, ({ kind }) => (isDerived ||= kind === 'parameter'))
  return `${module.helper(isDerived ? 'derived' : 'collection')}(${state}, ${quote(key)}, () => (${text}))`
}

const pieces = new WeakMap<Plan, Map<Value, string>>()

/**
 * The lists and maps within parameters that some path ends at, each with a key to cache it under. So it is one
 * object, whether it is reached by that path or as a part of the whole.
 */
function piecesOf(plan: Plan): Map<Value, string> {
  let keys = pieces.get(plan)
  if (keys) return keys
  pieces.set(plan, (keys = new Map()))
  const { model, constants } = plan
  const ends = new Set<Value | undefined>()
  const visit = (value: Value): unknown =>
    value.kind === 'parameter' && value.path.length && ends.add(constants.resolve(value))
  const holders = [...model.parameters.values()].filter(
    ({ body }) => body.kind === 'value' && (body.value.kind === 'list' || body.value.kind === 'map'),
  )
  if (!holders.length) return keys
  model.parameters.forEach((parameter) => walkParameter(parameter, visit))
  model.services.forEach((service) => {
    walkService(service, visit)
    service.metadata.forEach(({ entry }) => walk(entry, visit))
  })
  for (const parameter of ends.size ? holders : []) {
    let count = 0
    walkParameter(parameter, (value) => {
      if (count++ && ends.has(value) && (value.kind === 'list' || value.kind === 'map'))
        keys.set(value, `${parameter.name}\n${count}`)
    })
  }
  return keys
}
