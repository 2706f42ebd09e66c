// Times the first load of a page from a new Vite dev server, in Chromium.
import { execSync } from 'node:child_process'
import fs from 'node:fs'
import { chromium } from 'playwright-core'
import ctn from 'unplugin-ctn/vite'
import { createServer } from 'vite'

const browser = await chromium.launch({
  executablePath: process.env.CTN_CHROMIUM ?? execSync('command -v chromium', { encoding: 'utf8' }).trim(),
  args: [
    '--disable-background-networking',
    '--disable-component-update',
    '--disable-sync',
    '--no-first-run',
    '--disable-quic',
  ],
})
const page = await browser.newPage()
const server = await createServer({
  logLevel: 'error',
  plugins: fs.existsSync('app.ctn') ? [ctn()] : [],
  cacheDir: '.cache',
  server: { host: '127.0.0.1', port: 0 },
})
await server.listen()

const start = performance.now()
const printed = page.waitForEvent('console', {
  predicate: (message) => message.text() === '1000',
  timeout: 120_000,
})
await page.goto(server.resolvedUrls.local[0], { timeout: 120_000 })
await printed
console.log(performance.now() - start)
await Promise.all([browser.close(), server.close()])
