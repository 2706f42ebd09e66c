import path from 'node:path'
import { Reporter } from '../diagnostics/reporter.ts'
import type { Use } from '../expand/context.ts'
import { type Files, isInstalled, isPath } from '../files.ts'
import { TYPE_KEYWORDS } from '../names.ts'
import type { TypeText } from '../parse/ast.ts'
import { Scanner } from '../parse/scanner.ts'
import { parseType } from '../parse/types.ts'
import type { Declaration, Local, Reference, Scope } from '../signatures/declarations.ts'
import type { Resolver } from '../signatures/resolver.ts'
import { Source } from '../source/source.ts'
import { relativeSpecifier } from '../view/text.ts'

/** These need no `use`. Any other name that no module declares may be a type parameter. */
const GLOBAL_TYPES =
  /^(?:Partial|Required|Readonly|Record|Pick|Omit|(?:Readonly|Weak)?(?:Array|Map|Set)|Promise|Date|RegExp|URL|Request|Headers)$/

/** A container file, as far as its names go. */
export interface Destination {
  file: string
  uses: ReadonlyMap<string, Use>
  /** What a name with no `use` stands for among its definitions. */
  autoloaded(name: string): Declaration | undefined
}

/** A type of the user's code as a container file can write it. */
export interface Spelt {
  text: string
  /** The `use` statements that it needs, each with its line end. */
  uses: string
}

/** `undefined` for a type that the language cannot write. */
export function partsOfType(text: string): TypeText['parts'] | undefined {
  const scanner = new Scanner(new Source('', text), new Reporter())
  try {
    const { parts } = parseType(scanner)
    return scanner.position === text.length ? parts : undefined
  } catch {
    return undefined
  }
}

/** Carries types from the modules that mention them over to one container file. */
export class Speller {
  #reader: Resolver
  #files: Files
  #to: Destination
  #scopes: Scope[]

  constructor(reader: Resolver, files: Files, scopes: Scope[], to: Destination) {
    this.#reader = reader
    this.#files = files
    this.#scopes = scopes
    this.#to = to
  }

  #referenceTo(name: string): Local | undefined {
    const names = name.split('.')
    const scope = this.#scopes.find(({ locals }) => locals.has(names[0]!))
    return scope && { scope, path: names }
  }

  /** `undefined` for a global. */
  declarationOf(name: string): Declaration | undefined {
    const reference = this.#referenceTo(name)
    return reference && this.#reader.resolve(reference)
  }

  /** Whether a name that is no global leads through a type alias. */
  isAlias(name: string): boolean {
    return this.#reader.aliasOf(this.#referenceTo(name)!)?.isTypeAlias === true
  }

  /** With `constructs`, the first name is needed at run time. */
  spell(parts: TypeText['parts'], constructs: boolean): Spelt | undefined {
    const locals = new Map<string, string>()
    const spelt: Spelt = { text: '', uses: '' }
    for (const part of parts) {
      if (typeof part === 'string') {
        spelt.text += part
        continue
      }
      const [head = ''] = part.text.split('.')
      if (!locals.has(head)) {
        const found = this.#bring(head, constructs && part === parts[0])
        if (!found) return undefined
        locals.set(head, found.text)
        spelt.uses += found.uses
      }
      spelt.text += locals.get(head) + part.text.slice(head.length)
    }
    return spelt
  }

  #bring(name: string, isValue: boolean): Spelt | undefined {
    const { file, uses, autoloaded } = this.#to
    const scope = this.#referenceTo(name)?.scope
    if (!scope)
      return TYPE_KEYWORDS.has(name) || GLOBAL_TYPES.test(name) ? { text: name, uses: '' } : undefined
    const wanted = this.declarationOf(name)
    const leadsThere = (specifier: string, imported: string): boolean =>
      this.#reader.resolve({ from: file, specifier, path: imported === '*' ? [] : [imported] }) === wanted

    const use = uses.get(name)
    if (use?.specifier && !(isValue && use.typeOnly) && leadsThere(use.specifier.text, use.imported))
      return { text: name, uses: '' }
    let local = name
    for (let count = 2; uses.has(local) || (autoloaded(local) ?? wanted) !== wanted; count++)
      local = name + count

    const { imported, specifiers = [] } = this.#originOf(scope, name) ?? {}
    const specifier = specifiers.find((each) => leadsThere(each, imported!))
    if (specifier === undefined) return undefined
    const named = imported === local ? local : `${imported} as ${local}`
    const binding = imported === 'default' ? local : imported === '*' ? named : `{ ${named} }`
    return { text: local, uses: `use ${isValue ? '' : 'type '}${binding} from '${specifier}'\n` }
  }

  /** The export that a module's own name stands for, and the specifiers that may lead to it, best first. */
  #originOf(scope: Scope, name: string): { imported: string; specifiers: string[] } | undefined {
    const local = scope.locals.get(name)!
    const { alias } = local
    if (!alias || !('specifier' in alias) || local.isTypeAlias) {
      const [imported] = [...scope.exports].find(([, reference]) => isNameFor(reference, local)) ?? []
      return imported === undefined ? undefined : { imported, specifiers: this.#specifiersOf(scope.file) }
    }
    const {
      specifier,
      from,
      path: [imported = '*'],
    } = alias
    const file = this.#files.resolve(specifier, from, 'types')?.file
    return {
      imported,
      specifiers: [...(isPath(specifier) ? [] : [specifier]), ...(file ? this.#specifiersOf(file) : [])],
    }
  }

  #specifiersOf(file: string): string[] {
    if (isInstalled(file)) {
      const [first, second] = file.slice(file.lastIndexOf('node_modules')).split(path.sep).slice(1)
      return first === '@types' ? [second!] : [first!, `${first}/${second}`]
    }
    const code = file.replace(/\.d\.([cm]?)ts$/, '.$1js')
    return [relativeSpecifier(path.dirname(this.#to.file), this.#files.exists(code) ? code : file)]
  }
}

function isNameFor(reference: Reference | undefined, local: Declaration): boolean {
  if (!reference || 'specifier' in reference) return false
  if ('scope' in reference) return reference.path.join() === local.name
  // `export default Name` is a declaration of its own.
  return (
    reference.declaration === local ||
    (reference.declaration.name === 'default' && isNameFor(reference.declaration.alias, local))
  )
}
