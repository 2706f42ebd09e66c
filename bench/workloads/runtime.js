import fs from 'node:fs'
import path from 'node:path'
import { gzipSync } from 'node:zlib'
import { build } from 'esbuild'
import ctn from 'unplugin-ctn/esbuild'
import { bestOf, check, figure, inProject, node, ratio, table, verdict } from '../support.js'
import { OURS, PEERS } from './contenders.js'
import { printSize, treeFiles } from './tree.js'

const PROCESSES = 5

/** Checks `work`, then prints the median time of a call in nanoseconds. Results are kept, so none is optimised away. */
const timed = (code, expectations) => `
${code}
const size = (node) => Object.values(node).reduce((sum, child) => sum + size(child), 1)
if (!(${expectations})) throw new Error('the result is wrong')
const kept = [{}, {}, {}, {}]
function batch(count) {
  const start = performance.now()
  for (let turn = 0; turn < count; turn++) kept[turn & 3] = work(turn)
  return performance.now() - start
}
let count = 4
for (const until = performance.now() + 700; performance.now() < until; ) if (batch(count) < 15) count *= 2
const times = Array.from({ length: 15 }, () => (batch(count) * 1e6) / count).sort((a, b) => a - b)
console.log(times[7])`

const WORKLOADS = {
  bytes: { count: 100, program: ({ create, get }) => `${create}\n${printSize(get(0))}` },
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

async function measure(name, workload, contender) {
  const { count, lifetime = () => 'singleton' } = workload
  const wiring = contender(count, lifetime, workload)
  if (!wiring) return undefined
  const files = {
    ...treeFiles(count, wiring.style),
    ...wiring.files,
    'main.js': `${wiring.setUp}\n${workload.program(wiring)}`,
  }
  return inProject(files, async (root) => {
    const { outputFiles } = await build({
      absWorkingDir: root,
      entryPoints: ['main.js'],
      bundle: true,
      minify: true,
      format: 'esm',
      target: 'es2022',
      write: false,
      loader: wiring.style?.decorator ? { '.js': 'ts' } : {},
      tsconfigRaw: { compilerOptions: { experimentalDecorators: true } },
      define: { 'process.env.NODE_ENV': '"production"' },
      plugins: wiring.files?.['app.ctn'] ? [ctn(wiring.options)] : [],
    })
    fs.writeFileSync(path.join(root, 'out.js'), outputFiles[0].contents)
    if (name !== 'bytes') return bestOf(PROCESSES, () => Number(node(root, 'out.js')))
    check(node(root, 'out.js'), '100', 'the bytes program')
    return gzipSync(outputFiles[0].contents).length
  })
}

export async function runtime() {
  const results = {}
  for (const [contender, wire] of Object.entries({ ...OURS, ...PEERS })) {
    results[contender] = {}
    for (const [name, workload] of Object.entries(WORKLOADS))
      results[contender][name] = await measure(name, workload, wire)
  }
  const hand = results['by hand']
  const cell = (name, value) =>
    value ? `${figure(value)} ${name === 'bytes' ? 'B' : 'ns'} (${ratio(value / hand[name])})` : 'none'
  table(
    ['', ...Object.keys(WORKLOADS)],
    Object.entries(results).map(([contender, row]) => [
      contender,
      ...Object.entries(row).map(([name, value]) => cell(name, value)),
    ]),
  )
  verdict(
    'at most 1.4× the bytes of hand wiring',
    ratio(results.ctn.bytes / hand.bytes),
    results.ctn.bytes <= 1.4 * hand.bytes,
  )
  for (const [name, target] of Object.entries({ start: 5, get: 3, transient: 5, scope: 5 })) {
    const lead =
      Math.min(...Object.keys(PEERS).map((peer) => results[peer][name] ?? Infinity)) / results.ctn[name]
    verdict(`${name} at ${target}× the best peer's speed`, ratio(lead), lead >= target)
  }
}
