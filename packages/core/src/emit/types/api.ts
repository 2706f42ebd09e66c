import { DECLARATIONS } from '../../runtime/members.ts'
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

interface Api<Services> extends Disposal {${Object.values(DECLARATIONS).join('')}
}

export interface Container extends Api<RootServices>, RootGetters {}
export interface Scope extends Api<ScopeServices>, ScopeGetters {}

/** A container that shares nothing with the default one. */
export declare function createContainer(options?: { parameters?: { [Name in keyof ParameterTypes]?: ParameterTypes[Name] | undefined }; services?: Partial<Supplied>; env?: object }): Container
declare const container: Container
export default container
export {}
`

export const HANDLE_TYPES = `
/** An open scope that has these inputs. Give it to a named getter for a service. */
export interface Handle<Inputs extends ScopedInputName = never> extends Disposal {
  /** Only the type has this. */
  readonly '~inputs': Record<Inputs, true>
  /** Disposes the scopes that were opened within it, and then what was built here. */
  dispose(): Promise<void>
}
`

export const startTypes = (local: string): string => `
/** Builds the eager services. With signals, SIGINT and SIGTERM dispose the container and end the process within timeout ms. */
declare function ${local}(container: Container, options?: { signals?: boolean | undefined; timeout?: number | undefined }): Promise<Container>
export { ${local} as start }
`

/** What the wiring needs besides. */
export const WIRING_TYPES = `
type Loose<P> = (...args: P extends unknown[] ? Partial<P> : never) => void
type Bindable<O> = O extends [[infer P, unknown], ...infer Others] ? Loose<P> & Bindable<Others> : unknown
declare function setting<T>(property: T): (value: T) => void
declare function constructs<C extends new (...args: any) => unknown>(type: C): Constructor<C>
declare function bindable<F extends (...args: any) => any>(callee: F): 0 extends 1 & F ? any : Bindable<Overloads<F>>
`
