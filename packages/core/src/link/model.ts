import type { Lifetime, Name, Scalar } from '../parse/ast.ts'
import type { Span } from '../source/source.ts'

export type { Lifetime }

export interface ModuleRef {
  /** As written in `use`; absent for a relative or autoloaded module, which goes by `file`. */
  specifier?: string | undefined
  /** The container file that names it. */
  from: string
  file?: string | undefined
  span: Span
}

/** A class, function, value or type from JavaScript. */
export interface ExportRef {
  /** Absent for a global. */
  module?: ModuleRef | undefined
  name: string
  /** Properties to read after the export, as in `Intl.Collator`. */
  members: string[]
  /** What the container calls it. */
  label: string
  span: Span
}

export interface MapEntry {
  /** Absent for a spread. */
  key?: Name
  value: Value
}

export type Value =
  | { kind: 'literal'; value: Scalar; span: Span }
  | { kind: 'template'; parts: (string | Value)[]; span: Span }
  /** A `generated` list or map was not written out by the user, so extra keys in it are no typo. */
  | { kind: 'list'; items: Value[]; generated?: boolean; span: Span }
  | { kind: 'map'; entries: MapEntry[]; generated?: boolean; span: Span }
  | { kind: 'spread'; value: Value; span: Span }
  | { kind: 'parameter'; name: string; path: string[]; span: Span }
  /** `blame` is the line that put the service into a collection. */
  | { kind: 'service' | 'provider'; name: string; span: Span; blame?: Span }
  | { kind: 'container'; span: Span }
  | { kind: 'class'; ref: ExportRef; span: Span }
  /** A parameter that is passed over; a function service takes it when called. */
  | { kind: 'skipped'; name: string | undefined; optional: boolean; span: Span }

export interface InputType {
  parts: (string | ExportRef)[]
  span: Span
}

export interface Call {
  kind: 'call'
  method: Name
  args: Value[]
  awaited: boolean
  span: Span
}

export type Step = Call | { kind: 'property'; name: Name; value: Value; span: Span }

export interface Metadata {
  service: Service
  key: string
  entry: Value
  span: Span
}

export interface Build {
  kind: 'build'
  form: 'new' | 'factory' | 'function' | 'value'
  target: Extract<Value, { kind: 'class' | 'service' | 'provider' | 'container' }>
  member?: Name | undefined
  args: Value[]
  awaited: boolean
  lazy: boolean
  span: Span
}

export interface Input {
  kind: 'input'
  type?: InputType | undefined
}

/** One thing that happened to a definition, in order. */
export interface Event {
  kind: 'defined' | 'overridden' | 'updated' | 'decorated' | 'autowired' | 'rule' | 'expanded' | 'undeclared'
  span: Span
  detail?: string
}

export interface Service {
  name: string
  span: Span
  lifetime: Lifetime
  body:
    | Build
    | Input
    | { kind: 'alias'; target: Extract<Value, { kind: 'service' | 'provider' | 'container' }> }
  steps: Step[]
  disposers: Call[]
  metadata: Metadata[]
  /** For a service that a decorator wraps: the name that everyone knows it by. */
  wrappedBy?: string | undefined
  /** Read it with `eventsOf`. */
  history: Event[]
}

export interface Parameter {
  name: string
  span: Span
  body: Input | { kind: 'value'; value: Value }
  /** Read it with `eventsOf`. */
  history: Event[]
}

/** A container with no syntax left in it. Both maps are in order of definition. */
export interface Model {
  entry: string
  /** Each container file, with the import statement that first brought it in. */
  files: Map<string, Span | undefined>
  parameters: Map<string, Parameter>
  services: Map<string, Service>
}

/** The module that a service's class, function or value comes from, if it names one. */
export const moduleOfBody = (body: Service['body']): ExportRef['module'] =>
  body.kind === 'build' && body.target.kind === 'class' ? body.target.ref.module : undefined
