import fs from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'
import { commands, type ExtensionContext, type TextDocument, window, workspace } from 'vscode'
import { LanguageClient, TransportKind } from 'vscode-languageclient/node'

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

async function serve({ languageId, uri }: TextDocument): Promise<void> {
  if (languageId !== 'ctn' || uri.scheme !== 'file' || !workspace.isTrusted) return
  const server = findServer(uri.fsPath)
  if (!server) {
    if (!hasWarned)
      void window.showWarningMessage(
        'Install unplugin-ctn in this project to get errors, completion and formatting.',
      )
    hasWarned = true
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
      middleware: {
        // The server reads scripts from the disk, so its edits would miss their places in unsaved ones.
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

const serveAll = (): Promise<unknown> => Promise.all(workspace.textDocuments.map(serve))

export async function activate({ subscriptions }: ExtensionContext): Promise<void> {
  subscriptions.push(
    workspace.onDidOpenTextDocument(serve),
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
