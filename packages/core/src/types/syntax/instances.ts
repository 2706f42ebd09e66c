import { LIMITS } from '../../limits.ts'
import type { Build, ExportRef, InputType, Service } from '../../model/model.ts'
import { ancestorsOf, type Identity } from '../../signatures/ancestors.ts'
import type { Declaration, Parameter, Reference, Signature } from '../../signatures/declarations.ts'
import { declarationOf } from '../../signatures/lookup.ts'
import { parentsOf, type Reader } from '../../signatures/reader.ts'
import { TYPE_PARAMETER } from '../../signatures/resolver.ts'
import type { Generic } from '../../view/generics.ts'
import type { Lineage } from '../records.ts'
import { type Subject, swappedFile } from '../subject.ts'
import { hasNoParent, isOperator, isPlatforms, isUntyped } from './built-ins.ts'
import { type Keys, writtenKeys } from './keys.ts'
import { FREE } from './slots.ts'

export interface Instance extends Identity<Declaration, string> {
  /** The alias that it is written as. */
  alias?: Declaration | undefined
  /** TypeScript has been told that it is something else. */
  isCast?: boolean | undefined
}

const NOTHING: Lineage = { own: undefined, ancestors: new Map(), reach: 'all' }
const SCALAR_KEY = /^(?:string|number|boolean)$/
const LITERAL_KEY = /^(?:"[^"]*"|-?\d+)$/

/** With an unknown argument for each that is not given. */
function instanceOf(origin: Declaration, given: Keys | undefined, alias?: Declaration): Instance {
  const args =
    origin.opaque === undefined
      ? (origin.typeParameters ?? []).map((_, index) => given?.[index])
      : (given ?? (alias ? [undefined] : []))
  return { origin, args, alias }
}

/** What the syntax of the user's code says of services. Files are read on demand, and no type is worked out. */
export class Instances {
  #reader: Reader
  #subject: Subject
  #instances = new Map<Service, Instance | undefined>()
  #lineages = new Map<Service, Lineage | undefined>()
  #ids = new Map<Declaration, string>()
  #keyed = new Map<string, Declaration>()
  #depth = 0

  constructor(subject: Subject) {
    this.#reader = subject.reader
    this.#subject = subject
  }

  /** The signatures of what a definition calls, in the module that will run. */
  signaturesOf(build: Build): Signature[] | undefined {
    const { target } = build
    const file = target.kind === 'class' ? swappedFile(this.#subject, target.ref) : undefined
    if (target.kind !== 'class' || !file) return this.#signatures(build, this.#subject.bundled)
    const module = { ...target.ref.module!, specifier: undefined, file }
    return this.#signatures(
      { ...build, target: { ...target, ref: { ...target.ref, module } } },
      this.#subject.bundled,
    )
  }

  /** The same, as TypeScript sees it. */
  writtenSignaturesOf(build: Build): Signature[] | undefined {
    return this.#signatures(build, this.#reader)
  }

  /** For a `function` service: its callee's type parameters, if it has one signature and nothing written settles them. */
  genericOf(build: Build): Generic | undefined {
    const { form, scope, typeArguments, target, constructs, args } = build
    if (form !== 'function' || scope || typeArguments || args.some(({ kind }) => kind === 'spread'))
      return undefined
    const [signature, other] = this.writtenSignaturesOf(build) ?? []
    if (other) return undefined
    const made = constructs && target.kind === 'class' ? declarationOf(this.#reader, target.ref) : undefined
    const names = signature?.typeParameters ?? (made?.isClass ? made.typeParameters : undefined)
    return names?.length ? { names, parameters: signature?.parameters } : undefined
  }

  #signatures({ form, target, member, constructs }: Build, reader: Reader): Signature[] | undefined {
    if (target.kind === 'container') return undefined
    if (target.kind !== 'class') return this.methodOf(this.#subject.services.get(target.name), member!.text)
    const declaration = declarationOf(reader, target.ref)
    if (member) return reader.staticMethod(declaration, member.text)
    return form === 'new' || constructs ? reader.constructors(declaration) : reader.calls(declaration)
  }

  methodOf(service: Service | undefined, name: string): Signature[] | undefined {
    const instance = service && this.of(service)
    return instance && this.#reader.method(instance.origin, name)
  }

  /** The declared type of a service's instance, where there is one. */
  of(service: Service): Instance | undefined {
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
    if (body.kind === 'alias') {
      const aliased =
        body.target.kind === 'container' ? undefined : this.#subject.services.get(body.target.name)
      return aliased && this.of(aliased)
    }
    if (body.kind === 'input') {
      const [first, second] = body.type?.parts ?? []
      if (typeof first !== 'object' || (second !== undefined && second !== '<')) return undefined
      const args = second && this.#written(body.type!.parts.slice(1))
      const instance = this.ofExport(first, args)
      return second && !args ? this.#reader.guess(instance) : instance
    }
    if (body.kind !== 'build') return undefined
    const made = body.form === 'factory' ? this.#returned(body) : this.#named(body)
    if (!made || made.origin.opaque === TYPE_PARAMETER) return undefined
    return body.awaited && this.#isThenable(made.origin) ? this.#reader.guess(made) : made
  }

  #isThenable(declaration: Declaration): boolean {
    return this.#reader
      .ancestors(declaration)
      .some(({ opaque, name, methods, properties }) =>
        opaque === undefined
          ? methods.has('then') || properties.has('then')
          : /^Promise(?:Like)?$/.test(name),
      )
  }

  #returned(build: Build): Instance | undefined {
    const signatures = this.writtenSignaturesOf(build) ?? []
    const [first, ...others] = signatures.map(({ returns, returnsPromise }) =>
      returns && (build.awaited || !returnsPromise) ? this.instance(returns) : undefined,
    )
    if (!first || (!others.length && !signatures[0]!.typeParameters && build.target.kind === 'class'))
      return first
    // Which overload is meant, and what a type parameter is, only TypeScript can say.
    const open = instanceOf(
      first.origin,
      first.args.map(() => undefined),
    )
    return others.every((other) => other?.origin === first.origin) ? open : this.#reader.guess(open)
  }

  #named({ target, form, member, typeArguments }: Build): Instance | undefined {
    if (target.kind !== 'class' || form === 'function' || form === 'literal' || member) return undefined
    const declaration = declarationOf(this.#reader, target.ref)
    if (form !== 'new')
      return (
        declaration.annotation && { ...this.instance(declaration.annotation), isCast: declaration.isCast }
      )
    // A construct signature's type arguments need not be those of what it makes.
    const args = typeArguments && declaration.isClass ? this.#written(typeArguments.parts) : undefined
    return instanceOf(this.#reader.instance(declaration), args)
  }

  ofExport(ref: ExportRef, args?: Keys): Instance {
    const { result, alias } = this.#reader.following(() => declarationOf(this.#reader, ref))
    return instanceOf(result, alias ? undefined : args, alias)
  }

  #written(parts: InputType['parts']): Keys | undefined {
    return writtenKeys(parts, (ref, args) => this.#keyOf(this.ofExport(ref, args)))
  }

  /** `known` has the keys of the type parameters that are in scope. */
  instance(reference: Reference, known?: Map<string, string | undefined>): Instance {
    const alias = this.#reader.aliasOf(reference)
    const given = 'scope' in reference && !alias ? reference.typeArguments : undefined
    const args = given?.map((arg) => this.#keyOfArgument(arg, known))
    return instanceOf(this.#reader.resolve(reference), args, alias)
  }

  #keyOfArgument(
    { type, spelling, nullable, optional }: Parameter,
    known: Map<string, string | undefined> | undefined,
  ): string | undefined {
    if (nullable || optional) return undefined
    if (spelling?.kind === 'keyword') return spelling.name
    if (spelling?.kind === 'literal') return JSON.stringify(spelling.is)
    if (spelling?.kind === 'list' && !spelling.isReadonly) {
      const element = this.#keyOfArgument(spelling.element, known)
      return element === FREE ? undefined : element?.concat('[]')
    }
    if (!type) return undefined
    return 'scope' in type && type.isParameter
      ? known?.get(type.path[0]!)
      : this.#keyOf(this.instance(type, known))
  }

  #keyOf({ origin, args, alias }: Instance): string | undefined {
    // An alias may add `null`, or type arguments of its own.
    if (alias || !origin.isShape || !origin.file || args.includes(undefined) || args.includes(FREE))
      return undefined
    if (!this.#ids.has(origin)) this.#ids.set(origin, String(this.#ids.size))
    const key = `#${this.#ids.get(origin)}<${args.join()}>`
    this.#keyed.set(key, origin)
    return key
  }

  /** Whether two type arguments are sure not to stand for each other. */
  areApart(one: string | undefined, other: string | undefined): boolean {
    if (one === undefined || other === undefined || one === other) return false
    if ([SCALAR_KEY, LITERAL_KEY].some((kind) => kind.test(one) && kind.test(other))) return true
    const isBeside = (from: Declaration | undefined, to: Declaration | undefined): boolean =>
      from !== undefined &&
      !from.isTypeAlias &&
      this.reachOf(from) === 'all' &&
      !this.#reader.ancestors(from).includes(to!)
    const [first, second] = [this.#keyed.get(one), this.#keyed.get(other)]
    return isBeside(first, second) && isBeside(second, first)
  }

  /** How much of a type's ancestry is in sight. Only what is written after `extends` is sure to be no operator. */
  reachOf(declaration: Declaration, isClass = false): Lineage['reach'] {
    let reach: Lineage['reach'] = 'all'
    for (const each of this.#reader.ancestors(declaration)) {
      const { opaque, isShape, base, isDocumented, isPartial, contracts } = each
      if (each !== declaration && isUntyped(each)) reach = 'project'
      else if (opaque === undefined) {
        if (!isShape || base === null || isDocumented || (isPartial && contracts.length)) return 'some'
      } else if (!hasNoParent(each)) {
        if (!isPlatforms(each) || isOperator(each) || (each === declaration && !isClass)) return 'some'
        reach = 'project'
      }
    }
    return reach
  }

  lineageOf(service: Service): Lineage | undefined {
    if (!this.#lineages.has(service)) this.#lineages.set(service, this.#trace(service))
    return this.#lineages.get(service)
  }

  #trace(service: Service): Lineage | undefined {
    const { body } = service
    const instance = this.of(service)
    if (!instance) {
      const isUntyped =
        body.kind === 'input'
          ? !body.type
          : body.kind === 'build' && (body.form === 'function' || body.form === 'literal')
      return isUntyped ? NOTHING : undefined
    }
    const ancestors = ancestorsOf<Declaration, string>([instance], ({ origin, args }) => {
      const { typeParameters, base } = origin
      const known = typeParameters && new Map(typeParameters.map((name, index) => [name, args[index]]))
      return parentsOf(origin).map((parent) => ({ ...this.instance(parent, known), isBase: parent === base }))
    })
    const isClass = body.kind === 'build' && body.form === 'new'
    return {
      own: instance.isCast ? undefined : instance.origin,
      ancestors,
      reach: instance.isCast ? 'some' : this.reachOf(instance.origin, isClass),
    }
  }
}
