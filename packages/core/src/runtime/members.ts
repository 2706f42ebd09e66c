/**
 * The members of a container and a scope, each as a declaration file has it. The class in container.ts must
 * implement them, and no service's getter may take their names. No bundle holds this list.
 */
export const DECLARATIONS = {
  get: `
  /** A service added at run time; say what it is with a type argument. */
  get<T = never>(name: [T] extends [never] ? never : string): Exactly<T>
  /** The service of that name, built on first use. */
  get<Name extends keyof Services>(name: Name): Services[Name]`,
  getTyped: `
  /** Like get(), and throws unless the service is an instance of the class. */
  getTyped<T, Name extends string>(type: abstract new (...args: any) => T, name: Name): Name extends AsyncName ? Promise<T> : T`,
  getClassForService: `
  /** The class of a service, without building it; undefined where it has none. */
  getClassForService<Name extends string>(name: Name): Name extends LazyName
    ? Promise<new (...args: any[]) => Fitting<Instances, Name>>
    : (new (...args: any[]) => Fitting<Instances, Name>) | undefined`,
  has: `
  has(name: string): name is keyof Services & string`,
  available: `
  /** The names of all services and aliases, and 'container'. */
  available(): (keyof Services & string)[]`,
  isResolved: `
  isResolved(name: string): boolean`,
  release: `
  /** Forgets the instance, so that the next use builds a new one. */
  release(name: string): boolean`,
  set: `
  set<Name extends string>(name: Name, service: Name extends 'container' ? never : Fitting<Supplied, Name>): void`,
  remove: `
  remove(name: string): boolean`,
  alias: `
  alias(name: string, target: string): void`,
  bind: `
  bind<Name extends string>(name: Name, factory: (container: this) => Fitting<Supplied, Name>, shared?: boolean): void`,
  register: `
  register(provider: {
    provides(): readonly string[]
    resolve(name: string, container: Container): readonly [service: unknown, shared: boolean] | readonly unknown[]
  }): void`,
  getParameter: `
  getParameter<Name extends string, T>(name: Name, fallback: T): Name extends keyof ParameterTypes ? ParameterTypes[Name] | (Name extends InputName ? T : never) : T
  getParameter<Name extends keyof ParameterTypes>(name: Name): ParameterTypes[Name]`,
  hasParameter: `
  hasParameter(name: string): boolean`,
  setParameter: `
  /** Reaches the services that are not built yet. */
  setParameter<Name extends string>(name: Name, value: Fitting<ParameterTypes, Name>): void`,
  allParameters: `
  allParameters(): ParameterTypes`,
  serviceNamesWithMetaData: `
  /** The entries of each service that has the key, in order of definition. */
  serviceNamesWithMetaData<Key extends string>(key: Key): Record<string, Entries<Key>>`,
  getMetaData: `
  getMetaData<Key extends string>(service: string, key: Key): Entries<Key>`,
  getMetaDataKeys: `
  getMetaDataKeys(service: string): string[]`,
  addMetaData: `
  addMetaData(service: string, key: string, entry: object): void`,
  setMetaData: `
  setMetaData(service: string, key: string, entries: readonly object[]): void`,
  createScope: `
  /** A scope has scoped services of its own, and shares the singletons. */
  createScope(...inputs: {} extends ScopeInputs ? [inputs?: Partial<Supplied>] : [inputs: ScopeInputs & Partial<Supplied>]): Scope`,
  dispose: `
  /** Disposes what was built here, dependents first. */
  dispose(): Promise<void>`,
}

export type Member = keyof typeof DECLARATIONS
