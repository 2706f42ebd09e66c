import fs from 'node:fs'
import path from 'node:path'
import { gzipSync } from 'node:zlib'
import { build } from 'esbuild'
import ctn from 'unplugin-ctn/esbuild'
import { check, figure, inProject, inTurns, node, ratio, table, verdict } from '../support.js'
import { OURS, PEERS } from './contenders.js'
import { OUR_REQUESTS, PEER_REQUESTS, requestProgram, REQUESTS } from './requests.js'
import { printSize, treeFiles } from './tree.js'

const PROCESSES = 5

/** Prints the median time of a call of `work` in nanoseconds. Results are kept, so none is optimised away. */
const timing = (wait = '') => `
const kept = [{}, {}, {}, {}]
${wait && 'async '}function batch(count) {
  const start = performance.now()
  for (let turn = 0; turn < count; turn++) kept[turn & 3] = ${wait}work(turn)
  return performance.now() - start
}
let count = 4
for (const until = performance.now() + 500; performance.now() < until; ) if (${wait}batch(count) < 10) count *= 2
const times = []
while (times.length < 15) times.push((${wait}batch(count) * 1e6) / count)
console.log(times.sort((a, b) => a - b)[7])`

const timed = (code, expectations) => `
${code}
const size = (node) => Object.values(node).reduce((sum, child) => sum + size(child), 1)
if (!(${expectations})) throw new Error('the result is wrong')
${timing()}`

const COLD =
  "const start = performance.now(); await import('./out.js'); console.log((performance.now() - start) * 1e6)"

const HEAP = `const heapAfter = async (requests) => {
  while (requests--) await work()
  gc()
  return process.memoryUsage().heapUsed
}
const before = await heapAfter(100_000)
console.log((await heapAfter(100_000)) - before)`

const WORKLOADS = {
  bytes: { count: 100, program: ({ create, get }) => `${create}\n${printSize(get(0))}` },
  cold: {
    count: 100,
    rounds: 15,
    args: ['--input-type=module', '--eval', COLD],
    program: ({ create, get }) =>
      `${create}\nif (!${get(0)}.s2.s5.s12.s25) throw new Error('the result is wrong')`,
  },
  start: {
    count: 100,
    isFresh: true,
    program: ({ create, get }) =>
      timed(
        `function work() {\n${create}\nreturn ${get(0)}\n}`,
        'size(work()) === 100 && work().s1 !== work().s1',
      ),
  },
  get: {
    count: 100,
    program: ({ create, get }) =>
      timed(
        `${create}\nconst work = (turn) => (turn & 2 ? (turn & 1 ? ${get(75)} : ${get(50)}) : turn & 1 ? ${get(25)} : ${get(0)})`,
        'size(work(0)) === 100 && work(0).s2.s5.s12.s25 === work(1) && work(2) === work(2) && work(2) !== work(3)',
      ),
  },
  transient: {
    count: 15,
    lifetime: () => 'transient',
    program: ({ create, get }) =>
      timed(
        `${create}\nconst work = () => ${get(0)}`,
        'size(work()) === 15 && work().s1.s3.s7 !== work().s1.s3.s7',
      ),
  },
  scope: {
    count: 15,
    lifetime: (index) => (index < 7 ? 'scoped' : 'singleton'),
    program: ({ create, request }) =>
      timed(
        `${create}\nfunction work() {\n${request}\n}`,
        'size(work()) === 15 && work().s1.s3 !== work().s1.s3 && work().s1.s3.s7 === work().s1.s3.s7',
      ),
  },
}

/** The program as esbuild bundles it for production. */
export const bundled = ({ files, options, isDecorated, more }) =>
  inProject(files, async (root) => {
    const { outputFiles } = await build({
      absWorkingDir: root,
      entryPoints: ['main.js'],
      bundle: true,
      minify: true,
      format: 'esm',
      target: 'es2022',
      write: false,
      loader: isDecorated ? { '.js': 'ts' } : {},
      tsconfigRaw: { compilerOptions: { experimentalDecorators: true } },
      define: { 'process.env.NODE_ENV': '"production"' },
      plugins: files['app.ctn'] ? [ctn(options)] : [],
      ...more,
    })
    return outputFiles[0].text
  })

/** The best result of each program, by name. They take turns. */
async function race(programs, measure, rounds = PROCESSES) {
  const entered = Object.entries(programs).filter(([, program]) => program)
  const projects = []
  for (const [, program] of entered) projects.push({ 'out.js': await bundled(program) })
  const results = await inTurns(projects, rounds, measure)
  return Object.fromEntries(entered.map(([name], index) => [name, Math.min(...results[index])]))
}

const mapValues = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value)]))

function programOf(workload, contender) {
  const { count, lifetime = () => 'singleton' } = workload
  const wiring = contender(count, lifetime, workload)
  if (!wiring) return undefined
  const main = `${wiring.setUp}\n${workload.program(wiring)}`
  const files = { ...treeFiles(count, wiring.style), ...wiring.files, 'main.js': main }
  return { files, options: wiring.options, isDecorated: Boolean(wiring.style?.decorator) }
}

function gzipped(root) {
  check(node(root, 'out.js'), '100', 'the bytes program')
  return gzipSync(fs.readFileSync(path.join(root, 'out.js'))).length
}

function report(results, contenders, peers, targets) {
  const unit = (name, value) =>
    name === 'bytes'
      ? `${figure(value)} B`
      : name === 'cold'
        ? `${figure(value / 1e6)} ms`
        : `${figure(value)} ns`
  table(
    ['', ...Object.keys(results)],
    Object.keys(contenders).map((contender) => [
      contender,
      ...Object.entries(results).map(([name, row]) => (row[contender] ? unit(name, row[contender]) : 'none')),
    ]),
  )
  for (const [name, target] of Object.entries(targets)) {
    const row = results[name]
    const [best] = Object.keys(peers)
      .filter((peer) => row[peer])
      .sort((a, b) => row[a] - row[b])
    const lead = row[best] / row.ctn
    verdict(`${name} at ${target}× the speed of the best peer`, `${ratio(lead)}, ${best}`, lead >= target)
  }
}

export async function runtime() {
  const contenders = { ...OURS, ...PEERS }
  const results = {}
  for (const [name, workload] of Object.entries(WORKLOADS)) {
    const programs = mapValues(contenders, (contender) => programOf(workload, contender))
    const time = (root) => Number(node(root, ...(workload.args ?? ['out.js'])))
    results[name] = await (name === 'bytes'
      ? race(programs, gzipped, 1)
      : race(programs, time, workload.rounds))
  }
  report(results, contenders, PEERS, { cold: 1, start: 1, get: 1, transient: 1, scope: 1 })
  const size = results.bytes.ctn / results.bytes['by hand']
  verdict('at most 1.4× the bytes of hand wiring', ratio(size), size <= 1.4)
}

export async function requests() {
  const contenders = { ...OUR_REQUESTS, ...PEER_REQUESTS }
  const results = {}
  for (const [name, settings] of Object.entries(REQUESTS)) {
    const programs = mapValues(contenders, (contender) =>
      requestProgram(contender, settings, timing('await ')),
    )
    results[name] = await race(programs, (root) => Number(node(root, 'out.js')))
  }
  report(results, contenders, PEER_REQUESTS, { request: 4, 'two disposables': 2, async: 2 })
  const crowding = results.crowded.ctn / results.request.ctn
  verdict('crowded within 1.3× of request', ratio(crowding), crowding <= 1.3)

  const call = results.request['ctn, scope function'] / results.request.ctn
  verdict('a scope function over an eager database within 1.5× of request', ratio(call), call <= 1.5)

  const programs = mapValues(REQUESTS, (settings) => requestProgram(contenders.ctn, settings, HEAP))
  const growth = Math.max(
    ...Object.values(await race(programs, (root) => Number(node(root, '--expose-gc', 'out.js')), 1)),
  )
  verdict('100,000 requests leave the heap flat', `${growth} B more`, growth < 100_000)
}
