import { type Arguments, isKeyed, isPlain, type Name, nameAt } from '../parse/ast.ts'
import type { Parameter, Signature } from '../signatures/declarations.ts'
import type { Span } from '../source/source.ts'
import { layOut, requireList } from './arrays.ts'
import { Autowirer } from './autowire.ts'
import { type Context, locate } from './context.ts'
import type { Linker } from './linker.ts'
import { lowerAll, lowerElement } from './lower.ts'
import type { MapEntry, Service, Value } from './model.ts'

export interface Callee {
  /** How messages name it. */
  label: string
  owner: Service
  /** Only called when names or types are needed, so that positional arguments read no signature. */
  signatures: () => Signature[] | undefined
  /** A function service leaves its other parameters for the caller. */
  partial: boolean
}

interface Named {
  key: Name
  value: Value
}

/** Lowers arguments that already stand where they belong, as most do. `undefined` for any others. */
export const lowerPositional = (
  linker: Linker,
  { autowire, elements }: Arguments,
  context: Context,
): Value[] | undefined =>
  !autowire && elements.every(isPlain) ? lowerAll(linker, elements, context, 'an argument', 0) : undefined

/** Puts named, spread and autowired arguments in their positions. */
export function lowerArguments(linker: Linker, args: Arguments, context: Context, callee: Callee): Value[] {
  const { reporter } = linker
  const needsSignature = args.autowire !== undefined || args.elements.some(isKeyed)
  const positional: Value[] = []
  const named = new Map<string, Named>()
  for (const element of args.elements) {
    const { key, value } = lowerElement(linker, element, context, 'an argument')
    if (key && named.has(key.text))
      reporter.report('duplicate-argument', key, `the argument ${key.text} is given twice`)
    if (key) named.set(key.text, { key, value })
    else if (value.kind !== 'spread') positional.push(value)
    else {
      requireList(linker, value.value, 'arguments')
      const byPosition = needsSignature || callee.partial || value.value.kind === 'list'
      if (byPosition) for (const item of layOut(linker, value.value)) positional.push(item.value)
      else positional.push(value)
    }
  }
  if (!needsSignature) return positional

  const span = locate(args, context)
  const signatures = callee.signatures()
  if (!signatures) {
    reporter.report('unreadable-signature', span, `cannot read the parameters of ${callee.label}`, {
      hint: `${args.autowire ? 'autowiring and named arguments need' : 'named arguments need'} its source or declarations; pass positional arguments instead`,
    })
    return positional
  }
  const matchers = signatures.map((signature) => new Matcher(linker, signature, positional, named, callee))
  const fitting = matchers.filter((matcher) => matcher.knowsAllNames())
  const autowire = args.autowire && locate(args.autowire, context)
  const chosen = fitting.find((matcher) => autowire ?? matcher.isComplete()) ?? fitting[0]
  if (chosen) return chosen.arrange(span, autowire, context.inner)

  const all = new Set(matchers.flatMap((matcher) => matcher.names()))
  const best = matchers.reduce((a, b) => (b.unknownNames().length < a.unknownNames().length ? b : a))
  for (const at of best.unknownNames()) {
    const { text } = at
    const near = reporter.suggest(text, all)
    const listed = matchers.map((matcher) => matcher.names().join(', ') || 'none').join('; or ')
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

/** Matches arguments against one signature. */
class Matcher {
  #linker: Linker
  #signature: Signature
  #positional: Value[]
  #named: Map<string, Named>
  #callee: Callee
  /** The parameters that positional arguments left over. */
  #open: Parameter[]
  /** The one among them that destructures an options object, and its keys. */
  #options: Parameter | undefined
  #keys = new Map<string, Parameter>()

  constructor(
    linker: Linker,
    signature: Signature,
    positional: Value[],
    named: Map<string, Named>,
    callee: Callee,
  ) {
    this.#linker = linker
    this.#signature = signature
    this.#positional = positional
    this.#named = named
    this.#callee = callee
    this.#open = signature.parameters.slice(positional.length)
    const patterns = this.#open.filter(({ pattern }) => pattern)
    this.#options = patterns.length === 1 ? patterns[0] : undefined
    if (!this.#options) return

    const { reader } = linker.types
    const { type, pattern } = this.#options
    if (type) this.#keys = reader.properties(reader.resolve(type))
    for (const [name, { hasDefault }] of pattern!.keys) {
      const declared = this.#keys.get(name) ?? {
        name,
        optional: true,
        rest: false,
        type: undefined,
        typeText: undefined,
      }
      this.#keys.set(name, { ...declared, optional: declared.optional || hasDefault })
    }
  }

  names(): string[] {
    return this.#signature.parameters.flatMap((parameter) =>
      parameter === this.#options ? [...this.#keys.keys()] : (parameter.name ?? []),
    )
  }

  isPositional(name: string): boolean {
    return this.#signature.parameters
      .slice(0, this.#positional.length)
      .some((parameter) => parameter.name === name)
  }

  unknownNames(): Name[] {
    const isKnown = (name: string): boolean =>
      this.#isOwnParameter(name) ||
      this.#keys.has(name) ||
      (Boolean(this.#options?.pattern!.open) && !this.isPositional(name))
    return [...this.#named.values()].map(({ key }) => key).filter(({ text }) => !isKnown(text))
  }

  knowsAllNames(): boolean {
    return this.unknownNames().length === 0
  }

  isComplete(): boolean {
    return this.#open.every(
      (parameter) => parameter.optional || parameter === this.#options || this.#named.has(parameter.name!),
    )
  }

  #isOwnParameter(name: string): boolean {
    return this.#open.some((parameter) => parameter.name === name)
  }

  arrange(span: Span, autowire: Span | undefined, inner: string | undefined): Value[] {
    const linker = this.#linker
    const { owner, partial } = this.#callee
    const wire = (parameter: Parameter): Value | undefined =>
      autowire && !parameter.rest
        ? (linker.autowirer ??= new Autowirer(linker)).find(parameter, owner, inner, autowire)
        : undefined

    const values = this.#open.map((parameter): Value | undefined => {
      if (parameter === this.#options) return this.#arrangeOptions(parameter, span, autowire, wire)
      const given = parameter.name === undefined ? undefined : this.#named.get(parameter.name)?.value
      if (!given) return wire(parameter)
      if (!parameter.rest) return given
      const source = linker.constants.resolve(given)
      return !source || source.kind === 'list' ? { kind: 'spread', value: given, span: given.span } : given
    })

    const last = values.findLastIndex(Boolean)
    this.#open.forEach((parameter, index) => {
      const isNeeded = this.#signature.typed || autowire !== undefined || index < last
      if (!values[index] && !parameter.optional && !partial && isNeeded)
        this.#reportMissing(parameter, span, autowire)
    })
    const filled = values.slice(0, last + 1).map((value, index): Value => {
      const { name, optional } = this.#open[index]!
      return value ?? { kind: 'skipped', name, optional, span }
    })
    return [...this.#positional, ...filled]
  }

  #arrangeOptions(
    options: Parameter,
    span: Span,
    autowire: Span | undefined,
    wire: (parameter: Parameter) => Value | undefined,
  ): Value | undefined {
    const entries: MapEntry[] = [...this.#named.values()].filter(({ key }) => !this.#isOwnParameter(key.text))
    const whole = entries.length ? undefined : wire(options)
    if (whole) return whole

    const given = new Set(entries.map(({ key }) => key!.text))
    const missing: Parameter[] = []
    for (const [text, parameter] of this.#keys) {
      const value = given.has(text) ? undefined : wire(parameter)
      if (value) entries.push({ key: nameAt(text, value.span), value })
      else if (!given.has(text) && !parameter.optional) missing.push(parameter)
    }
    if (!entries.length && (options.optional || this.#callee.partial)) return undefined
    for (const parameter of missing) this.#reportMissing(parameter, span, autowire)
    return { kind: 'map', entries, span }
  }

  #reportMissing(
    { name = 'a destructured parameter', typeText }: Parameter,
    span: Span,
    autowire: Span | undefined,
  ): void {
    const { reporter } = this.#linker
    const { label } = this.#callee
    if (!autowire) {
      const hint = `its parameters are: ${this.names().join(', ')}`
      return reporter.report('missing-argument', span, `${label} needs an argument for ${name}`, { hint })
    }
    const cause = typeText ? `no service is a ${typeText}` : 'it has no declared type'
    reporter.report('autowire-missing', autowire, `cannot autowire ${name} of ${label}: ${cause}`, {
      hint: `${typeText ? 'define a service whose class is, extends or implements that type' : 'declare its type'}, or pass it by name: (${name}: …, ...)`,
    })
  }
}
