import path from 'node:path'
import { getTsconfig, parseTsconfig, type TsConfigResult } from 'get-tsconfig'
import { statOf } from '../project/host.ts'
import { UserError } from '../project/validate.ts'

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
    const file = statOf(target)?.isDirectory() ? path.join(target, 'tsconfig.json') : target
    if (!statOf(file)) throw new Error(`there is no file ${file}`)
    return { path: file, config: parseTsconfig(file) }
  }
  try {
    const found = explicit ? read(path.resolve(explicit)) : (getTsconfig(path.dirname(entry)) ?? undefined)
    const { files, include, references = [] } = found?.config ?? {}
    if (!found || files?.length !== 0 || include?.length || !references.length) return found
    const referenced = references.map((reference) => read(path.resolve(found.path, '..', reference.path)))
    const covers =
      (file: string) =>
      (each: TsConfigResult): boolean =>
        (each.config.include ?? ['.']).some((pattern) =>
          isInside(path.resolve(each.path, '..', pattern.replace(/\*.*/, '')), file),
        )
    return referenced.find(covers(sample ?? entry)) ?? referenced[0]
  } catch (error) {
    throw new UserError(`cannot read the tsconfig for ${path.basename(entry)}: ${(error as Error).message}`)
  }
}
