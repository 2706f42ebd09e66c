import path from 'node:path'
import type { Host, Listing, Purpose, Resolution } from './host.ts'

/** What a compilation looked at. A change to any of it calls for another. */
export interface Dependencies {
  /** Files that were read, with their versions. */
  files: Map<string, string>
  /** Paths where a file would have been used had there been one. */
  missing: Set<string>
  /** Folders that were searched, with what they held; `undefined` for one that is not there. */
  folders: Map<string, Listing | undefined>
  /** Those among them that were imported or scanned, so that any new file counts. */
  imported: Set<string>
}

/** Results derived from single files, kept between compilations. */
export type FileCache<T> = Map<string, { version: string; value: T }>

interface Folder {
  /** By composed spelling, since macOS may store accents decomposed. */
  files: Map<string, string>
  folders: Map<string, string>
}

function byComposedName(names: string[]): Map<string, string> {
  const found = new Map<string, string>()
  names.forEach((name) => found.set(name.normalize(), name))
  return found
}

/** One compilation's view of the host: every answer is asked for once, and noted as a dependency. */
export class Files {
  readonly dependencies: Dependencies = {
    files: new Map(),
    missing: new Set(),
    folders: new Map(),
    imported: new Set(),
  }
  readonly host: Host
  #folders = new Map<string, Folder | undefined>()
  #resolutions = new Map<string, Resolution | undefined>()

  constructor(host: Host) {
    this.host = host
  }

  exists(file: string): boolean {
    if (this.dependencies.files.has(file)) return true
    if (this.dependencies.missing.has(file)) return false
    if (this.host.version(file) !== undefined) return true
    this.dependencies.missing.add(file)
    return false
  }

  /** Derives a value from a file's content, unless `cache` holds one for this version of it. */
  derive<T>(cache: FileCache<T>, file: string, make: (content: Uint8Array | string) => T): T | undefined {
    const version = this.dependencies.files.get(file) ?? this.host.version(file)
    if (version === undefined) {
      this.dependencies.missing.add(file)
      return undefined
    }
    this.dependencies.files.set(file, version)
    const cached = cache.get(file)
    if (cached?.version === version) return cached.value
    const value = make(this.host.read(file))
    cache.set(file, { version, value })
    return value
  }

  /** Notes a file that someone else has read. */
  note(file: string): void {
    const version = this.dependencies.files.get(file) ?? this.host.version(file)
    if (version !== undefined) this.dependencies.files.set(file, version)
  }

  folder(folder: string): Folder | undefined {
    if (!this.#folders.has(folder)) {
      const listing = this.host.list(folder)
      this.dependencies.folders.set(folder, listing)
      this.#folders.set(
        folder,
        listing && { files: byComposedName(listing.files), folders: byComposedName(listing.folders) },
      )
    }
    return this.#folders.get(folder)
  }

  resolve(specifier: string, from: string, purpose: Purpose): Resolution | undefined {
    const key = `${purpose}\0${path.dirname(from)}\0${specifier}`
    if (!this.#resolutions.has(key)) {
      const resolution = this.host.resolve(specifier, from, purpose)
      if (!resolution && isPath(specifier))
        this.dependencies.missing.add(path.resolve(path.dirname(from), specifier))
      this.#resolutions.set(key, resolution)
    }
    return this.#resolutions.get(key)
  }
}

export const isPath = (specifier: string): boolean =>
  /^\.\.?(?:\/|$)/.test(specifier) || path.isAbsolute(specifier)

/** Matches a specifier or a path that names a container. */
export const CONTAINER = /\.ctn(?:\.json)?$/

export const isJson = (file: string): boolean => /\.json$/i.test(file)

export const isInstalled = (file: string): boolean => /[\\/]node_modules[\\/]/.test(file)

const UTF8 = new TextDecoder()

/** Without a byte order mark. */
export const textFrom = (content: Uint8Array | string): string =>
  typeof content !== 'string'
    ? UTF8.decode(content)
    : content.charCodeAt(0) === 0xfeff
      ? content.slice(1)
      : content
