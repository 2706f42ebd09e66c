import type { ImportDeclarationSpecifier, Node, Program } from 'oxc-parser'
import type { Handle, ModuleHandle } from './handles.ts'
import { exportName, unwrap } from './syntax.ts'

/** What a script's imports lead to, by their specifiers. */
export type Sources = ReadonlyMap<string, ModuleHandle | undefined>

/** What an import binds of a module that has something of a container's. */
export const importedBy = (
  specifier: ImportDeclarationSpecifier,
  module: ModuleHandle | undefined,
): Handle | undefined =>
  specifier.type === 'ImportNamespaceSpecifier'
    ? module
    : module?.exports.get(specifier.type === 'ImportSpecifier' ? exportName(specifier.imported) : 'default')

export interface Passed extends Pick<ModuleHandle, 'exports' | 'hasOwnDefault'> {
  /** The exports that the script names itself, and does not take by `export *`. */
  named: Set<string>
  /** The local names of the imports that it passes on. */
  locals: Set<string>
}

/** The exports of a script that are, for certain, something of a container's. It needs no look at the script's scopes. */
export function passedOn(program: Program, sources: Sources): Passed {
  const imports = new Map<string, Handle | undefined>()
  const own = new Map<string, Handle | undefined>()
  const exports = new Map<string, Handle>()
  const locals = new Set<string>()
  // `type` lets nothing through but a type.
  const through = (handle: Handle | undefined, ...kinds: (string | null | undefined)[]): Handle | undefined =>
    kinds.includes('type') && handle?.kind !== 'type' ? undefined : handle
  const local = (node: Node | null): Handle | undefined => {
    const inner = node && unwrap(node)
    if (inner?.type !== 'Identifier' || !imports.get(inner.name)) return undefined
    locals.add(inner.name)
    return imports.get(inner.name)
  }

  for (const node of program.body) {
    if (node.type !== 'ImportDeclaration') continue
    for (const specifier of node.specifiers) {
      const handle = importedBy(specifier, sources.get(node.source.value))
      const kind = specifier.type === 'ImportSpecifier' ? specifier.importKind : undefined
      imports.set(specifier.local.name, through(handle, node.importKind, kind))
    }
  }

  for (const node of program.body) {
    if (node.type === 'ExportDefaultDeclaration') {
      if (node.declaration.type !== 'TSInterfaceDeclaration') own.set('default', local(node.declaration))
    } else if (node.type === 'ExportAllDeclaration') {
      const source = sources.get(node.source.value)
      if (node.exported) own.set(exportName(node.exported), through(source, node.exportKind))
      else
        for (const [name, handle] of source?.exports ?? [])
          if (name !== 'default' && through(handle, node.exportKind)) exports.set(name, handle)
    } else if (node.type === 'ExportNamedDeclaration') {
      const { source, declaration } = node
      for (const specifier of node.specifiers) {
        const kinds = [node.exportKind, specifier.exportKind]
        const isType = kinds.includes('type')
        const name = exportName(specifier.local)
        const found = source
          ? sources.get(source.value)?.exports.get(name)
          : isType
            ? imports.get(name)
            : local(specifier.local)
        if (!isType || through(found, ...kinds)) own.set(exportName(specifier.exported), found)
      }
      if (declaration?.type === 'VariableDeclaration') {
        const isAlone = declaration.kind === 'const' && declaration.declarations.length === 1
        for (const { id, init } of declaration.declarations)
          for (const name of boundNames(id))
            own.set(name, id.type === 'Identifier' && isAlone ? local(init) : undefined)
      } else if (node.exportKind !== 'type' && declaration?.id?.type === 'Identifier')
        own.set(declaration.id.name, undefined)
    }
  }
  for (const [name, handle] of own) {
    if (handle) exports.set(name, handle)
    else exports.delete(name)
  }
  const hasOwnDefault = own.has('default') && !exports.has('default')
  return { exports, hasOwnDefault, named: new Set(own.keys()), locals }
}

/** Whether all that a script loads before its last container is containers too. */
export function loadsContainerFirst(program: Program, sources: Sources): boolean {
  const loaded = program.body.flatMap((node) => {
    const kind = 'importKind' in node ? node.importKind : 'exportKind' in node && node.exportKind
    return 'source' in node && node.source && kind !== 'type' ? [sources.get(node.source.value)] : []
  })
  const before = loaded.slice(0, loaded.findLastIndex(Boolean))
  const last = loaded[before.length]
  return (
    before.every((module) => module?.isBarrel === false) &&
    (!last?.isBarrel || last.loadsContainerFirst === true)
  )
}

/** The handle of a script that has these exports. */
export function barrelOf(
  file: string,
  { exports, hasOwnDefault }: Pick<Passed, 'exports' | 'hasOwnDefault'>,
): ModuleHandle | undefined {
  const plans = new Set(
    [...exports.values()].flatMap((handle) => (handle.kind === 'module' ? [...handle.plans] : handle.plan)),
  )
  const [plan] = plans
  return plan && { kind: 'module', plan, plans, file, isBarrel: true, hasOwnDefault, exports }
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
