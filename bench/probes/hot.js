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
await client.transformRequest('/main.ts')
await client.waitForRequestsIdle()
await delay(3000)

const text = fs.readFileSync('app.ctn', 'utf8')
const [sent, served] = [[], []]
for (let edit = 1; edit <= 15; edit++) {
  const update = new Promise((resolve) => (client.hot.send = resolve))
  const start = performance.now()
  fs.writeFileSync('app.ctn', text.replace(':limit500: 500', `:limit500: ${-edit}`))
  check((await update).type, 'update', 'the edit')
  sent.push(performance.now() - start)
  const { code } = await client.transformRequest('/app.ctn')
  served.push(performance.now() - start)
  check(code.includes(`"limit500", ${-edit})`), true, 'the served module')
  await delay(400)
}
await server.close()
console.log(JSON.stringify({ sent: median(sent), served: median(served) }))
