// The classes that the old container has to go on building, for as long as some code asks it.
import { marksOn } from '../read/injections.ts'
import type { Program } from '../read/program.ts'
import { type Binding, bindingsOf, type Registry } from '../read/registry.ts'
import { type Class, is, lineageOf, type Request, type Value } from '../read/values.ts'
import type { Answers } from './answers.ts'

/** `asked` has what the function of each binding asks for. */
export function classesNeededBy(
  tokens: Value[],
  program: Program,
  registry: Registry,
  answers: Answers,
  asked: Map<Binding, Request[]>,
): Set<Class> {
  const needed = new Set<Class>()
  const all = new Set(tokens)
  const need = (type: Value): void => {
    if (!is(type, 'class')) return
    for (const each of lineageOf(type)) needed.add(each)
    const { parameters, properties } = answers.needsOf(type)
    for (const { request } of [...parameters, ...properties]) if (request) all.add(request.token)
  }
  for (const token of all) {
    need(token)
    for (const binding of bindingsOf(registry, token)) {
      const { target } = binding
      if (target.kind === 'class') need(target.type)
      for (const request of 'request' in target ? [target.request] : (asked.get(binding) ?? []))
        all.add(request.token)
    }
  }
  for (const type of all.size ? program.classes : [])
    if (marksOn(program, type.node.decorators, type.scope).some(({ name }) => name === 'registry'))
      needed.add(type)
  return needed
}
