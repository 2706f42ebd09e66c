import {
  type Build,
  type ExportRef,
  moduleOfBody,
  type Parameter as Setting,
  type Service,
} from '../model/model.ts'
import type { Declaration, Field, Signature } from '../signatures/declarations.ts'
import { ANY_NAME } from '../signatures/fields.ts'
import { declarationOf } from '../signatures/lookup.ts'
import { spanIn } from '../signatures/spans.ts'
import type { Span } from '../source/source.ts'
import type { Generic } from '../view/generics.ts'
import type { Slot } from './records.ts'
import type { Subject } from './subject.ts'
import { isError } from './syntax/built-ins.ts'
import { formOf } from './syntax/forms.ts'
import type { SyntaxReader } from './syntax/index.ts'

/** Questions about the text of the user's code, for messages, generated code and editors. They infer nothing. */
export class Sources {
  #subject: Subject
  #syntax: SyntaxReader

  constructor(subject: Subject, syntax: SyntaxReader) {
    this.#subject = subject
    this.#syntax = syntax
  }

  declarationOf(ref: ExportRef): Declaration {
    return declarationOf(this.#subject.reader, ref)
  }

  /** What the nth rule tests for. */
  testedBy(rule: number): Declaration {
    return this.declarationOf(this.#subject.tested[rule]!)
  }

  /** The class or interface that a service is written to be. */
  typeOf(service: Service): Declaration | undefined {
    return this.#syntax.instances.of(service)?.origin
  }

  /** That, and all that it extends or implements. */
  ancestorsOf(service: Service): Declaration[] {
    return this.#syntax.ancestorsOf(service)
  }

  /** The class or interface that a slot's type names. */
  namedBy(slot: Slot): Declaration | undefined {
    return this.#syntax.declarationOf(slot)
  }

  /** The type alias that a slot's type is written as. */
  aliasOfSlot({ source: { written } }: Slot): Declaration | undefined {
    return written?.type && this.#subject.reader.aliasOf(written.type)
  }

  aliasOf(service: Service): Declaration | undefined {
    return this.#syntax.instances.of(service)?.alias
  }

  /** The keys of a parameter's value, or of an input's type. */
  keysOf({ name, span, body }: Setting): string[] {
    const { constants, reader } = this.#subject
    const value = constants.resolve({ kind: 'parameter', name, path: [], span })
    if (value) return value.kind === 'map' ? [...(constants.contents(value)?.keys() ?? [])] : []
    return ((body.kind === 'input' && body.type?.parts) || []).flatMap((part) =>
      typeof part === 'string'
        ? (/^"?(.+?)"?\??\s*: $/.exec(part)?.[1] ?? [])
        : [...reader.properties(this.declarationOf(part)).keys()],
    )
  }

  /** Whether a slot takes only a string, a number, a boolean or a member of an enum. */
  isScalar({ typeText = '', source: { written } }: Slot): boolean {
    return written
      ? formOf(this.#subject.reader, written)?.kind === 'scalar'
      : /^(?:string|number|boolean)$/.test(typeText)
  }

  /** Only its own heirs can be of a class that has any. */
  hasHiddenMembers(slot: Slot): boolean {
    return Boolean(this.namedBy(slot)?.hidden?.size)
  }

  /** Whether a property may be protected or private. */
  mayBeHidden(service: Service, name: string): boolean {
    const ancestors = this.ancestorsOf(service)
    if (ancestors.some(({ hidden }) => hidden?.has(name))) return true
    const reach = this.#syntax.lineageOf(service)?.reach ?? 'some'
    return !ancestors.some(({ properties }) => properties.has(name)) && reach === 'some'
  }

  /** Whether a method may be protected. */
  mayBeProtected(service: Service, name: string): boolean {
    const ancestors = this.ancestorsOf(service)
    const nearest = ancestors.find((each) => each.methods.has(name) || each.protectedMethods?.has(name))
    return nearest ? !nearest.methods.has(name) : this.hasComputedBase(service)
  }

  isReadonly(service: Service, name: string): boolean {
    return this.ancestorsOf(service).some(({ readonlyNames }) => readonlyNames?.has(name))
  }

  /** The properties with no initialiser that no class of its own sets, those of base classes first. They `mayBeSet` by one that copies. */
  openPropertiesOf(service: Service): {
    open: { name: string; field: Field; slot: Slot | undefined }[]
    mayBeSet: boolean
  } {
    const type = this.typeOf(service)
    const classes = type ? this.#subject.reader.lineage(type).toReversed() : []
    const isAssigned = (name: string): boolean => classes.some(({ assigns }) => assigns?.has(name))
    const open = [...new Map(classes.flatMap(({ fields = [] }) => [...fields]))]
      .filter(([name]) => !isAssigned(name))
      .map(([name, field]) => ({ name, field, slot: this.#syntax.propertyOf(service, name) }))
    return { open, mayBeSet: isAssigned(ANY_NAME) }
  }

  /** For a factory that is not awaited: whether it is written to give a promise of that class. */
  promises({ body }: Service, type: Declaration): boolean {
    const { reader } = this.#subject
    const [first] =
      (body.kind === 'build' && body.form === 'factory' && !body.awaited && this.signaturesOf(body)) || []
    return (
      first?.returnsPromise === true && first.returns !== undefined && reader.resolve(first.returns) === type
    )
  }

  /** For a service whose type is not in sight: whether the script that it comes from knows a class of that kind. */
  mayGive({ body }: Service, type: Declaration): boolean {
    const { reader, services } = this.#subject
    const holder =
      body.kind === 'build' && body.target.kind === 'service' ? services.get(body.target.name)?.body : body
    const file = holder && moduleOfBody(holder)?.file
    const scope = file === undefined ? undefined : reader.scopeOf(file)
    return [...(scope?.locals.keys() ?? [])].some((name) =>
      reader.ancestors(reader.resolve({ scope: scope!, path: [name] })).includes(type),
    )
  }

  /** The first error in the file of a service's class or function, if that does not parse. */
  parseErrorOf({ body }: Service): { message: string; span: Span } | undefined {
    const file = moduleOfBody(body)?.file
    const broken = file === undefined ? undefined : this.#subject.reader.scopeOf(file)?.broken
    return (
      broken && {
        message: broken.message,
        span: spanIn(this.#subject.files, { file: file!, start: broken.start, end: broken.start + 1 }),
      }
    )
  }

  /** Whether its constructor is private or protected. */
  isSealed(service: Service): boolean {
    const type = this.typeOf(service)
    return type !== undefined && this.#subject.reader.isSealed(type)
  }

  /** Whether it has a `Symbol.dispose` or a `Symbol.asyncDispose`. */
  isDisposable(service: Service): boolean {
    return this.ancestorsOf(service).some(({ isDisposable }) => isDisposable)
  }

  isError(service: Service): boolean {
    return this.ancestorsOf(service).some(isError)
  }

  /** Whether a base class of it is the result of a call, such as a mixin. */
  hasComputedBase(service: Service): boolean {
    return this.ancestorsOf(service).some(({ base }) => base === null)
  }

  staticsOf(ref: ExportRef): string[] {
    return this.#subject.reader.lineage(this.declarationOf(ref)).flatMap(({ statics }) => [...statics.keys()])
  }

  genericOf(build: Build): Generic | undefined {
    return this.#syntax.instances.genericOf(build)
  }

  /** The overloads of what a definition calls. */
  signaturesOf(build: Build): Signature[] | undefined {
    return this.#syntax.instances.writtenSignaturesOf(build)
  }
}
