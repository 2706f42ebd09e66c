export class Banner {
  readonly text: string

  constructor(greeting: string, shopName: string) {
    this.text = `${greeting} ${shopName}`
  }
}
