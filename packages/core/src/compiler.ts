import { analyze, type Plan } from './analyze/index.ts'
import { type Diagnostic, LimitReached, Reporter } from './diagnostics/reporter.ts'
import { type Dependencies, type FileCache, Files } from './files.ts'
import type { Host } from './host.ts'
import { link, type LinkCaches } from './link/index.ts'
import { load } from './link/load.ts'
import type { ParsedFile } from './parse/file.ts'
import type { CompileOptions } from './settings.ts'
import type { Span } from './source/source.ts'

export interface Compilation {
  /** Absent when there is an error. */
  plan: Plan | undefined
  diagnostics: Diagnostic[]
  dependencies: Dependencies
  /** The container files that were reached, each with the import that brought it in. */
  containers: Map<string, Span | undefined>
}

/** Runs the pipeline up to emit. It keeps what it has parsed, so a later run reads only files that changed. */
export class Compiler {
  #host: Host
  #containers: FileCache<ParsedFile> = new Map()
  #caches: LinkCaches = { exports: { declared: new Map(), listed: new Map() }, summaries: new Map() }

  constructor(host: Host) {
    this.#host = host
  }

  compile(entry: string, options: CompileOptions): Compilation {
    const files = new Files(this.#host)
    const reporter = new Reporter()
    const { diagnostics } = reporter
    const result: Compilation = {
      plan: undefined,
      diagnostics,
      dependencies: files.dependencies,
      containers: new Map(),
    }
    try {
      const loaded = load(entry, options, files, this.#containers, reporter)
      result.containers = loaded.files
      // With a statement or a file missing, linking would blame names that are not at fault.
      if (!reporter.failed) {
        const plan = analyze(link(loaded, options.settings, files, this.#caches, reporter), reporter)
        if (!reporter.failed) result.plan = plan
      }
    } catch (error) {
      if (!(error instanceof LimitReached)) throw error
    }

    const order = new Map([...result.containers.keys()].map((file, index) => [file, index]))
    const rank = ({ span }: Diagnostic): number => order.get(span.source.file) ?? 0
    diagnostics.sort((a, b) => rank(a) - rank(b) || a.span.start - b.span.start)
    return result
  }
}
