import { dispose } from './dispose.ts'
import { eagerAmong, launch, type Launching, type Outline, reach } from './eager.ts'
import { gateIn } from './gate.ts'
import { stateIn } from './passed.ts'
import { forgetSignals, isStopping, watchSignals } from './signals.ts'
import { live, type State } from './state.ts'

export interface StartOptions {
  signals?: boolean | undefined
  timeout?: number | undefined
}

/** What the compiler tells `start`. A hot update changes it in place. */
export interface Startup {
  owner: object
  outline(): Outline
  /** The services of a root's numbered cells, for messages. */
  names?: string[]
}

export interface Started extends Launching {
  /** Builds the eager services that a hot update has stopped or added, or that have been released. */
  restart?: () => Promise<void>
}

export async function startUp<C extends object>(
  startup: Startup,
  container: C,
  options?: StartOptions,
): Promise<C> {
  // Rewritten code holds a bare state, and other code the whole container.
  const root: Started | undefined = stateIn(container, startup.owner) ?? (container as State)
  if (!root || root.root !== root)
    throw new TypeError('start() takes a container, as in: await start(container)')
  const isFirst = !live(root).starting
  if (isFirst) {
    const outline = startup.outline()
    for (const name of reach(root, outline, eagerIn(root, outline)))
      if (!root.overrides?.has(name)) outline.get(name)?.reads?.(root)
    root.starting = begin(startup, root)
  }
  if (options?.signals) watchSignals(root, { timeout: options.timeout ?? 10_000, names: startup.names ?? [] })
  await root.starting
  if (!isFirst && !root.closed && !gateIn(root)?.isClosing) await root.restart?.()
  return container
}

const eagerIn = (root: State, outline: Outline): string[] =>
  eagerAmong(root, outline, new Set(outline.keys()))

async function begin(startup: Startup, root: Started): Promise<void> {
  const check = (): void => {
    if (gateIn(root)?.isClosing) throw new Error('this container has been disposed')
  }
  const launchAll = async (): Promise<void> => {
    // An update that comes in the meantime ends a launch.
    for (let edition = -1 as number | undefined; edition !== (edition = root.tracer?.edition?.());) {
      const outline = startup.outline()
      await launch(root, outline, eagerIn(root, outline), check)
    }
  }
  try {
    await launchAll()
    root.restart = launchAll
  } catch (error) {
    // The signal's handler ends the process, which a rejection here would do before the disposal is over.
    if (isStopping()) return new Promise(() => {})
    await dispose(root).catch((failure: unknown) => console.error('[ctn]', failure))
    forgetSignals(root)
    throw error
  }
}
