// What the program does to the values that it binds, and the container would not do again.
import type { Place } from '../places.ts'
import { mayHaveEffects } from '../read/injections.ts'
import type { Change } from '../read/machine.ts'
import type { Program } from '../read/program.ts'
import { writtenIn } from '../read/unreached.ts'
import {
  type Call,
  type Export,
  exportOf,
  is,
  isThing,
  isWithin,
  scriptOf,
  type Thing,
  type Value,
} from '../read/values.ts'
import type { Definition } from './definitions.ts'
import type { Translated } from './things.ts'

/** A bound value, as the owner of all that it holds. */
interface Owner {
  root: Thing
  definition: Definition
  /** What happened to a part before this time is in the text of the container. */
  since: number
}

/** Writing to a log sets nothing up. */
export const isLogging = (method = ''): boolean => /^(?:log|trace|debug|info|warn|error|fatal)$/.test(method)

function partsOf(thing: Thing): Value[] {
  if (thing.kind === 'list') return thing.items
  if (thing.kind === 'opaque') return [...(thing.members?.values() ?? [])]
  if (thing.kind !== 'class' && (thing.kind !== 'object' || thing.isModule)) return []
  return [...thing.properties.values()].flatMap((each) => (typeof each === 'function' ? [] : [each]))
}

/** The export that a thing is, or is a member of. */
function homeOf(thing: Thing): Export | undefined {
  const holders = new Set([thing])
  for (const holder of holders) {
    if (exportOf(holder)) return exportOf(holder)
    for (const origin of holder.origins) if (origin.kind === 'member') holders.add(origin.of)
  }
  return undefined
}

function ownersOf({ definitions, made }: Translated): Map<Thing, Owner> {
  const owners = new Map<Thing, Owner>()
  const roots = [...made].flatMap(([root, argument]): Owner[] =>
    argument.kind === 'definition' &&
    root.kind !== 'got' &&
    /^(?:new|call|value)$/.test(argument.of.body.kind)
      ? [{ root, definition: argument.of, since: 0 }]
      : [],
  )
  for (const definition of definitions)
    if (definition.body.kind === 'new' && definition.body.type)
      roots.push({ root: definition.body.type, definition, since: 0 })
  const claim = (value: Value, owner: Owner): void => {
    if (!isThing(value) || owners.has(value) || value.kind === 'native' || value.kind === 'got') return
    const isData = /^(?:list|map)$/.test(made.get(value)?.kind ?? '') || isParameterOf(value)
    owners.set(value, isData && !homeOf(owner.root) ? { ...owner, since: owner.root.born.time } : owner)
    for (const part of partsOf(value)) claim(part, owner)
  }
  const isParameterOf = (thing: Thing): boolean => {
    const argument = made.get(thing)
    return argument?.kind === 'definition' && argument.of.body.kind === 'data'
  }
  for (const owner of roots) if (!owners.has(owner.root)) owners.set(owner.root, owner)
  for (const owner of roots) {
    const { root } = owner
    const given = homeOf(root) ? [] : root.origins.flatMap((each) => (each.kind === 'call' ? each.args : []))
    for (const part of [...partsOf(root), ...given.filter((each) => isThing(each) && made.has(each))])
      claim(part, owner)
  }
  return owners
}

/** The data that is written out. It has what the program is seen to do to it. */
function dataOf({ made }: Translated): Map<Thing, Owner> {
  const owners = new Map<Thing, Owner>()
  const claim = (value: Value, owner: Owner): void => {
    if ((!is(value, 'list') && !is(value, 'object')) || owners.has(value) || exportOf(value)) return
    owners.set(value, owner)
    for (const part of partsOf(value)) claim(part, owner)
  }
  for (const [root, argument] of made)
    if (root.kind !== 'got' && argument.kind === 'definition' && argument.of.body.kind === 'data')
      claim(root, { root, definition: argument.of, since: 0 })
  return owners
}

/** What a package's objects hold is not known, but the way by which the program got at it is. */
function ownerOf(thing: Value, owners: Map<Thing, Owner>, packages: Owner[]): Owner | undefined {
  if (!isThing(thing)) return undefined
  if (owners.has(thing) || thing.kind !== 'opaque') return owners.get(thing)
  for (const origin of thing.origins) {
    const found =
      origin.kind === 'export'
        ? packages.find(({ root }) => {
            const { specifier, name, path } = exportOf(root)!
            return (
              !origin.file &&
              specifier === origin.specifier &&
              name === origin.name &&
              path.every((step, index) => step === origin.path[index])
            )
          })
        : origin.kind === 'member'
          ? ownerOf(origin.of, owners, packages)
          : origin.method !== undefined && !is(origin.callee, 'class')
            ? ownerOf(origin.callee, owners, packages)
            : undefined
    if (found) return found
  }
  return undefined
}

/** The statement that makes a change, and the calls that lead to it, up to the code that binds. */
function placesOf({ at, call }: Change, around: (Call | undefined)[]): Place[] {
  const places = [at]
  const isAround = (each: Call): boolean => around.some((inner) => isWithin(inner, (one) => one === each))
  for (let each = call; each && !each.script && !isAround(each); each = each.outer) places.push(each.at)
  return places
}

/** `lastUse` is when the program last asked for a service, once all was bound. */
export function reportChanges(program: Program, translated: Translated, lastUse: number): void {
  const { sources, wiring } = program
  const { definitions, isCarried, end } = translated
  const owners = ownersOf(translated)
  const data = dataOf(translated)
  const packages = [...owners.values()].filter(({ root }) => exportOf(root) && !exportOf(root)!.file)
  const binders = [...new Set(writtenIn(program).map(({ call }) => call))]
  const variables = definitions.flatMap(({ body }) => (body.kind === 'variable' ? body.name : []))
  for (const change of program.changes) {
    const { target, name, time, call, takenBy } = change
    if (is(target, 'native')) {
      const changed = name === undefined ? variables : variables.filter((each) => each === name)
      if (target.name === 'process.env' && changed.length)
        wiring.gaps.add(
          change.at,
          `this may set ${[...new Set(changed)].join(', ')}, which the container reads for itself`,
          'set it before the container is imported, or write it as the default of its input',
        )
      continue
    }
    const owner = ownerOf(target, owners, packages) ?? (change.isUnseen ? data.get(target) : undefined)
    if (!owner || time < owner.since || isCarried(call)) continue
    if (takenBy && !mayHaveEffects(takenBy, (place) => sources.textAt(place))) continue
    const { root, definition } = owner
    const home = homeOf(root)
    const script = scriptOf(call)
    // Importing an export runs its script again, and the program goes on using the very same object.
    const isRunAgain = home?.file && script && sources.reachedFrom(home.file).has(script)
    const isMereUse = home && time > lastUse && time <= end
    if (isRunAgain || (home && change.mayBeUse) || isMereUse || (change.isCall && isLogging(name))) continue
    const places = placesOf(change, [root.born.call, ...binders])
    if (places.some((each) => wiring.gaps.has(each))) continue
    wiring.gaps.add(
      places.at(-1)!,
      `this may change ${definition.hint}, and is not carried over`,
      home
        ? 'keep it, and run it before the container is used'
        : 'export a function that makes the value and sets it up, and write: factory thatFunction(...)',
    )
  }
}
