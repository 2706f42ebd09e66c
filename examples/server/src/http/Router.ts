import { Hono } from 'hono'
import { Failure } from '../domain/failures.ts'
import type { Controller } from './Controller.ts'
import type { RequestLog } from './RequestLog.ts'

export class Router {
  readonly #app = new Hono()

  constructor(controllers: Controller[]) {
    for (const controller of controllers) controller.mount(this.#app)
    this.#app.onError((error, c) => {
      if (error instanceof Failure) return c.json({ error: error.message }, error.status)
      console.error(error)
      return c.json({ error: 'something went wrong' }, 500)
    })
  }

  async respond(request: Request, log: RequestLog): Promise<Response> {
    const response = await this.#app.fetch(request)
    log.status = response.status
    return response
  }
}
