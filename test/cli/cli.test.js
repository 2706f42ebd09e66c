import fs from 'node:fs'
import path from 'node:path'
import { pathToFileURL } from 'node:url'
import { describe, expect, test } from 'vitest'
import { browserTest, screenshot } from '../support/browser.js'
import { FIREFLY } from '../support/firefly.js'
import {
  classes,
  CLI,
  ctn,
  exec,
  node,
  project,
  read,
  REPOSITORY,
  tsc,
  TSCONFIG,
  write,
} from '../support/project.js'

const FILES = {
  'app.ctn': `import base
override :host: 'remote'
@log
  - add(1)
scoped @web: A(@users, provider(@log))
@users: Users(...)
when extends Users
  = repository: :host`,
  'base.ctn': ":host: 'local'\n:dsn: `db://${:host}`\ninput :key: string\n@log: Log(:dsn)\n@spare: A",
  'src/Log.ts': 'export class Log {}',
  'src/Users.ts': "import type { Log } from './Log.ts'\nexport class Users { constructor(log: Log) {} }",
  ...classes('A'),
}

describe('conventions', () => {
  test('help and version', async () => {
    const root = project({})
    const { version } = JSON.parse(read(REPOSITORY, 'packages/unplugin/package.json'))
    expect(await ctn(root, '--version')).toEqual({ status: 0, stdout: `${version}\n`, stderr: '' })
    const { stdout } = await ctn(root, '--help')
    for (const name of ['check', 'types', 'build', 'list', 'why', 'graph']) {
      expect(stdout).toContain(`  ${name} `)
      expect(await ctn(root, name, '--help')).toMatchObject({
        status: 0,
        stdout: expect.stringContaining(`Usage: ctn ${name}`),
      })
    }
  })

  test.each([
    [['chek'], 2, "did you mean 'check'?"],
    [['list', '--jsno'], 2, "Unknown option '--jsno'"],
    [['graph', '--format', 'png'], 2, '--format is one of'],
    [['why'], 2, 'why takes one name'],
    [['why', 'usrs'], 1, 'did you mean @users?'],
    [['check', 'nope.ctn'], 1, 'there is no file nope.ctn'],
    [['check', 'src'], 1, 'src is a folder'],
    [['check', '--project', 'nope.json'], 1, 'cannot read the tsconfig'],
    [['graph', '--out', 'src'], 1, 'it is a folder'],
    [['build', '--out', 'src/A.js'], 1, 'was not written by ctn'],
  ])('ctn %j is explained on stderr, with no stack trace', async (args, status, message) => {
    const result = await ctn(project(FILES), ...args)
    expect(result).toMatchObject({ status, stdout: '', stderr: expect.stringContaining(message) })
    expect(result.stderr).not.toMatch(/^\s+at /m)
  })

  test('colour is for terminals, and NO_COLOR wins', async () => {
    const root = project({ 'app.ctn': ':a: oops' })
    const isColoured = async (env) =>
      (await exec(process.execPath, [CLI, 'check'], root, env)).stderr.includes('\u001b[')
    expect([
      await isColoured({}),
      await isColoured({ FORCE_COLOR: '1' }),
      await isColoured({ FORCE_COLOR: '1', NO_COLOR: '1' }),
    ]).toEqual([false, true, false])
  })

  test('a failed run leaves earlier output whole', async () => {
    const root = project({ ...FILES, 'other.ctn': ':a: 1' })
    const runs = [['types'], ['build'], ['graph', '--out', 'graph.txt']].map((args) => [
      ...args,
      'other.ctn',
      'app.ctn',
    ])
    const outputs = () =>
      Object.fromEntries(
        fs
          .readdirSync(root)
          .filter((name) => !/\.ctn$|^src$/.test(name))
          .map((name) => [name, read(root, name)]),
      )
    for (const args of runs) expect((await ctn(root, ...args)).status).toBe(0)
    const before = outputs()
    write(root, { 'other.ctn': ":b: 'changed'", 'base.ctn': 'broken' })
    for (const args of runs)
      expect(await ctn(root, ...args)).toMatchObject({
        status: 1,
        stderr: expect.stringContaining('base.ctn:1:1'),
      })
    expect(outputs()).toEqual(before)
  })

  test("it shares the plugin's configuration", async () => {
    const root = project({
      'package.json': { ctn: { parameters: { a: 2 }, dts: 'types' } },
      'app.ctn': ':a: 1',
    })
    expect((await ctn(root, 'list')).stdout).toBe(
      ':a: 2\n    defined app.ctn:1\n    overridden app.ctn:1 (by the parameters option)\n',
    )
    expect((await ctn(root, 'types')).stdout).toBe('wrote types/app.d.ctn.ts\n')
  })
})

test('list shows resolved values, lifetimes, metadata, history and what was inferred', async () => {
  const root = project(FILES)
  expect((await ctn(root, 'list', 'app.ctn', 'dsn', ':host', '@users', 'log')).stdout).toBe(`:host: "remote"
    defined base.ctn:1
    overridden app.ctn:2
:dsn: "db://remote"
    defined base.ctn:2
@log: Log(:dsn)  [singleton, src/Log.ts]
  - add(1)
    defined base.ctn:4
    updated app.ctn:3
@users: Users(@log)  [singleton, src/Users.ts]
  = repository: ["remote"]
    defined app.ctn:6
    rule app.ctn:7 (when extends Users)
    autowired app.ctn:6 (log: @log, by its type Log) [step 1]
`)
  const [{ parameters, services }] = JSON.parse((await ctn(root, 'list', '--json')).stdout).containers
  expect(parameters.at(-1)).toMatchObject({ name: 'key', input: true, type: 'string' })
  expect(services.find(({ name }) => name === 'web')).toMatchObject({
    lifetime: 'scoped',
    dependencies: [
      { name: 'users', deferred: false },
      { name: 'log', deferred: true },
    ],
    history: [{ event: 'defined', file: 'app.ctn', line: 5, column: 8 }],
  })
})

test('why shows each chain', async () => {
  const root = project(FILES)
  expect((await ctn(root, 'why', 'log')).stdout).toBe(
    '@web ~> @log  app.ctn:5\n@web -> @users -> @log  app.ctn:6\n',
  )
  expect((await ctn(root, 'why', ':host')).stdout).toContain('@web ~> @log -> :dsn -> :host  base.ctn:2')
  expect((await ctn(root, 'why', 'spare')).stdout).toBe('nothing in the container depends on @spare\n')

  const ladder = Array.from(
    { length: 40 },
    (_, step) => `@a${step}: A(@a${step + 1}, @b${step + 1})\n@b${step}: A(@a${step + 1}, @b${step + 1})`,
  )
  write(root, { 'app.ctn': `${ladder.join('\n')}\n@a40: A\n@b40: A` })
  expect((await ctn(root, 'why', 'a40', 'app.ctn')).stdout).toMatch(
    /^(@[ab]0 .* @a39 -> @a40 .*\n@[ab]0 .* @b39 -> @a40 .*\n){25}and more/,
  )
})

describe('build', () => {
  test('writes a module that Node runs as it is', async () => {
    const root = project(
      {
        'app.ctn':
          "use Emitter from 'eventemitter3'\n@bus: Emitter\nlazy @start: A(@bus, 'x')\n@boom: A\n  - missing()\n@own: Map\n@Set: Object",
        ...classes('A', 'Map', 'Object'),
        'main.js': `import container, { getBus } from './out/app.js'
          console.log((await container.start).args[0] === getBus())
          try { container.boom } catch (error) { console.log(error.stack.split('\\n')[1]) }`,
      },
      { packages: ['eventemitter3'] },
    )
    expect((await ctn(root, 'build', 'app.ctn', '--out', 'out/app.js')).status).toBe(0)
    expect(await node(root, '--enable-source-maps', 'main.js')).toMatch(/^true\n.*app\.ctn:5:3/)
    expect(read(root, 'out/app.js').match(/(?<=^import .*from )[^;]*/gm)).toEqual([
      '"eventemitter3"',
      ...['A', 'Map', 'Object'].map((name) => `"../src/${name}.js"`),
    ])
    expect(read(root, 'out/app.js')).not.toMatch(/\b(eval|Function|Proxy|require)\(/)
  })

  test('imports what tsc emits, and has declarations', async () => {
    const { 'main.ts': _, ...files } = FIREFLY
    const root = project({
      ...files,
      'tsconfig.json': {
        compilerOptions: { strict: true, module: 'nodenext', rootDir: 'src', outDir: 'dist', types: [] },
        include: ['src'],
      },
      'check.ts': "import container from './dist/app.ctn.js'\nexport const n: number = container.firefly",
      'check.json': { ...TSCONFIG, files: ['check.ts'] },
      'main.js': "import container from './dist/app.ctn.js'\nconsole.log(container.firefly.ayeAye())",
    })
    expect((await ctn(root, 'build', 'app.ctn', '-o', 'dist')).stdout).toBe(
      'wrote dist/app.ctn.js\nwrote dist/app.ctn.js.map\nwrote dist/app.ctn.d.ts\n',
    )
    await tsc(root)
    expect(await node(root, 'main.js')).toBe('aye aye captain Reynolds')
    expect((await tsc(root, 'typescript', '-p', 'check.json')).stdout).toContain(
      "Type 'SpaceShip' is not assignable to type 'number'",
    )

    await ctn(root, 'build', 'app.ctn', '--extension', 'ts')
    expect(read(root, 'app.ctn.js')).toContain('from "./src/Human.ts"')
  })
})

describe('graph', () => {
  const HOSTILE = '"]; </script><img src=x onerror="window.hacked=1"> \\N `**x**` %%{init}%%\nend'
  const hostile = () =>
    project({
      'app.ctn.json': {
        services: {
          [HOSTILE]: { class: 'A', _construct: [HOSTILE] },
          b: { class: 'A', _construct: [`@${HOSTILE}`] },
        },
      },
      ...classes('A'),
    })
  const graph = async (root, format) => (await ctn(root, 'graph', '--format', format)).stdout

  test('has the same edges in each format', async () => {
    const root = project(FILES)
    expect(await graph(root, 'mermaid')).toBe(
      'flowchart LR\n  n0["@log"]\n  n1["@spare"]\n  n2["@web (scoped)"]\n  n3["@users"]\n  n2 --> n3\n  n2 -.-> n0\n  n3 --> n0\n',
    )
    expect(await graph(root, 'dot')).toContain(
      'n3 [label="@users"];\n  n2 -> n3;\n  n2 -> n0 [style=dashed];\n  n3 -> n0;\n}',
    )
    expect(JSON.parse(await graph(root, 'json')).edges).toEqual([
      { from: 'n2', to: 'n3', deferred: false },
      { from: 'n2', to: 'n0', deferred: true },
      { from: 'n3', to: 'n0', deferred: false },
    ])
  })

  test('names stay text', async () => {
    const root = hostile()
    const shown = `@${HOSTILE.replace('\n', '\\u{a}')}`
    const [, label] = /^ {2}n0\["([^"<>`%*\\\]]*)"\]$/m.exec(await graph(root, 'mermaid'))
    expect(label.replace(/#(\d+);/g, (_, code) => String.fromCodePoint(code))).toBe(shown)
    expect(JSON.parse(/^ {2}n0 \[label=(.*)\];$/m.exec(await graph(root, 'dot'))[1])).toBe(shown)
    expect(JSON.parse(await graph(root, 'json')).nodes[0].name).toBe(HOSTILE)
  })

  async function show(page, root) {
    await ctn(root, 'graph', '--format', 'html', '--out', 'graph.html')
    const requests = []
    page.on('request', (request) => requests.push(request.url()))
    await page.goto(pathToFileURL(path.join(root, 'graph.html')).href)
    return requests
  }

  browserTest('names stay text in the page', async (page) => {
    await show(page, hostile())
    await page.locator('.node').last().click()
    await page.locator('aside button').click()
    const heading = await page.locator('aside h2').textContent()
    await page.locator('aside button').click()
    expect([heading, await page.locator('aside h2').textContent()]).toContain(`@${HOSTILE}`)
    expect(await page.evaluate('[window.hacked, document.images.length]')).toEqual([undefined, 0])
  })

  /** The number of edges that run through a box. */
  const crossings = (page) =>
    page.evaluate(() => {
      const boxes = [...document.querySelectorAll('.node')].map((node) => {
        const { e: x, f: y } = node.transform.baseVal[0].matrix
        return { x, y, width: node.querySelector('rect').width.baseVal.value }
      })
      const isInside = (point) =>
        boxes.some(
          ({ x, y, width }) => point.x > x + 1 && point.x < x + width - 1 && point.y > y && point.y < y + 21,
        )
      return [...document.querySelectorAll('path')].filter((edge) =>
        Array.from({ length: 40 }, (_, step) =>
          edge.getPointAtLength((edge.getTotalLength() * step) / 40),
        ).some(isInside),
      ).length
    })

  browserTest('no edge passes behind a service, whether it skips a column or runs back', async (page) => {
    const text = `@config: A
      @db: A(@config)
      @log: A(@config, provider(@log))
      @users.repository: A(@db, @log)
      @mail: A(@config, provider(@app))
      @users: A(@users.repository, @mail, @config)
      scoped input @request
      scoped @session: A(@request, @db)
      @router: A(@users, @log)
      @app: A(@router, @db, @config, @log)`
    await show(page, project({ 'app.ctn': text, ...classes('A') }))
    await screenshot(page, 'graph-10')
    expect([await page.locator('path').count(), await crossings(page)]).toEqual([18, 0])
  })

  browserTest('1,000 services are listed, and one is drawn with what is near it', async (page) => {
    const needs = (index) =>
      [index * 2 + 1, index * 2 + 2, index + 37]
        .filter((other) => other < 1000)
        .map((other) => `@service${other}`)
    const lines = Array.from({ length: 1000 }, (_, index) => `@service${index}: A(${needs(index)})`)
    await show(page, project({ 'app.ctn': lines.join('\n'), ...classes('A') }))
    await screenshot(page, 'graph-1000')
    expect([await page.locator('.node').count(), await page.locator('path').count()]).toEqual([1000, 0])
    await page.getByText('service120', { exact: true }).click()
    await screenshot(page, 'graph-1000-focus')
    expect(await page.locator('path').count()).toBeGreaterThan(20)
    expect(await crossings(page)).toBe(0)
  })

  browserTest('the page stays readable at 200 services', async (page) => {
    const areas = 'users orders billing catalog search mail reports auth files audit shipping stock'.split(
      ' ',
    )
    const lines = [
      '@db: A(@config)',
      '@config: A',
      '@log: A(@config)',
      '@cache: A(@config)',
      'scoped input @request',
      '@queue: A(@db)',
      '@logger: @log',
      'transient @router: A(tagged(route))',
    ]
    for (const area of areas) {
      lines.push(
        `@${area}.repository: A(@db, @cache)`,
        `@${area}.policy: A(@auth.repository)`,
        `@${area}.events: A(@queue)`,
        `transient @${area}.form: A(@${area}.policy)`,
      )
      for (const verb of ['create', 'read', 'update', 'delete', 'list', 'export']) {
        lines.push(
          `@${area}.${verb}: A(@${area}.repository, @${area}.events, @logger)`,
          `scoped @${area}.${verb}.page: A(@${area}.${verb}, @${area}.form, @request)\n = route`,
        )
      }
    }
    const requests = await show(page, project({ 'app.ctn': lines.join('\n'), ...classes('A') }))
    await screenshot(page, 'graph')
    const boxes = await page.$$eval('.node', (nodes) =>
      nodes.map((each) =>
        [...each.querySelectorAll('rect, text')].map((part) => part.getBoundingClientRect().toJSON()),
      ),
    )
    expect(boxes).toHaveLength(200)
    expect(await crossings(page)).toBe(0)
    expect(boxes.filter(([box, text]) => text.right > box.right || text.height < 12)).toEqual([])
    const overlap = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom
    expect(boxes.filter(([a]) => boxes.some(([b]) => a !== b && overlap(a, b)))).toEqual([])

    await page.getByLabel('Find a service').fill('billing.update')
    await page.keyboard.press('Enter')
    expect([await page.locator('.node').count(), await page.locator('.dim').count()]).toEqual([11, 0])
    await screenshot(page, 'graph-focus')
    expect(requests).toHaveLength(1)
  })
})
