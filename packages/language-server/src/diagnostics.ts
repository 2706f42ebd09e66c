import { Worker } from 'node:worker_threads'
import { type Diagnostic, listIn, startOf } from '@ctn/core'
import type * as lsp from 'vscode-languageserver'
import { UserError } from '@ctn/project'
import type { Classes } from './classes.ts'
import { toDiagnostic } from './convert.ts'
import type { Session } from './session.ts'
import { type Analysis, diagnosticsIn, type Workspace } from './workspace.ts'

/** Lets a completion that comes with the keystroke be answered first. */
const OWN_DELAY_MS = 15
/** In a script, TypeScript's own server has the first claim on the machine. */
export const SCRIPT_DELAY_MS = 150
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

export interface Client {
  /** The container files that are open, and the scripts. */
  open(): string[]
  scripts(): string[]
  /** Tells the editor that hints and lenses may have changed. */
  refresh(): void
  publish(file: string, diagnostics: lsp.Diagnostic[]): void
  log(error: unknown): void
}

/** Publishes the compiler's diagnostics at once, and TypeScript's when a thread of its own has them. */
export class Diagnostics {
  #workspace: Workspace
  #classes: Classes
  #client: Client
  #own: Found[] = []
  #typed: Found[] = []
  #entries: string[] = []
  #published = new Set<string>()
  #timer: NodeJS.Timeout | undefined
  #worker: Worker | undefined
  #state: 'idle' | 'checking' | 'outdated' | 'waiting' = 'idle'

  constructor({ workspace, classes }: Session, client: Client) {
    this.#classes = classes
    this.#workspace = workspace
    this.#client = client
  }

  schedule(delay = OWN_DELAY_MS): void {
    clearTimeout(this.#timer)
    if (this.#state !== 'idle') this.#state = 'outdated'
    this.#timer = setTimeout(() => this.#compile(), delay)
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
    const scripts = this.#client.scripts()
    const all = new Set(analyses)
    const inClasses: Diagnostic[] = []
    for (const file of scripts) {
      try {
        for (const analysis of this.#classes.analysesFor(file)) all.add(analysis)
        inClasses.push(...this.#classes.problemsIn(file).map(({ shown }) => shown))
      } catch (error) {
        if (!(error instanceof UserError)) this.#client.log(error)
      }
    }
    // An open script has each parameter's own problem in place of the common cause, and TypeScript's word on its syntax.
    const isReplaced = ({ span, code }: Diagnostic): boolean =>
      scripts.includes(span.source.file) &&
      (code === 'syntax' ||
        inClasses.some(
          (each) => each.span.source.file === span.source.file && each.span.start === span.start,
        ))
    this.#own = [
      ...failures,
      ...[...diagnosticsIn([...all]).filter((each) => !isReplaced(each)), ...inClasses].map(found),
    ]
    const files = new Set([...analyses].flatMap((analysis) => [...analysis.files]))
    this.#typed = this.#typed.filter(
      ({ file, line, diagnostic }) =>
        files.has(file) && workspace.outline(file).source.line(diagnostic.range.start.line + 1) === line,
    )
    this.#publish()
    this.#client.refresh()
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
      [...this.#published, ...this.#client.open(), ...this.#client.scripts()].map((file) => [file, []]),
    )
    for (const { file, diagnostic } of [...this.#own, ...this.#typed]) listIn(byFile, file).push(diagnostic)
    this.#published.clear()
    for (const [file, diagnostics] of byFile) {
      this.#client.publish(file, diagnostics.slice(0, MAX_PER_FILE))
      if (diagnostics.length) this.#published.add(file)
    }
  }
}
