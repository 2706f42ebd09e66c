import type { Parameter, Value } from '../../link/model.ts'
import { walk } from '../../link/values.ts'
import { accessAll, literal, propertyKey, quote } from '../text.ts'
import { exportOf, type Module, serviceCall } from './module.ts'

/** Where a value is evaluated. */
export interface Site {
  module: Module
  /** The variable that holds the state. */
  state: string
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
      return `[${expressions(value.items, site)}]`
    case 'map': {
      const entries = value.entries.map(
        ({ key, value: item }) => (key ? `${propertyKey(key.text)}: ` : '') + expression(item, site),
      )
      return entries.length ? `{ ${entries.join(', ')} }` : '{}'
    }
    case 'spread':
      return `...${expression(value.value, site)}`
    case 'parameter':
      return module.parameter(module.plan.model.parameters.get(value.name)!, state) + accessAll(value.path)
    case 'service':
      return site.awaited?.(value.name) ?? serviceCall(module, value.name, state)
    case 'provider':
      return `${module.helper('provider')}(${state}, (${state}) => ${serviceCall(module, value.name, state)})`
    case 'container':
      return `${module.helper('containerOf')}(${module.blueprint()}, ${state})`
    case 'class':
      return exportOf(module, value.ref)
    case 'skipped':
      return 'undefined'
  }
}

export const expressions = (values: Value[], site: Site): string =>
  values.reduce((text, value, index) => (index ? `${text}, ` : '') + expression(value, site), '')

/** Reads a parameter: the value set at run time if there is one, else the compiled one. */
export function parameterRead(module: Module, { name, body }: Parameter, state: string): string {
  if (body.kind === 'input') return `${module.helper('inputParameter')}(${state}, ${quote(name)})`
  const value = expression(body.value, { module, state })
  if (body.value.kind === 'literal')
    return `${module.helper('parameter')}(${state}, ${quote(name)}, ${value})`
  let isDerived = false
  walk(body.value, ({ kind }) => (isDerived ||= kind === 'parameter'))
  return `${module.helper(isDerived ? 'derived' : 'collection')}(${state}, ${quote(name)}, () => (${value}))`
}
