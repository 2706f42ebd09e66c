import { dispose, type Disposing } from './dispose.ts'
import { type Children, gateIn, gateOf, refusal } from './gate.ts'
import { scopeIn } from './nesting.ts'
import { asyncDisposeKey, disposables } from './ownership.ts'
import type { Passed } from './passed.ts'
import { type Getter, live, STATE, type State } from './state.ts'

/** What a `new scope` opens. A hot update changes it in place, so the function itself stays. */
export interface Kind {
  name: string
  Handle: new (child: Child) => object
}

/** An open scope, as the state that opened it knows it. */
interface Child {
  name: string
  /** One of these two is set. */
  scope: Disposing | undefined
  idle: WeakRef<Disposing> | undefined
  /** Its place in the list, or -1. */
  index: number
  serial: number
  list: OpenScopes
}

export interface Handled extends State {
  hasHandle?: true
}

const FIRST_SWEEP = 256

const scopeOfChild = ({ scope, idle }: Child): Disposing | undefined => scope ?? idle!.deref()

/** Whether its disposal would do anything. */
export const isBusy = (scope: Disposing): boolean =>
  !scope.disposed &&
  Boolean(
    scope.pending || disposables(scope) || gateIn(scope)?.calls.length || gateIn(scope)?.inner().some(isBusy),
  )

/** The scopes with handles that one state has opened, in no order. */
class OpenScopes implements Children {
  #all: Child[] = []
  #count = 0
  #sweepAt = FIRST_SWEEP

  add(name: string, scope: State): Child {
    if (this.#all.length >= this.#sweepAt) this.#sweep()
    const child = { name, scope, idle: undefined, index: this.#all.length, list: this, serial: this.#count++ }
    this.#all.push(child)
    return child
  }

  remove(child: Child): void {
    if (child.index < 0) return
    const last = this.#all.pop()!
    if (last !== child) (this.#all[child.index] = last).index = child.index
    child.index = -1
  }

  /** A render that is thrown away never disposes its handle. So a scope with nothing to close may be collected. */
  #sweep(): void {
    for (const child of this.#all.slice()) {
      const scope = scopeOfChild(child)
      if (!scope || scope.disposed) this.remove(child)
      else if (isBusy(scope) || typeof WeakRef !== 'function') child.scope = scope
      else Object.assign(child, { scope: undefined, idle: child.idle ?? new WeakRef(scope) })
    }
    this.#sweepAt = Math.max(FIRST_SWEEP, this.#all.length * 2)
  }

  scopes(): State[] {
    return this.#all.flatMap((child) => scopeOfChild(child) ?? [])
  }

  /** Siblings cannot need each other, so they close side by side, the youngest first. */
  async close(parent: Disposing): Promise<void> {
    const closing = [...this.#all]
      .sort((a, b) => b.serial - a.serial)
      .map(async (child) => {
        const scope = scopeOfChild(child)
        const of = { slot: `@${child.name}`, instance: undefined, steps: undefined }
        const failures = (parent.failures ??= [])
        failures.of = of
        try {
          if (scope) await dispose(scope)
        } catch (error) {
          failures.of = of
          for (const each of (error as AggregateError).errors) failures.push(each)
        }
        this.remove(child)
      })
    await Promise.all(closing)
  }
}

/** The class of one kind of handle. Nothing but `getters` leads from it to a service, so it keeps no other in a bundle. */
export function handleClass(owner: object, getters: Record<string, Getter> = {}): Kind['Handle'] {
  class Handle implements Passed {
    readonly #child: Child
    readonly #scope: Disposing

    constructor(child: Child) {
      this.#child = child
      this.#scope = child.scope!
    }

    [STATE](asker: object): State | undefined {
      return asker === owner ? this.#scope : undefined
    }

    /** Keeps reactivity libraries from wrapping it in a proxy. */
    get [Symbol.toStringTag](): string {
      return 'Handle'
    }

    dispose(): Promise<void> {
      const disposal = dispose(this.#scope)
      if (this.#scope.disposal || this.#scope.gate) return removeAfter(disposal, this.#child)
      this.#child.list.remove(this.#child)
      return disposal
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

const removeAfter = (disposal: Promise<void>, child: Child): Promise<void> =>
  disposal.finally(() => child.list.remove(child))

/** Opens a scope with `inputs`, which `holder` disposes unless its handle has done so by then. */
export function openScope(holder: State, kind: Kind, inputs: State['inputs']): object {
  const gate = gateOf(holder)
  if (gate.isSealed || holder.closed || holder.root.closed) throw refusal(holder, kind.name)
  const list = (gate.children ??= new OpenScopes()) as OpenScopes
  const scope: Handled = scopeIn(holder, inputs)
  // Only hot updates ask, and a field would cost every scope in production a new shape.
  if (holder.root.tracer) scope.hasHandle = true
  return new kind.Handle(list.add(kind.name, scope))
}

/** Gives the handles that are open the getters that an edit has left their kind with. */
export function renewHandles(before: Kind['Handle'], after: Kind['Handle']): void {
  for (const key of Object.getOwnPropertyNames(before.prototype))
    if (key !== 'constructor' && key !== 'dispose') Reflect.deleteProperty(before.prototype, key)
  Object.setPrototypeOf(before.prototype, after.prototype)
}
