// For `node --import unplugin-ctn/register main.js`.
import fs from 'node:fs'
import module from 'node:module'
import { load, sourceOf } from './runtimes/node-hooks.ts'

process.setSourceMapsEnabled(true)

const { registerHooks } = module as { registerHooks?: (hooks: { load: typeof load }) => void }
if (registerHooks) registerHooks({ load })
else module.register('./node-hooks.js', import.meta.url)

// Where the hooks do not reach `require`, or another tool such as tsx has taken it over.
const { extensions } = module.createRequire(import.meta.url)
for (const extension of ['.ctn', '.json']) {
  const earlier = extensions[extension]
  extensions[extension] = (loading, file) => {
    const source = sourceOf(file, 'cjs')
    if (source === undefined && earlier) return earlier(loading, file)
    return (loading as unknown as { _compile(code: string, file: string, format: string): unknown })._compile(
      source ?? fs.readFileSync(file, 'utf8'),
      file,
      'commonjs',
    )
  }
}
