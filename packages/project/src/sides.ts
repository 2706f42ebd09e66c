import { askedIn, type Compilation, type Diagnostic, Reporter, SIDES } from '@ctn/core'

/** What a bundler's options say of the side that it builds for. */
export interface Side {
  server: boolean | undefined
  /** The export condition `worker` may mean an edge runtime or a browser's worker, and nothing says which. */
  isDoubtful: boolean
}

/**
 * `isServer` is what the platform alone would mean. `workerd` and `edge-light` are runtimes that may look like a
 * browser to a bundler, and are none. `worker` counts as one too, unless the build is known to be for a browser.
 */
export function sideOf(
  exportConditions: readonly string[] | undefined,
  isServer: boolean | undefined,
  browser?: 'page' | 'worker',
): Side {
  const has = (name: string): boolean => exportConditions?.includes(name) ?? false
  if (isServer || has('workerd') || has('edge-light')) return { server: true, isDoubtful: false }
  return has('worker')
    ? { server: browser === undefined, isDoubtful: browser !== 'page' }
    : { server: isServer, isDoubtful: false }
}

/** The warning for a doubtful side, at the first place where the side matters. */
export function doubtAboutSide({ guards, draft }: Compilation, isServer: boolean): Diagnostic[] {
  const asking = guards.find((guard) => SIDES.some((side) => askedIn([guard]).has(side)))
  const [variable] = [...(draft?.bound.parameters.values() ?? [])].flatMap(
    ({ body }) => (body.kind === 'input' && body.variable) || [],
  )
  const span = asking?.branch.head ?? variable?.span
  const reporter = new Reporter()
  if (span)
    reporter.report(
      'worker-side',
      span,
      `the export condition worker does not say whether this build is for a server or a browser; it is built for a ${isServer ? "server, with all that is the server's" : 'browser'}`,
      {
        hint: 'set the option conditions: { server: true } for an edge runtime, or conditions: { browser: true } for a browser',
      },
    )
  return reporter.diagnostics
}
