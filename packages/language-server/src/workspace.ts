import {
  type Compilation,
  decode,
  type Diagnostic,
  type Plan,
  Source,
  type Span,
  startOf,
  type Types,
} from '@ctn/core'
import {
  diagnosticsOf,
  distinct,
  findContainers,
  isInside,
  isOwnScript,
  parseModule,
  Project,
  rootsAmong,
  type Variant,
} from '@ctn/project'
import { Outline } from './outline.ts'

/** What the stages made of one build, with or without errors. */
export type Draft = Required<NonNullable<Compilation['draft']>>

/** One entry, in builds that between them take every branch. */
export interface Analysis {
  entry: string
  variants: Variant[]
  drafts: Draft[]
  files: Set<string>
}

export function analyse(project: Project, entry: string): Analysis {
  const variants = project.variants(entry, project.compileNow(entry, undefined, 'end'), {}, 'end')
  const results = variants.map(({ result }) => result)
  return {
    entry,
    variants,
    drafts: results.flatMap(({ draft }) => (draft?.plan ? (draft as Draft) : [])),
    files: new Set([
      entry,
      ...results.flatMap(({ containers, skipped }) => [...containers.keys(), ...skipped]),
    ]),
  }
}

export const diagnosticsIn = (analyses: Analysis[]): Diagnostic[] =>
  distinct(analyses.flatMap(({ variants }) => diagnosticsOf(variants)))

/** The line that differs, if no other does. */
function changedLine(before: string | undefined, after: string | undefined): number | undefined {
  const [old, now] = [before, after].map((text) => text?.split(/\r\n?|\n/))
  if (!old || !now || old.length !== now.length) return undefined
  const first = now.findIndex((line, index) => line !== old[index])
  return first === now.findLastIndex((line, index) => line !== old[index]) && first >= 0
    ? first + 1
    : undefined
}

/** The project as the editor has it: the disk, with unsaved text on top. */
export class Workspace {
  readonly project = new Project()
  folders: string[] = []
  /** By the folder that was searched. */
  #entries = new Map<string, { imported: string[]; all: string[] }>()
  #analyses = new Map<string, Analysis>()
  /** For each analysis, the lines that have been edited since. */
  #edits = new Map<string, Set<string>>()
  #lastEdit: string | undefined
  #outlines = new Map<string, Outline>()
  #forked: { plan: Plan; types: Types } | undefined
  /** The open scripts that do not parse just now. Each is read as it last was, or its classes would vanish at every keystroke. */
  readonly broken = new Set<string>()
  /** Counts the changes, taking the keystrokes in one line as one. */
  revision = 0
  /** Counts the times that the disk may have changed. */
  saves = 0

  /** With no text, the file is read from the disk again. */
  setText(file: string, text: string | undefined): void {
    const { overlay } = this.project.host
    if (text !== undefined && isOwnScript(file) && !parseModule(file, text)) return void this.broken.add(file)
    this.broken.delete(file)
    const line = changedLine(overlay.get(file), text)
    const edit = line === undefined ? '' : `${line} ${file}`
    if (!edit || edit !== this.#lastEdit) this.revision++
    this.#lastEdit = edit
    if (text === undefined) overlay.delete(file)
    else overlay.set(file, text)
    this.project.reset()
    for (const edits of this.#edits.values()) edits.add(edit)
  }

  /** Files may have come, gone or changed. */
  refresh(): void {
    this.saves++
    this.revision++
    this.project.reset()
    for (const kept of [this.#entries, this.#analyses, this.#edits, this.#outlines]) kept.clear()
  }

  textOf(file: string): string {
    const content = this.project.host.read(file)
    return typeof content === 'string' ? content : decode(content).text
  }

  outline(file: string): Outline {
    const text = this.textOf(file)
    if (this.#outlines.get(file)?.source.text !== text)
      this.#outlines.set(file, new Outline(new Source(file, text)))
    return this.#outlines.get(file)!
  }

  /** The folder in which the containers and scripts that may use a file are. */
  rootOf(file: string): string {
    return this.folders.find((folder) => isInside(folder, file)) ?? this.project.configs.of(file).root
  }

  entriesIn(root: string): string[] {
    if (!this.#entries.has(root)) {
      const { imported, all } = findContainers(this.project, root)
      this.#entries.set(root, {
        imported,
        all: [...new Set([...imported, ...rootsAmong(this.project, all)])],
      })
    }
    return this.#entries.get(root)!.all.filter((entry) => this.project.host.version(entry) !== undefined)
  }

  /** It does not compile again for edits that are all in the lines of `typing`. */
  analysis(entry: string, typing?: Span): Analysis {
    const isTyping = (edit: string): boolean => {
      const line = Number.parseInt(edit)
      if (!typing || edit !== `${line} ${typing.source.file}`) return false
      return line >= startOf(typing).line && line <= typing.source.position(typing.end).line
    }
    if (!this.#edits.has(entry) || ![...this.#edits.get(entry)!].every(isTyping)) {
      this.#analyses.set(entry, analyse(this.project, entry))
      this.#edits.set(entry, new Set())
    }
    return this.#analyses.get(entry)!
  }

  /** The containers that a file is part of. One that nothing imports stands alone. */
  analysesFor(file: string, typing?: Span): Analysis[] {
    const root = this.rootOf(file)
    const found = this.entriesIn(root)
      .map((entry) => this.analysis(entry, typing))
      .filter(({ files }) => files.has(file))
    // A file that stood alone when the folder was searched may have been imported since.
    const isPart = ({ entry }: Analysis): boolean =>
      entry === file && found.length > 1 && !this.#entries.get(root)!.imported.includes(file)
    return found.length ? found.filter((each) => !isPart(each)) : [this.analysis(file, typing)]
  }

  /** A project in which some files have other text. */
  supposing(texts: Iterable<[file: string, text: string]>): Project {
    const project = this.project.under(this.project.facts)
    for (const [file, text] of [...this.project.host.overlay, ...texts]) project.host.overlay.set(file, text)
    return project
  }

  /** Good until it is called for another plan. */
  typesOf(plan: Plan): Types {
    if (this.#forked?.plan !== plan) this.#forked = { plan, types: plan.types.fork('editor') }
    return this.#forked.types
  }
}
