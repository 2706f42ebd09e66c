import { fileURLToPath } from 'node:url'
import type { Compiler, WebpackPluginInstance } from 'webpack'
import type { Options } from '../options.ts'
import { ASSET_QUERY, CONTAINER } from '../project/ids.ts'
import { Project } from '../project/project.ts'
import { Rewriter } from '../rewrite/rewriter.ts'

/** What the plugin hands to its loader. */
export interface Shared {
  project: Project
  rewriter: Rewriter
  isDevelopment: boolean
}

const LOADER = fileURLToPath(new URL('./loader.js', import.meta.url))

/** For webpack and Rspack. Parts are real files with a query, so there are no virtual modules to go wrong. */
export function webpackPlugin(options: Options | undefined): WebpackPluginInstance {
  const project = new Project(options)
  return { apply: (compiler) => apply(project, compiler) }
}

function apply(project: Project, compiler: Compiler): void {
  const shared: Shared = {
    project,
    rewriter: new Rewriter(project),
    isDevelopment: compiler.options.mode === 'development',
  }
  compiler.hooks.thisCompilation.tap('ctn', () => {
    project.reset()
    shared.rewriter = new Rewriter(project)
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
  const isOurs = (file: string): boolean => project.configs.isIncluded(file)
  const { rules } = compiler.options.module
  rules.push(
    {
      ...asModule,
      test: CONTAINER,
      include: isOurs,
      resourceQuery: { not: [ASSET_QUERY, /ctn=/] },
    },
    { ...asModule, resourceQuery: /[?&]ctn=/ },
  )
  if (!shared.isDevelopment)
    rules.push({ test: /\.(?:[cm]?[jt]sx?|vue|svelte)$/, enforce: 'post', use: use('rewrite') })
}
