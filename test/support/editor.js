import { spawn } from 'node:child_process'
import path from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { onTestFinished } from 'vitest'
import { createMessageConnection, StreamMessageReader, StreamMessageWriter } from 'vscode-jsonrpc/node'
import { CLI, read } from './project.js'

const linesOf = (text) => text.split(/(?<=\n)/)

export function positionIn(text, offset) {
  const lines = text.slice(0, offset).split('\n')
  return { line: lines.length - 1, character: lines.at(-1).length }
}

const offsetIn = (text, { line, character }) => linesOf(text).slice(0, line).join('').length + character

export function applyEdits(text, edits) {
  return edits
    .map(({ range, newText }) => [offsetIn(text, range.start), offsetIn(text, range.end), newText])
    .sort((a, b) => b[0] - a[0])
    .reduce((result, [start, end, inserted]) => result.slice(0, start) + inserted + result.slice(end), text)
}

/** An editor, as far as the protocol goes. Files are named from `root`, and `|` in a text marks the cursor. */
export async function startEditor(root) {
  const server = spawn(process.execPath, [CLI, 'lsp', '--stdio'], {
    cwd: root,
    stdio: ['pipe', 'pipe', 'inherit'],
  })
  const connection = createMessageConnection(
    new StreamMessageReader(server.stdout),
    new StreamMessageWriter(server.stdin),
  )
  onTestFinished(() => (connection.dispose(), void server.kill()))
  const uriOf = (name) => pathToFileURL(path.join(root, name)).href
  const nameOf = (uri) => path.relative(root, fileURLToPath(uri))
  const texts = new Map()
  const textOf = (name) => texts.get(name) ?? read(root, name)
  const cut = (name, { start, end }) =>
    textOf(name).slice(offsetIn(textOf(name), start), offsetIn(textOf(name), end))
  const published = new Map()
  const messages = []
  let version = 0
  connection.onNotification(
    'textDocument/publishDiagnostics',
    ({ uri, diagnostics }) => void published.set(nameOf(uri), diagnostics),
  )
  for (const kind of ['showMessage', 'logMessage'])
    connection.onNotification(`window/${kind}`, ({ message }) => void messages.push(message))
  connection.listen()
  await connection.sendRequest('initialize', { processId: null, rootUri: uriOf(''), capabilities: {} })
  await connection.sendNotification('initialized', {})

  function type(name, text) {
    const textDocument = { uri: uriOf(name), version: ++version }
    const isOpen = texts.has(name)
    texts.set(name, text)
    return isOpen
      ? connection.sendNotification('textDocument/didChange', { textDocument, contentChanges: [{ text }] })
      : connection.sendNotification('textDocument/didOpen', {
          textDocument: { ...textDocument, languageId: name.endsWith('.ts') ? 'typescript' : 'ctn', text },
        })
  }
  const ask = (method, name, more) =>
    connection.sendRequest(`textDocument/${method}`, { textDocument: { uri: uriOf(name) }, ...more })

  return {
    connection,
    server,
    messages,
    type,
    ask,
    textOf,
    /** As `line code text`. */
    diagnostics: (name) =>
      published.get(name)?.map(({ range, code }) => `${range.start.line + 1} ${code} ${cut(name, range)}`),
    /** As `file:line text`. */
    place: ({ uri, range }) => `${nameOf(uri)}:${range.start.line + 1} ${cut(nameOf(uri), range)}`.trimEnd(),
    async typeAndAsk(method, name, marked, more) {
      await type(name, marked.replace('|', ''))
      return ask(method, name, { position: positionIn(marked, marked.indexOf('|')), ...more })
    },
    /** `marked` is a piece of the file's text. */
    async askAt(method, name, marked, more) {
      const text = textOf(name)
      await type(name, text)
      const at = text.indexOf(marked.replace('|', ''))
      if (at < 0) throw new Error(`${name} does not hold ${marked}`)
      return ask(method, name, { position: positionIn(text, at + marked.indexOf('|')), ...more })
    },
    /** The files of a workspace edit, as they would be. */
    edited: ({ changes }) =>
      Object.fromEntries(
        Object.entries(changes).map(([uri, edits]) => [nameOf(uri), applyEdits(textOf(nameOf(uri)), edits)]),
      ),
  }
}
