import type { Declaration, Parameter, Signature } from '../signatures/declarations.ts'
import type { Callable, Slot } from './slot.ts'
import type { Type } from './typescript.ts'

/**
 * Signatures as their syntax has them, each slot with a way to its type; or as TypeScript has them, where syntax
 * does not show them. `typeAt` is a quicker way to one type, which may not know.
 */
export function callablesOf(
  signatures: Signature[] | undefined,
  checked: () => Callable[] | undefined,
  typeAt?: (position: number, name: string) => Type | undefined,
): Callable[] | undefined {
  function counterpart({ name, isOpen }: Slot, index: number, position: number): Slot | undefined {
    const all = checked() ?? []
    const candidates = [all[index], ...all].map((each) => each?.slots[position])
    // The type of a variable has names of its own for the parameters.
    const isOnly = isOpen && all.length === 1 && signatures!.length === 1
    return candidates.find((each) => each && (each.name === name || (isOnly && !each.rest)))
  }

  return (
    (signatures?.every(isCertain) ? undefined : checked()) ??
    signatures?.map(({ parameters, typed }, index) => ({
      typed,
      slots: parameters.map((parameter, position) => {
        const { name, rest } = parameter
        const typeOf = (): Type | undefined =>
          (name && !rest ? typeAt?.(position, name) : undefined) ??
          counterpart(slot, index, position)?.checked()
        const slot = slotOf(parameter, typeOf, typed)
        return slot
      }),
    }))
  )
}

export const takesAnything = (slot: Slot): boolean =>
  slot.isOpen ? !slot.checked() : Boolean(slot.isSettled) && !slot.primitive

/** Whether syntax shows the keys of an object type: none is generic, a method, or declared twice. */
export function hasPlainKeys(ancestors: Declaration[]): boolean {
  const names = ancestors.flatMap(({ properties }) => [...properties.keys()])
  return (
    new Set(names).size === names.length &&
    ancestors.every(
      ({ isShape, typeParameters, methods, properties }) =>
        isShape && !typeParameters && [...methods.keys()].every((name) => properties.has(name)),
    )
  )
}

/** The type of a rest parameter may be a tuple that stands for several. */
const isCertain = ({ parameters, isDocumented, forwards }: Signature): boolean =>
  !isDocumented &&
  !forwards &&
  parameters.every(({ rest, typeText = '[]' }) => !rest || /\[\]$|^(?:Readonly)?Array</.test(typeText))

export function slotOf(parameter: Parameter, checked: Slot['checked'], mayHaveContext = false): Slot {
  const { name, optional, rest, mustPass, nullable, type, typeText, scopes, primitive, pattern } = parameter
  const isBlank = typeText === undefined ? !optional : typeText === 'any' || typeText === 'unknown'
  const isOpen = isBlank && mayHaveContext
  const isSettled = primitive !== undefined || (isBlank && !isOpen)
  // Spelt out, as a spread that gains keys is several times slower.
  return {
    name,
    optional,
    rest,
    mustPass,
    nullable,
    type,
    typeText,
    scopes,
    primitive,
    pattern,
    checked,
    isOpen,
    isSettled,
  }
}
