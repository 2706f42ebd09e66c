import { outside } from './ambient.ts'
import { type Blueprint, containerOf, type Entry, type Recipe } from './blueprint.ts'
import { type Binding, type Override, overrideOf, type Supplied } from './inputs.ts'
import { schedule } from './job.ts'
import { nearest } from './nearest.ts'
import { claimResult, stepsFor } from './ownership.ts'
import { shelf, type Cell, type State } from './state.ts'
import { awaited, built, isTask, promised, type Task } from './task.ts'
import { type Traced, Tracer, tracerOf } from './tracer.ts'

export function has(blueprint: Blueprint, c: State, name: string): boolean {
  const override = overrideOf(c, name)
  if (override) return override.kind !== 'removed'
  const entry = blueprint.services.get(name)
  return entry ? !entry.hidden : name === 'container'
}

export function available(blueprint: Blueprint, c: Supplied): string[] {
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

export function override(blueprint: Blueprint, c: Supplied, name: string, change: Override): void {
  if (name === 'container') throw new Error('@container is the container itself, and cannot be changed')
  ;(c.overrides ??= new Map()).set(name, change)
  blueprint.development?.prepare(c)
  intercept(blueprint, name, blueprint.services.get(name))
  // These add dependencies that the compiler never saw.
  if (change.kind !== 'factory' && change.kind !== 'alias') return
  const tracer = (c.root.tracer ??= new Tracer(blueprint)) as Tracer
  if (!tracer.seesAll) for (const [other, entry] of blueprint.services) intercept(blueprint, other, entry)
  tracer.seesAll = true
}

/**
 * Holders of `@container` may ask it for each other, so their builds are traced to find their order of disposal.
 * Returns whether that has only now begun, in which case the caller starts over.
 */
export function traceHolders(blueprint: Blueprint, c: State): boolean {
  if (c.root.tracer) return false
  c.root.tracer = new Tracer(blueprint)
  for (const [name, entry] of blueprint.services) if (entry.holdsContainer) intercept(blueprint, name, entry)
  return true
}

/** Where the instance of `name` is kept, when asked of `c`. */
export function home(c: Supplied, name: string, entry: Recipe | undefined): [Traced, Cell] | undefined {
  const change = overrideOf(c, name)
  const local = entry?.lifetime === 'scoped'
  if (!change)
    return entry?.cell === undefined || (local && c === c.root)
      ? undefined
      : [local ? (entry.home?.(c) ?? c) : c.root, entry.cell]
  if (change.kind !== 'factory' || change.shared === false) return undefined
  const shared = local && entry.home?.(c)
  if (shared && overrideOf(shared, name) === change) c = shared
  while (!local && !c.overrides?.has(name)) c = c.parent ?? c.root
  return [c, change.cell]
}

/** What a dependent is given: a task if the service was compiled as async, and otherwise never one. */
export function resolve(blueprint: Blueprint, c: State, name: string, own?: Recipe): unknown {
  if (name === 'container') return containerOf(blueprint, c)
  blueprint.development?.prepare(c)
  const entry = own ?? blueprint.development?.recipes.get(`@${name}`) ?? blueprint.services.get(name)
  const change = overrideOf(c, name)
  if (change ? change.kind === 'removed' : !entry) throw unknown(blueprint, c, name)
  const tracer = tracerOf(c)
  const node = `@${name}`
  tracer?.link(node)
  if (change?.kind === 'value')
    return entry?.async ? (change.task ??= toTask(change.value, entry)) : change.value

  const [owner, cell] = home(c, name, entry) ?? []
  const cells = owner && shelf(owner, cell!)
  if (cells && cell! in cells && !owner.building?.has(node)) return fit(cells[cell!], entry)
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

/** A stand-in for a service that is async only through its needs may have a `then` that is not a promise's. So may a mock that answers to any name. */
const toTask = (value: unknown, entry: Recipe | undefined): Task =>
  isTask(value)
    ? value
    : value instanceof Promise || (entry?.awaits && 'then' in Object(value))
      ? awaited(value)
      : built(value)

function produce(blueprint: Blueprint, c: State, binding: Binding, entry: Recipe | undefined): unknown {
  const { cell } = binding
  const cells = shelf(c, cell)
  if (cell in cells) return cells[cell]
  const make = (): ReturnType<Binding['make']> => binding.make(containerOf(blueprint, c))
  const [service, shared] = c === c.root && binding.shared !== false ? outside(c, make) : make()
  if (!shared) return service
  if (!(service instanceof Promise) && !entry?.async) return (cells[cell] = claimResult(c, cell, service))
  // As a task it is retried after a failure, and disposal waits for it.
  const needs = [(): Task => toTask(service, entry)]
  return (cells[cell] = schedule(c, cell, needs, (job, instance) =>
    job.keep(instance, stepsFor(c, instance)),
  ))
}
