import { close } from './dispose.ts'
import { forget, indexed, type Step } from './ownership.ts'
import { type Getter, type Slot, slots, type State, usable } from './state.ts'
import { awaited, listen, settle, type Task, track } from './task.ts'

/** It calls `keep` as soon as there is an instance. It is an async function if it awaits anything. */
type Build = (keep: (instance: unknown, steps?: Step[]) => void, ...needed: unknown[]) => unknown

/** One build on its way. A request may start many, so it is one object rather than a set of closures. */
interface Job {
  c: State
  slot: Slot | null
  task: Task
  build: Build
  inputs: Task[]
  waiting: number
  instance: unknown
  resume: ((work: () => unknown) => unknown) | undefined
}

const NOW = /* @__PURE__ */ Promise.resolve()

/** How many builds may follow one another on the stack, as each sets off its dependents. */
const MAX_NESTED = 100
let nested = 0

/** Starts all of `needs` together, each of which gives a task, and then builds. A transient has no `slot`. */
export function start(c: State, slot: Slot | null, needs: Getter[], build: Build): Task {
  const { tracer } = c.root
  const inputs: Task[] = Array(needs.length)
  const job: Job = {
    c,
    slot,
    task: track(c),
    build,
    inputs,
    waiting: 0,
    instance: undefined,
    resume: tracer?.suspend(),
  }

  let failure: Task | undefined
  for (let index = 0; index < needs.length; index++) {
    try {
      inputs[index] = needs[index]!(c) as Task
    } catch (error) {
      settle((failure ??= track(undefined)), 'failed', error)
    }
  }
  // A successor waits until what a hot update replaced has closed, so that a port or a lock is free again.
  const others = failure ? [failure] : tracer?.retiring ? [...inputs, awaited(tracer.retiring)] : inputs
  for (let index = 0; index < others.length; index++) if (others[index]!.phase !== 'built') job.waiting++
  // Nothing is built before the task is in its slot.
  if (!job.waiting) void NOW.then(() => run(job))
  else {
    const listener = (other: Task): void => arrive(job, other)
    for (let index = 0; index < others.length; index++)
      if (others[index]!.phase !== 'built') listen(others[index]!, listener)
  }
  return job.task
}

function arrive(job: Job, { phase, result }: Task): void {
  if (job.waiting <= 0) return
  if (phase === 'failed') {
    job.waiting = 0
    void NOW.then(() => fail(job, result))
  } else if (--job.waiting === 0) {
    if (nested >= MAX_NESTED) return void NOW.then(() => run(job))
    nested++
    run(job)
    nested--
  }
}

/** `release` may have emptied the slot in the meantime. */
const isCurrent = ({ c, slot, task }: Job): boolean => slot !== null && slots(c)[slot] === task

function construct(job: Job): unknown {
  const { c, slot, task, build, inputs } = job
  const keep = (instance: unknown, steps?: Step[]): void => {
    job.instance = instance
    if (slot === null) return
    task.held = { slot, instance, steps }
    if (c === c.root && isCurrent(job)) indexed(c, task.held)
  }
  // Spreading costs more than the rest of a small build.
  return inputs.length < 2
    ? build(keep, inputs[0]?.result)
    : build(keep, ...inputs.map(({ result }) => result))
}

function run(job: Job): void {
  let building: unknown
  try {
    usable(job.c)
    building = job.resume ? job.resume(() => construct(job)) : construct(job)
  } catch (error) {
    return fail(job, error)
  }
  if (!building) return settle(job.task, 'built', job.instance)
  ;(building as Promise<void>).then(
    () => settle(job.task, 'built', job.instance),
    (error: unknown) => fail(job, error),
  )
}

function fail(job: Job, error: unknown): void {
  const { c, slot, task } = job
  const finish = (): void => {
    if (isCurrent(job)) forget(c, slot!)
    task.held = undefined
    settle(task, 'failed', error)
  }
  // A call failed after construction: nobody else will ever see this instance.
  const closing = task.held && close([task.held], [])
  if (closing) void closing.then(finish)
  else finish()
}
