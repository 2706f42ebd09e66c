import path from 'node:path'
import { fileURLToPath } from 'node:url'
import type { Compilation, Compiler, NormalModule, WebpackPluginInstance } from 'webpack'
import { ASSET_QUERY, CONTAINER, type Facts, type Options, Project, resolutionOf, sideOf } from '@ctn/project'
import { Rewriter } from '../rewrite/rewriter.ts'
import { Defines } from './defines.ts'
import { toWebpack } from './errors.ts'
import type { Shared } from './loading.ts'
import { type Framework, plainTarget } from './modules.ts'

const LOADER = fileURLToPath(new URL('./loader.cjs', import.meta.url))

/** For webpack and Rspack. Parts are real files with a query, so there are no virtual modules to go wrong. */
export function webpackPlugin(options: Options | undefined, framework?: Framework): WebpackPluginInstance {
  const base = new Project(options)
  return { apply: (compiler) => apply(base, compiler, framework) }
}

function apply(base: Project, compiler: Compiler, framework: Framework | undefined): void {
  if (!compiler.webpack) throw new Error('unplugin-ctn needs webpack 5 or later, or Rspack')
  const isDevelopment = compiler.options.mode === 'development'
  // Read now, as the defaults give a browser's web worker the condition `worker` too.
  const exportConditions = [...(compiler.options.resolve.conditionNames ?? [])]
  let shared: Shared
  compiler.hooks.thisCompilation.tap('ctn', (compilation, params) => {
    const project = shared?.project ?? base.forBuild(framework?.facts ?? factsOf(compiler, exportConditions))
    const defines = new Defines()
    const stage = compiler.webpack.Compilation.PROCESS_ASSETS_STAGE_ADDITIONAL
    compilation.hooks.processAssets.tap({ name: 'ctn', stage }, (assets) => {
      for (const name of defines.isWaiting ? Object.keys(assets) : [])
        for (const warning of /\.[cm]?js(?:$|\?)/.test(name)
          ? defines.unsetIn(String(assets[name]!.source()))
          : [])
          compilation.warnings.push(toWebpack(warning, compiler.context))
    })
    project.reset()
    const rewriter = new Rewriter(project, { canSplit: () => true })
    const target = {
      ...plainTarget(project, isDevelopment),
      isUnset: defines.expect,
      ...framework?.target(project),
      refusals: () => rewriter.refusals,
    }
    shared = {
      project,
      rewriter,
      target,
      ask:
        'rspack' in compiler
          ? doubting(compiler)
          : throughFactory(compiler, params.normalModuleFactory, compilation),
    }
  })

  // A function, so that a bundler which copies loader options keeps the one object.
  const use = (role: string): object[] => [
    { loader: LOADER, ident: `ctn-${role}`, options: { role, shared: () => shared } },
  ]
  const asModule = {
    type: 'javascript/auto',
    sideEffects: false,
    resolve: { fullySpecified: false },
    use: use('load'),
  }
  // The list is replaced, as several compilers may have been given the same one.
  compiler.options.module.rules = [
    ...compiler.options.module.rules,
    {
      ...asModule,
      test: CONTAINER,
      include: (file: string) => base.configs.isIncluded(file),
      resourceQuery: { not: [ASSET_QUERY, /ctn=/] },
    },
    { ...asModule, resourceQuery: /[?&]ctn=/ },
    { resourceQuery: /^\?ctn-own/, sideEffects: true },
    { test: /\.(?:[cm]?[jt]sx?|vue|svelte)$/, enforce: 'post', use: use('rewrite') },
  ]
}

function factsOf({ platform, options }: Compiler, exportConditions: string[]): Facts {
  const { web, node } = platform ?? options.externalsPresets
  // Electron's renderer is both, and a universal target neither.
  const isServer = Boolean(web) === Boolean(node) ? undefined : Boolean(node)
  const browser = [options.target].flat().includes('webworker') ? 'worker' : 'page'
  const { server, isDoubtful } = sideOf(exportConditions, isServer, isServer === false ? browser : undefined)
  return { conditions: { server, development: options.mode === 'development' }, isSideDoubtful: isDoubtful }
}

/** The module factory also runs the plugins that replace or externalise a request, which the resolver does not. */
function throughFactory(
  { webpack, name }: Compiler,
  factory: Compilation['params']['normalModuleFactory'],
  compilation: Compilation,
): NonNullable<Shared['ask']> {
  class Question extends webpack.dependencies.ModuleDependency {
    override get category(): string {
      return 'esm'
    }
  }
  return (_, layer) => (specifier, from) =>
    new Promise((resolve) => {
      const contextInfo = {
        issuer: from,
        issuerLayer: layer ?? null,
        compiler: compilation.compiler.name ?? name,
      }
      const data = {
        context: path.dirname(from),
        contextInfo,
        resolveOptions: { fullySpecified: false },
        dependencies: [new Question(specifier)],
      }
      factory.create(data, (error, result) =>
        resolve(
          error
            ? undefined
            : resolutionOf((result?.module as NormalModule | undefined)?.resource ?? '', false),
        ),
      )
    })
}

/** Rspack's replacements happen where a loader cannot ask, so there is no answer for a request that one may take. */
function doubting({ options }: Compiler): NonNullable<Shared['ask']> {
  const patterns = options.plugins.flatMap((plugin) => {
    const { name, _args: [pattern] = [] } = (plugin ?? {}) as { name?: string; _args?: unknown[] }
    return name === 'NormalModuleReplacementPlugin' ? [pattern instanceof RegExp ? pattern : /(?:)/] : []
  })
  return (resolve) => async (specifier, from) => {
    const found = await resolve(specifier, from)
    return patterns.some((pattern) =>
      [specifier, found?.file ?? ''].some((text) => text.search(pattern) >= 0),
    )
      ? {}
      : found
  }
}
