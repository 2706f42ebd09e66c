import { dispose, type Disposing } from './dispose.ts'
import { type Children, gateIn, gateOf, refusal } from './gate.ts'
import { nest } from './nesting.ts'
import { asyncDisposeKey, disposables } from './ownership.ts'
import type { Passed } from './passed.ts'
import { type Cell, type Getter, live, STATE, type State } from './state.ts'

/** What a `new scope` opens. A hot update changes it in place, so the function itself stays. */
export interface Kind {
  name: string
  /** Development: the singletons that hold it, and that no scope can reach. */
  holders?: Cell[]
  Handle: new (child: Child) => object
}

/** A scope that has a handle. */
export interface Child extends Disposing {
  /** What opened it. */
  kind: Kind
  /** Its place in the list of the state that opened it, or -1. */
  index: number
  serial: number
}

type Entry = Child | { idle: WeakRef<Child> }

const childOf = (entry: Entry): Child | undefined => ('idle' in entry ? entry.idle.deref() : entry)

const FIRST_SWEEP = 256

/** Whether its disposal would do anything. */
export const isBusy = (scope: Disposing): boolean =>
  !scope.disposed &&
  Boolean(
    scope.pending || disposables(scope) || gateIn(scope)?.calls.length || gateIn(scope)?.inner().some(isBusy),
  )

/** The scopes with handles that one state has opened, in no order. */
class OpenScopes implements Children {
  #all: Entry[] = []
  #count = 0
  #sweepAt = FIRST_SWEEP

  add(child: Child): void {
    if (this.#all.length >= this.#sweepAt) this.#sweep()
    child.serial = this.#count++
    child.index = this.#all.push(child) - 1
  }

  remove(child: Child): void {
    const { index } = child
    if (index < 0) return
    child.index = -1
    const last = this.#all.pop()!
    const moved = index < this.#all.length && childOf((this.#all[index] = last))
    if (moved) moved.index = index
  }

  /** A render that is thrown away never disposes its handle. So a scope with nothing to close may be collected. */
  #sweep(): void {
    const open = this.scopes()
    this.#all = []
    for (const child of open) {
      const mayGo = typeof WeakRef === 'function' && !isBusy(child)
      child.index = child.disposed ? -1 : this.#all.push(mayGo ? { idle: new WeakRef(child) } : child) - 1
    }
    this.#sweepAt = Math.max(FIRST_SWEEP, this.#all.length * 2)
  }

  scopes(): Child[] {
    return this.#all.flatMap((entry) => childOf(entry) ?? [])
  }

  /** Siblings cannot need each other, so they close side by side, the youngest first. */
  async close(parent: Disposing): Promise<void> {
    const failures = (parent.failures ??= [])
    const closing = this.scopes()
      .sort((a, b) => b.serial - a.serial)
      .map(async (child) => {
        const of = (failures.of = { cell: `@${child.kind.name}`, instance: undefined, steps: undefined })
        try {
          await disposeChild(child)
        } catch (error) {
          failures.of = of
          for (const each of (error as AggregateError).errors) failures.push(each)
        }
      })
    await Promise.all(closing)
  }
}

/** It stays on the list until it is disposed, so that its parent waits for it. */
function disposeChild(child: Child): Promise<void> {
  const disposal = dispose(child)
  if (child.disposal || child.gate) return forgetAfter(disposal, child)
  forget(child)
  return disposal
}

const forget = (child: Child): void =>
  (gateIn(child.parent ?? child.root)!.children as OpenScopes).remove(child)
const forgetAfter = (disposal: Promise<void>, child: Child): Promise<void> =>
  disposal.finally(() => forget(child))

/** The class of one kind of handle. Nothing but `getters` leads from it to a service, so it keeps no other in a bundle. */
export function handleClass(owner: object, getters: Record<string, Getter> = {}): Kind['Handle'] {
  class Handle implements Passed {
    readonly #scope: Child

    constructor(scope: Child) {
      this.#scope = scope
    }

    [STATE](asker: object): State | undefined {
      return asker === owner ? this.#scope : undefined
    }

    /** Keeps reactivity libraries from wrapping it in a proxy. */
    get [Symbol.toStringTag](): string {
      return 'Handle'
    }

    dispose(): Promise<void> {
      return disposeChild(this.#scope)
    }
  }
  Object.defineProperty(Handle.prototype, asyncDisposeKey(), { value: Handle.prototype.dispose })
  for (const [key, get] of Object.entries(getters))
    Object.defineProperty(Handle.prototype, key, {
      configurable: true,
      get(this: Handle): unknown {
        return get(live(this[STATE](owner)!))
      },
    })
  return Handle
}

/** Opens a scope with `inputs`, which `holder` disposes unless its handle has done so by then. */
export function openScope(holder: State, kind: Kind, inputs: State['inputs']): object {
  const gate = gateOf(holder)
  if (gate.isSealed || holder.closed || holder.root.closed) throw refusal(holder, kind.name)
  // As in `scopeOf`, its fields are there from the start, so that all have one shape.
  const child = {
    root: holder.root,
    inputs,
    cells: {},
    closed: undefined,
    pending: 0,
    disposed: false,
    kind,
    index: 0,
    serial: 0,
  } as Child
  if (holder !== holder.root) nest(child, holder)
  ;((gate.children ??= new OpenScopes()) as OpenScopes).add(child)
  return new kind.Handle(child)
}

/** Gives the handles that are open the getters that an edit has left their kind with. */
export function renewHandles(before: Kind['Handle'], after: Kind['Handle']): void {
  for (const key of Object.getOwnPropertyNames(before.prototype))
    if (key !== 'constructor' && key !== 'dispose') Reflect.deleteProperty(before.prototype, key)
  Object.setPrototypeOf(before.prototype, after.prototype)
}
