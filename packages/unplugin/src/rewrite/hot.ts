import { quote } from '@ctn/core'
import { type Follower, type ModuleHandle, staticKey, staticString, unwrap } from '@ctn/project'
import type { Node } from 'oxc-parser'
import type { Editor } from './editor.ts'

/**
 * Points `import.meta.hot.accept('./app.ctn', callback)` at the part that is updated for each edit. A callback
 * that takes the new module gets the whole of it; the specifiers that must so stay imported are returned.
 */
export function rewriteAccepts(
  context: Follower,
  modules: Map<string, ModuleHandle>,
  editor: Editor,
  ownOf: (module: ModuleHandle, specifier: string) => string,
): Set<string> {
  const whole = new Set<string>()
  for (const meta of context.scopes.metas) {
    const hot = memberOf(context, meta, 'hot')
    const accept = hot && memberOf(context, hot, 'accept')
    const call = accept && context.parentOf(accept)
    if (call?.type !== 'CallExpression' || call.callee !== accept) continue
    const [first, callback] = call.arguments
    const isList = first?.type === 'ArrayExpression'
    for (const node of isList ? first.elements : [first]) {
      const specifier = staticString(node ?? undefined) ?? ''
      const module = modules.get(specifier)
      if (!module) continue
      editor.takesOnlyServices = false
      const ignoresModule = ignoresArguments(context, callback)
      if (!ignoresModule) whole.add(specifier)
      const own = ignoresModule ? (module.isBarrel ? [ownOf(module, specifier)] : []) : [specifier]
      const all = [...own, ...[...module.plans].map((plan) => editor.specifierOf(plan, { kind: 'hot' }))].map(
        quote,
      )
      if (ignoresModule)
        editor.replace(
          node!.start,
          node!.end,
          isList || all.length === 1 ? all.join(', ') : `[${all.join(', ')}]`,
        )
    }
  }
  return whole
}

function memberOf(context: Follower, object: Node, name: string): Node | undefined {
  let node = object
  while (context.parentOf(node).type === 'TSNonNullExpression') node = context.parentOf(node)
  const parent = context.parentOf(node)
  return parent.type === 'MemberExpression' && staticKey(parent.property, parent.computed) === name
    ? parent
    : undefined
}

function ignoresArguments(context: Follower, callback: Node | undefined): boolean {
  if (!callback) return true
  let node = unwrap(callback)
  const declaration = context.scopes.declarationOf(node)
  const holder = declaration && context.parentOf(declaration)
  if (holder) node = holder.type === 'VariableDeclarator' && holder.init ? unwrap(holder.init) : holder
  const isFunction =
    node.type === 'ArrowFunctionExpression' ||
    node.type === 'FunctionExpression' ||
    node.type === 'FunctionDeclaration'
  return isFunction && 'params' in node && (node.params as Node[]).length === 0
}
