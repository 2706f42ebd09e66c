import { dispose, type Disposing, type Failures } from './dispose.ts'
import { gateIn } from './gate.ts'
import type { Cell, State } from './state.ts'
import { isTask } from './task.ts'

/** npm may pass one Ctrl-C on twice. */
const ECHO_MS = 1000
const SIGNALS = ['SIGINT', 'SIGTERM']

interface Process {
  on(signal: string, listener: () => void): unknown
  off(signal: string, listener: () => void): unknown
  exit(code: number): void
}

interface Watch {
  timeout: number
  /** The services of a root's numbered cells. */
  names: string[]
}

interface Signals {
  roots: Map<Disposing, Watch>
  since?: number
  hear(): void
}

const processOf = (): Process | undefined => {
  const { process } = globalThis as { process?: Partial<Process> }
  return process?.on && process.off && process.exit ? (process as Process) : undefined
}

/** One for the process, even with several copies of the runtime: it must not exit before every container has stopped. */
const shared = (): Signals =>
  ((globalThis as Record<symbol, Signals | undefined>)[Symbol.for('ctn.signals')] ??= {
    roots: new Map(),
    hear,
  })

/** Whether a signal is ending the process. */
export const isStopping = (): boolean => shared().since !== undefined

export function watchSignals(root: State, watch: Watch): void {
  const process = processOf()
  const signals = shared()
  if (!process) return
  if (!signals.roots.size) for (const signal of SIGNALS) process.on(signal, signals.hear)
  signals.roots.set(root, watch)
}

export function forgetSignals(root: State): void {
  const signals = shared()
  if (signals.roots.delete(root) && !signals.roots.size)
    for (const signal of SIGNALS) processOf()!.off(signal, signals.hear)
}

function hear(): void {
  const signals = shared()
  if (signals.since !== undefined)
    return void (Date.now() - signals.since > ECHO_MS && giveUp('a second signal came'))
  signals.since = Date.now()
  const stops = [...signals.roots].map(([root, watch]) => stop(root, watch))
  void Promise.all(stops).then((results) => processOf()!.exit(results.includes(false) ? 1 : 0))
}

async function stop(root: Disposing, watch: Watch): Promise<boolean> {
  const timer = setTimeout(
    () => giveUp(`stopping took more than ${watch.timeout} ms`),
    Math.min(watch.timeout, 2 ** 31 - 1),
  )
  // The list says which instance is being closed only at the moment that a failure is added to it.
  const failures: Failures = (root.failures ??= [])
  failures.push = (error) => {
    console.error(`[ctn] ${nameOf(failures.of!.cell, watch)} failed to stop:`, error)
    return Array.prototype.push.call(failures, error)
  }
  await dispose(root).catch(() => {})
  clearTimeout(timer)
  return !failures.length
}

function giveUp(cause: string): void {
  const waits = [...shared().roots].flatMap(([root, watch]) => (root.disposed ? [] : waitsOf(root, watch)))
  console.error(`[ctn] ${cause}, while waiting for ${waits.join(' and ')}`)
  processOf()!.exit(1)
}

const nameOf = (cell: Cell, { names }: Watch): string =>
  typeof cell === 'number' ? `@${names[cell] ?? cell}` : cell.split('\n')[0]!

function waitsOf(root: Disposing, watch: Watch): string[] {
  const gate = gateIn(root)
  if (gate?.refuses && gate.calls.length)
    return [...new Set(gate.calls.map(({ opener }) => `a call of @${opener.name}`))]
  const held: [Cell, unknown][] = [
    ...(root as unknown as unknown[]).entries(),
    ...Object.entries(root.cells ?? {}),
  ]
  const building = held.filter(([, each]) => isTask(each) && each.phase === 'pending')
  if (building.length) return building.map(([cell]) => `the build of ${nameOf(cell, watch)}`)
  return [root.failures?.of ? `${nameOf(root.failures.of.cell, watch)} to stop` : 'a service to be built']
}
