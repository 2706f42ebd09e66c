import { Conflict } from '../domain/failures.ts'
import type { Notices } from '../mail/Notices.ts'
import type { Members } from './Members.ts'
import type { Tokens } from './Tokens.ts'

export class Join {
  constructor(
    private readonly members: Members,
    private readonly tokens: Tokens,
    private readonly notices: Notices,
  ) {}

  async run(email: string): Promise<{ token: string }> {
    const member = await this.members.add(email)
    if (!member) throw new Conflict('that address has joined already')
    await this.notices.welcome(member)
    return { token: this.tokens.issue(member.id) }
  }
}
