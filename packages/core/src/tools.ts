import type { Reporter } from './diagnostics/reporter.ts'
import type { Expander } from './expand/context.ts'
import type { Files } from './files.ts'
import type { CompileOptions } from './settings.ts'
import type { Reader } from './signatures/reader.ts'
import type { ScriptCaches } from './signatures/resolver.ts'

/** What every stage of one compilation is given, beside the result of the stage before it. */
export interface Tools {
  readonly entry: string
  readonly options: CompileOptions
  readonly files: Files
  readonly reporter: Reporter
  readonly expander: Expander
  readonly scripts: ScriptCaches
  /** Reads the user's code as TypeScript resolves it. */
  readonly reader: Reader
  /** The same, as the bundler resolves it. */
  readonly bundled: Reader
}
