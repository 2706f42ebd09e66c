import { spawn } from 'node:child_process'
import fs from 'node:fs'
import net from 'node:net'
import os from 'node:os'
import path from 'node:path'
import { isDeepStrictEqual } from 'node:util'
import { onTestFinished } from 'vitest'
import { cleanEnvironment, read, REPOSITORY, succeed, write } from '../test/support/project.js'

/** Outside the checkout, so that nothing resolves to its packages. */
export const HOME = path.join(fs.realpathSync(os.tmpdir()), 'ctn-integration')
export const TARBALL = path.join(HOME, 'unplugin-ctn.tgz')

const QUIET = {
  NO_COLOR: '1',
  DO_NOT_TRACK: '1',
  NEXT_TELEMETRY_DISABLED: '1',
  NUXT_TELEMETRY_DISABLED: '1',
  ASTRO_TELEMETRY_DISABLED: '1',
  ASTRO_DISABLE_UPDATE_CHECK: 'true',
  WRANGLER_SEND_METRICS: 'false',
  WRANGLER_HIDE_BANNER: 'true',
  DENO_NO_UPDATE_CHECK: '1',
  npm_config_update_notifier: 'false',
}

const environmentFor = (root, more) => ({
  ...QUIET,
  PATH: [
    path.join(root, 'node_modules/.bin'),
    path.join(HOME, 'node/node_modules/node/bin'),
    process.env.PATH,
  ].join(path.delimiter),
  ...more,
})

/** Runs a shell line under Node 22. It must succeed. */
export const run = (root, line, env) => succeed('sh', ['-c', line], root, environmentFor(root, env))

export function empty(root) {
  for (const name of fs.readdirSync(root))
    if (name !== 'node_modules') fs.rmSync(path.join(root, name), { recursive: true, force: true })
  for (const name of ['.vite', '.cache', '.astro'])
    fs.rmSync(path.join(root, 'node_modules', name), { recursive: true, force: true })
}

export const PACKED = { 'unplugin-ctn': 'file:../unplugin-ctn.tgz' }

/** Finds the versions for a manifest anew. The packed package changes with each build, so it gets no checksum. */
async function relock(root, file) {
  const folder = fs.mkdtempSync(path.join(HOME, 'lock-'))
  write(folder, { 'package.json': read(root, 'package.json') })
  await run(
    folder,
    'npm install --package-lock-only --ignore-scripts --omit-lockfile-registry-resolved --no-audit --no-fund',
  )
  const lock = JSON.parse(read(folder, 'package-lock.json'))
  delete lock.packages['node_modules/unplugin-ctn']?.integrity
  // One line for each package keeps the file small, and a change readable.
  const lines = Object.entries(lock.packages).map((entry) =>
    entry.map((each) => JSON.stringify(each)).join(':'),
  )
  fs.writeFileSync(file, `{"lockfileVersion":3,"requires":true,"packages":{\n${lines.join(',\n')}\n}}\n`)
  fs.rmSync(folder, { recursive: true })
}

/** Installs what the folder's package.json names, in the versions of `locks/<name>.json`. */
export async function installLocked(root, name) {
  const file = path.join(import.meta.dirname, 'locks', `${name}.json`)
  const wanted = (manifest) => [manifest?.dependencies ?? {}, manifest?.devDependencies ?? {}]
  const isCurrent = () => {
    const packages = fs.existsSync(file) ? JSON.parse(fs.readFileSync(file, 'utf8')).packages : {}
    const ours = packages['node_modules/unplugin-ctn']
    const { dependencies } = JSON.parse(read(REPOSITORY, 'packages/unplugin/package.json'))
    return (
      isDeepStrictEqual(wanted(packages['']), wanted(JSON.parse(read(root, 'package.json')))) &&
      (!ours || isDeepStrictEqual(ours.dependencies, dependencies))
    )
  }
  if (process.env.CTN_RELOCK && !isCurrent()) await relock(root, file)
  if (!isCurrent())
    throw new Error(`integration/locks/${name}.json is out of date; run this test with CTN_RELOCK=1`)
  fs.copyFileSync(file, path.join(root, 'package-lock.json'))
  await run(root, 'npm ci --no-audit --no-fund --prefer-offline')
}

/** An otherwise empty folder in which the manifest's packages and the packed one are installed. */
export async function install(name, manifest) {
  const root = path.join(HOME, name)
  fs.rmSync(root, { recursive: true, force: true })
  write(root, {
    'package.json': { ...manifest, devDependencies: { ...manifest.devDependencies, ...PACKED } },
  })
  await installLocked(root, name)
  return root
}

export const freePort = () =>
  new Promise((resolve) => {
    const server = net.createServer().listen(0, '127.0.0.1', () => {
      const { port } = server.address()
      server.close(() => resolve(port))
    })
  })

/** Runs a shell line until the test ends, and returns a function that gives what it has printed. */
export function start(root, line, env) {
  const child = spawn('sh', ['-c', line], {
    cwd: root,
    env: cleanEnvironment(environmentFor(root, env)),
    detached: true,
  })
  let log = ''
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (log += chunk))
  const closed = new Promise((resolve) => child.once('exit', resolve))
  onTestFinished(async ({ task }) => {
    if (task.result?.state === 'fail') console.error(`${line}\n${log.slice(-4000)}`)
    if (child.exitCode === null) process.kill(-child.pid, 'SIGKILL')
    await closed
  })
  return () => log
}
