import type { Node } from '../../analyze/graph.ts'
import { isKeptByRoot } from '../../analyze/running.ts'
import type { Build } from '../../model/model.ts'
import { identifierFor } from '../../view/identifiers.ts'
import { access, propertyKey, quote } from '../../view/text.ts'
import { awaiting, scheduled } from './jobs.ts'
import { type Module, slotOf } from './module.ts'
import { outlineText } from './outline.ts'
import { expression, expressions } from './values.ts'
import { RESERVED } from './writer.ts'

/** An expression that makes a scope function. All that an edit of its body changes is in a constant before it. */
export function scopeFunctionText(module: Module, node: Node, build: Build): string {
  const { name } = node.service
  const { inputs, callback } = build.scope!
  const work = module.followed(`@${name}`, `${name}.work`, () => workText(module, node, build))
  const locals = inputs.map((input, index) => `${identifierFor(input.name, RESERVED)}$${index}`)
  const given = inputs.map((input, index) => `${propertyKey(input.name)}: ${locals[index]}`).join(', ')
  const last = callback ? ['callback'] : []
  const args = ['root', work, given ? `{ ${given} }` : 'undefined', ...last]
  const open = `(${[...locals, ...last].join(', ')}) => ${module.helper('call')}(${args.join(', ')})`
  return `${module.helper('scopeFunction')}(root, ${work}, ${open})`
}

function workText(module: Module, node: Node, build: Build): string {
  const { plan, development } = module
  const { callback, streaming } = build.scope!
  const slots = (nodes: Node[]): string => `[${nodes.map((each) => slotOf(module, each)!.key).join(', ')}]`
  const holders = plan.running.holdersOf(node)
  const outline = outlineText(module, plan.running.next(node).length ? [node] : [], false)
  const reached = development && !callback ? [...plan.running.reach([node])] : undefined
  const fields = [
    `name: ${quote(node.service.name)}`,
    `run: ${bodyText(module, node, build)}`,
    outline && `prepare: /* @__PURE__ */ ${module.helper('needingEager')}(${outline})`,
    streaming && `stream: ${module.helper('streaming')}`,
    plan.hasAmbient && `storage: () => new ${module.builtIn('node:async_hooks', 'AsyncLocalStorage')}()`,
    holders.length && `holders: ${slots(holders)}`,
    reached?.every(({ container }) => !container) && `uses: ${slots(reached.filter(isKeptByRoot))}`,
  ]
  return `{\n${fields.flatMap((field) => (field ? `  ${field},\n` : [])).join('')}}`
}

function bodyText(module: Module, node: Node, { scope, target, member, args }: Build): string {
  const { site, needs, locals } = awaiting(module, node, 'c')
  const callee = scope!.callback ? 'callback' : expression(target, site) + access(member!.text)
  const call = `${callee}(${expressions(args, site)})`
  const head = scope!.callback ? '(c, callback) => ' : '(c) => '
  if (!needs.length) return head + call
  const job = scheduled(site, 'null', needs, `(${locals.join(', ')}) => job.keep(${call})`).join('')
  return `${head}${module.helper('promised')}(${job})`
}
