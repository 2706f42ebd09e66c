import { listIn, trimmed } from '../collections.ts'
import { LIMITS } from '../limits.ts'
import type { Member, Recipe } from '../parse/ast.ts'
import { lowerArguments } from './arguments.ts'
import type { ServiceDraft } from './collect.ts'
import { type Context, locate } from './context.ts'
import type { Linker } from './linker.ts'
import { lower, lowerInput } from './lower.ts'
import type { Build, Call, Lifetime, Service } from './model.ts'
import { bindService } from './references.ts'

/** Gives every service its name, class and lifetime. Arguments come later: they may depend on all of these. */
export function declareServices(linker: Linker): void {
  const { drafts, model } = linker
  for (const { name, span, node, history, wrappedBy } of drafts.services.values()) {
    const lifetime = node.lifetime ?? 'singleton'
    model.services.set(name, {
      name,
      span,
      lifetime,
      body: { kind: 'input' },
      steps: [],
      disposers: [],
      metadata: [],
      history,
      wrappedBy,
    })
  }
  for (const draft of drafts.services.values()) model.services.get(draft.name)!.body = bodyOf(linker, draft)
  for (const { name, node } of drafts.services.values()) {
    if (node.decorate) model.services.get(name)!.lifetime = inheritedLifetime(linker, name)
  }
}

/** Unless it says otherwise, a decorator lives as long as what it wraps. */
function inheritedLifetime({ drafts, model }: Linker, start: string): Lifetime {
  const chain = new Set([start])
  for (const name of chain) {
    const draft = drafts.services.get(name)
    const body = model.services.get(name)?.body
    if (draft?.node.lifetime) return draft.node.lifetime
    if (draft?.node.decorate) chain.add(draft.context.inner!)
    else if (body?.kind === 'alias' && body.target.kind === 'service') chain.add(body.target.name)
    if (chain.size > LIMITS.chainDepth) break
  }
  return 'singleton'
}

function bodyOf(linker: Linker, { node, context }: ServiceDraft): Service['body'] {
  const { body } = node
  if (body.kind === 'input') return lowerInput(linker, body, context)
  if (body.kind === 'alias') return { kind: 'alias', target: bindService(linker, body.target, context) }
  const { form, target, member, awaited, span } = body.recipe
  const argument =
    target.kind === 'symbol' && member ? linker.expander.wholeArgument(target.name, context) : undefined
  const build: Build = {
    kind: 'build',
    form,
    target:
      target.kind === 'service' || argument?.node.kind === 'service'
        ? bindService(linker, target.name, context)
        : {
            kind: 'class',
            ref: linker.symbols.resolve(target.name, context),
            span: locate(target.name.span, context),
          },
    member: member && linker.expander.name(member, context),
    args: [],
    awaited,
    lazy: node.lazy,
    span: locate(span, context),
  }
  if (node.lazy && build.target.kind !== 'class') {
    linker.reporter.report(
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

/** Metadata belongs to the public name, so that a collection holds the decorator and not what it wraps. */
export function linkMetadata(linker: Linker): void {
  const { drafts, model } = linker
  const layers = new Map<string, ServiceDraft[]>()
  for (const draft of drafts.services.values())
    if (draft.wrappedBy) listIn(layers, draft.wrappedBy).push(draft)

  for (const outer of drafts.services.values()) {
    if (outer.wrappedBy) continue
    const service = model.services.get(outer.name)!
    const wrapped = layers.get(outer.name)
    for (const { node, context } of wrapped ? mergeLayers([...wrapped, outer]) : outer.members) {
      if (node.kind !== 'metadata') continue
      const key = linker.expander.name(node.key, context).text
      const metadata = {
        key,
        entry: lower(linker, node.entry, context, 'metadata'),
        span: locate(node.span, context),
      }
      service.metadata.push(metadata)
      listIn(linker.tags, key).push({ service, metadata })
    }
  }
}

/** A rule may match both a decorator and what it wraps; its line counts once. */
function mergeLayers(layers: ServiceDraft[]): ServiceDraft['members'] {
  const firstLayer = new Map<Member, ServiceDraft>()
  return layers.flatMap((layer) =>
    layer.members.filter(({ node }) => {
      if (!firstLayer.has(node)) firstLayer.set(node, layer)
      return firstLayer.get(node) === layer
    }),
  )
}

export function linkArguments(linker: Linker): void {
  for (const { name, node, context, members } of linker.drafts.services.values()) {
    const service = linker.model.services.get(name)!
    if (node.body.kind === 'recipe') linkRecipe(linker, service, node.body.recipe, context)
    for (const member of members) linkMember(linker, service, member.node, member.context)
    service.steps = trimmed(service.steps)
    service.metadata = trimmed(service.metadata)
  }
}

function linkRecipe(linker: Linker, owner: Service, { args }: Recipe, context: Context): void {
  const build = owner.body as Build
  const { target, member, form } = build
  const head =
    target.kind === 'class' ? target.ref.label : `@${target.kind === 'container' ? 'container' : target.name}`
  build.args = lowerArguments(linker, args, context, {
    label: member ? `${head}::${member.text}` : head,
    owner,
    signatures: () => linker.types.signaturesOf(build),
    partial: form === 'function',
  })
}

function linkMember(linker: Linker, owner: Service, node: Member, context: Context): void {
  const span = locate(node.span, context)
  const { kind } = owner.body
  if (kind === 'alias' || (kind === 'input' && node.kind !== 'metadata')) {
    const hint =
      kind === 'alias'
        ? 'put it under the service that the alias stands for'
        : 'prepare the value before you supply it'
    return linker.reporter.report(
      'invalid-update',
      span,
      `@${owner.name} is an ${kind}, so it cannot have this line`,
      { hint },
    )
  }
  if (node.kind === 'metadata') return
  if (node.kind === 'property') {
    const name = linker.expander.name(node.name, context)
    owner.steps.push({
      kind: 'property',
      name,
      value: lower(linker, node.value, context, 'an argument'),
      span,
    })
    return
  }
  const method = linker.expander.name(node.method, context)
  const args = lowerArguments(linker, node.args, context, {
    label: `the method ${method.text} of @${owner.name}`,
    owner,
    signatures: () => linker.types.methodOf(owner, method.text),
    partial: false,
  })
  const call: Call = { kind: 'call', method, args, awaited: node.kind === 'call' && node.awaited, span }
  owner[node.kind === 'call' ? 'steps' : 'disposers'].push(call)
}
