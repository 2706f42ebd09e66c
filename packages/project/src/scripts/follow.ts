import type { Plan } from '@ctn/core'
import type {
  CallExpression,
  ImportDeclarationSpecifier,
  MemberExpression,
  Node,
  ObjectPattern,
  VariableDeclaration,
} from 'oxc-parser'
import { Context } from './context.ts'
import type { GetterHandle, Handle } from './handles.ts'
import { importedBy, type Sources } from './passing.ts'
import type { Scopes } from './scopes.ts'
import { exportName, staticKey, unwrap } from './syntax.ts'

/** An expression whose value is something of a container's. */
export interface Subject {
  node: Node
  handle: Handle
}

/** What a script does with such an expression. One that gives another has the `result` or the `uses` of that. */
export type Use = Subject &
  (
    | { kind: 'getter'; handle: GetterHandle }
    /** `ns.name`. With no `result`, that export is nothing of a container's. */
    | { kind: 'export-read'; member: MemberExpression; result: Use | undefined }
    | { kind: 'start' }
    /** A call of `createContainer`. */
    | { kind: 'entry'; call: CallExpression; result: Use }
    /** It is given to `start`, which resolves to it. */
    | { kind: 'started'; result: Use }
    /** It is the argument of a named getter. */
    | { kind: 'asked'; value: Node }
    /** `container.name`, which may be called. `createScope()` has a `result`. */
    | { kind: 'member'; member: MemberExpression; name: string; call?: CallExpression; result?: Use }
    | { kind: 'computed'; member: MemberExpression }
    /** `value` is the expression with all that is around it. `uses` are of what the pattern takes from a module. */
    | { kind: 'pattern'; value: Node; pattern: ObjectPattern; isDeclaration: boolean; uses: Use[] }
    | { kind: 'variable'; value: Node; id: Node; keyword: VariableDeclaration['kind']; uses: Use[] }
    | { kind: 'exported'; name: string }
    /** Its value is not looked at. */
    | { kind: 'idle' }
    | { kind: 'escape'; reason: string }
  )

export const ESCAPES = 'it is passed on or stored, so its uses cannot be followed'

const madeBy = (plan: Plan): Handle => ({ kind: 'made', plan })

/** Follows an expression outwards, through variables and scopes, until it is used or is seen to escape. */
export class Follower extends Context {
  /** The variables that are being followed, since `var` can make one hold itself. */
  #open = new Set<Node>()
  #sources: Sources

  constructor(scopes: Scopes, sources: Sources) {
    super(scopes)
    this.#sources = sources
  }

  follow(node: Node, handle: Handle): Use {
    const subject = { node, handle }
    const escape = (reason = ESCAPES): Use => ({ ...subject, kind: 'escape', reason })
    if (this.isWritten(node)) return escape('it is assigned to')
    if (handle.kind === 'getter') return { node, handle, kind: 'getter' }
    if (handle.kind === 'start') return { ...subject, kind: 'start' }

    const value = this.outermost(node, true)
    const parent = this.parentOf(value)
    switch (parent.type) {
      case 'MemberExpression':
        return parent.object === value ? this.#member(subject, parent) : escape()
      case 'JSXMemberExpression':
        return escape('it is part of a JSX tag; read the service into a variable first')
      case 'CallExpression':
        if (parent.callee === value && handle.kind === 'createContainer')
          return { ...subject, kind: 'entry', call: parent, result: this.follow(parent, madeBy(handle.plan)) }
        if (parent.arguments[0] === value && this.#calls(parent, 'start', handle))
          return { ...subject, kind: 'started', result: this.promised(parent, madeBy(handle.plan)) }
        if (parent.arguments[0] === value && this.#calls(parent, 'getter', handle))
          return { ...subject, kind: 'asked', value }
        // Svelte reads an import to subscribe to it, which does nothing for a container.
        return this.isOnlyArgumentOf(value, 'svelte/internal/client', 'deep_read_state')
          ? { ...subject, kind: 'idle' }
          : escape()
      case 'ExpressionStatement':
        return { ...subject, kind: 'idle' }
      case 'ExportSpecifier':
        return { ...subject, kind: 'exported', name: exportName(parent.exported) }
      case 'ExportDefaultDeclaration':
        return { ...subject, kind: 'exported', name: 'default' }
      case 'AssignmentExpression': {
        const isStatement = this.parentOf(this.outermost(parent)).type === 'ExpressionStatement'
        return parent.operator === '=' && parent.left.type === 'ObjectPattern' && isStatement
          ? this.#pattern(subject, value, parent.left as ObjectPattern, false)
          : escape()
      }
      case 'VariableDeclarator': {
        const { id } = parent
        if (id.type === 'ObjectPattern') return this.#pattern(subject, value, id as ObjectPattern, true)
        if (id.type !== 'Identifier' || this.#open.has(id)) return escape()
        const { kind: keyword } = this.parentOf(parent) as VariableDeclaration
        return { ...subject, kind: 'variable', value, id, keyword, uses: this.usesOf(id, handle) }
      }
      default:
        return escape()
    }
  }

  /** The uses of what a name or a pattern is given. */
  usesOf(target: Node, given: Handle): Use[] {
    const handle = given.kind === 'container' ? madeBy(given.plan) : given
    if (target.type === 'ObjectPattern')
      return [this.#pattern({ node: target, handle }, target, target as ObjectPattern, true)]
    if (target.type !== 'Identifier') return []
    this.#open.add(target)
    const uses = this.scopes.referencesTo(target).map((reference) => this.follow(reference, handle))
    this.#open.delete(target)
    const declarator = this.parentOf(target)
    const isExported =
      declarator.type === 'VariableDeclarator' &&
      this.parentOf(this.parentOf(declarator)).type === 'ExportNamedDeclaration'
    return isExported ? [{ node: target, handle, kind: 'exported', name: target.name }, ...uses] : uses
  }

  /** The use of what a promise resolves to. */
  promised(node: Node, handle: Handle): Use {
    const parent = this.parentOf(this.outermost(node))
    if (parent.type === 'AwaitExpression') return this.follow(parent, handle)
    return this.#isDropped(node)
      ? { node, handle, kind: 'idle' }
      : { node, handle, kind: 'escape', reason: ESCAPES }
  }

  /** Whether nothing looks at what a promise resolves to. */
  #isDropped(promise: Node): boolean {
    const parent = this.parentOf(this.outermost(promise))
    if (
      parent.type === 'ExpressionStatement' ||
      (parent.type === 'UnaryExpression' && parent.operator === 'void')
    )
      return true
    if (parent.type === 'AwaitExpression') return this.#isDropped(parent)
    const call = parent.type === 'MemberExpression' && this.parentOf(parent)
    if (!call || call.type !== 'CallExpression' || call.callee !== parent) return false
    const method = staticKey(parent.property, parent.computed)
    const [first] = call.arguments
    if (method === 'then') return first?.type === 'ArrowFunctionExpression' && !first.params.length
    return (method === 'catch' || method === 'finally') && this.#isDropped(call)
  }

  #calls({ callee }: CallExpression, what: 'start' | 'getter', { kind, plan }: Handle): boolean {
    const called = kind === 'container' || kind === 'made' ? this.#imported(callee) : undefined
    return called?.kind === what && called.plan === plan
  }

  /** What an import, or a member of an imported module, is. */
  #imported(expression: Node): Handle | undefined {
    const node = unwrap(expression)
    if (node.type === 'MemberExpression') {
      const module = this.#imported(node.object)
      return module?.kind === 'module'
        ? module.exports.get(staticKey(node.property, node.computed) ?? '')
        : undefined
    }
    const declaration = this.scopes.declarationOf(node)
    const specifier = declaration && this.parentOf(declaration)
    const statement = specifier && this.parentOf(specifier)
    return statement?.type === 'ImportDeclaration'
      ? importedBy(specifier as ImportDeclarationSpecifier, this.#sources.get(statement.source.value))
      : undefined
  }

  #member(subject: Subject, member: MemberExpression): Use {
    const { handle } = subject
    const name = staticKey(member.property, member.computed)
    if (name === undefined) return { ...subject, kind: 'computed', member }
    if (handle.kind === 'module') {
      const inner = handle.exports.get(name)
      return { ...subject, kind: 'export-read', member, result: inner && this.follow(member, inner) }
    }
    if (handle.kind !== 'container' && handle.kind !== 'made')
      return { ...subject, kind: 'escape', reason: ESCAPES }
    const call = this.parentOf(member)
    if (call.type !== 'CallExpression' || call.callee !== member)
      return { ...subject, kind: 'member', member, name }
    const use = { ...subject, kind: 'member', member, name, call } as const
    return name === 'createScope' ? { ...use, result: this.follow(call, madeBy(handle.plan)) } : use
  }

  #pattern(subject: Subject, value: Node, pattern: ObjectPattern, isDeclaration: boolean): Use {
    const { handle } = subject
    const uses = pattern.properties.flatMap((property) => {
      if (handle.kind !== 'module' || property.type !== 'Property') return []
      const inner = handle.exports.get(staticKey(property.key, property.computed) ?? '')
      return inner && inner.kind !== 'getter' ? this.usesOf(property.value, inner) : []
    })
    return { ...subject, kind: 'pattern', value, pattern, isDeclaration, uses }
  }
}
