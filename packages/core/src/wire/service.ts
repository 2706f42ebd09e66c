import { lower } from '../bind/lower.ts'
import type { Declared } from '../bind/services.ts'
import { appended } from '../collections.ts'
import { type Bound, type Context, locate } from '../expand/context.ts'
import type { Call, Service, Value } from '../model/model.ts'
import type { Member, Name } from '../parse/ast.ts'
import type { Span } from '../source/source.ts'
import { type Callee, lowerArguments, lowerPositional, type Wiring } from './arguments.ts'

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
  if (node.body.kind === 'recipe' && body.kind === 'build') {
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
        partial: form === 'function',
        callables: (isInferred) => wiring.types.calleeOf(owner, isInferred),
      }
    }
    const { args } = node.body
    const found = owner.isFound ? wiring.types.declared.instanceOf(owner)?.declaration : undefined
    if (found && wiring.types.declared.reader.isSealed(found))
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
  for (const line of lines)
    for (const member of line.node) wireMember(wiring, owner, result, member, line.context)
}

function wireMember(wiring: Wiring, owner: Declared, result: Service, node: Member, context: Context): void {
  const { lowering, types } = wiring
  const span = locate(node, context)
  const { kind } = owner.body
  if (kind === 'alias' || (kind !== 'build' && node.kind !== 'metadata')) {
    const hint =
      kind === 'input'
        ? 'prepare the value before you supply it'
        : `put it under the service that the ${kind} stands for`
    const message = `@${owner.name} is ${kind === 'match' ? 'a' : 'an'} ${kind}, so it cannot have this line`
    return lowering.reporter.report('invalid-update', span, message, { hint })
  }
  if (node.kind === 'metadata') return
  if (node.kind === 'property') {
    const name = lowering.expander.name(node.name, context)
    const value =
      node.value.kind === 'autowire'
        ? wireProperty(wiring, owner, result, name, locate(node.value.span, context), context)
        : lower(lowering, node.value, context, 'an argument')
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
  else result.disposers = appended(result.disposers, call)
}

function wireProperty(
  { lowering, types, filler }: Wiring,
  owner: Declared,
  result: Service,
  name: Name,
  span: Span,
  { inner, prefixes }: Context,
): Value | undefined {
  const { body } = owner
  if (body.kind === 'build' && body.target.kind === 'class' && body.target.ref.absence) return undefined
  const slot = types.propertyOf(owner, name.text)
  if (slot)
    return filler.fill(slot, {
      label: `@${owner.name}`,
      owner,
      result,
      inner,
      prefixes,
      span,
      partial: false,
      isProperty: true,
      aliases: new Map(),
      settled: new Map(),
    })
  const isKnown = !types.unavailable || types.declared.isFullyKnown(owner)
  lowering.reporter.report(
    isKnown ? 'autowire-missing' : 'needs-typescript',
    name,
    `cannot autowire ${name.text}: @${owner.name} ${isKnown ? 'has' : 'shows'} no such property`,
    {
      hint: isKnown ? 'declare it in the class, with its type' : types.unavailable,
    },
  )
  return undefined
}
