/** Markup that is safe to insert. */
export interface Html {
  markup: string
}

type Content = string | number | Html | Html[]

function print(content: Content): string {
  if (Array.isArray(content)) return content.map(print).join('')
  return typeof content === 'object'
    ? content.markup
    : String(content).replace(/[&<>"']/g, (char) => `&#${char.charCodeAt(0)};`)
}

/** A template whose values are escaped, unless they are markup already. */
export const markup = (parts: TemplateStringsArray, ...values: Content[]): Html => ({
  markup: parts.reduce((text, part, index) => text + print(values[index - 1]!) + part),
})
