import type { Library } from '../shared/Library.ts'

export class Report {
  constructor(private library: Library) {}

  get text(): string {
    const words = [...this.library.boards.values()].flat().join(' ').split(/\s+/)
    return `Words on all boards: ${words.length}`
  }
}
