/** A dotted name, to be looked up in a scope or among the exports of a module. */
export type Reference =
  | Local
  | { from: string; specifier: string; path: string[] }
  | { declaration: Declaration }

export interface Local {
  scope: Scope
  path: string[]
  /** It is a type parameter, whatever else has its name. */
  isParameter?: boolean
  typeArguments?: Parameter[] | undefined
}

/** A stretch of a script. */
export interface Location {
  file: string
  start: number
  end: number
}

/** What a type is where it is no name. */
export type Spelling =
  | { kind: 'keyword'; name: string }
  | { kind: 'literal'; is: string | number | boolean }
  | { kind: 'list'; element: Parameter; isReadonly: boolean }
  | { kind: 'union'; members: Parameter[] }

/** Something with a type: a parameter, a property, or a part of another's type. */
export interface Parameter {
  /** Absent for a destructured parameter. */
  name: string | undefined
  optional: boolean
  rest: boolean
  /** It may be `undefined`, but may not be left out. */
  mustPass?: boolean | undefined
  nullable?: boolean | undefined
  /** The name or the object type that it has, but for `null` and `undefined`. */
  type: Reference | undefined
  spelling?: Spelling | undefined
  at?: Location | undefined
  typeText: string | undefined
  /** Where the names in that text are declared. */
  scopes?: Scope[] | undefined
  /** Set for `string`, `number` and `boolean`, whether written or given away by a default. */
  primitive?: string | undefined
  /** The keys of an object pattern, and whether a rest element takes any others. */
  pattern?: { keys: Map<string, { hasDefault: boolean }>; open: boolean } | undefined
}

/** A base class's parameter behind a constructor that forwards. With no type, nothing says that it is needed. */
export const asForwarded = <P extends Pick<Parameter, 'typeText' | 'optional'>>(parameter: P): P =>
  parameter.typeText === undefined ? { ...parameter, optional: true } : parameter

export interface Signature {
  parameters: Parameter[]
  /** The declared result, with any Promise taken off. */
  returns: Reference | undefined
  returnsPromise: boolean
  /** For a function type: its result as it is written. */
  result?: Parameter | undefined
  /** Its function is an expression, so a variable that holds it may give its parameters their types. */
  isExpression?: boolean | undefined
  /** In plain JavaScript nothing says whether a trailing parameter is needed. */
  typed: boolean
  /** Set when the body is in sight and does not mention `this`. */
  ignoresThis: boolean
  typeParameters?: string[] | undefined
  /** A constructor that spreads arguments into its base class's: `all` if it takes anything and passes on just that. */
  forwards?: 'all' | 'some' | undefined
  /** Its types are in JSDoc. */
  isDocumented?: boolean | undefined
}

/** A property that a class declares with no initialiser. */
export interface Field {
  isPublic: boolean
  isOptional: boolean
  /** It has a decorator that is no injection, such as an ORM's, which may set it. */
  isManaged: boolean
}

/** All that one name stands for in one scope, since a class, an interface and a namespace may share it. */
export interface Declaration {
  name: string
  /** Set when the declaration is out of reach: a global, or an export of a module that cannot be read. */
  opaque?: string
  /** For an opaque one: the import that could not be resolved. */
  unresolved?: { specifier: string; from: string } | undefined
  /** Where it is written. */
  file?: string
  /** Its name there. */
  at?: Location | undefined
  isClass?: boolean
  isEnum?: boolean
  isDisposable?: boolean
  isAbstract?: boolean | undefined
  /** It is written with `declare`, so in a source file it has no value. */
  isAmbient?: boolean | undefined
  /** Its constructor is private or protected. */
  isSealed?: boolean
  isTypeAlias?: boolean
  /** What a type alias with no members of its own stands for. */
  meaning?: Parameter | undefined
  /** It has a parent or a member that syntax cannot name. */
  isPartial?: boolean
  /** A JavaScript class whose types are in JSDoc. */
  isDocumented?: boolean
  /** A class's own name, where it is exported under another. */
  className?: string | undefined
  /** The members of a union of literals and primitives, or of an enum. */
  union?: (string | { is: string | number | boolean })[] | undefined
  /** It has members of its own: a class, an interface or an object type. */
  isShape?: boolean
  typeParameters?: string[] | undefined
  /** Those of a class that have no constraint. */
  unbounded?: string[] | undefined
  /** The base class; `null` for one that is computed, such as a mixin. */
  base?: Reference | null
  /** What it implements, or what an interface extends. */
  contracts: Reference[]
  constructors: Signature[]
  calls: Signature[]
  methods: Map<string, Signature[]>
  statics: Map<string, Signature[]>
  properties: Map<string, Parameter>
  /** The members of an interface that are marked `?`. */
  optional?: Set<string>
  /** It may have members that are not listed: ones with computed names, or that JavaScript assigns to `this`. */
  mayHave?: 'anything' | Set<string> | undefined
  /** Where each of its members is named. */
  members?: Map<string, Location>
  /** Its protected and private properties. */
  hidden?: Map<string, Parameter>
  protectedMethods?: Map<string, Signature[]>
  readonlyNames?: Set<string>
  /** For a class whose source is in sight. */
  fields?: Map<string, Field>
  assigns?: Set<string>
  namespace?: Scope
  /** It is another name for this. */
  alias?: Reference | undefined
  /** If a type alias has the name too, `alias` stands for only one of them. */
  hasVariable?: boolean
  /** The type of a variable. */
  annotation?: Reference | undefined
  /** Its value is followed by `as`. */
  isCast?: boolean
}

/** A module or a namespace. */
export interface Scope {
  file: string
  parent: Scope | undefined
  locals: Map<string, Declaration>
  exports: Map<string, Reference>
  /** The exports that are only types. */
  types?: Set<string>
  stars: string[]
  /** It may export more than can be seen. */
  isCommonJs?: boolean
  /** `export =` or `module.exports =`. */
  assigned?: Reference | undefined
  /** Set when the file could not be parsed: the first thing that is wrong with it. */
  broken?: { message: string; start: number } | undefined
}

/** Most names are imports or have few members, and an empty Map is large, so each is made when it is first read. */
class Named implements Declaration {
  name: string
  contracts: Reference[] = []
  constructors: Signature[] = []
  calls: Signature[] = []
  #methods: Declaration['methods'] | undefined
  #statics: Declaration['statics'] | undefined
  #properties: Declaration['properties'] | undefined

  constructor(name: string) {
    this.name = name
  }

  get methods(): Declaration['methods'] {
    return (this.#methods ??= new Map())
  }

  get statics(): Declaration['statics'] {
    return (this.#statics ??= new Map())
  }

  get properties(): Declaration['properties'] {
    return (this.#properties ??= new Map())
  }
}

export const createDeclaration = (name: string, fields?: Partial<Declaration>): Declaration =>
  fields ? Object.assign(new Named(name), fields) : new Named(name)

export const createScope = (file: string, parent?: Scope): Scope => ({
  file,
  parent,
  locals: new Map(),
  exports: new Map(),
  stars: [],
})
