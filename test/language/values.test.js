import fc from 'fast-check'
import { expect, test } from 'vitest'
import { bundleAndRun, importContainer, MAIN_BUNDLERS } from '../support/bundlers.js'
import { classes, project } from '../support/project.js'

const load = (app, files) => importContainer({ 'app.ctn': app, ...classes('A', 'B'), ...files })

const SAMPLE =
  "import part\n:text: 'one\ntwo größe 🐢' # note\n@a: A(:text, {k: :n})\n    - push(1)\n    = tag: 'x'\n"
const utf16 = (text, swap) => (swap ? Buffer.from(text, 'utf16le').swap16() : Buffer.from(text, 'utf16le'))

test.each([
  ['a byte order mark', (text) => `\ufeff${text}`],
  ['UTF-16 LE', (text) => utf16(`\ufeff${text}`)],
  ['UTF-16 BE', (text) => utf16(`\ufeff${text}`, true)],
  ['UTF-16 with no mark', (text) => utf16(text)],
  ['CRLF', (text) => text.replaceAll('\n', '\r\n')],
  ['CR', (text) => text.replaceAll('\n', '\r')],
  ['tabs', (text) => text.replace(/(?<=[:,\-=]|import) |^ +/gm, '\t')],
  ['no-break spaces', (text) => text.replace(/(?<=[:,\-=]|import) |^ +/gm, '\u00a0')],
  ['no final newline', (text) => text.trimEnd()],
])('files saved with %s give the same result', async (_, save) => {
  const files = {
    'part.ctn': save("import './n.json'\n"),
    'n.json': save('{\n  "n": 1 // one\n}\n'),
    'src/A.js': 'export class A extends Array {}',
  }
  const { container } = await load(save(SAMPLE), files)
  expect([[...container.a], container.getMetaData('a', 'tag')]).toEqual([
    ['one\ntwo größe 🐢', { k: 1 }, 1],
    [['x']],
  ])
})

const NASTY = [
  '${x}',
  '`',
  '\\',
  '</script>',
  '<!--',
  '\u2028',
  '\ud800',
  '*/',
  '//# sourceMappingURL=x',
  '\r',
  '\0',
  "'",
  '"',
  '$&',
  'process.env.NODE_ENV',
  'import.meta.url',
  '__proto__',
]

test.each(MAIN_BUNDLERS)('under %s, any string reaches the running program unchanged', async (bundler) => {
  const piece = fc.oneof(fc.constantFrom(...NASTY), fc.string({ unit: 'binary' }), fc.string())
  const strings = [
    ...NASTY,
    ...fc.sample(
      fc.array(piece, { maxLength: 4 }).map((pieces) => pieces.join('')),
      { seed: 2, numRuns: 300 },
    ),
  ]
  const escape = (text) =>
    text.replace(/[\\'`\r]|\$(?=\{)|\p{Cs}/gu, (char) => `\\u{${char.charCodeAt(0).toString(16)}}`)
  const app = strings.map(
    (text, index) =>
      `:p${index}: '${escape(text)}'\n@s${index}: A(:p${index}, \`${escape(text)}\${:empty}\`, {'${escape(text)}k': 1})\n = m: '${escape(text)}'`,
  )
  const root = project({
    'app.ctn': `:empty: ''\nimport './more.json'\n${app.join('\n')}`,
    'more.json': { json: strings },
    ...classes('A'),
    'main.js': `import container from './app.ctn'
      const read = (text, index) => [text, ...container.get('s' + index).args, ...container.getMetaData('s' + index, 'm')[0]]
      console.log(JSON.stringify(container.getParameter('json').map(read)))`,
  })
  expect(JSON.parse(await bundleAndRun(bundler, root))).toEqual(
    strings.map((text) => [text, text, text, { [`${text}k`]: 1 }, text]),
  )
})

test('templates, spreads and paths', async () => {
  const { container, createContainer } = await load(`
    :langs: {'de', 'en'}
    :pool: {min: 1, max: 8, hosts: ['a', 'b']}
    :pool/min: 'whole name'
    :all: {...:langs, 'fr', ...{}}
    :merged: {max: 0, ...:pool, min: 2}
    :mixed: {k: 1, ...:langs}
    :paths: [:pool/max, :pool/hosts/1, :pool/min, :all/2]
    :text: \`\${:pool/max} \${null} \\\${kept} \\\` $ {\`
    :type: A::class
    @a: A(0, ...:langs, ...[1], {...:langs})`)
  expect(container.allParameters()).toMatchObject({
    all: ['de', 'en', 'fr'],
    merged: { max: 8, min: 2, hosts: ['a', 'b'] },
    mixed: { k: 1, 0: 'de', 1: 'en' },
    paths: [8, 'b', 'whole name', 'fr'],
    text: '8 null ${kept} ` $ {',
  })
  expect(container.a).toBeInstanceOf(container.getParameter('type'))
  expect(createContainer({ parameters: { langs: ['it'] } }).a.args).toEqual([0, 'it', 1, ['it']])
})

test('the corners of the base language', async () => {
  const { container } = await load(
    `:a : 1 :b::a
    :keys: {content-type: 1, a.b: 2, 2fa: 3, 007: 4, -1: 5, 'x' : 6, App\\Key: 7, y::a}
    :numbers: {-.5 1e+3 1E-2 -0 9007199254740992}
    :strings: {'a' :a "b""c"}
    :größe/x-y_z: 'ok'// comment
    @lazy: A
    @input: value(@lazy)
    @factory: factory
    @await:A (1)
      -push(2)
      - await
      =public
      = http.route: 'x',
    override @await
      - push(3)`,
    {
      'src/A.js':
        'export class A extends Array { constructor(...items) { super(); this.push(...items) } await() { this.push("await") } }',
      'src/value.js': 'export class value { constructor(given) { this.given = given } }',
      'src/factory.js': 'export default class {}',
    },
  )
  expect(container.allParameters()).toEqual({
    a: 1,
    b: 1,
    keys: { 'content-type': 1, 'a.b': 2, '2fa': 3, 7: 4, '-1': 5, x: 6, 'App\\Key': 7, y: 1 },
    numbers: [-0.5, 1000, 0.01, -0, 9007199254740992],
    strings: ['a', 1, 'b', 'c'],
    'größe/x-y_z': 'ok',
  })
  expect([container.input.given === container.lazy, typeof container.factory, [...container.await]]).toEqual([
    true,
    'object',
    [1, 2, 'await', 3],
  ])
  expect(container.getMetaDataKeys('await')).toEqual(['public', 'http.route'])
})

test('ways to build, and where classes come from', async () => {
  const { container } = await load(
    `use Default, { make, Clock as Time, table } from './ways.js'
    use * as ways from './ways.js'
    use { Intl, Promise } from globalThis
    @made: factory make(1)
    @static: factory Time::utc()
    @method: factory @static::plus(Time::class)
    @table: value table
    @zone: value @static::zone
    @default: Default
      - retries: 3
    @star: ways.Clock
    @collator: Intl.Collator('de')
    @settled: await factory Promise::resolve(4)
    @map: Map({{'k', 1}})
    @own: Set
    @common: Old`,
    {
      'ways.js': `export default class {}
        export const make = (n) => n + 1
        export const table = ['row']
        export class Clock { static utc() { return Object.assign(new this(), { zone: 'utc' }) } plus(type) { return this instanceof type } }`,
      'src/Set.js': 'export class Set { own = true }',
      'src/Old.cjs': 'module.exports = class { old = true }',
    },
  )
  const { made, method, table, zone, star, collator, map, own, common } = container
  expect([
    made,
    method,
    table,
    zone,
    container.default.retries,
    star.plus(Object),
    collator.compare('a', 'b'),
  ]).toEqual([2, true, ['row'], 'utc', 3, true, -1])
  expect([await container.settled, map.get('k'), own.own, common.old]).toEqual([4, 1, true, true])
})

test('all and tagged order by priority, then by definition', async () => {
  const { container } = await load(`
    :high: 5
    @first: A('first')
      = hook: 'a'
      = hook: 'b', priority: -1
    @second: A('second')
      = hook
    @urgent: A('urgent')
      = hook: priority: :high
    @every: B(all(hook), all(none), ...all(hook))
    @entries: B(tagged(hook))`)
  const [entries] = container.entries.args
  expect(entries.map(({ name, meta }) => [name, meta])).toEqual([
    ['urgent', { priority: 5 }],
    ['first', ['a']],
    ['second', []],
    ['first', { 0: 'b', priority: -1 }],
  ])
  expect([container.isResolved('urgent'), entries[0].get() === container.urgent]).toEqual([false, true])
  const ordered = [container.urgent, container.first, container.second]
  expect(container.every.args).toEqual([ordered, [], ...ordered])
})

test('imports: relative, from the entry, optional, and an environment file', async () => {
  const { container } = await load(
    'import deep/one\nimport? absent\nimport "deep/three.ctn"\nimport deep/one.local',
    {
      'deep/one.ctn': 'import ./two\nimport top\n:one: 1',
      'deep/two.ctn': 'import ../top\n:two: 2',
      'deep/three.ctn': ':three: 3',
      'deep/one.ctn.local': 'override :one: 10',
      'top.ctn': ':top: 0',
    },
  )
  expect(Object.entries(container.allParameters())).toEqual([
    ['top', 0],
    ['two', 2],
    ['one', 10],
    ['three', 3],
  ])
})
