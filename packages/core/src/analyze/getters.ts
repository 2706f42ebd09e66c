import type { Reporter } from '../diagnostics/reporter.ts'
import { isHidden } from '../model/model.ts'
import { camelCase, capitalize, isIdentifier } from '../names.ts'
import { DECLARATIONS } from '../runtime/members.ts'
import type { Node } from './graph.ts'

/** What a container has besides its getters. With `then`, awaiting the container would build a service. */
export const MEMBERS = new Set([
  ...Object.keys(DECLARATIONS),
  'then',
  ...Object.getOwnPropertyNames(Object.prototype),
])

/** Gives each service its getter and its named export, where its name allows them. */
export function assignGetters(nodes: Map<string, Node>, reporter: Reporter): void {
  // Names are unique, so only a getter that differs from its service's name can have two claimants.
  const shared = new Map<string, Node[]>()
  nodes.forEach((node, name) => {
    const getter = camelCase(name)
    if (getter !== name && !isHidden(node.service)) shared.set(getter, [])
  })
  if (shared.size)
    nodes.forEach((node, name) => isHidden(node.service) || shared.get(camelCase(name))?.push(node))

  const capitalized: Node[] = []
  nodes.forEach((node, name) => {
    if (isHidden(node.service)) return
    const getter = camelCase(name)
    // A found class gives way to a written service.
    const all = shared.get(getter)
    const claimants = node.service.isFound ? all : all?.filter(({ service }) => !service.isFound)
    const rival = claimants?.[claimants[0] === node ? 1 : 0]?.service
    const cause = !isIdentifier(getter)
      ? 'is not an identifier'
      : MEMBERS.has(getter)
        ? 'is a member of the container'
        : rival && `is also the getter of @${rival.name}`
    if (!cause) {
      node.getter = getter
      node.exportName = `get${capitalize(getter)}`
      if (lowerFirst(getter) !== getter) capitalized.push(node)
    } else if (!node.service.isFound) {
      reporter.report(
        'no-getter',
        node.service.span,
        `@${name} gets no getter, because '${getter}' ${cause}`,
        {
          hint: `reach it with get(${JSON.stringify(name)}), or rename it`,
        },
      )
    }
  })
  // `@mailer` and `@Mailer` have two getters, but would share getMailer: the lower-case one has it.
  for (const node of capitalized) {
    const lowered = lowerFirst(node.getter!)
    if ((shared.get(lowered)?.[0] ?? nodes.get(lowered))?.getter === lowered) node.exportName = undefined
  }
}

const lowerFirst = (text: string): string => text.charAt(0).toLowerCase() + text.slice(1)
