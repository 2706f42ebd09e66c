import fs from 'node:fs'
import path from 'node:path'
import { setTimeout as delay } from 'node:timers/promises'
import { chromium } from 'playwright-core'
import { createServer } from 'vite'
import { afterAll, onTestFinished, test } from 'vitest'

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome.exe']
const FLAGS = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--no-first-run',
  '--disable-quic',
]

const onPath = (process.env.PATH ?? '')
  .split(path.delimiter)
  .flatMap((folder) => NAMES.map((name) => path.join(folder, name)))
const executablePath = (process.env.CTN_CHROMIUM ? [process.env.CTN_CHROMIUM] : onPath).find((file) =>
  fs.existsSync(file),
)
const NO_BROWSER = 'no Chromium was found on PATH or at CTN_CHROMIUM'

if (!executablePath && !process.env.CI) process.stderr.write(`\nSKIPPED browser tests: ${NO_BROWSER}\n`)

let browser
afterAll(async () => (await browser)?.close())

/** A test that needs Chromium. Without one it is skipped, except in CI, where it fails. */
export function browserTest(name, body) {
  test(name, async ({ skip }) => {
    if (!executablePath && process.env.CI) throw new Error(NO_BROWSER)
    if (!executablePath) skip(NO_BROWSER)
    browser ??= chromium.launch({ executablePath, args: FLAGS })
    const page = await (await browser).newPage({ viewport: { width: 1440, height: 900 } })
    onTestFinished(() => page.close())
    page.setDefaultTimeout(20_000)
    await body(page)
  })
}

/** Starts a Vite dev server on loopback for the rest of the test. */
export async function serve(root, config = {}) {
  const server = await createServer({
    root,
    logLevel: process.env.CTN_VITE_LOG ?? 'silent',
    configFile: false,
    ...config,
    server: { host: '127.0.0.1', port: 0, ...config.server },
  })
  onTestFinished(() => server.close())
  if (!config.server?.middlewareMode) await server.listen()
  // An edit made before the watcher has seen the folder would be missed.
  if (!server.watcher._readyEmitted) await new Promise((resolve) => server.watcher.once('ready', resolve))
  return server
}

/** Opens the server's page, and returns a function that counts how often it has loaded. */
export async function open(page, server) {
  let loads = 0
  page.on('request', (request) => (loads += Number(request.isNavigationRequest())))
  const connected = page.waitForEvent('console', (message) => message.text().includes('[vite] connected'))
  await page.goto(server.resolvedUrls.local[0])
  await connected
  return () => loads
}

/** With CTN_SCREENSHOTS set to a folder, saves what the page looks like there. */
export const screenshot = (page, name) =>
  process.env.CTN_SCREENSHOTS &&
  page.screenshot({ path: path.join(process.env.CTN_SCREENSHOTS, `${name}.png`) })

/** Text with the source maps that it carries inline spelt out. */
export const withMaps = (text) =>
  text.replace(/base64,([\w+/=]+)/g, (_, data) => Buffer.from(data, 'base64').toString())

/** Starts to record all that a page receives, by HTTP and by WebSocket, and returns a function that gives it. */
export function record(page) {
  const bodies = []
  page.on('response', (response) => bodies.push(response.text().catch(() => '')))
  page.on('websocket', (socket) => socket.on('framereceived', ({ payload }) => bodies.push(String(payload))))
  // A stream of events never ends.
  const soFar = () => Promise.all(bodies.map((body) => Promise.race([body, delay(1000, '')])))
  return async () => withMaps((await soFar()).join('\n'))
}
