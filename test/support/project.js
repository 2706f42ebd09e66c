import { execFile } from 'node:child_process'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { onTestFinished } from 'vitest'

export const REPOSITORY = path.resolve(import.meta.dirname, '../..')
export const PACKAGES = path.join(REPOSITORY, 'test/node_modules')
export const CLI = path.join(REPOSITORY, 'packages/unplugin/bin/ctn.js')

export const MODES = ['production', 'development']

export function write(root, files) {
  for (const [name, content] of Object.entries(files)) {
    const file = path.join(root, name)
    fs.mkdirSync(path.dirname(file), { recursive: true })
    fs.writeFileSync(
      file,
      typeof content === 'string' || content instanceof Uint8Array ? content : JSON.stringify(content),
    )
  }
}

export const read = (root, name) => fs.readFileSync(path.join(root, name), 'utf8')

export function edit(root, name, from, to) {
  const text = read(root, name)
  if (!text.includes(from)) throw new Error(`${name} does not hold ${from}`)
  write(root, { [name]: text.replace(from, to) })
}

/** A folder outside the checkout that lasts for one test. `packages` are linked in, as `name` or `name=source`. */
export function project(files, { packages = [], prefix = 'ctn-' } = {}) {
  const root = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), prefix)))
  onTestFinished(() => fs.rmSync(root, { recursive: true, force: true, maxRetries: 5 }))
  write(root, { 'package.json': { type: 'module' }, ...files })
  for (const entry of packages) {
    const [name, source = name] = entry.split('=')
    const link = path.join(root, 'node_modules', name)
    fs.mkdirSync(path.dirname(link), { recursive: true })
    fs.symlinkSync(fs.realpathSync(path.join(PACKAGES, source)), link, 'junction')
  }
  return root
}

/** The environment of a user's shell: without what Vitest and pnpm put there. */
export function cleanEnvironment(more) {
  const kept = Object.entries(process.env).filter(
    ([name]) =>
      !/^(VITEST|NODE_ENV|NODE_PATH|TEST$|npm_(package|lifecycle|command)|FORCE_COLOR|NO_COLOR)/.test(name),
  )
  return { ...Object.fromEntries(kept), ...more }
}

export const exec = (command, args, cwd, env) =>
  new Promise((resolve) => {
    execFile(
      command,
      args,
      { cwd, env: cleanEnvironment(env), maxBuffer: 1 << 28 },
      (error, stdout, stderr) => resolve({ status: error ? (error.code ?? 1) : 0, stdout, stderr }),
    )
  })

/** Runs a command that must succeed, and returns what it printed. */
export async function succeed(command, args, cwd, env) {
  const { status, stdout, stderr } = await exec(command, args, cwd, env)
  if (status !== 0) throw new Error(`${command} ${args.join(' ')} exited with ${status}\n${stdout}${stderr}`)
  return stdout.trimEnd()
}

/** Every program in the tests runs as under a content security policy. */
export const node = (root, ...args) =>
  succeed(process.execPath, ['--disallow-code-generation-from-strings', ...args], root)

export const ctn = (root, ...args) => exec(process.execPath, [CLI, ...args], root)

export const tsc = (root, version = 'typescript', ...args) =>
  exec(process.execPath, [path.join(PACKAGES, version, 'bin/tsc'), '--pretty', 'false', ...args], root)

export const TSCONFIG = {
  compilerOptions: {
    target: 'es2022',
    module: 'esnext',
    moduleResolution: 'bundler',
    strict: true,
    noEmit: true,
    allowArbitraryExtensions: true,
    allowImportingTsExtensions: true,
    types: [],
  },
}

/** Source files for classes that keep their arguments. */
export const classes = (...names) =>
  Object.fromEntries(
    names.map((name) => [
      `src/${name}.js`,
      `export class ${name} { constructor(...args) { this.args = args } }\n`,
    ]),
  )
