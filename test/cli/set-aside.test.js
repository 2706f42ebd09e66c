import { describe, expect, test } from 'vitest'
import { ctn, exec, project, TSCONFIG, write } from '../support/project.js'

const SHOP = `
export interface Ledger { add(): void }
export class PaperLedger implements Ledger { add() {} }
export class CloudLedger implements Ledger { add() {} }
export class Clock {}
export class Till { constructor(ledger: Ledger) {} }
export class Safe { constructor(ledger: Ledger, clock: Clock) {} }
export class Audit { constructor(books: Ledger) {} }
export class Floor { constructor(till: Till, safe: Safe) {} }
export class Courier { constructor(clock: Clock, apiKey: string) {} }
export class Receipt { constructor(total: number) {} }
export class Refused extends Error { constructor(reason: string, clock: Clock) { super(reason) } }
`
const shop = (more) => project({ 'src/shop.ts': SHOP, 'app.ctn': "services './src'\n", ...more })
const check = async (root, ...flags) => {
  const { status, stdout } = await ctn(root, 'check', '--no-types', '--json', ...flags)
  return { status, ...JSON.parse(stdout) }
}

describe('classes that are set aside', () => {
  test('each cause is told once, at its parameter, the largest first, and data stays quiet', async () => {
    const { status, diagnostics, classes } = await check(shop())
    expect(status).toBe(0)
    expect(classes).toEqual({ wired: 3, setAside: 7 })
    expect(diagnostics).toMatchObject([
      {
        code: 'unwired-class',
        file: 'src/shop.ts',
        line: 6,
        column: 33,
        message: expect.stringMatching(/Ledger.*4 classes/),
      },
      {
        code: 'unwired-class',
        file: 'src/shop.ts',
        line: 10,
        message: expect.stringMatching(/apiKey.*1 class /),
      },
    ])
  })

  test('the lines of the hints end the warnings, whichever candidate is chosen', async () => {
    const root = shop()
    const lines = (await check(root)).diagnostics.flatMap(({ hint }) => hint.split('\n'))
    for (const chosen of ['@paperLedger', '@cloudLedger']) {
      const pasted = lines.filter(
        (line) => line.startsWith('input ') || (line[0] === '@' && line.endsWith(chosen)),
      )
      write(root, { 'app.ctn': `services './src'\n${pasted.join('\n')}\n` })
      expect(await check(root, '--strict')).toMatchObject({
        status: 0,
        diagnostics: [],
        classes: { wired: 8, setAside: 2 },
      })
    }
  })

  test('--strict fails on a warning, and the count comes last', async () => {
    const { status, stderr } = await ctn(shop(), 'check', '--no-types', '--strict')
    expect(status).toBe(1)
    expect(stderr).toMatch(/0 errors and 2 warnings in 1 container\n3 classes wired and 7 set aside\n$/)
  })

  test('a definition or a script that uses a victim makes its cause an error', async () => {
    const root = shop({
      'app.ctn': "services './src'\n@main: @floor\n",
      'di.ts': "export * from './app.ctn'",
      'page.ts':
        "import { getReceipt } from './di.ts'\nimport c from './app.ctn'\ngetReceipt()\nc.has('courier')",
    })
    const { status, diagnostics } = await check(root)
    expect(status).toBe(1)
    expect(
      diagnostics.map(({ severity, related }) => [severity, related[0].file, related[0].message]),
    ).toEqual([
      ['error', 'app.ctn', 'needed here: @main -> @floor -> @till'],
      ['warning', 'app.ctn', 'found here'],
      ['error', 'page.ts', 'used here: @receipt'],
    ])
  })

  test('a member of a list is named as one, with no nonsense for a hint', async () => {
    const root = project({
      'src/boot.ts':
        'export interface Task { run(): void }\nexport class Boot { constructor(tasks: Task[]) {} }',
      'src/inline.ts':
        "import type { Task } from './boot.ts'\nexport class Inline implements Task { constructor(readonly run: () => void, all: unknown[]) {} }",
      'app.ctn': "services './src'\n@main: @boot\n",
    })
    const hints = (await check(root)).diagnostics.map(({ hint }) => hint)
    expect(hints).toHaveLength(2)
    for (const hint of hints) {
      expect(hint).toMatch(/member of the list tasks of @boot.*except '.\/src\/inline.ts'/)
      expect(hint).not.toMatch(/input @/)
    }
  })
})

test('ctn graph draws what it can of a container with errors', async () => {
  const root = project({ 'app.ctn': '@a: Array(@b, @nope)\n@b: Array(@a)\n@c: Map\n@d: Set(\n' })
  const { status, stdout, stderr } = await ctn(root, 'graph')
  expect(status).toBe(1)
  expect(stderr).toContain('app.ctn:4')
  expect(stdout).toMatch(/"@a"[^]*"@b"[^]*"@c"[^]*n0 --> n1[^]*n1 --> n0/)
})

test.each([
  ['Log', []],
  ['Readonly<Log>', ['out: Readonly<Log> of Job']],
])(
  'TypeScript is loaded only for a parameter that needs it, and explain names that: %s',
  async (type, askers) => {
    const root = project(
      {
        'tsconfig.json': TSCONFIG,
        'src/log.ts': 'export class Log { on = true }',
        'src/job.ts': `import type { Log } from './log.ts'\nexport class Job { constructor(out: ${type}, all: Log[]) {} }`,
        'src/row.ts':
          'interface Cell { text: string }\nexport class Row { constructor(id: number, cells: Partial<Cell>) {} }',
        'node_modules/untyped/index.js':
          '/** @extends {Map} */\nexport class Socket extends Map { constructor() { super() } }',
        'src/socket.ts':
          "import { Socket } from 'untyped'\nexport class Mine extends Socket { constructor() { super() } }",
        'app.ctn': "services './src'\n",
        'main.ts': "import c from './app.ctn'\nconsole.log(c.job)",
        'build.js': `import { build } from 'esbuild'
        import ctn from ${JSON.stringify(new URL('../../packages/unplugin/dist/esbuild.js', import.meta.url).href)}
        await build({ entryPoints: ['main.ts'], bundle: true, write: false, platform: 'node', plugins: [ctn({ explain: true })] })`,
      },
      { packages: ['typescript', 'esbuild'] },
    )
    const { status, stderr } = await exec(process.execPath, ['build.js'], root)
    expect(status).toBe(0)
    expect(stderr.match(/(?<=loads TypeScript for ).*/g) ?? []).toEqual(askers)
  },
)
