import type { Hono } from 'hono'
import type { Controller } from '../Controller.ts'
import type { AddBook } from '../../actions/AddBook.ts'
import type { SearchBooks } from '../../actions/SearchBooks.ts'
import type { Input } from '../request/Input.ts'

export class BooksController implements Controller {
  constructor(
    private readonly addBook: AddBook,
    private readonly searchBooks: SearchBooks,
    private readonly input: Input,
  ) {}

  mount(app: Hono): void {
    app.get('/books', async (c) => c.json(await this.searchBooks.run(c.req.query('q'))))
    app.post('/books', async (c) => c.json(await this.addBook.run(await this.input.text('title')), 201))
  }
}
