import { none } from '../collections.ts'
import { type Context, locate } from '../expand/context.ts'
import type { Build, ScopeHead } from '../model/model.ts'
import type { Recipe } from '../parse/ast.ts'
import { lowerType } from './lower.ts'
import type { Lowering } from './lowering.ts'

/** With `then`, awaiting a handle would build a service. */
const MEMBERS = new Set(['dispose', 'then', ...Object.getOwnPropertyNames(Object.prototype)])

function bindGetters(
  { scope }: Recipe,
  context: Context,
  { expander, names, reporter }: Lowering,
): ScopeHead['getters'] {
  const seen = new Set<string>()
  return scope!.getters?.flatMap(({ key: written, target }) => {
    const key = expander.name(written, context)
    const value = names.service(target, context)
    const fault = MEMBERS.has(key.text)
      ? `a handle cannot have a getter named ${key.text}`
      : seen.has(key.text) && `the handle has two getters named ${key.text}`
    seen.add(key.text)
    if (fault)
      reporter.report('invalid-scope', locate(written, context), fault, { hint: 'give it another name' })
    else if (value.kind !== 'container') return { key, value }
    else
      reporter.report('invalid-scope', value.span, 'a handle cannot give @container', {
        hint: 'that would keep every service; name those that are wanted',
      })
    return []
  })
}

export function bindScopeFunction(recipe: Recipe, context: Context, lowering: Lowering): Build {
  const { expander, names, reporter } = lowering
  const { target, onService, member } = recipe
  const { inputs, callback, streaming } = recipe.scope!
  const getters = bindGetters(recipe, context, lowering)
  const span = locate(target, context)
  const isCallback = !onService && target.text === callback?.text
  if (callback && !isCallback)
    reporter.report('invalid-scope', locate(callback, context), `the body does not call ${callback.text}`, {
      hint: `write => ${callback.text}(), or @${callback.text} if it is an input`,
    })
  else if (!callback && !onService && !getters)
    reporter.report('invalid-scope', span, `${target.text} is not a parameter of this scope function`, {
      hint: `call a method, as in @service::${target.text}(), or add ${target.text} as the last parameter`,
    })
  const called = onService ? names.service(target, context) : ({ kind: 'container', span } as const)
  const listed = inputs.map((input) => names.service(input, context))
  for (const { kind, span: at } of onService ? [called, ...listed] : listed)
    if (kind === 'container')
      reporter.report('invalid-scope', at, 'a scope function cannot name @container here')
  return {
    kind: 'build',
    form: 'function',
    scope: {
      inputs: listed.filter((input) => input.kind !== 'container'),
      callback: onService || getters ? undefined : expander.name(target, context),
      streaming,
      getters,
    },
    target: called,
    member: member && expander.name(member, context),
    typeArguments: lowerType(lowering, recipe.typeArguments, context),
    args: none(),
    awaited: false,
    lazy: false,
    span: locate(recipe, context),
  }
}
