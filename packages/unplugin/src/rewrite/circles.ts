import path from 'node:path'
import { isInstalled, type Node as Service, type Plan } from '@ctn/core'
import type { Node, Program } from 'oxc-parser'
import {
  type AskBundler,
  type Barrels,
  isOwnScript,
  likelyImports,
  type ModuleHandle,
  parseModule,
  type Project,
  scanImports,
  Scopes,
} from '@ctn/project'
import { Editor } from './editor.ts'
import { rewriteImporter } from './importer.ts'

// A class's module may import the container. As written, that import leads back to a module that is loading, and so
// loads nothing. Rewritten, it loads the classes that it uses, and one of those may need the first module at once.

/** A script's imports that are loaded with it, by their specifiers. */
type Imports = Map<string, string>

interface Script {
  loads: Set<string>
  /** The files whose exports it uses as it loads. */
  needs: Set<string>
  /** The classes' files that the rewrite would add to `loads`. */
  added: Set<string>
}

function reach(starts: Iterable<string>, next: (file: string) => Iterable<string>): Set<string> {
  const found = new Set(starts)
  for (const file of found) for (const other of next(file)) found.add(other)
  return found
}

function reversed(
  files: Iterable<string>,
  next: (file: string) => Iterable<string>,
): (file: string) => string[] {
  const sources = new Map<string, string[]>()
  for (const file of files)
    for (const other of next(file)) (sources.get(other) ?? sources.set(other, []).get(other)!).push(file)
  return (file) => sources.get(file) ?? []
}

function filesBehind(starts: Iterable<Service>): Set<string> {
  const nodes = new Set(starts)
  const files = new Set<string>()
  for (const { service, dependencies } of nodes) {
    for (const { to } of dependencies) nodes.add(to)
    const { body } = service
    const file = body.kind === 'build' && body.target.kind === 'class' && body.target.ref.module?.file
    if (file && !body.lazy && isOwnScript(file)) files.add(file)
  }
  return files
}

/** Finds the containers that the rewrite must leave alone, as it would make their classes import each other in a circle. */
export class Circles {
  #project: Project
  #barrels: Barrels
  #known = new WeakMap<Plan, { edits: number; reason: Promise<string | undefined> }>()

  constructor(project: Project, barrels: Barrels) {
    this.#project = project
    this.#barrels = barrels
  }

  /** Why a module's importers must stay as they are, if they must. */
  async around({ plans }: ModuleHandle, ask: AskBundler): Promise<[Plan, reason: string] | undefined> {
    const { edits } = this.#barrels
    for (const plan of plans) {
      if (this.#known.get(plan)?.edits !== edits)
        this.#known.set(plan, { edits, reason: this.#find(plan, ask) })
      const reason = await this.#known.get(plan)!.reason
      if (reason) return [plan, reason]
    }
    return undefined
  }

  async #find(plan: Plan, ask: AskBundler): Promise<string | undefined> {
    const imports = new Map<string, Imports>()
    const files = filesBehind(plan.nodes.values())
    for (const file of files) {
      imports.set(file, await this.#importsOf(file, ask))
      for (const other of imports.get(file)!.values()) if (isOwnScript(other)) files.add(other)
    }
    // Only a script that leads to the container can be in such a circle, so the others need no parser.
    const importersOf = reversed(files, (file) => imports.get(file)!.values())
    const scripts = new Map<string, Script>()
    for (const file of reach(importersOf(plan.model.entry), importersOf)) {
      const script = await this.#read(file, imports.get(file)!, plan, ask)
      if (script) scripts.set(file, script)
    }

    const next = (file: string): string[] => [
      ...(scripts.get(file)?.loads ?? []),
      ...(scripts.get(file)?.added ?? []),
    ]
    const previous = reversed(scripts.keys(), next)
    for (const [user, { added }] of scripts) {
      const leadBack = added.size ? reach([user], previous) : undefined
      const used = [...added].filter((file) => file !== user && leadBack!.has(file))
      for (const file of reach(used, (each) => next(each).filter((other) => leadBack!.has(other)))) {
        const needed = [...scripts.get(file)!.needs].find((other) => leadBack!.has(other))
        if (needed)
          return `${path.basename(user)} uses a service that loads ${path.basename(file)}, which needs ${path.basename(needed)} to have loaded first`
      }
    }
    return undefined
  }

  async #importsOf(file: string, ask: AskBundler): Promise<Imports> {
    const { host } = this.#project
    const found: Imports = new Map()
    const code = this.#codeOf(file)
    for (const specifier of likelyImports(code) ?? scanImports(file, code)?.imported ?? []) {
      const resolved =
        host.resolveAlone(specifier, file, 'code') ?? (await ask(specifier, file).catch(() => undefined))
      if (resolved?.file && !isInstalled(resolved.file)) found.set(specifier, resolved.file)
    }
    return found
  }

  #codeOf(file: string): string {
    try {
      return this.#project.host.script(file)
    } catch {
      // The bundler will say what is wrong with it.
      return ''
    }
  }

  async #read(file: string, imports: Imports, plan: Plan, ask: AskBundler): Promise<Script | undefined> {
    const code = this.#codeOf(file)
    const program = parseModule(file, code)
    if (!program) return undefined
    const modules = new Map<string, ModuleHandle>()
    for (const specifier of imports.keys()) {
      const module = await this.#barrels.lookUp(specifier, file, ask)
      if (module && module !== 'broken' && module.plans.has(plan)) modules.set(specifier, module)
    }
    const script = { ...usesOf(program, imports), added: new Set<string>() }
    if (!modules.size) return script

    const editor = new Editor(file, code, () => '')
    const kept = rewriteImporter(program, modules, editor, TRIAL)
    const used = editor.services.flatMap(([owner, name]) => (owner === plan && plan.nodes.get(name)) || [])
    const isWhole = kept.some(({ at }) => at.type !== 'ImportExpression')
    return { ...script, added: filesBehind(isWhole ? plan.nodes.values() : used) }
  }
}

const TRIAL = {
  splitsBarrels: true,
  isAnnounced: false,
  isSelective: false,
  isOwnCode: false,
  passed: undefined,
}

function usesOf(program: Program, imports: Imports): Omit<Script, 'added'> {
  const scopes = new Scopes(program)
  const isDeferred = (node: Node | undefined): boolean => {
    const parent = node && scopes.parents.get(node)
    if (!parent) return false
    if (parent.type === 'PropertyDefinition' && !parent.static && parent.value === node) return true
    return /Function|^ExportSpecifier$/.test(parent.type) || isDeferred(parent)
  }
  const [loads, needs] = [new Set<string>(), new Set<string>()]
  for (const node of program.body) {
    const file = 'source' in node && node.source && imports.get(node.source.value)
    const kind = 'importKind' in node ? node.importKind : 'exportKind' in node && node.exportKind
    if (!file || kind === 'type') continue
    const names = node.type === 'ImportDeclaration' ? node.specifiers : []
    const references = names.flatMap(({ local }) => scopes.referencesTo(local))
    if (references.length || !names.length) loads.add(file)
    if (!references.every(isDeferred)) needs.add(file)
  }
  return { loads, needs }
}
