import { expect, test } from 'vitest'
import { ctn, project, tsc, TSCONFIG } from '../support/project.js'

const FILES = {
  'tsconfig.json': TSCONFIG,
  'lib.ts': `export class Db { rows = [1] }
    export const connect = async () => new Db()
    export class Queue { constructor(readonly consume: (id: string) => Promise<boolean>) {} }
    export class Job { constructor(readonly queue: Queue) {} run() { return true } }
    export class Page {
      constructor(readonly db: Db) {}
      async echo<T>(value: T) { return value }
      pick(key: string): string
      pick(key: number): number
      pick(key: unknown) { return key }
      async *rows() { yield 1 }
      feed() { return { extra: 1, async *[Symbol.asyncIterator]() { yield 'a' } } }
      respond() { return new Response() }
    }
    export const named = (name: string) => ({ name })`,
  'app.ctn': `use { connect, Job, named, Page, Queue } from './lib.ts'
    ambient input @id: string
    scoped input @size: number
    eager @db: await factory connect()
    ambient @page: Page(@db)
    scoped @job: Job(@queue)
    @queue: Queue(@consume)
    @consume: scope(@id) => @job::run()
    @echo: scope(@id, @size) => @page::echo(@size)
    @pick: scope(@id) => @page::pick(@id)
    @rows: streaming scope() => @page::rows()
    @feed: streaming scope() => @page::feed()
    @respond: streaming scope() => @page::respond()
    @around: scope(@id, next) => next(@page)
    transient @log: factory named(consumer())`,
  'main.ts': `import c, { type Container, getPage, start } from './app.ctn'
    import type { Db, Page } from './lib.ts'
    type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false
    const is = <T>() => <V>(value: V, ...same: Same<T, V> extends true ? [] : [never]) => {}
    is<Container>()(await start(c, { signals: true, timeout: 5 }))
    is<Db>()(c.db)
    is<Page>()(c.page)
    is<Page>()(getPage())
    is<string>()(c.get('id'))
    is<{ name: string }>()(c.log)
    is<Promise<boolean>>()(c.consume('a'))
    is<Promise<number>>()(c.echo('a', 1))
    is<Promise<string>>()(c.pick('a'))
    is<Promise<Response>>()(c.respond())
    is<Promise<number[]>>()(c.around('a', async (page) => page.db.rows))
    for await (const row of await c.rows()) is<number>()(row)
    for await (const item of await c.feed()) is<string>()(item)
    // @ts-expect-error only the iterator is passed on
    void (await c.feed()).extra
    // @ts-expect-error
    c.echo(1, 1)
    // @ts-expect-error
    c.job
    // @ts-expect-error
    c.createScope({ size: 1 })
    // @ts-expect-error
    start(c, { signal: true })`,
}

test.each(['typescript-5.0', 'typescript-6', 'typescript'])(
  'under %s, the types of running are exact',
  async (version) => {
    const root = project(FILES, { packages: [`typescript=${version}`] })
    expect(await ctn(root, 'types')).toMatchObject({ status: 0 })
    expect(await ctn(root, 'check')).toMatchObject({ status: 0, stderr: '' })
    expect((await tsc(root, version)).stdout).toBe('')
  },
)
