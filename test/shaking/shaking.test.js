import path from 'node:path'
import { gzipSync } from 'node:zlib'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { byHand, byCtn, treeFiles } from '../../bench/workloads/tree.js'
import { ALL_BUNDLERS, bundle, MAIN_BUNDLERS } from '../support/bundlers.js'
import { node, project } from '../support/project.js'

const loud = (name) =>
  `console.log('effect of ${name}')\nexport class ${name} { mark = 'class ${name}'; constructor(...args) { this.args = args } }`

const FILES = {
  'app.ctn': `
:name: 'shop'
:secret: 'hunter2'
:keys: {private: 'hunter3'}
@db: Db(:name)
@a: Used(@db)
  = tag: 'metadata-of-a'
@unused: Unused(:secret, :keys, @db)
@page: Page(@db)
@kernel: Kernel(@container)
scoped input @request
input @env
scoped @session: Session(@request, @db)
  ~ toString()`,
  ...Object.fromEntries(
    ['Db', 'Used', 'Unused', 'Page', 'Kernel', 'Session'].map((name) => [`src/${name}.js`, loud(name)]),
  ),
}
const WHOLE_API = 'serviceNamesWithMetaData'
const IMPORT = "import container from './app.ctn'\n"

async function build(bundler, files, settings) {
  const root = project({ ...FILES, ...files }, settings)
  const output = await bundle(bundler, root, settings)
  return { root, output, text: Object.values(output).join('\n'), printed: await node(root, 'dist/main.js') }
}

function expectShaken(text) {
  for (const trace of ['Unused', 'hunter2', 'hunter3', 'metadata-of-a', WHOLE_API])
    expect(text).not.toContain(trace)
}

describe.each(ALL_BUNDLERS)('%s', (bundler) => {
  test('an unused service leaves nothing, not even in the source map', async () => {
    const { output, text, printed } = await build(
      bundler,
      { 'main.js': `${IMPORT}console.log(container.a.mark)` },
      { sourcemap: true, minify: bundler.endsWith('pack') },
    )
    expect(printed.split('\n').sort()).toEqual(['class Used', 'effect of Db', 'effect of Used'])
    expectShaken(output['main.js'])
    expect(text).not.toContain('hunter')
  })
})

describe.each(MAIN_BUNDLERS)('%s', (bundler) => {
  test.each([
    [
      'get',
      `${IMPORT}console.log(container.get('a').mark, container.getParameter('name'))`,
      'class Used shop',
    ],
    [
      'destructuring',
      `${IMPORT}const { a, db: renamed = 1 } = container\nconsole.log(a.args[0] === renamed)`,
      'true',
    ],
    [
      'a named import',
      "import { getA as one } from './app.ctn'\nconsole.log([5].map(one)[0].mark)",
      'class Used',
    ],
    ['a namespace', "import * as app from './app.ctn'\nconsole.log(app.getA() === app.default?.a)", 'true'],
    [
      'a local alias',
      `${IMPORT}const c = container as typeof container\nconsole.log(c!.a === container['a'])`,
      'true',
    ],
    [
      'a shadowed name',
      `${IMPORT}const f = (container: any) => container.unused\nconsole.log(f({ unused: 1 }), container.a.mark)`,
      '1 class Used',
    ],
    [
      'dead code',
      `${IMPORT}function never() { return container.unused }\nconsole.log(container.a.mark)`,
      'class Used',
    ],
    [
      'a type import',
      "import container, { type Container } from './app.ctn'\nconst a: Container['a'] = container.a\nconsole.log(a.mark)",
      'class Used',
    ],
    [
      'a local scope',
      `${IMPORT}async function f() { await using scope = container.createScope({ request: 7 })\nconsole.log(scope.session.args[0]) }\nf()`,
      '7',
    ],
    [
      'a local container',
      "import { createContainer } from './app.ctn'\nconst c = createContainer({ parameters: { name: 'x' }, services: { env: 1 } })\nconsole.log(c.db.args[0], c.env)\nc.dispose()",
      'x 1',
    ],
    [
      'inputs',
      `${IMPORT}container.set('env', 2)\ncontainer.setParameter('name', 'y')\nconsole.log(container.env, container.db.args[0])`,
      '2 y',
    ],
  ])('%s is static', async (_, main, expected) => {
    const { text, printed } = await build(bundler, { 'main.ts': main })
    expect(printed.split('\n').at(-1)).toBe(expected)
    expectShaken(text)
  })

  test('JSX is rewritten', async () => {
    const main = `/** @jsxRuntime classic @jsx h */\n${IMPORT}const h = (tag: string, props: any) => props.container\nconsole.log(<p container={container.a.mark} />)`
    const { text, printed } = await build(bundler, { 'main.tsx': main })
    expect(printed).toContain('class Used')
    expectShaken(text)
  })

  test('a module that the app imports for its effects keeps them', async () => {
    const { printed, text } = await build(bundler, {
      'main.js': `import './src/Unused.js'\n${IMPORT}container.db`,
    })
    expect(printed).toBe('effect of Unused\neffect of Db')
    expect(text).not.toContain('hunter2')
  })

  test.each([
    [
      "export { default as container } from './app.ctn'\nexport * from './app.ctn'",
      "{ container, getDb } from './di.js'",
    ],
    [
      `${IMPORT}import { getDb } from './app.ctn'\nconsole.log('barrel ran')\nexport default container\nexport { getDb }`,
      "container, { getDb } from './di.js'",
    ],
    [
      "import c from './app.ctn'\nexport const container = c\nexport const getDb = () => c.db",
      "{ container, getDb } from './index.js'",
    ],
  ])("a route's service lands in its chunk, also through the re-export %#", async (barrel, clause) => {
    const { output, text, printed } = await build(bundler, {
      'di.js': barrel,
      'index.js': "export * from './di.js'",
      'main.js': `import ${clause}\nconsole.log(container.a.mark)\nimport('./route.js').then(({ db }) => console.log(db === getDb()))`,
      'route.js': `import ${clause}\nexport const db = container.page.args[0]`,
    })
    expect(printed).toMatch(/class Used\neffect of Page\ntrue$/)
    expect(printed.includes('barrel ran')).toBe(barrel.includes('barrel ran'))
    expect(Object.keys(output).filter((name) => output[name].includes('class Page'))).toEqual([
      expect.stringMatching(/^route/),
    ])
    expectShaken(text)
  })

  test('a lazy service is a chunk of its own', async () => {
    const { output, printed } = await build(bundler, {
      'app.ctn': FILES['app.ctn'].replace('@page', 'lazy @page'),
      'main.js': `${IMPORT}console.log('start')\ncontainer.page.then(({ mark }) => console.log(mark))`,
    })
    expect(printed).toBe('effect of Db\nstart\neffect of Page\nclass Page')
    expect(output['main.js']).not.toContain('class Page')
  })

  test('the whole container and rewritten getters share one state, across files and containers', async () => {
    const { text, printed } = await build(bundler, {
      'other.ctn': "@db: Db('other')",
      'setup.js':
        "export const setUp = async () => (await import('./app.ctn')).default.set('db', { args: ['fake'] })",
      'main.js': `${IMPORT}import other from './other.ctn'\nimport { setUp } from './setup.js'\nsetUp().then(() => console.log(container.a.args[0].args, other.db.args))`,
    })
    expect(printed).toContain("[ 'fake' ] [ 'other' ]")
    expect(text).toContain(WHOLE_API)
  })

  test("a service's module may import the container", async () => {
    const { printed } = await build(bundler, {
      'src/Unused.js':
        "import container from '../app.ctn'\nexport class Unused { find = (name) => container[name] }",
      'main.js': `${IMPORT}console.log(container.kernel.args[0].unused.find('db') === container.db)`,
    })
    expect(printed).toMatch(/true$/)
  })

  test('explain prints each use that keeps the whole container', async () => {
    const lines = []
    const spy = vi.spyOn(console, 'warn').mockImplementation((line) => lines.push(line))
    onTestFinished(() => spy.mockRestore())
    const { root } = await build(
      bundler,
      {
        'di.ts': "export { default } from './app.ctn'",
        'main.ts':
          "import container from './di.ts'\ninterface Gone {\n}\nconst name = 'a'\ncontainer[name]\ncontainer.kernel\n;[container]\ncontainer.has(name)",
      },
      { options: { explain: true } },
    )
    const folder = path.relative(process.cwd(), root)
    expect(
      lines.map((line) => line.replace(`[ctn] ${folder}/`, '').replace(' keeps the whole of app.ctn:', '')),
    ).toEqual([
      'main.ts:5:1 the name is computed',
      'main.ts:7:3 it is passed on or stored, so its uses cannot be followed',
      'main.ts:8:1 has() needs the name table',
      'app.ctn:10:17 @kernel is given @container',
    ])
  })
})

const SCRIPT = "import container from './app.ctn'\nconst own = container.db.mark"
const VUE = {
  'App.vue': `<script setup lang="ts">\n${SCRIPT}\n</script>\n<template><p>{{ own }} {{ container.a.mark }}</p></template>`,
  'main.js':
    "import { createSSRApp } from 'vue'\nimport { renderToString } from 'vue/server-renderer'\nimport App from './App.vue'\nrenderToString(createSSRApp(App)).then(console.log)",
}
const SVELTE = {
  'App.svelte': `<script>\n${SCRIPT}\n</script>\n<p>{own} {container.a.mark}</p>`,
  'main.js':
    "import { render } from 'svelte/server'\nimport App from './App.svelte'\nconsole.log(render(App).body)",
}
const pluginFrom = async (name, options, member = 'default') => (await import(name))[member](options)
const external = /^(vue|svelte)/

test.each([
  ['Vue', 'vite', VUE, () => pluginFrom('@vitejs/plugin-vue', { features: {}, isProduction: true })],
  ['Vue', 'rollup', VUE, () => pluginFrom('unplugin-vue/rollup', { isProduction: true })],
  ['Vue', 'esbuild', VUE, () => pluginFrom('unplugin-vue/esbuild', { isProduction: true, sourceMap: false })],
  [
    'Svelte',
    'vite',
    SVELTE,
    () => pluginFrom('@sveltejs/vite-plugin-svelte', { configFile: false }, 'svelte'),
  ],
  [
    'Svelte',
    'rollup',
    SVELTE,
    () => pluginFrom('rollup-plugin-svelte', { compilerOptions: { generate: 'server' } }),
  ],
  [
    'Svelte',
    'esbuild',
    SVELTE,
    () => pluginFrom('esbuild-svelte', { compilerOptions: { generate: 'server' } }),
  ],
])('a %s component is rewritten after its compiler under %s', async (_, bundler, files, compiler) => {
  vi.stubEnv('NODE_ENV', 'production')
  onTestFinished(() => vi.unstubAllEnvs())
  const more = {
    vite: { build: { ssr: 'main.js', rolldownOptions: { external } } },
    rollup: { external },
    esbuild: { packages: 'external' },
  }[bundler]
  const { text, printed } = await build(bundler, files, {
    packages: ['vue', 'svelte'],
    ...(bundler === 'esbuild'
      ? { ctn: (await import('unplugin-ctn/esbuild')).default({}, [await compiler()]) }
      : { plugins: [await compiler()] }),
    more,
  })
  expect(printed).toContain('<p>class Db class Used</p>')
  expectShaken(text)
})

test("Svelte's client code is rewritten too", async () => {
  const root = project(
    { ...FILES, ...SVELTE, 'main.js': "export { default } from './App.svelte'" },
    { packages: ['svelte'] },
  )
  const output = await bundle('rollup', root, {
    plugins: [await pluginFrom('rollup-plugin-svelte')],
    more: { external },
  })
  expect(output['main.js']).toContain('class Used')
  expectShaken(output['main.js'])
})

test('a tree of 100 services stays within its size budget', async () => {
  const sizeOf = async (files) => {
    const root = project({ ...treeFiles(100), ...files })
    const output = await bundle('esbuild', root, { minify: true })
    expect(await node(root, 'dist/main.js')).toBe('100')
    return gzipSync(output['main.js']).length
  }
  expect((await sizeOf(byCtn(100))) / (await sizeOf(byHand(100)))).toBeLessThan(1.4)
})
