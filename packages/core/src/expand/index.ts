import type { Tools } from '../tools.ts'
import { Collector } from './collect.ts'
import type { Branches } from './conditions.ts'
import type { Drafts } from './drafts.ts'
import { Folders } from './folders.ts'
import type { Loaded } from './load.ts'

/** Runs the statements of all files. Conditions, namespaces, macros, overrides and folders end here. */
export function expand(
  { statements }: Loaded,
  branches: Branches,
  { files, reader, expander, reporter }: Tools,
): Drafts {
  const drafts: Drafts = {
    parameters: new Map(),
    services: new Map(),
    decorators: [],
    rules: [],
    classes: new Map(),
    skipped: { parameters: new Map(), services: new Map() },
  }
  const collector = new Collector(
    drafts,
    branches,
    new Folders(drafts, files, reader, reporter),
    expander,
    reporter,
  )
  for (const stretch of statements) collector.run(stretch)
  return drafts
}
