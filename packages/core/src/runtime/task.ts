import type { Claim } from './ownership.ts'
import type { State } from './state.ts'

/** Registered, because a framework may load the runtime more than once over one state. */
const TASK = /* @__PURE__ */ Symbol.for('ctn.task')

/**
 * An async service, on its way or built. It is no promise, so an instance that has a `then` of its own
 * reaches its dependents untouched.
 */
export interface Task {
  phase: 'pending' | 'built' | 'failed'
  /** The instance, or the failure. */
  result: unknown
  listeners: ((task: Task) => void)[] | undefined
  /** What users are given, once one has asked. */
  promise: Promise<unknown> | undefined
  held: Claim | undefined
  /** While it is pending: the state that waits for it, and its neighbours in that state's list. */
  owner: State | undefined
  previous: Task | undefined
  next: Task | undefined
  brand: typeof TASK
}

export const isTask = (value: unknown): value is Task =>
  typeof value === 'object' && value !== null && 'brand' in value && value.brand === TASK

/** A pending task. Disposing `owner` waits for it. */
export function track(owner: State | undefined): Task {
  const next = owner?.pending
  const task: Task = {
    phase: 'pending',
    result: undefined,
    listeners: undefined,
    promise: undefined,
    held: undefined,
    owner,
    previous: undefined,
    next,
    brand: TASK,
  }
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
  if (listeners) for (let index = 0; index < listeners.length; index++) listeners[index]!(task)
}

export function listen(task: Task, listener: (task: Task) => void): void {
  if (task.phase !== 'pending') listener(task)
  else if (task.listeners) task.listeners.push(listener)
  else task.listeners = [listener]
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
