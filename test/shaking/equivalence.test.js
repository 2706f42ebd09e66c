import fc from 'fast-check'
import { expect, test } from 'vitest'
import { bundleAndRun, MAIN_BUNDLERS } from '../support/bundlers.js'
import { project, succeed } from '../support/project.js'

const FILES = {
  'app.ctn': `
use { Part, who, plain } from './lib.js'
:name: 'shop'
input @env
scoped input @request
@a: Part('a', :name)
@b: Part('b', @a)
transient @t: Part('t', @b)
scoped @s: Part('s', @request, @t)
@type: value Part
@who: value who
@plain: value plain
@bound: function plain(@a)`,
  'lib.js': `
let serial = 0
export class Part { constructor(...args) { this.id = ++serial; this.args = args } close() {} }
export function who() { return typeof this?.has }
export function plain(...args) { return args.length }`,
  'serve.js': `
import ctn from 'unplugin-ctn/vite'
import { createServer } from 'vite'
const server = await createServer({ plugins: [ctn()], logLevel: 'error', oxc: { target: 'node20' }, server: { middlewareMode: true, ws: false } })
await (await server.ssrLoadModule('/main.ts')).done
await server.close()`,
  'di.js': "import c from './app.ctn'\nexport const viaBarrel = c\nexport * from './app.ctn'",
}

/** `C` stands for some way to say the container, and `N` for a service's name. */
const STATEMENTS = [
  'show(C.N)',
  "show(C['N'])",
  'show(C?.N?.args)',
  "show(C.get('N'))",
  'show(C.get?.(`N`))',
  "show(C['N' + ''])",
  'show((C as any).N!)',
  'const { N, b: other = show(1) } = C; show([N, other])',
  'const { t: x, t: y } = C; show([x, y])',
  'let x; ({ N: x } = C); show(x)',
  'const { N: { args } } = C; show(args)',
  'const { N, ...rest } = C; show([N, rest])',
  'let x; show(({ N: x } = C) === C)',
  'show(new C.type(1))',
  'show(new C.a.constructor(2))',
  "show(new (C.get('type'))(3))",
  'show(C.who())',
  'show((C.who)())',
  'show((0, C.who)())',
  'show(C.who`x`)',
  'show(C.plain(1, 2))',
  'show(C.bound(1))',
  'show(typeof C.N)',
  'show(C.missing)',
  'C.N = 1',
  'show(delete C.N)',
  'C.N.id++',
  '[C.N] = [1]',
  'for (C.N of [1]);',
  '({ x: C.N } = { x: 1 })',
  '{ const container = { N: 1 }; show(container.N) }',
  'show(((container) => container.N)({ N: 2 }))',
  '{ show(typeof container); function container() {} }',
  'try { throw { N: 3 } } catch (container) { show(container.N) }',
  'for (const container of [{ N: 4 }]) show(container.N)',
  'show((function (x = container.N) { var container = 5; return [x, container] })())',
  'show((class container { static N = 6; static x = container.N }).x)',
  'container: for (;;) { show({ container: 7 }.container); break container }',
  'show({ container }.container.N)',
  'switch (container.N) { default: let container = 8; show(container) }',
  'const c = C; show(c.N); const d = c; show(d.get("N"))',
  'let c = C; show(c.N); c = { N: 9 }; show(c.N)',
  'var c = C; show(c.N)',
  'const c = C; show(c === container)',
  'const $a = 1, $root = 2, $b = 3; show([C.N, $a, $root, $b])',
  'const x = 1\nC.N\nshow(x)',
  "C.set('N', 'fake')",
  "C.set('env', show('env'),); show(C.env)",
  "C.setParameter('name', 'new')",
  "show(C.getParameter('name', 0))",
  "show(C.release('N'))",
  "C.bind('N', () => 'bound')",
  "show(C.remove('N'))",
  'show(C.env)',
  'show(C.s)',
  'const s = C.createScope({ request: 1 }); show([s.s, s.N, s.s]); await s.dispose(); show(s.N)',
  'await using s = C.createScope({ request: 2 }); const { s: x, N } = s; show([x, N])',
  'show(C.createScope({ request: 3 }).s)',
  'show(C.createScope().s)',
  'const s = C.createScope({ request: 4, N: 5 }); show([s.s, s.N])',
  "const s = C.createScope({ request: 6 }); s.setParameter('name', 'mine'); show([s.getParameter('name'), C.getParameter('name')])",
  'const s = C.createScope({ request: 7 }); show(s.createScope({ request: 8 }).s); show(s.has("s"))',
  "const c = createContainer({ parameters: { name: 'x' } }); show(c.N); await c.dispose(); show(c.N)",
  'show(app.createContainer({ services: { a: 0 } }).b)',
  'show([getA(), app.getB(), di.getT()])',
  "show((await import('./app.ctn')).default.N)",
]

const statement = fc
  .tuple(
    fc.constantFrom(...STATEMENTS),
    fc.constantFrom('container', '(container)', 'app.default', 'viaBarrel', 'di.viaBarrel'),
    fc.constantFrom('a', 'b', 't'),
  )
  .map(([text, container, name]) => text.replace(/\bC\b/g, container).replace(/\bN\b/g, name))

const program = (statements) => `
import container, { createContainer, getA } from './app.ctn'
import * as app from './app.ctn'
import { viaBarrel } from './di.js'
import * as di from './di.js'
const show = (value) => (console.log(JSON.stringify(value)), value)
async function main() {
${statements.map((text) => `await (async () => {\n${text}\n})().catch((error) => console.log(error.name, /@\\w+|disposed/.exec(error.message)?.[0]))`).join('\n')}
}
export const done = main()`

async function compare(bundler, statements, files) {
  const root = project(
    { ...FILES, ...files, 'main.ts': program(statements) },
    { packages: ['vite', 'unplugin-ctn'] },
  )
  const conditions = { server: true }
  const plain = await bundleAndRun(bundler, root, { options: { conditions, exclude: ['main.ts', 'di.js'] } })
  expect(await bundleAndRun(bundler, root, { options: { conditions } })).toBe(plain)
  // Rollup has no development mode.
  if (bundler === 'vite') expect(await succeed(process.execPath, ['serve.js'], root)).toBe(plain)
  else if (bundler !== 'rollup') expect(await bundleAndRun(bundler, root, { development: true })).toBe(plain)
  return plain
}

/** Services that need earlier ones in any of the language's ways, down to the three that programs use. */
const container = fc
  .array(
    fc.record({
      lifetime: fc.constantFrom('', '', 'transient '),
      needs: fc.array(fc.tuple(fc.nat(), fc.constantFrom('@N', '[@N]', '{k: @N}', 'provider(@N)')), {
        maxLength: 3,
      }),
      value: fc.constantFrom(':name', ':map/key', '`${:name}!`', ':map'),
      line: fc.constantFrom('', '\n  ~ close()', '\n  - label: :name', '\n  = tag'),
      isConditional: fc.boolean(),
    }),
    { minLength: 3, maxLength: 9 },
  )
  .map((services) => {
    const names = [...services.slice(3).map((_, index) => `n${index}`), 'a', 'b', 't']
    const lines = services.map(({ lifetime, needs, value, line, isConditional }, index) => {
      const args = index ? needs.map(([pick, form]) => form.replace('N', names[pick % index])) : []
      const text = `${lifetime}@${names[index]}: Part(${[value, ...args].join(', ')})${line}`
      return isConditional ? `if server {\n${text}\n} else {\n@${names[index]}: Missing\n}` : text
    })
    return `${FILES['app.ctn'].replace(/^(@a|@b|transient @t):.*\n/gm, '')}\n:map: {key: 1, other: 2}\n${lines.join('\n')}`
  })

test.each(MAIN_BUNDLERS)(
  'under %s, every form behaves the same with and without the rewrite',
  async (bundler) => {
    const harmless = STATEMENTS.filter((text) => !text.includes('remove'))
    const printed = await compare(
      bundler,
      harmless.map((text) => text.replace(/\bC\b/g, 'container').replace(/\bN\b/g, 'a')),
    )
    expect(printed.split('\n').length).toBeGreaterThan(harmless.length - 10)
  },
)

test('random containers and programs behave the same in production, in development and without the rewrite', async () => {
  const programs = fc.array(statement, { minLength: 8, maxLength: 20 })
  await fc.assert(
    fc.asyncProperty(
      programs,
      fc.constantFrom('esbuild', 'esbuild', 'rspack', 'rollup', 'vite'),
      container,
      async (statements, bundler, text) => void (await compare(bundler, statements, { 'app.ctn': text })),
    ),
    { seed: 4, numRuns: 15 },
  )
})
