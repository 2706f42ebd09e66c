import fs from 'node:fs'
import path from 'node:path'
import { build } from 'esbuild'
import { Miniflare } from 'miniflare'
import ctn from 'unplugin-ctn/vite'
import { expect, onTestFinished, test } from 'vitest'
import { browserTest, open, serve } from './support/browser.js'
import { bundle, bundleAndRun, configFor, plugin, webpackOf } from './support/bundlers.js'
import { classes, ctn as command, project } from './support/project.js'

/** Builds, and returns the warnings. */
async function warningsOf(bundler, root, { more, ...settings } = {}) {
  const warnings = []
  const take = ({ message }) => warnings.push(message)
  if (bundler === 'esbuild')
    return (await build(await configFor(bundler, root, { ...settings, more }))).warnings.map(
      ({ text }) => text,
    )
  if (bundler === 'webpack' || bundler === 'rspack') {
    const [compile, config] = [
      await webpackOf(bundler),
      await configFor(bundler, root, { ...settings, more }),
    ]
    const stats = await new Promise((resolve) => compile(config, (_, result) => resolve(result)))
    stats.toJson({ all: false, warnings: true }).warnings.forEach(take)
  } else {
    const log = { name: 'log', onLog: (_, entry) => (take(entry), false) }
    await bundle(bundler, root, { ...settings, more, plugins: [...(settings.plugins ?? []), log] })
  }
  return warnings.filter((text) => /\[[a-z-]+\]/.test(text))
}

const SIDED = {
  'app.ctn': "if server {\n  :side: 'server'\n} else {\n  :side: 'browser'\n}",
  'main.js': "import container from './app.ctn'\nconsole.log(container.getParameter('side'))",
}
const WEB = { target: ['web', 'es2022'] }
const WORKER = { resolve: { conditionNames: ['worker', '...'] } }

test.each([
  ['vite', { resolve: { conditions: ['worker', 'browser'] } }, 'browser', false],
  ['webpack', { ...WEB, ...WORKER }, 'browser', false],
  ['rspack', { ...WEB, ...WORKER }, 'browser', false],
  ['webpack', { target: ['webworker', 'es2022'], ...WORKER }, 'browser', true],
  ['webpack', { ...WEB, resolve: { conditionNames: ['workerd', '...'] } }, 'server', false],
  ['esbuild', { platform: 'browser', conditions: ['worker'] }, 'server', true],
  ['esbuild', { platform: 'node', conditions: ['worker'] }, 'server', false],
  ['esbuild', { platform: 'browser', conditions: ['worker', 'edge-light'] }, 'server', false],
  ['rolldown', { platform: 'browser', resolve: { conditionNames: ['worker', 'import'] } }, 'server', true],
])('%s with %j builds for a %s', async (bundler, more, side, isDoubtful) => {
  const root = project(SIDED)
  expect(await bundleAndRun(bundler, root, { more })).toBe(side)
  expect(await warningsOf(bundler, root, { more })).toEqual(
    isDoubtful ? [expect.stringContaining('worker-side')] : [],
  )
  if (isDoubtful)
    expect(await warningsOf(bundler, root, { more, options: { conditions: { browser: true } } })).toEqual([])
})

test("Vite's dev server gives a page with the worker condition the browser's branch", async () => {
  const server = await serve(project(SIDED), {
    plugins: [ctn()],
    resolve: { conditions: ['worker', 'browser'] },
  })
  const { code } = await server.transformRequest('/app.ctn?ctn=read-side')
  expect(code).toContain('"browser"')
  expect(code).not.toContain('"server"')
})

const defining = async (bundler, value) => {
  const define = { 'process.env.VITE_SET': '"1"', ...(value && { 'process.env.VITE_API': value }) }
  if (bundler === 'vite') return {}
  if (bundler === 'esbuild') return { more: { platform: 'browser', define } }
  if (bundler === 'rolldown') return { more: { platform: 'browser', transform: { define } } }
  return { more: WEB, minify: true, plugins: [new (await webpackOf(bundler)).DefinePlugin(define)] }
}

test.each(['vite', 'esbuild', 'rolldown', 'webpack', 'rspack'])(
  'a build with %s warns of a required public variable that is unset',
  async (bundler) => {
    const root = project({
      'app.ctn': `input :api: URL from VITE_API
        input :set: number from VITE_SET
        input :unused: string from VITE_UNUSED
        input :level from VITE_LEVEL = 'info'
        input :maybe: string | undefined from VITE_MAYBE
        @a: A(:api, :set, :level, :maybe)`,
      'main.js': "import container from './app.ctn'\nconsole.log(container.a)",
      '.env': 'VITE_SET=1\n',
      ...classes('A'),
    })
    for (const value of [undefined, 'undefined'])
      expect(await warningsOf(bundler, root, await defining(bundler, value))).toEqual([
        expect.stringMatching(/unset-variable\W+VITE_API is not set/),
      ])
    fs.appendFileSync(path.join(root, '.env'), 'VITE_API=https://a.example')
    expect(await warningsOf(bundler, root, await defining(bundler, '"https://a.example"'))).toEqual([])
  },
)

browserTest(
  'in development, a page that reads an unavailable service of the whole container is told why, once',
  async (page) => {
    const root = project({
      'index.html': '<p id="out"></p><script type="module" src="/main.js"></script>',
      'app.ctn': 'input :key: string from PAY_KEY\n@pay.client: A(:key)\n@cart: A',
      'main.js': `import container from './app.ctn'
      const read = (from) => [from.payClient, from.payClient, from.other, typeof from.cart, typeof from.toString]
      document.querySelector('#out').textContent = read(container).map(String)`,
      ...classes('A'),
    })
    const logged = []
    page.on('console', (message) => message.text().startsWith('[ctn]') && logged.push(message.text()))
    await open(page, await serve(root, { plugins: [ctn({ allowWhole: true })] }))
    await expect.poll(() => page.textContent('#out')).toBe('undefined,undefined,undefined,object,function')
    expect(logged).toEqual([
      expect.stringMatching(/container\.payClient is undefined.*:key comes from PAY_KEY/),
    ])
  },
)

test('in workerd a variable is there with nodejs_compat, and without it the error names that flag', async () => {
  const root = project({
    'app.ctn': 'input :who: string from WHO',
    'main.js': `import container from './app.ctn'
      export default { fetch() { try { return new Response(container.getParameter('who')) } catch (error) { return new Response(error.message) } } }`,
  })
  const more = { platform: 'neutral', conditions: ['workerd'] }
  const { 'main.js': script } = await bundle('esbuild', root, { more })
  async function answerWith(compatibilityFlags, bindings) {
    const worker = new Miniflare({
      script,
      modules: true,
      compatibilityDate: '2026-04-01',
      compatibilityFlags,
      bindings,
      host: '127.0.0.1',
      cf: false,
    })
    onTestFinished(() => worker.dispose())
    return (await worker.dispatchFetch('http://localhost/')).text()
  }
  expect(await answerWith([], { WHO: 'edge' })).toMatch(/WHO is not set[^]*nodejs_compat/)
  expect(await answerWith(['nodejs_compat'], { WHO: 'edge' })).toBe('edge')
  expect(await answerWith(['nodejs_compat'], { OTHER: '1' })).not.toContain('nodejs_compat')
})

test("Vite's dev server hands workerd no value that a deployment would lack", async () => {
  const root = project({ 'app.ctn': 'input :who: string from WHO', '.env': 'WHO=from-dotenv' })
  const environments = { edge: { consumer: 'server', resolve: { conditions: ['workerd'] } } }
  const server = await serve(root, { plugins: [ctn()], environments })
  const codeIn = async (name) =>
    (await server.environments[name].transformRequest('/app.ctn?ctn=parameter-who')).code
  expect(await codeIn('ssr')).toContain('from-dotenv')
  expect(await codeIn('edge')).not.toContain('from-dotenv')
})

test('a built sibling whose container names its sources is told what to write', async () => {
  const root = project({
    'mail/package.json': {
      name: 'mail',
      type: 'module',
      exports: { '.': { ctn: './mail.ctn', types: './dist/index.d.ts', default: './dist/index.js' } },
    },
    'mail/mail.ctn': "services './src/**/*.ts'",
    'mail/src/Mailer.ts': 'export class Mailer { private sent = 0 }',
    'mail/dist/Mailer.js': 'export class Mailer { sent = 0 }',
    'mail/dist/Mailer.d.ts': 'export declare class Mailer { private sent }',
    'mail/dist/index.js': "export * from './Mailer.js'",
    'mail/dist/index.d.ts': "export * from './Mailer.js'",
    'shop/package.json': { type: 'module' },
    'shop/app.ctn': "import 'mail'\n@orders: Orders(...)",
    'shop/src/Orders.ts':
      "import type { Mailer } from 'mail'\nexport class Orders { constructor(readonly post: Mailer) {} }",
    'shop/main.js': "import container from './app.ctn'\nconsole.log(container.orders.post.sent)",
  })
  const shop = path.join(root, 'shop')
  fs.mkdirSync(path.join(shop, 'node_modules'))
  fs.symlinkSync(path.join(root, 'mail'), path.join(shop, 'node_modules/mail'), 'junction')
  const { stderr } = await command(shop, 'check', '--no-types')
  expect(stderr).toMatch(/built-sibling.*mail\/src\/Mailer\.ts.*mail\/dist\/Mailer\.d\.ts/)
  await expect(bundle('rollup', shop)).rejects.toThrow("services './dist/**/*.js'")

  fs.writeFileSync(path.join(root, 'mail/mail.ctn'), /services '\.\/dist.*?'/.exec(stderr)[0])
  expect(await bundleAndRun('esbuild', shop, { ctn: await plugin('esbuild') })).toBe('0')
  expect((await command(shop, 'check', '--no-types')).stdout).toContain('0 errors and 0 warnings')
})
