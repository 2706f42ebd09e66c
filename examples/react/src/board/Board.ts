import type { Library } from '../shared/Library.ts'
import { Store } from '../store.ts'

export class Board extends Store {
  saves = 0

  constructor(
    readonly boardId: string,
    private library: Library,
  ) {
    super()
  }

  get cards(): string[] {
    return this.library.boards.get(this.boardId) ?? []
  }

  save(card: number, text: string): void {
    this.library.write(this.boardId, card, text)
    this.saves++
    this.changed()
  }
}
