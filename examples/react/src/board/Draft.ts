import { Store } from '../store.ts'
import type { Board } from './Board.ts'

export class Draft extends Store {
  text: string

  constructor(
    private cardId: number,
    private board: Board,
  ) {
    super()
    this.text = board.cards[cardId] ?? ''
  }

  get isSaved(): boolean {
    return this.text === this.board.cards[this.cardId]
  }

  type(text: string): void {
    this.text = text
    this.changed()
  }

  save(): void {
    this.board.save(this.cardId, this.text)
    this.changed()
  }
}
