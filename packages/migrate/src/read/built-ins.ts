// The few parts of the language's own library that code which binds is written with.
import type { Place } from '../places.ts'
import type { Machine } from './machine.ts'
import { asNumber } from './operators.ts'
import { addedDoubt, is, isThing, isUnknown, type List, truthOf, type Unique, type Value } from './values.ts'

type Act = (args: Value[], at: Place) => Value

const TEXT_METHODS =
  /^(?:to(?:Lower|Upper)Case|trim|slice|substring|charAt|startsWith|endsWith|includes|toString)$/

export class BuiltIns {
  #machine: Machine
  #symbols = new Map<string, Unique>()

  constructor(machine: Machine) {
    this.#machine = machine
  }

  #symbol(description: Value, at: Place): Unique {
    return {
      kind: 'symbol',
      description: isThing(description) ? undefined : description?.toString(),
      ...this.#machine.traits(at),
    }
  }

  global(name: string, at: Place): Value {
    const machine = this.#machine
    const foreign = (...path: string[]): Value => machine.foreign(at, { kind: 'export', name, path })
    const holding = (members: Record<string, Act>, call?: Act): Value =>
      machine.native(at, name, {
        ...(call && { call }),
        member: (key) =>
          Object.hasOwn(members, key) ? machine.native(at, key, { call: members[key]! }) : foreign(key),
      })
    const entries =
      (pick: (key: string, value: Value, at: Place) => Value): Act =>
      ([object], place) =>
        is(object, 'object') && !object.type && !object.isOpen && !object.spoiled
          ? machine.list(
              place,
              [...object.properties.keys()]
                [object.isModule ? 'toSorted' : 'slice']()
                .map((key) => pick(key, machine.member(object, key, place), place)),
            )
          : machine.opaque(place)
    const number: Act = ([value, radix = 10], place) =>
      radix === 10 && (name === 'Number' || is(value, 'variable'))
        ? asNumber(value, () => machine.opaque(place), name)
        : machine.opaque(place)
    const same: Act = ([value]) => value
    switch (name) {
      case 'undefined':
        return undefined
      case 'Symbol':
        return holding(
          {
            for: ([key], place) => {
              if (typeof key !== 'string') return machine.opaque(place)
              if (!this.#symbols.has(key)) this.#symbols.set(key, this.#symbol(key, place))
              return this.#symbols.get(key)
            },
          },
          ([description], place) => this.#symbol(description, place),
        )
      case 'Object':
        return holding({
          freeze: same,
          keys: entries((key) => key),
          values: entries((_, value) => value),
          entries: entries((key, value, place) => machine.list(place, [key, value])),
        })
      case 'Array':
        return holding({
          isArray: ([value], place) => (isUnknown(value) ? machine.opaque(place) : is(value, 'list')),
        })
      case 'Promise':
        return holding({ resolve: same, all: same })
      case 'Number':
      case 'parseInt':
      case 'parseFloat':
        return holding({}, number)
      case 'process': {
        const env = machine.native(at, 'process.env', {
          member: (key, place) => ({ kind: 'variable', name: key, ...machine.traits(place) }),
        })
        return machine.native(at, name, { member: (key) => (key === 'env' ? env : foreign(key)) })
      }
      default:
        return foreign()
    }
  }

  member(holder: Value, name: string, at: Place): Value {
    const machine = this.#machine
    const method = (call: Act): Value => machine.native(at, name, { call })
    if (is(holder, 'list')) {
      if (name === 'length') return holder.spoiled ? undefined : holder.items.length
      const act = this.#listMethod(holder, name)
      return act && method(act)
    }
    if (typeof holder === 'string' && name === 'length') return holder.length
    if (typeof holder === 'string' && TEXT_METHODS.test(name))
      return method((args, place) =>
        args.some(isThing)
          ? machine.opaque(place)
          : (Reflect.apply(holder[name as 'trim'], holder, args) as Value),
      )
    if (!is(holder, 'function') && !(is(holder, 'native') && holder.call)) return undefined
    if (name === 'call')
      return method(([self, ...args], place) => machine.call(holder, args, { at: place, isOwn: true }, self))
    if (name !== 'bind') return undefined
    return method(([self, ...bound]) =>
      method((args, place) => machine.call(holder, [...bound, ...args], { at: place, isOwn: true }, self)),
    )
  }

  #listMethod(list: List, name: string): Act | undefined {
    const machine = this.#machine
    const each = (callback: Value, at: Place): Value[] | undefined => {
      const manner = { at, isStatement: name === 'forEach' }
      if (!list.spoiled)
        return [...list.items].map((item, index) => machine.call(callback, [item, index, list], manner))
      return void machine.doubting(at, () =>
        machine.call(callback, [machine.opaque(at), machine.opaque(at), list], manner),
      )
    }
    const listOf = (items: Value[] | undefined, at: Place): Value =>
      items ? machine.list(at, items) : machine.opaque(at)
    const flat = (items: Value[] | undefined): Value[] | undefined =>
      items?.some((item) => isUnknown(item) || (is(item, 'list') && item.spoiled))
        ? undefined
        : items?.flatMap((item) => (is(item, 'list') ? item.items : [item]))
    switch (name) {
      case 'forEach':
        return ([callback], at) => void each(callback, at)
      case 'map':
        return ([callback], at) => listOf(each(callback, at), at)
      case 'flatMap':
        return ([callback], at) => listOf(flat(each(callback, at)), at)
      case 'concat':
        return (args, at) => listOf(flat([list, ...args]), at)
      case 'filter':
        return ([callback], at) => {
          const kept = each(callback, at)?.map(truthOf)
          return listOf(
            !kept || kept.includes(undefined) ? undefined : list.items.filter((_, index) => kept[index]),
            at,
          )
        }
      case 'includes':
        return ([item], at) =>
          list.spoiled || [item, ...list.items].some(isUnknown)
            ? machine.opaque(at)
            : list.items.includes(item)
      case 'push':
      case 'unshift':
        return (args, at) => {
          if (addedDoubt(machine.doubt, list.born.doubt)) list.spoiled = at
          machine.effects.push({ ...machine.now(at), values: [], since: list.born.time })
          machine.change(list, at)
          return list.items[name](...args)
        }
      default:
        return undefined
    }
  }
}
