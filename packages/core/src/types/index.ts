import { CONTAINER, isInstalled } from '../files.ts'
import type { ExportRef, Parameter as Setting, Service } from '../model/model.ts'
import type { Declaration, Scope } from '../signatures/declarations.ts'
import { declarationOf } from '../signatures/lookup.ts'
import type { Tools } from '../tools.ts'
import { callablesOf, hasPlainKeys, slotOf, takesAnything } from './callables.ts'
import { Checked } from './checked.ts'
import { Declared } from './declared.ts'
import type { Settled } from './nominal.ts'
import { type Subject, writeProbe } from './probe.ts'
import type { Callable, Shape, Slot } from './slot.ts'
import type { Type } from './typescript.ts'

type TypeTools = Pick<Tools, 'reader' | 'bundled' | 'files' | 'entry'>

const CONTAINER_TYPE = /^(?:Container|Scope)$/
const NO_TYPESCRIPT = 'TypeScript is not installed'

/**
 * Answers every question about types. What syntax settles for certain is answered from that, and
 * TypeScript is loaded for the first question that it does not.
 */
export class Types {
  readonly declared: Declared
  /** Why TypeScript was wanted and could not be had, once that has happened. */
  unavailable: string | undefined
  #subject: Subject
  #tools: TypeTools
  #purpose: string
  #checked: Checked | undefined

  constructor(subject: Subject, tools: TypeTools, purpose = 'wiring') {
    this.#tools = tools
    this.#subject = subject
    this.#purpose = purpose
    this.declared = new Declared(tools, subject.services)
  }

  /** The same answers from a program of its own, which later compilations do not replace. */
  fork(purpose: string): Types {
    return new Types(this.#subject, this.#tools, purpose)
  }

  /** TypeScript, if a question has needed it. */
  get loaded(): Checked | undefined {
    return this.#checked
  }

  checker(): Checked | undefined {
    if (this.#checked || this.unavailable) return this.#checked
    const { files, entry } = this.#subject
    const typescript = files.host.typescript?.(entry) ?? NO_TYPESCRIPT
    if (typeof typescript === 'string') return void (this.unavailable = typescript)
    const probe = writeProbe(this.#subject, (service) => this.isPlainClass(service))
    const program = typescript.open(this.#purpose, probe.text)
    for (const file of program.sources()) files.note(file)
    return (this.#checked = new Checked(program, probe))
  }

  /** Whether the service's type is its class, whatever its arguments are. */
  isPlainClass(service: Service): boolean {
    const { body } = service
    if (body.kind !== 'build' || body.form !== 'new') return false
    const declaration = this.declared.instanceOf(service)?.declaration
    return body.typeArguments !== undefined || (declaration?.isClass === true && !declaration.typeParameters)
  }

  /** `isInferred` says whether the arguments that are written settle the callee's type parameters. */
  calleeOf(service: Service, isInferred: (slots: Slot[]) => boolean): Callable[] | undefined {
    const { body } = service
    if (body.kind !== 'build') return undefined
    return callablesOf(
      this.declared.signaturesOf(body),
      () => this.checker()?.calleeOf(service, isInferred),
      (position, name) => this.checker()?.parameterOf(service, isInferred, position, name),
    )
  }

  methodOf(service: Service, name: string): Callable[] | undefined {
    return callablesOf(this.declared.methodOf(service, name), () => this.checker()?.methodOf(service, name))
  }

  /** A property of any visibility. */
  propertyOf(service: Service, name: string): Slot | undefined {
    const checked = (): Slot | undefined => {
      const symbol = this.checker()?.member(service, name)
      return symbol && this.#checked!.slotOf(symbol)
    }
    const instance = this.declared.instanceOf(service)
    for (const { properties, hidden } of instance
      ? this.declared.reader.ancestors(instance.declaration)
      : []) {
      const property = properties.get(name) ?? hidden?.get(name)
      if (property?.typeText) return slotOf(property, () => checked()?.checked())
      // Its initial value may make it narrower than a base class has it.
      if (property && this.checker()) break
    }
    return checked()
  }

  /** The keys of an options object. */
  keysOf(slot: Slot): Map<string, Slot> {
    const { reader } = this.declared
    const declaration = slot.type && reader.resolve(slot.type)
    const checked = (): Map<string, Slot> | undefined => {
      const type = slot.checked()
      return type && this.#checked!.keysOf(type)
    }
    const keys = (declaration ? hasPlainKeys([...reader.ancestors(declaration)]) : slot.isSettled)
      ? undefined
      : checked()
    const declared = declaration ? [...reader.properties(declaration)] : []
    return (
      keys ??
      new Map(declared.map(([name, key]) => [name, slotOf(key, () => checked()?.get(name)?.checked())]))
    )
  }

  declarationOf(slot: Slot): Declaration | undefined {
    return slot.type && this.declared.reader.resolve(slot.type)
  }

  /** Where the names in the text of the slot's type are declared. */
  scopesOf(slot: Slot): Scope[] {
    const type = !slot.scopes && slot.checked()
    if (!type) return slot.scopes ?? []
    const shape = this.shapeOf(slot)
    const files = this.#checked!.nominal.filesOf(
      shape && 'element' in shape ? shape.element.checked()! : type,
    )
    return files.flatMap((file) => this.declared.reader.inFile(file, []).namespace ?? [])
  }

  /** The slot with the `null` and `undefined` that an alias may hide from its syntax. */
  unaliased(slot: Slot): Slot {
    const isPlain =
      slot.isSettled || (this.declarationOf(slot)?.isShape && !this.declared.reader.isAliased(slot.type!))
    const type = isPlain ? undefined : slot.checked()
    return type ? { ...slot, ...this.#checked!.emptinessOf(type, slot.optional && !slot.mustPass) } : slot
  }

  /** An import that cannot be found, if the slot's type or one of its type arguments comes from one. */
  unresolvedIn(slot: Slot): Declaration['unresolved'] {
    const references = [
      slot.type,
      ...(slot.type && 'typeArguments' in slot.type ? (slot.type.typeArguments ?? []) : []),
    ]
    const found = references
      .map((each) => each && this.declared.reader.resolve(each).unresolved)
      .find(Boolean)
    // A project may declare a module that is no file.
    const type = found && this.#checked && slot.checked()
    return type && references.length === 1 && !this.#checked!.nominal.is(type, 'Any') ? undefined : found
  }

  /** Whether it is the `Container` or `Scope` that a container's module exports. */
  isContainer(slot: Slot): boolean {
    const declaration = this.declarationOf(slot)
    if (declaration && !(declaration.isTypeAlias && !declaration.isShape && !declaration.union))
      return CONTAINER.test(declaration.opaque ?? '') && CONTAINER_TYPE.test(declaration.name)
    const type = slot.isSettled ? undefined : slot.checked()
    const symbol = type && this.#checked!.present(type).getSymbol()
    const handle = symbol && CONTAINER_TYPE.test(symbol.name) ? symbol.declarations?.[0] : undefined
    return handle !== undefined && /\.d\.(?:ctn|json)\.ts$/.test(this.#checked!.program.fileOf(handle))
  }

  /** A class or interface of the project's own, which nothing but the project can be. */
  isOwn(declaration: Declaration | undefined): boolean {
    return (
      declaration?.file !== undefined &&
      declaration.isShape === true &&
      !declaration.isTypeAlias &&
      !isInstalled(declaration.file)
    )
  }

  shapeOf(slot: Slot): Shape | undefined {
    if (slot.isSettled || this.declarationOf(slot)?.isClass) return undefined
    const type = slot.checked()
    return type && this.#checked!.shapeOf(type, slot.name)
  }

  /** Whether a service is assignable. With `strictly`, one that has no type is not. */
  isAssignable(service: Service, slot: Slot, strictly: boolean): boolean {
    if (takesAnything(slot)) return true
    const isObject =
      service.body.kind === 'build' && (service.body.form === 'new' || service.body.form === 'function')
    if (slot.primitive && isObject) return false
    const wanted = slot.checked()
    const given = wanted && this.#checked!.instanceOf(service)
    if (!given || (strictly && this.#checked!.nominal.is(given, 'Any', 'Never'))) return false
    return this.#accepts(wanted, given)
  }

  hasTypeParameter(slot: Slot): boolean {
    const type = slot.checked()
    return type !== undefined && this.#checked!.hasTypeParameter(type)
  }

  /** For a slot with a type parameter, that is given `service`. */
  settle(slot: Slot, service: Service, settled: Settled): void {
    const checked = this.#checked!
    const given = checked.instanceOf(service)
    if (given) checked.nominal.settle(checked.present(slot.checked()!), given, settled)
  }

  /** For a service that is assignable: whether the slot's type seems to mean another. */
  isLookAlike(service: Service, slot: Slot): boolean {
    const checked = this.#checked!
    return checked.likeness.isLookAlike(checked.instanceOf(service)!, checked.present(slot.checked()!))
  }

  takes(slot: Slot, { name, body, span }: Setting): boolean {
    if (takesAnything(slot)) return true
    const value = this.#subject.constants.resolve({ kind: 'parameter', name, path: [], span })
    const [only, other] = body.kind === 'input' ? (body.type?.parts ?? []) : []
    const written = typeof only === 'object' && !other && !only.module ? only.name : undefined
    const primitive =
      value?.kind === 'template' ? 'string' : value?.kind === 'literal' ? typeof value.value : written
    if (slot.primitive && /^(?:string|number|boolean)$/.test(primitive ?? ''))
      return primitive === slot.primitive
    const wanted = slot.checked()
    const given = wanted && this.#checked!.parameterType(name)
    return given !== undefined && this.#accepts(wanted!, given)
  }

  #accepts(wanted: Type, given: Type): boolean {
    const { nominal, program } = this.#checked!
    const target = nominal.is(wanted, 'TypeParameter') ? nominal.unwrap(wanted) : wanted
    return nominal.is(target, 'TypeParameter') || program.checker.isTypeAssignableTo(given, target)
  }

  /** A service's type, for messages. */
  textOf(service: Service): string | undefined {
    const type = this.#checked?.instanceOf(service)
    return type
      ? this.#checked!.program.checker.typeToString(type)
      : this.declared.instanceOf(service)?.declaration.name
  }

  /** For `when has`. */
  has(service: Service, name: string): boolean {
    const instance = this.declared.instanceOf(service)
    const ancestors = instance ? [...this.declared.reader.ancestors(instance.declaration)] : []
    // A class need not have what is optional in an interface that it implements.
    const has = ({ methods, properties, optional, isClass }: Declaration): boolean =>
      (methods.has(name) || properties.has(name)) &&
      (isClass || !instance!.declaration.isClass || !optional?.has(name))
    if (ancestors.some(has)) return true
    const isAbsent =
      this.declared.isFullyKnown(service) &&
      !ancestors.some(({ mayHave }) => mayHave === 'anything' || mayHave?.has(name))
    const symbol = isAbsent ? undefined : this.checker()?.member(service, name)
    return symbol !== undefined && this.#checked!.isPublic(symbol)
  }

  /** For `when extends` and `when implements`. */
  is(service: Service, ref: ExportRef, test: 'extends' | 'implements'): boolean {
    const { reader } = this.declared
    const subject = declarationOf(reader, ref)
    const instance = this.declared.instanceOf(service)?.declaration
    const onlyBases = test === 'extends' && subject.isClass === true
    if (instance && (onlyBases ? reader.lineage(instance) : reader.ancestors(instance)).has(subject))
      return true
    const checked =
      this.declared.isFullyKnown(service, this.isOwn(subject)) && (subject.isShape ?? subject.opaque)
        ? undefined
        : this.checker()
    const type = checked?.instanceOf(service)
    if (!type) return false
    const ancestors = checked!.nominal.ancestors(type)
    return checked!
      .tested(this.#subject.tested.indexOf(ref))
      .some((symbol) => ancestors.has(symbol) && (!onlyBases || ancestors.get(symbol)!.isBase))
  }
}
