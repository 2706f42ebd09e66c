export class Prices {
  of(product: string): number {
    return product === 'tea' ? 3 : 2
  }
}
