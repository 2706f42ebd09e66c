import path from 'node:path'
import type { LoaderContext } from 'webpack'
import { type AskBundler, resolutionOf } from '../project/host.ts'
import { parseId } from '../project/ids.ts'
import { composeMaps } from '../rewrite/maps.ts'
import { toWebpack } from './errors.ts'
import { loadModule, plainTarget } from './modules.ts'
import { watchListOf } from './watch.ts'
import type { Shared } from './webpack.ts'

type Context = LoaderContext<{ role: 'load' | 'rewrite'; shared: () => Shared }>
type InputMap = Parameters<Context['callback']>[2]
type Result = [code: string, map?: object | string | null | undefined]

/** The loader behind the webpack and Rspack plugin. */
export default function loader(this: Context, source: string, map: InputMap): void {
  const done = this.async()
  const { role, shared } = this.getOptions()
  const work = role === 'load' ? load(this, shared()) : rewrite(this, shared(), source, map)
  work.then(([code, output]) => done(null, code, output as InputMap), done)
}

function askOf(context: Context): AskBundler {
  return async (specifier, from) => {
    const resolve = context.getResolve({ dependencyType: 'esm', fullySpecified: false })
    try {
      return resolutionOf((await resolve(path.dirname(from), specifier)) || '', false)
    } catch {
      // Externals are decided after resolution, so with any configured the bundler has the last word.
      return context._compiler?.options.externals && !specifier.startsWith('.') ? {} : undefined
    }
  }
}

async function load(context: Context, { project, isDevelopment }: Shared): Promise<Result> {
  // Each part depends on every file of its container. Listing those once per build keeps this linear.
  context.cacheable(false)
  const id = parseId(context.resourcePath + context.resourceQuery)!
  const target = plainTarget(isDevelopment)
  const { code, map, errors, warnings, compilation } = await loadModule(project, id, askOf(context), target)
  if (compilation) {
    const { files, missing, folders } = watchListOf(compilation)
    for (const file of files) context.addDependency(file)
    for (const file of missing) context.addMissingDependency(file)
    for (const folder of folders) {
      if (compilation.dependencies.folders.get(folder)) context.addContextDependency(folder)
      else context.addMissingDependency(folder)
    }
  }
  for (const warning of warnings) context.emitWarning(toWebpack(warning, context.rootContext))
  for (const error of errors.slice(1)) context.emitError(toWebpack(error, context.rootContext))
  if (code === undefined) throw toWebpack(errors[0]!, context.rootContext)
  return [code, context.sourceMap ? map() : undefined]
}

async function rewrite(
  context: Context,
  { rewriter }: Shared,
  code: string,
  input: InputMap,
): Promise<Result> {
  // A script may also be imported as an asset, which must stay as it is.
  if (context._module?.type.startsWith('asset')) return [code, input]
  const earlier = input ? (typeof input === 'string' ? input : JSON.stringify(input)) : undefined
  const result = await rewriter.rewrite({
    code,
    id: context.resourcePath,
    ask: askOf(context),
    inputMap: () => earlier,
  })
  if (!result || result === 'unparsable') return [code, input]
  context.cacheable(false)
  if (result.code === undefined) return [code, input]
  if (!context.sourceMap) return [result.code]
  return [result.code, composeMaps(result.map(), earlier)]
}
