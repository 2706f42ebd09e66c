import type * as oxc from 'oxc-parser'
import { listIn } from '../collections.ts'
import {
  createDeclaration,
  type Declaration,
  type Parameter,
  type Reference,
  type Scope,
  type Signature,
} from './declarations.ts'
import { isTypeScript } from './script.ts'

interface Callable {
  type: string
  start: number
  end: number
  params: oxc.ParamPattern[]
  returnType?: oxc.TSTypeAnnotation | null | undefined
  body?: unknown
}

export function keyOf(key: oxc.PropertyKey, computed?: boolean): string | undefined {
  if (key.type === 'Literal') return String(key.value)
  return key.type === 'Identifier' && !computed ? key.name : undefined
}

export function pathOf(node: oxc.Node | null | undefined): string[] | undefined {
  if (node?.type === 'Identifier') return [node.name]
  const qualified = node?.type === 'TSQualifiedName'
  if (!qualified && node?.type !== 'MemberExpression') return undefined
  const head = pathOf(qualified ? node.left : node.object)
  const last = qualified ? node.right.name : keyOf(node.property, node.computed)
  return head && last !== undefined ? [...head, last] : undefined
}

const isNullish = (type: oxc.TSType): boolean =>
  type.type === 'TSUndefinedKeyword' || type.type === 'TSNullKeyword'

/** Reads classes, functions and types of one scope into declarations. */
export class Shapes {
  readonly scope: Scope
  readonly text: string

  constructor(scope: Scope, text: string) {
    this.scope = scope
    this.text = text
  }

  named(
    node: oxc.Node | null | undefined,
    args?: oxc.TSTypeParameterInstantiation | null,
  ): Reference | undefined {
    const path = pathOf(node)
    return path && { scope: this.scope, path, typeArguments: args?.params.map((arg) => this.type(arg)) }
  }

  type(node: oxc.TSType | undefined): Reference | undefined {
    switch (node?.type) {
      case 'TSTypeReference':
        return this.named(node.typeName, node.typeArguments)
      case 'TSImportType':
        return { from: this.scope.file, specifier: node.source.value, path: pathOf(node.qualifier) ?? [] }
      case 'TSUnionType': {
        const members = node.types.filter((member) => !isNullish(member))
        return members.length === 1 ? this.type(members[0]) : undefined
      }
      default: {
        const declaration = createDeclaration('an inline type')
        return node && this.fillType(declaration, node) ? { declaration } : undefined
      }
    }
  }

  /** Returns false for a type that has no members or signatures to offer. */
  fillType(into: Declaration, node: oxc.TSType): boolean {
    if (node.type === 'TSTypeLiteral') this.fillMembers(into, node.members)
    else if (node.type === 'TSFunctionType') into.calls.push(this.signature(node))
    else if (node.type === 'TSConstructorType') into.constructors.push(this.signature(node))
    else if (node.type === 'TSIntersectionType')
      into.contracts.push(...node.types.flatMap((part) => this.type(part) ?? []))
    else return false
    return (into.isShape = true)
  }

  fillMembers(into: Declaration, members: oxc.TSSignature[]): void {
    into.isShape = true
    for (const member of members) {
      if (member.type === 'TSConstructSignatureDeclaration') into.constructors.push(this.signature(member))
      else if (member.type === 'TSCallSignatureDeclaration') into.calls.push(this.signature(member))
      else if (member.type !== 'TSIndexSignature') {
        const name = keyOf(member.key, member.computed)
        if (name === undefined) continue
        if (member.type === 'TSMethodSignature') this.addSignature(listIn(into.methods, name), member)
        else
          this.#addProperty(into, into.methods, name, member.typeAnnotation?.typeAnnotation, member.optional)
      }
    }
  }

  fillClass(into: Declaration, node: oxc.Class): void {
    into.isClass = into.isShape = true
    into.typeParameters = node.typeParameters?.params.map(({ name }) => name.name)
    if (node.superClass) into.base = this.named(node.superClass, node.superTypeArguments) ?? null
    into.contracts.push(...(node.implements ?? []).flatMap(({ expression }) => this.named(expression) ?? []))

    for (const member of node.body.body) {
      if (!('key' in member)) continue
      const name = keyOf(member.key, member.computed)
      const table = member.static ? into.statics : into.methods
      if (name === undefined) continue
      if ('kind' in member) {
        if (member.kind === 'constructor') this.addSignature(into.constructors, member.value)
        else if (member.kind === 'method' && isPublic(member))
          this.addSignature(listIn(table, name), member.value)
      } else if (isPublic(member)) {
        if (isFunction(member.value)) this.addSignature(listIn(table, name), member.value)
        else
          this.#addProperty(
            into,
            table,
            name,
            member.typeAnnotation?.typeAnnotation,
            Boolean(member.optional),
          )
      }
    }
  }

  #addProperty(
    into: Declaration,
    table: Declaration['methods'],
    name: string,
    type: oxc.TSType | undefined,
    optional: boolean,
  ): void {
    if (type?.type === 'TSFunctionType') this.addSignature(listIn(table, name), type)
    if (table === into.methods)
      into.properties.set(name, { name, optional, rest: false, ...this.#typed(type) })
  }

  /** The implementation of an overloaded function is not one of its signatures. */
  addSignature(list: Signature[], node: Callable): void {
    const signature = this.signature(node)
    if (!node.body || !list.length || !signature.typed) list.push(signature)
    else for (const overload of list) overload.ignoresThis = signature.ignoresThis
  }

  signature(node: Callable): Signature {
    let returns = node.returnType?.typeAnnotation
    const promised = returns?.type === 'TSTypeReference' && pathOf(returns.typeName)?.join() === 'Promise'
    if (promised) returns = (returns as oxc.TSTypeReference).typeArguments?.params[0]
    return {
      parameters: node.params.map((param) => this.#parameter(param)).filter(({ name }) => name !== 'this'),
      returns: this.type(returns),
      returnsPromise: promised,
      typed: isTypeScript(this.scope.file),
      ignoresThis:
        node.type === 'ArrowFunctionExpression' ||
        (Boolean(node.body) && !/\b(?:this|eval)\b/.test(this.text.slice(node.start, node.end))),
    }
  }

  #typed(type: oxc.TSType | undefined): Pick<Parameter, 'type' | 'typeText'> {
    return {
      type: this.type(type),
      typeText: type && this.text.slice(type.start, type.end).replace(/\s+/g, ' '),
    }
  }

  #parameter(param: oxc.ParamPattern): Parameter {
    const outer = param.type === 'TSParameterProperty' ? param.parameter : param
    const target =
      outer.type === 'AssignmentPattern' ? outer.left : outer.type === 'RestElement' ? outer.argument : outer
    const type = annotationOf(target) ?? annotationOf(outer)
    const mayBeUndefined =
      type?.type === 'TSUnionType' && type.types.some((member) => member.type === 'TSUndefinedKeyword')
    const parameter: Parameter = {
      name: target.type === 'Identifier' ? target.name : undefined,
      optional: outer !== target || Boolean(target.optional) || mayBeUndefined,
      rest: outer.type === 'RestElement',
      ...this.#typed(type),
    }
    if (target.type === 'ObjectPattern') {
      const pattern: Parameter['pattern'] = { keys: new Map(), open: false }
      for (const property of target.properties) {
        const key = property.type === 'Property' ? keyOf(property.key, property.computed) : undefined
        if (key === undefined) pattern.open = true
        else pattern.keys.set(key, { hasDefault: property.value?.type === 'AssignmentPattern' })
      }
      parameter.pattern = pattern
    }
    return parameter
  }
}

export const annotationOf = (node: object): oxc.TSType | undefined =>
  (node as { typeAnnotation?: oxc.TSTypeAnnotation | null }).typeAnnotation?.typeAnnotation

export const isFunction = (
  node: oxc.Node | null | undefined,
): node is oxc.Function | oxc.ArrowFunctionExpression =>
  node?.type === 'ArrowFunctionExpression' || node?.type === 'FunctionExpression'

const isPublic = (member: { accessibility?: string | null }): boolean =>
  (member.accessibility ?? 'public') === 'public'
