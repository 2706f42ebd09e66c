import fs from 'node:fs'
import path from 'node:path'
import { setTimeout as delay } from 'node:timers/promises'
import react from '@vitejs/plugin-react'
import ctn from 'unplugin-ctn/vite'
import { expect } from 'vitest'
import { browserTest, open, serve } from '../support/browser.js'
import { edit, project, read, TSCONFIG, write } from '../support/project.js'

const service = (name, body = '') => `
export class ${name} {
  constructor(...args) { this.args = args; this.id = ++window.serial; window.events.push('new ${name}') }
  [Symbol.dispose]() { window.events.push('dispose ${name}') }
  ${body}
}`

const FILES = {
  'index.html':
    '<script>window.events = []; window.serial = 0</script><p id="out"></p><script type="module" src="/main.js"></script>',
  'main.js': `
    import container from './app.ctn'
    window.containers = (window.containers ?? new Set()).add(container)
    window.container = container
    window.runs = (window.runs ?? 0) + 1
    container.counter
    document.querySelector('#out').textContent = container.banner.text()
    import.meta.hot.accept()`,
  'app.ctn':
    "import config\n@counter: Counter(:step)\n@greeter: Greeter(:greeting, :name)\n@banner: Banner(@greeter, '!')\nimport? app.env\n",
  'config.ctn': ":greeting: 'hello'\n:name: 'Ada'\n:step: 1\n",
  'app.ctn.env': "override :name: 'Grace'\n",
  'src/Counter.js': service('Counter'),
  'src/Greeter.js': service('Greeter', "text() { return this.args.join(' ') }"),
  'src/Banner.js': service('Banner', 'text() { return this.args[0].text() + this.args[1] }'),
}

async function start(
  page,
  files = {},
  { packages, prefix, config, plugins = [], expected = 'hello Grace!' } = {},
) {
  const root = project({ ...FILES, ...files }, { packages, prefix })
  const server = await serve(root, { plugins: [ctn(), ...plugins], ...config })
  const loads = await open(page, server)
  const shows = (text) => expect.poll(() => page.textContent('#out')).toBe(text)
  const events = () => page.evaluate(() => window.events.splice(0))
  if (expected) await shows(expected)
  await events()
  return { root, server, loads, shows, events, overlay: page.locator('vite-error-overlay') }
}

const BOTH = ['dispose Banner', 'dispose Greeter', 'new Greeter', 'new Banner']

browserTest('each kind of edit rebuilds what depends on it, and nothing else', async (page) => {
  const { root, loads, shows, events } = await start(page)
  edit(root, 'app.ctn', "'!'", "'?'")
  await shows('hello Grace?')
  expect(await events()).toEqual(['dispose Banner', 'new Banner'])

  edit(root, 'config.ctn', 'hello', 'hi')
  await shows('hi Grace?')
  expect(await events()).toEqual(BOTH)

  edit(root, 'app.ctn.env', 'Grace', 'Edith')
  await shows('hi Edith?')
  expect(await events()).toEqual(BOTH)

  edit(root, 'src/Greeter.js', "join(' ')", "join(', ')")
  await shows('hi, Edith?')
  expect(await events()).toEqual(BOTH)

  fs.rmSync(path.join(root, 'app.ctn.env'))
  await shows('hi, Ada?')
  write(root, { 'app.ctn.env': "override :name: 'Joan'" })
  await shows('hi, Joan?')
  expect(await page.evaluate(() => [window.container.counter.id, window.containers.size])).toEqual([1, 1])
  expect(loads()).toBe(1)
})

browserTest('services can be added, renamed and removed, and metadata changed', async (page) => {
  const { root, loads, events } = await start(page)
  const ask = (script) => expect.poll(() => page.evaluate(script))
  edit(root, 'app.ctn', '@counter:', '@extra: Counter(5)\n  = tag: 1\n@counter:')
  await ask('container.extra?.args').toEqual([5])
  expect(await events()).toEqual(['new Counter'])
  expect(read(root, 'app.d.ctn.ts')).toContain('getExtra')

  edit(root, 'app.ctn', 'tag: 1', 'tag: 2')
  await ask("container.serviceNamesWithMetaData('tag')").toEqual({ extra: [[2]] })
  expect(await events()).toEqual([])

  edit(root, 'app.ctn', '@extra', '@other')
  await ask("[container.has('extra'), 'extra' in container, 'other' in container]").toEqual([
    false,
    false,
    true,
  ])
  expect(await events()).toEqual(['dispose Counter'])
  expect(read(root, 'app.d.ctn.ts')).not.toContain('getExtra')

  edit(root, 'app.ctn', '@other: Counter(5)\n  = tag: 2\n', '')
  await ask('container.available()').toEqual(['counter', 'greeter', 'banner', 'container'])
  // One run for each edit: writing the declarations caused none.
  await ask('runs').toBe(5)
  expect(loads()).toBe(1)
})

browserTest('a comment changes nothing, and what the app has set survives', async (page) => {
  const { root, server, shows, events } = await start(page)
  await page.evaluate(
    `container.set('counter', { id: 'fake' }); container.set('added', 7); container.setParameter('name', 'Mine')`,
  )
  const seen = new Promise((resolve) => server.watcher.once('change', resolve))
  edit(root, 'app.ctn', '@counter', '# a note\n@counter')
  await seen
  edit(root, 'config.ctn', 'hello', 'hi')
  await shows('hi Mine!')
  expect(await events()).toEqual(BOTH)
  expect(await page.evaluate(`[runs, container.counter.id, container.get('added')]`)).toEqual([2, 'fake', 7])

  edit(root, 'app.ctn.env', 'Grace', 'Hidden')
  await expect.poll(() => page.evaluate('runs')).toBe(3)
  expect(await events()).toEqual([])
})

browserTest('a broken file shows the overlay, and its fix recovers with state intact', async (page) => {
  const { root, loads, shows, overlay } = await start(page)
  const breakWith = async (file, from, to, place) => {
    edit(root, file, from, to)
    await expect.poll(() => overlay.locator('.file').textContent()).toContain(place)
  }
  await breakWith('config.ctn', ':step: 1', ':step: oops', 'config.ctn:3')
  expect(await overlay.locator('.frame').textContent()).toContain(':step: oops')
  edit(root, 'config.ctn', 'oops', '1')
  await overlay.waitFor({ state: 'detached' })

  await breakWith('app.ctn', 'import? app.env', 'import more/late', 'app.ctn:5')
  write(root, { 'more/late.ctn': "override :name: 'Late'" })
  await shows('hello Late!')

  await breakWith('app.ctn', 'Banner(', 'Ui\\Poster(', 'app.ctn:4')
  write(root, { 'src/Ui/Poster.js': service('Poster', "text() { return 'poster' }") })
  await shows('poster')
  expect(await overlay.count()).toBe(0)
  expect(await page.evaluate('container.counter.id')).toBe(1)
  expect(loads()).toBe(1)
})

browserTest('a page that was opened broken loads once the file is fixed', async (page) => {
  const { root, shows, overlay } = await start(page, { 'config.ctn': ':greeting: ' }, { expected: '' })
  await overlay.waitFor()
  write(root, { 'config.ctn': FILES['config.ctn'] })
  await shows('hello Grace!')
})

browserTest('a page that is reloaded while a file is broken shows why, every time', async (page) => {
  const { root, shows, overlay } = await start(page)
  edit(root, 'config.ctn', "'hello'", 'oops')
  await overlay.waitFor()
  for (let reload = 0; reload < 2; reload++) {
    await page.reload()
    await overlay.waitFor()
  }
  edit(root, 'config.ctn', 'oops', "'hi'")
  await shows('hi Grace!')
})

browserTest('an edit fetches no part that it left as it was', async (page) => {
  const { root, shows } = await start(page)
  const fetched = []
  page.on('request', (request) => fetched.push(/ctn=(service-\w+)/.exec(request.url())?.[1]))
  edit(root, 'app.ctn', 'Greeter(:greeting, :name)', 'Greeter(:name, :greeting)')
  await shows('Grace hello!')
  expect(fetched.filter(Boolean)).toEqual(['service-greeter'])
})

browserTest('found classes come and go, and a match and a type follow their files', async (page) => {
  const files = {
    'app.ctn': `${FILES['app.ctn']}services './found/*.ts'\n:pick: 1\n@either: match :pick {\n1: @counter\nelse: @greeter\n}`,
    'found/One.ts':
      "import type { Wanted } from '../types.ts'\nexport class One { constructor(public got: Wanted) {} }\nexport class Red { red = 1 }\nexport class Blue { blue = 1 }",
    'types.ts': "import type { Blue, Red } from './found/One.ts'\nexport type Wanted = Readonly<Red>",
    'tsconfig.json': TSCONFIG,
  }
  const { root, loads } = await start(page, files, { packages: ['typescript'] })
  const ask = (script) => expect.poll(() => page.evaluate(script))
  await ask('container.one.got').toEqual({ red: 1 })
  edit(root, 'types.ts', '<Red>', '<Blue>')
  await ask('container.one.got').toEqual({ blue: 1 })

  write(root, { 'found/Two.ts': 'export class Two {}' })
  await ask("container.has('two')").toBe(true)
  fs.rmSync(path.join(root, 'found/Two.ts'))
  await ask("container.has('two')").toBe(false)

  await ask('container.either.constructor.name').toBe('Counter')
  edit(root, 'app.ctn', ':pick: 1', ':pick: 2')
  await ask('container.either.constructor.name').toBe('Greeter')
  expect([await page.evaluate('container.counter.id'), loads()]).toEqual([1, 1])
})

browserTest(
  'a found file with a typo shows the overlay, and its class stays in the running list',
  async (page) => {
    const guard = (name) =>
      `import { Guard } from '../guard.ts'\nexport class ${name} extends Guard { id = 1 }`
    const { root, loads, overlay } = await start(page, {
      'app.ctn': `${FILES['app.ctn']}services './found/*.ts'`,
      'guard.ts': 'export abstract class Guard {}',
      'found/admin.ts': guard('Admin'),
      'found/owner.ts': guard('Owner'),
      'found/gate.ts':
        "import type { Guard } from '../guard.ts'\nexport class Gate { constructor(public guards: Guard[]) {} }",
    })
    const guards = () => expect.poll(() => page.evaluate('container.gate.guards.map(({ id }) => id)'))
    await guards().toEqual([1, 1])
    edit(root, 'found/owner.ts', 'id = 1', 'id = ')
    await expect.poll(() => overlay.locator('.file').textContent()).toContain('owner.ts')
    await guards().toEqual([1, 1])
    edit(root, 'found/owner.ts', 'id = ', 'id = 2')
    await guards().toEqual([1, 2])
    expect(loads()).toBe(1)
  },
)

browserTest('a variable, a constructing function and an autowired property follow an edit', async (page) => {
  const more =
    'input :size: number from VITE_SIZE = 1\n@log: Log(:size)\n@make: function new Page(...)\n@page: Page(@log)\n  - other: ...'
  const { root, loads } = await start(page, {
    'app.ctn': FILES['app.ctn'] + more,
    'src/Log.ts': 'export class Log { constructor(public size: number) {} }',
    'src/Page.ts':
      "import type { Log } from './Log.ts'\nexport class Page { other!: Log; constructor(public log: Log) {} }",
  })
  const sizes = () => page.evaluate('[container.make().log.size, container.page.other.size]')
  expect(await sizes()).toEqual([1, 1])
  edit(root, 'app.ctn', 'SIZE = 1', 'SIZE = 2')
  await expect.poll(sizes).toEqual([2, 2])
  expect([await page.evaluate('container.counter.id'), loads()]).toEqual([1, 1])
})

browserTest('ten quick saves end in the last, and a save by rename works', async (page) => {
  const { root, loads, shows, events } = await start(page)
  for (let save = 0; save < 10; save++) {
    write(root, { 'app.ctn.env': `override :name: 'v${save}'` })
    await delay(15)
  }
  await shows('hello v9!')
  const all = await events()
  expect(all.filter((event) => event === 'dispose Greeter').length).toBe(
    all.filter((event) => event === 'new Greeter').length,
  )

  write(root, { 'config.ctn~': FILES['config.ctn'].replace('hello', 'renamed') })
  fs.renameSync(path.join(root, 'config.ctn~'), path.join(root, 'config.ctn'))
  await shows('renamed v9!')
  expect(await page.evaluate('container.counter.id')).toBe(1)
  expect(loads()).toBe(1)
})

browserTest(
  "a service's module may import the container, in a folder with accents and under a base path",
  async (page) => {
    const files = {
      'src/Greeter.js': `import container from '../app.ctn'\n${service('Greeter', "text() { return this.args.join(' ') + container.counter.id }")}`,
    }
    const settings = { prefix: 'ctn été ', config: { base: '/shop/' }, expected: 'hello Grace1!' }
    const { root, loads, shows } = await start(page, files, settings)
    edit(root, 'config.ctn', 'hello', 'hi')
    await shows('hi Grace1!')
    edit(root, 'src/Greeter.js', "join(' ')", "join('-')")
    await shows('hi-Grace1!')
    expect(loads()).toBe(1)
  },
)

browserTest(
  'an importer may accept just the container, and a class file may break and be mended',
  async (page) => {
    const main = `import container from './app.ctn'
    const render = () => (document.querySelector('#out').textContent = container.counter.id + container.banner.text())
    render()
    import.meta.hot.accept('./app.ctn', render)`
    const { root, loads, shows, overlay } = await start(
      page,
      { 'main.js': main },
      { expected: '1hello Grace!' },
    )
    edit(root, 'src/Banner.js', 'text() {', 'text() {{')
    await overlay.waitFor()
    edit(root, 'src/Banner.js', 'text() {{ return', "text() { return '>' +")
    await shows('1>hello Grace!')

    fs.rmSync(path.join(root, 'src/Banner.js'))
    await overlay.waitFor()
    write(root, { 'src/Banner.js': FILES['src/Banner.js'] })
    await shows('1hello Grace!')
    expect(loads()).toBe(1)
  },
)

browserTest(
  'an async service is closed before its successor opens, even if it was still opening',
  async (page) => {
    const files = {
      'config.ctn': `${FILES['config.ctn']}use { listen } from './listen.js'\n@server: await factory listen(:greeting)\n  ~ close()`,
      'listen.js': `export async function listen(name) {
      events.push('open ' + name)
      await window.gate
      return { name, close: () => new Promise((resolve) => setTimeout(resolve, 50)).then(() => events.push('closed ' + name)) }
    }`,
    }
    const { root, shows, events } = await start(page, files)
    await page.evaluate(
      'window.gate = new Promise((resolve) => (window.release = resolve)); void container.server',
    )
    edit(root, 'config.ctn', 'hello', 'hi')
    await shows('hi Grace!')
    expect(await page.evaluate('(release(), container.server.then(({ name }) => name))')).toBe('hi')
    expect((await events()).filter((event) => /^(open|closed)/.test(event))).toEqual([
      'open hello',
      'closed hello',
      'open hi',
    ])
  },
)

browserTest('scopes and other containers catch up when they are next used', async (page) => {
  const { root, shows } = await start(page, {
    'config.ctn': `${FILES['config.ctn']}scoped @note: Greeter(:greeting)\nscoped @draft: Counter`,
  })
  await page.evaluate('window.scope = container.createScope(); window.ids = [scope.note.id, scope.draft.id]')
  edit(root, 'config.ctn', 'hello', 'hi')
  await shows('hi Grace!')
  expect(
    await page.evaluate('[scope.note.text(), scope.note.id === ids[0], scope.draft.id === ids[1]]'),
  ).toEqual(['hi', false, true])
})

browserTest('a JSON container is updated in the same way', async (page) => {
  const services = {
    counter: { class: 'Counter' },
    greeter: { class: 'Greeter', _construct: ['#text/greeting', 'Grace'] },
    banner: { class: 'Banner', _construct: ['@greeter', '!'] },
  }
  const files = {
    'services.ctn.json': { text: { greeting: 'hello' }, services },
    'main.js': FILES['main.js'].replace('app.ctn', 'services.ctn.json'),
  }
  const { root, loads, shows, events } = await start(page, files)
  edit(root, 'services.ctn.json', 'hello', 'hi')
  await shows('hi Grace!')
  expect(await events()).toEqual(BOTH)
  expect(loads()).toBe(1)
})

browserTest('changing a constructor rewires an autowired service', async (page) => {
  const banner = (parameters, text) =>
    `import type { Greeter } from './Greeter.js'\nimport type { Counter } from './Counter.js'\nexport class Wired { constructor(${parameters}) {} text() { return ${text} } }`
  const files = {
    'app.ctn.env': "override :name: 'Grace'\noverride @banner: Wired(...)",
    'src/Wired.ts': banner('private greeter: Greeter', 'this.greeter.text()'),
  }
  const { root, loads, shows } = await start(page, files, { expected: 'hello Grace' })
  write(root, {
    'src/Wired.ts': banner(
      'private counter: Counter, private greeter: Greeter',
      'this.counter.id + this.greeter.text()',
    ),
  })
  await shows('1hello Grace')
  expect(loads()).toBe(1)
})

browserTest('modules that only take services hear of just the edits that reach those', async (page) => {
  const user = (name) => `import container from './app.ctn'
    container.${name}
    window.ran = [...(window.ran ?? []), '${name}']
    import.meta.hot.accept()`
  const files = {
    'main.js': "import './banner.js'\nimport './counter.js'\nimport './asker.js'",
    ...Object.fromEntries(['banner', 'counter', 'asker'].map((name) => [`${name}.js`, user(name)])),
    'app.ctn': `${FILES['app.ctn']}@asker: Asker\n`,
    'src/Asker.js': "import { getCounter } from '../app.ctn'\nexport class Asker { counter = getCounter() }",
    'rewire.js':
      "import container from './app.ctn'\ncontainer.setParameter('other', 1)\nimport.meta.hot.accept()",
  }
  const { root, loads } = await start(page, files, { expected: null })
  async function expectRan(...names) {
    await expect.poll(() => page.evaluate(() => window.ran?.toSorted())).toEqual(names)
    await page.evaluate(() => (window.ran = []))
  }
  await expectRan('asker', 'banner', 'counter')
  edit(root, 'config.ctn', 'hello', 'hi')
  await expectRan('banner')
  edit(root, 'config.ctn', ':step: 1', ':step: 2')
  await expectRan('asker', 'counter')
  edit(root, 'src/Greeter.js', "join(' ')", "join('-')")
  await expectRan('banner')
  await page.addScriptTag({ type: 'module', content: "import '/rewire.js'; window.ran.push('rewire')" })
  await expectRan('rewire')
  edit(root, 'config.ctn', ':step: 2', ':step: 3')
  await expectRan('asker', 'banner', 'counter')
  expect(loads()).toBe(1)
})

browserTest('a React component takes the update by Fast Refresh', async (page) => {
  const files = {
    'index.html': FILES['index.html']
      .replace('main.js', 'main.jsx')
      .replace('<p id="out"></p>', '<div id="app"></div>'),
    'main.jsx': `import { createRoot } from 'react-dom/client'\nimport { App } from './App.jsx'\ncreateRoot(document.querySelector('#app')).render(<App />)`,
    'App.jsx': `
      import { useState } from 'react'
      import container from './app.ctn'
      export function App() {
        const [clicks, setClicks] = useState(0)
        return <button id="out" onClick={() => setClicks(clicks + 1)}>{container.counter.id} {container.banner.text()} {clicks}</button>
      }`,
  }
  const { root, loads, shows } = await start(page, files, {
    packages: ['react', 'react-dom'],
    plugins: [react()],
    expected: '1 hello Grace! 0',
  })
  await page.click('#out')
  edit(root, 'config.ctn', 'hello', 'hi')
  await shows('1 hi Grace! 1')
  expect(loads()).toBe(1)
})

browserTest(
  'packages are pre-bundled at a cold start, also those that a package of containers uses',
  async (page) => {
    const files = {
      'main.js': `import container from './app.ctn'\ndocument.querySelector('#out').textContent = [container.bus.eventNames().length, container.log.line].join()`,
      'app.ctn': "use EventEmitter from 'eventemitter3'\nimport '@acme/log'\n@bus: EventEmitter",
      'node_modules/@acme/log/package.json': {
        name: '@acme/log',
        version: '1.0.0',
        type: 'module',
        exports: { ctn: './log.ctn' },
      },
      'node_modules/@acme/log/log.ctn':
        "use { Format } from 'old-format'\n@format: Format\n@log: Log(@format)",
      'node_modules/@acme/log/src/Log.js':
        'export class Log { constructor(format) { this.line = format.name } }',
      'node_modules/@acme/log/node_modules/old-format/package.json': { name: 'old-format', version: '1.0.0' },
      'node_modules/@acme/log/node_modules/old-format/index.js':
        "exports.Format = class { name = 'commonjs' }",
    }
    const { server, loads } = await start(page, files, {
      packages: ['eventemitter3'],
      expected: '0,commonjs',
    })
    const { depsOptimizer } = server.environments.client
    expect(Object.keys(depsOptimizer.metadata.optimized).sort()).toEqual(['eventemitter3', 'old-format'])
    expect(loads()).toBe(1)
  },
)

browserTest('a package whose code imports its own container is pre-bundled with it', async (page) => {
  const files = {
    'main.js': "import { greet } from 'greeter'\ndocument.querySelector('#out').textContent = greet()",
    'node_modules/greeter/package.json': {
      name: 'greeter',
      version: '1.0.0',
      type: 'module',
      exports: './index.js',
    },
    'node_modules/greeter/index.js':
      "import container from './own.ctn'\nexport const greet = () => container.word.text",
    'node_modules/greeter/own.ctn': "@word: Word('packaged')",
    'node_modules/greeter/src/Word.js': 'export class Word { constructor(text) { this.text = text } }',
  }
  const { loads } = await start(page, files, { expected: 'packaged' })
  expect(loads()).toBe(1)
})

browserTest('the dependency scan finds a package that only a container names', async () => {
  const files = {
    ...FILES,
    'config.ctn': `${FILES['config.ctn']}use EventEmitter from 'eventemitter3'\n@bus: EventEmitter`,
  }
  const { depsOptimizer } = (
    await serve(project(files, { packages: ['eventemitter3'] }), { plugins: [ctn()] })
  ).environments.client
  await depsOptimizer.scanProcessing
  const { optimized, discovered } = depsOptimizer.metadata
  expect(Object.keys({ ...optimized, ...discovered })).toEqual(['eventemitter3'])
})
