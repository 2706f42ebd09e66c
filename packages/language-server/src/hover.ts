import { explainAbsence, type Service, textOf } from '@ctn/core'
import type { Hover } from 'vscode-languageserver'
import { definitionOf, describeParameter } from '@ctn/project'
import { fenced, rangeOf } from './convert.ts'
import { draftsOf, mentionsAt, mentionsIn } from './mentions.ts'
import type { Session } from './session.ts'
import { inScript, targetOf } from './targets.ts'
import type { Draft } from './workspace.ts'

const MAX_VALUE = 1000

const scopeOf = ({ body }: Service) => (body.kind === 'build' ? body.scope : undefined)

function aboutService(session: Session, { plan }: Draft, name: string): string[] {
  const node = plan.nodes.get(name)
  if (!node) return []
  const { service, async, getter, inputs } = node
  const types = session.workspace.typesOf(plan)
  const { body } = service
  const typeOf = (each: Service): string =>
    types.textOf(each) ??
    (each.body.kind === 'input' && each.body.type ? textOf(each.body.type.span) : 'unknown')
  const scope = scopeOf(service)
  const typed = (key: string, of: string): string => {
    const other = plan.nodes.get(of)
    const text = !other
      ? 'unknown'
      : scopeOf(other.service)?.getters
        ? `typeof @${of}`
        : typeOf(other.service)
    return `${key}: ${other?.async ? `Promise<${text}>` : text}`
  }
  const getters = scope?.getters?.map(({ key, value }) => typed(key.text, value.name)).join('; ')
  const type = scope?.getters
    ? `(${scope.inputs.map((input) => typed(input.name, input.name)).join(', ')}) => Handle${getters && ` & { ${getters} }`}`
    : typeOf(service)
  const traits = [
    service.eager ? 'eager' : service.ambient ? 'ambient' : service.lifetime,
    inputs && body.kind !== 'input' && `needs ${[...inputs.keys()].map((input) => `@${input}`).join(', ')}`,
    async && 'async',
    getter && `read as \`.${getter}\``,
  ].filter(Boolean)
  return [
    fenced(`@${name}: ${type}`, 'ctn'),
    traits.join(' · '),
    fenced(definitionOf(service).slice(0, MAX_VALUE), 'ctn'),
    inScript(session, types.source.typeOf(service))?.documentation ?? '',
  ]
}

function aboutParameter({ plan }: Draft, name: string): string[] {
  const parameter = plan.model.parameters.get(name)
  if (!parameter) return []
  const { input, type, variable, value, default: fallback } = describeParameter(plan, parameter)
  const kind = Array.isArray(value)
    ? 'list'
    : value === null
      ? 'null'
      : typeof value === 'object'
        ? 'map'
        : typeof value
  const shown = JSON.stringify(input ? fallback : value)?.slice(0, MAX_VALUE)
  const text = `${input ? 'input ' : ''}:${name}: ${input ? (type ?? 'unknown') : kind}`
  return [fenced(`${text}${variable ? ` from ${variable}` : ''}${shown ? ` = ${shown}` : ''}`, 'ctn')]
}

export function hover(session: Session, file: string, offset: number): Hover | undefined {
  const { workspace } = session
  const outline = workspace.outline(file)
  const token = outline.at(offset)
  if (!token) return undefined
  const analyses = workspace.analysesFor(file)
  const parts: (string | undefined)[] = []
  if (token.kind === 'service' || token.kind === 'parameter') {
    const mentions = mentionsIn(workspace, analyses)
    for (const { label } of mentionsAt(mentions, file, token).slice(0, 5)) {
      const drafts = draftsOf(analyses)
      const about = drafts.flatMap((draft) =>
        label[0] === '@'
          ? aboutService(session, draft, label.slice(1))
          : aboutParameter(draft, label.slice(1)),
      )
      const absence = drafts.map(({ plan }) => plan.model.absent.get(label)).find(Boolean)
      const comments = mentions
        .filter((each) => each.label === label && each.isDefinition && each.statement)
        .map(({ span, statement }) => workspace.outline(span.source.file).documentation(statement!))
      parts.push(
        ...about,
        ...comments,
        absence && fenced(`Not in every build: ${explainAbsence(absence)}`, 'text'),
      )
    }
  } else {
    const target = targetOf(session, analyses, outline, token)
    const line = target?.span.source.line(target.span.source.position(target.span.start).line).trim()
    parts.push(
      line && fenced(line.replace(/\s*\{$/, '').slice(0, MAX_VALUE), 'typescript'),
      target?.documentation,
    )
  }
  const value = [...new Set(parts)].filter(Boolean).join('\n\n')
  return value
    ? { contents: { kind: 'markdown', value }, range: rangeOf(outline.source.span(token.start, token.end)) }
    : undefined
}
