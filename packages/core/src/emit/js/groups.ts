import type { Node, Plan } from '../../analyze/index.ts'

/** Services that share a module, because whatever needs one of them needs the first. */
export interface Group {
  members: Node[]
}

/** The group of each service that the application is expected to reach. */
export type Groups = ReadonlyMap<Node, Group>

/** A group is written by recursion. */
const MAX_DEPTH = 100

/**
 * Puts each service that is used only by one group into that group, given all that the application may ask
 * for. A bundler keeps and places such a service together with its users anyway, so it shakes no worse.
 */
export function groupServices({ order }: Plan, wanted: ReadonlySet<Node>): Groups {
  const reached = new Set(wanted)
  reached.forEach(({ dependencies }) => dependencies.forEach(({ to }) => reached.add(to)))

  const groups = new Map<Node, Group>()
  const depths = new Uint32Array(order.length)
  function sharedBy(node: Node): Group | undefined {
    let group: Group | undefined
    for (let index = 0; index < node.users.length; index++) {
      const { from } = node.users[index]!
      if (!reached.has(from)) continue
      // A user that has no group yet is in a cycle with the node, through a provider.
      const theirs = groups.get(from)
      if (!theirs || (group && theirs !== group) || depths[from.rank] === MAX_DEPTH) return undefined
      group = theirs
      depths[node.rank] = Math.max(depths[node.rank]!, depths[from.rank]! + 1)
    }
    return group
  }
  for (let rank = order.length - 1; rank >= 0; rank--) {
    const node = order[rank]!
    if (!reached.has(node)) continue
    const group = (wanted.has(node) ? undefined : sharedBy(node)) ?? { members: [] }
    if (group.members.push(node) === 1) depths[rank] = 0
    groups.set(node, group)
  }
  return groups
}
