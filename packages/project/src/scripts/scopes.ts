import { listIn } from '@ctn/core'
import type { Node, Program } from 'oxc-parser'
import { parser } from './syntax.ts'

interface Scope {
  parent: Scope | undefined
  /** Where `var` lands. */
  isFunction: boolean
  /** Each name, with the identifier that declares it. */
  names: Map<string, Node>
}

const TYPE_KEYS = new Set([
  'typeAnnotation',
  'typeArguments',
  'typeParameters',
  'returnType',
  'superTypeArguments',
  'implements',
])
const TYPE_NODES =
  /^TS(?:InterfaceDeclaration|TypeAliasDeclaration|DeclareFunction|IndexSignature|EmptyBodyFunctionExpression|Abstract\w+)$/
const BLOCKS = /^(?:BlockStatement|For(?:In|Of)?Statement|CatchClause|ClassExpression|TSEnumBody)$/

/** Knows, for one module, each node's parent and which identifiers refer to which declaration. */
export class Scopes {
  readonly parents = new Map<Node, Node>()
  readonly dynamicImports: Node[] = []
  /** Each `import.meta`. */
  readonly metas: Node[] = []
  /** A direct `eval` can reach any binding by name. */
  evalCall: Node | undefined
  #references = new Map<Node, Node[]>()
  #declarations = new Map<Node, Node>()
  #pending: [Node & { name: string }, Scope][] = []

  constructor(program: Program) {
    this.#children(program, { parent: undefined, isFunction: true, names: new Map() })
    for (const [node, from] of this.#pending) {
      let scope: Scope | undefined = from
      while (scope && !scope.names.has(node.name)) scope = scope.parent
      const declaration = scope?.names.get(node.name)
      if (!declaration) continue
      this.#declarations.set(node, declaration)
      listIn(this.#references, declaration).push(node)
    }
  }

  referencesTo(declaration: Node): Node[] {
    return this.#references.get(declaration) ?? []
  }

  declarationOf(reference: Node): Node | undefined {
    return this.#declarations.get(reference)
  }

  #children(node: Node, scope: Scope, skip?: string[]): void {
    for (const key of parser().visitorKeys[node.type] ?? []) {
      if (TYPE_KEYS.has(key) || skip?.includes(key)) continue
      const value = (node as unknown as Record<string, Node | (Node | null)[] | null | undefined>)[key]
      for (const child of Array.isArray(value) ? value : [value]) if (child) this.#visit(child, node, scope)
    }
  }

  /** Declares the names in a pattern. Its defaults and computed keys are ordinary expressions. */
  #declare(pattern: Node | null | undefined, parent: Node, into: Scope, scope: Scope): void {
    if (!pattern) return
    this.parents.set(pattern, parent)
    const each = (children: (Node | null)[]): void =>
      children.forEach((child) => this.#declare(child, pattern, into, scope))
    if ('decorators' in pattern)
      for (const decorator of pattern.decorators ?? []) this.#visit(decorator, pattern, scope)
    if (pattern.type === 'Identifier') into.names.set(pattern.name, pattern)
    else if (pattern.type === 'ObjectPattern') each(pattern.properties)
    else if (pattern.type === 'ArrayPattern') each(pattern.elements)
    else if (pattern.type === 'RestElement') each([pattern.argument])
    else if (pattern.type === 'TSParameterProperty') each([pattern.parameter])
    else if (pattern.type === 'TSQualifiedName') each([pattern.left])
    else if (pattern.type === 'AssignmentPattern') {
      each([pattern.left])
      this.#visit(pattern.right, pattern, scope)
    } else if (pattern.type === 'Property') {
      if (pattern.computed) this.#visit(pattern.key, pattern, scope)
      each([pattern.value])
    }
  }

  #visit(node: Node, parent: Node, outer: Scope): void {
    if (TYPE_NODES.test(node.type) || ('declare' in node && node.declare)) return
    this.parents.set(node, parent)
    const open = (within: Scope, isFunction = false): Scope => ({
      parent: within,
      isFunction,
      names: new Map(),
    })
    const scope = BLOCKS.test(node.type) ? open(outer) : outer

    switch (node.type) {
      case 'Identifier':
        this.#pending.push([node, scope])
        return
      case 'JSXIdentifier':
        if (isComponentName(node, parent)) this.#pending.push([node, scope])
        return
      case 'ImportDeclaration':
        for (const specifier of node.specifiers) {
          this.parents.set(specifier, node)
          this.#declare(specifier.local, specifier, scope, scope)
        }
        return
      case 'ExportNamedDeclaration':
        if (node.source || (node.exportKind === 'type' && !node.declaration)) return
        break
      case 'ExportSpecifier':
        return this.#visit(node.local, node, scope)
      case 'VariableDeclaration': {
        let into = scope
        while (node.kind === 'var' && !into.isFunction) into = into.parent!
        for (const declarator of node.declarations) {
          this.parents.set(declarator, node)
          this.#declare(declarator.id, declarator, into, scope)
          if (declarator.init) this.#visit(declarator.init, declarator, scope)
        }
        return
      }
      case 'FunctionDeclaration':
      case 'FunctionExpression':
      case 'ArrowFunctionExpression': {
        const own = open(scope)
        this.#declare(node.id, node, node.type === 'FunctionDeclaration' ? scope : own, scope)
        for (const param of node.params) this.#declare(param, node, own, own)
        // A `var` in the body is not in sight of the parameters' defaults.
        if (node.body) this.#visit(node.body, node, open(own, true))
        return
      }
      case 'ClassDeclaration':
      case 'ClassExpression':
      case 'TSEnumDeclaration':
      case 'TSEnumMember':
      case 'TSImportEqualsDeclaration':
      case 'TSModuleDeclaration':
        this.#declare(node.id, node, scope, scope)
        return this.#children(node, scope, ['id'])
      case 'CatchClause':
        this.#declare(node.param, node, scope, scope)
        return this.#children(node, scope, ['param'])
      case 'StaticBlock':
      case 'TSModuleBlock':
        return this.#children(node, open(scope, true))
      case 'SwitchStatement':
        this.#visit(node.discriminant, node, scope)
        return this.#children(node, open(scope), ['discriminant'])
      case 'ImportExpression':
        this.dynamicImports.push(node)
        break
      case 'CallExpression':
        if (node.callee.type === 'Identifier' && node.callee.name === 'eval') this.evalCall ??= node
        if (node.callee.type === 'Identifier' && node.callee.name === 'require')
          this.dynamicImports.push(node)
        break
      case 'MetaProperty':
        return void this.metas.push(node)
      case 'ExportAllDeclaration':
        return
    }
    // Keys, members and labels look like variables, but are not.
    const isComputed = 'computed' in node && node.computed
    this.#children(
      node,
      scope,
      isComputed ? undefined : node.type === 'TSQualifiedName' ? ['right'] : ['key', 'property', 'label'],
    )
  }
}

/** `<Name>` and `<name.Member>` refer to variables; `<name>` and attributes do not. */
const isComponentName = (node: Node & { name: string }, parent: Node): boolean =>
  parent.type === 'JSXMemberExpression' || (parent.type === 'JSXOpeningElement' && !/^[a-z]/.test(node.name))
