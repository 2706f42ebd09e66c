import path from 'node:path'
import { isInstalled, isPath } from '@ctn/core'
import type { ImportDeclarationSpecifier, Node, Program } from 'oxc-parser'
import type { AskBundler } from '../project/host.ts'
import { CONTAINER, isOwnScript } from '../project/ids.ts'
import type { Project } from '../project/project.ts'
import { type Handle, type ModuleHandle, namesOf } from './handles.ts'
import { importedSpecifiers, reexportedSpecifiers } from './scan.ts'
import { exportName, parseModule, unwrap } from './syntax.ts'

/** A script that might pass a container on, and the files that it might come from. */
interface Peek {
  code: string
  sources: Map<string, string>
}

export const importedName = (specifier: ImportDeclarationSpecifier): string | undefined =>
  specifier.type === 'ImportSpecifier'
    ? exportName(specifier.imported)
    : specifier.type === 'ImportDefaultSpecifier'
      ? 'default'
      : undefined

/** Finds out, for one build, which imports lead to a container: directly, or through files that re-export it. */
export class Barrels {
  #project: Project
  #peeks = new Map<string, Promise<Peek | undefined>>()
  #modules = new Map<string, Promise<ModuleHandle | undefined>>()

  constructor(project: Project) {
    this.#project = project
  }

  /** `undefined` for a module that has nothing to do with a container, or whose container is broken. */
  async lookUp(specifier: string, from: string, ask: AskBundler): Promise<ModuleHandle | undefined> {
    const file = await this.#resolve(specifier, from, ask)
    if (file === undefined) return undefined
    const handle = await this.#moduleAt(file, ask)
    // Our own resolution is the quick one. Before anything is rewritten, the bundler must agree.
    return handle?.isBarrel && (await ask(specifier, from).catch(() => undefined))?.file !== file
      ? undefined
      : handle
  }

  async #resolve(specifier: string, from: string, ask: AskBundler): Promise<string | undefined> {
    if (!CONTAINER.test(specifier) && (specifier.includes('?') || (isInstalled(from) && !isPath(specifier))))
      return undefined
    const file = await this.#project.host.locate(specifier, from, ask)
    return file && (CONTAINER.test(file) || isOwnScript(file)) ? file : undefined
  }

  #moduleAt(file: string, ask: AskBundler): Promise<ModuleHandle | undefined> {
    let module = this.#modules.get(file)
    if (!module)
      this.#modules.set(
        file,
        (module = CONTAINER.test(file) ? this.#container(file, ask) : this.#barrel(file, ask)),
      )
    return module
  }

  async #container(file: string, ask: AskBundler): Promise<ModuleHandle | undefined> {
    const plan = this.#project.configs.isIncluded(file)
      ? (await this.#project.compile(file, ask)).plan
      : undefined
    return plan && namesOf(plan).module
  }

  #peek(file: string, ask: AskBundler): Promise<Peek | undefined> {
    const read = async (): Promise<Peek | undefined> => {
      const code = this.#project.host.script(file)
      const containers = code.includes('.ctn')
        ? importedSpecifiers(code).filter((specifier) => CONTAINER.test(specifier))
        : []
      const sources = new Map<string, string>()
      for (const specifier of [...containers, ...reexportedSpecifiers(code)]) {
        const source = await this.#resolve(specifier, file, ask)
        if (source) sources.set(specifier, source)
      }
      return sources.size && !this.#project.configs.isExcluded(file) ? { code, sources } : undefined
    }
    if (!this.#peeks.has(file))
      this.#peeks.set(
        file,
        read().catch(() => undefined),
      )
    return this.#peeks.get(file)!
  }

  /** All that it re-exports is gathered first, so that barrels which import each other never wait on each other. */
  async #barrel(start: string, ask: AskBundler): Promise<ModuleHandle | undefined> {
    const peeks = new Map<string, Peek | undefined>()
    const modules = new Map<string, ModuleHandle | undefined>()
    const files = new Set([start])
    for (const file of files) {
      if (CONTAINER.test(file)) modules.set(file, await this.#moduleAt(file, ask))
      else peeks.set(file, await this.#peek(file, ask))
      for (const source of peeks.get(file)?.sources.values() ?? []) files.add(source)
    }

    const moduleAt = (file: string): ModuleHandle | undefined => {
      const peek = peeks.get(file)
      if (modules.has(file) || !peek) return modules.get(file)
      modules.set(file, undefined)
      const sources = new Map([...peek.sources].map(([specifier, source]) => [specifier, moduleAt(source)]))
      const plan = [...sources.values()].find(Boolean)?.plan
      const program = plan && parseModule(path.basename(file), peek.code)
      const exports = program && passedOn(program, sources)
      if (exports?.size) modules.set(file, { kind: 'module', plan: plan!, isBarrel: true, exports })
      return modules.get(file)
    }
    return modules.size ? moduleAt(start) : undefined
  }
}

/** The exports of a module that are, for certain, something of a container's. */
function passedOn(program: Program, sources: Map<string, ModuleHandle | undefined>): Map<string, Handle> {
  const locals = new Map<string, Handle | undefined>()
  const own = new Map<string, Handle | undefined>()
  const starred = new Map<string, Handle>()
  const handleOf = (node: Node | null): Handle | undefined => {
    const inner = node && unwrap(node)
    return inner?.type === 'Identifier' ? locals.get(inner.name) : undefined
  }
  for (const node of program.body) {
    if (node.type !== 'ImportDeclaration' || node.importKind === 'type') continue
    const source = sources.get(node.source.value)
    for (const specifier of node.specifiers) {
      const name = importedName(specifier)
      locals.set(specifier.local.name, name === undefined ? source : source?.exports.get(name))
    }
  }

  for (const node of program.body) {
    if (node.type === 'ExportDefaultDeclaration') own.set('default', handleOf(node.declaration))
    else if (node.type === 'ExportAllDeclaration' && node.exportKind !== 'type') {
      const source = sources.get(node.source.value)
      if (node.exported) own.set(exportName(node.exported), source)
      else
        for (const [name, handle] of source?.exports ?? []) if (name !== 'default') starred.set(name, handle)
    } else if (node.type === 'ExportNamedDeclaration' && node.exportKind !== 'type') {
      const from = node.source ? sources.get(node.source.value)?.exports : locals
      for (const { local, exported } of node.specifiers)
        own.set(exportName(exported), from?.get(exportName(local)))
      const { declaration } = node
      if (declaration?.type === 'VariableDeclaration') {
        for (const { id, init } of declaration.declarations) {
          for (const name of boundNames(id))
            own.set(
              name,
              id.type === 'Identifier' && declaration.kind === 'const' ? handleOf(init) : undefined,
            )
        }
      } else if (declaration?.id?.type === 'Identifier') own.set(declaration.id.name, undefined)
    }
  }
  for (const [name, handle] of own) {
    if (handle) starred.set(name, handle)
    else starred.delete(name)
  }
  return starred
}

function boundNames(node: Node | null): string[] {
  if (node?.type === 'Identifier') return [node.name]
  if (node?.type === 'ObjectPattern' || node?.type === 'ArrayPattern')
    return ('elements' in node ? node.elements : node.properties).flatMap(boundNames)
  if (node?.type === 'Property') return boundNames(node.value)
  return node?.type === 'RestElement'
    ? boundNames(node.argument)
    : node?.type === 'AssignmentPattern'
      ? boundNames(node.left)
      : []
}
