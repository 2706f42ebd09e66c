import { appended, listIn, none } from '../collections.ts'
import { LIMITS } from '../limits.ts'
import type { Arguments, Member, Name, Recipe } from '../parse/ast.ts'
import { lowerArguments, lowerPositional } from './arguments.ts'
import { type Bound, type Context, locate } from './context.ts'
import type { ServiceDraft } from './drafts.ts'
import type { Linker } from './linker.ts'
import { lower, lowerArray, lowerInput } from './lower.ts'
import type { Build, Call, Lifetime, Service, Value } from './model.ts'
import { bindService } from './references.ts'

/** Gives every service its class and lifetime. Arguments come later: they may depend on all of these. */
export function declareServices(linker: Linker): void {
  const { services, decorators } = linker.drafts
  services.forEach((draft) => (draft.body = bodyOf(linker, draft)))
  if (!decorators.length) return
  services.forEach((draft) => {
    if (draft.node.decorate) draft.lifetime = inheritedLifetime(linker, draft.name)
  })
}

/** Unless it says otherwise, a decorator lives as long as what it wraps. */
function inheritedLifetime({ drafts }: Linker, start: string): Lifetime {
  const chain = new Set([start])
  for (const name of chain) {
    const draft = drafts.services.get(name)
    const body = draft?.body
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
  const { form, target, onService, member, awaited } = body
  const argument = !onService && member ? linker.expander.wholeArgument(target, context) : undefined
  const build: Build = {
    kind: 'build',
    form,
    target:
      onService || argument?.node.kind === 'service'
        ? bindService(linker, target, context)
        : { kind: 'class', ref: linker.symbols.resolve(target, context), span: locate(target, context) },
    member: member && linker.expander.name(member, context),
    args: none(),
    awaited,
    lazy: node.lazy,
    span: locate(body, context),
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

type MemberStep = (linker: Linker, owner: Service, node: Member, context: Context) => void

/** Takes `step` for each line of a draft: its own, then those that were added. */
function forEachMember(linker: Linker, draft: ServiceDraft, step: MemberStep): void {
  const { members } = draft.node
  for (let index = 0; index < members.length; index++) step(linker, draft, members[index]!, draft.context)
  if (draft.added.length)
    for (const { node, context } of draft.added)
      for (const member of node) step(linker, draft, member, context)
}

/** Metadata belongs to the public name, so that a collection holds the decorator and not what it wraps. */
export function linkMetadata(linker: Linker): void {
  const { services, decorators } = linker.drafts
  const layers = new Map<string, ServiceDraft[]>()
  if (decorators.length)
    services.forEach((draft) => draft.wrappedBy && listIn(layers, draft.wrappedBy).push(draft))
  services.forEach((outer) => {
    if (outer.wrappedBy) return
    const wrapped = layers.get(outer.name)
    if (!wrapped) return forEachMember(linker, outer, linkEntry)
    for (const { node, context } of mergeLayers(linker, [...wrapped, outer]))
      linkEntry(linker, outer, node, context)
  })
}

function linkEntry(linker: Linker, service: Service, node: Member, context: Context): void {
  if (node.kind !== 'metadata') return
  const key = linker.expander.name(node.key, context).text
  const span = locate(node, context)
  const metadata = {
    key,
    entry: lowerArray(linker, 'auto', node.elements, span, context, 'metadata'),
    span,
    service,
  }
  service.metadata = appended(service.metadata, metadata)
  listIn(linker.tags, key).push(metadata)
}

/** A rule may match both a decorator and what it wraps; its line counts once. */
function mergeLayers(linker: Linker, layers: ServiceDraft[]): Bound<Member>[] {
  const firstLayer = new Map<Member, Service>()
  const merged: Bound<Member>[] = []
  for (const layer of layers) {
    forEachMember(linker, layer, (_, owner, node, context) => {
      if (!firstLayer.has(node)) firstLayer.set(node, owner)
      if (firstLayer.get(node) === owner) merged.push({ node, context })
    })
  }
  return merged
}

export function linkArguments(linker: Linker): void {
  linker.drafts.services.forEach((draft) => {
    const { body } = draft.node
    if (body.kind === 'recipe' && draft.body.kind === 'build') {
      draft.body.args =
        lowerPositional(linker, body.args, draft.context) ?? matchRecipe(linker, draft, body, draft.context)
    }
    forEachMember(linker, draft, linkMember)
  })
}

function matchRecipe(linker: Linker, owner: Service, { args }: Recipe, context: Context): Value[] {
  const build = owner.body as Build
  const { target, member, form } = build
  const head =
    target.kind === 'class' ? target.ref.label : `@${target.kind === 'container' ? 'container' : target.name}`
  return lowerArguments(linker, args, context, {
    label: member ? `${head}::${member.text}` : head,
    owner,
    signatures: () => linker.types.signaturesOf(build),
    partial: form === 'function',
  })
}

const matchCall = (
  linker: Linker,
  owner: Service,
  method: Name,
  args: Arguments,
  context: Context,
): Value[] =>
  lowerArguments(linker, args, context, {
    label: `the method ${method.text} of @${owner.name}`,
    owner,
    signatures: () => linker.types.methodOf(owner, method.text),
    partial: false,
  })

function linkMember(linker: Linker, owner: Service, node: Member, context: Context): void {
  const span = locate(node, context)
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
    owner.steps = appended(owner.steps, {
      kind: 'property',
      name,
      value: lower(linker, node.value, context, 'an argument'),
      span,
    })
    return
  }
  const method = linker.expander.name(node.method, context)
  const args =
    lowerPositional(linker, node.args, context) ?? matchCall(linker, owner, method, node.args, context)
  const call: Call = { kind: 'call', method, args, awaited: node.kind === 'call' && node.awaited, span }
  if (node.kind === 'call') owner.steps = appended(owner.steps, call)
  else owner.disposers = appended(owner.disposers, call)
}
