import type { Clock } from '../support/Clock.ts'

const DAY = 86_400_000

export class LoanPolicy {
  constructor(private readonly clock: Clock) {}

  dueDate(): Date {
    return new Date(this.clock.now().getTime() + 14 * DAY)
  }

  fineInCents(due: Date): number {
    return Math.max(0, Math.ceil((this.clock.now().getTime() - due.getTime()) / DAY)) * 20
  }
}
