import path from 'node:path'
import type { Files } from '../files.ts'
import type { ExportRef, ModuleRef } from '../model/model.ts'
import { TYPE_KEYWORDS } from '../names.ts'
import type { Span } from '../source/source.ts'
import { Identifiers, reservedWords } from './identifiers.ts'
import { importClause, resolvesAlike } from './imports.ts'
import { accessAll, quote, relativeSpecifier } from './text.ts'

/** What a stretch of the view stands for, with the words to describe a type error in it. */
export interface Origin {
  span: Span
  /** The start of a message, such as "@log does not fit argument 1 of @mailer". */
  fault: string
  /** The call that it is part of, for errors about the number of arguments. */
  callee?: string | undefined
  /** What to do about an error here, where TypeScript's own words would not say. */
  hint?: string | undefined
  /**
   * What an editor can do with it. A name can be hovered and followed, and a member also completed and
   * renamed. A link is there only to be followed, and has no errors; a described one can be hovered too.
   */
  role?: 'name' | 'member' | 'link' | 'described link' | undefined
}

export interface Segment {
  origin: Origin
  start: number
  end: number
}

/** A TypeScript module. Its segments are in order and do not overlap; what lies between them is scaffolding. */
export interface View {
  text: string
  segments: Segment[]
}

/** Every type and value that a view declares, which the user's names must not take. */
const RESERVED =
  reservedWords(`Container Scope Handle Api Instances Supplied ParameterTypes Metadata RootServices ScopeServices ScopeInputs
  RootGetters ScopeGetters AsyncName LazyName InputName ScopedInputName Parent Located Instance Returns Args Result Drop Overloads Loose Bindable Exactly Disposal Fitting Entries
  Constructor container createContainer wiring given awaited bindable constructs holding Promise Awaited Partial Record Pick SymbolConstructor
  any unknown never string number boolean object symbol bigint`)

export class ViewWriter {
  readonly identifiers = new Identifiers(RESERVED)
  readonly isMapped: boolean
  #files: Files
  #file: string
  #text = ''
  #segments: Segment[] = []
  #origin: Origin | undefined
  #imports = new Map<
    string,
    { specifier: string; name: string; local: string; isType: boolean; module: ModuleRef }
  >()

  /** `file` is where the view's imports are resolved from. A declaration file needs no segments. */
  constructor(files: Files, file: string, isMapped: boolean) {
    this.isMapped = isMapped
    this.#files = files
    this.#file = file
  }

  write(text: string): void {
    const start = this.#text.length
    this.#text += text
    if (this.#origin && text) this.#segments.push({ origin: this.#origin, start, end: this.#text.length })
  }

  /** What `write` adds meanwhile stands for `origin`, unless it is given a closer one. */
  within(origin: Origin | undefined, content: string | (() => void)): void {
    const outer = this.#origin
    this.#origin = this.isMapped ? origin : undefined
    if (typeof content === 'string') this.write(content)
    else content()
    this.#origin = outer
  }

  /** The local name of an export, without its members. */
  local({ module, name, label }: ExportRef, isType = false): string {
    if (!module) return isType && TYPE_KEYWORDS.has(name) ? name : this.identifiers.global(name)
    const specifier = this.#specifier(module)
    const key = `${isType}\0${specifier}\0${name}`
    let found = this.#imports.get(key)
    if (!found)
      this.#imports.set(
        key,
        (found = { specifier, name, local: this.identifiers.claim(label), isType, module }),
      )
    return found.local
  }

  export(ref: ExportRef, isType = false): string {
    return this.local(ref, isType) + accessAll(ref.members)
  }

  #specifier(module: ModuleRef): string {
    const { specifier, from } = module
    if (specifier !== undefined && resolvesAlike(this.#files, module, this.#file, 'types')) return specifier
    const file =
      specifier === undefined
        ? module.file!
        : (this.#files.resolve(specifier, from, 'types')?.file ?? module.file!)
    // The JavaScript extension finds the TypeScript file under every module resolution.
    return relativeSpecifier(path.dirname(this.#file), file).replace(/(?:\.d)?\.([cm]?)tsx?$/, '.$1js')
  }

  /** Puts `header` and the imports before what has been written. */
  finish(header: string): View {
    const body = { text: this.#text, segments: this.#segments }
    this.#text = header
    this.#segments = []
    for (const { specifier, name, local, isType, module } of this.#imports.values()) {
      const clause = importClause({ name, local })
      const fault = `cannot import ${name === 'default' ? 'the default export' : name} from '${module.specifier ?? specifier}'`
      this.within(
        { span: module.span, fault },
        `import ${isType ? 'type ' : ''}${clause} from ${quote(specifier)}`,
      )
      this.write('\n')
    }
    const shift = this.#text.length
    for (const segment of body.segments) {
      segment.start += shift
      segment.end += shift
    }
    return { text: this.#text + body.text, segments: this.#segments.concat(body.segments) }
  }
}
