// Properties that the container fills: by `- name: ...`, by `- ...`, and those that nothing does.
import type { Declared } from '../bind/services.ts'
import type { Context } from '../expand/context.ts'
import { moduleOfBody, type Service, type SetUpLine, type Value } from '../model/model.ts'
import { type Name, nameAt } from '../parse/ast.ts'
import { mayLeaveFields } from '../signatures/exports.ts'
import { spanIn } from '../signatures/spans.ts'
import type { Span } from '../source/source.ts'
import type { Tools } from '../tools.ts'
import type { Types } from '../types/index.ts'
import type { Pool } from '../types/pool.ts'
import type { Wiring } from './arguments.ts'

const isAbsent = ({ body }: Service): boolean =>
  body.kind === 'build' && body.target.kind === 'class' && body.target.ref.absence !== undefined

const isSet = ({ steps }: Service, name: string): boolean =>
  steps.some((step) => step.kind === 'property' && step.name.text === name)

/** One that a line names is filled even if it is optional. */
export function wireProperty(
  { lowering, types, filler }: Wiring,
  owner: Declared,
  result: Service,
  name: Name,
  span: Span,
  { inner, prefixes }: Context,
  isNamed = true,
): Value | undefined {
  if (isAbsent(owner)) return undefined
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
      isNamed,
      aliases: new Map(),
      settled: [],
    })
  const isKnown = types.has(owner, name.text) !== undefined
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

/** For `- ...`, once the other lines are in `result`. A line that `isShared` by many services need not do anything for each. */
export function wireOpenProperties(
  wiring: Wiring,
  owner: Declared,
  result: Service,
  span: Span,
  context: Context,
  isShared: boolean,
): void {
  if (isAbsent(owner)) return
  const { source } = wiring.types
  const { reporter } = wiring.lowering
  const label = `@${owner.wrappedBy ?? owner.name}`
  const { open, mayBeSet } = source.openPropertiesOf(owner)
  const names = open.map(({ name }) => name).filter((name) => !isSet(result, name))
  const hint = `write a line for each property that is to be filled, as in: - ${names[0] ?? 'name'}: ...`
  if (mayBeSet && names.length)
    return reporter.report(
      'autowire-skipped',
      span,
      `${label} copies properties onto itself, so it may set ${names.join(', ')}; they are left alone`,
      { hint },
    )
  const steps = names.flatMap((text): SetUpLine[] => {
    const name = nameAt(text, span, true)
    const value = wireProperty(wiring, owner, result, name, span, context, false)
    return value && value.kind !== 'skipped' ? [{ kind: 'property', name, value, span }] : []
  })
  result.steps = [...steps, ...result.steps]
  if (source.hasComputedBase(owner))
    reporter.report(
      'autowire-doubtful',
      span,
      `this line cannot see the properties that ${label} has from its computed base class`,
      { hint },
    )
  else if (!names.length && !isShared)
    reporter.report('no-effect', span, `${label} has no property that is left for this line to set`, {
      hint: `remove it; or where the class has no source to read, ${hint}`,
    })
}

/** A property that is not public, has a service's type and that nothing sets was probably meant to be injected. */
export function checkProperties(sound: Service[], types: Types, tools: Tools): void {
  const { files, reporter } = tools
  const told = new Set<object>()
  let pool: Pool | undefined
  for (const service of sound) {
    const { body } = service
    if (body.kind !== 'build' || body.form !== 'new' || body.target.kind !== 'class') continue
    if (body.target.ref.isPlainClass && !mayLeaveFields(tools, moduleOfBody(body)?.file)) continue
    const { open, mayBeSet } = types.source.openPropertiesOf(service)
    for (const { name, field, slot } of mayBeSet ? [] : open) {
      if (field.isPublic || field.isOptional || field.isManaged || told.has(field) || isSet(service, name))
        continue
      if (!slot?.at || slot.nullable || /\bundefined\b/.test(slot.typeText!)) continue
      const fitting = [...(types.declaring(slot, (pool ??= types.poolOf(sound)))?.all ?? [])]
      if (fitting.every((each) => each === service)) continue
      told.add(field)
      const label = `@${(service.wrappedBy ?? service.name).replace(/#.*/, '')}`
      reporter.report(
        'unset-property',
        spanIn(files, slot.at),
        `${name}: ${slot.typeText} of ${label} has a service's type, but neither its class nor a line sets it`,
        {
          hint: `to inject all such properties, add the line '- ...' under ${service.isFound ? 'the statement that finds it' : 'its definition'}; if something else sets it, mark it with ?`,
          related: [{ span: service.span, label: 'its service' }],
        },
      )
    }
  }
}
