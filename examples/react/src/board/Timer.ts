import { Store } from '../store.ts'

export class Timer extends Store {
  #seconds = 0
  #interval = setInterval(() => {
    this.#seconds++
    this.changed()
  }, 1000)

  constructor(private boardId: string) {
    super()
  }

  get text(): string {
    return `You have looked at ${this.boardId} for ${this.#seconds} s`
  }

  [Symbol.dispose](): void {
    clearInterval(this.#interval)
  }
}
