import { randomUUID } from 'node:crypto'
import path from 'node:path'
import { setTimeout as delay } from 'node:timers/promises'
import { type Compilation, type Diagnostic, isInstalled, partQuery } from '@ctn/core'
import type { ModuleNode, Plugin, ResolvedConfig, ViteDevServer } from 'vite'
import { toRollup } from '../bundlers/errors.ts'
import { type Build, startBuild } from '../bundlers/rollup.ts'
import {
  type Facts,
  isDeclarationFile,
  parseId,
  type Project,
  slash,
  splitId,
  statOf,
  undisguise,
  watchListOf,
} from '@ctn/project'
import { Rewriter } from '../rewrite/rewriter.ts'
import { Boundary } from './boundary.ts'
import { type Environment, type Framework, isServer, type Module, servedBy } from './environments.ts'
import { isServable, refusalOf, staticGuard } from './guard.ts'
import { HotUpdates } from './hot.ts'

/** Vite's watcher drops a change that follows another within 50 ms, so we look again after that. */
const RECHECK_MS = 80
/** An editor may empty a file before it writes it, and an empty container would dispose everything. */
const EMPTY_WAIT_MS = 100

/** What the plugin keeps for one dev server. */
export class DevServer {
  #base: Project
  #config: ResolvedConfig
  #framework: Framework
  #server!: ViteDevServer
  #boundary: Boundary
  #isTest: boolean
  #token = randomUUID().slice(0, 8)
  #keys = new Set<string>()
  #environments = new Map<string, { build: Build; hot: HotUpdates; environment: Environment }>()
  #queue: Promise<unknown> = Promise.resolve()
  /** Whether an edit is being compiled, and has yet to be announced. */
  #isUpdating = false

  constructor(base: Project, config: ResolvedConfig, framework: Framework, browser: Facts) {
    this.#base = base
    this.#config = config
    this.#framework = framework
    this.#isTest = isVitest(config)
    this.#boundary = new Boundary(base.forBuild(browser), config.root, () =>
      [...this.#environments.values()].flatMap(({ hot }) => hot.entries()),
    )
  }

  buildOf(environment: Environment, facts: () => Facts, target: () => Partial<Build['target']>): Build {
    const known = this.#environments.get(environment.name)
    if (known?.environment === environment) return known.build
    const config = this.#config
    const isClient = environment.config.consumer === 'client'
    // Under Vitest nothing is sent to a page of the app's, and a test that resets its modules expects a new container.
    const isGuarded = isClient && !this.#isTest
    const schedule: Facts['schedule'] = (work) =>
      this.#isUpdating ? void setTimeout(() => work().catch(console.error), 20) : work()
    const project = this.#base.forBuild({ ...facts(), schedule })
    const keyOf = (entry: string): string => {
      const key = `${this.#token} ${environment.name} ${slash(path.relative(config.root, entry))}`
      this.#keys.add(key)
      return key
    }
    const shared = isServer(environment) ? this.#framework.serverDevelopment : undefined
    const build = startBuild(project, {
      ...target(),
      development: (entry) =>
        this.#isTest
          ? {}
          : { key: keyOf(entry), isAnnounced: true, versionOf: hot.versionOf, ...shared?.(project, entry) },
    })
    const served = servedBy(() => this.#server, environment)
    const hot: HotUpdates = new HotUpdates(build, served, {
      isClient,
      logger: config.logger,
      watch: (compilation) => this.#watch(compilation),
      report: (errors) => this.#report(errors, true),
    })
    // `vi.mock` and `vi.spyOn` need importers that import the container itself.
    build.rewriter = this.#isTest
      ? undefined
      : new Rewriter(project, { canSplit: () => true, isAnnounced: true, isSelective: isClient })
    build.resolve = served.resolve
    build.onRewrite = (id) => hot.trackImporter(id)
    build.onLoad = (context, id, loaded) => {
      const { compilation } = loaded
      const refusal =
        isGuarded &&
        (compilation
          ? this.#boundary.whyHidden(id.file, compilation)
          : !hot.hasAskedFor(partQuery(id.part!)) && 'no container asks for this part')
      if (refusal) throw new Error(refusal)
      if (isGuarded) hot.keepGood(id, loaded)
      hot.track(id, loaded)
      if (loaded.errors.length && !this.#isTest) loaded.errors = this.#report(loaded.errors, false)
      // These become edges of the module graph, which is how Vitest finds the tests to run again.
      if (id.part?.kind === 'state' || !compilation?.plan)
        for (const file of compilation?.containers.keys() ?? [])
          if (file !== id.file && !isInstalled(file)) context.addWatchFile(file)
    }
    this.#environments.set(environment.name, { build, hot, environment })
    return build
  }

  /** Frameworks show a server's errors in the browser too, so all are redacted, and the terminal gets the rest. */
  #report(errors: Diagnostic[], isUnlogged: boolean): Diagnostic[] {
    const redacted = errors.map((error) => this.#boundary.redact(error))
    if (isUnlogged || redacted.some(({ message }, index) => message !== errors[index]!.message)) {
      const { message, frame } = toRollup(errors)
      this.#config.logger.error(`${message}\n${frame}`, { timestamp: true })
    }
    return redacted
  }

  #watch(compilation: Compilation): void {
    const { files, missing, folders } = watchListOf(compilation)
    const root = `${path.resolve(this.#config.root)}${path.sep}`
    const outside = [...files, ...missing, ...folders].filter(
      (file) => !(file + path.sep).startsWith(root) && !isInstalled(file),
    )
    if (outside.length) this.#server?.watcher.add(outside)
  }

  attach(server: ViteDevServer): void {
    this.#server = server
    if (this.#isTest) return
    server.middlewares.use(staticGuard(server, this.#boundary))
    server.ws.on('connection', () => this.#environments.get('client')?.hot.greet())
  }

  /** Throws for a module that a browser asks for and may not have. */
  checkLoad(source: string): void {
    const file = undisguise(splitId(source)[0])
    if (this.#isTest || !path.isAbsolute(file) || source.startsWith('\0')) return
    const id = parseId(source)
    if (id && id.part?.kind !== 'from' && !isServable(this.#server, id.file))
      throw new Error(`${path.basename(file)} is outside of server.fs`)
    if (!id && !/\.[cm]?[jt]sx?$/.test(file.replace(/\.d\.\w+\.ts$/, '')) && this.#boundary.secretIn(file))
      throw new Error(refusalOf(file))
  }

  onChange(file: string, cameOrWent: boolean): Promise<void> {
    const done = this.#queue.then(() => this.#recompile(file, cameOrWent))
    this.#queue = done.catch(() => {}).then(() => (this.#isUpdating = false))
    return done
  }

  async #recompile(file: string, cameOrWent: boolean): Promise<void> {
    if (isDeclarationFile(file)) return
    this.#boundary.forget(file, cameOrWent)
    const affected = [...this.#environments.values()].map(({ hot }) => ({
      hot,
      entries: hot.affectedBy(file, cameOrWent),
    }))
    const isNews = affected.some(({ entries }) => entries.length)
    for (let waited = 0; isNews && waited < EMPTY_WAIT_MS && statOf(file)?.size === 0; waited += 10)
      await delay(10)
    this.#isUpdating = true
    for (const { hot, entries } of affected) await hot.recompile(file, cameOrWent, entries)
    if (isNews) setTimeout(() => this.#recheck(file), RECHECK_MS).unref()
  }

  #recheck(file: string): void {
    const versions = [...this.#environments.values()].flatMap(({ hot }) =>
      hot.compilations().flatMap(({ dependencies }) => dependencies.files.get(file) ?? []),
    )
    if (statOf(file) && versions.some((seen) => !this.#base.host.isCurrent(file, seen)))
      this.#server.watcher.emit('change', file)
  }

  announce<M extends Module>(name: string, file: string, modules: M[]): M[] | undefined {
    return isDeclarationFile(file) ? [] : this.#environments.get(name)?.hot.announce(file, modules)
  }

  /** Vite 5 has one graph for both sides. */
  announceAll<M extends Module>(file: string, modules: M[]): M[] | undefined {
    this.announce('ssr', file, modules)
    return this.announce('client', file, modules)
  }

  /** Vite 5 tells no plugin's update hook of a file that came or went. */
  async reloadLegacy(file: string): Promise<void> {
    for (const module of this.announceAll<ModuleNode>(file, []) ?? []) await this.#server.reloadModule(module)
  }

  /** Containers that ran in this process, under SSR, are disposed with the server. */
  async close(): Promise<void> {
    const sessions = (globalThis as Record<symbol, Map<string, { close(): Promise<void> }> | undefined>)[
      Symbol.for('ctn.sessions')
    ]
    for (const key of this.#keys) {
      const session = sessions?.get(key)
      sessions?.delete(key)
      await session?.close().catch((error: unknown) => console.error('[ctn]', error))
    }
  }
}

export const isVitest = ({ plugins }: { plugins: readonly Pick<Plugin, 'name'>[] }): boolean =>
  plugins.some(({ name }) => name.startsWith('vitest'))
