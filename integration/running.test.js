import { beforeAll, expect, test } from 'vitest'
import { write } from '../test/support/project.js'
import { freePort, install, run, start } from './home.js'

const MANIFEST = {
  private: true,
  type: 'module',
  dependencies: { bun: '1.5.0', deno: '2.9.6', wrangler: '4.173.1' },
}

const FILES = {
  'app.ctn': `use { Audit, connect, Line, Page, same } from './lib.js'
    ambient input @name
    scoped input @number
    transient @log: factory same(consumer())
    eager @db: await factory connect()
      ~ close()
    @audit: Audit(provider(@name), @log)
    scoped @page: Page(@db, @audit, @openLine)
      ~ close()
    scoped @line: Line(@name, @number)
    scoped @openLine: new scope(@number) => { line: @line }
    @greet: streaming scope(@name) => @page::respond()`,
  'lib.js': `export const events = []
    export const same = (value) => value
    const pause = () => new Promise((done) => setTimeout(done, 10))
    export const connect = async () => (await pause(), { close: () => console.log('closed') })
    export class Audit { constructor(who, log) { this.note = () => log + ' saw ' + who() } }
    export class Line { constructor(name, number) { this.text = name + number } }
    export class Page {
      constructor(db, audit, open) { Object.assign(this, { db, audit, open }) }
      respond() {
        const pull = async (stream) => {
          await pause()
          stream.enqueue(new TextEncoder().encode(this.audit.note() + ' ' + this.open(1).line.text))
          stream.close()
        }
        return new Response(new ReadableStream({ pull }, { highWaterMark: 0 }))
      }
      close() { events.push('page') }
    }`,
  'both.js': `import container from './built.js'
    import { events } from './lib.js'
    export async function both() {
      const texts = await Promise.all(['a', 'b'].map(async (name) => (await container.greet(name)).text()))
      return [...texts, ...events.splice(0)].join()
    }`,
  'main.js': `import container, { start } from './built.js'
    import { both } from './both.js'
    await start(container, { signals: true })
    console.log(await both())
    setInterval(() => {}, 1000)
    process.kill(process.pid, 'SIGTERM')`,
  'worker.js':
    "import { both } from './both.js'\nexport default { fetch: async () => new Response(await both()) }",
  'wrangler.toml':
    'name = "running"\nmain = "worker.js"\ncompatibility_date = "2026-04-01"\ncompatibility_flags = ["nodejs_als"]',
}
const EXPECTED = 'Audit saw a a1,Audit saw b b1,page,page'
let root

beforeAll(async () => {
  root = await install('running', MANIFEST)
  write(root, FILES)
  await run(root, 'ctn build app.ctn --out built.js')
})

test.each(['node', 'bun run', 'deno run --allow-all'])(
  'under %s an application starts, streams from nested and ambient scopes, and stops at a signal',
  async (command) => expect(await run(root, `exec ${command} main.js`)).toBe(`${EXPECTED}\nclosed`),
)

test('in workerd it needs no start, also where requests overlap', async () => {
  const [port, inspector] = [await freePort(), await freePort()]
  start(root, `wrangler dev --local --ip 127.0.0.1 --port ${port} --inspector-port ${inspector}`, {
    CLOUDFLARE_CF_FETCH_ENABLED: 'false',
  })
  const text = async () => (await fetch(`http://127.0.0.1:${port}`)).text()
  await expect.poll(text).toBe(EXPECTED)
  for (const each of await Promise.all([text(), text(), text()]))
    expect(each).toContain('Audit saw a a1,Audit saw b b1')
})
