import path from 'node:path'
import type { Node, Plan } from '../../analyze/index.ts'
import type { Parameter } from '../../link/model.ts'
import { identifierFor } from '../identifiers.ts'
import type { Groups } from './groups.ts'
import type { Helper, Locate, Module } from './module.ts'
import { type Part, partQuery } from './parts.ts'
import { parameterRead } from './values.ts'
import { RESERVED, Writer } from './writer.ts'

export interface SplitOptions {
  locate: Locate
  runtime: string
  groups?: Groups | undefined
}

const MAX_INLINE_LENGTH = 80

/** A short scalar costs no more at each use than its import would, and saves the bundler a module. */
const isInlined = ({ body }: Parameter): boolean =>
  body.kind === 'input' ||
  (body.value.kind === 'literal' && String(body.value.value).length <= MAX_INLINE_LENGTH)

/** The name by which a service's part exports its function. */
export const exportedAs = ({ service }: Node): string => identifierFor(service.name, RESERVED)

/** One module of a production container, which imports what it needs from the others. */
export class PartModule implements Module {
  readonly development = false
  readonly out = new Writer()
  readonly plan: Plan
  readonly locate: Locate
  #runtime: string
  #isWhole: boolean

  constructor(plan: Plan, { locate, runtime }: SplitOptions, isWhole = false) {
    this.plan = plan
    this.locate = locate
    this.#runtime = runtime
    this.#isWhole = isWhole
  }

  specifierOf(part: Part): string {
    return selfOf(this.plan) + partQuery(part)
  }

  from(part: Part, name: string, hint = name): string {
    return this.out.import(this.specifierOf(part), name, hint)
  }

  root(): string {
    return this.from({ kind: 'state' }, 'defaultRoot')
  }

  helper(name: Helper): string {
    return this.out.import(this.#runtime, name, name)
  }

  service(node: Node): string {
    const { name } = node.service
    return this.from({ kind: 'service', name }, exportedAs(node), name)
  }

  parameter(parameter: Parameter, state: string): string {
    if (isInlined(parameter)) return parameterRead(this, parameter, state)
    const { name } = parameter
    return `${this.from({ kind: 'parameter', name }, identifierFor(`$${name}`, RESERVED), `$${name}`)}(${state})`
  }

  blueprint(): string {
    return this.#isWhole ? 'blueprint' : this.from({ kind: 'whole' }, 'blueprint')
  }
}

const selves = new WeakMap<Plan, string>()

function selfOf(plan: Plan): string {
  let self = selves.get(plan)
  if (!self) selves.set(plan, (self = `./${path.basename(plan.model.entry)}`))
  return self
}
