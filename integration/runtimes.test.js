import fs from 'node:fs'
import path from 'node:path'
import { beforeAll, beforeEach, describe, expect, test } from 'vitest'
import { edit, read, write } from '../test/support/project.js'
import { empty, freePort, install, run, start } from './home.js'

const MANIFEST = {
  private: true,
  type: 'module',
  dependencies: {
    bun: '1.5.0',
    deno: '2.9.6',
    jest: '30.5.2',
    'jest-environment-jsdom': '30.5.2',
    tsdown: '0.23.9',
    tsup: '9.0.0',
    tsx: '4.23.16',
    typescript: '5.9.3',
    wrangler: '4.173.1',
  },
}
const BROKEN = { 'broken.ts': "import container from './app.ctn'\ncontainer.broken" }
const IN_JAVASCRIPT = {
  'Greeter.js': 'export class Greeter { constructor(text) { this.text = text } }',
  'Greeter.cjs': 'exports.Greeter = class { constructor(text) { this.text = text } }',
}
let root

beforeAll(async () => void (root = await install('runtimes', MANIFEST)))
beforeEach(() => {
  empty(root)
  fs.cpSync(path.join(import.meta.dirname, 'runtimes'), root, { recursive: true })
  write(root, { 'package.json': MANIFEST, ...BROKEN, ...IN_JAVASCRIPT })
})

async function expectRuns(command) {
  expect(await run(root, `${command} main.ts`, { WHO: 'you' })).toBe('hello you, server in production')
  expect(await run(root, `${command} main.ts`, { NODE_ENV: 'development' })).toBe(
    'hello nobody, server in development',
  )
}

describe('Node', () => {
  test.each([
    ['its own type stripping', 'node --import unplugin-ctn/register'],
    ['tsx before', 'node --import tsx --import unplugin-ctn/register'],
    ['tsx after', 'node --import unplugin-ctn/register --import tsx'],
    [
      'tsx, on the Node that runs the tests',
      `${process.execPath} --import tsx --import unplugin-ctn/register`,
    ],
  ])('with %s', async (_, command) => {
    await expectRuns(command)
    await expect(run(root, `${command} broken.ts`)).rejects.toThrow(/nothing to say[^]*app\.ctn:20/)
    edit(root, 'words.ctn', "'hello'", 'oops')
    await expect(run(root, `${command} main.ts`)).rejects.toThrow(/words\.ctn:1/)
  })

  test.each(['--import tsx --import unplugin-ctn/register', '--import unplugin-ctn/register --import tsx'])(
    'with %s, require finds app.ts and not app.ctn',
    async (flags) => {
      write(root, {
        'old/package.json': {},
        'old/app.ctn': '@cart: Map',
        'old/app.ts': "export const kind: string = 'script'",
        'old/main.js': "console.log(require('./app').kind, require('./app.ctn').default.cart.size)",
      })
      expect(await run(root, `node ${flags} old/main.js`)).toBe('script 0')
    },
  )

  test.each(['node', process.execPath])('from CommonJS, under %s', async (node) => {
    edit(root, 'app.ctn', 'Greeter.ts', 'Greeter.cjs')
    write(root, { 'main.cjs': "console.log(require('./app.ctn').default.greeter.text)" })
    expect(await run(root, `${node} --import unplugin-ctn/register main.cjs`)).toBe(
      'hello nobody, server in production',
    )
  })
})

test.each([
  ['node --watch', 'node --watch --import unplugin-ctn/register main.ts'],
  [
    'node --watch, on the Node that runs the tests',
    `${process.execPath} --watch --import tsx --import unplugin-ctn/register main.ts`,
  ],
  ['tsx watch', 'tsx watch --import unplugin-ctn/register main.ts'],
  [
    'tsx watch, on the Node that runs the tests',
    `${process.execPath} node_modules/.bin/tsx watch --import unplugin-ctn/register main.ts`,
  ],
  ['tsx watch, from CommonJS', 'tsx watch --import unplugin-ctn/register main.cts'],
])('%s follows each file of a container, also a broken one', async (_, command) => {
  write(root, { 'main.cts': "console.log(require('./app.ctn').default.greeter.text)" })
  const log = start(root, command)
  /** A watcher is told of a file a moment after it was loaded, so the edit is made until it is seen. */
  async function expectAfter(name, from, to, printed) {
    edit(root, name, from, to)
    const seen = () => log().includes(printed) || void write(root, { [name]: read(root, name) })
    await expect.poll(seen, { interval: 2500, timeout: 20_000 }).toBe(true)
  }
  await expect.poll(log).toContain('hello nobody,')
  await expectAfter('app.ctn', '${:who},', '${:who}!', 'hello nobody!')
  await expectAfter('words.ctn', "'hello'", 'oops', 'words.ctn:1')
  await expectAfter('words.ctn', 'oops', "'hi'", 'hi nobody!')
})

describe('Bun', () => {
  /** Serves a page, and returns a function that gives its script. */
  async function servePage(command, development) {
    const port = await freePort()
    edit(root, 'app.ctn', "input :who: string from WHO = 'nobody'", ":who: 'all'\n:unused: 'never shipped'")
    edit(root, 'app.ctn', ":side: 'server'", ":side: 'marker-of-the-server'")
    write(root, {
      'bunfig.toml': `${read(root, 'bunfig.toml')}\n[serve.static]\nplugins = ["unplugin-ctn/bun"]\n`,
      'index.html': '<script type="module" src="./main.ts"></script>',
      'serve.ts': `import page from './index.html'
        Bun.serve({ hostname: '127.0.0.1', port: ${port}, development: ${development}, routes: { '/': page } })`,
    })
    start(root, `${command} serve.ts`)
    const get = async (address) => (await fetch(new URL(address, `http://127.0.0.1:${port}`))).text()
    return async () => get(/src="([^"]+\.js)"/.exec(await get('/'))[1])
  }
  test('its server of HTML pages builds for a browser', async () => {
    const script = await servePage('bun run', undefined)
    await expect.poll(script, { timeout: 15_000 }).toContain('hello')
    write(root, { 'page.js': await script() })
    expect(await run(root, 'node page.js')).toBe('hello all, browser in production')
    expect(read(root, 'page.js')).not.toMatch(/marker-of-the-server|never shipped/)
  })
  test.each(['NODE_ENV=development bun run', 'bun --hot'])(
    'and under %s follows an edit',
    async (command) => {
      const script = await servePage(command, true)
      await expect.poll(script, { timeout: 15_000 }).toMatch(/"side", "browser"/)
      expect(await script()).not.toContain('marker-of-the-server')
      edit(root, 'app.ctn', ":side: 'browser'", ":side: 'edited'")
      await expect.poll(script, { timeout: 15_000 }).toContain('"edited"')
      // Bun lets a plugin name no file to watch.
      edit(root, 'words.ctn', 'hello', 'welcome')
      edit(root, 'app.ctn', "'edited'", "'saved'")
      await expect.poll(script, { timeout: 15_000 }).toContain('"welcome"')
    },
  )
  test('run', () => expectRuns('bun run'))
  test('test', async () => {
    write(root, { 'a.test.ts': "import { test } from 'bun:test'\ntest('it', () => import('./main.ts'))" })
    expect(await run(root, 'bun test')).toContain('hello nobody, server in test')
  })
  test('build', async () => {
    await expect(run(root, 'bun run bun-build.ts')).rejects.toThrow(/WHO/)
    edit(root, 'app.ctn', "input :who: string from WHO = 'nobody'", ":who: 'all'\n:unused: 'never shipped'")
    await run(root, 'bun run bun-build.ts')
    expect(await run(root, 'node dist/main.js')).toBe('hello all, browser in production')
    expect(read(root, 'dist/main.js')).not.toContain('never shipped')

    write(root, { 'di.ts': "export { default } from './app.ctn'\nconsole.log('passed on')" })
    edit(root, 'main.ts', './app.ctn', './di.ts')
    await run(root, 'bun run bun-build.ts')
    expect(await run(root, 'node dist/main.js')).toBe('passed on\nhello all, browser in production')
    expect(read(root, 'dist/main.js')).not.toContain('never shipped')
  })
})

test.each([
  ['CommonJS', 'cjs', "const container = require('./app.ctn').default", {}],
  ['ES modules', 'js', "import container from './app.ctn'", { NODE_OPTIONS: '--experimental-vm-modules' }],
])('Jest with %s follows an imported file through its cache', async (_, extension, head, env) => {
  edit(root, 'app.ctn', 'Greeter.ts', `Greeter.${extension}`)
  write(root, {
    [`a.test.${extension}`]: `${head}\ntest('it', () => void process.stdout.write(container.greeter.text))`,
  })
  if (extension === 'js') {
    await expect(run(root, 'jest', env)).rejects.toThrow(/extensionsToTreatAsEsm/)
    edit(root, 'jest.config.js', 'transform', "extensionsToTreatAsEsm: ['.ctn'], transform")
  }
  expect(await run(root, 'jest', env)).toBe('hello nobody, server in test')
  edit(root, 'words.ctn', 'hello', 'hi')
  expect(await run(root, 'jest', env)).toBe('hi nobody, server in test')
})

test.each([
  ['CommonJS', 'cjs', "const container = require('./app.ctn').default", {}],
  ['ES modules', 'js', "import container from './app.ctn'", { NODE_OPTIONS: '--experimental-vm-modules' }],
])("under Jest with %s, a test's docblock chooses its side", async (_, extension, head, env) => {
  edit(root, 'app.ctn', 'Greeter.ts', `Greeter.${extension}`)
  edit(root, 'app.ctn', "input :who: string from WHO = 'nobody'", ":who: 'all'")
  edit(root, 'jest.config.js', 'transform', "extensionsToTreatAsEsm: ['.ctn'], transform")
  const testIn = (environment, side) =>
    `/** @jest-environment ${environment} */\n${head}\ntest('it', () => expect(container.greeter.text).toContain('${side} in test'))`
  write(root, {
    [`a.test.${extension}`]: testIn('jsdom', 'browser'),
    [`b.test.${extension}`]: testIn('node', 'server'),
  })
  for (const environment of ['node', 'jsdom'])
    expect(await run(root, `jest --runInBand --env ${environment} 2>&1`, env)).toContain('2 passed')
})

test('Deno', async () => {
  expect(await run(root, 'ctn build app.ctn && deno run --allow-env built.ts', { WHO: 'you' })).toContain(
    'hello you, server in production',
  )
})

test('Wrangler', async () => {
  const [port, inspector] = [await freePort(), await freePort()]
  start(root, `wrangler dev --local --ip 127.0.0.1 --port ${port} --inspector-port ${inspector}`, {
    CLOUDFLARE_CF_FETCH_ENABLED: 'false',
  })
  const text = async () => (await fetch(`http://127.0.0.1:${port}`)).text()
  await expect.poll(text).toBe('hello edge, server in production')
  edit(root, 'app.ctn', '${:who},', '${:who}!')
  await expect.poll(text).toBe('hello edge! server in production')
})

test.each([
  [
    'tsup',
    "import ctn from 'unplugin-ctn/esbuild'\nexport default { entry: ['index.ts'], format: 'esm', dts: true, esbuildPlugins: [ctn()] }",
  ],
  [
    'tsdown',
    "import ctn from 'unplugin-ctn/rolldown'\nexport default { entry: ['index.ts'], dts: true, fixedExtension: false, plugins: [ctn()] }",
  ],
])('a library that %s builds exports its container with its types', async (tool, config) => {
  const compilerOptions = {
    strict: true,
    target: 'esnext',
    module: 'preserve',
    types: [],
    noEmit: true,
    allowArbitraryExtensions: true,
    allowImportingTsExtensions: true,
  }
  write(root, {
    [`${tool}.config.js`]: config,
    'index.ts': "export { default as container, createContainer } from './app.ctn'",
    'tsconfig.json': { compilerOptions, files: ['index.ts'] },
  })
  await run(root, `ctn types && ${tool}`)
  for (const name of ['app.ctn', 'app.d.ctn.ts', 'Greeter.ts']) fs.rmSync(path.join(root, name))
  write(root, {
    'user.ts': `import { container } from './dist/index.js'
      console.log(container.greeter.text satisfies string)
      // @ts-expect-error
      container.greeter.txet`,
    'tsconfig.json': { compilerOptions, files: ['user.ts'] },
  })
  expect(await run(root, 'tsc && node user.ts')).toBe('hello nobody, server in production')
})
