import { camelCase, capitalize, MEMBERS, serviceNameOf } from '@ctn/core'
import { classNameOf } from '../read/values.ts'
import { type Definition, isParameter, slotsOf } from '../translate/definitions.ts'

/** `DB_URL`, `Auth_Logger` and `primary.ILogger` give `dbUrl`, `authLogger` and `primaryILogger`. */
function nameFrom(text: string): string {
  const words = (text.match(/[\p{L}\p{N}]+/gu) ?? []).map((word) =>
    word === word.toUpperCase() ? word.toLowerCase() : word,
  )
  const name = words.map((word, index) => (index ? capitalize(word) : serviceNameOf(word))).join('')
  return /^\p{L}/u.test(name) ? name : `service${name}`
}

/** The name that `services` would give it. */
export const foundNameOf = ({ body }: Definition): string | undefined =>
  body.kind === 'new' && body.type && !body.isFunction
    ? serviceNameOf(body.ref.name === 'default' ? classNameOf(body.type) : body.ref.name)
    : undefined

/** Services and parameters share their names here, as autowiring looks among both. */
export class Names {
  #names = new Map<Definition, string>()
  #taken = new Set<string>([...MEMBERS, 'container', 'inner'])

  constructor(definitions: Definition[]) {
    const asked = new Map<Definition, Set<string | undefined>>()
    for (const { name, wanted } of definitions.flatMap(slotsOf))
      if (wanted.kind === 'definition')
        asked.set(wanted.of, (asked.get(wanted.of) ?? new Set()).add(name && camelCase(name)))
    const counts = new Map<string | undefined, number>()
    for (const name of definitions.map(foundNameOf)) counts.set(name, (counts.get(name) ?? 0) + 1)
    // The name of a token goes to the binding that answers for it.
    const claimed = new Set<string | undefined>(
      definitions
        .filter((each) => (!each.isReplaced && counts.get(foundNameOf(each)) !== 1) || !foundNameOf(each))
        .map(({ hint }) => nameFrom(hint)),
    )
    const isOnly = (definition: Definition): boolean =>
      foundNameOf(definition) !== undefined &&
      counts.get(foundNameOf(definition)) === 1 &&
      !(definition.isReplaced && claimed.has(foundNameOf(definition)))
    const rest = definitions
      .filter((each) => !isOnly(each))
      .sort((a, b) => Number(a.isReplaced ?? 0) - Number(b.isReplaced ?? 0))
    for (const definition of definitions.filter(isOnly)) this.#give(definition, [foundNameOf(definition)!])
    for (const definition of rest) {
      // Under the name that all its users give it, it needs no further line.
      const [common, other] = asked.get(definition) ?? []
      const own = nameFrom(definition.hint)
      const isByName =
        isParameter(definition) && common !== undefined && other === undefined && nameFrom(common) === common
      this.#give(definition, isByName ? [common, own] : [own])
    }
  }

  #give(definition: Definition, wishes: string[]): void {
    let name = wishes.find((each) => this.isFree(each))
    for (let number = 2; name === undefined || !this.isFree(name); number++)
      name = `${wishes.at(-1)}${number}`
    this.#names.set(definition, name)
    this.#taken.add(name)
  }

  isFree(name: string): boolean {
    return !this.#taken.has(name)
  }

  of(definition: Definition): string {
    return this.#names.get(definition)!
  }

  /** With its sigil. */
  referenceTo(definition: Definition): string {
    return (isParameter(definition) ? ':' : '@') + this.of(definition)
  }
}
