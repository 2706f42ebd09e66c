import path from 'node:path'
import fc from 'fast-check'
import ctn from 'unplugin-ctn/vite'
import { describe, expect, test } from 'vitest'
import { serve } from '../support/browser.js'
import { ALL_BUNDLERS, bundleAndRun, MAIN_BUNDLERS, outputOf } from '../support/bundlers.js'
import { exec, node, project, succeed } from '../support/project.js'

const CONTAINER = {
  'app.ctn': "use { Cart, Unused } from './lib.js'\n@cart: Cart\n@unused: Unused",
  'lib.js': "export class Cart { size = 1 }\nexport class Unused { marker = 'never-asked-for' }",
}

/** Ways to pass the container on as `container`, from `F`. `O` is the name that it has there. */
const PASSING = [
  'export { O as container } from F',
  'export { O as container, type Container } from F',
  'import { O as given } from F\nexport { given as container }',
  'import { O as given } from F\nexport const container = given',
  'import { O as given } from F\nexport const container = given\nconsole.log(given.cart.size)',
  'import * as all from F\nexport const container = all.O',
]

/** Ways to import a script that passes it on. Some take no value, which TypeScript drops unless told not to. */
const IMPORTS = [
  'import { container as X } from F\nconsole.log(X.cart.size)',
  'import { container as X, own as Y } from F\nconsole.log(Y, X.cart.size)',
  'import { container as X, type Shape as Y } from F\nconst Z: Y = X.cart\nconsole.log(Z.size)',
  'import * as X from F\nconsole.log(X.own, X.container.cart.size)',
  'import { own as X } from F\nconsole.log(X)',
  'import { container as X } from F',
  'import { container as X } from F\ntype Y = typeof X',
  'import * as X from F',
  'import { type Shape as X } from F',
  'import type { Shape as X } from F',
  'import {} from F',
  'import F',
  'export { own as X } from F',
  'export { type Shape as X } from F',
  'export type { Shape as X } from F',
  'console.log(X.cart.size)\nimport { container as X } from F',
  'console.log((await import(F)).container.cart.size)',
]

const scripts = fc.record({
  barrels: fc.array(fc.tuple(fc.constantFrom(...PASSING), fc.nat(), fc.boolean()), {
    minLength: 2,
    maxLength: 4,
  }),
  imports: fc.array(fc.tuple(fc.constantFrom(...IMPORTS), fc.nat()), { minLength: 1, maxLength: 4 }),
  isVerbatim: fc.boolean(),
})

/** Every script says that it was loaded. */
function filesOf({ barrels, imports, isVerbatim }) {
  const files = { ...CONTAINER, 'tsconfig.json': { compilerOptions: { verbatimModuleSyntax: isVerbatim } } }
  barrels.forEach(([form, pick, isStarred], index) => {
    const from = pick % (index + 1)
    files[`side${index}.ts`] = `console.log('side${index}')\nexport const extra${index} = 1`
    files[`barrel${index}.ts`] = [
      form
        .replace('F', from === index ? "'./app.ctn'" : `'./barrel${from}.ts'`)
        .replace(/\bO\b/, from === index ? 'default' : 'container'),
      isStarred ? `export * from './side${index}.ts'` : `import './side${index}.ts'`,
      `export interface Shape { size: number }\nexport const own = ${index}\nconsole.log('barrel${index}')`,
    ].join('\n')
  })
  const lines = imports.map(([form, pick], index) =>
    form.replace(/\bF\b/, `'./barrel${pick % barrels.length}.ts'`).replace(/\b[XYZ]\b/g, `$&${index}`),
  )
  return { ...files, 'main.ts': `${lines.join('\n')}\nconsole.log('main')\nexport {}` }
}

const SERVE = `import ctn from 'unplugin-ctn/vite'
import { createServer } from 'vite'
const exclude = process.argv[2] ? '*.ts' : undefined
const server = await createServer({ plugins: [ctn({ exclude })], logLevel: 'error', server: { middlewareMode: true, ws: false } })
await server.ssrLoadModule('/main.ts')
await server.close()`

async function printedBy(bundler, root, isPlain) {
  if (bundler === 'serve') return succeed(process.execPath, ['serve.js', isPlain ? 'plain' : ''], root)
  return bundleAndRun(bundler, root, {
    options: { conditions: { server: true }, exclude: isPlain ? '*.ts' : undefined },
  })
}

test.each([
  ['esbuild', 40],
  ['rolldown', 25],
  ['rspack', 12],
  ['rollup', 20],
  ['vite', 10],
  ['serve', 12],
])(
  'under %s, scripts load the same modules and print the same with the rewrite and without',
  (bundler, numRuns) =>
    fc.assert(
      fc.asyncProperty(scripts, async (choice) => {
        const root = project(
          { ...filesOf(choice), 'serve.js': SERVE },
          { packages: ['vite', 'unplugin-ctn'] },
        )
        expect(await printedBy(bundler, root, false)).toBe(await printedBy(bundler, root, true))
      }),
      { seed: 11, numRuns, endOnFailure: true },
    ),
)

test.each(MAIN_BUNDLERS)(
  'under %s, a second file that passes the same service on is loaded too',
  async (bundler) => {
    const barrel = (name) => `export { default as ${name} } from './app.ctn'\nconsole.log('${name}')`
    const root = project({
      ...CONTAINER,
      'a.ts': barrel('a'),
      'b.ts': barrel('b'),
      'main.ts': "import { a } from './a.ts'\nimport { b } from './b.ts'\nconsole.log(a.cart === b.cart)",
    })
    expect(await bundleAndRun(bundler, root)).toBe('a\nb\ntrue')
  },
)

test.each([undefined, false])(
  'under esbuild, with sideEffects %s, a file that passes the container on keeps its tsconfig',
  async (sideEffects) => {
    const root = project({
      ...CONTAINER,
      'package.json': { type: 'module', sideEffects },
      'tsconfig.json': { compilerOptions: { experimentalDecorators: true } },
      'di.ts': `export { default as container } from './app.ctn'
        export const kinds = []
        const note = (_, key) => void kinds.push(typeof key)
        export class Job { @note run() {} }`,
      'main.ts':
        "import { container, Job, kinds } from './di.ts'\nconsole.log(container.cart.size, kinds.join(), typeof Job)",
    })
    expect(await bundleAndRun('esbuild', root)).toBe('1 string function')
    expect(outputOf(root)['main.js']).not.toContain('never-asked-for')
  },
)

test('and so does one with JSX, whose own code still runs', async () => {
  const root = project({
    ...CONTAINER,
    'package.json': { type: 'module', sideEffects: ['*.css'] },
    'base.json': { compilerOptions: { jsx: 'react', jsxFactory: 'h' } },
    'tsconfig.json': { extends: './base.json' },
    'di.tsx':
      "export { default as container } from './app.ctn'\nconst h = (tag: string) => tag\nconsole.log(<b />)",
    'main.ts': "import { container } from './di.tsx'\nconsole.log(container.cart.size)",
  })
  expect(await bundleAndRun('esbuild', root)).toBe('b\n1')
  expect(outputOf(root)['main.js']).not.toContain('never-asked-for')
})

describe.each(MAIN_BUNDLERS)('under %s', (bundler) => {
  const family = (files) =>
    project({
      ...CONTAINER,
      'app.ctn': `${CONTAINER['app.ctn']}\nuse { A } from './a.js'\nuse { B } from './b.js'\nuse { X } from './x.js'\n@b: B\n@a: A\n@x: X`,
      'di.js': "export { default } from './app.ctn'",
      'index.js': "export * from './a.js'",
      'a.js': "import c from './app.ctn'\nexport class A { child() { return c.b } }",
      'b.js': "import { A } from './a.js'\nexport class B extends A { name = 'b' }",
      'x.js': "import c from './app.ctn'\nexport class X { child() { return c.b } }",
      'main.js': "import c from './app.ctn'\nconsole.log(c.a.child().name)",
      ...files,
    })

  test.each([
    ['itself', {}],
    [
      'through other files',
      {
        'a.js': "import c from './di.js'\nexport class A { child() { return c.b } }",
        'b.js': "import { A } from './index.js'\nexport class B extends A { name = 'b' }",
      },
    ],
    [
      'through another service',
      { 'a.js': "import c from './app.ctn'\nexport class A { child() { return c.x.child() } }" },
    ],
    [
      'by a computed name',
      { 'a.js': "import c from './app.ctn'\nexport class A { child(name = 'b') { return c[name] } }" },
    ],
  ])('a class may ask the container for its own subclass, %s', async (_, files) => {
    expect(await bundleAndRun(bundler, family(files))).toBe('b')
  })

  test.each([
    [
      'needs nothing as it loads',
      { 'b.js': "import { A } from './a.js'\nexport class B { name = 'b'; own = new A() }" },
    ],
    [
      'is no circle',
      {
        'a.js':
          "import c from './app.ctn'\nexport class A { child() { return { name: c.cart.size && 'b' } } }",
      },
    ],
  ])('what %s is still shaken', async (_, files) => {
    const root = family(files)
    expect(await bundleAndRun(bundler, root)).toBe('b')
    expect(outputOf(root)['main.js']).not.toContain('never-asked-for')
  })

  test.each([
    ["import c from './app.ctn'\nimport './own.js'", 'a\nown\ndi'],
    ["import './own.js'\nimport c from './app.ctn'", expect.stringMatching(/^own\n/)],
  ])('classes load where a file that passes the container on has it: %s', async (imports, expected) => {
    const root = project({
      'app.ctn': "use { A } from './a.js'\n@a: A",
      'a.js': "console.log('a')\nexport class A {}",
      'own.js': "console.log('own')",
      'di.js': `${imports}\nconsole.log('di')\nexport { c }`,
      'main.js': "import { c } from './di.js'\nglobalThis.a = c.a",
    })
    expect(await bundleAndRun(bundler, root)).toEqual(expected)
  })
})

function namedBarrels() {
  const barrel = (name, from) => `export { default as container } from '${from}'\nconsole.log('${name}')`
  return project({
    ...CONTAINER,
    'package.json': {
      name: 'shop',
      type: 'module',
      exports: { './di': './by-exports.js' },
      imports: { '#di': './by-imports.js' },
    },
    'by-exports.js': barrel('exports', './app.ctn'),
    'by-imports.js': barrel('imports', './app.ctn'),
    'deep/by-alias.js': barrel('alias', '../app.ctn'),
    'main.js': `import { container as a } from 'shop/di'
      import { container as b } from '#di'
      import { container as c } from 'di'
      export const sizes = [a.cart.size, b.cart.size, c.cart.size, a.cart === c.cart]
      console.log(sizes.join())`,
  })
}

test.each(ALL_BUNDLERS.filter((name) => name !== 'rollup'))(
  'under %s, a file that passes the container on is found by exports, #imports and an exact alias',
  async (bundler) => {
    const root = namedBarrels()
    const file = path.join(root, 'deep/by-alias.js')
    const more = {
      esbuild: { alias: { di: file } },
      vite: { resolve: { alias: [{ find: /^di$/, replacement: file }] } },
      rolldown: { resolve: { alias: { di: file } } },
    }[bundler] ?? { resolve: { alias: { di$: file } } }
    expect(await bundleAndRun(bundler, root, { more })).toBe('exports\nimports\nalias\n1,1,1,true')
    expect(outputOf(root)['main.js']).not.toContain('@unused')
  },
)

test("so it is under Vite's dev server", async () => {
  const root = namedBarrels()
  const alias = [{ find: /^di$/, replacement: path.join(root, 'deep/by-alias.js') }]
  const server = await serve(root, { plugins: [ctn()], resolve: { alias } })
  expect((await server.ssrLoadModule('/main.js')).sizes).toEqual([1, 1, 1, true])
  const { code } = await server.transformRequest('/main.js')
  expect(code.match(/by-\w+\.js\?ctn-own/g)).toHaveLength(3)
})

test.each(['esbuild', 'rspack'])('under %s, a service may give a decorator, or be one', async (bundler) => {
  const root = project({
    'app.ctn': "use { Trace, mark } from './lib.js'\n@trace: Trace\n@mark: value mark\nscoped @own: Trace",
    'lib.js': `export const mark = (_, { name }) => console.log('mark', name)
      export class Trace { as(label) { return (_, { name }) => console.log(label, name) } plain = mark }`,
    'main.ts': `import container, * as app from './app.ctn'
      const scope = container.createScope()
      class Job {
        @container.trace.as('first') a() {}
        @container.mark b() {}
        @(app.default.trace.plain) c() {}
        @scope.own.as('scoped') d() {}
        @(container.trace.as('bracketed')) e() {}
      }`,
  })
  expect(await bundleAndRun(bundler, root)).toBe('first a\nmark b\nmark c\nscoped d\nbracketed e')
  expect(outputOf(root)['main.js']).not.toContain('getter: "trace"')
})

test('a hook is still called by its name, as a member of a constant of the module', async () => {
  const root = project({
    'app.ctn': "use { useCart, Store } from './lib.js'\n@useCart: value useCart\n@store: Store\n@unused: Map",
    'lib.js':
      "export const useCart = () => 'cart'\nexport class Store { useItems() { return this.items } items = 'items' }",
    'main.js': `function Page() {
        const { useCart } = container
        const store = container.store
        return [container.useCart(), container.store.useItems(), useCart(), store.useItems(), container.createScope().useCart()]
      }
      console.log(Page().join())
      import container from './app.ctn'`,
  })
  expect(await bundleAndRun('esbuild', root)).toBe('cart,items,cart,items,cart')
  const code = outputOf(root)['main.js']
  expect(code).toMatch(
    /\[(ctn_services\w*)\.useCart\(\), ctn_services\w*\.store\.useItems\(\), .*\)\.useCart\(\)\]/,
  )
  expect(code).not.toContain('unused')
})

test('start keeps only what is eager, unless what it resolves to is passed on', async () => {
  const run = async (main) => {
    const root = project({
      ...CONTAINER,
      'app.ctn': CONTAINER['app.ctn'].replace('@cart', 'eager @cart'),
      'di.js': "export * from './app.ctn'\nexport { default } from './app.ctn'",
      'main.js': `import container, { createContainer, start } from './di.js'\nimport * as app from './app.ctn'\n${main}`,
    })
    return [await bundleAndRun('esbuild', root), outputOf(root)['main.js'].includes('never-asked-for')]
  }
  expect(
    await run(`await start(container)
      app.start(container).catch(console.error).then(() => console.log('then'))
      console.log((await start(createContainer())).cart.size)`),
  ).toEqual([expect.stringMatching(/^(then\n1|1\nthen)$/), false])
  expect(await run("start(container).then((c) => console.log(c.has('cart')))")).toEqual(['true', true])
})

test('require finds a script before a container of the same name', async () => {
  const root = project(
    {
      'package.json': {},
      'app.ctn': '@cart: Map',
      'app/index.js': "module.exports = 'script'",
      'main.js': "console.log(require('./app'), require('./app.ctn').default.cart.size)",
    },
    { packages: ['unplugin-ctn'] },
  )
  expect(await node(root, '--import', 'unplugin-ctn/register', 'main.js')).toBe('script 0')
})

test('a container that is both imported and required says that it is two', async () => {
  const root = project(
    {
      'app.ctn': '@cart: Map',
      'old.cjs': "require('./app.ctn')",
      'both.js': "import './app.ctn'\nimport './old.cjs'",
    },
    { packages: ['unplugin-ctn'] },
  )
  const run = (main) => exec(process.execPath, ['--import', 'unplugin-ctn/register', main], root)
  expect((await run('both.js')).stderr).toContain('app.ctn is both imported and required')
  expect((await run('old.cjs')).stderr).toBe('')
})
