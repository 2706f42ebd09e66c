import type { Node, Plan } from '../../analyze/index.ts'
import type { ExportRef } from '../../link/model.ts'
import { accessAll, quote } from '../text.ts'
import { exportOf, serviceCall } from './module.ts'
import { exportedAs, PartModule, type SplitOptions } from './part-module.ts'
import type { Part } from './parts.ts'
import { emitService } from './service-part.ts'
import { emitSpare, SparingModule } from './spare-part.ts'
import { writeContainerExports, writeNamedGetter, writeTable } from './table.ts'
import { parameterRead } from './values.ts'
import type { Output } from './writer.ts'

/** One module of a production container: its entry, or a part. `undefined` for a name that it does not have. */
export function emitPart(plan: Plan, part: Part | undefined, options: SplitOptions): Output | undefined {
  if (part?.kind === 'service' || part?.kind === 'spare') {
    const node = plan.nodes.get(part.name)
    return node && (part.kind === 'service' ? emitService : emitSpare)(plan, node, options)
  }
  const module =
    part?.kind === 'get'
      ? new SparingModule(plan, options)
      : new PartModule(plan, options, part?.kind === 'whole')
  const { out } = module
  const { parameters } = plan.model
  const exportAs = (name: string, value: string, hint = name): void => {
    const local = out.identifiers.claim(hint)
    out.line(`const ${local} = ${value}`)
    out.line(`export { ${local} as ${name} }`)
  }

  switch (part?.kind) {
    case undefined:
      writeEntry(module)
      break
    case 'state':
      out.line(`export const defaultRoot = /* @__PURE__ */ ${module.helper('createRoot')}(${plan.size})`)
      break
    case 'whole':
      writeWhole(module)
      break
    case 'api':
      out.line(`export { defaultRoot as root } from ${quote(module.specifierOf({ kind: 'state' }))}`)
      out.line(`export { disposable, dispose, setParameter, supply } from ${quote(options.runtime)}`)
      exportAs('newContainer', `(options) => ${module.helper('configuredRoot')}(${plan.size}, options)`)
      exportAs('newScope', `(c, inputs) => ${module.helper('createScope')}(c, ${plan.scopeSize}, inputs)`)
      break
    case 'parameter': {
      const parameter = parameters.get(part.name)
      if (!parameter) return undefined
      const local = out.identifiers.claim(`$${part.name}`)
      out.line(`export const ${local} = (c) => ${parameterRead(module, parameter, 'c')}`, parameter.span)
      break
    }
    case 'get':
    case 'read': {
      const { name } = part
      if (!(part.kind === 'get' ? plan.nodes : parameters).has(name)) return undefined
      const read = (state: string, isRoot: boolean): string =>
        part.kind === 'get'
          ? serviceCall(module, name, state, isRoot)
          : module.parameter(parameters.get(name)!, state)
      // The default container is a root, so it can do without `live` and its bytes.
      exportAs('get', `() => (${module.root()}.closed?.(), ${read(module.root(), true)})`, `get.${name}`)
      exportAs('of', `(c) => (${module.helper('live')}(c), ${read('c', false)})`, `${name}.of`)
      break
    }
    default:
      return undefined
  }
  return out.finish()
}

// The two modules that name every service number their locals. No claimed identifier has a `$` after its start.

function importService(module: PartModule, node: Node, more: { name: string; local: string }[] = []): string {
  const local = `service$${node.rank}`
  const specifier = module.specifierOf({ kind: 'service', name: node.service.name })
  module.out.importOnce(specifier, [{ name: exportedAs(node), local }, ...more])
  return local
}

function writeEntry(module: PartModule): void {
  module.out.line(`export { default, createContainer } from ${quote(module.specifierOf({ kind: 'whole' }))}`)
  const root = module.root()
  module.plan.nodes.forEach((node) => {
    if (node.exportName) writeNamedGetter(module, node, node.exportName, importService(module, node), root)
  })
}

function writeWhole(module: PartModule): void {
  const { out } = module
  out.line(`export const blueprint = /* @__PURE__ */ ${module.helper('define')}({`)
  writeTable(module, {
    functionsOf(node) {
      const patch = `patch$${node.rank}`
      return { get: importService(module, node, [{ name: 'patch', local: patch }]), patch }
    },
    classOf: (node, ref) => importClass(module, ref, `type$${node.rank}`),
  })
  out.line('})')
  writeContainerExports(module, module.root())
}

function importClass(module: PartModule, ref: ExportRef, local: string): string {
  if (!ref.module) return exportOf(module, ref)
  const { specifier, name } = module.locate(ref.module, ref.name)
  module.out.importOnce(specifier, [{ name, local }], ref.module.span)
  return local + accessAll(ref.members)
}

/** The whole of a `from` part. */
export function emitReexport(name: string, specifier: string): string {
  const clause = name === '*' ? '* as value' : `{ ${/^[\w$]+$/.test(name) ? name : quote(name)} as value }`
  return `export ${clause} from ${quote(specifier)}\n`
}
