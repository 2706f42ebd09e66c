import fs from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'
import { pathToFileURL } from 'node:url'
import type * as Vite from 'vite'
import { parseId, UserError } from '@ctn/project'
import { vitePlugins } from '../vite/plugins.ts'

/** The project's Vite, and the file of its module runner. */
export async function findVite(): Promise<{ vite: typeof Vite; runnerFile: string }> {
  const { resolve } = createRequire(path.resolve('package.json'))
  let manifest: string
  try {
    manifest = resolve('vite/package.json')
  } catch {
    throw new UserError(
      'ctn dev runs your code under Vite, which is not installed here; run: npm install --save-dev vite',
    )
  }
  const { version } = JSON.parse(fs.readFileSync(manifest, 'utf8')) as { version: string }
  if (Number.parseInt(version) < 6)
    throw new UserError(
      `ctn dev needs Vite 6 or later, and this is ${version}; run: npm install --save-dev vite@latest`,
    )
  const vite = (await import(new URL('dist/node/index.js', pathToFileURL(manifest)).href)) as typeof Vite
  return { vite, runnerFile: resolve('vite/module-runner') }
}

/** Our plugin, unless the project's configuration has it, and what keeps an update from reaching importers. */
export function pluginsForDev(): Vite.Plugin[] {
  const ours = vitePlugins(undefined)
  const isOther = (plugin: unknown): boolean =>
    (plugin as Vite.Plugin | undefined)?.name === ours[0]!.name && !fallback.includes(plugin as Vite.Plugin)
  const fallback: Vite.Plugin[] = ours
    .filter(({ apply }) => apply !== 'build')
    .map((plugin) => ({
      ...plugin,
      apply: ({ plugins = [] }) => !(plugins as unknown[]).flat(Infinity).some(isOther),
    }))
  // Getters and scope functions follow edits, so a script that imports the container need not run again.
  const accept: Vite.Plugin = {
    name: 'ctn:dev',
    transform: (code, id) =>
      parseId(id)?.part?.kind === 'hot'
        ? { code: `${code}import.meta.hot.accept()\n`, map: null }
        : undefined,
  }
  return [...fallback, accept]
}

/** What keeps these modules, or any that they import, from being loaded. */
export async function mistakeIn(
  environment: Vite.DevEnvironment,
  urls: string[],
): Promise<string | undefined> {
  const seen = new Set(urls)
  const { moduleGraph } = environment
  const stale: Vite.EnvironmentModuleNode[] = []
  try {
    for (const url of seen) {
      const module = await moduleGraph.getModuleByUrl(url)
      if (module && !module.transformResult) stale.push(module)
      for (const imported of (await environment.transformRequest(url))?.deps ?? []) {
        // Vite gives the path of all that it has found, but for packages.
        if (imported[0] === '.') return `${url}: cannot find ${imported}`
        if (imported[0] === '/' && !imported.startsWith('/@id/')) seen.add(imported)
      }
    }
  } catch (error) {
    const { message, frame = '' } = error as Error & { frame?: string }
    return `${message}\n${frame}`.trimEnd()
  } finally {
    // The runner evaluates a module again only if Vite has no result for it.
    for (const module of stale) moduleGraph.updateModuleTransformResult(module, null)
  }
  return undefined
}
