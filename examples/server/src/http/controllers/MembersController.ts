import type { Hono } from 'hono'
import type { Controller } from '../Controller.ts'
import type { Join } from '../../actions/Join.ts'
import type { Input } from '../request/Input.ts'

export class MembersController implements Controller {
  constructor(
    private readonly join: Join,
    private readonly input: Input,
  ) {}

  mount(app: Hono): void {
    app.post('/members', async (c) => c.json(await this.join.run(await this.input.text('email')), 201))
  }
}
