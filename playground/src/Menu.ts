export interface Dish {
  name: string
  about: string
  price: number
}

export class Menu {
  constructor(readonly dishes: Dish[]) {}
}
