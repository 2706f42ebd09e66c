import { describe, expect, test } from 'vitest'
import { browserTest } from '../test/support/browser.js'
import { classes, edit, read, write } from '../test/support/project.js'
import { freePort, install, run, start } from './home.js'

// The newest of each peer is what the main suite runs. These are the oldest, and the majors between.

const FILES = {
  'app.ctn':
    ":word: 'hello'\nif server {\n  :side: 'on-the-server'\n} else {\n  :side: 'browser'\n}\n@kept: A\n@a: A(:word, :side)\n@unused: Unused",
  'di.js': "export { default as container } from './app.ctn'",
  'main.js': "import { container } from './di.js'\nconsole.log(container.a.args.join(' '))",
  ...classes('A', 'Unused'),
}

async function projectWith(dependencies, files) {
  const name = Object.entries(dependencies).flat().join('-').replace(/\W+/g, '-')
  const root = await install(name, { private: true, type: 'module', dependencies })
  write(root, { ...FILES, ...files })
  return root
}

const webpackConfig = (name) => `
const ctn = require('unplugin-ctn/${name}')
const bundler = require('${name === 'webpack' ? name : '@rspack/core'}')
if (ctn.default !== ctn) throw new Error('no default')
const config = { mode: 'production', target: 'node', entry: './main.js', output: { filename: 'main.cjs' }, optimization: { minimize: false }, plugins: [ctn()] }
bundler(config, (error, stats) => { if (error || stats.hasErrors()) throw error ?? new Error(stats.toString()) })`

const rollupConfig = (name) => `
const ctn = require('unplugin-ctn/${name}')
import('${name}')
  .then(({ ${name} }) => ${name}({ input: 'main.js', plugins: [ctn({ conditions: { server: true } })] }))
  .then((build) => build.write({ file: 'dist/main.cjs', format: 'cjs' }))`

test.each([
  ['webpack', '5.80.0', webpackConfig('webpack')],
  ['@rspack/core', '1.0.0', webpackConfig('rspack')],
  ['rollup', '3.29.0', rollupConfig('rollup')],
  ['rolldown', '1.0.0', rollupConfig('rolldown')],
  [
    'esbuild',
    '0.19.0',
    "require('esbuild').build({ entryPoints: ['main.js'], bundle: true, platform: 'node', outfile: 'dist/main.cjs', plugins: [require('unplugin-ctn/esbuild')()] })",
  ],
])('%s %s, from a CommonJS configuration', async (name, version, config) => {
  const root = await projectWith({ [name]: version }, { 'build.cjs': config })
  expect(await run(root, 'node build.cjs && node dist/main.cjs')).toBe('hello on-the-server')
  expect(read(root, 'dist/main.cjs')).not.toContain('class Unused')
})

describe.each([
  ['5.0.0', undefined],
  ['5.4.21', '2.1.9'],
  ['6.4.1', '3.2.4'],
  ['7.3.1', '4.0.18'],
])('Vite %s with Vitest %s', (vite, vitest) => {
  browserTest('builds, tests and updates', async (page) => {
    const root = await projectWith(
      { vite, ...(vitest && { vitest }) },
      {
        'vite.config.js': "import ctn from 'unplugin-ctn/vite'\nexport default { plugins: [ctn()] }",
        'index.html': '<p id="out"></p><script type="module" src="/page.js"></script>',
        'page.js': `import { container } from './di.js'
          document.querySelector('#out').textContent = [...container.a.args, container.kept.args.push(1)].join(' ')
          import.meta.hot?.accept()`,
        'a.test.js': "import { test } from 'vitest'\ntest('it', () => import('./main.js'))",
      },
    )
    await run(root, 'vite build --ssr main.js')
    expect(await run(root, 'node dist/main.js')).toBe('hello on-the-server')
    expect(read(root, 'dist/main.js')).not.toContain('class Unused')
    if (vitest) expect(await run(root, 'vitest run')).toContain('hello on-the-server')

    const port = await freePort()
    const url = `http://127.0.0.1:${port}/`
    start(root, `vite --host 127.0.0.1 --port ${port}`)
    await expect.poll(() => fetch(url).then(({ status }) => status)).toBe(200)
    const connected = page.waitForEvent('console', (message) => message.text().includes('[vite] connected'))
    await page.goto(url)
    await connected
    await expect.poll(() => page.textContent('#out')).toBe('hello browser 1')
    edit(root, 'app.ctn', 'hello', 'hi')
    await expect.poll(() => page.textContent('#out')).toBe('hi browser 2')
    for (const query of ['', '?raw', '?import', '?import&raw'])
      expect(await (await fetch(`${url}app.ctn${query}`)).text()).not.toContain('on-the-server')
  })
})
