import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { expect, test } from 'vitest'
import { CLI, ctn, exec, PACKAGES, project, read } from '../support/project.js'

const [MESSY, TIDY] = [":a:'é😀'\r\n@b:B( :a )", ":a: 'é😀'\r\n@b: B(:a)\r\n"]

test('it formats every container file below the folder, and --check only names them', async () => {
  const root = project({
    'app.ctn': MESSY,
    'more/app.ctn.env': MESSY,
    'ok.ctn': TIDY,
    'app.ctn.js': MESSY,
    'node_modules/x/a.ctn': MESSY,
  })
  fs.chmodSync(path.join(root, 'more/app.ctn.env'), 0o600)
  expect(await ctn(root, 'fmt', '--check')).toMatchObject({
    status: 1,
    stdout: 'would format app.ctn\nwould format more/app.ctn.env\n',
  })
  expect(read(root, 'app.ctn')).toBe(MESSY)

  expect((await ctn(root, 'fmt')).status).toBe(0)
  expect(
    ['app.ctn', 'more/app.ctn.env', 'app.ctn.js', 'node_modules/x/a.ctn'].map((name) => read(root, name)),
  ).toEqual([TIDY, TIDY, MESSY, MESSY])
  expect(fs.statSync(path.join(root, 'more/app.ctn.env')).mode & 0o777).toBe(0o600)
  expect(await ctn(root, 'fmt', '--check')).toMatchObject({ status: 0, stdout: '' })
})

test.each([
  ['UTF-8 with a mark', (text) => Buffer.from(`\ufeff${text}`)],
  ['UTF-16', (text) => Buffer.from(text, 'utf16le')],
  ['UTF-16 with a mark', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
  ['UTF-16, big end first', (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
])('%s stays that, in a file and in a pipe', async (_, encode) => {
  const root = project({ 'app.ctn': encode(MESSY) })
  await ctn(root, 'fmt', 'app.ctn')
  expect(fs.readFileSync(path.join(root, 'app.ctn'))).toEqual(encode(TIDY))
  expect(spawnSync(process.execPath, [CLI, 'fmt', '-'], { input: encode(MESSY) }).stdout).toEqual(
    encode(TIDY),
  )
})

test('a file with a syntax error is left as it is, and the others are formatted', async () => {
  const root = project({ 'a.ctn': ':a:1\n@b: B(', 'b.ctn': MESSY })
  expect(await ctn(root, 'fmt')).toMatchObject({ status: 1, stderr: expect.stringContaining('a.ctn:2:6') })
  expect([read(root, 'a.ctn'), read(root, 'b.ctn')]).toEqual([':a:1\n@b: B(', TIDY])
})

test('Prettier gives the same, and the place of an error', async () => {
  const root = project(
    {
      '.prettierrc': { plugins: ['unplugin-ctn/prettier'], endOfLine: 'auto' },
      'app.ctn.env': MESSY,
      'bad.ctn': '\n@b: B(',
    },
    { packages: ['unplugin-ctn'] },
  )
  const prettier = (file) => exec(path.join(PACKAGES, '.bin/prettier'), [file], root)
  expect((await prettier('app.ctn.env')).stdout).toBe(TIDY)
  expect((await prettier('bad.ctn')).stderr).toMatch(/never closed.*\(2:6\)/)
})
