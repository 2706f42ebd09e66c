import type { Place } from '../places.ts'
import { asksForSomething, marksOn, type Need } from '../read/injections.ts'
import {
  type Binding,
  bindingsOf,
  chainOf,
  isUnknownToken,
  type Lifetime,
  type Registry,
  type Target,
} from '../read/registry.ts'
import type { Survey } from '../read/survey.ts'
import {
  type Class,
  classNameOf,
  type Closure,
  exportOf,
  type Got,
  type Hole,
  is,
  isContainer,
  isThing,
  labelOf,
  type Line,
  lineageOf,
  type Request,
  type Value,
} from '../read/values.ts'
import { Answers } from './answers.ts'
import { isLogging, reportChanges } from './changes.ts'
import { type Argument, definitionsIn, isParameter, NONE } from './definitions.ts'
import { classesNeededBy } from './needed.ts'
import { requestsLeft } from './requests.ts'
import { Things, type Translated, type Use } from './things.ts'

const BEFORE_STRIP = 'do so before --strip, which cannot tell whose decorators it needs'

/** Turns the bindings of a container into definitions. */
export class Translation extends Things {
  /** What each binding gives. */
  readonly results = new Map<Binding, Argument>()
  /** The places where the program asks the old container, and what it gets. */
  readonly uses: { at: Place; argument: Argument }[] = []
  /** The classes that the old container still has to build. */
  readonly needed: Set<Class>
  #asked = new Map<Binding, Request[]>()
  #hasChildren: boolean
  #registry: Registry
  #unbound = new Map<Value, Argument>()
  #answers: Answers
  #entries: string[]

  constructor({ program, registry, entries }: Survey) {
    super(program)
    this.#entries = entries
    this.#registry = registry
    this.#answers = new Answers(program, registry)
    const { sources } = program
    this.#hasChildren = sources.files.some((file) => sources.get(file).text.includes('createChildContainer'))
    const gets = [...program.wiring.gets]
    const stillAsked: Value[] = []
    const all = chainOf(registry)
      .toReversed()
      .flatMap(({ bindings }) => bindings)
    for (const binding of all)
      if (bindingsOf(registry, binding.token).includes(binding) && !this.#answers.isAlternative(binding))
        this.#translate(binding)
    const isDefined = (type: Class): boolean =>
      this.definitions.some(({ body }) => body.kind === 'new' && body.type === type)
    // tsyringe builds any such class that it is asked for.
    for (const type of registry.library === 'tsyringe' ? program.classes : []) {
      const marks = marksOn(program, type.node.decorators, type.scope).map(({ name }) => name)
      if (marks.includes('autoInjectable')) stillAsked.push(type)
      if (marks.includes('autoInjectable'))
        this.gaps.add(
          type.born.at,
          `${classNameOf(type)} takes its arguments from the old container when it is constructed by hand`,
          'take it from the container, or define a function new for it',
        )
      const isBase = program.classes.some(({ base }) => base === type)
      if (
        marks.includes('injectable') &&
        !type.node.abstract &&
        !isBase &&
        !isDefined(type) &&
        exportOf(type)
      )
        this.#translate(this.#answers.bindingFor(type))
    }
    const last = Math.max(
      0,
      ...all.map(({ time, until, isImplicit }) => (isImplicit || until === time ? 0 : time)),
    )
    const times = gets.map(({ born }) => born.time).filter((time) => time > last && time <= this.end)
    const firstUse = Math.min(Infinity, ...times)
    const isSetUp = ({ time, name, isProperty }: Line): boolean =>
      time < last || time > this.end || (time < firstUse && (isProperty || !isLogging(name)))
    this.addSteps(isSetUp)
    const { definitions, made, end } = this
    const translated: Translated = { definitions, made, end, isCarried: (call) => this.isCarried(call) }
    stillAsked.push(...this.#noteUses(gets, translated))
    // What is asked for may have been defined only now.
    this.addSteps(isSetUp)
    this.#reportEffects(last)
    reportChanges(program, translated, times.at(-1) ?? this.end)
    // Code that asks the old container needs its set-up to go on working too.
    if (stillAsked.length)
      stillAsked.push(...gets.filter((got) => this.made.has(got)).map(({ request }) => request.token))
    this.needed = classesNeededBy(stillAsked, program, registry, this.#answers, this.#asked)
    if (!this.results.size)
      this.gaps.add(
        registry.born.at,
        'no binding was found, so the container is empty',
        'name the script that binds: ctn migrate <script>',
      )
    for (const type of program.classes) {
      if (type.node.abstract || isDefined(type) || program.classes.some(({ base }) => base === type)) continue
      if (asksForSomething(program, type))
        this.gaps.add(
          type.born.at,
          `${classNameOf(type)} has injections, and nothing in sight binds it`,
          'if the program uses it, define it',
        )
    }
  }

  /** Lists the requests that stay in the code. Returns the tokens of all but those with which the program starts. */
  #noteUses(gets: Got[], translated: Translated): Value[] {
    const all = requestsLeft(this.program, this.#entries, gets, translated)
    for (const { got, isKnown, isInService } of all) {
      const { at, token } = got.request
      if (isKnown) this.uses.push({ at, argument: this.fetched(got, { at, name: got.label! }) })
      if (!isKnown || isInService)
        this.gaps.add(
          at,
          'this asks the old container while the program runs',
          `take the service as a parameter, or a provider of it; ${isUnknownToken(token) ? BEFORE_STRIP : `until then, --strip leaves the decorators that ${got.label} needs`}`,
        )
    }
    return all.filter(({ isLater }) => isLater).map(({ got }) => got.request.token)
  }

  /** What runs between the bindings may be part of the wiring. */
  #reportEffects(last: number): void {
    const isWired = (value: Value): boolean =>
      is(value, 'got') ||
      (isThing(value) &&
        (value.kind === 'opaque' || value.kind === 'object') &&
        !exportOf(value) &&
        this.made.has(value))
    for (const { at, time, call, values } of this.program.effects) {
      const isHandedOn = values.some(isContainer)
      // A request that is part of a binding is not listed as a use, so nothing else would tell of this.
      const isOnBound = is(values[0], 'got') && this.made.has(values[0])
      if (
        time > this.end ||
        this.isCarried(call) ||
        !(isHandedOn || isOnBound || (time < last && values.some(isWired)))
      )
        continue
      if (isHandedOn)
        this.gaps.add(
          at,
          'the old container is handed to code that is not in sight, which may bind or ask for more',
          `give that code its services, and define what it binds; ${BEFORE_STRIP}`,
        )
      else
        this.gaps.add(
          at,
          'this runs while the container is set up, and is not carried over',
          'write it as a line under its service, or run it as the program starts',
        )
    }
  }

  #resolve(request: Request, use: Use, time?: number): Argument {
    const found = this.#answers.answering(request, time)
    const { token, isMany, isOptional } = request
    if (typeof found !== 'string' && (found.length || isOptional)) {
      const items = found.map((each) => this.#translate(each))
      return isMany ? { kind: 'list', items: items.filter((each) => each !== NONE) } : (items[0] ?? NONE)
    }
    const isShared =
      !isUnknownToken(token) &&
      !isMany &&
      !request.tags?.size &&
      !bindingsOf(this.#registry, token).some(({ accepts }) => accepts)
    const known = isShared ? this.#unbound.get(token) : undefined
    if (known) return known
    const where = { at: request.at, name: isShared ? labelOf(token) : use.name }
    const input =
      typeof found === 'string'
        ? this.input(
            where,
            found,
            'define it in place of the input: with match or if, where it depends on the environment',
          )
        : this.input(where, `nothing in sight binds ${labelOf(token)}`)
    if (isShared) this.#unbound.set(token, input)
    return input
  }

  protected fetched({ request, born }: Got, use: Use): Argument {
    const isEarly = born.time <= this.end
    if (isEarly) this.#answers.checkLaterBindings(request, born.time, request.at, new Set())
    return this.#resolve(request, use, isEarly ? born.time : undefined)
  }

  #translate(binding: Binding): Argument {
    const known = this.results.get(binding)
    if (known) return known
    const { token, qualifier, at, doubt, extras } = binding
    const label = labelOf(token)
    const use = { at, name: qualifier ? `${qualifier}.${label}` : label }
    for (const extra of extras) this.gaps.add(extra.at, `${label}: ${extra.what}`, extra.remedy)
    if (doubt)
      this.gaps.add(
        doubt.at,
        `what is bound only under the condition ${this.#answers.quote(doubt.at)} is now always defined`,
        'check its optional users; put it under if or match where it must be absent',
      )
    // A token that leads back to itself finds this.
    this.results.set(binding, NONE)
    // With no child container, there is one for each container and so one in all.
    if (binding.lifetime === 'scoped' && !this.#hasChildren) binding.lifetime = 'singleton'
    const { gets } = this.program.wiring
    const [before, first] = [gets.length, this.definitions.length]
    const result = this.#argumentFor(binding, binding.target, use)
    this.#asked.set(
      binding,
      gets.slice(before).map(({ request }) => request),
    )
    const isReplaced =
      this.#registry.library === 'tsyringe' &&
      (bindingsOf(this.#registry, token).at(-1) ?? binding) !== binding
    if (isReplaced && result.kind === 'definition' && this.definitions.indexOf(result.of) >= first)
      result.of.isReplaced = true
    this.results.set(binding, result)
    return result
  }

  #argumentFor(binding: Binding, target: Target, use: Use): Argument {
    const { lifetime } = binding
    switch (target.kind) {
      case 'unknown':
        return this.input(use, `${use.name}: ${target.what}`, target.remedy)
      case 'class':
        return this.#construct(binding, target.type, use)
      case 'token':
        return this.#kept(this.#resolve(target.request, use), lifetime, use)
      case 'provider':
        return this.#providerOf(this.#resolve(target.request, use), use)
      case 'constant':
        return this.#named(target.value, this.argumentOf(target.value, use), 'singleton', use)
      case 'dynamic':
        return this.#dynamic(target.make, lifetime, use)
    }
  }

  #providerOf(argument: Argument, use: Use): Argument {
    return argument.kind === 'definition' && !isParameter(argument.of)
      ? { kind: 'provider', of: argument.of }
      : this.input(use, `${use.name} is a function that gives a constant`)
  }

  /** A binding that keeps what another makes anew each time has an instance of its own. */
  #kept(argument: Argument, lifetime: Lifetime, { name, at }: Use): Argument {
    if (lifetime === 'transient' || argument.kind !== 'definition' || argument.of.lifetime !== 'transient')
      return argument
    const { body, steps } = argument.of
    return { kind: 'definition', of: Object.assign(this.define(name, at, body, lifetime), { steps }) }
  }

  /** Data that is bound gets a definition, so that it has a name and its users share it. */
  #named(value: Value, argument: Argument, lifetime: Lifetime, use: Use): Argument {
    if (argument.kind === 'definition') {
      const { of } = argument
      if (is(value, 'got')) return this.#kept(argument, lifetime, use)
      if (of.body.kind !== 'variable' && !(of.body.kind === 'value' && !of.body.member)) of.hint = use.name
      if (isThing(value) && value.born.time > this.end && of.lifetime === 'transient') of.lifetime = lifetime
      return argument
    }
    if (argument === NONE || argument.kind === 'provider') return argument
    const isFresh =
      (argument.kind === 'list' || argument.kind === 'map') && isThing(value) && value.born.time > this.end
    const body =
      argument.kind === 'export'
        ? ({ kind: 'value', target: argument.ref } as const)
        : ({ kind: 'data', value: argument } as const)
    const named: Argument = {
      kind: 'definition',
      of: this.define(
        use.name,
        use.at,
        body,
        isFresh || (definitionsIn(argument).length && lifetime === 'scoped') ? lifetime : 'singleton',
      ),
    }
    if (isThing(value)) this.made.set(value, named)
    return named
  }

  #dynamic(make: () => Value, lifetime: Lifetime, use: Use): Argument {
    const { program } = this
    const [from, start] = [program.effects.length, program.time]
    const value = make()
    const isFactory = is(value, 'function') && !exportOf(value)
    const holes = isFactory ? this.#holesOf(value) : []
    const result = isFactory ? program.call(value, holes, { at: use.at, isOwn: true }) : value
    const effects = program.effects.slice(from)
    const argument = isFactory
      ? this.#factory(value, result, holes, use)
      : this.#named(value, this.argumentOf(value, use), lifetime, use)
    for (const { at, call, since = 0 } of effects)
      if (since <= start && !this.isCarried(call))
        this.gaps.add(
          at,
          `the function that gives ${use.name} also does this, which is not carried over`,
          'export that function, let it take its dependencies as parameters, and write: factory thatFunction(...)',
        )
    return argument
  }

  #holesOf({ node, born }: Closure): Hole[] {
    return node.params.map((_, position) => ({ kind: 'hole', position, ...this.program.traits(born.at) }))
  }

  /** A function that only asks the container is a provider, and one that only constructs is a `function new`. */
  #factory({ node }: Closure, result: Value, holes: Hole[], use: Use): Argument {
    const isUsed =
      is(result, 'got') &&
      [result.request.token, ...(result.request.tags?.values() ?? [])].some((each) => is(each, 'hole'))
    if (is(result, 'got') && !isUsed) return this.#providerOf(this.#resolve(result.request, use), use)
    const origin = is(result, 'object') && !result.lines.length ? result.origins.at(-1) : undefined
    const given = origin?.kind === 'call' && origin.isNew && exportOf(origin.callee) ? origin.args : undefined
    const passed = given?.filter((each) => is(each, 'hole'))
    const isSimple = (arg: Value): boolean =>
      arg !== undefined &&
      (!isThing(arg) ||
        /^(?:hole|got|variable)$/.test(arg.kind) ||
        arg.born.time <= this.end ||
        exportOf(arg) !== undefined)
    if (
      !given ||
      node.params.some(({ type }) => type !== 'Identifier') ||
      passed!.length !== holes.length ||
      passed!.some((each, index) => each !== holes[index]) ||
      !given.every(isSimple)
    )
      return this.input(
        use,
        `${use.name} is a function that does more than construct or ask`,
        'export it, let it take its dependencies as parameters, and write: function thatFunction(...)',
      )
    for (const hole of holes) this.made.set(hole, NONE)
    const argument = this.argumentOf(Object.assign(result!, { origins: [origin] }) as Value, use)
    if (argument.kind !== 'definition' || argument.of.body.kind !== 'new') return argument
    const { names, type } = argument.of.body
    if (names.length > given.length || (!names.length && lineageOf(type).at(-1)?.base !== undefined))
      this.gaps.add(
        use.at,
        `${use.name} dropped any further arguments, and now passes them to the constructor`,
        'if it may be given more, as a callback is, export it, and write: function thatFunction(...)',
      )
    Object.assign(argument.of, { hint: use.name, lifetime: 'singleton' }).body = {
      ...argument.of.body,
      isFunction: true,
    }
    for (const { hint } of argument.of.body.args
      .flatMap(definitionsIn)
      .filter(({ lifetime }) => lifetime === 'transient'))
      this.gaps.add(
        use.at,
        `${use.name} now gives one ${hint} to all that it makes`,
        'if each needs its own, let the class take a provider',
      )
    return argument
  }

  #construct(binding: Binding, type: Value, use: Use): Argument {
    const ref = exportOf(type)
    if (!ref || ref.name === '*')
      return is(type, 'class')
        ? this.input(use, `the class ${classNameOf(type)} is not exported`, 'export it, and migrate again')
        : this.input(
            use,
            `the class of ${use.name} is chosen as the program runs`,
            'define it in place of the input, with match for a choice',
          )
    if (!is(type, 'class'))
      return this.input(use, `${labelOf(type)} is a class of a package, whose decorators are not in sight`)
    const { parameters, properties, setUps, tearDowns, isPartial } = this.#answers.needsOf(type)
    const scope = binding.isImplicit
      ? undefined
      : marksOn(this.program, type.node.decorators, type.scope).find(({ name }) => name === 'injectable')
          ?.args[0]
    const lifetime =
      !binding.hasLifetime && scope === 'Singleton'
        ? 'singleton'
        : !binding.hasLifetime && scope === 'Transient'
          ? 'transient'
          : binding.lifetime
    const args: Argument[] = []
    const definition = this.define(
      use.name,
      binding.at,
      { kind: 'new', ref, type, args, names: parameters.map(({ name }) => name) },
      lifetime,
    )
    definition.isPartial = isPartial
    const argument: Argument = { kind: 'definition', of: definition }
    this.results.set(binding, argument)
    const fill = ({ name = 'options', at, request, problem }: Need): Argument =>
      request
        ? this.#resolve(request, { name, at })
        : problem
          ? this.input({ name, at }, `${name} of ${classNameOf(type)}: ${problem}`)
          : NONE
    args.push(...parameters.map(fill))
    for (const need of properties) {
      const value = fill(need)
      if (value !== NONE) definition.steps.push({ kind: 'set', name: need.name!, args: [value] })
    }
    for (const { name, isAsync } of setUps)
      definition.steps.push({ kind: 'call', name, args: [], isAwaited: isAsync })
    for (const name of tearDowns)
      if (lifetime !== 'transient') definition.steps.push({ kind: 'dispose', name, args: [] })
      else if (this.#registry.library === 'tsyringe')
        this.gaps.add(
          type.born.at,
          `${classNameOf(type)} is transient, and a container does not dispose those`,
          'dispose each where it is used, or make it scoped',
        )
    return argument
  }
}
