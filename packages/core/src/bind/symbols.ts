import path from 'node:path'
import { none } from '../collections.ts'
import type { Reporter } from '../diagnostics/reporter.ts'
import { type Files, isInstalled, isPath } from '../files.ts'
import { TYPE_KEYWORDS } from '../names.ts'
import { type Name, nameAt, type SymbolName } from '../parse/ast.ts'
import { declares, type Exports, exportsOf } from '../signatures/exports.ts'
import type { Span } from '../source/source.ts'
import { relativeSpecifier } from '../view/text.ts'
import { Autoloader, type Candidate, segmentsOf, type Trail } from './autoload.ts'
import { type Context, type Expander, isSkipped, type Unit, type Use } from '../expand/context.ts'
import type { FoundClass } from '../expand/drafts.ts'
import type { Expanded } from '../expand/index.ts'
import type { ExportRef } from '../model/model.ts'
import type { Tools } from '../tools.ts'
import { skippedAbsence } from './names.ts'

/** Classes that every runtime has, and that no application is likely to mean otherwise. */
const GLOBALS = new Set(
  'AbortController Array Date EventTarget Headers Map RegExp Set TextDecoder TextEncoder URL URLSearchParams WeakMap WeakSet'.split(
    ' ',
  ),
)
const DOTTED_IDENTIFIER = /^[\p{ID_Start}_$][\p{ID_Continue}$]*(?:\.[\p{ID_Start}_$][\p{ID_Continue}$]*)*$/u

/**
 * How a name is used. A rule's subject may be a type. So may the name in an input's type, which may also
 * be any global: TypeScript knows those, and we do not.
 */
export type Role = 'value' | 'subject' | 'type'

/** Finds what a class name refers to: through `use`, autoloading, the classes that were found, and the globals. */
export class Symbols {
  /** Whether a name has turned out to be one that only a skipped branch uses. */
  hasAbsent = false
  #files: Files
  #tools: Tools
  #scripts: ReadonlySet<string>
  #expander: Expander
  #reporter: Reporter
  #autoloader: Autoloader
  #classes: ReadonlyMap<string, FoundClass[]>

  constructor({ classes, scripts }: Expanded, tools: Tools) {
    const { files, expander, reporter } = tools
    this.#scripts = scripts
    this.#classes = classes
    this.#files = files
    this.#tools = tools
    this.#expander = expander
    this.#reporter = reporter
    this.#autoloader = new Autoloader(files)
  }

  /** After an error the result is a placeholder, so that linking can go on and find the others. */
  resolve(name: SymbolName, context: Context, role: Role = 'value'): ExportRef {
    const argument = name.quoted ? undefined : this.#expander.wholeArgument(name, context)
    if (argument?.node.kind === 'word' || argument?.node.kind === 'class') {
      return this.resolve(argument.node.name, argument.context, role)
    }
    const span = this.#expander.name(name, context)
    const { text } = span
    const dot = text.indexOf('.')
    const head = dot < 0 ? text : text.slice(0, dot)
    if (name.module !== undefined)
      return this.#fromModule(nameAt(name.module, span), { ...asGlobal(span), label: head }, span, role)
    const skippedUse = context.unit.skippedUses.get(head)
    const use = (isSkipped(context) ? skippedUse : undefined) ?? context.unit.uses.get(head)
    if (use) return this.#used(use, span, role)
    if (role === 'type' && TYPE_KEYWORDS.has(text)) return asGlobal(span)

    const found = this.#autoload(span, context.unit, role)
    if (found) return found
    const global = asGlobal(span)
    const [only, other] = this.#classes.get(head) ?? (skippedUse ? [] : this.#beside(head, role))
    if (only && !other) return { ...foundRef(only, span), members: global.members }
    if (other) {
      const hint = `say which: use { ${head} } from '${relativeSpecifier(path.dirname(span.source.file), other.file)}'`
      this.#reporter.report('unknown-class', span, `more than one class named ${head} was found`, { hint })
      return global
    }
    if (skippedUse) {
      this.hasAbsent ||= role === 'value'
      if (role === 'value')
        return { ...global, absence: skippedAbsence(head, skippedUse.local, skippedUse.guard!) }
      // A type leaves nothing in a bundle.
      let ref = global
      this.#reporter.capture(() => (ref = this.#used(skippedUse, span, role)))
      return ref
    }
    if (!DOTTED_IDENTIFIER.test(text.replace(/^\\/, '')) || (role !== 'type' && !GLOBALS.has(global.name)))
      this.#reportMissing(span, context.unit, role)
    return global
  }

  /** What the files that `services` has looked at export besides its classes: a base class, or for a rule an interface. */
  #beside(name: string, role: Role): FoundClass[] {
    const { reader } = this.#tools
    // A global stays what it was, whatever a file happens to export.
    if (role === 'type' || GLOBALS.has(name)) return []
    return [...this.#scripts].flatMap((file) => {
      const { exports } = reader.scopeOf(file) ?? {}
      return [name, 'default'].flatMap((exported) => {
        const declaration = exports?.has(exported) ? reader.inFile(file, [exported]) : undefined
        const isOffered = role === 'subject' ? declaration?.isShape : declaration?.isClass
        const isNamed =
          exported === name || (!exports?.has(name) && (declaration?.className ?? declaration?.name) === name)
        return isOffered && isNamed && declaration!.file === file
          ? [{ name, file, exported, isPlain: false }]
          : []
      })
    })
  }

  #used(use: Use, span: Name, role: Role): ExportRef {
    const [head = '', ...members] = span.text.split('.')
    if (use.typeOnly && role === 'value') {
      this.#reporter.report(
        'unknown-class',
        span,
        `${head} is only a type here, so it cannot be used at run time`,
        {
          hint: "remove 'type' from its use statement",
          related: [{ span: use.local, label: 'the use statement' }],
        },
      )
    }
    const [exported, ...rest] = use.imported === '*' ? members : [use.imported, ...members]
    const ref = {
      name: exported ?? '*',
      members: rest,
      label: use.imported === '*' ? (exported ?? head) : head,
      span,
    }
    return use.specifier ? this.#fromModule(use.specifier, ref, use.local, role) : ref
  }

  /** `undefined` when there is nothing to check `wanted` against, or no need to. */
  #exports(file: string | undefined, wanted: string): Exports | undefined {
    return file === undefined || declares(this.#tools, file, wanted)
      ? undefined
      : exportsOf(this.#tools, file, wanted)
  }

  #fromModule(span: Name, ref: ExportRef, at: Span, role: Role): ExportRef {
    const { text } = span
    const from = span.source.file
    const resolved =
      this.#files.resolve(text, from, 'code') ??
      (role === 'value' ? undefined : this.#files.resolve(text, from, 'types'))
    if (!resolved) {
      const folder = isPath(text)
        ? this.#files.folder(path.resolve(from, '..', path.dirname(text)))
        : undefined
      const {
        hint = isPath(text) ? 'the path starts at this file' : 'install the package, or start a path with ./',
      } = this.#reporter.didYouMean(
        `${path.posix.dirname(text)}/`,
        path.basename(text),
        folder?.files.keys() ?? [],
      )
      this.#reporter.report('unknown-module', span, `cannot find the module '${text}'`, { hint })
      return ref
    }
    const { file } = resolved
    // A package may resolve to another file under the bundler's conditions, so its exports are left to the bundler.
    const isOurs =
      file !== undefined && ref.name !== '*' && (!isInstalled(file) || isPath(text)) && !text.includes('?')
    const exports = isOurs ? this.#exports(file, ref.name) : undefined
    if (exports && !exports.open && !offers(exports, ref.name, role)) {
      const isType = exports.types.has(ref.name)
      const { hint = `it exports: ${[...exports.values].slice(0, 20).join(', ') || 'nothing'}` } =
        this.#reporter.didYouMean('', ref.name, exports.values)
      const what =
        ref.name === 'default'
          ? 'has no default export'
          : isType
            ? `exports ${ref.name} only as a type`
            : `does not export ${ref.name}`
      this.#reporter.report('unknown-class', at, `'${text}' ${what}`, { hint })
    }
    const byFile = file !== undefined && (text.startsWith('.') || resolved.onlyByFile) && !text.includes('?')
    const isPlainClass = isOurs && this.#isPlainClass(file, ref.name, ref.members)
    return { ...ref, isPlainClass, module: { specifier: byFile ? undefined : text, from, file, span } }
  }

  #isPlainClass(file: string | undefined, name: string, members: string[]): boolean {
    return !members.length && declares(this.#tools, file, `class ${name}`)
  }

  #autoload(span: Name, { settings }: Unit, role: Role): ExportRef | undefined {
    const { segments, label, members } = partsOf(span.text)
    const from = span.source.file
    return this.#autoloader.search(segments, settings, from, role !== 'value', (found) => {
      const name = this.#exportIn(found, label, role)
      const module = { specifier: found.specifier, from, file: found.file, span }
      return name === undefined
        ? undefined
        : { module, name, members, label, span, isPlainClass: this.#isPlainClass(found.file, name, members) }
    })
  }

  #exportIn({ file, isIndex }: Candidate, label: string, role: Role): string | undefined {
    const exports = this.#exports(file, label)
    if (!exports || offers(exports, label, role)) return label
    if (!isIndex && (offers(exports, 'default', role) || /\.(?:vue|svelte)$/.test(file!))) return 'default'
    return exports.open ? label : undefined
  }

  /** Searches again, this time to say where it looked and what it saw. */
  #reportMissing(span: Name, { settings, uses }: Unit, role: Role): void {
    const { segments, label } = partsOf(span.text)
    const trail: Trail = { paths: new Set(), folders: [] }
    const hints: string[] = []
    const describe = ({ file, specifier }: Candidate): undefined => {
      const near = this.#reporter.suggest(label, this.#exports(file, label)?.values ?? [])
      hints.push(
        `${specifier ?? path.relative(settings.root, file!)} exports neither ${label} nor a default${near ? `; it has ${near}` : ''}`,
      )
    }
    this.#autoloader.search(segments, settings, span.source.file, role !== 'value', describe, trail)

    const stems = trail.folders.flatMap((folder) => this.#stems(folder))
    const near = this.#reporter.suggest(label, [...uses.keys(), ...stems, ...GLOBALS])
    if (near) hints.unshift(`did you mean ${near}?`)
    if (trail.paths.size) hints.push(`tried ${[...trail.paths].map((tried) => `${tried}.*`).join(', ')}`)
    hints.push(`to say where it is, write: use { ${label} } from './file.ts' (or: from globalThis)`)
    this.#reporter.report('unknown-class', span, `cannot find ${span.text}`, { hint: hints.join('\n') })
  }

  /** The class names that the files of a folder suggest. */
  #stems(folder: string): string[] {
    if (!this.#reporter.maySuggest) return []
    const names = [...(this.#files.folder(folder)?.files.keys() ?? [])]
    return names.map((name) =>
      name.replace(/\..*/, '').replace(/(?:^|-)(.)/g, (_, first: string) => first.toUpperCase()),
    )
  }
}

export const foundRef = ({ name, file, exported, isPlain }: FoundClass, span: Span): ExportRef => ({
  isPlainClass: isPlain,
  module: { from: span.source.file, file, span },
  name: exported,
  members: none(),
  label: name,
  span,
})

function asGlobal(span: Name): ExportRef {
  const { text } = span
  const [head = '', ...members] = text.split('.')
  return { name: head.replace(/^\\/, ''), members, label: segmentsOf(text).at(-1) ?? text, span }
}

/** `Mail\Smtp.Pool` has the segments Mail and Smtp, the label Smtp and the member Pool. */
function partsOf(text: string): { segments: string[]; label: string; members: string[] } {
  if (!/[\\/.]/.test(text)) return { segments: [text], label: text, members: none() }
  const segments = segmentsOf(text)
  const [label = text, ...members] = segments.pop()?.split('.') ?? []
  segments.push(label)
  return { segments, label, members }
}

const offers = (exports: Exports, name: string, role: Role): boolean =>
  exports.values.has(name) || (role !== 'value' && exports.types.has(name))
