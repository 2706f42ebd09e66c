import type { Hono } from 'hono'
import type { Controller } from '../http/Controller.ts'
import type { AddBook } from './AddBook.ts'
import type { SearchBooks } from './SearchBooks.ts'
import { textIn } from '../http/fields.ts'

export class BooksController implements Controller {
  constructor(
    private readonly addBook: () => AddBook,
    private readonly searchBooks: SearchBooks,
  ) {}

  mount(app: Hono): void {
    app.get('/books', async (c) => c.json(await this.searchBooks.run(c.req.query('q'))))
    app.post('/books', async (c) => c.json(await this.addBook().run(await textIn(c, 'title')), 201))
  }
}
