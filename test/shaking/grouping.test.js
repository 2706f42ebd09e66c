import path from 'node:path'
import vue from '@vitejs/plugin-vue'
import { context } from 'esbuild'
import fc from 'fast-check'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { bundle, configFor, outputOf } from '../support/bundlers.js'
import { edit, node, project } from '../support/project.js'

// Services of a large container share modules. What a program gets and what its bundle holds must not depend on that.

const PADDING = Array.from({ length: 200 }, (_, index) => `@pad${index}: Map`).join('\n')
const IMPORT = "import container from './app.ctn'\n"
const UNKNOWN_PLUGIN = { esbuild: { name: 'other', setup() {} }, vite: { name: 'other' } }

const loud = (name) =>
  `console.log('effect of ${name}')\nexport class ${name} { mark = 'class ${name}'; constructor(...args) { this.args = args } }`

const FILES = {
  'app.ctn': `@shop: Shop(@cart, 'hunter2')\n@cart: Cart(@db)\n@db: Db\n${PADDING}`,
  ...Object.fromEntries(['Shop', 'Cart', 'Db'].map((name) => [`src/${name}.js`, loud(name)])),
}
/** It names @shop without using it, so @cart joins @shop's module unless a use of it is seen. */
const MAIN = `${IMPORT}const unused = () => container.shop\n`
const USE = `${IMPORT}console.log(container.cart.mark)`

/** The bundler takes browser.js for server.js, which a survey does not see. */
const HIDDEN = {
  'package.json': { type: 'module', browser: { './server.js': './browser.js' } },
  'server.js': '',
}
const IN_BROWSER = { esbuild: { more: { platform: 'browser' } }, vite: {} }

const textOf = (output) => Object.values(output).join('\n')

/** The services that were a module of the bundle, by the comment that each bundler puts before one. */
const partsOf = (output) => [...new Set(textOf(output).match(/(?<=^\/\/.*ctn=service-)\w+/gm))].sort()

const hasSpares = (output) => textOf(output).includes('ctn=spare-')

// Names that give the same identifier, or one that generated code has a use for.
const NAMES = ['a', 'b', 'c', 'root', 'patch', 'class', 'x.y', 'x_y', 'd', 'e', 'f', 'parameter', 'K0', 'g']

const services = fc.tuple(
  ...NAMES.map(() =>
    fc.record({
      form: fc.constantFrom('', '', '', '', 'transient ', 'lazy ', 'alias', 'decorated'),
      needs: fc.array(fc.nat(), { maxLength: 2 }),
      provides: fc.option(fc.nat(NAMES.length - 1), { freq: 2 }).map((index) => (index % 3 ? null : index)),
    }),
  ),
)
const someNames = fc.uniqueArray(fc.constantFrom(...NAMES), { minLength: 1, maxLength: 2 })

function randomProject({ graph, main, route, isRouteHidden, replaced }) {
  const definitions = graph.map(({ form, needs, provides }, index) => {
    const later = NAMES.slice(index + 1)
    const args = later.length ? needs.map((pick) => `@${later[pick % later.length]}`) : []
    const name = `@${NAMES[index]}`
    if (form === 'alias' && args.length) return `${name}: ${args[0]}`
    if (provides !== null) args.push(`provider(@${NAMES[provides]})`)
    const definition = `${form.endsWith(' ') ? form : ''}${name}: K${index}(${args}, :p${index})`
    const decorator = form === 'decorated' ? `\ndecorate ${name}: Wrapper(@inner)` : ''
    return `:p${index}: 'secret ${index};'\n${definition.replace('(, ', '(')}${decorator}`
  })
  const show = (names) => names.map((name) => `show(await container.get('${name}'))`).join('\n')
  const head = `${IMPORT}import { show } from './show.js'\n`
  return {
    ...HIDDEN,
    'app.ctn': `${definitions.join('\n')}\n${PADDING}`,
    ...Object.fromEntries(
      ['Wrapper', ...NAMES.map((_, index) => `K${index}`)].map((name) => [`src/${name}.js`, loud(name)]),
    ),
    'show.js': `const seen = []
const shape = (value) => value?.args ? [value.mark, seen.includes(value) ? seen.indexOf(value) : -seen.push(value), value.args.map(shape)] : typeof value === 'function' ? 'provider' : value
export const show = (value) => console.log(JSON.stringify(shape(value)))`,
    // The name is computed, so that the service is replaced without being named.
    'main.js': `${head}async function main() {
${replaced === null ? '' : `container.set(container.available().filter((name) => name !== 'container')[${replaced}], 'replaced')`}
${show(main)}
await (await import('./${isRouteHidden ? 'server' : 'browser'}.js')).run()
}
main()`,
    'browser.js': `${head}export async function run() {\n${show(route)}\n}`,
  }
}

/** What each chunk holds of the user's classes and parameters. */
const contentsOf = (output) =>
  Object.values(output)
    .map((text) => [...new Set(text.match(/class (?:K\d+|Wrapper)(?=['"])|secret \d+;/g))].sort().join())
    .filter(Boolean)
    .sort()

/** Classes that do not import each other load in no promised order, and lazy ones race. */
const withEffectsSorted = (printed) =>
  printed.replace(/(?:^effect of .*\n)+/gm, (run) => run.match(/.*\n/g).sort().join(''))

describe.each(['esbuild', 'vite'])('%s', (bundler) => {
  async function build(files, settings) {
    const root = project({ ...FILES, ...files }, settings)
    const output = await bundle(bundler, root, typeof settings === 'function' ? settings(root) : settings)
    return { output, printed: await node(root, 'dist/main.js') }
  }

  test('random containers run and shake as they do with a module for each service', async () => {
    const seen = { groups: 0, spares: 0 }
    const property = fc.asyncProperty(
      fc.record({
        graph: services,
        main: someNames,
        route: someNames,
        isRouteHidden: fc.boolean(),
        replaced: fc.oneof(fc.constant(null), fc.constant(null), fc.nat(NAMES.length - 1)),
      }),
      async (choices) => {
        const files = randomProject(choices)
        const together = await build(files, IN_BROWSER[bundler])
        const apart = await build(files, { ...IN_BROWSER[bundler], plugins: [UNKNOWN_PLUGIN[bundler]] })
        const isSpared = hasSpares(together.output)
        expect(withEffectsSorted(together.printed)).toBe(withEffectsSorted(apart.printed))
        // A spare copy goes to its user's chunk, where the one copy would have been shared.
        const chunksOf = ({ output }) => (isSpared ? [textOf(output)] : output)
        expect(contentsOf(chunksOf(together))).toEqual(contentsOf(chunksOf(apart)))
        if (isSpared) seen.spares++
        else if (partsOf(together.output).length < partsOf(apart.output).length) seen.groups++
      },
    )
    await fc.assert(property, { seed: 4, numRuns: 25, endOnFailure: true })
    expect(Math.min(seen.groups, seen.spares)).toBeGreaterThan(3)
  })

  test('a service shares the module of its only user, unless the container is small', async () => {
    const main = { 'main.js': `${IMPORT}console.log(container.shop.args[0].args[0].mark)` }
    const large = await build(main)
    expect(large.printed).toBe('effect of Shop\neffect of Cart\neffect of Db\nclass Db')
    expect(partsOf(large.output)).toEqual(['shop'])
    const small = await build({ ...main, 'app.ctn': FILES['app.ctn'].replace(PADDING, '') })
    expect(partsOf(small.output)).toEqual(['cart', 'db', 'shop'])
  })

  test('a service in a shared module can be replaced and asked for by a computed name', async () => {
    const { printed } = await build({
      'main.js': `${IMPORT}const name = 'bd'.split('').reverse().join('')
container.set(name, 'fake')
console.log(container.shop.args[0].args[0], container[name], container.get('car' + 't').mark)`,
    })
    expect(printed).toMatch(/\nfake fake class Cart$/)
  })

  test('a chain deeper than one module holds is split', async () => {
    const chain = Array.from({ length: 250 }, (_, index) => `@n${index}: Array(@n${index + 1}, 0)`)
    const { output, printed } = await build({
      'app.ctn': `${chain.join('\n')}\n@n250: Db`,
      'main.js': `${IMPORT}console.log(container.n0.flat(Infinity).length)`,
    })
    expect(printed).toBe('effect of Db\n251')
    expect(partsOf(output)).toEqual(['n0', 'n101', 'n202'])
  })

  test.each([
    ['a bare import', { 'main.js': `${MAIN}import './use.js'` }],
    ['a dynamic import', { 'main.js': `${MAIN}import(/* a note */ './use.js')` }],
    [
      'a pattern of files',
      { 'main.js': `${MAIN}import(\`./pages/\${'one'.trim()}.js\`)`, 'pages/one.js': "import '../use.js'" },
    ],
    [
      'a path in tsconfig.json',
      {
        'main.ts': `${MAIN}import '~use'`,
        'tsconfig.json': { compilerOptions: { paths: { '~use': ['./use.js'] } } },
      },
      { more: bundler === 'vite' ? { resolve: { tsconfigPaths: true } } : {} },
    ],
    [
      'an alias',
      { 'main.js': `${MAIN}import 'use'` },
      (root) => {
        const alias = { use: path.join(root, 'use.js') }
        return { more: bundler === 'vite' ? { resolve: { alias } } : { alias } }
      },
    ],
    [
      'a re-exported getter',
      {
        'main.js': `${MAIN}import { getCart } from './di.js'\nconsole.log(getCart().mark)`,
        'di.js': "export * from './app.ctn'",
      },
    ],
    [
      "another container's class",
      {
        'main.js': `${MAIN}import other from './other.ctn'\nother.user`,
        'other.ctn': '@user: User',
        'src/User.js': "import '../use.js'\nexport class User {}",
      },
    ],
  ])('a use behind %s is foreseen', async (_, files, settings) => {
    const { output, printed } = await build({ 'use.js': USE, ...files }, settings)
    expect(printed).toBe('effect of Cart\neffect of Db\nclass Cart')
    expect(textOf(output)).not.toContain('hunter2')
    expect(hasSpares(output)).toBe(false)
  })

  test('a use that was not foreseen brings only what it needs', async () => {
    const { output, printed } = await build(
      { ...HIDDEN, 'main.js': `${MAIN}import './server.js'`, 'browser.js': USE },
      IN_BROWSER[bundler],
    )
    expect(printed).toBe('effect of Cart\neffect of Db\nclass Cart')
    expect(textOf(output)).not.toContain('hunter2')
    expect(hasSpares(output)).toBe(true)
  })

  test('a use that was not foreseen shares instances and overrides with the rest', async () => {
    const { output, printed } = await build(
      {
        ...HIDDEN,
        'app.ctn': `${FILES['app.ctn']}\n@later: Array(provider(@db), 0)`,
        'main.js': `${IMPORT}import { one, other, within } from './server.js'
console.log(one() === container.shop.args[0], other() === one().args[0])
const name = container.available()[2]
console.log(within({ [name]: 'of the scope' }), other().mark)
container.set(name, 'of the root')
console.log(other())`,
        'browser.js': `${IMPORT}const [provide] = container.later
export const one = () => container.cart
export const other = () => provide()
export const within = (overrides) => container.createScope(overrides).db`,
      },
      IN_BROWSER[bundler],
    )
    expect(printed).toMatch(/\ntrue true\nof the scope class Db\nof the root$/)
    expect(hasSpares(output)).toBe(true)
  })
})

test("Vite's pages, components and globs are foreseen", async () => {
  vi.stubEnv('NODE_ENV', 'production')
  onTestFinished(() => vi.unstubAllEnvs())
  for (const files of [
    { 'index.html': `<script type=module src=/main.js></script><script type="module">${USE}</script>` },
    {
      'index.html':
        '<script type="module" src="/main.js"></script><script type="module" src="use.js"></script>',
    },
    { 'main.js': `${MAIN}import.meta.glob('./us*.js', { eager: true })` },
    {
      'main.js': `${MAIN}import View from './View.vue'\nconsole.log(View)`,
      'View.vue': `<script setup>${IMPORT}</script><template>{{ container.cart.mark }}</template>`,
    },
  ]) {
    const page = '<script type="module" src="./main.js"></script>'
    const root = project(
      { ...FILES, 'index.html': page, 'main.js': MAIN, 'use.js': USE, ...files },
      { packages: ['vue'] },
    )
    const output = await bundle('vite', root, { plugins: [vue()], more: { build: { minify: false } } })
    expect(textOf(output)).toContain('class Cart')
    expect(textOf(output)).not.toContain('hunter2')
    // A glob may match any file, so it leaves each service a module of its own.
    expect(partsOf(output)).toEqual(files['main.js']?.includes('glob') ? ['cart', 'db'] : ['cart'])
  }
})

test('a rebuild decides again', async () => {
  const root = project({ ...FILES, 'main.js': `${MAIN}import './use.js'`, 'use.js': 'console.log(1)' })
  const builder = await context(await configFor('esbuild', root))
  onTestFinished(() => builder.dispose())
  await builder.rebuild()
  edit(root, 'use.js', 'console.log(1)', USE)
  await builder.rebuild()
  expect(await node(root, 'dist/main.js')).toBe('effect of Cart\neffect of Db\nclass Cart')
  expect(partsOf(outputOf(root))).toEqual(['cart'])
})
