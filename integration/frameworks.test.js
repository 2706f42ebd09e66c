import fs from 'node:fs'
import path from 'node:path'
import { beforeAll, describe, expect } from 'vitest'
import { browserTest, record } from '../test/support/browser.js'
import { edit, read } from '../test/support/project.js'
import { empty, freePort, install, run, start } from './home.js'

const SERVER_ONLY = /marker-of-the-server|driver-of-the-server/
const NEXT = {
  listen: '--hostname 127.0.0.1',
  startFlags: '--hostname 127.0.0.1',
  assets: '.next/static',
  hasAction: true,
}
const FRAMEWORKS = [
  { ...NEXT, name: 'next', title: 'Next with Turbopack' },
  { ...NEXT, name: 'next', title: 'Next with webpack', flags: '--webpack' },
  { name: 'nuxt', title: 'Nuxt', assets: '.output/public' },
  { name: 'sveltekit', title: 'SvelteKit', assets: 'build/client' },
  { name: 'astro', title: 'Astro', assets: 'dist/client' },
  { name: 'react-router', title: 'React Router', assets: 'build/client' },
]

describe.each(FRAMEWORKS)('$title', (framework) => {
  const { name, flags = '', listen = '--host 127.0.0.1', startFlags = '', assets, hasAction } = framework
  const app = path.join(import.meta.dirname, 'apps', name)
  const manifest = JSON.parse(read(app, 'package.json'))
  let root
  beforeAll(async () => void (root = await install(name, manifest)))

  function copyApp() {
    empty(root)
    fs.cpSync(app, root, { recursive: true })
    fs.cpSync(path.join(import.meta.dirname, 'shop'), path.join(root, 'shop'), { recursive: true })
  }

  async function serve(page, lineFor, env) {
    const port = await freePort()
    // As on a developer's machine: under CI, Nitro ends its worker without closing it.
    const log = start(root, lineFor(port), { CI: undefined, HOST: '127.0.0.1', PORT: String(port), ...env })
    const url = `http://127.0.0.1:${port}/`
    const visit = async (guest) => (await fetch(`${url}visit?guest=${guest}`)).json()
    await expect.poll(() => fetch(url).then(({ status }) => status)).toBe(200)
    await expect.poll(() => visit('first')).toMatchObject({ guest: 'first' })
    page.setDefaultTimeout(60_000)
    const received = record(page)
    await page.goto(url)
    return { log, visit, received }
  }

  /** A click counts only once the page has hydrated. */
  async function expectHydrated(page, text) {
    const clicked = async () => (await page.click('#counter'), (await page.textContent('#counter')).trim())
    await expect.poll(clicked).toMatch(new RegExp(`^${text} [1-9]`))
  }

  async function expectOneSingleton(page, visit, region) {
    const db = await page.textContent('#db')
    expect(db).toMatch(new RegExp(`^${region}-`))
    const guests = Array.from({ length: 25 }, (_, index) => `guest${index}`)
    expect(await Promise.all(guests.map(visit))).toEqual(guests.map((guest) => ({ guest, db })))
    if (hasAction) {
      await page.click('#action')
      await expect.poll(() => page.textContent('#action')).toBe(db)
    }
    await page.reload()
    expect(await page.textContent('#db')).toBe(db)
    return db
  }

  browserTest('in development', async (page) => {
    copyApp()
    const { log, visit, received } = await serve(
      page,
      (port) => `${manifest.scripts.dev} ${flags} ${listen} --port ${port}`,
    )
    await expectHydrated(page, 'hello Corner')
    const db = await expectOneSingleton(page, visit, 'north-hello')
    await expectHydrated(page, 'hello Corner')

    edit(root, 'shop/shop.ctn', "'hello'", "'welcome'")
    await expect.poll(() => page.textContent('#counter')).toContain('welcome Corner')
    await expect.poll(async () => (await visit('later')).db).toMatch(/^north-welcome/)
    await expect.poll(log).toContain(`closed ${db}`)
    await page.reload()
    await expectHydrated(page, 'welcome Corner')
    await expectOneSingleton(page, visit, 'north-welcome')
    expect(log().split(`closed ${db}`)).toHaveLength(2)
    if (name === 'next') {
      edit(root, '.env', 'north', 'east')
      await expect.poll(async () => (await visit('last')).db).toMatch(/^east-welcome/)
    }
    // A framework may pass the server's log on to the page, and the driver's last line with it.
    expect((await received()).replace(/driver-of-the-server closed (north|east)/g, '')).not.toMatch(
      SERVER_ONLY,
    )
  })

  browserTest('built and started', async (page) => {
    copyApp()
    await run(root, `${manifest.scripts.build} ${flags}`)
    const folder = path.join(root, assets)
    const files = fs
      .readdirSync(folder, { recursive: true })
      .filter((file) => fs.statSync(path.join(folder, file)).isFile())
    expect(files.filter((file) => SERVER_ONLY.test(read(folder, file)))).toEqual([])

    // Only Next reads .env when it starts a build.
    const [variable, value] = read(root, '.env').split(/[=\n]/)
    const { visit, received } = await serve(page, () => `${manifest.scripts.start} ${startFlags}`, {
      [variable]: value,
      REGION: 'south',
    })
    await expectHydrated(page, 'hello Corner')
    await expectOneSingleton(page, visit, 'south-hello')
    expect(await received()).not.toMatch(SERVER_ONLY)

    if (name === 'next') {
      // As in CI, which keeps .next/cache and not what git ignores.
      fs.rmSync(path.join(root, 'app.d.ctn.ts'))
      await run(root, `${manifest.scripts.build} ${flags}`)
    }
    await run(root, manifest.scripts.typecheck)
    expect(await run(root, 'ctn check')).toContain('0 errors and 0 warnings')
  })
})
