import { LIMITS } from '../limits.ts'
import type { Build, InputType, Service } from '../model/model.ts'
import type { Declaration, Exact, Reference, Signature } from '../signatures/declarations.ts'
import { declarationOf } from '../signatures/lookup.ts'
import type { Reader } from '../signatures/reader.ts'
import { TYPE_PARAMETER } from '../signatures/resolver.ts'
import type { Tools } from '../tools.ts'
import { type Keys, writtenKeys } from './keys.ts'
import { swappedFile } from './probe.ts'

/** A declaration with its type arguments. */
export interface Instance {
  declaration: Declaration
  args: Keys | undefined
  /** TypeScript has been told that it is something else. */
  isCast?: boolean | undefined
}

/** What the syntax of the user's code says of services. Files are read on demand, and no type is worked out. */
export class Declared {
  readonly reader: Reader
  #tools: Pick<Tools, 'bundled' | 'files' | 'entry'>
  #services: ReadonlyMap<string, Service>
  #instances = new Map<Service, Instance | undefined>()
  #ids = new Map<Declaration, string>()
  #depth = 0

  constructor(
    tools: Pick<Tools, 'reader' | 'bundled' | 'files' | 'entry'>,
    services: ReadonlyMap<string, Service>,
  ) {
    this.reader = tools.reader
    this.#tools = tools
    this.#services = services
  }

  /** The signatures of what a definition calls, in the module that will run. */
  signaturesOf(build: Build): Signature[] | undefined {
    const { target } = build
    const file = target.kind === 'class' ? swappedFile(this.#tools, target.ref) : undefined
    if (target.kind !== 'class' || !file) return this.#signatures(build, this.#tools.bundled)
    const module = { ...target.ref.module!, specifier: undefined, file }
    return this.#signatures(
      { ...build, target: { ...target, ref: { ...target.ref, module } } },
      this.#tools.bundled,
    )
  }

  /** The same, as TypeScript sees it. */
  writtenSignaturesOf(build: Build): Signature[] | undefined {
    return this.#signatures(build, this.reader)
  }

  #signatures({ form, target, member, constructs }: Build, reader: Reader): Signature[] | undefined {
    if (target.kind === 'container') return undefined
    if (target.kind !== 'class') return this.methodOf(this.#services.get(target.name), member!.text)
    const declaration = declarationOf(reader, target.ref)
    if (member) return reader.staticMethod(declaration, member.text)
    return form === 'new' || constructs ? reader.constructors(declaration) : reader.calls(declaration)
  }

  methodOf(service: Service | undefined, name: string): Signature[] | undefined {
    const instance = service && this.instanceOf(service)
    return instance && this.reader.method(instance.declaration, name)
  }

  /** The declared type of a service's instance, where there is one. */
  instanceOf(service: Service): Instance | undefined {
    if (!this.#instances.has(service) && this.#depth < LIMITS.chainDepth) {
      // A cycle, which analysis will report, finds this and stops.
      this.#instances.set(service, undefined)
      this.#depth++
      this.#instances.set(service, this.#find(service))
      this.#depth--
    }
    return this.#instances.get(service)
  }

  #find({ body }: Service): Instance | undefined {
    if (body.kind === 'match') return undefined
    if (body.kind === 'alias') {
      const aliased = body.target.kind === 'container' ? undefined : this.#services.get(body.target.name)
      return aliased && this.instanceOf(aliased)
    }
    if (body.kind === 'input') {
      const [first, second] = body.type?.parts ?? []
      if (typeof first !== 'object' || (second !== undefined && second !== '<')) return undefined
      const args = second && this.#written(body.type!.parts.slice(1))
      const instance = { declaration: declarationOf(this.reader, first), args }
      return second && !args ? this.reader.guess(instance) : instance
    }
    const made = body.form === 'factory' ? this.#returned(body) : this.#named(body)
    if (!made || made.declaration.opaque === TYPE_PARAMETER) return undefined
    return body.awaited && this.#isThenable(made.declaration) ? this.reader.guess(made) : made
  }

  #isThenable(declaration: Declaration): boolean {
    return [...this.reader.ancestors(declaration)].some(({ opaque, name, methods, properties }) =>
      opaque === undefined ? methods.has('then') || properties.has('then') : /^Promise(?:Like)?$/.test(name),
    )
  }

  #returned(build: Build): Instance | undefined {
    const signatures = this.writtenSignaturesOf(build) ?? []
    const [first, ...others] = signatures.map(({ returns, returnsPromise }) =>
      returns && (build.awaited || !returnsPromise) ? this.instance(returns) : undefined,
    )
    if (!first || (!others.length && !signatures[0]!.isGeneric && build.target.kind === 'class')) return first
    // Which overload is meant, and what a type parameter is, only TypeScript can say.
    const open = { declaration: first.declaration, args: undefined }
    return others.every((other) => other?.declaration === first.declaration) ? open : this.reader.guess(open)
  }

  #named({ target, form, member, typeArguments }: Build): Instance | undefined {
    if (target.kind !== 'class' || form === 'function' || member) return undefined
    const declaration = declarationOf(this.reader, target.ref)
    if (form !== 'new')
      return (
        declaration.annotation && { ...this.instance(declaration.annotation), isCast: declaration.isCast }
      )
    return {
      declaration: this.reader.instance(declaration),
      // A construct signature's type arguments need not be those of what it makes.
      args: typeArguments && declaration.isClass ? this.#written(typeArguments.parts) : undefined,
    }
  }

  #written(parts: InputType['parts']): Keys | undefined {
    return writtenKeys(parts, (ref, args) => {
      const { result: declaration, isAliased } = this.reader.following(() => declarationOf(this.reader, ref))
      return isAliased ? undefined : this.#keyOf({ declaration, args })
    })
  }

  /** `known` has the keys of the type parameters that are in scope. */
  instance(reference: Reference, known?: Map<string, string | undefined>): Instance {
    const declaration = this.reader.resolve(reference)
    const given =
      'scope' in reference && !this.reader.isAliased(reference) ? reference.exactArguments : undefined
    return { declaration, args: given?.map((arg) => this.#keyOfExact(arg, known)) }
  }

  #keyOfExact(
    type: Exact | undefined,
    known: Map<string, string | undefined> | undefined,
  ): string | undefined {
    if (typeof type !== 'object') return type
    if ('element' in type) return this.#keyOfExact(type.element, known)?.concat('[]')
    if ('scope' in type && type.isParameter) return known?.get(type.path[0]!)
    // An alias may add `null`, or type arguments of its own.
    return this.reader.isAliased(type) ? undefined : this.#keyOf(this.instance(type, known))
  }

  #keyOf(instance: Instance): string | undefined {
    const { declaration } = instance
    if (!declaration.isShape || !declaration.file) return undefined
    const args = this.argumentsKey(instance)
    if (!this.#ids.has(declaration)) this.#ids.set(declaration, String(this.#ids.size))
    return args === undefined ? undefined : `#${this.#ids.get(declaration)}<${args}>`
  }

  /** Empty for a declaration that takes no type arguments. */
  argumentsKey({ declaration, args = [] }: Instance): string | undefined {
    const isKnown =
      declaration.opaque === undefined && args.length === (declaration.typeParameters?.length ?? 0)
    return isKnown && !args.includes(undefined) ? args.join() : undefined
  }

  /** All that an instance is, each with its own type arguments. */
  ancestors(start: Instance): Map<Declaration, Instance> {
    const all = new Map([[start.declaration, start]])
    const twice: Declaration[] = []
    for (const { declaration, args } of all.values()) {
      const { base, contracts, typeParameters } = declaration
      if (!base && !contracts.length) continue
      const known = new Map(typeParameters?.map((name, index) => [name, args?.[index]]))
      for (const parent of base ? [base, ...contracts] : contracts) {
        const instance = this.instance(parent, known)
        const earlier = all.get(instance.declaration)
        if (!earlier) all.set(instance.declaration, instance)
        // One key cannot stand for both `Handler<A>` and `Handler<B>`.
        else if (earlier.args?.join() !== instance.args?.join()) twice.push(earlier.declaration)
      }
    }
    for (const declaration of twice)
      for (const each of this.reader.ancestors(declaration))
        all.set(each, { declaration: each, args: undefined })
    return all
  }

  hasComputedBase(service: Service): boolean {
    const instance = this.instanceOf(service)
    return (
      instance !== undefined &&
      [...this.reader.lineage(instance.declaration)].some(({ base }) => base === null)
    )
  }

  /** Whether syntax shows all that a service is. With `ofProject`, all of it that the project itself declares. */
  isFullyKnown(service: Service, ofProject = false): boolean {
    const { body } = service
    if (body.kind === 'alias' || body.kind === 'match' || (body.kind === 'build' && body.form === 'function'))
      return true
    const instance = this.instanceOf(service)
    if (!instance) return body.kind === 'input' && !body.type
    if (instance.isCast) return false
    const isForeignClass = body.kind === 'build' && body.form === 'new' && ofProject
    return [...this.reader.ancestors(instance.declaration)].every(
      ({ name, opaque, isShape, base, isDocumented }) =>
        opaque !== undefined
          ? isForeignClass && name !== 'Readonly'
          : isShape && base !== null && !isDocumented,
    )
  }
}
