import { expect, test } from 'vitest'
import { bundleAndRun } from '../support/bundlers.js'
import { ctn, edit, project, TSCONFIG } from '../support/project.js'

const LIB = `
export class Repo<T> { rows: T[] = [] }
export class Log { log = 1 }
export class Users { constructor(public repo: Repo<Partial<Log>>) {} }
export class Mailer { constructor(public log: Log) {} }
export class Server { constructor(public port: number) {} }`
const USE = "use { Repo, Log, Users, Mailer, Server } from './lib.ts'\n"

test('a container that wires nothing by type or name never loads TypeScript', async () => {
  const root = project({
    'lib.ts': LIB,
    'app.ctn': `${USE}@repo: Repo<Partial<Log>>()\n@users: Users(@repo)`,
    'main.ts': "import c from './app.ctn'\nconsole.log(c.users.repo)",
    'node_modules/typescript/package.json': { name: 'typescript', version: '5.9.0', main: 'index.js' },
    'node_modules/typescript/index.js': "throw new Error('it was loaded')",
  })
  expect(await bundleAndRun('esbuild', root)).toBe('Repo { rows: [] }')
  edit(root, 'app.ctn', '(@repo)', '(...)')
  await expect(bundleAndRun('esbuild', root)).rejects.toThrow('it was loaded')
})

test.each([
  ['a missing service', '@a: Mailer(...)', /@\w+: Log\S*/],
  ['a missing generic', '@a: Users(...)', /@\w+: Repo<\S+/],
  ['a missing parameter', '@a: Server(...)', /(input )?:port: \w+( from \w+)?/],
  ['an ambiguous parameter', '@one: Log\n@two: Log\n@a: Mailer(...)', /@log: @\w+/],
])('the hint for %s mends it when it is pasted', async (_, text, line) => {
  const root = project(
    { 'lib.ts': LIB, 'app.ctn': `${USE}${text}\n# here`, 'tsconfig.json': TSCONFIG },
    { packages: ['typescript'] },
  )
  const [{ hint }] = JSON.parse((await ctn(root, 'check', '--json')).stdout).diagnostics
  expect(hint).toMatch(line)
  edit(root, 'app.ctn', '# here', line.exec(hint)[0])
  expect((await ctn(root, 'check')).stdout).toContain('0 errors')
})
