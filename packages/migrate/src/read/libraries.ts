import type { Gaps, Place } from '../places.ts'
import type { Machine } from './machine.ts'
import {
  type Binding,
  bindingsOf,
  isUnknownToken,
  type Lifetime,
  type Mark,
  type Registry,
  type Target,
} from './registry.ts'
import type { Library } from './sources.ts'
import {
  addedDoubt,
  type Got,
  type Instance,
  is,
  labelOf,
  type Native,
  type Request,
  type Value,
} from './values.ts'

export type Act = (args: Value[], at: Place, self?: Instance) => Value

/** What the program has done with its containers. */
export interface Wiring {
  registries: Registry[]
  gaps: Gaps
  gets: Got[]
  /** The requests in code that was not followed. One whose result is not known has only its token. */
  later: { got: Got; isKnown: boolean; isInClass: boolean }[]
  /** Each module that was made, with what loads it. */
  modules: { at: Place; isLoaded: boolean; load(registry: Registry): void }[]
}

/** What tsyringe and Inversify have in common. */
export abstract class Imitation {
  abstract readonly library: Library
  protected machine: Machine
  protected wiring: Wiring
  #faces = new Map<Registry, Native>()

  constructor(machine: Machine, wiring: Wiring) {
    this.machine = machine
    this.wiring = wiring
  }

  /** `undefined` for an export that has no say in the wiring. */
  abstract exported(name: string, at: Place): Value
  /** A value for a parameter of that type, where nothing is seen to call its function. */
  abstract standIn(type: string, registry: Registry, at: Place): Value
  protected abstract methodsOf(registry: Registry): Record<string, Act>

  createRegistry(at: Place, fields: Partial<Registry> = {}): Registry {
    const { library, machine } = this
    const registry: Registry = {
      library,
      born: machine.now(at),
      bindings: [],
      defaultLifetime: 'transient',
      constructs: library === 'tsyringe',
      doubt: machine.doubt,
      ...fields,
    }
    this.wiring.registries.push(registry)
    return registry
  }

  protected holding(
    at: Place,
    name: string,
    methods: Record<string, Act>,
    parts: Pick<Native, 'call' | 'data'> = {},
  ): Native {
    const { machine } = this
    return machine.native(at, name, {
      ...parts,
      member: (key, place) =>
        machine.native(place, key, {
          call: Object.hasOwn(methods, key) ? methods[key]! : (_, where) => this.unread(where, key),
        }),
    })
  }

  protected unread(at: Place, name: string): Value {
    this.wiring.gaps.add(
      at,
      `${name} of ${this.library} is not carried over`,
      'write what it does in the container by hand',
    )
    return this.machine.opaque(at)
  }

  containerOf(registry: Registry): Native {
    if (!this.#faces.has(registry))
      this.#faces.set(
        registry,
        this.holding(registry.born.at, 'container', this.methodsOf(registry), { data: registry }),
      )
    return this.#faces.get(registry)!
  }

  protected decorator(at: Place, name: string, apply?: (args: Value[], at: Place) => Mark['apply']): Native {
    const { machine } = this
    return machine.native(at, name, {
      call: (args, place) =>
        machine.native(place, 'decorator', {
          data: { name, args, apply: apply?.(args, place) },
          call: ([type, key], where) =>
            is(type, 'class') && key === undefined && apply
              ? void apply(args, where)?.(type)
              : name === 'injectable'
                ? undefined
                : this.unread(where, `a call of the decorator ${name}`),
        }),
    })
  }

  protected bind(registry: Registry, token: Value, target: Target, lifetime: Lifetime, at: Place): Binding {
    const binding: Binding = { ...this.machine.now(at), token, target, lifetime, extras: [] }
    binding.doubt = addedDoubt(binding.doubt, registry.doubt)
    if (isUnknownToken(token))
      this.wiring.gaps.add(
        at,
        'the token of this binding is known only at run time',
        'define each service that it binds, and check those that it may replace',
      )
    else registry.bindings.push(binding)
    return binding
  }

  /** One that may not happen leaves its bindings in doubt. */
  protected unbind(registry: Registry, token: Value, at: Place): void {
    const { time, doubt } = this.machine.now(at)
    if (isUnknownToken(token))
      this.wiring.gaps.add(
        at,
        'what this unbinds is known only at run time',
        'remove or override those services',
      )
    for (const binding of registry.bindings.filter(
      (each) => each.token === token && each.until === undefined,
    ))
      if (addedDoubt(doubt, binding.doubt ?? registry.doubt)) binding.doubt = doubt
      else binding.until = time
  }

  protected isBound(registry: Registry, token: Value, at: Place): Value {
    const bindings = bindingsOf(registry, token)
    const isSure =
      !isUnknownToken(token) &&
      (!bindings.length || bindings.some(({ doubt }) => !addedDoubt(doubt, this.machine.doubt)))
    return isSure ? bindings.length > 0 : this.machine.opaque(at)
  }

  protected get(request: Request): Got {
    const got: Got = {
      kind: 'got',
      request,
      ...this.machine.traits(request.at),
      label: labelOf(request.token),
    }
    this.wiring.gets.push(got)
    return got
  }

  /** The value of a key of an options object, which is opaque if the object is. */
  protected option(options: Value, key: string, at: Place): Value {
    return options === undefined ? undefined : this.machine.member(options, key, at, true)
  }
}
