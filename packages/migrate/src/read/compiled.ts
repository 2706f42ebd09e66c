// What the project's tsconfigs say about how its scripts are compiled.
import path from 'node:path'
import { findTsconfig, isInside } from '@ctn/project'

export type CompilerOptions = NonNullable<
  NonNullable<ReturnType<typeof findTsconfig>>['config']['compilerOptions']
>

export function optionsFor(file: string, tsconfig?: string): CompilerOptions {
  try {
    return findTsconfig(file, [file], tsconfig)?.config.compilerOptions ?? {}
  } catch {
    // Compiling the container reports a tsconfig that cannot be read.
    return {}
  }
}

/** The JavaScript that is in an `outDir`, or beside the TypeScript of its name. */
export function compiledAmong(files: string[]): Set<string> {
  const all = new Set(files)
  const folders = files
    .filter((file) => /^[tj]sconfig.*\.json$/.test(path.basename(file)))
    .flatMap((file) => {
      const folder = path.resolve(file, '..', optionsFor(file, file).outDir ?? '.')
      return isInside(folder, file) ? [] : folder
    })
  return new Set(
    files.filter(
      (file) =>
        /\.[cm]?jsx?$/.test(file) &&
        (folders.some((folder) => isInside(folder, file)) ||
          ['ts', 'tsx'].some((ending) => all.has(file.replace(/jsx?$/, ending)))),
    ),
  )
}
