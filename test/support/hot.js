import fs from 'node:fs'
import path from 'node:path'
import { pathToFileURL } from 'node:url'
import { emitPart, parsePartQuery } from '@ctn/core'
import { build } from 'esbuild'
import { compile, ROOT } from '../../packages/core/test/support.js'
import { REPOSITORY, write } from './project.js'

const RUNTIME = pathToFileURL(path.join(REPOSITORY, 'packages/unplugin/dist/runtime.js')).href
let count = 0

/** The lib.js that `load` uses. Vitest leaves dist to Node, and would evaluate a copy of any other file. */
export function libOf(root) {
  write(root, { 'dist/lib.js': "export * from '../lib.js'" })
  return import(pathToFileURL(path.join(root, 'dist/lib.js')))
}

/**
 * Runs every part of a container, as a dev server does after an edit, and at once. Containers with one `key` are versions
 * of each other, and with none it is production. `root` has the lib.js that they use.
 */
export async function load(root, app, key, conditions) {
  const files = { 'app.ctn': app, 'lib.js': fs.readFileSync(path.join(root, 'lib.js'), 'utf8') }
  const { plan, diagnostics } = compile(files, { conditions })
  if (!plan) throw new Error(`${diagnostics.map(({ message }) => message).join('\n')}\n${app}`)
  const locate = (_, name) => ({ specifier: pathToFileURL(path.join(root, 'lib.js')).href, name })
  const options = { locate, runtime: RUNTIME, development: key && { key } }
  const parts = {
    name: 'parts',
    setup({ onResolve, onLoad }) {
      onResolve({ filter: /./ }, ({ path: id }) =>
        id[0] === '.' ? { path: id, namespace: ROOT } : { external: true },
      )
      onLoad({ filter: /./ }, ({ path: id }) => ({
        contents: emitPart(plan, parsePartQuery(id), options).code,
      }))
    },
  }
  const outfile = path.join(root, `dist/${count++}.js`)
  await build({ entryPoints: ['./app.ctn'], outfile, bundle: true, format: 'esm', plugins: [parts] })
  return import(pathToFileURL(outfile))
}
