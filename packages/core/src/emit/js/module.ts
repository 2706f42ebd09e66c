import type { Node, Plan } from '../../analyze/index.ts'
import type { ExportRef, ModuleRef, Parameter } from '../../link/model.ts'
import type * as runtime from '../../runtime/index.ts'
import { accessAll, quote } from '../text.ts'
import type { Writer } from './writer.ts'

export type Helper = keyof typeof runtime

/** Where to import an export from. The name may differ from the export's own when it comes through a part. */
export type Locate = (module: ModuleRef, name: string) => { specifier: string; name: string }

/** The module being written, and how it reaches what is outside a service. One module or many, services read alike. */
export interface Module {
  plan: Plan
  out: Writer
  /** Development keys slots by name. */
  development: boolean
  locate: Locate
  helper(name: Helper): string
  /** The local that holds a service's function. */
  service(node: Node): string
  /** An expression for a parameter's value, given one for the state. */
  parameter(parameter: Parameter, state: string): string
  blueprint(): string
}

/**
 * Gets a service. A singleton's function takes the root; a caller that may be a scope adds itself, for
 * the sake of what has been set on that scope.
 */
export function serviceCall(module: Module, name: string, state: string, isRoot = state === 'root'): string {
  const node = module.plan.nodes.get(name)!
  return `${module.service(node)}(${stateArguments(node, state, isRoot)})`
}

export const stateArguments = ({ slot, service }: Node, state: string, isRoot: boolean): string =>
  !isRoot && slot !== undefined && service.lifetime === 'singleton' ? `${state}.root, ${state}` : state

export function exportOf({ out, locate }: Module, { module, name, members, label }: ExportRef): string {
  const rest = accessAll(members)
  if (!module) return out.identifiers.global(name) + rest
  const found = locate(module, name)
  return out.import(found.specifier, found.name, label, module.span) + rest
}

/** A promise of the export in an array, which keeps one that is itself a promise from being awaited. */
export function importLazily(module: Module, ref: ExportRef): string {
  if (!ref.module) return `Promise.resolve([${exportOf(module, ref)}])`
  const { specifier, name } = module.locate(ref.module, ref.name)
  const path = accessAll(name === '*' ? ref.members : [name, ...ref.members])
  return `import(${quote(specifier)}).then((module) => [module${path}])`
}

export const slotOf = ({ development }: Module, { slot, service }: Node): string | undefined =>
  slot === undefined ? undefined : development ? quote(`@${service.name}`) : String(slot)
