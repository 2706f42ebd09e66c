import type { Node } from '../../analyze/index.ts'
import { listIn } from '../../collections.ts'
import type { Value } from '../../link/model.ts'
import { quote } from '../text.ts'
import { type Fingerprint, fingerprintParameter, fingerprintService, type VersionOf } from './fingerprint.ts'
import { exportOf, importLazily, type Module, serviceCall, slotOf } from './module.ts'
import { expressions } from './values.ts'

export interface TableOptions {
  /** An expression for the function that replaces a service's compiled function. */
  patchService(name: string): string
  patchParameter?: (name: string) => string
  versionOf?: VersionOf | undefined
}

/** Writes the fields of the table that the whole container is made from. */
export function writeTable(module: Module, options: TableOptions): void {
  const { plan, out, development } = module
  out.line(`  size: ${development ? 0 : plan.size},`)
  out.line(`  scopeSize: ${development ? 0 : plan.scopeSize},`)
  out.line('  services: [')
  for (const [name, node] of plan.nodes) {
    let fields = `get: (c) => ${serviceCall(module, name, 'c')}, patch: ${options.patchService(name)}${serviceFields(module, node)}`
    if (development)
      fields += `, rank: ${node.rank}${hotFields(module, fingerprintService(node, options.versionOf))}`
    out.line(`    [${quote(name)}, { ${fields} }],`, node.service.span)
  }
  out.line('  ],')
  out.line('  parameters: [')
  for (const [name, parameter] of plan.model.parameters) {
    let fields = `get: (c) => ${module.parameter(name, 'c')}`
    if (parameter.body.kind === 'input') fields += ', input: true'
    if (development)
      fields += `, patch: ${options.patchParameter!(name)}${hotFields(module, fingerprintParameter(parameter))}`
    out.line(`    [${quote(name)}, { ${fields} }],`, parameter.span)
  }
  out.line('  ],')
}

function serviceFields(module: Module, node: Node): string {
  const { body, lifetime, metadata, wrappedBy } = node.service
  const slot = slotOf(module, node)
  let fields = ''
  if (node.getter) fields += `, getter: ${quote(node.getter)}`
  if (slot) fields += `, slot: ${slot}`
  if (lifetime !== 'singleton') fields += `, lifetime: "${lifetime}"`
  if (node.async) fields += ', async: true'
  if (node.awaits) fields += ', awaits: true'
  if (wrappedBy) fields += ', hidden: true'
  if (body.kind === 'input') fields += ', input: true'
  else if (body.kind === 'alias')
    fields += `, alias: ${quote(body.target.kind === 'container' ? 'container' : body.target.name)}`
  else if (body.form === 'new' && body.target.kind === 'class') {
    const { ref } = body.target
    fields += `, type: () => ${body.lazy ? `${importLazily(module, ref)}.then(([type]) => type)` : exportOf(module, ref)}`
  }
  if (!metadata.length) return fields

  const byKey = new Map<string, Value[]>()
  for (const { key, entry } of metadata) listIn(byKey, key).push(entry)
  const keys = [...byKey].map(
    ([key, entries]) => `[${quote(key)}, (c) => [${expressions(entries, { module, state: 'c' })}]]`,
  )
  return `${fields}, metadata: [${keys.join(', ')}]`
}

function hotFields(module: Module, { hash, needs, uses }: Fingerprint): string {
  let fields = `, hash: "${hash}"`
  if (needs.size) fields += `, needs: [${[...needs].map(quote).join(', ')}]`
  return uses.length
    ? `${fields}, uses: () => [${uses.map((ref) => exportOf(module, ref)).join(', ')}]`
    : fields
}

/** The default export and `createContainer`, for a module that has `blueprint` and `root`. */
export function writeContainerExports(module: Module, root: string): void {
  const { out } = module
  out.line(`export default /* @__PURE__ */ ${module.helper('containerOf')}(blueprint, ${root})`)
  out.line(`export const createContainer = (options) => ${module.helper('instantiate')}(blueprint, options)`)
}

export function writeNamedGetters(module: Module, root: string): void {
  for (const [name, { exportName, service }] of module.plan.nodes) {
    if (!exportName) continue
    const local = module.out.identifiers.claim(exportName)
    const definition = `const ${local} = () => ${module.service(name)}(${module.helper('live')}(${root}))`
    module.out.line(
      local === exportName ? `export ${definition}` : `${definition}; export { ${local} as ${exportName} }`,
      service.span,
    )
  }
}
