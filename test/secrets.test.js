import fc from 'fast-check'
import ctn from 'unplugin-ctn/vite'
import { build } from 'vite'
import { expect, test } from 'vitest'
import { serve, withMaps } from './support/browser.js'
import { bundle } from './support/bundlers.js'
import { node, project, read } from './support/project.js'

// In these texts S stands for a new secret, and N for a name of the route's own.

/** Ways to write a value. */
const VALUES = ['S', '[S]', '{ key: S }', '[[1, { a: S }]]', '`${:open}-MARK`']

/**
 * Ways for a secret to come into a container. `inside` stands in a server's branch, `after` outside any, and `files`
 * beside the container. A server must find each secret that is planted, and a browser none.
 */
const ROUTES = [
  { inside: ':N: V' },
  { inside: '@N: Holder(V)' },
  { inside: '@N: factory make(V)' },
  { inside: '@N: function make(V)' },
  { inside: 'transient @N: Holder\n  - keep(V)\n  - kept: V' },
  { inside: '@N: Holder\n  ~ keep(V)' },
  { inside: '@N: Holder\n  = tag: V' },
  { inside: 'input :N = V' },
  { inside: 'namespace N { :key: V }' },
  {
    inside: 'use { Driver as DN } from "./N.js"\n@N: DN',
    files: { 'N.js': 'export class Driver { key = S }' },
  },
  { inside: 'services "./N"', files: { 'N/a.js': 'export class FN { key = S }' } },
  { inside: 'import N', files: { 'N.ctn': ':N: V' } },
  { inside: 'import "./N.json"', files: { 'N.json': '{ "N": "MARK" }' } },
  { inside: 'macro N($x) { @N: factory make($x, V) }\nN(V)' },
  { before: 'macro N($x) { @N: factory make($x) }', inside: 'N(V)' },
  { before: '@N: Holder', inside: '@N\n  - keep(V)' },
  { before: '@N: Holder', inside: 'decorate @N: factory make(@inner, V)' },
  { before: '@N: Holder', inside: 'override @N: factory make(V)' },
  { before: ":N: 'open'", inside: 'override :N: V' },
  { before: '@N: Ruled', inside: 'when extends Ruled\n  - keep(V)' },
  { inside: ':N: V', after: '@N: Holder(:N)\n:N.copy: [:N]' },
  { inside: ":N: ''", after: 'override :N: V' },
  { inside: ":N: ''", after: 'if production or development {\noverride :N: V\n}' },
  { inside: '@N: Holder', after: 'override @N: factory make(V)' },
  { inside: '@N: Holder', after: '@N\n  - keep(V)' },
  { inside: '@N: Holder', after: 'decorate @N: factory make(@inner, V)' },
  { inside: ":N: ''", after: ':N.url: `${:N}`\noverride :N.url: V' },
  { inside: ":N: ''", after: 'import? N.env', files: { 'N.ctn.env': 'override :N: V' } },
  { inside: ":N: ''", option: true },
  { inside: ":N: ''", after: "if browser { override :N: 'own' }\noverride :N: V" },
  { inside: ":N: ''", after: "if browser { override :N: 'own' }", option: true },
  { inside: '@N: Holder', after: 'if browser { override @N: Holder(1) }\noverride @N: factory make(V)' },
  {
    inside: 'services "./N"',
    after: 'override @fN: factory make(V)',
    files: { 'N/a.js': 'export class FN {}' },
  },
  { after: 'input :N: string from N_KEY = S' },
  { after: 'input :N: string from N_KEY = S\n@N: factory make(:N)' },
]

/** Ways to say that a branch is the server's. */
const BRANCHES = [
  'if server {\nB\n}',
  'if not browser {\nB\n}',
  'if browser {\n} else {\nB\n}',
  'if server or test {\nB\n}',
  'if production or development {\nif server {\nB\n}\n}',
  'if test {\n} else if server {\nB\n}',
]

const LIBRARY = `export class Holder { constructor(...args) { this.args = args } keep() {} }
export class Ruled extends Holder {}
export const make = (...args) => ({ args, keep() {} })`

/** It keeps the whole container, so that nothing is left out only because it is not used. */
const MAIN = `import container from './app.ctn'
globalThis.kept = container
console.log(container.shown.args.join())`

function projectOf(choices) {
  const secrets = []
  const mark = () => secrets[secrets.push(`SECRET${secrets.length}X`) - 1]
  const files = {
    'lib.js': LIBRARY,
    'main.js': MAIN,
    'index.html': '<script type="module" src="/main.js"></script>',
  }
  const parameters = {}
  const lines = ["use { Holder, Ruled, make } from './lib.js'", ":open: 'open'", '@shown: Holder(:open)']
  choices.forEach(([route, branch, value], index) => {
    const named = (text) => text.replace(/N_KEY/g, `KEY${index}`).replace(/(?<=\b[DFf]?)N\b/g, `n${index}`)
    const fill = (text = '') =>
      named(text).replace(/\bV\b/g, value).replace(/\bS\b/g, "'MARK'").replace(/MARK/g, mark)
    lines.push(
      fill(route.before),
      route.inside ? branch.replace('B', () => fill(route.inside)) : '',
      fill(route.after),
    )
    for (const [name, text] of Object.entries(route.files ?? {})) files[named(name)] = fill(text)
    if (route.option) parameters[`n${index}`] = mark()
  })
  files['app.ctn'] = lines.join('\n')
  return { root: project(files), files, secrets, options: { parameters, allowWhole: true } }
}

/** The lines that hold a secret, for a failure to show. */
const leaksIn = (texts) => withMaps(texts.join('\n')).match(/.{0,200}SECRET\d+X/g) ?? []
const secretsIn = (texts) => [...new Set(withMaps(texts.join('\n')).match(/SECRET\d+X/g))]

const FOR_BROWSER = {
  esbuild: { more: { platform: 'browser' } },
  rolldown: { more: { platform: 'browser' } },
  rspack: { more: { target: ['web', 'es2022'] } },
  webpack: { more: { target: ['web', 'es2022'] } },
  vite: {},
}

async function expectBuildKeeps({ root, secrets, options }, bundler, development) {
  const server = await bundle('esbuild', root, { options })
  expect(secretsIn(Object.values(server)).sort()).toEqual(secrets.toSorted())
  const output = await bundle(bundler, root, {
    ...FOR_BROWSER[bundler],
    options,
    development,
    sourcemap: true,
  })
  expect(leaksIn([...Object.values(output), read(root, 'app.d.ctn.ts')])).toEqual([])
  expect(await node(root, 'dist/main.js')).toBe('open')
}

/** Follows every import from the page, and asks for each container file as it is. */
async function expectServerKeeps({ root, files, options }) {
  const server = await serve(root, { plugins: [ctn(options)] })
  await server.ssrLoadModule('/app.ctn')
  const containers = [...Object.keys(files), 'app.d.ctn.ts'].filter((name) => /\.(?:ctn|json)\b/.test(name))
  const addresses = new Set([
    '/main.js',
    ...containers.flatMap((name) => [`/${name}`, `/${name}?import&raw`]),
  ])
  const texts = []
  for (const address of addresses) {
    const text = await (await fetch(new URL(address, server.resolvedUrls.local[0]))).text()
    texts.push(text)
    for (const [, next] of text.matchAll(/(?:from|import)\s*"(\/(?!@vite)[^"]+)"/g)) addresses.add(next)
  }
  expect(texts.join()).toContain('class Holder')
  expect(leaksIn(texts)).toEqual([])
  await server.close()
}

const choice = fc.tuple(fc.constantFrom(...ROUTES), fc.constantFrom(...BRANCHES), fc.constantFrom(...VALUES))

test('a container with every route keeps its secrets from each bundler and from the dev server', async () => {
  const planted = projectOf(
    ROUTES.map((route, index) => [route, BRANCHES[index % BRANCHES.length], VALUES[index % VALUES.length]]),
  )
  for (const bundler of Object.keys(FOR_BROWSER)) await expectBuildKeeps(planted, bundler, false)
  await expectServerKeeps(planted)
})

test.each([
  "import text from './app.ctn?raw'\nconsole.log(text)",
  "import url from './keys.json?url'\nconsole.log(url)",
  "console.log(new URL('./app.ctn', import.meta.url))",
])('vite build warns of %s', async (main) => {
  const warningsOf = async (container) => {
    const root = project({ 'app.ctn': container, 'keys.json': '{ "key": "x" }', 'main.js': main })
    const warnings = []
    const rolldownOptions = { input: `${root}/main.js`, onwarn: ({ message }) => warnings.push(message) }
    await build({ root, logLevel: 'silent', plugins: [ctn()], build: { rolldownOptions } })
    return warnings.join()
  }
  expect(await warningsOf("if server { import './keys.json' }")).toMatch(
    /this ships all of .*(app\.ctn|keys\.json)/,
  )
  expect(await warningsOf("import './keys.json'")).toBe('')
})

test('so do random containers, built in either mode', () =>
  fc.assert(
    fc.asyncProperty(fc.array(choice, { minLength: 1, maxLength: 8 }), fc.boolean(), (choices, development) =>
      expectBuildKeeps(projectOf(choices), 'esbuild', development),
    ),
    { seed: 7, numRuns: 40, endOnFailure: true },
  ))

test('and served', () =>
  fc.assert(
    fc.asyncProperty(fc.array(choice, { minLength: 1, maxLength: 3 }), (choices) =>
      expectServerKeeps(projectOf(choices)),
    ),
    { seed: 8, numRuns: 25, endOnFailure: true },
  ))
