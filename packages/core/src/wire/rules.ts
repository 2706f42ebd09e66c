import type { Bound as BoundContainer } from '../bind/index.ts'
import type { Declared } from '../bind/services.ts'
import { listIn } from '../collections.ts'
import { type Bound, locate } from '../expand/context.ts'
import type { Event, ExportRef } from '../model/model.ts'
import type { Member } from '../parse/ast.ts'
import { textOf } from '../source/source.ts'
import type { Types } from '../types/index.ts'

export interface Applied extends Bound<Member[]> {
  event: Event
}

/** What each rule tests for, unless that is a member. */
export const subjectsOf = ({ rules, lowering }: BoundContainer): (ExportRef | undefined)[] =>
  rules.map(({ node, context }) =>
    node.test === 'has' ? undefined : lowering.symbols.resolve(node.subject, context, 'subject'),
  )

/** The lines that rules add to each service that they match. */
export function applyRules(
  { rules, services, lowering: { expander, reporter } }: BoundContainer,
  types: Types,
): Map<Declared, Applied[]> {
  const applied = new Map<Declared, Applied[]>()
  rules.forEach(({ node, context }, index) => {
    const span = locate(node.span, context)
    const { test } = node
    const name = expander.name(node.subject, context).text
    expander.charge(services.size, span)
    const size = (node.members.at(-1)?.end ?? node.span.end) - node.span.end
    const subject = test === 'has' ? undefined : types.source.testedBy(index)
    let unseen: Declared | undefined
    const matching = new Set<Declared>()
    const made = [...services.values()].filter(
      ({ body }) =>
        body.kind === 'build' && (body.form === 'new' || body.form === 'factory') && !body.borrowed,
    )
    types.each(
      made,
      (service) => `'${textOf(node.span)}' about @${service.name}`,
      (service) => {
        const matches = test === 'has' ? types.has(service, name) : types.is(service, index, test)
        if (matches) matching.add(service)
        else if (
          matches === undefined &&
          types.unavailable &&
          (types.source.hasComputedBase(service) || (subject && types.mayBeUnseen(service, subject)))
        )
          unseen ??= service
      },
    )
    for (const service of made.filter((each) => matching.has(each))) {
      expander.charge(size, span)
      const via = { span: service.span, label: `the rule applies to @${service.name}` }
      const event: Event = { kind: 'rule', span, detail: textOf(node.span) }
      listIn(applied, service).push({
        node: node.members,
        context: { ...context, via: context.via ?? via },
        event,
      })
    }
    if (unseen)
      reporter.report(
        'autowire-doubtful',
        span,
        `this rule cannot see ${types.source.hasComputedBase(unseen) ? 'through the base class' : 'the type'} of @${unseen.name}`,
        { hint: types.unavailable },
      )
  })
  return applied
}
