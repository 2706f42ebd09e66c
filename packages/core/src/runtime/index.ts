// What generated code may call. Each file stands alone under tree-shaking.
export { containerOf } from './blueprint.ts'
export { define, instantiate } from './container.ts'
export { arrange, followRoot, openSession, refresh, traced, tracedParameter } from './develop.ts'
export { reasons } from './digest.ts'
export { abandon, disposable, dispose, setUp } from './dispose.ts'
export { defaultOf } from './interop.ts'
export { claim, stepsFor } from './ownership.ts'
export {
  collection,
  configuredRoot,
  derived,
  inputParameter,
  parameter,
  pruned,
  setParameter,
} from './parameters.ts'
export { start } from './start.ts'
export {
  createRoot,
  createScope,
  input,
  inScope,
  live,
  provider,
  sharedRoot,
  supply,
  unmatched,
  usable,
} from './state.ts'
export { awaited, built, promised } from './task.ts'
export { choice, defined, variable } from './variables.ts'
