import type { Reporter } from '../diagnostics/reporter.ts'
import type { Expander } from '../expand/context.ts'
import type { Value } from '../model/model.ts'
import type { Constants } from '../model/values.ts'
import type { Name } from '../parse/ast.ts'
import type { Span } from '../source/source.ts'
import type { Names } from './names.ts'
import type { Symbols } from './symbols.ts'

/** What it takes to turn an expression into a value. */
export interface Lowering {
  readonly reporter: Reporter
  readonly expander: Expander
  readonly names: Names
  readonly symbols: Symbols
  readonly constants: Constants
  /** The size and nesting of each list, map and template once parameters are filled in. */
  readonly extents: WeakMap<object, { size: number; depth: number }>
  /** Gives `all(key)` and `tagged(key)`. Until the metadata is known, they are empty. */
  collect(kind: 'all' | 'tagged', key: Name, span: Span): Value
}
