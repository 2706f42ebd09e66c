import path from 'node:path'
import ctn from 'unplugin-ctn/vite'
import { expect, onTestFinished, test } from 'vitest'
import { serve } from '../support/browser.js'
import { edit, exec, project, REPOSITORY, write } from '../support/project.js'

const FILES = {
  'server.js': `
    import container from './app.ctn'
    export const handle = async () => [container.pool.name, container.hits.count++, (await container.report).title].join(' ')`,
  'app.ctn': 'import config\n@pool: Pool(:name)\n  ~ close()\n@hits: Hits\nlazy @report: Report',
  'config.ctn': ":name: 'first'",
  'src/Pool.js': `export class Pool {
    constructor(name) { this.name = name; globalThis.openPools.add(this) }
    close() { if (!globalThis.openPools.delete(this)) throw new Error('closed twice') }
  }`,
  'src/Hits.js': 'export class Hits { count = 0 }',
  'src/Report.js': "import { title } from './title.js'\nexport class Report { title = title }",
  'src/title.js': "export const title = 'daily'",
}

async function start() {
  globalThis.openPools = new Set()
  onTestFinished(() => delete globalThis.openPools)
  const root = project(FILES)
  const server = await serve(root, {
    plugins: [ctn()],
    appType: 'custom',
    server: { middlewareMode: true, ws: false },
  })
  return { root, server, pools: () => [...globalThis.openPools].map(({ name }) => name) }
}

test('with ssrLoadModule, the next request sees the change and old instances are closed', async () => {
  const { root, server, pools } = await start()
  const request = async () => (await server.ssrLoadModule('/server.js')).handle()
  expect(await request()).toBe('first 0 daily')
  for (const name of ['second', 'third']) {
    write(root, { 'config.ctn': `:name: '${name}'` })
    await expect.poll(request).toMatch(new RegExp(`^${name} [1-9]`))
    expect(pools()).toEqual([name])
  }
  edit(root, 'src/title.js', 'daily', 'weekly')
  await expect.poll(request).toMatch(/^third [1-9]\d* weekly/)

  write(root, { 'config.ctn': ':name: ' })
  await expect.poll(() => request().catch((error) => error.loc?.file)).toBe(path.join(root, 'config.ctn'))
  write(root, { 'config.ctn': ":name: 'fixed'" })
  await expect.poll(() => request().catch(String)).toMatch(/^fixed [1-9]/)
  await server.close()
  expect(pools()).toEqual([])
})

test('with the module runner, which evaluates everything again, instances do not pile up', async () => {
  const { root, server, pools } = await start()
  const request = async () => (await server.environments.ssr.runner.import('/server.js')).handle()
  expect(await request()).toBe('first 0 daily')
  for (const name of ['second', 'third']) {
    write(root, { 'config.ctn': `:name: '${name}'` })
    await expect.poll(request).toMatch(new RegExp(`^${name} `))
    expect(pools()).toEqual([name])
  }
})

test("files outside the server's root are followed, and so is one that arrives later", async () => {
  const root = project({
    'web/app.ctn': 'import ../common/base\nimport? ../common/local',
    'common/base.ctn': ':name: 1',
  })
  const server = await serve(path.join(root, 'web'), {
    plugins: [ctn()],
    server: { middlewareMode: true, ws: false },
  })
  const name = async () => (await server.ssrLoadModule('/app.ctn')).default.getParameter('name')
  expect(await name()).toBe(1)
  await expect.poll(() => server.watcher.getWatched()[path.join(root, 'common')]).toContain('base.ctn')
  write(root, { 'common/base.ctn': ':name: 2' })
  await expect.poll(name).toBe(2)
  write(root, { 'common/local.ctn': 'override :name: 3' })
  await expect.poll(name).toBe(3)
})

test('in development, a stack points at the line in the container', async () => {
  const root = project({
    'app.ctn': 'import part',
    'part.ctn': '\n\n@boom: Boom',
    'src/Boom.js': "export class Boom { constructor() { throw new Error('boom') } }",
  })
  const server = await serve(root, { plugins: [ctn()], server: { middlewareMode: true, ws: false } })
  const { default: container } = await server.ssrLoadModule('/app.ctn')
  const error = await (async () => container.boom)().catch((thrown) => thrown)
  server.ssrFixStacktrace(error)
  expect(error.stack).toMatch(/part\.ctn:3:/)
})

test('under Vitest a container works, follows vi.mock, and is new after resetModules', async () => {
  const root = project(
    {
      'vitest.config.js':
        "import ctn from 'unplugin-ctn/vite'\nexport default { plugins: [ctn()], test: { globals: true } }",
      'app.ctn': '@hits: Hits\n@clock: Clock',
      'src/Hits.js': FILES['src/Hits.js'],
      'src/Clock.js': 'export class Clock { now = 1 }',
      'app.test.js': `
        vi.mock('./src/Clock.js', () => ({ Clock: class { now = 'mocked' } }))
        test('container', async () => {
          const { default: first } = await import('./app.ctn')
          first.hits.count++
          expect([first.hits.count, first.clock.now]).toEqual([1, 'mocked'])
          vi.resetModules()
          expect((await import('./app.ctn')).default.hits.count).toBe(0)
        })`,
    },
    { packages: ['unplugin-ctn'] },
  )
  const { status, stdout, stderr } = await exec(
    process.execPath,
    [path.join(REPOSITORY, 'node_modules/vitest/vitest.mjs'), 'run'],
    root,
    { NO_COLOR: '1' },
  )
  expect(stdout + stderr).toContain('1 passed')
  expect(status).toBe(0)
})
