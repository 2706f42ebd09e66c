import { NotFound } from '../domain/failures.ts'
import type { Visitor } from '../members/Visitor.ts'
import type { Loans } from './Loans.ts'
import type { LoanPolicy } from './LoanPolicy.ts'

export class GiveBack {
  constructor(
    private readonly loans: Loans,
    private readonly loanPolicy: LoanPolicy,
    private readonly visitor: Visitor,
  ) {}

  async run(book: number): Promise<{ fine: number }> {
    const loan = await this.loans.close(book, (await this.visitor.member()).id)
    if (!loan) throw new NotFound('you have not borrowed that book')
    return { fine: this.loanPolicy.fineInCents(loan.due) }
  }
}
