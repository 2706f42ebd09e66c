import fs from 'node:fs'
import path from 'node:path'
import { isInstalled, lazy, type Settings } from '@ctn/core'
import type Picomatch from 'picomatch'
import type { FilePattern, Options } from './options.ts'
import { UserError, validateOptions } from './validate.ts'

export interface Config extends Settings, Options {
  /** The package.json that was read, if there is one. */
  manifest: string | undefined
  /** Whether it may swap files in a browser build. */
  hasBrowserField?: boolean
  /** Whether it tells bundlers that some of its modules have no side effects. */
  limitsSideEffects?: boolean
  usesTsup?: boolean
}

const picomatch = lazy<typeof Picomatch>('picomatch')

const MAPS = ['autoload', 'imports', 'parameters', 'conditions'] as const

/** Finds the options that hold for a file: those of its package, under those given to the plugin. */
export class Configs {
  #options: Options
  #byFolder = new Map<string, Config | undefined>()
  #merged = new Map<string, Config>()
  #matchers = new Map<FilePattern, (file: string, root: string) => boolean>()

  constructor(options: Options = {}) {
    this.#options = validateOptions(options, 'unplugin-ctn')
  }

  clear(): void {
    this.#byFolder.clear()
    this.#merged.clear()
  }

  /** The "ctn" field of the nearest package.json alone. */
  ofPackage(file: string): Config | undefined {
    return this.#find(path.dirname(file))
  }

  /** The plugin's options are the application's, so they do not reach into an installed package. */
  of(file: string): Config {
    const own = this.ofPackage(file) ?? { root: path.dirname(file), manifest: undefined }
    if (isInstalled(file)) return own
    let merged = this.#merged.get(own.root)
    if (!merged) {
      this.#merged.set(own.root, (merged = { ...own, ...this.#options }))
      for (const name of MAPS) {
        if (own[name] && this.#options[name])
          Object.assign(merged, { [name]: { ...own[name], ...this.#options[name] } })
      }
    }
    return merged
  }

  isExcluded(file: string): boolean {
    const { exclude, root } = this.of(file)
    return exclude !== undefined && this.#matcher(exclude)(file, root)
  }

  isIncluded(container: string): boolean {
    const { include, root } = this.of(container)
    return (include === undefined || this.#matcher(include)(container, root)) && !this.isExcluded(container)
  }

  #matcher(patterns: FilePattern): (file: string, root: string) => boolean {
    let matcher = this.#matchers.get(patterns)
    if (!matcher) {
      const tests = [patterns].flat().map((pattern) => {
        if (typeof pattern !== 'string') return (file: string): boolean => slash(file).search(pattern) >= 0
        const matches = picomatch()(slash(pattern), { dot: true })
        return (file: string, root: string): boolean =>
          matches(slash(path.isAbsolute(pattern) ? file : path.relative(root, file)))
      })
      this.#matchers.set(patterns, (matcher = (file, root) => tests.some((test) => test(file, root))))
    }
    return matcher
  }

  #find(folder: string): Config | undefined {
    if (this.#byFolder.has(folder)) return this.#byFolder.get(folder)
    const manifest = path.join(folder, 'package.json')
    const parent = path.dirname(folder)
    const config = fs.existsSync(manifest)
      ? { ...readField(manifest), root: folder, manifest }
      : parent === folder
        ? undefined
        : this.#find(parent)
    this.#byFolder.set(folder, config)
    return config
  }
}

function readField(
  manifest: string,
): Options & Pick<Config, 'hasBrowserField' | 'limitsSideEffects' | 'usesTsup'> {
  let json: {
    ctn?: unknown
    browser?: unknown
    sideEffects?: unknown
    devDependencies?: object
    dependencies?: object
  } | null
  try {
    json = JSON.parse(new TextDecoder().decode(fs.readFileSync(manifest)))
  } catch (error) {
    throw new UserError(`cannot read ${manifest}: ${(error as Error).message}`)
  }
  return {
    ...validateOptions(json?.ctn ?? {}, `${manifest}, in "ctn"`),
    hasBrowserField: Boolean(json?.browser),
    limitsSideEffects: (json?.sideEffects ?? true) !== true,
    usesTsup: 'tsup' in { ...json?.devDependencies, ...json?.dependencies },
  }
}

export const slash = (file: string): string => (path.sep === '/' ? file : file.replaceAll(path.sep, '/'))

/** A path as messages give it. */
export const shown = (file: string): string => slash(path.relative(process.cwd(), file))
