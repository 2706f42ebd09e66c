import { fileURLToPath } from 'node:url'
import { format, Source } from '@ctn/core'
import {
  type ClientCapabilities,
  createConnection,
  DidChangeWatchedFilesNotification,
  FileChangeType,
  type DocumentSelector,
  MessageType,
  type Position,
  type Range,
  RegistrationRequest,
  type ServerCapabilities,
  ShowMessageNotification,
  TextDocuments,
  TextDocumentSyncKind,
} from 'vscode-languageserver/node'
import { TextDocument } from 'vscode-languageserver-textdocument'
import { isCtnText, isDeclarationFile, isOwnScript } from '@ctn/project'
import { inlayHints, quickFixes } from './assists.ts'
import { signatureHelp } from './callee.ts'
import { classFixes } from './class-fixes.ts'
import { complete } from './completion.ts'
import { editOf, offsetOf, uriOf } from './convert.ts'
import { Declarations } from './declarations.ts'
import { lensesIn } from './lenses.ts'
import { Diagnostics, SCRIPT_DELAY_MS } from './diagnostics.ts'
import { hover } from './hover.ts'
import { definition, documentSymbols, references, workspaceSymbols } from './navigation.ts'
import { prepareRename, rename } from './rename.ts'
import { createSession } from './session.ts'

const CAPABILITIES: ServerCapabilities = {
  textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
  completionProvider: { triggerCharacters: ['@', ':', '/'] },
  signatureHelpProvider: { triggerCharacters: ['(', ','] },
  hoverProvider: true,
  definitionProvider: true,
  referencesProvider: true,
  documentSymbolProvider: true,
  workspaceSymbolProvider: true,
  renameProvider: { prepareProvider: true },
  inlayHintProvider: true,
  codeLensProvider: {},
  codeActionProvider: { codeActionKinds: ['quickfix'] },
  documentFormattingProvider: true,
}

/** All that is offered in a script. The rest is left to TypeScript. */
const IN_SCRIPTS = {
  didOpen: {},
  didChange: { syncKind: TextDocumentSyncKind.Incremental },
  didSave: {},
  didClose: {},
  inlayHint: {},
  codeLens: {},
  codeAction: CAPABILITIES.codeActionProvider as object,
}

interface InitializationOptions {
  /** The scripts that the editor would send. It is asked for them, and for no more than `IN_SCRIPTS`. */
  scripts?: DocumentSelector
  /** The project that this server is for, where the workspace has several. */
  folder?: string
  /** A command of the editor's that takes a file, a position in it, and places to list there. */
  showPlaces?: string
}

type Located = { textDocument: { uri: string } }

export function serve(input: NodeJS.ReadableStream, output: NodeJS.WritableStream): void {
  const connection = createConnection(input, output)
  const documents = new TextDocuments(TextDocument)
  const session = createSession()
  const { workspace } = session
  const fileOf = (uri: string): string | undefined =>
    uri.startsWith('file:') ? workspace.project.host.realpath(fileURLToPath(uri)) : undefined
  /** The open documents, by their real paths. The editor may know one by a link. */
  const uris = new Map<string, string>()
  const open = (): string[] =>
    [...uris.keys()].filter((file) => isCtnText(file) || file.endsWith('.ctn.json'))
  const isScript = (file: string): boolean => isOwnScript(file) && !isDeclarationFile(file)
  const scripts = (): string[] => [...uris.keys()].filter(isScript)
  const log = (error: unknown): void => connection.console.error(String((error as Error).stack ?? error))
  let editor: ClientCapabilities['workspace']
  let options: InitializationOptions = {}
  const declarations = new Declarations(log)
  const diagnostics = new Diagnostics(session, {
    open,
    scripts,
    refresh() {
      if (editor?.inlayHint?.refreshSupport) connection.languages.inlayHint.refresh().catch(log)
      if (editor?.codeLens?.refreshSupport) connection.sendRequest('workspace/codeLens/refresh').catch(log)
    },
    publish(file, found) {
      const uri = uris.get(file) ?? uriOf(file)
      const version = documents.get(uri)?.version
      void connection.sendDiagnostics({ uri, diagnostics: found, ...(version !== undefined && { version }) })
    },
    log,
  })

  connection.onInitialize(({ workspaceFolders, rootUri, capabilities, initializationOptions }) => {
    workspace.folders = (workspaceFolders?.map(({ uri }) => uri) ?? [rootUri ?? '']).flatMap(
      (uri) => fileOf(uri) ?? [],
    )
    editor = capabilities.workspace
    options = initializationOptions ?? {}
    declarations.folders = options.folder ? [options.folder] : workspace.folders
    return { capabilities: CAPABILITIES, serverInfo: { name: 'ctn' } }
  })
  connection.onInitialized(() => {
    const watchers = ['**/*.{ctn,json,ts,tsx,mts,cts,js,jsx,mjs,cjs}', '**/*.ctn.*'].map((globPattern) => ({
      globPattern,
    }))
    if (editor?.didChangeWatchedFiles?.dynamicRegistration)
      void connection.client.register(DidChangeWatchedFilesNotification.type, { watchers })
    const registrations = Object.entries(IN_SCRIPTS).map(([name, more]) => ({
      id: `${name} in scripts`,
      method: `textDocument/${name}`,
      registerOptions: { documentSelector: options.scripts, ...more },
    }))
    if (options.scripts) connection.sendRequest(RegistrationRequest.type, { registrations }).catch(log)
    declarations.schedule()
  })

  function refresh(): void {
    workspace.refresh()
    diagnostics.schedule()
    declarations.schedule()
  }
  function sync(uri: string, text: string | undefined): void {
    const file = fileOf(uri)
    // A declaration file is ours to write, and the editor's copy may be behind.
    if (!file || isDeclarationFile(file)) return
    if (text === undefined) uris.delete(file)
    else uris.set(file, uri)
    workspace.setText(file, text)
    diagnostics.schedule(isScript(file) ? SCRIPT_DELAY_MS : undefined)
  }
  documents.onDidChangeContent(({ document }) => sync(document.uri, document.getText()))
  documents.onDidClose(({ document }) => sync(document.uri, undefined))
  documents.onDidOpen(refresh)
  documents.onDidSave(refresh)
  connection.onDidChangeWatchedFiles(({ changes }) => {
    if (changes.some(({ uri }) => !isDeclarationFile(uri))) refresh()
    else if (changes.some(({ type }) => type === FileChangeType.Deleted)) declarations.schedule()
  })

  /** A handler for requests about a container file. */
  const inFile =
    <Params extends Located, Result>(handle: (file: string, params: Params) => Result | undefined) =>
    (params: Params): Result | null => {
      const file = fileOf(params.textDocument.uri)
      const isOurs = file && (isCtnText(file) || documents.get(params.textDocument.uri)?.languageId === 'ctn')
      return (isOurs ? handle(file, params) : undefined) ?? null
    }
  /** The same for a script, with `otherwise` for any other file. */
  const inScript =
    <Params extends Located, Result>(
      handle: (file: string, params: Params) => Result[],
      otherwise?: (params: Params) => Result[] | null,
    ) =>
    (params: Params): Result[] | null => {
      const file = fileOf(params.textDocument.uri)
      return file && isScript(file) ? handle(file, params) : (otherwise?.(params) ?? null)
    }
  const offsetIn = (file: string, position: Position): number =>
    offsetOf(
      isScript(file) ? new Source(file, workspace.textOf(file)) : workspace.outline(file).source,
      position,
    )
  const atCursor = <Params extends Located & { position: Position }, Result>(
    handle: (file: string, offset: number, params: Params) => Result | undefined,
  ) => inFile((file, params: Params) => handle(file, offsetIn(file, params.position), params))
  const inRange = <Result>(handle: (file: string, range: [number, number]) => Result) =>
    inFile((file, { range }: Located & { range: Range }) =>
      handle(file, [offsetIn(file, range.start), offsetIn(file, range.end)]),
    )

  connection.onCompletion(
    atCursor((file, offset) => {
      const items = complete(session, file, offset)
      diagnostics.postpone()
      return items
    }),
  )
  connection.onSignatureHelp(
    atCursor((file, offset) => {
      const outline = workspace.outline(file)
      const call = session.owners.callAt(outline, outline.before(offset))
      return call && signatureHelp(call)
    }),
  )
  connection.onHover(atCursor((file, offset) => hover(session, file, offset)))
  connection.onDefinition(atCursor((file, offset) => definition(session, file, offset)))
  connection.onReferences(
    atCursor((file, offset, { context }) => references(session, file, offset, context.includeDeclaration)),
  )
  connection.onDocumentSymbol(inFile((file) => documentSymbols(workspace.outline(file))))
  connection.onWorkspaceSymbol(({ query }) => workspaceSymbols(workspace, open(), query))
  connection.onPrepareRename(atCursor((file, offset) => prepareRename(workspace, file, offset)))
  connection.onRenameRequest(
    atCursor((file, offset, { newName }) => {
      // Not every editor reports what changed on the disk, and this must miss nothing.
      workspace.refresh()
      const { edit, warning } = rename(workspace, file, offset, newName)
      if (warning)
        void connection.sendNotification(ShowMessageNotification.type, {
          type: MessageType.Warning,
          message: warning,
        })
      return edit
    }),
  )
  connection.languages.inlayHint.on(
    inScript(
      (file, { range }) =>
        session.classes
          .hintsIn(file)
          .filter(({ position: { line } }) => line >= range.start.line && line <= range.end.line),
      inRange((file, range) => inlayHints(session, file, range)),
    ),
  )
  connection.onCodeLens(inScript((file) => lensesIn(session, file, options.showPlaces)))
  connection.onCodeAction(
    inScript(
      (file, { range }) =>
        classFixes(session, file, [offsetIn(file, range.start), offsetIn(file, range.end)]),
      inRange((file, range) => quickFixes(session, file, range)),
    ),
  )
  connection.onDocumentFormatting(
    inFile((file) => {
      const { source } = workspace.outline(file)
      const result = format(file, source.text)
      return 'text' in result && result.text !== source.text
        ? [editOf(source.span(0, source.text.length), result.text)]
        : []
    }),
  )

  documents.listen(connection)
  connection.listen()
}
