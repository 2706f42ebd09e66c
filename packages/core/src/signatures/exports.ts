import { appended, none } from '../collections.ts'
import { textFrom } from '../files.ts'
import type { Tools } from '../tools.ts'
import type { Scope } from './declarations.ts'
import { isScript } from './script.ts'

type Reading = Pick<Tools, 'files' | 'reader' | 'scripts'>

export interface Exports {
  values: Set<string>
  types: Set<string>
  stars: string[]
  /** There may be more than is listed: the file has a syntax error, or is CommonJS. */
  open: boolean
}

const DECLARATION =
  /^export (abstract class|class|const|(?:async )?function) +([\w$]+)(?=[\s<({:=])(?=\s*(<)?)|`|\/\*[^]*?(?:\*\/|$(?![^]))/gm

const MAY_LEAVE_FIELDS = /\bextends\b|(?<![(,]\s*)\b(?:private|protected)\s[\w$\s]*!?\s*:[^=;\n]*(?:[;\n]|$)/
const LEAVES_FIELDS = 'leaves fields'

/**
 * Some of a module's exports, found with no parser: declarations that start a line. It passes over block
 * comments, and stops at the first backtick, after which a line may be text. A class with no type
 * parameters is listed a second time, as `class Name`.
 */
function scanExports(content: Uint8Array | string): string[] {
  const text = textFrom(content)
  let names = none<string>()
  DECLARATION.lastIndex = 0
  for (let match; (match = DECLARATION.exec(text)) && match[0] !== '`';) {
    if (match[2]) names = appended(names, match[2])
    if (match[1] === 'class' && !match[3] && !text.includes('@template'))
      names = appended(names, `class ${match[2]}`)
  }
  return MAY_LEAVE_FIELDS.test(text) ? appended(names, LEAVES_FIELDS) : names
}

/** Whether `file` plainly declares and exports `name`, which is all that most names need. */
export function declares({ files, scripts }: Reading, file: string | undefined, name: string): boolean {
  try {
    return (
      file !== undefined &&
      isScript(file) &&
      files.derive(scripts.declared, file, scanExports)?.includes(name) === true
    )
  } catch {
    // The bundler will say why the file cannot be read.
    return false
  }
}

/** Whether a class in `file` may have a hidden property with no initialiser. This too needs no parser. */
export const mayLeaveFields = (reading: Reading, file: string | undefined): boolean =>
  declares(reading, file, LEAVES_FIELDS)

function listExports(scope: Scope): Exports {
  const { assigned, broken, stars, isCommonJs } = scope
  const open = Boolean(broken ?? assigned ?? isCommonJs)
  const exports: Exports = { values: new Set(assigned && ['default']), types: new Set(), stars, open }
  const object = assigned && 'declaration' in assigned ? assigned.declaration.namespace : undefined
  for (const name of [...scope.exports.keys(), ...(object?.exports.keys() ?? [])])
    exports[scope.types?.has(name) ? 'types' : 'values'].add(name)
  return exports
}

/**
 * The names that `file` exports. Modules behind `export *` are read only until `wanted` turns up, so a
 * plain container reads no more than the files that it names.
 */
export function exportsOf(reading: Reading, file: string, wanted: string): Exports {
  const { files, reader } = reading
  const read = (from: string | undefined): Exports | undefined => {
    if (from === undefined || !isScript(from)) return undefined
    if (declares(reading, from, wanted))
      return { values: new Set([wanted]), types: new Set(), stars: [], open: true }
    const scope = reader.scopeOf(from)
    return scope && listExports(scope)
  }
  const own = read(file)
  if (own && (!own.stars.length || own.values.has(wanted))) return own

  const all: Exports = { values: new Set(), types: new Set(), stars: [], open: false }
  const queue = new Set<string | undefined>([file])
  for (const from of queue) {
    const exports = from === file ? own : read(from)
    all.open ||= exports?.open ?? true
    for (const kind of ['values', 'types'] as const) {
      for (const name of exports?.[kind] ?? []) if (from === file || name !== 'default') all[kind].add(name)
    }
    if (all.values.has(wanted)) break
    for (const star of exports?.stars ?? []) queue.add(files.resolve(star, from!, 'code')?.file)
  }
  return all
}
