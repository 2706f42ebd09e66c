import { type DocumentSymbol, type Location, type SymbolInformation, SymbolKind } from 'vscode-languageserver'
import { isCtnText } from '@ctn/project'
import { locationOf, rangeOf } from './convert.ts'
import { draftsOf, mentionsAt, mentionsIn } from './mentions.ts'
import type { Outline, Statement } from './outline.ts'
import { usesInScripts } from './script-uses.ts'
import type { Session } from './session.ts'
import { inScript, targetOf } from './targets.ts'
import type { Workspace } from './workspace.ts'

const MAX_SYMBOLS = 2000

export function definition(session: Session, file: string, offset: number): Location[] {
  const { workspace } = session
  const outline = workspace.outline(file)
  const token = outline.at(offset)
  if (!token) return []
  const analyses = workspace.analysesFor(file)
  if (token.kind !== 'service' && token.kind !== 'parameter') {
    const target = targetOf(session, analyses, outline, token)
    return target ? [locationOf(target.span)] : []
  }
  const mentions = mentionsIn(workspace, analyses)
  return mentionsAt(mentions, file, token).flatMap(({ label }) => {
    const written = mentions.filter((each) => each.label === label && each.isDefinition)
    if (written.length) return written.map(({ span }) => locationOf(span))
    // A class that `services` found is its own definition.
    const { plan, bound } = draftsOf(analyses).find((draft) => draft.bound.services.has(label.slice(1))) ?? {}
    const target = plan && inScript(session, plan.types.source.typeOf(bound!.services.get(label.slice(1))!))
    return target ? [locationOf(target.span)] : []
  })
}

export function references(
  { workspace }: Session,
  file: string,
  offset: number,
  withDefinitions: boolean,
): Location[] {
  const analyses = workspace.analysesFor(file)
  const mentions = mentionsIn(workspace, analyses)
  return mentionsAt(mentions, file, workspace.outline(file).at(offset)).flatMap(({ label }) => {
    const written = mentions.filter((each) => each.label === label && (withDefinitions || !each.isDefinition))
    const autowired = draftsOf(analyses).flatMap(({ plan }) =>
      [...plan.model.services.values()].flatMap(({ history }) =>
        history.filter(
          ({ value }) =>
            value && 'name' in value && (value.kind === 'parameter' ? ':' : '@') + value.name === label,
        ),
      ),
    )
    const all = [...written, ...autowired, ...usesInScripts(workspace, analyses, label).uses].map(
      ({ span }) => locationOf(span),
    )
    return [...new Map(all.map((each) => [JSON.stringify(each), each])).values()]
  })
}

const KINDS = new Map<string, SymbolKind>([
  ['service', SymbolKind.Object],
  ['parameter', SymbolKind.Constant],
  ['namespace', SymbolKind.Namespace],
  ['macro', SymbolKind.Function],
])

const named = ({ statements }: Outline): Statement[] =>
  statements.filter(({ kind, name }) => KINDS.has(kind) && name && /[^@:]/.test(name.text))

export function documentSymbols(outline: Outline): DocumentSymbol[] {
  const { source } = outline
  const top: DocumentSymbol[] = []
  const symbols = new Map<Statement | undefined, DocumentSymbol>()
  for (const statement of named(outline)) {
    const { kind, name, first, end } = statement
    let { parent } = statement
    while (parent && !symbols.has(parent)) parent = parent.parent
    const symbol: DocumentSymbol = {
      name: name!.text,
      kind: KINDS.get(kind)!,
      range: rangeOf(source.span(first.start, end)),
      selectionRange: rangeOf(source.span(name!.start, name!.end)),
      children: [],
    }
    symbols.set(statement, symbol)
    ;(symbols.get(parent)?.children ?? top).push(symbol)
  }
  return top
}

export function workspaceSymbols(workspace: Workspace, open: string[], query: string): SymbolInformation[] {
  const roots = new Set([...workspace.folders, ...open.map((file) => workspace.rootOf(file))])
  const files = [...roots]
    .flatMap((root) => workspace.entriesIn(root))
    .flatMap((entry) => [...workspace.analysis(entry).files])
  const pattern = new RegExp(
    [...query].map((char) => `\\u{${char.codePointAt(0)!.toString(16)}}`).join('.*?'),
    'iu',
  )
  return [...new Set([...files, ...open])]
    .filter(isCtnText)
    .flatMap((file) => {
      const outline = workspace.outline(file)
      return named(outline).flatMap(({ kind, name, prefixes, defines }) => {
        const full = name!.text.replace(/^[@:]?/, (sigil) => sigil + prefixes[0])
        const location = locationOf(outline.source.span(name!.start, name!.end))
        return defines && pattern.test(full) ? { name: full, kind: KINDS.get(kind)!, location } : []
      })
    })
    .slice(0, MAX_SYMBOLS)
}
