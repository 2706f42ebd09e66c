import type { Guard } from '../expand/context.ts'
import type { Drafts } from '../expand/drafts.ts'
import type { Expanded } from '../expand/index.ts'
import type { Parameter } from '../model/model.ts'
import { Constants } from '../model/values.ts'
import type { Span } from '../source/source.ts'
import type { Tools } from '../tools.ts'
import { decorated } from './decorate.ts'
import { type Displaced, withoutWrittenClasses } from './found.ts'
import type { Lowering } from './lowering.ts'
import { checkArms } from './match.ts'
import { Names } from './names.ts'
import { bindParameters, withOption } from './parameters.ts'
import { declare, type Declared, inheritedLifetime } from './services.ts'
import { Symbols } from './symbols.ts'
import { Variables } from './variables.ts'

export interface Bound {
  services: ReadonlyMap<string, Declared>
  parameters: ReadonlyMap<string, Parameter>
  /** With the `parameters` option applied. */
  parameterDrafts: Drafts['parameters']
  rules: Drafts['rules']
  displaced: Displaced[]
  /** The services that only a skipped branch defines. They are resolved when this is first called, and quietly. */
  skipped(): Declared[]
  lowering: Lowering
}

/** Settles what every name means: decorators take their places, parameters get values, and services classes. */
export function bind(
  drafts: Expanded,
  { start, unread }: { start: Span; unread: Guard | undefined },
  tools: Tools,
): Bound {
  const { options, expander, reporter } = tools
  const { settings } = options
  const defined = {
    parameters: withOption(drafts, settings, start),
    services: decorated(drafts, expander, reporter),
  }
  const parameters = new Map<string, Parameter>()
  const constants = new Constants(parameters)
  const nameOptions = {
    skipped: drafts.skipped,
    unread,
    undeclaredAreInputs: settings.undeclared === 'input',
  }
  const symbols = new Symbols(drafts, tools)
  const kept = drafts.found.length
    ? withoutWrittenClasses(defined.services, drafts.found, symbols, tools)
    : undefined
  defined.services = kept?.services ?? defined.services
  const lowering: Lowering = {
    reporter,
    expander,
    symbols,
    constants,
    names: new Names(defined, nameOptions, constants, expander, reporter),
    extents: new WeakMap(),
    collect: (_kind, _key, span) => ({ kind: 'list', items: [], generated: true, span }),
  }
  const variables = new Variables(tools)
  bindParameters(defined.parameters, parameters, lowering, variables)

  const services = new Map<string, Declared>()
  defined.services.forEach((draft, name) => services.set(name, declare(draft, lowering)))
  services.forEach((service) => {
    const { body, draft } = service
    if (draft.node.decorate) service.lifetime = inheritedLifetime(services, service.name)
    if (body.kind === 'match') checkArms(body, parameters.get(body.subject.name), lowering, variables)
  })

  let skipped: Declared[] | undefined
  function declareSkipped(): Declared[] {
    // With names of their own, so that what they mention becomes no input.
    const quiet = { ...lowering, names: new Names(defined, nameOptions, constants, expander, reporter) }
    const only = [...drafts.skipped.services.values()].filter(({ name }) => !services.has(name))
    reporter.capture(() => (skipped = only.map((draft) => declare(draft, quiet))))
    return skipped!
  }
  return {
    services,
    parameters,
    parameterDrafts: defined.parameters,
    rules: drafts.rules,
    displaced: kept?.displaced ?? [],
    lowering,
    skipped: () => skipped ?? declareSkipped(),
  }
}
