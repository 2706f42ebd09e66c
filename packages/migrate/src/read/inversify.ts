import type { Place } from '../places.ts'
import { type Act, Imitation } from './libraries.ts'
import { type Binding, type Lifetime, type Registry, type Target } from './registry.ts'
import { is, isThing, isUnknown, labelOf, type Native, type Request, type Value } from './values.ts'

const MARKS =
  /^(?:injectable|inject|multiInject|named|tagged|optional|unmanaged|targetName|postConstruct|preDestroy|injectFrom(?:Base|Hierarchy))$/

const SHARED_IN_REQUEST = {
  what: 'it was shared within one resolution, and is now transient',
  remedy: 'if its users must share it, make it scoped, and resolve them in a scope',
}

/** Inversify 6 to 8. Where a name has changed between them, both are known. */
export class Inversify extends Imitation {
  readonly library = 'inversify'
  /** Absent where the version is not known. */
  major: number | undefined

  standIn(type: string, registry: Registry, at: Place): Value {
    if (/(?:^|\.)Container$/.test(type)) return this.containerOf(registry)
    const method = /(?:^|\.)(Bind|Unbind|IsBound|Rebind|ContainerModuleLoadOptions)$/.exec(type)?.[1]
    return (
      method &&
      this.#moduleArguments(registry, at)[
        Math.max(0, ['Bind', 'Unbind', 'IsBound', 'Rebind'].indexOf(method))
      ]
    )
  }

  exported(name: string, at: Place): Value {
    const { machine } = this
    const act = (call: Act): Native => machine.native(at, name, { call })
    if (MARKS.test(name)) return this.decorator(at, name)
    if (/^LazyServiceIdentif(?:i)?er$/.test(name))
      return act(([inner], place) => machine.call(inner, [], { at: place, isOwn: true }))
    if (/^(?:BindingScopeEnum|bindingScopeValues)$/.test(name))
      return machine.object(
        at,
        ['Singleton', 'Transient', 'Request'].map((each) => [each, each]),
      )
    if (name === 'decorate')
      return act(([decorator, ...rest], place) => machine.call(decorator, rest, { at: place }))
    if (name === 'Container') return act(([options], place) => this.containerOf(this.#create(options, place)))
    if (!/^(?:Async)?ContainerModule$/.test(name)) return undefined
    return act(([setUp], place, self) => {
      const module = {
        at: self?.born.at ?? place,
        isLoaded: false,
        load: (registry: Registry): void => {
          module.isLoaded = true
          if (!is(setUp, 'function')) this.unread(place, 'a module whose function is not in sight')
          machine.call(setUp, this.#moduleArguments(registry, place), { at: place, isOwn: true })
        },
      }
      this.wiring.modules.push(module)
      return machine.native(place, 'module', { data: module })
    })
  }

  #create(options: Value, at: Place, parent?: Registry): Registry {
    const given = this.option(options, 'parent', at)
    const scope = this.option(options, 'defaultScope', at)
    const auto = this.option(options, 'autoBindInjectable', at) ?? this.option(options, 'autobind', at)
    if (isThing(scope) || isUnknown(auto))
      this.wiring.gaps.add(
        at,
        "this container's options are known only at run time",
        'check the lifetimes, which are now those of its defaults',
      )
    if (scope === 'Request')
      this.wiring.gaps.add(
        at,
        `by default, each service was shared within one resolution, and is now transient`,
        SHARED_IN_REQUEST.remedy,
      )
    const inherits = options === undefined ? parent : undefined
    return this.createRegistry(at, {
      parent: parent ?? (is(given, 'native') ? (given.data as Registry) : undefined),
      defaultLifetime: inherits?.defaultLifetime ?? (scope === 'Singleton' ? 'singleton' : 'transient'),
      constructs: inherits?.constructs ?? auto === true,
    })
  }

  /** Inversify 6 passes a module several functions, and later versions one object that has them. */
  #moduleArguments(registry: Registry, at: Place): Value[] {
    const methods = this.methodsOf(registry)
    const container = this.containerOf(registry)
    const others = ['unbind', 'isBound', 'rebind', 'unbindAsync', 'onActivation', 'onDeactivation']
    const first = this.holding(at, 'container', methods, { call: methods.bind! })
    return [first, ...others.map((name) => container.member!(name, at))]
  }

  #request(token: Value, options: Value, at: Place, more: Partial<Request> = {}): Request {
    const [name, tag, optional, autobind] = ['name', 'tag', 'optional', 'autobind'].map((key) =>
      this.option(options, key, at),
    )
    const tags = new Map<Value, Value>(name === undefined ? [] : [['named', name]])
    if (tag !== undefined) tags.set(this.option(tag, 'key', at), this.option(tag, 'value', at))
    return { at, token, tags, isOptional: optional === true, constructs: autobind === true, ...more }
  }

  protected methodsOf(registry: Registry): Record<string, Act> {
    const methods: Record<string, Act> = {}
    const add = (names: string, act: Act): void => names.split(' ').forEach((name) => (methods[name] = act))
    const gets = (suffix: string, tagsOf?: (args: Value[]) => [Value, Value]): void => {
      for (const [stem, more] of [
        ['get', {}],
        ['tryGet', { isOptional: true }],
        ['getAll', { isMany: true }],
      ] as const)
        add(`${stem}${suffix} ${stem}${suffix}Async`, ([token, ...rest], at) =>
          this.get(
            tagsOf
              ? { at, token, tags: new Map([tagsOf(rest)]), ...more }
              : this.#request(token, rest[0], at, {
                  ...more,
                  takesAny: stem === 'getAll' && this.major === 6,
                }),
          ),
        )
    }
    gets('')
    gets('Named', ([name]) => ['named', name])
    gets('Tagged', ([key, value]) => [key, value])
    add('resolve', ([token], at) => this.get({ at, token, constructs: true }))
    add('bind', ([token], at) => this.#syntax(registry, token, at))
    add('unbind unbindSync unbindAsync', ([token], at) => void this.unbind(registry, token, at))
    add('rebind rebindSync rebindAsync', ([token], at) => {
      this.unbind(registry, token, at)
      return this.#syntax(registry, token, at)
    })
    add('isBound', ([token, options], at) =>
      options === undefined ? this.isBound(registry, token, at) : this.machine.opaque(at),
    )
    add('isCurrentBound', ([token], at) => this.isBound({ ...registry, parent: undefined }, token, at))
    add('createChild', ([options], at) => this.containerOf(this.#create(options, at, registry)))
    add('unbindAll unbindAllAsync unbindAllSync', () => undefined)
    add('load loadAsync loadSync', (modules, at) => {
      for (const each of modules) {
        const module = is(each, 'object') ? each.native : each
        if (is(module, 'native') && module.name === 'module')
          (module.data as { load(registry: Registry): void }).load(registry)
        else
          this.wiring.gaps.add(
            at,
            'this loads a module whose bindings are not in sight',
            'define its services, and check those that it may rebind',
          )
      }
    })
    return methods
  }

  /** What a dynamic value is given: in Inversify 6 it has the container, and later the container's own `get`. */
  #context(registry: Registry, at: Place): Native {
    const container = this.containerOf(registry)
    return this.machine.native(at, 'context', {
      member: (key, place) =>
        key === 'container' ? container : key.startsWith('get') ? container.member!(key, place) : undefined,
    })
  }

  #syntax(registry: Registry, token: Value, at: Place): Native {
    const { machine } = this
    const unfinished: Target = {
      kind: 'unknown',
      what: 'it is bound to nothing that is in sight',
      remedy: 'define it',
    }
    const binding: Binding = this.bind(registry, token, unfinished, registry.defaultLifetime, at)
    const methods: Record<string, Act> = {}
    const syntax = this.holding(at, 'binding', methods)
    const add = (names: string, act: (args: Value[], at: Place) => void): void => {
      for (const name of names.split(' '))
        methods[name] = (args, place) => {
          if (machine.doubt !== before && !binding.doubt)
            binding.extras.push({
              at: place,
              what: `${name} is called only under a condition, and now holds always`,
              remedy: 'check that this is right',
            })
          act(args, place)
          return syntax
        }
    }
    const before = machine.doubt
    const to = (names: string, targetOf: (args: Value[]) => Target, lifetime?: Lifetime): void =>
      add(names, (args) => Object.assign(binding, { target: targetOf(args) }, lifetime && { lifetime }))
    const calling = (maker: Value, argsOf: () => Value[]) => (): Value =>
      machine.call(maker, argsOf(), { at })
    const context = (): Value[] => [this.#context(registry, at)]
    to('to', ([type]) => ({ kind: 'class', type }))
    to('toSelf', () => ({ kind: 'class', type: token }))
    to('toConstantValue toConstructor toFunction', ([value]) => ({ kind: 'constant', value }), 'singleton')
    to('toService', ([other]) => ({ kind: 'token', request: { at, token: other } }), 'transient')
    to('toDynamicValue', ([maker]) => ({ kind: 'dynamic', make: calling(maker, context) }))
    to(
      'toFactory toProvider',
      ([maker]) => ({ kind: 'dynamic', make: calling(maker, context), isFactory: true }),
      'singleton',
    )
    to('toAutoFactory', ([other]) => ({ kind: 'provider', request: { at, token: other } }), 'singleton')
    to('toResolvedValue', ([maker, tokens]) => {
      const ask = (each: Value): Value => {
        const isOptions = is(each, 'object') && each.properties.has('serviceIdentifier')
        return this.get(
          isOptions
            ? this.#request(this.option(each, 'serviceIdentifier', at), each, at, {
                isMany: this.option(each, 'isMultiple', at) === true,
              })
            : { at, token: each },
        )
      }
      if (tokens !== undefined && (!is(tokens, 'list') || tokens.spoiled)) return unfinished
      return { kind: 'dynamic', make: calling(maker, () => tokens?.items.map(ask) ?? []) }
    })
    // A constant is one value, whatever scope it is given.
    const living = (lifetime: Lifetime) => (): void =>
      void (
        binding.target.kind !== 'constant' &&
        binding.target.kind !== 'token' &&
        Object.assign(binding, { lifetime, hasLifetime: true })
      )
    add('inSingletonScope', living('singleton'))
    add('inTransientScope', living('transient'))
    add('inRequestScope', (_, place) => {
      living('transient')()
      binding.extras.push({ at: place, ...SHARED_IN_REQUEST })
    })
    const tagged = (key: Value, value: Value): void => {
      binding.qualifier = labelOf(value)
      binding.accepts = ({ tags }) =>
        isUnknown(value) || isUnknown(tags?.get(key))
          ? undefined
          : tags?.has(key) === true && tags.get(key) === value
    }
    add('whenTargetNamed whenNamed', ([name]) => tagged('named', name))
    add('whenTargetTagged whenTagged', ([key, value]) => tagged(key, value))
    add('whenTargetIsDefault whenDefault', () => void (binding.accepts = ({ tags }) => !tags?.size))
    add(
      'whenInjectedInto',
      ([parent]) =>
        void (binding.accepts = ({ into }) => (is(parent, 'class') ? into === parent : undefined)),
    )
    const unreadable =
      'when whenParent whenParentIs whenParentNamed whenParentTagged whenNoParent whenNoParentIs whenNoParentNamed whenNoParentTagged'
    const ancestors = ['Any', 'No'].flatMap((who) =>
      ['', 'Is', 'Named', 'Tagged', 'Matches'].map((test) => `when${who}Ancestor${test}`),
    )
    add([unreadable, ...ancestors].join(' '), () => void (binding.accepts = () => undefined))
    add('onActivation', (_, place) =>
      binding.extras.push({
        at: place,
        what: 'its onActivation handler is not called',
        remedy: 'write it as lines such as - start(), or wrap the service with decorate',
      }),
    )
    add('onDeactivation', (_, place) =>
      binding.extras.push({
        at: place,
        what: 'its onDeactivation handler is not called',
        remedy: 'write it as a line such as ~ close()',
      }),
    )
    return syntax
  }
}
