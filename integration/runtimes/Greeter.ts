export class Greeter {
  text: string

  constructor(text: string) {
    if (!text) throw new Error('nothing to say')
    this.text = text
  }
}
