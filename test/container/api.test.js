import { describe, expect, test } from 'vitest'
import { importContainer } from '../support/bundlers.js'
import { classes } from '../support/project.js'

const APP = `
:host: 'localhost'
:dsn: \`db://\${:host}\`
:langs: {'de', 'en'}
input :api.key: string
:header: \`key \${:api.key}\`
input @env

@db: Db(:dsn)
  = tag: 'storage', :host
@logger.main: Logger(:langs)
@log: @logger.main
@users: Users(@db, @log)
  = tag: 'domain'
  = public
transient @id: Id
@client: Users(@env, @id)
`

describe.each([
  ['production', {}],
  ['development', { development: true }],
])('%s', (_, settings) => {
  const load = (app = APP) =>
    importContainer(
      {
        'app.ctn': app,
        ...classes('Db', 'Logger', 'Users', 'Id'),
        'lib.js': "export { Db } from './src/Db.js'",
      },
      settings,
    )

  test('a getter, get() and the named export give one instance', async () => {
    const { container, getLoggerMain, getLog } = await load()
    expect(container.isResolved('log')).toBe(false)
    expect(
      new Set([container.loggerMain, container.get('logger.main'), getLoggerMain(), container.log, getLog()])
        .size,
    ).toBe(1)
    expect(container.isResolved('log')).toBe(true)
    expect(container.get('container')).toBe(container)
    expect(container.id).not.toBe(container.id)
  })

  test('has, available and unknown names', async () => {
    const { container } = await load()
    expect(container.available()).toEqual([
      'env',
      'db',
      'logger.main',
      'log',
      'users',
      'id',
      'client',
      'container',
    ])
    expect(
      ['db', 'container', 'nope', 'constructor', '__proto__'].map((name) => container.has(name)),
    ).toEqual([true, true, false, false, false])
    expect(() => container.get('usrs')).toThrow('no service is named @usrs; did you mean @users?')
    expect(await container).toBe(container)
  })

  test('parameters: a change reaches what is not built yet', async () => {
    const { container, createContainer } = await load()
    expect(container.allParameters()).toEqual({
      host: 'localhost',
      dsn: 'db://localhost',
      langs: ['de', 'en'],
    })
    container.setParameter('host', 'remote')
    expect(container.db.args).toEqual(['db://remote'])
    container.setParameter('host', 'late')
    expect(container.db.args).toEqual(['db://remote'])

    expect([
      container.hasParameter('host'),
      container.hasParameter('api.key'),
      container.hasParameter('nope'),
    ]).toEqual([true, false, false])
    expect([
      container.getParameter('nope', 1),
      container.getParameter('api.key', 2),
      container.getParameter('host', 3),
    ]).toEqual([1, 2, 'late'])
    expect(() => container.getParameter('header')).toThrow('the input :api.key is missing')
    container.setParameter('api.key', 'k')
    container.setParameter('added', undefined)
    expect([container.getParameter('header'), container.getParameter('added', 'fallback')]).toEqual([
      'key k',
      undefined,
    ])

    container.getParameter('langs').push('fr')
    expect(container.log.args).toEqual([['de', 'en', 'fr']])
    expect(createContainer().getParameter('langs')).toEqual(['de', 'en'])
  })

  test('createContainer is independent, and takes overrides and inputs', async () => {
    const { container, createContainer } = await load()
    const fake = {}
    const other = createContainer({
      parameters: { host: 'test' },
      services: { log: fake, env: 'staging', id: 7 },
    })
    expect(other.users.args[0].args).toEqual(['db://test'])
    expect(other.users.args[1]).toBe(fake)
    expect(other.client.args).toEqual(['staging', 7])
    expect(container.users.args).toEqual([container.db, container.loggerMain])
    expect(() => container.client).toThrow('the input @env is missing')
    expect(createContainer({ services: { db: null } }).users.args[0]).toBe(null)
    expect(() => createContainer({ services: { dv: fake } })).toThrow('did you mean @db?')
  })

  test('metadata', async () => {
    const { container, createContainer } = await load()
    expect(Object.entries(container.serviceNamesWithMetaData('tag'))).toEqual([
      ['db', [['storage', 'localhost']]],
      ['users', [['domain']]],
    ])
    expect([
      container.serviceNamesWithMetaData('nope'),
      container.getMetaData('id', 'tag'),
      container.getMetaDataKeys('nope'),
    ]).toEqual([{}, [], []])
    container.addMetaData('users', 'tag', ['more'])
    container.setMetaData('db', 'tag', [['other']])
    container.addMetaData('id', '__proto__', [1])
    expect(container.serviceNamesWithMetaData('tag')).toEqual({
      db: [['other']],
      users: [['domain'], ['more']],
    })
    expect([container.getMetaDataKeys('users'), container.getMetaDataKeys('id')]).toEqual([
      ['tag', 'public'],
      ['__proto__'],
    ])
    expect(() => container.addMetaData('nope', 'tag', [])).toThrow('@nope')
    expect(() => container.setMetaData('nope', 'tag', [])).toThrow('@nope')
    expect(createContainer().getMetaData('users', 'tag')).toEqual([['domain']])
  })

  test('set, remove and alias reach compiled services that are not built yet', async () => {
    const { createContainer } = await load()
    const [a, b, c] = [createContainer(), createContainer(), createContainer()]
    a.set('db', 'fake')
    expect(a.users.args[0]).toBe('fake')

    expect([b.remove('db'), b.remove('db'), b.has('db'), b.available().includes('db')]).toEqual([
      true,
      false,
      false,
      false,
    ])
    expect(() => b.users).toThrow('no service is named @db')
    expect(Object.keys(b.serviceNamesWithMetaData('tag'))).toEqual(['users'])

    c.alias('log', 'db')
    c.alias('short', 'users')
    expect(c.get('short').args).toEqual([c.db, c.db])
    for (const change of ['set', 'remove', 'alias', 'bind'])
      expect(() => c[change]('container', 'db')).toThrow('@container')
  })

  test('bind, register and release', async () => {
    const { container } = await load()
    let builds = 0
    container.bind('db', (given) => ({ given, build: ++builds }))
    container.bind('fresh', () => ++builds, false)
    container.bind('nothing', () => void builds++)
    expect(container.users.args[0].given).toBe(container)
    expect([container.db.build, container.get('fresh'), container.get('fresh')]).toEqual([1, 2, 3])
    expect([container.get('nothing'), container.get('nothing'), builds]).toEqual([undefined, undefined, 4])

    const asked = []
    container.register({
      provides: () => ['one', 'many'],
      resolve: (name, given) => [asked.push([name, given]), name === 'one'],
    })
    expect([container.has('one'), container.isResolved('one'), asked]).toEqual([true, false, []])
    expect(['one', 'one', 'many', 'many'].map((name) => container.get(name))).toEqual([1, 1, 2, 3])
    expect(asked[0][1]).toBe(container)

    const { users } = container
    expect([container.release('users'), container.release('users'), container.isResolved('users')]).toEqual([
      true,
      false,
      false,
    ])
    expect(container.users).not.toBe(users)
    container.release('db')
    expect(container.db.build).toBe(5)
  })

  test('getTyped and getClassForService', async () => {
    const { container, Db } = await load(`${APP}\n@storage: @db\nlazy @later: Db`)
    expect([container.getClassForService('storage'), await container.getClassForService('later')]).toEqual([
      Db,
      Db,
    ])
    expect(container.isResolved('db')).toBe(false)
    expect(container.getTyped(Db, 'db')).toBe(container.db)
    expect(await container.getTyped(Db, 'later')).toBeInstanceOf(Db)
    expect(() => container.getTyped(Db, 'users')).toThrow('@users is not an instance of Db')
  })

  test('what a scope changes stays in that scope', async () => {
    const { container } = await load(
      `${APP}\nscoped input @request\nscoped @session: Users(@request, @db, :dsn)`,
    )
    const [first, second] = [1, 2].map((request) => container.createScope({ request }))
    first.set('db', 'fake')
    first.setParameter('host', 'mine')
    expect(first.session.args).toEqual([1, 'fake', 'db://mine'])
    expect(first.users.args[0].args).toEqual(['db://localhost'])
    expect(second.session.args).toEqual([2, container.db, 'db://localhost'])
    expect(() => container.session).toThrow('@session is scoped')
    expect(() => container.request).toThrow('@request is scoped')
    expect(() => container.createScope().session).toThrow(
      'the input @request is missing: pass it to createScope()',
    )
  })
})
