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
import type { Branches } from './conditions.ts'
import { type Bound, type Context, type Guard, isSkipped, type Unit } from './context.ts'
import { type Imported, resolveImport } from './imports.ts'

export interface Loaded {
  /** The stretches between imports, in the order in which they run. */
  statements: Bound<Statement[]>[]
  files: Map<string, Span | undefined>
  /** The files that a branch which is not taken imports. */
  skipped: Set<string>
  /** A branch whose import was not found, so that there is no telling what it defines. */
  unread: Guard | undefined
  start: Span
}

export function load(
  entry: string,
  options: CompileOptions,
  files: Files,
  cache: FileCache<ParsedFile>,
  branches: Branches,
  reporter: Reporter,
): Loaded {
  const loaded: Loaded = {
    statements: [],
    files: new Map(),
    skipped: new Set(),
    unread: undefined,
    start: new Source(entry, '').span(0, 0),
  }
  const seen = new Set<string>()
  const seenSkipped = new Set<string>()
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
      skippedUses: new Map(),
    }
  }

  function run({ key, files: members }: Imported, at?: Span, guard?: Guard): void {
    const isTaken = !guard?.skippedBy
    const visited = isTaken ? seen : seenSkipped
    const fresh = members.filter((file) => !(isTaken ? loaded.files : loaded.skipped).has(file))
    visited.add(key)
    for (const file of fresh) {
      if (isTaken) loaded.files.set(file, at)
      else loaded.skipped.add(file)
      visited.add(file)
    }
    const parsed = fresh.flatMap((file) => parse(file, at ?? loaded.start) ?? [])
    const [first] = parsed
    if (!first) return
    if (!at) loaded.start = first.source.span(0, 0)

    const trees = parsed.flatMap(({ json, diagnostics }) => (json && !diagnostics.length ? [json] : []))
    const odd = trees.find((tree) => tree.kind !== 'object')
    const statements = trees.length ? jsonStatements(odd ?? mergeJson(trees), reporter) : first.statements
    stack.push(key)
    runBlock(statements, { unit: unitOf(first.source.file), prefixes: [''], guard })
    stack.pop()
  }

  function runBlock(statements: Statement[], context: Context): void {
    let start = 0
    statements.forEach((node, index) => {
      if (node.kind !== 'import' && node.kind !== 'if') return
      loaded.statements.push({ node: statements.slice(start, index), context })
      start = index + 1
      if (node.kind === 'import') follow(node, context)
      else for (const branch of branches.of(node, context)) runBlock(branch.node, branch.context)
    })
    loaded.statements.push({ node: start ? statements.slice(start) : statements, context })
  }

  /** In a branch that is not taken, an import is followed only for the names that it defines. */
  function follow(statement: ImportStatement, context: Context): void {
    const span = statement.name
    let imported: Imported | undefined
    const problems = reporter.capture(
      () => (imported = resolveImport(statement, context.unit, files, reporter)),
    )
    if (!isSkipped(context)) for (const problem of problems) reporter.add(problem)
    else if (problems.length) loaded.unread ??= context.guard
    if (!imported || (isSkipped(context) && (seen.has(imported.key) || seenSkipped.has(imported.key)))) return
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
      run(imported, span, context.guard)
    }
  }

  run({ key: entry, files: [entry] })
  return loaded
}
