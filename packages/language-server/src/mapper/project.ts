import { createHash } from 'node:crypto'
import path from 'node:path'
import {
  CATALOGUE,
  type Compilation,
  emitPlaces,
  emitView,
  formatLocation,
  formatNotes,
  isInstalled,
  type Plan,
  quote,
  relativeSpecifier,
  type Span,
} from '@ctn/core'
import { diagnosticsOf, findEntries, Project, UserError } from '@ctn/project'
import { joinViews, type MapperDiagnostic, toOutput, type TransformResult } from './protocol.ts'

/** Stands in for a container that does not compile, so that its one error is not followed by a hundred. */
const UNKNOWN_CONTAINER = `declare const container: any
export default container
export declare function createContainer(options?: any): any
export type Container = any
export type Scope = any
`
const FIRST_LINK_ERROR = 200
const OPTIONS_ERROR = 1

/** TypeScript hands us only these. An error in any other file shows at the import that brings the file in. */
const isMapped = (file: string): boolean => file.endsWith('.ctn') && !isInstalled(file)

/** A container under each of the builds that between them take every branch. The first stands for all. */
type Checked = Compilation & { builds: Plan[] }

/** One tsconfig's containers. A file is checked as a part of each entry that imports it. */
export class MappedProject {
  #project = new Project()
  #root: string | undefined
  #entries: string[] = []
  #results = new Map<string, Checked>()
  #lastGood = new Map<string, Plan[]>()

  constructor(configFile: string) {
    this.#root = configFile ? path.dirname(path.resolve(configFile)) : undefined
  }

  /** A view depends on more than its own file, so TypeScript is told to start over when any of that changes. */
  describe(): { configIdentity: string; watchedFiles: string[] } {
    const watched = new Map<string, string>()
    try {
      if (this.#root) this.#entries = findEntries(this.#project, this.#root)
      for (const entry of this.#entries) {
        const { files, missing } = this.#compile(entry).dependencies
        for (const file of missing) watched.set(file, '')
        for (const [file, version] of files) watched.set(file, version)
      }
    } catch (error) {
      // Reported by `transform`, which has a file to show it in.
      if (!(error instanceof UserError)) throw error
    }
    return {
      configIdentity: createHash('sha256')
        .update(JSON.stringify([...watched]))
        .digest('hex'),
      watchedFiles: [...watched.keys()],
    }
  }

  transform(fileName: string, content: string): TransformResult {
    const file = this.#project.host.realpath(path.resolve(fileName))
    try {
      this.#accept(file, content)
      return this.#transform(file)
    } catch (error) {
      if (!(error instanceof UserError)) throw error
      const diagnostics = [{ messageText: error.message, start: 0, length: 0, code: OPTIONS_ERROR }]
      return {
        ...toOutput({ text: UNKNOWN_CONTAINER, segments: [] }, file, () => undefined),
        diagnostics,
        supplemental: [],
      }
    }
  }

  /** Offsets must be those of the text that TypeScript holds, which in an editor may not be saved. */
  #accept(file: string, content: string): void {
    const { host } = this.#project
    const onDisk = host.version(file) === undefined ? undefined : host.read(file)
    if (content === (typeof onDisk === 'object' ? Buffer.from(onDisk).toString() : onDisk)) {
      const isStale = ({ dependencies }: Compilation): boolean =>
        dependencies.files.has(file) &&
        !host.overlay.has(file) &&
        !host.isCurrent(file, dependencies.files.get(file)!)
      if (![...this.#results.values()].some(isStale)) return
    }
    host.overlay.set(file, content)
    this.#results.clear()
    this.#project.reset()
  }

  #compile(entry: string): Checked {
    if (!this.#results.has(entry)) {
      const variants = this.#project.variants(entry)
      const results = variants.map(({ result }) => result)
      const builds = results.flatMap(({ plan }) => plan ?? [])
      const first = results[0]!
      for (const { dependencies } of results.slice(1))
        for (const [file, version] of dependencies.files) first.dependencies.files.set(file, version)
      this.#results.set(entry, {
        ...first,
        builds,
        plan: builds.length === results.length ? first.plan : undefined,
        diagnostics: diagnosticsOf(variants),
        containers: new Map(results.flatMap(({ containers }) => [...containers])),
      })
    }
    return this.#results.get(entry)!
  }

  #transform(file: string): TransformResult {
    const own = this.#compile(file)
    const holders = (): Checked[] =>
      this.#entries
        .map((entry) => this.#compile(entry))
        .filter((result) => result !== own && result.containers.has(file))
    // A broken file that we know no use for may have been imported since we looked.
    if (!own.plan && !holders().length && !this.#entries.includes(file) && this.#root)
      this.#entries = findEntries(this.#project, this.#root)
    const others = holders()
    const standsAlone =
      this.#entries.includes(file) || (!others.length && (own.plan !== undefined || !this.#entries.length))

    const anchorIn =
      ({ containers }: Compilation) =>
      (start: Span): Span | undefined => {
        let span: Span | undefined = start
        while (span && span.source.file !== file)
          span = isMapped(span.source.file) ? undefined : containers.get(span.source.file)
        return span
      }
    const placeOf = ({ source }: Span): string | undefined =>
      source.file !== file && isMapped(source.file)
        ? relativeSpecifier(path.dirname(file), source.file)
        : undefined

    if (own.plan) this.#lastGood.set(file, own.builds)
    const lastGood = this.#lastGood.get(file)
    const main = own.plan
      ? emitView(own.plan, { wiring: standsAlone, builds: own.builds, placeOf })
      : {
          text: lastGood ? emitView(lastGood[0]!, { builds: lastGood }).text : UNKNOWN_CONTAINER,
          segments: [],
        }
    // Importing the other files puts them in the program, so that each reports its own errors.
    const imports = [...own.containers.keys()].filter((other) => other !== file && isMapped(other))
    const links = imports
      .map((other) => `import ${quote(relativeSpecifier(path.dirname(file), other))}\n`)
      .join('')
    const places = emitPlaces(
      [own, ...others].flatMap(({ plan, builds }) => (plan ? builds : [])),
      file,
      placeOf,
    )
    const view = joinViews(joinViews(main, { text: links, segments: [] }), places)

    const diagnostics = new Map<string, MapperDiagnostic>()
    for (const result of [own, ...others]) {
      for (const diagnostic of result.diagnostics) {
        const code = CATALOGUE[diagnostic.code].number
        const span = anchorIn(result)(diagnostic.span)
        if (
          !span ||
          diagnostic.severity !== 'error' ||
          (result === own && !standsAlone && code >= FIRST_LINK_ERROR)
        )
          continue
        const root = this.#root ?? path.dirname(file)
        const where = span === diagnostic.span ? '' : `${formatLocation(diagnostic.span, root)}: `
        const messageText = [where + diagnostic.message, ...formatNotes(diagnostic, root)].join('\n')
        diagnostics.set(`${span.start} ${messageText}`, {
          messageText,
          start: span.start,
          length: span.end - span.start,
          code,
        })
      }
    }
    return {
      ...toOutput(view, file, anchorIn(own)),
      diagnostics: [...diagnostics.values()],
      supplemental: [own, ...others].flatMap((result) => {
        const { plan, builds } = result
        const unchecked = !plan ? [] : result !== own ? builds : standsAlone ? builds.slice(1) : []
        return unchecked.map((build) =>
          toOutput(emitView(build, { file, builds, wiring: true, isPrivate: true }), file, anchorIn(result)),
        )
      }),
    }
  }
}
