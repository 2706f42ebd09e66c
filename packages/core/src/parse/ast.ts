import type { Span } from '../source/source.ts'

export type Scalar = string | number | boolean | null

/**
 * Inside a macro, `text` may hold `$name` or `${name}` placeholders. Like the other syntax that every service
 * has, a name is its own span: the collector's work grows with the number of objects that are kept.
 */
export interface Name extends Span {
  text: string
  /** Quoted text is taken as it is, even in a macro. */
  quoted?: boolean
}

export const nameAt = (text: string, { source, start, end, via }: Span, quoted = false): Name => ({
  text,
  source,
  start,
  end,
  via,
  quoted,
})

/** A class, function or other export. JSON's `module#Export` sets `module`. */
export interface SymbolName extends Name {
  module?: string
}

export type Expression =
  | { kind: 'literal'; value: Scalar; span: Span }
  | { kind: 'template'; parts: (string | Expression)[]; span: Span }
  | { kind: 'array'; form: ArrayForm; elements: Element[]; span: Span }
  | { kind: 'service'; name: Name; span: Span }
  | { kind: 'parameter'; name: Name; span: Span }
  | { kind: 'class'; name: Name; span: Span }
  /** `$name` in a macro's body. */
  | { kind: 'variable'; name: Name; span: Span }
  /** A plain name as a macro's argument. */
  | { kind: 'word'; name: Name; span: Span }
  | { kind: 'all' | 'tagged'; key: Name; span: Span }
  | { kind: 'provider'; target: Expression; span: Span }
  | { kind: 'consumer'; span: Span }

/** `auto` is `{…}`, which its keys make a list or a map. */
export type ArrayForm = 'auto' | 'list' | 'map'

export type Element =
  | Expression
  | { kind: 'keyed'; key: Name; value: Expression }
  | { kind: 'spread'; value: Expression }

export const isPlain = (element: Element): element is Expression =>
  element.kind !== 'keyed' && element.kind !== 'spread'

export const isKeyed = (element: Element): element is Extract<Element, { kind: 'keyed' }> =>
  element.kind === 'keyed'

export const valueOf = (element: Element): Expression => (isPlain(element) ? element : element.value)

export interface Arguments extends Span {
  /** An element with a key is a named argument. */
  elements: Element[]
  /** The `...` that asks for the remaining parameters to be filled by type. */
  autowire?: Span | undefined
}

export type Member = Span &
  (
    | { kind: 'call' | 'dispose'; method: Name; args: Arguments; awaited: boolean }
    | { kind: 'property'; name: Name; value: Expression | { kind: 'autowire'; span: Span } }
    /** `- ...` */
    | { kind: 'properties' }
    | { kind: 'metadata'; key: Name; elements: Element[] }
  )

export interface Recipe extends Span {
  kind: 'recipe'
  /** A `literal` is `value` before a list or a map, which is its one argument. Its target is the word `value`. */
  form: 'new' | 'factory' | 'function' | 'value' | 'literal'
  target: SymbolName
  /** Whether `target` names a service, as in `factory @pool::open()`. */
  onService: boolean
  /** The name after `::`. */
  member?: Name | undefined
  typeArguments?: TypeText | undefined
  args: Arguments
  awaited: boolean
  /** `function new`: each call constructs. */
  constructs?: boolean
  /** `value` before a call: the result is not the container's to dispose. */
  borrowed?: boolean
  /** A scope function, whose body is the rest of the recipe. If that calls the callback, `target` is its name. */
  scope?: ScopeHead
}

export interface ScopeHead {
  inputs: Name[]
  callback: Name | undefined
  streaming: boolean
  /** Set for `new scope`, which calls nothing: the getters of its handle. */
  getters?: { key: Name; target: Name }[]
}

export interface Arm {
  /** Empty for `else`. */
  values: Extract<Expression, { kind: 'literal' }>[]
  target: Name
  span: Span
}

export interface MatchBody extends Span {
  kind: 'match'
  subject: Name
  arms: Arm[]
}

/** The type of an input: TypeScript text, with the names in it left open for linking. */
export interface TypeText {
  parts: (string | Name)[]
  span: Span
}

export type Lifetime = 'singleton' | 'scoped' | 'transient'

/** `eager` is a singleton and `ambient` is scoped, each with something more. */
export type LifetimeWord = Exclude<Lifetime, 'singleton'> | 'eager' | 'ambient'

export interface InputBody {
  kind: 'input'
  type?: TypeText | undefined
  /** A parameter's environment variable, and its default. */
  variable?: Name | undefined
  fallback?: Expression | undefined
}

export interface ServiceStatement {
  kind: 'service'
  name: Name
  override: boolean
  decorate: boolean
  lazy: boolean
  lifetime?: LifetimeWord | undefined
  body: Recipe | { kind: 'alias'; target: Name } | InputBody | MatchBody
  members: Member[]
}

export interface ParameterStatement {
  kind: 'parameter'
  name: Name
  override: boolean
  body: Expression | InputBody
}

export interface ImportStatement {
  kind: 'import'
  name: Name
  optional: boolean
}

export interface UseBinding {
  local: Name
  /** An export's name, `default`, or `*` for the whole module. */
  imported: string
  typeOnly: boolean
}

export interface UseStatement {
  kind: 'use'
  bindings: UseBinding[]
  /** Absent for `from globalThis`. */
  specifier?: Name | undefined
}

export interface RuleStatement {
  kind: 'when'
  test: 'extends' | 'implements' | 'has'
  subject: Name
  members: Member[]
  span: Span
}

export interface MacroStatement {
  kind: 'macro'
  name: Name
  override: boolean
  parameters: Name[]
  body: Statement[]
  span: Span
}

export interface MacroCall {
  kind: 'expand'
  name: Name
  args: Expression[]
  span: Span
}

/** A name or `not name`. A condition holds if any of its terms does. */
export interface Term {
  name: Name
  negated: boolean
}

export interface Branch {
  /** Empty for `else`. */
  terms: Term[]
  /** From `if` or `else` to the end of the condition. */
  head: Span
  body: Statement[]
  /** The braces and all between them. */
  block: Span
}

export interface IfStatement {
  kind: 'if'
  branches: Branch[]
}

export interface FolderStatement {
  kind: 'services'
  patterns: Name[]
  exceptions: Name[]
  lifetime: LifetimeWord | undefined
  lazy: boolean
  members: Member[]
  span: Span
}

export type Statement =
  | IfStatement
  | FolderStatement
  | ImportStatement
  | UseStatement
  | ParameterStatement
  | ServiceStatement
  | RuleStatement
  | MacroStatement
  | MacroCall
  | { kind: 'update'; name: Name; members: Member[] }
  | { kind: 'namespace'; name: Name; body: Statement[] }
