import fs from 'node:fs'
import path from 'node:path'
import { Response } from 'miniflare'
import { build, preview } from 'vite'
import { expect, onTestFinished, test } from 'vitest'
import { startWorker } from '../playground/worker/serve.js'
import { browserTest, open, record, screenshot, serve } from './support/browser.js'
import { outputOf } from './support/bundlers.js'
import { edit, MODES, project, REPOSITORY } from './support/project.js'

function copyOfPlayground() {
  const root = project({}, { packages: ['vite', 'unplugin-ctn'] })
  fs.cpSync(path.join(REPOSITORY, 'playground'), root, {
    recursive: true,
    filter: (file) => !/node_modules|dist$/.test(path.basename(file)),
  })
  return root
}

const SERVER_ONLY = /back-door-knock|KITCHEN/

browserTest('the playground keeps the order while its configuration is edited', async (page) => {
  const root = copyOfPlayground()
  const received = record(page)
  const loads = await open(page, await serve(root, { configFile: undefined }))
  const text = (selector) => page.textContent(selector)
  const builds = () =>
    page.$$eval('[data-service]', (rows) => rows.map(({ dataset }) => `${dataset.service} ${dataset.builds}`))

  expect(await text('#notice')).toBe('Oat milk is on the house today.')
  await page.getByLabel('Add Flat white').click()
  await page.getByLabel('Add Cardamom bun').click()
  await expect.poll(() => text('#total')).toBe('€8.03')

  edit(root, 'app.ctn.env', '0.07', '0.2')
  await expect.poll(() => text('#total')).toBe('€9.00')
  edit(root, 'container/config.ctn', 'EUR', 'GBP')
  await expect.poll(() => text('#total')).toBe('£9.00')
  expect(await builds()).toEqual(['cart 1', 'menu 1', 'money 2'])
  await screenshot(page, 'playground')

  await page.getByText('Opening hours').click()
  await page.getByText('Open on weekdays').waitFor()
  edit(root, 'src/Pages/HoursPage.ts', 'Open on', 'Come on')
  await page.getByText('Come on weekdays').waitFor()
  expect(loads()).toBe(1)

  edit(root, 'container/edge.ctn', 'back-door-knock', 'back-door-knock-twice')
  edit(root, 'app.ctn.env', 'Oat milk', 'Soy milk')
  await expect.poll(() => text('#notice')).toMatch(/^Soy milk/)
  expect(await received()).toContain('Soy milk')
  expect(await received()).not.toMatch(SERVER_ONLY)
})

browserTest(
  'the built playground runs under a content security policy, and retries a lazy chunk',
  async (page) => {
    const root = copyOfPlayground()
    await build({ root, logLevel: 'silent', build: { sourcemap: true } })
    expect(Object.values(outputOf(root)).join()).not.toMatch(SERVER_ONLY)
    const received = record(page)
    const headers = { 'content-security-policy': "default-src 'self' data:" }
    const server = await preview({
      root,
      logLevel: 'silent',
      preview: { host: '127.0.0.1', port: 0, headers },
    })
    onTestFinished(() => server.close())

    await page.route('**/HoursPage-*.js', (route) => route.abort(), { times: 1 })
    await page.goto(server.resolvedUrls.local[0])
    await page.getByLabel('Add Espresso').click()
    await expect.poll(() => page.textContent('#total')).toBe('€2.57')

    const failure = page.waitForEvent('pageerror')
    await page.getByText('Opening hours').click()
    expect((await failure).message).toMatch(/Failed to fetch/)
    await page.getByLabel('Add Espresso').click()
    await page.getByText('Open on weekdays').waitFor()
    expect(await received()).toContain('Flat white')
    expect(await received()).not.toMatch(SERVER_ONLY)
  },
)

test.each(MODES)(
  'in workerd, in %s, each of 200 overlapping requests sees only its own state',
  async (mode) => {
    const count = 200
    // The kitchen answers nobody until all have asked, so that every request is in flight at once.
    let waiting = 0
    let release
    const everyoneWaits = new Promise((resolve) => (release = resolve))
    let log = ''
    const worker = await startWorker({
      mode,
      async kitchen(request) {
        if (!request.url.endsWith('?key=back-door-knock')) return new Response('nothing')
        if (++waiting === count) release()
        await everyoneWaits
        return new Response('soup')
      },
      handleRuntimeStdio: (stdout) => stdout.on('data', (chunk) => (log += chunk)),
    })
    onTestFinished(() => worker.dispose())
    const get = async (url) => (await worker.dispatchFetch(`http://localhost${url}`)).text()

    const guests = Array.from({ length: count }, (_, index) => `guest${index}`)
    const pages = await Promise.all(guests.map((guest) => get(`/visit?guest=${guest}`)))
    expect(pages).toEqual(
      guests.map((guest) => `<p>Hello ${guest}, from Harbour Street. Espressos: 1. Try the soup.</p>`),
    )
    await expect.poll(() => log.match(/(?<=served )guest\d+/g)?.sort()).toEqual(guests.toSorted())

    expect(await get('/')).toContain('<strong id="total">€0.00</strong>')
    expect(await get('/hours')).toContain('Open on weekdays')
    expect(await get('/nowhere')).toBe('Not found')
  },
)
