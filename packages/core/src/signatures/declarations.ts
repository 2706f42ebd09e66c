/** A dotted name, to be looked up in a scope or among the exports of a module. */
export type Reference =
  | { scope: Scope; path: string[]; typeArguments?: (Reference | undefined)[] | undefined }
  | { from: string; specifier: string; path: string[] }
  | { declaration: Declaration }

export interface Parameter {
  /** Absent for a destructured parameter. */
  name: string | undefined
  optional: boolean
  rest: boolean
  type: Reference | undefined
  typeText: string | undefined
  /** The keys of an object pattern, and whether a rest element takes any others. */
  pattern?: { keys: Map<string, { hasDefault: boolean }>; open: boolean }
}

export interface Signature {
  parameters: Parameter[]
  /** The declared result, with any Promise taken off. */
  returns: Reference | undefined
  returnsPromise: boolean
  /** In plain JavaScript nothing says whether a trailing parameter is needed. */
  typed: boolean
  /** Set when the body is in sight and does not mention `this`. */
  ignoresThis: boolean
}

/** All that one name stands for in one scope, since a class, an interface and a namespace may share it. */
export interface Declaration {
  name: string
  /** Set when the declaration is out of reach: a global, or an export of a module that cannot be read. */
  opaque?: string
  isClass?: boolean
  /** It has members of its own: a class, an interface or an object type. */
  isShape?: boolean
  typeParameters?: string[] | undefined
  /** The base class; `null` for one that is computed, such as a mixin. */
  base?: Reference | null
  /** What it implements, or what an interface extends. */
  contracts: Reference[]
  constructors: Signature[]
  calls: Signature[]
  methods: Map<string, Signature[]>
  statics: Map<string, Signature[]>
  properties: Map<string, Parameter>
  namespace?: Scope
  /** It is another name for this. */
  alias?: Reference | undefined
  /** The type of a variable. */
  annotation?: Reference | undefined
}

/** A module or a namespace. */
export interface Scope {
  file: string
  parent: Scope | undefined
  locals: Map<string, Declaration>
  exports: Map<string, Reference>
  stars: string[]
  /** `export =` or `module.exports =`. */
  assigned?: Reference | undefined
  /** Set when the file could not be parsed. */
  broken?: boolean
}

export const createDeclaration = (name: string): Declaration => ({
  name,
  contracts: [],
  constructors: [],
  calls: [],
  methods: new Map(),
  statics: new Map(),
  properties: new Map(),
})

export const createScope = (file: string, parent?: Scope): Scope => ({
  file,
  parent,
  locals: new Map(),
  exports: new Map(),
  stars: [],
})
