import { beforeAll, beforeEach, expect, test } from 'vitest'
import { read, write } from '../test/support/project.js'
import { empty, freePort, install, run, start } from './home.js'

// Tools that come with project templates, and that see the code which the plugin has written.

const MANIFEST = {
  private: true,
  type: 'module',
  dependencies: {
    '@babel/core': '7.28.5',
    '@cloudflare/vite-plugin': '1.72.0',
    'babel-plugin-react-compiler': '1.0.0',
    vite: '8.4.5',
    wrangler: '4.173.1',
  },
}
let root

beforeAll(async () => void (root = await install('templates', MANIFEST)))
beforeEach(() => {
  empty(root)
  write(root, { 'package.json': MANIFEST })
})

test.each([
  'container.useCart()',
  'container.store.useCart()',
  'store.useCart()',
  'useCart()',
  'app.default.useCart()',
])('React Compiler calls %s as often with the rewrite as without', async (call) => {
  write(root, {
    'app.ctn': "use { useCart, Store } from './lib.js'\n@useCart: value useCart\n@store: Store",
    'lib.js': `export const useCart = () => ({ calls: ++globalThis.calls })
      export class Store { useCart = useCart }`,
    // React's cache, for one component.
    'cache.js':
      "let slots\nexport const c = (size) => (slots ??= Array(size).fill(Symbol.for('react.memo_cache_sentinel')))",
    'main.js': `import container, * as app from './app.ctn'
      const { useCart, store } = container
      function useTotal({ label }) {
        'use memo'
        return [label, ${call}]
      }
      globalThis.calls = 0
      for (let render = 0; render < 3; render++) useTotal({ label: 'cart' })
      console.log(globalThis.calls)`,
    'vite.config.js': `import babel from '@babel/core'
      import ctn from 'unplugin-ctn/vite'
      const compiler = {
        name: 'react-compiler',
        transform: (code, id) => id.endsWith('/main.js') ? babel.transformSync(code, { filename: id, plugins: ['react-compiler'] }).code : null,
      }
      export default {
        plugins: [ctn({ exclude: process.env.PLAIN && 'main.js' }), compiler],
        resolve: { alias: { 'react/compiler-runtime': import.meta.dirname + '/cache.js' } },
        logLevel: 'error',
        build: { ssr: 'main.js' },
      }`,
  })
  const rewritten = await run(root, 'vite build && node dist/main.js')
  expect(read(root, 'dist/main.js')).toMatch(/\$\[0\]/)
  expect(rewritten).toBe(await run(root, 'vite build && node dist/main.js', { PLAIN: '1' }))
  expect(rewritten).toBe('3')
})

test.each([
  [['nodejs_compat'], /^edge local$/],
  [[], /WHO is not set[^]*nodejs_compat/],
])("with Cloudflare's plugin and the flags %j, development and preview agree", async (flags, answer) => {
  write(root, {
    'app.ctn': 'input :who: string from WHO\ninput :key: string from KEY\n:text: `${:who} ${:key}`',
    '.env': 'KEY=local\n',
    'wrangler.json': {
      name: 'shop',
      main: 'worker.js',
      compatibility_date: '2026-04-01',
      compatibility_flags: flags,
      vars: { WHO: 'edge' },
    },
    'worker.js': `import container from './app.ctn'
      export default { fetch() {
        try { return new Response(container.getParameter('text')) } catch (error) { return new Response(error.message) }
      } }`,
    'vite.config.js': `import { cloudflare } from '@cloudflare/vite-plugin'
      import ctn from 'unplugin-ctn/vite'
      export default { plugins: [ctn(), cloudflare({ inspectorPort: false, remoteBindings: false })] }`,
  })
  const env = { CLOUDFLARE_CF_FETCH_ENABLED: 'false' }
  await run(root, 'vite build', env)
  for (const command of ['preview', 'dev']) {
    const port = await freePort()
    start(root, `vite ${command} --host 127.0.0.1 --port ${port}`, env)
    const text = async () => (await fetch(`http://127.0.0.1:${port}`)).text()
    await expect.poll(text, { message: command, timeout: 30_000 }).toMatch(answer)
  }
})
