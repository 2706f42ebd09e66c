import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { describe, expect, test } from 'vitest'
import { launch } from '../support/processes.js'
import { cleanEnvironment, CLI, ctn, edit, exec, project, read, succeed, write } from '../support/project.js'

const PACKAGES = ['unplugin-ctn', 'typescript']
const VITE = { type: 'module', scripts: { dev: 'vite', build: 'vite build' } }
const IMPORT = "import ctn from 'unplugin-ctn/vite'\n"

const filesOf = (root) =>
  Object.fromEntries(
    fs
      .readdirSync(root)
      .filter((name) => name !== 'node_modules')
      .flatMap((name) =>
        fs.statSync(path.join(root, name)).isFile()
          ? [name]
          : fs.readdirSync(path.join(root, name), { recursive: true }).map((each) => `${name}/${each}`),
      )
      .filter((name) => fs.statSync(path.join(root, name)).isFile())
      .map((name) => [name, read(root, name)]),
  )

const answering = (root, input, args = [], env) =>
  spawnSync(process.execPath, [CLI, 'init', ...args], {
    cwd: root,
    input,
    encoding: 'utf8',
    env: cleanEnvironment({ npm_config_user_agent: '', ...env }),
  })

/** Runs it twice, and the second run must change nothing. */
function init(files, packages = PACKAGES) {
  const root = project(files, { packages })
  const { status, stdout, stderr } = answering(root, '', ['--yes', '--no-install'])
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' })
  const after = filesOf(root)
  expect(answering(root, '').stdout).toContain('nothing to change')
  expect(filesOf(root)).toEqual(after)
  return { root, stdout, files: after, scripts: JSON.parse(after['package.json']).scripts }
}

/** Runs a script as npm would. */
function script(root, name) {
  write(root, {
    'node_modules/.bin/ctn': `#!/bin/sh\nexec node ${CLI} "$@"`,
    'node_modules/.bin/tsc': '#!/bin/sh\nexec node node_modules/typescript/bin/tsc "$@"',
  })
  for (const bin of ['ctn', 'tsc']) fs.chmodSync(path.join(root, 'node_modules/.bin', bin), 0o755)
  return exec('sh', ['-c', JSON.parse(read(root, 'package.json')).scripts[name]], root, {
    PATH: `${root}/node_modules/.bin:${process.env.PATH}`,
  })
}

test('it shows its changes, and makes them only after a yes', () => {
  const root = project({ 'package.json': VITE }, { packages: PACKAGES })
  const before = filesOf(root)
  const shown = answering(root, '', ['--dry-run'])
  expect(shown.status).toBe(0)
  expect(shown.stdout).toMatch(
    /^found Vite and npm\n\ncreate app\.ctn\n[^]*\+ export default \{ plugins: \[ctn\(\)\] \}/,
  )
  expect(shown.stdout).not.toContain('[y/N]')
  for (const input of ['n\n', '\n', ''])
    expect(answering(root, input)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('nothing was changed'),
    })
  expect(filesOf(root)).toEqual(before)
  expect(answering(root, 'y\n')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("import container from '../app.ctn'"),
  })
  expect(Object.keys(filesOf(root)).sort()).toEqual([
    '.gitignore',
    'app.ctn',
    'app.d.ctn.ts',
    'package.json',
    'src/Greeter.js',
    'vite.config.js',
  ])
})

describe('the container', () => {
  test("finds the project's classes, and none of its tests' or its entry's", async () => {
    const fakes = ['src/a.test.ts', 'src/b.spec.ts', 'src/__mocks__/c.ts', 'src/test/d.ts', 'src/main.ts']
    const { root, files } = init({
      'package.json': { type: 'module', scripts: { start: 'node src/main.ts' } },
      'src/deep/Db.ts': 'export class Db {}',
      ...Object.fromEntries(fakes.map((name, index) => [name, `export class Fake${index} {}`])),
    })
    expect(files['src/Greeter.ts']).toBeUndefined()
    expect((await ctn(root, 'list')).stdout.match(/^@\w+/gm)).toEqual(['@db'])
  })

  test('that exists is left as it is', () => {
    const { files, stdout } = init({ 'package.json': VITE, 'src/di.ctn': '@cache: Map' })
    expect(Object.keys(files).filter((name) => /\.ctn$|Greeter/.test(name))).toEqual(['src/di.ctn'])
    expect(stdout).toContain("from './di.ctn'")
  })

  test.each([
    ['@sveltejs/kit', 'src/lib/server/Db.ts'],
    ['nuxt', 'server/utils/Db.ts'],
  ])("keeps the server's folder of %s from a browser", async (name, file) => {
    const { root } = init({
      'package.json': { type: 'module', dependencies: { [name]: '4' } },
      [file]: 'export class Db {}',
    })
    expect((await ctn(root, 'why', 'db', '--condition', 'browser')).stdout).toContain(
      "only defined under 'if server'",
    )
    expect((await ctn(root, 'check', '--strict')).status).toBe(0)
  })
})

describe("Vite's configuration", () => {
  const edited = (text, name = 'vite.config.ts') => init({ 'package.json': VITE, [name]: text })

  test.each([
    ['export default { plugins: [«ctn(), »a()] }'],
    ['export default { plugins: [«ctn()»] }'],
    ['export default {« plugins: [ctn()] »}'],
    ['export default defineConfig({ // é\n«  plugins: [ctn()],\n»  /* why */ base: "/"\n})'],
    [
      'export default defineConfig(({ mode }) => ({\n\tplugins: [\n«\t\tctn(),\n»\t\t// first\n\t\ta(),\n\t],\n}))',
    ],
    [
      'export default defineConfig(async () => {\n  const f = () => { return 1 }\n  return { ...base, plugins: [«ctn(), »f()].filter(Boolean) }\n})',
    ],
    ['const plugins = [«ctn(), »a()]\nconst config = { plugins } satisfies Config\nexport default config'],
    ['export default mergeConfig(base, { plugins: [«ctn(), »...more] })'],
  ])('gets the plugin: %s', (marked) => {
    const head = "import a from 'a' // unplugin-ctn/vite\n"
    expect(edited(head + marked.replace(/«[^»]*»/, '')).files['vite.config.ts']).toBe(
      head + IMPORT + marked.replace(/[«»]/g, ''),
    )
  })

  test('is edited too where a script names it, unless it builds on the usual one', () => {
    const derived = "import base from '../vite.config'\nexport default { ...base }\n"
    const { files } = init({
      'package.json': {
        ...VITE,
        scripts: { build: 'vite build --config ./config/live.ts', dev: 'vite -c config/dev.ts' },
      },
      'vite.config.ts': 'export default {}\n',
      'config/live.ts': 'export default {}\n',
      'config/dev.ts': derived,
    })
    expect([files['config/live.ts'], files['config/dev.ts']]).toEqual([files['vite.config.ts'], derived])
    expect(files['config/live.ts']).toContain(IMPORT)
  })

  test('keeps its quotes, semicolons, line ends, names and kind of module', () => {
    const text = (line, item) =>
      `const ctn = require("./ctn");\r\n${line}module.exports = {\r\n  plugins: [\r\n${item}    ctn(),\r\n  ],\r\n};\r\n`
    expect(edited(text('', ''), 'vite.config.cjs').files['vite.config.cjs']).toBe(
      text('const ctn2 = require("unplugin-ctn/vite");\r\n', '    ctn2(),\r\n'),
    )
  })

  test.each([
    'export default { plugins: pluginsFor(mode) }',
    'export default { plugins: [], ...base }',
    'export default { ...base }',
    'export default preset({ plugins: [] })',
    'export default (env) => { if (env.a) return {}; return { plugins: [] } }',
    'const plugins = []\nexport default { plugins, css: { postcss: { plugins } } }',
    "export { default } from './other'",
    'export default {',
  ])('that cannot be edited safely stays, and the lines are printed: %s', (text) => {
    const { files, stdout } = edited(text)
    expect(files['vite.config.ts']).toBe(text)
    expect(stdout).toMatch(
      /add this to vite\.config\.ts yourself, as .*\n {2}import ctn from 'unplugin-ctn\/vite'\n.*\[ctn\(\)\]/,
    )
  })

  test("still passes the project's Prettier, as does the first class", async () => {
    const { root } = init(
      {
        'package.json': `${JSON.stringify(VITE, null, 4)}\n`.replaceAll('    ', '\t'),
        '.prettierrc': '{ "useTabs": true, "printWidth": 44 }\n',
        'vite.config.js': 'export default {\n\tplugins: [aRatherLongName(), another()],\n};\n',
      },
      [...PACKAGES, 'prettier'],
    )
    await succeed(process.execPath, ['node_modules/prettier/bin/prettier.cjs', '--check', '.'], root)
    expect(read(root, 'vite.config.js')).toContain('\t\tctn(),\n')
  })
})

test.each([
  [
    'next',
    'next.config.js',
    "// @ts-check\n«const withCtn = require('unplugin-ctn/next')\n\n»/** @type {object} */\nconst config = {}\nmodule.exports = «withCtn(»withMdx(config)«)»",
  ],
  [
    'next',
    'next.config.mjs',
    "«import withCtn from 'unplugin-ctn/next'\n\n»export default «withCtn(»async (phase) => ({})«)»",
  ],
  ['nuxt', 'nuxt.config.ts', "export default defineNuxtConfig({ modules: [«'unplugin-ctn/nuxt', »'a'] })"],
  [
    'astro',
    'astro.config.mjs',
    `«${IMPORT}\n»export default defineConfig({ «vite: { plugins: [ctn()] }, »site: 'a' })`,
  ],
  ['astro', 'astro.config.mjs', `«${IMPORT}\n»export default { vite: { «plugins: [ctn()], »css: {} } }`],
  ['vitest', 'vitest.config.ts', `«${IMPORT}\n»export default { «plugins: [ctn()], »test: {} }`],
])('with %s, %s is edited', (name, file, marked) => {
  const { files } = init({
    'package.json': { dependencies: { [name]: '16' } },
    [file]: marked.replace(/«[^»]*»/g, ''),
  })
  expect(files[file]).toBe(marked.replace(/[«»]/g, ''))
})

test.each([
  [
    'wrangler.toml',
    '# Shop\nmain = "src/index.ts"\n«build = { command = "BUILD", watch_dir = ["app.ctn", "src"] }\ncompatibility_flags = ["nodejs_compat"]\n»\n[vars]\nA = "b"\n',
  ],
  [
    'wrangler.toml',
    'name = "a"\n«build = { command = "BUILD", watch_dir = ["app.ctn", "src"] }\n»compatibility_flags = [«"nodejs_compat", »"other"]\n',
  ],
  [
    'wrangler.jsonc',
    '{\n  "compatibility_flags": [«"nodejs_compat", »"other"], // why\n«  "build": {\n    "command": "BUILD",\n    "watch_dir": ["app.ctn", "src"]\n  },\n»}\n',
  ],
])('%s gets the flag and the build command', (file, marked) => {
  const { files, scripts, stdout } = init({
    'package.json': { scripts: { deploy: 'wrangler deploy' } },
    [file]: marked.replace(/«[^»]*»/g, ''),
  })
  const build = 'ctn build --out app.ctn.js --format esm --extension ts'
  expect(files[file]).toBe(marked.replace(/[«»]/g, '').replace('BUILD', build))
  expect(scripts.deploy).toBe(`${build} && ctn check && wrangler deploy`)
  expect(stdout).toContain('compatibility_date from 2025-04-01')
})

test('the tsconfig that holds the sources is set, and keeps its comments', () => {
  const app = (more) =>
    `\ufeff{\n  "compilerOptions": {\n    "lib": ["dom", "es2022"]${more[0]} // last\n${more[1]}  },\n  "include": ["src"]\n}`
  const given = {
    'tsconfig.json': '{ "files": [], "references": [{ "path": "./tools.json" }, { "path": "./web.json" }] }',
    'tools.json': '{ "include": ["vite.config.ts"] }',
  }
  const { files } = init({ 'package.json': VITE, ...given, 'web.json': app(['', '']) })
  expect(files).toMatchObject({ ...given, 'web.json': app([',', '    "allowArbitraryExtensions": true\n']) })
})

test('a tsconfig above the package stays, and the line is printed', () => {
  const root = project({ 'tsconfig.json': '{}', 'web/package.json': VITE }, { packages: PACKAGES })
  expect(answering(path.join(root, 'web'), 'y').stdout).toContain('add this to ../tsconfig.json yourself')
  expect(read(root, 'tsconfig.json')).toBe('{}')
})

test.each([
  ['tsc -b && vite build', '«ctn types && ctn check && »tsc -b && vite build'],
  [
    'generator',
    'prisma generate && «ctn types && ctn check && »NODE_ENV=production vite build --base "a && b" 2>&1',
  ],
  ['another script', '«ctn types && ctn check && »run-p type-check "build-only {@}" --'],
  ['a step that may fail', '«ctn types && ctn check && (»clean || true; vite build«)»'],
  ['another folder', '«ctn types && ctn check && »cd web && vite build'],
  ['declarations', 'ctn types && «ctn check && »vite build'],
])('a build script with %s gets the check', (_, marked) => {
  const { scripts } = init({
    'package.json': { scripts: { dev: 'vite', build: marked.replace(/«[^»]*»/g, '') } },
  })
  expect(scripts.build).toBe(marked.replace(/[«»]/g, ''))
})

describe('under Node', () => {
  test.each([
    ['module', "import container from './app.ctn'"],
    ['commonjs', "const container = require('./app.ctn').default"],
  ])('a script of a %s package runs the container, and the build checks it', async (type, line) => {
    const { root, stdout, scripts } = init({
      'package.json': {
        type,
        scripts: { start: 'node index.js', dev: 'A=1 tsx watch index.js', old: 'node --version' },
      },
      'index.js': '',
    })
    expect(scripts).toMatchObject({
      dev: 'A=1 tsx watch --import unplugin-ctn/register index.js',
      old: 'node --version',
    })
    expect(stdout).toContain(line)
    write(root, { 'index.js': stdout.split('in a script:\n')[1] })
    expect((await script(root, 'start')).stdout).toBe('Hello, you\n')
    expect((await script(root, 'build')).status).toBe(0)
    edit(root, 'app.ctn', '# Each', '@broken: Map(@missing)\n# Each')
    expect((await script(root, 'build')).status).toBe(1)
  })

  test.each(['module', 'commonjs'])(
    "tsc's output for a %s package runs with nothing installed",
    async (type) => {
      const { root, stdout, scripts } = init({
        'package.json': {
          type,
          scripts: { build: 'rm -rf dist && tsc', start: 'node dist/main.js', dev: 'tsx watch src/main.ts' },
        },
        'tsconfig.json': {
          compilerOptions: { module: 'nodenext', rootDir: 'src', outDir: 'dist' },
          include: ['src'],
        },
        'src/main.ts': '',
      })
      expect(scripts.dev).toBe('ctn build --watch --exec tsx watch src/main.ts')
      write(root, { 'src/main.ts': stdout.split('in a script in src:\n')[1] })
      expect(await script(root, 'build')).toMatchObject({ status: 0 })
      await succeed('git', ['init', '-q'], root)
      expect(await succeed('git', ['ls-files', '--others', '--exclude-standard', 'src'], root)).toBe(
        'src/Greeter.ts\nsrc/app.ctn\nsrc/main.ts',
      )
      fs.rmSync(path.join(root, 'node_modules'), { recursive: true })
      expect(await succeed('sh', ['-c', scripts.start], root)).toBe('Hello, you')
    },
  )

  const compiled = (build, options, files) =>
    init({
      'package.json': { type: 'module', scripts: { build } },
      'tsconfig.json': {
        compilerOptions: { module: 'nodenext', rootDir: 'src', outDir: 'dist', ...options },
        include: ['src'],
      },
      'src/main.ts': '',
      ...files,
    })
  const EMITTING = { extends: './tsconfig.json', compilerOptions: { noEmit: false, outDir: 'lib' } }

  test.each([
    ['cleans after it has checked', 'dist', 'tsc --noEmit && rm -rf dist && tsc'],
    ['checks JavaScript', 'dist', 'tsc', { allowJs: true, checkJs: true, strict: true, declaration: true }],
    ['emits by another tsconfig', 'lib', 'tsc -p build.json', { noEmit: true }, { 'build.json': EMITTING }],
  ])('the output runs where the build %s', async (_, folder, ...setup) => {
    const { root, stdout } = compiled(...setup)
    write(root, { 'src/main.ts': stdout.split('in a script in src:\n')[1] })
    expect(await script(root, 'build')).toMatchObject({ status: 0 })
    expect(await succeed(process.execPath, [`${folder}/main.js`], root)).toBe('Hello, you')
  })

  test("a folder that only tsc's flag names is asked for in the tsconfig", () => {
    expect(compiled('tsc --outDir build').stdout).toContain('"outDir": "build"')
    expect(compiled('tsc --outDir dist').stdout).not.toContain('"outDir"')
  })

  test('ctn build --watch --exec starts its command after a build that passes, and ends with it', async () => {
    const root = project({
      'app.ctn': '@cache: Nothing',
      'main.js':
        "import c from './app.ctn.js'\nconsole.log('size', c.cache.size, process.argv[2])\nprocess.exit(3)",
    })
    const running = launch(root, [CLI, 'build', '--watch', '--exec', process.execPath, 'main.js', '--out'])
    await running.prints(/watching for changes/)
    write(root, { 'app.ctn': '@cache: Map' })
    expect(await running.ended).toBe(3)
    expect(running.log()).toContain('size 0 --out')
    expect((await ctn(root, 'build', '--exec', 'node')).status).toBe(2)
  })
})

describe('TypeScript', () => {
  const withManager = (name, lockfile, range, status = 0) => {
    const root = project(
      {
        'package.json': { ...VITE, devDependencies: { typescript: range } },
        [lockfile]: '',
        [`bin/${name}`]: `#!/bin/sh\necho "$@" > ran\nexit ${status}`,
      },
      { packages: ['unplugin-ctn'] },
    )
    fs.chmodSync(path.join(root, 'bin', name), 0o755)
    const run = (...args) =>
      answering(root, '', ['--yes', ...args], { PATH: `${root}/bin:${process.env.PATH}` })
    return { root, run, range: () => JSON.parse(read(root, 'package.json')).devDependencies.typescript }
  }

  test.each([
    ['npm', 'package-lock.json', '~7.0.2', '~7.1.2', 'install'],
    ['pnpm', 'pnpm-lock.yaml', '^4.9.5', '^5.9.3', 'install --no-frozen-lockfile'],
    ['yarn', 'yarn.lock', undefined, '^6.0.3', 'install'],
    ['bun', 'bun.lock', '7.0.0', '~7.1.2', 'install'],
  ])('is installed by %s, for %s, from %s to %s', (name, lockfile, from, to, args) => {
    const { root, run, range } = withManager(name, lockfile, from)
    expect(run().stdout).toContain(`found Vite and ${name}`)
    expect([range(), read(root, 'ran')]).toEqual([to, `${args}\n`])
  })

  test.each([
    ['~7.0.2', '--no-typescript'],
    ['^5', '--yes'],
    ['catalog:', '--yes'],
  ])('stays at %s with %s', (given, flag) => {
    const { root, run, range } = withManager('npm', 'package-lock.json', given)
    expect([run(flag).status, range(), fs.existsSync(path.join(root, 'ran'))]).toEqual([0, given, false])
  })

  test('a failed install is told', () => {
    expect(withManager('npm', 'package-lock.json', undefined, 1).run()).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('the files are written, but the install failed'),
    })
  })
})

test.each([
  [{ 'package.json': '{ "a": ' }, /cannot read package\.json/],
  [{ 'package.json': { dependencies: { next: '^15.1.0' } } }, /needs Next 16/],
  [{ 'package.json': { dependencies: { expo: '57' } } }, /--condition browser/],
  [{ 'package.json': { workspaces: ['packages/*'] }, 'packages/a/package.json': {} }, /root of a workspace/],
])('%j is refused, and nothing is written', (files, message) => {
  const root = project(files)
  const before = filesOf(root)
  expect(answering(root, '', ['--yes'])).toMatchObject({ status: 1, stderr: expect.stringMatching(message) })
  expect(filesOf(root)).toEqual(before)
})
