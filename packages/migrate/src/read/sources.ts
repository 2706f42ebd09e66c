import fs from 'node:fs'
import path from 'node:path'
import { isInstalled, isPath } from '@ctn/core'
import { type Manifest, filesBelow, isComponent, isSource, parseModule, type Project } from '@ctn/project'
import type { Program } from 'oxc-parser'
import type { Place } from '../places.ts'
import { type CompilerOptions, compiledAmong, optionsFor } from './compiled.ts'
import { declaresOnlyType, namesUsedIn } from './imports.ts'

export interface Script {
  text: string
  /** Absent if it does not parse. */
  program: Program | undefined
}

export const LIBRARIES = ['tsyringe', 'inversify'] as const

export type Library = (typeof LIBRARIES)[number]

const TEST = /(?:^|[\\/])(?:tests?|__tests__|__mocks__|e2e)[\\/]|\.(?:test|spec|stories)\.\w+$/

const TYPESCRIPT = /\.[cm]?tsx?$/

export const placeOf = (file: string, { start, end }: { start: number; end: number }): Place => ({
  file,
  start,
  end,
})

/** The project's scripts, each parsed once. */
export class Sources {
  readonly root: string
  /** With the tests, and with what a compiler wrote. */
  readonly all: string[]
  readonly files: string[]
  #project: Project
  #scripts = new Map<string, Script>()
  #imports = new Map<string, string[]>()
  #reached = new Map<string, Set<string>>()
  #options = new Map<string, CompilerOptions>()
  #resolved = new Map<string, string | undefined>()
  #packages = new Map<string, { folder: string; main: string | undefined }>()

  constructor(project: Project, root: string) {
    this.#project = project
    this.root = root
    const below = filesBelow(project, root)
    this.all = below.filter((file) => isSource(file) && !isComponent(file))
    const compiled = compiledAmong(below)
    this.files = this.all.filter((file) => !compiled.has(file) && !TEST.test(path.relative(root, file)))
    for (const file of below.filter((each) => path.basename(each) === 'package.json')) {
      const { name, main } = this.manifestOf(path.dirname(file))
      if (name) this.#packages.set(name, { folder: path.dirname(file), main })
    }
  }

  manifestOf(folder: string): Manifest {
    try {
      return JSON.parse(fs.readFileSync(path.join(folder, 'package.json'), 'utf8')) ?? {}
    } catch {
      return {}
    }
  }

  get(file: string): Script {
    let script = this.#scripts.get(file)
    if (!script) {
      let text = ''
      let program: Program | undefined
      try {
        program = parseModule(file, (text = fs.readFileSync(file, 'utf8')))
      } catch {
        // It is reported like one that does not parse.
      }
      this.#scripts.set(file, (script = { text, program }))
    }
    return script
  }

  textAt({ file, start, end }: Place): string {
    return this.get(file).text.slice(start, end)
  }

  /** The project's own script that an import means. */
  resolve(specifier: string, from: string): string | undefined {
    const key = `${path.dirname(from)}\0${specifier}`
    if (!this.#resolved.has(key))
      this.#resolved.set(key, this.#inWorkspace(specifier, from) ?? this.#find(specifier, from))
    return this.#resolved.get(key)
  }

  #find(specifier: string, from: string): string | undefined {
    const file = this.#project.host.resolveAlone(specifier, from, 'code')?.file
    return file && isSource(file) && !isComponent(file) && !isInstalled(file) ? file : undefined
  }

  /** A package in the same folder tree is read from its sources, whether or not it is built. */
  #inWorkspace(specifier: string, from: string): string | undefined {
    const [, name = '', rest] = /^((?:@[^/]+\/)?[^/]+)(?:\/(.+))?$/.exec(specifier) ?? []
    const found = isPath(specifier) ? undefined : this.#packages.get(name)
    const inside = (rest ?? found?.main ?? '').replace(
      /^(?:\.\/)?(?:(?:lib|dist|build|out)\/)?(?:src\/)?/,
      '',
    )
    return found && this.#find(path.join(found.folder, 'src', inside), from)
  }

  /** The scripts that a script imports or re-exports, in order. Those of which it takes only types do not run. */
  importsOf(file: string): string[] {
    if (!this.#imports.has(file)) this.#imports.set(file, this.#running(file))
    return this.#imports.get(file)!
  }

  #running(file: string): string[] {
    const { program } = this.get(file)
    const options = this.#optionsOf(file)
    const isVerbatim =
      !TYPESCRIPT.test(file) ||
      options.verbatimModuleSyntax ||
      /preserve|error/.test(options.importsNotUsedAsValues ?? '')
    let used: ReturnType<typeof namesUsedIn> | undefined
    return (program?.body ?? []).flatMap((node) => {
      const isType =
        ('importKind' in node ? node.importKind : 'exportKind' in node && node.exportKind) === 'type'
      const other = 'source' in node && node.source && !isType && this.resolve(node.source.value, file)
      if (!other || isVerbatim || node.type !== 'ImportDeclaration' || !node.specifiers.length)
        return other || []
      const { values, metadata } = (used ??= namesUsedIn(program!))
      const isValue = ({ local: { name }, ...each }: (typeof node.specifiers)[number]): boolean =>
        !('importKind' in each && each.importKind === 'type') &&
        (values.has(name) ||
          (options.emitDecoratorMetadata !== false &&
            metadata.has(name) &&
            !declaresOnlyType(this.get(other).text, name)))
      return node.specifiers.some(isValue) ? other : []
    })
  }

  /** The scripts that a script names, if only for their types. */
  mentionedBy(file: string): string[] {
    return (this.get(file).program?.body ?? []).flatMap(
      (node) => ('source' in node && node.source && this.resolve(node.source.value, file)) || [],
    )
  }

  /** A script, and all that run when it is imported. */
  reachedFrom(start: string): Set<string> {
    if (!this.#reached.has(start)) {
      const reached = new Set([start])
      for (const file of reached) for (const other of this.importsOf(file)) reached.add(other)
      this.#reached.set(start, reached)
    }
    return this.#reached.get(start)!
  }

  #optionsOf(file: string): CompilerOptions {
    const folder = path.dirname(file)
    if (!this.#options.has(folder)) this.#options.set(folder, optionsFor(file))
    return this.#options.get(folder)!
  }

  /** The first number of the library's version, as it is installed or else asked for. */
  majorOf(library: Library, from: string): number | undefined {
    for (let folder = path.dirname(from); folder !== path.dirname(folder); folder = path.dirname(folder)) {
      const { dependencies, devDependencies } = this.manifestOf(folder)
      const { version = dependencies?.[library] ?? devDependencies?.[library] } = this.manifestOf(
        path.join(folder, 'node_modules', library),
      )
      const major = /\d+/.exec(version ?? '')?.[0]
      if (major) return Number(major)
    }
    return undefined
  }
}
