import type { Reporter } from '../diagnostics/reporter.ts'
import type { FileCache, Files } from '../files.ts'
import type { Settings } from '../settings.ts'
import type { Scope } from '../signatures/declarations.ts'
import type { ExportCaches } from '../signatures/exports.ts'
import { Reader } from '../signatures/reader.ts'
import { collect } from './collect.ts'
import { Expander } from './context.ts'
import { applyDecorators } from './decorate.ts'
import type { Linker } from './linker.ts'
import type { Loaded } from './load.ts'
import type { Model } from './model.ts'
import { applyParameterOption, linkParameters } from './parameters.ts'
import { applyRules } from './rules.ts'
import { declareServices, linkArguments, linkMetadata } from './services.ts'
import { Symbols } from './symbols.ts'
import { ServiceTypes } from './types.ts'
import { Constants } from './values.ts'

export interface LinkCaches {
  exports: ExportCaches
  summaries: FileCache<Scope>
}

export interface Linked {
  model: Model
  files: Files
  constants: Constants
  types: ServiceTypes
}

/** Turns the statements of all files into one model. Rules, decorators, macros and autowiring end here. */
export function link(
  loaded: Loaded,
  settings: Settings,
  files: Files,
  caches: LinkCaches,
  reporter: Reporter,
): Linked {
  const expander = new Expander(reporter)
  const drafts = collect(loaded.statements, expander, reporter)
  const { parameters, services } = drafts
  const model: Model = { entry: loaded.start.source.file, files: loaded.files, parameters, services }
  const linker: Linker = {
    reporter,
    expander,
    model,
    drafts,
    symbols: new Symbols(files, caches.exports, expander, reporter),
    types: new ServiceTypes(new Reader(files, caches.summaries), model),
    constants: new Constants(model.parameters),
    undeclaredAreInputs: settings.undeclared === 'input',
    undeclared: new Map(),
    tags: new Map(),
    extents: new Map(),
  }
  const outside = { unit: { settings, base: settings.root, uses: new Map() }, prefixes: [''] }

  applyParameterOption(linker, settings.parameters ?? {}, outside, loaded.start)
  applyDecorators(linker)
  declareServices(linker)
  linkParameters(linker)
  applyRules(linker)
  linkMetadata(linker)
  linkArguments(linker)
  linker.undeclared.forEach((parameter, name) => model.parameters.set(name, parameter))
  return { model, files, constants: linker.constants, types: linker.types }
}
