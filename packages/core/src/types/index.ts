import type { Parameter as Setting, Service } from '../model/model.ts'
import type { Declaration, Scope } from '../signatures/declarations.ts'
import { CheckerReader } from './checker/index.ts'
import { Loader } from './checker/loader.ts'
import { Pool } from './pool.ts'
import {
  type Callable,
  type Callee,
  type Emptiness,
  type Fit,
  type IsInferred,
  isSurely,
  type Member,
  type Relation,
  relationOf,
  type Settled,
  type Shape,
  type Slot,
  type TypeReader,
} from './records.ts'
import { Sources } from './sources.ts'
import type { Subject } from './subject.ts'
import { SyntaxReader } from './syntax/index.ts'

/**
 * Answers every question about types. Each goes to syntax first, and to TypeScript if syntax cannot be sure.
 * Only this class knows that there are two readers.
 */
export class Types {
  /** What is written where, as against what it means. */
  readonly source: Sources
  /** How many questions have had no answer for want of TypeScript. */
  unanswered = 0
  /** What TypeScript was loaded for. */
  readonly askers = new Set<string>()
  #subject: Subject
  #syntax: SyntaxReader
  #checker: CheckerReader
  #loader: Loader
  #readers: TypeReader[]

  constructor(subject: Subject, purpose = 'wiring') {
    this.#subject = subject
    const syntax = (this.#syntax = new SyntaxReader(subject))
    this.#loader = new Loader(
      subject,
      {
        isPlainClass: (service) => syntax.isPlainClass(service),
        genericOf: (build) => syntax.instances.genericOf(build),
        unknown: () => this.poolOf(subject.services.values()).unknown,
      },
      purpose,
    )
    this.#checker = new CheckerReader(this.#loader)
    this.#readers = subject.files.host.prefersTypeScript ? [this.#checker, syntax] : [syntax, this.#checker]
    this.source = new Sources(subject, syntax)
  }

  /** The same answers from a program of its own, which later compilations do not replace. */
  fork(purpose: string): Types {
    return new Types(this.#subject, purpose)
  }

  /** Why TypeScript was wanted and could not be had, once that has happened. */
  get unavailable(): string | undefined {
    return this.#loader.unavailable
  }

  /** Runs `work`, unless it asks what takes long to learn. Then this returns false, and it is to be run again after `catchUp`. */
  attempt(work: () => void): boolean {
    return this.#loader.attempt(work)
  }

  /** Learns at once what all the attempts that were given up have asked. */
  catchUp(askers: string[]): void {
    for (const asker of askers) this.askers.add(asker)
    this.#loader.catchUp()
  }

  /** For when the arguments of these services have changed. Returns whether any answer may have changed with them. */
  refresh(services: Service[]): boolean {
    return this.#loader.refresh(services)
  }

  /** Does `work` for each item, where any may ask about types. It must be safe to run twice. */
  each<T>(items: Iterable<T>, askerOf: (item: T) => string, work: (item: T) => void): void {
    let waiting = [...items]
    while ((waiting = waiting.filter((item) => !this.attempt(() => work(item)))).length)
      this.catchUp(waiting.map(askerOf))
  }

  /** `Array.filter`, for a test that asks about types. */
  filter<T>(items: readonly T[], test: (item: T) => boolean): T[] {
    return this.#loader.filter(items, test)
  }

  #ask<T>(question: (reader: TypeReader) => T | undefined): T | undefined {
    const answer = question(this.#readers[0]!) ?? question(this.#readers[1]!)
    if (answer === undefined && this.unavailable) this.unanswered++
    return answer
  }

  poolOf(services: Iterable<Service>): Pool {
    return new Pool(services, this.#syntax)
  }

  /** The services that are written to be of a slot's type, and the `likely` ones to have its very type arguments. */
  declaring(slot: Slot, pool: Pool): { all: ReadonlySet<Service>; likely(): Iterable<Service> } | undefined {
    const [identity] = slot.source.written?.type ? (this.#syntax.wantedBy(slot)?.identities ?? []) : []
    return identity && { all: pool.declaring(identity.origin), likely: () => pool.withArguments(identity) }
  }

  /** The services that are, extend or implement a slot's type, however that is known. */
  relatives(slot: Slot, pool: Pool, test: (service: Service) => boolean): Service[] {
    const wanted = this.#syntax.wantedBy(slot)
    const near = (): Service[] => {
      if (this.#readers[0] !== this.#syntax) return pool.services
      if (wanted?.isComplete) return pool.near(wanted)
      const names = this.#checker.namesWantedBy(slot)
      return names ? pool.nearNames(names) : wanted ? pool.near(wanted) : []
    }
    const isWritten = (service: Service): boolean =>
      this.#readers[0] === this.#syntax &&
      (this.#relationBy(this.#syntax, service, slot) ?? 'none') !== 'none'
    return this.filter(
      near(),
      (service) => test(service) && (isWritten(service) || this.relationOf(service, slot) !== 'none'),
    )
  }

  relationOf(service: Service, slot: Slot): Relation {
    const written = this.#relationBy(this.#syntax, service, slot)
    const isRelated = written === 'open' || written === 'exact'
    const relation = this.#ask((reader) => {
      if (reader === this.#syntax)
        return written === 'open' && !this.#syntax.hasKnownArguments(service, slot) ? undefined : written
      const found = this.#relationBy(reader, service, slot)
      // TypeScript has no ancestor for a base class that cannot be found, though two files may name the same.
      return found === 'none' && isRelated ? undefined : found
    })
    return relation ?? written ?? 'none'
  }

  #relationBy(reader: TypeReader, service: Service, slot: Slot): Relation | undefined {
    const wanted = reader.wantedBy(slot)
    if (wanted?.isComplete && !wanted.identities.length) return 'none'
    const lineage = wanted && reader.lineageOf(service)
    return lineage && relationOf(wanted, lineage)
  }

  /** Whether only TypeScript could say if a service is of that class, there is none, and the service may well be. */
  mayBeUnseen(service: Service, type: Declaration): boolean {
    return (
      this.unavailable !== undefined && !this.#syntax.lineageOf(service) && this.source.mayGive(service, type)
    )
  }

  /** For a related service. */
  fitOf(service: Service, slot: Slot, settled: Settled): Fit {
    return (
      this.#ask((reader) => reader.fitOf(service, slot, settled)) ?? (this.unavailable ? 'unchecked' : 'fits')
    )
  }

  hasTypeArguments(slot: Slot): boolean {
    return this.#ask((reader) => reader.wantedBy(slot))?.identities.some(({ args }) => args.length) ?? false
  }

  /** Whether two services have the very same class or interface, whatever its type arguments are. */
  areOneType(one: Service, other: Service): boolean {
    const answer = this.#ask((reader) => {
      const [first, second] = [one, other].map((each) => reader.lineageOf(each))
      if (first?.own && first.own === second?.own) return true
      return first && second && first.reach !== 'some' && second.reach !== 'some' ? false : undefined
    })
    return answer ?? false
  }

  /** Whether a service has a class or an interface in common with a class that is no service. One with no type may. */
  isRelatedTo(service: Service, declaration: Declaration): boolean {
    const theirs = this.#subject.reader.ancestors(declaration)
    const { own, ancestors, reach = 'some' } = this.#syntax.lineageOf(service) ?? {}
    if (theirs.some((each) => ancestors?.has(each))) return true
    if (reach !== 'some') return !own && service.body.kind === 'input'
    const checker = this.#checker
    return (
      !checker.lineageOf(service) ||
      theirs.some((each) => checker.hasAncestor(service, each.className ?? each.name))
    )
  }

  /** An optional key that a pattern names, and that its object's type lacks. */
  untyped(name: string, { source: { owner } }: Slot): Slot {
    const written = { name, optional: true, rest: false, type: undefined, typeText: 'any' }
    return { ...written, typeText: undefined, source: { owner, written } }
  }

  shapeOf(slot: Slot): Shape {
    return this.#ask((reader) => reader.shapeOf(slot)) ?? { kind: 'whole' }
  }

  /** The keys of an options object. */
  keysOf(slot: Slot): Map<string, Slot> {
    return this.#ask((reader) => reader.keysOf(slot)) ?? this.#syntax.keysOf(slot, true) ?? new Map()
  }

  /** With the `null` and `undefined` that an alias holds. */
  emptinessOf(slot: Slot): Emptiness {
    return this.#ask((reader) => reader.emptinessOf(slot)) ?? slot
  }

  /** The public members that a value of the slot's type must have. */
  requiredBy(slot: Slot): Member[] {
    return this.#ask((reader) => reader.requiredBy(slot)) ?? []
  }

  /** The services that have all of those, whatever they are declared as. */
  resembling(slot: Slot, pool: Pool): Service[] {
    const required = this.requiredBy(slot)
    if (!required.length || this.source.hasHiddenMembers(slot)) return []
    return this.filter(pool.services, (service) =>
      (this.#syntax.lineageOf(service)?.reach ?? 'some') === 'some'
        ? this.isAssignable(service, slot, true)
        : required.every(({ name }) => this.#syntax.has(service, name)),
    )
  }

  /** Whether a slot's text gives reason to think that it asks for a service. */
  mayTakeService({ typeText = '' }: Slot, pool: Pool): boolean {
    return typeText.split(/[^\w$]+/).some((word) => word === 'typeof' || pool.knows(word))
  }

  /** Whether it is the `Container` or `Scope` that a container's module exports. */
  isContainer(slot: Slot): boolean {
    return this.#ask((reader) => reader.isContainer(slot)) ?? false
  }

  /** Whether its type is one of the platform's, such as `Error` or `Map`. */
  isBuiltIn(slot: Slot): boolean {
    return (
      this.#ask((reader) => reader.isBuiltIn(slot)) ?? this.#syntax.declarationOf(slot)?.opaque !== undefined
    )
  }

  /** An import that cannot be found, if the slot's type or one of its type arguments comes from one. */
  unresolvedIn(slot: Slot): Declaration['unresolved'] {
    const unresolved = this.#syntax.unresolvedIn(slot)
    return unresolved && !this.#ask((reader) => reader.isResolved(slot)) ? unresolved : undefined
  }

  /** The base classes and interfaces of a service that cannot be found. */
  lostParentsOf(service: Service): { child: Declaration; parent: Declaration }[] {
    return this.#syntax.lostParentsOf(service).filter(({ parent }) => {
      const isFound = this.#checker.hasAncestor(service, parent.name)
      // Without TypeScript nothing says which globals there are.
      return !isFound && !(this.unavailable && parent.opaque === 'globalThis')
    })
  }

  hasTypeParameter(slot: Slot): boolean {
    return this.#ask((reader) => reader.hasTypeParameter(slot)) ?? false
  }

  /** With `strictly`, a service that has no type is not. */
  isAssignable(service: Service, slot: Slot, strictly: boolean): boolean {
    return this.#ask((reader) => reader.isAssignable(service, slot, strictly)) ?? slot.source.isOpen === true
  }

  /** For a list or a map that is a service: whether it has an element of the slot's list, or a key of its object. */
  partlyFits(service: Service, slot: Slot): boolean {
    const { constants, services, argumentsOf } = this.#subject
    const [value] = argumentsOf(service)
    const shape = this.shapeOf(slot)
    return [...((value && constants.contents(value)) ?? [])].some(([key, item]) => {
      if (shape.kind === 'record') return shape.keys.has(key)
      const member = item.kind === 'service' && services.get(item.name)
      return shape.kind === 'list' && member && this.isAssignable(member, shape.element, true)
    })
  }

  /** For a service that is assignable: whether the slot's type seems to mean another. */
  isLookAlike(service: Service, slot: Slot): boolean {
    return this.#ask((reader) => reader.isLookAlike(service, slot)) ?? false
  }

  takes(slot: Slot, setting: Setting): boolean {
    return this.#ask((reader) => reader.takes(slot, setting)) ?? slot.source.isOpen === true
  }

  /** The signatures of what a definition calls. */
  calleeOf(service: Service, isInferred: IsInferred): Callable[] | undefined {
    return this.#callablesOf(service, { isInferred })
  }

  methodOf(service: Service, method: string): Callable[] | undefined {
    return this.#callablesOf(service, { method })
  }

  #callablesOf(service: Service, callee: Callee): Callable[] | undefined {
    const found = this.#ask((reader) => reader.callablesOf(service, callee))
    if (!found) return this.#syntax.callablesOf(service, callee, true)
    if (this.#readers[0] === this.#syntax) return found
    // The names of parameters, and of their types, are those that are written, whoever reads the types.
    const written = this.#syntax.callablesOf(service, callee)
    return found.map(({ typed, slots }, overload) => ({
      typed,
      slots: slots.map((slot, position) => {
        const own = written?.length === found.length ? written[overload]!.slots[position] : undefined
        if (!own) return slot
        const { name, pattern, typeText, at, source } = own
        return { ...slot, name, pattern, typeText, at, source: { ...source, address: slot.source.address } }
      }),
    }))
  }

  /** A property of any visibility. */
  propertyOf(service: Service, name: string): Slot | undefined {
    return (
      this.#ask((reader) => reader.propertyOf(service, name)) ?? this.#syntax.propertyOf(service, name, true)
    )
  }

  /** Whether what is passed to it has a say in its type. */
  dependsOnArguments(service: Service): boolean {
    const { body } = service
    if (body.kind !== 'build' || this.#syntax.isPlainClass(service)) return false
    return body.form === 'function' || (this.#ask((reader) => reader.isGeneric(service)) ?? false)
  }

  /** Whether it has that public member. `undefined` if that takes TypeScript, and there is none. */
  has(service: Service, name: string): boolean | undefined {
    return this.#ask((reader) => reader.has(service, name))
  }

  /** For the nth rule, a `when extends` or `when implements`. `undefined` as for `has`. */
  is(service: Service, rule: number, test: 'extends' | 'implements'): boolean | undefined {
    return this.#ask((reader) => {
      const lineage = reader.lineageOf(service)
      const subject = lineage && reader.subjectOf(rule)
      if (!subject) return undefined
      const ancestors = subject.identities.flatMap(({ origin }) => lineage.ancestors.get(origin) ?? [])
      if (ancestors.some(({ isBase }) => isBase || test === 'implements' || !subject.isClass)) return true
      return isSurely(subject, lineage) ? false : undefined
    })
  }

  /** What a line can call or set. */
  membersOf(service: Service): Member[] {
    const all = [
      ...this.#syntax.membersOf(service, true)!,
      ...(this.#ask((reader) => reader.membersOf(service)) ?? []),
    ]
    return [...new Map(all.map((member) => [member.name, member])).values()]
  }

  /** A service's type, for people to read. */
  textOf(service: Service): string | undefined {
    return this.#ask((reader) => reader.textOf(service)) ?? this.source.typeOf(service)?.name
  }

  /** Where the names in the text of the slot's type are declared. */
  scopesOf(slot: Slot): Scope[] {
    return (
      slot.source.written?.scopes ??
      this.#checker.filesOf(slot).flatMap((file) => this.#subject.reader.inFile(file, []).namespace ?? [])
    )
  }
}
