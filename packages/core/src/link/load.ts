import path from 'node:path'
import { type Reporter, stopAtLimit } from '../diagnostics/reporter.ts'
import { type FileCache, type Files, isInstalled } from '../files.ts'
import { LIMITS } from '../limits.ts'
import type { ImportStatement, Statement } from '../parse/ast.ts'
import { type ParsedFile, parseFile } from '../parse/file.ts'
import { mergeJson } from '../parse/json-tree.ts'
import { jsonStatements } from '../parse/json.ts'
import type { CompileOptions } from '../settings.ts'
import { Source, type Span } from '../source/source.ts'
import type { Bound, Context, Unit } from './context.ts'
import { type Imported, resolveImport } from './imports.ts'

export interface Loaded {
  /** The stretches between imports, in the order in which they run. */
  statements: Bound<Statement[]>[]
  files: Map<string, Span | undefined>
  start: Span
}

export function load(
  entry: string,
  options: CompileOptions,
  files: Files,
  cache: FileCache<ParsedFile>,
  reporter: Reporter,
): Loaded {
  const loaded: Loaded = { statements: [], files: new Map(), start: new Source(entry, '').span(0, 0) }
  const seen = new Set<string>()
  const stack: string[] = []

  function parse(file: string, at: Span): ParsedFile | undefined {
    let cause = 'it does not exist'
    try {
      const parsed = files.derive(cache, file, (content) => parseFile(file, content))
      for (const diagnostic of parsed?.diagnostics ?? []) reporter.add(diagnostic)
      if (parsed) return parsed
    } catch (error) {
      if (!(error instanceof Error && 'code' in error)) throw error
      cause = String(error.code)
    }
    reporter.report('unreadable-file', at, `cannot read ${path.basename(file)}: ${cause}`)
    return undefined
  }

  /** Another package's files keep its settings, and name their imports from its root. */
  function unitOf(file: string): Unit {
    const own = options.settingsOf(file)
    const isForeign = own !== undefined && own.root !== options.settings.root
    const settings = isForeign ? own : options.settings
    return {
      settings,
      base: isForeign || isInstalled(file) ? settings.root : path.dirname(entry),
      uses: new Map(),
    }
  }

  function run({ key, files: members }: Imported, at?: Span): void {
    seen.add(key)
    const fresh = members.filter((file) => !loaded.files.has(file))
    for (const file of fresh) {
      loaded.files.set(file, at)
      seen.add(file)
    }
    const parsed = fresh.flatMap((file) => parse(file, at ?? loaded.start) ?? [])
    const [first] = parsed
    if (!first) return
    if (!at) loaded.start = first.source.span(0, 0)

    const trees = parsed.flatMap(({ json, diagnostics }) => (json && !diagnostics.length ? [json] : []))
    const odd = trees.find((tree) => tree.kind !== 'object')
    const statements = trees.length ? jsonStatements(odd ?? mergeJson(trees), reporter) : first.statements
    const unit = unitOf(first.source.file)
    const context: Context = { unit, prefixes: [''] }

    stack.push(key)
    let start = 0
    statements.forEach((node, index) => {
      if (node.kind !== 'import') return
      loaded.statements.push({ node: statements.slice(start, index), context })
      start = index + 1
      follow(node, unit)
    })
    loaded.statements.push({ node: start ? statements.slice(start) : statements, context })
    stack.pop()
  }

  function follow(statement: ImportStatement, unit: Unit): void {
    const span = statement.name
    const imported = resolveImport(statement, unit, files, reporter)
    if (!imported) return
    const start = stack.indexOf(imported.key)
    if (start >= 0) {
      const ring = [...stack.slice(start), imported.key].map((file) =>
        path.relative(options.settings.root, file),
      )
      reporter.report('import-cycle', span, `these files import each other: ${ring.join(' -> ')}`, {
        hint: 'remove this import; references may point forward, so a file need not import what it uses',
      })
    } else if (!seen.has(imported.key)) {
      if (stack.length > LIMITS.importDepth) {
        stopAtLimit(reporter, span, `imports are nested deeper than the limit of ${LIMITS.importDepth}`)
      }
      run(imported, span)
    }
  }

  run({ key: entry, files: [entry] })
  return loaded
}
