import { spawnSync } from 'node:child_process'
import path from 'node:path'
import { expect, test, vi } from 'vitest'
import { project } from '../../../test/support/project.js'
import { activate } from '../src/extension.ts'

// These stand for VS Code, which the integration tests run.
const { documents, started, warn } = vi.hoisted(() => ({ documents: [], started: [], warn: vi.fn() }))
vi.mock('vscode', () => ({
  commands: { registerCommand() {} },
  window: { showWarningMessage: warn },
  workspace: {
    isTrusted: true,
    textDocuments: documents,
    findFiles: async () => [],
    onDidOpenTextDocument() {},
    onDidGrantWorkspaceTrust() {},
  },
}))
vi.mock('vscode-languageclient/node', () => ({
  TransportKind: {},
  LanguageClient: class {
    constructor(_, server) {
      this.start = () => started.push(server)
    }
  },
}))

test('it starts one server for each project, from the package that the project has', async () => {
  const [root, bare] = [project({}, { packages: ['unplugin-ctn'] }), project({})]
  for (const file of [
    path.join(root, 'app.ctn'),
    path.join(root, 'more/part.ctn'),
    path.join(bare, 'app.ctn'),
  ])
    documents.push({ languageId: 'ctn', uri: { scheme: 'file', fsPath: file } })
  const other = project({}, { packages: ['unplugin-ctn'] })
  for (const folder of [project({}), other])
    documents.push({
      languageId: 'typescript',
      uri: { scheme: 'file', fsPath: path.join(folder, 'main.ts') },
    })
  await activate({ subscriptions: [] })

  expect(started).toMatchObject([
    { args: [expect.stringContaining(root), 'lsp'], options: { cwd: root } },
    { options: { cwd: other } },
  ])
  const [{ command, args }] = started
  expect(spawnSync(command, [...args, '--help'], { encoding: 'utf8' }).stdout).toContain('language server')
  expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringContaining('Install unplugin-ctn'))
})
