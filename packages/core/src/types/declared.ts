import { LIMITS } from '../limits.ts'
import type { Build, InputType, Service } from '../model/model.ts'
import type { Declaration, Reference, Signature } from '../signatures/declarations.ts'
import { declarationOf } from '../signatures/lookup.ts'
import type { Reader } from '../signatures/reader.ts'
import type { Tools } from '../tools.ts'
import { swappedFile } from './probe.ts'

/** A declaration with its type arguments, each as a key that equal types share, or `undefined` if that is not certain. */
export interface Instance {
  declaration: Declaration
  args: (string | undefined)[] | undefined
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
    if (body.kind === 'input') {
      const [first, second] = body.type?.parts ?? []
      if (typeof first !== 'object' || (second !== undefined && second !== '<')) return undefined
      return {
        declaration: declarationOf(this.reader, first),
        args: second ? this.#written(body.type!.parts.slice(1)) : undefined,
      }
    }
    const { target } = body
    if (body.kind === 'alias') {
      const aliased = body.target.kind === 'container' ? undefined : this.#services.get(body.target.name)
      return aliased && this.instanceOf(aliased)
    }
    if (body.form === 'factory') {
      const signatures = this.writtenSignaturesOf(body)
      const [signature] = signatures ?? []
      if (!signature?.returns || (!body.awaited && signature.returnsPromise)) return undefined
      const instance = this.instance(signature.returns)
      // Which overload is meant, and what a type parameter is, only TypeScript can say.
      return signatures!.length > 1 || signature.isGeneric || target.kind !== 'class'
        ? { ...instance, args: undefined }
        : instance
    }
    if (target.kind !== 'class' || body.form === 'function' || body.member) return undefined
    const declaration = declarationOf(this.reader, target.ref)
    if (body.form === 'new')
      return {
        declaration: this.reader.instance(declaration),
        args: body.typeArguments && this.#written(body.typeArguments.parts),
      }
    return declaration.annotation && this.instance(declaration.annotation)
  }

  /** The keys of `<A, B>` as a container writes it. */
  #written(parts: InputType['parts']): Instance['args'] {
    const inner = parts.slice(1, -1)
    if (
      parts.at(-1) !== '>' ||
      inner.some((part, index) => (index % 2 ? part !== ', ' : typeof part === 'string'))
    )
      return undefined
    return inner.flatMap((part) =>
      typeof part === 'string'
        ? []
        : [this.#keyOf({ declaration: declarationOf(this.reader, part), args: undefined })],
    )
  }

  /** `known` has the keys of the type parameters that are in scope. */
  instance(reference: Reference, known?: Map<string, string | undefined>): Instance {
    const declaration = this.reader.resolve(reference)
    const given =
      'typeArguments' in reference && !this.reader.isAliased(reference) ? reference.typeArguments : undefined
    const args = given?.map((arg) => {
      const name = arg && 'scope' in arg ? arg.path.join('.') : undefined
      return name !== undefined && known?.has(name)
        ? known.get(name)
        : arg && this.#keyOf(this.instance(arg, known))
    })
    return { declaration, args }
  }

  #keyOf(instance: Instance): string | undefined {
    const { declaration } = instance
    if (!declaration.isShape || !declaration.file) return undefined
    const args = this.argumentsKey(instance)
    if (!this.#ids.has(declaration)) this.#ids.set(declaration, String(this.#ids.size))
    return args === undefined ? undefined : `${this.#ids.get(declaration)}<${args}>`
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
    for (const { declaration, args } of all.values()) {
      const { base, contracts, typeParameters } = declaration
      if (!base && !contracts.length) continue
      const known = new Map(typeParameters?.map((name, index) => [name, args?.[index]]))
      for (const parent of base ? [base, ...contracts] : contracts) {
        const instance = this.instance(parent, known)
        if (!all.has(instance.declaration)) all.set(instance.declaration, instance)
      }
    }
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
    const isForeignClass = body.kind === 'build' && body.form === 'new' && ofProject
    return [...this.reader.ancestors(instance.declaration)].every(({ opaque, isShape, base, isDocumented }) =>
      opaque !== undefined ? isForeignClass : isShape && base !== null && !isDocumented,
    )
  }
}
