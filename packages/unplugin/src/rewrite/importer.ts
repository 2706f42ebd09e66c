import { quote } from '@ctn/core'
import type { ImportDeclaration, ImportDeclarationSpecifier, Node, Program } from 'oxc-parser'
import {
  exportName,
  Follower,
  type Handle,
  importedBy,
  type ModuleHandle,
  OWN_QUERY,
  Scopes,
  staticString,
} from '@ctn/project'
import type { Editor } from './editor.ts'
import { isCalledBare } from './forms.ts'
import { rewriteAccepts } from './hot.ts'
import { type Kept, Uses } from './uses.ts'

export interface Manner {
  /** Barrels are split in two, and an import that is not used is not left for the bundler to drop. */
  splitsBarrels: boolean
  /** Importers hear of an edit through the container's `hot` part. */
  isAnnounced: boolean
  /** But one that takes nothing other than services hears only of the edits that reach those. */
  isSelective: boolean
  /** This module is a barrel's own code, so another barrel's front adds nothing to it. */
  isOwnCode: boolean
  /** The imports that it passed on, before its front took that over. */
  passed: ReadonlySet<string> | undefined
}

/** Rewrites the static uses in one module. Returns those that it had to leave. */
export function rewriteImporter(
  program: Program,
  modules: Map<string, ModuleHandle>,
  editor: Editor,
  manner: Manner,
): Kept[] {
  const scopes = new Scopes(program)
  const follower = new Follower(scopes, modules)
  const uses = new Uses(follower)
  const kept: Kept[] = []
  const { original: code } = editor.text
  const ownOf = ({ file }: ModuleHandle, specifier: string): string =>
    manner.splitsBarrels ? editor.pathTo(file, OWN_QUERY) : specifier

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

  /** What the binding is still needed for: something of a container's, something else, or nothing. */
  function rewriteBinding(
    specifier: ImportDeclarationSpecifier,
    handle: Handle,
    isDirect: boolean,
  ): 'whole' | 'own' | undefined {
    const references = scopes.referencesTo(specifier.local)
    // An unused import is left for TypeScript to drop, or for the bundler.
    if (!references.length) return manner.splitsBarrels ? undefined : 'whole'
    if (handle.kind === 'getter') {
      const isBare = references.every((reference) => isCalledBare(follower, reference))
      return void editor.getter(handle, references[0]!, isBare, specifier.local.name)
    }
    if (handle.kind === 'start')
      return void editor.import(handle.plan, { kind: 'start' }, 'start', specifier.local.name)
    let need: 'whole' | 'own' | undefined
    for (const reference of references) {
      // Importers of this file see through the re-export, and are rewritten themselves.
      const isPassedOn = isDirect && isReexport(follower, reference)
      const outcome = isPassedOn ? undefined : uses.of(follower.follow(reference, handle))
      if (Array.isArray(outcome)) for (const edit of outcome) edit(editor)
      else need = outcome || isPassedOn || isDirect ? 'whole' : (need ?? 'own')
      if (outcome && !Array.isArray(outcome)) kept.push(outcome)
    }
    return need
  }

  function rewriteImport(node: ImportDeclaration, module: ModuleHandle, isAcceptedWhole: boolean): void {
    const { isBarrel } = module
    const rest = code.slice(node.source.end, node.end).replace(/;?$/, ';')
    const written = code.slice(node.source.start, node.source.end) + rest
    const own = isBarrel && manner.splitsBarrels ? quote(ownOf(module, node.source.value)) + rest : written
    const isValue = (specifier: ImportDeclarationSpecifier): boolean =>
      specifier.type !== 'ImportSpecifier' || specifier.importKind !== 'type'
    const isUsed = ({ local }: ImportDeclarationSpecifier): boolean =>
      scopes.referencesTo(local).length > 0 || manner.passed?.has(local.name) === true
    const isBare = !node.specifiers.length && /^import\s*['"]/.test(code.slice(node.start, node.end))
    // TypeScript drops an import of which no value is used, unless it is told not to. That stays its decision.
    const isLoaded = isBare || node.specifiers.some((each) => isValue(each) && isUsed(each))
    // Compilers disagree about `import {}`, so an unused name stands for unused names.
    const unused = node.specifiers.length ? `* as ctn$unused${node.start}` : '{}'
    const statements = [
      ...(isBarrel ? [isLoaded ? `import ${own}` : `import ${unused} from ${own}`] : []),
      ...(isAcceptedWhole ? [`import ${written}`] : []),
    ]
    for (const specifier of node.specifiers.filter(isValue)) {
      const handle = importedBy(specifier, module)
      const isUnused = manner.splitsBarrels && !isBarrel && !scopes.referencesTo(specifier.local).length
      const need = handle ? rewriteBinding(specifier, handle, !isBarrel) : isUnused ? undefined : 'own'
      const text = code.slice(specifier.start, specifier.end)
      if (need)
        statements.push(
          `import ${specifier.type === 'ImportSpecifier' ? `{ ${text} }` : text} from ${need === 'own' ? own : written}`,
        )
    }
    const isToldByService = manner.isSelective && !isBare && editor.takesOnlyServices
    if (manner.isAnnounced && (isLoaded || isAcceptedWhole) && !isToldByService)
      for (const plan of module.plans) editor.importBare(plan, { kind: 'hot' })
    const parts = editor.takeImports()
    // With its uses rewritten, TypeScript would drop an import that is left as it was, and the barrel's code with it.
    const mayLoseUses = isBarrel && node.specifiers.some((each) => isUsed(each) && importedBy(each, module))
    const ordered = module.loadsContainerFirst ? [...parts, ...statements] : [...statements, ...parts]
    if (parts.length || manner.splitsBarrels || mayLoseUses)
      editor.replace(node.start, node.end, ordered.join(' ') || ';')
  }

  const accepted =
    manner.isAnnounced && !scopes.evalCall ? rewriteAccepts(follower, modules, editor, ownOf) : undefined
  for (const node of program.body) {
    const source = 'source' in node ? node.source : undefined
    const module = source && modules.get(source.value)
    if (
      !module ||
      ('importKind' in node ? node.importKind : 'exportKind' in node && node.exportKind) === 'type'
    )
      continue
    if (node.type !== 'ImportDeclaration') {
      const passesOn =
        node.type === 'ExportNamedDeclaration'
          ? node.specifiers.some(({ local }) => module.exports.has(exportName(local)))
          : !manner.isOwnCode
      if (module.isBarrel && manner.splitsBarrels && !passesOn)
        editor.replace(source.start, source.end, quote(ownOf(module, source.value)))
    } else if (scopes.evalCall)
      kept.push({ at: scopes.evalCall, plan: module.plan, reason: 'eval() can reach it by name' })
    else rewriteImport(node, module, accepted?.has(source.value) ?? false)
  }
  editor.defineConstants(program)
  return kept
}

function isReexport(follower: Follower, reference: Node): boolean {
  const parent = follower.parentOf(follower.outermost(reference))
  if (parent.type === 'ExportSpecifier' || parent.type === 'ExportDefaultDeclaration') return true
  if (parent.type !== 'VariableDeclarator' || parent.id.type !== 'Identifier') return false
  const declaration = follower.parentOf(parent)
  const isAlone =
    declaration.type === 'VariableDeclaration' &&
    declaration.kind === 'const' &&
    declaration.declarations.length === 1
  const exporter = follower.parentOf(declaration)
  return (
    isAlone &&
    exporter.type === 'ExportNamedDeclaration' &&
    follower.parentOf(exporter).type === 'Program' &&
    !follower.scopes.referencesTo(parent.id).length
  )
}
