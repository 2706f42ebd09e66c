import { once } from 'node:events'
import type { AddressInfo } from 'node:net'
import { createAdaptorServer, type ServerType } from '@hono/node-server'
import type { Logger } from '../support/Logger.ts'

export class Server {
  readonly #http: ServerType = createAdaptorServer({
    fetch: async (request, { outgoing }) => {
      const response = await this.fetch(request)
      // A client that keeps its connection busy would otherwise keep the server from closing.
      if (!this.#http.listening) outgoing.setHeader('connection', 'close')
      return response
    },
  })

  constructor(
    private readonly fetch: (request: Request) => Promise<Response>,
    private readonly logger: Logger,
    private readonly port: number,
  ) {}

  async listen(): Promise<void> {
    await once(this.#http.listen(this.port, '127.0.0.1'), 'listening')
    this.logger.info(`listening on ${(this.#http.address() as AddressInfo).port}`)
  }

  /** Takes no more connections, and waits for the requests that it has. */
  async stop(): Promise<void> {
    await new Promise((resolve) => this.#http.close(resolve))
    this.logger.info('stopped')
  }
}
