import fs from 'node:fs'
import path from 'node:path'
import ctn from 'unplugin-ctn/vite'
import { expect, test } from 'vitest'
import { browserTest, open, record, serve, withMaps } from './support/browser.js'
import { bundle } from './support/bundlers.js'
import { classes, edit, project, read } from './support/project.js'

const FILES = {
  'index.html': '<p id="out"></p><script type="module" src="/main.js"></script>',
  'main.js':
    "import container from './app.ctn'\ndocument.querySelector('#out').textContent = container.cart.args\nimport.meta.hot.accept()",
  'app.ctn': `:api: {url: '/api', token: 'UNASKED-key'}
:unused: 'UNASKED-line'
if server {
  import secrets
  import './vault.json'
  :inline: 'SECRET-inline'
  @db: Db(:password, :inline)
}
@cart: Cart(:api/url)`,
  'secrets.ctn': ":password: 'SECRET-file'",
  'vault.json': { parameters: { pin: 'SECRET-json' } },
  'server.js': "import container from './app.ctn'\nexport const { args } = container.db",
  '.env': 'TOKEN=SECRET-env\n',
  ...classes('Cart', 'Db'),
}
const QUERIES = [
  '',
  '?raw',
  '?import',
  '?import&raw',
  '?raw??',
  '?url',
  '?inline',
  '?direct',
  '?t=1',
  '.map',
  '/',
  ...['whole', 'state', 'hot', 'service-db', 'get-db', 'parameter-password', 'parameter-inline'].flatMap(
    (part) => [`?ctn=${part}`, `?import&ctn=${part}`, `.map?ctn=${part}`],
  ),
]

test('no address gives a browser the text of a branch that it does not take', async () => {
  const root = project(FILES)
  const server = await serve(root, { plugins: [ctn()] })
  // The server's own modules are in the graph, as in a framework.
  expect((await server.ssrLoadModule('/server.js')).args).toEqual(['SECRET-file', 'SECRET-inline'])

  const base = server.resolvedUrls.local[0].slice(0, -1)
  const answers = new Map()
  for (const name of ['app.ctn', 'secrets.ctn', 'vault.json', '.env', 'app.d.ctn.ts'])
    for (const address of [
      `/${name}`,
      `/@fs${root}/${name}`,
      `/@id/${root}/${name}`,
      `//${name.replace('c', '%63')}`,
    ])
      for (const query of QUERIES)
        for (const headers of [{}, { 'sec-fetch-dest': 'script' }, { accept: 'text/html' }]) {
          const response = await fetch(base + address + query, { headers })
          answers.set(`${address}${query} ${Object.values(headers)}`, withMaps(await response.text()))
        }
  expect(answers.get('/app.ctn?import ')).toContain('ctn=')
  expect([...answers].filter(([, text]) => text.includes('SECRET')).map(([address]) => address)).toEqual([])
})

test('a container outside of server.fs is not served', async () => {
  const outside = project({ 'other.ctn': ":key: 'SECRET-outside'" })
  const server = await serve(project(FILES), { plugins: [ctn()] })
  for (const query of QUERIES) {
    const response = await fetch(`${server.resolvedUrls.local[0]}@fs${outside}/other.ctn${query}`)
    expect(withMaps(await response.text())).not.toContain('SECRET')
  }
})

browserTest('a page gets no value that it does not ask for, in code, maps or errors', async (page) => {
  const root = project(FILES)
  const received = record(page)
  await open(page, await serve(root, { plugins: [ctn()] }))
  await expect.poll(() => page.textContent('#out')).toBe('/api')
  edit(root, 'app.ctn', "'/api'", "'/v2'")
  await expect.poll(() => page.textContent('#out')).toBe('/v2')
  expect(await received()).not.toMatch(/UNASKED|SECRET/)
  expect(read(root, 'app.d.ctn.ts')).not.toMatch(/UNASKED|SECRET/)

  edit(root, 'app.ctn', "'SECRET-inline'", "'SECRET-inline' oops")
  await page.locator('vite-error-overlay').waitFor()
  expect(await received()).not.toContain('SECRET')
})

test('a browser that gets the whole container is warned of once, unless that is allowed or it has a side', async () => {
  const root = project({
    'app.ctn': '@a: A',
    'main.js': "import container from './app.ctn'\nimport './other.js'\nwindow.container = container",
    'other.js': "import container from './app.ctn'\nwindow.again = container",
    ...classes('A'),
  })
  const warningsOf = async (options) => {
    const warnings = []
    const more = {
      onwarn: ({ pluginCode, loc }) => warnings.push(`${pluginCode} ${path.basename(loc.file)}:${loc.line}`),
    }
    await bundle('rollup', root, { options: { conditions: { browser: true }, ...options }, more })
    return warnings
  }
  expect(await warningsOf()).toEqual(['whole-in-browser main.js:3'])
  expect(await warningsOf({ allowWhole: true })).toEqual([])
  fs.appendFileSync(path.join(root, 'app.ctn'), '\nif server {\n  :key: 1\n}')
  expect(await warningsOf()).toEqual([])
})
