import { close } from './dispose.ts'
import { forget, type Getter, own, type Owned, type Slot, slots, type State, type Step } from './state.ts'

/** The promise of an async service. */
export interface Task extends Promise<unknown> {
  /** The instance in an array, so that one which is itself a promise reaches its dependents untouched. */
  boxed: Promise<[unknown]>
  built?: Owned | undefined
}

type Build = (keep: (instance: unknown, steps?: Step[]) => void, ...needed: unknown[]) => unknown

export const isTask = (value: unknown): value is Task => value instanceof Promise && 'boxed' in value

/** Starts all of `needs` together, then builds. A transient has no `slot`. */
export function start(c: State, slot: Slot | null, needs: Getter[], build: Build): Task {
  const resume = c.root.tracer?.suspend()
  const retiring = c.root.tracer?.retiring
  const waiting: Promise<[unknown]>[] = []
  for (const need of needs) {
    try {
      const value = need(c)
      waiting.push(isTask(value) ? value.boxed : Promise.resolve(value).then((plain) => [plain]))
    } catch (error) {
      waiting.push(Promise.reject(error))
    }
  }

  async function finish(): Promise<[unknown]> {
    let made: Owned | undefined
    // `release` may have emptied the slot in the meantime.
    const isCurrent = (): boolean => slot !== null && slots(c)[slot] === task
    try {
      const needed = (await Promise.all(waiting)).map((box) => box[0])
      if (retiring) await retiring
      const run = (): unknown => build((instance, steps) => (made = { instance, steps }), ...needed)
      await (resume ? resume(run) : run())
      if (isCurrent()) own(c, slot!, made!.instance, made!.steps)
      task.built = made
      return [made!.instance]
    } catch (error) {
      // A call failed after construction: nobody else will ever see this instance.
      if (made && slot !== null) await close([made])
      if (isCurrent()) forget(c, slot!)
      throw error
    } finally {
      c.pending!.delete(task.boxed)
    }
  }

  const boxed = finish()
  const task: Task = Object.assign(
    boxed.then((box) => box[0]),
    { boxed },
  )
  // Dependents listen to `boxed`, so this promise may have no listener when it fails.
  task.catch(() => {})
  ;(c.pending ??= new Set()).add(boxed)
  return task
}
