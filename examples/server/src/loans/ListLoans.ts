import type { Loan } from '../domain/records.ts'
import type { Visitor } from '../members/Visitor.ts'
import type { Loans } from './Loans.ts'

export class ListLoans {
  constructor(
    private readonly loans: Loans,
    private readonly visitor: Visitor,
  ) {}

  async run(): Promise<Loan[]> {
    return this.loans.of((await this.visitor.member()).id)
  }
}
