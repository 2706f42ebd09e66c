import { isTransparent, unwrap } from '@ctn/project'
import type * as oxc from 'oxc-parser'
import type { Place } from '../places.ts'
import { keyText, Machine, type Manner } from './machine.ts'
import { binary, unary } from './operators.ts'
import { placeOf } from './sources.ts'
import {
  addedDoubt,
  type Cell,
  type Instance,
  is,
  isThing,
  isUnknown,
  type Scope,
  truthOf,
  type Value,
} from './values.ts'

function cellIn(scope: Scope | undefined, name: string): Cell | undefined {
  return scope && (scope.cells.get(name) ?? cellIn(scope.outer, name))
}

const selfIn = (scope: Scope | undefined): Scope['self'] => scope && (scope.self ?? selfIn(scope.outer))

const isOwn = (node: oxc.Node): boolean => /^(?:ThisExpression|Super)$/.test(unwrap(node).type)

const isOptional = (node: oxc.Node): boolean =>
  node.type === 'MemberExpression'
    ? node.optional || isOptional(node.object)
    : node.type === 'CallExpression' && (node.optional || isOptional(node.callee))

export abstract class Expressions extends Machine {
  protected abstract global(name: string, at: Place): Value
  protected abstract defineClass(node: oxc.Class, scope: Scope): Value
  protected abstract importOf(specifier: string, from: string, at: Place): Value
  /** What `super(…)` has to do besides. */
  protected abstract afterSuper(scope: Scope): void

  evaluate(node: oxc.Node, scope: Scope, manner?: Omit<Manner, 'at'>): Value {
    this.steps++
    const at = placeOf(scope.file, node)
    const of = (child: oxc.Node): Value => this.evaluate(child, scope)
    if (isTransparent(node)) return this.evaluate(node.expression, scope, manner)
    switch (node.type) {
      case 'Literal':
        return 'regex' in node || 'bigint' in node ? this.opaque(at) : node.value
      case 'TemplateLiteral': {
        const parts = node.expressions.map(of)
        if (parts.some(isThing)) return this.opaque(at)
        return node.quasis
          .map(({ value }, index) => (index ? String(parts[index - 1]) : '') + value.cooked)
          .join('')
      }
      case 'Identifier': {
        const cell = cellIn(scope, node.name)
        if (!cell) return this.global(node.name, at)
        return typeof cell.value === 'function' ? cell.value() : cell.value
      }
      case 'ThisExpression':
        return selfIn(scope)?.value
      case 'MetaProperty':
        return this.native(at, 'import.meta', {
          member: (name) => (name === 'env' ? this.member(this.global('process', at), name, at) : undefined),
        })
      case 'ArrayExpression': {
        const { values, isOpen } = this.#spread(node.elements, scope)
        return Object.assign(this.list(at, values), isOpen && { spoiled: at })
      }
      case 'ObjectExpression':
        return this.#object(node, scope)
      case 'ArrowFunctionExpression':
      case 'FunctionExpression':
        return { kind: 'function', node, scope, ...this.traits(at) }
      case 'ClassExpression':
        return this.defineClass(node, scope)
      case 'MemberExpression':
        return this.#read(node, scope).value
      case 'CallExpression':
        return this.#call(node, scope, { ...manner, at })
      case 'NewExpression': {
        const type = of(node.callee)
        const { values, isOpen } = this.#spread(node.arguments, scope)
        const made = isOpen ? this.opaque(at) : this.construct(type, values, at)
        if (manner?.isStatement && is(made, 'object')) made.construct?.()
        return made
      }
      case 'ImportExpression': {
        const specifier = of(node.source)
        return typeof specifier === 'string' ? this.importOf(specifier, scope.file, at) : this.opaque(at)
      }
      case 'AwaitExpression': {
        const { time } = this
        const value = this.evaluate(node.argument, scope, { ...manner, isAwaited: true })
        if (isThing(value) && value.born.time > time) value.isAwaited = true
        return value
      }
      case 'SequenceExpression':
        return node.expressions
          .map((each, index, all) =>
            this.evaluate(each, scope, index < all.length - 1 ? { isStatement: true } : manner),
          )
          .at(-1)
      case 'UnaryExpression':
        if (node.operator === 'void') return void this.evaluate(node.argument, scope, { isStatement: true })
        if (node.operator !== 'delete') return unary(node.operator, of(node.argument), () => this.opaque(at))
        this.assign(node.argument, this.opaque(at), scope)
        return this.opaque(at)
      case 'BinaryExpression':
        return binary(node.operator, of(node.left), of(node.right), () => this.opaque(at))
      case 'LogicalExpression':
        return this.#logical(
          node.operator,
          of(node.left),
          () => this.evaluate(node.right, scope, manner),
          placeOf(scope.file, node.left),
          at,
        )
      case 'ConditionalExpression': {
        const test = truthOf(of(node.test))
        if (test !== undefined) return this.evaluate(test ? node.consequent : node.alternate, scope, manner)
        const [one, other] = [node.consequent, node.alternate].map((each) =>
          this.doubting(placeOf(scope.file, node.test), () => this.evaluate(each, scope, manner)),
        )
        return one === other ? one : this.opaque(at)
      }
      case 'AssignmentExpression': {
        const operator = node.operator.slice(0, -1)
        const value = !operator
          ? of(node.right)
          : /^(?:\|\||&&|\?\?)$/.test(operator)
            ? this.#logical(operator, of(node.left), () => of(node.right), at, at)
            : binary(operator, of(node.left), of(node.right), () => this.opaque(at))
        this.assign(node.left, value, scope)
        return value
      }
      case 'UpdateExpression': {
        const before = of(node.argument)
        const after =
          typeof before === 'number' ? before + (node.operator === '++' ? 1 : -1) : this.opaque(at)
        this.assign(node.argument, after, scope)
        return node.prefix || typeof before !== 'number' ? after : before
      }
      default:
        return this.opaque(at)
    }
  }

  #logical(operator: string, left: Value, right: () => Value, test: Place, at: Place): Value {
    if (!isUnknown(left)) {
      const isDone =
        operator === '??' ? left !== null && left !== undefined : Boolean(left) === (operator === '||')
      return isDone ? left : right()
    }
    const other = this.doubting(test, right)
    // Text that is no number would give the default with ||, and is an error in a container.
    const isDefault =
      is(left, 'variable') && left.fallback === undefined && operator !== '&&' && !isThing(other)
    if (isDefault && !(left.isNumber && operator === '??'))
      return { ...left, fallback: other, ...this.traits(at) }
    return this.opaque(at)
  }

  #spread(nodes: (oxc.Node | null)[], scope: Scope): { values: Value[]; isOpen: boolean } {
    let isOpen = false
    const values = nodes.flatMap((node): Value[] => {
      if (node?.type !== 'SpreadElement') return [node ? this.evaluate(node, scope) : undefined]
      const list = this.evaluate(node.argument, scope)
      if (is(list, 'list') && !list.spoiled) return list.items
      isOpen = true
      return [this.opaque(placeOf(scope.file, node))]
    })
    return { values, isOpen }
  }

  /** `undefined` for a key that is not known. */
  protected keyOf(key: oxc.Node, computed: boolean, scope: Scope): string | undefined {
    const value = keyText(key, computed) ?? this.evaluate(key, scope)
    return isThing(value) ? undefined : String(value)
  }

  #object(node: oxc.ObjectExpression, scope: Scope): Instance {
    const at = placeOf(scope.file, node)
    const object = this.object(at)
    const forget = (): void => {
      object.isOpen = true
      for (const key of object.properties.keys()) object.properties.set(key, this.opaque(at))
    }
    for (const property of node.properties) {
      if (property.type === 'SpreadElement') {
        const other = this.evaluate(property.argument, scope)
        if (is(other, 'object')) other.construct?.()
        if (isThing(other) && (!is(other, 'object') || other.isOpen || other.spoiled)) forget()
        if (is(other, 'object') && !other.spoiled)
          for (const entry of other.properties) object.properties.set(...entry)
        continue
      }
      const key = this.keyOf(property.key, property.computed, scope)
      const value = property.kind === 'init' ? this.evaluate(property.value, scope) : this.opaque(at)
      if (isThing(value)) value.label ??= key
      if (key === undefined) forget()
      else object.properties.set(key, value)
    }
    return object
  }

  #read(node: oxc.MemberExpression, scope: Scope): { holder: Value; name: string | undefined; value: Value } {
    const at = placeOf(scope.file, node)
    const self = node.object.type === 'Super' ? selfIn(scope) : undefined
    const holder = self ? self.value : this.evaluate(node.object, scope)
    const name = this.keyOf(node.property, node.computed, scope)
    if ((holder === undefined || holder === null) && isOptional(node))
      return { holder, name, value: undefined }
    if (name === undefined) return { holder, name, value: this.opaque(at) }
    const value = self
      ? (this.methodOf(self.home?.base, name, holder, at) ?? this.opaque(at))
      : this.member(holder, name, at, isOwn(node.object))
    return { holder, name, value }
  }

  #call(node: oxc.CallExpression, scope: Scope, manner: Manner): Value {
    const { at } = manner
    const target = unwrap(node.callee)
    const self = selfIn(scope)
    if (target.type === 'Super') {
      if (is(self?.value, 'object'))
        this.initialize(self.home?.base, self.value, this.#spread(node.arguments, scope).values, at)
      return void this.afterSuper(scope)
    }
    const {
      holder,
      name,
      value: callee,
    } = target.type === 'MemberExpression'
      ? this.#read(target, scope)
      : { holder: undefined, name: undefined, value: this.evaluate(target, scope) }
    if ((callee === undefined || callee === null) && isOptional(node)) return undefined
    const { values: args, isOpen } = this.#spread(node.arguments, scope)
    // A promise stands for its result.
    if (/^(?:then|catch|finally)$/.test(name ?? '') && !is(callee, 'function')) {
      if (name !== 'then') return holder
      if (isThing(holder)) holder.isAwaited = true
      return this.call(args[0], [holder], { at })
    }
    if (isOpen && is(callee, 'function')) args.push(...callee.node.params.map(() => this.opaque(at)))
    const result = this.call(
      callee,
      args,
      { ...manner, isOwn: target.type === 'MemberExpression' && isOwn(target.object) },
      holder,
      name,
    )
    if (isOpen && isThing(result) && result.kind !== 'native') return this.opaque(at)
    // What is called only for its effect may change a list or an object that it is given.
    if (isUnknown(callee))
      for (const [index, arg] of [holder, ...(manner.isStatement ? args : [])].entries()) {
        const isWritten = /^(?:Object|Array)Expression$/.test(node.arguments[index - 1]?.type ?? '')
        const isPlain = is(arg, 'list') || (index > 0 && is(arg, 'object') && !arg.type && !arg.isModule)
        if (
          isPlain &&
          !isWritten &&
          (index > 0 || manner.isStatement || /^(?:pop|shift|splice|sort|reverse|fill)$/.test(name ?? ''))
        )
          arg.spoiled = at
      }
    return result
  }

  /** Binds the names of a pattern: anew with `declares`, or else as an assignment. */
  assign(written: oxc.Node, value: Value, scope: Scope, declares = false): void {
    const node = unwrap(written)
    const at = placeOf(scope.file, node)
    const into = (child: oxc.Node, part: Value): void => this.assign(child, part, scope, declares)
    switch (node.type) {
      case 'Identifier': {
        if (isThing(value)) value.label ??= node.name
        const cell = declares ? undefined : cellIn(scope, node.name)
        if (!cell) return void scope.cells.set(node.name, { value, doubt: this.doubt, time: ++this.time })
        cell.value = addedDoubt(this.doubt, cell.doubt)
          ? Object.assign(this.opaque(at), { label: node.name })
          : value
        return void this.effects.push({ ...this.now(at), values: [], since: cell.time })
      }
      case 'MemberExpression':
        return this.setMember(
          this.evaluate(node.object, scope),
          this.keyOf(node.property, node.computed, scope),
          value,
          at,
          isOwn(node.object),
        )
      case 'AssignmentPattern':
        return into(
          node.left,
          value === undefined || is(value, 'variable')
            ? this.#logical('??', value, () => this.evaluate(node.right, scope), at, at)
            : value,
        )
      case 'TSParameterProperty':
        return into(node.parameter, value)
      case 'ArrayPattern':
        return node.elements.forEach((element, index) => {
          if (element?.type !== 'RestElement')
            return (
              element &&
              into(element, is(value, 'list') ? this.member(value, String(index), at, true) : this.opaque(at))
            )
          return into(
            element.argument,
            is(value, 'list') && !value.spoiled ? this.list(at, value.items.slice(index)) : this.opaque(at),
          )
        })
      case 'ObjectPattern':
        for (const property of node.properties) {
          const key =
            property.type === 'Property' ? this.keyOf(property.key, property.computed, scope) : undefined
          into(
            property.type === 'Property' ? property.value : property.argument,
            key === undefined ? this.opaque(at) : this.member(value, key, at),
          )
        }
    }
  }
}
