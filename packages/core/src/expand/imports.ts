import path from 'node:path'
import type { Reporter } from '../diagnostics/reporter.ts'
import { type Files, isJson, isPath } from '../files.ts'
import type { ImportStatement } from '../parse/ast.ts'
import { isScript } from '../signatures/script.ts'
import type { Unit } from './context.ts'

/** One container file, or the JSON files of a folder in name order. */
export interface Imported {
  key: string
  files: string[]
}

/** `a/b` is `a/b.ctn`; `a.b` is `a.b.ctn`, else `a.ctn.b`. A name may also be spelt out in full. */
function candidates(file: string): string[] {
  const folder = path.dirname(file)
  const parts = path.basename(file).split('.')
  const found = [`${file}.ctn`]
  for (let at = Math.min(parts.length - 1, 8); at > 0; at--) {
    found.push(path.join(folder, parts.toSpliced(at, 0, 'ctn').join('.')))
  }
  return isJson(file) || /\.ctn(?:\.|$)/.test(path.basename(file)) ? [...found, file] : found
}

export function resolveImport(
  statement: ImportStatement,
  unit: Unit,
  files: Files,
  reporter: Reporter,
): Imported | undefined {
  const span = statement.name
  const name = span.text
  const from = span.source.file
  const { imports = {}, root } = unit.settings
  const single = (file: string): Imported => {
    const real = files.host.realpath(file)
    return { key: real, files: [real] }
  }

  const mapped = Object.hasOwn(imports, name) ? imports[name]! : undefined
  const base = isPath(name) ? path.dirname(from) : unit.base
  const target = mapped === undefined ? path.resolve(base, name) : path.resolve(root, mapped)
  let tried = [target + path.sep]
  if ((mapped ?? name).endsWith('/')) {
    files.dependencies.imported.add(target)
    const names = files.folder(target)?.files.values()
    const isConfig = (file: string): boolean => isJson(file) && !file.startsWith('.')
    if (names)
      return {
        key: tried[0]!,
        files: [...names]
          .filter(isConfig)
          .sort()
          .map((file) => path.join(target, file)),
      }
  } else {
    tried = mapped === undefined ? candidates(target) : [target]
    const file = [...tried, ...tried.map((each) => each.normalize('NFD'))].find((each) => files.exists(each))
    if (file) return single(file)
  }

  let notContainer: string | undefined
  if (mapped === undefined && name && !isPath(name)) {
    for (const specifier of [name, `${name}.ctn`]) {
      const file = files.resolve(specifier, from, 'container')?.file
      if (file && /\.json$|\.ctn(?:\.(?![cm]?[jt]s$)[^./\\]+)?$/.test(file)) return single(file)
      notContainer ??= file
    }
  }
  // An optional import of app.env means app.ctn.env, and must not take a dotenv file of that name.
  const mayBeWhole = mapped === undefined && (!statement.optional || (isPath(name) && !/\.env\b/.test(name)))
  if (mayBeWhole && path.extname(target) && !isScript(target) && files.exists(target)) return single(target)
  if (statement.optional) return undefined

  const siblings = [...(files.folder(path.dirname(target))?.files.keys() ?? [])].filter((file) =>
    /\.ctn\b|\.json$/.test(file),
  )
  const near = reporter.suggest(path.basename(name), [
    ...siblings.map((file) => file.replace('.ctn', '')),
    ...Object.keys(imports),
  ])
  const hints = [
    near && `did you mean ${Object.hasOwn(imports, near) ? near : name.replace(/[^/]*$/, () => near)}?`,
    notContainer && 'the package is installed, but exports no container file under the "ctn" condition',
    !name.endsWith('/') && files.folder(target) && `to import a folder of JSON files, write '${name}/'`,
    `tried ${tried.map((file) => path.relative(root, file)).join(', ')}${isPath(name) || mapped ? '' : ' and installed packages'}`,
  ]
  reporter.report('unknown-import', span, `cannot find the import ${name}`, {
    hint: hints.filter(Boolean).join('\n'),
  })
  return undefined
}
