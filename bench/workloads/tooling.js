import fs from 'node:fs'
import path from 'node:path'
import { bestOf, check, figure, inProject, inTurns, node, probe, ratio, table, verdict } from '../support.js'
import { appByCtn, appByHand, appByType, appOfGenerics } from './app.js'
import { SERVER_PRINTS, serverByCtn, serverByHand } from './large.js'

const PACKAGES = path.join(import.meta.dirname, '../node_modules')
const TYPESCRIPTS = ['typescript', 'typescript-5.9']
const ms = (value) => `${figure(value)} ms`

const leastOf = (runs) =>
  Object.fromEntries(Object.keys(runs[0]).map((name) => [name, Math.min(...runs.map((run) => run[name]))]))

export async function compile() {
  const results = await inTurns([appByCtn(1000), appByCtn(10_000)], 9, (root) => probe('compile', root))
  const [small, large] = results.map(leastOf)
  const row = (name, { warm, first, memory }) => [name, ms(warm), ms(first), `${figure(memory)} MB`]
  table(
    ['services', 'warm', 'first in a process', 'peak memory'],
    [row('1,000', small), row('10,000', large)],
  )
  verdict('1,000 services in 50 ms', ms(small.warm), small.warm <= 50)
}

/** The time of the whole command, and what is left of it without Node's own start and exit. */
function timeBuild(root, bundler, count) {
  const start = performance.now()
  const measured = probe('build', root, bundler)
  const whole = performance.now() - start
  check(node(root, 'dist/main.js'), String(count), `the ${bundler} build`)
  return { whole, ...measured }
}

async function timeBuilds(projects, bundler, count, rounds) {
  const results = await inTurns(projects, rounds, (root) => timeBuild(root, bundler, count))
  return results.map(leastOf)
}

export async function build() {
  const rows = []
  for (const bundler of ['esbuild', 'vite'])
    rows.push([bundler, ...(await timeBuilds([appByHand(1000), appByCtn(1000)], bundler, 1000, 15))])
  table(
    ['cold build, 1,000 services', 'by hand', 'ctn', "without Node's start: by hand", 'ctn'],
    rows.map(([bundler, hand, ours]) => [
      bundler,
      ...[hand.whole, ours.whole, hand.inside, ours.inside].map(ms),
    ]),
  )
  for (const [bundler, hand, ours] of rows) {
    verdict(
      `${bundler} within 3× hand wiring`,
      ratio(ours.inside / hand.inside),
      ours.inside <= 3 * hand.inside,
    )
    verdict('the same as a whole command', ratio(ours.whole / hand.whole), ours.whole <= 3 * hand.whole)
  }
}

export async function large() {
  const rows = []
  for (const bundler of ['esbuild', 'vite'])
    rows.push([bundler, ...(await timeBuilds([serverByHand(), serverByCtn()], bundler, SERVER_PRINTS, 9))])
  table(
    ['cold build, 742 files', 'by hand', 'ctn', 'peak memory: by hand', 'ctn'],
    rows.map(([bundler, hand, ours]) => [
      bundler,
      ms(hand.inside),
      ms(ours.inside),
      ...[hand, ours].map(({ memory }) => `${figure(memory)} MB`),
    ]),
  )
  const [[, hand, ours]] = rows
  verdict('esbuild within 5× hand wiring', ratio(ours.inside / hand.inside), ours.inside <= 5 * hand.inside)
  verdict('under 250 MB', `${figure(ours.memory)} MB`, ours.memory < 250)
}

export async function autowire() {
  const rows = []
  for (const count of [1000, 10_000]) {
    const projects = [appByCtn(count), appByType(count), appByType(count, { found: true })]
    const times = await timeBuilds(projects, 'esbuild', count, count > 1000 ? 2 : 7)
    rows.push([count, ...times.map(({ inside }) => inside)])
  }
  table(
    ['cold esbuild build', 'written out', 'autowired', 'found by `services`'],
    rows.map(([count, ...times]) => [count.toLocaleString('en'), ...times.map(ms)]),
  )
  const [[, , wired, found], [, , , large]] = rows
  verdict('`services` within 1.3× of the same lines written out', ratio(found / wired), found <= 1.3 * wired)
  verdict('ten times the files in 13 times the time', ratio(large / found), large <= 13 * found)
}

/** Gives the project the packages that it builds with, and one version of TypeScript. */
function useTypeScript(root, name) {
  const modules = path.join(root, 'node_modules')
  fs.unlinkSync(modules)
  fs.mkdirSync(modules)
  fs.symlinkSync(fs.realpathSync(path.join(PACKAGES, name)), path.join(modules, 'typescript'), 'junction')
  return `TypeScript ${JSON.parse(fs.readFileSync(path.join(modules, 'typescript/package.json'), 'utf8')).version}`
}

function wallTime(root, ...args) {
  const start = performance.now()
  node(root, ...args)
  return performance.now() - start
}

const GENERICS = TYPESCRIPTS.flatMap((name) =>
  ['Item[]', 'Partial<Item>'].map((argument) => [name, argument]),
)

export async function generics() {
  const rows = []
  for (const [name, argument] of GENERICS) {
    await inProject(appByType(1000), (plain) =>
      inProject(appOfGenerics(1000, argument), (root) => {
        const title = `${useTypeScript(root, name)}, \`<${argument}>\``
        const rounds = Array.from({ length: 5 }, () => [
          timeBuild(plain, 'esbuild', 1000).inside,
          timeBuild(root, 'esbuild', 1000).inside,
          wallTime(root, 'node_modules/typescript/bin/tsc'),
        ])
        rows.push([title, ...Object.values(leastOf(rounds))])
      }),
    )
  }
  table(
    ['cold esbuild build, 1,000 classes', 'plain types', 'generics', 'tsc'],
    rows.map(([title, ...times]) => [title, ...times.map(ms)]),
  )
  for (const [title, plain, cold, tsc] of rows)
    verdict(`generics add at most one tsc, ${title}`, ratio((cold - plain) / tsc), cold - plain <= tsc)
}

export async function rebuild() {
  const projects = [
    ['by hand', appByHand(1000)],
    ['plain types', appByType(1000)],
    ...GENERICS.map(([name, argument]) => [`\`<${argument}>\``, appOfGenerics(1000, argument), name]),
  ]
  const rows = []
  for (const [label, files, typescript] of projects) {
    await inProject(files, (root) => {
      const title = typescript ? `${useTypeScript(root, typescript)}, ${label}` : label
      const times = ['vite', 'esbuild'].map((bundler) => {
        const { cold, warm } = leastOf(Array.from({ length: 2 }, () => probe('rebuild', root, bundler)))
        return [cold, warm]
      })
      rows.push([title, ...times])
    })
  }
  table(
    ['1,000 classes', "Vite's dev server, cold", 'after an edit', 'esbuild, cold', 'after an edit'],
    rows.map(([title, ...times]) => [title, ...times.flat().map(ms)]),
  )
  for (const [title, ...times] of rows.slice(1))
    times.forEach(([cold, warm], index) =>
      verdict(
        `a rebuild in a fifth of the cold time, ${['Vite', 'esbuild'][index]}, ${title}`,
        ratio(warm / cold),
        warm <= cold / 5,
      ),
    )
}

export async function hot() {
  const { sent, parts } = await inProject(appByCtn(1000), (root) => probe('hot', root))
  const pages = [appByHand(1000), appByCtn(1000)].map((files) => ({
    ...files,
    'index.html': '<script type="module" src="/main.ts"></script>',
  }))
  const [hand, ours] = (await inTurns(pages, 3, (root) => probe('page', root))).map((times) =>
    Math.min(...times),
  )
  table(
    ['1,000 services', 'from save to update sent', 'first page, by hand', 'first page, ctn'],
    [['Vite', ms(sent), ms(hand), ms(ours)]],
  )
  verdict('an update is sent within 100 ms', `${ms(sent)}, naming ${parts} part`, sent <= 100)
  verdict('the first page within 2× hand wiring', ratio(ours / hand), ours <= 2 * hand)
}

export async function editor() {
  const { completion, diagnostics, growth } = await inProject(appByCtn(1000), (root) => probe('editor', root))
  table(
    ['1,000 services', 'completion', 'diagnostics', 'heap growth'],
    [['ctn lsp', ms(completion), ms(diagnostics), `${growth.toFixed(1)} MB`]],
  )
  verdict('completion within 50 ms', ms(completion), completion <= 50)
  verdict('diagnostics within 150 ms', ms(diagnostics), diagnostics <= 150)
  verdict('memory flat over 1,000 edits', `${growth.toFixed(1)} MB more`, growth < 5)
}

export async function types() {
  const rows = []
  for (const name of TYPESCRIPTS) {
    const hand = await inProject(appByHand(1000), (root) =>
      bestOf(3, () => wallTime(root, path.join(PACKAGES, name, 'bin/tsc'))),
    )
    await inProject(appByCtn(1000), (root) => {
      rows.push([
        useTypeScript(root, name),
        hand,
        bestOf(3, () => wallTime(root, path.join(PACKAGES, 'unplugin-ctn/bin/ctn.js'), 'check', 'app.ctn')),
      ])
    })
  }
  table(
    ['1,000 services', 'tsc, wired by hand', 'ctn check'],
    rows.map(([name, hand, ours]) => [name, ms(hand), ms(ours)]),
  )
  for (const [name, hand, ours] of rows)
    verdict(`ctn check in twice the time of tsc, ${name}`, ratio(ours / hand), ours <= 2 * hand)
}
