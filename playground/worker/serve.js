// Bundles the worker and runs it in workerd, on this machine only.
import path from 'node:path'
import { build } from 'esbuild'
import { Miniflare, Response } from 'miniflare'
import ctn from 'unplugin-ctn/esbuild'

/** @param {{ mode?: string, kitchen?: (request: import('miniflare').Request) => Response | Promise<Response> } & import('miniflare').SharedOptions} [settings] */
export async function startWorker({
  mode = 'production',
  kitchen = () => new Response('cardamom bun'),
  ...options
} = {}) {
  const { outputFiles } = await build({
    entryPoints: [path.join(import.meta.dirname, 'index.ts')],
    bundle: true,
    format: 'esm',
    target: 'es2022',
    conditions: ['workerd'],
    define: { 'process.env.NODE_ENV': JSON.stringify(mode) },
    write: false,
    plugins: [ctn()],
  })
  return new Miniflare({
    modules: true,
    script: outputFiles[0].text,
    compatibilityDate: '2026-04-01',
    cf: false,
    host: '127.0.0.1',
    bindings: { BRANCH: 'Harbour Street' },
    serviceBindings: { KITCHEN: kitchen },
    ...options,
  })
}

if (process.argv[1] === import.meta.filename) {
  const worker = await startWorker({ port: 8787, mode: 'development' })
  console.log(`Try ${await worker.ready}visit?guest=you`)
}
