import type { Book, Member } from '../domain/records.ts'
import type { Mailer } from './Mailer.ts'

export class Notices {
  constructor(private readonly mailer: Mailer) {}

  welcome({ email }: Member): Promise<void> {
    return this.mailer.send(email, 'Welcome to the library.')
  }

  lent({ email }: Member, { title }: Book, due: Date): Promise<void> {
    return this.mailer.send(email, `Please bring back ${title} by ${due.toISOString().slice(0, 10)}.`)
  }
}
