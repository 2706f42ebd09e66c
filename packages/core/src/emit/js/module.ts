import type { Node } from '../../analyze/graph.ts'
import type { Plan } from '../../analyze/index.ts'
import { type ExportRef, type ModuleRef, type Parameter, scopeOf } from '../../model/model.ts'
import type * as runtime from '../../runtime/index.ts'
import { access, accessAll, quote } from '../../view/text.ts'
import type { Writer } from './writer.ts'

export type Helper = keyof typeof runtime

/** Where to import an export from. The name may differ from the export's own when it comes through a part. */
export type Locate = (module: ModuleRef, name: string) => { specifier: string; name: string }

/** An expression for a variable's text, where the framework has its own way to it. */
export type ReadVariable = (name: string) => string | undefined

/** The module being written, and how it reaches what is outside a service. One module or many, services read alike. */
export interface Module {
  plan: Plan
  out: Writer
  /** Development keys cells by name. */
  development: boolean
  locate: Locate
  readVariable: ReadVariable | undefined
  helper(name: Helper): string
  /** The local that holds a service's function. */
  service(node: Node): string
  /** An expression for a parameter, given one for the state. Of a list or map it need hold no more than `path`. */
  parameter(parameter: Parameter, path: string[], state: string): string
  /** With no bundler to do it: whether a module is CommonJS for certain, and so may hide its exports' names. */
  isCommonJs?: ((file: string) => boolean) | undefined
  /** Called for each import that a value reads. */
  noteClass?(ref: ExportRef): void
  blueprint(): string
  /** An object that stands for the container file, by which it knows its own containers and handles. */
  owner(): string
  variables(): string
  /** An export of one of the platform's modules. */
  builtIn(specifier: string, name: string): string
  /** Puts what `write` gives in a constant before the function that is being written. A hot update changes it in place. */
  followed(key: string, hint: string, write: () => string): string
}

/**
 * Gets a service, or its task. A singleton's function takes the root; a caller that may be a scope adds itself,
 * for the sake of what has been set on that scope.
 */
export function serviceCall(module: Module, name: string, state: string, isRoot = state === 'root'): string {
  const node = module.plan.nodes.get(name)!
  return `${module.service(node)}(${stateArguments(node, state, isRoot)})`
}

/** The state to ask for `node` from outside a build: for an ambient one, the container leads to the running call. */
export const askedOf = (
  module: Module,
  { ambient, service }: Node,
  state: string,
  isProvided = false,
): string =>
  ambient && module.plan.hasAmbient
    ? `${module.helper(isProvided && module.plan.nests ? 'ambientWithin' : 'ambient')}(${state}, ${quote(service.name)})`
    : state

/** Where scopes nest: the inputs that decide where a service lives. What opens scopes stays with whoever takes it. */
export function homeInputs(module: Module, { inputs, service }: Node): string | undefined {
  if (!module.plan.nests || !inputs || service.lifetime !== 'scoped' || scopeOf(service)) return undefined
  return `[${[...inputs.keys()].map(quote).join(', ')}]`
}

/** A named getter, which asks `root` unless it is given a container, a scope or a handle. */
export function namedGetter(module: Module, node: Node, get: string, root: string): string {
  const call = exposed(module, node, `${get}(${stateArguments(node, askedOf(module, node, 'c'), false)})`)
  return `(c) => (c = ${module.helper('askedBy')}(c, ${module.owner()}, ${root}), ${call})`
}

/** What a user is given for `call`. */
export const exposed = (module: Module, { async }: Node, call: string): string =>
  async ? `${module.helper('promised')}(${call})` : call

export const stateArguments = ({ cell, service }: Node, state: string, isRoot: boolean): string =>
  !isRoot && cell !== undefined && service.lifetime === 'singleton' ? `${state}.root, ${state}` : state

/** What to import for an export, and how to get from that to the export. */
function routeTo(
  module: Module,
  { module: from, name, members }: ExportRef,
): { specifier: string; name: string; from(loaded: string): string } {
  const { out, locate, isCommonJs } = module
  const found = locate(from!, name)
  const rest = accessAll(members)
  if (!isCommonJs) return { ...found, from: (loaded) => loaded + rest }
  const whole = out.isCommonJs ? '*' : from!.file && isCommonJs(from!.file) ? 'default' : undefined
  if (name === 'default')
    return {
      ...found,
      name: whole ?? name,
      from: (loaded) => `(${module.helper('defaultOf')}(${loaded}))${rest}`,
    }
  return {
    ...found,
    name: whole ?? name,
    from: (loaded) => loaded + (whole && name !== '*' ? access(name) : '') + rest,
  }
}

export function exportOf(module: Module, ref: ExportRef): string {
  const { out } = module
  if (!ref.module) return out.identifiers.global(ref.name) + accessAll(ref.members)
  const { specifier, name, from } = routeTo(module, ref)
  return from(
    out.import(
      specifier,
      name,
      name === ref.name || name === 'value' ? ref.label : `${ref.label}.module`,
      ref.module.span,
    ),
  )
}

/** A promise of the export in an array, which keeps one that is itself a promise from being awaited. */
export function importLazily(module: Module, ref: ExportRef): string {
  if (!ref.module) return `Promise.resolve([${exportOf(module, ref)}])`
  const { specifier, name, from } = routeTo(module, ref)
  if (module.out.isCommonJs) return `Promise.resolve().then(() => [${from(`require(${quote(specifier)})`)}])`
  return `import(${quote(specifier)}).then((module) => [${from(name === '*' ? 'module' : `module${access(name)}`)}])`
}

/** The cell as a value, and as it follows the state that has it. */
export function cellOf(
  { development }: Module,
  { cell, service }: Node,
): { key: string; at: string } | undefined {
  if (cell === undefined) return undefined
  const name = development ? `@${service.name}` : service.lifetime === 'scoped' ? `$${cell}` : undefined
  return name ? { key: quote(name), at: access(name) } : { key: String(cell), at: `[${cell}]` }
}
