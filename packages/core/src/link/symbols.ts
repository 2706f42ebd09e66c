import path from 'node:path'
import type { Reporter } from '../diagnostics/reporter.ts'
import { type Files, isInstalled, isPath } from '../files.ts'
import { TYPE_KEYWORDS } from '../names.ts'
import type { Name, SymbolName } from '../parse/ast.ts'
import { type ExportCaches, type Exports, exportsOf } from '../signatures/exports.ts'
import type { Span } from '../source/source.ts'
import { Autoloader, segmentsOf, type Trail } from './autoload.ts'
import type { Context, Expander } from './context.ts'
import type { ExportRef, ModuleRef } from './model.ts'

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

/** Finds what a class name refers to: through `use`, then autoloading, then the globals. */
export class Symbols {
  #files: Files
  #cache: ExportCaches
  #expander: Expander
  #reporter: Reporter
  #autoloader: Autoloader

  constructor(files: Files, cache: ExportCaches, expander: Expander, reporter: Reporter) {
    this.#files = files
    this.#cache = cache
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
    const { text, span } = this.#expander.name(name, context)
    const label = segmentsOf(text).at(-1) ?? text
    const [head = '', ...members] = text.split('.')
    const global: ExportRef = { name: head.replace(/^\\/, ''), members, label, span }

    if (name.module !== undefined)
      return this.#fromModule({ text: name.module, span }, { ...global, label: head }, span, role)
    const use = context.unit.uses.get(head)
    if (use) {
      if (use.typeOnly && role === 'value') {
        this.#reporter.report(
          'unknown-class',
          span,
          `${head} is only a type here, so it cannot be used at run time`,
          {
            hint: "remove 'type' from its use statement",
            related: [{ span: use.local.span, label: 'the use statement' }],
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
      return use.specifier ? this.#fromModule(use.specifier, ref, use.local.span, role) : ref
    }
    if (role === 'type' && TYPE_KEYWORDS.has(text)) return global
    const isGlobal =
      DOTTED_IDENTIFIER.test(text.replace(/^\\/, '')) && (role === 'type' || GLOBALS.has(global.name))
    return this.#autoload({ text, span }, context, role, isGlobal) ?? global
  }

  #exports(file: string | undefined, wanted: string): Exports | undefined {
    return file === undefined ? undefined : exportsOf(this.#files, this.#cache, file, wanted)
  }

  #fromModule(specifier: Name, ref: ExportRef, at: Span, role: Role): ExportRef {
    const { text, span } = specifier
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
    return { ...ref, module: { specifier: byFile ? undefined : text, from, file, span } }
  }

  #autoload({ text, span }: Name, { unit }: Context, role: Role, isGlobal: boolean): ExportRef | undefined {
    const segments = segmentsOf(text)
    const [label = text, ...members] = segments.pop()?.split('.') ?? []
    segments.push(label)
    const from = span.source.file
    const trail: Trail = { paths: [], folders: [] }
    const found = this.#autoloader.search(segments, unit.settings, from, role !== 'value', trail)
    const hints: (string | undefined)[] = []

    for (const { file, specifier, isIndex } of found) {
      const module: ModuleRef = { specifier, from, file, span }
      const exports = this.#exports(file, label)
      const hasDefault = exports && (offers(exports, 'default', role) || /\.(?:vue|svelte)$/.test(file!))
      const name =
        !exports || offers(exports, label, role)
          ? label
          : hasDefault && !isIndex
            ? 'default'
            : exports.open
              ? label
              : undefined
      if (name !== undefined) return { module, name, members, label, span }
      const near = this.#reporter.suggest(label, exports!.values)
      hints.push(
        `${specifier ?? path.relative(unit.settings.root, file!)} exports neither ${label} nor a default${near ? `; it has ${near}` : ''}`,
      )
    }
    if (isGlobal) return undefined

    const stems = trail.folders.flatMap((folder) => this.#stems(folder))
    const near = this.#reporter.suggest(label, [...unit.uses.keys(), ...stems, ...GLOBALS])
    if (near) hints.unshift(`did you mean ${near}?`)
    if (trail.paths.length) hints.push(`tried ${trail.paths.map((tried) => `${tried}.*`).join(', ')}`)
    hints.push(`to say where it is, write: use { ${label} } from './file.ts' (or: from globalThis)`)
    this.#reporter.report('unknown-class', span, `cannot find ${text}`, { hint: hints.join('\n') })
    return undefined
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

const offers = (exports: Exports, name: string, role: Role): boolean =>
  exports.values.has(name) || (role !== 'value' && exports.types.has(name))
