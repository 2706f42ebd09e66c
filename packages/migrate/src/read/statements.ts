import type * as oxc from 'oxc-parser'
import type { Place } from '../places.ts'
import { Expressions } from './expressions.ts'
import { binary } from './operators.ts'
import { placeOf } from './sources.ts'
import {
  type Class,
  type Closure,
  type Instance,
  is,
  isThing,
  type Scope,
  truthOf,
  type Value,
} from './values.ts'

const MAX_ROUNDS = 1000

type Completion = 'return' | 'throw' | 'break' | 'continue' | undefined

export const innerScope = (outer: Scope): Scope => ({ file: outer.file, outer, cells: new Map() })

export const declarationIn = (node: oxc.Node): oxc.Node =>
  (node.type === 'ExportNamedDeclaration' || node.type === 'ExportDefaultDeclaration') && node.declaration
    ? node.declaration
    : node

export abstract class Statements extends Expressions {
  /** What the function that is being followed may return. */
  #results: Value[] = []
  #parameterProperties = new WeakMap<Scope, () => void>()

  /** Applies those of a class's decorators that register something. */
  protected abstract decorate(type: Class): void
  /** Runs the body of a namespace, and gives `exports` what it exports. */
  protected abstract runExporting(body: oxc.Node[], scope: Scope, exports: Instance): void

  protected run({ node, scope: outer, home }: Closure, self: Value, args: Value[]): Value {
    const scope = innerScope(outer)
    const at = placeOf(scope.file, node)
    if (node.type !== 'ArrowFunctionExpression') scope.self = { value: self, home }
    const params = node.params.filter((each) => !(each.type === 'Identifier' && each.name === 'this'))
    params.forEach((param, index) =>
      param.type === 'RestElement'
        ? this.assign(param.argument, this.list(at, args.slice(index)), scope, true)
        : this.assign(param, args[index], scope, true),
    )
    const setProperties = (): void => {
      for (const param of params) {
        const target =
          param.type === 'TSParameterProperty' &&
          ('left' in param.parameter ? param.parameter.left : param.parameter)
        if (target && target.type === 'Identifier' && is(self, 'object'))
          self.properties.set(target.name, this.evaluate(target, scope))
      }
    }
    setProperties()
    this.#parameterProperties.set(scope, setProperties)
    if (node.body!.type !== 'BlockStatement') return this.evaluate(node.body!, scope)
    const around = this.#results
    const results: Value[] = (this.#results = [])
    if (!this.block(node.body!.body, scope)) results.push(undefined)
    this.#results = around
    return results.length && results.every((each) => each === results[0]) ? results[0] : this.opaque(at)
  }

  protected afterSuper(scope: Scope): void {
    if (!scope.self) return scope.outer && this.afterSuper(scope.outer)
    const { value, home } = scope.self
    this.#parameterProperties.get(scope)?.()
    if (home && is(value, 'object')) this.setFields(home, value)
  }

  protected defineClass(node: oxc.Class, outer: Scope): Class {
    const scope = innerScope(outer)
    const base = node.superClass ? this.evaluate(node.superClass, outer) : undefined
    const type: Class = {
      kind: 'class',
      node,
      scope,
      base,
      properties: new Map(),
      ...this.traits(placeOf(outer.file, node.id ?? node)),
    }
    if (node.id) this.assign(node.id, type, scope, true)
    this.setFields(type, type)
    for (const member of node.body.body)
      if (member.type === 'StaticBlock')
        this.block(member.body, { ...innerScope(scope), self: { value: type, home: type } })
    this.decorate(type)
    return type
  }

  protected hoist(body: oxc.Node[], scope: Scope): void {
    for (const node of body.map(declarationIn))
      if (node.type === 'FunctionDeclaration' && node.id)
        this.assign(
          node.id,
          { kind: 'function', node, scope, ...this.traits(placeOf(scope.file, node.id)) },
          scope,
          true,
        )
  }

  protected block(body: oxc.Node[], scope: Scope): Completion {
    this.hoist(body, scope)
    for (const node of body) {
      const completion = this.execute(node, scope)
      if (completion) return completion
    }
    return undefined
  }

  /** Follows each way that a condition may go. If only some of them go on, all that comes after is in doubt too. */
  #either(at: Place, ways: (() => Completion)[]): Completion {
    const isLeft: boolean[] = []
    const completions = ways.map((way) =>
      this.doubting(at, () => {
        const { doubt } = this
        const completion = way()
        isLeft.push(this.doubt !== doubt || (completion !== undefined && completion !== 'throw'))
        return completion
      }),
    )
    if (completions.every((each) => each === 'return' || each === 'throw'))
      return completions.includes('return') ? 'return' : 'throw'
    if (isLeft.includes(true)) this.doubt = { at, outer: this.doubt }
    return undefined
  }

  protected execute(node: oxc.Node, scope: Scope): Completion {
    const at = placeOf(scope.file, node)
    switch (node.type) {
      case 'ExpressionStatement':
        return void this.evaluate(node.expression, scope, { isStatement: true })
      case 'VariableDeclaration':
        for (const { id, init } of node.declarations)
          this.assign(
            id,
            init ? this.evaluate(init, scope) : node.declare ? this.opaque(at) : undefined,
            scope,
            true,
          )
        return undefined
      case 'ClassDeclaration':
        return void (node.id && this.assign(node.id, this.defineClass(node, scope), scope, true))
      case 'TSEnumDeclaration':
        return this.#defineEnum(node, scope)
      case 'TSModuleDeclaration':
        return this.#defineNamespace(node, scope)
      case 'BlockStatement':
        return this.block(node.body, innerScope(scope))
      case 'LabeledStatement':
        return this.#either(at, [() => this.execute(node.body, scope), () => undefined])
      case 'ReturnStatement':
        this.#results.push(node.argument ? this.evaluate(node.argument, scope) : undefined)
        return 'return'
      case 'ThrowStatement':
        return 'throw'
      case 'BreakStatement':
        return 'break'
      case 'ContinueStatement':
        return 'continue'
      case 'IfStatement': {
        const test = truthOf(this.evaluate(node.test, scope))
        const ways = [node.consequent, node.alternate].map(
          (way) => () => (way ? this.execute(way, scope) : undefined),
        )
        return test === undefined ? this.#either(placeOf(scope.file, node.test), ways) : ways[test ? 0 : 1]!()
      }
      case 'TryStatement': {
        const { handler, finalizer } = node
        const completion = this.execute(node.block, scope)
        const inner = innerScope(scope)
        if (handler?.param) this.assign(handler.param, this.opaque(at), inner, true)
        // A handler may give a variable another value, or bind something else.
        if (handler)
          this.doubting(placeOf(scope.file, { start: handler.start, end: handler.body.start }), () =>
            this.execute(handler.body, inner),
          )
        return (
          (finalizer && this.execute(finalizer, scope)) ||
          (handler && completion === 'throw' ? undefined : completion)
        )
      }
      case 'SwitchStatement':
        return this.#switch(node, innerScope(scope))
      case 'ForOfStatement':
      case 'ForInStatement':
      case 'ForStatement':
      case 'WhileStatement':
      case 'DoWhileStatement':
        return this.#loop(node, innerScope(scope))
      default:
        return undefined
    }
  }

  #switch({ discriminant, cases }: oxc.SwitchStatement, scope: Scope): Completion {
    const at = placeOf(scope.file, discriminant)
    const value = this.evaluate(discriminant, scope)
    const tests = cases.map(
      ({ test }) =>
        test !== null && truthOf(binary('===', value, this.evaluate(test, scope), () => this.opaque(at))),
    )
    const from = (index: number) => (): Completion => {
      const completion =
        index < 0
          ? undefined
          : this.block(
              cases.slice(index).flatMap(({ consequent }) => consequent),
              scope,
            )
      return completion === 'break' ? undefined : completion
    }
    const otherwise = cases.findIndex(({ test }) => !test)
    if (!tests.includes(undefined)) return from(tests.includes(true) ? tests.indexOf(true) : otherwise)()
    return this.#either(at, [
      ...cases.flatMap(({ consequent }, index) => (consequent.length ? from(index) : [])),
      ...(otherwise < 0 ? [from(-1)] : []),
    ])
  }

  #loop(
    node:
      | oxc.ForOfStatement
      | oxc.ForInStatement
      | oxc.ForStatement
      | oxc.WhileStatement
      | oxc.DoWhileStatement,
    scope: Scope,
  ): Completion {
    const head = placeOf(scope.file, 'right' in node ? node.right : (node.test ?? node))
    const round = (item?: Value): Completion => {
      const inner = innerScope(scope)
      if ('left' in node) {
        const { left } = node
        if (left.type === 'VariableDeclaration') this.assign(left.declarations[0]!.id, item, inner, true)
        else this.assign(left, item, inner)
      }
      const completion = this.execute(node.body, inner)
      if ('update' in node && node.update) this.evaluate(node.update, scope)
      return completion === 'continue' ? undefined : completion
    }
    const perhaps = (): Completion =>
      this.#either(head, [
        () => (round(this.opaque(head)) === 'return' ? 'return' : undefined),
        () => undefined,
      ])
    let items: Value[] | undefined
    if ('right' in node) {
      const source = this.evaluate(node.right, scope)
      if (node.type === 'ForOfStatement')
        items = is(source, 'list') && !source.spoiled ? [...source.items] : undefined
      else
        items =
          is(source, 'object') && !source.isOpen && !source.spoiled && !source.type
            ? [...source.properties.keys()]
            : undefined
      if (!items) return perhaps()
    } else if ('init' in node && node.init) {
      if (node.init.type === 'VariableDeclaration') this.execute(node.init, scope)
      else this.evaluate(node.init, scope)
    }
    for (let index = 0; ; index++) {
      const goesOn = items
        ? index < items.length
        : 'test' in node && node.test && node.type !== 'DoWhileStatement'
          ? truthOf(this.evaluate(node.test, scope))
          : undefined
      if (goesOn === undefined || index > MAX_ROUNDS || this.isExhausted) return perhaps()
      const completion = goesOn ? round(items?.[index]) : 'break'
      if (completion) return completion === 'break' ? undefined : completion
    }
  }

  #defineEnum({ id, body }: oxc.TSEnumDeclaration, scope: Scope): undefined {
    const at = placeOf(scope.file, id)
    const members = this.object(at)
    const inner = innerScope(scope)
    let previous: Value = -1
    for (const { id: key, initializer } of body.members) {
      const name = this.keyOf(key, false, scope)!
      previous = initializer
        ? this.evaluate(initializer, inner)
        : typeof previous === 'number'
          ? previous + 1
          : this.opaque(at)
      members.properties.set(name, previous)
      inner.cells.set(name, { value: previous, doubt: this.doubt, time: this.time })
    }
    this.assign(id, members, scope, true)
    return undefined
  }

  #defineNamespace(node: oxc.TSModuleDeclaration | oxc.TSGlobalDeclaration, scope: Scope): undefined {
    const { id, body } = node
    if (node.declare || id.type !== 'Identifier' || !body) return undefined
    const merged = scope.cells.has(id.name) ? this.evaluate(id, scope) : undefined
    const exports = is(merged, 'object') ? merged : this.object(placeOf(scope.file, id))
    if (!isThing(merged)) this.assign(id, exports, scope, true)
    this.runExporting(body.body, innerScope(scope), exports)
    if (is(merged, 'class'))
      for (const [name, value] of exports.properties)
        merged.properties.set(name, typeof value === 'function' ? value() : value)
    return undefined
  }
}
