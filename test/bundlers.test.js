import fs from 'node:fs'
import path from 'node:path'
import { build as esbuild } from 'esbuild'
import unplugin from 'unplugin-ctn'
import { describe, expect, test } from 'vitest'
import { ALL_BUNDLERS, bundle, bundleAndRun, configFor, MAIN_BUNDLERS, plugin } from './support/bundlers.js'
import { FIREFLY } from './support/firefly.js'
import { classes, node, project, read } from './support/project.js'

const PRINT = "import container from './app.ctn'\nconsole.log(JSON.stringify(container.a.args))"

describe.each(ALL_BUNDLERS)('%s', (bundler) => {
  test('the first example runs with no option set, in a folder with spaces and accents', async () => {
    const root = project(FIREFLY, { prefix: 'ctn été (1) ' })
    expect(await bundleAndRun(bundler, root)).toBe('aye aye captain Reynolds')
    expect(read(root, 'app.d.ctn.ts')).toContain('getFirefly')
  })

  test('the whole container, a lazy service, a JSON container and a package all work', async () => {
    const root = project({
      'app.ctn':
        "import 'my configs/größe'\nimport '@acme/log'\nlazy @editor: Editor(:size, @log)\n@a.json: A",
      'my configs/größe.ctn': ':size: 3',
      'services.ctn.json': { name: 'json', services: { 'a.css': { class: 'A', _construct: ['#name'] } } },
      'plain.json': { kept: true },
      ...classes('A', 'Editor'),
      'node_modules/@acme/log/package.json': {
        name: '@acme/log',
        type: 'module',
        exports: { ctn: './log.json' },
      },
      'node_modules/@acme/log/log.json': { services: { log: { class: 'inner#Log' } } },
      'node_modules/@acme/log/node_modules/inner/package.json': {
        name: 'inner',
        type: 'module',
        exports: './index.js',
      },
      'node_modules/@acme/log/node_modules/inner/index.js': "export class Log { from = 'inner' }",
      'main.js': `
        import container from './app.ctn'
        import json from './services.ctn.json'
        import plain from './plain.json'
        container.editor.then(({ args }) => console.log(JSON.stringify([args, container.available(), json.aCss.args, plain])))`,
    })
    expect(JSON.parse(await bundleAndRun(bundler, root))).toEqual([
      [3, { from: 'inner' }],
      ['log', 'editor', 'a.json', 'container'],
      ['json'],
      { kept: true },
    ])
  })

  test('the main entry is an unplugin instance that does the same', async () => {
    const root = project(FIREFLY)
    expect(await bundleAndRun(bundler, root, { ctn: unplugin[bundler]() })).toBe('aye aye captain Reynolds')
  })

  test("a throwing constructor's stack points at its line in the container", async () => {
    const root = project({
      'app.ctn': '# one\nimport parts/boom\n@a: A(@boom)',
      'parts/boom.ctn': '\n\n\n@boom: Boom\n\n@late: A\n  - missing()',
      'src/Boom.js': "export class Boom { constructor() { throw new Error('boom') } }",
      ...classes('A'),
      'main.js':
        "import container from './app.ctn'\ntry { container.a } catch (error) { console.log(error.stack) }\ntry {\n  container.late\n} catch (error) { console.log(error.stack) }",
    })
    const stacks = await bundleAndRun(bundler, root, { sourcemap: true })
    expect(stacks).toMatch(/boom\.ctn:4:[^]*app\.ctn:3:[^]*main\.js:2:[^]*boom\.ctn:7:[^]*main\.js:4:/)
  })

  test('an error names its file, line and cause, with a frame', async () => {
    const root = project({
      'app.ctn': 'import mail',
      'mail.ctn': '@logger: A\n@a: A(@loger)',
      ...classes('A'),
      'main.js': PRINT,
    })
    const failure = await bundle(bundler, root).catch((error) => error)
    const [first = failure] = failure.errors ?? []
    const text = JSON.stringify([failure.message, first.frame, first.location, first.notes])
    expect(text).toMatch(/mail\.ctn:2/)
    for (const part of ['no service is named @loger', 'did you mean @logger?', '@a: A(@loger)'])
      expect(text).toContain(part)
  })
})

test.each(['webpack', 'rspack'])('%s leaves a PNG beside the container byte-identical', async (bundler) => {
  const png = Buffer.concat([
    Buffer.from('89504e470d0a1a0a', 'hex'),
    Buffer.from(Array.from({ length: 256 }, (_, byte) => byte)),
  ])
  const root = project({
    'app.ctn': '@a: A(1)',
    ...classes('A'),
    'logo.png': png,
    'main.js': `import logo from './logo.png'\nglobalThis.logo = logo\n${PRINT}`,
  })
  for (const development of [false, true]) {
    expect(await bundleAndRun(bundler, root, { development })).toBe('[1]')
    expect(fs.readFileSync(path.join(root, 'dist/logo.png'))).toEqual(png)
  }
})

describe.each(MAIN_BUNDLERS)('%s', (bundler) => {
  test('use resolves aliases, tsconfig paths and built-ins as the bundler does', async () => {
    const root = project({
      'app.ctn': 'import deep/part\n@a: A(@aliased, @mapped, @path)',
      'deep/part.ctn':
        "use { B } from '~b'\nuse { C } from '@lib/C'\nuse { sep } from 'node:path'\n@aliased: B(1)\n@mapped: C(2)\n@path: value sep",
      'tsconfig.json': { files: [], references: [{ path: './tsconfig.app.json' }] },
      'tsconfig.app.json': {
        compilerOptions: { paths: { '@lib/*': ['./src/*'] } },
        include: ['src', 'deep'],
      },
      ...classes('A', 'B', 'C'),
      'main.js': PRINT,
    })
    const targets = { '~b': path.join(root, 'src/B.js') }
    const settings = {
      vite: { more: { resolve: { alias: { '~b': targets['~b'] }, tsconfigPaths: true } } },
      rollup: { plugins: [{ name: 'alias', resolveId: (id) => targets[id] }] },
      esbuild: { more: { alias: { '~b': './src/B.js' } } },
    }
    expect(JSON.parse(await bundleAndRun(bundler, root, settings[bundler]))).toEqual([
      { args: [1] },
      { args: [2] },
      path.sep,
    ])
  })

  test('a chain of 1,000 dependencies builds and runs', async () => {
    const lines = Array.from({ length: 1000 }, (_, index) => `@s${index}: A(@s${index + 1})`)
    const main =
      "import container from './app.ctn'\nlet depth = 0\nfor (let s = container.s0; s.args[0]; s = s.args[0]) depth++\nconsole.log(depth)"
    const root = project({ 'app.ctn': [...lines, '@s1000: A'].join('\n'), ...classes('A'), 'main.js': main })
    expect(await bundleAndRun(bundler, root)).toBe('1000')
    if (bundler === 'esbuild') expect(await bundleAndRun(bundler, root, { development: true })).toBe('1000')
  })
})

describe('options', () => {
  const run = (files, options) =>
    bundleAndRun('esbuild', project({ 'main.js': PRINT, ...classes('A'), ...files }), { options })

  test("the package's field is read, and the plugin's options win", async () => {
    const files = {
      'package.json': {
        type: 'module',
        ctn: {
          parameters: { x: 'field', y: 'field' },
          imports: { extra: 'conf/more.ctn' },
          autoload: { '': 'src', 'App\\Mail': 'mail' },
        },
      },
      'app.ctn': 'import extra\n:x: 1\n:y: 1\n@a: A(:x, :y, :z, @m)\n@m: App\\Mail\\SmtpClient',
      'conf/more.ctn': ':z: `${:x}!`',
      'mail/smtp-client.js': "export default class { kind = 'smtp' }",
    }
    expect(await run(files, { parameters: { y: { list: [1, null] } } })).toBe(
      '["field",{"list":[1,null]},"field!",{"kind":"smtp"}]',
    )
  })

  test('autoload reaches into a package: by path, by kebab-case path, then through its main module', async () => {
    const files = {
      'app.ctn':
        '@a: A(@one, @two, @three)\n@one: Kit\\Ui\\Button\n@two: Kit\\Ui\\DatePicker\n@three: Kit\\Theme',
      'node_modules/kit/package.json': {
        name: 'kit',
        type: 'module',
        exports: { '.': './index.js', './*': './lib/*.js' },
      },
      'node_modules/kit/index.js': 'export class Theme { n = 3 }\nexport default class {}',
      'node_modules/kit/lib/Ui/Button.js': 'export class Button { n = 1 }',
      'node_modules/kit/lib/ui/date-picker.js': 'export default class { n = 2 }',
    }
    expect(await run(files, { autoload: { '': 'src', 'Kit\\': 'kit' } })).toBe('[{"n":1},{"n":2},{"n":3}]')
  })

  test("undeclared: 'input' leaves unknown names to run time", async () => {
    const main =
      "import { createContainer } from './app.ctn'\nconsole.log(createContainer({ services: { x: 1 }, parameters: { y: 2 } }).a.args)"
    expect(await run({ 'app.ctn': '@a: A(@x, :y)', 'main.js': main }, { undeclared: 'input' })).toBe(
      '[ 1, 2 ]',
    )
  })

  test('dts chooses where declarations go, and they are written only when they change', async () => {
    const root = project({ 'app.ctn': '@a: A', 'main.js': PRINT, ...classes('A') })
    await bundle('esbuild', root, { options: { dts: false } })
    await bundle('esbuild', root, { options: { dts: 'types' } })
    expect(fs.existsSync(path.join(root, 'app.d.ctn.ts'))).toBe(false)
    expect(read(root, 'types/app.d.ctn.ts')).toContain('"../src/A.js"')
    const stamp = () => fs.statSync(path.join(root, 'types/app.d.ctn.ts')).ctimeMs
    const before = stamp()
    await bundle('esbuild', root, { options: { dts: 'types' } })
    expect(stamp()).toBe(before)
  })

  test.each([{ exclude: 'app.ctn' }, { include: /other/ }])(
    'a container outside %o is left to the bundler',
    async (options) => {
      await expect(run({ 'app.ctn': '@a: A' }, options)).rejects.toThrow('No loader is configured for ".ctn"')
    },
  )

  test('a wrong option is refused by name', async () => {
    await expect(plugin('vite', { autoLoad: {} })).rejects.toThrow(
      "there is no option 'autoLoad'; did you mean 'autoload'?",
    )
    await expect(plugin('vite', { parameters: { f: () => 1 } })).rejects.toThrow(
      "'parameters' must be an object of JSON values",
    )
    await expect(run({ 'app.ctn': '', 'package.json': { ctn: { dts: 1 } } })).rejects.toThrow(
      /package\.json, in "ctn": the option 'dts'/,
    )
  })
})

test('with no package.json, classes and imports are found from the entry', async () => {
  const root = project({
    'app.ctn': 'import deep/one',
    'deep/one.ctn': 'import two\n@a: A(:x)',
    'two.ctn': ':x: 1',
    'main.js': PRINT,
    ...classes('A'),
  })
  fs.rmSync(path.join(root, 'package.json'))
  expect(await bundleAndRun('esbuild', root, { more: { format: 'cjs', splitting: false } })).toBe('[1]')
})

test('Rollup passes on our warnings, and has none of its own about our parts', async () => {
  const root = project({
    'app.ctn': '@a: A(provider(@b))\n@b: A(@a, @container)\n@then: A',
    'main.js': PRINT,
    ...classes('A'),
  })
  const warnings = []
  await bundle('rollup', root, {
    more: { onwarn: (warning) => warnings.push([warning.pluginCode ?? warning.code, warning.loc?.line]) },
  })
  expect(warnings).toEqual([['no-getter', 3]])
})

test('a file that a later esbuild plugin loads is left to it, and rewritten once that plugin is handed over', async () => {
  const root = project({
    'app.ctn': '@a: A\n@b: B',
    'main.js': `${PRINT}\nconsole.log(MACRO)`,
    ...classes('A', 'B'),
  })
  const macro = Object.freeze({
    name: 'macro',
    setup: (build) =>
      build.onLoad({ filter: /main\.js$/ }, (args) => ({
        contents: Buffer.from(fs.readFileSync(args.path, 'utf8').replace('MACRO', '7')),
      })),
  })
  const { warnings } = await esbuild(await configFor('esbuild', root, { plugins: [macro] }))
  expect(warnings.map(({ text }) => text)).toEqual([expect.stringMatching(/main\.js.*not rewritten.*macro/)])
  expect(await node(root, 'dist/main.js')).toBe('[]\n7')

  const ctn = (await import('unplugin-ctn/esbuild')).default({}, [macro])
  expect(await bundleAndRun('esbuild', root, { ctn })).toBe('[]\n7')
  expect(read(root, 'dist/main.js')).not.toContain('src/B.js')
})

test("a script with no container in it keeps esbuild's own loader for its longest extension", async () => {
  const root = project({
    'sample.raw.js': 'export default 1',
    'main.js': "import text from './sample.raw.js'\nconsole.log(text)",
  })
  const more = { loader: { '.js': 'jsx', '.raw.js': 'text' } }
  expect(await bundleAndRun('esbuild', root, { more })).toBe('export default 1')
})

test.each([
  ['esbuild', { loader: { '.mjs': 'text' } }],
  ['webpack', { module: { rules: [{ test: /sample/, type: 'asset/source' }] } }],
  ['rspack', { module: { rules: [{ test: /sample/, type: 'asset/source' }] } }],
])('under %s, a script that is imported as text is not rewritten', async (bundler, more) => {
  const root = project({
    'app.ctn': '@a: A',
    ...classes('A'),
    'sample.mjs': PRINT,
    'main.js': "import text from './sample.mjs'\nconsole.log(text)",
  })
  expect(await bundleAndRun(bundler, root, { more })).toBe(PRINT)
})

test("Vite's ?raw import of a container stays text", async () => {
  const root = project({
    'app.ctn': ':a: 1',
    'main.js': "import text from './app.ctn?raw'\nconsole.log(text)",
  })
  expect(await bundleAndRun('vite', root)).toBe(':a: 1')
})
