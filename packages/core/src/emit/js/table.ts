import type { Node } from '../../analyze/index.ts'
import { listIn } from '../../collections.ts'
import type { ExportRef, Metadata, Value } from '../../link/model.ts'
import { quote } from '../text.ts'
import { type Fingerprint, fingerprintParameter, fingerprintService, type VersionOf } from './fingerprint.ts'
import { exportOf, importLazily, type Module, slotOf, stateArguments } from './module.ts'
import { expression, expressions } from './values.ts'

export interface TableOptions {
  /** Expressions for a service's compiled function, and for the function that replaces it. */
  functionsOf(node: Node): { get: string; patch: string }
  classOf(node: Node, ref: ExportRef): string
  patchParameter?: (name: string) => string
  versionOf?: VersionOf | undefined
}

/** Writes the fields of the table that the whole container is made from. */
export function writeTable(module: Module, options: TableOptions): void {
  const { plan, out, development } = module
  out.line(`  size: ${development ? 0 : plan.size},`)
  out.line(`  scopeSize: ${development ? 0 : plan.scopeSize},`)
  out.line('  services: [')
  plan.nodes.forEach((node, name) => {
    const { get, patch } = options.functionsOf(node)
    let fields = `get: (c) => ${get}(${stateArguments(node, 'c', false)}), patch: ${patch}${serviceFields(module, node, options)}`
    if (development)
      fields += `, rank: ${node.rank}${hotFields(module, fingerprintService(node, options.versionOf))}`
    out.line(`    [${quote(name)}, { ${fields} }],`, node.service.span)
  })
  out.line('  ],')
  out.line('  parameters: [')
  plan.model.parameters.forEach((parameter, name) => {
    let fields = `get: (c) => ${module.parameter(parameter, 'c')}`
    if (parameter.body.kind === 'input') fields += ', input: true'
    if (development)
      fields += `, patch: ${options.patchParameter!(name)}${hotFields(module, fingerprintParameter(parameter))}`
    out.line(`    [${quote(name)}, { ${fields} }],`, parameter.span)
  })
  out.line('  ],')
}

function serviceFields(module: Module, node: Node, options: TableOptions): string {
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
    fields += `, type: () => ${body.lazy ? `${importLazily(module, ref)}.then(([type]) => type)` : options.classOf(node, ref)}`
  }
  return metadata.length ? `${fields}, metadata: [${metadataByKey(module, metadata)}]` : fields
}

function metadataByKey(module: Module, metadata: Metadata[]): string {
  const site = { module, state: 'c' }
  const line = (key: string, entries: string): string => `[${quote(key)}, (c) => [${entries}]]`
  if (metadata.length === 1) return line(metadata[0]!.key, expression(metadata[0]!.entry, site))
  const byKey = new Map<string, Value[]>()
  for (const { key, entry } of metadata) listIn(byKey, key).push(entry)
  return [...byKey].map(([key, entries]) => line(key, expressions(entries, site))).join(', ')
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

/** `local` differs from the node's export name where the module has another use for that. */
export function writeNamedGetter(module: Module, node: Node, local: string, get: string, root: string): void {
  const { exportName, service } = node
  const definition = `const ${local} = () => ${get}(${module.helper('live')}(${root}))`
  module.out.line(
    local === exportName ? `export ${definition}` : `${definition}; export { ${local} as ${exportName} }`,
    service.span,
  )
}
