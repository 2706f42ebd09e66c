import type { Node } from '../../analyze/graph.ts'
import { listIn } from '../../collections.ts'
import {
  chainOf,
  explainAbsence,
  type ExportRef,
  isHidden,
  type Metadata,
  type ServiceValue,
  type Value,
} from '../../model/model.ts'
import { camelCase } from '../../names.ts'
import { digest } from '../../runtime/digest.ts'
import { quote } from '../../view/text.ts'
import { choosing } from './choosing.ts'
import {
  askedOf,
  exposed,
  homeInputs,
  importLazily,
  type Module,
  namedGetter,
  cellOf,
  stateArguments,
} from './module.ts'
import { expression, expressions } from './values.ts'

export interface TableOptions {
  /** Expressions for a service's compiled function, and for the function that replaces it. */
  functionsOf(node: Node): { get: string; patch?: string | undefined }
  classOf(node: Node, ref: ExportRef): string
  /** Whether a reason can also be found by the name of a getter, for `writeUnavailable`. */
  explainsGetters: boolean
}

/** Writes the fields of the table that the whole container is made from. */
export function writeTable(module: Module, options: TableOptions): void {
  const { plan, out, development } = module
  out.line(`  owner: ${module.owner()},`)
  out.line(`  size: ${development ? 0 : plan.size},`)
  out.line('  services: [')
  plan.nodes.forEach((node, name) => {
    const { get, patch } = options.functionsOf(node)
    const call = exposed(module, node, `${get}(${stateArguments(node, askedOf(module, node, 'c'), false)})`)
    const fields = `get: (c) => ${call}${patch ? `, patch: ${patch}` : ''}${recipeFields(module, node)}${tableFields(module, node, options)}`
    out.line(`    [${quote(name)}, { ${fields} }],`, node.service.span)
  })
  out.line('  ],')
  out.line('  parameters: [')
  plan.model.parameters.forEach((parameter, name) => {
    const { body } = parameter
    const isOpen = body.kind === 'input' && !body.fallback && !body.variable?.optional
    const more = isOpen ? `, ${body.variable ? 'required' : 'input'}: true` : ''
    out.line(
      `    [${quote(name)}, { get: (c) => ${module.parameter(parameter, [], 'c')}${more} }],`,
      parameter.span,
    )
  })
  out.line('  ],')
  // A name that only a skipped branch has is some of that branch's text, so just its digest is here.
  const reasons = [...plan.model.absent].flatMap(([label, absence]) => {
    const isSetAside = chainOf(absence).at(-1)!.mistake
    const reason = isSetAside
      ? 'it was found, but cannot be wired; ctn list says why'
      : explainAbsence(absence)
    const keys =
      options.explainsGetters && label[0] === '@' ? [label, `.${camelCase(label.slice(1))}`] : [label]
    return keys.map((key) => `${quote(digest(key))}: ${quote(reason)}`)
  })
  if (reasons.length)
    out.line(`  whyNot: /* @__PURE__ */ ${module.helper('reasons')}({ ${reasons.join(', ')} }),`)
}

/** What it takes to build the service by its name. Each field starts with a comma. */
export function recipeFields(module: Module, node: Node): string {
  const { body, lifetime } = node.service
  const cell = cellOf(module, node)
  let fields = cell ? `, cell: ${cell.key}` : ''
  if (lifetime !== 'singleton') fields += `, lifetime: "${lifetime}"`
  const inputs = homeInputs(module, node)
  if (inputs) fields += `, home: (c) => ${module.helper('homeOf')}(c, ${inputs})`
  if (node.async) fields += ', async: true'
  if (node.async && node.awaits) fields += ', awaits: true'
  return body.kind === 'input' ? `${fields}, input: true` : fields
}

const nameOf = ({ target }: { target: ServiceValue }): string =>
  quote(target.kind === 'container' ? 'container' : target.name)

function tableFields(module: Module, node: Node, options: TableOptions): string {
  const { name, body, metadata } = node.service
  let fields = node.getter ? `, getter: ${quote(node.getter)}` : ''
  if (isHidden(node.service)) fields += ', hidden: true'
  if (node.sharesContainer && !module.development) fields += ', holdsContainer: true'
  if (body.kind === 'alias') fields += `, alias: ${nameOf(body)}`
  else if (body.kind === 'match') fields += `, alias: ${choosing(module, name, body, nameOf)}`
  else if (body.kind === 'build' && body.form === 'new' && body.target.kind === 'class') {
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

/** `createContainer`, for a module that has `blueprint`. */
export function writeCreateContainer(module: Module): void {
  module.out.export(
    'createContainer',
    'createContainer',
    `(options) => ${module.helper('instantiate')}(blueprint, options)`,
  )
}

/** `local` differs from the node's export name where the module has another use for that. */
export function writeNamedGetter(module: Module, node: Node, local: string, get: string, root: string): void {
  const { exportName, service } = node
  module.out.export(exportName!, local, namedGetter(module, node, get, root), service.span)
}
