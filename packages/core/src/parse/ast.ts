import type { Span } from '../source/source.ts'

export type Scalar = string | number | boolean | null

/** Inside a macro, `text` may hold `$name` or `${name}` placeholders. */
export interface Name {
  text: string
  span: Span
  /** Quoted text is taken as it is, even in a macro. */
  quoted?: boolean
}

/** A class, function or other export. JSON's `module#Export` sets `module`. */
export interface SymbolName extends Name {
  module?: string
}

export type Expression =
  | { kind: 'literal'; value: Scalar; span: Span }
  | { kind: 'template'; parts: (string | Expression)[]; span: Span }
  | { kind: 'array'; form: 'auto' | 'list' | 'map'; elements: Element[]; span: Span }
  | { kind: 'service'; name: Name; span: Span }
  | { kind: 'parameter'; name: Name; span: Span }
  | { kind: 'class'; name: Name; span: Span }
  /** `$name` in a macro's body. */
  | { kind: 'variable'; name: Name; span: Span }
  /** A plain name as a macro's argument. */
  | { kind: 'word'; name: Name; span: Span }
  | { kind: 'all' | 'tagged'; key: Name; span: Span }
  | { kind: 'provider'; target: Expression; span: Span }

export interface Element {
  key?: Name | undefined
  spread?: boolean
  value: Expression
}

export interface Arguments {
  /** An element with a key is a named argument. */
  elements: Element[]
  /** The `...` that asks for the remaining parameters to be filled by type. */
  autowire?: Span | undefined
  span: Span
}

export type Member =
  | { kind: 'call'; method: Name; args: Arguments; awaited: boolean; span: Span }
  | { kind: 'dispose'; method: Name; args: Arguments; span: Span }
  | { kind: 'property'; name: Name; value: Expression; span: Span }
  | { kind: 'metadata'; key: Name; entry: Expression; span: Span }

export interface Recipe {
  form: 'new' | 'factory' | 'function' | 'value'
  target: { kind: 'symbol'; name: SymbolName } | { kind: 'service'; name: Name }
  /** The name after `::`. */
  member?: Name | undefined
  args: Arguments
  awaited: boolean
  span: Span
}

/** The type of an input: TypeScript text, with the names in it left open for linking. */
export interface TypeText {
  parts: (string | Name)[]
  span: Span
}

export type Lifetime = 'singleton' | 'scoped' | 'transient'

export interface InputBody {
  kind: 'input'
  type?: TypeText | undefined
}

export interface ServiceStatement {
  kind: 'service'
  name: Name
  override: boolean
  decorate: boolean
  lazy: boolean
  lifetime?: Lifetime | undefined
  body: { kind: 'recipe'; recipe: Recipe } | { kind: 'alias'; target: Name } | InputBody
  members: Member[]
}

export interface ParameterStatement {
  kind: 'parameter'
  name: Name
  override: boolean
  body: { kind: 'value'; value: Expression } | InputBody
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

export type Statement =
  | ImportStatement
  | UseStatement
  | ParameterStatement
  | ServiceStatement
  | RuleStatement
  | MacroStatement
  | MacroCall
  | { kind: 'update'; name: Name; members: Member[] }
  | { kind: 'namespace'; name: Name; body: Statement[] }
