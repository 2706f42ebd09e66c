import path from 'node:path'
import type { Compilation } from '@ctn/core'
import type { LoaderContext } from 'webpack'
import { type AskBundler, parseId, type Project, resolutionOf, watchListOf } from '@ctn/project'
import { composeMaps } from '../rewrite/maps.ts'
import { toWebpack } from './errors.ts'
import type { Rewriter } from '../rewrite/rewriter.ts'
import { loadModule, type Target } from './modules.ts'

// What our loaders do, in webpack, Rspack and Turbopack.

/** What a plugin hands to its loader. */
export interface Shared {
  project: Project
  rewriter: Rewriter
  target: Target
  /** Set where a result is kept until a file that it names changes. Gives those that the container does not list. */
  cachedBy?: () => string[]
  /** Improves on what the loader's own resolver says. */
  ask?(resolve: AskBundler, layer: string | undefined): AskBundler
}

export type Context<Options = unknown> = LoaderContext<Options>
export type InputMap = Parameters<Context['callback']>[2]
type Result = [code: string, map?: object | string | null | undefined]

export function runLoader(
  context: Context,
  role: 'load' | 'rewrite',
  shared: Shared,
  source: string,
  map: InputMap,
): void {
  const done = context.async()
  const work = role === 'load' ? load(context, shared) : rewrite(context, shared, source, map)
  work.then(([code, output]) => done(null, code, output as InputMap), done)
}

function askOf(context: Context, shared: Shared): AskBundler {
  const ask: AskBundler = async (specifier, from) => {
    const resolve = context.getResolve({ dependencyType: 'esm', fullySpecified: false })
    try {
      return resolutionOf((await resolve(path.dirname(from), specifier)) || '', false)
    } catch {
      // Externals are decided after resolution, so with any configured the bundler has the last word.
      return context._compiler?.options?.externals && !specifier.startsWith('.') ? {} : undefined
    }
  }
  return shared.ask?.(ask, context._module?.layer ?? undefined) ?? ask
}

function follow(context: Context, compilation: Compilation): void {
  const { files, missing, folders } = watchListOf(compilation)
  for (const file of files) context.addDependency(file)
  for (const file of missing) context.addMissingDependency(file)
  for (const folder of folders) {
    if (compilation.dependencies.folders.get(folder)) context.addContextDependency(folder)
    else context.addMissingDependency(folder)
  }
}

async function load(context: Context, shared: Shared): Promise<Result> {
  const id = parseId(context.resourcePath + context.resourceQuery)
  if (!id) throw new Error(`${context.resourcePath} is no container`)
  const { code, map, errors, warnings, compilation, isFirst } = await loadModule(
    shared.project,
    id,
    askOf(context, shared),
    shared.target,
  )
  // Each part depends on every file of its container. Listing those once per build keeps this linear.
  if (!shared.cachedBy) context.cacheable(false)
  if (compilation && (isFirst || shared.cachedBy)) follow(context, compilation)
  for (const file of shared.cachedBy?.() ?? []) context.addDependency(file)
  for (const warning of warnings) context.emitWarning(toWebpack(warning, context.rootContext))
  for (const error of errors.slice(1)) context.emitError(toWebpack(error, context.rootContext))
  if (code === undefined) throw toWebpack(errors[0]!, context.rootContext)
  return [code, context.sourceMap ? map() : undefined]
}

async function rewrite(context: Context, shared: Shared, code: string, input: InputMap): Promise<Result> {
  // A script may also be imported as an asset, which must stay as it is.
  if (context._module?.type?.startsWith('asset')) return [code, input]
  const earlier = input ? (typeof input === 'string' ? input : JSON.stringify(input)) : undefined
  const ask = askOf(context, shared)
  const result = await shared.rewriter.rewrite({
    code,
    id: context.resourcePath + context.resourceQuery,
    ask,
    inputMap: () => earlier,
  })
  if (!result || result === 'unparsable') return [code, input]
  if (!shared.cachedBy) context.cacheable(false)
  else {
    for (const file of shared.rewriter.barrels.files()) context.addDependency(file)
    for (const entry of shared.rewriter.barrels.containers())
      follow(context, await shared.project.compile(entry, ask))
  }
  for (const warning of result.warnings) context.emitWarning(toWebpack(warning, context.rootContext))
  if (result.code === undefined) return [code, input]
  const map = context.sourceMap && result.map()
  return [result.code, map ? composeMaps(map, earlier) : undefined]
}
