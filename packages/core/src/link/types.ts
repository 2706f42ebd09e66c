import { LIMITS } from '../limits.ts'
import type { Declaration, Signature } from '../signatures/declarations.ts'
import type { Reader } from '../signatures/reader.ts'
import type { Build, ExportRef, Model, Service } from './model.ts'

/** Connects services to what the signature reader knows of their classes. Files are read on demand. */
export class ServiceTypes {
  readonly reader: Reader
  #model: Model
  #instances = new Map<Service, Declaration | undefined>()
  #depth = 0

  constructor(reader: Reader, model: Model) {
    this.reader = reader
    this.#model = model
  }

  declarationOf({ module, name, members }: ExportRef): Declaration {
    const path = name === '*' ? members : [name, ...members]
    if (!module) return this.reader.global(path)
    const { specifier, from, file } = module
    return specifier === undefined
      ? this.reader.inFile(file!, path)
      : this.reader.resolve({ from, specifier, path })
  }

  /** The signatures of what a service's definition calls. */
  signaturesOf({ form, target, member }: Build): Signature[] | undefined {
    if (target.kind === 'container') return undefined
    if (target.kind !== 'class') return this.methodOf(this.#model.services.get(target.name), member!.text)
    const declaration = this.declarationOf(target.ref)
    if (member) return this.reader.staticMethod(declaration, member.text)
    return form === 'new' ? this.reader.constructors(declaration) : this.reader.calls(declaration)
  }

  methodOf(service: Service | undefined, name: string): Signature[] | undefined {
    const instance = service && this.instanceOf(service)
    return instance && this.reader.method(instance, name)
  }

  /** The declared type of a service's instance, where there is one. */
  instanceOf(service: Service): Declaration | undefined {
    if (!this.#instances.has(service) && this.#depth < LIMITS.chainDepth) {
      // A cycle, which analysis will report, finds this and stops.
      this.#instances.set(service, undefined)
      this.#depth++
      this.#instances.set(service, this.#find(service))
      this.#depth--
    }
    return this.#instances.get(service)
  }

  #find({ body }: Service): Declaration | undefined {
    if (body.kind === 'input') {
      const [first, second] = body.type?.parts ?? []
      return typeof first === 'object' && (second === undefined || second === '<')
        ? this.declarationOf(first)
        : undefined
    }
    const { target } = body
    if (body.kind === 'alias') {
      const aliased =
        body.target.kind === 'container' ? undefined : this.#model.services.get(body.target.name)
      return aliased && this.instanceOf(aliased)
    }
    if (body.form === 'factory') {
      const signature = this.signaturesOf(body)?.[0]
      const isPlain = signature?.returns && (body.awaited || !signature.returnsPromise)
      return isPlain ? this.reader.resolve(signature.returns!) : undefined
    }
    if (target.kind !== 'class' || body.form === 'function' || body.member) return undefined
    const declaration = this.declarationOf(target.ref)
    if (body.form === 'new') return this.reader.instance(declaration)
    return declaration.annotation && this.reader.resolve(declaration.annotation)
  }
}
