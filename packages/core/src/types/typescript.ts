// What we use of TypeScript. Versions 5 and 6 run in this process and 7 in another, with almost the same API.

export interface Type {
  flags: number
  objectFlags?: number
  getSymbol(): Symbol | undefined
}

export interface Symbol {
  name: string
  flags: number
  declarations?: readonly Handle[] | undefined
}

export interface Signature {
  declaration?: Handle | undefined
  typeParameters?: readonly unknown[] | undefined
  getParameters(): readonly Symbol[]
}

export interface Typed {
  symbol: Symbol
  type: Type
}

/** A declaration, which `Program.node` turns into syntax. */
export interface Handle {
  kind: number
}

export interface Node extends Handle {
  text?: string
  end?: number
  name?: Node
  propertyName?: Node
  parent?: Node
  initializer?: Node
  body?: Node
  argumentExpression?: Node
  expression?: Node
  arguments?: readonly Node[]
  type?: Node
  typeName?: Node
  right?: Node
  questionToken?: Node
  dotDotDotToken?: Node
  parameters?: readonly Node[]
  elements?: readonly Node[]
  modifiers?: readonly Node[]
  statements?: readonly Node[]
  declarationList?: { declarations: readonly Node[] }
  heritageClauses?: readonly { token: number; types: readonly Node[] }[]
}

export interface Checker {
  getTypeAtLocation(node: Node): Type
  getSymbolAtLocation(node: Node): Symbol | undefined
  getAliasedSymbol(symbol: Symbol): Symbol
  getTypeOfSymbol(symbol: Symbol): Type
  getDeclaredTypeOfSymbol(symbol: Symbol): Type
  getSignaturesOfType(type: Type, kind: number): readonly Signature[]
  getResolvedSignature(node: Node): Signature | undefined
  getReturnTypeOfSignature(signature: Signature): Type
  getBaseTypes(type: Type): readonly Type[]
  getBaseConstraintOfType(type: Type): Type | undefined
  getTypeArguments(type: Type): readonly Type[]
  getPropertiesOfType(type: Type): readonly Symbol[]
  getPropertyOfType(type: Type, name: string): Symbol | undefined
  getNonNullableType(type: Type): Type
  isTypeAssignableTo(source: Type, target: Type): boolean
  isArrayType(type: Type): boolean
  isTupleType(type: Type): boolean
  typeToString(type: Type): string
}

type Flags<Names extends string> = Record<Names, number>

export interface TypeError {
  start: number
  code: number
  /** Its first line is the cause, and the others are details. */
  message: string
}

/** One file of ours, and all that it imports. */
export interface Program {
  checker: Checker
  file: Node
  TypeFlags: Flags<
    | 'Any'
    | 'Unknown'
    | 'Never'
    | 'Undefined'
    | 'Void'
    | 'Null'
    | 'Object'
    | 'Union'
    | 'Intersection'
    | 'TypeParameter'
    | 'Instantiable'
  >
  ObjectFlags: Flags<'ClassOrInterface' | 'Class' | 'Reference' | 'Mapped' | 'Anonymous'>
  SymbolFlags: Flags<
    'Alias' | 'Class' | 'Interface' | 'Method' | 'Optional' | 'TypeAlias' | 'Function' | 'ObjectLiteral'
  >
  ElementFlags: Flags<'Optional' | 'Variable'>
  SyntaxKind: Flags<
    | 'ImplementsKeyword'
    | 'PrivateKeyword'
    | 'ProtectedKeyword'
    | 'ObjectBindingPattern'
    | 'Identifier'
    | 'Constructor'
    | 'SetAccessor'
    | 'SuperKeyword'
    | 'SpreadElement'
  >
  // Each of these three is one question for many.
  typesAt(nodes: Node[]): readonly Type[]
  signaturesOf(callees: [Type, kind: number][]): readonly (readonly Signature[])[]
  parametersOf(signatures: Signature[]): Typed[][]
  node(handle: Handle): Node | undefined
  fileOf(handle: Handle): string
  aliasOf(type: Type): { symbol: Symbol; args: readonly Type[] } | undefined
  /** The generic class, interface or tuple of which it is an instance. */
  targetOf(
    type: Type,
  ): Type & { elementFlags?: readonly number[]; labeledElementDeclarations?: readonly (Handle | undefined)[] }
  /** Of a union or an intersection. */
  membersOf(type: Type): readonly Type[]
  /** What a JavaScript class says in JSDoc that it implements. */
  documentedContracts(node: Node): readonly Node[]
  isLibrary(file: string): boolean
  /** The project's files that went into it. */
  sources(): string[]
  errors(): TypeError[]
}

export interface TypeScript {
  /**
   * A program whose one file stands beside the container. It is good until the next with the same `purpose`.
   * `sources`, files of the container's services, choose among the tsconfigs of a solution.
   */
  open(purpose: string, text: string, sources?: readonly string[]): Program
}
