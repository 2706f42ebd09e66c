import path from 'node:path'
import { expect, test, vi } from 'vitest'
import { classes, project, read } from '../../../test/support/project.js'
import { parseModule, Project } from '@ctn/project'
import { Rewriter } from '../src/rewrite/rewriter.ts'

vi.mock('../../project/src/scripts/syntax.ts', { spy: true })

test('only files that lead to a container get a syntax tree', async () => {
  const root = project({
    'app.ctn': '@a: A',
    ...classes('A'),
    'di.js': "export { default } from './app.ctn'",
    'index.js': "export * from './src/A.js'\nexport * from './index.js'",
    'plain.js': "import { A } from './index.js'\nconst container = new A()",
    'user.js': "import container from './di.js'\ncontainer.a",
  })
  const rewriter = new Rewriter(new Project())
  const ask = async (specifier, from) => ({ file: path.resolve(from, '..', specifier) })
  const rewrite = (name) => rewriter.rewrite({ code: read(root, name), id: path.join(root, name), ask })

  for (const name of ['plain.js', 'index.js', 'src/A.js']) expect(await rewrite(name)).toBeUndefined()
  expect(parseModule).not.toHaveBeenCalled()
  expect((await rewrite('user.js')).code).toBe(
    `import { get as ctn_a } from "./app.ctn?ctn=get-a"; import './di.js';\nctn_a()`,
  )
  expect(parseModule.mock.calls.map(([, code]) => code)).toEqual([read(root, 'di.js'), read(root, 'user.js')])
})
