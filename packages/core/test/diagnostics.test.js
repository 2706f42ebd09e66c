import { expect, test } from 'vitest'
import { formatDiagnostic } from '../src/index.ts'
import { compile, problems, ROOT } from './support.js'

const json = (text) => ({ 'app.ctn.json': text })
const ts = (app, source) => ({ 'app.ctn': `use { X } from './x.ts'\n${app}`, 'x.ts': source })

// Each case: what is wrong, the input, and the parts of its one diagnostic.
test.each([
  [
    'a bare word',
    ':a: hello',
    "app.ctn:1 syntax: expected a value, but found 'hello'",
    "write 'hello' for text",
  ],
  ['a missing value', ':a:\n:b: 1', 'app.ctn:1 syntax: :a has no value'],
  ['a misspelt keyword', 'overide :a: 1', "did you mean 'override'?"],
  ['a stray member', '- call()', 'calls and metadata go under a service'],
  ['two values', ':a: 1 2', "expected the end of the line, but found '2'"],
  ['a key in a list', ':a: [k: 1]', 'a [list] has no keys'],
  ['an open bracket before a statement', '@a: A(1,\n@b: B', "app.ctn:1 unclosed: this '(' is never closed"],
  ['an open comment', ':a: 1\n/* oops', 'app.ctn:2 unclosed'],
  ['an open block', 'namespace a {\n:b: 1', "app.ctn:1 unclosed: this '{'"],
  ['curly quotes', ':a: “text”', 'app.ctn:1 curly-quote'],
  ['a curly closing quote', ":a: 1\n:b: 'text’", 'app.ctn:2 curly-quote'],
  ['a curly closing quote before another string', ":a: 'text’\n:b: 'more'", 'app.ctn:1 curly-quote'],
  [
    'Latin-1',
    Buffer.from(":a: 1\n:b: 'größe'", 'latin1'),
    'app.ctn:2 encoding',
    'byte 0xF6 is not valid UTF-8',
  ],
  ['broken UTF-16', Buffer.from([0xff, 0xfe, 0x3a, 0, 0, 0xd8]), 'not valid UTF-16'],
  ['an infinite number', ':a: 1e999', 'inexact-number'],
  ['a code point out of range', ":a: '\\u{110000}'", 'past the last code point'],
  ['a lifetime on an alias', '@a: A\nscoped @b: @a', "'scoped' does not apply to an alias"],
  ['a positional argument last', '@a: A(x: 1, 2)', 'a positional argument cannot follow a named one'],
  ['an update of an alias', '@a: A\n@b: @a\n@b\n - x', 'app.ctn:3 invalid-update', 'app.ctn:2 the alias'],
  ['a call on an input', 'input @a\n - x', 'app.ctn:2 invalid-update'],
  [
    'a service in a parameter',
    '@a: A\n:b: {@a}',
    'app.ctn:2 invalid-value: a parameter cannot hold a service',
  ],
  ['a service in metadata', '@a: A\n = k: @a', 'metadata cannot hold a service'],
  ['a list in a template', ':a: {1}\n:b: `${:a}`', 'a template holds only scalars'],
  ['a spread scalar', ':a: 1\n:b: {...:a}', 'only a list or a map can be spread'],
  ['a map spread into arguments', ':a: {k: 1}\n@b: B(...:a)', 'a map cannot be spread into arguments'],
  ['a wrong path', ':pool: {max: 1}\n:a: :pool/mx', ':pool has no key mx', 'did you mean :pool/max?'],
  ['the wrong sigil', ':port: 1\n@a: A(@port)', 'write :port'],
  ['a parameter cycle', ':a: {:b}\n:b: `${:a}`', 'cycle: this is a cycle: :a -> :b -> :a'],
  ['an alias cycle', '@a: @b\n@b: @c\n@c: @a', '@a -> @b -> @c -> @a'],
  ['a cycle through all()', '@a: A(all(x))\n = x', '@a -> @a'],
  [
    'a misspelt class',
    { 'app.ctn': '@a: Mailr', 'src/Mailer.ts': '' },
    'did you mean Mailer?',
    'tried src/Mailr.*, src/mailr.*',
  ],
  [
    'a file without the export',
    { 'app.ctn': '@a: Mailer', 'src/Mailer.ts': '/*\nexport class Mailer {}\n*/ export class Mailers {}' },
    'exports neither Mailer nor a default; it has Mailers',
  ],
  ['a misspelt export', ts('@a: X', 'export class Y {}'), 'app.ctn:1 unknown-class', 'did you mean Y?'],
  ['an interface as a class', ts('@a: X', 'export interface X {}'), 'exports X only as a type'],
  ['a type-only use', "use type { A } from './src/A.js'\n@a: A", 'A is only a type here'],
  [
    'a missing module',
    "use { A } from './src/AA.js'\n@a: A",
    'app.ctn:1 unknown-module',
    'did you mean ./src/A.js?',
  ],
  [
    'use in another file',
    { 'app.ctn': "use { A as Z } from './src/A.js'\nimport b", 'b.ctn': '@z: Z' },
    'b.ctn:1 unknown-class',
  ],
  ['a misspelt import', { 'app.ctn': 'import app/confg', 'app/config.ctn': '' }, 'did you mean app/config?'],
  ['a priority that is no number', "@a: A\n = x: priority: 'high'\n@b: B(all(x))", 'app.ctn:2 invalid-value'],
  ['a misspelt collection', '@a: A\n = route\n@b: B(all(rout))', 'empty-collection', 'did you mean route?'],
  ['a disposer on a transient', 'transient @a: A\n ~ close', 'never-disposed'],
  [
    'a name that is a member',
    '@dispose: A',
    "no-getter: @dispose gets no getter, because 'dispose' is a member",
  ],
  ['a name that is no identifier', '@2fa: A', "'2fa' is not an identifier"],

  [
    'an unknown name',
    ts('@a: X(prot: 1)', 'export class X { constructor(host = 1, port = 2) {} }'),
    'unknown-argument',
    'did you mean port? its parameters are: host, port',
  ],
  [
    'an unknown option',
    ts('@a: X(c: 1)', 'export class X { constructor({ a, b } = {}) {} }'),
    'its parameters are: a, b',
  ],
  [
    'a missing argument',
    ts('@a: X(b: 1)', 'export class X { constructor(a: number, b: number) {} }'),
    'missing-argument: X needs an argument for a',
  ],
  [
    'an argument given twice',
    ts('@a: X(1, a: 2)', 'export class X { constructor(a: number) {} }'),
    'a is already given by position',
  ],
  [
    'a mixin',
    ts('@a: X(a: 1)', 'export class X extends mix(Object) {}'),
    'unreadable-signature',
    'pass positional arguments',
  ],
  ['a global', '@a: URL(url: 1)', 'cannot read the parameters of URL'],
  [
    'no candidate',
    ts('@a: X(...)', 'interface Db {}\nexport class X { constructor(db: Db) {} }'),
    'autowire-missing: cannot autowire db of X: no service is a Db',
    'pass it by name',
  ],
  ['no type', ts('@a: X(...)', 'export class X { constructor(db) {} }'), 'it has no declared type'],
  [
    'two candidates',
    ts(
      '@one: B\n@two: B\n@a: X(...)',
      "import type { B } from './src/B.js'\nexport class X { constructor(b: B) {} }",
    ),
    'app.ctn:4 autowire-ambiguous: b: B of @a fits @one, @two',
    'add one of these aliases:\n@b: @one\n@b: @two',
  ],
  ['a decorated input', 'input @a\ndecorate @a: A(@inner)', 'cannot be decorated'],
  ['@inner outside a decorator', '@a: A(@inner)', 'no service is named @inner'],
  [
    'an error in a macro',
    'macro m(n) {\n@a.$n: A(@nope)\n}\nm(x)',
    'app.ctn:2 unknown-service',
    'app.ctn:4 in this call of the macro m',
  ],
  [
    "an error in a macro's argument",
    'macro m(t) {\n@a: $t\n}\nm(Nope)',
    'app.ctn:4 unknown-class',
    'app.ctn:2 used here by the macro m',
  ],
  ['too few macro arguments', 'macro m(a, b) {}\nm(1)', 'takes 2 arguments, but is given 1'],
  ['an unknown placeholder', 'macro m(a) { :x: $b }\nm(1)', 'has no parameter $b'],
  ['an unknown macro', 'macro page() {}\npgae()', 'did you mean page?'],
  [
    'a recursive macro',
    'macro a() { b() }\nmacro b() { a() }\na()',
    'recursive-macro: the macro a calls itself: a -> b -> a',
    'remove the call',
  ],

  [
    'a repeated JSON key',
    json('{\n"a": {"k": 1,\n"k": 2}}'),
    'app.ctn.json:3 duplicate-key',
    'app.ctn.json:2 its first use',
  ],
  ['broken JSON', json('{\n"a": 1\n"b": 2}'), 'app.ctn.json:3 syntax', 'comma expected'],
  ['curly quotes in JSON', json('{"a": “b”}'), 'curly-quote'],
  ['a large JSON integer', json('{"a": 9007199254740993}'), 'inexact-number'],
  ['a JSON array', json('[]'), 'json-shape: a JSON container must be an object'],
  ['a JSON service with no class', json('{"services": {\n"a": {}}}'), 'app.ctn.json:2 json-shape'],
  [
    'an unknown service in JSON',
    json('{"services": {"a": {"class": "A",\n\n"go": ["@b"]}}}'),
    'app.ctn.json:3 unknown-service',
  ],
  [
    'a wrong path in JSON',
    json('{"m": {"host": 1}, "services": {"a": {"class": "A",\n"go": ["#m/hots"]}}}'),
    'app.ctn.json:2 unknown-parameter',
  ],
])('%s', (_, input, ...parts) => {
  const found = problems(input)
  expect(found).toHaveLength(1)
  for (const part of parts) expect(found[0]).toContain(part)
})

test('the parser recovers, and reports every error once', () => {
  const source = [
    ':a: oops',
    ':b: {',
    '  k: nope,',
    '  j: 2',
    '}',
    '@c: A(?)',
    '  - fine()',
    '  - bad(%)',
    'namespace n {',
    '  :d: !',
    '  :e: 1',
    '}',
    ':f: $',
  ]
  expect(problems(source.join('\n')).map((text) => text.split(' ')[0])).toEqual(
    [1, 3, 6, 8, 10, 13].map((line) => `app.ctn:${line}`),
  )
})

test('linking reports every unknown name, in the order of the file', () => {
  const codes = compile('@a: Nope(@x)\n@b: B(:y)\n@c: C(@c)').diagnostics.map(({ code }) => code)
  expect(codes).toEqual(['unknown-class', 'unknown-service', 'unknown-parameter', 'cycle'])
})

test('names that collide all lose the getter', () => {
  expect(problems('@a.b: A\n@a_b: A').map((text) => text.split('\n')[0])).toEqual([
    "app.ctn:1 no-getter: @a.b gets no getter, because 'aB' is also the getter of @a_b",
    "app.ctn:2 no-getter: @a_b gets no getter, because 'aB' is also the getter of @a.b",
  ])
})

test('a diagnostic is printed with its frame, and control characters stay out of the terminal', () => {
  const [diagnostic] = compile("@logger: A\n@mailer: B(@loger, '\u001b[2J')").diagnostics
  expect(formatDiagnostic(diagnostic, ROOT).split('\n')).toEqual([
    'error[unknown-service]: no service is named @loger',
    '  app.ctn:2:12',
    "  2 | @mailer: B(@loger, '␛[2J')",
    '    |            ^^^^^^',
    '  did you mean @logger?',
    '  app.ctn:1:1: @logger is defined here',
  ])
})
