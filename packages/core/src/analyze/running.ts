import { postorder } from '../graph.ts'
import { scopeOf } from '../model/model.ts'
import { type Node, reachable } from './graph.ts'

const needsOf = ({ needs }: Node): Node[] => needs.map(({ to }) => to)

/** What a start, a call and a disposal can reach. All is worked out when it is first asked for. */
export class Running {
  #nodes: Node[]
  #hasAmbient: boolean
  #next = new Map<Node, Node[]>()
  #eager: Node[] | undefined
  #called: Set<Node> | undefined
  #handled: Set<Node> | undefined

  constructor(nodes: Node[], hasAmbient: boolean) {
    this.#nodes = nodes
    this.#hasAmbient = hasAmbient
  }

  /** What it reaches in one step. A callback is taken to use every ambient service that its inputs allow. */
  next = (node: Node): Node[] => {
    let next = this.#next.get(node)
    if (next) return next
    next = node.dependencies.map(({ to }) => to)
    const scope = scopeOf(node.service)
    const isSupplied = (name: string): boolean =>
      node.needsScope || scope!.inputs.some((input) => input.name === name)
    if (scope?.callback && this.#hasAmbient)
      next.push(
        ...this.#nodes.filter((each) => each.ambient && [...(each.inputs?.keys() ?? [])].every(isSupplied)),
      )
    this.#next.set(node, (next = [...new Set(next)]))
    return next
  }

  reach(from: Node[]): Set<Node> {
    return reachable(from, this.next)
  }

  /** Each comes after those that it can reach. Of two that reach each other, what is needed or defined first does. */
  get eager(): Node[] {
    if (this.#eager) return this.#eager
    const all = this.#nodes.filter(({ service }) => service.eager)
    const reaches = new Map(all.map((node) => [node, this.reach([node])]))
    return (this.#eager = postorder(all, (node) => {
      const needed = reachable(needsOf(node), needsOf)
      const isEarlier = (to: Node): boolean =>
        reaches.get(node)!.has(to) && (needed.has(to) || !reaches.get(to)!.has(node))
      return all.filter(isEarlier).map((to) => ({ to }))
    }))
  }

  /** The singletons that hold what opens scopes, directly or not, and that those scopes cannot reach. */
  holdersOf(opener: Node): Node[] {
    if (opener.needsScope) return []
    const called = (this.#called ??= this.reach(this.#nodes.filter(({ service }) => scopeOf(service))))
    // Named getters lead from a handle to any scoped service.
    const handled = scopeOf(opener.service)!.getters
      ? (this.#handled ??= this.reach(this.#nodes.filter(({ needsScope }) => needsScope)))
      : undefined
    const users = reachable([opener], (node) => node.users.map(({ from }) => from))
    return [...users].filter((node) => !called.has(node) && !handled?.has(node) && isKeptByRoot(node))
  }
}

export const isKeptByRoot = ({ cell, service }: Node): boolean =>
  cell !== undefined && service.lifetime === 'singleton'
