import { close } from './dispose.ts'
import { claim, forget, type Step } from './ownership.ts'
import { type Getter, type Slot, slots, type State, usable } from './state.ts'
import { awaited, listen, settle, type Task, track } from './task.ts'

/** It calls `keep` as soon as there is an instance. It is an async function if it awaits anything. */
type Build = (keep: (instance: unknown, steps?: Step[]) => void, ...needed: unknown[]) => unknown

const NOW = /* @__PURE__ */ Promise.resolve()

/** How many builds may follow one another on the stack, as each sets off its dependents. */
const MAX_NESTED = 100
let nested = 0

/** Starts all of `needs` together, each of which gives a task, and then builds. A transient has no `slot`. */
export function start(c: State, slot: Slot | null, needs: Getter[], build: Build): Task {
  const { tracer } = c.root
  const resume = tracer?.suspend()
  const task = track(c)
  const inputs: Task[] = []
  let instance: unknown
  let waiting = 0
  // `release` may have emptied the slot in the meantime.
  const isCurrent = (): boolean => slot !== null && slots(c)[slot] === task

  function keep(made: unknown, steps?: Step[]): void {
    instance = made
    if (slot !== null) task.held = isCurrent() ? claim(c, slot, made, steps) : { slot, instance, steps }
  }

  function fail(error: unknown): void {
    const { held } = task
    task.held = undefined
    const finish = (): void => {
      if (isCurrent()) forget(c, slot!)
      settle(task, 'failed', error)
    }
    // A call failed after construction: nobody else will ever see this instance.
    const closing = held && close([held], [])
    if (closing) void closing.then(finish)
    else finish()
  }

  const succeed = (): void => settle(task, 'built', instance)

  function run(): void {
    let building: unknown
    try {
      usable(c)
      const needed = inputs.map((input) => input.result)
      building = resume ? resume(() => build(keep, ...needed)) : build(keep, ...needed)
    } catch (error) {
      return fail(error)
    }
    if (building) (building as Promise<void>).then(succeed, fail)
    else succeed()
  }

  function arrive({ phase, result }: Task): void {
    if (waiting <= 0) return
    if (phase === 'failed') {
      waiting = 0
      void NOW.then(() => fail(result))
    } else if (--waiting === 0) {
      if (nested >= MAX_NESTED) return void NOW.then(run)
      nested++
      run()
      nested--
    }
  }

  let failure: Task | undefined
  for (let index = 0; index < needs.length; index++) {
    try {
      inputs.push(needs[index]!(c) as Task)
    } catch (error) {
      settle((failure ??= track(undefined)), 'failed', error)
    }
  }
  // A successor waits until what a hot update replaced has closed, so that a port or a lock is free again.
  const others = failure ? [failure] : tracer?.retiring ? [...inputs, awaited(tracer.retiring)] : inputs
  for (let index = 0; index < others.length; index++) if (others[index]!.phase !== 'built') waiting++
  // Nothing is built before the task is in its slot.
  if (!waiting) void NOW.then(run)
  else for (const other of others) if (other.phase !== 'built') listen(other, arrive)
  return task
}
