import { describe, expect, test } from 'vitest'
import { applyEdits } from '../support/editor.js'
import { FILES, shop } from './shop.js'

const APP = FILES['app.ctn']
const EVERYTHING = { start: { line: 0, character: 0 }, end: { line: 99, character: 0 } }
const ranked = (items) =>
  items
    .toSorted((a, b) => ((a.sortText ?? a.label) < (b.sortText ?? b.label) ? -1 : 1))
    .map(({ label }) => label)

describe.each(['typescript-5.0', 'typescript-6', 'typescript', null])('with %s', (typescript) => {
  test('diagnostics follow unsaved text, in every file of the container', async () => {
    const { type, diagnostics, messages } = await shop({}, typescript)
    await type('app.ctn', APP)
    await expect.poll(() => diagnostics('app.ctn')).toEqual([])
    await type('config.ctn', ":pool: {'😀', :nope}\r\n")
    await type('app.ctn.env', '@then: Map\r\n:a: 1\r\n')
    await expect
      .poll(() => ['app.ctn', 'config.ctn', 'app.ctn.env'].map(diagnostics))
      .toEqual([['3 unknown-parameter :db.url'], ['1 unknown-parameter :nope'], ['1 no-getter @then']])
    await type('config.ctn', FILES['config.ctn'])
    await type('app.ctn.env', 'override :db.url: 5')
    await expect.poll(() => diagnostics('app.ctn.env')).toEqual([])
    await expect.poll(() => diagnostics('app.ctn')).toEqual(typescript ? ['3 type-mismatch :db.url'] : [])
    await type('app.ctn.env', '')
    await expect.poll(() => diagnostics('app.ctn')).toEqual([])
    expect(messages).toEqual([])
  })

  test('completion and signature help know the callee of a line that does not parse', async () => {
    const { typeAndAsk } = await shop({}, typescript)
    const complete = async (line) =>
      ranked(await typeAndAsk('completion', 'app.ctn', `${APP}${line}\n:after: 1`))
    expect((await complete('@more: Users(@|'))[0]).toBe('@store')
    expect((await complete('@more: Users(@store, @|'))[0]).toBe('@audit')
    expect((await complete('@more: Users(log: @s|)'))[0]).toBe('@audit')
    expect((await complete('@more: Db(:|')).slice(0, 2)).toEqual([':db.url', ':after'])
    expect(await complete('@more: Users(@store, |')).toEqual(expect.arrayContaining(['log:', 'size:']))
    expect(await complete('@more: Log\n  - |')).toEqual(['level', 'write'])
    expect(await complete('@store\n  ~ q|')).toEqual(['query'])
    expect(await complete('@more: factory @audit::|')).toContain('write')
    expect(await complete('@more: factory Db::|')).toEqual(['open'])

    expect(await typeAndAsk('signatureHelp', 'app.ctn', `${APP}@more: Users(@store, |`)).toMatchObject({
      signatures: [{ label: expect.stringMatching(/^Users\(db: Db, log: Log, size\?/) }],
      activeParameter: 1,
    })
    expect(
      (await typeAndAsk('signatureHelp', 'app.ctn', `${APP}@store\n - query(|`)).signatures[0].label,
    ).toBe('query(sql: string)')
  })
})

test('completion of names, imports, keys, conditions and keywords', async () => {
  const { typeAndAsk, textOf } = await shop({
    'package.json': { ctn: { conditions: { staging: false } } },
    'more/jobs.ctn': '',
  })
  const complete = async (line) => ranked(await typeAndAsk('completion', 'app.ctn', `${APP}${line}`))
  expect(await complete('|')).toEqual(expect.arrayContaining(['import', 'scoped', 'services', 'if']))
  expect(await complete('import |')).toEqual(['app.env', 'config', 'more/jobs'])
  expect(await complete('if not |')).toEqual(expect.arrayContaining(['server', 'staging']))
  expect(await complete('@a: Log(all(|')).toEqual(['health'])
  expect(await complete('@a: Log\n = |')).toEqual(['health'])
  expect(await complete(':a: :pool/|')).toContain(':pool/max')
  expect(await complete(':a: `x${:d|}`')).toContain(':db.url')
  expect(await complete('@fresh: Log\n@a: @|')).toContain('@fresh')
  expect(await complete('@newer: Log\n@a: @|')).toContain('@newer')
  expect(await complete('# @|')).toEqual([])
  expect(await complete('namespace n {\n@one: Log\n@two: Log(@|)\n}')).toContain('@store')

  const { textEdit, additionalTextEdits } = (
    await typeAndAsk('completion', 'app.ctn', "use { Db } from './src/Db.ts'\r\n:a: '😀' @m: Mai|\r\n")
  ).find(({ label }) => label === 'Mailer')
  expect(applyEdits(textOf('app.ctn'), [textEdit, ...additionalTextEdits])).toBe(
    "use { Db } from './src/Db.ts'\r\nuse { Mailer } from './lib/mail.ts'\r\n:a: '😀' @m: Mailer\r\n",
  )
})

describe.each([
  ['a sound file', APP],
  ['a file with errors and CRLF', `${APP}@broken: Db(\n@wrong: Nope(@nobody)\n`.replaceAll('\n', '\r\n')],
])('in %s', (_, text) => {
  test('hover', async () => {
    const { askAt } = await shop({ 'app.ctn': text })
    const hover = async (marked) => (await askAt('hover', 'app.ctn', marked)).contents.value
    expect(await hover('@sto|re')).toMatch(
      /@store: Db[^]*singleton[^]*Talks to the database[^]*The main store/,
    )
    expect(await hover('@us|ers')).toMatch(/scoped[^]*Users\(@store, @audit\)/)
    expect(await hover(':db|.url')).toMatch(/string = "local"[^]*Where the data is/)
    expect(await hover('qu|ery')).toMatch(/query\(sql: string\)[^]*Runs it/)
  })

  test('definition, references and symbols', async () => {
    const { askAt, ask, place, connection } = await shop({ 'app.ctn': text })
    const places = async (method, marked) =>
      (await askAt(method, 'app.ctn', marked, { context: { includeDeclaration: true } })).map(place)
    expect(await places('definition', ':db|.url')).toEqual(['config.ctn:2 db.url', 'app.ctn.env:1 db.url'])
    expect(await places('definition', 'D|b(')).toEqual(['src/Db.ts:2 Db'])
    expect(await places('definition', 'que|ry')).toEqual(['src/Db.ts:6 query'])
    expect(await places('definition', 'con|fig')).toEqual(['config.ctn:1'])
    expect(await places('references', '@au|dit')).toEqual(['app.ctn:6 audit', 'app.ctn:7 ...'])
    expect(await places('references', '@us|ers')).toEqual(['app.ctn:7 users', 'main.ts:2 users'])
    expect((await ask('documentSymbol', 'app.ctn')).map(({ name }) => name).slice(0, 3)).toEqual([
      '@store',
      '@audit',
      '@users',
    ])
    expect(
      (await connection.sendRequest('workspace/symbol', { query: 'poo' })).map(({ location }) =>
        place(location),
      ),
    ).toEqual(['config.ctn:3 :pool'])
  })

  test('inlay hints', async () => {
    const { type, ask } = await shop()
    await type('app.ctn', text)
    expect(await ask('inlayHint', 'app.ctn', { range: EVERYTHING })).toMatchObject([
      { label: 'db: @store, log: @audit', position: { line: 6, character: 24 } },
    ])
  })
})

test.each([
  ['a misspelt service', '@a: @stroe', '@a: @store'],
  ['a misspelt path', ':a: :pol/min', ':a: :pool/min'],
  ['a missing use', '@a: Mailer', "use { Mailer } from './lib/mail.ts'"],
  ['an ambiguous parameter', '@second: Log', 'Users(log: @audit, ...)'],
])('the quick fix for %s mends it', async (_, line, mended) => {
  const { type, ask, edited, diagnostics } = await shop({}, null)
  await type('app.ctn', `${APP}${line}\n`)
  await expect.poll(() => diagnostics('app.ctn')).toHaveLength(1)
  const [{ edit }] = await ask('codeAction', 'app.ctn', { range: EVERYTHING, context: { diagnostics: [] } })
  const text = edited(edit)['app.ctn']
  expect(text).toContain(mended)
  await type('app.ctn', text)
  await expect.poll(() => diagnostics('app.ctn')).toEqual([])
})

test('it formats, unless the file does not parse, and ends when it is told to', async () => {
  const { type, ask, connection, server } = await shop()
  await type('app.ctn', "@a:Db('😀')")
  expect(applyEdits("@a:Db('😀')", await ask('formatting', 'app.ctn', { options: {} }))).toBe(
    "@a: Db('😀')\n",
  )
  await type('app.ctn', '@a:Db(')
  expect(await ask('formatting', 'app.ctn', { options: {} })).toEqual([])

  await connection.sendRequest('shutdown')
  const exit = new Promise((resolve) => server.once('exit', resolve))
  await connection.sendNotification('exit')
  expect(await exit).toBe(0)
})

test('no request fails, wherever a file is cut off', async () => {
  const { typeAndAsk, ask, messages } = await shop()
  const text = `use { Db as D } from './src/Db.ts'\nmacro m(x) {\n@a.$x: Log\n}\nm(b)\nif server {\nnamespace n {\n@c: factory D::open<D>(k: [:pool/min], ...)\n- x: \`\${:db.url}\`\n}\n} else {\n@d: match :pool {\n1: @store\n}\n}\n`
  for (let end = 0; end <= text.length; end++) {
    for (const method of ['completion', 'signatureHelp', 'hover', 'definition', 'references'])
      await typeAndAsk(method, 'app.ctn', `${APP}${text.slice(0, end)}|`, {
        context: { includeDeclaration: true },
      })
    expect((await ask('documentSymbol', 'app.ctn')).length).toBeGreaterThan(2)
  }
  expect(messages).toEqual([])
})
