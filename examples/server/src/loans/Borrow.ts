import { Conflict, NotFound } from '../domain/failures.ts'
import type { Loan } from '../domain/records.ts'
import type { Visitor } from '../members/Visitor.ts'
import type { Notices } from '../mail/Notices.ts'
import type { Books } from '../books/Books.ts'
import type { Loans } from './Loans.ts'
import type { LoanPolicy } from './LoanPolicy.ts'

export class Borrow {
  constructor(
    private readonly books: Books,
    private readonly loans: Loans,
    private readonly loanPolicy: LoanPolicy,
    private readonly notices: Notices,
    private readonly visitor: Visitor,
  ) {}

  async run(id: number): Promise<Loan> {
    const member = await this.visitor.member()
    const book = await this.books.find(id)
    if (!book) throw new NotFound('there is no such book')
    const loan = await this.loans.open({ book: id, member: member.id, due: this.loanPolicy.dueDate() })
    if (!loan) throw new Conflict('that book is out')
    await this.notices.lent(member, book, loan.due)
    return loan
  }
}
