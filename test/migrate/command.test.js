import fs from 'node:fs'
import path from 'node:path'
import { describe, expect, test } from 'vitest'
import { edit, project, read, write } from '../support/project.js'
import { commitAll, migrate, projectWith } from './support.js'

const LOG = "import { singleton } from 'tsyringe'\n\n@singleton()\nexport class Log {}\n"

const exists = (root, name) => fs.existsSync(path.join(root, name))

test('by default it writes only app.ctn, runs nothing, and never writes over a container', async () => {
  const root = projectWith('tsyringe', {
    'src/log.ts': `import fs from 'node:fs'\nfs.writeFileSync('ran', '')\n${LOG}`,
  })
  const before = fs.readdirSync(root)
  expect(await migrate(root, '--dry-run')).toMatchObject({ status: 0, stdout: "services './src/**'\n" })
  expect(fs.readdirSync(root)).toEqual(before)
  expect((await migrate(root)).status).toBe(0)
  expect(fs.readdirSync(root).sort()).toEqual([...before, 'app.ctn'].sort())
  expect(read(root, 'src/log.ts')).toContain('@singleton')

  write(root, { 'app.ctn': '# mine' })
  await commitAll(root)
  for (const flags of [[], ['--strip']])
    expect(await migrate(root, ...flags)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('app.ctn exists'),
    })
  expect([read(root, 'app.ctn'), read(root, 'src/log.ts').includes('@singleton')]).toEqual(['# mine', true])
  expect((await migrate(root, '--out', 'di/other.ctn')).status).toBe(0)
  expect(read(root, 'di/other.ctn')).toBe("services '../src/**'\n")
})

test('a project with neither library is told so', async () => {
  const root = project({ 'src/a.ts': 'export class A {}' })
  expect(await migrate(root)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('imports tsyringe or inversify'),
  })
  expect(exists(root, 'app.ctn')).toBe(false)
})

describe('--strip', () => {
  test('changes no other byte', async () => {
    const lines = [
      [
        "\ufeffimport { container, inject, singleton } from 'tsyringe' // é😀\r\n",
        "\ufeffimport { container } from 'tsyringe' // é😀\r\n",
      ],
      ["import { Log } from './log.js'\r\nconst other = (_: unknown) => {}\r\n"],
      ['@singleton()\r\n', ''],
      ['@other\r\nexport class Users {\r\n\tconstructor(\r\n'],
      [
        '\t\t@inject(Log)   public log: Log, /* @inject(Log) */\r\n',
        '\t\tpublic log: Log, /* @inject(Log) */\r\n',
      ],
      ['\t\t@inject(\r\n\t\t\tLog,\r\n\t\t)\r\n', ''],
      ['\t\tpublic second: Log,\r\n\t) {}\r\n}\r\nexport const old = () => container'],
    ]
    const root = projectWith('tsyringe', {
      'src/log.ts': LOG,
      'src/users.ts': lines.map(([before]) => before).join(''),
    })
    await commitAll(root)
    expect((await migrate(root)).status).toBe(0)
    expect(await migrate(root, '--strip')).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('out of 2 scripts'),
    })
    expect(read(root, 'src/log.ts')).toBe('\nexport class Log {}\n')
    expect(read(root, 'src/users.ts')).toBe(lines.map((each) => each.at(-1)).join(''))
  })

  test('refuses unless git could undo it, and then writes nothing', async () => {
    const root = projectWith('tsyringe', { 'src/log.ts': LOG })
    const refuses = async (text) => {
      expect(await migrate(root, '--strip')).toMatchObject({ status: 1, stderr: expect.stringMatching(text) })
      expect([exists(root, 'app.ctn'), read(root, 'src/log.ts').includes('@singleton')]).toEqual([
        false,
        true,
      ])
    }
    await refuses('git could not undo')
    await commitAll(root)
    write(root, { 'src/new.ts': LOG.replace('Log', 'New') })
    await refuses('src/new.ts')
    fs.rmSync(path.join(root, 'src/new.ts'))
    edit(root, 'src/log.ts', '{}', '{ on = true }')
    await refuses('src/log.ts')
  })

  test('leaves a class that is not carried over in full', async () => {
    const users =
      "import { inject, singleton } from 'tsyringe'\n@singleton()\nexport class Users { constructor(@inject('db') db: object) {} }"
    const root = projectWith('tsyringe', { 'src/log.ts': LOG, 'src/users.ts': users })
    await commitAll(root)
    expect((await migrate(root, '--strip')).stdout).toContain('keep theirs')
    expect([read(root, 'src/users.ts'), read(root, 'src/log.ts').includes('@')]).toEqual([users, false])
  })
})

const INVERSIFY = `import { Container, ContainerModule, inject, injectable } from 'inversify'
import { plugins, type Store } from 'somewhere'
@injectable() export class A {}
@injectable() export class B {}
@injectable() export class User { constructor(@inject('store') store: Store) {} }
const container = new Container()
container.bind(User).toSelf()
`

const TSYRINGE = `import { autoInjectable, container, inject, injectable, injectWithTransform, Lifecycle } from 'tsyringe'
import { plugins, type Store } from 'somewhere'
@injectable() export class A {}
@injectable() export class B {}
@injectable() export class User { constructor(@inject('store') store: Store) {} }
container.register('a', A)
container.register('b', B)
`

test.each(
  [
    [
      INVERSIFY,
      "if (process.env.FAST) container.bind('store').to(A); else container.bind('store').to(B)",
      'depends on process.env.FAST',
      5,
    ],
    [INVERSIFY, "container.bind('store').to(Math.random() > 0.5 ? A : B)", 'chosen as the program runs'],
    [
      INVERSIFY,
      "let type = A; try { type = plugins() } catch { type = B }; container.bind('store').to(type)",
      'chosen as the program runs',
    ],
    [INVERSIFY, "if (plugins.on) container.bind('store').to(A)", 'only under the condition plugins.on'],
    [
      INVERSIFY,
      "container.bind('store').to(A); if (plugins.on) container.rebind('store').to(B)",
      'depends on plugins.on',
      5,
    ],
    [INVERSIFY, "container.bind('store').to(A); container.bind('store').to(B)", 'has 2 bindings', 5],
    [INVERSIFY, "container.bind('store').to(A).when(() => true)", 'a constraint', 5],
    [INVERSIFY, "container.bind('store').to(A).onActivation((_, a) => a)", 'onActivation'],
    [INVERSIFY, "container.bind('store').to(A).inRequestScope()", 'within one resolution'],
    [
      INVERSIFY,
      "container.bind('store').to(A); container.load(plugins.module)",
      'a module whose bindings are not in sight',
    ],
    [INVERSIFY, "container.bind('store').to(A); plugins.install(container)", 'handed to code'],
    [
      INVERSIFY,
      "container.bind('store').to(A); container.bind(plugins.token()).to(B)",
      'token of this binding',
    ],
    [
      INVERSIFY,
      "container.bind('store').to(A); plugins.on(() => container.rebind('store').to(B))",
      'binds while the program runs',
    ],
    [
      INVERSIFY,
      "let count = 0; container.bind('store').toDynamicValue(() => (count++, new A()))",
      'also does this',
    ],
    [INVERSIFY, "container.bind('store').toDynamicValue(() => (console.log(1), new A()))", 'also does this'],
    [INVERSIFY, "container.bind('store').toConstantValue({ get() {} })", 'more than data'],
    [
      INVERSIFY,
      "const all = [1]; plugins.fill(all); container.bind('store').toConstantValue(all)",
      'worked out as the program runs',
    ],
    [INVERSIFY, "@injectable() class Own {}; container.bind('store').to(Own)", 'Own is not exported'],
    [INVERSIFY, "container.bind('store').to(A); new Container().bind('other').to(B)", 'another container'],
    [
      INVERSIFY,
      "container.bind('store').to(A); new ContainerModule(({ bind }) => { bind('store').to(B) })",
      'nothing in sight loads',
    ],
    [
      INVERSIFY,
      "container.bind('store').to(A); container.bind('early').toConstantValue(container.get(User)); container.rebind('store').to(B)",
      'before the bindings of store change',
    ],
    [
      INVERSIFY,
      "container.bind('store').to(A); const server = new plugins.Server(container)",
      'handed to code',
    ],
    [INVERSIFY, "container.bind('store').to(A); export class C { @inject(A) a!: A }", 'C has injections'],
    [INVERSIFY, '', 'nothing in sight binds store', 5],
    [
      TSYRINGE,
      "container.register('store', A, { lifecycle: Lifecycle.ResolutionScoped })",
      'within one resolution',
    ],
    [
      TSYRINGE,
      "container.register('store', A); container.afterResolution('store', () => {})",
      'afterResolution',
    ],
    [
      TSYRINGE,
      "container.register('store', A); container.createChildContainer().register('store', B)",
      'a child container binds store anew',
    ],
    [
      TSYRINGE,
      "container.register('store', A); @autoInjectable() export class C { constructor(a?: A) {} }",
      'constructed by hand',
    ],
    [
      TSYRINGE,
      "container.register('store', A); @injectable() export class C { constructor(@injectWithTransform(A, B) a: A) {} }",
      'injectWithTransform',
    ],
  ].map(([head, line, what, at = 8]) => ({ head, line, what, at })),
)('what is not carried over is listed: $line', async ({ head, line, what, at }) => {
  const root = projectWith(
    head === TSYRINGE ? 'tsyringe' : 'inversify 8',
    { 'src/main.ts': head + line },
    false,
  )
  const { stdout } = await migrate(root)
  const gap = stdout.split('\n\n').find((each) => each.startsWith('not carried over') && each.includes(what))
  expect(gap, stdout).toMatch(new RegExp(`\\n  src/main.ts:${at}:\\d+\\n  \\w`))
  expect(stdout).toContain('the result is partial')
})

test('a class that asks the old container for itself is pointed out', async () => {
  const job = `import { container, singleton } from 'tsyringe'\nimport { Log } from './log.js'
    @singleton() export class Job { run(name: string) { container.resolve(Log)
    container.resolve(name) } }`
  const { stdout } = await migrate(projectWith('tsyringe', { 'src/log.ts': LOG, 'src/job.ts': job }))
  expect(stdout).toMatch(
    /asks the old container while the program runs\n  src\/job.ts:4[^]*src\/job.ts:3:\d+  write container.log/,
  )
})

test('a script that does not parse is listed', async () => {
  const { stdout } = await migrate(
    projectWith('tsyringe', { 'src/log.ts': LOG, 'src/bad.ts': 'export class {{' }),
  )
  expect(stdout).toMatch(/does not parse.*\n  src\/bad.ts[^]*partial/)
})

test('with no entry in sight, the exports that bind are followed', async () => {
  const root = projectWith('inversify 6', {
    'src/a.ts':
      "import { injectable } from 'inversify'\n@injectable() export class A {}\n@injectable() export class B {}",
    'src/di.ts': `import { Container } from 'inversify'\nimport { A, B } from './a.js'
      export function addB(container: Container) { container.bind(B).toSelf().inSingletonScope() }
      export function create() { const container = new Container(); container.bind(A).toSelf().inSingletonScope(); addB(container); return container }`,
  })
  expect((await migrate(root)).stdout).toContain('carried over 2 of 2 bindings')
  expect(read(root, 'app.ctn')).toBe("services './src/**'\n")
})
