import type { Book } from '../domain/records.ts'
import type { Books } from './Books.ts'

export class SearchBooks {
  constructor(private readonly books: Books) {}

  run(words = ''): Promise<Book[]> {
    return this.books.search(words.trim())
  }
}
