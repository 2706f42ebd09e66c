import {
  chainOf,
  type Compilation,
  type Development,
  type Diagnostic,
  emitPart,
  emitReexport,
  explainAbsence,
  type Locate,
  locateForBundler,
  type Plan,
  type ReadVariable,
  Reporter,
  Source,
  type SourceMap,
  type Span,
} from '@ctn/core'
import {
  type AskBundler,
  type Facts,
  type ModuleId,
  type Project,
  requiredVariable,
  RUNTIME_FILE,
  runtimeCode,
} from '@ctn/project'

/** How one build wants a container's parts. */
export interface Target {
  /** How generated code imports the runtime. */
  runtime(entry: string): string
  development?: ((entry: string) => Development) | undefined
  sharedAs?: ((entry: string) => string) | undefined
  readVariable?: ((name: string, entry: string) => string | undefined) | undefined
  /** Asked of each variable that a browser's build requires. Without it, nothing is known of them. */
  isUnset?: ((name: string, warning: Diagnostic) => boolean) | undefined
  /** Rollup cannot join maps that each hold other lines of one file, so its maps hold none. */
  joinsMaps?: boolean
  /** Where the uses that `refuse` parts stand for are, if this process has seen them. */
  refusals?: (() => ReadonlyMap<string, Span>) | undefined
}

/** What a framework knows better than its bundler's options do. */
export interface Framework {
  facts: Facts
  target(project: Project): Partial<Target>
}

/** For a bundler that reads the runtime from disk and gets no hot updates from us. */
export const plainTarget = (project: Project, isDevelopment: boolean): Target => ({
  runtime: () => RUNTIME_FILE,
  development: isDevelopment ? () => ({}) : undefined,
  readVariable: (name, entry) =>
    project.conditionsFor(entry).get('browser') ? readDefined(name) : undefined,
})

/** What the `platform` of esbuild or Rolldown means. */
export const isServerPlatform = (platform: string | undefined): boolean | undefined =>
  platform === 'node' || (platform === 'browser' ? false : undefined)

/** Spelt out, so that a bundler's `define` can replace it. */
export const readDefined: ReadVariable = (name) => `process.env.${name}`

export interface Loaded {
  /** Absent when there are errors. */
  code: string | undefined
  map: () => SourceMap | undefined
  errors: Diagnostic[]
  warnings: Diagnostic[]
  compilation?: Compilation | undefined
  /** True for the first module of each compilation, and for any that fails: the files are to be watched. */
  isFirst?: boolean
}

/** A bundler is slow to take thousands of messages. */
const MAX_REPORTED = 50

function ofSeverity(diagnostics: Diagnostic[], wanted: Diagnostic['severity']): Diagnostic[] {
  const all = diagnostics.filter(({ severity }) => severity === wanted)
  if (all.length <= MAX_REPORTED) return all
  const last = all[MAX_REPORTED - 1]!
  const note = `${all.length - MAX_REPORTED} more ${wanted}s are left out; ctn check --json lists them all`
  return [...all.slice(0, MAX_REPORTED - 1), { ...last, hint: [last.hint, note].filter(Boolean).join('\n') }]
}

const announced = new WeakSet<Compilation>()
const locators = new WeakMap<Plan, Locate>()

/** The code of one of our modules, for any bundler. */
export async function loadModule(
  project: Project,
  id: ModuleId,
  ask: AskBundler,
  target: Target,
): Promise<Loaded> {
  const { file, part } = id
  const loaded: Loaded = { code: undefined, map: () => undefined, errors: [], warnings: [] }
  if (part?.kind === 'runtime') return { ...loaded, code: runtimeCode() }
  if (part?.kind === 'from') return { ...loaded, code: emitReexport(part.name, part.detail ?? '') }

  const compilation = await project.compile(file, ask)
  const { plan, diagnostics } = compilation
  loaded.compilation = compilation
  loaded.isFirst = !announced.has(compilation) || !plan
  if (!announced.has(compilation)) loaded.warnings = ofSeverity(diagnostics, 'warning')
  announced.add(compilation)
  if (!plan) return { ...loaded, errors: ofSeverity(diagnostics, 'error') }
  if (part?.kind === 'refuse')
    return { ...loaded, errors: refusal(plan, part.name, part.detail ?? '', target) }

  const required =
    part?.kind === 'parameter' &&
    project.conditionsFor(file).get('browser') &&
    requiredVariable(plan, part.name)
  if (required && target.isUnset?.(required.name, required.warning)) loaded.warnings.push(required.warning)

  const output = emitModule(plan, id, target)
  if (!output)
    throw new Error(`${file} has no such part: it changed while it was being bundled, so build again`)
  // A map leaves out what its module does not hold, secrets included. In production that is all of the text.
  return {
    ...loaded,
    code: output.code,
    map: () => output.map(target.development && !target.joinsMaps ? 'own' : 'none'),
  }
}

export function emitModule(
  plan: Plan,
  { file, part }: ModuleId,
  target: Target,
): ReturnType<typeof emitPart> {
  if (!locators.has(plan)) locators.set(plan, locateForBundler(plan))
  return emitPart(plan, part, {
    locate: locators.get(plan)!,
    runtime: target.runtime(file),
    development: target.development?.(file),
    sharedAs: target.sharedAs?.(file),
    readVariable: (name) => target.readVariable?.(name, file),
  })
}

function refusal({ model, nodes }: Plan, label: string, place: string, target: Target): Diagnostic[] {
  const absence = model.absent.get(label)
  const span = target.refusals?.().get(place)
  const {
    mistake,
    span: cause,
    label: last,
  } = absence ? chainOf(absence).at(-1)! : ({} as Partial<ReturnType<typeof chainOf>[number]>)
  const isAmbient = nodes.get(label.slice(1))?.ambient
  const why = absence
    ? explainAbsence(absence)
    : isAmbient && 'it is ambient, which needs AsyncLocalStorage, and a browser has none'
  const reporter = new Reporter()
  const message = `${span ? '' : `${place}: `}${label} is not available in this build${why ? `: ${why}` : ''}`
  reporter.report('unavailable', span ?? new Source(model.entry, '').span(0, 0), message, {
    hint: isAmbient
      ? 'take it from a scope, or use it only in code that the server runs'
      : (mistake?.hint ?? 'use it only in code that the other build runs, or define it for this one too'),
    // A bundler quotes the line of a related place, which here may be a secret.
    related: cause && [
      {
        span: new Source(
          cause.source.file,
          cause.source.text.slice(0, cause.start).replace(/[^\r\n]/g, ' '),
        ).span(cause.start, cause.start),
        label: `${last} is defined here`,
      },
    ],
  })
  return reporter.diagnostics
}
