import path from 'node:path'
import { type Compilation, Compiler, type Plan } from '@ctn/core'
import type { Options } from '../options.ts'
import { Configs } from './config.ts'
import { declarationOf } from './declarations.ts'
import { type AskBundler, DiskHost } from './host.ts'
import { writeFiles } from './write.ts'

/** The compiler with a disk and a configuration: what the plugin, the command and the mapper all start from. */
export class Project {
  readonly configs: Configs
  readonly host = new DiskHost()
  #compiler = new Compiler(this.host)
  #results = new Map<string, Promise<Compilation>>()

  #schedule: (work: () => void) => unknown

  /** `schedule` says when declarations are written. A dev server has an update to send first. */
  constructor(options?: Options, schedule = (work: () => void): unknown => work()) {
    this.#schedule = schedule
    this.configs = new Configs(options)
  }

  /** Forgets results, but not parsed files: those are kept until they change. */
  reset(entries: Iterable<string> = this.#results.keys()): void {
    for (const entry of entries) this.#results.delete(entry)
    this.configs.clear()
    this.host.clear()
  }

  compileNow(entry: string): Compilation {
    const settings = this.configs.of(entry)
    const result = this.#compiler.compile(entry, {
      settings,
      settingsOf: (file) => this.configs.ofPackage(file),
    })
    const version = settings.manifest && this.host.version(settings.manifest)
    if (version) result.dependencies.files.set(settings.manifest!, version)
    return result
  }

  /** For a bundler: compiles once until the next `reset`, and keeps the declaration file up to date. */
  compile(entry: string, ask: AskBundler): Promise<Compilation> {
    let result = this.#results.get(entry)
    if (!result) {
      this.#results.set(entry, (result = this.#compileWith(entry, ask)))
      // A broken package.json is to be read again.
      result.catch(() => this.reset([entry]))
    }
    return result
  }

  async #compileWith(entry: string, ask: AskBundler): Promise<Compilation> {
    let result = this.compileNow(entry)
    while (this.host.unresolved.size && (await this.host.consult(ask))) result = this.compileNow(entry)

    if (result.plan) this.#schedule(() => this.#declare(result.plan!))
    return result
  }

  #declare(plan: Plan): void {
    const { entry } = plan.model
    const config = this.configs.of(entry)
    const declaration = config.dts !== false && declarationOf(plan, config)
    try {
      if (declaration) writeFiles([declaration])
    } catch (error) {
      // A read-only checkout must still build.
      console.warn(
        `[ctn] ${(error as Error).message}; set dts: false to write no declarations for ${path.basename(entry)}`,
      )
    }
  }
}
