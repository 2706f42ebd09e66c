import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { expect, test } from 'vitest'
import { CLI, exec, project, read, REPOSITORY } from '../support/project.js'
import { FILES } from './shop.js'

const SESSION = `
local function wait(what, check) assert(vim.wait(30000, check, 20), 'no ' .. what) end
vim.cmd('edit app.ctn')
wait('server', function() local _, client = next(vim.lsp.buf_get_clients()) return client and client.initialized end)

vim.api.nvim_buf_set_lines(0, 0, 0, false, { "@copy: Db('😀', @stroe)" })
wait('diagnostic', function() return #vim.diagnostic.get(0) > 0 end)
local found = vim.diagnostic.get(0)[1]
io.stdout:write(vim.fn.getline(1):sub(found.col + 1, found.end_col) .. ' ' .. found.code)

vim.api.nvim_buf_set_lines(0, 0, 1, false, { '@copy:Users(@store,@audit)' })
wait('clean file', function() return #vim.diagnostic.get(0) == 0 end)
vim.fn.cursor(1, 15)
vim.lsp.buf.rename('db')
wait('rename', function() return vim.fn.getline(1):find('@db') end)
;(vim.lsp.buf.format or vim.lsp.buf.formatting_sync)()
vim.cmd('wall')`

const hasNeovim = !spawnSync('nvim', ['--version']).error

test.skipIf(!hasNeovim && !process.env.CI)(
  "with the manual's set-up, Neovim shows errors, renames and formats",
  async () => {
    const [setUp] = read(REPOSITORY, 'docs/editors.md').match(/(?<=^```lua\n)[^]*?(?=^```)/m)
    const main = "import container from './app.ctn'\nconsole.log(container.store)\n"
    const root = project({ ...FILES, 'main.ts': main, 'init.lua': setUp, 'session.lua': SESSION })
    fs.mkdirSync(path.join(root, 'node_modules/.bin'), { recursive: true })
    fs.symlinkSync(CLI, path.join(root, 'node_modules/.bin/ctn'))

    const home = Object.fromEntries(
      ['CACHE', 'STATE', 'DATA'].map((kind) => [`XDG_${kind}_HOME`, path.join(root, '.home')]),
    )
    const args = [
      '--headless',
      '-n',
      '-i',
      'NONE',
      '-u',
      'init.lua',
      '-c',
      'luafile session.lua',
      '-c',
      'qall!',
    ]
    const { stdout, stderr } = await exec('nvim', args, root, home)
    expect(stdout, stderr).toBe('@stroe unknown-service')
    expect(read(root, 'app.ctn'), stderr).toMatch(/^@copy: Users\(@db, @audit\)\n[^]*^@db: Db/m)
    expect(read(root, 'main.ts')).toContain('container.db')
  },
)
