import type { Node } from '../../analyze/graph.ts'
import { isScopedInput } from '../../analyze/scopes.ts'
import { appended, listIn, none } from '../../collections.ts'
import { isHidden } from '../../model/model.ts'
import type { Span } from '../../source/source.ts'
import { quote } from '../../view/text.ts'
import { instanceType, union, widenedType } from '../../view/value-types.ts'
import type { ViewWriter } from '../../view/writer.ts'
import { API_TYPES, HANDLE_TYPES, startTypes } from './api.ts'
import { inputNames } from './handles.ts'
import type { Instances } from './instances.ts'

/**
 * The specifier of the view that declares the place of a service's name, when that is another file's.
 * TypeScript can lead an editor only into the file that a view was made from.
 */
export type PlaceOf = (span: Span) => string | undefined

/** One service, as each build that has it has it. */
interface Merged {
  name: string
  quoted: string
  nodes: Node[]
  builds: Instances[]
  /** The name of its instance's type, and the type of what its getter gives. */
  plain: string
  gotten: string
}

function merged(earlier: Merged | undefined, node: Node, build: Instances): Merged {
  const { name } = node.service
  const nodes = appended(earlier?.nodes ?? none<Node>(), node)
  const plain = instanceType(name)
  return {
    name,
    quoted: quote(name),
    nodes,
    builds: appended(earlier?.builds ?? none<Instances>(), build),
    plain,
    gotten: union(nodes.map(({ async }) => (async ? `Promise<${plain}>` : plain))),
  }
}

/** What its getter gives in a scope that has the inputs `parent`. */
const gottenWithin = ({ nodes, builds, gotten }: Merged, parent: string): string =>
  union(nodes.map((node, index) => builds[index]!.within(node, parent) ?? gotten))

/** From `(` on. Without handles to tell apart, it says nothing of an argument that it may well ignore. */
function signatureOf(service: Merged, hasHandles: boolean): string {
  const { nodes, gotten } = service
  if (!hasHandles || !nodes.every(({ needsScope }) => needsScope)) return `(from?: unknown): ${gotten}`
  const needed = `Handle<${union(nodes.filter(({ inputs }) => inputs).map(inputNames))}>`
  const isAmbient = nodes.some(({ ambient }) => ambient)
  const from = (handle: string): string =>
    isAmbient ? `from?: ${handle} | Scope | Container` : `from: ${handle} | Scope`
  return nodes.some((node, index) => service.builds[index]!.within(node, 'Parent'))
    ? `<Parent extends ScopedInputName = ScopedInputName>(${from(`(Handle<Parent> & ${needed})`)}): ${gottenWithin(service, 'Parent')}`
    : `(${from(needed)}): ${gotten}`
}

/** Writes the types of the container: all that a declaration file holds. Each is the union over `builds`. */
export function writeDeclarations(out: ViewWriter, builds: Instances[], placeOf?: PlaceOf): void {
  const services = new Map<string, Merged>()
  const parameters = new Map<string, string[]>()
  const entries = new Map<string, string[]>()
  const inputs = new Set<string>()
  for (const build of builds) {
    build.declare()
    build.plan.nodes.forEach((node, name) => {
      if (node.service.wrappedBy) return
      node.service.metadata.forEach(({ key, entry }) =>
        listIn(entries, key).push(widenedType(build.viewing, entry, true)),
      )
      if (!isHidden(node.service)) services.set(name, merged(services.get(name), node, build))
    })
    build.plan.model.parameters.forEach(({ body }, name) => {
      parameters.set(name, appended(parameters.get(name) ?? none(), build.parameter(name)))
      if (body.kind === 'input') inputs.add(name)
    })
  }
  const visible = [...services.values()]
  const isInRoot = ({ nodes }: Merged): boolean => nodes.some((node) => !node.needsScope || node.ambient)
  const inRoot = visible.filter(isInRoot)
  const inScope = visible.filter((service) => !isInRoot(service))
  // A scope from `createScope` has every input.
  const inAnyScope = (service: Merged): string =>
    isInRoot(service) ? service.gotten : gottenWithin(service, 'ScopedInputName')
  const those = (test: (node: Node) => boolean): Merged[] => visible.filter(({ nodes }) => nodes.some(test))

  function block(head: string, writeMembers: () => void): void {
    out.write(`\ninterface ${head} {\n`)
    writeMembers()
    out.write('}\n')
  }
  function writeNamed(before: string, { name, nodes }: Merged, text: string, after: string): void {
    if (!out.isMapped) return out.write(before + text + after)
    out.write(before)
    out.within({ span: nodes[0]!.service.span, fault: `@${name} is not valid`, role: 'name' }, text)
    out.write(after)
  }
  const unions = (head: string, members: Map<string, string[]>): void =>
    block(head, () => members.forEach((types, name) => out.write(`  ${quote(name)}: ${union(types)}\n`)))
  const keyed = (head: string, members: Merged[], type: (service: Merged) => string): void =>
    block(head, () => members.forEach((each) => writeNamed('  ', each, each.quoted, `: ${type(each)}\n`)))

  block('Instances', () =>
    visible.forEach(({ name, quoted, builds: own }) =>
      out.write(`  ${quoted}: ${union(own.map((build) => build.of(name)))}\n`),
    ),
  )
  unions('ParameterTypes', parameters)
  unions('Metadata', entries)
  keyed('Supplied', visible, ({ plain, gotten }) => (plain === gotten ? plain : `${plain} | ${gotten}`))
  keyed(
    'ScopeInputs',
    visible.filter(({ nodes }) => nodes.every(isScopedInput)),
    ({ plain }) => plain,
  )
  keyed('RootServices extends Record<"container", Container>', inRoot, ({ gotten }) => gotten)
  keyed('ScopeServices extends RootServices', inScope, inAnyScope)

  // Two builds may give one getter to different names.
  const claimed = new Set<string | undefined>([undefined])
  const claim = (name: string | undefined): boolean => !claimed.has(name) && claimed.add(name).size > 0

  function getters(head: string, bases: string[], members: Merged[]): void {
    const elsewhere = new Map<string, Merged[]>()
    const here = members.filter((service) => {
      const node = service.nodes[0]!
      if (!claim(node.getter)) return false
      const place = placeOf?.(node.service.span)
      if (place) listIn(elsewhere, place).push(service)
      return !place
    })
    for (const [place, group] of elsewhere) {
      const alias = out.identifiers.claim('Placed')
      const types = group.map((service) => `${service.nodes[0]!.getter}: ${inAnyScope(service)}`).join('; ')
      out.write(`\ntype ${alias} = Located<import(${quote(place)}).$places, { ${types} }>\n`)
      bases.push(alias)
    }
    block(bases.length ? `${head} extends ${bases.join(', ')}` : head, () =>
      here.forEach((each) =>
        writeNamed('  readonly ', each, each.nodes[0]!.getter!, `: ${inAnyScope(each)}\n`),
      ),
    )
  }
  getters('RootGetters', [], inRoot)
  getters('ScopeGetters', ['RootGetters'], inScope)
  if (placeOf) {
    // A mapped type keeps the declarations of the keys that it maps over.
    out.write(
      '\ntype Located<Places, Types> = { readonly [K in keyof Places as K & keyof Types]: Types[K & keyof Types] }',
    )
    out.write(' & { readonly [K in keyof Types as K extends keyof Places ? never : K]: Types[K] }\n')
  }

  const names = (group: Merged[]): string => union(group.map(({ quoted }) => quoted))
  out.write(`\ntype AsyncName = ${names(those((node) => node.async))}\n`)
  out.write(
    `type LazyName = ${names(those(({ service: { body } }) => body.kind === 'build' && body.lazy))}\n`,
  )
  out.write(`type InputName = ${union([...inputs].map(quote))}\n`)
  out.write(API_TYPES)
  if (builds.some(({ plan }) => plan.hasStart)) out.write(startTypes(out.identifiers.claim('start')))

  const hasHandles = builds.some(({ plan }) => plan.hasHandles)
  if (hasHandles) out.write(`type ScopedInputName = ${names(those(isScopedInput))}\n${HANDLE_TYPES}\n`)
  ;(hasHandles ? visible : inRoot).forEach((service) => {
    const { exportName } = service.nodes[0]!
    if (!exportName || !claim(`export ${exportName}`)) return
    const local = out.identifiers.claim(exportName)
    const renamed = local === exportName ? '' : `export { ${local} as ${exportName} }\n`
    writeNamed(
      `${renamed ? '' : 'export '}declare function `,
      service,
      local,
      `${signatureOf(service, hasHandles)}\n${renamed}`,
    )
  })
}
