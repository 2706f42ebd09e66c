import { ancestorsOf } from './ancestors.ts'
import {
  asForwarded,
  type Declaration,
  type Parameter,
  type Reference,
  type Signature,
} from './declarations.ts'
import { Resolver } from './resolver.ts'

export const parentsOf = ({ base, contracts }: Declaration): Reference[] =>
  base ? [base, ...contracts] : contracts

/** Answers questions about classes and functions from their source or declarations. Nothing is run. */
export class Reader extends Resolver {
  #ancestors = new Map<Declaration, { bases: Declaration[]; all: Declaration[] }>()

  /** The class and its base classes, nearest first. */
  lineage(declaration: Declaration): Declaration[] {
    return this.#walk(declaration).bases
  }

  /** Those, and then whatever any of them implements. */
  ancestors(declaration: Declaration): Declaration[] {
    return this.#walk(declaration).all
  }

  #walk(origin: Declaration): { bases: Declaration[]; all: Declaration[] } {
    let found = this.#ancestors.get(origin)
    if (found) return found
    const bases: Declaration[] = []
    const others: Declaration[] = []
    ancestorsOf([{ origin, args: [] }], (each) =>
      parentsOf(each.origin).map((parent) => ({
        origin: this.resolve(parent),
        args: [],
        isBase: parent === each.origin.base,
      })),
    ).forEach(({ isBase }, each) => (isBase ? bases : others).push(each))
    this.#ancestors.set(origin, (found = { bases, all: others.length ? [...bases, ...others] : bases }))
    return found
  }

  /** `undefined`, here and below, means that the signatures cannot be read. */
  constructors(declaration: Declaration): Signature[] | undefined {
    let given: Map<string, Parameter | undefined> | undefined
    let isForwarded = false
    const inherit = (parameter: Parameter): Parameter => (given ? withArguments(parameter, given) : parameter)

    for (const current of this.lineage(declaration)) {
      const { base, constructors } = current
      if (!current.isClass) return this.#throughType(current, 'constructors') ?? this.calls(current)
      if (constructors.length && !(base && constructors[0]!.forwards === 'all'))
        return given
          ? constructors.map((signature) => ({
              ...signature,
              parameters: signature.parameters.map((each) => inherit(isForwarded ? asForwarded(each) : each)),
            }))
          : constructors
      isForwarded ||= constructors.length > 0
      if (base === null) return undefined
      if (!base)
        return [
          { parameters: [], returns: undefined, returnsPromise: false, typed: true, ignoresThis: false },
        ]
      const args = 'scope' in base ? base.typeArguments?.map(inherit) : undefined
      given = new Map(this.resolve(base).typeParameters?.map((name, index) => [name, args?.[index]]))
    }
    return undefined
  }

  /** Whether the constructor that it has, or inherits, is private or protected. */
  isSealed(declaration: Declaration): boolean {
    return this.lineage(declaration).find(({ constructors }) => constructors.length)?.isSealed === true
  }

  calls(declaration: Declaration): Signature[] | undefined {
    return declaration.calls.length ? declaration.calls : this.#throughType(declaration, 'calls')
  }

  method(instance: Declaration, name: string): Signature[] | undefined {
    for (const { methods, protectedMethods } of this.ancestors(instance)) {
      const found = methods.get(name) ?? protectedMethods?.get(name)
      if (found) return found
    }
    return undefined
  }

  /** A function on a class, a namespace or an exported object. */
  staticMethod(owner: Declaration, name: string): Signature[] | undefined {
    for (const { statics } of this.lineage(owner)) if (statics.has(name)) return statics.get(name)
    return (
      this.calls(this.descend(owner, [name])) ??
      (owner.annotation && this.method(this.resolve(owner.annotation), name))
    )
  }

  properties(type: Declaration): Map<string, Parameter> {
    return new Map(
      this.ancestors(type)
        .toReversed()
        .flatMap(({ properties }) => [...properties]),
    )
  }

  /** What `new` makes of it. */
  instance(declaration: Declaration): Declaration {
    const returns = declaration.isClass
      ? undefined
      : this.#throughType(declaration, 'constructors')?.[0]?.returns
    return returns ? this.resolve(returns) : declaration
  }

  #throughType({ annotation }: Declaration, kind: 'constructors' | 'calls'): Signature[] | undefined {
    const types = annotation ? this.ancestors(this.resolve(annotation)) : []
    return types.find((type) => type[kind].length && !type.isClass)?.[kind]
  }
}

/** A parameter with types in place of type parameters. Within an object or a function type they are left for TypeScript to fill. */
export function withArguments(parameter: Parameter, given: Map<string, Parameter | undefined>): Parameter {
  const { type, spelling, optional, mustPass, nullable } = parameter
  const typeText = parameter.typeText?.replace(/[\w$]+/g, (word, _, all: string) => {
    const text = given.get(word)?.typeText ?? word
    return word !== all && /[|&]|=>/.test(text) ? `(${text})` : text
  })
  const local = type && 'scope' in type ? type : undefined
  const argument = local?.isParameter ? given.get(local.path[0]!) : undefined
  if (argument)
    return {
      ...parameter,
      typeText,
      scopes: argument.scopes,
      type: argument.type,
      spelling: argument.spelling,
      primitive: argument.primitive,
      nullable: nullable || argument.nullable,
      optional: optional || argument.optional,
      mustPass: optional ? mustPass : argument.mustPass,
    }
  const fill = (part: Parameter): Parameter => withArguments(part, given)
  return {
    ...parameter,
    typeText,
    scopes: [parameter, ...given.values()].flatMap((each) => each?.scopes ?? []),
    type: local?.typeArguments ? { ...local, typeArguments: local.typeArguments.map(fill) } : type,
    spelling:
      spelling?.kind === 'list'
        ? { ...spelling, element: fill(spelling.element) }
        : spelling?.kind === 'union'
          ? { ...spelling, members: spelling.members.map(fill) }
          : spelling,
  }
}
