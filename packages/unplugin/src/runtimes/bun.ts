import path from 'node:path'
import type { OnLoadArgs, OnLoadResult, OnResolveArgs, PartialMessage, Plugin, PluginBuild } from 'esbuild'
import { esbuildPlugin } from '../bundlers/esbuild.ts'
import { CONTAINER, type Options, Project, splitId } from '@ctn/project'
import { inlined, runtimeFacts, standalone } from './standalone.ts'

type Hook = (
  options: { filter: RegExp },
  callback: (args: { path: string; importer?: string }) => unknown,
) => unknown

/** The part of Bun's plugin API that is used here. Only a bundler has a `config`. */
export interface Builder {
  config?: {
    target?: string
    conditions?: string | string[]
    define?: Record<string, string>
    entrypoints?: string[]
    /** Which variables it fills in: 'inline' for all, or a prefix and a star. */
    env?: string
    plugins?: Plugin[]
  }
  onStart?(callback: () => unknown): unknown
  onEnd?(callback: () => unknown): unknown
  onResolve: Hook
  onLoad: Hook
}

export const bun = (
  globalThis as {
    Bun?: { plugin(plugin: object): unknown; resolveSync(specifier: string, folder: string): string }
  }
).Bun

export function setUpBun(options: Options | undefined, builder: Builder): void | Promise<void> {
  // The server of HTML pages bundles for a browser, and names no entry points.
  const isPage = !builder.config?.entrypoints && builder.config?.target === 'browser'
  // It does not tell a plugin its mode. A page in production must not get the whole container, so that is assumed.
  const mode = process.env.NODE_ENV ?? (process.execArgv.includes('--hot') ? 'development' : 'production')
  if (builder.config?.entrypoints || (isPage && mode !== 'development'))
    return esbuildPlugin(options).setup(asEsbuild(builder, new Project(options)))
  // In development it watches only modules that are files, so there too a container is one module.
  const project = new Project(
    options,
    isPage ? { conditions: { browser: true, development: true } } : runtimeFacts(),
  )
  builder.onLoad({ filter: CONTAINER }, ({ path: file }) => {
    project.reset()
    return { contents: inlined(standalone(project, file, 'esm')), loader: 'js' }
  })
}

const textOf = ({ text, location, notes = [] }: PartialMessage): string =>
  [
    `${location ? `${location.file}:${location.line}: ` : ''}${text}`,
    location?.lineText,
    ...notes.map((note) => note.text),
  ]
    .filter(Boolean)
    .join('\n')

/** Bun's plugins are modelled on esbuild's. This fills in what differs, so that one adapter serves both. */
function asEsbuild(builder: Builder, { configs }: Project): PluginBuild {
  const { target = 'browser', conditions = [], define, entrypoints, env, plugins } = builder.config!
  const mode = define?.['process.env.NODE_ENV'] ?? JSON.stringify(process.env.NODE_ENV ?? 'production')
  const platform = target === 'browser' ? 'browser' : 'node'
  // The page server does not say which variables it fills in.
  const prefix = env === 'inline' || !entrypoints ? '' : /^(.*)\*$/.exec(env ?? '')?.[1]
  const filledIn = Object.entries(process.env)
    .filter(([name]) => prefix !== undefined && name.startsWith(prefix))
    .map(([name, value]) => [`process.env.${name}`, JSON.stringify(value)])
  const loaders: [RegExp, (args: OnLoadArgs) => Promise<OnLoadResult | undefined>][] = []

  // A part's query stays in its path, so the filters are applied here.
  builder.onLoad({ filter: /\.ctn\b|\?ctn[=-]|\.[cm]?[jt]sx?$/ }, async (args) => {
    const [file, suffix] = splitId(args.path)
    for (const [filter, callback] of loaders) {
      const result = filter.test(file)
        ? await callback({ path: file, suffix, with: {} } as OnLoadArgs)
        : undefined
      if (!result) continue
      for (const warning of result.warnings ?? []) console.warn(textOf(warning))
      if (result.errors?.length) throw new Error(result.errors.map(textOf).join('\n\n'))
      return {
        contents: result.contents,
        loader: result.loader === 'default' ? (/tsx?$/.exec(file)?.[0] ?? 'jsx') : result.loader,
      }
    }
    return undefined
  })
  builder.onResolve({ filter: /^\..*\?ctn[=-]/ }, ({ path: part, importer }) => ({
    path: path.resolve(path.dirname(splitId(importer!)[0]), part),
  }))

  const build = {
    initialOptions: {
      bundle: true,
      platform,
      conditions: [conditions].flat(),
      define: { ...Object.fromEntries(filledIn), ...define, 'process.env.NODE_ENV': mode },
      entryPoints: entrypoints,
      plugins,
    },
    onStart: (callback: () => void) => (builder.onStart ? builder.onStart(callback) : callback()),
    onEnd: (callback: () => Promise<void> | { warnings: PartialMessage[] }) =>
      builder.onEnd?.(async () =>
        (await callback())?.warnings.forEach((warning) => console.warn(textOf(warning))),
      ),
    onLoad: ({ filter }: { filter: RegExp }, callback: (typeof loaders)[number][1]) =>
      loaders.push([filter, callback]),
    onResolve: (
      options: { filter: RegExp },
      callback: (args: OnResolveArgs) => Promise<{ path: string; suffix: string } | undefined>,
    ) =>
      builder.onResolve(options, async (args) => {
        const [importer] = splitId(args.importer ?? '')
        const result = await callback({
          path: args.path,
          importer,
          resolveDir: path.dirname(importer),
        } as OnResolveArgs)
        return result && { path: result.path + result.suffix }
      }),
    // Bun can be asked only how it would resolve an import to run it, which knows no browser field.
    async resolve(specifier: string, { importer }: { importer: string }) {
      try {
        const isUnsure =
          platform === 'browser' && configs.ofPackage(importer)?.hasBrowserField && !CONTAINER.test(specifier)
        return {
          errors: [],
          namespace: 'file',
          external: isUnsure,
          path: bun!.resolveSync(specifier, path.dirname(importer)),
        }
      } catch (error) {
        return { errors: [error] }
      }
    },
  }
  return build as unknown as PluginBuild
}
