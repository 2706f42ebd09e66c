export { shown, slash } from './config.ts'
export { declarationFileOf, declarationsOf, isDeclarationFile } from './declarations.ts'
export { filesBelow, findContainers, findEntries, isSource, rootsAmong } from './entries.ts'
export { stampsOf } from './freshness.ts'
export { type AskBundler, type DiskHost, resolutionOf, statOf } from './host.ts'
export {
  ASSET_QUERY,
  CONTAINER,
  disguise,
  isCtnText,
  isOwnScript,
  type ModuleId,
  OUR_ID,
  OWN_QUERY,
  parseId,
  SCRIPT,
  splitId,
  undisguise,
} from './ids.ts'
export { isCommonJs, packageTypeOf } from './kinds.ts'
export type { Options } from './options.ts'
export { type Facts, Project } from './project.ts'
export { generatedFile } from './generated.ts'
export { type Side, sideOf } from './sides.ts'
export { environmentWith, requiredVariable } from './variables.ts'
export type { AbsentInfo, Graph, Happening, ParameterInfo, ServiceInfo } from './report/data.ts'
export {
  definitionOf,
  describeAbsent,
  describeParameter,
  describeService,
  labelsFor,
  oneLine,
} from './report/describe.ts'
export {
  locationOf,
  paint,
  plural,
  print,
  printDiagnostics,
  printError,
  printFailure,
  toJson,
} from './report/output.ts'
export { RUNTIME_FILE, runtimeCode } from './runtime.ts'
export { Barrels } from './scripts/barrels.ts'
export { ESCAPES, Follower, type Subject, type Use } from './scripts/follow.ts'
export { type Handle, type ModuleHandle, namesOf } from './scripts/handles.ts'
export type { Mention, Spelling } from './scripts/mentions.ts'
export { importedBy, passedOn } from './scripts/passing.ts'
export { isComponent, likelyImports, MAY_IMPORT, scanImports, scriptsIn } from './scripts/scan.ts'
export { type Doubt, readScripts } from './scripts/survey.ts'
export { Scopes } from './scripts/scopes.ts'
export { exportName, isTransparent, parseModule, staticKey, staticString, unwrap } from './scripts/syntax.ts'
export { findTypeScript, isAskable } from './typescript/setup.ts'
export { findTsconfig, isInside } from './typescript/tsconfig.ts'
export { reportTypeErrors, sourcesOf, typeErrors } from './typescript/type-errors.ts'
export { UserError, validateOptions } from './validate.ts'
export { diagnosticsOf, distinct, type Variant } from './variants.ts'
export { Versions } from './versions.ts'
export { classFilesBehind, watchListOf } from './watch.ts'
export { writeFiles } from './write.ts'
export type { Manifest } from './manifest.ts'
