import type { Node } from '../../analyze/index.ts'
import type { Build, Input, Value } from '../../link/model.ts'
import { identifierFor, reservedWords } from '../identifiers.ts'
import { literal, quote } from '../text.ts'
import type { ViewWriter } from './writer.ts'

const RESERVED = reservedWords('rest')

export const union = (types: Iterable<string>, empty = 'never'): string =>
  [...new Set(types)].join(' | ') || empty

export const instanceType = (name: string): string => `Instances[${quote(name)}]`

/** What a getter gives. */
export const serviceType = ({ service, async }: Node): string =>
  async ? `Promise<${instanceType(service.name)}>` : instanceType(service.name)

export const inputType = (out: ViewWriter, { type }: Input, untyped: string): string =>
  type?.parts.map((part) => (typeof part === 'string' ? part : out.export(part, true))).join('') ?? untyped

/** The type of a parameter or metadata value, widened so that another value can be set in its place. */
export function widenedType(out: ViewWriter, value: Value, asTuple = false): string {
  const { constants, model } = out.plan
  switch (value.kind) {
    case 'literal':
      return value.value === null ? 'null' : typeof value.value
    case 'template':
      return 'string'
    case 'class':
      return `typeof ${out.export(value.ref)}`
    case 'parameter': {
      const found = constants.resolve(value)
      if (found && found.kind !== 'list' && found.kind !== 'map') return widenedType(out, found)
      const { body } = model.parameters.get(value.name)!
      if (!found && value.path.length && !(body.kind === 'input' && body.type)) return 'unknown'
      return `ParameterTypes${[value.name, ...value.path].map((key) => `[${quote(key)}]`).join('')}`
    }
    case 'spread':
      return constants.resolve(value.value) ? `${widenedType(out, value.value)}[number]` : 'unknown'
    case 'list': {
      const types = value.items.map((item) => widenedType(out, item))
      if (asTuple && !value.items.some(({ kind }) => kind === 'spread')) return `[${types.join(', ')}]`
      const element = union(types, 'unknown')
      return /^\w+$/.test(element) ? `${element}[]` : `(${element})[]`
    }
    case 'map': {
      const contents = [...(constants.contents(value) ?? [])]
      const fields = contents.map(([key, item]) => `${quote(key)}: ${widenedType(out, item)}`)
      return fields.length ? `{ ${fields.join('; ')} }` : 'Record<string, unknown>'
    }
    default:
      return 'unknown'
  }
}

/** The type of the instance that a definition makes. */
export function builtType(out: ViewWriter, build: Build): string {
  const { form, target, member, args } = build
  const owner =
    target.kind === 'class'
      ? `typeof ${out.export(target.ref)}`
      : target.kind === 'container'
        ? 'Container'
        : instanceType(target.name)
  const callee = member ? `(${owner})[${quote(member.text)}]` : owner
  const type =
    form === 'new'
      ? `Instance<${callee}>`
      : form === 'factory'
        ? `Returns<${callee}, [${args.map((arg) => overloadKey(out, arg)).join(', ')}]>`
        : form === 'function'
          ? boundType(callee, args)
          : callee
  return build.awaited ? `Awaited<${type}>` : type
}

/** Enough of an argument's type to choose an overload. A service's own type would chain without bound. */
function overloadKey(out: ViewWriter, value: Value): string {
  if (value.kind === 'spread') return '...any[]'
  const found = out.plan.constants.resolve(value)
  if (found?.kind === 'literal') return literal(found.value)
  if (found?.kind === 'template') return 'string'
  const body = found?.kind === 'service' ? out.plan.model.services.get(found.name)!.body : undefined
  return body?.kind === 'build' && body.form === 'new' ? builtType(out, body) : 'any'
}

function boundType(callee: string, args: Value[]): string {
  const lastRequired = args.findLastIndex((arg) => arg.kind === 'skipped' && !arg.optional)
  const gaps = args.flatMap((arg, index) =>
    arg.kind === 'skipped'
      ? [
          `${identifierFor(arg.name ?? `options${index}`, RESERVED)}${index > lastRequired ? '?' : ''}: Args<${callee}>[${index}]`,
        ]
      : [],
  )
  return `(${[...gaps, `...rest: Drop<Args<${callee}>, ${args.length}>`].join(', ')}) => Result<${callee}>`
}
