import type { Node, Plan } from '../../analyze/index.ts'
import { Identifiers } from '../identifiers.ts'
import { quote } from '../text.ts'
import type { Group } from './groups.ts'
import { exportedAs, PartModule, type SplitOptions } from './part-module.ts'
import { writeService } from './services.ts'
import { type Output, RESERVED } from './writer.ts'

/** A module that defines services. It writes each when it is first used, so imports run as they would apart. */
class ServiceModule extends PartModule {
  #locals: Map<Node, string>
  #written = new Set<Node>()

  constructor(plan: Plan, options: SplitOptions, members: Node[]) {
    super(plan, options)
    this.#locals = claimAll(members, this.out.identifiers)
  }

  override service(node: Node): string {
    const local = this.#locals.get(node)
    if (local === undefined) return super.service(node)
    if (!this.#written.has(node)) {
      this.#written.add(node)
      writeService(this, node, `export let ${local}`)
    }
    return local
  }
}

function claimAll(members: Node[], identifiers: Identifiers): Map<Node, string> {
  const locals = new Map<Node, string>()
  members.forEach((node) => locals.set(node, identifiers.claim(node.service.name)))
  return locals
}

const places = new WeakMap<Group, Map<Node, { local: string; index: number }>>()

function placeOf(node: Node, group: Group): { local: string; index: number } {
  if (!places.has(group)) {
    const locals = [...claimAll(group.members, new Identifiers(RESERVED))]
    places.set(group, new Map(locals.map(([member, local], index) => [member, { local, index }])))
  }
  return places.get(group)!.get(node)!
}

/**
 * Exports a service's function, and `patch`, which replaces it. That is a declaration, which is hoisted,
 * so the table can read it even from inside an import cycle.
 */
export function emitService(plan: Plan, node: Node, options: SplitOptions): Output {
  const group = options.groups?.get(node)
  if (group && group.members[0] !== node) return emitMember(new PartModule(plan, options), node, group)
  const members = group?.members ?? [node]
  const module = new ServiceModule(plan, options, members)
  const { out } = module
  const local = module.service(node)
  if (members.length === 1) out.line(`export function patch(wrap) { ${local} = wrap(${local}) }`)
  else {
    // One function for all, as a bundler takes as long over a function for each as over the services.
    const all = `[${members.map((member) => module.service(member)).join(', ')}]`
    out.line('export function patch(wrap, index$ = 0) {')
    out.line(`  ${all} = ${all}.map((get$, at$) => (at$ === index$ ? wrap(get$) : get$))`)
    out.line('}')
  }
  return out.finish()
}

/** Passes on what the group's module defines, for the whole container. */
function emitMember(module: PartModule, node: Node, group: Group): Output {
  const { out } = module
  const { local, index } = placeOf(node, group)
  const head = { kind: 'service', name: group.members[0]!.service.name } as const
  out.line(`export { ${local} as ${exportedAs(node)} } from ${quote(module.specifierOf(head))}`)
  out.line(`export function patch(wrap) { ${module.from(head, 'patch', 'patchGroup')}(wrap, ${index}) }`)
  return out.finish()
}
