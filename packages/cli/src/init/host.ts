import { type Manifest, UserError } from '@ctn/project'
import { type Changes, Unsafe } from './changes.ts'
import { readJson } from './json.ts'
import { commandsOf } from './steps.ts'

export const SCRIPTS = ['js', 'mjs', 'ts', 'cjs', 'mts', 'cts']

/** What runs the project's code, and so how a container gets into it. */
export interface Host {
  /** `register` is Node on the sources, and `compiled` Node on what tsc or the like makes of them. */
  kind: 'vite' | 'astro' | 'next' | 'nuxt' | 'wrangler' | 'register' | 'compiled' | 'bundler' | 'bun'
  /** For a `bundler`, also the name of its entry point in our package. */
  title: string
  /** The command that writes what the tsconfig refers to. */
  prepare?: string
  /** The build script for a project that has none. */
  build?: string
}

export const rangeOf = ({ dependencies, devDependencies }: Manifest, name: string): string | undefined =>
  devDependencies?.[name] ?? dependencies?.[name]

/** These take no plugin, so they import what `ctn build` writes. */
export const isPrebuilt = ({ kind }: Host): boolean => kind === 'wrangler' || kind === 'compiled'

export const wranglerConfigOf = (changes: Changes): string | undefined =>
  changes.find('wrangler', ['json', 'jsonc', 'toml'])

export function manifestOf(changes: Changes): Manifest {
  const text = changes.read('package.json')
  if (text === undefined)
    throw new UserError("there is no package.json here; run this in the project's folder, or npm init first")
  try {
    const manifest = readJson<Manifest>(text)
    if (Object.values(manifest.scripts ?? {}).some((script) => typeof script !== 'string'))
      throw new Unsafe('a script is no string')
    return manifest
  } catch (error) {
    throw error instanceof Unsafe ? new UserError(`cannot read package.json: ${error.message}`) : error
  }
}

const BUNDLERS = Object.entries({
  webpack: 'webpack',
  rspack: 'rspack',
  rollup: 'rollup',
  rolldown: 'rolldown',
  tsdown: 'rolldown',
})

export function hostOf(changes: Changes, manifest: Manifest, emits: boolean): Host {
  const has = (name: string): boolean => rangeOf(manifest, name) !== undefined
  const scripts = manifest.scripts ?? {}
  const commands = new Set(Object.values(scripts).flatMap(commandsOf))
  const runs = (...names: string[]): boolean => names.some((name) => commands.has(name))

  if (has('nuxt')) return { kind: 'nuxt', title: 'Nuxt', prepare: 'nuxt prepare', build: 'nuxt build' }
  if (has('next')) {
    if (Number(/^[~^]?(\d+)/.exec(rangeOf(manifest, 'next')!)?.[1]) < 16)
      throw new UserError(
        'unplugin-ctn/next needs Next 16 or later; with webpack, add unplugin-ctn/webpack yourself',
      )
    return { kind: 'next', title: 'Next', build: 'next build' }
  }
  if (has('astro')) return { kind: 'astro', title: 'Astro', prepare: 'astro sync', build: 'astro build' }
  if (has('@sveltejs/kit'))
    return { kind: 'vite', title: 'SvelteKit', prepare: 'svelte-kit sync', build: 'vite build' }
  if (has('@react-router/dev')) return { kind: 'vite', title: 'React Router', build: 'react-router build' }
  const hasConfig = changes.find('vite.config', SCRIPTS) !== undefined
  // A server may have that file for Vitest alone.
  if (
    runs('vite') ||
    (hasConfig && !runs('node', 'tsx', 'nodemon', 'ts-node', 'wrangler', 'nest', 'bun', 'tsup'))
  )
    return {
      kind: 'vite',
      title: has('@cloudflare/vite-plugin') ? 'Cloudflare with Vite' : 'Vite',
      build: 'vite build',
    }
  if (wranglerConfigOf(changes)) return { kind: 'wrangler', title: 'Cloudflare with Wrangler' }

  const other = ['@angular/core', 'expo', 'react-native', 'react-scripts', 'parcel'].find(has)
  if (other)
    throw new UserError(
      `init does not set up a project with ${other}; import what \`ctn build --condition browser\` writes, as the manual's page on runtimes shows`,
    )
  if (
    (manifest.workspaces || changes.has('pnpm-workspace.yaml')) &&
    !changes.has('src') &&
    ['packages', 'apps'].some((name) => changes.has(name))
  )
    throw new UserError("this is the root of a workspace; run ctn init in the package's own folder")
  // Only the bundler's plugin can tell a browser's build from a server's.
  const bundler = BUNDLERS.find(([command]) => runs(command))?.[1]
  if (bundler) return { kind: 'bundler', title: bundler }
  if (Object.values(scripts).some((script) => /\besbuild\b(?!.*--platform=node)/.test(script)))
    return { kind: 'bundler', title: 'esbuild' }
  if (runs('bun') && !runs('node', 'tsx')) return { kind: 'bun', title: 'Bun' }
  const isCompiled =
    runs('nest', 'tsup', 'esbuild', 'swc', 'babel', 'pkgroll', 'ncc') ||
    Object.values(scripts).some((script) => emits && /\btsc\b(?!.*--noEmit)/.test(script))
  return { kind: isCompiled ? 'compiled' : 'register', title: 'Node' }
}
