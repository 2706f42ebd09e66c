import type { Node } from '../../analyze/graph.ts'
import type { Plan } from '../../analyze/index.ts'
import { type Build, isHidden, scopeOf, type Service, type Value } from '../../model/model.ts'
import { type Generic, genericText } from '../../view/generics.ts'
import { access, literal, quote } from '../../view/text.ts'
import {
  boundType,
  builtText,
  calleeText,
  handleOpenerType,
  inferable,
  inputType,
  instanceType,
  scopeFunctionType,
  type Standing,
  typeText,
  union,
  type Viewing,
  widenedType,
} from '../../view/value-types.ts'
import type { ViewWriter } from '../../view/writer.ts'
import { inputNames, opensChild } from './handles.ts'

/** TypeScript infers a type from its arguments' by recursion, so a longer chain is cut. */
const MAX_CHAIN = 20

/** Names for type expressions, shared by the builds that one view stands for. */
export type Named = Map<string, string>

/** The types of one build's services. */
export class Instances {
  readonly plan: Plan
  readonly viewing: Viewing
  #named: Named
  #types = new Map<string, { text: string; depth: number }>()
  #parameters = new Map<string, string>()
  /** The generic type of each scoped `new scope`. They may name each other, so all are named before any is written. */
  #openers = new Map<Node, string>()

  constructor(out: ViewWriter, plan: Plan, named: Named) {
    this.plan = plan
    this.#named = named
    this.viewing = {
      out,
      constants: plan.constants,
      parameters: plan.model.parameters,
      parameterType: (name) => this.parameter(name),
    }
  }

  /** Declares all that the types refer to. It must come first, since it writes to the view. */
  declare(): void {
    const { parameters } = this.plan.model
    for (const name of parameters.keys()) this.parameter(name)
    for (const node of this.plan.order.filter(opensChild))
      this.#openers.set(node, this.viewing.out.identifiers.claim(`$${node.service.name}`))
    for (const node of this.plan.order) this.#types.set(node.service.name, this.#typeOf(node))
  }

  of(name: string): string {
    return this.#types.get(name)?.text ?? 'any'
  }

  /** The same, for a service that may come later in the order: what holds a scope function may be what it calls. */
  #ahead(name: string): string {
    return (
      this.#types.get(name)?.text ??
      (isHidden(this.plan.model.services.get(name)!) ? 'any' : instanceType(name))
    )
  }

  /** For a scoped `new scope`, or what stands for one: its type when it is taken from a scope with the inputs `parent`. */
  within(node: Node, parent: string): string | undefined {
    if (this.#openers.has(node)) return `${this.#openers.get(node)}<${parent}>`
    const { body } = node.service
    const targets = body.kind === 'alias' ? [body] : body.kind === 'match' ? body.arms : []
    const types = targets.map(({ target }) =>
      target.kind === 'container' ? undefined : this.within(this.plan.nodes.get(target.name)!, parent),
    )
    return types.length && !node.async && types.every((type) => type !== undefined) ? union(types) : undefined
  }

  /** What a getter gives. */
  gotten({ service, async }: Node): string {
    return async ? `Promise<${this.of(service.name)}>` : this.of(service.name)
  }

  parameter(name: string): string {
    let type = this.#parameters.get(name)
    if (type) return type
    const { body } = this.plan.model.parameters.get(name)!
    type =
      body.kind === 'input' ? inputType(this.viewing, body, 'unknown') : widenedType(this.viewing, body.value)
    const origin =
      body.kind === 'input' && body.type
        ? { span: body.type.span, fault: `the type of :${name} is not valid` }
        : undefined
    this.#parameters.set(
      name,
      (type = /^\w+$/.test(type) && !origin ? type : this.#alias(name, type, origin)),
    )
    return type
  }

  #alias(hint: string, type: string, origin?: Parameters<ViewWriter['within']>[0]): string {
    const { out } = this.viewing
    let name = origin ? undefined : this.#named.get(type)
    if (name) return name
    this.#named.set(type, (name = out.identifiers.claim(`$${hint}`)))
    out.write(`type ${name} = `)
    out.within(origin, type)
    out.write('\n')
    return name
  }

  #target({ target }: { target: Build['target'] }): string {
    if (target.kind === 'class') return `typeof ${this.viewing.out.export(target.ref)}`
    return target.kind === 'container' ? 'Container' : this.of(target.name)
  }

  calleeType(build: Build): string {
    const { target, member, typeArguments } = build
    const owner = this.#target(build)
    if (typeArguments && target.kind === 'class')
      return owner + (member ? access(member.text) : '') + typeText(this.viewing.out, typeArguments)
    return member ? `(${owner})[${quote(member.text)}]` : owner
  }

  #typeOf(node: Node): { text: string; depth: number } {
    const { service, needs, dependencies } = node
    const { name, body } = service
    const depth = Math.max(
      0,
      ...needs.slice(0, 1000).map(({ to }) => this.#types.get(to.service.name)?.depth ?? 0),
    )
    if (body.kind === 'input') {
      const origin = body.type && { span: body.type.span, fault: `the type of @${name} is not valid` }
      return {
        text: origin ? this.#alias(name, inputType(this.viewing, body, 'unknown'), origin) : 'unknown',
        depth: 0,
      }
    }
    if (body.kind === 'alias') return { text: this.#target(body), depth }
    if (body.kind === 'match')
      return { text: this.#alias(name, union(body.arms.map((arm) => this.#target(arm)))), depth }

    if (body.scope) {
      // Its type may rest on that of its holder, which so cannot be inferred from it.
      const looksAhead = dependencies.some(({ to }) => !this.#types.has(to.service.name))
      return {
        text: body.scope.getters ? this.#opener(node) : this.#alias(name, this.#scopeFunction(node, body)),
        depth: looksAhead ? MAX_CHAIN : 0,
      }
    }
    const { form, target, typeArguments, awaited } = body
    const isPlain = form === 'new' && target.kind === 'class' && target.ref.isPlainClass && !typeArguments
    if (form === 'factory' || form === 'literal' || this.genericOf(body) || (form === 'new' && !isPlain))
      return { text: this.#inferred(service, body), depth: depth < MAX_CHAIN ? depth + 1 : 1 }
    const callee = this.calleeType(body)
    const type =
      form === 'new'
        ? `Instance<${callee}>`
        : form === 'function'
          ? `(${boundType(callee, body)})`
          : `(${callee})`
    const text = awaited ? `Awaited<${type}>` : type
    return target.kind === 'class' ? { text, depth: 0 } : { text: this.#alias(name, text), depth }
  }

  /** For a `function` service whose callee is generic. */
  genericOf(build: Build): Generic | undefined {
    return this.plan.types.source.genericOf(build)
  }

  /** The type of a `new scope`. One that is scoped is generic in `Parent$`, the inputs of the scope around. */
  #opener(node: Node): string {
    const scope = scopeOf(node.service)!
    const names = union([
      ...(opensChild(node) ? ['Parent$'] : []),
      ...scope.inputs.map(({ name }) => quote(name)),
    ])
    const gotten = (name: string): string => {
      const member = this.plan.nodes.get(name)!
      const plain = this.within(member, names) ?? this.#ahead(name)
      return member.async ? `Promise<${plain}>` : plain
    }
    const type = handleOpenerType(scope, `Handle<${names}>`, (name) => this.#ahead(name), gotten)
    if (!opensChild(node)) return this.#alias(node.service.name, type)
    this.viewing.out.write(`type ${this.within(node, 'Parent$ extends ScopedInputName')} = ${type}\n`)
    return this.within(node, inputNames(node))!
  }

  #scopeFunction(node: Node, build: Build): string {
    const { service } = node
    const { target, member, scope } = build
    const inputs = union([inputNames(node), ...scope!.inputs.map(({ name }) => quote(name))])
    const typeOf = (name: string): string => {
      const passed = this.plan.nodes.get(name)
      return (passed && this.within(passed, inputs)) ?? this.#ahead(name)
    }
    const result =
      target.kind !== 'service'
        ? 'unknown'
        : this.#types.has(target.name)
          ? this.#inferred(service, build)
          : `Result<${typeOf(target.name)}[${quote(member!.text)}]>`
    return scopeFunctionType(result, build, typeOf)
  }

  /** A declaration file may hold an expression in one place, after `extends`, and there TypeScript infers as anywhere. */
  #inferred({ name, isServers }: Service, build: Build): string {
    const { out } = this.viewing
    const { nodes } = this.plan
    const isNear = (other: string): boolean => (this.#types.get(other)?.depth ?? Infinity) < MAX_CHAIN
    const widened = (value: Value): string =>
      this.#overloadFor(build, value) ?? widenedType(this.viewing, value).replace(/^unknown$/, 'any')
    const standing: Standing = {
      service: (other) =>
        `given<${isNear(other) || other === (build.target as { name?: string }).name ? this.of(other) : 'any'}>()`,
      gotten: (other) => (isNear(other) ? this.gotten(nodes.get(other)!) : 'any'),
      parameter: widened,
      literal: isServers ? widened : undefined,
      container: build.target.kind === 'container' ? 'Container' : 'any',
    }
    const generic = this.genericOf(build)
    const expression = generic
      ? genericText(build, generic, calleeText(out, build, standing), (value) =>
          inferable(out, value, standing),
        )
      : builtText(out, build, build.args, standing)
    let holder = this.#named.get(expression)
    if (!holder) {
      this.#named.set(expression, (holder = out.identifiers.claim(`$${name}`)))
      out.write(`// @ts-ignore\ndeclare class ${holder} extends holding(${expression}) {}\n`)
    }
    return `${holder}['value']`
  }

  /** A parameter's value stays out of the declarations. Where it chooses an overload, that overload's type stands for it. */
  #overloadFor(build: Build, value: Value): string | undefined {
    const position = build.args.indexOf(value)
    const found = this.plan.constants.resolve(value)
    if (position < 0 || found?.kind !== 'literal' || build.form !== 'factory') return undefined
    const signatures = this.plan.types.source.signaturesOf(build) ?? []
    const spelt = literal(found.value)
    const index = signatures.findIndex(({ parameters }) =>
      parameters[position]?.typeText?.replaceAll("'", '"').split(' | ').includes(spelt),
    )
    if (index < 0 || signatures.length < 2 || signatures.length > 6) return undefined
    return `Overloads<${this.calleeType(build)}> extends [...unknown[], [infer P extends unknown[], unknown]${', unknown'.repeat(signatures.length - index - 1)}] ? P[${position}] : any`
  }
}
