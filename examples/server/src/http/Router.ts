import { Hono } from 'hono'
import { PatternRouter } from 'hono/router/pattern-router'
import { Failure } from '../domain/failures.ts'
import type { Controller } from './Controller.ts'
import type { RequestLog } from './request/RequestLog.ts'

export class Router {
  // Controllers belong to one request, so this is Hono's router that is quickest to set up.
  readonly #app = new Hono({ router: new PatternRouter() })

  constructor(
    controllers: Controller[],
    private readonly request: Request,
    private readonly log: RequestLog,
  ) {
    for (const controller of controllers) controller.mount(this.#app)
    this.#app.onError((error, c) => {
      if (error instanceof Failure) return c.json({ error: error.message }, error.status)
      console.error(error)
      return c.json({ error: 'something went wrong' }, 500)
    })
  }

  async respond(): Promise<Response> {
    const response = await this.#app.fetch(this.request)
    this.log.status = response.status
    return response
  }
}
