import { currentScope } from './ambient.ts'
import { type Blueprint, emptyBlueprint, type Recipe } from './blueprint.ts'
import { digest } from './digest.ts'
import { dispose } from './dispose.ts'
import { isStarting, type Launching } from './eager.ts'
import { gateIn } from './gate.ts'
import { type Child, type Kind, renewHandles } from './handles.ts'
import { resolve } from './overrides.ts'
import { catchUp, type History, type Updated } from './retire.ts'
import type { Started, Startup } from './start.ts'
import { createRoot, type Getter, type State } from './state.ts'
import { nodeOfCell, Tracer, tracerOf } from './tracer.ts'

/** What a part says of its service or parameter each time that it runs. */
interface Version extends Recipe {
  hash: string
  /** The imports that it reads; a new identity means that their module was edited. */
  uses?: () => unknown[]
  /** Shared by the runs of a part that changed nothing. */
  edition?: object
}

/** What outlives the runs of a container's parts. */
export interface Session extends History {
  blueprint: Blueprint
  root: State
  recipes: Map<string, Version>
  /** By the digest of `@name` or `:name`, for all that the container now has. */
  ranks: Map<string, number>
  followers: ((root: State) => void)[]
  /** The services that scripts took while `ctn dev` loaded them, and so may have kept. */
  taken: Set<string>
  /** These two are for the dev server. `settle` ends an update, and gives a service of `taken` that is stale. */
  settle(): string | undefined
  close(): Promise<void>
}

/** Global, since a server may evaluate the runtime again along with everything else. */
const sessions = (): Map<string, Session> =>
  ((globalThis as Record<symbol, Map<string, Session> | undefined>)[Symbol.for('ctn.sessions')] ??= new Map())

const isLoading = (): unknown => (globalThis as Record<symbol, unknown>)[Symbol.for('ctn.loading')]

/** With a `key`, parts that run again later update the same container. */
export function openSession(key?: string, isServer?: boolean): Session {
  const known = key === undefined ? undefined : sessions().get(key)
  if (known) return known
  const blueprint = emptyBlueprint()
  const session: Session = {
    blueprint,
    root: createRoot(0),
    recipes: new Map(),
    ranks: new Map(),
    followed: new Map(),
    followers: [],
    generation: 0,
    isServer: isServer === true,
    changedAt: new Map(),
    taken: new Set(),
    settle() {
      refresh(session)
      const { staleAt } = session.root as Updated
      const outline = (session.followed.get('start') as Startup | undefined)?.outline()
      return [...session.taken].find((node) => staleAt?.has(node) && !outline?.get(node.slice(1))?.eager)
    },
    close: () => dispose(session.root),
  }
  blueprint.development = {
    recipes: session.recipes,
    rankOf: (cell) => session.ranks.get(digest(cell)),
    // Nothing holds other containers and scopes, so each catches up when it is next used.
    prepare(c) {
      const { root } = c
      root.cells ??= {}
      root.tracer ??= Object.assign(new Tracer(blueprint), {
        edition: () => (blueprint.development!.prepare(root), session.generation),
        isGone: (name: string) => !session.recipes.has(`@${name}`),
      })
      if (catchUp(session, root)) restart(root)
      // Without a key no update ever comes.
      if (c !== root && key !== undefined) follow(session, c)
    },
  }
  if (key !== undefined) sessions().set(key, session)
  return session
}

const SWEEP_EVERY = 256

/** Brings a scope up to date, and those around it. */
function follow(session: Session, scope: Updated): void {
  if (scope.parent) follow(session, scope.parent)
  if (scope.generation === undefined) adopt(scope, session.isServer)
  catchUp(session, scope)
}

/**
 * A call's scope keeps its instances through every update, and so do those within it. On a server so does one from
 * `createScope`, as it may be serving a request. For one with a handle, that is settled when an update comes.
 */
function adopt(scope: Updated, isServer: boolean): void {
  const isCall = gateIn(scope.parent ?? scope.root)?.calls.some((call) => call.scope === scope)
  const isMade = isServer && !isCall && !scope.parent && !(scope as Partial<Child>).kind
  if (isCall || isMade || scope.parent?.generation === Infinity) scope.generation = Infinity
  if (!isMade) return
  const scopes = (scope.root.scopes ??= new Set())
  if (scopes.add(new WeakRef(scope)).size % SWEEP_EVERY) return
  for (const reference of scopes) if (reference.deref()?.disposed !== false) scopes.delete(reference)
}

/** Starts the eager services of a started container that are not running. After a failure, the next update tries again. */
function restart(root: Started): void {
  const { restart: launchAll } = root
  if (!launchAll) return
  const starting = root.starting!.catch(() => {}).then(() => launchAll())
  root.starting = starting
  starting.catch((error: unknown) => {
    if (!root.closed && !gateIn(root)?.isClosing)
      console.error('[ctn] an eager service failed to start again:', error)
  })
}

/** Takes in what the container now has, dependencies first, and retires what it has no longer. */
export function arrange(session: Session, digests: string): void {
  session.ranks = new Map(digests.split(' ').map((each, rank) => [each, rank]))
  for (const node of session.recipes.keys()) {
    if (session.ranks.has(digest(nodeOfCell(node)))) continue
    session.recipes.delete(node)
    session.changedAt.set(node, ++session.generation)
  }
  refresh(session)
}

/** Disposes what an update has made stale, without waiting for the next use. */
export const catchUpRoot = ({ blueprint, root }: Session): void => blueprint.development!.prepare(root)

/** Ends an update. An app that disposed its container on the way out gets a new one. */
export function refresh(session: Session): void {
  if (session.root.closed) {
    session.root = createRoot(0)
    for (const follower of session.followers) follower(session.root)
  }
  const { generation } = session.root as Updated
  catchUpRoot(session)
  // An eager service that is new makes nothing stale.
  if (generation === session.generation) restart(session.root)
}

/** Calls `follower` with the default container's state, now and whenever there is a new one. */
export function followRoot(session: Session, follower: (root: State) => void): void {
  session.followers.push(follower)
  follower(session.root)
}

/** One object for all runs of a part, which has the fields of the latest. Whoever holds it need not be rebuilt. */
export function followed<T extends object>(session: Session, key: string, latest: T): T {
  const kept = (session.followed.get(key) ?? latest) as T
  const [before, after] = [kept, latest].map((each) => (each as Partial<Kind>).Handle)
  if (before && after && before !== after) renewHandles(before, after)
  for (const field in kept) if (!(field in latest)) delete kept[field]
  session.followed.set(key, kept)
  return Object.assign(kept, latest)
}

/** Returns a function that gives the version to use: this one, unless an edit has replaced it. */
function register(
  session: Session,
  node: string,
  version: Version,
  original: Getter,
): () => Version | undefined {
  const before = session.recipes.get(node)
  const isKept = before !== undefined && isSame(before, version)
  Object.assign(version, { original, edition: isKept ? before.edition : {} })
  if (before && !isKept) session.changedAt.set(node, ++session.generation)
  session.recipes.set(node, version)
  return () => {
    const latest = session.recipes.get(node)
    return latest?.edition === version.edition ? version : latest
  }
}

function isSame(before: Version, after: Version): boolean {
  if (before.hash !== after.hash) return false
  try {
    const now = after.uses?.() ?? []
    return (before.uses?.() ?? []).every((used, index) => Object.is(used, now[index]))
  } catch {
    // The class's module imports the container, and is itself being run again.
    return false
  }
}

/** An eager service takes its arguments long after `start` has asked for it, which is no doing of a script. */
const isForStart = ({ recipes, root }: Session, name: string): boolean =>
  [...recipes].some(([node, { needs }]) => needs?.includes(`@${name}`) && isStarting(root, node.slice(1)))

/** A service's function, traced. It follows edits, so the parts that import it need not run again. */
export function traced(session: Session, name: string, version: Version, original: Getter): Getter {
  const current = register(session, `@${name}`, version, original)
  return (c, asker = c) => {
    const latest = current()
    const isByScript = asker === session.root && !tracerOf(asker)?.current && !(asker as Launching).launching
    if (isByScript && isLoading() && !isForStart(session, name)) session.taken.add(`@${name}`)
    // Asked by the container's getter, a singleton is still the one that the running call keeps.
    const isShared = asker === asker.root && latest?.cell !== undefined && !latest.lifetime
    return resolve(session.blueprint, (isShared && currentScope(asker)) || asker, name, latest)
  }
}

/** The same for a parameter. `key` is its name, then a line end and the path if it is pruned to one. */
export function tracedParameter(session: Session, key: string, version: Version, original: Getter): Getter {
  const node = `:${key}`
  const current = register(session, node, version, original)
  return (c) => {
    session.blueprint.development!.prepare(c)
    const latest = current() ?? version
    tracerOf(c)!.link(node)
    for (const need of latest.needs ?? []) tracerOf(c)!.link(need, node)
    return latest.original!(c)
  }
}
