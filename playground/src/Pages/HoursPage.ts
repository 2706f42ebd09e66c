import { type Html, markup } from '../html.ts'

export class HoursPage {
  constructor(private readonly hours: Record<string, string>) {}

  render(): Html {
    const rows = Object.entries(this.hours).map(
      ([days, time]) => markup`<li><div>Open on ${days}</div><span>${time}</span></li>`,
    )
    return markup`<ul class="rows">${rows}</ul>`
  }
}
