import type { Logger } from '../support/Logger.ts'

export class RequestLog {
  constructor(
    private readonly request: Request,
    private readonly logger: Logger,
  ) {}

  status: number | undefined;

  [Symbol.dispose](): void {
    this.logger.debug(`${this.request.method} ${new URL(this.request.url).pathname} ${this.status}`)
  }
}
