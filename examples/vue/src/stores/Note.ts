import { ref } from 'vue'

export class Note {
  readonly text = ref('')
  readonly hint: string

  constructor(product: string) {
    this.hint = `A note about ${product}`
  }
}
