import path from 'node:path'
import { isIdentifier } from '../names.ts'

const NEEDS_NO_ESCAPE = /^[\w ./?=@:-]*$/

/** A string literal that is also safe inside an HTML script element, and from tools that look for comments. */
export function quote(text: string): string {
  if (NEEDS_NO_ESCAPE.test(text)) return `"${text}"`
  return JSON.stringify(text).replace(
    /[\u2028\u2029]|<(?=\/script|!--)|#(?= ?source(?:Mapping)?URL)/gi,
    (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`,
  )
}

export function literal(value: string | number | boolean | null): string {
  if (typeof value === 'string') return quote(value)
  return Object.is(value, -0) ? '-0' : String(value)
}

export const access = (name: string): string => (isIdentifier(name) ? `.${name}` : `[${quote(name)}]`)

export const accessAll = (names: string[]): string => (names.length ? names.map(access).join('') : '')

/** As a plain key, `__proto__` would set the prototype. */
export const propertyKey = (name: string): string =>
  name === '__proto__' ? '["__proto__"]' : isIdentifier(name) ? name : quote(name)

export function relativeSpecifier(folder: string, file: string): string {
  if (path.sep === '/' && file.startsWith(folder) && file[folder.length] === '/')
    return `.${file.slice(folder.length)}`
  const relative = path.relative(folder, file).replaceAll(path.sep, '/')
  return relative.startsWith('../') || path.isAbsolute(relative) ? relative : `./${relative}`
}
