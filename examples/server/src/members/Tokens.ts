import { createHmac, timingSafeEqual } from 'node:crypto'

export class Tokens {
  constructor(private readonly tokenSecret: string) {}

  issue(member: number): string {
    return `${member}.${createHmac('sha256', this.tokenSecret).update(String(member)).digest('base64url')}`
  }

  memberOf(token: string): number | undefined {
    const member = Number.parseInt(token)
    const [given, expected] = [Buffer.from(token), Buffer.from(this.issue(member))]
    return given.length === expected.length && timingSafeEqual(given, expected) ? member : undefined
  }
}
