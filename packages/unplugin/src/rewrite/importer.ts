import type { ImportDeclaration, ImportDeclarationSpecifier, Node, Program } from 'oxc-parser'
import { CONTAINER } from '../project/ids.ts'
import { importedName } from './barrels.ts'
import type { Editor } from './editor.ts'
import type { Handle, ModuleHandle } from './handles.ts'
import { Scopes } from './scopes.ts'
import { staticString } from './syntax.ts'
import { type Kept, Uses } from './uses.ts'

/** Rewrites the static uses in one module. Returns those that it had to leave. */
export function rewriteImporter(
  program: Program,
  modules: Map<string, ModuleHandle>,
  editor: Editor,
): Kept[] {
  const scopes = new Scopes(program)
  const uses = new Uses(scopes)
  const kept: Kept[] = []

  for (const node of scopes.dynamicImports) {
    const argument =
      node.type === 'ImportExpression'
        ? node.source
        : node.type === 'CallExpression'
          ? node.arguments[0]
          : undefined
    const module = modules.get(staticString(argument) ?? '')
    if (module)
      kept.push({ at: node, plan: module.plan, reason: 'a dynamic import loads the module as a whole' })
  }

  /** Returns whether the binding is still needed. */
  function rewriteBinding(specifier: ImportDeclarationSpecifier, handle: Handle, isDirect: boolean): boolean {
    if (handle.kind === 'getter') {
      editor.import(handle.plan, { kind: 'get', name: handle.service }, 'get', specifier.local.name)
      return false
    }
    let isNeeded = false
    for (const reference of scopes.referencesTo(specifier.local)) {
      // Importers of this file see through the re-export, and are rewritten themselves.
      const outcome = isDirect && isReexport(uses, reference) ? undefined : uses.of(reference, handle)
      if (Array.isArray(outcome)) for (const edit of outcome) edit(editor)
      else isNeeded = true
      if (outcome && !Array.isArray(outcome)) kept.push(outcome)
    }
    return isNeeded
  }

  for (const node of program.body) {
    const module =
      node.type === 'ImportDeclaration' && node.importKind !== 'type' && modules.get(node.source.value)
    if (!module) continue
    if (scopes.evalCall) {
      kept.push({ at: scopes.evalCall, plan: module.plan, reason: 'eval() can reach it by name' })
      continue
    }
    const values = node.specifiers.filter(
      (specifier) => specifier.type !== 'ImportSpecifier' || specifier.importKind !== 'type',
    )
    const remaining = values.filter((specifier) => {
      const name = importedName(specifier)
      const handle = name === undefined ? module : module.exports.get(name)
      // An unused import is left for TypeScript to drop, or for the bundler.
      if (!handle || !scopes.referencesTo(specifier.local).length) return true
      return rewriteBinding(specifier, handle, CONTAINER.test(node.source.value))
    })
    const parts = editor.takeImports()
    if (parts.length)
      editor.replace(
        node.start,
        node.end,
        [...importsFor(editor.text.original, node, remaining, module.isBarrel), ...parts].join(' '),
      )
  }
  return kept
}

function isReexport(uses: Uses, reference: Node): boolean {
  const parent = uses.parentOf(uses.outermost(reference))
  if (parent.type === 'ExportSpecifier' || parent.type === 'ExportDefaultDeclaration') return true
  if (parent.type !== 'VariableDeclarator' || parent.id.type !== 'Identifier') return false
  const declaration = uses.parentOf(parent)
  const isConst = declaration.type === 'VariableDeclaration' && declaration.kind === 'const'
  const exporter = uses.parentOf(declaration)
  return (
    isConst &&
    exporter.type === 'ExportNamedDeclaration' &&
    uses.parentOf(exporter).type === 'Program' &&
    !uses.scopes.referencesTo(parent.id).length
  )
}

/** The original import, less the bindings that are gone. */
function importsFor(
  code: string,
  node: ImportDeclaration,
  remaining: ImportDeclarationSpecifier[],
  isBarrel: boolean,
): string[] {
  const source = code.slice(node.source.start, node.end).replace(/;?$/, ';')
  const statements = remaining.map((specifier) => {
    const text = code.slice(specifier.start, specifier.end)
    return `import ${specifier.type === 'ImportSpecifier' ? `{ ${text} }` : text} from ${source}`
  })
  return isBarrel ? [`import ${source}`, ...statements] : statements
}
