import fc from 'fast-check'

/** What the fuzz tests run between them, unless CTN_FUZZ asks for more. */
const QUICK_SLICE = 20_000

export const runs = (share) => Math.ceil(share * Number(process.env.CTN_FUZZ ?? QUICK_SLICE))

export const STATEMENTS = [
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
  'if server or not test {\n:side: 1\n} else if browser {\n@only: A\n} else {\n}',
  "input :v: 'a' | 'b' | undefined from V = 'a'",
  'input :n: number[] from N',
  "@m: match :v {\n'a', null: @b\nelse: @class\n}",
  "scoped services './src/*.js' except './src/A.js'\n = found",
  '@t: Map<string, A>()',
  '@make: function new A(1)',
  '@borrowed: value @b::go()',
  '@prop: B\n - x: ...',
  '# a note',
  "/* more\n notes */ :s: 'two\nlines' // and one",
]
export const TOKENS = [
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
  'if ',
  'else ',
  'match ',
  'services ',
  'new ',
]

/** Real statements in any order, with a few tokens put in or characters taken out. */
export const mutated = (pieces, separator) =>
  fc
    .tuple(pieces, fc.array(fc.tuple(fc.nat(), fc.nat(3), fc.constantFrom('', ...TOKENS)), { maxLength: 3 }))
    .map(([parts, edits]) =>
      edits.reduce((text, [place, cut, token]) => {
        const at = place % (text.length + 1)
        return text.slice(0, at) + token + text.slice(at + cut)
      }, parts.join(separator)),
    )
