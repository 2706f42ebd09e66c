import type * as oxc from 'oxc-parser'
import { listIn } from '../collections.ts'
import {
  createDeclaration,
  type Declaration,
  type Exact,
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
  typeParameters?: oxc.TSTypeParameterDeclaration | null | undefined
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

const PRIMITIVES: Record<string, string> = {
  TSStringKeyword: 'string',
  TSNumberKeyword: 'number',
  TSBooleanKeyword: 'boolean',
}

const membersOf = (type: oxc.TSType | undefined): oxc.TSType[] =>
  type?.type === 'TSUnionType' ? type.types : type ? [type] : []

/** `undefined` unless every member is a literal or a primitive. */
export function unionOf(type: oxc.TSType): Declaration['union'] {
  const members = membersOf(type).map((member) =>
    member.type === 'TSLiteralType' ? scalarOf(member.literal) : PRIMITIVES[member.type],
  )
  return members.every((member) => member !== undefined) ? members : undefined
}

export function scalarOf(node: oxc.Node | null | undefined): { is: string | number | boolean } | undefined {
  const is = node?.type === 'Literal' ? node.value : undefined
  return typeof is === 'string' || typeof is === 'number' || typeof is === 'boolean' ? { is } : undefined
}

/** Reads classes, functions and types of one scope into declarations. */
export class Shapes {
  readonly scope: Scope
  readonly text: string
  #hasJsDoc: boolean | undefined
  /** The type parameters that are in scope. */
  #parameters: string[] = []

  constructor(scope: Scope, text: string) {
    this.scope = scope
    this.text = text
  }

  named(
    node: oxc.Node | null | undefined,
    args?: oxc.TSTypeParameterInstantiation | null,
  ): Reference | undefined {
    const path = pathOf(node)
    if (!path) return undefined
    const typeArguments = args?.params.map((arg) => this.type(arg))
    return {
      scope: this.scope,
      path,
      isParameter: path.length === 1 && this.#parameters.includes(path[0]!),
      typeArguments,
      exactArguments: args?.params.map((arg, index) =>
        arg.type === 'TSTypeReference' ? typeArguments![index] : this.#exact(arg),
      ),
    }
  }

  #exact(node: oxc.TSType): Exact | undefined {
    if (node.type === 'TSTypeReference') return this.type(node)
    if (node.type === 'TSArrayType') {
      const element = this.#exact(node.elementType)
      return element && { element }
    }
    const literal = node.type === 'TSLiteralType' ? scalarOf(node.literal) : undefined
    return literal ? JSON.stringify(literal.is) : /^TS(\w+)Keyword$/.exec(node.type)?.[1]!.toLowerCase()
  }

  /** Runs `read` with these type parameters in scope. */
  within<T>(declared: Callable['typeParameters'], read: () => T): T {
    if (!declared) return read()
    const outer = this.#parameters
    this.#parameters = [...outer, ...declared.params.map(({ name }) => name.name)]
    const result = read()
    this.#parameters = outer
    return result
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
        if (!node || node.type.endsWith('Keyword')) return undefined
        const declaration = createDeclaration('an inline type')
        return this.fillType(declaration, node) ? { declaration } : undefined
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
        if (member.optional) (into.optional ??= new Set()).add(name)
        if (member.type === 'TSMethodSignature') this.addSignature(listIn(into.methods, name), member)
        else
          this.#addProperty(into, into.methods, name, member.typeAnnotation?.typeAnnotation, member.optional)
      }
    }
  }

  fillClass(into: Declaration, node: oxc.Class): void {
    into.isClass = into.isShape = true
    into.isDocumented = this.#isDocumented()
    into.isAbstract = node.abstract
    into.className = node.id?.name
    into.file = this.scope.file
    into.typeParameters = node.typeParameters?.params.map(({ name }) => name.name)
    this.within(node.typeParameters, () => this.#fillBody(into, node))
  }

  #fillBody(into: Declaration, node: oxc.Class): void {
    if (node.superClass) into.base = this.named(node.superClass, node.superTypeArguments) ?? null
    into.contracts.push(
      ...(node.implements ?? []).flatMap(
        ({ expression, typeArguments }) => this.named(expression, typeArguments) ?? [],
      ),
    )

    for (const member of node.body.body) {
      if (!('key' in member)) continue
      const name = keyOf(member.key, member.computed)
      const table = member.static ? into.statics : into.methods
      if (name === undefined) continue
      if ('kind' in member) {
        if (member.kind === 'constructor') this.#addConstructor(into, member.value)
        else if (member.kind === 'method') {
          if (isPublic(member)) this.addSignature(listIn(table, name), member.value)
        } else if (!member.static) {
          const [written] = member.value.params
          const type = written ? annotationOf(written) : member.value.returnType?.typeAnnotation
          // A property is wired by what its setter takes.
          if (written || !(into.properties.has(name) || into.hidden?.has(name)))
            this.#addField(into, member, name, type, false)
        }
      } else if (isPublic(member) && isFunction(member.value))
        this.addSignature(listIn(table, name), member.value)
      else if (isPublic(member))
        this.#addProperty(into, table, name, member.typeAnnotation?.typeAnnotation, Boolean(member.optional))
      else if (!member.static)
        this.#addField(into, member, name, member.typeAnnotation?.typeAnnotation, Boolean(member.optional))
    }
  }

  #addConstructor(into: Declaration, node: oxc.Function): void {
    this.addSignature(into.constructors, node)
    for (const param of node.params) {
      if (param.type !== 'TSParameterProperty') continue
      const field = this.#parameter(param)
      ;(isPublic(param) ? into.properties : (into.hidden ??= new Map())).set(field.name!, field)
    }
    const signature = into.constructors.at(-1)!
    const [only, other] = signature.parameters
    const [first] = node.body?.body ?? []
    const call =
      first?.type === 'ExpressionStatement' && first.expression.type === 'CallExpression'
        ? first.expression
        : undefined
    const [passed, more] = call?.callee.type === 'Super' ? call.arguments : []
    signature.forwards =
      only?.rest &&
      !other &&
      !more &&
      passed?.type === 'SpreadElement' &&
      pathOf(passed.argument)?.join() === only.name
  }

  #addField(
    into: Declaration,
    member: Access,
    name: string,
    type: oxc.TSType | undefined,
    optional: boolean,
  ): void {
    const fields = isPublic(member) ? into.properties : (into.hidden ??= new Map())
    fields.set(name, { name, optional, rest: false, ...this.#typed(type) })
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
    return this.within(node.typeParameters, () => this.#signature(node))
  }

  #signature(node: Callable): Signature {
    let returns = node.returnType?.typeAnnotation
    const promised = returns?.type === 'TSTypeReference' && pathOf(returns.typeName)?.join() === 'Promise'
    if (promised) returns = (returns as oxc.TSTypeReference).typeArguments?.params[0]
    return {
      parameters: node.params.map((param) => this.#parameter(param)).filter(({ name }) => name !== 'this'),
      returns: this.type(returns),
      returnsPromise: promised,
      typed: isTypeScript(this.scope.file),
      isGeneric: Boolean(node.typeParameters),
      isDocumented: this.#isDocumented(),
      ignoresThis:
        node.type === 'ArrowFunctionExpression' ||
        (Boolean(node.body) && !/\b(?:this|eval)\b/.test(this.text.slice(node.start, node.end))),
    }
  }

  #isDocumented(): boolean {
    return (this.#hasJsDoc ??=
      !isTypeScript(this.scope.file) && /@(?:param|type|returns?|template|implements)\b/.test(this.text))
  }

  #typed(type: oxc.TSType | undefined): Pick<Parameter, 'type' | 'typeText' | 'primitive' | 'nullable'> {
    const members = membersOf(type)
    const [only, other] = members.filter((member) => !isNullish(member))
    return {
      primitive: only && !other ? PRIMITIVES[only.type] : undefined,
      nullable: members.some((member) => member.type === 'TSNullKeyword'),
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
      mustPass: mayBeUndefined && outer === target && !target.optional,
      ...this.#typed(type),
    }
    const initial = !type && outer.type === 'AssignmentPattern' ? scalarOf(outer.right) : undefined
    if (initial) parameter.primitive = typeof initial.is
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

type Access = { accessibility?: string | null }

const isPublic = (member: Access): boolean => (member.accessibility ?? 'public') === 'public'
