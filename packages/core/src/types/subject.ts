import path from 'node:path'
import type { ExportRef, Parameter, Service, Value } from '../model/model.ts'
import type { Constants } from '../model/values.ts'
import type { Tools } from '../tools.ts'
import { relativeSpecifier } from '../view/text.ts'

/** A container as far as it is known when its types are needed. */
export interface Subject extends Pick<Tools, 'entry' | 'files' | 'reader' | 'bundled'> {
  services: ReadonlyMap<string, Service>
  parameters: ReadonlyMap<string, Parameter>
  constants: Constants
  /** The services of the branches that are not taken. */
  skipped(): Service[]
  /** What each rule tests for, unless that is a member. */
  tested: (ExportRef | undefined)[]
  /** The arguments that are known to stand in their places. */
  argumentsOf(service: Service): Value[]
}

/** The file that the bundler loads in place of an export's module, if it loads another. */
export function swappedFile(
  { files, entry }: Pick<Subject, 'files' | 'entry'>,
  { module }: ExportRef,
): string | undefined {
  if (!module || !files.host.swapped) return undefined
  if (module.specifier !== undefined) return files.host.swapped(module.specifier, module.from)
  if (files.host.keeps?.(module.file!, entry)) return undefined
  return files.host.swapped(relativeSpecifier(path.dirname(entry), module.file!), entry)
}
