import fs from 'node:fs'
import { isBuiltin } from 'node:module'
import path from 'node:path'
import { type Host, isInstalled, isPath, lazy, type Listing, type Purpose, type Resolution } from '@ctn/core'
import type { NapiResolveOptions, ResolverFactory } from 'oxc-resolver'
import { CONTAINER, isOwnScript, SCRIPT, splitId, undisguise } from './ids.ts'

/** Asks the bundler, which also knows aliases, externals and virtual modules. */
export type AskBundler = (specifier: string, from: string) => Promise<Resolution | undefined>

const oxc = lazy<{ ResolverFactory: typeof ResolverFactory }>('oxc-resolver')

const CODE: NapiResolveOptions = {
  conditionNames: ['import', 'module', 'default'],
  mainFields: ['module', 'main'],
  extensions: ['.ts', '.tsx', '.mts', '.js', '.jsx', '.mjs', '.cts', '.cjs', '.json'],
  extensionAlias: {
    '.js': ['.js', '.ts', '.tsx'],
    '.jsx': ['.jsx', '.tsx'],
    '.mjs': ['.mjs', '.mts'],
    '.cjs': ['.cjs', '.cts'],
  },
  tsconfig: 'auto',
}

const WITHOUT_TSCONFIG: NapiResolveOptions = {
  ...CODE,
  conditionNames: ['import', 'node', 'browser', 'require'],
  tsconfig: undefined,
}

/** Tried in turn. The bundler has the last word on what runs; these only have to find the module. */
const ATTEMPTS: Record<Purpose, NapiResolveOptions[]> = {
  code: [CODE, WITHOUT_TSCONFIG],
  types: [{ ...CODE, conditionNames: ['types', 'import', 'node', 'require'] }],
  container: [{ conditionNames: ['ctn'], mainFields: [], extensions: ['.ctn'], tsconfig: 'auto' }],
}

/** Within this time of a write, another write may leave the file's timestamps as they were. */
const RACY_MS = 20

/** Starts a version that is the text itself. */
const TEXT = 'text:'

/** The compiler's host on a real disk. */
export class DiskHost implements Host {
  /** Text to use in place of a file's, as for an editor's unsaved changes. */
  readonly overlay = new Map<string, string>()
  /** Specifiers that were not found, and that the bundler has not been asked about. */
  readonly unresolved = new Map<string, [specifier: string, from: string]>()
  #answers = new Map<string, Resolution | undefined>()
  #resolvers = new Map<NapiResolveOptions, ResolverFactory>()
  #scripts = new Map<string, string>()
  #unsettled = 0

  /** Forgets what was read and how modules resolved, since files may have changed, come and gone. */
  clear(): void {
    this.#scripts.clear()
    this.#answers.clear()
    for (const resolver of this.#resolvers.values()) resolver.clearCache()
  }

  /** A script of the project's is its own version: reading it costs no more than its timestamps, and cannot race. */
  version(file: string): string | undefined {
    const text = this.overlay.get(file) ?? this.#readScript(file)
    if (text !== undefined) return TEXT + text
    const stat = statOf(file)
    if (!stat?.isFile()) return undefined
    const stamp = stampOf(stat)
    return Math.abs(Date.now() - stat.ctimeMs) < RACY_MS ? `${stamp} ${this.#unsettled++}` : stamp
  }

  /** Whether the file is still as it was when `version` was taken, as far as its text or timestamps tell. */
  isCurrent(file: string, version: string): boolean {
    if (version.startsWith(TEXT)) return version === this.version(file)
    const stat = statOf(file)
    return stat !== undefined && version.split(' ')[0] === stampOf(stat)
  }

  read(file: string): Uint8Array | string {
    return this.overlay.get(file) ?? this.#scripts.get(file) ?? fs.readFileSync(file)
  }

  /** The text of a script, as the compiler saw it if it has since the last `clear`. */
  script(file: string): string {
    return this.#scripts.get(file) ?? this.#readScript(file) ?? fs.readFileSync(file, 'utf8')
  }

  #readScript(file: string): string | undefined {
    const text = isOwnScript(file) ? readSmallFile(file) : undefined
    if (text === undefined) this.#scripts.delete(file)
    else this.#scripts.set(file, text)
    return text
  }

  list(folder: string): Listing | undefined {
    if (!statOf(folder)?.isDirectory()) return undefined
    const listing: Listing = { files: [], folders: [] }
    try {
      for (const entry of fs.readdirSync(folder, { withFileTypes: true })) {
        const target = entry.isSymbolicLink() ? statOf(path.join(folder, entry.name)) : entry
        if (target) listing[target.isDirectory() ? 'folders' : 'files'].push(entry.name)
      }
    } catch {
      return undefined
    }
    return listing
  }

  realpath(file: string): string {
    try {
      return fs.realpathSync.native(file)
    } catch {
      return file
    }
  }

  resolve(specifier: string, from: string, purpose: Purpose): Resolution | undefined {
    const found = this.resolveAlone(specifier, from, purpose)
    // Bundlers apply tsconfig paths only to the files that a tsconfig includes, which a container never is.
    const isMapped =
      purpose === 'code' && found?.file !== undefined && this.#needsTsconfig(specifier, from, found.file)
    if ((found && !isMapped) || purpose === 'container') return found
    const key = `${path.dirname(from)}\0${specifier}`
    if (!this.#answers.has(key)) this.unresolved.set(key, [specifier, from])
    return this.#answers.get(key) ?? (found && { ...found, onlyByFile: true })
  }

  #needsTsconfig(specifier: string, from: string, file: string): boolean {
    return (
      !isPath(specifier) &&
      !isInstalled(file) &&
      !this.#resolver(WITHOUT_TSCONFIG).resolveFileSync(from, specifier).path
    )
  }

  #resolver(options: NapiResolveOptions): ResolverFactory {
    let resolver = this.#resolvers.get(options)
    if (!resolver) this.#resolvers.set(options, (resolver = new (oxc().ResolverFactory)(options)))
    return resolver
  }

  /** Resolves without the bundler's help. */
  resolveAlone(specifier: string, from: string, purpose: Purpose): Resolution | undefined {
    // Such as node:fs, cloudflare:workers and virtual:icons.
    if (purpose !== 'container' && /^[a-z][\w+.-]+:/i.test(specifier)) return {}
    const [plain] = splitId(specifier)
    // Passing for a TypeScript file finds the tsconfig that includes its neighbours.
    const importer = SCRIPT.test(from) ? from : `${from}.ts`
    for (const options of ATTEMPTS[purpose]) {
      const { path: file } = this.#resolver(options)[
        purpose === 'types' ? 'resolveDtsSync' : 'resolveFileSync'
      ](importer, plain)
      if (file) return { file }
    }
    if (purpose === 'types') return this.resolveAlone(specifier, from, 'code')
    return purpose === 'code' && isBuiltin(specifier) ? {} : undefined
  }

  /** The file that a script imports. Our own resolution is the quick one, but a container's must be the bundler's. */
  async locate(specifier: string, from: string, ask: AskBundler): Promise<string | undefined> {
    const quick = CONTAINER.test(specifier) ? undefined : this.resolveAlone(specifier, from, 'code')
    return (quick ?? (await ask(specifier, from).catch(() => undefined)))?.file
  }

  /** Puts the open questions to the bundler. Returns whether it knew of any module that we did not. */
  async consult(ask: AskBundler): Promise<boolean> {
    const questions = [...this.unresolved]
    this.unresolved.clear()
    const answers = await Promise.all(
      questions.map(([, [specifier, from]]) => ask(specifier, from).catch(() => undefined)),
    )
    questions.forEach(([key], index) => this.#answers.set(key, answers[index]))
    return answers.some(Boolean)
  }
}

const stampOf = (stat: fs.Stats): string => `${stat.ino}:${stat.size}:${stat.mtimeMs}:${stat.ctimeMs}`

const BUFFER = Buffer.allocUnsafeSlow(1 << 16)
// A named pipe must not stop the build.
const WITHOUT_WAITING = fs.constants.O_RDONLY | fs.constants.O_NONBLOCK

/** `undefined` for a file that is large, or that cannot be read. */
function readSmallFile(file: string): string | undefined {
  let descriptor: number | undefined
  try {
    descriptor = fs.openSync(file, WITHOUT_WAITING)
    const size = fs.readSync(descriptor, BUFFER, 0, BUFFER.length, 0)
    return size < BUFFER.length ? BUFFER.toString('utf8', 0, size) : undefined
  } catch {
    return undefined
  } finally {
    if (descriptor !== undefined) fs.closeSync(descriptor)
  }
}

export function statOf(file: string): fs.Stats | undefined {
  try {
    return fs.statSync(file, { throwIfNoEntry: false })
  } catch {
    // Not a path at all, too long, or below a file.
    return undefined
  }
}

/** What a bundler's resolved id means to the compiler. */
export function resolutionOf(id: string, external: boolean): Resolution {
  const file = undisguise(splitId(id)[0])
  return !external && path.isAbsolute(file) && statOf(file) ? { file: path.resolve(file) } : {}
}
