import { HELPER_TYPES as COMMON } from '../../view/value-types.ts'

// The parts of the view that are the same for every container. They need nothing newer than TypeScript 5.0.

/** Infers `count` signatures. TypeScript 5.0 fails where a function has fewer, so each count is tried. */
function overloads(count: number): string {
  const each = (text: (index: number) => string): string[] =>
    Array.from({ length: count }, (_, index) => text(index))
  const signatures = each((index) => `(...args: infer P${index}): infer R${index}`).join('; ')
  return `  F extends { ${signatures} } ? [${each((index) => `[P${index}, R${index}]`).join(', ')}] :`
}

export const HELPER_TYPES = `${COMMON}type Overloads<F> =
${[6, 5, 4, 3, 2, 1].map(overloads).join('\n')} []
declare function holding<T>(value: T): new () => { value: T }
`

export const API_TYPES = `${HELPER_TYPES}type Exactly<T> = [T][T extends unknown ? 0 : never]
type Fitting<Types, Name> = Name extends keyof Types ? Types[Name] : unknown
type Entries<Key> = Fitting<Metadata, Key>[]
type Disposal = SymbolConstructor extends { asyncDispose: infer S extends symbol } ? { [K in S]: () => Promise<void> } : {}

interface Api<Services> extends Disposal {
  /** A service added at run time; say what it is with a type argument. */
  get<T = never>(name: [T] extends [never] ? never : string): Exactly<T>
  /** The service of that name, built on first use. */
  get<Name extends keyof Services>(name: Name): Services[Name]
  /** Like get(), and throws unless the service is an instance of the class. */
  getTyped<T, Name extends string>(type: abstract new (...args: any) => T, name: Name): Name extends AsyncName ? Promise<T> : T
  /** The class of a service, without building it; undefined where it has none. */
  getClassForService<Name extends string>(name: Name): Name extends LazyName
    ? Promise<new (...args: any[]) => Fitting<Instances, Name>>
    : (new (...args: any[]) => Fitting<Instances, Name>) | undefined
  has(name: string): name is keyof Services & string
  /** The names of all services and aliases, and 'container'. */
  available(): (keyof Services & string)[]
  isResolved(name: string): boolean
  /** Forgets the instance, so that the next use builds a new one. */
  release(name: string): boolean
  set<Name extends string>(name: Name, service: Name extends 'container' ? never : Fitting<Supplied, Name>): void
  remove(name: string): boolean
  alias(name: string, target: string): void
  bind<Name extends string>(name: Name, factory: (container: this) => Fitting<Supplied, Name>, shared?: boolean): void
  register(provider: {
    provides(): readonly string[]
    resolve(name: string, container: Container): readonly [service: unknown, shared: boolean] | readonly unknown[]
  }): void
  getParameter<Name extends string, T>(name: Name, fallback: T): Name extends keyof ParameterTypes ? ParameterTypes[Name] | (Name extends InputName ? T : never) : T
  getParameter<Name extends keyof ParameterTypes>(name: Name): ParameterTypes[Name]
  hasParameter(name: string): boolean
  /** Reaches the services that are not built yet. */
  setParameter<Name extends string>(name: Name, value: Fitting<ParameterTypes, Name>): void
  allParameters(): ParameterTypes
  /** The entries of each service that has the key, in order of definition. */
  serviceNamesWithMetaData<Key extends string>(key: Key): Record<string, Entries<Key>>
  getMetaData<Key extends string>(service: string, key: Key): Entries<Key>
  getMetaDataKeys(service: string): string[]
  addMetaData(service: string, key: string, entry: object): void
  setMetaData(service: string, key: string, entries: readonly object[]): void
  /** A scope has scoped services of its own, and shares the singletons. */
  createScope(...inputs: {} extends ScopeInputs ? [inputs?: Partial<Supplied>] : [inputs: ScopeInputs & Partial<Supplied>]): Scope
  /** Disposes what was built here, dependents first. */
  dispose(): Promise<void>
}

export interface Container extends Api<RootServices>, RootGetters {}
export interface Scope extends Api<ScopeServices>, ScopeGetters {}

/** A container that shares nothing with the default one. */
export declare function createContainer(options?: { parameters?: { [Name in keyof ParameterTypes]?: ParameterTypes[Name] | undefined }; services?: Partial<Supplied>; env?: object }): Container
declare const container: Container
export default container
export {}
`

/** What the wiring needs besides. */
export const WIRING_TYPES = `
type Loose<P> = (...args: P extends unknown[] ? Partial<P> : never) => void
type Bindable<O> = O extends [[infer P, unknown], ...infer Others] ? Loose<P> & Bindable<Others> : unknown
declare function constructs<C extends new (...args: any) => unknown>(type: C): Constructor<C>
declare function bindable<F extends (...args: any) => any>(callee: F): 0 extends 1 & F ? any : Bindable<Overloads<F>>
`
