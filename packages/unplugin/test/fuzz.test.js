import path from 'node:path'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { classes, project } from '../../../test/support/project.js'
import { mutated, runs } from '../../core/test/inputs.js'
import { parseModule, Project } from '@ctn/project'
import { Rewriter } from '../src/rewrite/rewriter.ts'

const LINES = [
  "import c, { getA as first } from './app.ctn'",
  "import * as app from './app.ctn'",
  "import { shared } from './di.js'",
  "export { default as again } from './app.ctn'",
  'c.a.args, c?.["b"], c.get(`a`), first()',
  'const { a, b: [x] = c.a } = shared',
  'await using scope = c.createScope({ request: 1 }); scope.s',
  'new (app.default.a as any).constructor(c.getParameter("p"))',
  'function f(c) { return c.a }',
  'c.hidden',
  'c.a = typeof c.b',
  'export default c',
  "import('./app.ctn').then(({ default: d }) => d.a)",
  "import.meta.hot?.accept('./app.ctn', () => c.a)",
]

test('a damaged importer is rewritten to valid code, or left as it is', async () => {
  const root = project({
    'app.ctn':
      ':p: 1\n@a: A(:p)\n@b: A\nscoped input @request\nscoped @s: A(@request)\nif browser {\n@hidden: A\n}',
    'di.js': "export { default as shared } from './app.ctn'",
    ...classes('A'),
  })
  const rewriter = new Rewriter(new Project({ dts: false }), { canSplit: () => true, isAnnounced: true })
  const ask = async (specifier) =>
    /^\.\/(app\.ctn|di\.js)$/.test(specifier) ? { file: path.join(root, specifier) } : undefined
  let rewritten = 0
  const property = fc.asyncProperty(mutated(fc.shuffledSubarray(LINES), '\n'), async (code) => {
    const result = await rewriter.rewrite({ code, id: path.join(root, 'main.ts'), ask })
    for (const { span } of result?.warnings ?? [])
      expect(span.end).toBeLessThanOrEqual(span.source.text.length)
    if (!result?.code) return
    rewritten++
    expect(parseModule('main.ts', result.code), result.code).toBeDefined()
  })
  await fc.assert(property, { seed: 2, numRuns: runs(0.2) })
  expect(rewritten).toBeGreaterThan(runs(0.02))
})
