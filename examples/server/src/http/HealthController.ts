import type { Hono } from 'hono'
import type { Controller } from './Controller.ts'
import type { Clock } from '../support/Clock.ts'

export class HealthController implements Controller {
  constructor(private readonly clock: Clock) {}

  mount(app: Hono): void {
    app.get('/health', (c) => c.json({ time: this.clock.now() }))
  }
}
