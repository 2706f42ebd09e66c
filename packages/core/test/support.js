import path from 'node:path'
import { Compiler, conditionsOf, startOf } from '../src/index.ts'

export const ROOT = path.resolve('/project')

/** A host over files in memory. It counts reads, and resolves only relative paths. */
export function memoryHost(files) {
  const at = (file) => files[path.relative(ROOT, file).replaceAll(path.sep, '/')]
  const reads = []
  return {
    reads,
    version: (file) => (at(file) === undefined ? undefined : String(at(file))),
    read: (file) => (reads.push(path.basename(file)), Buffer.from(at(file))),
    realpath: (file) => file,
    list(folder) {
      const below = Object.keys(files)
        .map((name) => path.relative(folder, path.join(ROOT, name)).split(path.sep))
        .filter(([first]) => first !== '..')
      const names = (isFile) => [
        ...new Set(below.filter((parts) => isFile === (parts.length === 1)).map(([first]) => first)),
      ]
      return below.length && below[0][0] ? { files: names(true), folders: names(false) } : undefined
    },
    resolve(specifier, from) {
      const file = path.resolve(from, '..', specifier)
      return specifier[0] === '.' && at(file) !== undefined ? { file } : undefined
    },
  }
}

export const CLASSES = Object.fromEntries(
  ['A', 'B', 'C'].map((name) => [`src/${name}.js`, `export class ${name} {}`]),
)

export function compile(input, { host, compiler, conditions = { server: true }, ...more } = {}) {
  const files = {
    ...CLASSES,
    ...(typeof input === 'string' || input instanceof Uint8Array ? { 'app.ctn': input } : input),
  }
  const settings = { root: ROOT, ...more }
  const entry = path.join(ROOT, 'app.ctn.json' in files ? 'app.ctn.json' : 'app.ctn')
  return (compiler ?? new Compiler(host ?? memoryHost(files))).compile(entry, {
    settings,
    settingsOf: () => settings,
    conditions: conditionsOf(conditions),
  })
}

const place = (span) => `${path.basename(span.source.file)}:${startOf(span).line}`

/** Each diagnostic as `file:line code: message`, then its hint and related places. */
export const problems = (input, settings) =>
  compile(input, settings).diagnostics.map(({ span, code, message, hint, related }) =>
    [
      `${place(span)} ${code}: ${message}`,
      hint,
      ...related.map((each) => `${place(each.span)} ${each.label}`),
    ]
      .filter(Boolean)
      .join('\n'),
  )
