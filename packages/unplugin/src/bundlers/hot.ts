import { randomUUID } from 'node:crypto'
import path from 'node:path'
import { setTimeout as delay } from 'node:timers/promises'
import { type Compilation, isInstalled, moduleOfBody, type SingleOptions } from '@ctn/core'
import type { DevEnvironment, EnvironmentModuleNode, Plugin, ViteDevServer } from 'vite'
import { slash } from '../project/config.ts'
import { isDeclarationFile } from '../project/declarations.ts'
import { type AskBundler, statOf } from '../project/host.ts'
import { disguise } from '../project/ids.ts'
import type { Project } from '../project/project.ts'
import { toRollup } from './errors.ts'
import { type Loaded, loadModule } from './modules.ts'
import { askThrough, runtimePart } from './rollup.ts'
import { watchListOf } from './watch.ts'

/** A container that one environment has loaded. */
interface Tracked {
  environment: DevEnvironment
  entry: string
  /** The last that compiled, and the last of all: a broken one may have stopped before reading every file. */
  good: Compilation | undefined
  latest: Compilation
  /** What the environment was last told of; absent while it shows an error. */
  announced: string | undefined
  /** What it is yet to be told of. */
  next?: Loaded | undefined
}

/** Vite's watcher drops a change that follows another within 50 ms, so we look again after that. */
const RECHECK_MS = 80
/** An editor may empty a file before it writes it, and an empty container would dispose everything. */
const EMPTY_WAIT_MS = 100

/** Decides what an edit means for each loaded container. The runtime works out which services to rebuild. */
export class HotUpdates {
  /** Whether an edit is being compiled, and has yet to be announced. */
  isUpdating = false
  #project: Project
  #server: ViteDevServer | undefined
  #keepsState = true
  #token = randomUUID().slice(0, 8)
  #tracked = new Map<string, Tracked>()
  #versions = new Map<string, number>()
  #queue: Promise<unknown> = Promise.resolve()

  constructor(project: Project) {
    this.#project = project
  }

  optionsFor(environment: DevEnvironment, entry: string): Partial<SingleOptions> {
    const key = this.#keepsState ? this.#key(environment, entry) : undefined
    return { development: { key, versionOf: (file) => this.#versions.get(slash(file)) ?? 0 } }
  }

  #key(environment: DevEnvironment, entry: string): string {
    return `${this.#token} ${environment.name} ${slash(path.relative(environment.config.root, entry))}`
  }

  track(
    environment: DevEnvironment,
    entry: string,
    { compilation, code }: Loaded,
    addWatchFile: (file: string) => void,
  ): void {
    const key = this.#key(environment, entry)
    const tracked = this.#tracked.get(key) ?? {
      environment,
      entry,
      good: undefined,
      latest: compilation!,
      announced: code,
    }
    this.#tracked.set(key, Object.assign(tracked, { environment }))
    if (code === undefined) tracked.announced = undefined
    this.#follow(tracked, compilation!)
    // These become edges of the module graph, which is how Vitest finds the tests to run again.
    for (const file of compilation!.containers.keys())
      if (file !== entry && !isInstalled(file)) addWatchFile(file)
  }

  #follow(tracked: Tracked, compilation: Compilation): void {
    tracked.latest = compilation
    if (compilation.plan) tracked.good = compilation
    const { files, missing, folders } = watchListOf(compilation)
    const root = `${path.resolve(tracked.environment.config.root)}${path.sep}`
    const isOutside = (file: string): boolean => !(file + path.sep).startsWith(root) && !isInstalled(file)
    const outside = [...files, ...missing, ...folders].filter(isOutside)
    if (outside.length) this.#server?.watcher.add(outside)
  }

  plugin(): Plugin {
    const announce = this.#announce.bind(this)
    return {
      name: 'ctn:hot',
      apply: 'serve',
      configureServer: (server) => {
        this.#server = server
        // A test that resets its modules expects a new container.
        this.#keepsState = !server.config.plugins.some(({ name }) => name.startsWith('vitest'))
      },
      watchChange: (file, { event }) => {
        const done = this.#queue.then(() => this.#recompile(path.resolve(file), event !== 'update'))
        this.#queue = done.catch(() => {}).then(() => (this.isUpdating = false))
        return done
      },
      hotUpdate({ file, modules }) {
        return announce(this.environment, path.resolve(file), modules)
      },
      buildEnd: () => this.#close(),
    }
  }

  async #recompile(file: string, cameOrWent: boolean): Promise<void> {
    if (isDeclarationFile(file)) return
    const lazy = this.#countEdit(file)
    const affected = [...this.#tracked.values()].filter(
      (tracked) =>
        lazy.has(tracked) ||
        [tracked.good, tracked.latest].some((result) => result && dependsOn(result, file, cameOrWent)),
    )
    if (!affected.length) return
    for (let waited = 0; waited < EMPTY_WAIT_MS && statOf(file)?.size === 0; waited += 10) await delay(10)

    this.isUpdating = true
    this.#project.reset(affected.map(({ entry }) => entry))
    for (const tracked of affected) {
      const { environment, entry } = tracked
      const single = (): Partial<SingleOptions> => this.optionsFor(environment, entry)
      const next = await loadModule(this.#project, { file: entry, part: undefined }, askOf(environment), {
        runtime: runtimePart,
        single,
      })
      this.#follow(tracked, next.compilation!)
      for (const warning of next.warnings) environment.logger.warn(toRollup([warning]).message)
      const isNews = next.code === undefined || next.code !== tracked.announced
      tracked.next = isNews ? next : undefined
      // Even an edit that changes no code moves lines, and so the source map.
      const module = moduleOf(tracked)
      if (module && (isNews || next.compilation!.containers.has(file)))
        environment.moduleGraph.invalidateModule(module)
    }
    this.#recheck(file, affected[0]!.latest)
  }

  #recheck(file: string, { dependencies }: Compilation): void {
    const version = dependencies.files.get(file)
    if (version === undefined) return
    const check = (): void => {
      const latest = [...this.#tracked.values()].flatMap(
        (tracked) => tracked.latest.dependencies.files.get(file) ?? [],
      )
      const isBehind = statOf(file) && latest.some((seen) => !this.#project.host.isCurrent(file, seen))
      if (isBehind) this.#server?.watcher.emit('change', file)
    }
    setTimeout(check, RECHECK_MS).unref()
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
      const stale = new Set(lazy.size ? tracked.environment.moduleGraph.getModulesByFile(slash(file)) : [])
      for (const module of stale) {
        if (module === moduleOf(tracked)) continue
        for (const importer of module.importers) stale.add(importer)
        if (!module.file || !lazy.has(module.file)) continue
        this.#versions.set(module.file, (this.#versions.get(module.file) ?? 0) + 1)
        touched.add(tracked)
      }
    }
    return touched
  }

  /** Returns the modules that Vite is to update, by its usual rule, for this edit. */
  #announce(
    environment: DevEnvironment,
    file: string,
    modules: EnvironmentModuleNode[],
  ): EnvironmentModuleNode[] | undefined {
    if (isDeclarationFile(file)) return []
    const mine = [...this.#tracked.values()].filter((tracked) => tracked.environment === environment)
    const isContainer = mine.some(
      ({ good, latest }) => latest.containers.has(file) || good?.containers.has(file),
    )
    if (!isContainer && !mine.some(({ next }) => next)) return undefined

    // A container file matters through the containers that read it, unless code imports it as well.
    const entries = new Set(mine.map(moduleOf))
    const isImported = (module: EnvironmentModuleNode): boolean =>
      [...module.importers].some((importer) => !entries.has(importer))
    const updates = new Set(
      isContainer ? modules.filter((module) => !entries.has(module) && isImported(module)) : modules,
    )
    for (const tracked of mine) {
      const { next } = tracked
      const module = moduleOf(tracked)
      if (!next || !module) continue
      tracked.next = undefined
      tracked.announced = next.code
      if (next.code === undefined) showError(environment, next)
      // A page that never got the container has nothing to update.
      else if (module.isSelfAccepting === undefined) environment.hot.send({ type: 'full-reload', path: '*' })
      else updates.add(module)
    }
    return [...updates]
  }

  /** Containers that ran in this process, under SSR, are disposed with the server. */
  async #close(): Promise<void> {
    const sessions = (globalThis as Record<symbol, Map<string, { close(): Promise<void> }> | undefined>)[
      Symbol.for('ctn.sessions')
    ]
    for (const key of this.#tracked.keys()) {
      const session = sessions?.get(key)
      sessions?.delete(key)
      await session?.close().catch((error: unknown) => console.error('[ctn]', error))
    }
  }
}

const moduleOf = ({ environment, entry }: Tracked): EnvironmentModuleNode | undefined =>
  environment.moduleGraph.getModuleById(disguise(slash(entry)))

const askOf = ({ pluginContainer }: DevEnvironment): AskBundler =>
  askThrough((specifier, from) => pluginContainer.resolveId(specifier, from))

function dependsOn(
  { plan, dependencies: { files, missing, folders } }: Compilation,
  file: string,
  cameOrWent: boolean,
): boolean {
  if (files.has(file) || missing.has(file)) return true
  if (!cameOrWent) return false
  // Any new file may be the one that a broken container waits for.
  if (!plan) return true
  for (let folder = path.dirname(file); folder !== path.dirname(folder); folder = path.dirname(folder)) {
    if (folders.has(folder)) return true
  }
  return false
}

function showError(environment: DevEnvironment, { errors }: Loaded): void {
  const error = toRollup(errors)
  environment.logger.error(`${error.message}\n${error.frame}`, { timestamp: true })
  if (environment.config.consumer !== 'client') return
  // Vite's client reloads the page if its very first update finds an overlay. An empty one spends that.
  environment.hot.send({ type: 'update', updates: [] })
  environment.hot.send({ type: 'error', err: { ...error, stack: '', plugin: 'ctn' } })
}
