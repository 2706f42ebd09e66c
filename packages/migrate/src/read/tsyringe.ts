import type { Place } from '../places.ts'
import { type Act, Imitation } from './libraries.ts'
import { type Binding, bindingsOf, type Lifetime, type Registry, type Target } from './registry.ts'
import { is, isUnknown, type Value } from './values.ts'

const LIFECYCLES = ['Transient', 'Singleton', 'ResolutionScoped', 'ContainerScoped']
const LIFETIMES: Lifetime[] = ['transient', 'singleton', 'transient', 'scoped']

const MARKS = /^(?:injectable|inject|injectAll|injectWithTransform|injectAllWithTransform|autoInjectable)$/

export class Tsyringe extends Imitation {
  readonly library = 'tsyringe'
  #root: Registry | undefined

  root(at: Place): Registry {
    return (this.#root ??= this.createRegistry(at, { doubt: undefined }))
  }

  standIn(type: string, registry: Registry): Value {
    return /\b(?:DependencyContainer|typeof container)\b/.test(type) ? this.containerOf(registry) : undefined
  }

  exported(name: string, at: Place): Value {
    const { machine } = this
    const implicit = (token: Value, type: Value, lifecycle: Value, place: Place): void => {
      this.#register(this.root(place), token, { kind: 'class', type }, lifecycle, place).isImplicit = true
    }
    const wrapper = (data: Lifetime | 'delay'): Value =>
      machine.native(at, name, {
        call: ([inner], place) =>
          machine.native(place, data === 'delay' ? data : 'caching', { data: { inner, lifetime: data } }),
      })
    if (MARKS.test(name)) return this.decorator(at, name)
    switch (name) {
      case 'container':
        return this.containerOf(this.root(at))
      case 'Lifecycle':
        return machine.object(
          at,
          LIFECYCLES.map((each, index) => [each, index]),
        )
      case 'singleton':
        return this.decorator(at, name, (_, place) => (type) => implicit(type, type, 1, place))
      case 'scoped':
        return this.decorator(
          at,
          name,
          ([lifecycle, token], place) =>
            (type) =>
              implicit(token ?? type, type, lifecycle, place),
        )
      case 'registry':
        return this.decorator(at, name, ([list], place) => () => {
          if (!is(list, 'list') || list.spoiled) return void this.unread(place, 'a computed registry')
          for (const each of list.items)
            this.#provide(
              this.root(place),
              [this.option(each, 'token', place), each, this.option(each, 'options', place)],
              is(each, 'object') ? each.born.at : place,
            )
        })
      case 'delay':
        return wrapper('delay')
      case 'instanceCachingFactory':
        return wrapper('singleton')
      case 'instancePerContainerCachingFactory':
        return wrapper('scoped')
      default:
        return undefined
    }
  }

  #register(registry: Registry, token: Value, target: Target, lifecycle: Value, at: Place): Binding {
    const known = typeof lifecycle === 'number' || lifecycle === undefined
    const binding = this.bind(registry, token, target, known ? LIFETIMES[lifecycle ?? 0]! : 'transient', at)
    if (!known)
      binding.extras.push({
        at,
        what: 'its lifecycle is known only at run time, and it is now transient',
        remedy: 'give it the lifetime that it should have',
      })
    if (lifecycle === 2)
      binding.extras.push({
        at,
        what: 'it was shared within one resolution, and is now transient',
        remedy: 'if its users must share it, make it scoped, and resolve them in a scope',
      })
    return binding
  }

  #provide(registry: Registry, [token, provider, options]: Value[], at: Place): void {
    const lifecycle = this.option(options, 'lifecycle', at)
    const register = (target: Target): Binding => this.#register(registry, token, target, lifecycle, at)
    if (!is(provider, 'object')) return void register({ kind: 'class', type: this.undelayed(provider, at) })
    const [type, value, other, factory] = ['useClass', 'useValue', 'useToken', 'useFactory'].map((key) =>
      this.option(provider, key, at),
    )
    if (provider.isOpen || provider.spoiled)
      register({ kind: 'unknown', what: 'its provider is known only at run time', remedy: 'define it' })
    else if (provider.properties.has('useValue')) register({ kind: 'constant', value }).lifetime = 'singleton'
    else if (other !== undefined)
      register({ kind: 'token', request: { at, token: this.undelayed(other, at) } })
    else if (factory === undefined) register({ kind: 'class', type: this.undelayed(type, at) })
    else {
      const { inner = factory, lifetime = 'transient' } =
        is(factory, 'native') && factory.name === 'caching'
          ? (factory.data as { inner: Value; lifetime: Lifetime })
          : {}
      register({
        kind: 'dynamic',
        make: () => this.machine.call(inner, [this.containerOf(registry)], { at }),
      }).lifetime = lifetime
    }
  }

  undelayed(token: Value, at: Place): Value {
    return is(token, 'native') && token.name === 'delay'
      ? this.machine.call((token.data as { inner: Value }).inner, [], { at, isOwn: true })
      : token
  }

  protected methodsOf(registry: Registry): Record<string, Act> {
    const chained =
      (act: (args: Value[], at: Place) => void): Act =>
      (args, at) => {
        act(args, at)
        return this.containerOf(registry)
      }
    const typeOrToken = (to: Value, at: Place): Target =>
      typeof to === 'string' || is(to, 'symbol')
        ? { kind: 'token', request: { at, token: to } }
        : { kind: 'class', type: this.undelayed(to, at) }
    return {
      register: chained((args, at) => this.#provide(registry, args, at)),
      registerType: chained(([from, to], at) => this.#register(registry, from, typeOrToken(to, at), 0, at)),
      registerInstance: chained(([token, value], at) =>
        this.#register(registry, token, { kind: 'constant', value }, 1, at),
      ),
      registerSingleton: chained(([from, to = from], at) => {
        // After a class, anything but another class is passed over.
        const target = is(from, 'class') && !is(to, 'class') && !isUnknown(to) ? from : to
        this.#register(registry, from, typeOrToken(target, at), 1, at)
      }),
      resolve: ([token], at) => this.get({ at, token: this.undelayed(token, at) }),
      resolveAll: ([token], at) => this.get({ at, token, isMany: true }),
      isRegistered: ([token, isRecursive], at) =>
        isRecursive || !registry.parent || !bindingsOf(registry.parent, token).length
          ? this.isBound(registry, token, at)
          : this.isBound({ ...registry, parent: undefined }, token, at),
      createChildContainer: (_, at) => this.containerOf(this.createRegistry(at, { parent: registry })),
      dispose: () => undefined,
    }
  }
}
