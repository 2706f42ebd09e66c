import { MEMBERS } from '../analyze/getters.ts'
import type { Bound } from '../bind/index.ts'
import { serviceNameOf } from '../expand/folders.ts'
import type { Service } from '../model/model.ts'
import { camelCase, isPlainName } from '../names.ts'
import type { TypeText } from '../parse/ast.ts'
import type { Declaration } from '../signatures/declarations.ts'
import type { Span } from '../source/source.ts'
import type { Tools } from '../tools.ts'
import type { Types } from '../types/index.ts'
import type { Slot } from '../types/records.ts'
import { keyOf } from './findings.ts'
import { partsOfType, Speller } from './spelling.ts'

/** The second step fills these from a service of what they hold. */
const WRAPPER = /^(?:readonly )?([^ ]+)\[\]$|^(?:(?:Readonly)?Array|Iterable|Promise)<(.+)>$|^\(\) ?=> ?(.+)$/
/** What a variable's text can be converted to, besides literals and their aliases. */
const CONVERTIBLE = /^(?:string|number|boolean|true|false|undefined|null|URL|Array|ReadonlyArray)$/

/** Shells and systems set these, so one would fill the parameter unasked. */
const SYSTEM_VARIABLE =
  /^(?:PATH|HOME|USER(?:NAME)?|LOGNAME|NAME|HOST(?:NAME)?|SHELL|PWD|LANG(?:UAGE)?|TERM|TE?MP(?:DIR)?|EDITOR|PAGER|BROWSER|DISPLAY|MAIL|UID|OS|PROMPT|PUBLIC|COLUMNS|LINES|COLOR|NODE)$/

/** No service is wired by such a type. */
const NO_SERVICE =
  /^(?:void|any|unknown|never|object|symbol|string|number|boolean|bigint|undefined|null|true|false)$/

/** Writes the lines that give a slot what it lacks, when they are pasted into the container. */
export class Remedies {
  #types: Types
  #bound: Bound
  #tools: Tools
  /** The camelCase names that are in use, each after its sigil. */
  #taken: Set<string>
  #classes: Map<string, Declaration> | undefined

  constructor(types: Types, bound: Bound, tools: Tools) {
    this.#types = types
    this.#bound = bound
    this.#tools = tools
    this.#taken = new Set([
      ...['container', ...MEMBERS, ...bound.services.keys()].map((name) => `@${camelCase(name)}`),
      ...[...bound.parameters.keys()].map((name) => `:${camelCase(name)}`),
    ])
  }

  /** Whether a service can be given this name, and have it for its getter. */
  isFree(name: string): boolean {
    return isPlainName(name) && !this.#taken.has(`@${name}`)
  }

  definitionFor(slot: Slot, owner: Service, span: Span): string | undefined {
    const text = slot.typeText ?? ''
    const parts = partsOfType(text)
    if (!parts || /^(?:undefined|null)$/.test(text)) return undefined
    const speller = new Speller(this.#tools.reader, this.#tools.files, this.#types.scopesOf(slot), {
      file: span.source.file,
      uses: this.#bound.services.get(owner.name)!.draft.context.unit.uses,
      autoloaded: (name) => this.#classNamed(name),
    })
    const name = keyOf(slot)
    const isSetting = parts.every((part) => {
      if (typeof part === 'string') return !/^[({]|=>/.test(part)
      const declaration = speller.declarationOf(part.text)
      return declaration ? declaration.union : CONVERTIBLE.test(part.text)
    })
    if (isSetting) return this.#parameter(name, parts, speller)
    const held = WRAPPER.exec(text)?.slice(1).find(Boolean)
    const heldParts = held === undefined ? parts : partsOfType(held)
    return heldParts && this.#service(name, heldParts, speller, owner)
  }

  #parameter(name: string, parts: TypeText['parts'], speller: Speller): string | undefined {
    const type = isPlainName(name) && !this.#taken.has(`:${name}`) ? speller.spell(parts, false) : undefined
    const variable = name.replace(/(?<=[a-z\d])(?=[A-Z])/g, '_').toUpperCase()
    return (
      type &&
      `define it:\n${type.uses}input :${name}: ${type.text} from ${SYSTEM_VARIABLE.test(variable) ? 'APP_' : ''}${variable}`
    )
  }

  #service(slotName: string, parts: TypeText['parts'], speller: Speller, owner: Service): string | undefined {
    const [first, second] = parts
    if (typeof first !== 'object' || (second !== undefined && (second !== '<' || parts.at(-1) !== '>')))
      return undefined
    const declaration = speller.declarationOf(first.text)
    if (!declaration && NO_SERVICE.test(first.text)) return undefined
    // Another of the owner's class would lack the same.
    if (declaration?.isClass && this.#types.source.typeOf(owner) === declaration) return undefined
    const own = serviceNameOf(first.text.replace(/.*\./, ''))
    // A service is not named after a `Map` or a `Date`.
    const name = (declaration ? [own, slotName, `${own}Service`] : [slotName]).find((each) =>
      this.isFree(each),
    )
    const constructs =
      declaration?.isClass === true &&
      !declaration.isAbstract &&
      !this.#tools.reader.isSealed(declaration) &&
      !speller.isAlias(first.text)
    const type = name && speller.spell(parts, constructs)
    if (!type) return undefined
    const isContract = declaration?.isClass
      ? declaration.isAbstract
      : declaration?.isShape && !declaration.isTypeAlias
    const other = isContract ? 'whose class implements it' : 'of that type'
    return constructs
      ? `define it:\n${type.uses}@${name}: ${type.text}(...)`
      : `define a service ${other}, or supply one at run time:\n${type.uses}input @${name}: ${type.text}`
  }

  #classNamed(name: string): Declaration | undefined {
    if (!this.#classes) {
      this.#classes = new Map()
      for (const { body } of this.#bound.services.values())
        if (body.kind === 'build' && body.target.kind === 'class' && !body.target.ref.members.length)
          this.#classes.set(body.target.ref.label, this.#types.source.declarationOf(body.target.ref))
    }
    return this.#classes.get(name)
  }
}
