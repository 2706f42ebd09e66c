// Times a cold esbuild build, with the loading of the bundler and the plugin, and then rebuilds after an edit of one class.
import fs from 'node:fs'
import { check, median, node } from '../support.js'

const start = performance.now()
const { default: ctn } = await import('unplugin-ctn/esbuild')
const { context } = await import('esbuild')
const build = await context({
  entryPoints: ['main.ts'],
  outdir: 'dist',
  bundle: true,
  minify: true,
  format: 'esm',
  plugins: [ctn()],
})
await build.rebuild()
const cold = performance.now() - start

const text = fs.readFileSync('src/S999.ts', 'utf8')
const times = []
for (let edit = 2; edit <= 6; edit++) {
  fs.writeFileSync('src/S999.ts', text.replace('this.size = 1', `this.size = ${edit}`))
  const before = performance.now()
  await build.rebuild()
  times.push(performance.now() - before)
  check(node('.', 'dist/main.js'), String(999 + edit), 'the rebuild')
}
fs.writeFileSync('src/S999.ts', text)
await build.dispose()
console.log(JSON.stringify({ cold, warm: median(times) }))
