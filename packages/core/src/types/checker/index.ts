import type { Parameter as Setting, Service } from '../../model/model.ts'
import type {
  Callable,
  Callee,
  Emptiness,
  Fit,
  Lineage,
  Member,
  Settled,
  Shape,
  Slot,
  TypeReader,
  Wanted,
} from '../records.ts'
import type { Symbol, Type } from '../typescript.ts'
import type { Checked } from './checked.ts'
import { fitOf, identitiesOf } from './fit.ts'
import type { Loader } from './loader.ts'
import type { Bindings } from './nominal.ts'

/** Reads types by asking the project's TypeScript. */
export class CheckerReader implements TypeReader {
  #loader: Loader
  /** A slot is made for one attempt, and so is never asked about under two programs. */
  #types = new WeakMap<Slot['source'], Type | undefined>()
  #wanted = new WeakMap<Type, Wanted>()
  #lineages = new WeakMap<Type, Lineage>()

  constructor(loader: Loader) {
    this.#loader = loader
  }

  #typeOf(checked: Checked, slot: Slot): Type | undefined {
    if (!this.#types.has(slot.source)) this.#types.set(slot.source, this.#locate(checked, slot))
    return this.#types.get(slot.source)
  }

  #locate(checked: Checked, { source: { owner, address, written, isOpen } }: Slot): Type | undefined {
    const typeOf = (slot: Slot | undefined): Type | undefined => slot && this.#typeOf(checked, slot)
    switch (address?.kind) {
      case 'type':
        return address.type
      case 'property':
        return typeOf(this.propertyOf(owner, address.name))
      case 'key':
        return typeOf(this.keysOf(address.of)?.get(address.name))
      case 'element': {
        const shape = this.shapeOf(address.of)
        return typeOf(shape && 'element' in shape ? shape.element : undefined)
      }
      case 'argument': {
        const { callee, overload, overloads, position } = address
        const { name, rest } = written!
        const quick =
          'isInferred' in callee &&
          name &&
          !rest &&
          checked.parameterOf(owner, callee.isInferred, position, name)
        if (quick) return quick
        const all = this.callablesOf(owner, callee) ?? []
        // The type of a variable has names of its own for the parameters.
        const isOnly = isOpen && all.length === 1 && overloads === 1
        const slots = [all[overload], ...all].map((each) => each?.slots[position])
        return typeOf(slots.find((each) => each && (each.name === name || (isOnly && !each.rest))))
      }
    }
    return undefined
  }

  #about<T>(slot: Slot, answer: (checked: Checked, type: Type) => T, service?: Service): T | undefined {
    const checked = this.#loader.with(slot.source.owner, service)
    const type = checked && this.#typeOf(checked, slot)
    return type && answer(checked!, type)
  }

  #aboutBoth<T>(
    service: Service,
    slot: Slot,
    answer: (checked: Checked, given: Type, wanted: Type) => T,
  ): T | undefined {
    const withInstance = (checked: Checked, type: Type): T | undefined => {
      const given = checked.instanceOf(service)
      return given && answer(checked, given, type)
    }
    return this.#about(slot, withInstance, service)
  }

  wantedBy(slot: Slot): Wanted | undefined {
    return this.#about(slot, (checked, type) => {
      if (checked.nominal.is(type, 'Any')) return undefined
      if (!this.#wanted.has(type))
        this.#wanted.set(type, { identities: identitiesOf(checked, type), isComplete: true })
      return this.#wanted.get(type)
    })
  }

  /** The names of the declarations that a slot asks for. */
  namesWantedBy(slot: Slot): string[] | undefined {
    return this.wantedBy(slot)?.identities.map(({ origin }) => (origin as Symbol).name)
  }

  lineageOf(service: Service): Lineage | undefined {
    const checked = this.#loader.with(service)
    const type = checked?.instanceOf(service)
    if (!type || checked!.nominal.is(type, 'Any')) return undefined
    let lineage = this.#lineages.get(type)
    if (!lineage) {
      const { nominal } = checked!
      const own = nominal.isNamed(type) ? type.getSymbol() : nominal.identities(type)[0]?.origin
      this.#lineages.set(type, (lineage = { own, ancestors: nominal.ancestors(type), reach: 'all' }))
    }
    return lineage
  }

  fitOf(service: Service, slot: Slot, settled: Settled): Fit | undefined {
    return this.#aboutBoth(service, slot, (checked, given, wanted) => {
      const { nominal } = checked
      if (nominal.is(wanted, 'Any')) return undefined
      if (nominal.is(given, 'Any')) return 'fits'
      const bindings: Bindings = new Map()
      for (const each of nominal.isFree(wanted) ? settled : [])
        this.#aboutBoth(each.service, each.slot, (_, instance, type) =>
          nominal.settle(checked.present(type), instance, bindings),
        )
      return fitOf(checked, given, wanted, bindings)
    })
  }

  shapeOf(slot: Slot): Shape | undefined {
    return this.#about(slot, (checked, type) => checked.shapeOf(slot.source.owner, type, slot.name))
  }

  keysOf(slot: Slot): Map<string, Slot> | undefined {
    return this.#about(slot, (checked, type) => checked.keysOf(slot.source.owner, type))
  }

  emptinessOf(slot: Slot): Emptiness | undefined {
    return this.#about(slot, (checked, type) => checked.emptinessOf(type, slot.optional && !slot.mustPass))
  }

  requiredBy(slot: Slot): Member[] | undefined {
    return this.#about(slot, (checked, written) => {
      const { nominal, program } = checked
      const { Optional, Method } = program.SymbolFlags
      const type = checked.present(written)
      const symbol = nominal.isNamed(type) ? type.getSymbol() : undefined
      if (!nominal.is(type, 'Object', 'Intersection') || (symbol && nominal.isFromLibrary(symbol))) return []
      const isMethod = (each: Symbol): boolean =>
        (each.flags & Method) !== 0 ||
        program.checker.getSignaturesOfType(program.checker.getTypeOfSymbol(each), 0).length > 0
      return program.checker
        .getPropertiesOfType(type)
        .filter((each) => !(each.flags & Optional) && checked.isPublic(each))
        .map((each) => ({ name: each.name, isMethod: isMethod(each) }))
    })
  }

  /** The files that declare a slot's type, or that of its element. */
  filesOf(slot: Slot): string[] {
    const shape = this.shapeOf(slot)
    const named = shape && 'element' in shape ? shape.element : slot
    return this.#about(named, ({ nominal }, type) => nominal.filesOf(type)) ?? []
  }

  isContainer(slot: Slot): boolean | undefined {
    return this.#about(slot, (checked, type) => {
      if (checked.nominal.is(type, 'Any')) return undefined
      const symbol = checked.present(type).getSymbol()
      const handle = /^(?:Container|Scope)$/.test(symbol?.name ?? '') ? symbol!.declarations?.[0] : undefined
      return handle !== undefined && /\.d\.(?:ctn|json)\.ts$/.test(checked.program.fileOf(handle))
    })
  }

  isBuiltIn(slot: Slot): boolean | undefined {
    return this.#about(slot, (checked, type) => {
      const { program, nominal } = checked
      const isPlatforms = (file: string): boolean => program.isLibrary(file) || /\/@types\/node\//.test(file)
      if (nominal.is(type, 'Any')) return undefined
      const identities = identitiesOf(checked, type)
      return (
        identities.length > 0 &&
        identities.every(({ origin }) =>
          origin.declarations?.some((each) => isPlatforms(program.fileOf(each))),
        )
      )
    })
  }

  isResolved(slot: Slot): boolean | undefined {
    const type = slot.source.written?.type
    const hasArguments = !type || ('scope' in type && type.typeArguments)
    return this.#about(slot, ({ nominal }, found) =>
      hasArguments || nominal.is(found, 'Any') ? undefined : true,
    )
  }

  hasTypeParameter(slot: Slot): boolean | undefined {
    return this.#about(slot, (checked, type) => checked.hasTypeParameter(type))
  }

  isAssignable(service: Service, slot: Slot, strictly: boolean): boolean | undefined {
    return this.#aboutBoth(
      service,
      slot,
      (checked, given, wanted) =>
        !(strictly && checked.nominal.is(given, 'Any', 'Never')) && accepts(checked, wanted, given),
    )
  }

  isLookAlike(service: Service, slot: Slot): boolean | undefined {
    return this.#aboutBoth(service, slot, (checked, given, wanted) =>
      checked.likeness.isLookAlike(given, checked.present(wanted)),
    )
  }

  takes(slot: Slot, { name }: Setting): boolean | undefined {
    return this.#about(slot, (checked, wanted) => {
      const given = checked.parameterType(name)
      return given && accepts(checked, wanted, given)
    })
  }

  callablesOf(service: Service, callee: Callee): Callable[] | undefined {
    const checked = this.#loader.with(service)
    return 'method' in callee
      ? checked?.methodOf(service, callee.method)
      : checked?.calleeOf(service, callee.isInferred)
  }

  propertyOf(service: Service, name: string): Slot | undefined {
    const checked = this.#loader.with(service)
    const symbol = checked?.member(service, name)
    return symbol && checked!.slotOf(service, symbol)
  }

  isGeneric(service: Service): boolean | undefined {
    return this.#loader.with(service)?.isGeneric(service)
  }

  has(service: Service, name: string): boolean | undefined {
    const checked = this.#loader.with(service)
    const symbol = checked?.member(service, name)
    return checked && symbol !== undefined && checked.isPublic(symbol)
  }

  membersOf(service: Service): Member[] | undefined {
    return this.#loader.with(service)?.members(service)
  }

  subjectOf(rule: number): (Wanted & { isClass: boolean }) | undefined {
    const checked = this.#loader.with(undefined)
    const symbols = checked?.tested(rule)
    return (
      symbols && {
        identities: symbols.map((origin) => ({ origin, args: [] })),
        isComplete: true,
        isClass: symbols.some(({ flags }) => flags & checked!.program.SymbolFlags.Class),
      }
    )
  }

  textOf(service: Service): string | undefined {
    const checked = this.#loader.with(service)
    const type = checked?.instanceOf(service)
    return type && checked!.program.checker.typeToString(type)
  }

  /** Whether a service has an ancestor of that name, and so whether TypeScript could resolve it. */
  hasAncestor(service: Service, name: string): boolean {
    const own = name.replace(/.*\./, '')
    return [...(this.lineageOf(service)?.ancestors.keys() ?? [])].some((each) =>
      [own, 'default'].includes((each as Symbol).name),
    )
  }
}

function accepts({ nominal, program }: Checked, wanted: Type, given: Type): boolean {
  const target = nominal.is(wanted, 'TypeParameter') ? nominal.unwrap(wanted) : wanted
  return nominal.is(target, 'TypeParameter') || program.checker.isTypeAssignableTo(given, target)
}
