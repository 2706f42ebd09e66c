import { type Diagnostic, Source } from '@ctn/core'
import type { CodeAction, TextEdit } from 'vscode-languageserver'
import { shown } from '@ctn/project'
import { fixesFor, overlaps } from './assists.ts'
import type { Problem } from './classes.ts'
import { editOf, toDiagnostic, uriOf } from './convert.ts'
import { diagnosticsIn } from './workspace.ts'
import type { Session } from './session.ts'

/** A line of a hint that can be pasted into the container as it is. */
const isStatement = (line: string): boolean =>
  /^(?:use .* from |input [@:]|(?:[a-z]+ )*@[\w./-]+: )/.test(line) && !line.includes('…')

type Fix = [title: string, edit: TextEdit, file: string]

function appending(source: Source, lines: string[]): TextEdit {
  const { text } = source
  const lineEnd = /\r\n?|\n/.exec(text)?.[0] ?? '\n'
  const start = text && !/[\r\n]$/.test(text) ? lineEnd : ''
  return editOf(source.span(text.length, text.length), start + lines.join(lineEnd) + lineEnd)
}

/** An ambiguity offers lines of which one is to be chosen, and a lack the lines that together mend it. */
function remediesFor(session: Session, { cause, onlyIn }: Problem): Fix[] {
  const { code, hint = '', span } = cause
  const lines = hint.split('\n').filter(isStatement)
  const choices = code === 'autowire-ambiguous' ? lines.map((line) => [line]) : lines.length ? [lines] : []
  // The statement's file may be shared with a container that has what this one lacks.
  const sources = onlyIn?.map((entry) => new Source(entry, session.workspace.textOf(entry))) ?? [span.source]
  const added = sources.flatMap((source) =>
    choices
      .filter((each) => source.file === span.source.file || !each.some((line) => line.startsWith('use ')))
      .map((each): Fix => [`Add '${each.at(-1)}'`, appending(source, each), source.file]),
  )
  return [...added, ...fixesFor(session, cause).map((fix): Fix => [...fix, span.source.file])]
}

/** The edits of the container that mend what is shown in a script. */
export function classFixes(session: Session, file: string, range: [number, number]): CodeAction[] {
  const action = (diagnostic: Diagnostic, [title, edit, edited]: Fix): CodeAction => ({
    title: `${title} in ${shown(edited)}`,
    kind: 'quickfix',
    diagnostics: [toDiagnostic(diagnostic)],
    edit: { changes: { [uriOf(edited)]: [edit] } },
  })
  const { classes } = session
  const unset = diagnosticsIn(classes.analysesFor(file)).filter(
    ({ code, span }) => code === 'unset-property' && overlaps(span, file, range),
  )
  const actions = [
    ...classes
      .problemsIn(file)
      .filter(({ shown: { span } }) => overlaps(span, file, range))
      .flatMap((problem) => remediesFor(session, problem).map((fix) => action(problem.shown, fix))),
    ...unset.map((diagnostic) => {
      const { span } = diagnostic.related[0]!
      const label = / of (@\S+) has /.exec(diagnostic.message)![1]!
      const edit = appending(span.source, [label, '  - ...'])
      return action(diagnostic, [`Inject the properties of ${label}`, edit, span.source.file])
    }),
  ]
  // Subclasses share the parameters of their base, and so its fixes.
  return [...new Map(actions.map((each) => [JSON.stringify(each.edit), each])).values()]
}
