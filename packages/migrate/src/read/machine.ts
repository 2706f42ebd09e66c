import { staticKey } from '@ctn/project'
import type * as oxc from 'oxc-parser'
import { keyOfPlace, type Place } from '../places.ts'
import { touchedBy } from './callbacks.ts'
import { placeOf } from './sources.ts'
import {
  addedDoubt,
  type Call,
  type Class,
  type Closure,
  type Doubt,
  type Export,
  exportOf,
  type FunctionNode,
  gotBehind,
  type Instance,
  is,
  isContainer,
  isThing,
  isUnknown,
  lineageOf,
  type List,
  type Moment,
  type Native,
  type Opaque,
  type Origin,
  type Scope,
  type Thing,
  type Traits,
  type Value,
} from './values.ts'

const MAX_DEPTH = 60
const MAX_STEPS = 3_000_000

/** A statement whose effect is not followed. */
export interface Effect extends Moment {
  values: Value[]
  /** For an assignment or a line: when what it changes came to be. */
  since?: number
}

/** Something that may alter a thing: an assignment, or a call that is not followed. */
export interface Change extends Moment {
  target: Thing
  /** The property or the method. */
  name?: string | undefined
  isCall?: boolean
  /** What it does is not in the target's known properties. */
  isUnseen?: boolean
  /** It may as well be a use, so it matters only if the container makes its own. */
  mayBeUse?: boolean
  /** The class whose constructor is given the target. */
  takenBy?: Class
}

/** Methods that by their names only read, where their result is used. */
const READS =
  /^(?:(?:get|has|is|to|find|read)(?:[A-Z]\w*)?|includes|indexOf|join|slice|keys|values|entries|some|every|map|filter|reduce|at|test|match|split|trim|replace|startsWith|endsWith|bind)$/

/** How a call is written. */
export interface Manner {
  at: Place
  /** It is a statement, so it is made for its effect. */
  isStatement?: boolean
  isAwaited?: boolean
  /** Its receiver is `this` or `super`. */
  isOwn?: boolean
}

/** Values, their members and their calls. Nothing of the project is run: what cannot be worked out is opaque. */
export abstract class Machine {
  readonly effects: Effect[] = []
  readonly changes: Change[] = []
  /** The functions that have been followed. */
  readonly visited = new Set<FunctionNode>()
  /** The calls of which the callee is not known, by `keyOfPlace`. */
  readonly strayed = new Set<string>()
  time = 0
  steps = 0
  doubt: Doubt | undefined
  #call: Call | undefined
  #stack: FunctionNode[] = []
  #exports = new Map<string, Opaque>()
  #methods = new Map<Class, Map<oxc.Node, Closure>>()

  abstract evaluate(node: oxc.Node, scope: Scope): Value
  protected abstract run(closure: Closure, self: Value, args: Value[]): Value
  /** A member of a list, a string or a function. `undefined` leaves it opaque. */
  protected abstract builtIn(holder: Value, name: string, at: Place): Value

  get isExhausted(): boolean {
    return this.steps > MAX_STEPS
  }

  now(at: Place): Moment {
    return { at, time: ++this.time, call: this.#call, doubt: this.doubt }
  }

  traits(at: Place, ...origins: Origin[]): Traits {
    return { born: this.now(at), origins, lines: [] }
  }

  opaque(at: Place, ...origins: Origin[]): Opaque {
    return { kind: 'opaque', ...this.traits(at, ...origins) }
  }

  list(at: Place, items: Value[]): List {
    return { kind: 'list', items, ...this.traits(at) }
  }

  object(at: Place, entries: Iterable<[string, Value]> = []): Instance {
    return { kind: 'object', properties: new Map(entries), ...this.traits(at) }
  }

  native(at: Place, name: string, parts: Pick<Native, 'call' | 'member' | 'data'>): Native {
    return { kind: 'native', name, ...parts, ...this.traits(at) }
  }

  /** One value for each export of a package, as it may be a token. */
  foreign(at: Place, origin: Export): Opaque {
    const key = JSON.stringify([origin.specifier, origin.file, origin.name, origin.path])
    if (!this.#exports.has(key))
      this.#exports.set(key, {
        ...this.opaque(at, origin),
        born: { at, time: 0, call: undefined, doubt: undefined },
      })
    return this.#exports.get(key)!
  }

  /** Runs `work` as something that may not happen. */
  doubting<T>(at: Place, work: () => T): T {
    const outer = this.doubt
    this.doubt = { at, outer }
    try {
      return work()
    } finally {
      this.doubt = outer
    }
  }

  change(target: Value, at: Place, more?: Partial<Change>): void {
    if (isThing(target)) this.changes.push({ ...this.now(at), target, ...more })
  }

  protected inScript(script: string, work: () => void): void {
    this.#within({ at: { file: script, start: 0, end: 0 }, script, outer: this.#call }, work)
  }

  #within<T>(call: Call, work: () => T): T {
    const outer = this.#call
    this.#call = call
    try {
      return work()
    } finally {
      this.#call = outer
    }
  }

  /** The class member of that name, nearest first. */
  #declared(
    type: Value,
    name: string,
    isStatic: boolean,
  ): { home: Class; member: oxc.MethodDefinition } | undefined {
    for (const home of lineageOf(type))
      for (const member of home.node.body.body) {
        if (member.type !== 'MethodDefinition' || member.static !== isStatic || !member.value.body) continue
        if (member.kind !== 'set' && keyText(member.key, member.computed) === name) return { home, member }
      }
    return undefined
  }

  methodOf(type: Value, name: string, self: Value, at: Place): Value {
    const found = this.#declared(type, name, is(self, 'class'))
    if (!found) return undefined
    const { home, member } = found
    if (!this.#methods.has(home)) this.#methods.set(home, new Map())
    const known = this.#methods.get(home)!
    if (!known.has(member))
      known.set(member, { kind: 'function', node: member.value, scope: home.scope, home, ...this.traits(at) })
    return member.kind === 'get' ? this.#follow(known.get(member)!, self, [], at) : known.get(member)
  }

  /** With `isOwn`, it is read through `this`, and so is no way in from outside. */
  member(holder: Value, name: string, at: Place, isOwn = false): Value {
    const { time } = this
    const value = this.#member(holder, name, at)
    const isInside = is(holder, 'object') ? !holder.isModule : is(holder, 'class') || is(holder, 'list')
    const isFresh =
      isThing(value) && (value.born.time > time || value.born.time > (isThing(holder) ? holder.born.time : 0))
    if (
      isInside &&
      !isOwn &&
      isThing(value) &&
      (isFresh || !(holder as Instance).type) &&
      !value.origins.some(({ kind }) => kind === 'member')
    )
      value.origins.unshift({ kind: 'member', of: holder as Thing, name })
    return value
  }

  #member(holder: Value, name: string, at: Place): Value {
    if (is(holder, 'native'))
      return holder.member?.(name, at) ?? this.builtIn(holder, name, at) ?? this.opaque(at)
    if (is(holder, 'class')) {
      const owner = lineageOf(holder).find(({ properties }) => properties.has(name))
      if (owner) return owner.properties.get(name)
      if (name === 'name') return holder.node.id?.name ?? holder.label
      if (name === 'prototype')
        return Object.assign(this.object(at, [['constructor', holder]]), { isOpen: true })
      return this.methodOf(holder, name, holder, at) ?? this.opaque(at)
    }
    if (is(holder, 'object')) {
      holder.construct?.()
      if (holder.spoiled && !holder.type) return this.opaque(at)
      const own = holder.properties.get(name)
      if (holder.properties.has(name)) return typeof own === 'function' ? own() : own
      if (name === 'constructor' && holder.type) return holder.type
      if (this.#declared(holder.type, name, false)) return this.methodOf(holder.type, name, holder, at)
      return holder.native?.member?.(name, at) ?? (holder.isOpen || name in {} ? this.opaque(at) : undefined)
    }
    if (is(holder, 'list') && /^\d+$/.test(name))
      return holder.spoiled ? this.opaque(at) : holder.items[Number(name)]
    if (!isUnknown(holder)) return this.builtIn(holder, name, at) ?? this.opaque(at)
    const exported = exportOf(holder)
    if (exported && !exported.file && holder.origins.length === 1) {
      const inner = exported.name === '*' ? { name } : { path: [...exported.path, name] }
      return this.foreign(at, { ...exported, ...inner })
    }
    if (holder.kind !== 'opaque') return this.opaque(at, { kind: 'member', of: holder, name })
    holder.members ??= new Map()
    if (!holder.members.has(name))
      holder.members.set(name, this.opaque(at, { kind: 'member', of: holder, name }))
    return holder.members.get(name)
  }

  setMember(holder: Value, name: string | undefined, value: Value, at: Place, isOwn: boolean): void {
    if (!isThing(holder)) return
    const moment = this.now(at)
    const isDoubtful = name === undefined || addedDoubt(this.doubt, holder.born.doubt) !== undefined
    const isPlain = is(holder, 'list') || (is(holder, 'object') && !holder.type)
    const got = gotBehind(holder)
    this.effects.push({ ...moment, values: got ? [got] : [], since: got ? 0 : holder.born.time })
    const own: Call = { at, outer: this.#call }
    this.change(holder, at, { name, call: own })
    if (name === undefined || is(holder, 'list')) holder.spoiled = at
    else if (!isPlain && !isOwn)
      holder.lines.push({
        ...moment,
        name,
        args: [value],
        isProperty: true,
        isAwaited: false,
        own,
      })
    if (name === undefined || (holder.kind !== 'object' && holder.kind !== 'class')) return
    if (holder.kind === 'object') holder.construct?.()
    holder.properties.set(name, isDoubtful ? this.opaque(at) : value)
  }

  #follow(closure: Closure, self: Value, args: Value[], at: Place): Value {
    const stack = this.#stack
    const { node } = closure
    const isEndless = stack.length > MAX_DEPTH || stack.filter((each) => each === node).length > 2
    if (isEndless || this.isExhausted || !node.body || node.generator) {
      this.effects.push({ ...this.now(at), values: args })
      return this.opaque(at)
    }
    this.visited.add(node)
    stack.push(node)
    const { doubt } = this
    try {
      return this.run(closure, self, args)
    } finally {
      stack.pop()
      this.doubt = doubt
    }
  }

  /** `method` is the name by which `callee` was read from `receiver`. */
  call(callee: Value, args: Value[], manner: Manner, receiver?: Value, method?: string): Value {
    const { at, isStatement = false, isAwaited = false, isOwn } = manner
    if (is(callee, 'native')) return callee.call ? callee.call(args, at) : this.opaque(at)
    const call: Call = { at, outer: this.#call }
    const moment = this.now(at)
    const exported = exportOf(callee)
    // A function of a namespace or a package is an export of its own.
    const isMethod =
      method !== undefined && isThing(receiver) && !(exported && (!exported.path.length || !exported.file))
    const origin: Origin = {
      kind: 'call',
      callee: isMethod ? receiver : callee,
      args,
      isNew: false,
      call,
      ...(isMethod && { method }),
    }
    const isLine =
      isStatement &&
      isMethod &&
      !isOwn &&
      (is(receiver, 'opaque') || (is(receiver, 'object') && receiver.type))
    if (isLine)
      receiver.lines.push({ ...moment, name: method, args, isProperty: false, isAwaited, own: call })
    if (!is(callee, 'function')) {
      this.strayed.add(keyOfPlace(at))
      if (method !== undefined && (isStatement || !READS.test(method)))
        this.change(receiver, at, { name: method, isCall: true, call })
      this.#noteHanded(exported, args, manner, call)
      const got = gotBehind(receiver)
      const isOwnAffair = isLine && !got && !exportOf(receiver)
      if (isStatement || args.some(isContainer))
        this.effects.push({
          ...moment,
          call,
          values: isOwnAffair ? args : [got ?? receiver, ...args],
          ...(isOwnAffair && { since: receiver.born.time }),
        })
      return this.opaque(at, origin)
    }
    const result = this.#within(call, () => this.#follow(callee, receiver, args, at))
    if (isThing(result) && !isOwn && result.born.time > moment.time && !is(result, 'got'))
      result.origins.unshift(origin)
    return result
  }

  /** What code that is not in sight may do to its arguments, and to the environment. */
  #noteHanded(callee: Export | undefined, args: Value[], { at, isStatement }: Manner, call: Call): void {
    const name =
      callee && !callee.file ? [callee.specifier ?? [], callee.name, callee.path].flat().join('.') : ''
    if (
      /^process\.loadEnvFile$|^(?:@dotenvx\/)?dotenv[\w-]*\.(?:default\.)?(?:config|load|expand)/.test(name)
    )
      this.change(this.native(at, 'process.env', {}), at)
    const isWriting = /^(?:Object\.(?:assign|define|setProto)|Reflect\.(?:set|define|delete))/.test(name)
    const isGlobal = name !== '' && !callee?.specifier
    const mayBeUse = !isWriting && !isStatement
    const hand = (arg: Value, isNested = false): void => {
      if (isWriting || !is(arg, 'class')) this.change(arg, at, { call, isUnseen: true, mayBeUse })
      const isWritten = !isNested && !isWriting && is(arg, 'object') && !arg.type && !arg.label
      for (const part of isWritten ? arg.properties.values() : [])
        if (typeof part !== 'function') hand(part, true)
    }
    const isReading = isGlobal && (mayBeUse || name.startsWith('console.'))
    for (const arg of isWriting ? args.slice(0, 1) : isReading ? [] : args) hand(arg)
    for (const arg of args.filter((each) => is(each, 'function')))
      for (const { variable, method } of touchedBy(arg))
        if (method === undefined || !READS.test(method))
          this.change(this.evaluate(variable, arg.scope), placeOf(arg.scope.file, variable), {
            call,
            name: method,
            isCall: method !== undefined,
            isUnseen: true,
            mayBeUse: true,
          })
  }

  construct(type: Value, args: Value[], at: Place): Value {
    if (is(type, 'native')) return type.call ? type.call(args, at) : this.opaque(at)
    const call: Call = { at, outer: this.#call }
    const origin: Origin = { kind: 'call', callee: type, args, isNew: true, call }
    if (!is(type, 'class')) {
      if (args.some(isContainer)) this.effects.push({ ...this.now(at), values: args })
      return this.opaque(at, origin)
    }
    const self: Instance = { kind: 'object', type, properties: new Map(), ...this.traits(at, origin) }
    for (const arg of args)
      if (is(arg, 'opaque') || (is(arg, 'object') && arg.type)) this.change(arg, at, { call, takenBy: type })
    self.construct = () => {
      self.construct = undefined
      const { doubt } = this
      this.doubt = self.born.doubt
      this.#within(call, () => this.initialize(type, self, args, at))
      this.doubt = doubt
    }
    const isWiring = is(lineageOf(type).at(-1)!.base, 'native') || args.some((arg) => is(arg, 'native'))
    if (isWiring || this.isWiringClass(type)) self.construct()
    return self
  }

  /** Whether its constructor or its initialisers may bind something. */
  protected abstract isWiringClass(type: Class): boolean

  /** What `new`, or `super(…)`, does to `self`. */
  initialize(type: Value, self: Instance, args: Value[], at: Place): void {
    if (is(type, 'native')) {
      const made = type.call?.(args, at, self)
      if (is(made, 'native')) self.native = made
    } else if (!is(type, 'class')) self.isOpen ||= type !== undefined
    else {
      const own = type.node.body.body.find(
        (each): each is oxc.MethodDefinition =>
          each.type === 'MethodDefinition' && each.kind === 'constructor' && each.value.body !== null,
      )
      if (!own) this.initialize(type.base, self, args, at)
      if (!own || !type.node.superClass) this.setFields(type, self)
      if (own)
        this.#follow(
          { kind: 'function', node: own.value, scope: type.scope, home: type, ...this.traits(at) },
          self,
          args,
          at,
        )
    }
  }

  setFields(type: Class, self: Instance | Class): void {
    const scope: Scope = {
      file: type.scope.file,
      outer: type.scope,
      cells: new Map(),
      self: { value: self, home: type },
    }
    for (const member of type.node.body.body) {
      if (member.type !== 'PropertyDefinition' || member.static !== (self.kind === 'class') || !member.value)
        continue
      const name = keyText(member.key, member.computed)
      const value = this.evaluate(member.value, scope)
      if (isThing(value)) value.label ??= name
      if (name !== undefined) self.properties.set(name, value)
    }
  }
}

export const keyText = (key: oxc.Node, computed: boolean): string | undefined =>
  key.type === 'PrivateIdentifier' ? `#${key.name}` : staticKey(key, computed)
