import type { Book } from '../domain/records.ts'
import type { Visitor } from '../members/Visitor.ts'
import type { Books } from './Books.ts'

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
