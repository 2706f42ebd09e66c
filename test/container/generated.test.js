import path from 'node:path'
import { emitPart, parsePartQuery } from '@ctn/core'
import { expect, test } from 'vitest'
import { compile } from '../../packages/core/test/support.js'
import { read } from '../support/project.js'

// People step through generated code, so a change to it should be seen in review. `vitest --update` rewrites these files.

const LIB = ['Cart', 'Clock', 'Logger', 'Router', 'Server', 'Users']
  .map((name) => `export class ${name} {}`)
  .join('\n')
const FOLDER = path.join(import.meta.dirname, 'generated')

test.each(
  ['plain', 'server'].flatMap((name) => [
    [name, 'production'],
    [name, 'development'],
  ]),
)('the modules of %s.ctn in %s are those in the repository', async (name, mode) => {
  const { plan } = compile({
    'app.ctn': read(FOLDER, `${name}.ctn`),
    'lib.js': `${LIB}\nexport function connect() {}`,
  })
  const options = {
    locate: (_, exported) => ({ specifier: './lib.js', name: exported }),
    runtime: 'runtime',
    development: mode === 'development' ? {} : undefined,
  }
  const ids = new Set(['./app.ctn'])
  let text = ''
  for (const id of ids) {
    const { code } = emitPart(plan, parsePartQuery(id), options)
    for (const [imported] of code.matchAll(/(?<=")\.\/app\.ctn[^"]*/g)) ids.add(imported)
    text += `// ${id}\n${code}\n`
  }
  await expect(text).toMatchFileSnapshot(path.join(FOLDER, `${name}.${mode}.txt`))
})
