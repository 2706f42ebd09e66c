import type { Db } from './Db'

export class Visit {
  #request: Request
  #db: Db

  constructor(request: Request, db: Db) {
    this.#request = request
    this.#db = db
  }

  async report(): Promise<{ guest: string | null; db: string }> {
    // Long enough for requests to overlap.
    await new Promise((resolve) => setTimeout(resolve, 50))
    return { guest: new URL(this.#request.url).searchParams.get('guest'), db: this.#db.id }
  }
}
