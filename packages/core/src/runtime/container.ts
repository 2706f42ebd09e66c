import { type Blueprint, containerOf, emptyBlueprint, type Table } from './blueprint.ts'
import { dispose } from './dispose.ts'
import { type Binding, isSupplied, overrideOf, supply } from './inputs.ts'
import type { Member } from './members.ts'
import { type Annotated, metadataOf, setMetadata } from './metadata.ts'
import { available, exposed, has, home, override, resolve, unknown } from './overrides.ts'
import { asyncDisposeKey, forget } from './ownership.ts'
import { type Configured, configuredRoot, type ContainerOptions, setIn, setParameter } from './parameters.ts'
import type { Passed } from './passed.ts'
import { createScope, live, shelf, STATE, type State } from './state.ts'
import { isTask } from './task.ts'
import type { Traced } from './tracer.ts'

type Class = abstract new (...args: never[]) => unknown

interface Provider {
  provides(): Iterable<string>
  resolve(name: string, container: object): [service: unknown, shared: boolean]
}

function set(blueprint: Blueprint, c: State, name: string, value: unknown): void {
  if (blueprint.services.get(name)?.input) supply(c, name, value)
  else override(blueprint, live(c), name, { kind: 'value', value })
}

/** Of the names passed to createContainer() or createScope(), those that are not inputs are overrides. */
function applyOverrides(blueprint: Blueprint, c: State): object {
  const given = c.inputs
  for (const name in given) {
    if (blueprint.services.get(name)?.input) continue
    // Only inputs stay in this object.
    c.inputs = { ...c.inputs }
    delete c.inputs[name]
    if (!has(blueprint, c, name)) throw unknown(blueprint, c, name)
    set(blueprint, c, name, given[name])
  }
  return containerOf(blueprint, c)
}

export const instantiate = (blueprint: Blueprint, options?: ContainerOptions): object =>
  applyOverrides(blueprint, configuredRoot(blueprint.size, options))

/** Builds the whole container API over a table of compiled functions, or gives `blueprint` a new table. */
export function define(table: Table, blueprint = emptyBlueprint()): Blueprint {
  if (!blueprint.load) addApi(blueprint)
  blueprint.load!(table)
  return blueprint
}

function addApi(blueprint: Blueprint): void {
  let bindings = 0
  let getters: string[] = []

  const bind = (c: State, name: string, shared: boolean | undefined, make: Binding['make']): Binding => {
    const binding: Binding = { kind: 'factory', cell: `@${name}\n${bindings++}`, shared, make }
    override(blueprint, live(c), name, binding)
    return binding
  }

  /** The name at the end of any aliases. */
  function follow(c: State, name: string): string {
    live(c)
    blueprint.development?.prepare(c)
    for (const seen = new Set<string>(); !seen.has(name);) {
      seen.add(name)
      const change = overrideOf(c, name)
      const alias = change ? change.kind === 'alias' && change.target : blueprint.services.get(name)?.alias
      if (alias) name = typeof alias === 'string' ? alias : alias(c)
    }
    return name
  }

  /** What the cell of `name` holds, in a list that is empty if the cell is. */
  function heldFor(c: State, name: string): unknown[] {
    const [owner, cell] = home(c, name, blueprint.services.get(name)) ?? []
    const cells = owner && shelf(owner, cell!)
    return cells && cell! in cells ? [cells[cell!]] : []
  }

  class Container implements Record<Member, unknown>, Passed {
    readonly #c: Annotated & Configured & Traced

    constructor(c: State) {
      this.#c = c
    }

    [STATE](owner: object): State | undefined {
      return owner === blueprint.owner ? this.#c : undefined
    }

    static load(next: Table): void {
      Object.assign(blueprint, {
        owner: next.owner,
        size: next.size,
        whyNot: next.whyNot,
        services: new Map(next.services),
        parameters: new Map(next.parameters),
      })
      for (const getter of getters) Reflect.deleteProperty(Container.prototype, getter)
      getters = []
      for (const [, { getter, get }] of next.services) {
        if (getter === undefined) continue
        getters.push(getter)
        Object.defineProperty(Container.prototype, getter, {
          configurable: true,
          get(this: Container): unknown {
            return get(live(this.#c))
          },
        })
      }
    }

    /** Also keeps reactivity libraries from wrapping the container in a proxy. */
    get [Symbol.toStringTag](): string {
      return 'Container'
    }

    get(name: string): unknown {
      const c = live(this.#c)
      const entry = blueprint.services.get(name)
      if (entry?.hidden) throw unknown(blueprint, c, name)
      return entry ? entry.get(c) : exposed(resolve(blueprint, c, name))
    }

    getTyped(type: Class, name: string): unknown {
      const check = (service: unknown): unknown => {
        if (service instanceof type) return service
        throw new TypeError(`@${name} is not an instance of ${type.name}`)
      }
      const service = this.get(name)
      const target = follow(this.#c, name)
      const isAsync = [name, target].some((each) => blueprint.services.get(each)?.async)
      return isAsync || heldFor(this.#c, target).some(isTask)
        ? Promise.resolve(service).then(check)
        : check(service)
    }

    getClassForService(name: string): unknown {
      if (!this.has(name)) throw unknown(blueprint, this.#c, name)
      const target = follow(this.#c, name)
      const change = overrideOf(this.#c, target)
      if (!change) return blueprint.services.get(target)?.type?.()
      return change.kind === 'value' ? change.value?.constructor : undefined
    }

    has(name: string): boolean {
      return has(blueprint, live(this.#c), name)
    }

    available(): string[] {
      return available(blueprint, live(this.#c))
    }

    isResolved(name: string): boolean {
      const c = live(this.#c)
      const target = follow(c, name)
      const entry = blueprint.services.get(target)
      const change = overrideOf(c, target)
      if (target === 'container' || change?.kind === 'value') return true
      if (!change && entry?.input)
        return isSupplied(entry.home?.(c) ?? c, target) || isSupplied(c.root, target)
      return heldFor(c, target).some((held) => !isTask(held) || held.phase === 'built')
    }

    release(name: string): boolean {
      const c = live(this.#c)
      const target = follow(c, name)
      const entry = blueprint.services.get(target)
      const wasSet =
        entry !== undefined && c.overrides?.get(target)?.kind === 'value' && c.overrides.delete(target)
      const [owner, cell] = home(c, target, entry) ?? []
      // A scope cannot take away what the root holds.
      if (owner !== c) return wasSet
      c.building?.delete(`@${target}`)
      return forget(c, cell!) || wasSet
    }

    set(name: string, service: unknown): void {
      set(blueprint, this.#c, name, service)
    }

    remove(name: string): boolean {
      const existed = this.has(name)
      if (existed) override(blueprint, this.#c, name, { kind: 'removed' })
      this.#c.metadata?.delete(name)
      return existed
    }

    alias(name: string, target: string): void {
      override(blueprint, live(this.#c), name, { kind: 'alias', target })
    }

    bind(name: string, factory: (container: object) => unknown, shared = true): void {
      bind(this.#c, name, shared, (container) => [factory(container), shared])
    }

    register(provider: Provider): void {
      for (const name of provider.provides()) {
        const binding = bind(this.#c, name, undefined, (container) => {
          const result = provider.resolve(name, container)
          binding.shared = result[1]
          return result
        })
      }
    }

    hasParameter(name: string): boolean {
      const entry = blueprint.parameters.get(name)
      if (setIn(live(this.#c), name)) return true
      return entry?.required
        ? valueOf(() => entry.get(this.#c)).length > 0
        : entry !== undefined && !entry.input
    }

    getParameter(name: string, ...fallback: unknown[]): unknown {
      const entry = blueprint.parameters.get(name)
      // A missing input throws, unless the caller brought a fallback.
      if (fallback.length && !this.hasParameter(name)) return fallback[0]
      if (entry) return entry.get(live(this.#c))
      const set = setIn(live(this.#c), name)
      const reason = !set && blueprint.whyNot?.(`:${name}`)
      if (reason) throw new Error(`:${name} is not available in this build: ${reason}`)
      return set?.get(name)
    }

    setParameter(name: string, value: unknown): void {
      setParameter(this.#c, name, value)
    }

    allParameters(): Record<string, unknown> {
      const c = live(this.#c)
      const names = [blueprint, c.root, c].flatMap(({ parameters }) => [...(parameters?.keys() ?? [])])
      return Object.fromEntries(
        names.flatMap((name) => valueOf(() => [name, this.getParameter(name)] as const)),
      )
    }

    serviceNamesWithMetaData(key: string): Record<string, unknown[]> {
      const all = this.available().map((name) => [name, this.getMetaData(name, key)] as const)
      return Object.fromEntries(all.filter(([, entries]) => entries.length))
    }

    getMetaData(service: string, key: string): unknown[] {
      return metadataOf(blueprint, live(this.#c), service).get(key)?.(this.#c) ?? []
    }

    getMetaDataKeys(service: string): string[] {
      return [...metadataOf(blueprint, live(this.#c), service).keys()]
    }

    addMetaData(service: string, key: string, entry: unknown): void {
      this.setMetaData(service, key, [...this.getMetaData(service, key), entry])
    }

    setMetaData(service: string, key: string, entries: unknown[]): void {
      setMetadata(blueprint, live(this.#c), service, key, entries)
    }

    createScope(inputs?: Record<string, unknown>): object {
      return applyOverrides(blueprint, createScope(this.#c, inputs))
    }

    dispose(): Promise<void> {
      return dispose(this.#c)
    }
  }

  Object.defineProperty(Container.prototype, asyncDisposeKey(), {
    value: Container.prototype.dispose,
  })
  Object.assign(blueprint, { Container, load: Container.load })
}

/** The value in a list, or an empty one: a missing input has no value yet, and neither has a template that holds it. */
function valueOf<T>(read: () => T): T[] {
  try {
    return [read()]
  } catch (error) {
    if (error instanceof Error && 'missingInput' in error) return []
    throw error
  }
}
