// Bundles the worker and runs it in workerd, on this machine only.
import path from 'node:path'
import { build } from 'esbuild'
import { Miniflare, Response } from 'miniflare'
import ctn from 'unplugin-ctn/esbuild'

/** @param {{ kitchen?: () => Response | Promise<Response> } & import('miniflare').SharedOptions} [settings] */
export async function startWorker({ kitchen = () => new Response('cardamom bun'), ...options } = {}) {
  const { outputFiles } = await build({
    entryPoints: [path.join(import.meta.dirname, 'index.ts')],
    bundle: true,
    format: 'esm',
    target: 'es2022',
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
  const worker = await startWorker({ port: 8787 })
  console.log(`Try ${await worker.ready}visit?guest=you`)
}
