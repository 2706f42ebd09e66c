import { childrenOf, construct, containerSource, imports, lines, linesUpward, range } from './tree.js'

// Each contender wires a tree in which `lifetime(i)` is 'singleton', 'transient' or 'scoped'. It gives:
//   setUp    top-level code
//   create   statements that leave a new container in `c`
//   get(i)   an expression for a service of `c`
//   request  statements that return service 0 from a new scope
// and a `style` for the class files, after its own documentation.

const importChildren = (children) =>
  children.map((child) => `import { S${child} } from './S${child}.js'`).join('\n')
const decorated = (library) => ({
  head: (_, children) => `import { inject, injectable } from '${library}'\n${importChildren(children)}`,
  decorator: '@injectable()',
  parameter: (child) => `@inject(S${child}) s${child}`,
})

/** The least code that does the job: constants where there is one instance, and `new` where there are many. */
function hand(count, lifetime) {
  const build = (index) => (lifetime(index) === 'singleton' ? `s${index}` : construct(index, count, build))
  return {
    setUp: imports(count),
    create: linesUpward(count, (index) =>
      lifetime(index) === 'singleton' ? `const s${index} = ${construct(index, count)}` : '',
    ),
    get: build,
    request: `return ${build(0)}`,
  }
}

/** Like a container, it builds a singleton only when that is first needed. */
function lazyHand(count, lifetime) {
  const get = (index) => (lifetime(index) === 'singleton' ? `get${index}()` : construct(index, count, get))
  const getter = (index) =>
    `let s${index}\nconst get${index} = () => (s${index} ??= ${construct(index, count, get)})`
  return {
    setUp: imports(count),
    create: linesUpward(count, (index) => (lifetime(index) === 'singleton' ? getter(index) : '')),
    get,
    request: `return ${get(0)}`,
  }
}

const ctn = (count, lifetime, { isFresh }) => ({
  files: { 'app.ctn': containerSource(count, lifetime) },
  setUp: `import ${isFresh ? '{ createContainer }' : 'c'} from './app.ctn'`,
  create: isFresh ? 'const c = createContainer()' : '',
  get: (index) => `c.s${index}`,
  request: 'const scope = c.createScope()\nreturn scope.s0',
})

/** The same programs where the rewrite cannot be used. */
const ctnWhole = (...args) => ({ ...ctn(...args), options: { exclude: 'main.js' } })

const INVERSIFY = { singleton: 'inSingletonScope', transient: 'inTransientScope', scoped: 'inRequestScope' }
const inversify = (options) => (count, lifetime) => ({
  style: decorated('inversify'),
  setUp: `import { Container } from 'inversify'\n${imports(count)}`,
  create: `const c = new Container(${options})\n${lines(count, (index) => `c.bind(S${index}).toSelf().${INVERSIFY[lifetime(index)]}()`)}`,
  get: (index) => `c.get(S${index})`,
  request: 'return c.get(S0)',
})

const TSYRINGE = { singleton: 'Singleton', transient: 'Transient', scoped: 'ResolutionScoped' }
const tsyringe = (count, lifetime) => ({
  style: decorated('tsyringe'),
  setUp: `import 'reflect-metadata'\nimport { container, Lifecycle } from 'tsyringe'\n${imports(count)}`,
  create: `const c = container.createChildContainer()
    ${lines(count, (index) => `c.register(S${index}, { useClass: S${index} }, { lifecycle: Lifecycle.${TSYRINGE[lifetime(index)]} })`)}`,
  get: (index) => `c.resolve(S${index})`,
  request: 'return c.resolve(S0)',
})

// Its default injection mode, which is the one that survives minifying.
const awilix = (count, lifetime) => ({
  style: { parameters: (names) => (names.length ? `{ ${names.join(', ')} }` : '') },
  setUp: `import { asClass, createContainer } from 'awilix'\n${imports(count)}`,
  create: `const c = createContainer().register({\n${lines(count, (index) => `s${index}: asClass(S${index}).${lifetime(index)}(),`)}\n})`,
  get: (index) => `c.resolve('s${index}')`,
  request: "return c.createScope().resolve('s0')",
})

function typedInject(count, lifetime) {
  const provide = (isScoped) =>
    linesUpward(count, (index) =>
      (lifetime(index) === 'scoped') === isScoped
        ? `.provideClass('s${index}', S${index}${lifetime(index) === 'transient' ? ', Scope.Transient' : ''})`
        : '',
    )
  return {
    style: {
      body: (_, children) =>
        children.length ? `static inject = [${children.map((child) => `'s${child}'`)}]` : '',
    },
    setUp: `import { createInjector, Scope } from 'typed-inject'\n${imports(count)}`,
    create: `const c = createInjector()${provide(false)}`,
    get: (index) => `c.resolve('s${index}')`,
    request: `return c${provide(true)}.resolve('s0')`,
  }
}

const BRANDI = { singleton: 'inSingletonScope', transient: 'inTransientScope', scoped: 'inResolutionScope' }
const brandi = (count, lifetime) => ({
  files: {
    'src/tokens.js': `import { token } from 'brandi'\n${lines(count, (index) => `export const T${index} = token('s${index}')`)}`,
  },
  style: {
    head: () => "import { injected } from 'brandi'\nimport * as tokens from './tokens.js'",
    tail: (index, children) =>
      children.length ? `injected(S${index}, ${children.map((child) => `tokens.T${child}`)})` : '',
  },
  setUp: `import { Container } from 'brandi'\nimport * as tokens from './src/tokens.js'\n${imports(count)}`,
  create: `const c = new Container()\n${lines(count, (index) => `c.bind(tokens.T${index}).toInstance(S${index}).${BRANDI[lifetime(index)]}()`)}`,
  get: (index) => `c.get(tokens.T${index})`,
  request: 'return c.get(tokens.T0)',
})

/** It has no transients. */
function needle(count, lifetime) {
  if (lifetime(0) === 'transient') return undefined
  const bind = (isScoped) =>
    range(count)
      .filter((index) => (lifetime(index) === 'scoped') === isScoped)
      .map((index) => `S${index}`)
  return {
    style: {
      head: (index) =>
        `import { inject } from '@needle-di/core'\n${importChildren(childrenOf(index, count))}`,
      parameter: (child) => `s${child} = inject(S${child})`,
    },
    setUp: `import { Container } from '@needle-di/core'\n${imports(count)}`,
    create: `const c = new Container().bindAll(${bind(false)})`,
    get: (index) => `c.get(S${index})`,
    request: `return c.createChild().bindAll(${bind(true)}).get(S0)`,
  }
}

const inferdi = (count, lifetime) => ({
  setUp: `import { Container } from '@inferdi/inferdi'\n${imports(count)}`,
  create: `const c = new Container({ strict: false })${linesUpward(count, (index) => `.registerClass('s${index}', S${index}, [${childrenOf(index, count).map((child) => `'s${child}'`)}], '${lifetime(index)}')`)}`,
  get: (index) => `c.get('s${index}')`,
  request: "return c.createScope().get('s0')",
})

export const OURS = {
  'by hand': hand,
  'by hand, on first use': lazyHand,
  ctn,
  'ctn, whole container': ctnWhole,
}
export const PEERS = {
  inferdi,
  inversify: inversify(''),
  'inversify, jitless: false': inversify('{ jitless: false }'),
  tsyringe,
  awilix,
  'typed-inject': typedInject,
  brandi,
  'needle-di': needle,
}
