import type { Service } from '../../model/model.ts'
import type { Parameter, Signature } from '../../signatures/declarations.ts'
import { withArguments } from '../../signatures/reader.ts'
import type { Address, Callable, Callee, Slot } from '../records.ts'

export function slotOf(written: Parameter, owner: Service, address?: Address, isOpen = false): Slot {
  const { name, optional, rest, mustPass, nullable, typeText, pattern, at } = written
  const source = { owner, written, isOpen, address }
  // Spelt out, as a spread that gains keys is several times slower.
  return { name, optional, rest, mustPass, nullable, typeText, pattern, at, source }
}

/** It has no type and no default to give it one, or a type that takes anything. */
export const isBlank = ({ typeText, optional }: Parameter): boolean =>
  typeText === undefined ? !optional : typeText === 'any' || typeText === 'unknown'

/** The type of a rest parameter may be a tuple that stands for several. */
export const isCertain = ({ parameters, isDocumented, forwards }: Signature): boolean =>
  !isDocumented &&
  !forwards &&
  parameters.every(({ rest, typeText = '[]' }) => !rest || /\[\]$|^(?:Readonly)?Array</.test(typeText))

/** The keyword that stands for a type parameter of which nothing is known, and which any type would meet. */
export const FREE = 'free'

export function withFree(signature: Signature, names: string[]): Signature {
  const free = (typeText: string): Parameter => ({
    name: undefined,
    optional: false,
    rest: false,
    type: undefined,
    typeText,
    scopes: [],
    spelling: { kind: 'keyword', name: FREE },
  })
  const given = new Map(names.map((name) => [name, free(name)]))
  return { ...signature, parameters: signature.parameters.map((each) => withArguments(each, given)) }
}

/** With `isRetyped` they are reached through a variable that has a type of its own. */
export const callablesOf = (
  signatures: Signature[],
  owner: Service,
  callee: Callee,
  isRetyped: boolean,
): Callable[] =>
  signatures.map(({ parameters, typed, isExpression }, overload) => ({
    typed,
    slots: parameters.map((parameter, position) =>
      slotOf(
        parameter,
        owner,
        { kind: 'argument', callee, overload, overloads: signatures.length, position },
        typed && (isRetyped || isExpression === true) && isBlank(parameter),
      ),
    ),
  }))
