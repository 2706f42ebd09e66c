import * as walk from '../../signatures/ancestors.ts'
import type { Handle, Program, Symbol, Type } from '../typescript.ts'

export type Identity = walk.Identity<Symbol, Type>
export type Ancestor = walk.Ancestor<Type>

/** Type parameters, each with the type that it has been found to be. */
export type Bindings = Map<Type, Type>

export const MAX_DEPTH = 8

/** What types are by their declarations, which TypeScript, comparing shapes, has no question for. */
export class Nominal {
  #program: Program
  #ancestors = new Map<Type, Map<Symbol, Ancestor>>()
  #parents = new Map<Symbol, { parameters: readonly Type[]; types: [Type, isBase: boolean][] }>()

  constructor(program: Program) {
    this.#program = program
  }

  is(type: Type, ...flags: (keyof Program['TypeFlags'])[]): boolean {
    return flags.some((name) => type.flags & this.#program.TypeFlags[name])
  }

  hasFlag(type: Type, flag: keyof Program['ObjectFlags']): boolean {
    return this.is(type, 'Object') && (type.objectFlags! & this.#program.ObjectFlags[flag]) !== 0
  }

  isFromLibrary({ declarations = [] }: Symbol): boolean {
    return declarations.some((handle) => this.#program.isLibrary(this.#program.fileOf(handle)))
  }

  /** A class or an interface, as against a type that is only its shape. */
  isNamed(type: Type): boolean {
    const { Class, Interface } = this.#program.SymbolFlags
    const symbol = this.is(type, 'Object') && !this.hasFlag(type, 'Anonymous') ? type.getSymbol() : undefined
    return symbol !== undefined && (symbol.flags & (Class | Interface)) !== 0
  }

  argumentsOf(type: Type): readonly Type[] {
    return this.hasFlag(type, 'Reference') ? this.#program.checker.getTypeArguments(type) : []
  }

  /** The type behind `Readonly`, and the constraint of a type parameter. */
  unwrap(type: Type): Type {
    if (this.is(type, 'TypeParameter')) return this.#program.checker.getBaseConstraintOfType(type) ?? type
    const alias = this.hasFlag(type, 'Mapped') ? this.#program.aliasOf(type) : undefined
    if (alias?.symbol.name === 'Readonly' && alias.args[0] && this.isFromLibrary(alias.symbol))
      return this.unwrap(alias.args[0])
    return type
  }

  /** Its alias, if that is the user's. */
  ownAliasOf(type: Type): Identity | undefined {
    const alias = this.is(type, 'Object', 'Union', 'Intersection') ? this.#program.aliasOf(type) : undefined
    return alias && !this.isFromLibrary(alias.symbol) ? { origin: alias.symbol, args: alias.args } : undefined
  }

  /** The declarations of this very type: its alias, if that is the user's, and what it is written as. */
  identities(type: Type): Identity[] {
    const { checker } = this.#program
    const alias = this.ownAliasOf(type)
    const found: Identity[] = alias ? [alias] : []
    // All that a mapped type makes share its declaration, and any two lists share theirs.
    const hasOwn = this.is(type, 'Object') && !this.hasFlag(type, 'Mapped')
    const symbol = hasOwn ? type.getSymbol() : undefined
    if (symbol && !(symbol.name.endsWith('Array') && checker.isArrayType(type))) {
      // A class is not one of its own instances.
      const isConstructor = this.hasFlag(type, 'Anonymous') && symbol.flags & this.#program.SymbolFlags.Class
      if (!isConstructor) found.push({ origin: symbol, args: this.argumentsOf(type) })
    }
    return found
  }

  /** The files that declare a type and its type arguments, TypeScript's own aside. */
  filesOf(type: Type, depth = 0): string[] {
    return this.identities(type).flatMap(({ origin, args }) => [
      ...(this.isFromLibrary(origin) ? [] : (origin.declarations ?? [])).map((each) =>
        this.#program.fileOf(each),
      ),
      ...args.flatMap((arg) => (arg && depth < MAX_DEPTH ? this.filesOf(arg, depth + 1) : [])),
    ])
  }

  /** All that a value of this type is: itself, its bases, and whatever any of them implements. */
  ancestors(written: Type): Map<Symbol, Ancestor> {
    let all = this.#ancestors.get(written)
    if (all) return all
    const type = this.unwrap(written)
    all = walk.ancestorsOf(this.#rootsOf(type), (each) => this.#inherited(each))
    // A union is only what all its members are.
    const [first, ...others] = this.is(type, 'Union')
      ? this.#program.membersOf(type).map((member) => this.ancestors(member))
      : []
    for (const [origin, ancestor] of first ?? [])
      if (others.every((other) => other.has(origin))) all.set(origin, ancestor)
    this.#ancestors.set(written, all)
    return all
  }

  #rootsOf(written: Type): Identity[] {
    const type = this.unwrap(written)
    const members = this.is(type, 'Intersection') ? this.#program.membersOf(type) : []
    return [...this.identities(type), ...members.flatMap((member) => this.#rootsOf(member))]
  }

  #inherited({ origin, args: given }: Identity): walk.Parent<Symbol, Type>[] {
    const { Class, Interface } = this.#program.SymbolFlags
    if (!(origin.flags & (Class | Interface))) return []
    const { parameters, types } = this.#parentsOf(origin)
    const fill = (arg: Type | undefined): Type | undefined =>
      arg && parameters.includes(arg)
        ? given[parameters.indexOf(arg)]
        : arg && parameters.length && this.#mayBeFree(arg)
          ? undefined
          : arg
    return types.flatMap(([parent, isBase]) =>
      this.#rootsOf(parent).map((each) => ({ origin: each.origin, args: each.args.map(fill), isBase })),
    )
  }

  #parentsOf(symbol: Symbol): { parameters: readonly Type[]; types: [Type, isBase: boolean][] } {
    let parents = this.#parents.get(symbol)
    if (parents) return parents
    const program = this.#program
    const { checker, SyntaxKind, SymbolFlags } = program
    const declared = checker.getDeclaredTypeOfSymbol(symbol)
    const bases = this.hasFlag(declared, 'ClassOrInterface') ? checker.getBaseTypes(declared) : []
    const contractsOf = (handle: Handle): Type[] => {
      const node = program.node(handle)
      const clause = node?.heritageClauses?.find(({ token }) => token === SyntaxKind.ImplementsKeyword)
      return [...(clause?.types ?? (node ? program.documentedContracts(node) : []))].map((each) =>
        checker.getTypeAtLocation(each),
      )
    }
    const contracts = symbol.flags & SymbolFlags.Class ? (symbol.declarations ?? []).flatMap(contractsOf) : []
    parents = {
      parameters: this.argumentsOf(declared),
      types: [
        ...bases.map((base): [Type, boolean] => [base, true]),
        ...contracts.map((each): [Type, boolean] => [each, false]),
      ],
    }
    this.#parents.set(symbol, parents)
    return parents
  }

  /** Notes what `given` makes of the type parameters that `wanted` is, or has for its arguments. */
  settle(wanted: Type, given: Type, settled: Bindings): void {
    const note = (parameter: Type | undefined, type: Type | undefined): void => {
      if (parameter && type && this.is(parameter, 'TypeParameter') && !settled.has(parameter))
        settled.set(parameter, type)
    }
    note(wanted, given)
    for (const { origin, args } of this.identities(wanted)) {
      const [only, other] = this.ancestors(given).get(origin)?.variants ?? []
      if (only && !other) args.forEach((arg, index) => note(arg, only[index]))
    }
  }

  /** Whether a type parameter is still open in it. */
  isFree(type: Type): boolean {
    return this.#holds(type, (each) => this.is(each, 'TypeParameter'))
  }

  /** The same for `keyof T` and `{ value: T }`, which are not looked into. */
  #mayBeFree(type: Type): boolean {
    return this.#holds(
      type,
      (each) =>
        this.is(each, 'Instantiable') ||
        ((this.hasFlag(each, 'Anonymous') || this.hasFlag(each, 'Mapped')) && !this.#program.aliasOf(each)),
    )
  }

  #holds(type: Type, test: (part: Type) => boolean, depth = 0): boolean {
    if (test(type)) return true
    if (depth > MAX_DEPTH || !this.is(type, 'Object', 'Union', 'Intersection')) return false
    const inner = this.is(type, 'Object') ? this.argumentsOf(type) : this.#program.membersOf(type)
    return [...inner, ...(this.#program.aliasOf(type)?.args ?? [])].some((each) =>
      this.#holds(each, test, depth + 1),
    )
  }
}
