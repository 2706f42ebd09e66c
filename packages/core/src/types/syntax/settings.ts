import type { InputType, Parameter as Setting, Service, Value } from '../../model/model.ts'
import { TYPE_KEYWORDS } from '../../names.ts'
import type { Parameter } from '../../signatures/declarations.ts'
import { declarationOf } from '../../signatures/lookup.ts'
import type { Subject } from '../subject.ts'
import { type Atom, type Form, formOf, plainKeysOf, requiredOf } from './forms.ts'

type Answer = boolean | undefined

const every = (answers: Answer[]): Answer =>
  answers.includes(false) ? false : !answers.includes(undefined) || undefined
const some = (answers: Answer[]): Answer =>
  answers.includes(true) || (answers.includes(undefined) ? undefined : false)

/** Whether the container's parameters fit types. Each answer is `undefined` where syntax cannot be sure. */
export class Settings {
  #subject: Subject
  #serviceFits: (service: Service, wanted: Parameter) => Answer

  constructor(subject: Subject, serviceFits: (service: Service, wanted: Parameter) => Answer) {
    this.#subject = subject
    this.#serviceFits = serviceFits
  }

  /** For a list or a map that is a service. */
  fitsLiteral(service: Service, wanted: Parameter): Answer {
    const [value] = this.#subject.argumentsOf(service)
    return value && this.#value(value, wanted)
  }

  fits({ name, span }: Setting, wanted: Parameter): Answer {
    return this.#value({ kind: 'parameter', name, path: [], span }, wanted)
  }

  /** For an input service whose type is no class or interface, such as a string or a list of them. */
  fitsInput({ parts }: InputType, wanted: Parameter): Answer {
    const given = this.#parametersOf(parts)
    const isPlain = (each: Parameter): boolean => {
      const form = this.#formOf(each)
      return form?.kind === 'scalar' || (form?.kind === 'list' && isPlain(form.element))
    }
    return given?.every(isPlain) ? every(given.map((each) => this.#type(each, wanted))) : undefined
  }

  #formOf(parameter: Parameter): Form | undefined {
    const form = formOf(this.#subject.reader, parameter)
    return form && parameter.optional ? { ...form, mayBeUndefined: true } : form
  }

  #value(written: Value, wanted: Parameter): Answer {
    const { constants, parameters } = this.#subject
    const form = this.#formOf(wanted)
    if (form?.kind === 'anything') return true
    const service = written.kind === 'service' && this.#subject.services.get(written.name)
    if (service) return this.#serviceFits(service, wanted)
    const value = constants.resolve(written)
    if (value) return form && this.#constant(value, form)
    const body = written.kind === 'parameter' && !written.path.length && parameters.get(written.name)?.body
    if (!body || body.kind !== 'input') return undefined
    const { type, variable, fallback } = body
    const text = variable?.expected ?? (fallback?.kind === 'literal' ? typeof fallback.value : '')
    const given = type
      ? this.#parametersOf(type.parts)
      : /^(?:string|number|boolean)$/.test(text)
        ? [keyword(text)]
        : undefined
    return given && every(given.map((each) => this.#type(each, wanted)))
  }

  #constant(value: Value, form: Form): Answer {
    if (value.kind === 'literal' && value.value === null) return form.nullable === true
    if (form.kind === 'union') return some(form.members.map((member) => this.#constant(value, member)))
    if (value.kind === 'template') return this.#atom('string', form)
    if (value.kind === 'literal') return this.#atom({ is: value.value! }, form)
    const contents = this.#subject.constants.contents(value)
    if (!contents) return undefined
    if (form.kind === 'scalar' || form.kind === 'promise') return false
    if (form.kind === 'list')
      return (
        value.kind === 'list' && every([...contents.values()].map((each) => this.#value(each, form.element)))
      )
    if (form.kind !== 'object' || value.kind !== 'map') return undefined
    const { reader } = this.#subject
    const lacks = (key: string): boolean => !contents.has(key) && !(key in {})
    if ([...requiredOf(reader, form.declaration).keys()].some(lacks)) return false
    const { isClass, calls, constructors } = form.declaration
    const keys =
      isClass || calls.length || constructors.length ? undefined : plainKeysOf(reader, form.declaration)
    const shared = [...(keys ?? [])].filter(([key]) => contents.has(key))
    return shared.length
      ? every(shared.map(([key, each]) => this.#value(contents.get(key)!, each)))
      : undefined
  }

  #type(given: Parameter, wanted: Parameter): Answer {
    const { reader } = this.#subject
    const [own, form] = [this.#formOf(given), this.#formOf(wanted)]
    if (own?.kind === 'anything' && given.typeText !== 'any') return undefined
    if (own?.kind === 'anything' || form?.kind === 'anything') return true
    const [one, other] = [given, wanted].map(
      ({ type }) => type && (reader.aliasOf(type) ?? reader.resolve(type)),
    )
    if (one && one === other && !one.typeParameters && one.opaque === undefined) return true
    if (!own || !form) return undefined
    if ((own.nullable && !form.nullable) || (own.mayBeUndefined && !form.mayBeUndefined)) return false
    if (/^(?:null|undefined)$/.test(given.typeText ?? '')) return true
    if (own.kind === 'scalar') return every(own.atoms.map((atom) => this.#atom(atom, form)))
    if (own.kind === 'list' && form.kind === 'list' && !own.isStructural && !given.type)
      return this.#type(own.element, form.element)
    if (own.kind === 'object' && form.kind === 'object' && own.declaration === form.declaration)
      return (wanted.type && 'scope' in wanted.type && wanted.type.typeArguments) || one?.typeParameters
        ? undefined
        : true
    return form.kind === 'scalar' && (own.kind === 'list' || own.kind === 'object') && !one?.isTypeAlias
      ? false
      : undefined
  }

  #atom(atom: Atom, form: Form): Answer {
    if (form.kind === 'union') return some(form.members.map((member) => this.#atom(atom, member)))
    if (atom === 'boolean') return every([true, false].map((is) => this.#atom({ is }, form)))
    if (form.kind === 'list' || form.kind === 'promise') return form.isStructural ? undefined : false
    if (form.kind === 'object') {
      const required = [...requiredOf(this.#subject.reader, form.declaration).keys()]
      return required.some((name) => !(name in Object('')) && !(name in Object(0))) ? false : undefined
    }
    return form.kind === 'scalar' ? some(form.atoms.map((each) => isWithin(atom, each))) : undefined
  }

  /** The members of a type that the container writes, if it has only names, literals and lists. */
  #parametersOf(parts: InputType['parts']): Parameter[] | undefined {
    const members: Parameter[] = []
    for (const part of parts) {
      if (typeof part === 'object') {
        const { reader } = this.#subject
        const isKeyword = !part.module && (TYPE_KEYWORDS.has(part.name) || part.name === 'any')
        const { result, alias } = reader.following(() => declarationOf(reader, part))
        const type = { declaration: alias?.isTypeAlias ? alias : result }
        members.push(isKeyword ? keyword(part.name) : { ...BLANK, type, typeText: part.label })
      } else if (part === '[]')
        members.push({ ...BLANK, spelling: { kind: 'list', element: members.pop()!, isReadonly: false } })
      else if (/^(?:"[^]*"|-?\d.*)$/.test(part))
        members.push({
          ...BLANK,
          spelling: { kind: 'literal', is: part[0] === '"' ? JSON.parse(part) : Number(part) },
        })
      else if (part !== ' | ') return undefined
    }
    return members
  }
}

const BLANK: Parameter = { name: undefined, optional: false, rest: false, type: undefined, typeText: '' }

const keyword = (name: string): Parameter => ({
  ...BLANK,
  typeText: name,
  primitive: /^(?:string|number|boolean)$/.test(name) ? name : undefined,
  spelling: /^(?:true|false)$/.test(name)
    ? { kind: 'literal', is: name === 'true' }
    : { kind: 'keyword', name },
})

function isWithin(atom: Atom, wanted: Atom): Answer {
  if (atom === wanted) return true
  const isEnum = (each: Atom): boolean => typeof each === 'object' && !('is' in each)
  const kind = typeof atom === 'string' ? atom : 'is' in atom ? typeof atom.is : undefined
  // An enum's members are strings or numbers too, and a number may stand for one.
  if (isEnum(atom) || (isEnum(wanted) && kind === 'number')) return undefined
  if (typeof wanted === 'string') return kind === wanted
  return typeof atom === 'object' && 'is' in atom && 'is' in wanted && atom.is === wanted.is
}
