import path from 'node:path'
import { isInstalled, isPath } from '@ctn/core'
import type { ImportDeclarationSpecifier, Node, Program } from 'oxc-parser'
import {
  type AskBundler,
  CONTAINER,
  exportName,
  isOwnScript,
  parseModule,
  type Project,
  scanImports,
  unwrap,
} from '@ctn/project'
import { type Handle, type ModuleHandle, namesOf } from './handles.ts'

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

/** A module that leads to a container which does not compile. */
type Found = ModuleHandle | 'broken' | undefined

/** Finds out, for one build, which imports lead to a container: directly, or through files that re-export it. */
export class Barrels {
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
      const { imported = [], reexported = [] } = (code.includes('export') && scanImports(file, code)) || {}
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
      const { exports, hasOwnDefault } = (program && passedOn(program, sources)) ?? {}
      if (!exports?.size) return undefined
      const plans = new Set(
        [...exports.values()].flatMap((handle) =>
          handle.kind === 'module' ? [...handle.plans] : handle.plan,
        ),
      )
      this.#involved.add(file)
      modules.set(file, {
        kind: 'module',
        plan: [...plans][0]!,
        plans,
        file,
        isBarrel: true,
        hasOwnDefault: hasOwnDefault!,
        exports,
      })
      return modules.get(file)
    }
    return modules.size ? moduleAt(start) : undefined
  }
}

/** The exports of a module that are, for certain, something of a container's. */
function passedOn(
  program: Program,
  sources: Map<string, ModuleHandle | undefined>,
): Pick<ModuleHandle, 'exports' | 'hasOwnDefault'> {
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
    if (node.type === 'ExportDefaultDeclaration' && node.declaration.type === 'TSInterfaceDeclaration')
      continue
    if (node.type === 'ExportDefaultDeclaration') own.set('default', handleOf(node.declaration))
    else if (node.type === 'ExportAllDeclaration' && node.exportKind !== 'type') {
      const source = sources.get(node.source.value)
      if (node.exported) own.set(exportName(node.exported), source)
      else
        for (const [name, handle] of source?.exports ?? []) if (name !== 'default') starred.set(name, handle)
    } else if (node.type === 'ExportNamedDeclaration' && node.exportKind !== 'type') {
      const from = node.source ? sources.get(node.source.value)?.exports : locals
      for (const { local, exported, exportKind } of node.specifiers)
        if (exportKind !== 'type') own.set(exportName(exported), from?.get(exportName(local)))
      const { declaration } = node
      if (declaration?.type === 'VariableDeclaration') {
        for (const { id, init } of declaration.declarations) {
          for (const name of boundNames(id))
            own.set(
              name,
              id.type === 'Identifier' &&
                declaration.kind === 'const' &&
                declaration.declarations.length === 1
                ? handleOf(init)
                : undefined,
            )
        }
      } else if (declaration?.id?.type === 'Identifier') own.set(declaration.id.name, undefined)
    }
  }
  for (const [name, handle] of own) {
    if (handle) starred.set(name, handle)
    else starred.delete(name)
  }
  return { exports: starred, hasOwnDefault: own.has('default') && !starred.has('default') }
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
