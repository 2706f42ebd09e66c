import type { Plugin as RollupPlugin, PluginContext } from 'rollup'
import type { DevEnvironment, Plugin, Rolldown } from 'vite'
import type { Project } from '../project/project.ts'
import { runtimeCode } from '../project/runtime.ts'
import { HotUpdates } from './hot.ts'
import { loadingPlugin, rewritingPlugins, runtimePart } from './rollup.ts'

// Vite's hooks are Rollup's, but its types come from Rolldown.
const forVite = (plugin: RollupPlugin, more: Partial<Plugin>): Plugin => ({
  ...(plugin as unknown as Plugin),
  ...more,
})

function devEnvironmentOf(context: PluginContext): DevEnvironment | undefined {
  const { environment } = context as unknown as { environment?: DevEnvironment }
  return environment?.mode === 'dev' ? environment : undefined
}

export function vitePlugins(project: Project): Plugin[] {
  const hot = new HotUpdates(project)
  const loading = loadingPlugin(project, {
    target(context) {
      const environment = devEnvironmentOf(context)
      return { runtime: runtimePart, single: environment && ((entry) => hot.optionsFor(environment, entry)) }
    },
    onLoad(context, entry, loaded) {
      const environment = devEnvironmentOf(context)
      if (environment) hot.track(environment, entry, loaded, (file) => context.addWatchFile(file))
      return environment !== undefined
    },
  })
  const [early, late] = rewritingPlugins(project)
  return [
    forVite(loading, { enforce: 'pre' }),
    forVite(early, { enforce: 'pre', apply: 'build' }),
    forVite(late, { enforce: 'post', apply: 'build' }),
    hot.plugin(),
    optimizerPlugin(project),
  ]
}

/**
 * Vite's dependency scanner stops at an extension that it does not know. Given the container's code it
 * finds the packages used there before the first request; and a pre-bundled package gets its containers.
 */
function optimizerPlugin(project: Project): Plugin {
  const single = { runtime: runtimePart, single: () => ({ runtime: { code: runtimeCode() } }) }
  const inner = loadingPlugin(project, {
    target: () => single,
    onLoad(_context, _entry, loaded) {
      // The dev server reports these. The scan is only to carry on.
      loaded.code ??= 'export default undefined'
      return true
    },
  })
  return {
    name: 'ctn:optimizer',
    apply: 'serve',
    configEnvironment: () => ({
      optimizeDeps: { rolldownOptions: { plugins: [inner as unknown as Rolldown.Plugin] } },
    }),
  }
}
