import type { PGlite } from '@electric-sql/pglite'
import type { Loan } from '../domain/records.ts'

export class Loans {
  constructor(private readonly db: PGlite) {}

  async open({ book, member, due }: Loan): Promise<Loan | undefined> {
    const { rows } = await this.db.query<Loan>(
      'insert into loans values ($1, $2, $3) on conflict do nothing returning *',
      [book, member, due],
    )
    return rows[0]
  }

  async close(book: number, member: number): Promise<Loan | undefined> {
    const { rows } = await this.db.query<Loan>(
      'delete from loans where book = $1 and member = $2 returning *',
      [book, member],
    )
    return rows[0]
  }

  async of(member: number): Promise<Loan[]> {
    const { rows } = await this.db.query<Loan>('select * from loans where member = $1 order by due', [member])
    return rows
  }
}
