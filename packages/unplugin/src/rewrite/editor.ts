import path from 'node:path'
import { type Part, partQuery, type Plan, quote, relativeSpecifier } from '@ctn/core'
import MagicString from 'magic-string'
import type { Node } from 'oxc-parser'

/** Applies edits to an importer, and collects the parts that they import. */
export class Editor {
  readonly text: MagicString
  /** The services that rewritten uses ask for. */
  readonly services: [Plan, string][] = []
  #file: string
  #locals = new Map<string, string>()
  #taken: Set<string>
  #statements: string[] = []

  constructor(file: string, code: string) {
    this.text = new MagicString(code)
    this.#file = file
    this.#taken = new Set(code.match(/[\w$]+/g))
  }

  /** The local name of an export of a part. It is one that the module does not mention, so nothing can shadow it. */
  import(plan: Plan, part: Part, name: string, exact?: string): string {
    const { entry } = plan.model
    const specifier =
      (path.isAbsolute(this.#file) ? relativeSpecifier(path.dirname(this.#file), entry) : entry) +
      partQuery(part)
    const key = `${specifier} ${name}`
    let local = exact ?? this.#locals.get(key)
    if (local && !exact) return local
    if (!local) {
      const base = `$${'name' in part ? part.name.replace(/\W/g, '_') : name}`
      local = base
      for (let count = 2; this.#taken.has(local); count++) local = `${base}_${count}`
      this.#taken.add(local)
      this.#locals.set(key, local)
    }
    if (part.kind === 'get') this.services.push([plan, part.name])
    this.#statements.push(`import { ${name} as ${local} } from ${quote(specifier)};`)
    return local
  }

  /** The import statements that have been asked for since the last call. */
  takeImports(): string[] {
    return this.#statements.splice(0)
  }

  replace(start: number, end: number, text: string): void {
    if (end > start) this.text.update(start, end, text)
    else this.text.appendLeft(start, text)
  }

  /** Wrap inner nodes first. */
  wrap(node: Pick<Node, 'start' | 'end'>, before: string, after: string): void {
    this.text.prependRight(node.start, before).appendLeft(node.end, after)
  }
}
