import type { Reporter } from '../diagnostics/reporter.ts'
import type { Autowirer } from './autowire.ts'
import type { Drafts } from './drafts.ts'
import type { Expander } from './context.ts'
import type { Metadata, Model, Parameter } from './model.ts'
import type { Symbols } from './symbols.ts'
import type { ServiceTypes } from './types.ts'
import type { Constants } from './values.ts'

/** What the steps of linking share. */
export interface Linker {
  reporter: Reporter
  expander: Expander
  symbols: Symbols
  types: ServiceTypes
  /** Made at the first `...`, since it reads the class of every service. */
  autowirer?: Autowirer
  drafts: Drafts
  model: Model
  constants: Constants
  /** Whether an unknown name becomes an input. */
  undeclaredAreInputs: boolean
  /** The parameters that have. They join the model last, so that no other name resolves to one. */
  undeclared: Map<string, Parameter>
  /** Metadata entries by key, in order of definition. */
  tags: Map<string, Metadata[]>
  /** The size and nesting of each list, map and template once parameters are filled in. */
  extents: Map<object, { size: number; depth: number }>
}
