import { createHmac, randomUUID } from 'node:crypto'

/** Stands for a driver that no browser can load. */
export class Db {
  readonly id: string

  constructor(password: string, region: string, greeting: string) {
    this.id = `${region}-${greeting}-${createHmac('sha1', password).update(randomUUID()).digest('hex')}`
  }

  close(): void {
    console.log(`driver-of-the-server closed ${this.id}`)
  }
}
