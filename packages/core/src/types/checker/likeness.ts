import { isInstalled } from '../../files.ts'
import { type Ancestor, type Identity, MAX_DEPTH, type Nominal } from './nominal.ts'
import type { Program, Type } from '../typescript.ts'

/** Tells types that are the same thing from those that only have a shape in common. */
export class Likeness {
  #program: Program
  #nominal: Nominal

  constructor(program: Program, nominal: Nominal) {
    this.#program = program
    this.#nominal = nominal
  }

  /**
   * Whether two type arguments may stand for each other. TypeScript would let them where two classes or interfaces
   * have only their shape in common, and wherever the type parameter goes unused.
   */
  #areRelated(given: Type | undefined, wanted: Type | undefined, depth = 0): boolean {
    if (!given || !wanted || given === wanted || depth > MAX_DEPTH) return true
    const program = this.#program
    const { checker } = program
    const pairwise = (ones: Identity['args'], others: Identity['args']): boolean =>
      this.#pairwise(ones, others, depth + 1)

    if (this.#nominal.isNamed(given) && this.#nominal.isNamed(wanted)) {
      const meets = (one: Type, other: Type): boolean =>
        this.standsFor(
          this.#nominal.ancestors(one).get(other.getSymbol()!),
          this.#nominal.argumentsOf(other),
          depth + 1,
        ) ?? false
      return checker.isArrayType(given) && checker.isArrayType(wanted)
        ? pairwise(this.#nominal.argumentsOf(given), this.#nominal.argumentsOf(wanted))
        : meets(given, wanted) || meets(wanted, given)
    }
    if (checker.isTupleType(given) && checker.isTupleType(wanted))
      return pairwise(this.#nominal.argumentsOf(given), this.#nominal.argumentsOf(wanted))
    const [alias, other] = [given, wanted].map((type) =>
      this.#nominal.is(type, 'Object') ? program.aliasOf(type) : undefined,
    )
    if (alias && alias.symbol === other?.symbol) return pairwise(alias.args, other.args)

    const [ones, others] = [this.#objectsIn(given), this.#objectsIn(wanted)]
    if (
      ones.length &&
      others.length &&
      (this.#nominal.is(given, 'Union') || this.#nominal.is(wanted, 'Union'))
    )
      return ones.some((one) => others.some((each) => this.#areRelated(one, each, depth + 1)))
    const bound = this.#nominal.is(wanted, 'TypeParameter') ? this.#nominal.unwrap(wanted) : wanted
    if (this.#nominal.isFree(given) || this.#nominal.isFree(bound)) return true
    const fits = checker.isTypeAssignableTo(given, bound)
    const fitsBack = checker.isTypeAssignableTo(bound, given)
    // Two aliases that are alike in all are two things, as two such interfaces are.
    return fits && fitsBack
      ? [given, bound].some((each) => this.#nominal.isNamed(each)) || !this.#areStrangers(given, bound)
      : fits || fitsBack
  }

  /** Whether some variant of an ancestor has arguments that may stand for `args`. `undefined` without the ancestor. */
  standsFor(ancestor: Ancestor | undefined, args: Identity['args'], depth = 0): boolean | undefined {
    return ancestor?.variants.some((own) => this.#pairwise(own, args, depth))
  }

  #pairwise(ones: Identity['args'], others: Identity['args'], depth: number): boolean {
    return ones.every((one, index) => this.#areRelated(one, others[index], depth))
  }

  #objectsIn(type: Type): Type[] {
    return (this.#nominal.is(type, 'Union') ? this.#program.membersOf(type) : [type]).filter((each) =>
      this.#nominal.is(each, 'Object'),
    )
  }

  /** The type of one object or function of the project's, as `typeof` and `ReturnType` give it. */
  #isOfValue(type: Type): boolean {
    const program = this.#program
    const { Function, ObjectLiteral } = program.SymbolFlags
    const symbol = this.#nominal.hasFlag(type, 'Anonymous') ? type.getSymbol() : undefined
    return (
      symbol !== undefined &&
      (symbol.flags & (Function | ObjectLiteral)) !== 0 &&
      !this.#nominal.isFromLibrary(symbol) &&
      !symbol.declarations?.some((each) => isInstalled(program.fileOf(each)))
    )
  }

  #isAliased(type: Type): boolean {
    return !this.#nominal.is(type, 'Union') && this.#nominal.ownAliasOf(type) !== undefined
  }

  /** Whether each has a name of the user's, and neither is declared in terms of the other. */
  #areStrangers(one: Type, other: Type): boolean {
    if ([one, other].every((type) => this.#program.checker.isArrayType(type))) return false
    const hasName = (type: Type): boolean => this.#nominal.isNamed(type) || this.#isAliased(type)
    const comesFrom = (type: Type, origin: Type): boolean =>
      this.#nominal.identities(origin).some((each) => this.#nominal.ancestors(type).has(each.origin))
    return (
      ((hasName(one) && hasName(other)) || (this.#isOfValue(one) && this.#isOfValue(other))) &&
      !comesFrom(one, other) &&
      !comesFrom(other, one)
    )
  }

  /** Whether a type that is only a shape to TypeScript seems to mean something else than `given`, which fits it. */
  isLookAlike(given: Type, wanted: Type): boolean {
    return (
      this.#isOfValue(wanted) ||
      (this.#isAliased(wanted) &&
        this.#isAliased(given) &&
        this.#program.checker.isTypeAssignableTo(wanted, given))
    )
  }

  /** Whether an ancestor has `args` only by the shape of some other type. */
  hasLookAlikes(ancestor: Ancestor | undefined, args: Identity['args']): boolean {
    const isApart = (own: Type | undefined, index: number): boolean =>
      own !== undefined &&
      args[index] !== undefined &&
      own !== args[index] &&
      this.#areStrangers(own, args[index])
    return ancestor?.variants.every((own) => own.some(isApart)) ?? false
  }
}
