import type { Mailer } from './Mailer.ts'

export class WebhookMailer implements Mailer {
  constructor(private readonly mailUrl: URL) {}

  async send(to: string, text: string): Promise<void> {
    const response = await fetch(this.mailUrl, { method: 'POST', body: JSON.stringify({ to, text }) })
    if (!response.ok) throw new Error(`the mail service answered ${response.status}`)
  }
}
