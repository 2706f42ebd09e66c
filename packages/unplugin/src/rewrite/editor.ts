import path from 'node:path'
import { type Part, partQuery, type Plan, quote, relativeSpecifier } from '@ctn/core'
import MagicString from 'magic-string'
import type { Node, Program } from 'oxc-parser'

type At = Pick<Node, 'start' | 'end'>

const WORD = /[\p{ID_Continue}$]/u

/** Applies edits to an importer, and collects the parts that they import. */
export class Editor {
  readonly text: MagicString
  /** The services that rewritten uses ask for. */
  readonly services: [Plan, string][] = []
  /** Whether those are all that it imports of any container. */
  takesOnlyServices = true
  #file: string
  #refuse: (at: At) => string
  #locals = new Map<string, string>()
  #taken: Set<string>
  #statements: string[] = []
  #constants = ''

  /** `refuse` names the place of a use of what this build lacks. */
  constructor(file: string, code: string, refuse: (at: At) => string) {
    this.text = new MagicString(code)
    this.#file = file
    this.#refuse = refuse
    this.#taken = new Set(code.match(/[\w$]+/g))
  }

  /** A query goes on a path: an alias or a package's exports may match a specifier only as it is written. */
  pathTo(file: string, query: string): string {
    return (path.isAbsolute(this.#file) ? relativeSpecifier(path.dirname(this.#file), file) : file) + query
  }

  specifierOf({ model }: Plan, part: Part): string {
    return this.pathTo(model.entry, partQuery(part))
  }

  /** A name that the module does not mention, so that nothing can shadow it. Svelte keeps those that start with `$`. */
  #claim(hint: string): string {
    const base = `ctn_${hint.replace(/\W/g, '_')}`
    let local = base
    for (let count = 2; this.#taken.has(local); count++) local = `${base}_${count}`
    this.#taken.add(local)
    return local
  }

  /** The name of a constant that `defineConstants` will define. */
  constant(expression: string): string {
    if (!this.#locals.has(expression)) {
      this.#locals.set(expression, this.#claim('services'))
      this.#constants += `const ${this.#locals.get(expression)} = ${expression}; `
    }
    return this.#locals.get(expression)!
  }

  /** The local name of an export of a part. */
  import(plan: Plan, part: Part, name: string, exact?: string): string {
    const specifier = this.specifierOf(plan, part)
    const key = `${specifier} ${name}`
    let local = exact ?? this.#locals.get(key)
    if (local && !exact) return local
    if (!local) this.#locals.set(key, (local = this.#claim('name' in part ? part.name : name)))
    if (part.kind === 'get') this.services.push([plan, part.name])
    else this.takesOnlyServices = false
    this.#statements.push(`import { ${name} as ${local} } from ${quote(specifier)};`)
    return local
  }

  /** The function that reads a service or parameter for the use at `at`. */
  reader(
    plan: Plan,
    part: { kind: 'get' | 'read'; name: string },
    name: 'get' | 'of' | 'from',
    at: At,
    exact?: string,
  ): string {
    const label = (part.kind === 'get' ? '@' : ':') + part.name
    const needsCall =
      name === 'get' && part.kind === 'get' && !plan.hasAmbient && plan.nodes.get(part.name)?.ambient
    return this.import(
      plan,
      plan.model.absent.has(label) || needsCall
        ? { kind: 'refuse', name: label, detail: this.#refuse(at) }
        : part,
      name,
      exact,
    )
  }

  /** One that is always called bare can do without the code that looks at an argument. */
  getter(
    { plan, service }: { plan: Plan; service: string },
    at: At,
    isBare: boolean,
    exact?: string,
  ): string {
    return this.reader(plan, { kind: 'get', name: service }, isBare ? 'get' : 'from', at, exact)
  }

  importBare(plan: Plan, part: Part): void {
    const specifier = this.specifierOf(plan, part)
    if (!this.#locals.has(specifier)) this.#statements.push(`import ${quote(specifier)};`)
    this.#locals.set(specifier, '')
  }

  /** Imports may stand anywhere and be used above that, so the constants come first of all. */
  defineConstants({ body }: Program): void {
    const first = body.find((node) => !('directive' in node && typeof node.directive === 'string'))
    if (this.#constants) this.text.appendLeft(first!.start, `;${this.#constants}`)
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
