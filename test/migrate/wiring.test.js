import { describe, expect, test } from 'vitest'
import { expectSameWiring, projectWith } from './support.js'

test('tsyringe: classes that autowiring gets right need one line', async () => {
  const root = projectWith('tsyringe', {
    'src/log.ts': `import { singleton } from 'tsyringe'\n@singleton()\nexport class Log {}`,
    'src/users.ts': `import { singleton } from 'tsyringe'\nimport { Log } from './log.js'\n@singleton()\nexport class Users { constructor(public log: Log) {} }`,
    'src/main.ts': `import { container } from 'tsyringe'\nimport { Users } from './users.js'\nexport const roots = [container.resolve(Users), container.resolve(Users)]`,
  })
  expect(await expectSameWiring(root, '[c.users, c.users]')).toBe("services './src/**'\n")
})

test.each([true, false])('tsyringe: every kind of provider (TypeScript: %s)', async (withTypeScript) => {
  const files = {
    'src/tokens.ts': `export enum Token { Step = 'step', Log = 'log' }\nexport const CONFIG = Symbol('config')`,
    'src/steps.ts': `import { injectable, singleton } from 'tsyringe'
      export interface Step { run(): void }
      @injectable() export class First implements Step { run() {} }
      @singleton() export class Second implements Step { run() {} }
      export class Third implements Step { run() {} }
      export class Unused implements Step { run() {} }`,
    'src/logs.ts': `export interface Log { name: string }
      export class FileLog implements Log { name = 'file' }
      export class NullLog implements Log { name = 'null' }
      export class Pool { size = 0; constructor(public url: string, public log: Log) {} grow(by: number) { this.size += by } }
      export const settings = { deep: { retries: 3 } }
      export const open = (log: Log) => new Pool('opened', log)`,
    'src/app.ts': `import * as di from 'tsyringe'
      import { delay, inject, injectAll } from 'tsyringe'
      import type { Log, Pool } from './logs.js'
      import { First, Second, type Step } from './steps.js'
      import { CONFIG, Token } from './tokens.js'
      @di.injectable() export abstract class Base { constructor(@inject(Token.Log) public log: Log) {} }
      @di.injectable() export class Heir extends Base {}
      @di.injectable()
      export class App {
        constructor(
          @injectAll(Token.Step) public steps: Step[],
          @injectAll('late') public late: Step[],
          @inject(Token.Log) public log: Log,
          @inject('quiet') public quiet: Log,
          @inject('kept') public kept: Step,
          @inject(CONFIG) public config: object,
          @inject('retries') public retries: number,
          @inject('pool') public pool: Pool,
          @inject('fresh') public fresh: Pool,
          @inject('port') public port: string,
          @inject('text') public text: string,
          @inject('make') public make: (url: string) => Pool,
          @inject('absent', { isOptional: true }) public absent: Step | undefined,
          public first: First,
          public second: Second,
          public heir: Heir,
        ) {}
      }`,
    'src/setup.ts': `import { type DependencyContainer, instanceCachingFactory, Lifecycle } from 'tsyringe'
      import { FileLog, NullLog, open, Pool, settings } from './logs.js'
      import { First, Second, Third } from './steps.js'
      import { CONFIG, Token } from './tokens.js'
      export function setUp(container: DependencyContainer, isQuiet = false) {
        container.register(Token.Log, NullLog)
        container.register(Token.Log, { useClass: isQuiet ? NullLog : FileLog }, { lifecycle: Lifecycle.Singleton })
        container.registerSingleton('quiet', NullLog).registerInstance(CONFIG, { names: ['a', 'b'], on: true })
        for (const step of [Third, Second, First]) container.register(Token.Step, { useToken: step })
        ;[Second, First].forEach((step) => container.register('late', { useClass: step }))
        container.register('kept', { useToken: First }, { lifecycle: Lifecycle.Singleton })
        container.register('retries', { useValue: settings.deep.retries * 2 })
        container.register('port', { useValue: process.env.NO_SUCH_PORT ?? '80' })
        container.register('text', { useValue: "it's \\\\ a\\n# \${text}" })
        container.register('pool', {
          useFactory: instanceCachingFactory((c) => {
            const pool = new Pool('db', c.resolve(Token.Log))
            pool.grow(2)
            return pool
          }),
        })
        container.register('fresh', { useFactory: (c) => open(c.resolve('quiet')) })
        container.register('make', { useFactory: (c) => (url: string) => new Pool(url, c.resolve('quiet')) })
      }`,
    'src/main.ts': `import { container } from 'tsyringe'\nimport { App } from './app.js'\nimport { setUp } from './setup.js'
      setUp(container)\nexport const roots = [container.resolve(App), container.resolve(App)]`,
  }
  await expectSameWiring(projectWith('tsyringe', files, withTypeScript), '[c.app, c.app]')
})

describe.each([6, 8])('Inversify %i', (major) => {
  const library = `inversify ${major}`
  const [named, from, context] =
    major === 6 ? ['whenTargetNamed', '', 'context.container'] : ['whenNamed', '@injectFromBase()', 'context']

  test('names, lists, properties, lifecycle methods, factories and modules', async () => {
    const root = projectWith(library, {
      'src/types.ts': `export const TYPES = { Weapon: Symbol.for('Weapon'), Clock: Symbol.for('Clock'), Rule: 'Rule' }`,
      'src/weapons.ts': `import { inject, injectable } from 'inversify'
        export interface Weapon { name: string }
        @injectable() export class Clock {}
        @injectable() export class Sword implements Weapon { name = 'sword' }
        @injectable() export class Bow implements Weapon { name = 'bow' }
        @injectable() export class Stick implements Weapon { name = 'stick' }
        export class Arrow { constructor(public clock: Clock, public kind: string, public tip: string) {} }
        export class Board { constructor(public clock: Clock, public title: string) {} }`,
      'src/hero.ts': `import { inject, injectable, ${from && 'injectFromBase, '}multiInject, named, optional, postConstruct, tagged } from 'inversify'
        import { TYPES } from './types.js'
        import { Clock, type Weapon } from './weapons.js'
        @injectable() export abstract class Timed { @inject(Symbol.for('Clock')) protected readonly clock!: Clock }
        @injectable() ${from}
        export class Hero extends Timed {
          @inject(TYPES.Weapon) @named('far') private far!: Weapon
          @inject('absent') @optional() spare?: Clock
          untouched?: Clock
          seen = ''
          constructor(
            @inject(TYPES.Weapon) @named('near') public near: Weapon,
            @inject(TYPES.Weapon) @tagged('cheap', true) public cheap: Weapon,
            @multiInject(TYPES.Rule) public rules: Weapon[],
            @inject('arrow') public arrow: Function,
            @inject('later') public later: Function,
            @inject('board') public board: object,
            @inject('fresh') public fresh: object,
            @inject('alias') public alias: object,
            @inject('type') public type: object,
            @inject('size') public size: number,
          ) { super() }
          @postConstruct() protected start() { this.seen = this.far.name }
        }`,
      'src/weapons.module.ts': `import { ContainerModule } from 'inversify'
        import { TYPES } from './types.js'
        import { Bow, Stick, Sword } from './weapons.js'
        export const weapons = new ContainerModule((${major === 6 ? 'bind' : '{ bind }'}) => {
          for (const [name, type] of Object.entries({ near: Sword, far: Bow })) bind(TYPES.Weapon).to(type).inSingletonScope().${named}(name)
          bind(TYPES.Weapon).to(Stick).${named.replace('Named', 'Tagged')}('cheap', true)
          bind(TYPES.Rule).to(Stick)
          bind(TYPES.Rule).to(Bow)
        })`,
      'src/main.ts': `import { Container } from 'inversify'
        import { Hero } from './hero.js'
        import { TYPES } from './types.js'
        import { Arrow, Board, Clock, Sword } from './weapons.js'
        import { weapons } from './weapons.module.js'
        const container = new Container()
        await container.load(weapons)
        container.bind(TYPES.Clock).to(Clock).inSingletonScope()
        container.bind('size').toConstantValue(1)
        ;(await container.rebind('size')).toConstantValue(2)
        if (!container.isBound('size')) container.bind('size').toConstantValue(3)
        container.bind('board').toConstantValue(new Board(container.get(TYPES.Clock), 'once'))
        container.bind('fresh').toDynamicValue((context) => new Board(${context}.get(TYPES.Clock), 'each'))
        container.bind('arrow').toFactory((context) => (kind: string, tip: string) => new Arrow(${context}.get(TYPES.Clock), kind, tip))
        container.bind('later').toFactory((context) => () => ${context}.get('fresh'))
        container.bind('alias').toService('board')
        container.bind('type').toConstantValue(Sword)
        container.bind(Hero).toSelf()
        export const roots = [container.get(Hero), container.get(Hero)]`,
    })
    await expectSameWiring(root, '[c.hero, c.hero]')
  })

  test('methods that a subclass overrides, a default scope, and constructors with effects', async () => {
    const root = projectWith(library, {
      'src/lib.ts': `import { inject, injectable } from 'inversify'
        @injectable() export class Store { kind = 'plain' }
        @injectable() export class Cached extends Store { kind = 'cached' }
        @injectable() export class Bus { names: string[] = [] }
        export class Listener { constructor(bus: Bus, name: string) { bus.names.push(name) } }
        @injectable() export class App { @inject(Store) store!: Store; @inject(Bus) bus!: Bus }`,
      'src/config.ts': `import { Container } from 'inversify'
        import { App, Bus, Cached, Listener, Store } from './lib.js'
        class Base {
          protected container = new Container({ defaultScope: 'Singleton' })
          protected store(): typeof Store { return Store }
          async load() {
            this.container.bind(Store).to(this.store())
            this.container.bind(Bus).toSelf()
            for (const name of ['b', 'a']) this.container.bind(name).toConstantValue(new Listener(this.container.get(Bus), name))
            this.container.bind(App).toSelf().inTransientScope()
            return this.container
          }
        }
        export class Config extends Base { protected store() { return Cached } }`,
      'src/main.ts': `import { Config } from './config.js'\nimport { App } from './lib.js'
        export const roots = await new Config().load().then((container) => [container.get(App), container.get(App)])`,
    })
    await expectSameWiring(root, '[c.app, c.app]')
  })
})

function random(seed) {
  return (count) => ((seed = (Math.imul(seed, 1103515245) + 12345) >>> 0) >>> 16) % count
}

/** Classes in a few folders, which take earlier ones by token, under names that may mislead autowiring. */
function generate(library, seed) {
  const pick = random(seed * 7919)
  const isInversify = library !== 'tsyringe'
  const files = {
    'src/kinds.ts':
      'export interface K0 { a?: 1 }\nexport interface K1 { b?: 1 }\nexport interface K2 { c?: 1 }',
  }
  const lines = []
  const kinds = []
  for (let index = 0; index < 14; index++) {
    const names = ['store', 'log', 'all', `c${pick(14)}`, 'other'].filter(() => index && pick(2))
    const slots = names.map((name) => {
      const target = pick(index)
      const members = Array.from({ length: 1 + pick(3) }, () => pick(index)).filter(
        (each) => kinds[each] === kinds[target],
      )
      if (name !== 'all' || !members.length) return `@inject('t${target}') public ${name}: K${kinds[target]}`
      for (const each of members)
        lines.push(
          isInversify
            ? `container.bind('l${index}').toService('t${each}')`
            : `container.registerType('l${index}', 't${each}')`,
        )
      return `@${isInversify ? 'multiInject' : 'injectAll'}('l${index}') public all: K${kinds[target]}[]`
    })
    const properties = isInversify ? slots.splice(pick(slots.length + 1)) : []
    kinds.push(pick(3))
    const file = `f${pick(3)}/C${index}x`
    files[`src/${file}.ts`] =
      `import { inject, injectable, ${isInversify ? 'multiInject' : 'injectAll'} } from '${library.split(' ')[0]}'
      import type { K0, K1, K2 } from '../kinds.js'
      @injectable() export class C${index}x implements K${kinds[index]} {\n${properties.join('\n')}\nconstructor(${slots.join(', ')}) {} }`
    const isSingleton = pick(2)
    lines.push(
      `import { C${index}x } from './${file}.js'`,
      isInversify
        ? `container.bind('t${index}').to(C${index}x)${isSingleton ? '.inSingletonScope()' : ''}`
        : `container.register${isSingleton ? 'Singleton' : ''}('t${index}', C${index}x)`,
    )
  }
  const head = isInversify
    ? "import { Container } from 'inversify'\nconst container = new Container()"
    : "import { container } from 'tsyringe'"
  const roots = kinds.map((_, index) => `container.${isInversify ? 'get' : 'resolve'}('t${index}')`)
  return { ...files, 'src/main.ts': [head, ...lines, `export const roots = [${roots}]`].join('\n') }
}

test.each(
  Array.from({ length: 12 }, (_, seed) => [['tsyringe', 'inversify 6', 'inversify 8'][seed % 3], seed + 1]),
)('a generated project under %s is wired as it was (seed %i)', async (library, seed) => {
  const roots = Array.from({ length: 14 }, (_, index) => `c.c${index}x`)
  expect(
    await expectSameWiring(projectWith(library, generate(library, seed), seed % 2 === 0), `[${roots}]`),
  ).toContain('services')
})
