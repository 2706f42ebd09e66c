import { type ChildProcess, fork } from 'node:child_process'
import { once } from 'node:events'
import type { Notice, Order } from './protocol.ts'

const PROGRAM = new URL('./dev-program.js', import.meta.url)
/** Longer than `start` takes by default to give up, so that its message comes first. */
const KILL_MS = 12_000

/** One run of the user's script. */
export class Child {
  /** Resolves to the exit code. */
  readonly ended: Promise<number>
  isRunning = true
  isStopping = false
  #process: ChildProcess

  constructor(args: string[], env: NodeJS.ProcessEnv, hear: (notice: Notice, from: Child) => void) {
    this.#process = fork(PROGRAM, args, { env })
    this.#process.on('message', (notice: Notice) => hear(notice, this))
    this.ended = once(this.#process, 'exit').then(([code]: unknown[]) => {
      this.isRunning = false
      return (code as number | null) ?? 1
    })
  }

  send(order: Order): void {
    // It may be ending just now.
    if (this.#process.connected) this.#process.send(order, () => {})
  }

  stop(signal: 'SIGINT' | 'SIGTERM'): Promise<number> {
    this.isStopping = true
    this.send({ signal })
    const timer = setTimeout(() => {
      console.error(`[ctn] the program did not stop within ${KILL_MS / 1000} s, and is killed`)
      this.#process.kill('SIGKILL')
    }, KILL_MS)
    return this.ended.finally(() => clearTimeout(timer))
  }
}
