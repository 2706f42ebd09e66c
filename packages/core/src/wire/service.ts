import { lower } from '../bind/lower.ts'
import type { Declared } from '../bind/services.ts'
import { appended } from '../collections.ts'
import { type Bound, type Context, locate } from '../expand/context.ts'
import { type Call, scopeOf, type Service, type SetUpLine, type Value } from '../model/model.ts'
import type { Arguments, Member } from '../parse/ast.ts'
import { notation } from '../view/notation.ts'
import { type Callee, lowerArguments, lowerPositional, type Wiring } from './arguments.ts'
import { wireOpenProperties, wireProperty } from './properties.ts'

/** Gives `result`, a copy of `owner`, its arguments and its lines. */
export function wireService(
  wiring: Wiring,
  owner: Declared,
  result: Service,
  lines: Bound<Member[]>[],
): void {
  const {
    body,
    draft: { node, context },
  } = owner
  if (node.body.kind === 'recipe' && body.kind === 'build' && body.scope?.callback)
    result.body = { ...body, args: lowerCallbackArguments(wiring, node.body.args, context) }
  else if (node.body.kind === 'recipe' && body.kind === 'build' && !body.scope?.getters) {
    const { target, member, form } = body
    const calleeOf = (): Callee => {
      const head =
        target.kind === 'class'
          ? target.ref.label
          : `@${target.kind === 'container' ? 'container' : target.name}`
      const label = member ? `${head}::${member.text}` : head
      return {
        label,
        owner,
        result,
        inner: context.inner,
        prefixes: context.prefixes,
        partial: form === 'function' && !body.scope,
        callables: (isInferred) => wiring.types.calleeOf(owner, isInferred),
      }
    }
    const { args } = node.body
    if (owner.isFound && wiring.types.source.isSealed(owner))
      wiring.lowering.reporter.report(
        'autowire-missing',
        body.span,
        `cannot autowire ${calleeOf().label}: its constructor is not public`,
        {
          hint: `define it by the function that makes one: @${owner.name}: factory ${calleeOf().label}::create(...)`,
        },
      )
    result.body = {
      ...body,
      args:
        lowerPositional(wiring.lowering, args, context) ?? lowerArguments(wiring, args, context, calleeOf()),
    }
  }
  let open: { member: Member; line: Bound<Member[]> } | undefined
  for (const line of lines)
    for (const member of line.node) {
      wireMember(wiring, owner, result, member, line)
      if (member.kind === 'properties') open ??= { member, line }
    }
  if (open && body.kind === 'build') {
    const { member, line } = open
    const isShared =
      'event' in line || line.context.via !== undefined || (owner.isFound === true && line === lines[0])
    wireOpenProperties(wiring, owner, result, locate(member, line.context), line.context, isShared)
  }
}

/** A callback's type is made from what it is given, so there is no signature to match. */
function lowerCallbackArguments({ lowering }: Wiring, args: Arguments, context: Context): Value[] {
  const values = lowerPositional(lowering, args, context)
  if (values?.every(({ kind }) => kind === 'service')) return values
  lowering.reporter.report('invalid-scope', locate(args, context), 'a callback can be given only services', {
    hint: 'name each, as in: next(@visitor, @cart)',
  })
  return []
}

function wireMember(
  wiring: Wiring,
  owner: Declared,
  result: Service,
  node: Member,
  line: Bound<Member[]>,
): void {
  const { context } = line
  const { lowering, types } = wiring
  const span = locate(node, context)
  const kind = scopeOf(owner) ? 'scope function' : owner.body.kind
  if (kind === 'alias' || (kind !== 'build' && node.kind !== 'metadata')) {
    const hint =
      kind === 'input'
        ? 'prepare the value before you supply it'
        : `put it under the service that the ${kind} ${kind === 'scope function' ? (scopeOf(owner)!.getters ? 'opens a scope for' : 'calls') : 'stands for'}`
    const message = `@${owner.name} is ${kind === 'alias' || kind === 'input' ? 'an' : 'a'} ${kind}, so it cannot have this line`
    return lowering.reporter.report('invalid-update', span, message, { hint })
  }
  if (node.kind === 'metadata' || node.kind === 'properties') return
  if (node.kind === 'property') {
    const name = lowering.expander.name(node.name, context)
    const value =
      node.value.kind === 'autowire'
        ? wireProperty(wiring, owner, result, name, locate(node.value.span, context), context)
        : lower(lowering, node.value, context, 'an argument')
    const earlier =
      'event' in line &&
      result.steps.find((each) => each.kind === 'property' && each.name.text === name.text && !each.span.via)
    if (
      earlier &&
      value &&
      notation(value) !== notation((earlier as Extract<SetUpLine, { kind: 'property' }>).value)
    )
      lowering.reporter.report(
        'no-effect',
        earlier.span,
        `a rule sets ${name.text} of @${owner.name} again, after this line`,
        {
          hint: "remove this line, or move the rule's line to the services that need it",
          related: [{ span, label: "the rule's line" }],
        },
      )
    if (value) result.steps = appended(result.steps, { kind: 'property', name, value, span })
    return
  }
  const method = lowering.expander.name(node.method, context)
  const args =
    lowerPositional(lowering, node.args, context) ??
    lowerArguments(wiring, node.args, context, {
      label: `the method ${method.text} of @${owner.name}`,
      owner,
      result,
      inner: context.inner,
      prefixes: context.prefixes,
      partial: false,
      callables: () => types.methodOf(owner, method.text),
    })
  const call: Call = { kind: 'call', method, args, awaited: node.kind === 'call' && node.awaited, span }
  if (node.kind === 'call') result.steps = appended(result.steps, call)
  else if (!result.disposers.some((earlier) => textOfCall(earlier) === textOfCall(call)))
    result.disposers = appended(result.disposers, { ...call, isRule: 'event' in line })
}

const textOfCall = ({ method, args }: Call): string => `${method.text}(${args.map(notation).join()})`
