import type { Node } from '../../analyze/index.ts'
import { listIn } from '../../collections.ts'
import type { Input } from '../../link/model.ts'
import type { Span } from '../../source/source.ts'
import { quote } from '../text.ts'
import { API_TYPES } from './api.ts'
import { builtType, inputType, instanceType, serviceType, union, widenedType } from './value-types.ts'
import type { ViewWriter } from './writer.ts'

/**
 * The specifier of the view that declares the place of a service's name, when that is another file's.
 * TypeScript can lead an editor only into the file that a view was made from.
 */
export type PlaceOf = (span: Span) => string | undefined

/** Writes the types of the container: all that a declaration file holds. */
export function writeDeclarations(out: ViewWriter, placeOf?: PlaceOf): void {
  const { nodes, model } = out.plan
  const visible = [...nodes.values()].filter(({ service }) => !service.wrappedBy)
  const inRoot = visible.filter((node) => !node.needsScope)
  const inScope = visible.filter((node) => node.needsScope)

  function block<T>(head: string, items: Iterable<T>, member: (item: T) => void): void {
    out.write(`\ninterface ${head} {\n`)
    for (const item of items) {
      out.write('  ')
      member(item)
      out.write('\n')
    }
    out.write('}\n')
  }
  const name = ({ service }: Node, text: string): void =>
    out.within({ span: service.span, fault: `@${service.name} is not valid`, role: 'name' }, text)
  const keyed =
    (type: (node: Node) => string) =>
    (node: Node): void => {
      name(node, quote(node.service.name))
      out.write(`: ${type(node)}`)
    }
  const writeInput = (label: string, input: Input): void =>
    out.within(
      input.type && { span: input.type.span, fault: `the type of ${label} is not valid` },
      inputType(out, input, 'unknown'),
    )

  // An alias names the end of its chain, as TypeScript would follow each link by recursion.
  const aliased = new Map<string, string>()
  for (const { service } of out.plan.order) {
    const target = service.body.kind === 'alias' && service.body.target
    if (target)
      aliased.set(
        service.name,
        target.kind === 'container' ? 'Container' : (aliased.get(target.name) ?? instanceType(target.name)),
      )
  }
  block('Instances', nodes.values(), ({ service: { name: key, body } }) => {
    out.write(`${quote(key)}: `)
    if (body.kind === 'input') writeInput(`@${key}`, body)
    else out.write(body.kind === 'build' ? builtType(out, body) : aliased.get(key)!)
  })
  block('ParameterTypes', model.parameters.values(), ({ name: key, body }) => {
    out.write(`${quote(key)}: `)
    if (body.kind === 'input') writeInput(`:${key}`, body)
    else out.write(widenedType(out, body.value))
  })
  const entries = new Map<string, string[]>()
  for (const { service } of visible)
    for (const { key, entry } of service.metadata) listIn(entries, key).push(widenedType(out, entry, true))
  block('Metadata', entries, ([key, types]) => out.write(`${quote(key)}: ${union(types)}`))

  const plain = ({ service }: Node): string => instanceType(service.name)
  block(
    'Supplied',
    visible,
    keyed((node) => (node.async ? `${plain(node)} | ${serviceType(node)}` : plain(node))),
  )
  block(
    'ScopeInputs',
    inScope.filter(({ service }) => service.body.kind === 'input'),
    keyed(plain),
  )
  block('RootServices extends Record<"container", Container>', inRoot, keyed(serviceType))
  block('ScopeServices extends RootServices', inScope, keyed(serviceType))

  function getters(head: string, bases: string[], members: Node[]): void {
    const elsewhere = new Map<string, Node[]>()
    const here = members.filter((node) => {
      const place = node.getter && placeOf?.(node.service.span)
      if (place) listIn(elsewhere, place).push(node)
      return node.getter && !place
    })
    for (const [place, group] of elsewhere) {
      const alias = out.identifiers.claim('Placed')
      const types = group.map((node) => `${node.getter}: ${serviceType(node)}`).join('; ')
      out.write(`\ntype ${alias} = Located<import(${quote(place)}).$places, { ${types} }>\n`)
      bases.push(alias)
    }
    block(bases.length ? `${head} extends ${bases.join(', ')}` : head, here, (node) => {
      out.write('readonly ')
      name(node, node.getter!)
      out.write(`: ${serviceType(node)}`)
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

  const names = (group: Node[]): string => union(group.map(({ service }) => quote(service.name)))
  const inputs = [...model.parameters.values()].filter(({ body }) => body.kind === 'input')
  out.write(`\ntype AsyncName = ${names(visible.filter((node) => node.async))}\n`)
  out.write(
    `type LazyName = ${names(visible.filter(({ service: { body } }) => body.kind === 'build' && body.lazy))}\n`,
  )
  out.write(`type InputName = ${union(inputs.map((input) => quote(input.name)))}\n`)
  out.write(API_TYPES)

  for (const node of inRoot) {
    if (!node.exportName) continue
    const local = out.identifiers.claim(node.exportName)
    out.write(`${local === node.exportName ? 'export ' : ''}declare function `)
    name(node, local)
    out.write(
      `(): ${serviceType(node)}\n${local === node.exportName ? '' : `export { ${local} as ${node.exportName} }\n`}`,
    )
  }
}
