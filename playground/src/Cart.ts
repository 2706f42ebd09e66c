export class Cart {
  readonly #counts = new Map<string, number>()

  count(dish: string): number {
    return this.#counts.get(dish) ?? 0
  }

  add(dish: string, amount = 1): void {
    this.#counts.set(dish, Math.max(0, this.count(dish) + amount))
  }
}
