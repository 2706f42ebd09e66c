import fs from 'node:fs'
import path from 'node:path'
import {
  askedIn,
  type Diagnostic,
  formatLocation,
  isInstalled,
  type Node,
  type Plan,
  Reporter,
  SIDES,
  Source,
  type Span,
  startOf,
} from '@ctn/core'
import type { SourceMap } from 'magic-string'
import {
  type AskBundler,
  Barrels,
  isOwnScript,
  type ModuleHandle,
  OWN_QUERY,
  parseModule,
  passedOn,
  type Project,
  scanImports,
  slash,
  splitId,
} from '@ctn/project'
import { Circles } from './circles.ts'
import { Editor } from './editor.ts'
import { rewriteImporter } from './importer.ts'
import { originalPosition } from './maps.ts'
import { frontOf, withoutPassedOn } from './split.ts'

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
  /** Absent for code that stands for no line of the file. */
  map(): SourceMap | undefined
  warnings: Diagnostic[]
  /** It is a barrel with code of its own, which must run although its importers no longer use its exports. */
  hasEffects?: boolean
}

export interface RewriterOptions {
  /** For a bundler that would load or resolve all that a barrel passes on. Says which files can be split. */
  canSplit?: (file: string) => boolean
  isAnnounced?: boolean
  isSelective?: boolean
}

/** Turns static uses of containers into imports of their parts, for the length of one build. */
export class Rewriter {
  readonly barrels: Barrels
  /** Where each use of something unavailable stands, by the place that its `refuse` part names. */
  readonly refusals = new Map<string, Span>()
  #circles: Circles
  #project: Project
  #options: RewriterOptions
  #explained = new Set<string>()
  #warned = new Set<string>()
  #visited = new WeakSet<Node>()

  constructor(project: Project, options: RewriterOptions = {}) {
    this.#project = project
    this.#options = options
    this.barrels = new Barrels(project, options.canSplit)
    this.#circles = new Circles(project, this.barrels)
  }

  /** The imports of a module that lead to a container. One that does not compile is there, with no handle. */
  async modulesOf({
    code,
    id,
    ask,
    lang,
  }: Importer): Promise<Map<string, ModuleHandle | undefined> | 'unparsable'> {
    const [file] = splitId(id)
    const modules = new Map<string, ModuleHandle | undefined>()
    if (id === file && isOwnScript(file) && !(await this.barrels.mayLeadToOne(code, file, ask)))
      return modules
    const imports =
      isInstalled(file) && !code.includes('.ctn') ? { imported: [] } : scanImports(id, code, lang)
    if (!imports) return 'unparsable'
    const found = await Promise.all(
      imports.imported.map((specifier) => this.barrels.lookUp(specifier, file, ask)),
    )
    found.forEach(
      (module, index) =>
        module && modules.set(imports.imported[index]!, module === 'broken' ? undefined : module),
    )
    return modules
  }

  /** `undefined` for a module that has nothing to do with a container. */
  async rewrite(importer: Importer): Promise<Rewritten | 'unparsable' | undefined> {
    const { id, ask, lang, inputMap } = importer
    const [file, query] = splitId(id)
    const found = await this.modulesOf(importer)
    if (found === 'unparsable') return found
    if (!found.size || (path.isAbsolute(file) && this.#project.configs.isExcluded(file))) return undefined
    const modules = new Map(
      [...found].filter((entry): entry is [string, ModuleHandle] => entry[1] !== undefined),
    )
    const splitsBarrels = this.#options.canSplit !== undefined
    const isOwnCode = query.startsWith(OWN_QUERY)
    const barrel = (isOwnCode || !query) && isOwnScript(file) ? await this.barrels.at(file, ask) : undefined
    if (barrel && splitsBarrels && !isOwnCode)
      return { code: frontOf(barrel), map: () => undefined, warnings: [] }

    let { code } = importer
    let program = parseModule(id, code, lang)
    const passed = program && barrel && isOwnCode ? passedOn(program, modules).locals : undefined
    if (program && barrel && isOwnCode)
      program = parseModule(id, (code = withoutPassedOn(code, program, barrel, modules)), lang)
    if (!program) return 'unparsable'

    const source = new Source(file, importer.code)
    const locate = (at: { start: number; end: number }): Span =>
      originalSpan(source.span(at.start, at.end), inputMap)
    const editor = new Editor(file, code, (at) => {
      const span = locate(at)
      const place = formatLocation(span, this.#project.configs.of(file).root)
      this.refusals.set(place, span)
      return place
    })
    const warnings: Diagnostic[] = []
    const { isAnnounced = false, isSelective = false } = this.#options
    const manner = { splitsBarrels, isOwnCode, passed, isAnnounced, isSelective }
    for (const [specifier, module] of modules) {
      const circle = await this.#circles.around(module, ask)
      if (!circle) continue
      modules.delete(specifier)
      const at = program.body.find((node) => 'source' in node && node.source?.value === specifier) ?? program
      warnings.push(...(await this.keptWhole(circle[0].model.entry, () => locate(at), circle[1], ask)))
    }
    for (const { at, plan, reason } of rewriteImporter(program, modules, editor, manner))
      warnings.push(...(await this.keptWhole(plan.model.entry, () => locate(at), reason, ask)))
    for (const [plan, name] of editor.services)
      warnings.push(...(await this.#injected(plan, plan.nodes.get(name)!, ask)))
    return {
      code: editor.text.hasChanged() || code !== importer.code ? editor.text.toString() : undefined,
      map: () =>
        Object.assign(editor.text.generateMap({ source: slash(file), hires: 'boundary' }), {
          sourcesContent: [importer.code],
        }),
      warnings,
      hasEffects: barrel !== undefined,
    }
  }

  async #injected(plan: Plan, start: Node, ask: AskBundler): Promise<Diagnostic[]> {
    const warnings: Diagnostic[] = []
    for (const pending = [start]; pending.length;) {
      const node = pending.pop()!
      if (this.#visited.has(node)) continue
      this.#visited.add(node)
      for (const { to } of node.dependencies) pending.push(to)
      const { container: span, service } = node
      if (span)
        warnings.push(
          ...(await this.keptWhole(
            plan.model.entry,
            () => span,
            `@${service.name} is given @container`,
            ask,
          )),
        )
    }
    return warnings
  }

  /** Explains a use that keeps the whole container, if that is asked for. In a browser, the first is a warning. */
  async keptWhole(entry: string, locate: () => Span, reason: string, ask: AskBundler): Promise<Diagnostic[]> {
    const project = this.#project
    const { explain, allowWhole } = project.configs.of(entry)
    const name = path.basename(entry)
    if (explain) {
      const line = `[ctn] ${formatLocation(locate(), process.cwd())} keeps the whole of ${name}: ${reason}`
      if (!this.#explained.has(line)) console.warn(line)
      this.#explained.add(line)
    }
    if (
      allowWhole ||
      isInstalled(entry) ||
      this.#warned.has(entry) ||
      !project.conditionsFor(entry).get('browser')
    )
      return []
    this.#warned.add(entry)
    const asked = askedIn((await project.compile(entry, ask)).guards)
    if (SIDES.some((side) => asked.has(side))) return []
    const reporter = new Reporter()
    reporter.report(
      'whole-in-browser',
      locate(),
      `this sends the whole of ${name} to the browser, with every parameter: ${reason}`,
      {
        hint: "to pass a scope on, open it with `new scope(…)` and give its handle to named getters; else put what is the server's in an `if server { … }` block, or if nothing is, set the option allowWhole: true",
      },
    )
    return reporter.diagnostics
  }
}

function originalSpan(span: Span, inputMap: Importer['inputMap']): Span {
  const map = inputMap?.()
  if (!map) return span
  try {
    const source = new Source(span.source.file, fs.readFileSync(span.source.file, 'utf8'))
    const start = Math.min(source.offset(originalPosition(startOf(span), map)), source.text.length)
    return source.span(start, Math.min(start + span.end - span.start, source.text.length))
  } catch {
    return span
  }
}
