import fs from 'node:fs'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { emitSingle, format, locateForBundler, Source, tokenize } from '../src/index.ts'
import { mutated, STATEMENTS } from './inputs.js'
import { compile } from './support.js'

const formatted = (text) => format('app.ctn', text).text

test.each([
  ['@a:A( 1,:b ,k : 2,... )', '@a: A(1, :b, k: 2, ...)'],
  [':a:{ 1 ,x:[ 2 ] ,...:b, y:{ : } }', ':a: {1, x: [2], ...:b, y: {:}}'],
  [':a: [+7,1e+3,-1]', ':a: [+7, 1e+3, -1]'],
  [':a:1 :b:2', ':a: 1\n:b: 2'],
  ['@a: A -go() ~close =tag:1', '@a: A\n  - go()\n  ~ close\n  = tag: 1'],
  ["use{A,type B as C}from'./a.ts'\nimport ?env", "use { A, type B as C } from './a.ts'\nimport? env"],
  ["input :a:Map<string,{b?:1|'c'}>[] from A=[]", "input :a: Map<string, { b?: 1 | 'c' }>[] from A = []"],
  ['input @f:(a:A)=>readonly B[]', 'input @f: (a: A) => readonly B[]'],
  ['@a: factory @b::open<T> (A::class)', '@a: factory @b::open<T>(A::class)'],
  ['@f:streaming  scope( @a,next )=>next( @b )', '@f: streaming scope(@a, next) => next(@b)'],
  ['eager  @f:scope()=>\n@a::go(consumer( ))', 'eager @f: scope() =>\n  @a::go(consumer())'],
  ['scoped @f:new  scope( @a )=>{a:@a,b : @b}', 'scoped @f: new scope(@a) => { a: @a, b: @b }'],
  ['@f:new scope()=>\n{\na:@a\n      b:@b}', '@f: new scope() => {\n  a: @a\n  b: @b }'],
  ['if server{import a}', 'if server { import a }'],
  ['if a\n{\n@a: A\n-go}\nelse{:b:1 :c:2}', 'if a {\n  @a: A\n    - go\n} else {\n  :b: 1\n  :c: 2\n}'],
  ["@m: match :a\n{\n'x',2:@b\n      else:@c\n  }", "@m: match :a {\n  'x', 2: @b\n  else: @c\n}"],
  ['@a: A({\nk: [\n1\n]\n})\n- go(\n1\n)', '@a: A({\n  k: [\n    1\n  ]\n})\n  - go(\n    1\n  )'],
  ['\n\n:a: 1   # one\n\n\n\n   // two\n\n:b:\n2\n\n', ':a: 1 # one\n\n  // two\n\n:b:\n  2'],
  ['@a: A\n    # - go()\n# next\n@b: B', '@a: A\n  # - go()\n# next\n@b: B'],
  [":a: `x  ${ :b }`\n:c: 'two  \n   lines'", ":a: `x  ${ :b }`\n:c: 'two  \n   lines'"],
  ['macro m (a){\n@x.${a}:$a\n}\nm( b )', 'macro m(a) {\n  @x.${a}: $a\n}\nm(b)'],
])('%j', (text, expected) => {
  expect(formatted(text)).toBe(`${expected}\n`)
  expect(formatted(text.replaceAll('\n', '\r\n') + '\r\n')).toBe(`${expected}\n`.replaceAll('\n', '\r\n'))
})

const textsOf = (text, kind) =>
  tokenize(new Source('', text))
    .tokens.filter((token) => token.kind === kind)
    .map((token) => token.text)
const groupsOf = (text) =>
  text
    .replace(/\r\n?/g, '\n')
    .trim()
    .split(/\n\s*\n/).length

function meaningOf(text) {
  const { plan, diagnostics } = compile(text, { undeclared: 'input' })
  const code =
    plan && emitSingle(plan, { locate: locateForBundler(plan), runtime: { specifier: 'runtime' } }).code
  return [code, diagnostics.map((each) => each.code)]
}

/** Returns whether the text could be formatted. */
function holds(text) {
  const once = formatted(text)
  if (once === undefined) return false
  expect(formatted(once)).toBe(once)
  expect(meaningOf(once)).toEqual(meaningOf(text))
  for (const kind of ['comment', 'string']) expect(textsOf(once, kind)).toEqual(textsOf(text, kind))
  if (!/\n\s*\n\s*(?:\{|else)/.test(text.replaceAll('\r', '\n'))) expect(groupsOf(once)).toBe(groupsOf(text))
  return true
}

const repository = new URL('../../../', import.meta.url)
const read = (name) => fs.readFileSync(new URL(name, repository), 'utf8')

test('the conformance cases keep their meaning, comments and strings', () => {
  const texts = JSON.parse(read('test/conformance/cases.json')).flatMap(({ files }) => Object.values(files))
  expect(texts.filter(holds).length).toBeGreaterThan(35)
})

test("the manual's examples are formatted already", () => {
  const pages = ['README.md', ...fs.readdirSync(new URL('docs', repository)).map((name) => `docs/${name}`)]
  const texts = pages
    .flatMap((page) => read(page).match(/(?<=^```ctn\n)[^]*?(?=^```$)/gm) ?? [])
    .filter(holds)
  expect(texts.length).toBeGreaterThan(40)
  expect(texts.map(formatted)).toEqual(texts)
})

test('random files keep their meaning, comments and strings', () => {
  const gap = fc.constantFrom(' ', ' ', '  ', '\t', '', '\n', '\n\n\n', ' # c\n', '/* c */', '\r\n')
  const respaced = fc
    .tuple(
      fc.shuffledSubarray(STATEMENTS, { maxLength: 5 }),
      fc.array(fc.tuple(fc.nat(), gap), { maxLength: 4 }),
    )
    .map(([parts, gaps]) =>
      gaps.reduce((text, [place, inserted]) => {
        const places = [...text.matchAll(/\b|(?=\W)/g)]
        const at = places[place % places.length]?.index ?? 0
        return text.slice(0, at) + inserted + text.slice(at)
      }, parts.join('\n')),
    )
  let count = 0
  const inputs = fc.oneof(respaced, mutated(fc.subarray(STATEMENTS, { maxLength: 4 }), '\n'))
  fc.assert(
    fc.property(inputs, (text) => void (count += holds(text))),
    { seed: 5, numRuns: Number(process.env.CTN_FUZZ ?? 6000) },
  )
  expect(count).toBeGreaterThan(2000)
})
