import fs from 'node:fs'
import path from 'node:path'
import { lazy } from '@ctn/core'
import type * as Reader from 'get-tsconfig'
import type { TsConfigResult } from 'get-tsconfig'
import { UserError } from '../validate.ts'

const reader = lazy<typeof Reader>('get-tsconfig')

export const isInside = (folder: string, file: string): boolean =>
  !path.relative(folder, file).startsWith('..')

/**
 * The tsconfig for a container: `explicit`, else the nearest. Where that only refers to others, as in
 * Vite's templates, it is the one among them that includes `sample`, a source file of the container.
 */
export function findTsconfig(
  entry: string,
  sample: string | undefined,
  explicit?: string,
): TsConfigResult | undefined {
  const read = (target: string): TsConfigResult => {
    const file = fs.statSync(target, { throwIfNoEntry: false })?.isDirectory()
      ? path.join(target, 'tsconfig.json')
      : target
    if (!fs.existsSync(file)) throw new Error(`there is no file ${file}`)
    return { path: file, config: reader().parseTsconfig(file) }
  }
  try {
    const found = explicit
      ? read(path.resolve(explicit))
      : (reader().getTsconfig(path.dirname(entry)) ??
        reader().getTsconfig(path.dirname(entry), 'jsconfig.json') ??
        undefined)
    const { files, include, references = [] } = found?.config ?? {}
    if (!found || files?.length !== 0 || include?.length || !references.length) return found
    const referenced = references.map((reference) => read(path.resolve(found.path, '..', reference.path)))
    const covers =
      (file: string) =>
      (each: TsConfigResult): boolean =>
        (each.config.include ?? ['.']).some((pattern) =>
          isInside(path.resolve(each.path, '..', pattern.replace(/\*.*/, '')), file),
        )
    return (
      referenced.find(covers(sample ?? entry)) ??
      referenced.find(covers(path.join(entry, '../src/_'))) ??
      referenced[0]
    )
  } catch (error) {
    throw new UserError(`cannot read the tsconfig for ${path.basename(entry)}: ${(error as Error).message}`)
  }
}

/** The paths that the `paths` of a file's tsconfig give for a specifier. */
export function mappedPaths(specifier: string, from: string): string[] {
  try {
    const tsconfig = findTsconfig(from, undefined)
    return (
      (tsconfig &&
        reader()
          .createPathsMatcher(tsconfig)?.(specifier)
          ?.filter((target) => path.isAbsolute(target))) ??
      []
    )
  } catch {
    // Whatever runs TypeScript will report the tsconfig.
    return []
  }
}
