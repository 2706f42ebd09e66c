import { layOut, requireList } from '../bind/arrays.ts'
import { lowerAll, lowerElement } from '../bind/lower.ts'
import type { Lowering } from '../bind/lowering.ts'
import { type Context, locate } from '../expand/context.ts'
import type { Value } from '../model/model.ts'
import { walk } from '../model/values.ts'
import { type Arguments, isKeyed, isPlain } from '../parse/ast.ts'
import type { Callable, Slot } from '../types/records.ts'
import type { Filler } from './fill.ts'
import { Arranger, type Target, type Written, writtenAmong } from './arranger.ts'
import { chooseOverload } from './overloads.ts'
import type { Types } from '../types/index.ts'

export interface Callee extends Target {
  /** Only called when names or types are needed, so that positional arguments read no signature. */
  callables(isInferred: (slots: Slot[]) => boolean): Callable[] | undefined
}

export interface Wiring {
  lowering: Lowering
  types: Types
  filler: Filler
}

/** Lowers arguments that already stand where they belong, as most do. `undefined` for any others. */
export const lowerPositional = (
  lowering: Lowering,
  { autowire, elements }: Arguments,
  context: Context,
): Value[] | undefined =>
  !autowire && elements.every(isPlain) ? lowerAll(lowering, elements, context, 'an argument', 0) : undefined

export const needsSignature = (args: Arguments): boolean =>
  args.autowire !== undefined || args.elements.some(isKeyed)

export function lowerWritten(
  lowering: Lowering,
  args: Arguments,
  context: Context,
  byPosition: boolean,
): Written {
  const written: Written = { positional: [], named: new Map() }
  const { positional, named } = written
  for (const element of args.elements) {
    const { key, value } = lowerElement(lowering, element, context, 'an argument')
    if (key && named.has(key.text))
      lowering.reporter.report('duplicate-argument', key, `the argument ${key.text} is given twice`)
    if (key) named.set(key.text, { key, value })
    else if (value.kind !== 'spread') positional.push(value)
    else {
      requireList(lowering, value.value, 'arguments')
      if (byPosition || value.value.kind === 'list')
        for (const item of layOut(lowering, value.value)) positional.push(item.value)
      else positional.push(value)
    }
  }
  return written
}

/** Puts named, spread and autowired arguments in their positions. */
export function lowerArguments(wiring: Wiring, args: Arguments, context: Context, callee: Callee): Value[] {
  const { lowering, types } = wiring
  const { reporter } = lowering
  const written = lowerWritten(lowering, args, context, needsSignature(args) || callee.partial)
  const { positional, named } = written
  if (!needsSignature(args)) return positional
  const given = (): Value[] => [...positional, ...[...named.values()].map(({ value }) => value)]
  // The service is not in this build, and how many arguments a spread of what is absent would give is not known.
  if (
    positional.some((value) => lowering.names.isAbsent(value)) &&
    args.elements.some(({ kind }) => kind === 'spread')
  )
    return given()

  const span = locate(args, context)
  const isInferred = (slots: Slot[]): boolean =>
    writtenAmong(slots, written).some((slot) => !/^(?:string|number|boolean)$/.test(slot.typeText ?? ''))
  const callables = callee.callables(isInferred)
  if (!callables) {
    let isAbsent = false
    const { body } = callee.owner
    if (body.kind === 'build')
      walk(
        body.target,
        (value) =>
          (isAbsent =
            value.kind === 'class'
              ? Boolean(value.ref.absence)
              : 'name' in value && lowering.names.absent.has(`@${value.name}`)),
      )
    const need = `${args.autowire ? 'autowiring and named arguments need' : 'named arguments need'} its source or declarations`
    const broken = !isAbsent && types.source.parseErrorOf(callee.owner)
    if (broken)
      reporter.report(
        'unreadable-signature',
        span,
        `cannot read the parameters of ${callee.label}, as its file does not parse: ${broken.message}`,
        {
          related: [{ span: broken.span, label: 'the syntax error' }],
        },
      )
    else if (!isAbsent) {
      reporter.report('unreadable-signature', span, `cannot read the parameters of ${callee.label}`, {
        hint: `${need}${types.unavailable ? `, and here TypeScript too: ${types.unavailable}` : ''}; pass positional arguments instead`,
      })
    }
    return given()
  }

  const arrangers = callables.map((callable) => new Arranger(wiring, callable, written, callee))
  const fitting = named.size ? arrangers.filter((arranger) => !arranger.unknownNames().length) : arrangers
  const autowire = args.autowire && locate(args.autowire, context)
  if (fitting.length) {
    const chosen =
      fitting.length > 1 &&
      (autowire
        ? chooseOverload(fitting, callee, span, autowire, reporter)
        : fitting.find((each) => each.isComplete()))
    return (chosen || fitting[0]!).arrange(span, autowire)
  }

  const all = new Set(arrangers.flatMap((arranger) => arranger.names()))
  const best = arrangers.reduce((a, b) => (b.unknownNames().length < a.unknownNames().length ? b : a))
  for (const at of best.unknownNames()) {
    const { text } = at
    const near = reporter.suggest(text, all)
    const listed = arrangers.map((arranger) => arranger.names().join(', ') || 'none').join('; or ')
    const isTaken = best.isPositional(text)
    reporter.report(
      isTaken ? 'duplicate-argument' : 'unknown-argument',
      at,
      isTaken
        ? `the argument ${text} is already given by position`
        : `${callee.label} has no parameter named ${text}`,
      { hint: `${near && !isTaken ? `did you mean ${near}? ` : ''}its parameters are: ${listed}` },
    )
  }
  return positional
}
