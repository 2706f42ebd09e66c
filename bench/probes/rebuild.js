// Times a cold build, with the loading of the bundler and the plugin, and then rebuilds after an edit of one class.
// Each edit changes its body, and swaps its two parameters, so that it must be wired anew.
import fs from 'node:fs'
import { setTimeout as delay } from 'node:timers/promises'
import { check, median, node } from '../support.js'

const CLASS = 'src/S498.ts'

async function esbuild(plugins) {
  const { context } = await import('esbuild')
  const options = { entryPoints: ['main.ts'], outdir: 'dist', bundle: true, minify: true, format: 'esm' }
  const build = await context({ ...options, plugins })
  await build.rebuild()
  return {
    rebuild: (save) => (save(), build.rebuild()),
    verify: (size) => check(node('.', 'dist/main.js'), String(999 + size), 'the rebuild'),
    close: () => build.dispose(),
  }
}

/** A dev server has built the application when it has transformed every module that the page would ask for. */
async function vite(plugins) {
  const { createServer } = await import('vite')
  const options = { logLevel: 'error', cacheDir: '.cache', server: { middlewareMode: true, ws: false } }
  const server = await createServer({ ...options, plugins })
  const { client } = server.environments
  const served = new Map()
  async function serve(url) {
    if (served.has(url)) return
    served.set(url, '')
    served.set(url, (await client.transformRequest(url)).code)
    const { importedModules } = await client.moduleGraph.getModuleByUrl(url)
    await Promise.all([...importedModules].map((module) => serve(module.url)))
  }
  await serve('/main.ts')
  return {
    async rebuild(save) {
      await new Promise((resolve) => {
        client.hot.send = (message) => message.updates?.some(({ path }) => path === '/main.ts') && resolve()
        save()
      })
      const stale = [...client.moduleGraph.urlToModuleMap.values()].filter(
        ({ transformResult }) => !transformResult,
      )
      for (const { url } of stale) served.delete(url)
      await Promise.all(stale.map(({ url }) => serve(url)))
    },
    verify(size) {
      check(served.get(`/${CLASS}`).includes(`size = ${size}`), true, 'the served class')
      if (!plugins.length) return
      const [, part] = [...served].find(([url]) => url.endsWith('service-s498'))
      check(/S498\(s(\d+)/.exec(part)[1], size % 2 ? '997' : '998', 'the served part')
    },
    close: () => server.close(),
  }
}

const [bundler] = process.argv.slice(2)
const main = fs.readFileSync('main.ts', 'utf8')
if (bundler === 'vite') fs.writeFileSync('main.ts', `${main}\nimport.meta.hot.accept()\n`)
const start = performance.now()
const plugins = fs.existsSync('app.ctn') ? [(await import(`unplugin-ctn/${bundler}`)).default()] : []
const build = await { esbuild, vite }[bundler](plugins)
const cold = performance.now() - start

const text = fs.readFileSync(CLASS, 'utf8')
const times = []
for (let size = 2; size <= 6; size++) {
  await delay(500)
  const swapped = size % 2 ? text : text.replace(/constructor\((.*?), (.*?)\)/, 'constructor($2, $1)')
  const before = performance.now()
  await build.rebuild(() => fs.writeFileSync(CLASS, swapped.replace('this.size = 1', `this.size = ${size}`)))
  times.push(performance.now() - before)
  build.verify(size)
}
await build.close()
fs.writeFileSync(CLASS, text)
fs.writeFileSync('main.ts', main)
console.log(JSON.stringify({ cold, warm: median(times) }))
