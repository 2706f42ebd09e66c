import type { Cart } from '../Cart.ts'
import { type Html, markup } from '../html.ts'
import type { Menu } from '../Menu.ts'
import type { Money } from '../Money.ts'
import type { Till } from '../Till.ts'

export class OrderPage {
  constructor(
    private readonly menu: Menu,
    private readonly cart: Cart,
    private readonly till: Till,
    private readonly money: Money,
  ) {}

  render(): Html {
    const rows = this.menu.dishes.map(
      ({ name, about, price }) => markup`
        <li>
          <div><strong>${name}</strong><small>${about}</small></div>
          <span>${this.money.format(price)}</span>
          <button data-dish="${name}" data-amount="-1" aria-label="Remove ${name}">−</button>
          <output>${this.cart.count(name)}</output>
          <button data-dish="${name}" data-amount="1" aria-label="Add ${name}">+</button>
        </li>`,
    )
    return markup`
      <ul class="rows">${rows}</ul>
      <p class="total">
        <span>Total with ${Math.round(this.till.taxRate * 100)}% tax</span>
        <strong id="total">${this.money.format(this.till.total())}</strong>
      </p>`
  }
}
