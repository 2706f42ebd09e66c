import fs from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'
import { commands, type ExtensionContext, type TextDocument, window, workspace } from 'vscode'
import { LanguageClient, type Location, type Position, TransportKind } from 'vscode-languageclient/node'

/** By the folder whose node_modules has the package, so that each project gets the server of its own version. */
const clients = new Map<string, LanguageClient>()
let hasWarned = false

function findServer(file: string): { folder: string; command: string } | undefined {
  for (let folder = path.dirname(file); folder !== path.dirname(folder); folder = path.dirname(folder)) {
    const manifest = path.join(folder, 'node_modules/unplugin-ctn/package.json')
    if (fs.existsSync(manifest))
      return { folder, command: path.resolve(manifest, '..', createRequire(file)(manifest).bin.ctn) }
  }
  return undefined
}

const SCRIPTS = ['typescript', 'typescriptreact', 'javascript', 'javascriptreact']
const SHOW_PLACES = 'ctn.showPlaces'

/** Most scripts belong to projects that have nothing to do with us, so only a container file that is open is worth a warning. */
async function serve(
  { languageId, uri }: Pick<TextDocument, 'languageId' | 'uri'>,
  mayWarn = languageId === 'ctn',
): Promise<void> {
  if (![...SCRIPTS, 'ctn'].includes(languageId) || uri.scheme !== 'file' || !workspace.isTrusted) return
  const server = findServer(uri.fsPath)
  if (!server) {
    if (mayWarn && !hasWarned)
      void window.showWarningMessage(
        'Install unplugin-ctn in this project to get errors, completion and formatting.',
      )
    hasWarned ||= mayWarn
    return
  }
  const { folder, command } = server
  // A server also serves the folders below its own.
  if ([...clients.keys()].some((served) => (folder + path.sep).startsWith(served + path.sep))) return
  const below = `${folder.replaceAll('\\', '/').replace(/[[\]{}*?]/g, '[$&]')}/**/*`
  const client = new LanguageClient(
    'ctn',
    { command: 'node', args: [command, 'lsp'], transport: TransportKind.stdio, options: { cwd: folder } },
    {
      documentSelector: [{ scheme: 'file', language: 'ctn', pattern: below }],
      initializationOptions: {
        folder,
        scripts: SCRIPTS.map((language) => ({ scheme: 'file', language, pattern: below })),
        showPlaces: SHOW_PLACES,
      },
      middleware: {
        // The server reads components from the disk, so its edits would miss their places in unsaved ones.
        async provideRenameEdits(document, position, name, token, next) {
          await workspace.saveAll(false)
          return next(document, position, name, token)
        },
      },
    },
  )
  clients.set(folder, client)
  await client.start()
}

/** A project gets its declaration files before any of its files is opened. Outer folders go first, as their servers serve the rest. */
async function serveAll(): Promise<void> {
  const containers = await workspace.findFiles('**/*.{ctn,ctn.json}', '**/node_modules/**')
  await Promise.all([
    ...containers
      .sort((a, b) => a.fsPath.length - b.fsPath.length)
      .map((uri) => serve({ languageId: 'ctn', uri }, false)),
    ...workspace.textDocuments.map((document) => serve(document)),
  ])
}

function showPlaces(uri: string, position: Position, places: Location[]): unknown {
  const [client] = clients.values()
  const { asUri, asPosition, asLocation } = client!.protocol2CodeConverter
  return commands.executeCommand(
    'editor.action.showReferences',
    asUri(uri),
    asPosition(position),
    places.map(asLocation),
  )
}

export async function activate({ subscriptions }: ExtensionContext): Promise<void> {
  subscriptions.push(
    workspace.onDidOpenTextDocument((document) => serve(document)),
    commands.registerCommand(SHOW_PLACES, showPlaces),
    workspace.onDidGrantWorkspaceTrust(serveAll),
    commands.registerCommand('ctn.restart', () => deactivate().then(serveAll)),
  )
  await serveAll()
}

export async function deactivate(): Promise<void> {
  const running = [...clients.values()]
  clients.clear()
  await Promise.allSettled(running.map((client) => client.stop()))
}
