import type { Logger } from '../support/Logger.ts'
import type { Mailer } from './Mailer.ts'

export class LogMailer implements Mailer {
  constructor(private readonly logger: Logger) {}

  async send(to: string, text: string): Promise<void> {
    this.logger.info(`mail to ${to}: ${text}`)
  }
}
