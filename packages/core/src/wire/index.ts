import type { Bound } from '../bind/index.ts'
import type { Lowering } from '../bind/lowering.ts'
import { UNTYPED_INPUT } from '../bind/parameters.ts'
import type { Declared } from '../bind/services.ts'
import { listIn, none } from '../collections.ts'
import { type Diagnostic, isError } from '../diagnostics/reporter.ts'
import { record } from '../model/history.ts'
import {
  type Absence,
  type Metadata,
  type Model,
  type Service,
  setAside,
  type Value,
} from '../model/model.ts'
import type { Constants } from '../model/values.ts'
import type { Tools } from '../tools.ts'
import { Types } from '../types/index.ts'
import { notation } from '../view/notation.ts'
import { lowerWritten, needsSignature } from './arguments.ts'
import { lowerCollection } from './collections.ts'
import { Filler } from './fill.ts'
import { type LinesOf, lowerMetadata } from './metadata.ts'
import { applyRules, subjectsOf } from './rules.ts'
import { wireService } from './service.ts'

export interface Wired {
  model: Model
  constants: Constants
  types: Types
}

/** What autowiring passes to a generic callee decides that service's type, which others may be wired by in turn. */
const MAX_ROUNDS = 5

/** Gives every service its arguments and lines. Rules, collections and autowiring end here. */
export function wire(bound: Bound, tools: Tools): Wired {
  const { reporter, entry } = tools
  const subjects = subjectsOf(bound)
  const typesWith = (earlier: ReadonlyMap<string, Service> | undefined): Types =>
    new Types(
      {
        entry,
        files: tools.files,
        services: bound.services,
        parameters: bound.parameters,
        constants: bound.lowering.constants,
        skipped: bound.skipped,
        tested: subjects.filter((subject) => subject !== undefined),
        argumentsOf: (service) =>
          argumentsIn(earlier, service) ?? leadingArguments(bound.lowering, service as Declared),
      },
      tools,
    )

  let types = typesWith(undefined)
  let round!: Round
  let problems: Diagnostic[]
  for (let count = 1, seen = ''; ; count++) {
    problems = reporter.capture(() => (round = wireAll(bound, subjects, types, tools)))
    const checked = types.loaded
    const inferred = [...(checked ? bound.services.values() : [])].filter((service) => {
      const { body } = service.draft.node
      return (
        body.kind === 'recipe' &&
        needsSignature(body.args) &&
        !types.isPlainClass(service) &&
        (body.form === 'function' || checked!.isGeneric(service))
      )
    })
    const now = inferred
      .map((service) => argumentsIn(round.services, service)!.map(notation).join())
      .join('\n')
    if (now === seen || count === MAX_ROUNDS) break
    seen = now
    types = typesWith(round.services)
  }
  for (const problem of problems) reporter.add(problem)

  const { names, symbols, constants } = bound.lowering
  const { services } = round
  const parameters = new Map(bound.parameters)
  for (const [name, span] of names.undeclared.parameters)
    parameters.set(name, { name, span, body: UNTYPED_INPUT, history: [{ kind: 'undeclared', span }] })
  for (const [name, span] of names.undeclared.services) {
    const lines = { steps: none<never>(), disposers: none<never>(), metadata: none<never>() }
    services.set(name, {
      name,
      span,
      lifetime: 'singleton',
      body: UNTYPED_INPUT,
      ...lines,
      history: [{ kind: 'undeclared', span }],
    })
  }
  return {
    model: {
      entry,
      parameters,
      services,
      absent: new Map([...names.absent, ...round.setAside]),
      hasAbsentClasses: symbols.hasAbsent,
    },
    constants,
    types,
  }
}

interface Round {
  services: Map<string, Service>
  setAside: Map<string, Absence>
}

function wireAll(
  bound: Bound,
  subjects: ReturnType<typeof subjectsOf>,
  types: Types,
  { files }: Tools,
): Round {
  const { reporter } = bound.lowering
  const applied = applyRules(bound, subjects, types)
  const linesOf: LinesOf = (service) => {
    const { node, context, added } = service.draft
    return [{ node: node.members, context }, ...added, ...(applied.get(service) ?? [])]
  }
  const metadata = lowerMetadata(bound.services, linesOf, bound.lowering)
  const tags = new Map<string, Metadata[]>()
  for (const entries of metadata.values()) for (const each of entries) listIn(tags, each.key).push(each)
  const lowering: Lowering = {
    ...bound.lowering,
    collect: (...args) => lowerCollection(lowering, tags, ...args),
  }
  const wiring = { lowering, types, filler: new Filler(types, bound, files) }

  const round: Round = { services: new Map(), setAside: new Map() }
  bound.services.forEach((owner, name) => {
    const { span, lifetime, body, wrappedBy, isFound, steps, disposers } = owner
    const result: Service = {
      name,
      span,
      lifetime,
      body,
      wrappedBy,
      isFound,
      steps,
      disposers,
      history: owner.history,
      metadata: metadata.get(name) ?? none(),
    }
    round.services.set(name, result)
    for (const { event } of applied.get(owner) ?? none<never>()) record(result, event)
    if (!isFound) return wireService(wiring, owner, result, linesOf(owner))

    const problems = reporter.capture(() => wireService(wiring, owner, result, linesOf(owner)))
    const mistake = problems.find(({ code }) => UNWIRABLE.has(code))
    if (mistake) round.setAside.set(`@${name}`, setAside(result, mistake))
    for (const problem of problems)
      if (!mistake || (isError(problem) && !UNWIRABLE.has(problem.code))) reporter.add(problem)
  })
  return round
}

const UNWIRABLE = new Set<Diagnostic['code']>([
  'autowire-missing',
  'autowire-ambiguous',
  'unreadable-signature',
  'needs-typescript',
])

function argumentsIn(
  services: ReadonlyMap<string, Service> | undefined,
  { name }: Service,
): Value[] | undefined {
  const body = services?.get(name)?.body
  return body?.kind === 'build' ? body.args : undefined
}

function leadingArguments(
  lowering: Lowering,
  {
    draft: {
      node: { body },
      context,
    },
  }: Declared,
): Value[] {
  let found: Value[] = []
  const isTaken = !context.guard?.skippedBy
  if (body.kind === 'recipe' && isTaken)
    lowering.reporter.capture(() => (found = lowerWritten(lowering, body.args, context, false).positional))
  return found
}
