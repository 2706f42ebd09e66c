import { type Blueprint, containerOf, type Entry, type Recipe } from './blueprint.ts'
import { nearest } from './nearest.ts'
import { claim, stepsFor } from './ownership.ts'
import { start } from './start.ts'
import { isSupplied, type Slot, slots, type State } from './state.ts'
import { awaited, built, isTask, promised, type Task } from './task.ts'
import { Tracer } from './tracer.ts'

export interface Binding {
  kind: 'factory'
  slot: string
  /** Unknown for a provider until it has answered. */
  shared?: boolean | undefined
  make: (container: object) => [service: unknown, shared: boolean]
}

/** A change made at run time. It stands in front of the compiled service of the same name. */
export type Override =
  | { kind: 'value'; value: unknown; task?: Task }
  | { kind: 'alias'; target: string }
  | { kind: 'removed' }
  | Binding

/** What a scope has been given wins over any change to the root. */
export const overrideOf = (c: State, name: string): Override | undefined =>
  c.overrides?.get(name) ?? (c !== c.root && isSupplied(c, name) ? undefined : c.root.overrides?.get(name))

export function has(blueprint: Blueprint, c: State, name: string): boolean {
  const override = overrideOf(c, name)
  if (override) return override.kind !== 'removed'
  const entry = blueprint.services.get(name)
  return entry ? !entry.hidden : name === 'container'
}

export function available(blueprint: Blueprint, c: State): string[] {
  const added = [c.root, c].flatMap(({ overrides }) => [...(overrides?.keys() ?? [])])
  return [...new Set([...blueprint.services.keys(), ...added, 'container'])].filter((name) =>
    has(blueprint, c, name),
  )
}

export function unknown(blueprint: Blueprint, c: State, name: string): Error {
  const reason = blueprint.whyNot?.(`@${name}`)
  if (reason) return new Error(`@${name} is not available in this build: ${reason}`)
  const match = nearest(String(name), available(blueprint, c))
  return new Error(`no service is named @${name}${match ? `; did you mean @${match}?` : ''}`)
}

/** Compiled functions call each other directly. They are routed through `resolve` only once that is needed. */
function intercept(blueprint: Blueprint, name: string, entry: Entry | undefined): void {
  if (!entry?.patch || entry.original) return
  entry.patch((original) => {
    entry.original = original
    return (c, asker = c) => resolve(blueprint, asker, name)
  })
}

export function override(blueprint: Blueprint, c: State, name: string, change: Override): void {
  if (name === 'container') throw new Error('@container is the container itself, and cannot be changed')
  ;(c.overrides ??= new Map()).set(name, change)
  blueprint.development?.prepare(c)
  intercept(blueprint, name, blueprint.services.get(name))
  // These add dependencies that the compiler never saw.
  if ((change.kind === 'factory' || change.kind === 'alias') && !c.root.tracer) {
    c.root.tracer = new Tracer(blueprint)
    for (const [other, entry] of blueprint.services) intercept(blueprint, other, entry)
  }
}

/** Where the instance of `name` is kept, when asked of `c`. */
export function home(c: State, name: string, entry: Recipe | undefined): [State, Slot] | undefined {
  const change = overrideOf(c, name)
  const local = entry?.lifetime === 'scoped'
  if (!change)
    return entry?.slot === undefined || (local && c === c.root) ? undefined : [local ? c : c.root, entry.slot]
  if (change.kind !== 'factory' || change.shared === false) return undefined
  return [local || c.overrides?.has(name) ? c : c.root, change.slot]
}

/** What a dependent is given: a task if the service was compiled as async, and otherwise never one. */
export function resolve(blueprint: Blueprint, c: State, name: string, own?: Recipe): unknown {
  if (name === 'container') return containerOf(blueprint, c)
  blueprint.development?.prepare(c)
  const entry = own ?? blueprint.development?.recipes.get(`@${name}`) ?? blueprint.services.get(name)
  const change = overrideOf(c, name)
  if (change ? change.kind === 'removed' : !entry) throw unknown(blueprint, c, name)
  const { tracer } = c.root
  const node = `@${name}`
  tracer?.link(node)
  if (change?.kind === 'value')
    return entry?.async ? (change.task ??= toTask(change.value, entry)) : change.value

  const [owner, slot] = home(c, name, entry) ?? []
  if (owner && slot! in owner && !owner.building?.has(node)) return fit(slots(owner)[slot!], entry)
  const frame = tracer?.enter(node, owner, Boolean(change ?? entry!.awaits))
  let result: unknown
  try {
    if (change?.kind === 'alias') result = resolve(blueprint, c, change.target)
    else if (change?.kind === 'factory') result = produce(blueprint, owner ?? c, change, entry)
    else {
      tracer?.compiled.add(node)
      for (const need of entry!.needs ?? []) tracer?.link(need, node)
      if (!entry!.original) intercept(blueprint, name, entry as Entry)
      result = entry!.original!(owner ?? c)
    }
    return fit(result, entry)
  } finally {
    if (frame) tracer!.leave(frame, result)
  }
}

/** What a user is given. */
export const exposed = (result: unknown): unknown => (isTask(result) ? promised(result) : result)

const fit = (result: unknown, entry: Recipe | undefined): unknown =>
  entry?.async ? toTask(result, entry) : exposed(result)

/** A stand-in for a service that is async only through its needs may have a `then` that is not a promise's. */
const toTask = (value: unknown, entry: Recipe | undefined): Task =>
  isTask(value) ? value : value instanceof Promise || entry?.awaits ? awaited(value) : built(value)

function produce(blueprint: Blueprint, c: State, binding: Binding, entry: Recipe | undefined): unknown {
  const { slot } = binding
  if (slot in c) return slots(c)[slot]
  const [service, shared] = binding.make(containerOf(blueprint, c))
  if (!shared) return service
  if (!(service instanceof Promise) && !entry?.async)
    return (slots(c)[slot] = claim(c, slot, service, stepsFor(c, service)).instance)
  // As a task it is retried after a failure, and disposal waits for it.
  const needs = [(): Task => toTask(service, entry)]
  return (slots(c)[slot] = start(c, slot, needs, (job, instance) =>
    job.keep(instance, stepsFor(c, instance)),
  ))
}
