import type { Node } from '../../analyze/graph.ts'
import type { Plan } from '../../analyze/index.ts'
import { convertsDefault } from '../../bind/variables.ts'
import {
  type Build,
  type Call,
  type Match,
  namedBy,
  type Parameter,
  scopeOf,
  type SetUpLine,
  type Value,
} from '../../model/model.ts'
import { childrenOf } from '../../model/values.ts'
import { isIdentifier } from '../../names.ts'
import { type Name, nameAt } from '../../parse/ast.ts'
import type { Span } from '../../source/source.ts'
import { notation } from '../../view/notation.ts'
import { literal, propertyKey, quote } from '../../view/text.ts'
import { boundType, inputType, typeText, type Viewing, widenedType } from '../../view/value-types.ts'
import type { Origin, ViewWriter } from '../../view/writer.ts'
import { WIRING_TYPES } from './api.ts'
import { inputNames } from './handles.ts'
import type { Instances } from './instances.ts'

/** A parameter with more values than this is checked by its widened type, not written out at each use. */
const MAX_INLINED = 5000
const MAX_QUOTED = 80

/** Where a value goes. */
interface Target {
  node?: Node | undefined
  /** As in "argument 1 of @mailer". */
  place: string
  callee?: string
  /** Inside a parameter or a collection: faults point at its mention, and extra keys are no typo. */
  shared?: boolean
  isFrozen?: boolean
}

/** Whether the wiring refers to the container's declared types, or these hold types that the user wrote. */
export function needsDeclarations({ order, model, types }: Plan): boolean {
  const isPlain = ({ body }: Parameter): boolean =>
    body.kind === 'value' && body.value.kind === 'literal' && String(body.value.value).length < MAX_INLINED
  return (
    ![...model.parameters.values()].every(isPlain) ||
    order.some(
      ({ container, needs, dependencies, service: { body } }) =>
        container ||
        needs.length < dependencies.length ||
        body.kind === 'input' ||
        (body.kind === 'build' &&
          body.form === 'function' &&
          (body.target.kind !== 'class' || types.source.genericOf(body))),
    )
  )
}

/** Writes the container out as hand wiring, which is never run. Its type errors are the container's. */
export class Wiring {
  #out: ViewWriter
  #plan: Plan
  #instances: Instances
  #viewing: Viewing
  #locals = new Map<string, string>()

  constructor(instances: Instances) {
    this.#out = instances.viewing.out
    this.#plan = instances.plan
    this.#instances = instances
    this.#viewing = instances.viewing
  }

  write(): void {
    const out = this.#out
    out.write(`${WIRING_TYPES}\nfunction wiring() {\n`)
    for (const { name, body } of this.#plan.model.parameters.values()) {
      if (body.kind !== 'input' || !body.fallback || !body.type || convertsDefault(body)) continue
      out.write(`  given<(value: ${inputType(this.#viewing, body, 'any')}) => void>()(`)
      this.#value(body.fallback, { place: `the type of :${name}` })
      out.write(');\n')
    }
    for (const node of this.#plan.order) {
      const { name, span, body, steps, disposers } = node.service
      const local = out.identifiers.claim(name)
      this.#locals.set(name, local)
      out.write('  const ')
      out.within({ span, fault: `@${name} is not valid`, role: 'name' }, local)
      out.write(' = ')
      if (body.kind === 'input') out.write(`given<${inputType(this.#viewing, body, 'any')}>()`)
      else if (body.kind === 'match') this.#match(node, body)
      else if (body.kind === 'alias') this.#value(body.target, { node, place: `@${name}` })
      else if (body.scope) out.write(`given<${this.#instances.of(name)}>()`)
      else if (body.form === 'literal') this.#literal(node, body.args[0]!)
      else this.#build(node, body)
      out.write(`; void ${local};\n`)
      for (const step of [...steps, ...disposers]) this.#step(node, step)
    }
    // A scope function's body may name what holds it, so these come last.
    for (const node of this.#plan.order) {
      const { body } = node.service
      if (body.kind !== 'build' || !body.scope) continue
      out.write('  void [')
      for (const input of [...namedBy(body.scope), ...(body.scope.callback ? body.args : [])]) {
        this.#value(input, { node, place: `@${node.service.name}` })
        out.write(', ')
      }
      if (body.member) this.#build(node, { ...body, form: 'factory' })
      out.write('];\n')
    }
    out.write('}\nvoid wiring\n')
  }

  #literal(node: Node, value: Value): void {
    if (value.kind === 'list' && !value.items.length) this.#out.write('given<any[]>()')
    else this.#value(value, { node, place: `@${node.service.name}` })
  }

  #match(node: Node, { arms }: Match): void {
    // An array, as a conditional would drop an arm whose type is a subtype of another's.
    this.#out.write('([')
    for (const { target } of arms) {
      this.#value(target, { node, place: `@${node.service.name}` })
      this.#out.write(', ')
    }
    this.#out.write('] as const)[given<0>() as number]!')
  }

  #build(node: Node, build: Build): void {
    const out = this.#out
    const { form, target, member, typeArguments, constructs, args, span } = build
    const name = `@${node.service.wrappedBy ?? node.service.name}`
    const owner = describe(target)
    const callee = member ? `${owner}::${member.text}` : owner
    const fault = `${name} cannot be built from ${callee}`
    const call = { span, fault, callee: `${callee} for ${name}` }

    const generic = this.#instances.genericOf(build)
    if (form === 'function') out.write('(')
    if (build.awaited) out.write('awaited(')
    out.within(call, () => {
      // `bindable` would forget the type parameters, so a generic is called, with what it lacks made up.
      const isBound = form === 'function' && !generic?.parameters
      out.write(
        isBound ? `bindable(${constructs ? 'constructs(' : ''}` : form === 'new' || constructs ? 'new ' : '',
      )
      if (target.kind === 'class')
        out.within({ span: target.span, fault, callee: call.callee, role: 'name' }, out.export(target.ref))
      else this.#value(target, { node, place: name })
      if (member) this.#member(member, { ...call, fault: `${owner} has no usable member ${member.text}` })
      if (typeArguments) out.within({ span: typeArguments.span, fault }, typeText(out, typeArguments))
      if (isBound) out.write(constructs ? '))' : ')')
      const lacking = (generic?.parameters ?? [])
        .slice(args.length)
        .filter(({ optional, rest }) => !optional && !rest)
      const made = lacking.map(({ name: key }): Value => ({
        kind: 'skipped',
        name: key,
        optional: false,
        span,
      }))
      if (form !== 'value')
        this.#arguments([...args, ...made], { node, place: name, callee: call.callee }, form === 'function')
    })
    // Type arguments that the constructor's arguments leave open become `any`, which fits every user.
    if (form === 'new' && target.kind === 'class' && !typeArguments)
      out.write(` satisfies typeof ${out.export(target.ref)}.prototype`)
    if (build.awaited) out.write(')')
    if (form === 'function')
      out.write(
        `, given<${generic ? this.#instances.of(node.service.name) : boundType(this.#instances.calleeType(build), build)}>())`,
      )
  }

  #step(node: Node, step: SetUpLine | Call): void {
    const out = this.#out
    const owner = `@${node.service.wrappedBy ?? node.service.name}`
    const isCall = step.kind === 'call'
    const { text } = isCall ? step.method : step.name
    const place = isCall ? `${text}() on ${owner}` : `the property ${text} of ${owner}`
    const origin = {
      span: step.span,
      fault: isCall ? `cannot call ${place}` : `cannot set ${place}`,
      callee: place,
    }
    out.write('  ')
    out.within(origin, () => {
      const { source } = this.#plan.types
      const isReadonly = !isCall && source.isReadonly(node.service, text)
      out.write(`${isReadonly ? 'setting(' : ''}${this.#locals.get(node.service.name)}`)
      // In brackets TypeScript lets a protected or private member be used, and still checks its type.
      const mayBeHidden = isCall
        ? source.mayBeProtected(node.service, text)
        : source.mayBeHidden(node.service, text)
      this.#member(isCall ? step.method : step.name, origin, mayBeHidden)
      if (isCall) return this.#arguments(step.args, { node, place, callee: place }, false)
      out.write(isReadonly ? ')(' : ' = ')
      this.#value(step.value, { node, place })
      if (isReadonly) out.write(')')
    })
    out.write(';\n')
  }

  #member(span: Name, origin: Origin, inBrackets = false): void {
    const { text } = span
    const isPlain = isIdentifier(text) && !inBrackets
    this.#out.write(isPlain ? '.' : '[')
    this.#out.within(
      { span, fault: origin.fault, callee: origin.callee, role: 'member' },
      isPlain ? text : quote(text),
    )
    if (!isPlain) this.#out.write(']')
  }

  #arguments(args: Value[], call: Target, isPartial: boolean): void {
    const out = this.#out
    let count = 0
    const write = (arg: Value): void => {
      if (count++) out.write(', ')
      const place = `argument ${count} of ${call.place}`
      if (arg.kind === 'skipped' && isPartial) out.write('given<never>()')
      else this.#value(arg, { node: call.node, callee: call.callee, place })
    }
    out.write('(')
    for (const arg of args) {
      const source = arg.kind === 'spread' ? this.#plan.constants.resolve(arg.value) : undefined
      const contents = source && this.#plan.constants.contents(source)
      // Laid out, a spread list is checked element by element, as a tuple would be.
      if (!contents || arg.kind !== 'spread' || arg.value.kind !== 'parameter') write(arg)
      else for (const key of contents.keys()) write({ ...arg.value, path: [...arg.value.path, key] })
    }
    out.write(')')
  }

  #value(value: Value, target: Target): void {
    if (target.isFrozen) return this.#expression(value, target)
    const span: Span = ('blame' in value && value.blame) || value.span
    const role = value.kind === 'service' || value.kind === 'class' ? 'name' : undefined
    const origin: Origin = {
      span,
      fault: `${describe(value)} does not fit ${target.place}`,
      callee: target.callee,
      hint: value.kind === 'service' ? this.#decoratorHint(value.name) : undefined,
      role,
    }
    this.#out.within(origin, () => this.#expression(value, target))
  }

  #decoratorHint(name: string): string | undefined {
    const wrapped = this.#plan.model.services.get(`${name}#1`)?.body
    const { body } = this.#plan.model.services.get(name)!
    if (wrapped?.kind !== 'build' || body.kind !== 'build') return undefined
    const [inner, outer] = [describe(wrapped.target), describe(body.target)]
    return `@${name} is decorated, so it is a ${outer}. Declare an interface that ${inner} and ${outer} both implement, and give the parameter that type; or let ${outer} extend ${inner}`
  }

  #expression(value: Value, target: Target): void {
    const out = this.#out
    const { constants, nodes } = this.#plan
    switch (value.kind) {
      case 'literal':
        return out.write(literal(value.value))
      case 'template': {
        const text = constants.text(value)
        return out.write(text === undefined || text.length > MAX_INLINED ? 'given<string>()' : quote(text))
      }
      case 'list':
      case 'map':
        return this.#collection(value, value.generated ? { ...target, shared: true } : target)
      case 'spread':
        out.write('...')
        return this.#expression(value.value, target)
      case 'parameter': {
        // Written out in place, a value is typed by what it is passed to: as a literal, a tuple or an empty list.
        const found = constants.resolve(value)
        if (found && this.#count(found, MAX_INLINED) >= 0)
          return this.#expression(found, { ...target, shared: true, isFrozen: true })
        const type = widenedType(this.#viewing, value)
        return out.write(`given<unknown extends ${type} ? any : ${type}>()`)
      }
      case 'service': {
        // Whoever takes a scoped `new scope` lends it the inputs that it is known to have.
        const opener = target.node && this.#instances.within(nodes.get(value.name)!, inputNames(target.node))
        return out.write(
          opener && !scopeOf(target.node!.service) ? `given<${opener}>()` : this.#locals.get(value.name)!,
        )
      }
      case 'provider':
        return out.write(
          `${value.gives === 'promise' ? 'async ' : ''}() => given<${this.#instances.gotten(nodes.get(value.name)!)}>()`,
        )
      case 'promise':
        return out.write(`(async () => ${this.#locals.get(value.name)})()`)
      case 'container':
        return out.write(
          `given<${target.node?.service.lifetime === 'singleton' && !scopeOf(target.node.service) ? 'Container' : 'Scope'}>()`,
        )
      case 'consumer':
        return out.write('given<string>()')
      case 'class':
        return out.write(out.export(value.ref))
      case 'skipped':
        return out.write('undefined')
    }
  }

  #collection(value: Extract<Value, { kind: 'list' | 'map' }>, target: Target): void {
    const out = this.#out
    if (value.kind === 'list') {
      out.write('[')
      for (const item of value.items) {
        this.#value(item, target)
        out.write(', ')
      }
      return out.write(']')
    }
    // Spreading an object literal keeps its contextual type, but turns off the check for extra keys.
    out.write(target.shared ? '{ ...{ ' : '{ ')
    const contents = value.entries.some(({ key }) => !key) ? this.#plan.constants.contents(value) : undefined
    if (contents) out.write('...{ ')
    const entries = contents
      ? [...contents].map(([text, item]) => ({ key: nameAt(text, value.span), value: item }))
      : value.entries
    for (const { key, value: item } of entries) {
      if (key) {
        const origin = { span: key, fault: `the key ${key.text} does not fit ${target.place}` }
        if (target.isFrozen) out.write(propertyKey(key.text))
        else out.within(origin, propertyKey(key.text))
        out.write(': ')
      }
      this.#value(item, contents ? { ...target, shared: true, isFrozen: true } : target)
      out.write(', ')
    }
    out.write(`${contents ? '} ' : ''}${target.shared ? '} }' : '}'}`)
  }

  /** What is left of `budget` after counting the values in `value`; negative when it runs out. */
  #count(value: Value, budget: number): number {
    const found = this.#plan.constants.resolve(value)
    budget -= found?.kind === 'literal' ? 1 + (String(found.value).length >> 6) : 1
    for (const child of found && found.kind !== 'template' ? childrenOf(found) : []) {
      if (budget < 0) break
      budget = this.#count(child, budget)
    }
    return budget
  }
}

/** How a message names a value. */
function describe(value: Value): string {
  if (value.kind === 'class') return value.ref.label
  if (value.kind === 'spread') return describe(value.value)
  if (value.kind === 'list' || value.kind === 'template') return `this ${value.kind}`
  if (value.kind !== 'map') return notation(value).slice(0, MAX_QUOTED)
  const name = value.generated && value.entries[0]?.value
  return name && name.kind === 'literal' ? `the entry of @${name.value}` : 'this map'
}
