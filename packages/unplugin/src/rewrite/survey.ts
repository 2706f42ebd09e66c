import { isInstalled, listIn, type Node, type Plan, type Value, walk, walkService } from '@ctn/core'
import type { AskBundler } from '../project/host.ts'
import { ASSET_QUERY, CONTAINER, SCRIPT } from '../project/ids.ts'
import type { Project } from '../project/project.ts'
import { loadedSpecifiers, taggedSpecifiers } from './scan.ts'

const MARKUP = /\.(?:html|vue)$/
const WORD = /[\w$\u00aa-\u1fff\u2070-\ufefe]+/g
const QUOTED_NAME = /(?<=["'`])[^\s"'`]+(?=["'`])/g

const isFollowed = (file: string | undefined): file is string =>
  file !== undefined &&
  (CONTAINER.test(file) || ((SCRIPT.test(file) || MARKUP.test(file)) && !isInstalled(file)))

/** What an application may ask of its containers, found from the text of its scripts before it is bundled. */
export class Survey {
  /** Each file that was reached, with those that import it. */
  #importers = new Map<string, string[]>()
  /** The containers, and the scripts from which imports lead to one. */
  #concerned = new Set<string>()
  #words = new Set<string>()

  /** `undefined` when not every script can be found. */
  static async of(project: Project, entries: string[], ask: AskBundler): Promise<Survey | undefined> {
    const survey = new Survey()
    // Packages are not searched, so a build that starts in one cannot be followed.
    if (entries.some(isInstalled) || !(await survey.#crawl(project, entries, ask))) return undefined
    for (const file of survey.#concerned)
      for (const importer of survey.#importers.get(file)!) survey.#concerned.add(importer)
    for (const file of new Set([...survey.#concerned, ...entries.filter(isFollowed)])) {
      if (CONTAINER.test(file)) continue
      const code = project.host.script(file)
      for (const pattern of [WORD, QUOTED_NAME])
        for (const word of code.match(pattern) ?? []) survey.#words.add(word)
    }
    return survey
  }

  /** Whether `file` is a script that is known to have nothing to do with any container. */
  clears(file: string): boolean {
    return this.#importers.has(file) && !this.#concerned.has(file)
  }

  /**
   * The services that are named in an entry or in a script that leads to a container, which is more than are used.
   * `undefined` for a container that the survey cannot speak for, as packages are not searched.
   */
  wanted({ model, nodes }: Plan): Set<Node> | undefined {
    if (!this.#concerned.has(model.entry) || isInstalled(model.entry)) return undefined
    const words = this.#words
    const wanted = new Set<Node>()
    nodes.forEach((node, name) => {
      const { getter, exportName, service } = node
      const isNamed = !getter || words.has(getter) || words.has(name) || words.has(exportName ?? getter)
      if (isNamed && !service.wrappedBy) wanted.add(node)
    })
    return wanted
  }

  async #crawl(project: Project, entries: string[], ask: AskBundler): Promise<boolean> {
    const importers = this.#importers
    const reach = (file: string): string[] => listIn(importers, file)
    entries.filter(isFollowed).forEach(reach)
    for (const file of importers.keys()) {
      if (CONTAINER.test(file)) {
        this.#concerned.add(file)
        const plan = project.configs.isIncluded(file) ? (await project.compile(file, ask)).plan : undefined
        if (plan) forEachScript(plan, reach)
        continue
      }
      const code = project.host.script(file)
      const specifiers = loadedSpecifiers(code)
      if (!specifiers) return false
      if (MARKUP.test(file)) specifiers.push(...taggedSpecifiers(code))
      for (const specifier of specifiers) {
        if (ASSET_QUERY.test(specifier)) continue
        const imported = await project.host.locate(specifier, file, ask)
        if (isFollowed(imported)) reach(imported).push(file)
      }
    }
    return true
  }
}

/** The project's scripts that a container names. Any of them may import a container in turn. */
function forEachScript({ model }: Plan, take: (file: string) => unknown): void {
  const visit = (value: Value): void => {
    const file = value.kind === 'class' ? value.ref.module?.file : undefined
    if (isFollowed(file)) take(file)
  }
  model.services.forEach((service) => {
    walkService(service, visit)
    service.metadata.forEach(({ entry }) => walk(entry, visit))
  })
  model.parameters.forEach(({ body }) => body.kind === 'value' && walk(body.value, visit))
}
