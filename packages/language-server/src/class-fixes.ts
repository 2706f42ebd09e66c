import { type Diagnostic, type Span } from '@ctn/core'
import type { CodeAction, TextEdit } from 'vscode-languageserver'
import { shown } from '@ctn/project'
import { fixesFor, overlaps } from './assists.ts'
import { editOf, toDiagnostic, uriOf } from './convert.ts'
import { diagnosticsIn } from './workspace.ts'
import type { Session } from './session.ts'

/** A line of a hint that can be pasted into the container as it is. */
const isStatement = (line: string): boolean =>
  /^(?:use .* from |input [@:]|@[\w./-]+: )/.test(line) && !line.includes('…')

function appending({ source }: Span, lines: string[]): TextEdit {
  const { text } = source
  const lineEnd = /\r\n?|\n/.exec(text)?.[0] ?? '\n'
  const start = text && !/[\r\n]$/.test(text) ? lineEnd : ''
  return editOf(source.span(text.length, text.length), start + lines.join(lineEnd) + lineEnd)
}

/** An ambiguity offers lines of which one is to be chosen, and a lack the lines that together mend it. */
function remediesFor(session: Session, cause: Diagnostic): [title: string, TextEdit][] {
  const { code, hint = '', span } = cause
  const lines = hint.split('\n').filter(isStatement)
  const choices = code === 'autowire-ambiguous' ? lines.map((line) => [line]) : lines.length ? [lines] : []
  return [
    ...choices.map((each): [string, TextEdit] => [`Add '${each.at(-1)}'`, appending(span, each)]),
    ...fixesFor(session, cause),
  ]
}

/** The edits of the container that mend what is shown in a script. */
export function classFixes(session: Session, file: string, range: [number, number]): CodeAction[] {
  const action = (
    diagnostic: Diagnostic,
    { source }: Span,
    [title, edit]: [string, TextEdit],
  ): CodeAction => ({
    title: `${title} in ${shown(source.file)}`,
    kind: 'quickfix',
    diagnostics: [toDiagnostic(diagnostic)],
    edit: { changes: { [uriOf(source.file)]: [edit] } },
  })
  const { classes } = session
  const unset = diagnosticsIn(classes.analysesFor(file)).filter(
    ({ code, span }) => code === 'unset-property' && overlaps(span, file, range),
  )
  return [
    ...classes
      .problemsIn(file)
      .filter(({ shown: { span } }) => overlaps(span, file, range))
      .flatMap(({ shown: diagnostic, cause }) =>
        remediesFor(session, cause).map((fix) => action(diagnostic, cause.span, fix)),
      ),
    ...unset.map((diagnostic) => {
      const { span } = diagnostic.related[0]!
      const label = / of (@\S+) has /.exec(diagnostic.message)![1]!
      return action(diagnostic, span, [
        `Inject the properties of ${label}`,
        appending(span, [label, '  - ...']),
      ])
    }),
  ]
}
