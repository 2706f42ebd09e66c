import path from 'node:path'
import { relativeSpecifier } from '@ctn/core'

export interface Patterns {
  included: string[]
  excepted: string[]
}

/** A pattern can name it with no escapes. */
export const isPlainPath = (relative: string): boolean => /^[\p{L}\p{N}_./\\ -]+$/u.test(relative)

const MAX_WIDTH = 90

const below = (folder: string, files: string[]): string[] =>
  files.filter((file) => file.startsWith(folder + path.sep))

function childrenOf(folder: string, files: string[]): { own: string[]; folders: string[] } {
  const steps = files.map((file) => path.relative(folder, file).split(path.sep))
  return {
    own: files.filter((_, index) => steps[index]!.length === 1),
    folders: [...new Set(steps.flatMap(([first, second]) => (second ? path.join(folder, first!) : [])))],
  }
}

/** The fewest files and folders that hold all of `files`, and none of `others`. */
function cover(folder: string, files: string[], others: string[]): string[] {
  if (!others.length) return files.length ? [folder] : []
  const { own, folders } = childrenOf(folder, files)
  return [...own, ...folders.flatMap((each) => cover(each, below(each, files), below(each, others)))]
}

function choose(folder: string, wanted: string[], forbidden: string[], isTop: boolean): Patterns {
  const { own, folders } = childrenOf(folder, wanted)
  const parts = folders.map((each) => choose(each, below(each, wanted), below(each, forbidden), false))
  const listed = {
    included: [...own, ...parts.flatMap((each) => each.included)],
    excepted: parts.flatMap((each) => each.excepted),
  }
  const whole = { included: [folder], excepted: cover(folder, forbidden, wanted) }
  const size = ({ included, excepted }: Patterns): number => included.length + excepted.length
  const isWritable = whole.excepted.every((each) => isPlainPath(path.relative(folder, each)))
  return !isTop && isWritable && size(whole) <= size(listed) ? whole : listed
}

/** Files of one folder share braces. */
function written(from: string, paths: string[], files: Set<string>): string[] {
  const patterns: { head: string; stems: string[]; tail: string }[] = []
  for (const each of paths) {
    const specifier = relativeSpecifier(from, each)
    const { dir, name, ext } = path.posix.parse(specifier)
    const last = patterns.at(-1)
    if (!files.has(each)) patterns.push({ head: `${specifier}/`, stems: [], tail: '**' })
    else if (
      last?.head === `${dir}/` &&
      last.tail === ext &&
      (last.head + last.stems.join() + name).length < MAX_WIDTH
    )
      last.stems.push(name)
    else patterns.push({ head: `${dir}/`, stems: [name], tail: ext })
  }
  return patterns.map(
    ({ head, stems, tail }) => head + (stems.length > 1 ? `{${stems.join()}}` : stems.join()) + tail,
  )
}

/** Patterns, from the folder `from`, that find all the `wanted` files below `root` and none of the `forbidden`. */
export function patternsFor(root: string, from: string, wanted: string[], forbidden: string[]): Patterns {
  const { included, excepted } = choose(root, wanted.toSorted(), forbidden.toSorted(), true)
  const files = new Set([...wanted, ...forbidden])
  return { included: written(from, included, files), excepted: written(from, excepted, files) }
}
