import { type Blueprint, emptyBlueprint, type Recipe } from './blueprint.ts'
import { digest } from './digest.ts'
import { dispose } from './dispose.ts'
import { resolve } from './overrides.ts'
import { catchUp, type History } from './retire.ts'
import { createRoot, type Getter, type State } from './state.ts'
import { nodeOfSlot, Tracer } from './tracer.ts'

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
  close(): Promise<void>
}

/** Global, since a server may evaluate the runtime again along with everything else. */
const sessions = (): Map<string, Session> =>
  ((globalThis as Record<symbol, Map<string, Session> | undefined>)[Symbol.for('ctn.sessions')] ??= new Map())

/** With a `key`, parts that run again later update the same container. */
export function openSession(key?: string): Session {
  const known = key === undefined ? undefined : sessions().get(key)
  if (known) return known
  const blueprint = emptyBlueprint()
  const session: Session = {
    blueprint,
    root: createRoot(0),
    recipes: new Map(),
    ranks: new Map(),
    followers: [],
    generation: 0,
    changedAt: new Map(),
    close: () => dispose(session.root),
  }
  blueprint.development = {
    recipes: session.recipes,
    rankOf: (name) => session.ranks.get(digest(`@${name}`)),
    // Nothing holds other containers and scopes, so each catches up when it is next used.
    prepare(c) {
      c.root.tracer ??= new Tracer(blueprint)
      catchUp(session, c.root)
      catchUp(session, c)
    },
  }
  if (key !== undefined) sessions().set(key, session)
  return session
}

/** Takes in what the container now has, dependencies first, and retires what it has no longer. */
export function arrange(session: Session, digests: string): void {
  session.ranks = new Map(digests.split(' ').map((each, rank) => [each, rank]))
  for (const node of session.recipes.keys()) {
    if (session.ranks.has(digest(nodeOfSlot(node)))) continue
    session.recipes.delete(node)
    session.changedAt.set(node, ++session.generation)
  }
  refresh(session)
}

/** Ends an update. An app that disposed its container on the way out gets a new one. */
export function refresh(session: Session): void {
  if (session.root.closed) {
    session.root = createRoot(0)
    for (const follow of session.followers) follow(session.root)
  }
  session.blueprint.development!.prepare(session.root)
}

/** Calls `follow` with the default container's state, now and whenever there is a new one. */
export function followRoot(session: Session, follow: (root: State) => void): void {
  session.followers.push(follow)
  follow(session.root)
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

/** A service's function, traced. It follows edits, so the parts that import it need not run again. */
export function traced(session: Session, name: string, version: Version, original: Getter): Getter {
  const current = register(session, `@${name}`, version, original)
  return (c, asker = c) => resolve(session.blueprint, asker, name, current())
}

/** The same for a parameter. `key` is its name, then a line end and the path if it is pruned to one. */
export function tracedParameter(session: Session, key: string, version: Version, original: Getter): Getter {
  const node = `:${key}`
  const current = register(session, node, version, original)
  return (c) => {
    session.blueprint.development!.prepare(c)
    const latest = current() ?? version
    c.root.tracer!.link(node)
    for (const need of latest.needs ?? []) c.root.tracer!.link(need, node)
    return latest.original!(c)
  }
}
