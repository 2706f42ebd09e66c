import { createUnplugin, type UnpluginInstance, type UnpluginOptions } from 'unplugin'
import { setUpEsbuild } from './bundlers/esbuild.ts'
import { rollupPlugins } from './bundlers/rollup.ts'
import { vitePlugins } from './bundlers/vite.ts'
import { applyWebpack } from './bundlers/webpack.ts'
import type { Options } from './options.ts'
import { Project } from './project/project.ts'

/**
 * Every adapter uses its bundler's own hooks. The portable ones cannot carry a code frame, a side-effect
 * flag or a watch on a missing file everywhere, and would move our modules into another namespace.
 */
export const unplugin: UnpluginInstance<Options | undefined, boolean> = createUnplugin(
  (options, { framework }) => {
    if (framework === 'vite' || framework === 'rollup' || framework === 'rolldown') {
      const plugins = framework === 'vite' ? vitePlugins(options) : rollupPlugins(new Project(options))
      return plugins.map((plugin) => ({ name: plugin.name, [framework]: plugin }))
    }
    const project = new Project(options)
    const apply = (compiler: unknown): void =>
      applyWebpack(project, compiler as Parameters<typeof applyWebpack>[1])
    const plugin: UnpluginOptions = {
      name: 'ctn',
      esbuild: { setup: (build) => setUpEsbuild(project, build) },
      webpack: apply,
      rspack: apply,
    }
    return plugin
  },
)
