import { namedBy, type Parameter, type Service, type SetUpLine, type Value } from './model.ts'

type Collection = Extract<Value, { kind: 'list' | 'map' }>

export function childrenOf(value: Value): Value[] {
  switch (value.kind) {
    case 'list':
      return value.items
    case 'map':
      return value.entries.map((entry) => entry.value)
    case 'template':
      return value.parts.filter((part) => typeof part !== 'string')
    case 'spread':
      return [value.value]
    default:
      return []
  }
}

/** Visits a value and all that is written inside it. */
export function walk(value: Value, visit: (value: Value) => void): void {
  visit(value)
  if (value.kind === 'list' || value.kind === 'map' || value.kind === 'template' || value.kind === 'spread') {
    walkAll(childrenOf(value), visit)
  }
}

/** Visits every value that building a service evaluates, and those of a scope function's calls. */
export function walkService({ body, steps, disposers }: Service, visit: (value: Value) => void): void {
  if (body.kind === 'match') walkAll([body.subject, ...body.arms.map(({ target }) => target)], visit)
  else if (body.kind === 'build' && body.scope)
    walkAll(body.member ? [body.target, ...namedBy(body.scope)] : namedBy(body.scope), visit)
  else if (body.kind !== 'input') visit(body.target)
  if (body.kind === 'build') walkAll(body.args, visit)
  walkSteps(steps, visit)
  walkSteps(disposers, visit)
}

/** Visits a parameter's value, or an input's default. */
export function walkParameter({ body }: Parameter, visit: (value: Value) => void): void {
  const value = body.kind === 'value' ? body.value : body.fallback
  if (value) walk(value, visit)
}

function walkSteps(steps: SetUpLine[], visit: (value: Value) => void): void {
  for (let index = 0; index < steps.length; index++) {
    const step = steps[index]!
    if (step.kind === 'property') walk(step.value, visit)
    else walkAll(step.args, visit)
  }
}

function walkAll(values: Value[], visit: (value: Value) => void): void {
  for (let index = 0; index < values.length; index++) walk(values[index]!, visit)
}

/** What values are at build time, seen through parameters, paths and spreads. */
export class Constants {
  #parameters: ReadonlyMap<string, Parameter>
  #resolved = new Map<Value, Value | undefined>()
  #contents = new Map<Value, Map<string, Value> | undefined>()
  #texts = new Map<Value, string | undefined>()

  constructor(parameters: ReadonlyMap<string, Parameter>) {
    this.#parameters = parameters
  }

  /** The value behind a parameter reference; `undefined` when only run time can tell. */
  resolve(value: Value): Value | undefined {
    if (value.kind !== 'parameter') return value
    if (this.#resolved.has(value)) return this.#resolved.get(value)
    const body = this.#parameters.get(value.name)?.body
    let found = body?.kind === 'value' ? this.resolve(body.value) : undefined
    for (const key of value.path) {
      const child = found && this.contents(found)?.get(key)
      found = child && this.resolve(child)
    }
    this.#resolved.set(value, found)
    return found
  }

  /** A list's or map's values by key, with spreads laid out; `undefined` if one of those is an input. */
  contents(value: Value): Map<string, Value> | undefined {
    if (value.kind !== 'list' && value.kind !== 'map') return undefined
    if (!this.#contents.has(value)) this.#contents.set(value, this.#layOut(value))
    return this.#contents.get(value)
  }

  #layOut(collection: Collection): Map<string, Value> | undefined {
    const contents = new Map<string, Value>()
    const add = (key: string | undefined, value: Value): unknown =>
      contents.set(collection.kind === 'list' ? String(contents.size) : key!, value)
    const entries =
      collection.kind === 'map'
        ? collection.entries
        : collection.items.map((value) => ({ key: undefined, value }))
    for (const { key, value } of entries) {
      if (value.kind !== 'spread') add(key?.text, value)
      else {
        const source = this.resolve(value.value)
        const spread = source && this.contents(source)
        if (!spread) return undefined
        for (const [name, item] of spread) add(name, item)
      }
    }
    return contents
  }

  /** The text of a template or a scalar, if no input goes into it. */
  text(value: Value): string | undefined {
    const found = this.resolve(value)
    if (found?.kind === 'literal') return String(found.value)
    if (found?.kind !== 'template') return undefined
    if (!this.#texts.has(found)) {
      const parts = found.parts.map((part) => (typeof part === 'string' ? part : this.text(part)))
      this.#texts.set(found, parts.includes(undefined) ? undefined : parts.join(''))
    }
    return this.#texts.get(found)
  }
}
