import type { Recipe } from './blueprint.ts'
import { close, inOrder } from './dispose.ts'
import { gateIn, gateOf } from './gate.ts'
import { type Child, isBusy, type Kind } from './handles.ts'
import { overrideOf } from './inputs.ts'
import { disposables, forget } from './ownership.ts'
import type { Configured } from './parameters.ts'
import type { Claim, Cell } from './state.ts'
import { isTask, settled } from './task.ts'
import { nodeOfCell, type Traced, tracerOf } from './tracer.ts'

/** What is closing may wait for a call, and that call for a successor, which so does not wait longer than this. */
const VACATE_MS = 1000
/** Nothing makes a program dispose what `createScope` gives, so old instances do not wait longer than this for one. */
const LINGER_MS = 30_000

export interface Updated extends Configured, Traced {
  /** The last hot update that this state has caught up with. */
  generation?: number
  /** Of a root: the hot update in which a node last went stale. */
  staleAt?: Map<string, number>
  /** Of a server's root: the scopes from `createScope` that it has seen, each of which may be serving a request. */
  scopes?: Set<WeakRef<Updated>>
}

/** The edits that a container has seen. */
export interface History {
  generation: number
  /** The generation in which a service or parameter last changed. */
  changedAt: Map<string, number>
  recipes: Map<string, Recipe>
  /** What `followed` keeps up to date. */
  followed: Map<string, object>
  isServer: boolean
}

/** Drops from a state all that the edits since its last use have made stale. Returns whether there were any. */
export function catchUp(history: History, c: Updated): boolean {
  const since = (c.generation ??= history.generation)
  if (since >= history.generation) return false
  c.generation = history.generation
  const staleAt = (c.root.staleAt ??= new Map<string, number>())
  if (c === c.root) markStale(history, c, since)
  const isStale = (node: string): boolean => (staleAt.get(node) ?? 0) > since

  // A pruned copy shares its lists and maps with the whole, so one that is stale takes all of them with it.
  const parameters = new Set([...staleAt.keys()].filter(isStale).map(nodeOfCell))
  for (const cache of [c.collections, c.derived]) {
    for (const key of cache?.keys() ?? []) if (parameters.has(nodeOfCell(`:${key}`))) cache!.delete(key)
  }
  // What lives within it depends on it, and so goes first.
  const behind = new Set<string>()
  for (const scope of (gateIn(c)?.children?.scopes() ?? []) as (Updated & Child)[]) {
    scope.generation ??= since
    if (!history.isServer || !isBusy(scope)) catchUp(history, scope)
    else if (keep(scope).some(isStale)) behind.add(`@${scope.kind.name}`)
  }
  if (behind.size)
    console.info(`[ctn] open handles of ${[...behind].join(', ')} keep the old code until they are disposed`)
  retire(history, c, (cell) => isStale(nodeOfCell(String(cell))))
  // The rebuilt services will record their new dependencies.
  for (const dependents of c === c.root ? tracerOf(c)!.dependents.values() : []) {
    for (const node of dependents) if (isStale(node) && node[0] === '@') dependents.delete(node)
  }
  return true
}

/** On a server, a handle with something to close may be serving a request. From now on it keeps its instances, whose cells this gives. */
function keep(scope: Updated): string[] {
  scope.generation = Infinity
  return [...Object.keys(scope.cells!), ...(gateIn(scope)?.inner() ?? []).flatMap(keep)]
}

function markStale({ changedAt, generation }: History, root: Updated, since: number): void {
  // What the app has set hides the definition, so a change to that reaches nobody.
  const isHidden = (node: string): boolean =>
    node[0] === ':'
      ? root.parameters?.has(nodeOfCell(node).slice(1)) === true
      : root.overrides?.has(node.slice(1)) === true && !(node in root.cells!)
  const stale = new Set(
    [...changedAt].filter(([node, at]) => at > since && !isHidden(node)).map(([node]) => node),
  )
  for (const node of stale) {
    root.staleAt!.set(node, generation)
    for (const dependent of tracerOf(root)!.dependents.get(node) ?? []) {
      if (dependent[0] === '@' || !isHidden(dependent)) stale.add(dependent)
    }
  }
}

/** A scope in which work is going on, and the singletons that it may need. */
interface Running {
  scope: Updated
  uses(cell: Cell): boolean
  /** Its disposal is sure to come, at the latest with that of the state that opened it. */
  isTracked: boolean
}

/** The outermost scopes within `c` that keep their instances. */
function runningIn(history: History, c: Updated): Running[] {
  const gate = gateIn(c)
  // A holder ends the scopes that it has opened, so it cannot wait for them.
  const holders = [...history.followed.values()].flatMap((each) => (each as Partial<Kind>).holders ?? [])
  const anything = (cell: Cell): boolean => !holders.includes(cell)
  const running = (gate?.calls ?? []).map(({ scope, opener, used }): Running => {
    // What a call uses is known only of the singletons.
    const all = c === c.root && used && opener.uses && [...used, ...opener.uses]
    return { scope, isTracked: true, uses: all ? (cell) => all.includes(cell) : anything }
  })
  for (const scope of (gate?.children?.scopes() ?? []) as Updated[]) {
    if (scope.generation !== Infinity) running.push(...runningIn(history, scope))
    else if (!scope.disposed) running.push({ scope, isTracked: true, uses: anything })
  }
  for (const reference of c.scopes ?? []) {
    const scope = reference.deref()
    if (!scope || scope.disposed) c.scopes!.delete(reference)
    // One that has nothing to close is likely never to be disposed.
    else if (!scope.closed && isBusy(scope)) running.push({ scope, isTracked: false, uses: anything })
  }
  return running
}

/** Empties the stale cells at once, and disposes what they held, dependents first. */
function retire(history: History, c: Updated, isStale: (cell: Cell) => boolean): void {
  const cells = c.cells!
  const stale = Object.keys(cells).filter(isStale)
  // A state that is being disposed closes everything itself.
  if (!stale.length || c.closed) return
  const inFlight = stale.filter((cell) => isTask(cells[cell]) && cells[cell].phase === 'pending')
  const tasks = inFlight.map((cell) => [cell, cells[cell] as Parameters<typeof settled>[0]] as const)
  const isFinished = ({ cell }: Claim): boolean => isStale(cell) && !inFlight.includes(cell as string)
  const finished = inOrder(c, disposables(c)?.filter(isFinished) ?? [])

  // Work that is under way goes on with the old instances, which stand in for the new ones in its scope.
  const running = runningIn(history, c).filter(({ uses }) => stale.some(uses))
  for (const { scope, uses } of running)
    for (const cell of stale.filter((each) => uses(each) && each === nodeOfCell(each))) {
      const name = cell.slice(1)
      const isShared = c === c.root || history.recipes.get(cell)?.home?.(scope) === c
      if (isShared && !overrideOf(scope, name))
        (scope.overrides ??= new Map()).set(name, { kind: 'value', value: cells[cell] })
    }
  for (const cell of stale) {
    forget(c, cell)
    c.building?.delete(nodeOfCell(cell))
  }

  const closeAll = async (isChosen: (cell: Cell) => boolean): Promise<void> => {
    const chosen = tasks.filter(([cell]) => isChosen(cell)).map(([, task]) => task)
    if (chosen.length) await Promise.all(chosen.map(settled))
    const errors: unknown[] = []
    const late = inOrder(
      c,
      chosen.flatMap((task) => task.held ?? []),
    )
    await close([...late, ...finished.filter(({ cell }) => isChosen(cell))], errors)
    for (const error of errors) console.error('[ctn] a replaced service failed to close:', error)
  }
  const isUsed = new Set<Cell>(stale.filter((cell) => running.some(({ uses }) => uses(cell))))
  if (stale.some((cell) => gateIn(c)?.isHolder(cell))) gateIn(c)!.hurry()
  void inTurn(c, () => closeAll((cell) => !isUsed.has(cell)))
  if (running.length) afterAll(c, running, () => inTurn(c, () => closeAll((cell) => isUsed.has(cell))))
}

/** Runs `closeSome` after all that earlier updates are closing. Disposals and successors wait for it. */
function inTurn(c: Updated, closeSome: () => Promise<void>): Promise<void> {
  const tracer = tracerOf(c)!
  const retiring = (tracer.retiring?.then(closeSome) ?? closeSome()).then(() => {
    if (tracer.retiring === retiring) tracer.retiring = tracer.vacating = undefined
  })
  tracer.vacating = gateIn(c.root)?.openers.size ? atMost(VACATE_MS, retiring) : retiring
  return (tracer.retiring = retiring)
}

const atMost = (ms: number, work: Promise<void>): Promise<void> =>
  new Promise((resolve) => {
    const timer = setTimeout(resolve, ms)
    void work.then(() => resolve(clearTimeout(timer)))
  })

/** Runs `closeRest` once, when the last of the scopes has been disposed, or else the container. */
function afterAll(c: Updated, running: Running[], closeRest: () => Promise<void>): void {
  let closing: Promise<void> | undefined
  const run = (): Promise<void> => (closing ??= closeRest())
  const open = new Set(running)
  for (const each of running) {
    const leave = (): void => void (open.delete(each) && !open.size && run())
    gateOf(each.scope).afterwards.push(leave)
    if (each.isTracked) continue
    ;(setTimeout(leave, LINGER_MS) as unknown as { unref?(): void }).unref?.()
    gateOf(c).afterwards.push(run)
  }
}
