import { expect, test } from 'vitest'
import { FILES, shop } from './shop.js'

const APP = `${FILES['app.ctn']}ambient input @sql: string\neager @pool: Map\n`
const RUN = `${APP}@run: scope(@sql) => @store::query(@sql)\n`

test('the language server knows the words and the parts of a scope function', async () => {
  const { typeAndAsk, type, diagnostics } = await shop({ 'app.ctn': RUN })
  const complete = async (line) =>
    (await typeAndAsk('completion', 'app.ctn', APP + line))
      .toSorted((a, b) => (a.sortText ?? a.label).localeCompare(b.sortText ?? b.label))
      .map(({ label }) => label)
  expect(await complete('|')).toEqual(expect.arrayContaining(['eager', 'ambient']))
  expect(await complete('@run: |')).toEqual(expect.arrayContaining(['scope', 'streaming']))
  expect(await complete('transient @more: Db(|')).toContain('consumer')
  expect((await complete('@run: streaming scope(@|'))[0]).toBe('@sql')
  expect(await complete('@run: scope(@sql) => |')).toContain('@store')
  expect(await complete('@run: scope(@sql) => @store::|')).toContain('query')
  expect(await complete('@run: scope(@sql) => @store::query(|)')).toContain('sql:')

  const ask = (method, from, to, more) => typeAndAsk(method, 'app.ctn', RUN.replace(from, to), more)
  expect((await ask('signatureHelp', 'query(@sql)', 'query(|@sql)')).signatures[0].label).toBe(
    'query(sql: string)',
  )
  expect(await ask('signatureHelp', 'scope(', 'scope(|')).toBeNull()
  expect((await ask('hover', '@run', '@r|un')).contents.value).toMatch(
    /\(sql: string\) => Promise<void>[^]*scope\(@sql\) =>/,
  )
  expect((await ask('hover', '@pool', '@po|ol')).contents.value).toContain('eager')
  expect((await ask('hover', '::query', '::qu|ery')).contents.value).toContain('Runs it.')
  const { changes, documentChanges } = await ask('rename', 'scope(@sql', 'scope(@s|ql', { newName: 'text' })
  expect(documentChanges?.[0].edits ?? Object.values(changes)[0]).toHaveLength(3)

  await type('app.ctn', RUN.replace('scope(@sql)', 'scope()'))
  await expect.poll(() => diagnostics('app.ctn')).toEqual(['11 missing-input @sql'])
})

test('and those of a new scope', async () => {
  const open = `${APP}@open: new scope(@sql) => { store: @store, sql: @sql }\n`
  const { typeAndAsk, type, diagnostics } = await shop({ 'app.ctn': open })
  const complete = async (line) =>
    (await typeAndAsk('completion', 'app.ctn', APP + line))
      .toSorted((a, b) => (a.sortText ?? a.label).localeCompare(b.sortText ?? b.label))
      .map(({ label }) => label)
  expect(await complete('@open: |')).toContain('new')
  expect(await complete('@open: new |')).toEqual(['scope'])
  expect((await complete('@open: new scope(@|'))[0]).toBe('@sql')
  expect(await complete('@open: new scope(@sql) => { |')).toEqual([])
  expect(await complete('@open: new scope(@sql) => { store: @| }')).toContain('@store')

  const ask = (method, from, to, more) => typeAndAsk(method, 'app.ctn', open.replace(from, to), more)
  expect(await ask('signatureHelp', 'scope(', 'scope(|')).toBeNull()
  expect((await ask('hover', '@open', '@op|en')).contents.value).toMatch(
    /@open: \(sql: string\) => Handle & \{ store: Db; sql: string \}[^]*new scope\(@sql\)/,
  )
  const { changes } = await ask('rename', 'scope(@sql', 'scope(@s|ql', { newName: 'text' })
  expect(Object.values(changes)[0]).toHaveLength(3)
  await type('app.ctn', open.replace('scope(@sql)', 'scope()'))
  await expect.poll(() => diagnostics('app.ctn')).toEqual(['11 missing-input @sql'])
})
