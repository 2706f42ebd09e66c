import { listIn } from '../collections.ts'
import { CONTAINER } from '../files.ts'
import { camelCase } from '../names.ts'
import type { Declaration, Parameter } from '../signatures/declarations.ts'
import type { Span } from '../source/source.ts'
import { record } from './history.ts'
import type { Linker } from './linker.ts'
import type { Service, Value } from './model.ts'

const MAX_LISTED = 10

/** Matches parameters to services by the declarations of their types. */
export class Autowirer {
  #linker: Linker
  /** By each type that they are, the services under their public names. */
  #byType = new Map<Declaration, Set<Service>>()
  #byGetter = new Map<string, Service[]>()

  constructor(linker: Linker) {
    this.#linker = linker
    const { model, types } = linker
    for (const service of model.services.values()) {
      if (!service.wrappedBy) listIn(this.#byGetter, camelCase(service.name)).push(service)
      const instance = service.body.kind === 'alias' ? undefined : types.instanceOf(service)
      // Whoever asks for what a decorator wraps gets the decorator.
      const offered = model.services.get(service.wrappedBy ?? service.name)!
      for (const type of instance ? types.reader.ancestors(instance) : []) {
        this.#byType.set(type, (this.#byType.get(type) ?? new Set()).add(offered))
      }
    }
  }

  /** The service for a parameter of `owner`, or `undefined` if there is none. Reports ambiguity. */
  find(parameter: Parameter, owner: Service, inner: string | undefined, span: Span): Value | undefined {
    const { model, reporter, types } = this.#linker
    if (!parameter.type) return undefined
    const type = types.reader.resolve(parameter.type)
    const label = parameter.name ?? 'options'
    const wire = (name: string, rule: string): Value => {
      record(owner, { kind: 'autowired', span, detail: `${label}: @${name}, ${rule}` })
      return name === 'container' ? { kind: 'container', span } : { kind: 'service', name, span }
    }
    if (CONTAINER.test(type.opaque ?? '') && /^(?:Container|Scope)$/.test(type.name)) {
      return wire('container', `by its type ${type.name}`)
    }

    const candidates = this.#byType.get(type) ?? new Set()
    const self = model.services.get(owner.wrappedBy ?? owner.name)!
    if (inner !== undefined && candidates.has(self)) {
      const wrapped = types.instanceOf(model.services.get(inner)!)
      if (!wrapped || types.reader.ancestors(wrapped).has(type))
        return wire(inner, 'as the decorated service')
    }
    const count = candidates.size - Number(candidates.has(self))
    if (count === 0) return undefined
    const others: Service[] = []
    for (const candidate of candidates) if (candidate !== self && others.push(candidate) === MAX_LISTED) break
    if (count === 1) return wire(others[0]!.name, `by its type ${parameter.typeText}`)

    const named = this.#byGetter.get(label)?.filter((service) => {
      const target = this.#behindAliases(service)
      return target !== self && candidates.has(target)
    })
    if (named?.length === 1)
      return wire(named[0]!.name, `by its name, among ${count} of type ${parameter.typeText}`)

    const names = others.map(({ name }) => `@${name}`)
    const listed = names.join(', ') + (count > names.length ? ` and ${count - names.length} more` : '')
    reporter.report(
      'autowire-ambiguous',
      span,
      `${label}: ${parameter.typeText} of @${self.name} fits ${listed}`,
      {
        hint: `pass one by name, as in (${label}: ${names[0]}, ...), or add an alias: @${label}: ${names[0]}`,
        related: others.map((service) => ({ span: service.span, label: 'a candidate' })),
      },
    )
    return { kind: 'service', name: others[0]!.name, span }
  }

  #behindAliases(service: Service): Service {
    const chain = new Set([service])
    for (const { body } of chain) {
      const next =
        body.kind === 'alias' &&
        body.target.kind !== 'container' &&
        this.#linker.model.services.get(body.target.name)
      if (next) chain.add((service = next))
    }
    return service
  }
}
