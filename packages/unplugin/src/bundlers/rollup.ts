import path from 'node:path'
import { CONTAINER, emitView, partQuery, quote } from '@ctn/core'
import type { Plugin, PluginContext, TransformPluginContext, TransformResult } from 'rollup'
import {
  type AskBundler,
  disguise,
  type Facts,
  MAY_IMPORT,
  type ModuleId,
  type Options,
  OUR_ID,
  parseId,
  Project,
  resolutionOf,
  runtimeCode,
  SCRIPT,
  sideOf,
  slash,
  splitId,
  undisguise,
} from '@ctn/project'
import { Rewriter } from '../rewrite/rewriter.ts'
import { Arrivals } from './arrivals.ts'
import { Defines } from './defines.ts'
import { toRollup } from './errors.ts'
import {
  type Framework,
  isServerPlatform,
  type Loaded,
  loadModule,
  readDefined,
  type Target,
} from './modules.ts'

const RUNTIME_QUERY = partQuery({ kind: 'runtime' })
const RUNTIME_ID = '\0ctn-runtime'
const RUNTIME = /ctn-runtime$/
/** A part that needs no disguise. */
const PLAIN_PART = /^\..*\.ctn\?ctn=/
const RELATIVE_PART = /^\.\.?\/.*\?ctn=/

export const runtimePart = (entry: string): string => `./${path.basename(entry)}${RUNTIME_QUERY}`

// Told that it is a require, the CommonJS plugin does not load what it resolves, which could wait on us.
const WITHOUT_LOADING = { skipSelf: true, custom: { 'node-resolve': { isRequire: true } } }

export type Resolve = (
  specifier: string,
  from: string | undefined,
) => Promise<{ id: string; external?: unknown } | null | undefined>

export const askThrough =
  (resolve: Resolve): AskBundler =>
  async (specifier, from) => {
    const resolved = await resolve(specifier, from)
    return resolved ? resolutionOf(resolved.id, Boolean(resolved.external)) : undefined
  }

const resolveIn =
  (context: PluginContext): Resolve =>
  (specifier, from) =>
    context.resolve(specifier, from, 'rolldownVersion' in context.meta ? { skipSelf: true } : WITHOUT_LOADING)

/** One build, or one environment of a dev server. */
export interface Build {
  project: Project
  target: Target
  /** Absent where importers are left as written. */
  rewriter: Rewriter | undefined
  /** The scripts that the early pass has dealt with. */
  settled: Set<string>
  wantsMaps: boolean
  /** Takes the place of the bundler's own resolution. */
  resolve?: Resolve
  arrivals?: Arrivals
  /** Takes the place of the usual watching, and may change what is served. */
  onLoad?(context: PluginContext, id: ModuleId, loaded: Loaded): void
  onRewrite?(id: string): void
}

/** Vite 5 says in a hook's options which side it is called for. */
export type BuildOf = (context: PluginContext, options?: object) => Build

export function startBuild(project: Project, target: Partial<Target> = {}, wantsMaps = true): Build {
  const build: Build = {
    project,
    rewriter: new Rewriter(project),
    settled: new Set(),
    wantsMaps,
    arrivals: new Arrivals(project.host),
    target: { runtime: runtimePart, refusals: () => build.rewriter!.refusals, ...target },
  }
  return build
}

/** For each build of a watcher after the first. */
export function restartBuild(build: Build): void {
  build.project.reset()
  build.arrivals?.reset()
  build.rewriter = new Rewriter(build.project)
  build.settled.clear()
}

/** Resolves and loads containers and their parts, for Rollup, Rolldown and Vite. */
export function loadingPlugin(
  buildOf: BuildOf,
  resolvesQueries: boolean,
  resolveContainer?: Resolve,
): Plugin {
  return {
    name: 'ctn',
    // Providers and @container make parts import each other, and only ever call each other later.
    onLog: (_level, { code, ids }) =>
      !(code === 'CIRCULAR_DEPENDENCY' && ids?.every((id) => OUR_ID.test(id))),
    resolveId: {
      order: 'pre',
      // A bundler that finds a file with a query by itself saves a call into JavaScript for each import.
      filter: { id: { include: [OUR_ID, RUNTIME], exclude: resolvesQueries ? [PLAIN_PART] : [] } },
      async handler(source, importer, options) {
        if (source === RUNTIME_ID) return { id: source, moduleSideEffects: false }
        if (!OUR_ID.test(source)) return null
        const [specifier, query] = splitId(source)
        if (query === RUNTIME_QUERY) return { id: RUNTIME_ID, moduleSideEffects: false }
        let file: string
        if (importer && RELATIVE_PART.test(source))
          file = slash(path.resolve(path.dirname(splitId(importer)[0]), specifier))
        else {
          if (query && !parseId(path.resolve(source))) return null
          const resolved = await (resolveContainer ?? resolveIn(this))(undisguise(specifier), importer)
          if (!resolved || resolved.external) return null
          file = splitId(resolved.id)[0]
        }
        const id = parseId(file + query)
        if (!id || (!id.part && !buildOf(this, options).project.configs.isIncluded(id.file))) return null
        return { id: disguise(file) + (id.part ? partQuery(id.part) : ''), moduleSideEffects: false }
      },
    },
    load: {
      filter: { id: [OUR_ID, RUNTIME] },
      async handler(source, options?: object) {
        if (source === RUNTIME_ID) return { code: runtimeCode(), moduleSideEffects: false }
        const id = parseId(source)
        if (!id) return null
        if (id.part?.kind === 'runtime')
          return { code: `export * from ${quote(RUNTIME_ID)}`, moduleSideEffects: false }
        const build = buildOf(this, options)
        const { project, target, arrivals } = build
        if (!id.part && !project.configs.isIncluded(id.file)) return null
        const loaded = await loadModule(project, id, askThrough(build.resolve ?? resolveIn(this)), target)
        if (build.onLoad) build.onLoad(this, id, loaded)
        else if (loaded.isFirst) {
          for (const file of loaded.compilation!.dependencies.files.keys()) this.addWatchFile(file)
          if (this.meta.watchMode && arrivals) this.addWatchFile(arrivals.follow(loaded.compilation!))
        }
        for (const warning of loaded.warnings) this.warn(toRollup([warning]))
        if (loaded.code === undefined) return this.error(toRollup(loaded.errors))
        return {
          code: loaded.code,
          map: build.wantsMaps ? loaded.map() : undefined,
          moduleSideEffects: false,
          moduleType: 'js',
        }
      },
    },
  }
}

/**
 * Rewrites importers. Scripts are taken before other plugins, while `await using` is still itself;
 * components, and scripts in a syntax that we cannot parse, are taken after their compilers.
 */
export function rewritingPlugins(buildOf: BuildOf): [early: Plugin, late: Plugin] {
  async function rewrite(
    context: TransformPluginContext,
    code: string,
    id: string,
    options: object | undefined,
    isLate: boolean,
  ): Promise<TransformResult> {
    const { rewriter, settled, resolve, onRewrite } = buildOf(context, options)
    if (
      !rewriter ||
      id.startsWith('\0') ||
      OUR_ID.test(id) ||
      !MAY_IMPORT.test(code) ||
      (isLate && settled.has(id))
    )
      return null
    const ask = askThrough(resolve ?? resolveIn(context))
    const result = await rewriter.rewrite({
      code,
      id,
      ask,
      inputMap: isLate ? () => context.getCombinedSourcemap() : undefined,
    })
    if (!isLate) settled[result === 'unparsable' ? 'delete' : 'add'](id)
    if (!result || result === 'unparsable') return null
    onRewrite?.(id)
    for (const warning of result.warnings) context.warn(toRollup([warning]))
    const marks = { meta: { ctn: true }, ...(result.hasEffects && { moduleSideEffects: true }) }
    return {
      code: result.code ?? code,
      map: result.code === undefined ? null : (result.map() ?? { mappings: '' }),
      ...marks,
    }
  }

  const early: Plugin = {
    name: 'ctn:rewrite',
    // What an importer becomes depends on other files, and any that it imports may have become a barrel.
    async shouldTransformCachedModule({ id, code, meta }) {
      if (meta.ctn) return true
      const modules = OUR_ID.test(id)
        ? undefined
        : await buildOf(this).rewriter?.modulesOf({ code, id, ask: askThrough(resolveIn(this)) })
      return (typeof modules === 'object' && modules.size > 0) || null
    },
    transform: {
      order: 'pre',
      filter: { id: SCRIPT, code: MAY_IMPORT },
      handler(code, id, options?: object) {
        return SCRIPT.test(id) ? rewrite(this, code, id, options, false) : null
      },
    },
  }
  const late: Plugin = {
    name: 'ctn:rewrite-compiled',
    transform: {
      filter: { id: { exclude: [OUR_ID] }, code: MAY_IMPORT },
      handler(code, id, options?: object) {
        return rewrite(this, code, id, options, true)
      },
    },
  }
  return [early, late]
}

/** Starts and ends the builds that `buildOf` gives. */
export const lifeCycle = (buildOf: BuildOf): Pick<Plugin, 'buildStart' | 'buildEnd' | 'closeWatcher'> => {
  const started = new Set<Build>()
  return {
    buildStart() {
      const build = buildOf(this)
      if (this.meta.watchMode) started.add(build)
      restartBuild(build)
    },
    buildEnd() {
      buildOf(this).arrivals?.resume()
    },
    closeWatcher: () => started.forEach(({ arrivals }) => arrivals?.close()),
  }
}

/** For bundlers of declarations, such as tsdown's: what a .d.ts file imports of a container is its types. */
function typesPlugin(buildOf: BuildOf): Plugin {
  const texts = new Map<string, string>()
  return {
    name: 'ctn:types',
    resolveId: {
      order: 'pre',
      filter: { id: CONTAINER },
      async handler(source, importer) {
        if (!importer || !/\.d\.[cm]?ts$/.test(importer) || !CONTAINER.test(source)) return null
        const { project } = buildOf(this)
        const entry = project.host.resolveAlone(source, importer, 'code')?.file
        const result = entry && (await project.compile(entry, askThrough(resolveIn(this))))
        if (!result || !result.plan) return null
        const file = `${entry}.d.ts`
        texts.set(file, emitView(result.plan, { file, builds: project.buildsOf(entry, result) }).text)
        return file
      },
    },
    load: { order: 'pre', filter: { id: /\.d\.ts$/ }, handler: (id) => texts.get(id) },
  }
}

/** What Rolldown's options say of the side. Rollup's say nothing. */
interface SideOptions {
  platform?: string
  resolve?: { conditionNames?: string[] }
}

export function rollupPlugins(
  options: Options | undefined,
  isRolldown: boolean,
  framework?: Framework,
): Plugin[] {
  const base = new Project(options)
  let latest: Build
  let facts: Facts = { conditions: {} }
  // Every hook of one Rollup build gets the same `getModuleInfo`, which tells two builds at once apart.
  const builds = new WeakMap<object, Build>()
  const buildOf: BuildOf = (context) => builds.get(context.getModuleInfo) ?? latest
  const cycle = lifeCycle(buildOf)
  const defines = new Defines()
  const [early, late] = rewritingPlugins(buildOf)
  const loading: Plugin = {
    ...loadingPlugin(buildOf, isRolldown),
    ...cycle,
    options(given) {
      const { platform, resolve } = given as SideOptions
      const { server, isDoubtful } = sideOf(resolve?.conditionNames, isServerPlatform(platform))
      facts = framework?.facts ?? { conditions: { server }, isSideDoubtful: isDoubtful }
    },
    renderChunk: {
      order: 'pre',
      handler(code) {
        for (const warning of defines.unsetIn(code)) this.warn(toRollup([warning]))
        return null
      },
    },
    buildStart(given) {
      const isSame =
        this.meta.watchMode && latest?.project.facts.conditions.server === facts.conditions.server
      if (!latest || !isSame) {
        const project = base.forBuild(facts)
        latest = startBuild(project, {
          readVariable: (name, entry) =>
            project.conditionsFor(entry).get('server') ? undefined : readDefined(name),
          isUnset: defines.expect,
          ...framework?.target(project),
        })
      }
      if (!isRolldown) builds.set(this.getModuleInfo, latest)
      return (cycle.buildStart as (this: PluginContext, options: unknown) => void).call(this, given)
    },
  }
  const last = late.transform as { order?: string }
  last.order = 'post'
  return [typesPlugin(buildOf), loading, early, late]
}
