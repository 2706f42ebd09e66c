import fs from 'node:fs'
import path from 'node:path'
import type { BuildOptions, OnLoadArgs, OnLoadResult, Plugin, PluginBuild } from 'esbuild'
import type { Options } from '../options.ts'
import { type AskBundler, resolutionOf } from '../project/host.ts'
import { CONTAINER, parseId, SCRIPT, splitId } from '../project/ids.ts'
import { Project } from '../project/project.ts'
import { RUNTIME_FILE } from '../project/runtime.ts'
import { composeMaps } from '../rewrite/maps.ts'
import { Rewriter } from '../rewrite/rewriter.ts'
import { toEsbuild } from './errors.ts'
import { Grouping } from './grouping.ts'
import { loadModule, plainTarget } from './modules.ts'
import { watchListOf } from './watch.ts'

const SCRIPT_LOADER = /^[jt]sx?$/
/** With any of these, esbuild may reach a script by a way that a survey does not know. */
const HIDING_OPTIONS = [
  'alias',
  'inject',
  'nodePaths',
  'preserveSymlinks',
  'resolveExtensions',
  'stdin',
  'tsconfig',
  'tsconfigRaw',
] as const
const OUR_OWN_RESOLVE = Symbol('ctn')
// Not spelt out where it is written, or tools would take that text for this file's own map.
const MAP_URL = 'sourceMappingURL'
const MAP_COMMENT = /\n?\/\/# sourceMappingURL=(\S+)\s*$/

const withMap = (code: string, map: object | undefined): string =>
  map
    ? `${code}\n//# ${MAP_URL}=data:application/json;base64,${Buffer.from(JSON.stringify(map)).toString('base64')}`
    : code

export function esbuildPlugin(options: Options | undefined): Plugin {
  const project = new Project(options)
  return { name: 'ctn', setup: (build) => setUp(project, build) }
}

function groupingFor(project: Project, options: BuildOptions): Grouping | undefined {
  const { entryPoints = [], plugins = [], loader = {}, absWorkingDir = '', bundle } = options
  const hasOtherScripts = Object.entries(loader).some(
    ([extension, kind]) => SCRIPT_LOADER.test(kind) && !SCRIPT.test(extension),
  )
  if (!bundle || plugins.length > 1 || hasOtherScripts || HIDING_OPTIONS.some((name) => options[name]))
    return undefined
  const entries: (string | { in: string })[] = Object.values(entryPoints)
  return new Grouping(
    project,
    absWorkingDir,
    entries.map((entry) => (typeof entry === 'string' ? entry : entry.in)),
  )
}

/** Each callback is a round trip to esbuild's process, so parts find each other by esbuild's own resolution. */
function setUp(project: Project, build: PluginBuild): void {
  const { define, sourcemap, bundle, loader: loaders } = build.initialOptions
  const isDevelopment = /^["']development["']$/.test(define?.['process.env.NODE_ENV'] ?? '')
  const target = plainTarget(isDevelopment)
  const ask: AskBundler = async (specifier, from) => {
    const options = {
      importer: from,
      resolveDir: path.dirname(from),
      kind: 'import-statement',
      pluginData: OUR_OWN_RESOLVE,
    } as const
    const resolved = await build.resolve(specifier, options)
    return resolved.errors.length
      ? undefined
      : resolutionOf(resolved.path, resolved.external || resolved.namespace !== 'file')
  }
  let rewriter: Rewriter
  build.onStart(() => {
    project.reset()
    rewriter = new Rewriter(project)
    target.grouping = groupingFor(project, build.initialOptions)
  })

  // What the application imports is free of side effects, so that an unused import takes its services with it.
  build.onResolve({ filter: /\.ctn(?:\.json)?$|\?ctn=(?:get|read|api)/ }, async (args) => {
    if (args.pluginData === OUR_OWN_RESOLVE) return undefined
    const [specifier, suffix] = splitId(args.path)
    const file = suffix
      ? path.resolve(args.resolveDir, specifier)
      : (await ask(specifier, path.join(args.resolveDir, '_')))?.file
    if (!file || !project.configs.isIncluded(file)) return undefined
    if (!suffix && !isDevelopment && args.kind !== 'entry-point') rewriter.noteImport(args.importer, file)
    return { path: file, suffix, sideEffects: false }
  })

  build.onLoad({ filter: /\.ctn(?:\.[^/\\]+)?$|\.json$/, namespace: 'file' }, async (args) => {
    const id = parseId(args.path + args.suffix)
    if (!id || (!id.part && !project.configs.isIncluded(id.file))) return undefined
    const { code, map, errors, warnings, compilation } = await loadModule(project, id, ask, target)
    const watch = compilation && watchListOf(compilation)
    return {
      contents: code === undefined ? undefined : withMap(code, sourcemap ? map() : undefined),
      loader: 'js',
      errors: errors.map(toEsbuild),
      warnings: warnings.map(toEsbuild),
      watchFiles: watch && [...watch.files, ...watch.missing],
      watchDirs: compilation && [...compilation.dependencies.folders.keys()],
    }
  })
  if (isDevelopment || !bundle) return

  async function rewrite(
    args: OnLoadArgs,
    code: string,
    loaded: OnLoadResult,
  ): Promise<OnLoadResult | undefined> {
    const comment = MAP_COMMENT.exec(code.slice(Math.max(0, code.lastIndexOf('\n//# sourceMappingURL='))))
    const inputMap = (): string | undefined => (comment ? readMap(comment[1]!, args.path) : undefined)
    const body = comment ? code.slice(0, -comment[0].length) : code
    const result = await rewriter.rewrite({ code: body, id: args.path, ask, inputMap, lang: loaded.loader })
    if (result === 'unparsable' || result?.code === undefined) return undefined
    return {
      ...loaded,
      contents: withMap(result.code, sourcemap ? composeMaps(result.map(), inputMap()) : undefined),
    }
  }

  afterLaterPlugins(build, {
    onLoaded: async (args, loaded) => {
      const isScript = typeof loaded.contents === 'string' && SCRIPT_LOADER.test(loaded.loader ?? 'js')
      return (
        (isScript &&
          !CONTAINER.test(args.path) &&
          (await rewrite(args, loaded.contents as string, loaded))) ||
        loaded
      )
    },
    onDone: (last) =>
      last.onLoad({ filter: /\.[cm]?[jt]sx?$/, namespace: 'file' }, (args) => {
        if (target.grouping?.clears(args.path)) return undefined
        const loader = loaders?.[path.extname(args.path)] ?? 'default'
        // A script may also be imported as text or as a file, which must stay as it is.
        const isCode = (loader === 'default' || SCRIPT_LOADER.test(loader)) && !Object.keys(args.with).length
        return isCode && args.path !== RUNTIME_FILE
          ? rewrite(args, project.host.script(args.path), { loader })
          : undefined
      }),
  })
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

interface Chain {
  onLoaded(args: OnLoadArgs, loaded: OnLoadResult): Promise<OnLoadResult>
  onDone(build: PluginBuild): void
}

/**
 * esbuild has no transform chain: the first plugin to load a file has it. So that we neither take a file
 * from a later plugin nor miss what it compiles, we see its results, and load from disk only after it.
 */
function afterLaterPlugins(build: PluginBuild, { onLoaded, onDone }: Chain): void {
  const plugins: Plugin[] = build.initialOptions.plugins ?? []
  const later = plugins.slice(plugins.findLastIndex(({ name }) => name === 'ctn') + 1 || plugins.length)
  if (!later.length) return onDone(build)
  for (const plugin of later) {
    const { setup } = plugin
    plugin.setup = async (theirs) => {
      plugin.setup = setup
      const onLoad: PluginBuild['onLoad'] = (options, callback) =>
        theirs.onLoad(options, async (args) => {
          const loaded = await callback(args)
          return loaded && onLoaded(args, loaded)
        })
      await setup({ ...theirs, onLoad })
      if (plugin === later.at(-1)) onDone(theirs)
    }
  }
}
