import path from 'node:path'
import { build as esbuild } from 'esbuild'
import { rollup } from 'rollup'
import { build as vite } from 'vite'
import { describe, expect, onTestFinished, test } from 'vitest'
import {
  ALL_BUNDLERS,
  bundle,
  bundleAndRun,
  configFor,
  outputOf,
  plugin,
  webpackOf,
} from './support/bundlers.js'
import { classes, edit, node, project, read, succeed, write } from './support/project.js'

const SIDES = {
  'app.ctn': "if server {\n  @a: A('server')\n} else {\n  @a: A('browser')\n}\n@b: B",
  'di.js': "export { default as container } from './app.ctn'",
  'main.js': "import { container } from './di.js'\nconsole.log(container.a.args[0])",
  ...classes('A', 'B'),
}

describe('the side comes from the bundler', () => {
  const browser = {
    vite: {},
    rolldown: { platform: 'browser' },
    esbuild: { platform: 'browser' },
    webpack: { target: 'web' },
    rspack: { target: 'web' },
  }
  test.each(Object.keys(browser))('%s', async (bundler) => {
    const root = project(SIDES)
    const server = bundler === 'vite' ? { build: { ssr: 'main.js' } } : {}
    expect(await bundleAndRun(bundler, root, { more: server })).toBe('server')
    expect(await bundleAndRun(bundler, root, { more: browser[bundler], sourcemap: true })).toBe('browser')
    expect(Object.values(outputOf(root)).join()).not.toContain("A('server')")
  })
  test('and Rollup has to be told', async () => {
    const root = project(SIDES)
    await expect(bundle('rollup', root)).rejects.toThrow(/conditions/)
    expect(await bundleAndRun('rollup', root, { options: { conditions: { server: true } } })).toBe('server')
  })
})

test.each(ALL_BUNDLERS)('under %s, development leaves out what production does', async (bundler) => {
  const root = project(SIDES)
  const options = { conditions: { server: true, development: true } }
  expect(await bundleAndRun(bundler, root, { options, development: true })).toBe('server')
  expect(read(root, 'dist/main.js')).not.toMatch(/class B\b|B = class/)
})

test('one plugin serves two esbuild builds at once', async () => {
  const root = project(SIDES)
  const ctn = await plugin('esbuild')
  const configs = ['node', 'browser'].map((platform) =>
    configFor('esbuild', root, { ctn, more: { platform, outdir: platform } }),
  )
  await Promise.all((await Promise.all(configs)).map((config) => esbuild(config)))
  expect([await node(root, 'node/main.js'), await node(root, 'browser/main.js')]).toEqual([
    'server',
    'browser',
  ])
})

describe.each(['webpack', 'rspack'])('%s', (bundler) => {
  test('one plugin serves a client and a server compiler that watch', async () => {
    const root = project(SIDES)
    const ctn = await plugin(bundler)
    const configs = await Promise.all(
      ['node20', 'web'].map(async (target) => {
        const config = await configFor(bundler, root, { ctn, development: true, more: { target } })
        return { ...config, output: { ...config.output, path: path.join(root, 'dist', target) } }
      }),
    )
    const watching = (await webpackOf(bundler))(configs).watch({}, () => {})
    onTestFinished(() => new Promise((resolve) => watching.close(resolve)))
    const run = () =>
      Promise.all(['node20', 'web'].map((each) => node(root, `dist/${each}/main.js`).catch(String)))
    await expect.poll(run).toEqual(['server', 'browser'])
    write(root, { 'app.ctn': SIDES['app.ctn'].replaceAll("')", "!')") })
    await expect.poll(run).toEqual(['server!', 'browser!'])
  })

  test('NormalModuleReplacementPlugin may swap a barrel, at any hop', async () => {
    const root = project({
      ...SIDES,
      'di.js': "export * from './inner.js'",
      'inner.js': SIDES['di.js'],
      'fake.js': "export const container = { a: { args: ['fake'] } }",
    })
    const { NormalModuleReplacementPlugin } = await webpackOf(bundler)
    for (const swapped of [/\/di\.js$/, /\/inner\.js$/]) {
      const plugins = [new NormalModuleReplacementPlugin(swapped, './fake.js')]
      expect(await bundleAndRun(bundler, root, { plugins })).toBe('fake')
    }
  })
})

test("Rollup's cache does not keep an importer whose barrel or container has changed", async () => {
  const root = project({ ...SIDES, 'app.ctn': "@a: A('one')", 'two.ctn': "@a: A('two')" })
  const config = await configFor('rollup', root)
  let cache
  const run = async () => {
    const build = await rollup({ ...config, cache })
    cache = build.cache
    await build.write(config.output)
    return node(root, 'dist/main.js')
  }
  expect(await run()).toBe('one')
  edit(root, 'di.js', 'app.ctn', 'two.ctn')
  expect(await run()).toBe('two')
  write(root, { 'two.ctn': "@A: A('renamed')\n@a: @A" })
  expect(await run()).toBe('renamed')
})

test('a .svelte.ts module may use a container', async () => {
  const { svelte } = await import('@sveltejs/vite-plugin-svelte')
  const root = project(
    {
      ...SIDES,
      'state.svelte.ts': "import container from './app.ctn'\nexport const state = $state(container.a.args)",
      'main.js': "import { state } from './state.svelte.ts'\nconsole.log(state[0])",
    },
    { packages: ['svelte'] },
  )
  const settings = { plugins: [svelte({ configFile: false })], more: { build: { ssr: 'main.js' } } }
  expect(await bundleAndRun('vite', root, settings)).toBe('server')
})

test("esbuild's source maps do not tell where the build ran", async () => {
  const root = project(SIDES)
  const { sources } = JSON.parse((await bundle('esbuild', root, { sourcemap: true }))['main.js.map'])
  expect(sources).toEqual(expect.arrayContaining(['../app.ctn', '../main.js']))
  expect(sources.filter((source) => path.isAbsolute(source))).toEqual([])
})

test('a Vite worker needs no set-up of its own', async () => {
  const root = project({
    ...SIDES,
    'index.html': `<script type="module">new Worker(new URL('./main.js', import.meta.url), { type: 'module' })</script>`,
  })
  await vite({ root, configFile: false, logLevel: 'silent', plugins: [await plugin('vite')] })
  const worker = Object.keys(outputOf(root)).find((name) => name.includes('main-'))
  expect(await node(root, `dist/${worker}`)).toBe('browser')
})

test('under Vitest, a container and its barrel can be mocked, and a container spied on', async () => {
  const head = "import { expect, test, vi } from 'vitest'\nimport { read } from './read.js'\n"
  const fake = "{ a: { args: ['fake'] } }"
  const isFake = "test('it', () => expect(read()).toBe('fake'))"
  const root = project(
    {
      ...SIDES,
      'vitest.config.js': "import ctn from 'unplugin-ctn/vite'\nexport default { plugins: [ctn()] }",
      'read.js': "import { container } from './di.js'\nexport const read = () => container.a.args[0]",
      'container.test.js': `${head}vi.mock('./app.ctn', () => ({ default: ${fake} }))\n${isFake}`,
      'barrel.test.js': `${head}vi.mock('./di.js', () => ({ container: ${fake} }))\n${isFake}`,
      'spy.test.js': `${head}import container from './app.ctn'\nvi.spyOn(container, 'a', 'get').mockReturnValue({ args: ['fake'] })\n${isFake}`,
    },
    { packages: ['vite', 'unplugin-ctn', 'vitest=../../node_modules/vitest'] },
  )
  const printed = await succeed(process.execPath, ['node_modules/vitest/vitest.mjs', 'run'], root, {
    NO_COLOR: '1',
  })
  expect(printed).toMatch(/Tests +3 passed/)
})
