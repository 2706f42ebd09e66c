import path from 'node:path'
import type Picomatch from 'picomatch'
import { lazy } from '../lazy.ts'
import type { Name } from '../parse/ast.ts'
import { isScript } from '../signatures/script.ts'

const picomatch = lazy<typeof Picomatch>('picomatch')

/** Past this many alternatives, the braces that are left are matched as they stand. */
const MAX_ALTERNATIVES = 256

export interface Pattern {
  /** The folder to search, and how deep. */
  base: string
  depth: number
  matches(file: string): boolean
}

/** `!(a|b)` is a wildcard of its own. */
export const isNegated = ({ text }: Name): boolean => /^!(?!\()/.test(text)

const slashed = (file: string): string => file.replaceAll(path.sep, '/').normalize()

/** `./src/{a,b}` is `./src/a` and `./src/b`, each of which may be a folder. */
function alternativesOf(text: string): string[] {
  const done: string[] = []
  for (const open = [text]; open.length;) {
    const next = open.shift()!
    const found = done.length + open.length < MAX_ALTERNATIVES && /(?<!\\)\{([^{}]*,[^{}]*)\}/.exec(next)
    if (!found) done.push(next)
    else
      open.push(
        ...found[1]!
          .split(',')
          .map((part) => next.slice(0, found.index) + part + next.slice(found.index + found[0].length)),
      )
  }
  return [...new Set(done)]
}

/** Routers name folders `(shop)` and `[...slug]`. Such brackets are letters, and only a group with `|` or a sign is not. */
const withLetters = (text: string): string =>
  text
    .replace(/(?<![\\!@+*?])\(([^()|]*)\)/g, '\\($1\\)')
    .replace(/(?<=^|\/)\[(?:\.\.\.|\[)[^/]*\](?=\/|$)/g, (folder) => folder.replace(/[[\]]/g, '\\$&'))

const isWild = (segment: string): boolean => /[*?[({]/.test(segment.replace(/\\./g, ''))

/** The container's own folder is kept out of the glob, since its path may hold brackets and the like. */
function patternOf(text: string, folder: string, isException: boolean): Pattern {
  const segments = withLetters(text)
    .replace(/(?<=.)\/+$/, '')
    .split('/')
  const first = segments.findIndex(isWild)
  const fixed = (first < 0 ? segments : segments.slice(0, first)).join('/').replace(/\\(.)/g, '$1')
  const start = path.resolve(folder, fixed)
  const wild = first < 0 ? [] : segments.slice(first)
  const glob = wild.join('/').normalize()
  // A last name with no wildcard is a file, or a folder and all that is below it.
  const last = segments.at(-1)!
  const isFolder = !isWild(last) && !isScript(last)
  if (!glob && !isFolder)
    return { base: path.dirname(start), depth: 1, matches: (file) => slashed(file) === slashed(start) }
  const test = picomatch()(isFolder ? path.posix.join(glob, '**') : glob, { dot: isException })
  const isAnywhere = isException && first === 0 && segments[0] === '**'
  return {
    base: start,
    depth: isFolder || glob.includes('**') ? Infinity : wild.length,
    matches(file) {
      const relative = slashed(path.relative(start, file))
      return test(isAnywhere ? relative.replace(/^(?:\.\.\/)+/, '') : relative)
    },
  }
}

export const patternsOf = ({ text, source }: Name): Pattern[] =>
  alternativesOf(text).map((each) => patternOf(each, path.dirname(source.file), false))

/** One that starts with `**` holds wherever the statement looks, also above the container. */
export function exceptionOf(name: Name): Pattern['matches'] {
  const text = isNegated(name) ? name.text.slice(1) : name.text
  const all = alternativesOf(text).map((each) => patternOf(each, path.dirname(name.source.file), true))
  return (file) => all.some(({ matches }) => matches(file))
}
