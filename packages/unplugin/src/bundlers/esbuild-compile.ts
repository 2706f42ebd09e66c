import path from 'node:path'
import { lazy } from '@ctn/core'
import type { Loader, OnLoadResult, PluginBuild, TransformFailure, TransformOptions } from 'esbuild'
import type * as Reader from 'get-tsconfig'

const reader = lazy<typeof Reader>('get-tsconfig')

const PASSED = [
  'jsx',
  'jsxDev',
  'jsxFactory',
  'jsxFragment',
  'jsxImportSource',
  'jsxSideEffects',
  'keepNames',
] as const

/** Compiles TypeScript and JSX under the tsconfig that esbuild would have applied, had it resolved the file itself. */
export async function compiled(
  { esbuild, initialOptions: options }: PluginBuild,
  file: string,
  loaded: OnLoadResult,
): Promise<OnLoadResult> {
  const loader =
    loaded.loader === 'default' ? (path.extname(file).replace(/^\.[cm]?/, '') as Loader) : loaded.loader!
  if (loader === 'js') return loaded
  const folder = path.dirname(file)
  const tsconfig =
    options.tsconfigRaw ??
    (options.tsconfig
      ? reader().parseTsconfig(path.resolve(options.absWorkingDir ?? '', options.tsconfig))
      : (reader().getTsconfig(folder) ?? reader().getTsconfig(folder, 'jsconfig.json'))?.config)
  try {
    const { code } = await esbuild.transform(loaded.contents!, {
      ...(Object.fromEntries(PASSED.map((name) => [name, options[name]])) as TransformOptions),
      loader,
      tsconfigRaw: typeof tsconfig === 'string' ? tsconfig : JSON.stringify(tsconfig ?? {}),
      sourcefile: path.basename(file),
      sourcemap: options.sourcemap ? 'inline' : false,
      // What is left, the build itself will warn of.
      logLevel: 'silent',
    })
    return { ...loaded, contents: code, loader: options.jsx === 'preserve' ? 'jsx' : 'js' }
  } catch (error) {
    // The build reports a syntax error, with the file's real name.
    if ((error as TransformFailure).errors) return loaded
    throw error
  }
}
