import type { Claim, State } from './state.ts'

/** A state with the number of its builds that are in flight, and how a disposal that waits for them is woken. */
export interface Busy extends State {
  pending?: number
  onIdle?: () => void
}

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
  /** While it is pending: the state whose disposal waits for it. */
  owner: Busy | undefined
}

export interface Listener {
  hear(task: Task): void
}

class Pending implements Task {
  declare phase: Task['phase']
  declare result: unknown
  declare listeners: Task['listeners']
  declare promise: Task['promise']
  declare held: Task['held']
  declare owner: Task['owner']

  constructor(owner: Busy | undefined) {
    this.phase = 'pending'
    this.result = this.listeners = this.promise = this.held = undefined
    this.owner = owner
  }
}

/** The first copy's class, because a framework may load the runtime more than once over one state. */
const Shared = /* @__PURE__ */ (() =>
  ((globalThis as Record<symbol, typeof Pending | undefined>)[Symbol.for('ctn.task')] ??= Pending))()

export const isTask = (value: unknown): value is Task => value instanceof Shared

/** A pending task. Disposing `owner` waits for it. */
export function track(owner: Busy | undefined): Task {
  if (owner) owner.pending = (owner.pending ?? 0) + 1
  return new Shared(owner)
}

export function settle(task: Task, phase: 'built' | 'failed', result: unknown): void {
  const { owner, listeners } = task
  task.phase = phase
  task.result = result
  task.owner = task.listeners = undefined
  if (owner && --owner.pending! === 0) owner.onIdle?.()
  if (Array.isArray(listeners)) for (const listener of listeners) listener.hear(task)
  else listeners?.hear(task)
}

export function listen(task: Task, listener: Listener): void {
  if (task.phase !== 'pending') listener.hear(task)
  else if (Array.isArray(task.listeners)) task.listeners.push(listener)
  else task.listeners = task.listeners ? [task.listeners, listener] : listener
}

export const settled = (task: Task): Promise<void> =>
  new Promise((resolve) => listen(task, { hear: () => resolve() }))

/** Settles the promise that users are given. */
class Promiser implements Listener {
  declare resolve: (value: unknown) => void
  declare reject: (error: unknown) => void

  constructor(resolve: Promiser['resolve'], reject: Promiser['reject']) {
    this.resolve = resolve
    this.reject = reject
  }

  hear(task: Task): void {
    if (task.phase === 'built') return this.resolve(task.result)
    silence(task)
    this.reject(task.result)
  }
}

/** A getter may be read just to start the build, so the promise may have no listener. */
const silence = (task: Task): void => queueMicrotask(() => task.promise!.catch(() => {}))

export const promised = (task: Task): Promise<unknown> =>
  (task.promise ??=
    task.phase === 'built'
      ? Promise.resolve(task.result)
      : new Promise((resolve, reject) => listen(task, new Promiser(resolve, reject))))

/** A task for a value that needs no building. */
export function built(value: unknown): Task {
  const task = track(undefined)
  settle(task, 'built', value)
  return task
}

const standing = /* @__PURE__ */ new WeakMap<object, Task>()

/** The same task for the same instance, so that a getter gives one promise: React's `use` depends on that. */
export function builtOnce(value: unknown): Task {
  if (Object(value) !== value) return built(value)
  if (!standing.has(value as object)) standing.set(value as object, built(value))
  return standing.get(value as object)!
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
