import { transformSync } from 'esbuild'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { emitPart, emitSingle, emitView, formatDiagnostic, locateForBundler } from '../src/index.ts'
import { mutated, runs, STATEMENTS, TOKENS } from './inputs.js'
import { compile, ROOT } from './support.js'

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
  ['any bytes', fc.uint8Array({ maxLength: 60 }), 0.05],
  ['any text', fc.string({ unit: 'binary' }), 0.05],
  [
    'tokens in any order',
    fc.array(fc.constantFrom(...TOKENS), { maxLength: 30, size: 'max' }).map((tokens) => tokens.join('')),
    0.25,
  ],
  ['damaged containers', mutated(fc.shuffledSubarray(STATEMENTS), '\n'), 0.25],
  ['damaged JSON', mutated(fc.constant([JSON_TEXT]), '').map((text) => ({ 'app.ctn.json': text })), 0.2],
])('%s give a result or located diagnostics', (_, inputs, share) => {
  fc.assert(
    fc.property(inputs, (input) => void holds(input)),
    { seed: 2, numRuns: runs(share) },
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
  fc.assert(property, { seed: 2, numRuns: 3000 })
  expect(compiled).toBeGreaterThan(50)
})
