import type { Plan } from '@ctn/core'
import { type Follower, staticKey } from '@ctn/project'
import type { Node } from 'oxc-parser'

// The places where a call cannot simply stand for a member.

/** The expression that goes on from `node` to its right: a member of it, or a call. */
function continuation(follower: Follower, node: Node): Node | undefined {
  const parent = follower.parentOf(node)
  const continues =
    (parent.type === 'MemberExpression' && parent.object === node) ||
    (parent.type === 'CallExpression' && parent.callee === node) ||
    (parent.type === 'TaggedTemplateExpression' && parent.tag === node) ||
    parent.type === 'TSNonNullExpression' ||
    parent.type === 'TSInstantiationExpression'
  return continues ? parent : undefined
}

/** In `new a.b.C()`, a call put in place of `a.b` would take the arguments of `new`. */
export function isUnderNew(follower: Follower, node: Node): boolean {
  const parent = follower.parentOf(node)
  if (parent.type === 'NewExpression') return parent.callee === node
  return (
    parent.type !== 'CallExpression' &&
    continuation(follower, node) !== undefined &&
    isUnderNew(follower, parent)
  )
}

/** The expression of the decorator that starts with `node`. */
export function decoratorAround(follower: Follower, node: Node): Node | undefined {
  if (follower.parentOf(node).type === 'Decorator') return node
  const next = continuation(follower, node)
  return next && decoratorAround(follower, next)
}

/** Whether a named getter is called just there, with nothing that could be a scope. */
export function isCalledBare(follower: Follower, node: Node): boolean {
  const value = follower.outermost(node)
  const call = follower.parentOf(value)
  return call.type === 'CallExpression' && call.callee === value && !call.arguments.length
}

export const isHookName = (name: string | undefined): boolean => /^use[A-Z\d]/.test(name ?? '')

/** Whether a member is a hook by its name, or holds one that is read from it, as in `container.store.useCart`. */
export function leadsToHook(follower: Follower, node: Node): boolean {
  if (node.type === 'MemberExpression' && isHookName(staticKey(node.property, node.computed))) return true
  const outer = follower.outermost(node)
  const parent = follower.parentOf(outer)
  if (parent.type === 'VariableDeclarator' && parent.id.type === 'ObjectPattern')
    return parent.id.properties.some(
      (each) => each.type === 'Property' && isHookName(staticKey(each.key, each.computed)),
    )
  if (parent.type === 'VariableDeclarator' && parent.id.type === 'Identifier')
    return (
      isHookName(parent.id.name) ||
      follower.scopes.referencesTo(parent.id).some((reference) => {
        const member = follower.parentOf(reference)
        return member.type === 'MemberExpression' && isHookName(staticKey(member.property, member.computed))
      })
    )
  return parent.type === 'MemberExpression' && parent.object === outer && leadsToHook(follower, parent)
}

/** Whether calling a service can be shown not to depend on `this`. */
export function ignoresThis(plan: Plan, name: string): boolean {
  if (!plan.nodes.has(name)) return true
  const { service, async } = plan.nodes.get(name)!
  const { body } = service
  if (body.kind === 'alias') return body.target.kind === 'container' || ignoresThis(plan, body.target.name)
  if (body.kind === 'match')
    return body.arms.every(({ target }) => target.kind === 'container' || ignoresThis(plan, target.name))
  if (body.kind === 'input') return false
  if (async || body.form === 'new' || body.form === 'function') return true
  return (
    body.form === 'value' &&
    (plan.types.source.signaturesOf(body)?.every((signature) => signature.ignoresThis) ?? false)
  )
}
