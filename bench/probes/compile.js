// Times the compiler alone, from text in memory to every production module with its source map.
import fs from 'node:fs'
import path from 'node:path'
import { Compiler, conditionsOf, emitPart, locateForBundler } from '@ctn/core'
import { check, median } from '../support.js'

const root = process.cwd()
const entry = path.join(root, 'app.ctn')
const names = fs.readdirSync('src')
const contents = new Map(
  [entry, ...names.map((name) => path.join(root, 'src', name))].map((file) => [file, fs.readFileSync(file)]),
)
const host = {
  version: (file) => (contents.has(file) ? '' : undefined),
  read: (file) => contents.get(file),
  list: () => ({ files: names, folders: [] }),
  realpath: (file) => file,
  resolve: () => undefined,
}

function compile() {
  const start = performance.now()
  const { plan } = new Compiler(host).compile(entry, {
    settings: { root },
    settingsOf: () => ({ root }),
    conditions: conditionsOf({}),
  })
  const options = { locate: locateForBundler(plan), runtime: 'runtime' }
  const parts = [
    undefined,
    { kind: 'state' },
    { kind: 'whole' },
    ...[...plan.nodes.keys()].map((name) => ({ kind: 'service', name })),
  ]
  for (const part of parts) emitPart(plan, part, options).map('none')
  check(plan.nodes.size, names.length, 'the compiler')
  return performance.now() - start
}

gc()
const before = process.memoryUsage.rss()
const first = compile()
const memory = (process.resourceUsage().maxRSS * 1024 - before) / 1e6
const rounds = names.length > 1000 ? 9 : 45
console.log(
  JSON.stringify({
    memory,
    first,
    warm: median(Array.from({ length: rounds }, compile).slice(rounds / 3)),
  }),
)
