import { expect, test } from 'vitest'
import { bundleAndRun } from '../support/bundlers.js'
import { edit, project } from '../support/project.js'

const LIB = `
export class Repo<T> { rows: T[] = [] }
export class Log { log = 1 }
export class Users { constructor(public repo: Repo<Partial<Log>>) {} }`
const USE = "use { Repo, Log, Users } from './lib.ts'\n"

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
