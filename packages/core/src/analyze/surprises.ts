import path from 'node:path'
import type { Bound } from '../bind/index.ts'
import { nameAlone } from '../bind/boundary.ts'
import type { Drafts } from '../expand/drafts.ts'
import type { Input, Value } from '../model/model.ts'
import { walk, walkParameter, walkService } from '../model/values.ts'
import { declarationOf } from '../signatures/lookup.ts'
import { textOf } from '../source/source.ts'
import type { Tools } from '../tools.ts'
import { relativeSpecifier } from '../view/text.ts'
import type { Plan } from './index.ts'

/** Warns of what the environment and the sides make of a container, where that is not what it seems to say. */
export function checkEnvironment(drafts: Drafts, bound: Bound, plan: Plan, tools: Tools): void {
  if (plan.variables) checkTemplates(plan, tools)
  if (tools.options.conditions.get('browser')) checkFoundClasses(drafts, bound, plan, tools)
}

/** On the server a written definition takes its class from `services`. In a browser nothing does, so it is found again. */
function checkFoundClasses({ skipped, classes }: Drafts, bound: Bound, { nodes }: Plan, tools: Tools): void {
  const { reader, reporter } = tools
  const taken = classes.size
    ? [...skipped.services.values()].filter(({ context }) => context.guard?.isWithheld)
    : []
  if (!taken.length) return
  const found = new Map(
    [...bound.services.values()].flatMap(({ name, draft }) =>
      draft.found && nodes.has(name)
        ? [[reader.inFile(draft.found.file, [draft.found.exported]), draft] as const]
        : [],
    ),
  )
  for (const { node, context, span, found: own } of taken) {
    const { body } = node
    if (body.kind !== 'recipe' || body.onService) continue
    if (body.form !== 'new' && !body.constructs && !(body.form === 'factory' && body.member)) continue
    let draft = own && found.get(reader.inFile(own.file, [own.exported]))
    if (!own)
      reporter.capture(
        () =>
          (draft = found.get(declarationOf(reader, bound.lowering.symbols.resolve(body.target, context)))),
      )
    if (!draft) continue
    const { name, file } = draft.found!
    const specifier = relativeSpecifier(path.dirname(draft.span.source.file), file)
    reporter.report(
      'server-class',
      nameAlone(draft.span),
      `this gives ${name} to the browser, although it is defined under ${context.guard!.skippedBy!.text}`,
      {
        hint: `to keep it on the server, add: except '${specifier}'\nif a browser is to have it too, define it there as well: if browser { @${draft.name.replace(/#.*/, '')}: ${name}(...) }`,
        related: [{ span: nameAlone(span), label: "the server's definition" }],
      },
    )
  }
}

/** A template would spell out a variable that is unset as "undefined". */
function checkTemplates({ model }: Plan, { reporter }: Tools): void {
  function unsetIn(value: Value | undefined): Input['variable'] {
    const body = value?.kind === 'parameter' && !value.path.length && model.parameters.get(value.name)?.body
    if (!body) return undefined
    if (body.kind === 'value') return unsetIn(body.value)
    return body.fallback ? unsetIn(body.fallback) : body.variable?.optional ? body.variable : undefined
  }
  function visit(value: Value): void {
    for (const part of value.kind === 'template' ? value.parts : []) {
      const variable = typeof part === 'string' ? undefined : unsetIn(part)
      if (!variable) continue
      const { span } = part as Value
      reporter.report(
        'unset-in-template',
        span,
        `${textOf(span)} may be unset, and this template would then hold the word "undefined"`,
        {
          hint: `give the input a default, as in: from ${variable.name} = ''\nor take '| undefined' out of its type, to require it`,
          related: [{ span: variable.span, label: 'the variable' }],
        },
      )
    }
  }
  for (const parameter of model.parameters.values()) walkParameter(parameter, visit)
  for (const service of model.services.values()) {
    walkService(service, visit)
    for (const { entry } of service.metadata) walk(entry, visit)
  }
}
