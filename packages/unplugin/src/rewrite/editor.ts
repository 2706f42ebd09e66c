import path from 'node:path'
import { type Part, partQuery, type Plan, quote, relativeSpecifier } from '@ctn/core'
import MagicString from 'magic-string'
import type { Node } from 'oxc-parser'

type At = Pick<Node, 'start' | 'end'>

const WORD = /[\p{ID_Continue}$]/u

/** Applies edits to an importer, and collects the parts that they import. */
export class Editor {
  readonly text: MagicString
  /** The services that rewritten uses ask for. */
  readonly services: [Plan, string][] = []
  #file: string
  #refuse: (at: At) => string
  #locals = new Map<string, string>()
  #taken: Set<string>
  #statements: string[] = []

  /** `refuse` names the place of a use of what this build lacks. */
  constructor(file: string, code: string, refuse: (at: At) => string) {
    this.text = new MagicString(code)
    this.#file = file
    this.#refuse = refuse
    this.#taken = new Set(code.match(/[\w$]+/g))
  }

  specifierOf({ model: { entry } }: Plan, part: Part): string {
    return (
      (path.isAbsolute(this.#file) ? relativeSpecifier(path.dirname(this.#file), entry) : entry) +
      partQuery(part)
    )
  }

  /** The local name of an export of a part. It is one that the module does not mention, so nothing can shadow it. */
  import(plan: Plan, part: Part, name: string, exact?: string): string {
    const specifier = this.specifierOf(plan, part)
    const key = `${specifier} ${name}`
    let local = exact ?? this.#locals.get(key)
    if (local && !exact) return local
    if (!local) {
      // Svelte keeps names that start with `$` for itself.
      const base = `ctn_${'name' in part ? part.name.replace(/\W/g, '_') : name}`
      local = base
      for (let count = 2; this.#taken.has(local); count++) local = `${base}_${count}`
      this.#taken.add(local)
      this.#locals.set(key, local)
    }
    if (part.kind === 'get') this.services.push([plan, part.name])
    this.#statements.push(`import { ${name} as ${local} } from ${quote(specifier)};`)
    return local
  }

  /** The function that reads a service or parameter for the use at `at`. */
  reader(
    plan: Plan,
    part: { kind: 'get' | 'read'; name: string },
    name: 'get' | 'of',
    at: At,
    exact?: string,
  ): string {
    const label = (part.kind === 'get' ? '@' : ':') + part.name
    return this.import(
      plan,
      plan.model.absent.has(label) ? { kind: 'refuse', name: label, detail: this.#refuse(at) } : part,
      name,
      exact,
    )
  }

  getter({ plan, service }: { plan: Plan; service: string }, at: At, exact?: string): string {
    return this.reader(plan, { kind: 'get', name: service }, 'get', at, exact)
  }

  importBare(plan: Plan, part: Part): void {
    const specifier = this.specifierOf(plan, part)
    if (!this.#locals.has(specifier)) this.#statements.push(`import ${quote(specifier)};`)
    this.#locals.set(specifier, '')
  }

  /** The import statements that have been asked for since the last call. */
  takeImports(): string[] {
    return this.#statements.splice(0)
  }

  replace(start: number, end: number, text: string): void {
    const after = WORD.test(text.at(-1) ?? '') && WORD.test(this.text.original[end] ?? '') ? ' ' : ''
    if (end > start) this.text.update(start, end, this.#apart(start, text) + after)
    else this.text.appendLeft(start, text)
  }

  /** Puts text before what starts at `start`, and before all that has been put there. */
  prepend(start: number, text: string): void {
    this.text.prependRight(start, this.#apart(start, text))
  }

  /** Wrap inner nodes first. */
  wrap(node: At, before: string, after: string): void {
    this.prepend(node.start, before)
    this.text.appendLeft(node.end, after)
  }

  /** In `return(c).a`, a name in place of the bracket would run into the keyword. */
  #apart(start: number, text: string): string {
    return WORD.test(text[0] ?? '') && WORD.test(this.text.original[start - 1] ?? '') ? ` ${text}` : text
  }
}
