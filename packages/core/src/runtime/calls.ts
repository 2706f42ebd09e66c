import type { Ambient, Storage } from './ambient.ts'
import { dispose, type Disposing } from './dispose.ts'
import { eagerAmong, isFilled, launch, type Outline, reach } from './eager.ts'
import { type Gate, gateOf, type Opener, type Passage, refusal } from './gate.ts'
import type { Supplied } from './inputs.ts'
import { nest } from './nesting.ts'
import { scopeOf, type Cell, type State } from './state.ts'

/** What the calls of a scope function do. A hot update changes it in place, so the function itself stays. */
export interface Work extends Opener {
  /** The body. `next` is the last argument of a function that takes a callback. */
  run(scope: State, next: unknown): unknown
  /** These three come from `needingEager`, `streaming` and the import of `AsyncLocalStorage`, where they are needed. */
  prepare?(root: State, name: string): Promise<void> | undefined
  stream?(call: Call, result: unknown): unknown
  storage?(): Storage
}

export class Call implements Passage {
  declare gate: Gate
  declare opener: Work
  declare scope: Disposing
  declare next: unknown
  declare used: Passage['used']
  declare index: number
  declare hurry: Passage['hurry']

  constructor(gate: Gate, work: Work, scope: State, next: unknown) {
    this.gate = gate
    this.opener = work
    this.scope = scope
    this.next = next
    this.used = work.uses
    this.index = 0
    this.hurry = undefined
  }
}

/** Tells `holder`'s disposal of the function `open`, and returns that. */
export function scopeFunction<T>(holder: State, work: Work, open: T): T {
  gateOf(holder).openers.add(work)
  return open
}

/** Opens a scope with `inputs`, does the work in it, and disposes it. */
export function call(holder: Ambient, work: Work, inputs: State['inputs'], next?: unknown): Promise<unknown> {
  const { root } = holder
  const gate = gateOf(holder)
  if (gate.refuses || holder.closed || root.closed) return Promise.reject(refusal(holder, work.name))
  const running = new Call(gate, work, scopeOf(root, inputs), next)
  if (holder !== root) nest(running.scope, holder)
  gate.enter(running)
  if (!work.storage) return perform(running)
  ;(running.scope as Ambient).isCall = true
  return (root.current ??= work.storage()).run(running.scope, perform, running)
}

function perform(running: Call): Promise<unknown> {
  const { opener: work, scope, next } = running
  let result: unknown
  try {
    const starting = work.prepare?.(scope.root, work.name)
    result = starting ? runAfter(starting, running) : work.run(scope, next)
    if (typeof (result as PromiseLike<unknown> | undefined)?.then === 'function')
      return follow(running, result)
  } catch (error) {
    return fail(running, error)
  }
  return Promise.resolve(succeed(running, result))
}

// Each closure has a function to itself, as its caller would otherwise make a context on every call.
const runAfter = (starting: Promise<void>, { opener, scope, next }: Call): Promise<unknown> =>
  starting.then(() => opener.run(scope, next))

const follow = (running: Call, result: unknown): Promise<unknown> =>
  Promise.resolve(result).then(
    (value) => succeed(running, value),
    (error: unknown) => fail(running, error),
  )

const leaveAfter = (disposal: Promise<void>, running: Call, result: unknown): Promise<unknown> =>
  disposal.finally(() => running.gate.leave(running)).then(() => result)

function succeed(running: Call, result: unknown): unknown {
  try {
    return running.opener.stream?.(running, result) ?? end(running, result)
  } catch (error) {
    return fail(running, error)
  }
}

/** Disposes the scope. It gives `result`, as a promise only if there is something to wait for. */
export function end(running: Call, result?: unknown): unknown {
  const { scope } = running
  const disposal = dispose(scope)
  if (scope.disposal || scope.gate) return leaveAfter(disposal, running, result)
  running.gate.leave(running)
  return result
}

/** Disposes the scope and rejects. If the disposal fails too, both are reported as `await using` reports them. */
export async function fail(running: Call, suppressed: unknown): Promise<never> {
  try {
    await end(running)
  } catch (error) {
    const message = `a call of @${running.opener.name} failed, and so did the disposal of its scope`
    const { SuppressedError } = globalThis as { SuppressedError?: new (...args: unknown[]) => Error }
    throw SuppressedError
      ? new SuppressedError(error, suppressed, message)
      : Object.assign(new Error(message), { name: 'SuppressedError', error, suppressed })
  }
  throw suppressed
}

/** A work's `prepare`, which builds the eager services that it can reach. */
export function needingEager(outlineOf: () => Outline): NonNullable<Work['prepare']> {
  /** For each root that has them all, the cells of the async ones, which `release` or a hot update may empty. */
  const ready = new WeakMap<
    State,
    { cells: Cell[]; edition: number | undefined; fakes: number | undefined }
  >()

  async function build(root: Supplied, name: string): Promise<void> {
    for (let edition = -1 as number | undefined; edition !== (edition = root.tracer?.edition?.());) {
      const outline = outlineOf()
      const names = eagerAmong(root, outline, reach(root, outline, [name]))
      await launch(root, outline, names)
      ready.set(root, {
        cells: names.flatMap((each) => outline.get(each)!.cell ?? []),
        edition,
        fakes: root.overrides?.size,
      })
    }
  }

  return (root: Supplied, name) => {
    const known = ready.get(root)
    if (!known || known.edition !== root.tracer?.edition?.() || known.fakes !== root.overrides?.size)
      return build(root, name)
    for (const cell of known.cells) if (!isFilled(root, cell)) return build(root, name)
    return undefined
  }
}
