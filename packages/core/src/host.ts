import type { TypeScript } from './types/typescript.ts'

/** What a specifier is wanted for: running it, reading its declarations, or importing it as a container. */
export type Purpose = 'code' | 'types' | 'container'

export interface Resolution {
  /** Absent when the module exists but is no file of ours to read: a built-in, or one left external. */
  file?: string | undefined
  /** The bundler does not know the specifier, so generated code must import the file. */
  onlyByFile?: boolean
}

export interface Listing {
  files: string[]
  folders: string[]
}

/** The compiler's only way to files and module resolution. Paths are absolute. */
export interface Host {
  /** A token that changes whenever the file does; `undefined` when there is no such file. */
  version(file: string): string | undefined
  /** May throw, as for a file without read permission. An editor answers with its unsaved text. */
  read(file: string): Uint8Array | string
  list(folder: string): Listing | undefined
  realpath(file: string): string
  resolve(specifier: string, from: string, purpose: Purpose): Resolution | undefined
  /** The file that the bundler loads for an import, where that is not the one which it seems to name. */
  swapped?(specifier: string, from: string): string | undefined
  /** Whether the bundler is sure to load a file that `from` names by its exact path, so that `swapped` need not be asked. */
  keeps?: ((file: string, from: string) => boolean) | undefined
  /** Every question about types goes to TypeScript first. The tests compare the two readers by this. */
  prefersTypeScript?: boolean | undefined
  /** The project's own TypeScript, or why it cannot be used. */
  typescript?(entry: string): TypeScript | string
}
