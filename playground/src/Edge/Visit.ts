import type { Env } from '../../worker/env.ts'

/** What the worker knows of one request. */
export class Visit {
  readonly guest: string
  readonly #started = Date.now()

  constructor(
    request: Request,
    readonly env: Env,
  ) {
    this.guest = new URL(request.url).searchParams.get('guest') ?? 'stranger'
  }

  end(): void {
    console.log(`served ${this.guest} in ${Date.now() - this.#started} ms`)
  }
}
