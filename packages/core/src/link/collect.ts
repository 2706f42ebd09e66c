import { appended, none } from '../collections.ts'
import { type Reporter, stopAtLimit } from '../diagnostics/reporter.ts'
import { LIMITS } from '../limits.ts'
import type * as ast from '../parse/ast.ts'
import { nameAt } from '../parse/ast.ts'
import { type Bound, type Context, type Expander, type Expansion, locate, lookUp } from './context.ts'
import { addMembers, type Draft, type Drafts, parameterDraft, serviceDraft } from './drafts.ts'
import { eventsOf, record } from './history.ts'

/** The least that a macro call counts towards the expansion limit, so that empty macros are bounded too. */
const CALL_COST = 64

/** Runs statements in order: definitions, overrides, updates, namespaces and macro calls. */
export function collect(
  statements: Bound<ast.Statement[]>[],
  expander: Expander,
  reporter: Reporter,
): Drafts {
  const drafts: Drafts = { parameters: new Map(), services: new Map(), decorators: [], rules: [] }
  const macros = new Map<string, Draft<ast.MacroStatement>>()

  function draft<T extends { name: ast.Name; override: boolean }>(
    sigil: string,
    node: T,
    context: Context,
    known: Map<string, Draft<unknown>>,
  ): Draft<T> {
    const span = expander.name(node.name, context)
    const { text } = span
    const name = context.prefixes[0] + text
    const earlier = known.get(name)
    if (earlier && !node.override) {
      reporter.report('duplicate-definition', span, `${sigil}${name} is already defined`, {
        hint: span.source.file.endsWith('.json')
          ? 'import the folder to merge JSON files, or override it in a .ctn file'
          : `write 'override ${sigil}${text}' to replace it`,
        related: [{ span: earlier.span, label: 'the earlier definition' }],
      })
    }
    const found: Draft<T> = { name, span, node, context, history: none() }
    if (earlier) found.history = appended(eventsOf(earlier), { kind: 'overridden', span })
    if (context.expansion)
      record(found, {
        kind: 'expanded',
        span: context.via!.span,
        detail: `macro ${context.expansion.macro.name.text}`,
      })
    return found
  }

  function defineService(node: ast.ServiceStatement, context: Context): void {
    const found = draft('@', node, context, drafts.services)
    const { name, span } = found
    if (name === 'container') {
      reporter.report('reserved-name', span, '@container is the container itself, and cannot be defined', {
        hint: 'choose another name',
      })
    } else drafts.services.set(name, serviceDraft(found))
  }

  function update(name: ast.Name, members: ast.Member[], context: Context): void {
    const span = expander.name(name, context)
    const { text } = span
    const service = drafts.services.get(lookUp(text, context, drafts.services) ?? text)
    if (!service) {
      const { hint = `define it first, as in @${text}: SomeClass` } = reporter.didYouMean(
        '@',
        text,
        drafts.services.keys(),
      )
      reporter.report('invalid-update', span, `@${text} is updated before it is defined`, { hint })
    } else if (service.node.body.kind === 'alias') {
      reporter.report('invalid-update', span, `@${text} is an alias, and cannot be updated`, {
        hint: 'update the service that it stands for',
        related: [{ span: service.span, label: 'the alias' }],
      })
    } else {
      addMembers(service, members, context)
      record(service, { kind: 'updated', span })
    }
  }

  function use({ bindings, specifier }: ast.UseStatement, { unit }: Context): void {
    for (const binding of bindings) {
      const { text } = binding.local
      const earlier = unit.uses.get(text)
      if (earlier && (earlier.imported !== binding.imported || earlier.specifier?.text !== specifier?.text)) {
        reporter.report('duplicate-definition', binding.local, `${text} is already in use in this file`, {
          hint: `rename one: use { ${text} as Other } from …`,
          related: [{ span: earlier.local, label: 'the earlier use' }],
        })
      }
      if (!earlier || !binding.typeOnly) unit.uses.set(text, { ...binding, specifier })
    }
  }

  function expand(call: ast.MacroCall, context: Context): void {
    const { text } = expander.name(call.name, context)
    const span = locate(call.span, context)
    const found = macros.get(lookUp(text, context, macros) ?? text)
    if (!found) {
      const { hint = 'a macro is defined before it is called' } = reporter.didYouMean('', text, macros.keys())
      return reporter.report('unknown-macro', span, `no macro is named ${text}`, { hint })
    }
    const macro = found.node
    const related = [{ span: found.span, label: 'the macro' }]
    if (call.args.length !== macro.parameters.length) {
      const message = `the macro ${text} takes ${macro.parameters.length} arguments, but is given ${call.args.length}`
      const hint = `call it as ${text}(${macro.parameters.map((parameter) => parameter.text).join(', ')})`
      return reporter.report('macro-argument', span, message, { hint, related })
    }
    const ring = recursion(macro, context.expansion)
    if (ring) {
      return reporter.report(
        'recursive-macro',
        span,
        `the macro ${text} calls itself: ${ring.join(' -> ')}`,
        {
          hint: 'macros have no conditions, so this would never end; remove the call or write the repeats out',
        },
      )
    }
    const depth = (context.expansion?.depth ?? 0) + 1
    if (depth > LIMITS.macroDepth) {
      stopAtLimit(
        reporter,
        span,
        `macros are nested deeper than the limit of ${LIMITS.macroDepth}`,
        'flatten some of them',
      )
    }
    expander.charge(Math.max(CALL_COST, macro.span.end - macro.span.start), span)

    const args = new Map(
      macro.parameters.map(({ text: name }, index) => [name, bindArgument(call.args[index]!, context)]),
    )
    const inside: Context = {
      unit: found.context.unit,
      prefixes: context.prefixes,
      expansion: { macro, args, parent: context.expansion, depth },
      via: { span, label: `in this call of the macro ${text}` },
    }
    for (const node of macro.body) run(node, inside)
  }

  /** Names in an argument are settled at the call, so that a chain of macros never has to be walked back. */
  function bindArgument(node: ast.Expression, context: Context): Bound<ast.Expression> {
    if (node.kind === 'variable')
      return expander.argument(node.name.text, node.span, context) ?? { node, context }
    if (!('name' in node)) return { node, context }
    const name = nameAt(expander.name(node.name, context).text, node.name, true)
    return { node: { ...node, name }, context }
  }

  function run(node: ast.Statement, context: Context): void {
    switch (node.kind) {
      case 'parameter': {
        const parameter = draft(':', node, context, drafts.parameters)
        drafts.parameters.set(parameter.name, parameterDraft(parameter))
        break
      }
      case 'service':
        if (node.decorate) drafts.decorators.push({ node, context })
        else defineService(node, context)
        break
      case 'update':
        update(node.name, node.members, context)
        break
      case 'use':
        use(node, context)
        break
      case 'when':
        drafts.rules.push({ node, context })
        break
      case 'macro': {
        const macro = draft('macro ', node, context, macros)
        macros.set(macro.name, macro)
        break
      }
      case 'expand':
        expand(node, context)
        break
      case 'namespace': {
        const span = expander.name(node.name, context)
        if (context.prefixes.length > LIMITS.nesting) {
          stopAtLimit(reporter, span, `namespaces are nested deeper than the limit of ${LIMITS.nesting}`)
        }
        const prefix = `${context.prefixes[0]}${span.text}.`
        expander.charge(prefix.length * node.body.length, span)
        const inside = { ...context, prefixes: [prefix, ...context.prefixes] }
        for (const child of node.body) run(child, inside)
      }
    }
  }

  for (const { node, context } of statements) node.forEach((statement) => run(statement, context))
  return drafts
}

/** The macros from an outer call of `macro` down to this one, if there is such a call. */
function recursion(macro: ast.MacroStatement, innermost: Expansion | undefined): string[] | undefined {
  let outer = innermost
  while (outer && outer.macro !== macro) outer = outer.parent
  if (!outer) return undefined
  const ring = [macro.name.text]
  for (let step = innermost; step !== outer.parent; step = step!.parent) ring.unshift(step!.macro.name.text)
  return ring
}
