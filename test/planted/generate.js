// Writes whole projects whose right wiring is known, because it was planted.

/** mulberry32 */
function randomOf(seed) {
  const next = () => {
    seed = (seed + 0x6d2b79f5) | 0
    let mixed = Math.imul(seed ^ (seed >>> 15), 1 | seed)
    mixed = (mixed + Math.imul(mixed ^ (mixed >>> 7), 61 | mixed)) ^ mixed
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32
  }
  const pick = (...choices) => choices[Math.floor(next() * choices.length)]
  const shuffled = (items) =>
    items
      .map((item) => [next(), item])
      .sort(([a], [b]) => a - b)
      .map(([, item]) => item)
  return { pick, chance: (share) => next() < share, shuffled }
}

/**
 * A part of a project around one type. Each gives the code and lines that it needs, and one parameter, `ask`, with what
 * that must get: `wants` as the container would write it, `runs` as the running program shows it. A part with a mistake
 * in it has `told` instead, a word that a diagnostic must hold.
 */
function serviceFamily(n, { pick, chance }, { mayInfer, writesTypes }) {
  const kind = pick('interface', 'interface', 'abstract', 'class', 'generic')
  const type = kind === 'generic' ? `Port${n}<Cargo${n}>` : `Port${n}`
  const heir = kind === 'abstract' || kind === 'class' ? 'extends' : 'implements'
  const field = (tag) => `${heir === 'extends' ? 'override ' : ''}tag = '${tag}'`
  const code = [
    {
      interface: `export interface Port${n} { tag: string; use${n}(): void }`,
      abstract: `export abstract class Port${n} { tag = ''; use${n}() {} }`,
      class: `export class Port${n} { tag = 'bare'; use${n}() {} }`,
      generic: `export interface Port${n}<T> { tag: string; use${n}(item?: T): void }`,
    }[kind],
  ]
  const implement = (name, tag, body = '', of = type) =>
    `export class ${name} ${heir} ${of} { ${field(tag)}; use${n}() {} ${body} }`
  const call = heir === 'extends' ? 'super();' : ''
  const lines = []
  const hidden = []
  if (kind === 'generic')
    code.push(
      `export class Cargo${n} { constructor(readonly weight: number) {} }`,
      `export class Ballast${n} { constructor(readonly weight: number) {} }`,
      implement(`Decoy${n}`, 'decoy', '', `Port${n}<Ballast${n}>`),
    )

  const ask = pick('plain', 'plain', 'optional', 'provider', 'key', 'list')
  const choice = pick('one', 'one', 'named', 'alias', 'match', 'space')
  const isFactory = kind === 'class' || chance(0.4)
  // Where several services have a type, one that says so beats one that does not.
  const isInferred = isFactory && mayInfer && chance(0.6)
  const provide = (name, isSeen = true) => {
    const tag = name.replace('.', '')
    const className = tag[0].toUpperCase() + tag.slice(1)
    if (isFactory) {
      const made =
        kind === 'class'
          ? `Object.assign(new Port${n}(), { tag: '${tag}' })`
          : `({ tag: '${tag}', use${n}() {} })`
      code.push(
        `export const make${className} = ()${isInferred && !writesTypes ? '' : `: ${type}`} => ${made} as ${type}`,
      )
      return `factory make${className}()`
    }
    ;(isSeen ? code : hidden).push(implement(className, tag))
    return className
  }
  const define = (name) => {
    const isFound = !isFactory && chance(0.5)
    const recipe = provide(name, isFound || chance(0.5))
    if (!isFound) lines.push(`@${name}: ${recipe}`)
    return isFound
  }

  const [main, spare] = [`main${n}`, `spare${n}`]
  let name = `need${n}`
  let wants = main
  let runs = main
  let members = [main]
  let inSpace
  if (choice === 'space') {
    lines.push(`namespace west${n} {\n  @${name}: ${provide(`west${n}.need`, false)}\n}`)
    lines.push(`namespace east${n} {\n  @${name}: ${provide(`east${n}.need`, false)}\n}`)
    ;[inSpace, wants, runs] = [`east${n}`, `east${n}.${name}`, `east${n}need`]
    members = [`west${n}.${name}`, wants]
  } else {
    const isFound = define(main)
    const hasSpare = choice !== 'one' && (choice !== 'alias' || chance(0.5))
    if (hasSpare) {
      define(spare)
      members.push(spare)
    }
    if (choice === 'named') name = main
    if (choice === 'alias') lines.push(`@${(wants = name)}: @${main}`)
    if (choice === 'match') {
      lines.push(
        `input :way${n}: 'a' | 'b' from WAY${n} = 'b'`,
        `@either${n}: match :way${n} {\n  'a': @${spare}\n  'b': @${main}\n}`,
      )
      members = [(wants = `either${n}`)]
    }
    if (choice === 'one' && !isFound && ask !== 'list' && chance(0.5))
      code.push(implement(`Broken${n}`, 'broken', `constructor(readonly secret${n}: string) { ${call} }`))
    const decorated = choice === 'match' ? wants : main
    for (let layer = pick(0, 0, 1, 2); layer > 0; layer--) {
      if (mayInfer && chance(0.4)) {
        hidden.push(`export const same${n}x${layer} = <T extends object>(inner: T): T => inner`)
        lines.push(`decorate @${decorated}: factory same${n}x${layer}(@inner)`)
        continue
      }
      hidden.push(
        implement(
          `Wrap${n}x${layer}`,
          '',
          `constructor(within: ${type}) { ${call} this.tag = 'w' + within.tag }`,
        ),
      )
      lines.push(`decorate @${decorated}: Wrap${n}x${layer}(...)`)
      runs = `w${runs}`
    }
  }

  const list = members.map((each) => `@${each}`).sort()
  const forms = {
    plain: { ask: `${name}: ${type}`, wants: `@${wants}`, show: `${name}.tag`, runs },
    optional: { ask: `${name}?: ${type}`, wants: `@${wants}`, show: `${name}?.tag`, runs },
    provider: { ask: `${name}: () => ${type}`, wants: `provider(@${wants})`, show: `${name}().tag`, runs },
    key: {
      ask: `all${n}: { ${name}: ${type} }`,
      wants: `{${name}:@${wants}}`,
      show: `all${n}.${name}.tag`,
      runs,
    },
    list: {
      ask: `all${n}: ${type}[]`,
      wants: `[${list}]`,
      show: `String(all${n}.length)`,
      runs: String(list.length),
    },
  }
  return { code, hidden, lines, inSpace, ...forms[ask] }
}

function settingFamily(n, { pick, chance }) {
  const [type, value, code = []] = pick(
    ['string', `'text${n}'`],
    ['number', String(n + 1)],
    [`'on' | 'off'`, `'on'`],
    [`Mode${n}`, `'slow'`, [`export type Mode${n} = 'fast' | 'slow'`]],
    ['string[]', `['only']`],
  )
  const runs = value.replace(/['[\]]/g, '')
  if (chance(0.5))
    return {
      code,
      lines: [`:level${n}: ${value}`],
      ask: `level${n}: ${type}`,
      wants: `:level${n}`,
      show: `String(level${n})`,
      runs,
    }
  return {
    code: [...code, `export interface Conf${n} { level${n}: ${type} }`],
    lines: [
      `:level${n}: ${value.replace(/\d+|on(?=')|slow|only/, (part) => ({ on: 'off', slow: 'fast' })[part] ?? 99)}`,
      `:conf${n}.level${n}: ${value}`,
    ],
    ask: `conf${n}: Conf${n}`,
    wants: `{level${n}::conf${n}.level${n}}`,
    show: `String(conf${n}.level${n})`,
    runs,
  }
}

const accidentFamily = (n) => ({
  code: [`export class Failure${n} extends Error { constructor() { super('no') } }`],
  lines: [],
  ask: `last${n}?: Error`,
  wants: '',
  show: `String(last${n})`,
  runs: 'undefined',
})

const leftOutFamily = (n, { pick }) => ({
  code: [
    `export interface Job${n} { run${n}(): void }`,
    `export class Real${n} implements Job${n} { run${n}() {} }`,
  ],
  files: {
    [pick(`src/(drafts)/draft${n}.ts`, `src/job${n}.test.ts`, `src/old/job${n}.ts`)]:
      `export class Draft${n} implements Job${n} { run${n}() {} }`,
  },
  lines: [],
  ask: `jobs${n}: Job${n}[]`,
  wants: `[@real${n}]`,
  show: `String(jobs${n}.length)`,
  runs: '1',
})

function mistakeFamily(n, { pick }) {
  const contract = `export interface Gate${n} { open${n}(): void; shut${n}(): void }`
  const gate = (name, says = `implements Gate${n}`) =>
    `export class ${name}${n} ${says} { open${n}() {} shut${n}() {} }`
  const mistake = pick(
    { code: [contract, gate('North'), gate('South')], ask: `gate${n}: Gate${n}`, told: `gate${n}` },
    { code: [contract, gate('Fake', '')], ask: `gate${n}?: Gate${n}`, told: `gate${n}` },
    {
      code: [contract, gate('North')],
      files: { [`src/typo${n}.ts`]: gate('South').slice(0, -2) },
      ask: `gates${n}: Gate${n}[]`,
      told: `typo${n}.ts`,
    },
    {
      code: [`export interface Mail${n} { host${n}: string; port${n}: number }`],
      lines: [`:host${n}: 'web'`, `:port${n}: 80`, `:mail${n}: { host${n}: 'smtp', port${n}: '25' }`],
      ask: `mail${n}: Mail${n}`,
      told: `:mail${n}`,
    },
    { code: [], lines: [`:tries${n}: 3`], ask: `opts${n}: { tries${n}?: number } = {}`, told: `tries${n}` },
  )
  return { lines: [], show: "''", ...mistake }
}

/**
 * All options but `mayInfer` mean nothing to the wiring: `renames` gives files other names and statements another order, `unrelated` is
 * the name of a file with a class that only TypeScript can read, and `writesTypes` spells inferred results out.
 */
export function generate(seed, { mayInfer = false, renames = 0, unrelated, writesTypes = false } = {}) {
  const random = randomOf(seed)
  const layout = randomOf(seed * 31 + renames + 1)
  const families = Array.from({ length: random.pick(2, 3, 4, 5) }, (_, n) =>
    random.pick(
      serviceFamily,
      serviceFamily,
      serviceFamily,
      serviceFamily,
      settingFamily,
      accidentFamily,
      leftOutFamily,
    )(n, random, { mayInfer, writesTypes }),
  )
  if (random.chance(0.15)) families.push(mistakeFamily(families.length, random))

  // A family in a namespace has a user of its own there. The others share a few.
  const groups = new Map()
  for (const family of families) {
    const group = family.inSpace ?? random.pick('one', 'other')
    groups.set(group, [...(groups.get(group) ?? []), family])
  }
  const seen = families.flatMap(({ code }) => code)
  const unseen = families.flatMap(({ hidden = [] }) => hidden)
  const blocks = families.map(({ lines }) => lines.join('\n'))
  const users = [...groups].map(([group, members], index) => {
    const isOptional = ({ ask }) => /^\w+\?|= \{\}$/.test(ask)
    const asks = [...members.filter((each) => !isOptional(each)), ...members.filter(isOptional)]
    const { inSpace } = members[0]
    const isFound = !inSpace && random.chance(0.6)
    const body = `shown: unknown[]; constructor(${asks.map(({ ask }) => ask).join(', ')}) { this.shown = [${asks.map(({ show }) => show).join(', ')}] }`
    ;(isFound ? seen : unseen).push(`export class User${index} { ${body} }`)
    const line = `@user${index}: User${index}(...)`
    if (!isFound) blocks.push(inSpace ? `namespace ${group} {\n  ${line}\n}` : line)
    return { name: `${inSpace ? `${group}.` : ''}user${index}`, asks }
  })

  // Each declaration gets a file of its own, so that no two import each other.
  const nameIn = (text) => /^export (?:abstract )?\w+ (\w+)/.exec(text)[1]
  const homes = new Map([
    ...layout
      .shuffled(seen)
      .map((text, index) => [
        nameIn(text),
        `src/${layout.pick('', 'core/', 'web/deep/')}${layout.pick('a', 'm', 'z')}${index}.ts`,
      ]),
    ...unseen.map((text, index) => [nameIn(text), `lib/${layout.pick('a', 'z')}${index}.ts`]),
  ])
  const importsFor = (text, file, keyword) =>
    [...new Set(text.match(/\w+/g))]
      .filter((word) => homes.has(word) && homes.get(word) !== file)
      .map((word) => {
        const isType = /^export (?:interface|type)/.test(
          [...seen, ...unseen].find((each) => nameIn(each) === word),
        )
        return `${keyword} ${isType ? 'type ' : ''}{ ${word} } from '${'../'.repeat(file.split('/').length - 1) || './'}${homes.get(word)}'\n`
      })
      .join('')
  const files = Object.fromEntries(
    [
      ...[...seen, ...unseen].map((text) => [homes.get(nameIn(text)), text]),
      ...families.flatMap((each) => Object.entries(each.files ?? {})),
    ].map(([file, text]) => [file, `${importsFor(text, file, 'import')}${text}\n`]),
  )
  files['src/anchor.ts'] = 'export class Anchor {}\n'
  if (unrelated)
    files[`src/${unrelated}.ts`] =
      'interface Note { text: string }\nexport class Memo { constructor(readonly note: Pick<Note, "text">, readonly all: Note[] = []) {} }\n'
  const folders = random.pick(
    "services './src/**/*.ts' except './src/(drafts)/**', '**/*.test.ts', './src/old'",
    "services './src', '!./src/{(drafts),old}', '!**/*.test.ts'",
  )
  const body = layout
    .shuffled([folders, ...blocks])
    .filter(Boolean)
    .join('\n')
  files['app.ctn'] = `${importsFor(body, 'app.ctn', 'use')}${body}\n`
  return { files, users, told: families.flatMap(({ told }) => told ?? []) }
}
