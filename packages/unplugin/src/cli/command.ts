import type { ParseArgsConfig } from 'node:util'
import type { Diagnostic, Plan } from '@ctn/core'
import type { Project } from '../project/project.ts'
import { printDiagnostics } from './output.ts'

export interface Invocation {
  project: Project
  entries: string[]
  /** The arguments that are not files. */
  names: string[]
  flags: Record<string, string | boolean | undefined>
}

export interface Command {
  usage: string
  summary: string
  options: NonNullable<ParseArgsConfig['options']>
  /** A line of help for each option. */
  help: string[]
  takesNames?: boolean
  /** Returns the exit code. */
  run(invocation: Invocation): number | Promise<number>
}

/** A mistake in the command line itself. It exits with 2. */
export class UsageError extends Error {}

/** Entries may share files, and so their mistakes. */
export function distinct(diagnostics: Diagnostic[]): Diagnostic[] {
  const keyOf = ({ span, message }: Diagnostic): string => `${span.source.file}\0${span.start}\0${message}`
  return [...new Map(diagnostics.map((diagnostic) => [keyOf(diagnostic), diagnostic])).values()]
}

/** Compiles every entry and prints what is wrong. `undefined` if any has an error. */
export function compileAll({ project, entries }: Invocation): Plan[] | undefined {
  const results = entries.map((entry) => project.compileNow(entry))
  printDiagnostics(distinct(results.flatMap(({ diagnostics }) => diagnostics)))
  const plans = results.flatMap(({ plan }) => plan ?? [])
  return plans.length === results.length ? plans : undefined
}
