import type { Mistaken } from '../analyze/causes.ts'
import type { Bound } from '../bind/index.ts'
import { UNTYPED_INPUT } from '../bind/parameters.ts'
import type { Declared } from '../bind/services.ts'
import { none } from '../collections.ts'
import { isError } from '../diagnostics/reporter.ts'
import { type Absence, type Model, type Service, setAside } from '../model/model.ts'
import type { Constants } from '../model/values.ts'
import type { Tools } from '../tools.ts'
import { Types } from '../types/index.ts'
import { checkDisplaced, checkParents } from './checks.ts'
import { Filler } from './fill.ts'
import { Inference } from './infer.ts'
import { checkProperties } from './properties.ts'
import { subjectsOf } from './rules.ts'
import { isUnwirable, Wirer } from './wirer.ts'

export interface Wired {
  model: Model
  constants: Constants
  types: Types
}

/** Gives every service its arguments and lines. Rules, collections and autowiring end here. */
export function wire(bound: Bound, tools: Tools): Wired {
  const { reporter, entry, files, reader, bundled } = tools
  const { names, symbols, constants } = bound.lowering
  const inference = new Inference(bound)
  const types = new Types({
    entry,
    files,
    reader,
    bundled,
    services: bound.services,
    parameters: bound.parameters,
    constants,
    skipped: bound.skipped,
    tested: subjectsOf(bound),
    argumentsOf: (service) => inference.argumentsOf(service as Declared),
  })
  const filler = new Filler(types, bound, tools)
  let wirer = new Wirer(bound, types, filler)
  // A rule may test for what has only now been inferred.
  if (inference.run(types, wirer) && bound.rules.length) wirer = new Wirer(bound, types, filler)
  wirer.run(bound.services.values())

  const { outcomes } = wirer
  const wired = (): Map<string, Service> =>
    new Map([...bound.services.keys()].map((name) => [name, outcomes.get(name)!.service]))
  const { hindsight } = filler
  if (hindsight.askers.size) {
    const failed = [...outcomes.values()].filter(
      ({ service, problems }) => service.isFound && problems.some(isUnwirable),
    )
    hindsight.learn(
      wired(),
      failed.map(({ service }) => service.name),
    )
    wirer.run([...hindsight.askers].map((name) => bound.services.get(name)!))
  }

  const services = wired()
  const absent = new Map<string, Absence>()
  for (const problem of wirer.problems) reporter.add(problem)
  services.forEach((service, name) => {
    const { problems } = outcomes.get(name)!
    const mistakes = service.isFound ? problems.filter(isUnwirable) : none<never>()
    if (mistakes.length) {
      const own: Mistaken = { ...setAside(service, mistakes[0]!), mistakes }
      absent.set(`@${name}`, own)
    }
    for (const problem of problems)
      if (!mistakes.length || (isError(problem) && !isUnwirable(problem))) reporter.add(problem)
  })
  if (filler.autowirer || bound.rules.length) checkParents(bound, types, files)
  checkDisplaced(bound, types, reader)
  const sound = [...services.values()].filter(({ name }) => !outcomes.get(name)!.problems.some(isError))
  checkProperties(sound, types, tools)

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
      absent: new Map([...names.absent, ...absent]),
      hasAbsentClasses: symbols.hasAbsent,
    },
    constants,
    types,
  }
}
