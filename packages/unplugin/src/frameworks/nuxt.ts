import path from 'node:path'
import { rollupPlugins } from '../bundlers/rollup.ts'
import { findEntries, type Options, Project, slash } from '@ctn/project'
import { vitePlugins } from '../vite/plugins.ts'
import { sharedDevelopment, sharedName } from './sharing.ts'

interface NitroConfig {
  plugins?: string[]
  virtual?: Record<string, string>
  rollupConfig?: { plugins?: unknown }
}

/** The part of Nuxt that is used here. With it, the module needs no package of Nuxt's. */
export interface Nuxt {
  options: {
    dev: boolean
    test?: boolean
    rootDir: string
    builder?: unknown
    ctn?: Options
    vite: { plugins?: unknown[] }
  }
  hook(name: 'nitro:config', callback: (config: NitroConfig) => void): unknown
  hook(name: 'prepare:types', callback: () => void): unknown
}

/** Nitro starts a new worker for each edit in development, so the old one's services are closed as it ends. */
const CLOSER = `export default (app) => {
  app.hooks.hook('close', async () => {
    for (const session of globalThis[Symbol.for('ctn.sessions')]?.values() ?? [])
      await session.close().catch((error) => console.error('[ctn]', error))
  })
}`

export function addToNuxt(inline: Options | undefined, nuxt: Nuxt): void {
  const { dev, test = false, rootDir, builder = 'vite', vite } = nuxt.options
  if (typeof builder === 'string' && !builder.includes('vite'))
    throw new Error(`unplugin-ctn/nuxt needs Nuxt's Vite builder, and this project uses ${builder}`)
  const options = { ...nuxt.options.ctn, ...inline }
  ;(vite.plugins ??= []).push(
    ...vitePlugins(options, {
      serverDevelopment: sharedDevelopment,
      sharedAs: sharedName,
      publicPrefixes: ['NUXT_PUBLIC_'],
    }),
  )

  nuxt.hook('nitro:config', (config) => {
    const plugins = rollupPlugins(options, false, {
      facts: { conditions: { server: true, development: dev, test } },
      target: (project) =>
        dev
          ? { development: (entry) => sharedDevelopment(project, entry), joinsMaps: true }
          : { sharedAs: (entry) => sharedName(project, entry) },
    })
    config.rollupConfig ??= {}
    config.rollupConfig.plugins = [...plugins, config.rollupConfig.plugins ?? []].flat()
    if (!dev) return
    // Nitro takes a plugin's name for a path, even that of a virtual module.
    const closer = slash(path.join(rootDir, 'ctn-close.mjs'))
    ;(config.virtual ??= {})[closer] = CLOSER
    ;(config.plugins ??= []).push(closer)
  })

  // So that `nuxt prepare` and `nuxt typecheck` have the declarations with no build.
  nuxt.hook('prepare:types', () => {
    const project = new Project(options)
    setImmediate(() => project.declareAll(findEntries(project, rootDir)))
  })
}
