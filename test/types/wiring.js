// One container whose wiring is right in many awkward ways, and one whose every line is wrong.

export const LIB = `
export interface Handler { handle(): void }
export class Log implements Handler { level: 'info' | 'warn'; constructor(level: 'info' | 'warn') { this.level = level } handle() {} }
export class Db { readonly id = 1; query(): number { return 1 } }
export class Box<T> { items: T[] = []; add(item: T) { this.items.push(item) } }
export class Repo<T> { type: new () => T; constructor(type: new () => T) { this.type = type } }
export class Orm { repository<T>(type: new () => T): Repo<T> { return new Repo(type) } }
export class Generic { constructor(box: Box<string>, repo: Repo<Db>, made: Repo<Db>) {} }
export class Over { constructor(url: string); constructor(host: string, port: number); constructor(...args: unknown[]) {} }
export class Loose { constructor(a: number, b?: string, ...rest: boolean[]) {} }
export class Shapes { constructor(pair: [string, number], none: string[], options: { mode: 'a' | 'b'; inner: { n: 1 } }, map: Record<string, number>) {} }
export class Mailer { retries = 0; constructor(log: Log, port: number) {} setLog(log: Log) {} close() {} }
export class Later { constructor(db: Db, get: () => Promise<Db>, self: { has(name: string): boolean }) {} }
export class Hub { constructor(handlers: Handler[], routes: { meta: { path: string }; get(): Handler }[] = []) {} }
export class Ring { constructor(other: () => Ring) {} }
export abstract class Base {}
export interface Env { region: string }
export class Edge { constructor(env: Env, key: string, anything: Db) {} }
export const connect = async (dsn: \`db:\${string}\`): Promise<Db> => new Db()
export function pick(kind: 'log', log: Log, n: number): void
export function pick(kind: 'db', db: Db): void
export function pick(...args: unknown[]) {}
export function send(log: Log, to: string, from: string): void {}
export const level = 'warn'`

const USE = `use { Log, Db, Box, Repo, Orm, Generic, Over, Loose, Shapes, Mailer, Later, Hub, Ring, Base, Edge, connect, pick, send, level } from './lib.ts'
use type { Env } from './lib.ts'`

export const RIGHT = `${USE}
:level: 'info'
:pair: {'a', 1}
:none: {}
:options: {mode: 'a', inner: {n: 1, extra: 2}, extra: true}
:args: {1, 'b'}
:host: 'h'
input :key: string
input @env: Env
input @untyped
@log: Log(:level)
  = handler
  = route: path: '/', extra: 1
@level: value level
@log2: Log(@level)
@box: Box
  - add('text')
@repo: Repo(Db::class)
@orm: Orm
@made: factory @orm::repository(Db::class)
@generic: Generic(@box, @repo, @made)
@over1: Over('url')
@over2: Over(port: 1, host: :host)
@loose1: Loose(1)
@loose2: Loose(...:args, true, false)
@shapes: Shapes(:pair, :none, :options, {:})
@merged: Shapes(['a', 1], [...:none], {...:options, mode: 'b'}, {k: 1})
@mailer: Mailer(port: 25, ...)
  - retries: 3
  ~ close()
@db: await factory connect(\`db:\${:host}\`)
@later: Later(@db, provider(@db), @container)
@hub: Hub(all(handler), tagged(route))
@empty: Hub(all(unused))
@ring1: Ring(provider(@ring2))
@ring2: Ring(provider(@ring1))
@edge: Edge(@env, :key, @untyped)
@pick: function pick('log', @log)
@send: function send(@log, from: 'me')
@map: Map
  - set('k', 1)`

/** A line that ends in a comment has an error, at the text that the comment gives first. */
export const WRONG = `${USE}
import part
:port: 'größe 🐢'
:level: 'debug'
input :count: number
input @lost: Nowhere                    # Nowhere | the type of @lost is not valid
@log: Log('info')
  = handler
@db: Db
  = handler                             # = handler | @db does not fit argument 1 of @hub
@hub: Hub(all(handler))
@a: Mailer(@db, 25)                     # @db | @db does not fit argument 1 of @a
@b: Mailer(@log)                        # Mailer(@log) | wrong number of arguments to Mailer for @b
@c: Mailer(@log, :port)                 # :port | :port does not fit argument 2 of @c
  - setLogger(@log)                     # setLogger | cannot call setLogger() on @c
  - setLog(@db)                         # @db | @db does not fit argument 1 of setLog() on @c
  - retires: 3                          # retires | cannot set the property retires of @c
  - retries: 'many'                     # - retries | cannot set the property retries of @c
  ~ shut()                              # shut | cannot call shut() on @c
@d: Log(:level)                         # :level | Argument of type '"debug"'
@e: Loose(1, 'é🐢', 2)                  # 2) | 2 does not fit argument 3 of @e
@f: Hub([@log, @db])                    # @db | @db does not fit argument 1 of @f
@g: Base                                # Base | @g cannot be built from Base
@h: factory connect('db:x')
@i: Later(@h, provider(@db), @container)  # @h | Promise<Db>
@j: Log(:count)                         # :count | :count does not fit
@k: function send(@log, from: 5)        # 5 | 5 does not fit argument 3 of @k
@l: factory @db::qeury()                # qeury | @db has no usable member qeury
@n: Shapes(['a', 1], [], {mode: 'a', inner: {n: 1}, typo: 1}, {:})  # typo | the key typo does not fit
@hub2: Ring(provider(@hub2))
when extends Ring
  - missing()                           # missing | cannot call missing() on @hub2
@wrapped: Db
decorate @wrapped: Log(@inner)          # @inner | does not fit argument 1 of @wrapped
macro make(value) { @m: Log($value) }
make('loud')                            # 'loud' | "loud" does not fit argument 1 of @m`

export const PART =
  "use { Log } from './lib.ts'\n@part: Log(1)                           # 1) | 1 does not fit argument 1 of @part"

/** The errors that a file's comments ask for. */
export const expected = (file, text) =>
  text.split('\n').flatMap((line, index) => {
    const [, at, words] = / # (.*?) \| (.*)/.exec(line) ?? []
    return at ? [{ file, line: index + 1, column: line.indexOf(at) + 1, words }] : []
  })
