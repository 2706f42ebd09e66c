import { LIMITS } from '../../limits.ts'
import type { Build, Service } from '../../model/model.ts'
import { asForwarded } from '../../signatures/declarations.ts'
import { forwardedBy } from './forwarding.ts'
import { Likeness } from './likeness.ts'
import { Nominal } from './nominal.ts'
import type { Probe } from './probe.ts'
import type { Callable, Emptiness, IsInferred, Shape, Slot } from '../records.ts'
import type { Node, Program, Signature, Symbol, Type, Typed } from '../typescript.ts'

const CALL = 0
const CONSTRUCT = 1
/** How many types are asked for at once, as TypeScript 7 answers from another process. */
const BATCH = 200

const kindOf = ({ form, constructs }: Build): number => (form === 'new' || constructs ? CONSTRUCT : CALL)

/** Puts questions about one container to TypeScript, by way of its probe. */
export class Checked {
  readonly nominal: Nominal
  readonly likeness: Likeness
  readonly program: Program
  #probe: Probe
  #indexes: Map<string, number>
  #constants = new Map<string, Node>()
  #names: Node[]
  #types = new Map<string, Type>()
  #instances: Type[] = []
  #tested = new Map<number, Symbol[]>()
  /** By a service's index: the signatures of its callee as they are declared, and as its arguments settle them. */
  #declared: (readonly Signature[] | undefined)[] = []
  #settled: (Signature[] | undefined)[] = []
  #parameters = new Map<Signature, Typed[]>()

  constructor(program: Program, probe: Probe) {
    this.program = program
    this.nominal = new Nominal(program)
    this.likeness = new Likeness(program, this.nominal)
    this.#probe = probe
    this.#indexes = new Map(probe.services.map(({ name }, index) => [name, index]))
    for (const { declarationList } of program.file.statements!)
      for (const node of declarationList?.declarations ?? []) this.#constants.set(node.name!.text!, node)
    this.#names = [...this.#constants.values()].map(({ name }) => name!)
  }

  #typeOf(constant: string): Type {
    // In order, so that TypeScript never has to recurse down a chain of services.
    while (!this.#types.has(constant) && this.#types.size < this.#names.length) {
      const names = this.#names.slice(this.#types.size, this.#types.size + BATCH)
      this.program.typesAt(names).forEach((type, index) => this.#types.set(names[index]!.text!, type))
    }
    return this.#types.get(constant)!
  }

  holds({ name }: Service): boolean {
    return this.#indexes.has(name)
  }

  /** Without `null` and `undefined`. */
  instanceOf({ name }: Service): Type | undefined {
    const index = this.#indexes.get(name)
    if (index === undefined) return undefined
    return (this.#instances[index] ??= this.present(this.#typeOf(`s$${index}`)))
  }

  parameterType(name: string): Type | undefined {
    const index = this.#probe.parameters.indexOf(name)
    return index < 0 ? undefined : this.#typeOf(`p$${index}`)
  }

  present(type: Type): Type {
    return this.nominal.is(type, 'Union') ? this.program.checker.getNonNullableType(type) : type
  }

  /** The declarations that the nth name of a rule may mean: a type, or the instances of a value. */
  tested(index: number): Symbol[] {
    if (!this.#tested.has(index)) this.#tested.set(index, this.#meaningsOf(index))
    return this.#tested.get(index)!
  }

  #meaningsOf(index: number): Symbol[] {
    const { checker, SymbolFlags } = this.program
    const name = this.#constants.get(`t$${index}`)!.type?.typeName
    const local = name && checker.getSymbolAtLocation(name.right ?? name)
    const symbol = local && local.flags & SymbolFlags.Alias ? checker.getAliasedSymbol(local) : local
    const types = [this.#typeOf(`t$${index}`), this.#typeOf(`v$${index}`)]
    return [
      ...(symbol ? [symbol] : []),
      ...types.flatMap((type) => this.nominal.identities(type).map((each) => each.origin)),
    ]
  }

  /** The signatures of what a definition calls. Unless `isInferred`, its type parameters are left open. */
  calleeOf(service: Service, isInferred: IsInferred): Callable[] | undefined {
    return this.#callablesOf(service, this.#signaturesOf(service, isInferred))
  }

  /** The type of one of its parameters, if it is the one of that name in its only signature. No file's syntax is fetched for that. */
  parameterOf(service: Service, isInferred: IsInferred, position: number, name: string): Type | undefined {
    const [only, other] = this.#signaturesOf(service, isInferred)
    const found = only && !other ? this.#parametersOf(only)[position] : undefined
    // A tuple may be a rest parameter that stands for several.
    return found?.symbol.name === name && !this.program.checker.isTupleType(found.type)
      ? found.type
      : undefined
  }

  #signaturesOf(service: Service, isInferred: IsInferred): Signature[] {
    const index = this.#indexes.get(service.name)
    const { body } = service
    if (index === undefined || body.kind !== 'build') return []
    return (this.#settled[index] ??= this.#declaredAt(index).map((signature, _, all) => {
      if (
        !signature.typeParameters?.length ||
        all.length > 1 ||
        !isInferred(this.#callable(service, signature).slots)
      )
        return signature
      let call = this.#constants.get(`s$${index}`)!.initializer
      if (body.awaited) call = call?.arguments?.[0]
      if (call && !call.arguments) call = call.expression
      const resolved = call && this.program.checker.getResolvedSignature(call)
      return resolved?.getParameters().length ? resolved : signature
    }))
  }

  /** Whoever asks about one callee will ask about its neighbours. */
  #declaredAt(wanted: number): readonly Signature[] {
    if (this.#declared[wanted]) return this.#declared[wanted]
    const first = wanted - (wanted % BATCH)
    const builds = this.#probe.services
      .slice(first, first + BATCH)
      .flatMap(({ body }, offset) => (body.kind === 'build' ? { body, index: first + offset } : []))
    const found = this.program.signaturesOf(
      builds.map(({ body, index }) => [this.present(this.#typeOf(`c$${index}`)), kindOf(body)]),
    )
    builds.forEach(({ index }, at) => (this.#declared[index] = found[at]))
    this.#fetchParameters(found.flat())
    return this.#declared[wanted] ?? []
  }

  #fetchParameters(signatures: Signature[]): void {
    this.program.parametersOf(signatures).forEach((list, at) => this.#parameters.set(signatures[at]!, list))
  }

  #parametersOf(signature: Signature): Typed[] {
    if (!this.#parameters.has(signature)) this.#fetchParameters([signature])
    return this.#parameters.get(signature)!
  }

  isGeneric({ name, body }: Service): boolean {
    const index = this.#indexes.get(name)
    if (index === undefined || body.kind !== 'build') return false
    const signatures = this.#declaredAt(index)
    return (
      signatures.some(({ typeParameters }) => typeParameters?.length) ||
      (body.form === 'factory' && signatures.length > 1)
    )
  }

  /** Whether a type parameter is in a type, or in what a function or class of that type makes. */
  hasTypeParameter(type: Type): boolean {
    const { checker } = this.program
    const made = [CALL, CONSTRUCT]
      .flatMap((kind) => checker.getSignaturesOfType(type, kind))
      .map((signature) => checker.getReturnTypeOfSignature(signature))
    return [type, ...made].some((each) => this.nominal.isFree(each))
  }

  member(service: Service, name: string): Symbol | undefined {
    const instance = this.instanceOf(service)
    return instance && this.nominal.is(instance, 'Object', 'Union', 'Intersection')
      ? this.program.checker.getPropertyOfType(instance, name)
      : undefined
  }

  /** The public members of a service. */
  members(service: Service): { name: string; isMethod: boolean }[] {
    const { checker, SymbolFlags } = this.program
    const instance = this.instanceOf(service)
    const all = instance ? checker.getPropertiesOfType(instance) : []
    return all
      .filter((symbol) => !/^(?:#|__[@#]|\ufffd|\xfe)/.test(symbol.name) && this.isPublic(symbol))
      .map((symbol) => ({ name: symbol.name, isMethod: (symbol.flags & SymbolFlags.Method) !== 0 }))
  }

  isPublic({ declarations = [] }: Symbol): boolean {
    const { PrivateKeyword, ProtectedKeyword } = this.program.SyntaxKind
    const modifiers = declarations[0] && this.program.node(declarations[0])?.modifiers
    return !modifiers?.some(({ kind }) => kind === PrivateKeyword || kind === ProtectedKeyword)
  }

  methodOf(service: Service, name: string): Callable[] | undefined {
    const { checker } = this.program
    const symbol = this.member(service, name)
    const signatures = symbol
      ? checker.getSignaturesOfType(this.present(checker.getTypeOfSymbol(symbol)), CALL)
      : []
    return this.#callablesOf(service, signatures)
  }

  #callablesOf(owner: Service, signatures: readonly Signature[]): Callable[] | undefined {
    return signatures.length ? signatures.map((signature) => this.#callable(owner, signature)) : undefined
  }

  slotOf(owner: Service, symbol: Symbol): Slot {
    const isOptional = (symbol.flags & this.program.SymbolFlags.Optional) !== 0
    const { checker, SyntaxKind } = this.program
    // A property is wired by what its setter takes.
    const setter = symbol.declarations?.find(({ kind }) => kind === SyntaxKind.SetAccessor)
    const parameter = setter && this.program.node(setter)?.parameters?.[0]?.name
    const taken = parameter && checker.getTypeAtLocation(parameter)
    const type = taken && !this.nominal.isFree(taken) ? taken : checker.getTypeOfSymbol(symbol)
    return this.#slot(owner, symbol.name, type, isOptional)
  }

  emptinessOf(type: Type, isOptional: boolean): Emptiness {
    const { nominal, program } = this
    const members = nominal.is(type, 'Union') ? program.membersOf(type) : [type]
    const mayBeUndefined = members.some((member) => nominal.is(member, 'Undefined', 'Void'))
    return {
      optional: isOptional || mayBeUndefined,
      mustPass: mayBeUndefined && !isOptional,
      nullable: members.some((member) => nominal.is(member, 'Null')),
    }
  }

  #slot(owner: Service, name: string | undefined, type: Type, isOptional: boolean, rest = false): Slot {
    const { nominal, program } = this
    let text: string | undefined
    // As in syntax, an alias that allows `undefined` does not make a parameter optional.
    const isAliased = !isOptional && nominal.is(type, 'Union') && program.aliasOf(type) !== undefined
    return {
      name,
      ...(isAliased ? { optional: false } : this.emptinessOf(type, isOptional)),
      rest,
      get typeText() {
        return nominal.is(type, 'Any')
          ? undefined
          : (text ??= program.checker.typeToString(type).replace(/ \| undefined$/, ''))
      },
      source: { owner, address: { kind: 'type', type } },
    }
  }

  #callable(owner: Service, signature: Signature, depth = 0): Callable {
    const { program } = this
    const { checker, SyntaxKind, ElementFlags } = program
    let typed = true
    const slots = this.#parametersOf(signature).flatMap(({ symbol, type }): Slot[] => {
      const [handle] = symbol.declarations ?? []
      const node = handle && program.node(handle)
      const place = handle ?? signature.declaration
      if (place && /\.[cm]?jsx?$/.test(program.fileOf(place))) {
        typed = false
        // TypeScript 5 makes one up for a function that reads `arguments`.
        if (!handle) return []
      }
      if (node?.dotDotDotToken && checker.isTupleType(type)) {
        const { elementFlags = [], labeledElementDeclarations: labels } = program.targetOf(type)
        return elementFlags.map((flags, index) => {
          const label = labels?.[index] && program.node(labels[index])
          const isRest = (flags & ElementFlags.Variable) !== 0
          const slot = this.#slot(
            owner,
            label?.name?.text,
            checker.getTypeArguments(type)[index]!,
            isRest || (flags & ElementFlags.Optional) !== 0,
            isRest,
          )
          return this.#withPattern(slot, label)
        })
      }
      const rest = Boolean(node?.dotDotDotToken)
      const name = !node?.name || node.name.kind === SyntaxKind.Identifier ? symbol.name : undefined
      const slot = this.#slot(
        owner,
        name,
        type,
        rest || Boolean(node?.questionToken ?? node?.initializer),
        rest,
      )
      const end = name === undefined ? undefined : node?.name?.end
      if (end !== undefined) slot.at = { file: program.fileOf(handle!), start: end - name!.length, end }
      return [this.#withPattern(slot, node)]
    })
    const callable = { slots, typed }
    const rest = slots.at(-1)?.rest ? slots.at(-1) : undefined
    const forwarded =
      rest || !slots.length ? forwardedBy(program, signature, rest?.name ?? 'arguments') : undefined
    if (forwarded && depth < LIMITS.nesting) {
      const base = this.#callable(owner, forwarded.base, depth + 1)
      const passed = base.slots.slice(forwarded.from).map(asForwarded)
      callable.slots = [...slots.slice(0, -1), ...passed]
      callable.typed = base.typed
    }
    return callable
  }

  #withPattern(slot: Slot, node: Node | undefined): Slot {
    if (node?.name?.kind !== this.program.SyntaxKind.ObjectBindingPattern) return slot
    const pattern: Slot['pattern'] = { keys: new Map(), open: false }
    for (const { propertyName, name, initializer, dotDotDotToken } of node.name.elements!) {
      const key = dotDotDotToken ? undefined : (propertyName ?? name)?.text
      if (key === undefined) pattern.open = true
      else pattern.keys.set(key, { hasDefault: Boolean(initializer) })
    }
    return Object.assign(slot, { name: undefined, pattern })
  }

  keysOf(owner: Service, written: Type): Map<string, Slot> {
    const type = this.present(written)
    const properties = this.nominal.is(type, 'Object', 'Intersection')
      ? this.program.checker.getPropertiesOfType(type)
      : []
    return new Map(properties.map((symbol) => [symbol.name, this.slotOf(owner, symbol)]))
  }

  shapeOf(owner: Service, written: Type, name: string | undefined): Shape {
    const { nominal, program } = this
    const { checker, SymbolFlags } = program
    const type = this.present(written)
    const element = (of: Type): Slot => this.#slot(owner, name, of, false)
    if (!nominal.is(type, 'Object', 'Intersection')) return { kind: 'whole' }
    const symbol = type.getSymbol()
    // An error has no methods, but nobody means an object of its keys.
    if (symbol?.name.endsWith('Error') && nominal.isFromLibrary(symbol)) return { kind: 'whole' }
    const [argument] = nominal.argumentsOf(type)
    if (argument && symbol && nominal.isFromLibrary(symbol)) {
      if (/^(?:(?:Readonly)?Array|Iterable)$/.test(symbol.name))
        return { kind: 'list', element: element(argument) }
      if (/^Promise(?:Like)?$/.test(symbol.name)) return { kind: 'promise', element: element(argument) }
    }
    const members = nominal.is(type, 'Intersection') ? program.membersOf(type) : [type]
    const named = members.filter((member) => nominal.isNamed(nominal.unwrap(member)))
    const properties = checker.getPropertiesOfType(type)
    const [call, overload] = checker.getSignaturesOfType(type, CALL)
    if (call && !overload && !call.getParameters().length && !properties.length)
      return { kind: 'provider', element: element(checker.getReturnTypeOfSignature(call)) }

    const isClass = named.some((member) => nominal.unwrap(member).getSymbol()!.flags & SymbolFlags.Class)
    const isPlain =
      !call && !isClass && !checker.isTupleType(type) && !checker.getSignaturesOfType(type, CONSTRUCT).length
    if (isPlain && properties.length && properties.every(({ flags }) => !(flags & SymbolFlags.Method)))
      return { kind: 'record', keys: this.keysOf(owner, type), isAnonymous: !named.length }
    // Everything is assignable to a type with nothing in it.
    return { kind: !named.length && (properties.length || !isPlain) ? 'anonymous' : 'whole' }
  }
}
