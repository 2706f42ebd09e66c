import fs from 'node:fs'
import path from 'node:path'
import { isInstalled, lazy } from '@ctn/core'
import type * as Reader from 'get-tsconfig'
import type { TsConfigResult } from 'get-tsconfig'
import { UserError } from '../validate.ts'

const reader = lazy<typeof Reader>('get-tsconfig')

export const isInside = (folder: string, file: string): boolean =>
  !path.relative(folder, file).startsWith('..')

/** It has no sources, and only refers to others. */
const isSolution = ({ config: { files, include, references } }: TsConfigResult): boolean =>
  Boolean(references?.length) &&
  (files?.length === 0 || include?.length === 0) &&
  !files?.length &&
  !include?.length

/**
 * The tsconfig for a container: `explicit`, else the nearest. Where that refers to others, as in Vite's
 * templates, it is the one among them all that includes most of `sources`, the files of the container's services.
 */
export function findTsconfig(
  entry: string,
  sources: readonly string[],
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
    if (!found?.config.references?.length) return found
    const all = new Map([[found.path, found]])
    for (const { path: from, config } of all.values())
      for (const reference of config.references ?? []) {
        const target = path.resolve(from, '..', reference.path)
        // A project that has sources of its own may refer to one that is not checked out.
        const next = (isSolution(found) || fs.existsSync(target)) && read(target)
        if (next && !all.has(next.path)) all.set(next.path, next)
      }
    const configs = [...all.values()].filter((each) => !isSolution(each))
    if (explicit && !isSolution(found)) return found
    const own = sources.filter((file) => !isInstalled(file))
    const best = (files: string[]): TsConfigResult | undefined => {
      const counts = configs.map((each) => {
        const includes = reader().createFilesMatcher(each)
        return files.filter((file) => includes(file.replace(/\.[^./\\]*$/, '.ts')) ?? includes(file)).length
      })
      const most = Math.max(0, ...counts)
      return most ? configs[counts.indexOf(most)] : undefined
    }
    if (!isSolution(found) && !own.length) return found
    const chosen = best(own) ?? best([entry]) ?? best([path.join(entry, '../src/_.ts')]) ?? configs[0]
    // The packages that a project refers to are not the container's own.
    return isSolution(found) || (chosen && isInside(path.dirname(chosen.path), entry)) ? chosen : found
  } catch (error) {
    throw new UserError(`cannot read the tsconfig for ${path.basename(entry)}: ${(error as Error).message}`)
  }
}

/** The paths that the `paths` of a file's tsconfig give for a specifier. */
export function mappedPaths(specifier: string, from: string): string[] {
  try {
    const tsconfig = findTsconfig(from, [from])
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
