export type ParameterValue =
  | string
  | number
  | boolean
  | null
  | ParameterValue[]
  | { [key: string]: ParameterValue }

/** The options that shape compilation, for the files of one package. */
export interface Settings {
  /** The folder of the nearest package.json. Relative paths below start here. */
  root: string
  autoload?: Record<string, string | string[]> | undefined
  imports?: Record<string, string> | undefined
  parameters?: Record<string, ParameterValue | undefined> | undefined
  undeclared?: 'error' | 'input' | undefined
  conditions?: Record<string, boolean | undefined> | undefined
}

/** What is true of one build. A condition that is there but `undefined` is one that the bundler does not tell. */
export type Conditions = ReadonlyMap<string, boolean | undefined>

export interface CompileOptions {
  settings: Settings
  conditions: Conditions
  /** The prefixes of the variables that a browser build may read. */
  publicPrefixes?: readonly string[] | undefined
  /** The settings of the package that holds `file`, if one does, for files that come from another package. */
  settingsOf(file: string): Settings | undefined
}
