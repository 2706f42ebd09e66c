import { asyncDisposeKey, disposables, forget, type Methods, type Owner, ownKey } from './ownership.ts'
import type { Claim, Cell, State, Disposer } from './state.ts'
import { type Busy, settle, track } from './task.ts'

/** The failures of a disposal, and the instance that it came to last. */
export type Failures = unknown[] & { of?: Claim | undefined }

export interface Disposing extends Owner, Busy {
  disposal?: Promise<void>
  failures?: Failures
  /** A state that has opened scopes lets them end first. */
  gate?: { close(): Promise<void> } | undefined
}

/** Disposes each in turn, whatever fails, and adds the failures to `errors`. Synchronous up to the first promise. */
export function close(all: Claim[], errors: Failures, index = 0, step = 0): Promise<void> | undefined {
  for (; index < all.length; index++, step = 0) {
    const { instance, steps } = (errors.of = all[index]!)
    while (instance !== null && instance !== undefined && step < (steps?.length ?? 1)) {
      step++
      try {
        const result = run(instance as Methods, steps?.[step - 1])
        if (!(result as Methods | undefined)?.then) continue
        const next = (): Promise<void> | undefined => close(all, errors, index, step)
        return Promise.resolve(result).then(next, (error: unknown) => (errors.push(error), next()))
      } catch (error) {
        errors.push(error)
      }
    }
  }
  return undefined
}

function run(instance: Methods, step: Disposer | undefined): unknown {
  const key = step ? step[0] : ownKey(instance)
  return key && instance[key]!(...(step?.slice(1) ?? []))
}

/** Closes an instance whose call failed, since nobody else will ever see it, and throws that failure. */
export function abandon(c: Owner, cell: Cell, instance: unknown, error: unknown): never {
  const closing = close([c.claims?.get(cell) ?? ({ instance } as Claim)], [])
  forget(c, cell)
  if (closing) {
    const task = track(c)
    void closing.then(() => settle(task, 'built', undefined))
  }
  throw error
}

/** Runs the `-` lines of a new singleton. That happens once, so it saves bytes and costs no time that counts. */
export function setUp<T>(root: State, cell: Cell, instance: T, lines: (instance: T) => void): T {
  try {
    lines(instance)
    return instance
  } catch (error) {
    abandon(root, cell, instance, error)
  }
}

export const rankOf = (cell: Cell): number => (typeof cell === 'number' ? cell : Number(cell.slice(1)))

/** Dependents first: the compiler numbers cells that way. An instance that two cells hold is closed once. */
export function inOrder(c: State, all: Claim[]): Claim[] {
  if (all.length < 2) return all
  const { tracer } = c.root
  const ordered = tracer ? tracer.order(all) : sortByRank(all)
  if (all.length === 2 && all[0]!.instance !== all[1]!.instance) return ordered
  const last = new Map(ordered.map((held) => [held.instance, held]))
  return ordered.filter((held) => held.steps || last.get(held.instance) === held)
}

/** Instances are mostly made in the order of their cells. */
function sortByRank(all: Claim[]): Claim[] {
  all.reverse()
  for (let index = 1; index < all.length; index++)
    if (rankOf(all[index]!.cell) > rankOf(all[index - 1]!.cell))
      return all.sort((a, b) => rankOf(b.cell) - rankOf(a.cell))
  return all
}

function containerClosed(): never {
  throw new Error('this container has been disposed')
}

function scopeClosed(): never {
  throw new Error('this scope has been disposed')
}

const DONE = /* @__PURE__ */ Promise.resolve()

export const dispose = (c: Disposing): Promise<void> => c.gate?.close() ?? shut(c)

/** Disposes what the state itself holds. */
export function shut(c: Disposing): Promise<void> {
  // Failures are reported once, to the first caller.
  if (c.closed) return c.disposal?.catch(() => {}) ?? DONE
  c.closed = c === c.root ? containerClosed : scopeClosed
  const disposal = drain(c)
  return disposal ? (c.disposal = disposal) : DONE
}

export const idle = (c: Busy): Promise<void> => new Promise((resolve) => (c.onIdle = resolve))

/** A disposer may build more through a provider, so this goes on until nothing new turns up. */
function drain(c: Disposing, done?: Claim[]): Promise<void> | undefined {
  for (;;) {
    const waiting = c.pending ? idle(c) : c.tracer?.retiring
    if (waiting) return waiting.then(() => drain(c, done))
    if (done && !c.isUsedWhileClosing && c !== c.root) break
    if (c.isUsedWhileClosing) c.isUsedWhileClosing = false
    let found = disposables(c)
    if (found && done) found = notIn(done, found)
    if (!found?.length) break
    done = done ? [...done, ...found] : found
    const closing = close(inOrder(c, found), (c.failures ??= []))
    if (closing) return closing.then(() => drain(c, done))
  }
  c.disposed = true
  if (Array.isArray(c)) c.length = 0
  c.claims?.clear()
  c.claimed?.clear()
  const errors = c.failures
  return errors?.length
    ? Promise.reject(new AggregateError(errors, `disposal failed: ${errors.map(messageOf).join('; ')}`))
    : undefined
}

function notIn(done: Claim[], found: Claim[]): Claim[] {
  const closed = new Set(done.map(({ cell }) => cell))
  return found.filter(({ cell }) => !closed.has(cell))
}

const messageOf = (error: unknown): string => (error instanceof Error ? error.message : 'a value was thrown')

function disposeThis(this: State): Promise<void> {
  return dispose(this)
}

/** Lets a rewritten `await using` hold a bare state. */
export function disposable(c: State): State {
  ;(c as unknown as Methods)[asyncDisposeKey()] = disposeThis
  return c
}
