export class Money {
  readonly #format: Intl.NumberFormat

  constructor(locale: string, currency: string) {
    this.#format = new Intl.NumberFormat(locale, { style: 'currency', currency })
  }

  format(amount: number): string {
    return this.#format.format(amount)
  }
}
