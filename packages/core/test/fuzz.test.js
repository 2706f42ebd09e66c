import { transformSync } from 'esbuild'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { emitPart, emitSingle, emitView, formatDiagnostic, locateForBundler } from '../src/index.ts'
import { compile, ROOT } from './support.js'

const STATEMENTS = [
  ":p: 'x'",
  ':q: {k: :p, 1, ...:l}',
  ':l: [1, 2.5, {:}]',
  ':t: `a${:p}\\${`',
  'override :p: :q/k',
  'input :i: Map<string, {a?: 1 | "b"}>[]',
  '@a: A(:p, {k: @b}, ...:l)',
  '@b: B\n - go(1)\n - x: :t\n ~ close',
  '@c: @a',
  '@a\n = tag: priority: 1, A::class',
  'scoped input @r: () => void',
  'lazy @d: await factory A::make(@a)\n - await go',
  'transient @e: C(all(tag), tagged(tag), provider(@d), @container)',
  '@f: function A(@a, 1)',
  '@g: value B',
  '@h: factory @a::make()',
  '@w: C(...)',
  'decorate @b: C(@inner)',
  'when extends A\n = ruled',
  "use { A as Z } from './src/A.js'",
  'import? nothing',
  'namespace n {\n@a: B(:p)\n}',
  'macro m(x, t) {\n@m.$x: $t(:p)\n = k: $x\n}',
  'm(one, B)',
  '@class: Map',
  '@root: A(@patch)',
  '@patch: Set',
]
const TOKENS = [
  ...'@:{}[]()-=~,\'"`$\\/*#?.<>|\n\r\t é\0“',
  '...',
  '::',
  '${',
  '//',
  '/*',
  'a',
  'A',
  '1',
  'import ',
  'override ',
  'macro ',
  'when ',
  'input ',
  'use ',
  'from ',
]

/** Real statements in any order, with a few tokens put in or characters taken out. */
const mutated = (pieces, separator) =>
  fc
    .tuple(pieces, fc.array(fc.tuple(fc.nat(), fc.nat(3), fc.constantFrom('', ...TOKENS)), { maxLength: 3 }))
    .map(([parts, edits]) =>
      edits.reduce((text, [place, cut, token]) => {
        const at = place % (text.length + 1)
        return text.slice(0, at) + token + text.slice(at + cut)
      }, parts.join(separator)),
    )

const JSON_TEXT =
  '{"m": {"h": [1, null]}, "services": {"a": {"class": "A::go", "_construct": ["#m/h", "@b"], "set": {}}, "b": {"class": "./src/B.js#B"}, "c": "@a"}}'

function holds(input) {
  const { plan, diagnostics } = compile(input, { undeclared: 'input' })
  for (const diagnostic of diagnostics) {
    const { start, end, source } = diagnostic.span
    expect(start >= 0 && start <= end && end <= source.text.length).toBe(true)
    expect(formatDiagnostic(diagnostic, ROOT)).toMatch(/app\.ctn(\.json)?:\d+:\d+/)
  }
  expect(plan === undefined).toBe(diagnostics.some(({ severity }) => severity === 'error'))
  return plan
}

test.each([
  ['any bytes', fc.uint8Array({ maxLength: 60 }), 1000],
  ['any text', fc.string({ unit: 'binary' }), 1000],
  [
    'tokens in any order',
    fc.array(fc.constantFrom(...TOKENS), { maxLength: 30, size: 'max' }).map((tokens) => tokens.join('')),
    5000,
  ],
  ['damaged containers', mutated(fc.shuffledSubarray(STATEMENTS), '\n'), 5000],
  ['damaged JSON', mutated(fc.constant([JSON_TEXT]), '').map((text) => ({ 'app.ctn.json': text })), 3000],
])('%s give a result or located diagnostics', (_, inputs, numRuns) => {
  fc.assert(
    fc.property(inputs, (input) => void holds(input)),
    { seed: 2, numRuns },
  )
})

test('whatever compiles emits valid JavaScript and TypeScript', () => {
  let compiled = 0
  const property = fc.property(mutated(fc.subarray(STATEMENTS), '\n'), (input) => {
    const plan = holds(input)
    if (!plan) return
    compiled++
    const locate = locateForBundler(plan)
    transformSync(emitSingle(plan, { locate, runtime: { specifier: 'runtime' } }).code)
    transformSync(emitView(plan, { wiring: true }).text, { loader: 'ts' })
    const parts = [
      undefined,
      { kind: 'whole' },
      ...[...plan.nodes.keys()].map((name) => ({ kind: 'service', name })),
    ]
    for (const part of parts)
      for (const development of [undefined, {}])
        transformSync(emitPart(plan, part, { locate, runtime: 'runtime', development }).code)
  })
  fc.assert(property, { seed: 2, numRuns: 1500 })
  expect(compiled).toBeGreaterThan(100)
})
