import fs from 'node:fs'
import path from 'node:path'
import { pathToFileURL } from 'node:url'
import { expect, test } from 'vitest'
import { ALL_BUNDLERS } from './support/bundlers.js'
import { FIREFLY } from './support/firefly.js'
import {
  exec,
  node,
  PACKAGES,
  project,
  read,
  REPOSITORY,
  succeed,
  TSCONFIG,
  write,
} from './support/project.js'

const INSTALL_TIMEOUT = 600_000
const manifest = (folder) => JSON.parse(read(path.join(REPOSITORY, folder), 'package.json'))
const npm = (root, ...args) => succeed('npm', [...args, '--no-audit', '--no-fund', '--prefer-offline'], root)

async function pack(folder) {
  const destination = project({})
  await succeed('npm', ['pack', '--pack-destination', destination], path.join(REPOSITORY, folder))
  return path.join(
    destination,
    fs.readdirSync(destination).find((name) => name.endsWith('.tgz')),
  )
}

/** A repository with the working tree in it, so that the test sees what is about to be committed. */
async function snapshot() {
  const root = project({})
  const names = await succeed(
    'git',
    ['ls-files', '-z', '--cached', '--others', '--exclude-standard'],
    REPOSITORY,
  )
  for (const name of names.split('\0'))
    if (name && fs.existsSync(path.join(REPOSITORY, name)))
      fs.cpSync(path.join(REPOSITORY, name), path.join(root, name))
  const git = (...args) =>
    succeed(
      'git',
      ['-c', 'user.name=test', '-c', 'user.email=test@example.com', '-c', 'commit.gpgsign=false', ...args],
      root,
    )
  await git('init')
  await git('add', '.')
  await git('commit', '-m', 'Snapshot')
  return `unplugin-ctn@git+${pathToFileURL(root)}`
}

test.each([
  ['the packed tarball', () => pack('packages/unplugin')],
  ['a git URL', snapshot],
])(
  'installed from %s, the example runs with types, and so do every entry and the command',
  async (_, source) => {
    const root = project({
      ...FIREFLY,
      'tsconfig.json': { compilerOptions: { ...TSCONFIG.compilerOptions, skipLibCheck: true } },
      'build.js': `import { build } from 'esbuild'
        import ctn from 'unplugin-ctn/esbuild'
        for (const name of ${JSON.stringify(ALL_BUNDLERS)}) (await import('unplugin-ctn/' + name)).default()
        await build({ entryPoints: ['main.ts'], bundle: true, format: 'esm', outdir: 'dist', plugins: [ctn()] })`,
      'wrong.ts': `import ctn from 'unplugin-ctn/esbuild'\nimport container from './app.ctn'\nctn({ dts: 1 })\ncontainer.firefyl`,
    })
    await npm(root, 'install', await source(), 'esbuild@0.28', 'typescript@7.1')
    const npx = (...args) => exec('npx', ['--no', '--', ...args], root)
    const codes = async (...args) =>
      (await npx('tsc', '--pretty', 'false', ...args)).stdout.match(/^\S+ error \w+/gm)
    const WRONG = ['wrong.ts(3,7): error TS2322', 'wrong.ts(4,11): error TS2551']

    await succeed(process.execPath, ['build.js'], root)
    expect(await node(root, 'dist/main.js')).toBe('aye aye captain Reynolds')
    expect(await codes()).toEqual(WRONG)
    expect(await npx('ctn', 'check')).toMatchObject({
      status: 0,
      stdout: '0 errors and 0 warnings in 1 container\n',
    })
    expect((await npx('ctn', 'graph', '--format', 'html')).stdout).toContain('firefly')
    expect((await npx('ctn', '--version')).stdout.trim()).toBe(manifest('.').version)

    fs.rmSync(path.join(root, 'app.d.ctn.ts'))
    write(root, {
      'tsconfig.json': {
        ...JSON.parse(read(root, 'tsconfig.json')),
        contentMappers: [{ package: 'unplugin-ctn', extensions: ['.ctn'] }],
      },
    })
    expect(await codes('--runExternalCode')).toEqual(WRONG)
  },
  INSTALL_TIMEOUT,
)

test.each(['packages/unplugin', 'packages/core'])('publint and attw find nothing in %s', async (folder) => {
  const tarball = await pack(folder)
  const run = (name, ...args) =>
    succeed(path.join(PACKAGES, '.bin', name), args, path.dirname(tarball), { NO_COLOR: '1' })
  expect(await run('publint', 'run', tarball, '--strict')).toContain('All good!')
  // The compiler is an ES module alone; the plugin has every kind of user.
  const profile = folder.endsWith('core') ? 'esm-only' : 'strict'
  expect(await run('attw', tarball, '--profile', profile)).toContain('🟢')
})

test('the root, which a git install uses, offers what the package does', () => {
  const [root, unplugin, core] = ['.', 'packages/unplugin', 'packages/core'].map(manifest)
  const FIELDS =
    'version bin exports main typesVersions files typescript dependencies peerDependencies engines'
  const face = (all) => FIELDS.split(' ').map((name) => all[name])
  expect(JSON.parse(JSON.stringify(face(root)).replaceAll('packages/unplugin/', ''))).toEqual(face(unplugin))
  expect(unplugin.dependencies).toMatchObject(core.dependencies)
})
