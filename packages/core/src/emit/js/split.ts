import type { Node } from '../../analyze/graph.ts'
import type { Plan } from '../../analyze/index.ts'
import type { ExportRef } from '../../model/model.ts'
import { digest } from '../../runtime/digest.ts'
import { accessAll, quote } from '../../view/text.ts'
import { askedOf, exportOf, exposed, namedGetter, serviceCall } from './module.ts'
import { writeStart } from './outline.ts'
import { exportedAs, PartModule, type SplitOptions } from './part-module.ts'
import type { Part } from './parts.ts'
import { writeCreateContainer, writeNamedGetter, writeTable } from './table.ts'
import { writeUnavailable } from './unavailable.ts'
import type { Output } from './writer.ts'

/** These hand what they define to the session, so running one again is all of its hot update. */
export const takesItsUpdates = (part: Part | undefined): boolean =>
  part !== undefined && ['service', 'parameter', 'read', 'state', 'whole', 'start'].includes(part.kind)

/** One module of a container: its entry, or a part. `undefined` for one that it does not have. */
export function emitPart(plan: Plan, part: Part | undefined, options: SplitOptions): Output | undefined {
  const module = new PartModule(plan, options, part?.kind === 'whole')
  if (!write(module, part)) return undefined
  if (options.development?.isAnnounced && takesItsUpdates(part)) module.out.line('import.meta.hot?.accept()')
  return module.out.finish()
}

function write(module: PartModule, part: Part | undefined): boolean {
  const { out, plan, options } = module
  const { development } = options
  const exportAs = (name: string, value: string, hint = name): void =>
    out.export(name, out.identifiers.claim(hint), value)

  switch (part?.kind) {
    case undefined:
      writeEntry(module)
      return true
    case 'session':
      out.line(
        `export const session = /* @__PURE__ */ ${module.helper('openSession')}(${development?.key === undefined ? 'undefined' : quote(development.key)}, ${!plan.isBrowser})`,
      )
      return development !== undefined
    case 'hot':
      out.line(`${module.helper('refresh')}(${module.session()})`)
      return development !== undefined
    case 'start':
      writeStart(module)
      // Under a server that runs every module again, this one is the last to tell of the eager services.
      if (development) out.line(`${module.helper('refresh')}(${module.session()})`)
      return plan.hasStart
    case 'variables':
      out.line('export const variables = /* @__PURE__ */ new Map()')
      return true
    case 'state':
      writeState(module)
      return true
    case 'whole':
      writeWhole(module)
      return true
    case 'api':
      out.line(`export { defaultRoot as root } from ${quote(module.specifierOf({ kind: 'state' }))}`)
      out.line(
        `export { createScope as newScope, disposable, dispose, passable, setParameter, supply } from ${quote(options.runtime)}`,
      )
      // The state part tells a development session the order of disposal.
      exportAs(
        'newContainer',
        `(options) => ${module.helper('configuredRoot')}(${development ? `${module.root()}.length` : plan.size}, options)`,
      )
      return true
    case 'service': {
      const node = plan.nodes.get(part.name)
      if (node) module.writeService(node)
      return node !== undefined
    }
    case 'parameter': {
      const parameter = plan.model.parameters.get(part.name)
      const keys = pathIn(part.detail)
      if (parameter && keys) module.writeParameter(parameter, keys)
      return Boolean(parameter && keys)
    }
    case 'get':
    case 'read': {
      const { name } = part
      const node = part.kind === 'get' ? plan.nodes.get(name) : undefined
      const parameter = part.kind === 'read' ? plan.model.parameters.get(name) : undefined
      if (!node && !parameter) return false
      const read = (state: string, isRoot: boolean): string =>
        node
          ? exposed(module, node, serviceCall(module, name, askedOf(module, node, state), isRoot))
          : module.parameter(parameter!, [], state)
      // The default container is a root, so it can do without `live` and its bytes.
      exportAs('get', `() => (${module.root()}.closed?.(), ${read(module.root(), true)})`, `get.${name}`)
      exportAs('of', `(c) => (${module.helper('live')}(c), ${read('c', false)})`, `${name}.of`)
      if (!node) return true
      exportAs('from', namedGetter(module, node, module.service(node), module.root()), `${name}.from`)
      if (development?.isAnnounced) out.line(`${module.helper('catchUpRoot')}(${module.session()})`)
      return true
    }
    default:
      return false
  }
}

function pathIn(detail = '[]'): string[] | undefined {
  try {
    const keys: unknown = JSON.parse(detail)
    return Array.isArray(keys) && keys.every((key) => typeof key === 'string') ? keys : undefined
  } catch {
    return undefined
  }
}

function writeState(module: PartModule): void {
  const { out, plan, options } = module
  if (!module.development) {
    const { sharedAs } = options
    // Only bundles whose cells mean the same may share them.
    const key = (): string =>
      quote(
        `${sharedAs} ${digest(plan.order.map(({ service, cell, async }) => [service.name, service.lifetime, cell, async]).join('\n'))}`,
      )
    const root =
      sharedAs === undefined
        ? `${module.helper('createRoot')}(${plan.size})`
        : `${module.helper('sharedRoot')}(${key()}, ${plan.size})`
    return out.line(`export const defaultRoot = /* @__PURE__ */ ${root}`)
  }
  // Digests, as a page is not to learn of what it does not use.
  const labels = [
    ...plan.order.map(({ service }) => `@${service.name}`),
    ...[...plan.model.parameters.keys()].map((name) => `:${name}`),
  ]
  out.line(`${module.helper('arrange')}(${module.session()}, "${labels.map(digest).join(' ')}")`)
  out.line('export let defaultRoot')
  out.line(`${module.helper('followRoot')}(${module.session()}, (root) => (defaultRoot = root))`)
}

// The two modules that name every service number their locals. No claimed identifier has a `$` after its start.

function importService(
  module: PartModule,
  node: Node,
  index: number,
  more: { name: string; local: string }[] = [],
): string {
  const local = `service$${index}`
  const specifier = module.specifierOf({ kind: 'service', name: node.service.name })
  module.out.importOnce(specifier, [{ name: exportedAs(node), local }, ...more])
  return local
}

function writeEntry(module: PartModule): void {
  const { out } = module
  out.line(`export { default, createContainer } from ${quote(module.specifierOf({ kind: 'whole' }))}`)
  if (module.plan.hasStart) out.line(`export { start } from ${quote(module.specifierOf({ kind: 'start' }))}`)
  if (module.options.development?.isAnnounced)
    out.line(`import ${quote(module.specifierOf({ kind: 'hot' }))}`)
  const root = module.root()
  let index = 0
  module.plan.nodes.forEach((node) => {
    if (node.exportName)
      writeNamedGetter(module, node, node.exportName, importService(module, node, index++), root)
  })
}

function writeWhole(module: PartModule): void {
  const { out, development } = module
  let index = 0
  out.line(`export const blueprint = /* @__PURE__ */ ${module.helper('define')}({`)
  writeTable(module, {
    functionsOf(node) {
      const patch = development ? undefined : `patch$${index}`
      return {
        get: importService(module, node, index++, patch ? [{ name: 'patch', local: patch }] : []),
        patch,
      }
    },
    classOf: (_, ref) => importClass(module, ref, `type$${index}`),
    explainsGetters: Boolean(development),
  })
  out.line(development ? `}, ${module.session()}.blueprint)` : '})')
  const container = (root: string): string => `${module.helper('containerOf')}(blueprint, ${root})`
  if (development) {
    if (module.plan.model.absent.size) writeUnavailable(out)
    const local = out.identifiers.claim('container')
    out.line(`let ${local} = ${container(module.root())}`)
    out.line(
      `${module.helper('followRoot')}(${module.session()}, (root) => (${local} = ${container('root')}))`,
    )
    out.line(`export { ${local} as default }`)
  } else out.line(`export default /* @__PURE__ */ ${container(module.root())}`)
  writeCreateContainer(module)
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
