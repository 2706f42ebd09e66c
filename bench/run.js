// pnpm bench [section…]. docs/performance.md has the method.
import os from 'node:os'
import { http } from './workloads/http.js'
import { requests, runtime } from './workloads/runtime.js'
import {
  autowire,
  build,
  compile,
  editor,
  generics,
  hot,
  large,
  rebuild,
  types,
} from './workloads/tooling.js'

const SECTIONS = {
  runtime,
  requests,
  http,
  compile,
  build,
  large,
  autowire,
  generics,
  rebuild,
  hot,
  types,
  editor,
}
const chosen = process.argv.slice(2)
const unknown = chosen.find((name) => !(name in SECTIONS))
if (unknown) {
  console.error(`there is no section '${unknown}'; the sections are ${Object.keys(SECTIONS).join(', ')}`)
  process.exit(2)
}

console.log(`Node ${process.versions.node}, ${os.availableParallelism()} cores, ${os.cpus()[0].model}`)
for (const name of chosen.length ? chosen : Object.keys(SECTIONS)) {
  console.log(`\n## ${name}\n`)
  await SECTIONS[name]()
}
