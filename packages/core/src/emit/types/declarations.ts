import type { Node } from '../../analyze/graph.ts'
import { listIn } from '../../collections.ts'
import { isHidden } from '../../model/model.ts'
import type { Span } from '../../source/source.ts'
import { quote } from '../../view/text.ts'
import { instanceType, union, widenedType } from '../../view/value-types.ts'
import type { ViewWriter } from '../../view/writer.ts'
import { API_TYPES } from './api.ts'
import type { Instances } from './instances.ts'

/**
 * The specifier of the view that declares the place of a service's name, when that is another file's.
 * TypeScript can lead an editor only into the file that a view was made from.
 */
export type PlaceOf = (span: Span) => string | undefined

/** One service, as each build that has it has it. */
interface Merged {
  name: string
  nodes: Node[]
  types: string[]
}

/** Writes the types of the container: all that a declaration file holds. Each is the union over `builds`. */
export function writeDeclarations(out: ViewWriter, builds: Instances[], placeOf?: PlaceOf): void {
  const services = new Map<string, Merged>()
  const parameters = new Map<string, string[]>()
  const entries = new Map<string, string[]>()
  const inputs = new Set<string>()
  for (const build of builds) {
    build.declare()
    for (const [name, node] of build.plan.nodes) {
      if (node.service.wrappedBy) continue
      for (const { key, entry } of node.service.metadata)
        listIn(entries, key).push(widenedType(build.viewing, entry, true))
      if (isHidden(node.service)) continue
      if (!services.has(name)) services.set(name, { name, nodes: [], types: [] })
      services.get(name)!.nodes.push(node)
      services.get(name)!.types.push(build.of(name))
    }
    for (const [name, { body }] of build.plan.model.parameters) {
      listIn(parameters, name).push(build.parameter(name))
      if (body.kind === 'input') inputs.add(name)
    }
  }
  const visible = [...services.values()]
  const inRoot = visible.filter(({ nodes }) => nodes.some((node) => !node.needsScope))
  const inScope = visible.filter(({ nodes }) => nodes.every((node) => node.needsScope))
  const those = (test: (node: Node) => boolean): Merged[] => visible.filter(({ nodes }) => nodes.some(test))

  const plain = ({ name }: Merged): string => instanceType(name)
  const gotten = (service: Merged): string =>
    union(service.nodes.map(({ async }) => (async ? `Promise<${plain(service)}>` : plain(service))))

  function block<T>(head: string, items: Iterable<T>, member: (item: T) => void): void {
    out.write(`\ninterface ${head} {\n`)
    for (const item of items) {
      out.write('  ')
      member(item)
      out.write('\n')
    }
    out.write('}\n')
  }
  const writeName = ({ name, nodes }: Merged, text: string): void =>
    out.within({ span: nodes[0]!.service.span, fault: `@${name} is not valid`, role: 'name' }, text)
  const keyed =
    (type: (service: Merged) => string) =>
    (service: Merged): void => {
      writeName(service, quote(service.name))
      out.write(`: ${type(service)}`)
    }

  block('Instances', visible, ({ name, types }) => out.write(`${quote(name)}: ${union(types)}`))
  block('ParameterTypes', parameters, ([name, types]) => out.write(`${quote(name)}: ${union(types)}`))
  block('Metadata', entries, ([key, types]) => out.write(`${quote(key)}: ${union(types)}`))
  block(
    'Supplied',
    visible,
    keyed((service) => union([plain(service), gotten(service)])),
  )
  block(
    'ScopeInputs',
    inScope.filter(({ nodes }) => nodes.every(({ service }) => service.body.kind === 'input')),
    keyed(plain),
  )
  block('RootServices extends Record<"container", Container>', inRoot, keyed(gotten))
  block('ScopeServices extends RootServices', inScope, keyed(gotten))

  // Two builds may give one getter to different names.
  const claimed = new Set<string | undefined>([undefined])
  const claim = (name: string | undefined): boolean => !claimed.has(name) && claimed.add(name).size > 0

  function getters(head: string, bases: string[], members: Merged[]): void {
    const elsewhere = new Map<string, Merged[]>()
    const here = members.filter((service) => {
      const [
        {
          getter,
          service: { span },
        },
      ] = service.nodes as [Node]
      if (!claim(getter)) return false
      const place = placeOf?.(span)
      if (place) listIn(elsewhere, place).push(service)
      return !place
    })
    for (const [place, group] of elsewhere) {
      const alias = out.identifiers.claim('Placed')
      const types = group.map((service) => `${service.nodes[0]!.getter}: ${gotten(service)}`).join('; ')
      out.write(`\ntype ${alias} = Located<import(${quote(place)}).$places, { ${types} }>\n`)
      bases.push(alias)
    }
    block(bases.length ? `${head} extends ${bases.join(', ')}` : head, here, (service) => {
      out.write('readonly ')
      writeName(service, service.nodes[0]!.getter!)
      out.write(`: ${gotten(service)}`)
    })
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

  const names = (group: Merged[]): string => union(group.map(({ name }) => quote(name)))
  out.write(`\ntype AsyncName = ${names(those((node) => node.async))}\n`)
  out.write(
    `type LazyName = ${names(those(({ service: { body } }) => body.kind === 'build' && body.lazy))}\n`,
  )
  out.write(`type InputName = ${union([...inputs].map(quote))}\n`)
  out.write(API_TYPES)

  for (const service of inRoot) {
    const { exportName } = service.nodes[0]!
    if (!exportName || !claim(`export ${exportName}`)) continue
    const local = out.identifiers.claim(exportName)
    out.write(`${local === exportName ? 'export ' : ''}declare function `)
    writeName(service, local)
    out.write(
      `(): ${gotten(service)}\n${local === exportName ? '' : `export { ${local} as ${exportName} }\n`}`,
    )
  }
}
