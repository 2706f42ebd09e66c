import type { ParseArgsConfig } from 'node:util'
import type { Choice, Compilation, Diagnostic, Plan } from '@ctn/core'
import { diagnosticsOf, distinct, printDiagnostics, type Project } from '@ctn/project'

export interface Invocation {
  project: Project
  entries: string[]
  /** The arguments that are not files. */
  names: string[]
  flags: Record<string, string | boolean | (string | boolean)[] | undefined>
  /** The conditions that `--condition` sets. */
  choice: Choice
}

export interface Command {
  usage: string
  summary: string
  options: NonNullable<ParseArgsConfig['options']>
  /** A line of help for each option. */
  help: string[]
  takesNames?: boolean
  /** It compiles nothing, so its arguments are its own to read. */
  standsAlone?: boolean
  /** Returns the exit code. */
  run(invocation: Invocation): number | Promise<number>
}

/** A mistake in the command line itself. It exits with 2. */
export class UsageError extends Error {}

/** Compiles every entry and prints what is wrong. `undefined` if any has an error. */
export const compileAll = ({ project, entries, choice }: Invocation): Plan[] | undefined =>
  plansOf(entries.map((entry) => project.compileNow(entry, choice)))

export function plansOf(results: Compilation[]): Plan[] | undefined {
  printDiagnostics(distinct(results.flatMap(({ diagnostics }) => diagnostics)))
  const plans = results.flatMap(({ plan }) => plan ?? [])
  return plans.length === results.length ? plans : undefined
}

/** Compiles every branch of every entry. A diagnostic that only some builds have says which. */
export function compileVariants(
  { project, entries }: Invocation,
  pinned: Choice,
): { diagnostics: Diagnostic[]; builds: Map<string, Plan[]>; drafts: Plan[][] } {
  /** For each entry its builds, also those with errors. */
  const drafts: Plan[][] = []
  const builds = new Map<string, Plan[]>()
  const diagnostics = entries.flatMap((entry) => {
    const variants = project.variants(entry, project.compileNow(entry, pinned), pinned)
    builds.set(
      entry,
      variants.flatMap(({ result }) => result.plan ?? []),
    )
    drafts.push(variants.flatMap(({ result }) => result.draft?.plan ?? []))
    return diagnosticsOf(variants)
  })
  return { diagnostics: distinct(diagnostics), builds, drafts }
}
