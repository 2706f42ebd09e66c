import { Worker } from 'node:worker_threads'
import { type Diagnostic, listIn, startOf } from '@ctn/core'
import type * as lsp from 'vscode-languageserver'
import { diagnosticsOf, distinct, UserError } from '@ctn/project'
import { toDiagnostic } from './convert.ts'
import type { Analysis, Workspace } from './workspace.ts'

/** Lets a completion that comes with the keystroke be answered first. */
const OWN_DELAY_MS = 15
const TYPES_DELAY_MS = 250
const MAX_PER_FILE = 500

export interface TypeRequest {
  entries: string[]
  unsaved: Map<string, string>
}

/** With the text of its line, by which an edit shows whether it may stay until the next check. */
export type Found = { file: string; line: string; diagnostic: lsp.Diagnostic }

export const found = (diagnostic: Diagnostic): Found => {
  const { span } = diagnostic
  return {
    file: span.source.file,
    line: span.source.line(startOf(span).line),
    diagnostic: toDiagnostic(diagnostic),
  }
}

export const diagnosticsIn = (analyses: Analysis[]): Diagnostic[] =>
  distinct(analyses.flatMap(({ variants }) => diagnosticsOf(variants)))

export interface Client {
  open(): string[]
  publish(file: string, diagnostics: lsp.Diagnostic[]): void
  log(error: unknown): void
}

/** Publishes the compiler's diagnostics at once, and TypeScript's when a thread of its own has them. */
export class Diagnostics {
  #workspace: Workspace
  #client: Client
  #own: Found[] = []
  #typed: Found[] = []
  #entries: string[] = []
  #published = new Set<string>()
  #timer: NodeJS.Timeout | undefined
  #worker: Worker | undefined
  #state: 'idle' | 'checking' | 'outdated' | 'waiting' = 'idle'

  constructor(workspace: Workspace, client: Client) {
    this.#workspace = workspace
    this.#client = client
  }

  schedule(): void {
    clearTimeout(this.#timer)
    if (this.#state !== 'idle') this.#state = 'outdated'
    this.#timer = setTimeout(() => this.#compile(), OWN_DELAY_MS)
  }

  /** An answer that is on its way out is not to wait for a compilation. */
  postpone(): void {
    this.#timer?.refresh()
  }

  #compile(): void {
    this.#timer = undefined
    const workspace = this.#workspace
    const analyses = new Set<Analysis>()
    const failures: Found[] = []
    for (const file of this.#client.open()) {
      try {
        for (const analysis of workspace.analysesFor(file)) analyses.add(analysis)
      } catch (error) {
        // Such as a mistake in package.json.
        if (!(error instanceof UserError)) this.#client.log(error)
        const start = { line: 0, character: 0 }
        failures.push({
          file,
          line: '',
          diagnostic: {
            range: { start, end: start },
            severity: 1,
            source: 'ctn',
            message: (error as Error).message,
          },
        })
      }
    }
    this.#entries = [...analyses].map(({ entry }) => entry)
    this.#own = [...failures, ...diagnosticsIn([...analyses]).map(found)]
    const files = new Set([...analyses].flatMap((analysis) => [...analysis.files]))
    this.#typed = this.#typed.filter(
      ({ file, line, diagnostic }) =>
        files.has(file) && workspace.outline(file).source.line(diagnostic.range.start.line + 1) === line,
    )
    this.#publish()
    if (analyses.size) this.#timer = setTimeout(() => this.#checkTypes(), TYPES_DELAY_MS)
  }

  #checkTypes(): void {
    clearTimeout(this.#timer)
    this.#timer = undefined
    if (this.#state !== 'idle') return void (this.#state = 'waiting')
    this.#state = 'checking'
    this.#worker ??= new Worker(new URL('./type-worker.js', import.meta.url))
      .on('message', (typed: Found[]) => this.#take(typed))
      .on('error', (error) => {
        this.#client.log(error)
        this.#worker = undefined
        this.#take([])
      })
    this.#worker.postMessage({
      entries: this.#entries,
      unsaved: this.#workspace.project.host.overlay,
    } satisfies TypeRequest)
  }

  #take(typed: Found[]): void {
    const state = this.#state
    this.#state = 'idle'
    if (state === 'waiting') this.#checkTypes()
    if (state !== 'checking') return
    const isNews = JSON.stringify(typed) !== JSON.stringify(this.#typed)
    this.#typed = typed
    if (isNews) this.#publish()
  }

  #publish(): void {
    const byFile = new Map<string, lsp.Diagnostic[]>(
      [...this.#published, ...this.#client.open()].map((file) => [file, []]),
    )
    for (const { file, diagnostic } of [...this.#own, ...this.#typed]) listIn(byFile, file).push(diagnostic)
    this.#published.clear()
    for (const [file, diagnostics] of byFile) {
      this.#client.publish(file, diagnostics.slice(0, MAX_PER_FILE))
      if (diagnostics.length) this.#published.add(file)
    }
  }
}
