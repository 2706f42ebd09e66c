import type { Hono } from 'hono'
import type { Controller } from '../http/Controller.ts'
import type { Borrow } from './Borrow.ts'
import type { GiveBack } from './GiveBack.ts'
import type { ListLoans } from './ListLoans.ts'

/** Its actions need the visitor, so it takes functions that give those of the running request. */
export class LoansController implements Controller {
  constructor(
    private readonly borrow: () => Borrow,
    private readonly giveBack: () => GiveBack,
    private readonly listLoans: () => ListLoans,
  ) {}

  mount(app: Hono): void {
    const path = '/loans/:book{[0-9]{1,9}}'
    app.get('/loans', async (c) => c.json(await this.listLoans().run()))
    app.put(path, async (c) => c.json(await this.borrow().run(Number(c.req.param('book'))), 201))
    app.delete(path, async (c) => c.json(await this.giveBack().run(Number(c.req.param('book')))))
  }
}
