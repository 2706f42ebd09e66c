import { textOf } from '../source/source.ts'
import type { Declaration } from '../signatures/declarations.ts'
import { locate } from './context.ts'
import { addMembers } from './drafts.ts'
import { record } from './history.ts'
import type { Linker } from './linker.ts'

/** Appends each rule's lines to the services that it matches, after their own. */
export function applyRules({ drafts, types, symbols, expander }: Linker): void {
  const { reader } = types
  for (const { node, context } of drafts.rules) {
    const span = locate(node.span, context)
    let matches: (instance: Declaration) => boolean
    if (node.test === 'has') {
      const name = expander.name(node.subject, context).text
      matches = (instance) =>
        [...reader.ancestors(instance)].some((type) => type.methods.has(name) || type.properties.has(name))
    } else {
      const subject = types.declarationOf(symbols.resolve(node.subject, context, 'subject'))
      matches = (instance) =>
        (node.test === 'extends' && subject.isClass
          ? reader.lineage(instance)
          : reader.ancestors(instance)
        ).has(subject)
    }

    expander.charge(drafts.services.size, span)
    const size = (node.members.at(-1)?.end ?? node.span.end) - node.span.end
    for (const service of drafts.services.values()) {
      const isBuilt = service.body.kind === 'build' && service.body.form !== 'value'
      const instance = isBuilt ? types.instanceOf(service) : undefined
      if (!instance || !matches(instance)) continue
      expander.charge(size, span)
      const via = { span: service.span, label: `the rule applies to @${service.name}` }
      const inside = { ...context, via: context.via ?? via }
      addMembers(service, node.members, inside)
      record(service, { kind: 'rule', span, detail: textOf(node.span) })
    }
  }
}
