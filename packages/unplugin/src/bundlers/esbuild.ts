import fs from 'node:fs'
import path from 'node:path'
import { type Compilation, type Diagnostic, type Part, Reporter, Source } from '@ctn/core'
import type { BuildOptions, OnLoadArgs, OnLoadResult, Plugin, PluginBuild } from 'esbuild'
import {
  classFilesBehind,
  CONTAINER,
  type Facts,
  MAY_IMPORT,
  type Options,
  OWN_QUERY,
  parseId,
  Project,
  RUNTIME_FILE,
  SCRIPT,
  shown,
  sideOf,
  slash,
  splitId,
  watchListOf,
} from '@ctn/project'
import { composeMaps, withMap } from '../rewrite/maps.ts'
import { Rewriter } from '../rewrite/rewriter.ts'
import { isDefined } from './defines.ts'
import { toEsbuild } from './errors.ts'
import { compiled } from './esbuild-compile.ts'
import { whenIdle } from './esbuild-idle.ts'
import { filtersOf } from './esbuild-plugins.ts'
import { OUR_OWN_RESOLVE, resolutionIn } from './esbuild-resolve.ts'
import { isServerPlatform, loadModule, plainTarget } from './modules.ts'

const SCRIPT_LOADER = /^[jt]sx?$/
const MAP_COMMENT = /\n?\/\/# sourceMappingURL=(\S+)\s*$/

/** `compilers` are plugins that load scripts. They run within this one, which so sees what they make. */
export function esbuildPlugin(options: Options | undefined, compilers: Plugin[] = []): Plugin {
  const shared = new Project(options)
  return {
    name: 'ctn',
    setup: (build) => setUp(shared, build, compilers),
  }
}

const modeOf = ({ define }: BuildOptions): string | undefined =>
  /^["'](\w+)["']$/.exec(define?.['process.env.NODE_ENV'] ?? '')?.[1]

function factsOf(options: BuildOptions): Facts {
  const { platform, conditions } = options
  const mode = modeOf(options)
  const { server, isDoubtful } = sideOf(conditions, isServerPlatform(platform))
  return {
    isSideDoubtful: isDoubtful,
    conditions: {
      server,
      development: mode === 'development' || mode === 'test',
      test: mode === 'test',
    },
  }
}

/** Each callback is a round trip to esbuild's process, so parts find each other by esbuild's own resolution. */
async function setUp(shared: Project, build: PluginBuild, compilers: Plugin[]): Promise<void> {
  const idle = whenIdle(build)
  const project = shared.forBuild({ ...factsOf(build.initialOptions), schedule: idle.schedule })
  const { sourcemap, bundle, loader: loaders, plugins = [], absWorkingDir = '' } = build.initialOptions
  const others = plugins.filter(({ name }) => name !== 'ctn')
  const resolving = [...others, ...compilers].flatMap((plugin) => filtersOf(plugin, 'onResolve'))
  const loading = others.flatMap((plugin) => filtersOf(plugin, 'onLoad'))
  const later = plugins
    .slice(plugins.findLastIndex(({ name }) => name === 'ctn') + 1)
    .map((plugin) => ({ plugin, filters: filtersOf(plugin, 'onLoad') }))
  const isLast = !later.length && others.length === plugins.length - 1
  const entryPoints = Object.values<string | { in: string }>(build.initialOptions.entryPoints ?? [])
  const entries = new Set(
    entryPoints.map((entry) =>
      project.host.realpath(path.resolve(absWorkingDir, typeof entry === 'string' ? entry : entry.in)),
    ),
  )

  const { ask, keeps } = resolutionIn(build, project, resolving)
  project.host.keeps = keeps

  // Only by giving esbuild the path of a barrel's own code can we keep that code in a package that disowns its side
  // effects. But esbuild applies no tsconfig to such a path, so `compiled` does.
  const mayBeDropped = (file: string): boolean => project.configs.ofPackage(file)?.limitsSideEffects === true
  // An entry keeps its exports as they are, and another plugin would load a barrel's two halves alike.
  const canSplit = (file: string): boolean =>
    !entries.has(file) && !loading.some((filter) => filter.test(file))
  let rewriter: Rewriter
  let unseen: Map<string, Diagnostic[]>
  const seen = new Set<string>()
  const target = {
    ...plainTarget(project, modeOf(build.initialOptions) === 'development'),
    refusals: () => rewriter.refusals,
    isUnset: (name: string) => !isDefined(build.initialOptions.define, name),
  }
  build.onStart(() => {
    project.reset()
    rewriter = new Rewriter(project, { canSplit })
    unseen = new Map()
    seen.clear()
  })
  build.onEnd(() => ({ warnings: [...unseen.values()].flat().map(toEsbuild) }))

  function noteUnseen(file: string): void {
    if (seen.has(file) || unseen.has(file) || !path.isAbsolute(file) || project.configs.isExcluded(file))
      return
    const names = others
      .filter((plugin) => filtersOf(plugin, 'onLoad').some((filter) => filter.test(file)))
      .map(({ name }) => name)
    if (!names.length) return
    const reporter = new Reporter()
    const message = `${shown(file)} keeps the whole container: it is not rewritten, as the plugin ${names.join(' or ')} may load it`
    reporter.report('not-rewritten', new Source(file, '').span(0, 0), message, {
      hint: 'hand that plugin to this one: plugins: [ctn(options, [thatPlugin()])]',
    })
    unseen.set(file, reporter.diagnostics)
  }

  // What the application imports is free of side effects, so that an unused import takes its services with it.
  build.onResolve({ filter: /\.ctn(?:\.json)?$|\?ctn=(?:get|read|api|refuse)|\?ctn-own$/ }, async (args) => {
    if (args.pluginData === OUR_OWN_RESOLVE) return undefined
    const [specifier, suffix] = splitId(args.path)
    const isPart = suffix !== '' && suffix !== OWN_QUERY
    const importer = path.isAbsolute(args.importer) ? args.importer : path.join(args.resolveDir, '_')
    const file = isPart ? path.resolve(args.resolveDir, specifier) : (await ask(specifier, importer))?.file
    if (file && suffix === OWN_QUERY)
      return mayBeDropped(file) ? { path: file, suffix, sideEffects: true } : undefined
    if (!file || !project.configs.isIncluded(file)) return undefined
    if (!suffix && bundle) noteUnseen(args.importer)
    return { path: file, suffix, sideEffects: false }
  })

  // A container that has `ambient` imports this, which an edge runtime has although its platform is not Node.
  if (build.initialOptions.platform !== 'node')
    build.onResolve({ filter: /^node:async_hooks$/ }, ({ path: id, importer }) =>
      CONTAINER.test(splitId(importer)[0]) ? { path: id, suffix: '', external: true } : undefined,
    )

  build.onLoad({ filter: /\.ctn(?:\.[^/\\]+)?$|\.json$/, namespace: 'file' }, (args) => load(args))
  async function load(args: OnLoadArgs): Promise<OnLoadResult | undefined> {
    idle.postpone()
    const id = parseId(args.path + args.suffix)
    if (!id || (!id.part && !project.configs.isIncluded(id.file))) return undefined
    const { code, map, errors, warnings, compilation, isFirst } = await loadModule(project, id, ask, target)
    // Every field that is sent costs time, an empty one too.
    const result: OnLoadResult = isFirst ? watching(compilation!, id.part) : {}
    if (code !== undefined)
      result.contents = withMap(code, sourcemap ? relativeTo(args.path, map()) : undefined)
    if (errors.length) result.errors = errors.map(toEsbuild)
    if (warnings.length) result.warnings = warnings.map(toEsbuild)
    return result
  }

  /** esbuild reads each of these files before it goes on, in watch mode or not. So those that it will load are left out. */
  function watching(compilation: Compilation, part: Part | undefined): OnLoadResult {
    const { plan, dependencies } = compilation
    const { files, missing } = watchListOf(compilation)
    const reached = plan && bundle ? classFilesBehind(plan, part) : undefined
    const isLoaded = (file: string): boolean => reached?.has(file) === true && keeps(file, plan!.model.entry)
    return {
      watchFiles: [...files.filter((file) => !isLoaded(file)), ...missing],
      watchDirs: [...dependencies.folders.keys()],
    }
  }

  async function rewrite(
    args: OnLoadArgs,
    code: string,
    loaded: OnLoadResult,
  ): Promise<OnLoadResult | undefined> {
    const comment = MAP_COMMENT.exec(code.slice(Math.max(0, code.lastIndexOf('\n//# sourceMappingURL='))))
    const inputMap = (): string | undefined => (comment ? readMap(comment[1]!, args.path) : undefined)
    const body = comment ? code.slice(0, -comment[0].length) : code
    seen.add(args.path)
    const result = await rewriter.rewrite({
      code: body,
      id: args.path + args.suffix,
      ask,
      inputMap,
      lang: loaded.loader,
    })
    if (result === 'unparsable' || !result) return undefined
    const warnings = [...(loaded.warnings ?? []), ...result.warnings.map(toEsbuild)]
    if (result.code === undefined) return { ...loaded, warnings, contents: code }
    const map = sourcemap && result.map()
    return {
      ...loaded,
      warnings,
      contents: withMap(result.code, map ? relativeTo(args.path, composeMaps(map, inputMap())) : undefined),
    }
  }

  for (const compiler of compilers) {
    const onLoad: PluginBuild['onLoad'] = (options, callback) =>
      build.onLoad(options, async (args) => {
        const loaded = await callback(args)
        const { contents, loader = 'js' } = loaded ?? {}
        if (!bundle || contents === undefined || !SCRIPT_LOADER.test(loader) || CONTAINER.test(args.path))
          return loaded
        return (
          (await rewrite(
            args,
            typeof contents === 'string' ? contents : new TextDecoder().decode(contents),
            loaded!,
          )) ?? loaded
        )
      })
    await compiler.setup({ ...build, onLoad })
  }
  if (!bundle) return

  build.onLoad({ filter: SCRIPT, namespace: 'file' }, (args) => {
    idle.postpone()
    const loader = loaders?.[path.extname(args.path)] ?? 'default'
    // A script may also be imported as text or as a file, which must stay as it is.
    const isCode =
      (loader === 'default' || SCRIPT_LOADER.test(loader)) && !Object.keys(args.with ?? {}).length
    if (!isCode || args.path === RUNTIME_FILE) return undefined
    const code = project.host.script(args.path)
    if (later.some(({ filters }) => filters.some((filter) => filter.test(args.path))))
      return inspect(args, code)
    // Handing over a text that is here already is quicker than letting esbuild read it.
    const isAtHand = isLast && project.host.holds(args.path) && !code.includes('\ufffd')
    const unchanged = isAtHand ? ({ contents: code, loader: 'default' } as const) : undefined
    if (args.suffix === OWN_QUERY && mayBeDropped(args.path))
      return rewrite(args, code, { loader }).then((result) =>
        compiled(build, args.path, { loader, contents: code, ...result }),
      )
    return MAY_IMPORT.test(code)
      ? rewrite(args, code, { loader }).then((result) => result ?? unchanged)
      : unchanged
  })

  async function inspect({ path: id }: OnLoadArgs, code: string): Promise<undefined> {
    const modules = await rewriter.modulesOf({ code, id, ask })
    if (modules !== 'unparsable' && modules.size) noteUnseen(id)
  }
}

/** esbuild takes a map's sources as they are, so absolute ones would tell where the build ran. */
function relativeTo(file: string, map: object | undefined): object | undefined {
  const { sources } = (map ?? {}) as { sources?: string[] }
  return (
    map && {
      ...map,
      sources: sources?.map((source) =>
        path.isAbsolute(source) ? slash(path.relative(path.dirname(file), source)) : source,
      ),
    }
  )
}

function readMap(url: string, file: string): string | undefined {
  const inline = /^data:[^,]*base64,(.*)/.exec(url)
  try {
    return inline
      ? Buffer.from(inline[1]!, 'base64').toString()
      : fs.readFileSync(path.resolve(file, '..', decodeURI(url)), 'utf8')
  } catch {
    return undefined
  }
}
