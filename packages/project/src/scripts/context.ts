import type { ImportDeclaration, Node } from 'oxc-parser'
import type { Scopes } from './scopes.ts'
import { exportName, isTransparent, staticKey } from './syntax.ts'

/** Questions about where an expression stands. */
export class Context {
  readonly scopes: Scopes

  constructor(scopes: Scopes) {
    this.scopes = scopes
  }

  parentOf(node: Node): Node {
    return this.scopes.parents.get(node)!
  }

  /** The expression with all that is around it and leaves its value alone. Vue's templates add `unref`. */
  outermost(node: Node, seeThroughCalls = false): Node {
    const parent = this.parentOf(node)
    const isWrapper =
      isTransparent(parent) || (seeThroughCalls && this.isOnlyArgumentOf(node, 'vue', 'unref'))
    return isWrapper ? this.outermost(parent, seeThroughCalls) : node
  }

  /** Whether `node` is the one argument in a call of `name` as imported from `module`. */
  isOnlyArgumentOf(node: Node, module: string, name: string): boolean {
    const call = this.parentOf(node)
    if (call.type !== 'CallExpression' || call.arguments.length !== 1 || call.arguments[0] !== node)
      return false
    const { callee } = call
    const declaration = this.scopes.declarationOf(callee.type === 'MemberExpression' ? callee.object : callee)
    const specifier = declaration && this.parentOf(declaration)
    const called =
      specifier?.type === 'ImportSpecifier' && callee.type === 'Identifier'
        ? exportName(specifier.imported)
        : specifier?.type === 'ImportNamespaceSpecifier' && callee.type === 'MemberExpression'
          ? staticKey(callee.property, callee.computed)
          : undefined
    return called === name && (this.parentOf(specifier!) as ImportDeclaration).source.value === module
  }

  isWritten(expression: Node): boolean {
    const node = this.outermost(expression)
    const parent = this.parentOf(node)
    switch (parent.type) {
      case 'AssignmentExpression':
      case 'AssignmentPattern':
      case 'ForInStatement':
      case 'ForOfStatement':
        return parent.left === node
      case 'UnaryExpression':
        return parent.operator === 'delete'
      case 'Property':
        return parent.value === node && this.parentOf(parent).type === 'ObjectPattern'
      default:
        return (
          parent.type === 'UpdateExpression' ||
          parent.type === 'ArrayPattern' ||
          parent.type === 'RestElement'
        )
    }
  }

  /** Called as a method, it would get the container as `this`. */
  isCalled(expression: Node): boolean {
    const node = this.outermost(expression)
    const parent = this.parentOf(node)
    return (
      parent.type === 'Decorator' ||
      (parent.type === 'CallExpression' && parent.callee === node) ||
      (parent.type === 'TaggedTemplateExpression' && parent.tag === node)
    )
  }
}
