import type { Hono } from 'hono'

export interface Controller {
  mount(app: Hono): void
}
