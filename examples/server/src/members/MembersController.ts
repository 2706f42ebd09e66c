import type { Hono } from 'hono'
import type { Controller } from '../http/Controller.ts'
import type { Join } from './Join.ts'
import { textIn } from '../http/fields.ts'

export class MembersController implements Controller {
  constructor(private readonly join: Join) {}

  mount(app: Hono): void {
    app.post('/members', async (c) => c.json(await this.join.run(await textIn(c, 'email')), 201))
  }
}
