import type * as oxc from 'oxc-parser'
import { listIn } from '../collections.ts'
import {
  createDeclaration,
  type Declaration,
  type Location,
  type Parameter,
  type Reference,
  type Scope,
  type Signature,
  type Spelling,
} from './declarations.ts'
import { fieldsOf } from './fields.ts'
import {
  type Access,
  allows,
  annotationOf,
  assignedIn,
  forwarding,
  isFunction,
  isNullish,
  isPublic,
  keyOf,
  pathOf,
  PRIMITIVES,
  scalarOf,
  withoutNullish,
} from './nodes.ts'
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

const HAS_MEMBERS = new Set(['TSTypeLiteral', 'TSFunctionType', 'TSConstructorType', 'TSIntersectionType'])

/** Reads classes, functions and types of one scope into declarations. */
export class Shapes {
  readonly scope: Scope
  readonly text: string
  #scopes: Scope[]
  #isTyped: boolean
  /** Its types are in JSDoc. */
  #isDocumented: boolean
  /** The type parameters that are in scope. */
  #parameters: string[] = []

  constructor(scope: Scope, text: string) {
    this.scope = scope
    this.text = text
    this.#scopes = scope.parent ? [scope, scope.parent] : [scope]
    this.#isTyped = isTypeScript(scope.file)
    this.#isDocumented = !this.#isTyped && /@(?:param|type|returns?|template|implements)\b/.test(text)
  }

  named(
    node: oxc.Node | null | undefined,
    args?: oxc.TSTypeParameterInstantiation | null,
  ): Reference | undefined {
    const path = pathOf(node)
    if (!path) return undefined
    return {
      scope: this.scope,
      path,
      isParameter: path.length === 1 && this.#parameters.includes(path[0]!),
      typeArguments: args?.params.map((arg) => this.required(undefined, arg)),
    }
  }

  at({ start, end }: oxc.Span): Location {
    return { file: this.scope.file, start, end }
  }

  #spelling(node: oxc.TSType): Spelling | undefined {
    const isReadonly = node.type === 'TSTypeOperator' && node.operator === 'readonly'
    const list = isReadonly ? node.typeAnnotation : node
    if (list.type === 'TSArrayType')
      return { kind: 'list', element: this.required(undefined, list.elementType), isReadonly }
    if (node.type === 'TSUnionType') {
      const members = node.types.filter((each) => !isNullish(each))
      return { kind: 'union', members: members.map((each) => this.required(undefined, each)) }
    }
    const literal = node.type === 'TSLiteralType' ? scalarOf(node.literal) : undefined
    if (literal) return { kind: 'literal', is: literal.is }
    return node.type.endsWith('Keyword')
      ? { kind: 'keyword', name: node.type.slice('TS'.length, -'Keyword'.length).toLowerCase() }
      : undefined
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
      case 'TSUnionType':
        return this.type(withoutNullish(node))
      default: {
        if (!node || !HAS_MEMBERS.has(node.type)) return undefined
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
    else if (node.type === 'TSIntersectionType') {
      into.contracts.push(...node.types.flatMap((part) => this.type(part) ?? []))
      if (into.contracts.length < node.types.length) into.isPartial = true
    } else return false
    return (into.isShape = true)
  }

  fillMembers(into: Declaration, members: oxc.TSSignature[]): void {
    into.isShape = true
    for (const member of members) {
      if (member.type === 'TSConstructSignatureDeclaration') into.constructors.push(this.signature(member))
      else if (member.type === 'TSCallSignatureDeclaration') into.calls.push(this.signature(member))
      else if (member.type !== 'TSIndexSignature') {
        const name = keyOf(member.key, member.computed)
        if (name === undefined || ('kind' in member && member.kind !== 'method')) into.isPartial = true
        if (name === undefined) continue
        ;(into.members ??= new Map()).set(name, this.at(member.key))
        if ('readonly' in member && member.readonly) (into.readonlyNames ??= new Set()).add(name)
        if (member.optional) (into.optional ??= new Set()).add(name)
        if (member.type === 'TSMethodSignature') this.addSignature(listIn(into.methods, name), member)
        else this.#addProperty(into, into.methods, name, annotationOf(member), member.optional)
      }
    }
  }

  addContract(
    into: Declaration,
    { expression, typeArguments }: oxc.TSClassImplements | oxc.TSInterfaceHeritage,
  ): void {
    const contract = this.named(expression, typeArguments)
    if (contract) into.contracts.push(contract)
  }

  fillClass(into: Declaration, node: oxc.Class): void {
    into.isClass = into.isShape = true
    into.isDocumented = this.#isDocumented
    into.isAbstract = node.abstract
    into.isAmbient = node.declare
    into.className = node.id?.name
    into.file = this.scope.file
    into.at ??= this.at(node.id ?? { start: node.start, end: node.start + 'class'.length })
    into.typeParameters = node.typeParameters?.params.map(({ name }) => name.name)
    into.unbounded = node.typeParameters?.params.flatMap(({ name, constraint }) =>
      constraint ? [] : name.name,
    )
    this.within(node.typeParameters, () => this.#fillBody(into, node))
  }

  #fillBody(into: Declaration, node: oxc.Class): void {
    if (node.superClass) into.base = this.named(node.superClass, node.superTypeArguments) ?? null
    if (!this.#isTyped) into.mayHave = assignedIn(this.text.slice(node.start, node.end))
    if (!node.declare && !/\.d\.[cm]?ts$/.test(this.scope.file)) Object.assign(into, fieldsOf(node))
    node.implements?.forEach((contract) => this.addContract(into, contract))

    for (const member of node.body.body) {
      if (!('key' in member)) continue
      const name = keyOf(member.key, member.computed)
      if (name !== undefined) (into.members ??= new Map()).set(name, this.at(member.key))
      if (name !== undefined && 'readonly' in member && member.readonly)
        (into.readonlyNames ??= new Set()).add(name)
      const table = member.static ? into.statics : into.methods
      if (name === undefined) {
        const [head, symbol] = pathOf(member.key) ?? []
        if (member.computed && head !== 'Symbol') into.mayHave = 'anything'
        else if (!member.static && (symbol === 'dispose' || symbol === 'asyncDispose'))
          into.isDisposable = true
      } else if ('kind' in member) {
        if (member.kind === 'constructor') this.#addConstructor(into, member)
        else if (member.kind === 'method') {
          if (isPublic(member)) this.addSignature(listIn(table, name), member.value)
          else if (member.accessibility === 'protected' && !member.static)
            this.addSignature(listIn((into.protectedMethods ??= new Map()), name), member.value)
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

  #addConstructor(into: Declaration, member: oxc.MethodDefinition): void {
    const node = member.value
    if (!isPublic(member)) into.isSealed = true
    this.addSignature(into.constructors, node)
    for (const param of node.params) {
      if (param.type !== 'TSParameterProperty') continue
      const field = this.#parameter(param)
      if (param.readonly) (into.readonlyNames ??= new Set()).add(field.name!)
      ;(isPublic(param) ? into.properties : (into.hidden ??= new Map())).set(field.name!, field)
    }
    into.constructors.at(-1)!.forwards = into.base === undefined ? undefined : forwarding(node)
  }

  #addField(
    into: Declaration,
    member: Access,
    name: string,
    type: oxc.TSType | undefined,
    optional: boolean,
  ): void {
    const fields = isPublic(member) ? into.properties : (into.hidden ??= new Map())
    fields.set(name, this.#typed(name, type, optional))
  }

  #addProperty(
    into: Declaration,
    table: Declaration['methods'],
    name: string,
    type: oxc.TSType | undefined,
    optional: boolean,
  ): void {
    if (type?.type === 'TSFunctionType') this.addSignature(listIn(table, name), type)
    if (table === into.methods) into.properties.set(name, this.#typed(name, type, optional))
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
    const parameters = node.params.map((param) => this.#parameter(param))
    if (parameters[0]?.name === 'this') parameters.shift()
    return {
      parameters,
      returns: this.type(returns),
      returnsPromise: promised,
      result: 'body' in node ? undefined : this.required(undefined, node.returnType?.typeAnnotation),
      isExpression: false,
      typed: this.#isTyped,
      typeParameters: node.typeParameters?.params.map(({ name }) => name.name),
      isDocumented: this.#isDocumented,
      forwards: undefined,
      ignoresThis:
        node.type === 'ArrowFunctionExpression' ||
        (Boolean(node.body) && !/\b(?:this|eval)\b/.test(this.text.slice(node.start, node.end))),
    }
  }

  /** A property, or a parameter with no default and no pattern. */
  #typed(name: string | undefined, type: oxc.TSType | undefined, optional: boolean): Parameter {
    const only = type && withoutNullish(type)
    return {
      name,
      optional,
      rest: false,
      mustPass: false,
      primitive: only && PRIMITIVES[only.type],
      nullable: allows(type, 'TSNullKeyword'),
      type: this.type(only),
      spelling: type && this.#spelling(only ?? type),
      at: undefined,
      typeText: type && this.text.slice(type.start, type.end).replace(/\s+/g, ' '),
      scopes: this.#scopes,
      pattern: undefined,
    }
  }

  /** One that may not be left out, though its type may let it be `undefined`. */
  required(name: string | undefined, type: oxc.TSType | undefined): Parameter {
    const parameter = this.#typed(name, type, false)
    if (type?.type === 'TSUnionType' && allows(type, 'TSUndefinedKeyword'))
      parameter.optional = parameter.mustPass = true
    return parameter
  }

  #parameter(param: oxc.ParamPattern): Parameter {
    const outer = param.type === 'TSParameterProperty' ? param.parameter : param
    const target =
      outer.type === 'AssignmentPattern' ? outer.left : outer.type === 'RestElement' ? outer.argument : outer
    const type = annotationOf(target) ?? annotationOf(outer)
    const name = target.type === 'Identifier' ? target.name : undefined
    const parameter =
      outer !== target || target.optional ? this.#typed(name, type, true) : this.required(name, type)
    parameter.at = this.at({ start: target.start, end: outer.end })
    parameter.rest = outer.type === 'RestElement'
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
