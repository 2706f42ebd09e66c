import path from 'node:path'
import * as prettier from 'prettier'
import { expect, test } from 'vitest'
import { classes, CLI, ctn, exec, node, project, read, REPOSITORY, succeed, tsc } from '../support/project.js'

const ctnWith = (root, env, ...args) => exec(process.execPath, [CLI, ...args], root, env)

test('env --check reads files as Node does: a later one wins, and the environment over all', async () => {
  const root = project({
    'app.ctn': 'input :port: number from APP_PORT\ninput :hosts: string[] from APP_HOSTS',
    'a.env': '# first\nexport APP_PORT=eighty\nAPP_HOSTS="a,\nb" # two\n',
    'b.env': "APP_PORT='80'\n",
  })
  const check = (env, ...files) =>
    ctnWith(root, env, 'env', '--check', ...files.flatMap((file) => ['--env-file', file]))
  expect((await check({}, 'a.env')).stderr).toMatch(/^APP_PORT is not valid.*\n1 problem/)
  expect((await check({}, 'a.env', 'b.env')).status).toBe(0)
  expect((await check({}, 'b.env', 'a.env')).status).toBe(1)
  expect((await check({ APP_PORT: '1' }, 'a.env')).status).toBe(0)
  const missing = await check({}, 'none.env')
  expect([missing.status > 0, missing.stderr]).toEqual([true, expect.stringContaining('none.env')])
  expect((await ctn(root, 'env', '--env-file', 'a.env')).stderr).toContain('goes with --check')
})

test('build gives a browser its public variables, and leaves Expo to fill in its own', async () => {
  const root = project({
    'app.ctn': `input :api: URL from NG_APP_API
      input :name: string from EXPO_PUBLIC_NAME
      input :lacking: string from PUBLIC_LACKING
      input :key: string from PRIVATE_KEY`,
    '.env': 'NG_APP_API=https://a.example\nEXPO_PUBLIC_NAME=shop\nPRIVATE_KEY=planted\n',
    'other.env': 'NG_APP_API=https://b.example\n',
    'main.js':
      "import c from './app.ctn.js'\ndelete globalThis.process\nconsole.log(c.getParameter('api').host)",
  })
  const { stderr } = await ctn(root, 'build', '-c', 'browser')
  expect(stderr.match(/\w+(?= is not set)/g)).toEqual(['PUBLIC_LACKING'])
  expect(await node(root, 'main.js')).toBe('a.example')
  expect(read(root, 'app.ctn.js')).toContain('process.env.EXPO_PUBLIC_NAME')
  expect(read(root, 'app.ctn.js')).not.toContain('planted')

  await ctn(root, 'build', '-c', 'browser', '--env-file', 'other.env')
  expect(await node(root, 'main.js')).toBe('b.example')
  await ctn(root, 'build')
  expect(read(root, 'app.ctn.js')).not.toMatch(/example|planted/)
})

test('a module that is built for development says why a getter gives undefined', async () => {
  const root = project({
    'app.ctn': 'input :key: string from PAY_KEY\n@pay: Set([:key])\n@cart: Map',
    'main.js': "import c from './app.ctn.js'\nconsole.log(c.pay, c.pay, c.other, c.cart.size)",
  })
  const logOf = async (mode) => {
    await ctn(root, 'build', '-c', 'browser', '-c', mode)
    const { stdout, stderr } = await exec(process.execPath, ['main.js'], root)
    expect(stdout.trim()).toBe('undefined undefined undefined 0')
    return stderr.trim()
  }
  expect(await logOf('development')).toMatch(/^\[ctn\] container\.pay is undefined.*PAY_KEY.*$/)
  expect(await logOf('production')).toBe('')
})

test.each([
  ['--project', {}, ['--project', 'tsconfig.build.json']],
  ["Nest's own tsconfig", { 'nest-cli.json': {} }, []],
])('build follows %s, and the copy among the sources imports the sources', async (_, files, flags) => {
  const compilerOptions = { strict: true, module: 'nodenext', types: [], lib: ['esnext', 'dom'] }
  const root = project({
    'tsconfig.json': { compilerOptions: { ...compilerOptions, noEmit: true } },
    'tsconfig.build.json': {
      compilerOptions: { ...compilerOptions, rootDir: 'src', outDir: 'dist' },
      include: ['src'],
    },
    'src/app.ctn': '@clock: Clock',
    'src/Clock.ts': "export class Clock { zone = 'UTC' }",
    'src/main.ts': "import container from './app.ctn.js'\nconsole.log(container.clock.zone)",
    ...files,
  })
  await ctn(root, 'build', 'src/app.ctn', ...flags)
  expect((await tsc(root, 'typescript', '-p', 'tsconfig.build.json')).stdout).toBe('')
  expect(await node(root, 'dist/main.js')).toBe('UTC')
  expect(read(root, 'src/app.ctn.js')).toContain('from "./Clock.ts"')
})

test.each([
  ['no configuration', {}],
  ['no semicolons', { '.prettierrc': 'semi: false\nuseTabs: true\nsingleQuote: true\n' }],
  [
    'its options in package.json',
    { 'package.json': { type: 'module', prettier: { semi: false, endOfLine: 'crlf' } } },
  ],
])('generated files pass a linter, and Prettier with %s', async (_, files) => {
  const root = project({
    'app.ctn': `use { make } from './lib.js'
      input :port: number from PORT = 80
      if browser { @page: Map }
      eager @a: A(:port)
      @b: await factory make(@a)
      scoped input @request
      @handle: scope(@request) => @a::toString()`,
    'lib.js': 'export const make = async (a) => a',
    ...classes('A'),
    ...files,
  })
  for (const args of [['types'], ['build'], ['build', '--out', 'out/app.cjs', '-c', 'development']])
    expect((await ctn(root, ...args)).status).toBe(0)
  const names = ['app.d.ctn.ts', 'app.ctn.js', 'app.ctn.d.ts', 'out/app.cjs', 'out/app.d.cts']
  for (const name of names) {
    const filepath = path.join(root, name)
    const options = { ...(await prettier.resolveConfig(filepath)), filepath }
    expect(await prettier.format(read(root, name), options)).toBe(read(root, name))
  }
  const oxlint = path.join(REPOSITORY, 'node_modules/oxlint/bin/oxlint')
  await succeed(process.execPath, [oxlint, '-D', 'correctness', '-D', 'suspicious', ...names], root)
})
