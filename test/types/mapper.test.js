import { spawn } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { expect, onTestFinished, test } from 'vitest'
import { createMessageConnection, StreamMessageReader, StreamMessageWriter } from 'vscode-jsonrpc/node'
import { FIREFLY } from '../support/firefly.js'
import { PACKAGES, project, read, tsc, TSCONFIG, write } from '../support/project.js'
import { expected, LIB, PART, RIGHT, WRONG } from './wiring.js'

const MAIN = "import container from './app.ctn'\nvoid container"
const start = (files) =>
  project(
    {
      'tsconfig.json': {
        compilerOptions: { ...TSCONFIG.compilerOptions, noUnusedLocals: true, verbatimModuleSyntax: true },
        contentMappers: [{ package: 'unplugin-ctn', extensions: ['.ctn'] }],
        include: ['*.ts'],
      },
      'main.ts': MAIN,
      ...files,
    },
    { packages: ['unplugin-ctn'] },
  )

async function errorsIn(root) {
  const { stdout } = await tsc(root, 'typescript', '--runExternalCode')
  return stdout.split('\n').filter((line) => /^\S/.test(line))
}

test('tsc checks every branch, and types a service of any of them', async () => {
  const root = start({
    ...FIREFLY,
    'app.ctn': '@malcolm: Human\nif browser {\n  @firefly: SpaceShip(1)\n}',
    'main.ts': "import container from './app.ctn'\ncontainer.firefly.ayeAye()",
  })
  expect(await errorsIn(root)).toEqual([expect.stringMatching(/^app\.ctn\(3,23\): error TS2345/)])
})

test('tsc types the import with no generated file', async () => {
  const root = start({
    ...FIREFLY,
    'main.ts':
      "import container from './app.ctn'\nexport const n: number = container.firefly\ncontainer.firefyl",
  })
  expect(await errorsIn(root)).toEqual([
    "main.ts(2,14): error TS2322: Type 'SpaceShip' is not assignable to type 'number'.",
    "main.ts(3,11): error TS2551: Property 'firefyl' does not exist on type 'Container'. Did you mean 'firefly'?",
  ])
  expect(fs.readdirSync(root).filter((name) => name.includes('.d.'))).toEqual([])
})

test('tsc accepts correct wiring', async () => {
  expect(await errorsIn(start({ 'app.ctn': RIGHT, 'lib.ts': LIB }))).toEqual([])
})

test('tsc reports each mistake on its line, in imported files too', async () => {
  const errors = await errorsIn(start({ 'app.ctn': WRONG, 'part.ctn': PART, 'lib.ts': LIB }))
  const wanted = [...expected('app.ctn', WRONG), ...expected('part.ctn', PART)].map(
    ({ file, line, column }) => `${file}(${line},${column})`,
  )
  expect(errors.map((error) => error.split(':')[0]).sort()).toEqual(wanted.sort())
})

test("the compiler's own errors arrive too; those of a file that TypeScript cannot map show at its import", async () => {
  const root = start({
    'app.ctn': 'import part\nimport app.env\n:base: 1',
    'part.ctn': ':a: :base\n:b: :bsae',
    'app.ctn.env': '\n\n:c: :nope',
  })
  expect(await errorsIn(root)).toEqual([
    'app.ctn(2,8): error ctn207: app.ctn.env:3:5: no parameter is named :nope',
    "define it, or declare it with 'input :nope' to supply it at run time",
    'part.ctn(2,5): error ctn207: no parameter is named :bsae',
    'did you mean :base?',
    'app.ctn:3:1: :base is defined here',
  ])
})

async function languageServer(root) {
  const child = spawn(process.execPath, [path.join(PACKAGES, 'typescript/bin/tsc'), '--lsp', '--stdio'], {
    cwd: root,
  })
  const connection = createMessageConnection(
    new StreamMessageReader(child.stdout),
    new StreamMessageWriter(child.stdin),
  )
  onTestFinished(async () => {
    const exited = new Promise((resolve) => child.once('exit', resolve))
    connection.dispose()
    child.stdin.end()
    await exited
  })
  connection.onRequest((method, params) =>
    method === 'workspace/configuration' ? params.items.map(() => ({})) : null,
  )
  connection.listen()
  const uri = (name) => pathToFileURL(path.join(root, name)).href
  await connection.sendRequest('initialize', {
    processId: process.pid,
    rootUri: uri(''),
    initializationOptions: { runExternalCode: true },
    capabilities: { workspace: { didChangeWatchedFiles: { dynamicRegistration: true } } },
  })
  await connection.sendNotification('initialized', {})

  const texts = {}
  let version = 1
  const at = (name, text) => {
    const before = texts[name].slice(0, texts[name].indexOf(text) + 1).split('\n')
    return {
      textDocument: { uri: uri(name) },
      position: { line: before.length - 1, character: before.at(-1).length },
    }
  }
  const places = (found) => [
    ...new Set(
      [found ?? []]
        .flat()
        .map((each) => `${path.relative(root, fileURLToPath(each.uri))}:${each.range.start.line + 1}`),
    ),
  ]
  return {
    open: (name) =>
      connection.sendNotification('textDocument/didOpen', {
        textDocument: {
          uri: uri(name),
          languageId: name.endsWith('.ts') ? 'typescript' : 'ctn',
          version,
          text: (texts[name] = read(root, name)),
        },
      }),
    type: (name, text) =>
      connection.sendNotification('textDocument/didChange', {
        textDocument: { uri: uri(name), version: ++version },
        contentChanges: [{ text: (texts[name] = text) }],
      }),
    save(name) {
      write(root, { [name]: texts[name] })
      return connection.sendNotification('workspace/didChangeWatchedFiles', {
        changes: [{ uri: uri(name), type: 2 }],
      })
    },
    errors: async (name) =>
      (await connection.sendRequest('textDocument/diagnostic', { textDocument: { uri: uri(name) } })).items
        .filter(({ severity }) => severity === 1)
        .map(({ range, message }) => `${range.start.line + 1}: ${message.split('\n')[0]}`),
    hover: async (name, text) =>
      (await connection.sendRequest('textDocument/hover', at(name, text)))?.contents.value,
    definition: async (name, text) =>
      places(await connection.sendRequest('textDocument/definition', at(name, text))),
    completions: async (name, text) =>
      (await connection.sendRequest('textDocument/completion', at(name, text)))?.items.map(
        ({ label }) => label,
      ),
    async rename(name, text, newName) {
      const { changes } = await connection.sendRequest('textDocument/rename', { ...at(name, text), newName })
      return places(
        Object.entries(changes).flatMap(([file, edits]) => edits.map(({ range }) => ({ uri: file, range }))),
      ).sort()
    },
    references: async (name, text) =>
      places(
        await connection.sendRequest('textDocument/references', {
          ...at(name, text),
          context: { includeDeclaration: false },
        }),
      ),
  }
}

test('an editor gets errors, hovers and definitions', async () => {
  const root = start({
    ...FIREFLY,
    'app.ctn': 'import crew\n\n@firefly: SpaceShip(@malcolm)\n',
    'crew.ctn':
      "\n@malcolm: Human\n  - setName(:name)\n:name: 'Reynolds'\n@shuttle: SpaceShip(@malcolm)\n@spare: @firefly",
    'main.ts': "import container from './app.ctn'\ncontainer.firefly.ayeAye()\ncontainer.malcolm.name",
  })
  const editor = await languageServer(root)
  for (const name of ['main.ts', 'app.ctn', 'crew.ctn']) await editor.open(name)
  for (const name of ['main.ts', 'app.ctn', 'crew.ctn']) expect(await editor.errors(name), name).toEqual([])

  expect(await editor.hover('main.ts', 'firefly')).toContain('firefly: SpaceShip')
  expect(await editor.hover('app.ctn', '@malcolm')).toContain('malcolm: Human')
  expect(await editor.hover('app.ctn', 'SpaceShip')).toContain('captain: Human')
  expect(await editor.hover('crew.ctn', 'setName')).toContain('setName(name: string)')

  expect(await editor.definition('main.ts', 'firefly')).toEqual(['app.ctn:3'])
  expect(await editor.definition('main.ts', 'malcolm')).toEqual(['crew.ctn:2'])
  expect((await editor.definition('app.ctn', 'SpaceShip'))[0]).toMatch(/^src\/SpaceShip\.ts:/)
  expect(await editor.definition('crew.ctn', 'setName')).toEqual(['src/Human.ts:3'])
  expect(await editor.definition('crew.ctn', '@malcolm)')).toEqual(['crew.ctn:2'])
  expect(await editor.definition('app.ctn', '@malcolm')).toEqual(['crew.ctn:2'])
  expect(await editor.definition('crew.ctn', '@firefly')).toEqual(['app.ctn:3'])
  expect(await editor.definition('crew.ctn', ':name)')).toEqual(['crew.ctn:4'])
  expect(await editor.hover('crew.ctn', ':name)')).toContain('"Reynolds"')
  expect(await editor.completions('crew.ctn', 'setName')).toEqual(['name', 'setName'])
  expect(await editor.rename('crew.ctn', 'setName', 'rename')).toEqual(['crew.ctn:3', 'src/Human.ts:3'])
  await editor.open('src/Human.ts')
  expect(await editor.rename('src/Human.ts', 'setName', 'rename')).toEqual(['crew.ctn:3', 'src/Human.ts:3'])
  expect(await editor.references('app.ctn', '@firefly')).toContain('main.ts:2')

  await editor.type('app.ctn', "import crew\n@firefly: SpaceShip('no one')\n@b: SpaceShip(@malcom)")
  expect(await editor.errors('app.ctn')).toEqual(['3: no service is named @malcom'])
  expect(await editor.hover('main.ts', 'firefly')).toContain('firefly: SpaceShip')
  await editor.type('app.ctn', "import crew\n@firefly: SpaceShip('no one')")
  expect(await editor.errors('app.ctn')).toEqual([
    "2: Argument of type 'string' is not assignable to parameter of type 'Human'.",
  ])

  await editor.type('crew.ctn', '@zoe: Human')
  await editor.save('crew.ctn')
  await expect
    .poll(() => editor.errors('main.ts'))
    .toEqual(["3: Property 'malcolm' does not exist on type 'Container'."])
})
