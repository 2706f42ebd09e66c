import { isInstalled } from '@ctn/core'
import type { Plugin as RollupPlugin, PluginContext } from 'rollup'
import type { DevEnvironment, Environment, Plugin, ResolveFn, Rolldown } from 'vite'
import type { Options } from '../options.ts'
import { Project } from '../project/project.ts'
import { runtimeCode } from '../project/runtime.ts'
import { Grouping } from './grouping.ts'
import { HotUpdates } from './hot.ts'
import { loadingPlugin, rollupPlugins, runtimePart } from './rollup.ts'

/** Ours, Vite's own, and its plugins for React and Vue. Another might add imports that a survey cannot see. */
const KNOWN_PLUGIN = /^(?:ctn$|ctn:|vite:|builtin:|native:|alias$|@vitejs\/plugin-react\/)/

// Vite's hooks are Rollup's, but its types come from Rolldown.
const forVite = (plugin: RollupPlugin, more: Partial<Plugin>): Plugin => ({
  ...(plugin as unknown as Plugin),
  ...more,
})

const environmentOf = (context: PluginContext): DevEnvironment =>
  (context as unknown as { environment: DevEnvironment }).environment

export function vitePlugins(options: Options | undefined): Plugin[] {
  const project: Project = new Project(options, (work) => (hot.isUpdating ? setImmediate(work) : work()))
  const hot = new HotUpdates(project)
  const serving = loadingPlugin(project, {
    target: (context) => ({
      runtime: runtimePart,
      single: (entry) => hot.optionsFor(environmentOf(context), entry),
    }),
    onLoad: (context, entry, loaded) =>
      hot.track(environmentOf(context), entry, loaded, (file) => context.addWatchFile(file)),
  })
  const groupings = new WeakMap<Environment, Grouping>()
  const grouping: Plugin = {
    name: 'ctn:grouping',
    apply: 'build',
    buildStart({ input }) {
      const { plugins, config } = this.environment
      if (plugins.every(({ name }) => KNOWN_PLUGIN.test(name)))
        groupings.set(this.environment, new Grouping(project, config.root, Object.values(input)))
    },
  }
  const [building, early, late] = rollupPlugins(project, true, (context) =>
    groupings.get(environmentOf(context)),
  )
  return [
    forVite(serving, { enforce: 'pre', apply: 'serve' }),
    hot.plugin(),
    optimizerPlugin(options),
    grouping,
    forVite(building, { enforce: 'pre', apply: 'build' }),
    forVite(early, { enforce: 'pre', apply: 'build' }),
    forVite(late, { enforce: 'post', apply: 'build' }),
  ]
}

/**
 * Vite's dependency scanner stops at an extension that it does not know. Given the container's code it
 * finds the packages used there before the first request; and a pre-bundled package gets its containers.
 */
function optimizerPlugin(options: Options | undefined): Plugin {
  // A project of its own: this resolver knows aliases but not other plugins, so it may fail where the server does not.
  const project = new Project({ ...options, dts: false })
  let resolve: ResolveFn
  const inner = loadingPlugin(project, {
    target: () => ({ runtime: runtimePart, single: () => ({ runtime: { code: runtimeCode() } }) }),
    // The scanner's own answer for a container is that it is external.
    async resolve(specifier, from) {
      const id = await resolve(specifier, from)
      return id === undefined ? undefined : { id }
    },
    onLoad(_context, entry, loaded) {
      // The dev server reports the application's errors, so the scan is only to carry on.
      if (!isInstalled(entry)) loaded.code ??= 'export default undefined'
    },
  })
  return {
    name: 'ctn:optimizer',
    apply: 'serve',
    configEnvironment: () => ({
      optimizeDeps: { rolldownOptions: { plugins: [inner as unknown as Rolldown.Plugin] } },
    }),
    configResolved(config) {
      resolve = config.createResolver({ scan: true })
    },
  }
}
