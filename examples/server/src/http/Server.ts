import { serve, type ServerType } from '@hono/node-server'
import type { Logger } from '../support/Logger.ts'
import type { Router } from './Router.ts'

export interface Scopes {
  createScope(inputs: { request: Request }): { router: Promise<Router> } & AsyncDisposable
}

export class Server {
  #listening: ServerType | undefined

  constructor(
    private readonly scopes: Scopes,
    private readonly logger: Logger,
    private readonly port: number,
  ) {}

  async fetch(request: Request): Promise<Response> {
    await using scope = this.scopes.createScope({ request })
    return await (await scope.router).respond()
  }

  start(): void {
    const options = {
      fetch: (request: Request) => this.fetch(request),
      hostname: '127.0.0.1',
      port: this.port,
    }
    this.#listening = serve(options, ({ port }) => this.logger.info(`listening on ${port}`))
  }

  /** Takes no more connections, and waits for the requests that it has. */
  async stop(): Promise<void> {
    if (this.#listening) await new Promise((resolve) => this.#listening!.close(resolve))
    this.logger.info('stopped')
  }
}
