import fs from 'node:fs'
import path from 'node:path'
import { pathToFileURL } from 'node:url'
import { build, preview } from 'vite'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { browserTest, open, screenshot, serve } from './support/browser.js'
import { outputOf } from './support/bundlers.js'
import { edit, project, read, REPOSITORY, succeed, write } from './support/project.js'

// The code of the React and Vue guides, which is that of their examples.

function copyOf(name) {
  const example = path.join(REPOSITORY, 'examples', name)
  const packages = [
    name,
    `@vitejs/plugin-${name}`,
    'vite',
    'unplugin-ctn',
    ...(name === 'react' ? ['react-dom'] : []),
  ]
  const root = project({}, { packages })
  fs.cpSync(example, root, {
    recursive: true,
    filter: (file) => !/^(node_modules|dist)$/.test(path.basename(file)),
  })
  return root
}

/** Makes a class tell of each instance that is made and disposed. */
function watch(root, file, label) {
  const name = path.basename(file, '.ts')
  const note = (what) => `(globalThis.events ??= []).push('${what} ${name} ' + ${label})`
  const source = read(root, file)
    .replace('[Symbol.dispose]()', 'stop()')
    .replace(
      /\}\s*$/,
      `made = queueMicrotask(() => ${note('+')});\n[Symbol.dispose]() { this.stop?.(); ${note('-')} }\n}`,
    )
  write(root, { [file]: source })
}

function observe(page) {
  const errors = []
  page.on('pageerror', (error) => errors.push(error.message))
  page.on('console', (message) => /error|warning/.test(message.type()) && errors.push(message.text()))
  const events = () => page.evaluate(() => globalThis.events ?? [])
  return {
    errors,
    /** Waits for just these, and then starts anew. */
    async happened(...expected) {
      await expect.poll(events).toEqual(expected)
      await page.evaluate((count) => globalThis.events?.splice(0, count), expected.length)
    },
  }
}

async function develop(page, root) {
  const server = await serve(root, { configFile: undefined })
  return { ...observe(page), loads: await open(page, server) }
}

async function rendererOf(root, entry) {
  await build({ root, logLevel: 'silent', build: { ssr: entry, outDir: 'dist' } })
  return (await import(pathToFileURL(path.join(root, 'dist/server.js')))).render
}

test.each(['react', 'vue'])("the %s example's own test passes", async (name) => {
  const vitest = path.join(REPOSITORY, 'node_modules/vitest/vitest.mjs')
  expect(
    await succeed(process.execPath, [vitest, 'run'], path.join(REPOSITORY, 'examples', name), {
      NO_COLOR: '1',
    }),
  ).toContain('1 passed')
})

describe('React', () => {
  function boards() {
    const root = copyOf('react')
    watch(root, 'src/board/Board.ts', 'this.boardId')
    watch(root, 'src/board/Draft.ts', 'this.cardId')
    return root
  }
  const GARDEN = ['+ Board garden', '+ Draft 0', '+ Draft 1']

  async function walkAround(page, { happened, errors }) {
    await page.click('text=garden')
    await happened(...GARDEN)
    await page.fill('input >> nth=1', 'Oil the old gate')
    await page.click('button:enabled')
    await expect.poll(() => page.textContent('p')).toContain('Saved: 1')
    await screenshot(page, 'react')
    await page.click('text=kitchen')
    await happened('+ Board kitchen', '+ Draft 0', '- Draft 1', '- Draft 0', '- Board garden')
    await page.click('text=report')
    await happened('- Draft 0', '- Board kitchen')
    expect([await page.textContent('p'), errors]).toEqual(['Words on all boards: 10', []])
  }

  browserTest(
    "built, each route's services are in its chunk, and each scope is disposed once",
    async (page) => {
      const root = boards()
      const warnings = []
      vi.stubEnv('NODE_ENV', 'production')
      await build({
        root,
        logLevel: 'silent',
        build: { rolldownOptions: { onwarn: ({ message }) => warnings.push(message) } },
      }).finally(vi.unstubAllEnvs)
      const chunks = Object.entries(outputOf(root))
      const holders = (text) =>
        chunks.flatMap(([name, code]) => (code.includes(text) ? /\/(\w+)-/.exec(name)[1] : []))
      expect(
        [
          'Sow the beans',
          'You have looked',
          '+ Draft',
          '+ Board',
          'Words on all',
          'serviceNamesWithMetaData',
        ].map(holders),
      ).toEqual([['index'], ['BoardPage'], ['BoardPage'], ['BoardPage'], ['ReportPage'], []])
      expect(warnings).toEqual([])
      const server = await preview({ root, logLevel: 'silent', preview: { host: '127.0.0.1', port: 0 } })
      onTestFinished(() => server.close())
      const seen = observe(page)
      await page.goto(server.resolvedUrls.local[0])
      await walkAround(page, seen)
    },
  )

  browserTest('under StrictMode it is the same', async (page) =>
    walkAround(page, await develop(page, boards())),
  )

  browserTest(
    'an edit of a store, scoped or not, reaches its components, and the others keep their state',
    async (page) => {
      const root = boards()
      const { happened, errors, loads } = await develop(page, root)
      await page.click('text=garden')
      await happened(...GARDEN)
      await page.fill('input >> nth=1', 'Saved')
      await page.click('button:enabled')
      await page.fill('input >> nth=0', 'Half typed')

      edit(root, 'src/board/Timer.ts', 'You have looked', 'Staring')
      await expect.poll(() => page.textContent('p')).toMatch(/^Staring.*Saved: 1/)
      expect(await page.inputValue('input >> nth=0')).toBe('Half typed')

      edit(root, 'src/board/Draft.ts', 'this.text = text', 'this.text = text.toUpperCase()')
      await happened('- Draft 0', '- Draft 1', '+ Draft 0', '+ Draft 1')
      await page.fill('input >> nth=0', 'loud')
      expect([await page.inputValue('input >> nth=0'), await page.textContent('p')]).toEqual([
        'LOUD',
        expect.stringContaining('Saved: 1'),
      ])

      edit(root, 'src/shared/Library.ts', 'Sow the beans', 'Sow the peas')
      await expect.poll(() => page.inputValue('input >> nth=0')).toBe('Sow the peas')
      await happened('- Draft 0', '- Draft 1', '- Board garden', ...GARDEN)
      expect([loads(), errors]).toEqual([1, []])
    },
  )

  browserTest(
    'an async service that fails reaches the error boundary, and is not tried again',
    async (page) => {
      const root = copyOf('react')
      write(root, {
        'load.ts':
          "export async function load(id: string) { globalThis.tries++; throw new Error('no ' + id) }",
        'app.ctn': `${read(root, 'app.ctn')}\nuse { load } from './load.ts'\nscoped @late: await factory load(@boardId)`,
        'src/main.tsx': `import { Component, Suspense, use } from 'react'
        import { createRoot } from 'react-dom/client'
        import container, { getLate } from '../app.ctn'
        import { BoardScope, useBoard } from './scopes.ts'
        globalThis.tries = 0
        class Boundary extends Component {
          state = {}
          static getDerivedStateFromError = (error) => ({ error })
          render() { return this.state.error ? <h1>{this.state.error.message}</h1> : this.props.children }
        }
        const Late = () => use(useBoard(getLate))
        createRoot(document.querySelector('#root')).render(
          <BoardScope open={() => container.openBoard('attic')}><Boundary><Suspense><Late /></Suspense></Boundary></BoardScope>,
        )`,
      })
      await develop(page, root)
      expect([await page.textContent('h1'), await page.evaluate(() => globalThis.tries)]).toEqual([
        'no attic',
        1,
      ])
    },
  )

  browserTest(
    'a scope outlasts being hidden, one of an abandoned render is disposed, and a fake reaches a card',
    async (page) => {
      const root = boards()
      write(root, {
        'src/main.tsx': `import { Activity, startTransition, StrictMode, Suspense, use, useEffect } from 'react'
        import { createRoot } from 'react-dom/client'
        import { createContainer, getBoard } from '../app.ctn'
        import BoardPage from './board/BoardPage.tsx'
        import { AppContext } from './scopes.ts'
        const never = new Promise(() => {})
        const Wait = () => use(never)
        const faked = createContainer({ services: { library: { boards: new Map([['kitchen', ['A fake']]]) } } })
        const root = createRoot(document.querySelector('#root'))
        const page = ({ id, waits, mode }) => (
          <StrictMode>
            <AppContext value={faked}>
              <Suspense fallback={<h1>waiting</h1>}>
                <Activity mode={mode}>{id && <BoardPage id={id} />}</Activity>
                {waits && <Wait />}
              </Suspense>
            </AppContext>
          </StrictMode>
        )
        window.show = (state) => root.render(page(state))
        window.transit = (state) => startTransition(() => show(state))`,
      })
      const { happened, errors } = await develop(page, root)
      await page.waitForFunction(() => window.show)
      const show = (state) => page.evaluate((given) => window.show(given), { id: 'kitchen', ...state })
      await show()
      await happened('+ Board kitchen', '+ Draft 0')
      expect(await page.inputValue('input')).toBe('A fake')
      await page.fill('input', 'Kept')
      for (const state of [{ waits: true }, { mode: 'hidden' }]) {
        await show(state)
        await page.waitForSelector('input', { state: 'hidden' })
        await show()
        await page.waitForSelector('input')
      }

      // This transition never ends, and React may try it more than once.
      await page.evaluate(() => window.transit({ id: 'garden', waits: true }))
      await page.waitForFunction(() => window.events.length)
      await show()
      const balance = async () => {
        await page.requestGC()
        const events = await page.evaluate(() => window.events)
        expect(events.filter((event) => !event.endsWith('Board garden'))).toEqual([])
        return events.reduce((sum, event) => sum + (event[0] === '+' ? 1 : -1), 0)
      }
      await expect.poll(async () => (await page.type('input', '!'), await show(), balance())).toBe(0)
      expect(await page.inputValue('input')).toContain('Kept')

      await page.evaluate(() => (window.events.length = 0))
      await show({ mode: 'hidden' })
      await page.waitForSelector('input', { state: 'hidden' })
      await show({ id: undefined, mode: 'hidden' })
      await happened('- Draft 0', '- Board kitchen')
      expect(errors).toEqual([])
    },
  )

  test('on a server, requests that overlap share nothing, and leave nothing open', async () => {
    const root = boards()
    edit(root, 'src/board/Draft.ts', "?? ''", "?? ''\nboard.save(cardId, 'left by another request')")
    const render = await rendererOf(root, 'src/server.tsx')
    onTestFinished(() => void delete globalThis.events)
    const pages = await Promise.all(['garden', 'garden', 'kitchen'].map((route) => render(route)))
    expect(pages.map((html) => html.match(/(?<=value=")[^"]+/g).join())).toEqual([
      'Sow the beans,Mend the gate',
      'Sow the beans,Mend the gate',
      'Descale the kettle',
    ])
    expect(['+', '-'].map((sign) => globalThis.events.filter((event) => event[0] === sign).length)).toEqual([
      8, 8,
    ])
  })
})

describe('Vue', () => {
  function basket() {
    const root = copyOf('vue')
    watch(root, 'src/stores/Line.ts', 'this.product')
    return root
  }

  browserTest(
    'each scope is disposed once, and an edit reloads only the components that it reaches',
    async (page) => {
      const root = basket()
      const { happened, errors, loads } = await develop(page, root)
      await happened('+ Line tea', '+ Line buns')
      await page.click('text=Remove >> nth=1')
      await happened('- Line buns')
      await page.click('.total')
      await page.fill('input', 'Green')
      // A component that is mounted anew gets new elements.
      const isSameInput = await page.evaluateHandle(() =>
        (
          (input) => () =>
            input.isConnected
        )(document.querySelector('input')),
      )
      const total = () => page.textContent('.total')
      expect(await total()).toBe('2 × tea: 6')

      edit(root, 'src/stores/Line.ts', ' × ', ' times ')
      await expect.poll(total).toBe('1 times tea: 3')
      await happened('- Line tea', '+ Line tea')
      edit(root, 'src/stores/Prices.ts', '? 3', '? 4')
      await expect.poll(total).toBe('1 times tea: 4')
      await happened('- Line tea', '+ Line tea')
      await page.click('.total')
      expect([await page.inputValue('input'), await isSameInput.evaluate((ask) => ask())]).toEqual([
        'Green',
        true,
      ])

      // A mistake and its mending reach nobody.
      edit(root, 'app.ctn', '@openLine:', '@openLine')
      await page.waitForSelector('vite-error-overlay')
      edit(root, 'app.ctn', '@openLine', '@openLine:')
      await page.waitForSelector('vite-error-overlay', { state: 'detached' })
      edit(
        root,
        'app.ctn',
        '@openLine',
        "scoped @note: Note('it all')\nuse { Note } from './src/stores/Note.ts'\n@openLine",
      )
      await expect.poll(() => page.getAttribute('input', 'placeholder')).toBe('A note about it all')
      expect([await total(), loads(), errors]).toEqual(['2 times tea: 8', 1, []])
    },
  )

  browserTest(
    'a branch that Suspense drops has its scope disposed, and a fake reaches a line',
    async (page) => {
      const root = basket()
      write(root, {
        'src/main.ts': `import { createApp, h, ref, Suspense } from 'vue'
        import { createContainer } from '../app.ctn'
        import App from './App.vue'
        import { appKey } from './scopes.ts'
        const Wait = { setup: () => new Promise(() => {}) }
        const step = (window.step = ref(0))
        const branch = () => h('div', { key: step.value }, [h(App), step.value === 1 && h(Wait)])
        const container = createContainer({ services: { prices: { of: () => 99 }, basket: { products: ['fake'] } } })
        window.app = createApp(() => h(Suspense, branch)).provide(appKey, container)
        app.mount('#app')`,
      })
      const { happened, errors } = await develop(page, root)
      await happened('+ Line fake')
      expect(await page.textContent('.total')).toBe('1 × fake: 99')
      await page.evaluate(() => (window.step.value = 1))
      await happened('+ Line fake')
      await page.evaluate(() => (window.step.value = 2))
      await happened('+ Line fake', '- Line fake', '- Line fake')
      await page.evaluate(() => window.app.unmount())
      await happened('- Line fake')
      expect(errors).toEqual([])
    },
  )

  test('on a server, requests that overlap share nothing, and leave nothing open', async () => {
    const render = await rendererOf(basket(), 'src/server.ts')
    onTestFinished(() => void delete globalThis.events)
    const pages = await Promise.all(['jam', 'salt'].map((product) => render(product)))
    expect(pages.map((html) => html.match(/(?<=× )\w+/g).join())).toEqual(['tea,buns,jam', 'tea,buns,salt'])
    expect(['+', '-'].map((sign) => globalThis.events.filter((event) => event[0] === sign).length)).toEqual([
      6, 6,
    ])
  })
})
