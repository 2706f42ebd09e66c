import { reactive } from 'vue'

export class Basket {
  readonly products = reactive(new Set(['tea', 'buns']))
}
