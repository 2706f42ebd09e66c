// What generated code may call. Each file stands alone under tree-shaking.
export { containerOf } from './blueprint.ts'
export { define, instantiate } from './container.ts'
export { develop } from './develop.ts'
export { disposable, dispose } from './dispose.ts'
export { collection, configuredRoot, derived, inputParameter, parameter, setParameter } from './parameters.ts'
export { createRoot, createScope, input, inScope, live, own, provider, spare, supply } from './state.ts'
export { start } from './tasks.ts'
