import path from 'node:path'
import { isInstalled, isPath } from '@ctn/core'
import type { AskBundler } from '../host.ts'
import { CONTAINER, isOwnScript } from '../ids.ts'
import type { Project } from '../project.ts'
import { type ModuleHandle, namesOf } from './handles.ts'
import { barrelOf, loadsContainerFirst, passedOn } from './passing.ts'
import { likelyImports, MAY_REEXPORT, scanImports } from './scan.ts'
import { parseModule } from './syntax.ts'

/** A script that might pass a container on, and the files that it might come from. */
interface Peek {
  code: string
  sources: Map<string, string>
}

/** A module that leads to a container which does not compile. */
type Found = ModuleHandle | 'broken' | undefined

/** Finds out, for one build, which imports lead to a container: directly, or through files that re-export it. */
export class Barrels {
  /** Counts the edits that it has been told of. */
  edits = 0
  #project: Project
  #canSplit: ((file: string) => boolean) | undefined
  #answers = new Map<string, Promise<string | undefined>>()
  #peeks = new Map<string, Promise<Peek | undefined>>()
  #modules = new Map<string, Promise<Found>>()
  #involved = new Set<string>()

  constructor(project: Project, canSplit: ((file: string) => boolean) | undefined) {
    this.#project = project
    this.#canSplit = canSplit
  }

  /** The scripts that have turned out to be barrels, or to lead to a broken container. */
  files(): string[] {
    return [...this.#involved]
  }

  containers(): string[] {
    return [...this.#modules.keys()].filter((file) => CONTAINER.test(file))
  }

  /** After an edit. Only files that came or went change what an import means. */
  forget(file: string, cameOrWent: boolean): void {
    this.edits++
    this.#modules.clear()
    this.#involved.clear()
    this.#peeks.delete(file)
    if (!cameOrWent) return
    this.#answers.clear()
    this.#peeks.clear()
  }

  async lookUp(specifier: string, from: string, ask: AskBundler): Promise<Found> {
    const file = await this.#resolve(specifier, from, ask)
    return file === undefined ? undefined : this.#moduleAt(file, ask)
  }

  /** False only for a script that surely imports no container. */
  async mayLeadToOne(code: string, file: string, ask: AskBundler): Promise<boolean> {
    const found = likelyImports(code)?.map((specifier) => this.lookUp(specifier, file, ask))
    return !found || (await Promise.all(found)).some(Boolean)
  }

  /** The barrel that a script is, if it is one. */
  async at(file: string, ask: AskBundler): Promise<ModuleHandle | undefined> {
    const found = await this.#moduleAt(file, ask)
    return found === 'broken' ? undefined : found
  }

  /** A container, or a script of the project's. A package is no barrel, so the bundler need not be asked about one. */
  #resolve(specifier: string, from: string, ask: AskBundler): Promise<string | undefined> {
    const key = `${path.dirname(from)}\0${specifier}`
    const find = async (): Promise<string | undefined> => {
      if (!CONTAINER.test(specifier)) {
        const own = isPath(specifier) ? undefined : this.#project.host.resolveAlone(specifier, from, 'code')
        if (
          specifier.includes('?') ||
          (isInstalled(from) && !isPath(specifier)) ||
          (own && (!own.file || isInstalled(own.file)))
        )
          return undefined
      }
      const file = (await ask(specifier, from).catch(() => undefined))?.file
      return file && (CONTAINER.test(file) || isOwnScript(file)) ? file : undefined
    }
    if (!this.#answers.has(key)) this.#answers.set(key, find())
    return this.#answers.get(key)!
  }

  #moduleAt(file: string, ask: AskBundler): Promise<Found> {
    let module = this.#modules.get(file)
    if (!module)
      this.#modules.set(
        file,
        (module = CONTAINER.test(file) ? this.#container(file, ask) : this.#barrel(file, ask)),
      )
    return module
  }

  async #container(file: string, ask: AskBundler): Promise<Found> {
    if (!this.#project.configs.isIncluded(file)) return undefined
    const { plan } = await this.#project.compile(file, ask)
    return plan ? namesOf(plan).module : 'broken'
  }

  #peek(file: string, ask: AskBundler): Promise<Peek | undefined> {
    const read = async (): Promise<Peek | undefined> => {
      const code = this.#project.host.script(file)
      const { imported = [], reexported = [] } = (MAY_REEXPORT.test(code) && scanImports(file, code)) || {}
      const sources = new Map<string, string>()
      for (const specifier of new Set([...imported.filter((each) => CONTAINER.test(each)), ...reexported])) {
        const source = await this.#resolve(specifier, file, ask)
        if (source) sources.set(specifier, source)
      }
      return sources.size && !this.#project.configs.isExcluded(file) && this.#canSplit?.(file) !== false
        ? { code, sources }
        : undefined
    }
    if (!this.#peeks.has(file))
      this.#peeks.set(
        file,
        read().catch(() => undefined),
      )
    return this.#peeks.get(file)!
  }

  /** All that it re-exports is gathered first, so that barrels which import each other never wait on each other. */
  async #barrel(start: string, ask: AskBundler): Promise<Found> {
    const peeks = new Map<string, Peek | undefined>()
    const modules = new Map<string, ModuleHandle | undefined>()
    const files = new Set([start])
    for (const file of files) {
      if (CONTAINER.test(file)) {
        const found = await this.#moduleAt(file, ask)
        if (found === 'broken') return (this.#involved.add(start), found)
        modules.set(file, found)
      } else peeks.set(file, await this.#peek(file, ask))
      for (const source of peeks.get(file)?.sources.values() ?? []) files.add(source)
    }

    const moduleAt = (file: string): ModuleHandle | undefined => {
      const peek = peeks.get(file)
      if (modules.has(file) || !peek) return modules.get(file)
      modules.set(file, undefined)
      const sources = new Map([...peek.sources].map(([specifier, source]) => [specifier, moduleAt(source)]))
      const program = [...sources.values()].some(Boolean)
        ? parseModule(path.basename(file), peek.code)
        : undefined
      const barrel = program && barrelOf(file, passedOn(program, sources))
      if (barrel) {
        barrel.loadsContainerFirst = loadsContainerFirst(program, sources)
        this.#involved.add(file)
      }
      modules.set(file, barrel)
      return barrel
    }
    return modules.size ? moduleAt(start) : undefined
  }
}
