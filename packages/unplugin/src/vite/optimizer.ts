import { isInstalled } from '@ctn/core'
import type { Plugin, ResolveFn, Rolldown, UserConfig } from 'vite'
import { esbuildPlugin } from '../bundlers/esbuild.ts'
import { loadingPlugin, startBuild } from '../bundlers/rollup.ts'
import { type Options, Project } from '@ctn/project'

/**
 * Vite's dependency scanner stops at an extension that it does not know. Given the container's parts it
 * finds the packages used there before the first request; and a pre-bundled package gets its containers.
 */
export function optimizerPlugin(given: Options | undefined): Plugin {
  const options = { ...given, dts: false, allowWhole: true }
  let resolve: ResolveFn
  let usesRolldown = false

  function forRolldown(isServer: boolean): Rolldown.Plugin {
    // A project of its own: this resolver knows aliases but not other plugins, so it may fail where the server does not.
    const build = startBuild(
      new Project(options).forBuild({ conditions: { server: isServer, development: true } }),
    )
    // The scanner's own answer for a container is that it is external.
    build.resolve = async (specifier, from) => {
      const id = await resolve(specifier, from)
      return id === undefined ? undefined : { id }
    }
    build.onLoad = (_context, { file }, loaded) => {
      // The dev server reports the application's errors, so the scan is only to carry on.
      if (!isInstalled(file)) loaded.code ??= 'export default undefined'
      loaded.warnings = []
    }
    return {
      ...loadingPlugin(() => build, false, build.resolve),
      buildStart: () => build.project.reset(),
    } as unknown as Rolldown.Plugin
  }

  /** Before Vite 8 this is esbuild's work. Its scan cannot be given the parts, so there only packages are served. */
  function forEsbuild(): ReturnType<typeof esbuildPlugin> {
    const { setup } = esbuildPlugin({
      ...options,
      include: /\/node_modules\//,
      exclude: /^(?!.*\/node_modules\/)/,
    })
    return {
      name: 'ctn',
      setup: (build) =>
        build.initialOptions.stdin
          ? undefined
          : setup({ ...build, initialOptions: { ...build.initialOptions, bundle: false } }),
    }
  }

  return {
    name: 'ctn:optimizer',
    apply: 'serve',
    config() {
      usesRolldown = Boolean(
        (this as { meta?: { rolldownVersion?: string } } | undefined)?.meta?.rolldownVersion,
      )
      return usesRolldown
        ? undefined
        : ({ optimizeDeps: { esbuildOptions: { plugins: [forEsbuild()] } } } as UserConfig)
    },
    configEnvironment: (name, { consumer = name === 'client' ? 'client' : 'server' }) =>
      usesRolldown
        ? { optimizeDeps: { rolldownOptions: { plugins: [forRolldown(consumer === 'server')] } } }
        : undefined,
    configResolved(config) {
      resolve = config.createResolver({ scan: true })
    },
  }
}
