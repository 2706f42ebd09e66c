import { describe, expect, test } from 'vitest'
import { bundleAndRun } from '../support/bundlers.js'
import { ctn, edit, project, tsc, TSCONFIG } from '../support/project.js'

const IS = `type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false
  const is = <T>() => <V>(value: V, ...same: Same<T, V> extends true ? [] : [never]) => {}`

const HANDLES = {
  'lib.ts': `import type { Handle as Open } from './app.ctn'
    export class Handle { mine = true }
    export class Cache { entries = 0 }
    export class Peer { constructor(readonly socket: string) {} async ready() {} }
    export class Tab { constructor(readonly peer: Peer, readonly tabId: number, readonly tabs: () => Promise<Tabs>) {} }
    export class Tabs { constructor(readonly openTab: (tabId: number) => { tab: Promise<Tab>; dispose(): Promise<void> }) {} }
    export class Panes { constructor(socket: string, readonly openPane: (tabId: number) => Open<'socket' | 'tabId'>) {} }
    export class Team { constructor(readonly teamId: number) {} }`,
  'app.ctn': `use { Cache, Handle, Panes, Peer, Tab, Tabs, Team } from './lib.ts'
    use { Promise } from globalThis
    scoped input @socket: string
    scoped input @tabId: number
    ambient input @teamId: number
    @handle: Handle
    scoped @cache: Cache
    scoped @peer: Peer(...)
      - await ready()
    scoped @tab: Tab(@peer, @tabId, provider(@later))
    scoped @later: await factory Promise::resolve(@tabs)
    scoped @tabs: Tabs(...)
    scoped @panes: Panes(...)
    ambient @team: Team(...)
    @connect: new scope(@socket) => { tabs: @tabs, openPane: @openPane }
    scoped @openTab: new scope(@tabId) => { tab: @tab, openTab: @openTab }
    scoped @openPane: new scope(@tabId)
    @paneOpener: @openPane
    @visit: scope(@socket, next) => next(@openPane)
    @openTeam: new scope(@teamId)`,
  'main.ts': `import c, { getCache, getHandle, getOpenPane, getOpenTab, getPaneOpener, getPeer, getTab, getTeam, type Handle } from './app.ctn'
    import type * as lib from './lib.ts'
    ${IS}
    const [connection, team] = [c.connect('s'), c.openTeam(1)]
    const scope = c.createScope({ socket: 's', tabId: 1, teamId: 1 })
    is<Handle<'teamId'>>()(team)
    is<lib.Tabs>()(connection.tabs)
    is<lib.Handle>()(getHandle(team))
    is<lib.Cache>()(getCache(team))
    is<lib.Team>()(getTeam(team))
    is<lib.Team>()(getTeam())
    is<Promise<lib.Peer>>()(getPeer(scope))
    is<Promise<lib.Tab>>()(getTab(connection.openPane(1)))
    is<Promise<lib.Tab>>()(getTab(scope.openPane(1)))
    is<Promise<lib.Tab>>()(getTab(getOpenPane(scope)(1)))
    is<Promise<lib.Tab>>()(getOpenTab(connection)(1).openTab(2).tab)
    is<Handle<'teamId' | 'tabId'>>()(getOpenPane(team)(1))
    is<Handle<'socket' | 'tabId'>>()(getPaneOpener(connection)(1))
    c.visit('s', (openPane) => is<Handle<'socket' | 'tabId'>>()(openPane(1)))
    const use = <T>(get: (from: Handle<'socket'>) => T) => get(connection)
    is<Handle<'socket' | 'tabId'>>()(use(getOpenPane)(1))
    is<lib.Handle>()(use(getHandle))
    is<lib.Handle[]>()([1].map(getHandle))
    // @ts-expect-error it needs a tab
    use(getTab)
    // @ts-expect-error
    getTab(getOpenPane(team)(1))
    // @ts-expect-error its tab needs a socket
    getOpenTab(team)
    // @ts-expect-error
    getTeam(connection)
    // @ts-expect-error
    getCache()
    // @ts-expect-error
    getCache(c)
    // @ts-expect-error
    getCache({ async dispose() {} })
    // @ts-expect-error
    c.connect(1)
    // @ts-expect-error
    team.team`,
}

const GENERICS = {
  'lib.ts': `export class Clock { now = 1 }
    export class Store<Item> { add: (item: Item) => void = () => {} }
    export class Query<Data = unknown, Key extends string = string> {
      constructor(readonly read: () => Data, readonly clock: Clock, readonly key?: Key) {}
    }
    export class Empty<T> { value?: T }
    export class Bus<T> extends EventTarget { last?: T }
    export class Picker { first<T>(clock: Clock, items: T[]): T | undefined { return items[0] } }
    export const stamp = <T>(clock: Clock, value: T, label: string) => ({ value, label, at: clock.now })
    export function put<Item>(store: Store<Item>, item: Item): Item { return item }
    export class Box<T> { constructor(public value: T) {} }
    export const swap = <T>(box: Box<T>, value: T): T => (box.value = value)
    export type QueryFactory = <Data>(read: () => Data) => Query<Data>
    export class Shelf { constructor(readonly makeQuery: QueryFactory, readonly makeEmpty: <T>() => Empty<T>) {} }`,
  'app.ctn': `use { Box, Bus, Clock, Empty, Picker, put, Query, Shelf, stamp, Store, swap } from './lib.ts'
    @clock: Clock
    @picker: Picker
    @numbers: Store<number>
    @makeQuery: function new Query(...)
    @makeEmpty: function new Empty
    @makeBus: function new Bus
    @makeText: function new Empty<string>
    @first: function @picker::first(@clock)
    @stamp: function stamp(@clock)
    @put: function put(@numbers)
    @box: Box<number>(1)
    @swap: function swap(@box)
    @shelf: Shelf(...)`,
  'main.ts': `import c, { getMakeQuery } from './app.ctn'
    import type { Empty, Query } from './lib.ts'
    ${IS}
    is<Query<number, string>>()(getMakeQuery()(() => 1 + 1))
    is<Query<boolean, 'a'>>()(c.makeQuery(() => !c.clock, 'a' as const))
    is<Empty<Date>>()(c.makeEmpty<Date>())
    is<Date | undefined>()(c.makeBus<Date>().last)
    is<Empty<string>>()(c.makeText())
    is<Date | undefined>()(c.first([new Date()]))
    is<Date>()(c.stamp(new Date(), 'now').value)
    is<number>()(c.put(1))
    // @ts-expect-error the store has settled it
    c.put('one')
    is<number>()(c.swap(2))
    // @ts-expect-error
    c.swap('two')
    // @ts-expect-error
    c.makeQuery(() => 1, 2)
    console.log(c.shelf.makeQuery(() => 'tea').read())`,
}

describe.each(['typescript-5.0', 'typescript-6', 'typescript'])('under %s', (version) => {
  async function checked(files) {
    const root = project({ 'tsconfig.json': TSCONFIG, ...files }, { packages: [`typescript=${version}`] })
    expect(await ctn(root, 'types')).toMatchObject({ status: 0, stderr: '' })
    expect(await ctn(root, 'check')).toMatchObject({ status: 0, stderr: '' })
    expect((await tsc(root, version)).stdout).toBe('')
    return root
  }

  test('a getter takes just the handles that have its inputs', async () => {
    const root = await checked(HANDLES)
    edit(root, 'lib.ts', 'tab: Promise<Tab>;', 'tab: Tab;')
    expect((await ctn(root, 'check')).stderr).toContain('@openTab does not fit argument 1 of @tabs')
  })

  test('a function service of a generic is generic, unless what it binds settles that', async () => {
    const root = await checked(GENERICS)
    expect(await bundleAndRun('esbuild', root)).toBe('tea')
    edit(root, 'app.ctn', 'stamp(@clock)', 'stamp(@picker)')
    expect((await ctn(root, 'check')).stderr).toContain('@picker does not fit argument 1 of @stamp')
  })
})
