import { type Diagnostic, notation, type Span, textOf } from '@ctn/core'
import { type CodeAction, type InlayHint, InlayHintKind, type TextEdit } from 'vscode-languageserver'
import { editOf, positionOf, toDiagnostic, uriOf } from './convert.ts'
import { diagnosticsIn } from './workspace.ts'
import { specifierOf, useAdder } from './exports.ts'
import { draftsOf } from './mentions.ts'
import type { Session } from './session.ts'

const MAX_HINT = 120

export const overlaps = (span: Span, file: string, [start, end]: [number, number]): boolean =>
  span.source.file === file && span.start <= end && span.end >= start

/** After each `...`, what it stands for. */
export function inlayHints({ workspace }: Session, file: string, range: [number, number]): InlayHint[] {
  const hints = new Map<number, { span: Span; filled: Set<string>; why: Set<string> }>()
  for (const { plan } of draftsOf(workspace.analysesFor(file)))
    for (const { history } of plan.model.services.values())
      for (const { kind, span, slot, value, detail } of history) {
        if (kind !== 'autowired' || !value || !overlaps(span, file, range) || textOf(span) !== '...') continue
        if (!hints.has(span.end)) hints.set(span.end, { span, filled: new Set(), why: new Set() })
        const { filled, why } = hints.get(span.end)!
        filled.add(`${slot ? `${slot}: ` : ''}${notation(value)}`)
        why.add(detail!)
      }
  return [...hints.values()].map(({ span, filled, why }) => {
    const label = [...filled].join(', ')
    return {
      position: positionOf(span.source, span.end),
      label: label.length > MAX_HINT ? `${label.slice(0, MAX_HINT)}…` : label,
      tooltip: [...why].join('\n'),
      kind: InlayHintKind.Parameter,
      paddingLeft: true,
    }
  })
}

export function fixesFor(
  { workspace, scripts }: Session,
  { code, span, hint = '', choice }: Diagnostic,
): [title: string, TextEdit][] {
  const { source, start } = span
  const { file } = source
  const written = textOf(span)
  const fixes: ReturnType<typeof fixesFor> = []
  if (code === 'unknown-class') {
    const addUse = useAdder(workspace.outline(file))
    for (const declared of scripts.exportsNear(file))
      if (declared.name === written.split('.')[0])
        fixes.push([`Use ${declared.name} from '${specifierOf(file, declared)}'`, addUse(declared)])
  }

  const near = /did you mean '?([^\s']+?)'?\?/.exec(hint)?.[1]
  if (near && !written.includes('$')) {
    const quote = /^['"]/.exec(written)?.[0] ?? ''
    // The suggestion for a path may be for its start alone.
    const rest =
      written[0] === ':'
        ? written
            .split('/')
            .slice(near.split('/').length)
            .map((key) => `/${key}`)
        : []
    fixes.push([`Change to ${near}`, editOf(span, quote + near + rest.join('') + quote)])
  }

  const token = choice && written === '...' ? workspace.outline(file).before(start + 1) : undefined
  for (const name of token && (choice!.slot || !token.bracket) ? choice!.candidates : []) {
    const edit = token!.bracket
      ? editOf(source.span(start, start), `${choice!.slot}: ${name}, `)
      : editOf(span, `${name}`)
    fixes.push([`Pass ${name} as ${choice!.slot}`, edit])
  }
  return fixes
}

export function quickFixes(session: Session, file: string, range: [number, number]): CodeAction[] {
  return diagnosticsIn(session.workspace.analysesFor(file))
    .filter(({ span }) => overlaps(span, file, range))
    .flatMap((diagnostic) =>
      fixesFor(session, diagnostic).map(([title, edit]) => ({
        title,
        kind: 'quickfix',
        diagnostics: [toDiagnostic(diagnostic)],
        edit: { changes: { [uriOf(file)]: [edit] } },
      })),
    )
}
