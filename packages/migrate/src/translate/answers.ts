import type { Place } from '../places.ts'
import { marksOn, type Needs, needsOf } from '../read/injections.ts'
import type { Program } from '../read/program.ts'
import { type Binding, bindingsOf, isUnknownToken, type Registry } from '../read/registry.ts'
import { type Class, is, labelOf, type Request } from '../read/values.ts'

const MAX_QUOTED = 60

/** Which bindings the old container would answer a request with. */
export class Answers {
  #program: Program
  #registry: Registry
  #implicit = new Map<Class, Binding>()
  #needs = new Map<Class, Needs>()

  constructor(program: Program, registry: Registry) {
    this.#program = program
    this.#registry = registry
  }

  quote(at: Place): string {
    const text = this.#program.sources.textAt(at).replace(/\s+/g, ' ').trim()
    return text.length > MAX_QUOTED ? `${text.slice(0, MAX_QUOTED)}…` : text
  }

  /** It is one of several, of which a condition chooses. */
  isAlternative({ token, doubt, accepts }: Binding): boolean {
    return doubt !== undefined && !accepts && bindingsOf(this.#registry, token).length > 1
  }

  bindingFor(type: Class): Binding {
    if (!this.#implicit.has(type)) {
      const scope = marksOn(this.#program, type.node.decorators, type.scope).find(
        ({ name }) => name === 'injectable',
      )?.args[0]
      const lifetime =
        scope === 'Singleton'
          ? 'singleton'
          : scope === 'Transient'
            ? 'transient'
            : this.#registry.defaultLifetime
      this.#implicit.set(type, {
        ...type.born,
        doubt: undefined,
        token: type,
        target: { kind: 'class', type },
        lifetime,
        extras: [],
        isImplicit: true,
      })
    }
    return this.#implicit.get(type)!
  }

  /** The bindings that answer a request, or why that is not known. */
  answering(request: Request, time?: number): Binding[] | string {
    const { token, isMany, takesAny, constructs } = request
    const registry = this.#registry
    if (isUnknownToken(token)) return 'its token is known only at run time'
    const label = labelOf(token)
    const all = bindingsOf(registry, token, time)
    if (!all.length)
      return is(token, 'class') && (constructs || registry.constructs) ? [this.bindingFor(token)] : []
    const verdicts = all.map(({ accepts }) => takesAny || !accepts || accepts(request))
    if (verdicts.includes(undefined))
      return `a constraint that cannot be followed chooses among the bindings of ${label}`
    const fitting = all.filter((_, index) => verdicts[index])
    const chosen = isMany || registry.library === 'inversify' ? fitting : fitting.slice(-1)
    const doubt = fitting.length > 1 && chosen.find((each) => each.doubt)?.doubt
    if (doubt) return `what ${label} is bound to depends on ${this.quote(doubt.at)}`
    return chosen.length > 1 && !isMany
      ? `${label} has ${chosen.length} bindings, of which Inversify would not choose one`
      : chosen
  }

  /** What is built early gets the bindings of that time, where the container has only the last. */
  checkLaterBindings(request: Request, time: number, at: Place, seen: Set<Binding>): void {
    const [then, now] = [this.answering(request, time), this.answering(request)]
    if (typeof then === 'string') return
    if (seen.size && (then.length !== now.length || then.some((each, index) => each !== now[index])))
      this.#program.wiring.gaps.add(
        at,
        `this is built before the bindings of ${labelOf(request.token)} change, and now gets the later ones`,
        'pass it the earlier ones by name, if that matters',
      )
    for (const binding of then.filter((each) => !seen.has(each))) {
      const { target } = seen.add(binding) && binding
      const needs =
        target.kind === 'class' && is(target.type, 'class') ? this.needsOf(target.type) : undefined
      for (const { request: next } of needs
        ? [...needs.parameters, ...needs.properties]
        : target.kind === 'token'
          ? [target]
          : [])
        if (next) this.checkLaterBindings(next, time, at, seen)
    }
  }

  needsOf(type: Class): Needs {
    if (!this.#needs.has(type)) this.#needs.set(type, needsOf(this.#program, type, this.#registry.library))
    return this.#needs.get(type)!
  }
}
