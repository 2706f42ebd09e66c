import type { Parameter, Value, Variable } from '../../model/model.ts'
import { isWord } from '../../runtime/conversion.ts'
import { accessAll, propertyKey, quote } from '../../view/text.ts'
import type { Module } from './module.ts'
import { cached, expression, type Site } from './values.ts'

const MAX_INLINE_LENGTH = 80

/** The path to which a read of the parameter can be cut down. A variable is read, and its default converted, whole. */
export const prunedTo = ({ body }: Parameter, path: string[]): string[] =>
  body.kind === 'value' || (body.fallback && !body.variable) ? path : []

/** A short scalar costs no more at each use than its import would, and saves the bundler a module. */
export function isInlined({ body }: Parameter, path: string[]): boolean {
  if (body.kind === 'input') return !body.variable && !body.fallback
  let value: Value | undefined = body.value
  for (const key of path) {
    const suppliers: ReturnType<typeof suppliersOf> = value && suppliersOf(value, key)
    value = suppliers?.length === 1 && suppliers[0]!.key !== undefined ? suppliers[0]!.value : undefined
  }
  return value?.kind === 'literal' && String(value.value).length <= MAX_INLINE_LENGTH
}

/** The entries that may have the last word on `key`. `undefined` where positions are known only at run time. */
function suppliersOf(value: Value, key: string): { key: string | undefined; value: Value }[] | undefined {
  if (value.kind === 'list') {
    if (value.items.some(({ kind }) => kind === 'spread')) return undefined
    return /^\d+$/.test(key) && value.items[Number(key)] ? [{ key, value: value.items[Number(key)]! }] : []
  }
  if (value.kind !== 'map') return undefined
  const entries = value.entries.filter((entry) => !entry.key || entry.key.text === key)
  return entries
    .slice(
      Math.max(
        0,
        entries.findLastIndex((entry) => entry.key),
      ),
    )
    .map((entry) => ({ key: entry.key?.text, value: entry.value }))
}

/** The same for a list that has spreads. One of an input has no known length, so from there on all items stay. */
function pruneSpreads(
  list: Extract<Value, { kind: 'list' }>,
  key: string,
  rest: string[],
  site: Site,
): string {
  const { constants } = site.module.plan
  if (!/^\d+$/.test(key)) return expression(list, site)
  let index = Number(key)
  for (const item of list.items) {
    const source = item.kind === 'spread' ? constants.resolve(item.value) : undefined
    const length = item.kind === 'spread' ? source && constants.contents(source)?.size : 1
    if (length === undefined) return expression(list, site)
    if (index >= length) index -= length
    else if (item.kind !== 'spread') return `{ ${key}: ${prune(item, rest, site)} }`
    else return `{ ${key}: (${prune(item.value, [String(index), ...rest], site)})[${index}] }`
  }
  return '{}'
}

/** An expression that is `value` as far as `path` goes, and holds nothing else of it. */
function prune(value: Value, path: string[], site: Site): string {
  const [key, ...rest] = path
  const { module, state } = site
  if (key === undefined) return expression(value, site)
  if (value.kind === 'spread') return `...${prune(value.value, path, site)}`
  if (value.kind === 'parameter')
    return (
      module.parameter(module.plan.model.parameters.get(value.name)!, [...value.path, ...path], state) +
      accessAll(value.path)
    )
  const suppliers = suppliersOf(value, key)
  if (!suppliers) return value.kind === 'list' ? pruneSpreads(value, key, rest, site) : '{}'
  const entries = suppliers.map((entry) =>
    entry.key === undefined
      ? prune(entry.value, path, site)
      : `${propertyKey(key)}: ${prune(entry.value, rest, site)}`,
  )
  return entries.length ? `{ ${entries.join(', ')} }` : '{}'
}

/** Reads a parameter that is no variable: the value set at run time if there is one, else the compiled one. */
export function parameterRead(
  module: Module,
  { name, body }: Parameter,
  path: string[],
  state: string,
): string {
  const site = { module, state }
  const value = body.kind === 'value' ? body.value : body.fallback
  if (!value) return `${module.helper('inputParameter')}(${state}, ${quote(name)})`
  if (path.length)
    return `${module.helper('pruned')}(${state}, ${quote(name)}, () => (${prune(value, path, site)}))`
  const text = expression(value, site)
  return value.kind === 'literal'
    ? `${module.helper('parameter')}(${state}, ${quote(name)}, ${text})`
    : cached(name, value, text, site)
}

/** A parameter as a function of the state. */
export function parameterFunction(module: Module, parameter: Parameter, path: string[]): string {
  const { name, body } = parameter
  if (body.kind !== 'input' || !body.variable) return `(c) => ${parameterRead(module, parameter, path, 'c')}`
  const site = { module, state: 'c' }
  const { fallback, variable } = body
  let fields = `${variableFields(variable)}, convert: ${module.helper(variable.conversion.every(isWord) ? 'asWord' : 'asAnything')}`
  if (fallback) {
    const text = expression(fallback, site)
    fields += `, fallback: (c) => ${fallback.kind === 'literal' ? text : cached(`${name}\ndefault`, fallback, text, site)}`
  }
  if (variable.optional) fields += ', optional: true'
  const read = module.readVariable?.(variable.name)
  if (read) fields += `, read: () => ${module.helper('defined')}(() => ${read})`
  if (module.plan.variables!.isChosen(`:${name}`)) fields += ', chosen: true'
  return `/* @__PURE__ */ ${module.helper('variable')}(${module.variables()}, ${quote(name)}, { ${fields} })`
}

const variableFields = ({ name, expected, conversion }: Variable): string =>
  `name: ${quote(name)}, expected: ${quote(expected)}, conversion: ${JSON.stringify(conversion).replace(/"(?:[^"\\]|\\.)*"/g, (text) => quote(JSON.parse(text)))}`
