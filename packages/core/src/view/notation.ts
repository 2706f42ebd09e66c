import type { Value } from '../model/model.ts'

/** A value in the container's own notation. */
export function notation(value: Value): string {
  switch (value.kind) {
    case 'literal':
      return JSON.stringify(value.value)
    case 'template':
      return `\`${value.parts.map((part) => (typeof part === 'string' ? JSON.stringify(part).slice(1, -1) : `\${${notation(part)}}`)).join('')}\``
    case 'list':
      return `[${value.items.map(notation).join(', ')}]`
    case 'map':
      return `{${value.entries.map(({ key, value: item }) => (key ? `${JSON.stringify(key.text)}: ` : '') + notation(item)).join(', ') || ':'}}`
    case 'spread':
      return `...${notation(value.value)}`
    case 'parameter':
      return `:${[value.name, ...value.path].join('/')}`
    case 'service':
      return `@${value.name}`
    case 'provider':
      return `provider(@${value.name})`
    case 'promise':
      return `promise of @${value.name}`
    case 'container':
      return '@container'
    case 'consumer':
      return 'consumer()'
    case 'class':
      return `${value.ref.label}::class`
    case 'skipped':
      return 'undefined'
  }
}
