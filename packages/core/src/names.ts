const PLAIN = /^[a-zA-Z][a-zA-Z\d]*$/
const IDENTIFIER = /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u

/** Letters and digits, as most names are. They are spared the Unicode patterns, which are slow to compile. */
export const isPlainName = (text: string): boolean => PLAIN.test(text)

export const isIdentifier = (text: string): boolean => isPlainName(text) || IDENTIFIER.test(text)

/** `logger.main`, `logger_main` and `logger-main` all give `loggerMain`. */
export function camelCase(name: string): string {
  if (isPlainName(name)) return name
  const [first = '', ...rest] = name.split(/[._/-]+/).filter(Boolean)
  return first + rest.map(capitalize).join('')
}

export const capitalize = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1)

export const TYPE_KEYWORDS = new Set(
  'any bigint boolean false never null number object string symbol true undefined unknown void'.split(' '),
)
