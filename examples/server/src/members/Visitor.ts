import { Unauthorized } from '../domain/failures.ts'
import type { Member } from '../domain/records.ts'
import type { Members } from './Members.ts'
import type { Tokens } from './Tokens.ts'

export class Visitor {
  constructor(
    private readonly request: Request,
    private readonly tokens: Tokens,
    private readonly members: Members,
  ) {}

  async member(): Promise<Member> {
    const id = this.tokens.memberOf(this.request.headers.get('authorization')?.replace('Bearer ', '') ?? '')
    const member = id === undefined ? undefined : await this.members.find(id)
    if (!member) throw new Unauthorized('send the token that you got when you joined')
    return member
  }
}
