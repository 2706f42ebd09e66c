import type { PGlite } from '@electric-sql/pglite'
import type { Book } from '../domain/records.ts'

export class Books {
  constructor(private readonly db: PGlite) {}

  async add(title: string): Promise<Book | undefined> {
    const { rows } = await this.db.query<Book>('insert into books (title) values ($1) returning *', [title])
    return rows[0]
  }

  async find(id: number): Promise<Book | undefined> {
    const { rows } = await this.db.query<Book>('select * from books where id = $1', [id])
    return rows[0]
  }

  async search(words: string): Promise<Book[]> {
    const { rows } = await this.db.query<Book>(
      'select * from books where strpos(lower(title), lower($1)) > 0 order by title',
      [words],
    )
    return rows
  }
}
