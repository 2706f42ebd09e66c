// Times one cold build, with the loading of the bundler and the plugin, and gives this process's peak memory.
import fs from 'node:fs'

const [bundler] = process.argv.slice(2)
const start = performance.now()
const plugins = fs.existsSync('app.ctn') ? [(await import(`unplugin-ctn/${bundler}`)).default()] : []
const { build } = await import(bundler)
if (bundler === 'esbuild')
  await build({
    entryPoints: ['main.ts'],
    outdir: 'dist',
    bundle: true,
    minify: true,
    format: 'esm',
    plugins,
  })
else
  await build({
    logLevel: 'error',
    plugins,
    resolve: { tsconfigPaths: true },
    build: { rolldownOptions: { input: 'main.ts', output: { entryFileNames: 'main.js' } } },
  })
console.log(
  JSON.stringify({ inside: performance.now() - start, memory: process.resourceUsage().maxRSS / 1024 }),
)
