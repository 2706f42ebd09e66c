import { askedIn, conditionsOf, OPPOSITES, SIDES } from './conditions.ts'
import type { Guard } from './context.ts'

export type Choice = Record<string, boolean>

/** A search for conditions that take a branch gives up after this many steps. */
const MAX_STEPS = 10_000

/**
 * Builds that between them take every branch which can be taken: each side in each mode, and for every
 * other branch the least change to one of those. Mixing one's own conditions freely would check builds
 * that nobody makes. What is `pinned` never changes.
 */
export function variantsOf(
  guards: Guard[],
  hasVariables: boolean,
  defaults: Choice,
  pinned: Choice,
): Choice[] {
  const asked = askedIn(guards)
  const asks = (...names: string[]): boolean => names.some((name) => asked.has(name))
  const sides: Choice[] = asks(...SIDES)
    ? [{ server: true }, { browser: true }]
    : [hasVariables ? { server: true } : {}]
  const modes: Choice[] = [{ production: true }]
  if (asks('development', 'production')) modes.push({ development: true })
  if (asks('test')) modes.push({ development: true, test: true })

  const fixed = (...layers: Choice[]): Choice =>
    Object.fromEntries(
      [...conditionsOf(...layers, pinned)].filter(
        (entry): entry is [string, boolean] => entry[1] !== undefined,
      ),
    )
  const bases = sides.flatMap((side) => modes.map((mode) => fixed(defaults, side, mode)))
  const variants = new Map(bases.map((choice) => [JSON.stringify(choice), choice]))
  const held = { ...pinned }
  for (const [name, value] of Object.entries(pinned))
    if (OPPOSITES.has(name)) held[OPPOSITES.get(name)!] ??= !value

  for (const guard of guards) {
    const clauses: Guard['clauses'] = []
    for (let step: Guard | undefined = guard; step; step = step.parent)
      for (const clause of step.clauses) clauses.push(clause)
    const takes = (choice: Choice): boolean =>
      clauses.every((clause) => clause.some(({ name, value }) => (choice[name] ?? false) === value))
    if ([...variants.values()].some(takes)) continue
    const needed = satisfy(clauses, held)
    for (const base of needed ? bases : []) {
      const choice = fixed(base, needed!)
      variants.set(JSON.stringify(choice), choice)
    }
  }
  return [...variants.values()]
}

function satisfy(clauses: Guard['clauses'], held: Choice): Choice | undefined {
  const pending = [{ index: 0, choice: held }]
  for (let steps = 0; pending.length && steps < MAX_STEPS; steps++) {
    const { index, choice } = pending.pop()!
    if (index === clauses.length) return choice
    for (const { name, value } of clauses[index]!.toReversed()) {
      if (Object.hasOwn(choice, name) && choice[name] !== value) continue
      const opposite = OPPOSITES.get(name)
      pending.push({
        index: index + 1,
        choice: { ...(opposite && { [opposite]: !value }), ...choice, [name]: value },
      })
    }
  }
  return undefined
}
