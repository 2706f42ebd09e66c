// Builds the published package, and core for the tests. It needs only Node and the root's dependencies, as it also runs in a git install.
import { execFileSync } from 'node:child_process'
import fs from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'
import { build } from 'esbuild'

const root = path.resolve(import.meta.dirname, '..')
const core = path.join(root, 'packages/core')
const unplugin = path.join(root, 'packages/unplugin')
/** The entries with a default export, which CommonJS can require too. */
const CALLABLE = [
  'index',
  'vite',
  'rollup',
  'rolldown',
  'esbuild',
  'webpack',
  'rspack',
  'next',
  'nuxt',
  'bun',
  'jest',
  'prettier',
]
const PUBLIC = [...CALLABLE, 'register']
const PRIVATE = {
  cli: 'cli/src/main',
  dev: 'unplugin/src/dev/supervisor',
  'dev-program': 'unplugin/src/dev/program',
  mapper: 'language-server/src/mapper/main',
  'type-worker': 'language-server/src/type-worker',
  loader: 'unplugin/src/bundlers/loader',
  'turbopack-loader': 'unplugin/src/frameworks/turbopack-loader',
  'node-hooks': 'unplugin/src/runtimes/node-hooks',
}
/** What nearly every entry needs. Importing it from all makes it one chunk, and each file costs a millisecond to load. */
const SHARED = ['rewrite/rewriter', 'bundlers/modules', 'bundlers/errors']
const manifest = JSON.parse(fs.readFileSync(`${unplugin}/package.json`, 'utf8'))
/** @type {import('esbuild').BuildOptions} */
const common = { absWorkingDir: root, bundle: true, format: 'esm', logLevel: 'warning', metafile: true }
/** @type {import('esbuild').BuildOptions} */
const forNode = { ...common, platform: 'node', target: 'node20.19' }

/**
 * Writes the declarations of a package's source to `outDir`. `pnpm typecheck` does the checking.
 * @param {string} folder
 * @param {string[]} entries
 * @param {string} outDir
 */
function emitDeclarations(folder, entries, outDir) {
  const tsc = path.join(createRequire(import.meta.url).resolve('typescript/package.json'), '../bin/tsc')
  const source = path.join(folder, 'src')
  const flags =
    '--ignoreConfig --declaration --emitDeclarationOnly --noCheck --strict --allowImportingTsExtensions --module nodenext'
  const files = entries.map((entry) => path.join(source, `${entry}.ts`))
  execFileSync(
    process.execPath,
    [tsc, ...flags.split(' '), '--rootDir', source, '--outDir', outDir, ...files],
    { stdio: 'inherit' },
  )
  for (const name of fs.readdirSync(outDir, { recursive: true, encoding: 'utf8' })) {
    const file = path.join(outDir, name)
    if (name.endsWith('.d.ts'))
      fs.writeFileSync(file, fs.readFileSync(file, 'utf8').replace(/(['"]\.[^'"]*)\.ts(['"])/g, '$1.js$2'))
  }
}

for (const folder of [core, unplugin]) fs.rmSync(path.join(folder, 'dist'), { recursive: true, force: true })

const entryPoints = Object.entries({
  ...Object.fromEntries(PUBLIC.map((name) => [name, `unplugin/src/${name}`])),
  ...PRIVATE,
}).map(([out, name]) => ({ in: path.join(root, `packages/${name}.ts`), out }))

/** @type {import('esbuild').Plugin} */
const withShared = {
  name: 'shared',
  setup({ onLoad }) {
    const imports = SHARED.map((name) => `import ${JSON.stringify(`${unplugin}/src/${name}.ts`)}\n`).join('')
    onLoad({ filter: /\.ts$/ }, ({ path: file }) =>
      entryPoints.some((entry) => entry.in === file && entry.out !== 'dev-program')
        ? { contents: imports + fs.readFileSync(file, 'utf8'), loader: 'ts' }
        : undefined,
    )
  },
}

const results = await Promise.all([
  build({ ...forNode, packages: 'external', entryPoints: [`${core}/src/index.ts`], outdir: `${core}/dist` }),
  build({
    ...common,
    entryPoints: [`${core}/src/runtime/index.ts`],
    outfile: `${unplugin}/dist/runtime.js`,
    target: 'es2022',
  }),
  build({
    ...common,
    entryPoints: ['packages/cli/page/graph.ts', 'packages/cli/page/graph.css'],
    outdir: `${unplugin}/dist/page`,
    minify: true,
  }),
  // The private packages are bundled in, so that users install one package.
  build({
    ...forNode,
    entryPoints,
    external: Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies }),
    plugins: [withShared],
    alias: Object.fromEntries(
      ['core', 'project', 'language-server', 'migrate'].map((name) => [
        `@ctn/${name}`,
        `./packages/${name}/src/index.ts`,
      ]),
    ),
    outdir: `${unplugin}/dist`,
    splitting: true,
    define: { VERSION: JSON.stringify(manifest.version) },
  }),
])

const bundled = new Set(
  results
    .flatMap(({ metafile }) => Object.keys(metafile?.inputs ?? {}))
    .flatMap((file) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file) ?? []),
)
const notices = [...bundled].sort().map((folder) => {
  const text = fs.readFileSync(path.join(root, folder, 'LICENSE'), 'utf8')
  return `${folder.replace(/.*node_modules\//, '')}\n\n${text.trim()}\n`
})
fs.writeFileSync(`${unplugin}/dist/BUNDLED-LICENSES`, notices.join('\n\n'))

emitDeclarations(core, ['index'], `${core}/dist/types`)
const types = `${unplugin}/dist/types`
emitDeclarations(unplugin, PUBLIC, types)
emitDeclarations(path.join(root, 'packages/project'), ['options'], types)
// The options are all that the published declarations take from a private package.
for (const name of [...PUBLIC, 'options']) {
  const text = fs.readFileSync(`${types}/${name}.d.ts`, 'utf8')
  fs.writeFileSync(`${unplugin}/dist/${name}.d.ts`, text.replace(/(['"])@ctn\/project\1/g, "'./options.js'"))
}
fs.rmSync(types, { recursive: true })

// Node 20.19 can require an ES module. These make its default export the module itself, as CommonJS expects.
for (const name of [...CALLABLE, 'loader', 'turbopack-loader']) {
  const code = `const { default: main } = require('./${name}.js')
module.exports = Object.defineProperty(main, 'default', { value: main })
`
  fs.writeFileSync(`${unplugin}/dist/${name}.cjs`, code)
}
for (const name of CALLABLE) {
  const text = `import type * as esm from './${name}.js' with { 'resolution-mode': 'import' }
declare const main: typeof esm.default & { default: typeof esm.default }
declare namespace main {
  type Options = esm.Options
}
export = main
`
  fs.writeFileSync(`${unplugin}/dist/${name}.d.cts`, text)
}
fs.writeFileSync(`${unplugin}/dist/register.cjs`, "require('./register.js')\n")
fs.writeFileSync(`${unplugin}/dist/register.d.cts`, 'export {}\n')
