import type * as oxc from 'oxc-parser'
import { listIn } from '../collections.ts'
import {
  createDeclaration,
  createScope,
  type Declaration,
  type Reference,
  type Scope,
} from './declarations.ts'
import { annotationOf, isFunction, keyOf, pathOf, scalarOf, unionOf } from './nodes.ts'
import { statementsOf } from './script.ts'
import { Shapes } from './shapes.ts'

const nameOf = (node: oxc.ModuleExportName): string => (node.type === 'Literal' ? node.value : node.name)

const isType = ({ type }: oxc.Node): boolean =>
  type === 'TSInterfaceDeclaration' || type === 'TSTypeAliasDeclaration'

/** Boils a module down to its declarations and exports. The syntax tree is not kept. */
export function summarize(file: string, text: string): Scope {
  const scope = createScope(file)
  const body = statementsOf(file, text)
  if (Array.isArray(body)) new Summary(scope, text).block(body, /\.d\.[cm]?ts$/.test(file))
  else scope.broken = { message: body.message, start: body.labels[0]?.start ?? 0 }
  const isModule = Array.isArray(body) && body.some(({ type }) => /^Export\w+Declaration$/.test(type))
  if (!isModule && /\bexports\b/.test(text)) scope.isCommonJs = true
  return scope
}

class Summary extends Shapes {
  /** An ambient block exports all that it declares, unless it lists its exports. */
  block(body: (oxc.Directive | oxc.Statement)[], ambient: boolean): void {
    for (const node of body) this.#statement(node, ambient)
    if (!ambient || this.scope.assigned) return
    if (body.some((node) => node.type === 'ExportNamedDeclaration' && !node.declaration)) return
    for (const [name, declaration] of this.scope.locals) {
      const imported = declaration.alias && 'specifier' in declaration.alias
      if (!imported && !this.scope.exports.has(name)) this.scope.exports.set(name, { declaration })
    }
  }

  #local(name: string): Declaration {
    let declaration = this.scope.locals.get(name)
    if (!declaration) this.scope.locals.set(name, (declaration = createDeclaration(name)))
    return declaration
  }

  #from(specifier: string, path: string[] = []): Reference {
    return { from: this.scope.file, specifier, path }
  }

  /** A name that is exported both as a type and as a value counts as a value. */
  #export(name: string, reference: Reference, isOnlyType: boolean): void {
    const { scope } = this
    if (!isOnlyType) scope.types?.delete(name)
    else if (!scope.exports.has(name)) (scope.types ??= new Set()).add(name)
    scope.exports.set(name, reference)
  }

  #statement(node: oxc.Node, ambient: boolean): void {
    const { exports } = this.scope
    switch (node.type) {
      case 'ImportDeclaration':
        for (const item of node.specifiers) {
          const path =
            item.type === 'ImportSpecifier'
              ? [nameOf(item.imported)]
              : item.type === 'ImportDefaultSpecifier'
                ? ['default']
                : []
          this.#local(item.local.name).alias = this.#from(node.source.value, path)
        }
        break
      case 'ExportNamedDeclaration':
        for (const declaration of node.declaration ? this.#declare(node.declaration, ambient) : []) {
          this.#export(declaration.name, { declaration }, isType(node.declaration!))
        }
        for (const { local, exported, exportKind } of node.specifiers) {
          const name = nameOf(local)
          this.#export(
            nameOf(exported),
            node.source ? this.#from(node.source.value, [name]) : { scope: this.scope, path: [name] },
            node.exportKind === 'type' || exportKind === 'type',
          )
        }
        break
      case 'ExportAllDeclaration':
        if (node.exported) exports.set(nameOf(node.exported), this.#from(node.source.value))
        else this.scope.stars.push(node.source.value)
        break
      case 'ExportDefaultDeclaration': {
        const [declaration] = this.#declare(node.declaration, ambient)
        this.#export(
          'default',
          declaration ? { declaration } : this.#value(node.declaration, 'default'),
          isType(node.declaration),
        )
        break
      }
      case 'TSExportAssignment':
        this.scope.assigned = this.#value(node.expression, 'default')
        break
      case 'ExpressionStatement':
        if (node.expression.type === 'AssignmentExpression') this.#assignment(node.expression)
        break
      default:
        this.#declare(node, ambient)
    }
  }

  #declare(node: oxc.Node, ambient: boolean): Declaration[] {
    if (node.type === 'VariableDeclaration')
      return node.declarations.flatMap((variable) => this.#variable(variable))
    if (!('id' in node) || !/^(?:Class|Function|TS\w+)Declaration$|^TSDeclareFunction$/.test(node.type))
      return []
    const name = node.id ? pathOf(node.id)?.[0] : 'default'
    if (name === undefined) return []
    const into = this.#local(name)
    into.file = this.scope.file
    if (node.id) into.at ??= this.at(node.id)
    if ('typeParameters' in node && node.type !== 'FunctionDeclaration' && node.type !== 'TSDeclareFunction')
      into.typeParameters ??= node.typeParameters?.params.map((parameter) => parameter.name.name)

    if (node.type === 'ClassDeclaration') this.fillClass(into, node)
    else if (node.type === 'FunctionDeclaration' || node.type === 'TSDeclareFunction')
      this.addSignature(into.calls, node)
    else if (node.type === 'TSInterfaceDeclaration')
      this.within(node.typeParameters, () => {
        node.extends.forEach((contract) => this.addContract(into, contract))
        this.fillMembers(into, node.body.body)
      })
    else if (node.type === 'TSTypeAliasDeclaration') {
      into.isTypeAlias = true
      into.union = unionOf(node.typeAnnotation)
      this.within(node.typeParameters, () => {
        if (this.fillType(into, node.typeAnnotation)) return
        into.meaning = this.required(undefined, node.typeAnnotation)
        into.alias ??= into.meaning.type
      })
    } else if (node.type === 'TSEnumDeclaration') {
      // Several declarations of an enum merge.
      const earlier = into.isEnum ? into.union : []
      into.isEnum = true
      const members = node.body.members.map(({ initializer }) => scalarOf(initializer))
      into.union =
        earlier && members.every((member) => member !== undefined) ? [...earlier, ...members] : undefined
    } else if (node.type === 'TSImportEqualsDeclaration') {
      const target = node.moduleReference
      into.alias =
        target.type === 'TSExternalModuleReference' ? this.#from(target.expression.value) : this.named(target)
    } else if (node.type === 'TSModuleDeclaration' && node.body) {
      into.namespace ??= createScope(this.scope.file, this.scope)
      new Summary(into.namespace, this.text).block(node.body.body, ambient || node.declare)
    }
    return [into]
  }

  #variable({ id, init }: oxc.VariableDeclarator): Declaration[] {
    if (id.type === 'ObjectPattern') {
      const source = this.#reference(init)
      return id.properties.flatMap((property) => {
        if (property.type !== 'Property' || property.value.type !== 'Identifier') return this.#bound(property)
        const into = this.#local(property.value.name)
        const key = keyOf(property.key, property.computed)
        if (source && 'path' in source && key !== undefined)
          into.alias = { ...source, path: [...source.path, key] }
        return [into]
      })
    }
    if (id.type !== 'Identifier') return this.#bound(id)
    const into = this.#local(id.name)
    const type = annotationOf(id)
    into.hasVariable = true
    into.at ??= this.at({ start: id.start, end: id.start + id.name.length })
    if (init) this.#fill(into, init)
    if (type?.type === 'TSTypeQuery') into.alias = this.named(type.exprName)
    else if (type) into.annotation = this.type(type)
    return [into]
  }

  /** The names that a pattern binds, of which nothing else is known. */
  #bound(node: oxc.Node | null): Declaration[] {
    switch (node?.type) {
      case 'Identifier':
        return [this.#local(node.name)]
      case 'ObjectPattern':
        return node.properties.flatMap((each) => this.#bound(each))
      case 'ArrayPattern':
        return node.elements.flatMap((each) => this.#bound(each))
      case 'Property':
        return this.#bound(node.value)
      case 'AssignmentPattern':
        return this.#bound(node.left)
      case 'RestElement':
        return this.#bound(node.argument)
      default:
        return []
    }
  }

  /** A name, or `require('x')` with any members after it. */
  #reference(node: oxc.Node | null): Reference | undefined {
    if (node?.type === 'CallExpression' && pathOf(node.callee)?.join() === 'require') {
      const [first] = node.arguments
      return first?.type === 'Literal' ? this.#from(String(first.value)) : undefined
    }
    if (node?.type !== 'MemberExpression') return this.named(node)
    const object = this.#reference(node.object)
    const key = keyOf(node.property, node.computed)
    return object && 'path' in object && key !== undefined
      ? { ...object, path: [...object.path, key] }
      : undefined
  }

  #value(node: oxc.Node, name: string): Reference {
    const declaration = createDeclaration(name)
    this.#fill(declaration, node)
    return { declaration }
  }

  #fill(into: Declaration, node: oxc.Node): void {
    if (node.type === 'TSAsExpression') into.isCast = true
    if (node.type === 'TSAsExpression' || node.type === 'TSSatisfiesExpression')
      this.#fill(into, node.expression)
    else if (node.type === 'AssignmentExpression') this.#fill(into, node.right)
    else if (node.type === 'ClassExpression') this.fillClass(into, node)
    else if (node.type === 'NewExpression') into.annotation = this.named(node.callee, node.typeArguments)
    else if (isFunction(node)) into.calls.push({ ...this.signature(node), isExpression: true })
    else if (node.type === 'ObjectExpression') {
      into.namespace = createScope(this.scope.file, this.scope)
      for (const property of node.properties) {
        const key = property.type === 'Property' ? keyOf(property.key, property.computed) : undefined
        if (key !== undefined)
          into.namespace.exports.set(key, this.#value((property as oxc.ObjectProperty).value, key))
      }
    } else into.alias = this.#reference(node)
  }

  /** CommonJS exports, and methods put on a prototype. */
  #assignment({ left, right }: oxc.AssignmentExpression): void {
    const path = pathOf(left) ?? []
    const dotted = path.join('.')
    const last = path.at(-1)!
    if (dotted === 'module.exports') this.scope.assigned = this.#value(right, 'default')
    else if (/^(?:module\.)?exports\.[^.]+$/.test(dotted))
      this.scope.exports.set(last, this.#value(right, last))
    else if (isFunction(right) && this.scope.locals.has(path[0]!)) {
      const owner = this.#local(path[0]!)
      if (path.length === 2) listIn(owner.statics, last).push(this.signature(right))
      else if (path.length === 3 && path[1] === 'prototype')
        listIn(owner.methods, last).push(this.signature(right))
    }
    if (right.type === 'AssignmentExpression') this.#assignment(right)
  }
}
