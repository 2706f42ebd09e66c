import type { Tools } from '../tools.ts'
import { Collector } from './collect.ts'
import type { Branches } from './conditions.ts'
import type { Drafts, ServiceDraft } from './drafts.ts'
import { Folders } from './folders.ts'
import type { Loaded } from './load.ts'

export interface Expanded extends Drafts {
  /** Every class that `services` found, whether or not it keeps its name. */
  found: ServiceDraft[]
  /** The files that it looked at. */
  scripts: ReadonlySet<string>
}

/** Runs the statements of all files. Conditions, namespaces, macros, overrides and folders end here. */
export function expand(
  { statements }: Loaded,
  branches: Branches,
  { files, reader, expander, reporter }: Tools,
): Expanded {
  const drafts: Drafts = {
    parameters: new Map(),
    services: new Map(),
    decorators: [],
    rules: [],
    classes: new Map(),
    skipped: { parameters: new Map(), services: new Map(), decorators: [] },
  }
  const folders = new Folders(drafts, files, reader, reporter)
  const collector = new Collector(drafts, branches, folders, expander, reporter)
  for (const stretch of statements) collector.run(stretch)
  return { ...drafts, found: folders.found, scripts: folders.scripts }
}
