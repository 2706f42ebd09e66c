import path from 'node:path'
import { type Files, isPath } from '../files.ts'
import type { Settings } from '../settings.ts'

const EXTENSIONS = ['.ts', '.tsx', '.mts', '.js', '.jsx', '.mjs', '.cts', '.cjs', '.vue', '.svelte']
const TYPE_EXTENSIONS = [...EXTENSIONS, '.d.ts']
const DEFAULT_AUTOLOAD = { '': 'src' }

export const segmentsOf = (name: string): string[] =>
  /[\\/]/.test(name) ? name.split(/[\\/]/).filter(Boolean) : name ? [name] : []

const kebab = (segment: string): string =>
  segment
    .replace(/([\p{Ll}\d])(\p{Lu})/gu, '$1-$2')
    .replace(/(\p{Lu})(\p{Lu}\p{Ll})/gu, '$1-$2')
    .toLowerCase()

const startsWith = (segments: string[], prefix: string[]): boolean =>
  prefix.length < segments.length && prefix.every((segment, index) => segment === segments[index])

export interface Candidate {
  file?: string | undefined
  /** Set for a module of a package. */
  specifier?: string | undefined
  /** A package's main module: it has to export the very name, as its default export is something else. */
  isIndex?: boolean
}

/** Where a name was looked for. */
export interface Trail {
  paths: Set<string>
  folders: string[]
}

interface Root {
  prefix: string[]
  /** As the option gives it. */
  target: string
  /** Absent when the target is a package. */
  folder: string | undefined
}

/** Finds modules by class name, as PSR-4 does. Folders are listed, so case matters on every system. */
export class Autoloader {
  #files: Files
  #roots = new Map<Settings, Root[]>()

  constructor(files: Files) {
    this.#files = files
  }

  /** Offers `accept` the modules that exist for a name, best first, until it takes one. */
  search<T>(
    segments: string[],
    settings: Settings,
    from: string,
    types: boolean,
    accept: (candidate: Candidate) => T | undefined,
    trail?: Trail,
  ): T | undefined {
    for (const root of this.#rootsOf(settings)) {
      if (!startsWith(segments, root.prefix)) continue
      const rest = root.prefix.length ? segments.slice(root.prefix.length) : segments
      let found = this.#below(root, rest, from, types, trail)
      let taken = found && accept(found)
      if (taken) return taken

      const spelling = rest.map(kebab)
      if (spelling.join('/') !== rest.join('/')) {
        found = this.#below(root, spelling, from, types, trail)
        taken = found && accept(found)
        if (taken) return taken
      }
      found = root.folder ? undefined : this.#inPackage(root.target, from)
      taken = found && accept({ ...found, isIndex: true })
      if (taken) return taken
    }
    return undefined
  }

  #below(
    { target, folder }: Root,
    segments: string[],
    from: string,
    types: boolean,
    trail: Trail | undefined,
  ): Candidate | undefined {
    trail?.paths.add(`${target}/${segments.join('/')}`)
    return folder
      ? this.#inFolder(folder, segments, types, trail)
      : this.#inPackage(`${target}/${segments.join('/')}`, from)
  }

  #inFolder(
    base: string,
    segments: string[],
    types: boolean,
    trail: Trail | undefined,
  ): Candidate | undefined {
    let folder = base
    for (let index = 0; index < segments.length - 1; index++) {
      const next = this.#files.folder(folder)?.folders.get(segments[index]!.normalize())
      if (next === undefined) return undefined
      folder += path.sep + next
    }
    trail?.folders.push(folder)
    const names = this.#files.folder(folder)?.files
    const stem = segments.at(-1)!.normalize()
    for (const extension of types ? TYPE_EXTENSIONS : EXTENSIONS) {
      const name = names?.get(stem + extension)
      // Joined, as a sum would stay a tree of its parts for as long as the plan lives.
      if (name !== undefined) return { file: [folder, name].join(path.sep) }
    }
    return undefined
  }

  #inPackage(specifier: string, from: string): Candidate | undefined {
    const resolved = this.#files.resolve(specifier, from, 'code')
    return resolved && { specifier: resolved.onlyByFile ? undefined : specifier, file: resolved.file }
  }

  #rootsOf(settings: Settings): Root[] {
    let roots = this.#roots.get(settings)
    if (roots) return roots
    roots = Object.entries(settings.autoload ?? DEFAULT_AUTOLOAD).flatMap(([prefix, targets]) =>
      [targets].flat().map((given): Root => {
        const folder = path.resolve(settings.root, given)
        const isFolder = isPath(given) || !settings.autoload || this.#files.folder(folder) !== undefined
        return {
          prefix: segmentsOf(prefix),
          target: given.replace(/(?<=.)\/+$/, '') || '.',
          folder: isFolder ? folder : undefined,
        }
      }),
    )
    this.#roots.set(
      settings,
      roots.sort((a, b) => b.prefix.length - a.prefix.length),
    )
    return roots
  }
}
