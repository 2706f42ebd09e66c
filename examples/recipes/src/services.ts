import { createInterface, type Interface } from 'node:readline'
import { setTimeout } from 'node:timers/promises'

export class Session {
  isOpen = true

  constructor(readonly user: string) {}

  close(): void {
    this.isOpen = false
    console.log(`closed the session of ${this.user}`)
  }
}

/** A singleton that reads the session of whichever request calls it. */
export class Audit {
  constructor(private readonly session: () => Session) {}

  async who(): Promise<string> {
    await setTimeout(20)
    return this.session().isOpen ? this.session().user : 'nobody'
  }
}

export class Job {
  constructor(
    private readonly message: string,
    private readonly session: Session,
  ) {}

  async run(): Promise<void> {
    console.log(`began ${this.message}`)
    await setTimeout(200)
    console.log(`${this.session.user} did ${this.message}`)
  }
}

/** Standard input stands for the broker: each line is a user and a message. */
export class Queue {
  #lines: Interface | undefined

  constructor(private readonly consume: (user: string, message: string) => Promise<void>) {}

  subscribe(): void {
    this.#lines = createInterface(process.stdin).on('line', (line) => {
      const [user = '', message = ''] = line.split(' ')
      this.consume(user, message).catch(console.error)
    })
  }

  unsubscribe(): void {
    this.#lines?.close()
    console.log('unsubscribed')
  }
}
