import { Store } from '../store.ts'

export class Library extends Store {
  readonly boards = new Map([
    ['garden', ['Sow the beans', 'Mend the gate']],
    ['kitchen', ['Descale the kettle']],
  ])

  write(board: string, card: number, text: string): void {
    this.boards.get(board)?.splice(card, 1, text)
    this.changed()
  }
}
