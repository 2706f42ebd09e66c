import type { PGlite } from '@electric-sql/pglite'
import type { Member } from '../domain/records.ts'

export class Members {
  constructor(private readonly db: PGlite) {}

  async add(email: string): Promise<Member | undefined> {
    const { rows } = await this.db.query<Member>(
      'insert into members (email) values ($1) on conflict do nothing returning *',
      [email],
    )
    return rows[0]
  }

  async find(id: number): Promise<Member | undefined> {
    const { rows } = await this.db.query<Member>('select * from members where id = $1', [id])
    return rows[0]
  }
}
