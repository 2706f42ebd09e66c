import type { Supplied } from './inputs.ts'
import { claim, forget } from './ownership.ts'
import { type Getter, live, shelf, type Cell, type State } from './state.ts'
import { listen, settled, type Task } from './task.ts'

/** What must be known of a service before it is built. */
export interface Outlined {
  /** The compiled function of an eager service, and its cell if it is async. */
  eager?: Getter
  cell?: Cell
  /** The services that it can reach in one step. A match gives the arm that is chosen. */
  needs?: string[] | ((root: State) => string[])
  /** Reads its parameters that come from the environment. */
  reads?: Getter
}

/** The services on the way to an eager one or a variable, by name. The eager ones are in the order of their start. */
export type Outline = Map<string, Outlined>

export interface Launching extends Supplied {
  /** Set by `start`. */
  starting?: Promise<unknown> | undefined
  /** The one async eager service whose function may begin its build just now. */
  launching?: string | undefined
}

/** Where its task is kept until the instance moves to its own cell. */
const taskCell = (name: string): string => `@${name}\nstarting`

export const isStarting = (root: State, name: string): boolean => isFilled(root, taskCell(name))

/** The function of an async eager service. Its cell holds the bare instance, so to all others it is not async. */
export function eager(root: Launching, cell: Cell, name: string, build: (cell: Cell) => Task): unknown {
  const cells = shelf(root, cell)
  if (cell in cells) return cells[cell]
  if (root.launching !== name)
    throw new Error(
      `@${name} is eager and async, and has not been built: await start(container) first${root.starting ? '; an eager service has to take it as an argument' : ''}`,
    )
  root.launching = undefined
  const key = taskCell(name)
  const tasks = shelf(root, key)
  if (key in tasks) return undefined
  const task = (tasks[key] = build(key))
  listen(task, {
    hear({ phase, result, held }) {
      if (phase !== 'built' || tasks[key] !== task) return
      forget(root, key)
      cells[cell] = claim(root, cell, result, held!.steps)
    },
  })
  return undefined
}

/** What `from` can reach now: not past a service that has been replaced, nor an arm that is not chosen. */
export function reach(root: Supplied, outline: Outline, from: string[]): Set<string> {
  const found = new Set(from)
  for (const name of found) {
    const needs = root.overrides?.has(name) ? undefined : outline.get(name)?.needs
    try {
      for (const next of (typeof needs === 'function' ? needs(root) : needs) ?? []) found.add(next)
    } catch {
      // No arm is chosen while the subject has no valid value, which whoever needs the match is told.
    }
  }
  return found
}

/** What a decorator wraps goes by `name#1`, and is replaced along with it. */
const isReplaced = ({ overrides }: Supplied, name: string): boolean =>
  overrides?.has(name.replace(/#\d+$/, '')) === true

/** The eager services among `names` that have not been replaced, in order. */
export const eagerAmong = (root: Supplied, outline: Outline, names: Set<string>): string[] =>
  [...outline].flatMap(([name, each]) =>
    each.eager && names.has(name) && !isReplaced(root, name) ? name : [],
  )

export const isFilled = (root: State, cell: Cell): boolean => cell in shelf(root, cell)

/**
 * Builds eager services, each after the earlier ones that it can reach. After a failure, or once `check` throws, it
 * begins no more, waits for those under way, and rejects.
 */
export async function launch(
  root: Launching,
  outline: Outline,
  names: string[],
  check?: () => void,
): Promise<void> {
  const failures: unknown[] = []
  const launches = new Map<string, Promise<void>>()
  const edition = root.tracer?.edition?.()

  async function build(name: string, earlier: unknown[]): Promise<void> {
    const { eager: get, cell } = outline.get(name)!
    await Promise.all(earlier)
    // A hot update may discard a build that is under way.
    while (cell === undefined || !isFilled(root, cell)) {
      await root.tracer?.vacating
      // Whoever called this begins again after an update, and then waits for what that has retired.
      if (edition !== root.tracer?.edition?.() || root.tracer?.isGone?.(name)) return
      if (failures.length || isReplaced(root, name)) return
      check?.()
      live(root).launching = name
      try {
        get!(root)
      } finally {
        root.launching = undefined
      }
      const task = root.cells?.[taskCell(name)] as Task | undefined
      if (!task) return
      await settled(task)
      if (task.phase === 'failed') throw task.result
    }
  }

  for (const name of names) {
    const earlier = [...reach(root, outline, [name])].map((other) => launches.get(other))
    launches.set(
      name,
      build(name, earlier).catch((error: unknown) => void failures.push(error)),
    )
  }
  await Promise.all(launches.values())
  if (failures.length) throw failures[0]
}
