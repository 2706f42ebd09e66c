import fs from 'node:fs'
import path from 'node:path'
import { beforeAll, expect } from 'vitest'
import { browserTest } from '../test/support/browser.js'
import { edit, read, write } from '../test/support/project.js'
import { freePort, HOME, install, installLocked, PACKED, run, start } from './home.js'

// Each project is as its official generator makes it. Those of Cloudflare download theirs, so the worker is written here.

const GENERATORS = { 'create-next-app': '16.4.3', 'create-vite': '9.4.1', sv: '0.17.1' }
const VITE = '--no-interactive --no-immediate'
const LISTEN = (port) => `--host 127.0.0.1 --port ${port}`
const GREETING = "container.greeter.greet('you')"

const STRICT = { strict: true, target: 'es2023', skipLibCheck: true }
const SERVER = (specifier) => `import http from 'node:http'
import container from '${specifier}'

http.createServer((_, response) => response.end(${GREETING})).listen(Number(process.env.PORT), '127.0.0.1')
`
const NODE_TEST = (specifier) => `import assert from 'node:assert'
import test from 'node:test'
import container from '${specifier}'

export class Fake {}
test('greets', () => assert.deepEqual([${GREETING}, container.has('fake')], ['Hello, you', false]))
`
const server = (scripts, compilerOptions, devDependencies) => ({
  'package.json': {
    type: 'module',
    scripts: { ...scripts, lint: 'oxlint --deny-warnings src' },
    devDependencies: { '@types/node': '22.20.8', oxlint: '1.98.0', ...devDependencies },
  },
  'tsconfig.json': {
    compilerOptions: { ...STRICT, module: 'nodenext', types: ['node'], ...compilerOptions },
    include: ['src'],
  },
  'src/main.ts': 'export {}\n',
})

const PROJECTS = [
  {
    name: 'react',
    generate: `create-vite . --template react-ts ${VITE}`,
    found: 'Vite',
    use: {
      'src/App.tsx': `import container from '../app.ctn'\n\nexport default function App() {\n  return <p>{${GREETING}}</p>\n}\n`,
    },
  },
  {
    name: 'vue',
    generate: `create-vite . --template vue-ts ${VITE}`,
    found: 'Vite',
    use: {
      'src/App.vue': `<script setup lang="ts">\nimport container from '../app.ctn'\nconst text = ${GREETING}\n</script>\n\n<template>\n  <p>{{ text }}</p>\n</template>\n`,
    },
  },
  {
    name: 'next',
    generate: 'create-next-app . --yes --skip-install --disable-git --use-npm',
    found: 'Next',
    folder: 'lib',
    listen: (port) => `--hostname 127.0.0.1 --port ${port}`,
    use: {
      // The template's layout fetches its fonts.
      'app/layout.tsx':
        'export default function Layout({ children }: { children: React.ReactNode }) {\n  return <html lang="en"><body>{children}</body></html>;\n}\n',
      'app/page.tsx': `import container from "@/app.ctn";\n\nexport default function Home() {\n  return <p>{${GREETING}}</p>;\n}\n`,
    },
  },
  {
    name: 'sveltekit',
    generate:
      'sv create . --template minimal --types ts --add prettier eslint vitest=usages:unit --no-install',
    found: 'SvelteKit',
    folder: 'src/lib',
    use: {
      'src/routes/+page.svelte': `<script lang="ts">\n\timport container from '../../app.ctn';\n</script>\n\n<p>{${GREETING}}</p>\n`,
    },
  },
  {
    name: 'worker',
    files: {
      'package.json': {
        scripts: {
          dev: 'wrangler dev',
          build: 'tsc && wrangler deploy --dry-run --outdir dist',
          lint: 'oxlint --deny-warnings src',
          test: 'vitest run',
        },
        devDependencies: { oxlint: '1.98.0', typescript: '5.9.3', vitest: '4.1.12', wrangler: '4.173.1' },
      },
      'wrangler.jsonc':
        '{\n\t// The worker\n\t"name": "shop",\n\t"main": "src/index.ts",\n\t"compatibility_date": "2026-04-01"\n}\n',
      'tsconfig.json': {
        compilerOptions: { ...STRICT, module: 'preserve', noEmit: true, types: [] },
        include: ['src'],
      },
      'src/index.ts': "export default { fetch: () => new Response('') }\n",
    },
    found: 'Cloudflare with Wrangler',
    listen: async (port) => `--local --ip 127.0.0.1 --port ${port} --inspector-port ${await freePort()}`,
    use: {
      'src/index.ts': `import container from '../app.ctn.js'\n\nexport default { fetch: () => new Response(${GREETING}) }\n`,
      'test/index.test.ts':
        "import { expect, test } from 'vitest'\nimport worker from '../src/index'\n\ntest('greets', async () => expect(await worker.fetch().text()).toBe('Hello, you'))\n",
    },
  },
  {
    name: 'node-compiled',
    files: server(
      {
        dev: 'tsx watch src/main.ts',
        build: 'tsc',
        start: 'node dist/main.js',
        test: 'tsx --test src/main.test.ts',
      },
      { rootDir: 'src', outDir: 'dist' },
      { tsx: '4.23.16', typescript: '6.0.3' },
    ),
    found: 'Node',
    container: 'src/app.ctn',
    listen: () => '',
    use: { 'src/main.ts': SERVER('./app.ctn.js'), 'src/main.test.ts': NODE_TEST('./app.ctn.js') },
  },
  {
    name: 'node-sources',
    files: server(
      { dev: 'node --watch src/main.ts', start: 'node src/main.ts', test: 'node --test', typecheck: 'tsc' },
      { noEmit: true, allowImportingTsExtensions: true, erasableSyntaxOnly: true },
    ),
    found: 'Node',
    listen: () => '',
    use: { 'src/main.ts': SERVER('../app.ctn'), 'src/main.test.ts': NODE_TEST('../app.ctn') },
  },
]

let tools
beforeAll(async () => void (tools = await install('generators', { private: true, dependencies: GENERATORS })))

for (const project of PROJECTS) {
  const {
    name,
    generate,
    files,
    found,
    use,
    folder = 'src',
    container = 'app.ctn',
    listen = LISTEN,
  } = project

  browserTest(
    `after ctn init, the scripts of ${name} pass, and a wiring mistake fails its build`,
    async (page) => {
      const root = path.join(HOME, `init-${name}`)
      const manifest = () => JSON.parse(read(root, 'package.json'))
      // Generators keep their users' last answers there.
      const env = { XDG_CONFIG_HOME: path.join(tools, 'config'), CLOUDFLARE_CF_FETCH_ENABLED: 'false' }
      fs.rmSync(root, { recursive: true, force: true })
      fs.mkdirSync(root)
      if (generate) await run(root, `${tools}/node_modules/.bin/${generate} </dev/null`, env)
      else write(root, files)
      const given = { ...manifest(), devDependencies: { ...manifest().devDependencies, ...PACKED } }
      write(root, {
        'package.json': `${JSON.stringify(given, null, /\t/.exec(read(root, 'package.json'))?.[0] ?? 2)}\n`,
      })
      await installLocked(root, `init-${name}`)
      // sv does this itself, but only if it installs.
      if (given.scripts.format) await run(root, 'npm run format')

      const printed = await run(root, 'ctn init --yes --no-install')
      expect(printed).toContain(`found ${found} and npm`)
      expect(printed).not.toContain('yourself')
      if (printed.includes('now run: npm install')) await installLocked(root, `init-${name}-typescript`)
      expect(await run(root, 'ctn init')).toContain('nothing to change')

      const { scripts } = manifest()
      const script = (key) => run(root, `npm run ${key} 2>&1`, env)
      write(root, use)
      // As in a fresh clone.
      for (const file of fs.readdirSync(path.dirname(path.join(root, container))))
        if (/^app\.(?:d\.ctn|ctn\.)/.test(file)) fs.rmSync(path.join(root, container, '..', file))
      expect(await script('build')).toContain('0 errors and 0 warnings')
      for (const key of ['lint', 'test', 'check', 'typecheck']) if (scripts[key]) await script(key)

      async function serve(key) {
        const port = await freePort()
        const url = `http://127.0.0.1:${port}/`
        start(root, `npm run ${key} -- ${await listen(port)}`, { ...env, PORT: String(port) })
        await expect.poll(() => fetch(url).then(({ status }) => status)).toBe(200)
        return () => page.goto(url).then(() => page.innerText('body'))
      }
      if (scripts.start) await expect.poll(await serve('start')).toContain('Hello, you')

      const wiring = read(root, container)
      const greeter = `${folder}/Greeter.ts`
      edit(
        root,
        greeter,
        'Greeter {',
        "Greeter {\n  word: string\n  constructor(word = 'Hello') {\n    this.word = word\n  }",
      )
      edit(root, greeter, '`Hello,', '`${this.word},')
      write(root, { [container]: `${wiring}\n@greeter: Greeter(1)\n` })
      await expect(script('build')).rejects.toThrow(/type-mismatch[^]*app\.ctn:\d/)

      write(root, { [container]: `${wiring}\n@greeter: Greeter('Welcome')\n` })
      const text = await serve('dev')
      await expect.poll(text).toContain('Welcome, you')
      edit(root, container, 'Welcome', 'Goodbye')
      await expect.poll(text).toContain('Goodbye, you')
    },
  )
}
