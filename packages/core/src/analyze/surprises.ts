import path from 'node:path'
import type { Bound } from '../bind/index.ts'
import { isForBothSides, nameAlone, reportShared } from '../bind/boundary.ts'
import { conversionLike } from '../bind/conversions.ts'
import { type Drafts, type ServiceDraft, withheld } from '../expand/drafts.ts'
import type { Input, Value } from '../model/model.ts'
import { walk, walkParameter, walkService } from '../model/values.ts'
import type { Conversion, Kind } from '../runtime/conversion.ts'
import type { Declaration } from '../signatures/declarations.ts'
import { declarationOf } from '../signatures/lookup.ts'
import { textOf } from '../source/source.ts'
import type { Tools } from '../tools.ts'
import { relativeSpecifier } from '../view/text.ts'
import type { Plan } from './index.ts'

/** Warns of what the environment and the sides make of a container, where that is not what it seems to say. */
export function checkEnvironment(drafts: Drafts, bound: Bound, plan: Plan, tools: Tools): void {
  if (plan.variables) checkTemplates(plan, tools)
  const { conditions } = tools.options
  checkStrays(drafts, bound, plan, tools)
  if (!conditions.get('browser')) return
  checkClasses(drafts, bound, plan, tools)
  // A test's build goes to nobody's browser, and its overrides are meant for both sides.
  if (!conditions.get('test')) checkOverrides(drafts, bound, plan, tools)
}

/** The class that a definition takes from `services`. */
function classOf(
  { node: { body }, context, found }: Pick<ServiceDraft, 'node' | 'context' | 'found'>,
  { lowering }: Bound,
  { reader, reporter }: Tools,
): Declaration | undefined {
  if (found) return reader.inFile(found.file, [found.exported])
  if (body.kind !== 'recipe' || body.onService) return undefined
  if (body.form !== 'new' && !body.constructs && !(body.form === 'factory' && body.member)) return undefined
  let declaration: Declaration | undefined
  reporter.capture(
    () => (declaration = declarationOf(reader, lowering.symbols.resolve(body.target, context))),
  )
  return declaration
}

/**
 * On the server a written definition takes its class from `services`. In a browser nothing does, so it is found again.
 * The other way round, a definition outside the branch gives a browser what only the server's `services` finds.
 */
function checkClasses(drafts: Drafts, bound: Bound, { nodes }: Plan, tools: Tools): void {
  const { reporter, expander } = tools
  const { skipped, classes } = drafts
  const servers = [
    ...skipped.services.values(),
    ...skipped.decorators.map((each) => ({
      ...each,
      found: undefined,
      span: expander.name(each.node.name, each.context),
    })),
  ].filter(({ context, found }) => context.guard?.isWithheld && (found || classes.size))
  if (!servers.length) return
  const given = new Map<Declaration | undefined, ServiceDraft>()
  for (const { name, draft } of bound.services.values())
    if (nodes.has(name) && (draft.found || !draft.context.guard?.excludesServer))
      given.set(classOf(draft, bound, tools), draft)
  given.delete(undefined)

  for (const server of servers) {
    const draft = given.get(classOf(server, bound, tools))
    const found = draft && (draft.found ?? server.found)
    if (!found || (!draft.found && classes.get(found.name)?.some(({ file }) => file === found.file))) continue
    const { name, file } = found
    const finder = draft.found ? draft : server
    const except = `except '${relativeSpecifier(path.dirname(finder.span.source.file), file)}'`
    const branch = server.context.guard!.skippedBy!.text
    reporter.report(
      'server-class',
      nameAlone(draft.span),
      `this gives ${name} to the browser, although it is defined under ${branch}`,
      {
        hint: draft.found
          ? `to keep it on the server, add: ${except}\nif a browser is to have it too, define it there as well: if browser { @${draft.name.replace(/#.*/, '')}: ${name}(...) }`
          : `to keep it on the server, move this definition under ${branch}\nif a browser is to have it too, add to the server's \`services\`: ${except}`,
        related: [{ span: nameAlone(server.span), label: "the server's definition" }],
      },
    )
  }
}

/** A fake or a decorator for one branch is found like any class where that branch is not taken, and may land in a list. */
function checkStrays({ skipped, classes }: Drafts, bound: Bound, { nodes }: Plan, tools: Tools): void {
  const standIns = classes.size
    ? [...skipped.services.values(), ...skipped.decorators].filter(
        ({ node, context }) => (node.decorate || node.override) && !context.guard?.isWithheld,
      )
    : []
  if (!standIns.length) return
  const branches = new Map(
    standIns.map(({ node, context }) => [
      classOf({ node, context, found: undefined }, bound, tools),
      context.guard!.skippedBy!.text,
    ]),
  )
  for (const { name, draft } of bound.services.values()) {
    const user =
      draft.found &&
      nodes
        .get(name)
        ?.users.find(({ from, value }) =>
          from.service.history.some(
            (event) => event.value?.kind === 'list' && event.value.items.includes(value),
          ),
        )
    const branch = user && branches.get(classOf(draft, bound, tools))
    if (!branch) continue
    tools.reporter.report(
      'autowire-doubtful',
      draft.span,
      `${draft.found!.name} is written to stand in under ${branch}, and elsewhere it is found and joins a list of @${user.from.service.name}`,
      {
        hint: `add: except '${relativeSpecifier(path.dirname(draft.span.source.file), draft.found!.file)}'; or give that list a name, and write its members: value [...]`,
      },
    )
  }
}

/** Where each side has a definition, an override replaces both, although its text may be meant for the server. */
function checkOverrides(drafts: Drafts, bound: Bound, { model }: Plan, tools: Tools): void {
  const { reporter } = tools
  for (const [name, draft] of bound.parameterDrafts) {
    const servers = withheld(drafts.skipped.parameters, name)
    if (servers && isForBothSides(draft) && !model.absent.has(`:${name}`))
      reportShared(`:${name}`, draft, servers, reporter)
  }
  for (const [name, draft] of drafts.services) {
    const servers = withheld(drafts.skipped.services, name)
    const service = model.services.get(name)
    if (!servers || !service || !isForBothSides(draft) || model.absent.has(`@${name}`)) continue
    // To put one class in the place of both, such as a fake, gives nothing away.
    const own = classOf(draft, bound, tools)
    let isTelling = own !== undefined && own === classOf(servers, bound, tools)
    walkService(model.services.get(`${name}#1`) ?? service, (value) => {
      isTelling ||= value.kind === 'template' || (value.kind === 'literal' && typeof value.value === 'string')
    })
    if (isTelling) reportShared(`@${name}`, draft, servers, reporter)
  }
}

/** A template would spell out a variable that is unset as "undefined", and an object as "[object Object]". */
function checkTemplates({ model, constants }: Plan, { reporter }: Tools): void {
  function ofInput(name: string): Conversion | undefined {
    const body = model.parameters.get(name)?.body
    if (body?.kind === 'input') return body.variable?.conversion
    return body && conversionLike(body.value, constants, ofInput)
  }
  const isObject = (kind: Kind): boolean =>
    typeof kind === 'object' &&
    ('fields' in kind || ('list' in kind && [kind.list, ...(kind.first ?? [])].flat().some(isObject)))
  function unsetIn(value: Value | undefined): Input['variable'] {
    const body = value?.kind === 'parameter' && !value.path.length && model.parameters.get(value.name)?.body
    if (!body) return undefined
    if (body.kind === 'value') return unsetIn(body.value)
    return body.fallback ? unsetIn(body.fallback) : body.variable?.optional ? body.variable : undefined
  }
  function visit(value: Value): void {
    for (const part of value.kind === 'template' ? value.parts : []) {
      if (typeof part === 'string') continue
      const { span } = part
      if (conversionLike(part, constants, ofInput)?.some(isObject))
        reporter.report(
          'invalid-value',
          span,
          `a template holds only scalars, and ${textOf(span)} may hold an object`,
          {
            hint: 'pick one element with a path, as in :pool/max',
          },
        )
      const variable = unsetIn(part)
      if (!variable) continue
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
