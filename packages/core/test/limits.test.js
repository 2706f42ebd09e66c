import { expect, test } from 'vitest'
import { emitSingle, emitView, locateForBundler } from '../src/index.ts'
import { compile, problems } from './support.js'

const lines = (count, line) => Array.from({ length: count }, (_, index) => line(index)).join('\n')
const nested = (depth, open = '{', close = '}') => `${open.repeat(depth)}1${close.repeat(depth)}`
const importChain = (depth) =>
  Object.fromEntries(
    Array.from({ length: depth + 1 }, (_, index) => [
      index ? `f${index}.ctn` : 'app.ctn',
      index < depth ? `import f${index + 1}` : '',
    ]),
  )
const macroChain = (depth) =>
  `macro m0() {}\n${lines(depth - 1, (index) => `macro m${index + 1}() { m${index}() }`)}\nm${depth - 1}()`
const serviceChain = (depth) => `${lines(depth, (index) => `@s${index}: A(@s${index + 1})`)}\n@s${depth}: A`
const parameterChain = (depth) =>
  `${lines(depth, (index) => `:p${index}: \`\${:p${index + 1}}\``)}\n:p${depth}: 1\n@a: A(:p0)`
const doubling = (first, twice) =>
  `:p0: ${first}\n${lines(60, (index) => `:p${index + 1}: ${twice(`:p${index}`)}`)}`

test.each([
  ['a file', `#${'x'.repeat(16 * 1024 * 1024)}`, '16 MiB'],
  ['nesting', `:a: ${nested(257)}`, '256'],
  ['far deeper nesting', `:a: ${nested(1e6, '[', ']')}`, '256'],
  ['nested templates', `:a: ${nested(1e5, '`${', '}`')}`, '256'],
  ['nested types', `input @a: ${nested(1e5, 'A<', '>')}`, '256'],
  ['function types', `input @a: ${'() => '.repeat(1e5)}1`, '256'],
  ['nested namespaces', 'namespace a {'.repeat(1e5), '256'],
  ['nested JSON', { 'app.ctn.json': nested(1e6, '[', ']') }, '256'],
  ['nesting through parameters', `:p0: 1\n${lines(300, (index) => `:p${index + 1}: {:p${index}}`)}`, '256'],
  ['imports', importChain(257), '256'],
  ['macro depth', macroChain(257), '256'],
  ['a service chain', serviceChain(1001), '1,000'],
  ['a far longer service chain', serviceChain(30_000), '1,000'],
  ['a parameter chain', parameterChain(1001), '1,000'],
  ['a stack of decorators', `@a: A\n${'decorate @a: A(@inner)\n'.repeat(20_000)}`, '1,000'],
  ['a doubling template', doubling("'ha'", (name) => `\`\${${name}}\${${name}}\``), '16 MiB'],
  ['a doubling list', doubling('{}', (name) => `{${name}, ${name}}`), '16 MiB'],
  ['a doubling spread', doubling('{1}', (name) => `{...${name}, ...${name}}`), '16 MiB'],
  [
    'doubling macros',
    `macro m0() {}\n${lines(60, (index) => `macro m${index + 1}() { m${index}()\nm${index}() }`)}\nm60()`,
    '16 MiB',
  ],
  [
    'doubling macro arguments',
    `macro m0(x) { :a: $x }\n${lines(60, (index) => `macro m${index + 1}(x) { m${index}({$x, $x}) }`)}\nm60(1)`,
    '16 MiB',
  ],
  [
    'doubling names',
    `macro m0(x) { :$x: 1 }\n${lines(60, (index) => `macro m${index + 1}(x) { m${index}($x$x) }`)}\nm60(a)`,
    '16 MiB',
  ],
])('%s past the limit is refused by name', (_, input, limit) => {
  expect(problems(input)).toEqual([expect.stringMatching(` limit: .*limit of ${limit}`)])
})

test.each([
  ['nesting', `:a: ${nested(256)}`],
  ['imports', importChain(256)],
  ['macros', macroChain(256)],
  ['a service chain', serviceChain(1000)],
  ['a parameter chain', parameterChain(1000)],
  ['a long list', `:a: {${'1,'.repeat(200_000)}}\n@a: A(...:a)`],
  ['a long string', `:a: '${'\\n'.repeat(1e6)}'`],
  ['many calls', `@a: A\n${'- go(1)\n'.repeat(150_000)}`],
  ['a doubling of nothing', doubling("''", (name) => `\`\${${name}}\${${name}}\``) + '\n@a: A(:p60)'],
  ['a doubling spread of nothing', doubling('{}', (name) => `{...${name}, ...${name}}`) + '\n@a: A(:p60)'],
])('%s at the limit compiles and emits', (_, input) => {
  const { plan, diagnostics } = compile(input)
  expect(diagnostics).toEqual([])
  expect(
    emitSingle(plan, { locate: locateForBundler(plan), runtime: { specifier: 'runtime' } }).code,
  ).toContain('as default')
  expect(emitView(plan, { wiring: true }).text).toContain('function wiring')
})
