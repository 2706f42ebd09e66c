import { declarationOf, type Service, type Slot, type Types } from '@ctn/core'

export interface Member {
  name: string
  isMethod: boolean
}

export function membersOf(types: Types, service: Service): Member[] {
  const { declared } = types
  const checked = declared.isFullyKnown(service) ? undefined : types.checker()?.members(service)
  const instance = declared.instanceOf(service)
  const written = [...(instance ? declared.reader.ancestors(instance.declaration) : [])].flatMap(
    ({ methods, properties, hidden }) => [
      ...[...methods.keys()].map((name) => ({ name, isMethod: true })),
      ...[...properties.keys(), ...(hidden?.keys() ?? [])].map((name) => ({ name, isMethod: false })),
    ],
  )
  return [...new Map([...written, ...(checked ?? [])].map((member) => [member.name, member])).values()]
}

export function staticsOf({ declared: { reader } }: Types, { body }: Service): Member[] {
  if (body.kind !== 'build' || body.target.kind !== 'class') return []
  return [...reader.lineage(declarationOf(reader, body.target.ref))].flatMap(({ statics }) =>
    [...statics.keys()].map((name) => ({ name, isMethod: true })),
  )
}

/** TypeScript is asked only about a service that neither declares the type nor plainly lacks one of its members. */
export function fits(types: Types, service: Service, slot: Slot): boolean {
  const { declared } = types
  const wanted = types.declarationOf(slot)
  const instance = declared.instanceOf(service)?.declaration
  if (wanted && instance && types.isOwn(wanted) && !wanted.typeParameters) {
    if (declared.reader.ancestors(instance).has(wanted)) return true
    const required = [...wanted.properties].filter(([, { optional }]) => !optional).map(([name]) => name)
    const lacks = (name: string): boolean => !types.has(service, name)
    if (
      wanted.hidden?.size ||
      (declared.isFullyKnown(service) && [...wanted.methods.keys(), ...required].some(lacks))
    )
      return false
  }
  return types.isAssignable(service, slot, true)
}
