// Types into a container under the language server, and times its answers through the protocol.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import fs from 'node:fs'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { createMessageConnection, StreamMessageReader, StreamMessageWriter } from 'vscode-jsonrpc/node'
import { check, median } from '../support.js'

const TELL_HEAP =
  'data:text/javascript,process.on("message", () => (gc(), process.send(process.memoryUsage().heapUsed)))'
const command = fileURLToPath(new URL('../node_modules/unplugin-ctn/bin/ctn.js', import.meta.url))
const server = spawn(process.execPath, ['--expose-gc', '--import', TELL_HEAP, command, 'lsp', '--stdio'], {
  stdio: ['pipe', 'pipe', 'inherit', 'ipc'],
})
const heap = async () => (server.send('heap'), (await once(server, 'message'))[0] / 1e6)
const connection = createMessageConnection(
  new StreamMessageReader(server.stdout),
  new StreamMessageWriter(server.stdin),
)
let onDiagnostics = () => {}
connection.onNotification('textDocument/publishDiagnostics', (params) => onDiagnostics(params))
connection.listen()

const uri = pathToFileURL('app.ctn').href
const text = `${fs.readFileSync('app.ctn', 'utf8')}\n@more: S0(@s1, @s2)`
const line = text.split('\n').length - 1
await connection.sendRequest('initialize', {
  processId: null,
  rootUri: pathToFileURL('.').href,
  capabilities: {},
})
await connection.sendNotification('textDocument/didOpen', {
  textDocument: { uri, languageId: 'ctn', version: 0, text },
})

const [completion, diagnostics] = [[], []]
let before
for (let version = 1; version <= 1100; version++) {
  const typed = `@more: S0(@s1, @x${version}`
  const range = { start: { line, character: 0 }, end: { line, character: 99 } }
  const published = new Promise(
    (resolve) => (onDiagnostics = (params) => params.version === version && resolve(params)),
  )
  const start = performance.now()
  await connection.sendNotification('textDocument/didChange', {
    textDocument: { uri, version },
    contentChanges: [{ range, text: `${typed})` }],
  })
  const items = await connection.sendRequest('textDocument/completion', {
    textDocument: { uri },
    position: { line, character: typed.length },
  })
  completion.push(performance.now() - start)
  check((await published).diagnostics[0].code, 'unknown-service', 'the diagnostics')
  diagnostics.push(performance.now() - start)
  check(items.find(({ label }) => label === '@s2').sortText, '0@s2', 'the completion')
  if (version === 100) before = await heap()
}
const growth = (await heap()) - before
server.kill()
console.log(
  JSON.stringify({
    completion: median(completion.slice(100)),
    diagnostics: median(diagnostics.slice(100)),
    growth,
  }),
)
