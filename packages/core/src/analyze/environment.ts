import type { Value } from '../model/model.ts'
import { asAnything } from '../runtime/conversion.ts'
import { configuredRoot } from '../runtime/parameters.ts'
import type { Getter } from '../runtime/state.ts'
import { choice, problemsOf, type Registry, variable } from '../runtime/variables.ts'
import type { Plan } from './index.ts'

/** What the program would find wrong with an environment, by the same code, and without loading any of its classes. */
export function environmentProblems({ model, constants, variables }: Plan, env: object): string[] {
  if (!variables) return []
  const root = configuredRoot(0, { env })
  const registry: Registry = new Map()
  const getters = new Map<string, Getter>()

  function evaluate(value: Value | undefined): unknown {
    if (value?.kind === 'literal') return value.value
    if (value?.kind === 'template')
      return value.parts.map((part) => (typeof part === 'string' ? part : String(evaluate(part)))).join('')
    if (value?.kind !== 'parameter') {
      const entries = [...((value && constants.contents(value)) ?? [])].map(([key, item]) => [
        key,
        evaluate(item),
      ])
      return value?.kind === 'list' ? entries.map(([, item]) => item) : value && Object.fromEntries(entries)
    }
    const { body } = model.parameters.get(value.name)!
    if (body.kind === 'input' && !body.variable && !body.fallback)
      throw new Error('it is supplied at run time')
    const whole = getters.has(value.name)
      ? getters.get(value.name)!(root)
      : evaluate(body.kind === 'value' ? body.value : body.fallback)
    return value.path.reduce((holder, key) => (holder as Record<string, unknown>)[key], whole)
  }

  for (const { name, body } of model.parameters.values()) {
    if (body.kind !== 'input' || !body.variable) continue
    const fallback = body.fallback && {
      fallback: (): unknown => evaluate(body.fallback),
    }
    const chosen = variables.isChosen(`:${name}`) && { chosen: true as const }
    getters.set(
      name,
      variable(registry, name, { ...body.variable, convert: asAnything, ...fallback, ...chosen }),
    )
  }
  const unmatched: string[] = []
  for (const { name, body } of model.services.values()) {
    if (body.kind !== 'match') continue
    const needs = (): string[] => {
      const subject = evaluate(body.subject)
      const arm =
        body.arms.find(({ values }) => values.some(({ value }) => value === subject)) ??
        body.arms.find(({ values }) => !values.length)
      if (!arm) unmatched.push(`@${name} has no arm for the value of :${body.subject.name}`)
      return arm ? variables.ofArm(arm) : []
    }
    choice(
      registry,
      name,
      { needs, ...(variables.isChosen(`@${name}`) && { chosen: true }) },
      () => undefined,
    )
  }
  return [...problemsOf(root, registry), ...new Set(unmatched)]
}
