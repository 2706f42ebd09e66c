import fs from 'node:fs'
import { isBuiltin } from 'node:module'
import path from 'node:path'
import {
  type Host,
  isInstalled,
  isPath,
  lazy,
  type Listing,
  type Purpose,
  type Resolution,
  type ts,
} from '@ctn/core'
import type { NapiResolveOptions, ResolverFactory } from 'oxc-resolver'
import { typeScriptFor } from './typescript/index.ts'
import { mappedPaths } from './typescript/tsconfig.ts'
import { isOwnScript, SCRIPT, splitId, undisguise } from './ids.ts'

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

/** A relative path to a file, which ends in .js or .ts or has no extension. */
const RELATIVE_SCRIPT = /^\.\.?\/(?:.*\/)?(?:[^/]+\.[jt]s|[^/.]+)$/

/** Within this time of a write, another write may leave the file's timestamps as they were. */
const RACY_MS = 20

/** Starts a version that is the text itself. */
const TEXT = 'text:'

/** The compiler's host on a real disk. */
export class DiskHost implements Host {
  /** Text to use in place of a file's, as for an editor's unsaved changes. */
  readonly overlay = new Map<string, string>()
  hasBundler = false
  readonly prefersTypeScript = process.env.CTN_TEST_READER === 'typescript'
  keeps: Host['keeps']
  /** What the bundler is yet to be asked, each with a test of whether its answer would have changed anything. */
  #questions = new Map<string, { specifier: string; from: string; matters(): boolean }>()
  #answers = new Map<string, Resolution | undefined>()
  #resolvers = new Map<NapiResolveOptions, ResolverFactory>()
  #scripts = new Map<string, string>()
  #real = new Map<string, string>()
  /** The names of each listed folder's files, links left out. */
  #regular = new Map<string, Set<string>>()
  #unsettled = 0
  #isWatched = false

  /** Forgets what was read and how modules resolved, since files may have changed, come and gone. A watcher can say which. */
  clear(changed?: string): void {
    this.#isWatched = changed !== undefined
    if (changed) this.#scripts.delete(changed)
    else this.#scripts.clear()
    this.#answers.clear()
    this.#real.clear()
    this.#regular.clear()
    for (const resolver of this.#resolvers.values()) resolver.clearCache()
  }

  forgetScripts(): void {
    this.#scripts.clear()
  }

  /** A script of the project's is its own version: reading it costs no more than its timestamps, and cannot race. */
  version(file: string): string | undefined {
    const kept = this.#isWatched ? this.#scripts.get(file) : undefined
    const text = this.overlay.get(file) ?? kept ?? this.#readScript(file)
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

  /** Whether `script` has that text at hand, which it keeps only for small files of the project's. */
  holds(file: string): boolean {
    return this.#scripts.has(file)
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
    const regular = new Set<string>()
    try {
      for (const entry of fs.readdirSync(folder, { withFileTypes: true })) {
        if (entry.isFile()) regular.add(entry.name)
        const target = entry.isSymbolicLink() ? statOf(path.join(folder, entry.name)) : entry
        if (target) listing[target.isDirectory() ? 'folders' : 'files'].push(entry.name)
      }
    } catch {
      return undefined
    }
    this.#regular.set(folder, regular)
    return listing
  }

  realpath(file: string): string {
    let real = this.#real.get(file)
    try {
      if (real === undefined)
        this.#real.set(file, (real = this.#listed(file) ?? fs.realpathSync.native(file)))
      return real
    } catch {
      return file
    }
  }

  /** The real path of a file that a listing has shown to be no link, which spares asking the disk about each. */
  #listed(file: string): string | undefined {
    const at = file.lastIndexOf(path.sep)
    const folder = file.slice(0, at)
    if (!this.#regular.get(folder)?.has(file.slice(at + 1))) return undefined
    const real = this.realpath(folder)
    return real === folder ? file : real + file.slice(at)
  }

  /** The file that a path names by the rules that all bundlers share: as it is, or as the one script of that name. */
  plainFile(specifier: string, from: string): string | undefined {
    const named = path.resolve(path.dirname(from), specifier)
    if (this.#scripts.has(named) || statOf(named)?.isFile()) return this.realpath(named)
    const stem = named.replace(/\.js$/, '')
    const [only, other] = ['.ts', '.tsx', '.js', '.jsx', '.css', '.json']
      .map((extension) => stem + extension)
      .filter((file) => statOf(file)?.isFile())
    return only && !other && SCRIPT.test(only) ? this.realpath(only) : undefined
  }

  /** The path, with no extension, that the `paths` of a script's tsconfig give for a specifier. */
  mappedPath(specifier: string, from: string): string | undefined {
    const file = isOwnScript(from) ? this.resolveAlone(specifier, from, 'code')?.file : undefined
    if (!file || !isOwnScript(file) || !this.#needsTsconfig(specifier, from, file)) return undefined
    const stem = file.replace(/\.\w+$/, '')
    return path.basename(stem) === path.posix.basename(specifier).replace(/\.js$/, '') ? stem : undefined
  }

  typescript(entry: string): ts.TypeScript | string {
    return typeScriptFor(entry, { version: (file) => this.version(file), unsaved: this.overlay })
  }

  swapped(specifier: string, from: string): string | undefined {
    if (!this.hasBundler) return undefined
    const key = `${path.dirname(from)}\0${specifier}`
    if (!this.#answers.has(key)) {
      if (!this.#questions.has(key))
        this.#questions.set(key, {
          specifier,
          from,
          matters: () => this.swapped(specifier, from) !== undefined,
        })
      return undefined
    }
    const file = this.#answers.get(key)?.file
    if (
      !file ||
      !SCRIPT.test(file) ||
      (isPath(specifier) && file === path.resolve(path.dirname(from), specifier))
    )
      return undefined
    const own = this.resolveAlone(specifier, from, 'code')?.file
    // Which of its builds a package gives does not change its signatures, and its declarations say more.
    return own === undefined || own === this.realpath(file) || (isInstalled(own) && isInstalled(file))
      ? undefined
      : file
  }

  resolve(specifier: string, from: string, purpose: Purpose): Resolution | undefined {
    const found = this.resolveAlone(specifier, from, purpose)
    // Bundlers apply tsconfig paths only to the files that a tsconfig includes, which a container never is.
    const isMapped =
      purpose === 'code' && found?.file !== undefined && this.#needsTsconfig(specifier, from, found.file)
    if ((found && !isMapped) || purpose === 'container') return found
    const key = `${path.dirname(from)}\0${specifier}`
    if (this.hasBundler && !this.#answers.has(key))
      this.#questions.set(key, { specifier, from, matters: () => Boolean(this.#answers.get(key)) })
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
    // TypeScript tries .ts before all else.
    const source =
      purpose === 'types' && RELATIVE_SCRIPT.test(plain)
        ? this.#listed(`${path.join(from, '..', plain.replace(/\.[jt]s$/, ''))}.ts`)
        : undefined
    if (source) return { file: source }
    // Passing for a TypeScript file finds the tsconfig that includes its neighbours.
    const importer = SCRIPT.test(from) ? from : `${from}.ts`
    for (const options of ATTEMPTS[purpose]) {
      const { path: file } = this.#resolver(options)[
        purpose === 'types' ? 'resolveDtsSync' : 'resolveFileSync'
      ](importer, plain)
      if (file) return { file }
    }
    if (purpose === 'types') return this.resolveAlone(specifier, from, 'code')
    // A container may lie outside all that a tsconfig's references include, as at the root of a Nuxt app.
    for (const target of isPath(plain) || isBuiltin(plain) || isInstalled(from)
      ? []
      : mappedPaths(plain, from)) {
      const found = this.resolveAlone(target, from, purpose)
      if (found) return found
    }
    return purpose === 'code' && isBuiltin(specifier) ? {} : undefined
  }

  /** Runs `work`, and again for as long as the bundler knows better than we did. */
  async consulting<T>(ask: AskBundler, work: () => T): Promise<T> {
    for (;;) {
      const result = work()
      const questions = [...this.#questions]
      this.#questions.clear()
      const answers = await Promise.all(
        questions.map(([, { specifier, from }]) => ask(specifier, from).catch(() => undefined)),
      )
      questions.forEach(([key], index) => this.#answers.set(key, answers[index]))
      if (!questions.some(([, { matters }]) => matters())) return result
    }
  }
}

export const stampOf = (stat: fs.Stats): string => `${stat.ino}:${stat.size}:${stat.mtimeMs}:${stat.ctimeMs}`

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
