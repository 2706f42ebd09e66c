import { expect, test } from 'vitest'
import { ctn, tsc, write } from '../support/project.js'
import { FILES, shop } from './shop.js'

const APP = FILES['app.ctn']

async function renamed(files, file, marked, newName) {
  const editor = await shop(files)
  return { ...editor, after: editor.edited(await editor.askAt('rename', file, marked, { newName })) }
}

test('a service is renamed in every branch, file and script, and the project still checks', async () => {
  const { root, after, messages } = await renamed(
    {
      'app.ctn': `${APP}import './old.json'\nif browser {\n  @copy: @store # '😀' @store\n}\n@store\n  = more\n`,
      'old.json': { services: { legacy: '@store' } },
      'di.ts': "export { default as di, getStore } from './app.ctn'",
      'main.ts': `import c, { type Container, createContainer } from './app.ctn'
import { di, getStore } from './di.ts'
const { store } = di
const other = { store: '😀' }
const scope = createContainer({ services: { store } }).createScope()
export const all = [c.store, c['store'], scope.get('store'), other.store, getStore(), (c: { store: 1 }) => c.store]
export class Page { constructor(private app: Container) {} show() { return this.app.store } }`,
    },
    'app.ctn',
    '@st|ore:',
    'main.db',
  )
  expect(after['main.ts'].split('\n').slice(2)).toEqual([
    'const { mainDb: store } = di',
    "const other = { store: '😀' }",
    "const scope = createContainer({ services: { 'main.db': store } }).createScope()",
    "export const all = [c.mainDb, c['mainDb'], scope.get('main.db'), other.store, getStore(), (c: { store: 1 }) => c.store]",
    'export class Page { constructor(private app: Container) {} show() { return this.app.mainDb } }',
  ])
  expect(after['app.ctn']).toContain("@copy: @main.db # '😀' @store")
  expect(messages).toEqual([])
  write(root, after)
  expect((await ctn(root, 'types')).stderr).toBe('')
  expect((await tsc(root)).stdout).toBe('')
})

test('a parameter is renamed in paths, templates, overrides and markup', async () => {
  const { after } = await renamed(
    {
      'app.ctn.env': 'override :pool: {min: 2}\n:text: `${:pool/min}`\n@broken: Db(:pool/min',
      'Page.svelte': "<script>import c from './app.ctn'</script>\n<p>{c.getParameter('pool')}</p>",
    },
    'config.ctn',
    ':po|ol',
    ':limits',
  )
  expect(after['app.ctn.env']).toBe(
    'override :limits: {min: 2}\n:text: `${:limits/min}`\n@broken: Db(:limits/min',
  )
  expect(after['Page.svelte']).toContain("getParameter('limits')")
})

test('a name in a namespace keeps its prefix', async () => {
  const text = 'namespace shop {\n  @audit: Log\n  @a: @audit\n}\n@b: @shop.audit\n@audit: Log\n@c: @audit\n'
  const { after } = await renamed({ 'app.ctn': text }, 'app.ctn', '@a: @au|dit', 'log')
  expect(after).toEqual({
    'app.ctn': 'namespace shop {\n  @log: Log\n  @a: @log\n}\n@b: @shop.log\n@audit: Log\n@c: @audit\n',
  })
})

test.each([
  [
    'a macro makes the name',
    'macro m(x) {\n  @log.$x: Log\n}\nm(a)\n@b: @log.a',
    '@b: @lo|g.a',
    'c',
    /macro.*app\.ctn:2/,
  ],
  ['a macro uses it', '@a: Log\nmacro m(x) {\n  @b: @$x\n}\nm(a)', '@|a:', 'c', /macro.*app\.ctn:3/],
  ['it is autowired by name', ":url: 'x'\n@a: Db(...)", ':u|rl', 'c', /autowired by its name.*app\.ctn:2/],
  ['the name is taken', '@a: Log\n@b: Log', '@|a', 'b', /already defined/],
  [
    'a namespace would take a use',
    '@a: Log\nnamespace n {\n  @b: Log\n  @c: @a\n}',
    '@|a:',
    'b',
    /would change the wiring/,
  ],
  ['a script needs its getter', '@users: Log', '@us|ers', 'get', /no getter.*main\.ts:2/],
  ['it is no name', '@a: Log', '@|a', "b'c", /not a name/],
  ['its class names it', "services './src/Log.ts'\n@a: @log", '@l|og', 'b', /named after its class/],
])('it refuses where %s', async (_, text, marked, name, message) => {
  await expect(renamed({ 'app.ctn': text }, 'app.ctn', marked, name)).rejects.toThrow(message)
})

test('it says where a script may hide a use', async () => {
  const { messages } = await renamed(
    {
      'main.ts':
        "import c from './app.ctn'\nc.get('st' + 'ore')\nshow(c)\nfunction show(it) { return it.store }",
    },
    'app.ctn',
    '@st|ore',
    'db',
  )
  expect(messages).toEqual([expect.stringMatching(/main\.ts:2 \(the name is computed\), main\.ts:4 /)])
})
