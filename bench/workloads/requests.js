import { childrenOf, construct, imports, lines, linesUpward, range, treeFiles } from './tree.js'

// A whole request: a new scope, 7 scoped services over 8 singletons, and the scope's disposal, awaited.
// Each contender is given `others`, the number of scoped services that are in the bundle and not used; `closes`,
// the nodes that have a dispose method; and `waits`, those that are async, of which the first is made by an
// async function and the others need it. It gives top-level code, and the body of an async function that
// returns node 0. Peers whose scopes cannot be disposed take no part.

const COUNT = 15
const isScoped = (index) => index < 7
const lifetime = (index) => (isScoped(index) ? 'scoped' : 'singleton')
const names = (index) => childrenOf(index, COUNT).map((child) => `'s${child}'`)
const awaited = (index, waits, get) =>
  construct(index, COUNT, (child) => `${waits.includes(child) ? 'await ' : ''}${get(child)}`)
const finish = (get, waits) =>
  `const result = ${waits.length ? 'await ' : ''}${get}\nawait scope.dispose()\nreturn result`

function hand({ closes, waits }) {
  const constants = (scoped) =>
    linesUpward(COUNT, (index) =>
      isScoped(index) === scoped
        ? `const s${index} = ${index === waits[0] ? 'await open(s7, s8)' : construct(index, COUNT)}`
        : '',
    )
  return {
    setUp: constants(false),
    work: `${constants(true)}\n${closes.map((index) => `s${index}[Symbol.dispose]()\n`).join('')}await undefined\nreturn s0`,
  }
}

function ctn({ others, waits }) {
  const definition = (index) =>
    `${isScoped(index) ? 'scoped ' : ''}@s${index}: ${index === waits[0] ? 'await factory open' : `S${index}`}(${childrenOf(index, COUNT).map((child) => `@s${child}`)})`
  return {
    files: {
      'app.ctn': `use { open } from './open.js'\n${lines(COUNT, definition)}\n${lines(others, (index) => `scoped @other${index}: S14`)}`,
    },
    setUp: `import c from './app.ctn'
      ${others ? `globalThis.others = () => { const scope = c.createScope(); return [${range(others).map((index) => `scope.other${index}`)}] }` : ''}`,
    work: `const scope = c.createScope()\n${finish('scope.s0', waits)}`,
  }
}

/** The same request as the call of a scope function, where node 7 is an async, eager singleton. */
function ctnCall(settings) {
  const { files, setUp } = ctn(settings)
  const wiring = files['app.ctn'].replace('@s7: S7()', 'eager @s7: await factory connect()')
  return {
    files: {
      'app.ctn': `use { connect, same } from './eager.js'\n${wiring}\n@same: value same\n@handle: scope() => @same::give(@s0)`,
      'eager.js': `import { S7 } from './src/S7.js'
        export const connect = async () => new S7()
        export const same = { give: (it) => it }`,
    },
    setUp,
    work: 'return await c.handle()',
  }
}

function ctnHandle(settings) {
  const { files, setUp } = ctn(settings)
  return {
    files: { 'app.ctn': `${files['app.ctn']}\n@open: new scope()` },
    setUp: `${setUp}\nimport { getS0 } from './app.ctn'`,
    work: `const scope = c.open()\n${finish('getS0(scope)', settings.waits)}`,
  }
}

const ctnWhole = (settings) => ({ ...ctn(settings), options: { exclude: 'main.js' } })

function inferdi({ others, waits }) {
  const get = (child) => `scope.get('s${child}')`
  const register = (index) =>
    waits.includes(index)
      ? `c.registerFactory('s${index}', ${index === waits[0] ? `(scope) => open(${get(7)}, ${get(8)})` : `async (scope) => ${awaited(index, waits, get)}`}, 'scoped')`
      : `c.registerClass('s${index}', S${index}, [${names(index)}], '${lifetime(index)}')`
  return {
    setUp: `import { Container } from '@inferdi/inferdi'
      const c = new Container({ strict: false })
      ${linesUpward(COUNT, register)}
      ${lines(others, (index) => `c.registerClass('other${index}', S14, [], 'scoped')`)}`,
    work: `const scope = c.createScope()\n${finish(get(0), waits)}`,
  }
}

function awilix({ others, closes, waits }) {
  const get = (child) => `cradle.s${child}`
  const resolver = (index) =>
    !waits.includes(index)
      ? `asFunction((cradle) => ${construct(index, COUNT, get)})`
      : `asFunction(${index === waits[0] ? '(cradle) => open(cradle.s7, cradle.s8)' : `async (cradle) => ${awaited(index, waits, get)}`})`
  return {
    setUp: `import { asClass, asFunction, createContainer } from 'awilix'
      const c = createContainer().register({
        ${lines(COUNT, (index) => `s${index}: ${resolver(index)}.${lifetime(index)}()${closes.includes(index) ? '.disposer((it) => it.dispose())' : ''},`)}
        ${lines(others, (index) => `other${index}: asClass(S14).scoped(),`)}
      })`,
    work: `const scope = c.createScope()\n${finish("scope.resolve('s0')", waits)}`,
  }
}

/** A scope is a child injector, in which each request provides what it uses. So the others cost it nothing. */
function typedInject({ waits }) {
  if (waits.length) return undefined
  const provide = (scoped) =>
    linesUpward(COUNT, (index) => (isScoped(index) === scoped ? `.provideClass('s${index}', S${index})` : ''))
  return {
    setUp: `import { createInjector } from 'typed-inject'
      ${lines(COUNT, (index) => `S${index}.inject = [${names(index)}]`)}
      const c = createInjector()${provide(false)}`,
    work: `const scope = c.createChildInjector()\n${finish(`scope${provide(true)}.resolve('s0')`, waits)}`,
  }
}

export const OUR_REQUESTS = {
  'by hand': hand,
  ctn,
  'ctn, whole container': ctnWhole,
  'ctn, scope function': ctnCall,
  'ctn, handle': ctnHandle,
}
export const PEER_REQUESTS = { inferdi, awilix, 'typed-inject': typedInject }

export const REQUESTS = {
  request: { others: 0, closes: [], waits: [] },
  crowded: { others: 1000, closes: [], waits: [] },
  'two disposables': { others: 0, closes: [1, 2], waits: [] },
  async: { others: 0, closes: [], waits: [3, 1, 0] },
}

/** The files of a program that checks one request, and then runs `ending` with `work` in scope. */
export function requestProgram(contender, settings, ending) {
  const wiring = contender(settings)
  const body = (index) =>
    settings.closes.includes(index)
      ? '[Symbol.dispose]() { globalThis.closed++ }\ndispose() { globalThis.closed++ }'
      : ''
  return (
    wiring && {
      options: wiring.options,
      files: {
        ...treeFiles(COUNT, { body }),
        ...wiring.files,
        'open.js': "import { S3 } from './src/S3.js'\nexport const open = async (s7, s8) => new S3(s7, s8)",
        'main.js': `${imports(COUNT)}
import { open } from './open.js'
globalThis.closed = 0
${wiring.setUp}
async function work() {
${wiring.work}
}
const size = (node) => Object.values(node).reduce((sum, child) => sum + size(child), 1)
const [one, two] = [await work(), await work()]
if (size(one) !== ${COUNT} || one.s1.s3 === two.s1.s3 || one.s1.s3.s7 !== two.s1.s3.s7 || closed !== ${2 * settings.closes.length})
  throw new Error('the result is wrong')
${ending}`,
      },
    }
  )
}
