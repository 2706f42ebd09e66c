import {
  type Compilation,
  type Diagnostic,
  emitPart,
  emitReexport,
  emitSingle,
  locateForBundler,
  type Plan,
  type SingleOptions,
  type SourceMap,
} from '@ctn/core'
import type { AskBundler } from '../project/host.ts'
import type { ModuleId } from '../project/ids.ts'
import type { Project } from '../project/project.ts'
import { RUNTIME_FILE } from '../project/runtime.ts'
import type { Grouping } from './grouping.ts'

export interface Target {
  /** How generated code imports the runtime. */
  runtime: (entry: string) => string
  /** Set for one module with nothing split off. */
  single?: ((entry: string) => Partial<SingleOptions>) | undefined
  /** Without it, each service is a module of its own. */
  grouping?: Grouping | undefined
}

/** For a bundler that reads the runtime from disk and gets no hot updates from us. */
export const plainTarget = (isDevelopment: boolean): Target => ({
  runtime: () => RUNTIME_FILE,
  single: isDevelopment ? () => ({ development: {} }) : undefined,
})

export interface Loaded {
  /** Absent when there are errors. */
  code: string | undefined
  map: () => SourceMap | undefined
  errors: Diagnostic[]
  warnings: Diagnostic[]
  /** Set for the first module of each compilation, and for any that fails: its files are to be watched. */
  compilation?: Compilation | undefined
}

/** A bundler is slow to take thousands of messages, and `ctn check` lists them all. */
const MAX_REPORTED = 200

const ofSeverity = (diagnostics: Diagnostic[], wanted: Diagnostic['severity']): Diagnostic[] =>
  diagnostics.filter(({ severity }) => severity === wanted).slice(0, MAX_REPORTED)

const announced = new WeakSet<Compilation>()
const locators = new WeakMap<Plan, SingleOptions['locate']>()

/** The code of one of our modules, for any bundler. */
export async function loadModule(
  project: Project,
  { file, part }: ModuleId,
  ask: AskBundler,
  target: Target,
): Promise<Loaded> {
  const loaded: Loaded = { code: undefined, map: () => undefined, errors: [], warnings: [] }
  if (part?.kind === 'from') return { ...loaded, code: emitReexport(part.name, part.specifier) }

  const compilation = await project.compile(file, ask)
  const { plan, diagnostics } = compilation
  if (!announced.has(compilation) || !plan || target.single) {
    loaded.compilation = compilation
    loaded.errors = ofSeverity(diagnostics, 'error')
    if (!announced.has(compilation)) loaded.warnings = ofSeverity(diagnostics, 'warning')
    announced.add(compilation)
  }
  if (!plan) return loaded

  if (!locators.has(plan)) locators.set(plan, locateForBundler(plan))
  const locate = locators.get(plan)!
  const runtime = target.runtime(file)
  if (target.single) {
    return {
      ...loaded,
      ...emitSingle(plan, { locate, runtime: { specifier: runtime }, ...target.single(file) }),
    }
  }
  const groups = target.grouping && (await target.grouping.of(plan, part, ask))
  const output = emitPart(plan, part, { locate, runtime, groups })
  if (!output) throw new Error(`${file} changed while it was being bundled; build again`)
  return {
    ...loaded,
    code: output.code,
    // The container's text stays out of production maps: it holds what was shaken out, secrets included.
    map: () => {
      const map = output.map()
      return { ...map, sourcesContent: map.sources.map(() => '') }
    },
  }
}
