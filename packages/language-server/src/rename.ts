import {
  isError,
  isIdentifier,
  isInstalled,
  listIn,
  namesService,
  type Span,
  startOf,
  textOf,
  type Value,
  walkParameter,
  walkService,
} from '@ctn/core'
import {
  LSPErrorCodes,
  type Range,
  ResponseError,
  type TextEdit,
  type WorkspaceEdit,
} from 'vscode-languageserver'
import { shown } from '@ctn/project'
import { editOf, rangeOf, uriOf } from './convert.ts'
import { draftsOf, labelsOf, type Mention, mentionsAt, mentionsIn } from './mentions.ts'
import type { Mention as Use } from '@ctn/project'
import { spellingsOf, usesInScripts } from './script-uses.ts'
import { analyse, type Analysis, type Workspace } from './workspace.ts'

const NAME = /^[\p{L}\p{N}\p{M}_.-]+(?:\/[\p{L}\p{N}\p{M}_.-]+)*$/u
const MAX_DOUBTS = 10

type Change = [span: Span, text: string]

function refuse(message: string): never {
  throw new ResponseError(LSPErrorCodes.RequestFailed, message)
}

const placeOf = (span: Span): string => `${shown(span.source.file)}:${startOf(span).line}`

/** Every container that has the name is renamed in, so those that share a file with this one are followed too. */
function gather(
  workspace: Workspace,
  file: string,
  offset: number,
): { here: Mention; mentions: Mention[]; analyses: Analysis[] } {
  const analyses = new Set(workspace.analysesFor(file))
  const [here] = mentionsAt(mentionsIn(workspace, [...analyses]), file, workspace.outline(file).at(offset))
  if (!here) refuse('only a service or a parameter that is defined can be renamed')
  const { label } = here
  for (const analysis of analyses)
    for (const mention of mentionsIn(workspace, [analysis]))
      if (mention.label === label && !isInstalled(mention.span.source.file))
        for (const other of workspace.analysesFor(mention.span.source.file)) analyses.add(other)

  const mentions = mentionsIn(workspace, [...analyses]).filter((mention) => mention.label === label)
  for (const { span, isComputed } of mentions) {
    if (isComputed) refuse(`${label} cannot be renamed: a macro makes that name at ${placeOf(span)}`)
    if (isInstalled(span.source.file))
      refuse(`${label} cannot be renamed: a package uses it, at ${placeOf(span)}`)
  }
  if (!mentions.some(({ isDefinition }) => isDefinition))
    refuse(
      `${label} cannot be renamed, as no line defines it; a service that was found is named after its class`,
    )
  return { here, mentions, analyses: [...analyses] }
}

export function prepareRename(
  workspace: Workspace,
  file: string,
  offset: number,
): { range: Range; placeholder: string } {
  const { span } = gather(workspace, file, offset).here
  return { range: rangeOf(span), placeholder: textOf(span) }
}

/** What is wired to what, with `label` spelt as no name can be. A definition that takes a found class's name also takes its place, so they are sorted. */
function wiringOf({ variants, drafts }: Analysis, label: string): string[] {
  const errors = variants.map(({ result }) => `${result.diagnostics.filter(isError).length} errors`)
  const spelt = (own: string): string =>
    own.replace(/#\d+$/, '') === label ? ` ${own.slice(label.length)}` : own
  const links = drafts.flatMap(({ plan: { model } }) => {
    let line = ''
    const visit = (value: Value): void => {
      const name = namesService(value) ? `@${value.name}` : value.kind === 'parameter' ? `:${value.name}` : ''
      line += `,${value.kind} ${spelt(name)}`
    }
    return [
      ...[...model.services.values()].map(
        (each) => ((line = spelt(`@${each.name}`)), walkService(each, visit), line),
      ),
      ...[...model.parameters.values()].map(
        (each) => ((line = spelt(`:${each.name}`)), walkParameter(each, visit), line),
      ),
    ].sort()
  })
  return [...errors, ...links]
}

function applied(changes: Change[]): string {
  const { text } = changes[0]![0].source
  let at = 0
  const parts = changes
    .toSorted(([a], [b]) => a.start - b.start)
    .map(([{ start, end }, inserted]) => {
      const kept = text.slice(at, start)
      at = end
      return kept + inserted
    })
  return parts.join('') + text.slice(at)
}

function respell({ span, form }: Use, name: string): string {
  const written = textOf(span)
  const key = isIdentifier(name) ? name : `'${name}'`
  if (form === 'string') return written[0] + name + written[0]
  return form === 'shorthand' ? `${key}: ${written}` : form === 'binding' ? `${name} as ${written}` : key
}

/** The edit, and a warning of what scripts may hide from it. It is tried first: a rename that would change any wiring is refused. */
export function rename(
  workspace: Workspace,
  file: string,
  offset: number,
  given: string,
): { edit: WorkspaceEdit; warning: string | undefined } {
  const { here, mentions, analyses } = gather(workspace, file, offset)
  const [broken] = workspace.broken
  if (broken) refuse(`${shown(broken)} has a syntax error, so its uses cannot be renamed; mend that first`)
  const { label } = here
  const impliedIn = ({ span }: Mention): string => label.slice(1, label.length - textOf(span).length)
  const written = given[0] === label[0] ? given.slice(1) : given
  if (!NAME.test(written)) refuse(`'${given}' is not a name: use letters, digits, _, - and .`)
  const name = impliedIn(here) + written
  const renamed = label[0] + name
  if (renamed !== label && labelsOf(analyses).has(renamed)) refuse(`${renamed} is already defined`)

  const changes = new Map<string, Change[]>()
  for (const mention of mentions) {
    const prefix = impliedIn(mention)
    const { span } = mention
    if (mention.isDefinition && !name.startsWith(prefix))
      refuse(
        `${label} is defined in a namespace at ${placeOf(span)}, so its name has to start with ${prefix}`,
      )
    listIn(changes, span.source.file).push([span, name.startsWith(prefix) ? name.slice(prefix.length) : name])
  }

  const project = workspace.supposing([...changes].map(([each, list]) => [each, applied(list)]))
  const after = analyses.map(({ entry }) => analyse(project, entry))
  const textFor = (all: Analysis[], own: string): string =>
    all.flatMap((each) => wiringOf(each, own)).join('\n')
  if (textFor(after, renamed) !== textFor(analyses, label)) {
    const byName = draftsOf(analyses)
      .flatMap(({ plan }) => [...plan.model.services.values()].flatMap(({ history }) => history))
      .find(({ value }) => value && 'name' in value && value.name === label.slice(1))
    refuse(
      byName
        ? `${label} is autowired by its name at ${placeOf(byName.span)}; pass it there as ${byName.slot}: ${label} first`
        : `renaming ${label} to ${renamed} would change the wiring: an option or a macro has one of the names`,
    )
  }

  const spellings = spellingsOf(after, renamed)
  const { uses, doubts } = usesInScripts(workspace, analyses, label)
  for (const use of uses) {
    const { span } = use
    const spelt =
      spellings[use.spelling] ?? refuse(`${renamed} would have no getter, which ${placeOf(span)} needs`)
    listIn(changes, span.source.file).push([span, respell(use, spelt)])
  }
  const edits = [...changes].map(([each, list]): [string, TextEdit[]] => [
    uriOf(each),
    list.map(([span, text]) => editOf(span, text)),
  ])
  const places = doubts.slice(0, MAX_DOUBTS).map(({ span, cause }) => `${placeOf(span)} (${cause})`)
  if (doubts.length > MAX_DOUBTS) places.push(`and ${doubts.length - MAX_DOUBTS} more`)
  return {
    edit: { changes: Object.fromEntries(edits) },
    warning: places.length
      ? `These may also mean ${label}, and were left as they are: ${places.join(', ')}`
      : undefined,
  }
}
