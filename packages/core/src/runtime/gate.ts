import { close, type Disposing, idle, inOrder, shut } from './dispose.ts'
import { claim, disposables } from './ownership.ts'
import type { Cell, State } from './state.ts'

/** What a gate knows of a scope function. */
export interface Opener {
  name: string
  /** The singletons that hold it, directly or not, and that no call can reach. */
  holders?: Cell[]
  /** Development: the singletons that a call can reach, unless it may reach any. */
  uses?: Cell[]
}

/** A call under way. */
export interface Passage {
  opener: Opener
  scope: State
  /** What `opener.uses` was when it began. */
  used: Cell[] | undefined
  /** Its place in the gate's list. */
  index: number
  /** Its result is a stream that is still open: this cancels it, unless it ends very soon. */
  hurry: (() => void) | undefined
}

/** The scopes that live on, which only a bundle with `new scope` has code for. */
export interface Children {
  scopes(): State[]
  /** Disposes them, and adds what fails to the failures of `parent`. */
  close(parent: Disposing): Promise<void>
}

/** Keeps count of the scopes that a state has opened, so that its disposal can let them end first. */
export class Gate {
  readonly openers = new Set<Opener>()
  readonly calls: Passage[] = []
  /** Each runs, and is awaited, once the state has been disposed. */
  readonly afterwards: (() => unknown)[] = []
  disposal: Promise<void> | undefined
  children: Children | undefined
  isClosing = false
  /** It takes no more calls. Those under way may still open handles, until it is sealed. */
  refuses = false
  isSealed = false
  #c: Disposing
  #onEmpty: (() => void) | undefined

  constructor(c: State) {
    this.#c = c
  }

  enter(call: Passage): void {
    call.index = this.calls.push(call) - 1
  }

  leave({ index }: Passage): void {
    const last = this.calls.pop()!
    if (index < this.calls.length) (this.calls[index] = last).index = index
    else if (!index) this.#onEmpty?.()
  }

  isHolder(cell: Cell): boolean {
    return [...this.openers].some(({ holders }) => holders?.includes(cell))
  }

  /** The scopes that it has opened and that are not disposed. */
  inner(): State[] {
    return [...this.calls.map(({ scope }) => scope), ...(this.children?.scopes() ?? [])]
  }

  /** A server's `close` waits for its connections, so streams are told before it is. */
  hurry(): void {
    for (const call of this.calls) call.hurry?.()
    for (const scope of this.inner()) gateIn(scope)?.hurry()
  }

  close(): Promise<void> {
    // Failures are reported once, to the first caller.
    if (this.isClosing) return Promise.resolve().then(() => this.disposal!.catch(() => {}))
    this.isClosing = true
    return (this.disposal = this.#close())
  }

  async #close(): Promise<void> {
    const c = this.#c
    this.hurry()
    if (c.pending && !c.closed && [...this.openers].some(({ holders }) => holders)) await idle(c)
    const holders = c.closed ? undefined : disposables(c)?.filter(({ cell }) => this.isHolder(cell))
    if (holders?.length) {
      const copies = inOrder(c, holders).map(({ cell, instance, steps }) => ({ cell, instance, steps }))
      for (const held of holders) claim(c, held.cell, held.instance, (held.steps = []))
      await close(copies, (c.failures ??= []))
    }
    this.refuses = true
    if (this.calls.length) await new Promise<void>((resolve) => (this.#onEmpty = resolve))
    this.isSealed = true
    try {
      if (this.children) await this.children.close(c)
      await shut(c)
    } finally {
      for (const run of this.afterwards) await run()
    }
  }
}

export const gateOf = (c: Disposing): Gate => (c.gate ??= new Gate(c)) as Gate

/** Whether it, or a state around it, is being disposed. */
export const isEnding = (c: State): boolean =>
  gateIn(c)?.isClosing === true || (c !== c.root && isEnding(c.parent ?? c.root))

export const refusal = (holder: State, name: string): Error =>
  new Error(
    `@${name} takes no more calls: its ${holder === holder.root || holder.root.closed ? 'container' : 'scope'} has been disposed`,
  )

/** Its gate, if it has one. */
export const gateIn = (c: Disposing): Gate | undefined => c.gate as Gate | undefined
