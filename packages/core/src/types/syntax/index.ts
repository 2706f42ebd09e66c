import { isBuiltin } from 'node:module'
import { CONTAINER, isInstalled } from '../../files.ts'
import { isLiteral, type Parameter as Setting, type Service } from '../../model/model.ts'
import type { Declaration, Parameter, Signature } from '../../signatures/declarations.ts'
import type { Reader } from '../../signatures/reader.ts'
import { TYPE_PARAMETER } from '../../signatures/resolver.ts'
import {
  type Callable,
  type Callee,
  type Emptiness,
  type Fit,
  type Lineage,
  type Member,
  relationOf,
  type Settled,
  type Shape,
  type Slot,
  type TypeReader,
  type Wanted,
} from '../records.ts'
import type { Subject } from '../subject.ts'
import { isKnownGlobal, isLeaf, isPlatformClass } from './built-ins.ts'
import { type Form, formOf, methodsOf, plainKeysOf, requiredOf } from './forms.ts'
import { Instances } from './instances.ts'
import { Settings } from './settings.ts'
import { callablesOf, FREE, isCertain, slotOf, withFree } from './slots.ts'

const WHOLE: Shape = { kind: 'whole' }

/** No class of a platform has it for an ancestor. */
const isProjects = (declaration: Declaration): boolean =>
  declaration.opaque === undefined || isLeaf(declaration)

/** Reads types from the text of the user's code. */
export class SyntaxReader implements TypeReader {
  readonly instances: Instances
  #subject: Subject
  #reader: Reader
  #settings: Settings
  #wanted = new WeakMap<Parameter, Wanted | undefined>()

  constructor(subject: Subject) {
    this.#subject = subject
    this.#reader = subject.reader
    this.instances = new Instances(subject)
    this.#settings = new Settings(subject, (service, wanted) =>
      this.isAssignable(service, slotOf(wanted, service, { kind: 'property', name: '' })),
    )
  }

  #formOf({ source: { written, isOpen } }: Slot): Form | undefined {
    return written && !isOpen ? formOf(this.#reader, written) : undefined
  }

  /** What the name of a slot's type leads to. */
  declarationOf({ source: { written } }: Slot): Declaration | undefined {
    return written?.type && this.#reader.resolve(written.type)
  }

  /** The declarations of a service's type and of its ancestors. */
  ancestorsOf(service: Service): Declaration[] {
    const instance = this.instances.of(service)
    return instance ? this.#reader.ancestors(instance.origin) : []
  }

  wantedBy({ source: { written, isOpen } }: Slot): Wanted | undefined {
    if (!written || isOpen) return undefined
    if (!this.#wanted.has(written)) this.#wanted.set(written, this.#wantedBy(written))
    return this.#wanted.get(written)
  }

  #wantedBy(written: Parameter): Wanted | undefined {
    const form = formOf(this.#reader, written)
    const instance = written.type && this.instances.instance(written.type)
    if (instance?.origin.opaque === TYPE_PARAMETER) return undefined
    const origin = instance?.origin
    const { spelling } = origin?.meaning ?? written
    if (form?.kind === 'union') {
      const members =
        spelling?.kind === 'union' ? spelling.members.map((each) => this.#wantedBy(each)) : [undefined]
      return {
        identities: [...(instance ? [instance] : []), ...members.flatMap((each) => each?.identities ?? [])],
        isComplete: members.every((each) => each?.isComplete),
        isProjects: members.every((each) => each?.isProjects),
      }
    }
    // Any two lists share their declaration.
    if (
      !instance ||
      (origin!.opaque && (form?.kind === 'bare' || (form?.kind === 'list' && !form.isStructural)))
    )
      return form && { identities: [], isComplete: true, isProjects: true }
    const isIntersection =
      !origin!.isClass && (origin!.isTypeAlias || !origin!.file) && origin!.contracts.length > 0
    return {
      identities: [instance],
      isComplete: form !== undefined && !isIntersection,
      isProjects: isProjects(origin!),
    }
  }

  lineageOf(service: Service): Lineage | undefined {
    return this.instances.lineageOf(service)
  }

  /** Whether the type arguments of both are in sight, so that those which are spelt differently do differ. */
  hasKnownArguments(service: Service, slot: Slot): boolean {
    const { ancestors } = this.lineageOf(service)!
    return this.wantedBy(slot)!.identities.every(({ origin, args }) =>
      [args, ...(ancestors.get(origin)?.variants ?? [])].every(
        (each) => each.length && !each.includes(undefined),
      ),
    )
  }

  fitOf(service: Service, slot: Slot, settled: Settled): Fit | undefined {
    const [wanted, lineage] = [this.wantedBy(slot), this.lineageOf(service)]
    if (!wanted || !lineage) return undefined
    if (relationOf(wanted, lineage) === 'exact') return 'fits'
    const [only, other] = wanted.identities
    const isFree = only && !other && !settled.length && only.args.every((arg) => arg === FREE)
    if (isFree && lineage.ancestors.has(only.origin)) return 'fits'
    const isApart = (own: readonly unknown[]): boolean =>
      own.some((arg, index) => this.instances.areApart(arg as string, only!.args[index] as string))
    return only &&
      !other &&
      lineage.reach !== 'some' &&
      lineage.ancestors.get(only.origin)?.variants.every(isApart)
      ? 'unfit'
      : undefined
  }

  shapeOf(slot: Slot): Shape | undefined {
    const form = this.#formOf(slot)
    const elementOf = (written: Parameter): Slot => ({
      ...slotOf(written, slot.source.owner, { kind: 'element', of: slot }),
      name: slot.name,
    })
    if (form?.kind === 'list' || form?.kind === 'promise')
      return { kind: form.kind, element: elementOf(form.element) }
    if (form?.kind !== 'object') return form && WHOLE
    const { declaration } = form
    if (declaration.isClass || declaration.opaque) return WHOLE
    const isAnonymous = declaration.isTypeAlias === true || !declaration.file
    const ancestors = this.#reader.ancestors(declaration)
    const { calls, constructors, contracts, typeParameters, methods, properties } = declaration
    if (isAnonymous && contracts.length) return undefined
    if (ancestors.some((each) => methodsOf(each).length)) return isAnonymous ? { kind: 'anonymous' } : WHOLE
    if (calls.length || constructors.length) {
      const [call, overload] = calls
      if (contracts.length || typeParameters || call?.typeParameters) return undefined
      if (call?.result && !overload && !call.parameters.length && !methods.size && !properties.size)
        return { kind: 'provider', element: elementOf(call.result) }
      return isAnonymous ? { kind: 'anonymous' } : WHOLE
    }
    const keys = ancestors.some(({ isClass }) => isClass) ? undefined : this.keysOf(slot)
    return keys && (keys.size ? { kind: 'record', keys, isAnonymous } : WHOLE)
  }

  /** With `loosely`, also the keys of a type that may have more. */
  keysOf(slot: Slot, loosely = false): Map<string, Slot> | undefined {
    const declaration = this.declarationOf(slot)
    if (!declaration) return this.#formOf(slot) && new Map()
    const keys = loosely ? this.#reader.properties(declaration) : plainKeysOf(this.#reader, declaration)
    const { owner } = slot.source
    return (
      keys &&
      new Map([...keys].map(([name, key]) => [name, slotOf(key, owner, { kind: 'key', name, of: slot })]))
    )
  }

  emptinessOf(slot: Slot): Emptiness | undefined {
    const form = this.#formOf(slot)
    const { optional, mustPass } = slot
    return (
      form && {
        optional: optional || form.mayBeUndefined === true,
        mustPass: optional ? mustPass : form.mayBeUndefined,
        nullable: form.nullable,
      }
    )
  }

  requiredBy(slot: Slot): Member[] | undefined {
    const form = this.#formOf(slot)
    if (form?.kind !== 'object') return form && []
    return [...requiredOf(this.#reader, form.declaration)].map(([name, isMethod]) => ({ name, isMethod }))
  }

  isContainer(slot: Slot): boolean | undefined {
    const declaration = this.declarationOf(slot)
    if (declaration?.opaque !== undefined && declaration.opaque !== TYPE_PARAMETER)
      return CONTAINER.test(declaration.opaque) && /^(?:Container|Scope)$/.test(declaration.name)
    return this.#formOf(slot) ? false : undefined
  }

  isBuiltIn(slot: Slot): boolean | undefined {
    const declaration = this.declarationOf(slot)
    if (declaration?.opaque === undefined) return this.#formOf(slot) ? false : undefined
    return isPlatformClass(declaration) || isBuiltin(declaration.opaque) || undefined
  }

  /** An import that cannot be found, if the slot's type or one of its type arguments comes from one. */
  unresolvedIn({ source: { written } }: Slot): Declaration['unresolved'] {
    const find = ({ type, spelling }: Parameter): Declaration['unresolved'] =>
      spelling?.kind === 'list'
        ? find(spelling.element)
        : type &&
          (this.#reader.resolve(type).unresolved ??
            ('scope' in type ? type.typeArguments?.map(find).find(Boolean) : undefined))
    return written && find(written)
  }

  isResolved(slot: Slot): boolean | undefined {
    if (!this.unresolvedIn(slot)) return true
    // A project may declare a module that is no file.
    return this.declarationOf(slot)?.unresolved ? undefined : false
  }

  hasTypeParameter(slot: Slot): boolean | undefined {
    const form = this.#formOf(slot)
    if (form?.kind === 'scalar' || form?.kind === 'anything') return false
    const [only] = this.wantedBy(slot)?.identities ?? []
    return form?.kind === 'object' &&
      form.declaration.file &&
      !only?.args.some((arg) => arg === undefined || arg === FREE)
      ? false
      : undefined
  }

  isAssignable(service: Service, slot: Slot): boolean | undefined {
    const form = this.#formOf(slot)
    if (form?.kind === 'anything') return true
    const [wanted, lineage] = [this.wantedBy(slot), this.lineageOf(service)]
    if (wanted && lineage && relationOf(wanted, lineage) === 'exact') return true
    const { body } = service
    if (form && isLiteral(service)) return this.#settings.fitsLiteral(service, slot.source.written!)
    if (form && body.kind === 'match') {
      const arms = body.arms.map(({ target }) => 'name' in target && this.#subject.services.get(target.name))
      if (arms.every((arm) => arm && isLiteral(arm) && this.isAssignable(arm, slot))) return true
    }
    const given =
      form && body.kind === 'input' && body.type
        ? this.#settings.fitsInput(body.type, slot.source.written!)
        : undefined
    if (given !== undefined) return given
    const isFunction = body.kind === 'build' && body.form === 'function'
    const isInstance = body.kind === 'build' && body.form === 'new'
    const isPlain = this.#showsMembers(service)
    const cannotBe = (each: Form): boolean => {
      if (each.kind === 'union') return each.members.every(cannotBe)
      if (each.kind === 'scalar') return isFunction || isInstance || isPlain
      if (each.kind === 'list' || each.kind === 'promise')
        return !each.isStructural && (isPlain || isFunction)
      if (each.kind !== 'object') return false
      const { declaration } = each
      const isCallable = ({ calls, constructors, isClass }: Declaration): boolean =>
        !isClass && calls.length + constructors.length > 0
      const ancestors = this.ancestorsOf(service)
      if (isCallable(declaration) && (isInstance || isPlain) && !ancestors.some(isCallable)) return true
      const isForeign = this.lineageOf(service)?.reach === 'all' && !ancestors.includes(declaration)
      if (isForeign && isPlain && (declaration.hidden?.size || isLeaf(declaration))) return true
      return [...requiredOf(this.#reader, declaration).keys()].some(
        (name) => !(name in Function) && this.has(service, name) === false,
      )
    }
    return form && cannotBe(form) ? false : undefined
  }

  /** Whether its members are all in sight, but for those that are computed. */
  #showsMembers(service: Service): boolean {
    return (
      this.lineageOf(service)?.reach === 'all' &&
      this.instances.of(service) !== undefined &&
      this.ancestorsOf(service).every(({ opaque }) => opaque === undefined)
    )
  }

  isLookAlike(): undefined {
    return undefined
  }

  takes({ source: { written, isOpen } }: Slot, setting: Setting): boolean | undefined {
    return written && !isOpen ? this.#settings.fits(setting, written) : undefined
  }

  /** With `loosely`, also signatures that TypeScript may see otherwise. */
  callablesOf(service: Service, callee: Callee, loosely = false): Callable[] | undefined {
    const { body } = service
    const find = (): Signature[] | undefined =>
      'method' in callee
        ? this.instances.methodOf(service, callee.method)
        : body.kind === 'build'
          ? this.instances.signaturesOf(body)
          : undefined
    const signatures = find()
    if (!signatures || !(loosely || signatures.every(isCertain))) return undefined
    const ref =
      'isInferred' in callee && body.kind === 'build' && body.target.kind === 'class' && body.target.ref
    const { origin, alias } = ref ? this.instances.ofExport(ref) : { origin: undefined, alias: undefined }
    // No argument is written for a found class, so nothing has a say in its type parameters.
    const free = service.isFound && origin?.constructors.length ? origin.unbounded : undefined
    return callablesOf(
      free ? signatures.map((each) => withFree(each, free)) : signatures,
      service,
      callee,
      Boolean(alias ?? origin?.annotation ?? origin?.isCast),
    )
  }

  /** A property of any visibility. With `loosely`, one with no type is passed over for a base class's. */
  propertyOf(service: Service, name: string, loosely = false): Slot | undefined {
    for (const { properties, hidden, members } of this.ancestorsOf(service)) {
      const property = properties.get(name) ?? hidden?.get(name)
      if (property?.typeText)
        return {
          ...slotOf(property, service, { kind: 'property', name }),
          at: property.at ?? members?.get(name),
        }
      // Its initial value may make it narrower than a base class has it.
      if (property && !loosely) break
    }
    return undefined
  }

  /** Whether the service's type is its class, whatever its arguments are. */
  isPlainClass(service: Service): boolean {
    const { body } = service
    if (body.kind !== 'build' || body.form !== 'new') return false
    const origin = this.instances.of(service)?.origin
    return body.typeArguments !== undefined || (origin?.isClass === true && !origin.typeParameters)
  }

  isGeneric(service: Service): boolean | undefined {
    const { body } = service
    if (body.kind !== 'build' || this.isPlainClass(service)) return false
    const signatures = this.instances.writtenSignaturesOf(body)
    if (!signatures || signatures.some(({ isDocumented }) => isDocumented)) return undefined
    if (body.form === 'new') return this.instances.of(service)?.origin.isClass || undefined
    return signatures.length > 1 || signatures[0]!.typeParameters !== undefined
  }

  has(service: Service, name: string): boolean | undefined {
    const ancestors = this.ancestorsOf(service)
    // A class need not have what is optional in an interface that it implements.
    const has = ({ methods, properties, optional, isClass }: Declaration): boolean =>
      (methods.has(name) || properties.has(name)) &&
      (isClass || !ancestors[0]!.isClass || !optional?.has(name))
    if (ancestors.some(has)) return true
    if (this.lineageOf(service)?.reach !== 'all') return undefined
    const mayHave = (each: Declaration): boolean =>
      each.opaque === undefined
        ? each.mayHave === 'anything' || each.mayHave?.has(name) === true
        : each.name !== 'Error' || /^(?:name|message|stack|cause)$/.test(name)
    return ancestors.some(mayHave) ? undefined : false
  }

  /** With `loosely`, also those of a service that may have more. Its hidden properties count, as a line may set them. */
  membersOf(service: Service, loosely = false): Member[] | undefined {
    if (!loosely && !this.#showsMembers(service)) return undefined
    return this.ancestorsOf(service).flatMap(({ methods, properties, hidden }) => [
      ...[...methods.keys()].map((name) => ({ name, isMethod: true })),
      ...[...properties.keys(), ...(hidden?.keys() ?? [])].map((name) => ({ name, isMethod: false })),
    ])
  }

  subjectOf(rule: number): Wanted & { isClass: boolean } {
    const { origin } = this.instances.ofExport(this.#subject.tested[rule]!)
    return {
      identities: [{ origin, args: [] }],
      isComplete: origin.isShape === true || (origin.opaque !== undefined && !origin.unresolved),
      isProjects: isProjects(origin),
      isClass: origin.isClass === true,
    }
  }

  textOf(service: Service): string | undefined {
    const { body } = service
    const isPlain = this.isPlainClass(service) && body.kind === 'build' && !body.typeArguments
    const origin = isPlain ? this.instances.of(service)?.origin : undefined
    return origin && (origin.className ?? origin.name)
  }

  /** The ancestors whose declarations cannot be found, each with the class or interface that names it. */
  lostParentsOf(service: Service): { child: Declaration; parent: Declaration }[] {
    const isLost = (parent: Declaration): boolean =>
      parent.opaque === 'globalThis'
        ? !isKnownGlobal(parent)
        : parent.unresolved !== undefined || this.#reader.scopeOf(parent.opaque ?? '') !== undefined
    return this.ancestorsOf(service).flatMap((child) =>
      [...(child.base ? [child.base] : []), ...child.contracts]
        .map((each) => ({ child, parent: this.#reader.resolve(each) }))
        .filter(
          ({ parent }) => !isInstalled(child.file ?? '') && parent.opaque !== undefined && isLost(parent),
        ),
    )
  }
}
