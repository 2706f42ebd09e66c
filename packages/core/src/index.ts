export { MEMBERS } from './analyze/getters.ts'
export { causesOf, errorsForUse, isSetAsideClass } from './analyze/causes.ts'
export { environmentProblems } from './analyze/environment.ts'
export type { Node } from './analyze/graph.ts'
export type { Plan } from './analyze/index.ts'
export { nameAlone } from './bind/boundary.ts'
export { PUBLIC_PREFIXES } from './bind/variables.ts'
export { listIn } from './collections.ts'
export { type Compilation, Compiler } from './compiler.ts'
export { CATALOGUE } from './diagnostics/catalogue.ts'
export {
  clipped,
  codeFrame,
  formatDiagnostic,
  formatLocation,
  formatNotes,
  printable,
} from './diagnostics/format.ts'
export { type Diagnostic, isError, Reporter } from './diagnostics/reporter.ts'
export type { Locate, ReadVariable } from './emit/js/module.ts'
export type { Development, SplitOptions } from './emit/js/part-module.ts'
export { parsePartQuery, type Part, partQuery } from './emit/js/parts.ts'
export { emitSingle } from './emit/js/single.ts'
export type { SourceMap } from './emit/js/source-map.ts'
export { emitPart, emitReexport, takesItsUpdates } from './emit/js/split.ts'
export { locateForBundler, locateForFile } from './emit/locate.ts'
export { emitView, GENERATED_HEADER } from './emit/types/index.ts'
export { emitPlaces } from './emit/types/places.ts'
export { askedIn, BUILT_IN, conditionsOf, SIDES } from './expand/conditions.ts'
export { serviceNameOf } from './expand/folders.ts'
export { type Choice, variantsOf } from './expand/variants.ts'
export { CONTAINER, type Dependencies, isInstalled, isPath } from './files.ts'
export { format } from './format/format.ts'
export { isCloser, isOpener, type Token, tokenize, type Tokens } from './format/tokens.ts'
export type { Host, Listing, Purpose, Resolution } from './host.ts'
export { lazy } from './lazy.ts'
export { LIMITS } from './limits.ts'
export { eventsOf } from './model/history.ts'
export {
  type Absence,
  chainOf,
  type Event,
  explainAbsence,
  isHidden,
  type Model,
  moduleOfBody,
  namesService,
  type Parameter,
  type Service,
  type Value,
} from './model/model.ts'
export { walk, walkParameter, walkService } from './model/values.ts'
export { camelCase, capitalize, isIdentifier } from './names.ts'
export { parseFile } from './parse/file.ts'
export { digest } from './runtime/digest.ts'
export { nearest } from './runtime/nearest.ts'
export type { Conditions, ParameterValue, Settings } from './settings.ts'
export type { Declaration, Location } from './signatures/declarations.ts'
export { declarationOf } from './signatures/lookup.ts'
export { summarize } from './signatures/summarize.ts'
export { decode, encodeLike } from './source/decode.ts'
export { type Position, Source, type Span, startOf, textOf } from './source/source.ts'
export type { Types } from './types/index.ts'
export type { Callable, Member, Slot } from './types/records.ts'
export type * as ts from './types/typescript.ts'
export { notation } from './view/notation.ts'
export { quote, relativeSpecifier } from './view/text.ts'
export type { Segment, View } from './view/writer.ts'
