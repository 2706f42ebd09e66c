import type { Claim } from './ownership.ts'
import type { State } from './state.ts'

/**
 * An async service, on its way or built. It is no promise, so an instance that has a `then` of its own
 * reaches its dependents untouched.
 */
export interface Task {
  phase: 'pending' | 'built' | 'failed'
  /** The instance, or the failure. */
  result: unknown
  /** Most have one, which needs no list. */
  listeners: Listener | Listener[] | undefined
  /** What users are given, once one has asked. */
  promise: Promise<unknown> | undefined
  held: Claim | undefined
  /** While it is pending: the state that waits for it, and its neighbours in that state's list. */
  owner: State | undefined
  previous: Task | undefined
  next: Task | undefined
}

export type Listener = (task: Task) => void

class Pending implements Task {
  declare phase: Task['phase']
  declare result: unknown
  declare listeners: Task['listeners']
  declare promise: Task['promise']
  declare held: Task['held']
  declare owner: Task['owner']
  declare previous: Task['previous']
  declare next: Task['next']

  constructor(owner: State | undefined, next: Task | undefined) {
    this.phase = 'pending'
    this.result = this.listeners = this.promise = this.held = this.previous = undefined
    this.owner = owner
    this.next = next
  }
}

/** The first copy's class, because a framework may load the runtime more than once over one state. */
const Shared = /* @__PURE__ */ (() =>
  ((globalThis as Record<symbol, typeof Pending | undefined>)[Symbol.for('ctn.task')] ??= Pending))()

export const isTask = (value: unknown): value is Task => value instanceof Shared

/** A pending task. Disposing `owner` waits for it. */
export function track(owner: State | undefined): Task {
  const next = owner?.pending
  const task = new Shared(owner, next)
  if (next) next.previous = task
  if (owner) owner.pending = task
  return task
}

export function settle(task: Task, phase: 'built' | 'failed', result: unknown): void {
  const { owner, previous, next, listeners } = task
  task.phase = phase
  task.result = result
  if (next) next.previous = previous
  if (previous) previous.next = next
  else if (owner) owner.pending = next
  task.owner = task.previous = task.next = task.listeners = undefined
  if (typeof listeners === 'function') listeners(task)
  else if (listeners) for (const listener of listeners) listener(task)
}

export function listen(task: Task, listener: Listener): void {
  if (task.phase !== 'pending') listener(task)
  else if (Array.isArray(task.listeners)) task.listeners.push(listener)
  else task.listeners = task.listeners ? [task.listeners, listener] : listener
}

export const settled = (task: Task): Promise<void> => new Promise((resolve) => listen(task, () => resolve()))

export function promised(task: Task): Promise<unknown> {
  if (task.promise) return task.promise
  if (task.phase === 'built') return (task.promise = Promise.resolve(task.result))
  return (task.promise = new Promise((resolve, reject) =>
    listen(task, ({ phase, result }) => {
      if (phase === 'built') return resolve(result)
      // A getter may be read just to start the build, so the promise may have no listener.
      queueMicrotask(() => task.promise!.catch(() => {}))
      reject(result)
    }),
  ))
}

/** A task for a value that needs no building. */
export function built(value: unknown): Task {
  const task = track(undefined)
  settle(task, 'built', value)
  return task
}

/** A task for what `value` resolves to. */
export function awaited(value: unknown): Task {
  const task = track(undefined)
  Promise.resolve(value).then(
    (result) => settle(task, 'built', result),
    (error: unknown) => settle(task, 'failed', error),
  )
  return task
}
