import { camelCase, isIdentifier, isPlainName } from '../names.ts'

const KEYWORDS = `arguments await break case catch class const continue debugger default delete do else enum eval export
  extends false finally for function globalThis if implements import in instanceof interface let new null package
  private protected public return static super switch this throw true try typeof undefined var void while with yield`

export const reservedWords = (more: string): ReadonlySet<string> =>
  new Set(`${KEYWORDS} ${more}`.split(/\s+/))

/** Hands out the identifiers of one generated module, as close to the user's names as the language allows. */
export class Identifiers {
  #reserved: ReadonlySet<string>
  /** Each name in use, with the next number to try after it. */
  #taken = new Map<string, number>()
  #globals: Set<string> | undefined

  constructor(reserved: ReadonlySet<string>) {
    this.#reserved = reserved
  }

  claim(hint: string): string {
    const base = identifierFor(hint, this.#reserved)
    let name = base
    let next = this.#taken.get(base)
    if (next === undefined) {
      this.#taken.set(base, 2)
      return base
    }
    while (this.#taken.has(name)) name = `${base}_${next++}`
    this.#taken.set(name, 2).set(base, next)
    return name
  }

  /** How to spell a global, whether or not a local has taken its name. */
  global(name: string): string {
    if (this.#globals?.has(name)) return name
    if (!isIdentifier(name)) return `globalThis[${JSON.stringify(name)}]`
    if (this.#taken.has(name) || this.#reserved.has(name)) return `globalThis.${name}`
    ;(this.#globals ??= new Set()).add(name)
    this.#taken.set(name, 2)
    return name
  }
}

export function identifierFor(hint: string, reserved: ReadonlySet<string>): string {
  if (isPlainName(hint[0] === '$' ? hint.slice(1) : hint)) return reserved.has(hint) ? `_${hint}` : hint
  // No identifier keeps a `$` after its start, so one at the end marks a function's own locals.
  const name = camelCase(hint).replace(/(?!^)\$|[^\p{ID_Continue}$]/gu, '_')
  return isIdentifier(name) && !reserved.has(name) && name !== '$' ? name : `_${name.replace('$', '')}`
}
