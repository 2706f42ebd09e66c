import fs from 'node:fs'
import path from 'node:path'
import { bestOf, check, figure, inProject, inTurns, node, probe, ratio, table, verdict } from '../support.js'
import { appByCtn, appByHand } from './app.js'

const PACKAGES = path.join(import.meta.dirname, '../node_modules')
const ms = (value) => `${figure(value)} ms`

export async function compile() {
  const results = await inTurns([appByCtn(1000), appByCtn(10_000)], 9, (root) => probe('compile', root))
  const [small, large] = results.map((runs) =>
    Object.fromEntries(Object.keys(runs[0]).map((name) => [name, Math.min(...runs.map((run) => run[name]))])),
  )
  const row = (name, { warm, first, memory }) => [name, ms(warm), ms(first), `${figure(memory)} MB`]
  table(
    ['services', 'warm', 'first in a process', 'peak memory'],
    [row('1,000', small), row('10,000', large)],
  )
  verdict('1,000 services in 50 ms', ms(small.warm), small.warm <= 50)
  verdict(
    'ten times the input in 13 times the time, first in a process',
    ratio(large.first / small.first),
    large.first <= 13 * small.first,
  )
  verdict(
    'ten times the input in 13 times the time, warm',
    ratio(large.warm / small.warm),
    large.warm <= 13 * small.warm,
  )
  verdict(
    'ten times the input in 13 times the memory',
    ratio(large.memory / small.memory),
    large.memory <= 13 * small.memory,
  )
}

async function timeBuilds(projects, bundler, count, rounds) {
  const results = await inTurns(projects, rounds, (root) => {
    const time = probe('build', root, bundler)
    check(node(root, 'dist/main.js'), String(count), `the ${bundler} build`)
    return time
  })
  return results.map((times) => Math.min(...times))
}

export async function build() {
  const rows = []
  for (const bundler of ['esbuild', 'vite'])
    rows.push([bundler, ...(await timeBuilds([appByHand(1000), appByCtn(1000)], bundler, 1000, 9))])
  table(
    ['cold build, 1,000 services', 'by hand', 'ctn'],
    rows.map(([bundler, hand, ours]) => [bundler, ms(hand), ms(ours)]),
  )
  for (const [bundler, hand, ours] of rows)
    verdict(`${bundler} in twice the time of hand wiring`, ratio(ours / hand), ours <= 2 * hand)
}

export async function autowire() {
  const rows = []
  for (const count of [1000, 10_000]) {
    const projects = [appByCtn(count), appByCtn(count, { autowire: true })]
    rows.push([count, ...(await timeBuilds(projects, 'esbuild', count, 3))])
  }
  table(
    ['cold esbuild build', 'written out', 'autowired'],
    rows.map(([count, plain, wired]) => [count.toLocaleString('en'), ms(plain), ms(wired)]),
  )
  const [[, plain, wired], [, , large]] = rows
  verdict('1,000 autowired classes add at most 1 s', ms(wired - plain), wired - plain <= 1000)
  verdict('ten times the classes in 13 times the time', ratio(large / wired), large <= 13 * wired)
}

export async function hot() {
  const { sent, served } = await inProject(appByCtn(1000), (root) => probe('hot', root))
  table(['1,000 services', 'from save to update sent', 'to module served'], [['Vite', ms(sent), ms(served)]])
  verdict('an update is sent within 100 ms', ms(sent), sent <= 100)
}

export async function types() {
  const time = (root, ...args) =>
    bestOf(9, () => {
      const start = performance.now()
      node(root, ...args)
      return performance.now() - start
    })
  const rows = []
  for (const name of ['typescript', 'typescript-5.9']) {
    const folder = fs.realpathSync(path.join(PACKAGES, name))
    const hand = await inProject(appByHand(1000), (root) => time(root, path.join(folder, 'bin/tsc')))
    const ours = await inProject(appByCtn(1000), (root) => {
      fs.unlinkSync(path.join(root, 'node_modules'))
      fs.mkdirSync(path.join(root, 'node_modules'))
      fs.symlinkSync(folder, path.join(root, 'node_modules/typescript'), 'junction')
      return time(root, path.join(PACKAGES, 'unplugin-ctn/bin/ctn.js'), 'check', 'app.ctn')
    })
    rows.push([
      `TypeScript ${JSON.parse(fs.readFileSync(path.join(folder, 'package.json'), 'utf8')).version}`,
      hand,
      ours,
    ])
  }
  table(
    ['1,000 services', 'tsc, wired by hand', 'ctn check'],
    rows.map(([name, hand, ours]) => [name, ms(hand), ms(ours)]),
  )
  for (const [name, hand, ours] of rows)
    verdict(`ctn check in twice the time of tsc, ${name}`, ratio(ours / hand), ours <= 2 * hand)
}
