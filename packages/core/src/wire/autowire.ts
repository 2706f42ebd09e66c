import { listIn } from '../collections.ts'
import {
  isLiteral,
  type Absence,
  type MapEntry,
  type Parameter,
  type Service,
  type Value,
} from '../model/model.ts'
import { camelCase } from '../names.ts'
import { nameAt } from '../parse/ast.ts'
import type { Span } from '../source/source.ts'
import type { Types } from '../types/index.ts'
import type { Shape, Slot } from '../types/records.ts'
import { notation } from '../view/notation.ts'
import { TypeMatcher } from './by-type.ts'
import {
  type Ambiguous,
  emptyValue,
  type Filled,
  type Finding,
  isFirm,
  keyOf,
  type Miss,
  type Request,
  type Step,
} from './findings.ts'
import type { Hindsight } from './hindsight.ts'
import { Offers } from './offers.ts'

/** An object of objects is wired no deeper than this. */
const MAX_DEPTH = 4
const MAX_MISSES = 10
const FITS_TOO = 'has its name and fits too'

/** One slot's way through the steps. */
interface Question {
  slot: Slot
  request: Request
  misses: Miss[]
  depth: number
}

type Answer = Filled | Ambiguous | undefined

/** Takes the five steps of docs/autowiring.md for one slot. It reports nothing. */
export class Autowirer {
  readonly offers: Offers
  readonly matcher: TypeMatcher
  #types: Types
  #parameters = new Map<string, (Parameter | string)[]>()

  /** `absent` has the parameters that are not in this build, which still answer to their names. */
  constructor(
    types: Types,
    hindsight: Hindsight,
    services: ReadonlyMap<string, Service>,
    parameters: ReadonlyMap<string, Parameter>,
    absent?: ReadonlyMap<string, Absence>,
  ) {
    this.#types = types
    this.offers = new Offers(types, services)
    this.matcher = new TypeMatcher(types, this.offers, hindsight)
    for (const [name, parameter] of parameters) listIn(this.#parameters, camelCase(name)).push(parameter)
    for (const label of absent?.keys() ?? [])
      if (label[0] === ':' && !parameters.has(label.slice(1)))
        listIn(this.#parameters, camelCase(label.slice(1))).push(label.slice(1))
  }

  /** In a namespace a slot's name means what a reference would, except that one which settles step 1 from outside keeps that. */
  find(slot: Slot, request: Request, lastStep: Step, depth = 0): Finding {
    const found = this.#steps({ slot, request, misses: [], depth }, lastStep)
    if (!slot.name || (found.kind === 'filled' && found.step === 2 && !found.isByName)) return found
    const isByType = found.kind === 'filled' && found.step === 1 && !found.isByName
    const passedOver: Miss[] = []
    for (const prefix of request.prefixes) {
      if (!prefix) break
      const name = camelCase(prefix + slot.name)
      if (!this.#parameters.has(name) && !this.offers.named(name).length) continue
      const misses: Miss[] = []
      const near = this.#steps({ slot: { ...slot, name }, request, misses, depth }, isByType ? 1 : lastStep)
      if (near.kind === 'filled' && isByType && !near.isAlias)
        return { ...found, rival: found.rival ?? near.rival }
      if (near.kind !== 'filled' || !near.isByName) passedOver.push(...misses.filter(({ named }) => named))
      else if (found.kind !== 'filled' || found.step > 1 || isByType) return { ...near, passedOver }
      else if (near.service === found.service) return near.isAlias ? near : found
      else return { ...found, rival: { value: near.value, reason: FITS_TOO } }
    }
    if (!passedOver.length || found.kind === 'ambiguous') return found
    if (found.kind === 'none' || passedOver.some(({ isMeant }) => isMeant))
      return { kind: 'none', misses: [...passedOver, ...(found.kind === 'none' ? found.misses : [])] }
    return { ...found, passedOver: [...passedOver, ...(found.passedOver ?? [])] }
  }

  #steps(question: Question, lastStep: Step): Finding {
    const { slot, misses } = question
    const none: Finding = { kind: 'none', misses }
    const found = slot.rest ? undefined : this.#byType(question)
    // A type that was not found is `any` to TypeScript, and anything would fit that.
    if (found || lastStep === 1 || this.#types.unresolvedIn(slot)) return found ?? none
    const shape = this.#types.shapeOf(slot)
    const wrapped = this.#byWrapper(question, shape)
    const named = slot.rest ? undefined : this.#byName(question)
    if (named?.isMade) return named
    const meant = misses.filter((miss) => miss.isMeant)
    if (wrapped?.kind === 'filled' && meant.length) return { ...wrapped, passedOver: meant }
    if (wrapped?.kind === 'filled' && named)
      return { ...wrapped, rival: { value: named.value, reason: FITS_TOO } }
    if (wrapped || named || lastStep === 3 || misses.some(({ isMeant }) => isMeant))
      return wrapped ?? named ?? none
    const passedOver = misses.filter((miss) => miss.named)
    const late = this.#byKeys(question, shape) ?? this.#byShape(question, shape)
    return late?.kind === 'filled'
      ? { ...late, passedOver: [...passedOver, ...(late.passedOver ?? [])] }
      : (late ?? none)
  }

  /** Step 1: a service that is, extends or implements the type. */
  #byType(question: Question): Answer {
    const { slot, request, misses } = question
    const found = this.matcher.one(slot, request, misses)
    if (found?.kind !== 'filled' || !found.service) return found
    if (!found.rival && !found.isByName && found.service.name !== request.inner) {
      const namesake = this.#byName({ ...question, misses: [] }, found.service)
      if (namesake) found.rival = { value: namesake.value, reason: FITS_TOO }
    }
    if (this.#types.hasTypeArguments(slot) || this.#types.hasTypeParameter(slot))
      request.settled.push({ slot, service: found.service })
    return found
  }

  /** Step 2: every such service as a list, or one as a promise or a provider. */
  #byWrapper({ slot, request, misses }: Question, shape: Shape): Answer {
    if (!('element' in shape)) return undefined
    const { kind, element } = shape
    const { span } = request
    if (kind === 'list') {
      const { members, isLookAlike } = this.matcher.all(element, slot, request, misses)
      const items = members.map(({ name }): Value => ({ kind: 'service', name, span }))
      const value: Value = { kind: 'list', items, generated: true, span }
      return items.length
        ? { kind: 'filled', step: 2, value, how: `as every ${element.typeText}`, isLookAlike }
        : undefined
    }
    // A provider of an async service gives a promise.
    const inner = kind === 'provider' ? this.#types.shapeOf(element) : undefined
    const isPromised = inner?.kind === 'promise'
    const found =
      this.matcher.one(element, request, misses) ??
      (isPromised ? this.matcher.one(inner.element, request, misses) : undefined)
    if (found?.kind !== 'filled') return found && { ...found, step: 2, wrapper: kind }
    if (found.value.kind !== 'service') return undefined
    const gives = kind === 'promise' ? undefined : isPromised ? 'promise' : 'instance'
    const rival =
      found.rival?.value.kind === 'service'
        ? { ...found.rival, value: { ...found.rival.value, kind } }
        : undefined
    return { ...found, step: 2, value: { ...found.value, kind, gives }, how: `as a ${kind}`, rival }
  }

  /** Step 3: the parameter or service of the slot's name. `chosen` is one that has won already. */
  #byName({ slot, request: { owner, span }, misses }: Question, chosen?: Service): Filled | undefined {
    const types = this.#types
    const { offers } = this
    const key = keyOf(slot)
    if (!this.#parameters.has(key) && !offers.named(key).length) return undefined
    const fill = (value: Value): Filled => ({
      kind: 'filled',
      step: 3,
      value,
      how: 'by its name',
      isByName: true,
    })
    const miss = (named: Value, at: Span, unanswered: number, has: (key: string) => unknown): void => {
      if (chosen) return
      const isCompared = types.unanswered === unanswered
      const shape = types.shapeOf(slot)
      misses.push({
        text: `${notation(named)} has the name, but ${isCompared ? `is not a ${slot.typeText}` : 'its type cannot be compared'}`,
        span: at,
        named,
        isMeant: isCompared && shape.kind === 'record' && [...shape.keys.keys()].some(has),
      })
    }
    // Of :jwtSecret and :jwt.secret, the one that is spelt like the slot.
    const isSpelt = (each: Parameter | Service | string): number =>
      Number((typeof each === 'string' ? each : each.name) === slot.name)
    for (const parameter of (this.#parameters.get(key) ?? []).toSorted((a, b) => isSpelt(b) - isSpelt(a))) {
      const { unanswered } = types
      const name = typeof parameter === 'string' ? parameter : parameter.name
      const value: Value = { kind: 'parameter', name, path: [], span }
      if (typeof parameter === 'string' || types.takes(slot, parameter)) return fill(value)
      miss(value, parameter.span, unanswered, (each) => types.source.keysOf(parameter).includes(each))
    }
    for (const service of offers.named(key).toSorted((a, b) => isSpelt(b) - isSpelt(a))) {
      const { unanswered } = types
      const target = offers.behindAliases(service)
      const isOut = chosen
        ? offers.behind(chosen).has(target) || (target.isFound && types.relationOf(target, slot) !== 'none')
        : misses.some(({ unfit }) => unfit === target)
      if (isOut || target === offers.publicOf(owner)) continue
      const value: Value = { kind: 'service', name: service.name, span }
      if (types.isAssignable(target, slot, false))
        return {
          ...fill(value),
          isMade: offers.layersOf(service).some((layer) => [...offers.behind(layer)].some(isLiteral)),
        }
      const isValue = target.body.kind === 'build' && target.body.form === 'value'
      miss(value, service.span, unanswered, (each) => isValue && types.has(target, each))
      if (isLiteral(target) && !chosen) misses.at(-1)!.isMeant = types.partlyFits(target, slot)
    }
    return undefined
  }

  /** Step 4: an object of the type's keys, each wired in the same way. */
  #byKeys({ slot, request: outer, misses, depth }: Question, shape: Shape): Answer {
    if (shape.kind !== 'record' || depth >= MAX_DEPTH) return undefined
    const { span, prefixes } = outer
    // For the object `smtp`, :smtp.host comes before :host.
    const own = slot.name ? prefixes.map((prefix) => `${prefix}${slot.name}.`) : []
    const request = { ...outer, prefixes: [...own, ...prefixes] }
    const entries: MapEntry[] = []
    const skipped: Filled['skipped'] = []
    const passedOver: Miss[] = []
    let lacking = 0
    const add = (name: string, key: Slot): void => {
      const found = this.find(key, request, key.optional ? 3 : 5, depth + 1)
      const isLeft = key.optional && (found.kind === 'none' || !isFirm(found))
      const empty =
        isLeft || found.kind === 'none'
          ? emptyValue(name, key.optional ? key : this.#types.emptinessOf(key), span)
          : undefined
      if (isLeft || empty) {
        skipped.push({ key, found })
        if (empty) entries.push({ key: nameAt(name, span), value: empty })
      } else if (found.kind === 'filled') {
        skipped.push(...(found.skipped ?? []))
        passedOver.push(...(found.passedOver ?? []))
        entries.push({ key: nameAt(name, span), value: found.value })
      } else {
        lacking++
        const names =
          found.kind === 'ambiguous' && found.candidates.slice(0, MAX_MISSES).map((each) => `@${each.name}`)
        const cause = names ? `fits ${names.join(', ')}` : 'cannot be wired'
        misses.push({ text: `as an object, its key ${name}: ${key.typeText ?? 'any'} ${cause}` })
        if (found.kind === 'none') misses.push(...found.misses.filter(({ named }) => named))
      }
    }
    // One key that is sure to lack spares the questions that others would raise.
    const open = [...shape.keys].filter(
      ([name, key]) => lacking < MAX_MISSES && !this.#types.attempt(() => add(name, key)),
    )
    if (!lacking) for (const [name, key] of open) add(name, key)
    const value: Value = { kind: 'map', entries, span }
    return lacking
      ? undefined
      : { kind: 'filled', step: 4, value, how: 'as an object of its keys', skipped, passedOver }
  }

  /** Step 5: for a type with no name, the one service that is assignable to it. */
  #byShape({ slot, request }: Question, shape: Shape): Answer {
    const { kind } = shape
    if (kind !== 'anonymous' && kind !== 'provider' && !(shape.kind === 'record' && shape.isAnonymous))
      return undefined
    const types = this.#types
    const { offers } = this
    const { owner, inner, span } = request
    const fill = ({ name }: Service, how: string): Filled => ({
      kind: 'filled',
      step: 5,
      value: { kind: 'service', name, span },
      how,
    })
    const wrapped = inner === undefined ? undefined : offers.services.get(inner)
    if (wrapped && types.isAssignable(wrapped, slot, true)) return fill(wrapped, 'as the decorated service')
    const self = offers.publicOf(owner)
    const fits = types.filter(
      offers.pool.services,
      (each) => !each.wrappedBy && each !== self && types.isAssignable(each, slot, true),
    )
    const candidates = this.matcher.among(fits, request)
    const [first, second] = candidates
    if (second) return { kind: 'ambiguous', step: 5, candidates }
    return (
      first && {
        ...fill(first, `as the one service that fits ${slot.typeText}`),
        isLookAlike: types.isLookAlike(first, slot),
      }
    )
  }
}
