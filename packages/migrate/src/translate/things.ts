import type { Gaps, Place } from '../places.ts'
import { mayHaveEffects, parameterNamesOf } from '../read/injections.ts'
import type { Program } from '../read/program.ts'
import type { Lifetime } from '../read/registry.ts'
import {
  addedDoubt,
  type Call,
  classNameOf,
  exportOf,
  type Got,
  is,
  isThing,
  isWithin,
  type Line,
  type Origin,
  type Thing,
  type Value,
} from '../read/values.ts'
import { type Argument, type Body, type Definition, NONE } from './definitions.ts'

/** Where a value is needed. */
export interface Use {
  at: Place
  name: string
}

/** What has been made of the program's values. */
export interface Translated {
  definitions: Definition[]
  made: Map<Thing, Argument>
  isCarried: (call: Call | undefined) => boolean
  /** When the bindings' own functions began to be followed. */
  end: number
}

const isIndexed = (keys: string[]): boolean =>
  keys.length > 0 && keys.every((key, index) => key === String(index))

/** Turns the values that bindings hold into definitions that give them again. */
export abstract class Things {
  readonly definitions: Definition[] = []
  protected program: Program
  protected gaps: Gaps
  /** The calls that a definition makes again, with all that they do. */
  protected carried = new Set<Call>()
  protected made = new Map<Thing, Argument>()
  /** From this time on, values are made by a binding's function, each time that it is called. */
  protected readonly end: number
  #variables = new Map<string, Definition>()
  #unfinished: { thing: Thing; definition: Definition }[] = []

  constructor(program: Program) {
    this.program = program
    this.gaps = program.wiring.gaps
    this.end = program.time
  }

  protected abstract fetched(got: Got, use: Use): Argument

  protected define(hint: string, at: Place, body: Body, lifetime: Lifetime = 'singleton'): Definition {
    const definition: Definition = { kind: 'definition', hint, at, lifetime, body, steps: [] }
    this.definitions.push(definition)
    return definition
  }

  protected input(
    { name, at }: Use,
    what: string,
    remedy = 'define it in place of the input, or supply it',
  ): Argument {
    this.gaps.add(at, `${what}, so it is an input`, remedy)
    return { kind: 'definition', of: this.define(name, at, { kind: 'input' }) }
  }

  protected isCarried(call: Call | undefined): boolean {
    return isWithin(call, (each) => this.carried.has(each))
  }

  protected argumentOf(value: Value, use: Use): Argument {
    if (value === undefined) return NONE
    if (!isThing(value)) {
      const isWritable =
        typeof value !== 'number' || (Number.isFinite(value) && Math.abs(value) <= Number.MAX_SAFE_INTEGER)
      return isWritable
        ? { kind: 'scalar', value }
        : this.input(use, `a container cannot write the number ${value}`)
    }
    const known = this.made.get(value)
    if (known?.kind === 'definition' && known.of.lifetime === 'transient')
      this.gaps.add(
        use.at,
        `this shared one ${known.of.hint} with another user, and now each gets its own`,
        'define one under a name of its own, and pass that to both',
      )
    if (known) return value.born.time <= this.end ? this.#shared(value, known, use) : known
    // Whatever leads back here is left out.
    this.made.set(value, NONE)
    const argument = this.#argumentOf(value, use)
    this.made.set(value, argument)
    return argument
  }

  /** Data that is older than a binding's function is shared by all that the function makes. */
  #partOf(whole: Thing, part: Value, use: Use): Argument {
    const value = this.argumentOf(part, use)
    const isOlder = isThing(part) && part.born.time <= this.end && whole.born.time > this.end
    return isOlder ? this.#shared(part, value, use) : value
  }

  /** Data with several users gets a name. The argument is changed in place, as the first user has it already. */
  #shared({ label, born }: Thing, argument: Argument, use: Use): Argument {
    if (argument.kind !== 'list' && argument.kind !== 'map') return argument
    const of = this.define(label ?? use.name, born.at, { kind: 'data', value: { ...argument } })
    return Object.assign<Argument, Argument>(argument, { kind: 'definition', of })
  }

  /** With no other definitions than inputs for single arguments. */
  #canRepeat(origin: Origin): boolean {
    if (origin.kind === 'export') return origin.name !== '*'
    const holder = origin.kind === 'member' ? origin.of : origin.callee
    if (!isThing(holder)) return false
    const isOnInstance = origin.kind === 'member' || origin.method !== undefined
    const isNear =
      is(holder, 'got') || is(holder, 'opaque') || (is(holder, 'object') && holder.type !== undefined)
    const isReachable = exportOf(holder)
      ? exportOf(holder)!.name !== '*'
      : isOnInstance &&
        isNear &&
        (holder.kind === 'got' || holder.origins.some((each) => this.#canRepeat(each)))
    // A class that is constructed is still worth a definition if it is given the old container.
    return (
      isReachable &&
      (origin.kind === 'member' || origin.isNew || !origin.args.some((arg) => is(arg, 'native')))
    )
  }

  #argumentOf(thing: Thing, use: Use): Argument {
    const { at } = thing.born
    if (thing.kind === 'got') return this.fetched(thing, use)
    if (thing.kind === 'variable') {
      const { name, isNumber = false, fallback } = thing
      const key = JSON.stringify([name, isNumber, fallback])
      if (!/^[A-Za-z_]\w*$/.test(name)) return this.input(use, `a container cannot name the variable ${name}`)
      if (thing.isTruncated)
        this.gaps.add(
          at,
          `parseInt cut ${name} off after its digits, and now a fraction is kept and other text is refused`,
          'if it is always a whole number, nothing differs; if not, round it where it is used',
        )
      if (!this.#variables.has(key))
        this.#variables.set(key, this.define(name, at, { kind: 'variable', name, isNumber, fallback }))
      return { kind: 'definition', of: this.#variables.get(key)! }
    }
    const origins = thing.origins.filter((each) => this.#canRepeat(each))
    const origin = origins.find(({ kind }) => kind === 'export') ?? origins[0]
    if (origin?.kind === 'export' && (thing.kind === 'class' || thing.kind === 'function'))
      return { kind: 'export', ref: origin }
    if (origin) return { kind: 'definition', of: this.#repeat(thing, origin, use) }
    const parts = (entries: [string, Value][]): [string, Argument][] | undefined => {
      const all = entries.map(([name, each]): [string, Argument] => [
        name,
        this.#partOf(thing, each, { at, name: /^\d+$/.test(name) ? use.name : name }),
      ])
      return thing.kind === 'list' && all.some(([, each]) => each === NONE)
        ? undefined
        : all.filter(([, each]) => each !== NONE)
    }
    const items = thing.kind === 'list' && !thing.spoiled && parts(Object.entries(thing.items))
    if (items) return { kind: 'list', items: items.map(([, each]) => each) }
    if (thing.kind === 'object' && !thing.type && !thing.spoiled && !thing.isOpen && !thing.isModule) {
      const entries = [...thing.properties.keys()].map((key): [string, Value] => [
        key,
        this.program.member(thing, key, at, true),
      ])
      const isData =
        !isIndexed(entries.map(([key]) => key)) &&
        !entries.some(([, each]) => is(each, 'function') && !exportOf(each))
      if (isData) return { kind: 'map', entries: parts(entries)! }
    }
    const where =
      thing.kind === 'native'
        ? { name: 'oldContainer', at: use.at }
        : { name: use.name, at: thing.spoiled ?? at }
    if (thing.kind === 'native')
      return this.input(
        where,
        `${use.name} is the old container, or a part of its library`,
        'give the class what it takes from that; or pass @container',
      )
    const type = thing.kind === 'object' ? thing.type : thing.kind === 'class' ? thing : undefined
    if (type)
      return this.input(
        where,
        `the class ${classNameOf(type)} is not exported`,
        'export it, and migrate again',
      )
    if (thing.kind === 'opaque' || thing.spoiled)
      return this.input(
        where,
        `${use.name} is worked out as the program runs`,
        'export a function that gives it, and write: factory thatFunction(...); for a choice, write a match',
      )
    return this.input(
      where,
      `${use.name} is written in place, and is more than data`,
      'export it, and write: value thatExport',
    )
  }

  #targetOf(holder: Value, use: Use): Extract<Body, { kind: 'value' }>['target'] | undefined {
    const exported = exportOf(holder)
    if (exported) return exported
    const argument = this.argumentOf(holder, { ...use, name: (isThing(holder) && holder.label) || use.name })
    return argument.kind === 'definition' &&
      argument.of.body.kind !== 'data' &&
      argument.of.body.kind !== 'variable'
      ? argument.of
      : undefined
  }

  #repeat(thing: Thing, origin: Origin, use: Use): Definition {
    const { at, time, doubt } = thing.born
    const definition = this.define(
      thing.label ?? use.name,
      at,
      { kind: 'input' },
      time > this.end ? 'transient' : 'singleton',
    )
    if (origin.kind === 'export')
      return Object.assign(definition, {
        hint: origin.path.at(-1) ?? thing.label ?? use.name,
        lifetime: 'singleton',
        body: { kind: 'value', target: origin },
      })
    const target = this.#targetOf(origin.kind === 'member' ? origin.of : origin.callee, use)
    if (!target)
      this.gaps.add(
        at,
        `${use.name} is taken from a constant as the program runs, so it is an input`,
        'define it in place of the input, or supply it',
      )
    else if (origin.kind === 'member') definition.body = { kind: 'value', target, member: origin.name }
    else {
      const { callee, isNew, method, call } = origin
      const type = is(callee, 'class') && isNew ? callee : undefined
      const names = type ? parameterNamesOf(type) : []
      const args = origin.args.map((arg, index) =>
        this.#partOf(thing, arg, {
          at,
          name: names[index] ?? ((isThing(arg) && arg.label) || `${definition.hint}.argument`),
        }),
      )
      while (args.at(-1) === NONE) args.pop()
      if (!type)
        for (const [index, arg] of args.entries())
          if (arg === NONE)
            args[index] = this.input(
              { at, name: `${definition.hint}.nothing` },
              `a container cannot write undefined as argument ${index + 1}`,
              'supply undefined, or export a function that makes this call',
            )
      const isAwaited =
        thing.isAwaited === true ||
        (is(callee, 'function') && callee.node.async && this.program.inversify.major !== undefined)
      this.carried.add(call)
      definition.body =
        isNew && target.kind === 'export'
          ? { kind: 'new', ref: target, type, args, names }
          : { kind: 'call', target, method, args, isAwaited }
      const mayShow = type ? mayHaveEffects(type, (place) => this.program.sources.textAt(place)) : isAwaited
      definition.isEager = time <= this.end && !doubt && mayShow
    }
    this.#unfinished.push({ thing, definition })
    return definition
  }

  /** Gives definitions the statements that were run on their things, once it is known which calls are made again anyway. */
  protected addSteps(isSetUp: (line: Line) => boolean): void {
    // A line's arguments may need more definitions. An outer call comes before those within it.
    for (let batch; (batch = this.#unfinished.splice(0)).length;) {
      for (const { thing, definition } of batch)
        if (thing.spoiled && thing.kind !== 'list')
          this.gaps.add(
            thing.spoiled,
            `this may change ${definition.hint}, and is not carried over`,
            'write it as a line under that service',
          )
      const lines = batch.flatMap((each) => each.thing.lines.map((line) => ({ ...each, line })))
      for (const { thing, definition, line } of lines.sort((a, b) => a.line.time - b.line.time))
        if (isSetUp(line) && !this.isCarried(line.call)) this.#addStep(thing, definition, line)
    }
  }

  #addStep(
    { born }: Thing,
    definition: Definition,
    { name, args, at, time, doubt, isProperty, isAwaited, own }: Line,
  ): void {
    const isUnwritable = (arg: Value): boolean =>
      arg === undefined || is(arg, 'native') || (is(arg, 'function') && !exportOf(arg))
    const isApart = time > this.end !== born.time > this.end
    if (
      !/^[\w$]+$/.test(name) ||
      args.some(isUnwritable) ||
      isApart ||
      addedDoubt(doubt, born.doubt) ||
      definition.body.kind === 'input'
    )
      return this.gaps.add(
        at,
        `this use of ${definition.hint} is not carried over`,
        'write it as a line under that service, or run it as the program starts',
      )
    this.carried.add(own)
    const given = args.map((arg) => this.argumentOf(arg, { at, name: (isThing(arg) && arg.label) || name }))
    definition.steps.push({ kind: isProperty ? 'set' : 'call', name, args: given, isAwaited })
    definition.isEager = born.time <= this.end && !born.doubt
  }
}
