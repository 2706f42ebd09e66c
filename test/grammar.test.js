import fs from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'
import oniguruma from 'vscode-oniguruma'
import textmate from 'vscode-textmate'
import { beforeAll, expect, test } from 'vitest'
import { project, REPOSITORY, succeed } from './support/project.js'

const EXTENSION = path.join(REPOSITORY, 'packages/vscode')
let grammar

beforeAll(async () => {
  await oniguruma.loadWASM(
    fs.readFileSync(createRequire(import.meta.url).resolve('vscode-oniguruma/release/onig.wasm')),
  )
  const file = path.join(EXTENSION, 'syntaxes/ctn.tmLanguage.json')
  const registry = new textmate.Registry({
    onigLib: Promise.resolve(oniguruma),
    loadGrammar: async () => textmate.parseRawGrammar(fs.readFileSync(file, 'utf8'), file),
  })
  grammar = await registry.loadGrammar('source.ctn')
})

/** Each token that is not blank, with its innermost scope. */
function tokenize(text) {
  let state = textmate.INITIAL
  const tokens = text
    .replace('\ufeff', '')
    .split(/\r?\n/)
    .flatMap((line) => {
      const result = grammar.tokenizeLine(line, state)
      state = result.ruleStack
      return result.tokens.map(({ startIndex, endIndex, scopes }) => [
        line.slice(startIndex, endIndex).trim(),
        scopes.at(-1).replace(/\.ctn$/, ''),
      ])
    })
  return { tokens: tokens.filter(([word]) => word), depth: state.depth }
}

const cases = JSON.parse(fs.readFileSync(new URL('conformance/cases.json', import.meta.url), 'utf8')).filter(
  (each) => each.expect,
)

test.each(cases)(
  '$name: every word has a scope, and every name the right one',
  ({ files, expect: { parameters, services, objects } }) => {
    const results = Object.values(files).map(tokenize)
    expect(results.map(({ depth }) => depth)).toEqual(results.map(() => 1))
    const tokens = results.flatMap((result) => result.tokens)
    expect(tokens.filter(([word, scope]) => /\w/.test(word) && /^(source|meta|invalid)/.test(scope))).toEqual(
      [],
    )

    const named = (scope) =>
      [...new Set(tokens.filter((token) => token[1] === scope).map(([word]) => word))].sort()
    expect(named('entity.name.tag.service')).toEqual(
      Object.keys(services)
        .map((name) => `@${name}`)
        .sort(),
    )
    expect(named('variable.other.constant.parameter')).toEqual(
      Object.keys(parameters)
        .map((name) => `:${name}`)
        .sort(),
    )
    const classes = named('entity.name.type').map((name) => name.replace(/^\\/, '').replace('/', '\\'))
    expect(classes).toEqual(expect.arrayContaining(objects.map((object) => object.class)))
  },
)

test.each([
  [
    "use type { A as B } from './a.ts' # why",
    {
      use: 'keyword.control',
      type: 'keyword.control',
      as: 'keyword.control',
      B: 'entity.name.type',
      './a.ts': 'string.quoted',
      '# why': 'comment.line',
    },
  ],
  [
    'eager @f: streaming scope(@a, next) => @b::go(consumer())',
    {
      eager: 'storage.modifier',
      '@f': 'entity.name.tag',
      streaming: 'storage.modifier',
      scope: 'storage.type',
      '@a': 'variable.other.service',
      next: 'variable.parameter',
      '=>': 'storage.type.function.arrow',
      go: 'entity.name.function',
      consumer: 'support.function',
    },
  ],
  [
    'scoped @f: new scope(@a) => { row: @b }',
    {
      new: 'keyword.operator.new',
      '@a': 'variable.other.service',
      '=>': 'storage.type.function.arrow',
      '@b': 'variable.other.service',
    },
  ],
  ['@f: new scope(@a)', { scope: 'storage.type' }],
  ['ambient @f: scope(@a)', { ambient: 'storage.modifier', scope: 'entity.name.type' }],
  ['import? app.env', { '?': 'keyword.operator', 'app.env': 'string.unquoted' }],
  [
    ':t: `a\\${ ${:b/c}`',
    { '\\${': 'constant.character.escape', ':b/c': 'variable.other.constant', a: 'string.template' },
  ],
  [
    ':l: [...:a, -1.5e3, null, Foo::class]',
    {
      '...': 'keyword.operator.spread',
      '-1.5e3': 'constant.numeric',
      null: 'constant.language',
      Foo: 'entity.name.type',
      class: 'keyword',
    },
  ],
  [
    'scoped input @env: Map<string, Env>',
    {
      scoped: 'storage.modifier',
      input: 'storage.modifier',
      '@env': 'entity.name.tag',
      Env: 'entity.name.type',
    },
  ],
  [
    'lazy @db: await factory Db::open(url: :u, ...)',
    {
      lazy: 'storage.modifier',
      await: 'keyword.control',
      factory: 'storage.type',
      Db: 'entity.name.type',
      open: 'entity.name.function',
      url: 'variable.other.property',
    },
  ],
  [
    '@input: value(@lazy)',
    { '@input': 'entity.name.tag', value: 'entity.name.type', '@lazy': 'variable.other.service' },
  ],
  [
    '@a\n - await go(provider(@b), all(k))\n - n: 1\n ~ close',
    {
      await: 'keyword.control',
      go: 'entity.name.function',
      provider: 'support.function',
      k: 'entity.other.attribute-name',
      n: 'variable.other.property',
      close: 'entity.name.function',
    },
  ],
  [
    'when has setLogger\ndecorate @a: B(@inner)',
    {
      when: 'keyword.control',
      has: 'keyword.operator',
      decorate: 'storage.modifier',
      '@inner': 'variable.language',
    },
  ],
  [
    'namespace billing {\n  @tax: Tax\n}',
    { namespace: 'storage.type', billing: 'entity.name.namespace', Tax: 'entity.name.type' },
  ],
  [
    "macro page(name) {\n  @page.$name: P\n}\nmake(home, '/')",
    {
      macro: 'storage.type',
      name: 'variable.parameter',
      $name: 'variable.parameter',
      make: 'entity.name.function.macro',
      home: 'string.unquoted',
    },
  ],
  [
    'if not server or test {\n  @a: A\n} else if staging {\n} else {\n  @b: B\n}',
    {
      if: 'keyword.control',
      else: 'keyword.control',
      not: 'keyword.operator',
      or: 'keyword.operator',
      staging: 'variable.other.condition',
      '@b': 'entity.name.tag',
    },
  ],
  [
    "input :level: 'a' | Level from LOG_LEVEL = 3",
    { Level: 'entity.name.type', from: 'keyword', LOG_LEVEL: 'variable.other.environment', 3: 'constant' },
  ],
  [
    "@mailer: match :driver {\n  'smtp': @smtp\n  else: @log\n}",
    { match: 'keyword.control', ':driver': 'variable.other.constant', '@log': 'variable.other.service' },
  ],
  [
    "scoped services './*.ts' except './x.ts'",
    { scoped: 'storage.modifier', services: 'keyword', except: 'keyword', './*.ts': 'string.quoted' },
  ],
  [
    '@steps: value [@a]\n  - ...',
    {
      value: 'storage.type',
      '@a': 'variable.other.service',
      '-': 'keyword.operator.member',
      '...': 'keyword.operator.spread',
    },
  ],
  [
    '@make: function new Table<User>(...)',
    {
      function: 'storage.type',
      new: 'keyword.operator',
      Table: 'entity.name.type',
      User: 'entity.name.type',
    },
  ],
])('%s', (text, scopes) => {
  const { tokens, depth } = tokenize(text)
  expect(Object.fromEntries(tokens)).toMatchObject(
    Object.fromEntries(
      Object.entries(scopes).map(([word, scope]) => [word, expect.stringMatching(`^${scope}`)]),
    ),
  )
  expect(depth).toBe(1)
})

test('the extension builds to a .vsix that holds the grammar', async () => {
  const out = path.join(project({}), 'ctn.vsix')
  await succeed('npm', ['run', 'package', '--', '--out', out], EXTENSION)
  const archive = fs.readFileSync(out, 'latin1')
  for (const name of [
    'extension.vsixmanifest',
    'extension/dist/extension.cjs',
    'extension/syntaxes/ctn.tmLanguage.json',
    'extension/language-configuration.json',
  ])
    expect(archive).toContain(name)
})
