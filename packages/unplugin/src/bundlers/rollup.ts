import path from 'node:path'
import { partQuery, quote } from '@ctn/core'
import type { Plugin, PluginContext, TransformPluginContext, TransformResult } from 'rollup'
import type { Environment } from 'vite'
import { slash } from '../project/config.ts'
import { type AskBundler, resolutionOf } from '../project/host.ts'
import { disguise, OUR_ID, parseId, SCRIPT, splitId, undisguise } from '../project/ids.ts'
import type { Project } from '../project/project.ts'
import { runtimeCode } from '../project/runtime.ts'
import { Rewriter } from '../rewrite/rewriter.ts'
import { MAY_IMPORT } from '../rewrite/scan.ts'
import { Arrivals } from './arrivals.ts'
import { toRollup } from './errors.ts'
import type { Grouping } from './grouping.ts'
import { type Loaded, loadModule, type Target } from './modules.ts'

const RUNTIME_QUERY = partQuery({ kind: 'runtime' })
const RUNTIME_ID = '\0ctn-runtime'
const RUNTIME = /ctn-runtime$/
/** A part that needs no disguise. */
const PLAIN_PART = /^\..*\.ctn\?ctn=/
const RELATIVE_PART = /^\.\.?\/.*\?ctn=/

export const runtimePart = (entry: string): string => `./${path.basename(entry)}${RUNTIME_QUERY}`

// Told that it is a require, the CommonJS plugin does not load what it resolves, which could wait on us.
const WITHOUT_LOADING = { skipSelf: true, custom: { 'node-resolve': { isRequire: true } } }

type Resolve = (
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

/** Only a Vite build says so this early. */
function wantsMaps(context: PluginContext): boolean {
  const { environment } = context as { environment?: Environment }
  return environment?.mode !== 'build' || environment.config.build.sourcemap !== false
}

export interface Loading {
  target(context: PluginContext): Target
  /** The bundler finds a file with a query by itself, which saves a call into JavaScript for each import. */
  resolvesQueries?: boolean
  /** Takes the place of the bundler's own resolution. */
  resolve?: Resolve
  /** Takes the place of the usual watching. */
  onLoad?(context: PluginContext, entry: string, loaded: Loaded): void
}

/** Resolves and loads containers and their parts, for Rollup, Rolldown and Vite. */
export function loadingPlugin(project: Project, loading: Loading): Plugin {
  const arrivals = new Arrivals(project.host)
  return {
    name: 'ctn',
    buildStart() {
      project.reset()
      arrivals.reset()
    },
    buildEnd: () => arrivals.resume(),
    closeWatcher: arrivals.close,
    // Providers and @container make parts import each other, and only ever call each other later.
    onLog: (_level, { code, ids }) =>
      !(code === 'CIRCULAR_DEPENDENCY' && ids?.every((id) => OUR_ID.test(id))),
    resolveId: {
      order: 'pre',
      filter: { id: { include: [OUR_ID, RUNTIME], exclude: loading.resolvesQueries ? [PLAIN_PART] : [] } },
      async handler(source, importer) {
        if (source === RUNTIME_ID) return { id: source, moduleSideEffects: false }
        if (!OUR_ID.test(source)) return null
        const [specifier, query] = splitId(source)
        if (query === RUNTIME_QUERY) return { id: RUNTIME_ID, moduleSideEffects: false }
        let file: string
        if (importer && RELATIVE_PART.test(source))
          file = slash(path.resolve(path.dirname(splitId(importer)[0]), specifier))
        else {
          if (query && !parseId(path.resolve(source))) return null
          const resolved = await (loading.resolve ?? resolveIn(this))(undisguise(specifier), importer)
          if (!resolved || resolved.external) return null
          file = splitId(resolved.id)[0]
        }
        const id = parseId(file + query)
        if (!id || (!id.part && !project.configs.isIncluded(id.file))) return null
        return { id: disguise(file) + (id.part ? partQuery(id.part) : ''), moduleSideEffects: false }
      },
    },
    load: {
      filter: { id: [OUR_ID, RUNTIME] },
      async handler(source) {
        if (source === RUNTIME_ID) return { code: runtimeCode(), moduleSideEffects: false }
        const id = parseId(source)
        if (id?.part?.kind === 'runtime')
          return { code: `export * from ${quote(RUNTIME_ID)}`, moduleSideEffects: false }
        if (!id || (!id.part && !project.configs.isIncluded(id.file))) return null
        const loaded = await loadModule(
          project,
          id,
          askThrough(loading.resolve ?? resolveIn(this)),
          loading.target(this),
        )
        if (loaded.compilation && loading.onLoad) loading.onLoad(this, id.file, loaded)
        else if (loaded.compilation) {
          for (const file of loaded.compilation.dependencies.files.keys()) this.addWatchFile(file)
          if (this.meta.watchMode) this.addWatchFile(arrivals.follow(loaded.compilation))
        }
        for (const warning of loaded.warnings) this.warn(toRollup([warning]))
        if (loaded.code === undefined) return this.error(toRollup(loaded.errors))
        const map = wantsMaps(this) ? loaded.map() : undefined
        return { code: loaded.code, map, moduleSideEffects: false, moduleType: 'js' }
      },
    },
  }
}

/**
 * Rewrites importers. Scripts are taken before other plugins, while `await using` is still itself;
 * components, and scripts in a syntax that we cannot parse, are taken after their compilers.
 */
function rewritingPlugins(project: Project): [early: Plugin, late: Plugin] {
  let rewriter = new Rewriter(project)
  const settled = new Set<string>()
  const concerned = new Set<string>()

  async function rewrite(
    context: TransformPluginContext,
    code: string,
    id: string,
    isLate: boolean,
  ): Promise<TransformResult> {
    if (id.startsWith('\0') || OUR_ID.test(id)) return null
    const result = await rewriter.rewrite({
      code,
      id,
      ask: askThrough(resolveIn(context)),
      inputMap: isLate ? () => context.getCombinedSourcemap() : undefined,
    })
    if (result === 'unparsable') return null
    if (!isLate) settled.add(id)
    if (result) concerned.add(id)
    return result?.code === undefined ? null : { code: result.code, map: result.map() }
  }

  const early: Plugin = {
    name: 'ctn:rewrite',
    buildStart() {
      rewriter = new Rewriter(project)
      settled.clear()
    },
    // What an importer becomes depends on the container, so a cached result will not do.
    shouldTransformCachedModule: ({ id }) => concerned.has(id) || null,
    transform: {
      order: 'pre',
      filter: { id: SCRIPT, code: MAY_IMPORT },
      handler(code, id) {
        return SCRIPT.test(id) ? rewrite(this, code, id, false) : null
      },
    },
  }
  const late: Plugin = {
    name: 'ctn:rewrite-compiled',
    transform: {
      order: 'post',
      filter: { id: { exclude: [OUR_ID] }, code: MAY_IMPORT },
      handler(code, id) {
        return settled.has(id) ? null : rewrite(this, code, id, true)
      },
    },
  }
  return [early, late]
}

export const rollupPlugins = (
  project: Project,
  resolvesQueries: boolean,
  groupingOf?: (context: PluginContext) => Grouping | undefined,
): [loading: Plugin, early: Plugin, late: Plugin] => [
  loadingPlugin(project, {
    target: (context) => ({ runtime: runtimePart, grouping: groupingOf?.(context) }),
    resolvesQueries,
  }),
  ...rewritingPlugins(project),
]
