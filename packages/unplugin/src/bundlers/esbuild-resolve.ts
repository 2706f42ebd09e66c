import path from 'node:path'
import { isPath } from '@ctn/core'
import type { PluginBuild } from 'esbuild'
import { type AskBundler, type Project, resolutionOf } from '@ctn/project'

/** Marks the questions that we put to esbuild, which come back through our own hook. */
export const OUR_OWN_RESOLVE = Symbol('ctn')

/**
 * How one build resolves imports. esbuild reads a folder again for each question, so a path that nothing can
 * redirect is answered here. `resolving` has the filters of the other plugins' `onResolve` hooks.
 */
export function resolutionIn(
  build: PluginBuild,
  { host, configs }: Project,
  resolving: RegExp[],
): { ask: AskBundler; keeps(file: string, from: string): boolean } {
  const { external = [], preserveSymlinks, resolveExtensions, platform = 'browser' } = build.initialOptions
  const isOrdinary = !preserveSymlinks && !resolveExtensions && !external.some((name) => /^[./*]/.test(name))
  const isFixed = (file: string): boolean =>
    platform !== 'browser' || !configs.ofPackage(file)?.hasBrowserField

  return {
    keeps: (file, from) => isOrdinary && !resolving.length && isFixed(from) && isFixed(file),
    async ask(specifier, from) {
      const isPlain = isOrdinary && isPath(specifier) && !resolving.some((filter) => filter.test(specifier))
      const file = isPlain ? host.plainFile(specifier, from) : undefined
      if (file && isFixed(from) && isFixed(file)) return { file }
      const resolved = await build.resolve(specifier, {
        importer: from,
        resolveDir: path.dirname(from),
        kind: 'import-statement',
        pluginData: OUR_OWN_RESOLVE,
      })
      return resolved.errors.length
        ? undefined
        : resolutionOf(resolved.path, resolved.external || resolved.namespace !== 'file')
    },
  }
}
