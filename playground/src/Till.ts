import type { Cart } from './Cart.ts'
import type { Menu } from './Menu.ts'

export class Till {
  constructor(
    private readonly cart: Cart,
    private readonly menu: Menu,
    readonly taxRate: number,
  ) {}

  total(): number {
    const net = this.menu.dishes.reduce((sum, { name, price }) => sum + price * this.cart.count(name), 0)
    return net * (1 + this.taxRate)
  }
}
