import fc from 'fast-check'
import { expect, test } from 'vitest'
import { ctn, project, tsc, TSCONFIG, write } from '../support/project.js'

/** Ways to define a service, each with its code and the type that only it has. `N` is its number, `P` its parameters. */
const KINDS = [
  ['export class CN { cN = 1; constructor(P) {} }', 'CN(...)', 'CN'],
  [
    'export interface IN { iN(): void }\nexport class CN implements IN { iN() {}; constructor(P) {} }',
    'CN(...)',
    'IN',
  ],
  [
    'export class TN { tN = 1 }\nexport class CN extends Repo<TN> { constructor(P) { super() } }',
    'CN(...)',
    'Repo<TN>',
  ],
  [
    'export class TN { tN = 1 }\nexport class CN implements Handler<TN> { handle(_: TN) {}; constructor(P) {} }',
    'CN(...)',
    'Handler<TN>',
  ],
  ['export class TN { tN = 1 }', 'Repo<TN>()', 'Repo<TN>'],
  ['export class TN { tN = 1 }', 'Repo<Repo<TN[]>[]>()', 'Repo<Repo<TN[]>[]>'],
  ['export class TN { tN = 1 }', 'Repo<Partial<TN>>()', 'Repo<Partial<TN>>'],
  ["export class CN extends Repo<'kN'> { constructor(P) { super() } }", 'CN(...)', "Repo<'kN'>"],
  ['export class TN { tN = 1 }\nexport const fN = (P) => new Repo<TN>()', 'factory fN(...)', 'Repo<TN>'],
  ['export const fN = (P) => ({ fN: () => 1 })', 'factory fN(...)', 'ReturnType<typeof fN>'],
  [
    'export const fN = async (P) => ({ fN: () => 1 })',
    'await factory fN(...)',
    'Awaited<ReturnType<typeof fN>>',
  ],
  ['export class BN { bN = 1; constructor(P) {} }\nexport class CN extends mixed(BN) {}', 'CN(...)', 'BN'],
]
const SPELLINGS = [
  (type) => type,
  (_, index) => `Alias${index}`,
  (type) => `Readonly<${type}>`,
  (type) => `Same<${type}>`,
  (type) => `${type} | null`,
]

const HEAD = `export class Repo<T> { rows: T[] = [] }
export interface Handler<T> { handle(item: T): void }
type Same<T> = T
const mixed = <B extends new (...args: any[]) => object>(Base: B) => class extends Base { isMixed = true }`

const graphs = fc.array(
  fc.record({
    kind: fc.constantFrom(...KINDS),
    needs: fc.array(fc.tuple(fc.nat(), fc.constantFrom(...SPELLINGS)), { maxLength: 3 }),
  }),
  { minLength: 30, maxLength: 30 },
)

function plant(graph) {
  const numbered = (text, index) => text.replace(/(?<=\b[A-Za-z])N\b/g, index)
  const typeOf = (index) => numbered(graph[index].kind[2], index)
  return graph.map(({ kind: [code, definition], needs }, index) => {
    const wanted = index && code.includes('(P)') ? needs.map(([pick, spell]) => [pick % index, spell]) : []
    // The names tell nothing, so only a type can decide.
    const parameters = wanted.map(
      ([other, spell], position) => `p${position}: ${spell(typeOf(other), other)}`,
    )
    return {
      code: `${numbered(code, index).replace('(P)', `(${parameters.join(', ')})`)}\ntype Alias${index} = ${typeOf(index)}`,
      definition: numbered(definition, index),
      answer: wanted.map(([other]) => `@s${other}`).join(', '),
    }
  })
}

test.each(['typescript-5.9', 'typescript'])(
  'with %s, random graphs are wired as planted, and type-check written out',
  async (version) => {
    const property = fc.asyncProperty(graphs, fc.nat(29), async (graph, forgotten) => {
      const services = plant(graph)
      const lib = [HEAD, ...services.map(({ code }) => code)].join('\n')
      const use = `use { ${lib.match(/(?<=^export (class|const) )\w+/gm)} } from './lib.ts'`
      const lines = services.map(({ definition }, index) => `@s${index}: ${definition}`)
      const root = project(
        { 'lib.ts': lib, 'app.ctn': [use, ...lines].join('\n'), 'tsconfig.json': TSCONFIG },
        { packages: [`typescript=${version}`] },
      )

      const { stdout, stderr } = await ctn(root, 'graph', '--format', 'json')
      expect(stderr).toBe('')
      const wired = JSON.parse(stdout).nodes.map(({ definition }) => definition)
      expect(wired).toEqual(services.map(({ definition, answer }) => definition.replace('...', answer)))

      const constant = (definition, index) =>
        `const s${index} = ${(definition.includes('factory') ? definition.replace('factory ', '') : `new ${definition}`).replaceAll('@', '')}`
      write(root, { 'lib.ts': [lib, ...wired.map(constant)].join('\n') })
      expect((await tsc(root, version)).stdout).toBe('')

      // With one service forgotten, nothing else may stand in for it.
      write(root, { 'lib.ts': lib, 'app.ctn': [use, ...lines.toSpliced(forgotten, 1)].join('\n') })
      const { diagnostics } = JSON.parse((await ctn(root, 'check', '--no-types', '--json')).stdout)
      const needing = services.flatMap(({ answer, code }, index) =>
        answer
          .split(', ')
          .some(
            (name, position) =>
              name === `@s${forgotten}` && !new RegExp(`p${position}: [^,)]*\\| null`).test(code),
          )
          ? index + 1
          : [],
      )
      expect([
        ...new Set(diagnostics.filter(({ code }) => code === 'autowire-missing').map(({ line }) => line)),
      ]).toEqual(needing)
    })
    await fc.assert(property, { seed: 6, numRuns: 3, endOnFailure: true })
  },
)
