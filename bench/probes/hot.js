// Times edits of one parameter under a Vite dev server.
import fs from 'node:fs'
import { setTimeout as delay } from 'node:timers/promises'
import ctn from 'unplugin-ctn/vite'
import { createServer } from 'vite'
import { check, median } from '../support.js'

fs.appendFileSync('main.ts', 'import.meta.hot.accept()\n')
const server = await createServer({
  logLevel: 'error',
  plugins: [ctn()],
  cacheDir: '.cache',
  server: { middlewareMode: true, ws: false },
})
const { client } = server.environments
const loaded = new Set(['/main.ts'])
for (const url of loaded) {
  await client.transformRequest(url)
  for (const imported of (await client.moduleGraph.getModuleByUrl(url)).importedModules)
    loaded.add(imported.url)
}
await delay(3000)

const text = fs.readFileSync('app.ctn', 'utf8')
const sent = []
let parts = []
for (let edit = 1; edit <= 15; edit++) {
  const urls = []
  const update = new Promise((resolve) => {
    client.hot.send = ({ updates }) => {
      urls.push(...updates.map(({ path }) => path))
      if (urls.includes('/main.ts')) resolve()
    }
  })
  const start = performance.now()
  fs.writeFileSync('app.ctn', text.replace(':limit500: 500', `:limit500: ${-edit}`))
  await update
  sent.push(performance.now() - start)
  parts = urls.filter((url) => url.includes('?ctn='))
  const served = await Promise.all(urls.map((url) => client.transformRequest(url)))
  check(
    served.some(({ code }) => code.includes(`"limit500", ${-edit}`)),
    true,
    'the served part',
  )
  await delay(400)
}
await server.close()
console.log(JSON.stringify({ sent: median(sent), parts: parts.length }))
