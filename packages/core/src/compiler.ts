import { analyze, type Plan } from './analyze/index.ts'
import { checkEnvironment } from './analyze/surprises.ts'
import { bind, type Bound } from './bind/index.ts'
import { type Diagnostic, LimitReached, Reporter } from './diagnostics/reporter.ts'
import { Branches } from './expand/conditions.ts'
import { Expander, type Guard } from './expand/context.ts'
import { expand } from './expand/index.ts'
import { load } from './expand/load.ts'
import { type Dependencies, type FileCache, Files } from './files.ts'
import type { Model } from './model/model.ts'
import type { Host } from './host.ts'
import type { ParsedFile } from './parse/file.ts'
import type { CompileOptions } from './settings.ts'
import { Reader } from './signatures/reader.ts'
import type { ScriptCaches } from './signatures/resolver.ts'
import type { Span } from './source/source.ts'
import type { Tools } from './tools.ts'
import { wire } from './wire/index.ts'

export interface Compilation {
  /** Absent when there is an error. */
  plan: Plan | undefined
  diagnostics: Diagnostic[]
  dependencies: Dependencies
  /** The container files that were reached, each with the import that brought it in. */
  containers: Map<string, Span | undefined>
  /** Those that a branch which is not taken imports. */
  skipped: Set<string>
  /** Every branch that was met. */
  guards: Guard[]
  /** What the stages made, even of a container with errors. */
  draft?: { bound: Bound; wired?: Model; plan?: Plan }
}

/** Runs the pipeline up to emit. It keeps what it has parsed, so a later run reads only files that changed. */
export class Compiler {
  #host: Host
  #containers: FileCache<ParsedFile> = new Map()
  #scripts: ScriptCaches = { summaries: new Map(), hasClass: new Map(), declared: new Map() }

  constructor(host: Host) {
    this.#host = host
  }

  /** A compiler over another host, which shares what has been parsed. */
  with(host: Host): Compiler {
    const other = new Compiler(host)
    other.#containers = this.#containers
    other.#scripts = this.#scripts
    return other
  }

  /** With `until: 'load'` it only follows imports. With `until: 'end'` it goes on past syntax errors, as an editor needs. */
  compile(entry: string, options: CompileOptions, until?: 'load' | 'end'): Compilation {
    const files = new Files(this.#host)
    const reporter = new Reporter()
    const expander = new Expander(reporter)
    const branches = new Branches(options.conditions, expander, reporter)
    const hasTypeScript = (): boolean => typeof this.#host.typescript?.(entry) === 'object'
    const reader = new Reader(files, this.#scripts, hasTypeScript)
    const bundled = this.#host.swapped ? new Reader(files, this.#scripts, hasTypeScript, true) : reader
    const tools: Tools = {
      entry,
      options,
      files,
      reporter,
      expander,
      scripts: this.#scripts,
      reader,
      bundled,
    }
    const { diagnostics } = reporter
    const result: Compilation = {
      plan: undefined,
      diagnostics,
      dependencies: files.dependencies,
      containers: new Map(),
      skipped: new Set(),
      guards: branches.guards,
    }
    try {
      const loaded = load(entry, options, files, this.#containers, branches, reporter)
      result.containers = loaded.files
      result.skipped = loaded.skipped
      const run = (): void => {
        const drafts = expand(loaded, branches, tools)
        const bound = bind(drafts, loaded, tools)
        result.draft = { bound }
        const wired = wire(bound, tools)
        result.draft.wired = wired.model
        result.draft.plan = analyze(wired, tools)
        checkEnvironment(drafts, bound, result.draft.plan, tools)
      }
      // With a statement or a file missing, later stages would blame names that are not at fault.
      if (!reporter.failed && until !== 'load') run()
      else if (until === 'end') reporter.capture(run)
      if (!reporter.failed) result.plan = result.draft?.plan
    } catch (error) {
      if (!(error instanceof LimitReached)) throw error
    }

    const order = new Map([...result.containers.keys()].map((file, index) => [file, index]))
    // Those in scripts come last, and stay in their order, which is by how much they take down.
    const rank = ({ span }: Diagnostic): number => order.get(span.source.file) ?? order.size
    diagnostics.sort((a, b) => rank(a) - rank(b) || (rank(a) < order.size ? a.span.start - b.span.start : 0))
    return result
  }
}
