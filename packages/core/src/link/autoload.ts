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

export interface Candidate {
  file?: string | undefined
  /** Set for a module of a package. */
  specifier?: string | undefined
  /** A package's main module: it has to export the very name, as its default export is something else. */
  isIndex?: boolean
}

/** Where a name was looked for. */
export interface Trail {
  paths: string[]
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

  /** The modules that exist for a name, best first. */
  *search(
    segments: string[],
    settings: Settings,
    from: string,
    types: boolean,
    trail: Trail,
  ): Generator<Candidate> {
    for (const { prefix, target, folder } of this.#rootsOf(settings)) {
      if (prefix.length >= segments.length || prefix.some((segment, index) => segment !== segments[index]))
        continue
      const rest = segments.slice(prefix.length)
      for (const isKebab of [false, true]) {
        const spelling = isKebab ? rest.map(kebab) : rest
        const specifier = `${target}/${spelling.join('/')}`
        if (trail.paths.at(-1) === specifier) continue
        trail.paths.push(specifier)
        const found = folder
          ? this.#inFolder(folder, spelling, types, trail)
          : this.#inPackage(specifier, from)
        if (found) yield found
      }
      const index = folder ? undefined : this.#inPackage(target, from)
      if (index) yield { ...index, isIndex: true }
    }
  }

  #inFolder(base: string, segments: string[], types: boolean, trail: Trail): Candidate | undefined {
    let folder = base
    for (let index = 0; index < segments.length - 1; index++) {
      const next = this.#files.folder(folder)?.folders.get(segments[index]!.normalize())
      if (next === undefined) return undefined
      folder += path.sep + next
    }
    trail.folders.push(folder)
    const names = this.#files.folder(folder)?.files
    const stem = segments.at(-1)!.normalize()
    for (const extension of types ? TYPE_EXTENSIONS : EXTENSIONS) {
      const name = names?.get(stem + extension)
      if (name !== undefined) return { file: folder + path.sep + name }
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
