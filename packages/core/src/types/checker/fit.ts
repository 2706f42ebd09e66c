import { areSame } from '../../signatures/ancestors.ts'
import type { Fit } from '../records.ts'
import type { Type } from '../typescript.ts'
import type { Checked } from './checked.ts'
import type { Bindings, Identity } from './nominal.ts'

/** A service for a union may be any of its members, or be declared as the union itself. */
export function identitiesOf(checked: Checked, written: Type): Identity[] {
  const { nominal, program } = checked
  const type = nominal.unwrap(checked.present(written))
  const members = nominal.is(type, 'Union') ? program.membersOf(type).map((each) => nominal.unwrap(each)) : []
  return [type, ...members]
    .flatMap((each) => [each, ...namedPartsOf(checked, each)])
    .flatMap((each) => nominal.identities(each))
}

const namedPartsOf = ({ nominal, program }: Checked, type: Type): Type[] =>
  nominal.is(type, 'Intersection') ? program.membersOf(type).filter((each) => nominal.isNamed(each)) : []

/** How an instance that has one of a type's declarations fits that type. */
export function fitOf(checked: Checked, instance: Type, written: Type, bindings: Bindings): Fit {
  // The usual case, and each question to TypeScript 7 is a round trip.
  if (instance === written) return 'fits'
  const { nominal, likeness, program } = checked
  const wanted = nominal.unwrap(checked.present(written))
  const ancestors = nominal.ancestors(instance)
  const identities = identitiesOf(checked, written).map(({ origin, args }) => ({
    ancestor: ancestors.get(origin),
    args: args.map((arg) => bindings.get(arg!) ?? arg),
  }))
  // Whether a class keeps the promise of its `implements` is TypeScript's to report.
  const own = nominal.isNamed(wanted) ? identities.at(-1) : undefined
  if (own?.ancestor?.variants.some((each) => areSame(each, own.args))) return 'fits'
  const fits =
    identities.every(({ ancestor, args }) => likeness.standsFor(ancestor, args) ?? true) &&
    namedPartsOf(checked, wanted).every((part) => ancestors.has(part.getSymbol()!)) &&
    (nominal.isFree(wanted) ||
      program.checker.isTypeAssignableTo(instance, checked.present(written)) ||
      program.checker.isTypeAssignableTo(instance, wanted))
  if (!fits) return 'unfit'
  return identities.some(({ ancestor, args }) => args.length && likeness.hasLookAlikes(ancestor, args))
    ? 'alike'
    : 'fits'
}
