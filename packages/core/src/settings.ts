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
}

export interface CompileOptions {
  settings: Settings
  /** The settings of the package that holds `file`, if one does, for files that come from another package. */
  settingsOf(file: string): Settings | undefined
}
