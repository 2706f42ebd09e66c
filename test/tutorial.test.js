import fs from 'node:fs'
import net from 'node:net'
import path from 'node:path'
import { Miniflare } from 'miniflare'
import { preview } from 'vite'
import { expect, onTestFinished } from 'vitest'
import { browserTest } from './support/browser.js'
import { blocksOf, link, runConsole, save, start } from './support/manual.js'
import { launch } from './support/processes.js'
import { CLI, ctn, edit, read, REPOSITORY, tsc, write } from './support/project.js'

const freePort = () =>
  new Promise((resolve) => {
    const server = net.createServer().listen(0, '127.0.0.1', () => {
      const { port } = server.address()
      server.close(() => resolve(port))
    })
  })

const textBelow = (folder) =>
  fs
    .readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => read(entry.parentPath, entry.name))
    .join('\n')

/** `ctn dev` stays, so the lines after it go to the server that it runs. */
async function runDev(root, { body }) {
  const PORT = String(await freePort())
  const post = async (text) =>
    (await fetch(`http://127.0.0.1:${PORT}`, { method: 'POST', body: text })).text()
  const [first, ...requests] = body.matchAll(/^\$ (.*)\n((?:[^$].*\n)*)/gm)
  const [, name, value, script] = /^(?:(\w+)=(\S+) )?npx ctn dev (\S+)$/.exec(first[1])
  const program = launch(root, [CLI, 'dev', script], { PORT, ...(name && { [name]: value }) })
  await expect.poll(program.log, { timeout: 30_000 }).toContain(first[2])
  for (const [, line, printed] of requests)
    expect(await post(/--data (\w+)/.exec(line)[1])).toBe(printed.trimEnd())
  if (requests.length) {
    const rules = read(root, 'src/Rules.ts')
    edit(root, 'src/Rules.ts', 'text.length > 0', 'text.length > 1')
    await expect.poll(() => post('x')).toBe('refused')
    write(root, { 'src/Rules.ts': rules })
    expect(program.log().match(/connected/g)).toHaveLength(1)
  }
  program.child.kill('SIGINT')
  await program.ended
  if (requests.length) expect(program.log()).toContain('closed')
}

browserTest('each step of the tutorial runs', async (page) => {
  const root = start()
  for (const name of ['@hono/node-server', '@types/node'])
    link(
      root,
      name,
      fs.realpathSync(path.join(REPOSITORY, name[1] === 'h' ? 'examples/recipes' : '', 'node_modules', name)),
    )
  const steps = read(REPOSITORY, 'docs/tutorial.md')
    .split(/^(?=## \d)/m)
    .slice(1)
  expect(steps).toHaveLength(7)
  for (const step of steps) {
    for (const block of blocksOf(step)) {
      // What npm would add to package.json; the packages themselves are linked.
      const [, names] = /^npm install --save-dev (.*)/.exec(block.body) ?? []
      const devDependencies = names && Object.fromEntries(names.split(' ').map((name) => [name, '*']))
      if (names)
        write(root, { 'package.json': { ...JSON.parse(read(root, 'package.json')), devDependencies } })
      if (block.language === 'sh') continue
      await (block.language !== 'console' ? save : block.body.includes('ctn dev') ? runDev : runConsole)(
        root,
        block,
      )
    }
    expect(await ctn(root, 'check', '--strict'), step).toMatchObject({ status: 0, stderr: '' })
    expect((await tsc(root)).stdout, step).toBe('')
  }

  const browsers = textBelow(path.join(root, 'dist/assets'))
  expect(browsers).toContain('140')
  expect(browsers).not.toMatch(/s3cret|connected|listening|new entry/)
  const server = await preview({
    root,
    configFile: false,
    logLevel: 'silent',
    preview: { host: '127.0.0.1', port: 0 },
  })
  onTestFinished(() => server.close())
  await page.goto(server.resolvedUrls.local[0])
  await page.fill('input', 'Hello')
  expect(await page.textContent('output')).toBe('fine')

  const {
    main,
    compatibility_date: compatibilityDate,
    compatibility_flags: compatibilityFlags,
  } = JSON.parse(read(root, 'wrangler.jsonc').replace(/.*\n/, ''))
  const script = read(root, main)
  expect(script).not.toContain('listening')
  const worker = new Miniflare({
    script,
    modules: true,
    compatibilityDate,
    compatibilityFlags,
    bindings: { VITE_MAX_LENGTH: '5' },
    host: '127.0.0.1',
    cf: false,
  })
  onTestFinished(() => worker.dispose())
  const post = async (body) =>
    (await worker.dispatchFetch('http://localhost/', { method: 'POST', body })).text()
  expect([await post('Hello'), await post('Too long')]).toEqual(['["Hello"]', 'refused'])
})
