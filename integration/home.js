import { spawn } from 'node:child_process'
import fs from 'node:fs'
import net from 'node:net'
import os from 'node:os'
import path from 'node:path'
import { onTestFinished } from 'vitest'
import { cleanEnvironment, succeed, write } from '../test/support/project.js'

/** Outside the checkout, so that nothing resolves to its packages. What is installed here is kept between runs. */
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

export const npm = (root, ...args) => run(root, `npm ${args.join(' ')} --no-audit --no-fund --prefer-offline`)

export function empty(root) {
  for (const name of fs.readdirSync(root))
    if (name !== 'node_modules') fs.rmSync(path.join(root, name), { recursive: true, force: true })
  for (const name of ['.vite', '.cache', '.astro'])
    fs.rmSync(path.join(root, 'node_modules', name), { recursive: true, force: true })
}

/** An otherwise empty folder in which the manifest's packages and the packed one are installed. */
export async function install(name, manifest) {
  const root = path.join(HOME, name)
  fs.mkdirSync(root, { recursive: true })
  empty(root)
  fs.rmSync(path.join(root, 'node_modules/unplugin-ctn'), { recursive: true, force: true })
  write(root, { 'package.json': manifest })
  await npm(root, 'install', '--no-package-lock', JSON.stringify(TARBALL))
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
