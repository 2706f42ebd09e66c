import { close } from './dispose.ts'
import { forget, index } from './ownership.ts'
import { type Claim, type Getter, shelf, type Cell, type State, type Disposer, usable } from './state.ts'
import { awaited, listen, type Listener, settle, type Task, track } from './task.ts'

/** It calls `keep` as soon as there is an instance. An async function ends with `finish` or `fail`, which saves a turn. */
type Build = (job: Job, ...needed: unknown[]) => Promise<unknown> | void

const NOW = /* @__PURE__ */ Promise.resolve()

/** How many builds may follow one another on the stack, as each sets off its dependents. */
const MAX_NESTED = 100
let nested = 0

/** One build on its way, and then its claim. A request may start many, so it is one object rather than a set of closures. */
class Job implements Listener {
  declare c: State
  declare cell: Cell | null
  declare task: Task
  declare build: Build
  declare inputs: Task[]
  declare waiting: number
  declare instance: unknown
  declare steps: Disposer[] | undefined
  declare resume: ((work: () => unknown) => unknown) | undefined

  constructor(c: State, cell: Cell | null, inputs: Task[], build: Build) {
    this.c = c
    this.cell = cell
    this.task = track(c)
    this.build = build
    this.inputs = inputs
    this.waiting = 0
    this.instance = this.steps = undefined
    this.resume = c.root.tracer?.suspend()
  }

  hear({ phase, result }: Task): void {
    if (this.waiting <= 0) return
    if (phase === 'failed') {
      this.waiting = 0
      failSoon(this, result)
    } else if (--this.waiting === 0) {
      if (nested >= MAX_NESTED) return runSoon(this)
      nested++
      run(this)
      nested--
    }
  }

  keep(instance: unknown, steps?: Disposer[]): void {
    const { c, cell, task } = this
    this.instance = instance
    this.steps = steps
    if (cell === null) return
    task.held = this as Claim
    if (c === c.root && isCurrent(this)) index(c, task.held)
  }

  finish(): void {
    settle(this.task, 'built', this.instance)
  }

  fail(error: unknown): void {
    const { c, cell, task } = this
    const giveUp = (): void => {
      if (isCurrent(this)) forget(c, cell!)
      task.held = undefined
      settle(task, 'failed', error)
    }
    // A call failed after construction: nobody else will ever see this instance.
    const closing = task.held && close([task.held], [])
    if (closing) void closing.then(giveUp)
    else giveUp()
  }
}

/** Starts all of `needs` together, and then builds. Each gives a task, which takes its place in that list. A transient has no `cell`. */
export function schedule(c: State, cell: Cell | null, needs: (Getter | Task)[], build: Build): Task {
  const inputs = needs as Task[]
  const job = new Job(c, cell, inputs, build)
  let failure: Task | undefined
  for (let at = 0; at < needs.length; at++) {
    try {
      inputs[at] = (needs[at] as Getter)(c) as Task
    } catch (error) {
      if (!failure) settle((failure = track(undefined)), 'failed', error)
    }
  }
  const vacating = c.root.tracer?.vacating
  const others = failure ? [failure] : vacating ? [...inputs, awaited(vacating)] : inputs
  for (const task of others) if (task.phase !== 'built') job.waiting++
  // Nothing is built before the task is in its cell.
  if (!job.waiting) runSoon(job)
  else for (const task of others) if (task.phase !== 'built') listen(task, job)
  return job.task
}

// Each closure has a function to itself, as its caller would otherwise make a context on every call.
const runSoon = (job: Job): void => void NOW.then(() => run(job))
const failSoon = (job: Job, error: unknown): void => void NOW.then(() => job.fail(error))
const constructInFrame = (job: Job): unknown => job.resume!(() => construct(job))

/** `release` may have emptied the cell in the meantime. */
const isCurrent = ({ c, cell, task }: Job): boolean => cell !== null && shelf(c, cell)[cell] === task

const resultOf = ({ result }: Task): unknown => result

function construct(job: Job): unknown {
  const { build, inputs } = job
  // Spreading costs more than the rest of a small build.
  return inputs.length < 2
    ? build(job, inputs.length ? inputs[0]!.result : undefined)
    : build(job, ...inputs.map(resultOf))
}

function run(job: Job): void {
  try {
    usable(job.c)
    if (job.resume ? constructInFrame(job) : construct(job)) return
  } catch (error) {
    return job.fail(error)
  }
  job.finish()
}
