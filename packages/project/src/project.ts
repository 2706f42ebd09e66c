import path from 'node:path'
import {
  askedIn,
  BUILT_IN,
  type Choice,
  type Compilation,
  Compiler,
  conditionsOf,
  type Diagnostic,
  type Plan,
  SIDES,
  variantsOf,
} from '@ctn/core'
import type { Options } from './options.ts'
import { Configs } from './config.ts'
import { declarationsOf } from './declarations.ts'
import { type AskBundler, DiskHost } from './host.ts'
import { builtSiblings } from './siblings.ts'
import { doubtAboutSide } from './sides.ts'
import type { Variant } from './variants.ts'
import { writeFiles } from './write.ts'

/** What a bundler or a runtime says of one build. */
export interface Facts {
  /** The option of that name wins over these. */
  conditions: Record<string, boolean | undefined>
  /** Whether the side among them is a guess, which the option then has to settle. */
  isSideDoubtful?: boolean | undefined
  /** The prefixes of the variables that its framework shows to a browser. */
  publicPrefixes?: readonly string[] | undefined
  /** Says when declarations are written. A dev server has an update to send first. */
  schedule?: (work: () => Promise<void>) => unknown
  /** Told of each result that is kept until the next `reset`. */
  onCompile?: (result: Compilation) => unknown
}

const MAX_ASKERS = 10

/** Most bundlers drop the warnings of a build that fails, so an error that a warning may explain also quotes it. */
function addFirst(diagnostics: Diagnostic[], causes: Diagnostic[]): void {
  const error = diagnostics.find(({ code }) => code === 'autowire-missing' || code === 'set-aside')
  for (const { message, hint, span } of causes)
    if (error)
      error.related = [...error.related, { span, label: `the cause may be that ${message}; ${hint}` }]
  diagnostics.unshift(...causes)
}

/** The compiler with a disk and a configuration, for one build or one environment. */
export class Project {
  readonly configs: Configs
  readonly host: DiskHost
  readonly facts: Facts
  #compiler: Compiler
  #explained: Set<string>
  #results = new Map<string, Promise<Compilation>>()

  constructor(options?: Options, facts: Facts = { conditions: { server: true } }, parent?: Project) {
    this.facts = facts
    this.configs = parent?.configs ?? new Configs(options)
    this.host = new DiskHost()
    this.#explained = parent ? parent.#explained : new Set()
    this.#compiler = parent ? parent.#compiler.with(this.host) : new Compiler(this.host)
  }

  /** Shares the options and what has been parsed, but no results. */
  under(facts: Facts): Project {
    return new Project(undefined, facts, this)
  }

  /** The same, with a bundler to ask, whose answers are its own too. */
  forBuild(facts: Facts): Project {
    const project = this.under(facts)
    project.host.hasBundler = true
    return project
  }

  /** Forgets results, but not parsed files: those are kept until they change. */
  reset(entries: Iterable<string> = this.#results.keys(), changed?: string): void {
    for (const entry of entries) this.#results.delete(entry)
    this.configs.clear()
    this.host.clear(changed)
  }

  conditionsFor(entry: string, choice?: Choice): Map<string, boolean | undefined> {
    return conditionsOf(this.facts.conditions, this.configs.of(entry).conditions, choice)
  }

  /** `choice` has the last word on conditions. */
  compileNow(entry: string, choice?: Choice, until?: 'load' | 'end'): Compilation {
    const settings = this.configs.of(entry)
    const { publicPrefix } = settings
    const result = this.#compiler.compile(
      entry,
      {
        settings,
        settingsOf: (file) => this.configs.ofPackage(file),
        conditions: this.conditionsFor(entry, choice),
        publicPrefixes: publicPrefix === undefined ? this.facts.publicPrefixes : [publicPrefix].flat(),
      },
      until,
    )
    const isSettled = SIDES.some((side) => (choice?.[side] ?? settings.conditions?.[side]) !== undefined)
    if (this.facts.isSideDoubtful && !isSettled)
      result.diagnostics.push(...doubtAboutSide(result, this.conditionsFor(entry).get('server') === true))
    if (result.containers.size > 1) addFirst(result.diagnostics, builtSiblings(entry, result, this.configs))
    const version = settings.manifest && this.host.version(settings.manifest)
    if (version) result.dependencies.files.set(settings.manifest!, version)
    return result
  }

  /** Builds that between them take every branch. `known` is one that has been made, under this project's conditions. */
  variants(entry: string, known = this.compileNow(entry), pinned: Choice = {}, until?: 'end'): Variant[] {
    const own = this.conditionsFor(entry, pinned)
    const hasHidden = own.get('browser') === true && !pinned.browser && Boolean(known.plan?.model.absent.size)
    if (!known.guards.length && !hasHidden) return [{ choice: {}, result: known }]
    // The same for every build, so that all write one declaration file.
    const defaults = Object.fromEntries(
      [...own.keys()].filter((name) => !BUILT_IN.includes(name)).map((name) => [name, false]),
    )
    const asked = [...askedIn(known.guards), 'browser']
    return variantsOf(known.guards, true, defaults, pinned).map((choice) => {
      const isKnown = asked.every((name) => (choice[name] ?? false) === (own.get(name) ?? false))
      return { choice, result: isKnown ? known : this.compileNow(entry, choice, until) }
    })
  }

  /** The builds that a container's declarations stand for. */
  buildsOf(entry: string, known: Compilation): Plan[] {
    const plans = this.variants(entry, known).flatMap(({ result }) => result.plan ?? [])
    return plans.length ? plans : [known.plan!]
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
    const result = await this.host.consulting(ask, () => this.compileNow(entry))
    this.facts.onCompile?.(result)
    this.explainTypeScript(entry, result)
    if (!result.plan || this.configs.of(entry).dts === false) return result
    const declare = async (): Promise<void> =>
      this.declare(await this.host.consulting(ask, () => this.buildsOf(entry, result)))
    await (this.facts.schedule ? this.facts.schedule(declare) : declare())
    return result
  }

  /** Under the option `explain`, says once for what a container has loaded TypeScript. */
  explainTypeScript(entry: string, { draft }: Compilation): void {
    const askers = this.configs.of(entry).explain ? [...(draft?.plan?.types.askers ?? [])] : []
    const more = askers.length > MAX_ASKERS ? [`${askers.length - MAX_ASKERS} more`] : []
    for (const asker of [...askers.slice(0, MAX_ASKERS), ...more]) {
      const line = `[ctn] ${path.basename(entry)} loads TypeScript for ${asker}`
      if (!this.#explained.has(line)) console.warn(line)
      this.#explained.add(line)
    }
  }

  /** Writes the declarations of these containers, for a type check that no build precedes. */
  declareAll(entries: string[]): void {
    for (const entry of entries) {
      const result = this.configs.of(entry).dts === false ? undefined : this.compileNow(entry)
      if (result?.plan) this.declare(this.buildsOf(entry, result))
    }
  }

  declare(builds: Plan[]): void {
    const { entry } = builds[0]!.model
    const declarations = declarationsOf(builds, this.configs.of(entry))
    try {
      writeFiles(declarations)
    } catch (error) {
      // A read-only checkout must still build.
      console.warn(
        `[ctn] ${(error as Error).message}; set dts: false to write no declarations for ${path.basename(entry)}`,
      )
    }
  }
}
