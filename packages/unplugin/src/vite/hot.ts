import path from 'node:path'
import {
  type Compilation,
  type Diagnostic,
  isError,
  isInstalled,
  listIn,
  moduleOfBody,
  partQuery,
  type Plan,
  startOf,
  takesItsUpdates,
} from '@ctn/core'
import type { Logger } from 'vite'
import { toRollup } from '../bundlers/errors.ts'
import { emitModule, type Loaded, loadModule } from '../bundlers/modules.ts'
import { askThrough, type Build } from '../bundlers/rollup.ts'
import { disguise, isOwnScript, type ModuleId, parseId, slash, statOf } from '@ctn/project'
import type { Module, Served } from './environments.ts'

/** A container that the environment has loaded some of. */
interface Tracked {
  entry: string
  /** The last that compiled, and the last of all: a broken one may have stopped before reading every file. */
  good: Compilation | undefined
  latest: Compilation
  /** The code of each module, as the environment last heard of it. */
  served: Map<string, { id: ModuleId; code: string; lines: string | undefined }>
  /** Whether it shows an error, and whether that is because a module could not be loaded. */
  isBroken: boolean
  isUnloaded: boolean
  /** What it is yet to be told of. */
  news?: { changed: string[]; errors: Diagnostic[] } | undefined
  /** The modules that it had, and that importers may still name. */
  gone: string[]
}

export interface Surroundings {
  isClient: boolean
  logger: Logger
  watch(compilation: Compilation): void
  /** Logs the errors, and returns what a browser may see of them. */
  report(errors: Diagnostic[]): Diagnostic[]
}

const idOf = ({ file, part }: ModuleId): string => disguise(slash(file)) + (part ? partQuery(part) : '')

/** The lines that a service's part is mapped to. */
function linesOf(plan: Plan | undefined, { part }: ModuleId): string | undefined {
  const service = part?.kind === 'service' ? plan?.model.services.get(part.name) : undefined
  return (
    service && [service, ...service.steps, ...service.disposers].map(({ span }) => startOf(span).line).join()
  )
}

/** Decides what an edit means for one environment. The runtime works out which services to rebuild. */
export class HotUpdates {
  #build: Build
  #served: Served
  #around: Surroundings
  #tracked = new Map<string, Tracked>()
  #importers = new Set<string>()
  #versions = new Map<string, number>()

  constructor(build: Build, served: Served, around: Surroundings) {
    this.#build = build
    this.#served = served
    this.#around = around
  }

  versionOf = (file: string): number => this.#versions.get(slash(file)) ?? 0

  entries(): string[] {
    return [...this.#tracked.keys()]
  }

  compilations(): Compilation[] {
    return [...this.#tracked.values()].map(({ latest }) => latest)
  }

  /** Whether a module that has been served imports this one. */
  hasAskedFor(query: string): boolean {
    return [...this.#tracked.values()].some(({ served }) =>
      [...served.values()].some(({ code }) => code.includes(`${query}"`)),
    )
  }

  trackImporter(id: string): void {
    this.#importers.add(id)
  }

  /** A page may still be fetching one update when the next edit breaks the file. It gets the last good code. */
  keepGood(id: ModuleId, loaded: Loaded): void {
    const plan = this.#tracked.get(id.file)?.good?.plan
    const output = plan && !loaded.compilation?.plan && emitModule(plan, id, this.#build.target)
    if (output) Object.assign(loaded, { code: output.code, map: () => output.map('own'), errors: [] })
  }

  /** A page that opens while a container is broken is shown why, and loads again once it is mended. */
  greet(): void {
    for (const tracked of this.#tracked.values()) {
      if (tracked.latest.plan || !tracked.good) continue
      tracked.isBroken = tracked.isUnloaded = true
      this.#showError(tracked.latest.diagnostics.filter(isError), false)
    }
  }

  track(id: ModuleId, { compilation, code, isFirst }: Loaded): void {
    if (!compilation) return
    const { file: entry } = id
    let tracked = this.#tracked.get(entry)
    if (!tracked)
      this.#tracked.set(
        entry,
        (tracked = {
          entry,
          good: undefined,
          latest: compilation,
          served: new Map(),
          isBroken: false,
          isUnloaded: false,
          gone: [],
        }),
      )
    if (isFirst || !tracked.good) this.#follow(tracked, compilation)
    if (code === undefined) tracked.isBroken = tracked.isUnloaded = true
    // Another page may have the earlier code still, until the edit is announced.
    else if (!tracked.served.has(idOf(id)))
      tracked.served.set(idOf(id), { id, code, lines: linesOf(tracked.good?.plan, id) })
  }

  #follow(tracked: Tracked, compilation: Compilation): void {
    tracked.latest = compilation
    if (compilation.plan) tracked.good = compilation
    this.#around.watch(compilation)
  }

  /** The containers that an edit of `file` may change. */
  affectedBy(file: string, cameOrWent: boolean): string[] {
    const lazy = this.#countEdit(file)
    const isAffected = (tracked: Tracked): boolean =>
      lazy.has(tracked) ||
      [tracked.good, tracked.latest].some((result) => result && dependsOn(result, file, cameOrWent))
    return [...this.#tracked.values()].filter(isAffected).map(({ entry }) => entry)
  }

  async recompile(file: string, cameOrWent: boolean, entries: string[]): Promise<void> {
    const { project, target, rewriter, resolve } = this.#build
    const served = this.#served
    const ask = askThrough(resolve!)
    const wasBarrel = rewriter?.barrels.files().includes(file) ?? false
    project.reset(entries, cameOrWent ? undefined : file)
    rewriter?.barrels.forget(file, cameOrWent)
    for (const entry of entries) {
      const tracked = this.#tracked.get(entry)!
      const hot: ModuleId = { file: entry, part: { kind: 'hot' } }
      const { compilation, errors, warnings } = await loadModule(project, hot, ask, target)
      const { plan, containers } = compilation!
      this.#follow(tracked, compilation!)
      for (const warning of warnings) this.#around.logger.warn(toRollup([warning]).message)

      const changed: string[] = []
      this.#invalidate(idOf(hot))
      for (const [key, module] of tracked.served) {
        const code = plan && emitModule(plan, module.id, target)?.code
        const lines = linesOf(plan, module.id)
        // Even an edit that changes no code may move its lines, and so its source map.
        if (code !== module.code || (containers.has(file) && (!lines || lines !== module.lines)))
          this.#invalidate(key)
        module.lines = lines
        if (plan && code === undefined) {
          tracked.served.delete(key)
          tracked.gone.push(key)
        } else if (code !== undefined && code !== module.code) changed.push(((module.code = code), key))
      }
      if (!plan || changed.length || tracked.gone.length || tracked.isBroken)
        tracked.news = { changed: [...(tracked.news?.changed ?? []), ...changed], errors }
    }

    // What an importer becomes depends on the container, and on the barrels between.
    const loaded = [...served.modulesOf(slash(file))]
    const isBarrel =
      loaded.length > 0 && isOwnScript(file) && (await rewriter?.barrels.at(file, ask)) !== undefined
    if (entries.length || wasBarrel || isBarrel) for (const id of this.#importers) this.#invalidate(id)
    if (isBarrel)
      for (const module of loaded) for (const importer of module.importers) served.invalidate(importer)
  }

  #invalidate(id: string): void {
    const module = this.#served.moduleOf(id)
    if (module) this.#served.invalidate(module)
  }

  /** A lazy service's class cannot be compared without loading it, so edits to its module are counted. */
  #countEdit(file: string): Set<Tracked> {
    const touched = new Set<Tracked>()
    for (const tracked of this.#tracked.values()) {
      const lazy = new Set<string>()
      for (const { body } of tracked.good?.plan!.model.services.values() ?? []) {
        const source = body.kind === 'build' && body.lazy && moduleOfBody(body)?.file
        if (source) lazy.add(slash(source))
      }
      const stale = new Set(lazy.size ? this.#served.modulesOf(slash(file)) : [])
      for (const module of stale) {
        if (parseId(module.id ?? '')) continue
        for (const importer of module.importers) stale.add(importer)
        if (!module.file || !lazy.has(module.file)) continue
        this.#versions.set(module.file, this.versionOf(module.file) + 1)
        touched.add(tracked)
      }
    }
    return touched
  }

  /** Returns the modules that Vite is to update, by its usual rule, for this edit. */
  announce<M extends Module>(file: string, modules: M[]): M[] | undefined {
    const all = [...this.#tracked.values()]
    const isContainer = all.some(({ good, latest }) =>
      [good, latest].some((each) => each?.containers.has(file) || each?.skipped.has(file)),
    )
    // A container file matters through the containers that read it, unless code imports it as well.
    const isOurs = ({ id }: Module): boolean => parseId(id ?? '') !== undefined
    const own = isContainer
      ? modules.filter(
          (module) => !isOurs(module) && [...module.importers].some((importer) => !isOurs(importer)),
        )
      : modules
    const reached = partsReached(own)
    // A part that is fetched while its class is gone stops taking its own updates, and the page would reload.
    const waits = all.some(({ entry, latest }) => reached.has(entry) && !latest.plan) && !statOf(file)
    const updates = new Set<Module>(waits ? [] : own)
    for (const tracked of all)
      if (tracked.news || reached.has(tracked.entry))
        this.#tell(tracked, reached.get(tracked.entry) ?? [], updates)
    return isContainer || waits || updates.size > modules.length ? ([...updates] as M[]) : undefined
  }

  #tell(tracked: Tracked, reached: Module[], updates: Set<Module>): void {
    const served = this.#served
    const { changed = [], errors = [] } = tracked.news ?? {}
    tracked.news = undefined
    if (errors.length) {
      tracked.isBroken = true
      return this.#showError(errors)
    }
    const { isBroken, isUnloaded } = tracked
    tracked.isBroken = tracked.isUnloaded = false
    // A page that never got the container has nothing to update.
    if (isUnloaded && this.#around.isClient) return served.send({ type: 'full-reload', path: '*' })

    if (this.#around.isClient)
      for (const module of this.#users(tracked, changed, reached)) updates.add(module)
    const quiet: Module[] = []
    for (const key of [...changed, idOf({ file: tracked.entry, part: { kind: 'hot' } })]) {
      const module = served.moduleOf(key)
      const part = parseId(key)!.part
      // The entry imports the hot part, and so comes along with that.
      if (!module || !part) continue
      if (this.#around.isClient && served.isSerial && takesItsUpdates(part)) quiet.push(module)
      else updates.add(module)
    }
    // Sent ahead and by themselves, these are fetched without the parts that import them.
    const timestamp = Date.now()
    const each = quiet.map(({ url }) => ({
      type: 'js-update' as const,
      path: url,
      acceptedPath: url,
      timestamp,
      explicitImportRequired: true,
    }))
    // Any update takes the overlay away, even an empty one.
    if (each.length || (isBroken && this.#around.isClient)) served.send({ type: 'update', updates: each })
  }

  /** What to update for the sake of the modules that take only services, and so do not import the `hot` part. */
  #users({ entry, served, gone }: Tracked, changed: string[], reached: Module[]): Module[] {
    const modulesOf = (keys: string[]): Module[] => keys.flatMap((key) => this.#served.moduleOf(key) ?? [])
    const told = this.#served.moduleOf(idOf({ file: entry, part: { kind: 'hot' } }))?.importers ?? new Set()
    const importersOf = (parts: Module[]): Module[] =>
      parts.filter(isGetter).flatMap(({ importers }) => [...importers].filter((each) => !told.has(each)))
    const orphans = importersOf(modulesOf(gone.splice(0)))
    // A module that does more with the container may have rewired or disposed it, so then any service may be stale.
    if (told.size) return [...orphans, ...importersOf(modulesOf([...served.keys()]))]
    const stale = new Set([...modulesOf(changed), ...reached].filter(isBuiltWith))
    for (const module of stale) {
      // A class's own module may use a getter, and is then run again as if it had been edited.
      const next = isGetter(module) ? partsReached([...module.importers]).get(entry) : module.importers
      for (const each of next ?? []) if (isBuiltWith(each)) stale.add(each)
    }
    return [...orphans, ...[...stale].filter(isGetter)]
  }

  #showError(errors: Diagnostic[], keepsPage = true): void {
    const error = toRollup(this.#around.report(errors))
    if (!this.#around.isClient) return
    // Vite's client reloads the page if its very first update finds an overlay. An empty one spends that.
    if (keepsPage) this.#served.send({ type: 'update', updates: [] })
    this.#served.send({ type: 'error', err: { ...error, stack: '', plugin: 'ctn' } })
  }
}

const kindOf = ({ id }: Module): string => parseId(id ?? '')?.part?.kind ?? ''
const isGetter = (module: Module): boolean => kindOf(module) === 'get'
/** Whether it lies on the way from a definition to the getters of what that goes into. */
const isBuiltWith = (module: Module): boolean => /^(?:service|parameter|get)$/.test(kindOf(module))

/** The parts that an update of `modules` gets to, by their containers. */
function partsReached(modules: Module[]): Map<string, Module[]> {
  const entries = new Map<string, Module[]>()
  const stale = new Set(modules)
  for (const module of stale) {
    const id = parseId(module.id ?? '')
    if (id && id.part?.kind !== 'from') listIn(entries, id.file).push(module)
    else if (!module.isSelfAccepting)
      for (const importer of module.importers) if (!importer.acceptedHmrDeps.has(module)) stale.add(importer)
  }
  return entries
}

export function dependsOn(
  { plan, dependencies: { files, missing, folders } }: Compilation,
  file: string,
  cameOrWent: boolean,
): boolean {
  if (files.has(file) || missing.has(file)) return true
  if (!cameOrWent || isInstalled(file)) return false
  // Any new file may be the one that a broken container waits for.
  if (!plan) return true
  for (let folder = path.dirname(file); folder !== path.dirname(folder); folder = path.dirname(folder)) {
    if (folders.has(folder)) return true
  }
  return false
}
