import { spawn } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { browserTest, screenshot } from '../test/support/browser.js'
import { cleanEnvironment, project, read, REPOSITORY, succeed, TSCONFIG } from '../test/support/project.js'

// code-server is VS Code, served to a browser.
const CODE_SERVER = 'code-server'
/** Its folder goes first, as it may have the Node that it needs beside it. */
const PATH = [process.env.CTN_CODE_SERVER, process.env.PATH].filter(Boolean).join(path.delimiter)

const isInstalled = PATH.split(path.delimiter).some((folder) => fs.existsSync(path.join(folder, CODE_SERVER)))
const editorTest = isInstalled || process.env.CI ? browserTest : test.skip
if (!isInstalled) process.stderr.write('\nno code-server was found on PATH or in CTN_CODE_SERVER\n')

const FILES = {
  'tsconfig.json': TSCONFIG,
  'app.ctn': "services './src/**/*.ts'\n\n:page.size: 20\n@store: Database\n",
  'main.ts': "import container from './app.ctn'\n\nconsole.log(container.orders, container.store)\n",
  'src/Database.ts': 'export class Database {\n  rows: string[] = []\n}\n',
  'src/logs.ts': `export interface Log { write(text: string): void }
export class ConsoleLog implements Log { write() {} }
export class FileLog implements Log { write() {} }
`,
  'src/Checkout.ts':
    "import type { Orders } from './Orders'\n\nexport class Checkout {\n  constructor(readonly orders: Orders) {}\n}\n",
  'src/Orders.ts': `import type { Database } from './Database'
import type { Log } from './logs'

export class Orders {
  constructor(
    readonly db: Database,
    readonly pageSize: number,
  ) {}
}
`,
}

/** Nothing asks the network, and nothing types along. */
const SETTINGS = {
  'telemetry.telemetryLevel': 'off',
  'chat.disableAIFeatures': true,
  'extensions.autoCheckUpdates': false,
  'extensions.ignoreRecommendations': true,
  'json.schemaDownload.enable': false,
  'npm.fetchOnlinePackageInfo': false,
  'typescript.disableAutomaticTypeAcquisition': true,
  'typescript.suggestionActions.enabled': false,
  'workbench.startupEditor': 'none',
  'workbench.secondarySideBar.defaultVisibility': 'hidden',
  'editor.minimap.enabled': false,
  'editor.acceptSuggestionOnCommitCharacter': false,
  'editor.fontSize': 15,
  'search.followSymlinks': false,
  'files.autoSave': 'off',
}

/** Packs and installs the extension, and returns the address of an editor on loopback. */
async function startEditor() {
  const home = project({ 'data/User/settings.json': SETTINGS, 'config.yaml': 'auth: none' })
  const env = { EXTENSIONS_GALLERY: '{}', HOME: home, PATH }
  const flags = [
    '--config',
    'config.yaml',
    '--user-data-dir',
    path.join(home, 'data'),
    '--extensions-dir',
    path.join(home, 'extensions'),
  ]
  await succeed(
    'npm',
    ['run', 'package', '--', '--out', path.join(home, 'ctn.vsix')],
    path.join(REPOSITORY, 'packages/vscode'),
  )
  await succeed(CODE_SERVER, [...flags, '--install-extension', path.join(home, 'ctn.vsix')], home, env)
  const quiet = ['--disable-telemetry', '--disable-update-check', '--disable-workspace-trust']
  const child = spawn(CODE_SERVER, [...flags, ...quiet, '--bind-addr', '127.0.0.1:0'], {
    cwd: home,
    env: cleanEnvironment(env),
    detached: true,
  })
  const closed = new Promise((resolve) => child.once('exit', resolve))
  onTestFinished(() => (process.kill(-child.pid, 'SIGKILL'), closed))
  let log = ''
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (log += chunk))
  await expect.poll(() => log).toMatch(/listening on http/)
  return /listening on (http\S+)/.exec(log)[1]
}

editorTest(
  'in VS Code: a fresh project, a completion, a broken constructor, its fix and a rename',
  async (page) => {
    const root = project(FILES, { packages: ['unplugin-ctn', 'typescript=typescript-5.9'] })
    const address = await startEditor()
    page.setDefaultTimeout(20_000)
    await page.setViewportSize({ width: 1180, height: 400 })
    await page.route(
      (url) => url.hostname !== '127.0.0.1',
      (route) => route.abort(),
    )
    await page.goto(`${address}?folder=${encodeURIComponent(root)}`)

    const { keyboard } = page
    const editor = page.locator('.editor-group-container.active .monaco-editor').first()
    const shown = async (selector) =>
      (await editor.locator(selector).allTextContents()).join('\n').replaceAll('\u00a0', ' ')
    async function pick(shortcut, text, row = text) {
      await keyboard.press(shortcut)
      await page.locator('.quick-input-box input').waitFor()
      await keyboard.type(text)
      await page.locator('.quick-input-list .monaco-list-row.focused', { hasText: row }).waitFor()
      await keyboard.press('Enter')
    }
    async function open(name, place = '1') {
      await page.locator('.explorer-item', { hasText: name }).dblclick()
      await page.locator('.editor-group-container.active .tab.active', { hasText: name }).waitFor()
      await page.locator('.editor-group-container.active .monaco-editor.focused').waitFor()
      await pick('Control+g', place, 'line')
    }
    const saveAll = () => pick('F1', 'Save All Files')
    const markers = () =>
      page
        .locator('#status\\.problems')
        .innerText()
        .then((text) => text.match(/\d+/g).map(Number))

    // With no file open, the project gets its declarations, so TypeScript knows the container.
    await expect.poll(() => fs.existsSync(path.join(root, 'app.d.ctn.ts'))).toBe(true)
    await page.locator('.explorer-item', { hasText: 'src' }).click()
    await open('main.ts', '3:25')
    await expect
      .poll(async () => {
        await keyboard.press('Escape')
        await keyboard.press('Control+k')
        await keyboard.press('Control+i')
        await editor.locator('.monaco-hover:visible').first().waitFor()
        return shown('.monaco-hover')
      })
      .toContain('orders: Orders')
    await keyboard.press('Escape')
    expect(await markers()).toEqual([0, 0])

    await open('app.ctn', '5')
    await keyboard.type('@sales: @chec')
    await editor.locator('.suggest-widget .monaco-list-row.focused', { hasText: '@checkout' }).waitFor()
    await keyboard.press('Tab')
    await keyboard.press('Control+s')
    await expect.poll(() => read(root, 'app.ctn')).toContain('@sales: @checkout')

    await open('Orders.ts', '7:99')
    await expect
      .poll(() => shown('.codelens-decoration'))
      .toContain('@orders · singleton · used by @checkout, main.ts')
    await expect
      .poll(() => shown('.view-line'))
      .toMatch(/db: Database\W+← @store[^]*pageSize: number\W+← :page.size/)
    await keyboard.press('Enter')
    await keyboard.insertText('readonly log: Log,')
    await keyboard.press('ArrowLeft')
    await keyboard.press('ArrowLeft')
    await editor.locator('.squiggly-error').waitFor()
    // Two servers mark this file, so the first mark does not mean that the fix is ready.
    const fix = page.locator('.action-widget .monaco-list-row.focused')
    await expect
      .poll(async () => {
        await keyboard.press('Escape')
        await keyboard.press('Control+.')
        return fix.innerText({ timeout: 5000 })
      })
      .toContain("Add '@log: @consoleLog' in app.ctn")
    await keyboard.press('Enter')
    await expect.poll(() => shown('.view-line')).toMatch(/log: Log\W+← @log/)
    await expect.poll(markers).toEqual([0, 0])
    await screenshot(page, 'editor')
    await saveAll()
    await expect.poll(() => read(root, 'app.ctn')).toContain('@log: @consoleLog')

    await open('app.ctn', '4:3')
    await keyboard.press('F2')
    await editor.locator('.rename-input:focus').fill('database')
    await keyboard.press('Enter')
    await expect.poll(() => shown('.view-line')).toContain('@database: Database')
    await saveAll()
    await expect.poll(() => read(root, 'main.ts')).toContain('container.database')
    await expect.poll(() => read(root, 'app.d.ctn.ts')).not.toContain('store')
  },
)
