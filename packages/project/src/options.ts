// The published declarations must not import a private package, so this file imports nothing.

export type ParameterValue =
  | string
  | number
  | boolean
  | null
  | ParameterValue[]
  | { [key: string]: ParameterValue }

/** Globs, relative to the nearest package.json, or regular expressions over absolute paths. */
export type FilePattern = string | RegExp | (string | RegExp)[]

/** The same options may stand in the "ctn" field of package.json; those given to the plugin win. */
export interface Options {
  /**
   * Namespace prefixes, and the folders or packages that hold their classes.
   * @default { '': 'src' }
   */
  autoload?: Record<string, string | string[]> | undefined
  /** Names for `import`, and their files. */
  imports?: Record<string, string> | undefined
  /** Parameters to override at build time. */
  parameters?: Record<string, ParameterValue | undefined> | undefined
  /**
   * With 'input', an unknown service or parameter is expected at run time.
   * @default 'error'
   */
  undeclared?: 'error' | 'input' | undefined
  /** `false` writes no declaration files; a folder collects them, for use with `rootDirs`. */
  dts?: boolean | string | undefined
  /** Handle only the container files that match. */
  include?: FilePattern | undefined
  /** Leave the files that match alone: containers are not compiled, and importers are not rewritten. */
  exclude?: FilePattern | undefined
  /** Declares conditions for `if`, and sets any: the built-in ones are server, browser, development, production and test. */
  conditions?: Record<string, boolean | undefined> | undefined
  /** What the names of the variables that a browser may read start with. The default is the framework's. */
  publicPrefix?: string | string[] | undefined
  /** Do not warn when a browser gets the whole of a container that has no server or browser branch. */
  allowWhole?: boolean | undefined
  /** Print each use that keeps the whole container in the bundle, and each parameter for which TypeScript is loaded. */
  explain?: boolean | undefined
}
