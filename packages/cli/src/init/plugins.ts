import path from 'node:path'
import type { Manifest } from '@ctn/project'
import type { Changes } from './changes.ts'
import { Config } from './config.ts'
import { type Host, isPrebuilt, rangeOf, SCRIPTS } from './host.ts'
import { readJson, setJson } from './json.ts'
import { optionsOf } from './steps.ts'

const OURS = /^unplugin-ctn(?:\/|$)/
const importOf = (name: string, entry: string): string => `import ${name} from 'unplugin-ctn/${entry}'`

/** Edits the configuration that is named `stem`, or writes `lines` as a new one. Those also show an edit by hand. */
function configure(
  changes: Changes,
  manifest: Manifest,
  stem: string,
  lines: string[],
  edit: (config: Config) => string,
): void {
  const name = changes.find(stem, SCRIPTS)
  if (!name)
    return changes.write(`${stem}.${manifest.type === 'module' ? 'js' : 'mjs'}`, `${lines.join('\n\n')}\n`)
  editConfig(changes, name, lines, edit)
}

function editConfig(changes: Changes, name: string, lines: string[], edit: (config: Config) => string): void {
  changes.edit(name, lines, (text) => {
    const config = new Config(name, text)
    return config.mentions(OURS) ? text : edit(config)
  })
}

export function addPlugins(changes: Changes, manifest: Manifest, { kind, title }: Host): void {
  const vite = [importOf('ctn', 'vite'), 'export default { plugins: [ctn()] }']
  const withVite = (config: Config): string => config.withPlugin(['plugins'], 'unplugin-ctn/vite')
  const byHand = (file: string, why: string, lines: string[]): void => {
    if (!changes.read(file)?.includes('unplugin-ctn/')) changes.tasks.push({ file, why, lines })
  }

  if (kind === 'vite') configure(changes, manifest, 'vite.config', vite, withVite)
  else if (kind === 'astro')
    configure(
      changes,
      manifest,
      'astro.config',
      [vite[0]!, 'export default { vite: { plugins: [ctn()] } }'],
      (config) => config.withPlugin(['vite', 'plugins'], 'unplugin-ctn/vite'),
    )
  else if (kind === 'next')
    configure(
      changes,
      manifest,
      'next.config',
      [importOf('withCtn', 'next'), 'export default withCtn({})'],
      (config) => config.wrappedIn('withCtn', 'unplugin-ctn/next'),
    )
  else if (kind === 'nuxt')
    configure(
      changes,
      manifest,
      'nuxt.config',
      ["export default defineNuxtConfig({ modules: ['unplugin-ctn/nuxt'] })"],
      (config) => config.withString(['modules'], 'unplugin-ctn/nuxt'),
    )
  else if (kind === 'bun')
    byHand('bunfig.toml', "init does not edit Bun's configuration", [
      'preload = ["unplugin-ctn/bun"]',
      '[test]',
      'preload = ["unplugin-ctn/bun"]',
    ])
  else if (kind === 'bundler') {
    const stem = changes.find('tsdown.config', SCRIPTS) ? 'tsdown' : title
    const name = changes.find(`${stem}.config`, SCRIPTS)
    const lines = [importOf('ctn', title), 'plugins: [ctn()]']
    if (name)
      configure(changes, manifest, `${stem}.config`, lines, (config) =>
        config.withPlugin(['plugins'], `unplugin-ctn/${title}`),
      )
    else byHand(`${title}.config.js`, 'there is no such file to hold the plugin', lines)
  }

  // A script may name a configuration of its own, which may well build on the usual one.
  const tools = kind === 'bundler' ? [title] : isPrebuilt({ kind, title }) ? [] : ['vite', 'vitest']
  for (const tool of tools)
    for (const given of optionsOf(Object.values(manifest.scripts ?? {}), tool, '-c|--config')) {
      const name = path.posix.normalize(given)
      const entry = tool === 'vitest' ? 'vite' : tool
      const lines = [importOf('ctn', entry), 'plugins: [ctn()]']
      if (!changes.has(name) || name.startsWith('../'))
        byHand(name, 'a script names this configuration', lines)
      else
        editConfig(changes, name, lines, (config) =>
          config.mentions(new RegExp(`^\\..*/${entry}\\.config\\b`))
            ? changes.read(name)!
            : config.withPlugin(['plugins'], `unplugin-ctn/${entry}`),
        )
    }

  if (kind === 'compiled') keepNestOutput(changes)
  if (kind === 'compiled' || kind === 'wrangler') return
  // Vitest reads Vite's configuration only where it has none of its own.
  const own = changes.find('vitest.config', SCRIPTS)
  const extendsVite = (config: Config): boolean =>
    config.mentions(/^\.\/vite\.config\b|^astro\/config$|^@nuxt\/test-utils\/config$/)
  if (own || (kind !== 'vite' && rangeOf(manifest, 'vitest')))
    configure(
      changes,
      manifest,
      !own && changes.find('vite.config', SCRIPTS) ? 'vite.config' : 'vitest.config',
      vite,
      (config) => (extendsVite(config) && kind !== 'register' ? changes.read(own!)! : withVite(config)),
    )
  if (rangeOf(manifest, 'jest'))
    byHand(
      changes.find('jest.config', [...SCRIPTS, 'json']) ?? 'jest.config.js',
      "a transform may replace those of Jest's preset, so keep yours beside it",
      ["transform: { '\\\\.ctn$': 'unplugin-ctn/jest' }"],
    )
}

/** Nest would empty the folder after `ctn build` has written to it. */
function keepNestOutput(changes: Changes): void {
  if (!changes.has('nest-cli.json')) return
  changes.edit('nest-cli.json', ['"deleteOutDir": false'], (text) =>
    readJson<{ compilerOptions?: { deleteOutDir?: boolean } }>(text).compilerOptions?.deleteOutDir
      ? setJson(text, ['compilerOptions', 'deleteOutDir'], false)
      : text,
  )
}
