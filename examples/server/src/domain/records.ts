export interface Member {
  id: number
  email: string
}

export interface Book {
  id: number
  title: string
}

export interface Loan {
  book: number
  member: number
  due: Date
}
