import fs from 'node:fs'
import module from 'node:module'
import path from 'node:path'
import type { TsConfigResult } from 'get-tsconfig'

/** The options of a project that has no tsconfig. */
export const DEFAULTS = {
  strict: true,
  target: 'esnext',
  module: 'esnext',
  moduleResolution: 'bundler',
  allowJs: true,
  jsx: 'preserve',
}

/** The TypeScript package that `from` would import. */
export function findTypeScript(from: string): { folder: string; version: string } | undefined {
  try {
    const manifest = module.createRequire(from).resolve('typescript/package.json')
    return { folder: path.dirname(manifest), version: JSON.parse(fs.readFileSync(manifest, 'utf8')).version }
  } catch {
    return undefined
  }
}

/** Version 7.0 came with no interface for other programs. */
export function isAskable(version: string): boolean {
  const [major = 0, minor = 0] = version.split('.').map(Number)
  return major >= 5 && (major !== 7 || minor >= 1)
}

/** What a program is made from. */
export interface Setup {
  tsconfig: TsConfigResult | undefined
  /** The folder of the container. */
  folder: string
  /** A token that changes whenever the file does; `undefined` when there is no such file. */
  version(file: string): string | undefined
  /** Text to use in place of what is on disk. */
  unsaved: ReadonlyMap<string, string>
}

/** Whether a file may declare what no import leads to: a global, or an addition to another module. */
export function declaresGlobals(file: string, unsaved?: Setup['unsaved']): boolean {
  if (/\.d\.[cm]?ts$/.test(file)) return true
  if (!/\.[cm]?tsx?$/.test(file) || containerOfDeclaration(file)) return false
  try {
    const text = unsaved?.get(path.resolve(file)) ?? fs.readFileSync(file, 'utf8')
    return /\bdeclare\s+(?:global|module)\b/.test(text) || !/^\s*(?:import|export)\b/m.test(text)
  } catch {
    return false
  }
}

/** A tsconfig for one file of ours, with the project's options and its global declarations. */
export function configFor(
  { tsconfig, unsaved }: Setup,
  purpose: string,
  file: string,
  projectFiles: readonly string[],
): object {
  // Autowiring needs the types of JavaScript too, and to know what may be undefined.
  const forWiring = purpose === 'check' ? {} : { allowJs: true, strictNullChecks: true }
  return {
    extends: tsconfig?.path,
    compilerOptions: {
      ...(tsconfig ? {} : DEFAULTS),
      ...forWiring,
      noEmit: true,
      skipLibCheck: true,
      allowArbitraryExtensions: true,
    },
    files: [file, ...projectFiles.filter((name) => declaresGlobals(name, unsaved))],
    include: [],
    contentMappers: [],
  }
}

/** Our own output stays out of the program that it is made from. */
export const STUB = `export interface Container { readonly isContainer: true; [name: string]: any }
export interface Scope extends Container {}
export declare function createContainer(options?: any): Container
declare const container: Container
export default container
`

/** The container that a declaration file would be for. */
export function containerOfDeclaration(file: string): string | undefined {
  const container = file.replace(/\.d\.ctn\.ts$/, '.ctn').replace(/\.ctn\.d\.json\.ts$/, '.ctn.json')
  return container === file ? undefined : container
}

export const isLibrary = (file: string): boolean =>
  /[\\/]lib(?:\.[\w.-]+)?\.d\.ts$/.test(file) && /node_modules|^bundled:/.test(file)

export const sourcesAmong = (files: readonly string[], own: string): string[] =>
  files
    .filter(
      (file) =>
        file !== own &&
        !/\/node_modules\//.test(file) &&
        !containerOfDeclaration(file) &&
        path.isAbsolute(file),
    )
    .map((file) => path.resolve(file))
