// For `node --import unplugin-ctn/register main.js`.
import fs from 'node:fs'
import module from 'node:module'
import { MessageChannel, receiveMessageOnPort } from 'node:worker_threads'
import { isOwnScript } from '@ctn/project'
import { isWatched, load, sourceOf, tellNode } from './runtimes/node-hooks.ts'

process.setSourceMapsEnabled(true)

/** Passes on to `node --watch` the files that the hooks' thread has read, even if the program fails at once. */
function relay(): { data: object; transferList: [MessageChannel['port2']] } {
  const { port1, port2 } = new MessageChannel()
  port1.on('message', tellNode).unref()
  process.on('exit', () => {
    for (let next; (next = receiveMessageOnPort(port1));) tellNode(next.message)
  })
  return { data: { port: port2 }, transferList: [port2] }
}

const { registerHooks } = module as { registerHooks?: (hooks: { load: typeof load }) => void }
if (registerHooks) registerHooks({ load })
else module.register('./node-hooks.js', { parentURL: import.meta.url, ...(isWatched() && relay()) })

// Where the hooks do not reach `require`, or another tool such as tsx has taken it over.
const { extensions } = module.createRequire(import.meta.url)
// Of a script, `require` would do more than read it.
const pretendToLoad = (file: string): unknown =>
  isOwnScript(file) || extensions['.js']({ _compile() {} } as unknown as NodeJS.Module, file)

for (const extension of ['.ctn', '.json']) {
  const earlier = extensions[extension]
  const value: typeof earlier = (loading, file) => {
    const source = sourceOf(file, 'cjs', pretendToLoad)
    if (source === undefined && earlier) return earlier(loading, file)
    return (loading as unknown as { _compile(code: string, file: string, format: string): unknown })._compile(
      source ?? fs.readFileSync(file, 'utf8'),
      file,
      'commonjs',
    )
  }
  // `require('./app')` tries each extension that can be enumerated, and must not find app.ctn by that.
  Object.defineProperty(extensions, extension, {
    value,
    enumerable: extension !== '.ctn',
    writable: true,
    configurable: true,
  })
}
