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
  const { alias, tsconfig, tsconfigRaw } = build.initialOptions
  const isTaken = (specifier: string): boolean =>
    [...external, ...Object.keys(alias ?? {})].some((name) => specifier.startsWith(name.split('*')[0]!))
  /** The path that a specifier is, or that the `paths` of the nearest tsconfig make of it. */
  const pathOf = (specifier: string, from: string): string | undefined =>
    isPath(specifier)
      ? specifier
      : tsconfig || tsconfigRaw || isTaken(specifier)
        ? undefined
        : host.mappedPath(specifier, from)
  const isFixed = (file: string): boolean =>
    platform !== 'browser' || !configs.ofPackage(file)?.hasBrowserField

  return {
    keeps: (file, from) => isOrdinary && !resolving.length && isFixed(from) && isFixed(file),
    async ask(specifier, from) {
      const isPlain = isOrdinary && !resolving.some((filter) => filter.test(specifier))
      const named = isPlain ? pathOf(specifier, from) : undefined
      const file = named && host.plainFile(named, from)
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
