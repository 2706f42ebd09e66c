// What generated code may call. Each file stands alone under tree-shaking. Imports run down this list of layers:
//
//   development    develop, retire
//   the whole API  container, metadata, overrides, tracer, blueprint
//   running        start, signals, streams, calls, handles, gate, eager, ambient, consumer
//   lifecycle      job, dispose, ownership
//   values         nesting, variables, conversion, parameters, inputs
//   base           passed, task, state, members, digest, nearest, interop
export { ambient, ambientWithin, atHome, outside, within } from './ambient.ts'
export { containerOf } from './blueprint.ts'
export { call, needingEager, scopeFunction } from './calls.ts'
export { consuming, withConsumer } from './consumer.ts'
export { define, instantiate } from './container.ts'
export {
  arrange,
  catchUpRoot,
  followed,
  followRoot,
  openSession,
  refresh,
  traced,
  tracedParameter,
} from './develop.ts'
export { reasons } from './digest.ts'
export { abandon, disposable, dispose, setUp } from './dispose.ts'
export { defaultOf } from './interop.ts'
export { eager } from './eager.ts'
export { handleClass, openScope } from './handles.ts'
export { input, supply } from './inputs.ts'
export { schedule } from './job.ts'
export { homeOf, scopedInput } from './nesting.ts'
export { traceHolders } from './overrides.ts'
export { claim, claimResult, stepsFor } from './ownership.ts'
export {
  collection,
  configuredRoot,
  derived,
  inputParameter,
  parameter,
  pruned,
  setParameter,
} from './parameters.ts'
export { askedBy, passable } from './passed.ts'
export { startUp } from './start.ts'
export { createRoot, createScope, inScope, live, provider, sharedRoot, unmatched, usable } from './state.ts'
export { streaming } from './streams.ts'
export { awaited, builtOnce, promised } from './task.ts'
export { choice, defined, variable } from './variables.ts'
export { asAnything, asWord } from './conversion.ts'
