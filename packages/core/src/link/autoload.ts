import path from 'node:path'
import { type Files, isPath } from '../files.ts'
import type { Settings } from '../settings.ts'

const EXTENSIONS = ['.ts', '.tsx', '.mts', '.js', '.jsx', '.mjs', '.cts', '.cjs', '.vue', '.svelte']
const TYPE_EXTENSIONS = [...EXTENSIONS, '.d.ts']
const DEFAULT_AUTOLOAD = { '': 'src' }

export const segmentsOf = (name: string): string[] => name.split(/[\\/]/).filter(Boolean)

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

export interface Search {
  /** The modules that exist, best first. */
  found: Iterable<Candidate>
  /** Filled as `found` is read. */
  tried: string[]
  folders: string[]
}

/** Finds modules by class name, as PSR-4 does. Folders are listed, so case matters on every system. */
export class Autoloader {
  #files: Files
  #prefixes = new Map<Settings, [prefix: string[], targets: string[]][]>()

  constructor(files: Files) {
    this.#files = files
  }

  search(segments: string[], settings: Settings, from: string, types: boolean): Search {
    const tried: string[] = []
    const folders: string[] = []
    const files = this.#files
    const prefixes = this.#prefixesOf(settings)

    function inFolder(base: string, rest: string[]): string | undefined {
      let folder = base
      for (const segment of rest.slice(0, -1)) {
        const next = files.folder(folder)?.folders.get(segment.normalize())
        if (next === undefined) return undefined
        folder += path.sep + next
      }
      folders.push(folder)
      const names = files.folder(folder)?.files
      const stem = rest.at(-1)!.normalize()
      for (const extension of types ? TYPE_EXTENSIONS : EXTENSIONS) {
        const name = names?.get(stem + extension)
        if (name !== undefined) return folder + path.sep + name
      }
      return undefined
    }

    function* find(): Generator<Candidate> {
      for (const [prefix, targets] of prefixes) {
        if (prefix.length >= segments.length || prefix.some((segment, index) => segment !== segments[index]))
          continue
        const rest = segments.slice(prefix.length)
        for (const target of targets) {
          const base = path.resolve(settings.root, target)
          const isFolder = isPath(target) || files.folder(base) !== undefined
          for (const spelling of spellings(rest)) {
            const specifier = `${target}/${spelling.join('/')}`
            tried.push(`${specifier.replace(/^\.\/|\/(?=\/)/g, '')}.*`)
            const file = isFolder ? inFolder(base, spelling) : undefined
            if (file) yield { file }
            const resolved = isFolder ? undefined : files.resolve(specifier, from, 'code')
            if (resolved)
              yield { specifier: resolved.onlyByFile ? undefined : specifier, file: resolved.file }
          }
          const index = !isFolder && files.resolve(target, from, 'code')
          if (index)
            yield { specifier: index.onlyByFile ? undefined : target, file: index.file, isIndex: true }
        }
      }
    }
    return { found: find(), tried, folders }
  }

  #prefixesOf(settings: Settings): [string[], string[]][] {
    let prefixes = this.#prefixes.get(settings)
    if (!prefixes) {
      prefixes = Object.entries(settings.autoload ?? DEFAULT_AUTOLOAD)
        .map(([prefix, targets]): [string[], string[]] => [segmentsOf(prefix), [targets].flat()])
        .sort(([a], [b]) => b.length - a.length)
      this.#prefixes.set(settings, prefixes)
    }
    return prefixes
  }
}

function* spellings(segments: string[]): Generator<string[]> {
  yield segments
  const dashed = segments.map(kebab)
  if (dashed.join() !== segments.join()) yield dashed
}
