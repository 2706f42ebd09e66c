import type { Cart } from '../Cart.ts'
import { type Html, markup } from '../html.ts'
import type { Visit } from './Visit.ts'

export class VisitPage {
  constructor(
    private readonly visit: Visit,
    private readonly cart: Cart,
    private readonly kitchenKey: string,
  ) {}

  async render(): Promise<Html> {
    const { guest, env } = this.visit
    this.cart.add('Espresso')
    // Other requests run while this one waits, each with a visit and a cart of its own.
    const special = await (await env.KITCHEN.fetch(`https://kitchen/special?key=${this.kitchenKey}`)).text()
    return markup`<p>Hello ${guest}, from ${env.BRANCH}. Espressos: ${this.cart.count('Espresso')}. Try the ${special}.</p>`
  }
}
