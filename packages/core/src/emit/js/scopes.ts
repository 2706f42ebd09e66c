import type { Node } from '../../analyze/graph.ts'
import { isKeptByRoot } from '../../analyze/running.ts'
import type { Build } from '../../model/model.ts'
import { identifierFor } from '../../view/identifiers.ts'
import { access, propertyKey, quote } from '../../view/text.ts'
import { awaiting, scheduled } from './jobs.ts'
import { exposed, type Module, cellOf } from './module.ts'
import { outlineText } from './outline.ts'
import { expression, expressions } from './values.ts'
import { RESERVED } from './writer.ts'

/** An expression that makes a scope function or a `new scope`. All that an edit of its body changes is in a constant before it. */
export function scopeFunctionText(module: Module, node: Node, build: Build): string {
  const { name } = node.service
  const { inputs, callback, getters } = build.scope!
  const holder = node.needsScope ? 'c' : 'root'
  const work = module.followed(`@${name}`, `${name}.${getters ? 'kind' : 'work'}`, () =>
    (getters ? kindText : workText)(module, node, build),
  )
  const locals = inputs.map((input, index) => `${identifierFor(input.name, RESERVED)}$${index}`)
  const given = inputs.map((input, index) => `${propertyKey(input.name)}: ${locals[index]}`).join(', ')
  const last = callback ? ['callback'] : []
  const args = [holder, work, given ? `{ ${given} }` : 'undefined', ...last]
  const open = `(${[...locals, ...last].join(', ')}) => ${module.helper(getters ? 'openScope' : 'call')}(${args.join(', ')})`
  // Only the container has holders to dispose ahead of the calls.
  return getters || node.needsScope ? open : `${module.helper('scopeFunction')}(root, ${work}, ${open})`
}

const cellsText = (module: Module, nodes: Node[]): string =>
  `[${nodes.map((each) => cellOf(module, each)!.key).join(', ')}]`

function kindText(module: Module, node: Node, { scope }: Build): string {
  const getters = scope!.getters!.map(({ key, value }) => {
    const get = exposed(module, module.plan.nodes.get(value.name)!, expression(value, { module, state: 'c' }))
    return `    ${propertyKey(key.text)}: (c) => ${get},\n`
  })
  const args = module.owner() + (getters.length ? `, {\n${getters.join('')}  }` : '')
  const holders = module.development
    ? `  holders: ${cellsText(module, module.plan.running.holdersOf(node))},\n`
    : ''
  return `{\n  name: ${quote(node.service.name)},\n${holders}  Handle: /* @__PURE__ */ ${module.helper('handleClass')}(${args}),\n}`
}

function workText(module: Module, node: Node, build: Build): string {
  const { plan, development } = module
  const { callback, streaming } = build.scope!
  const holders = plan.running.holdersOf(node)
  const outline = outlineText(module, plan.running.next(node).length ? [node] : [], false)
  const reached = development && !callback ? [...plan.running.reach([node])] : undefined
  const fields = [
    `name: ${quote(node.service.name)}`,
    `run: ${bodyText(module, node, build)}`,
    outline && `prepare: /* @__PURE__ */ ${module.helper('needingEager')}(${outline})`,
    streaming && `stream: ${module.helper('streaming')}`,
    plan.hasAmbient && `storage: () => new ${module.builtIn('node:async_hooks', 'AsyncLocalStorage')}()`,
    holders.length && `holders: ${cellsText(module, holders)}`,
    reached?.every(({ container }) => !container) &&
      `uses: ${cellsText(module, reached.filter(isKeptByRoot))}`,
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
