import type { Diagnostic } from '../diagnostics/reporter.ts'
import type { Lifetime, Name, Scalar, ServiceStatement } from '../parse/ast.ts'
import type { Conversion } from '../runtime/variables.ts'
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
  /** Set when only a branch that is not taken has its `use`. */
  absence?: Absence | undefined
  /** It was seen at a glance to be a class with no type parameters. */
  isPlainClass?: boolean | undefined
}

/** Why something is not in this build: for a cause of its own, or because it needs the `next`. */
export interface Absence {
  /** `@name`, `:name`, or the name of a class. */
  label: string
  span: Span
  next?: Absence | undefined
  /** Completes "<label> …". It holds no text from within a branch. */
  cause?: string | undefined
  /** Whether `span` lies in a branch that is not taken. */
  isSkipped?: boolean | undefined
  /** For a found class that was set aside: what was wrong with it. */
  mistake?: Diagnostic | undefined
  /** A written service that was reported for needing such a class. */
  isReported?: boolean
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
  /** `blame` is the line that put the service into a collection. An autowired provider says what it `gives`. */
  | {
      kind: 'service' | 'provider' | 'promise'
      name: string
      span: Span
      blame?: Span
      gives?: 'instance' | 'promise' | undefined
    }
  | { kind: 'container'; span: Span }
  /** The name of whoever takes the transient that has this argument. */
  | { kind: 'consumer'; span: Span }
  | { kind: 'class'; ref: ExportRef; span: Span }
  /** A parameter that is passed over; a function service takes it when called. */
  | { kind: 'skipped'; name: string | undefined; optional: boolean; span: Span }

export type ServiceValue = Extract<Value, { kind: 'service' | 'provider' | 'promise' | 'container' }>
export type ParameterValue = Extract<Value, { kind: 'parameter' }>

export interface InputType {
  parts: (string | ExportRef)[]
  span: Span
}

export interface Call {
  kind: 'call'
  method: Name
  args: Value[]
  awaited: boolean
  /** A rule added it, and was not written with this service in mind. */
  isRule?: boolean
  span: Span
}

export type SetUpLine = Call | { kind: 'property'; name: Name; value: Value; span: Span }

export interface Metadata {
  service: string
  key: string
  entry: Value
  span: Span
}

export interface Build {
  kind: 'build'
  /** A `literal` is a list or a map, which is its one argument. Its target is the global `Object`, and is not called. */
  form: 'new' | 'factory' | 'function' | 'value' | 'literal'
  target: Extract<Value, { kind: 'class' }> | ServiceValue
  member?: Name | undefined
  typeArguments?: InputType | undefined
  /** A function that constructs its target on each call. */
  constructs?: boolean | undefined
  /** A factory whose result is never disposed. */
  borrowed?: boolean | undefined
  /** Makes a `function` a scope function, which evaluates its target and arguments in each call's scope. */
  scope?: ScopeHead | undefined
  args: Value[]
  awaited: boolean
  lazy: boolean
  span: Span
}

export interface ScopeHead {
  inputs: Extract<Value, { kind: 'service' | 'provider' | 'promise' }>[]
  /** The last parameter, if the body calls that. The build's target is then `@container`, and stands for nothing. */
  callback: Name | undefined
  streaming: boolean
  /** Set for `new scope`, whose target stands for nothing either: the getters of its handle. */
  getters?: { key: Name; value: ScopeHead['inputs'][number] }[] | undefined
}

export interface Input {
  kind: 'input'
  type?: InputType | undefined
  variable?: Variable | undefined
  fallback?: Value | undefined
}

export interface Variable {
  name: string
  conversion: Conversion
  /** The type, for messages. */
  expected: string
  optional: boolean
  span: Span
}

export interface Match {
  kind: 'match'
  subject: ParameterValue
  /** An arm with no values is the `else`. */
  arms: { values: Extract<Value, { kind: 'literal' }>[]; target: ServiceValue }[]
  span: Span
}

/** One thing that happened to a definition, in order. */
export interface Event {
  kind:
    | 'defined'
    | 'overridden'
    | 'updated'
    | 'decorated'
    | 'autowired'
    | 'rule'
    | 'expanded'
    | 'undeclared'
    | 'found'
    | 'conditional'
    | 'inferred'
  span: Span
  detail?: string
  /** For an autowired argument: its name, what it got, and the step that found that. */
  slot?: string | undefined
  value?: Value
  step?: number
}

export interface Service {
  name: string
  span: Span
  lifetime: Lifetime
  /** A singleton that `start` builds. */
  eager?: boolean | undefined
  /** A scoped service that the running call of a scope function gives to the container. */
  ambient?: boolean | undefined
  /** No word gives it a lifetime, so it is a singleton only until it is seen to need a scope. */
  infersLifetime?: boolean | undefined
  body: Build | Input | Match | { kind: 'alias'; target: ServiceValue }
  steps: SetUpLine[]
  disposers: Call[]
  metadata: Metadata[]
  /** For a service that a decorator wraps: the name that everyone knows it by. */
  wrappedBy?: string | undefined
  /** A `services` statement found it, so it is no mistake that it cannot be wired. */
  isFound?: boolean | undefined
  /** Of a found service: what its statement says of it. */
  foundAs?: ServiceStatement | undefined
  /** A server's branch defines it, so its literals stay out of the declarations. */
  isServers?: boolean | undefined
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
  parameters: Map<string, Parameter>
  services: Map<string, Service>
  /** What this build lacks, by `@name` and `:name`. */
  absent: Map<string, Absence>
  hasAbsentClasses: boolean
}

/** The module that a service's class, function or value comes from, if it names one. */
export const moduleOfBody = (body: Service['body']): ExportRef['module'] =>
  body.kind === 'build' && body.target.kind === 'class' ? body.target.ref.module : undefined

export const isLiteral = ({ body }: Service): boolean => body.kind === 'build' && body.form === 'literal'

export const scopeOf = ({ body }: Service): ScopeHead | undefined =>
  body.kind === 'build' ? body.scope : undefined

/** The services that the head of a scope function or a `new scope` names. */
export const namedBy = ({ inputs, getters = [] }: ScopeHead): ScopeHead['inputs'] => [
  ...inputs,
  ...getters.map(({ value }) => value),
]

/** It cannot be asked for by name: a decorator wraps it, or two found classes have that name. */
export const isHidden = ({ wrappedBy, isFound, name }: Service): boolean =>
  wrappedBy !== undefined || (isFound === true && name.includes('#'))

/** Whether a value is that of a service, in whatever form. */
export const namesService = (
  value: Value,
): value is Extract<Value, { kind: 'service' | 'provider' | 'promise' }> =>
  value.kind === 'service' || value.kind === 'provider' || value.kind === 'promise'

export const setAside = ({ name, span }: Service, mistake: Diagnostic): Absence => ({
  label: `@${name}`,
  span,
  cause: `was found, but cannot be wired: ${mistake.message}`,
  mistake,
})

/** The absences from this one to its cause. */
export function chainOf(absence: Absence): Absence[] {
  const chain: Absence[] = []
  for (let step: Absence | undefined = absence; step; step = step.next) chain.push(step)
  return chain
}

/** As in "@users -> @db -> :password, and :password is only defined under 'if server'". */
export function explainAbsence(absence: Absence): string {
  const chain = chainOf(absence)
  const { label, cause } = chain.at(-1)!
  return chain.length > 1
    ? `${chain.map((step) => step.label).join(' -> ')}, and ${label} ${cause}`
    : `it ${cause}`
}
