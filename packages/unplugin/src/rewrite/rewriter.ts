import path from 'node:path'
import { formatLocation, isInstalled, type Node, type Plan, Source } from '@ctn/core'
import type { SourceMap } from 'magic-string'
import { shown } from '../project/config.ts'
import type { AskBundler } from '../project/host.ts'
import { splitId } from '../project/ids.ts'
import type { Project } from '../project/project.ts'
import { Barrels } from './barrels.ts'
import { Editor } from './editor.ts'
import type { ModuleHandle } from './handles.ts'
import { rewriteImporter } from './importer.ts'
import { originalPosition } from './maps.ts'
import { importedSpecifiers } from './scan.ts'
import { parseModule } from './syntax.ts'

export interface Importer {
  code: string
  id: string
  ask: AskBundler
  lang?: string | undefined
  /** The map from `code` to what the user wrote, where a compiler has run before us. */
  inputMap?: (() => object | string | undefined) | undefined
}

export interface Rewritten {
  /** Absent when the module uses a container, but nothing in it could be rewritten. */
  code: string | undefined
  map(): SourceMap
}

/** Turns static uses of containers into imports of their parts, for the length of one build. */
export class Rewriter {
  #project: Project
  #barrels: Barrels
  #seen = new Set<string>()
  #explained = new Set<string>()
  #visited = new Set<Node>()

  constructor(project: Project) {
    this.#project = project
    this.#barrels = new Barrels(project)
  }

  /** `undefined` for a module that has nothing to do with a container. */
  async rewrite({ code, id, ask, lang, inputMap }: Importer): Promise<Rewritten | 'unparsable' | undefined> {
    const [file] = splitId(id)
    if (isInstalled(file) && !code.includes('.ctn')) return undefined
    const modules = new Map<string, ModuleHandle>()
    for (const specifier of importedSpecifiers(code)) {
      const module = await this.#barrels.lookUp(specifier, file, ask)
      if (module) modules.set(specifier, module)
    }
    if (!modules.size) {
      // A bare import of a container, or one that is broken, keeps nothing.
      this.#seen.add(file)
      return undefined
    }
    if (path.isAbsolute(file) && this.#project.configs.isExcluded(file)) return undefined
    const program = parseModule(id, code, lang)
    if (!program) return 'unparsable'
    this.#seen.add(file)

    const editor = new Editor(file, code)
    const source = new Source(file, code)
    for (const { at, plan, reason } of rewriteImporter(program, modules, editor)) {
      this.#explain(plan.model.entry, () => originalLocation(source, at.start, inputMap), reason)
    }
    for (const [plan, name] of editor.services) this.#explainInjected(plan, plan.nodes.get(name)!)
    return {
      code: editor.text.hasChanged() ? editor.text.toString() : undefined,
      map: () => editor.text.generateMap({ source: file, hires: 'boundary', includeContent: true }),
    }
  }

  /** For a bundler in which another plugin can load an importer out of our sight. */
  noteImport(importer: string, entry: string): void {
    if (this.#seen.has(importer)) return
    const reason = 'this file was not rewritten; if another plugin loads it, list ctn before that plugin'
    this.#explain(entry, () => shown(importer), reason)
  }

  #explainInjected(plan: Plan, start: Node): void {
    if (!this.#project.configs.of(plan.model.entry).explain) return
    for (const pending = [start]; pending.length;) {
      const node = pending.pop()!
      if (this.#visited.has(node)) continue
      this.#visited.add(node)
      for (const { to } of node.dependencies) pending.push(to)
      const { container: span, service } = node
      if (span)
        this.#explain(
          plan.model.entry,
          () => formatLocation(span, process.cwd()),
          `@${service.name} is given @container`,
        )
    }
  }

  #explain(entry: string, locate: () => string, reason: string): void {
    if (!this.#project.configs.of(entry).explain) return
    const line = `[ctn] ${locate()} keeps the whole of ${path.basename(entry)}: ${reason}`
    if (!this.#explained.has(line)) console.warn(line)
    this.#explained.add(line)
  }
}

function originalLocation(source: Source, offset: number, inputMap: Importer['inputMap']): string {
  const position = originalPosition(source.position(offset), inputMap?.())
  return `${shown(source.file)}:${position.line}:${position.column + 1}`
}
