import { none } from '../collections.ts'
import { type Reporter, stopAtLimit } from '../diagnostics/reporter.ts'
import { type Expander, lookUp } from '../expand/context.ts'
import type { Drafts, ServiceDraft } from '../expand/drafts.ts'
import { LIMITS } from '../limits.ts'

/**
 * Puts each decorator in its service's place, and moves what it wraps to a name that cannot be written.
 * This runs after all overrides and updates, which therefore concern the undecorated service.
 */
export function decorated(drafts: Drafts, expander: Expander, reporter: Reporter): Map<string, ServiceDraft> {
  if (!drafts.decorators.length) return drafts.services
  const services = new Map(drafts.services)
  const layers = new Map<string, number>()
  for (const { node, context } of drafts.decorators) {
    const span = expander.name(node.name, context)
    const { text } = span
    const wrapped = services.get(lookUp(text, context, services) ?? text)
    if (!wrapped) {
      if (lookUp(text, context, drafts.skipped.services) !== undefined) continue
      reporter.report(
        'unknown-service',
        span,
        `no service is named @${text}`,
        reporter.didYouMean('@', text, services.keys()),
      )
      continue
    }
    const { name } = wrapped
    if (wrapped.node.body.kind === 'input') {
      reporter.report('invalid-update', span, `@${name} is an input, and cannot be decorated`, {
        hint: `define the wrapper under a name of its own, and pass it @${name}`,
      })
      continue
    }
    layers.set(name, (layers.get(name) ?? 0) + 1)
    if (layers.get(name)! > LIMITS.chainDepth) {
      stopAtLimit(
        reporter,
        span,
        `@${name} has more decorators than the limit of ${LIMITS.chainDepth.toLocaleString('en')}`,
      )
    }
    const inner = `${name}#${layers.get(name)}`
    const decorator: ServiceDraft = {
      added: none(),
      name,
      span,
      node,
      context: { ...context, inner },
      history: [{ kind: 'decorated', span, detail: `wraps @${inner}` }],
    }
    if (wrapped.isServers && !decorator.context.guard?.excludesServer) decorator.isServers = true
    services.set(name, decorator).set(inner, { ...wrapped, name: inner, wrappedBy: name })
  }
  return services
}
