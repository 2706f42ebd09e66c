import type { Blueprint } from './blueprint.ts'
import { rankOf } from './dispose.ts'
import type { Supplied } from './inputs.ts'
import type { Claim, Cell, State, Watcher } from './state.ts'
import { isTask, listen } from './task.ts'

export interface Traced extends Supplied {
  /** The builds under way of what this state keeps. */
  building?: Map<string, Frame>
}

/** A service being built, or a parameter being read. `node` is `@name` or `:name`. */
export interface Frame {
  node: string
  parent: Frame | undefined
  /** The state that caches it; a transient has none. */
  owner: Traced | undefined
  /** False once it is certain to finish without waiting for anything that it asks for. */
  canWait: boolean
  awaits: boolean
  waitsOn: Set<Frame>
  phase: 'running' | 'pending' | 'done'
}

/** A transient may recurse, as when it builds a tree. Past this depth it is taken not to stop. */
const MAX_RECURSION = 64
/** What was bound at run time, or has been removed since, is disposed first. */
const UNRANKED = 1e15

/** Watches builds to find cycles and dependencies that only show at run time. */
export class Tracer implements Watcher {
  readonly dependents = new Map<string, Set<string>>()
  /** The nodes whose compiled function has run since tracing began. */
  readonly compiled = new Set<string>()
  /** Whether every service is routed past it. */
  declare seesAll: boolean
  declare retiring: Promise<void> | undefined
  declare vacating: Promise<void> | undefined
  declare edition?: () => number
  /** The build that is running. */
  declare current: Frame | undefined
  #blueprint: Blueprint
  #names: Map<Cell | undefined, string> | undefined
  #depths = new Map<string, number>()

  constructor(blueprint: Blueprint) {
    this.#blueprint = blueprint
  }

  link(dependency: string, dependent = this.current?.node): void {
    if (dependent === undefined || this.dependents.get(dependency)?.add(dependent)) return
    this.dependents.set(dependency, new Set([dependent]))
  }

  /** Returns no frame when the node is already on its way, and the caller is merely to wait for it. */
  enter(node: string, owner: Traced | undefined, awaits: boolean): Frame | undefined {
    const parent = this.current
    const active = owner?.building?.get(node)
    if (active) {
      const path =
        active.phase === 'running' ? callPath(node, parent) : parent?.canWait && waitPath(active, parent)
      if (path) throw cycle(path, node)
      if (parent?.canWait) parent.waitsOn.add(active)
      return undefined
    }
    const depth = this.#depths.get(node) ?? 0
    if (depth >= MAX_RECURSION) throw cycle(callPath(node, parent), node)
    this.#depths.set(node, depth + 1)

    const frame: Frame = { node, parent, owner, canWait: true, awaits, waitsOn: new Set(), phase: 'running' }
    if (parent?.canWait) parent.waitsOn.add(frame)
    if (owner) (owner.building ??= new Map()).set(node, frame)
    return (this.current = frame)
  }

  leave(frame: Frame, result: unknown): void {
    const depth = this.#depths.get(frame.node)! - 1
    if (depth) this.#depths.set(frame.node, depth)
    else this.#depths.delete(frame.node)
    this.current = frame.parent
    frame.parent = undefined

    const finish = (): void => {
      frame.phase = 'done'
      frame.waitsOn.clear()
      if (frame.owner?.building!.get(frame.node) === frame) frame.owner.building!.delete(frame.node)
      // A provider keeps its frame, which must not keep a scope.
      frame.owner = undefined
    }
    if (!isTask(result) || result.phase !== 'pending') return finish()
    frame.phase = 'pending'
    frame.canWait = frame.awaits
    listen(result, { hear: finish })
  }

  suspend(): <T>(work: () => T) => T {
    const frame = this.current
    return (work) => {
      if (this.current || frame?.phase !== 'pending') return work()
      this.current = frame
      try {
        return work()
      } finally {
        this.current = undefined
      }
    }
  }

  /** Dependents first: the compiler's order, corrected by what was seen at run time. */
  order(all: Claim[]): Claim[] {
    const { services, development } = this.#blueprint
    // Only production numbers its cells, and there a service never changes its own.
    const names = (this.#names ??= new Map(
      development ? [] : [...services].map(([name, { cell }]) => [cell, `@${name}`]),
    ))
    const ranked = all.map((held) => {
      const { cell } = held
      const node = names.get(cell)
      return node
        ? { held, node, rank: rankOf(cell) }
        : { held, node: nodeOfCell(cell as string), rank: development?.rankOf(cell as string) ?? UNRANKED }
    })
    ranked.sort((a, b) => a.rank - b.rank).reverse()

    // What was built before tracing began has links that nobody saw, so only its rank may place it.
    const byNode = new Map<string, Claim[]>()
    for (const { held, node } of ranked)
      if (!names.has(held.cell) || this.compiled.has(node))
        byNode.set(node, [...(byNode.get(node) ?? []), held])
    const order = new Set<Claim>()
    const seen = new Set<string>()
    const visit = (node: string): void => {
      if (seen.has(node)) return
      seen.add(node)
      for (const dependent of this.dependents.get(node) ?? []) visit(dependent)
      for (const held of byNode.get(node) ?? []) order.add(held)
    }
    for (const { held, node } of ranked) {
      visit(node)
      order.add(held)
    }
    return [...order]
  }
}

export const tracerOf = (c: State): Tracer | undefined => c.root.tracer as Tracer | undefined

/** A bound service's cell is its node, a line end and a number, so that a new binding starts empty. */
export const nodeOfCell = (cell: string): string => cell.replace(/\n.*$/, '')

const cycle = (path: string[], node: string): Error =>
  new Error(`these services need each other while they are built: ${[...path, node].join(' -> ')}`)

function callPath(node: string, frame: Frame | undefined): string[] {
  const path: string[] = []
  for (; frame && frame.node !== node; frame = frame.parent) path.unshift(frame.node)
  return [node, ...path]
}

function waitPath(from: Frame, to: Frame, seen = new Set<Frame>()): string[] | undefined {
  if (from === to) return [to.node]
  if (seen.has(from)) return undefined
  seen.add(from)
  for (const next of from.waitsOn) {
    const rest = waitPath(next, to, seen)
    if (rest) return [from.node, ...rest]
  }
  return undefined
}
