import { none } from '../collections.ts'
import { locate } from '../expand/context.ts'
import type { ServiceDraft } from '../expand/drafts.ts'
import { LIMITS } from '../limits.ts'
import type { Build, ExportRef, Service } from '../model/model.ts'
import type { LifetimeWord } from '../parse/ast.ts'
import { lowerType } from './lower.ts'
import type { Lowering } from './lowering.ts'
import { bindMatch } from './match.ts'
import { bindScopeFunction } from './scopes.ts'
import { foundRef } from './symbols.ts'

/** A service with its class and lifetime. Its arguments and lines are still syntax: they may depend on all of these. */
export interface Declared extends Service {
  draft: ServiceDraft
}

export function declare(draft: ServiceDraft, lowering: Lowering): Declared {
  const { name, span, history, wrappedBy, node, found } = draft
  return {
    name,
    span,
    history,
    wrappedBy,
    isServers: draft.isServers ?? draft.context.guard?.isServers,
    isFound: found !== undefined,
    foundAs: found && node,
    ...livingAs(node.lifetime, found !== undefined),
    body: bodyOf(draft, lowering),
    steps: none(),
    disposers: none(),
    metadata: none(),
    draft,
  }
}

type Living = Pick<Service, 'lifetime' | 'eager' | 'ambient' | 'infersLifetime'>

const livingAs = (word: LifetimeWord | undefined, mayInfer: boolean): Living => ({
  lifetime: word === 'ambient' ? 'scoped' : word === 'eager' || !word ? 'singleton' : word,
  eager: word === 'eager',
  ambient: word === 'ambient',
  infersLifetime: mayInfer && !word,
})

/** Unless it says otherwise, a decorator lives as long as what it wraps. */
export const inheritedLifetime = (
  services: ReadonlyMap<string, Declared>,
  name: string,
): Service['lifetime'] => Object.assign(services.get(name)!, livingOfWrapped(services, name)).lifetime

function livingOfWrapped(services: ReadonlyMap<string, Declared>, start: string): Living {
  const chain = new Set([start])
  let word: LifetimeWord | undefined
  for (const name of chain) {
    const { draft, body } = services.get(name) ?? {}
    const own = draft?.node.lifetime
    if (own === 'scoped' || own === 'ambient') return livingAs(own, false)
    // Behind an alias or an arm, an eager service is started by itself, and does not make its decorator eager.
    if (own)
      word =
        own !== 'eager' || name === start || draft!.wrappedBy === (services.get(start)!.wrappedBy ?? start)
          ? own
          : word
    else if (draft?.node.decorate) chain.add(draft.context.inner!)
    else if (body?.kind === 'alias' || body?.kind === 'match')
      for (const { target } of body.kind === 'match' ? body.arms : [body])
        if (target.kind === 'service') chain.add(target.name)
    if (chain.size > LIMITS.chainDepth) break
  }
  return livingAs(word, true)
}

function bodyOf({ node, context, found }: ServiceDraft, lowering: Lowering): Service['body'] {
  const { body } = node
  const { expander, names, symbols } = lowering
  if (body.kind === 'input') return { kind: 'input', type: lowerType(lowering, body.type, context) }
  if (body.kind === 'alias') return { kind: 'alias', target: names.service(body.target, context) }
  if (body.kind === 'match') return bindMatch(body, context, lowering)
  if (body.scope) return bindScopeFunction(body, context, lowering)
  const { form, target, onService, member, awaited, constructs, borrowed } = body
  const argument = !onService && member ? expander.wholeArgument(target, context) : undefined
  const span = locate(target, context)
  const refOf = (): ExportRef =>
    form === 'literal'
      ? { name: 'Object', members: [], label: 'Object', span }
      : found
        ? foundRef(found, span)
        : symbols.resolve(target, context)
  const build: Build = {
    kind: 'build',
    form,
    target:
      onService || argument?.node.kind === 'service'
        ? names.service(target, context)
        : { kind: 'class', ref: refOf(), span },
    member: member && expander.name(member, context),
    typeArguments: lowerType(lowering, body.typeArguments, context),
    constructs,
    borrowed,
    args: none(),
    awaited,
    lazy: node.lazy,
    span: locate(body, context),
  }
  if (node.lazy && (build.target.kind !== 'class' || form === 'literal')) {
    lowering.reporter.report(
      'invalid-value',
      build.span,
      'this service has no module of its own to load lazily',
      {
        hint: "put 'lazy' on the service whose member it uses",
      },
    )
  }
  return build
}
