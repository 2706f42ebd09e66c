import fs from 'node:fs'
import path from 'node:path'
import { describe, expect, onTestFinished, test } from 'vitest'
import { ALL_BUNDLERS, configFor, webpackOf } from '../support/bundlers.js'
import { classes, edit, node, project, write } from '../support/project.js'

/** Starts the bundler's own watch mode. `state.error` holds the last build's error, if it had one. */
async function watch(bundler, root) {
  const state = { error: undefined }
  const finish = (error) => (state.error = error)
  const config = await configFor(bundler, root)
  if (bundler === 'esbuild') {
    const report = {
      name: 'report',
      setup: (build) => build.onEnd(({ errors }) => void finish(errors[0]?.text)),
    }
    const context = await (
      await import('esbuild')
    ).context({ ...config, plugins: [...config.plugins, report] })
    onTestFinished(() => context.dispose())
    await context.watch()
  } else if (bundler === 'webpack' || bundler === 'rspack') {
    const compiler = (await webpackOf(bundler))(config)
    const watching = compiler.watch({ aggregateTimeout: 20 }, (error, stats) =>
      finish((error ?? stats.toJson({ all: false, errors: true }).errors[0])?.message),
    )
    onTestFinished(() => new Promise((resolve) => watching.close(resolve)))
  } else {
    const watcher =
      bundler === 'vite'
        ? await (await import('vite')).build({ ...config, build: { ...config.build, watch: {} } })
        : (await import(bundler)).watch(config)
    onTestFinished(() => watcher.close())
    watcher.on('event', (event) => {
      if (event.code === 'BUNDLE_END' || event.code === 'ERROR') finish(event.error?.message)
    })
  }
  return state
}

describe.each(ALL_BUNDLERS)('%s', (bundler) => {
  async function start(files, packages) {
    const root = project(
      {
        'main.js': "import container from './app.ctn'\nconsole.log(JSON.stringify(container.a.args))",
        ...files,
      },
      { packages },
    )
    const state = await watch(bundler, root)
    const prints = (text) =>
      expect.poll(() => state.error ?? node(root, 'dist/main.js').catch(String)).toBe(text)
    const fails = (text) => expect.poll(() => state.error ?? 'no error').toContain(text)
    return { root, prints, fails }
  }

  test('watch follows every file, and recovers from errors', async () => {
    const { root, prints, fails } = await start({
      'app.ctn': 'import config/base\n@a: A(:x)\nimport? app.env',
      'config/base.ctn': ':x: 1',
      ...classes('A'),
    })
    await prints('[1]')
    edit(root, 'config/base.ctn', '1', '2')
    await prints('[2]')
    edit(root, 'config/base.ctn', '2', 'oops')
    await fails('expected a value')
    edit(root, 'config/base.ctn', 'oops', '3')
    await prints('[3]')

    write(root, { 'app.ctn.env': 'override :x: 4' })
    await prints('[4]')
    write(root, { 'app.ctn.env': 'import later/more' })
    await fails('cannot find the import later/more')
    write(root, { 'later/more.ctn': 'override :x: 5' })
    await prints('[5]')

    edit(root, 'app.ctn', 'A(:x)', 'B(:x, 6)')
    await fails('cannot find B')
    write(root, classes('B'))
    await prints('[5,6]')
  })

  test('watch recovers when the very first build lacks a file', async () => {
    const { root, prints, fails } = await start({ 'app.ctn': '@a: A(1)' })
    await fails('cannot find A')
    write(root, classes('A'))
    await prints('[1]')
  })

  test('watch sees found classes come and go, and a type that only TypeScript can read change', async () => {
    const { root, prints } = await start(
      {
        'app.ctn': "services './src/*.ts'\n@a: Holder(...)\nuse { Holder } from './holder.ts'",
        'holder.ts':
          "import type { Wanted } from './types.ts'\nexport class Holder { args: unknown; constructor(all: Wanted) { this.args = all } }",
        'types.ts': 'export interface Plug { n: number }\nexport type Wanted = Readonly<Plug[]>',
        'src/One.ts': "import type { Plug } from '../types.ts'\nexport class One implements Plug { n = 1 }",
      },
      ['typescript'],
    )
    await prints('[{"n":1}]')
    write(root, {
      'src/Two.ts': "import type { Plug } from '../types.ts'\nexport class Two implements Plug { n = 2 }",
    })
    await prints('[{"n":1},{"n":2}]')
    fs.rmSync(path.join(root, 'src/One.ts'))
    await prints('[{"n":2}]')
    edit(root, 'types.ts', 'Plug[]', 'Plug')
    await prints('{"n":2}')
  })

  test('watch follows a class that is bundled, and one that is only a candidate', async () => {
    const holder = (parameters) =>
      `import type { Plug } from './Plug.ts'\nexport class A { args: unknown[]; constructor(${parameters}) { this.args = [...arguments] } }`
    const plug = (name, heritage) =>
      `import type { Plug } from './Plug.ts'\nexport class ${name} ${heritage} { n = '${name}' }`
    const { root, prints, fails } = await start({
      'app.ctn': ':x: 1\n@a: A(...)\n@used: Used\n@spare: Spare',
      'src/Plug.ts': 'export interface Plug { n: string }',
      'src/A.ts': holder('plug: Plug'),
      'src/Used.ts': plug('Used', 'implements Plug'),
      'src/Spare.ts': plug('Spare', ''),
    })
    await prints('[{"n":"Used"}]')
    write(root, { 'src/A.ts': holder('x: number, plug: Plug') })
    await prints('[1,{"n":"Used"}]')
    write(root, { 'src/Spare.ts': plug('Spare', 'implements Plug') })
    await fails('fits @used, @spare')
    write(root, { 'src/Used.ts': plug('Used', '') })
    await prints('[1,{"n":"Spare"}]')
  })

  test('watch follows signatures and folders of JSON', async () => {
    const base = (parameters) =>
      `export class Base { args: unknown[]; constructor(${parameters}) { this.args = [...arguments] } }`
    const { root, prints } = await start({
      'app.ctn': "import './config/'\n@a: A(x: :x, ...)\n@b: B",
      'config/1.json': { x: 1 },
      'src/A.ts': "import { Base } from '../lib/base.ts'\nexport class A extends Base {}",
      'src/B.ts': "export class B { name = 'b' }",
      'lib/base.ts': base('x: number'),
    })
    await prints('[1]')
    write(root, { 'lib/base.ts': `import type { B } from '../src/B.ts'\n${base('b: B, x: number')}` })
    await prints('[{"name":"b"},1]')
    write(root, { 'config/2.json': { x: 2 } })
    await prints('[{"name":"b"},2]')
    fs.rmSync(path.join(root, 'config/2.json'))
    await prints('[{"name":"b"},1]')
  })
})

test("esbuild's rebuild sees an edit made at once", async () => {
  const root = project({
    'main.js': "import container from './app.ctn'\nconsole.log(container.a.args[0])",
    'app.ctn': '@a: A(0)',
    ...classes('A'),
  })
  const context = await (await import('esbuild')).context(await configFor('esbuild', root))
  onTestFinished(() => context.dispose())
  for (const value of [1, 2, 3]) {
    write(root, { 'app.ctn': `@a: A(${value})` })
    await context.rebuild()
    expect(await node(root, 'dist/main.js')).toBe(String(value))
  }
})
