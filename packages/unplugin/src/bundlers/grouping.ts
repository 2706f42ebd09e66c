import path from 'node:path'
import { type Groups, groupServices, type Part, type Plan } from '@ctn/core'
import { type AskBundler, statOf } from '../project/host.ts'
import type { Project } from '../project/project.ts'
import { Survey } from '../rewrite/survey.ts'

/** Below this, a module for each service costs less than the survey that would save them. */
const MIN_SERVICES = 200

const GROUPED_PARTS = new Set<Part['kind']>(['service', 'spare', 'get'])

/** Decides, for one build, which services of a large container share a module. */
export class Grouping {
  #project: Project
  #entries: string[]
  #surveyed: Promise<Survey | undefined> | undefined
  #survey: Survey | undefined
  #groups = new Map<Plan, Groups | undefined>()

  /** For a build whose scripts can be found from `entries`. A use that is missed gets spare copies, at a cost in bytes. */
  constructor(project: Project, root: string, entries: string[]) {
    this.#project = project
    this.#entries = entries.map((entry) => path.resolve(root, entry))
  }

  /** The groups that `part` is to be written with. */
  async of(plan: Plan, part: Part | undefined, ask: AskBundler): Promise<Groups | undefined> {
    if (plan.nodes.size < MIN_SERVICES || !part || !GROUPED_PARTS.has(part.kind)) return undefined
    const survey = await (this.#surveyed ??= this.#start(ask))
    if (!this.#groups.has(plan)) {
      const wanted = survey?.wanted(plan)
      this.#groups.set(plan, wanted && groupServices(plan, wanted))
    }
    return this.#groups.get(plan)
  }

  /** Whether a script is already known to need no rewriting. */
  clears(file: string): boolean {
    return this.#survey?.clears(file) ?? false
  }

  async #start(ask: AskBundler): Promise<Survey | undefined> {
    if (!this.#entries.every((entry) => statOf(entry)?.isFile())) return undefined
    const entries = this.#entries.map((entry) => this.#project.host.realpath(entry))
    // The bundler reports a script that cannot be read, or a broken package.json, if it comes to it.
    return (this.#survey = await Survey.of(this.#project, entries, ask).catch(() => undefined))
  }
}
