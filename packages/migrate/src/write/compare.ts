import type { Model, Service, Value } from '@ctn/core'
import { type Argument, type Definition, isParameter, NONE, slotsOf } from '../translate/definitions.ts'
import type { Layout } from './layout.ts'
import type { Names } from './names.ts'

/** Where a compiled service is not what its definition asks for. */
export interface Difference {
  definition: Definition
  /** Parameters by position, and properties by name. */
  slots: (number | string)[]
  /** Its class, its lifetime or its lines differ. */
  isOther: boolean
  /** It is given a property that it should not be. */
  hasExtra: boolean
}

/** Compares what the compiler made of the text with the wiring that was read. */
export function differences(model: Model, layout: Layout, names: Names): Difference[] {
  /** What a helper stands for. */
  function behind(value: Value): Value {
    if ((value.kind !== 'service' && value.kind !== 'parameter') || !layout.helpers.has(value.name))
      return value
    const { body } = (value.kind === 'service' ? model.services : model.parameters).get(value.name) ?? {}
    if (body?.kind === 'alias') return body.target
    return body?.kind === 'value' ? body.value : body?.kind === 'build' ? body.args[0]! : value
  }

  function matches(given: Value | undefined, wanted: Argument): boolean {
    if (!given || given.kind === 'skipped') return wanted === NONE
    const value = behind(given)
    switch (wanted.kind) {
      case 'definition':
        return (
          value.kind === (isParameter(wanted.of) ? 'parameter' : 'service') &&
          value.name === names.of(wanted.of) &&
          !('path' in value && value.path.length)
        )
      case 'provider':
        return value.kind === 'provider' && value.gives !== 'promise' && value.name === names.of(wanted.of)
      case 'scalar':
        return value.kind === 'literal' && value.value === wanted.value
      case 'list':
        return value.kind === 'list' && allMatch(value.items, wanted.items)
      case 'map':
        return (
          value.kind === 'map' &&
          value.entries.length === wanted.entries.length &&
          wanted.entries.every(([key, each]) =>
            matches(value.entries.find((entry) => entry.key?.text === key)?.value, each),
          )
        )
      case 'export':
        return (
          value.kind === 'class' &&
          value.ref.name === wanted.ref.name &&
          (!wanted.ref.file || value.ref.module?.file === wanted.ref.file)
        )
      case 'none':
        return false
    }
  }

  const allMatch = (values: Value[], wanted: Argument[]): boolean =>
    values.length === wanted.length && values.every((each, index) => matches(each, wanted[index]!))

  function compare(
    definition: Definition,
    { body, steps, disposers, lifetime, eager, history }: Service,
  ): Difference {
    const own = definition.body
    const args = body.kind === 'build' ? body.args : []
    const isSetAside = model.absent.has(`@${names.of(definition)}`)
    const given = (key: number | string, name: string | undefined): Value | undefined => {
      if (typeof key === 'string')
        return steps
          .flatMap((each) => (each.kind === 'property' && each.name.text === key ? each.value : []))
          .at(-1)
      // Where one argument is lacking, the others may not stand in their places.
      return isSetAside ? history.find(({ slot }) => slot === name)?.value : args[key]
    }
    const slots = slotsOf(definition)
    const last = new Map(slots.map((each) => [each.key, each]))
    const calls = [...steps, ...disposers].filter((each) => each.kind === 'call')
    const wantedCalls = ['call', 'dispose'].flatMap((kind) =>
      definition.steps.filter((each) => each.kind === kind),
    )
    const isClass =
      own.kind !== 'new' || (body.kind === 'build' && matches(body.target, { kind: 'export', ref: own.ref }))
    const isCalled = own.kind !== 'call' || allMatch(args, own.args)
    const isData = own.kind !== 'data' || matches(args[0], own.value)
    const hasCalls =
      calls.length === wantedCalls.length &&
      calls.every(
        ({ method, args: passed }, index) =>
          method.text === wantedCalls[index]!.name && allMatch(passed, wantedCalls[index]!.args),
      )
    const hasMore = own.kind === 'new' && args.slice(own.args.length).some(({ kind }) => kind !== 'skipped')
    const isLiving = lifetime === definition.lifetime && Boolean(eager) === Boolean(definition.isEager)
    return {
      definition,
      slots: [...last.values()]
        .filter(({ key, name, wanted }) => !matches(given(key, name), wanted))
        .map(({ key }) => key),
      isOther: !isClass || !isCalled || !isData || !hasCalls || hasMore || !isLiving,
      hasExtra: steps.some((each) => each.kind === 'property' && !last.has(each.name.text)),
    }
  }

  return [...layout.manners.keys()].flatMap((definition) => {
    const { body } = definition
    const name = names.of(definition)
    const service = model.services.get(name)
    const parameter = model.parameters.get(name)?.body
    const isThere =
      body.kind === 'variable'
        ? parameter?.kind === 'input'
        : body.kind === 'data' && parameter?.kind === 'value' && matches(parameter.value, body.value)
    const found =
      service && !isParameter(definition)
        ? compare(definition, service)
        : { definition, slots: [], isOther: !isThere, hasExtra: false }
    const isLost = !found.slots.length && model.absent.has(`@${name}`)
    return found.slots.length || found.isOther || found.hasExtra || isLost
      ? {
          ...found,
          isOther: found.isOther || (isLost && !layout.manners.get(definition)!.isOpen),
          hasExtra: found.hasExtra || (isLost && !found.isOther),
        }
      : []
  })
}
