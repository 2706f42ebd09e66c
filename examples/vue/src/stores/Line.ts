import { ref } from 'vue'
import type { Prices } from './Prices.ts'

export class Line {
  readonly count = ref(1)

  constructor(
    private product: string,
    private prices: Prices,
  ) {}

  get text(): string {
    return `${this.count.value} × ${this.product}: ${this.count.value * this.prices.of(this.product)}`
  }
}
