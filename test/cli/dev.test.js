import path from 'node:path'
import { expect, test } from 'vitest'
import { freePort } from '../../integration/home.js'
import { launch } from '../support/processes.js'
import { CLI, ctn, edit, project, write } from '../support/project.js'

const FILES = {
  '.env': 'PLACE=north',
  'main.ts': `import container, { start } from './app.ctn'
    await start(container, { signals: true })
    console.log('started', process.argv.slice(2).join(), process.env.PLACE)`,
  'app.ctn': `input :port: number from PORT
:greeting: 'hello'
scoped input @path: string
services './src/*.ts'
eager @db: Db
  - await open()
  ~ close()
scoped @page: Page(@path, ...)
@respond: scope(@path) => @page::render()
eager @server: Server(@respond, :port)
  - await listen()
  ~ close()
`,
  'src/Db.ts': `export class Db {
    version = 'db1'
    isOpen = false
    async open() { this.isOpen = true; console.log('opened', this.version) }
    close() { this.isOpen = false; console.log('closed', this.version) }
  }`,
  'src/Page.ts': `import type { Db } from './Db'
export class Page {
  constructor(private path: string, private greeting: string, private db: Db) {}
  async render(): Promise<string> {
    if (this.path === '/boom') throw new Error('boom')
    if (this.path === '/slow') await new Promise((done) => { (globalThis as any).go = done; console.log('waiting') })
    if (this.path === '/go') (globalThis as any).go()
    return [this.greeting, 'page1', this.db.version, this.db.isOpen].join(' ')
  }
}`,
  'src/Server.ts': `import http from 'node:http'
  export class Server {
    http = http.createServer(async (request, response) => response.end(await this.respond(request.url!).catch((error) => error.stack)))
    constructor(private respond: (path: string) => Promise<string>, private port: number) {}
    async listen() { await new Promise<void>((done) => this.http.listen(this.port, '127.0.0.1', done)); console.log('listening') }
    async close() { await new Promise((done) => this.http.close(done)); console.log('unbound') }
  }`,
}

async function serve(files, packages = ['vite']) {
  const root = project({ ...FILES, ...files }, { packages })
  const port = await freePort()
  const program = launch(root, [CLI, 'dev', 'main.ts', '--', '--quick', 'a'], { PORT: String(port) })
  const get = async (route = '/') =>
    (await fetch(`http://127.0.0.1:${port}${route}`, { headers: { connection: 'close' } })).text()
  const serves = (text) => expect.poll(() => get().catch(String), { timeout: 12_000 }).toBe(text)
  const events = () =>
    program.lines().filter((line) => /^(opened|closed|listening|unbound|started)/.test(line))
  return { root, program, get, serves, events }
}

const START = ['opened db1', 'listening', 'started --quick,a north']

test.each([
  ['with no configuration', {}, undefined],
  [
    "with the project's plugin",
    { 'vite.config.js': "import ctn from 'unplugin-ctn/vite'\nexport default { plugins: [ctn()] }" },
    ['vite', 'unplugin-ctn'],
  ],
])('%s, an edit replaces only what it reaches', async (_, files, packages) => {
  const { root, program, get, serves, events } = await serve(files, packages)
  await serves('hello page1 db1 true')
  expect(await get('/boom')).toContain(`${path.join(root, 'src/Page.ts')}:5:`)
  edit(root, 'src/Page.ts', 'page1', 'page2')
  await serves('hello page2 db1 true')
  edit(root, 'app.ctn', 'hello', 'hi')
  await serves('hi page2 db1 true')
  expect(events()).toEqual(START)

  // A request that is under way keeps its database, which is closed after it.
  const slow = get('/slow')
  await program.prints(/waiting/)
  edit(root, 'src/Db.ts', 'db1', 'db2')
  await serves('hi page2 db2 true')
  expect(events()).toEqual([...START, 'opened db2'])
  await get('/go')
  expect(await slow).toBe('hi page2 db1 true')
  await program.prints(/closed db1/)

  edit(root, 'src/Server.ts', "'listening'", "'listening again'")
  await program.prints(/listening again/)
  await serves('hi page2 db2 true')
  program.child.kill('SIGINT')
  expect(await program.ended).toBe(0)
  expect(events().slice(4)).toEqual(['closed db1', 'unbound', 'listening again', 'unbound', 'closed db2'])
})

test('a mistake is printed, and the old code goes on serving until it is mended', async () => {
  const { root, program, get, serves, events } = await serve()
  await serves('hello page1 db1 true')
  const mistakes = [
    ['app.ctn', '@page::', '@pag::', /no service is named @pag/],
    ['src/Page.ts', 'return [', 'return [[', /Page\.ts/],
    ['src/Page.ts', 'private db: Db', 'private db: Db, private lacking: URL', /lacking/],
    ['src/Page.ts', 'export class', "throw new Error('at the top')\nexport class", /at the top/],
    ['main.ts', 'await start', 'await await) start', /main\.ts[^]*old code goes on/],
  ]
  for (const [index, [file, right, wrong, message]] of mistakes.entries()) {
    const before = program.log().length
    edit(root, file, right, wrong)
    await expect.poll(() => program.log().slice(before), { timeout: 12_000 }).toMatch(message)
    expect(await get()).toBe(`hello page${index + 1} db1 true`)
    expect(events()).toEqual(START)
    edit(root, file, wrong, right)
    await new Promise((resolve) => setTimeout(resolve, 200))
    edit(root, 'src/Page.ts', `page${index + 1}`, `page${index + 2}`)
    await serves(`hello page${index + 2} db1 true`)
  }
})

test('an edit that cannot be applied restarts the program after an orderly stop', async () => {
  const { root, program, serves, events } = await serve()
  await serves('hello page1 db1 true')
  edit(root, 'main.ts', "'started'", "'started anew'")
  await program.prints(/started anew/)
  expect(events().slice(3)).toEqual([
    'unbound',
    'closed db1',
    ...START.with(2, 'started anew --quick,a north'),
  ])
  write(root, { '.env': 'PLACE=south' })
  await program.prints(/started anew --quick,a south/)
  expect(events().slice(8, 10)).toEqual(['unbound', 'closed db1'])
  edit(root, 'src/Page.ts', 'page1', 'page2')
  await serves('hello page2 db1 true')
})

test('a script that keeps a service, handles no signals, ends or fails is run again', async () => {
  const { root, program } = await serve({
    'main.ts':
      "import container from './app.ctn'\nconst { clock } = container\nconsole.log('took', clock.time)",
    'app.ctn': '@clock: Clock\n  ~ stop()',
    'src/Clock.ts':
      "export class Clock { time = 1; timer = setInterval(() => {}, 1000); stop() { console.log('stopped', this.time) } }",
  })
  await program.prints(/took 1/)
  edit(root, 'src/Clock.ts', 'time = 1', 'time = 2')
  await program.prints(/stopped 1[^]*took 2/)
  write(root, { 'main.ts': "throw new Error('too early')" })
  await program.prints(/stopped 2[^]*too early[^]*ended with code 1/)
  write(root, { 'main.ts': "console.log('mended')" })
  await program.prints(/mended[^]*ended with code 0/)
})

test('it says what to install, and what to name', async () => {
  const root = project(FILES)
  expect(await ctn(root, 'dev', 'main.ts')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('npm install --save-dev vite'),
  })
  expect(await ctn(root, 'dev')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('ctn dev main.ts'),
  })
  expect(await ctn(root, 'dev', 'app.ctn')).toMatchObject({ status: 2 })
  expect(await ctn(root, 'dev', 'mian.ts')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('mian.ts'),
  })
})

test('an eager service is stopped in full before it starts again, and can be renamed', async () => {
  const { root, program } = await serve({
    'lib.ts': `setInterval(() => {}, 1000)
      export class Lock {
        constructor(private name: string) { console.log('lock', name) }
        close() { console.log('unlock', this.name) }
      }
      export class Job { constructor(lock: Lock) {} async close() { await new Promise((done) => setTimeout(done, 50)) } }`,
    'app.ctn':
      "use { Job, Lock } from './lib.ts'\n@lock: Lock('v1')\n  ~ close()\neager @job: Job(@lock)\n  ~ close()",
  })
  await program.prints(/started/)
  edit(root, 'app.ctn', 'v1', 'v2')
  await program.prints(/\nlock v2/)
  edit(root, 'app.ctn', "v2')\n  ~ close()\neager @job", "v3')\n  ~ close()\neager @task")
  await program.prints(/\nlock v3/)
  expect(program.lines().filter((line) => !/^started|updated/.test(line))).toEqual([
    'lock v1',
    'unlock v1',
    'lock v2',
    'unlock v2',
    'lock v3',
  ])
})

test('what an async eager service takes at the start is replaced without a restart', async () => {
  const { root, program } = await serve({
    'lib.ts': `setInterval(() => {}, 1000)
      export class Lock { constructor(public name: string) {} }
      export class Job {
        constructor(private first: Lock) {}
        async ready() {}
        run(second: Lock) { console.log('job', this.first.name, second.name) }
      }`,
    'app.ctn': `use { Job, Lock } from './lib.ts'
      @first: Lock('a1')
      @second: Lock('b1')
      eager @job: Job(@first) - await ready() - run(@second)`,
  })
  await program.prints(/started/)
  edit(root, 'app.ctn', 'a1', 'a2')
  await program.prints(/job a2 b1/)
  edit(root, 'app.ctn', 'b1', 'b2')
  await program.prints(/job a2 b2/)
  expect(program.lines().filter((line) => /^started|restart/.test(line))).toHaveLength(1)
})
