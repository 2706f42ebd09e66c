import type { Book } from '../domain/records.ts'
import type { Visitor } from '../http/request/Visitor.ts'
import type { Books } from '../storage/Books.ts'

export class AddBook {
  constructor(
    private readonly books: Books,
    private readonly visitor: Visitor,
  ) {}

  async run(title: string): Promise<Book> {
    await this.visitor.member()
    return (await this.books.add(title))!
  }
}
