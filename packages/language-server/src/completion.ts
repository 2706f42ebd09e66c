import type { CompletionItem } from 'vscode-languageserver'
import { type Owner, slotAt } from './callee.ts'
import {
  conditions,
  type Cursor,
  exported,
  fitting,
  imports,
  keywords,
  macros,
  memberItems,
  membersAfter,
  metadataKeys,
  namedArguments,
  names,
} from './completion-items.ts'
import { rangeOf } from './convert.ts'
import { draftsOf } from './mentions.ts'
import { MODIFIER } from './outline.ts'
import type { Session } from './session.ts'

const STATEMENTS =
  'import use input override decorate lazy scoped transient eager ambient services when namespace macro if else'
const FORMS = 'await factory function value match scope streaming new'
const VALUES = 'true false null provider all tagged consumer'

export function complete(session: Session, file: string, offset: number): CompletionItem[] {
  const outline = session.workspace.outline(file)
  const { source, comments } = outline
  if (comments.some(({ start, end, text }) => start < offset && offset < end + Number(!text.endsWith('*/'))))
    return []
  const last = outline.before(offset)
  const current = last && last.kind !== 'sign' && last.end >= offset ? last : undefined
  let typed = current ? source.text.slice(current.start, offset) : ''
  let end = current?.end ?? offset
  const before = current ? current.previous : last
  if (current?.kind === 'string' && current.statement?.kind !== 'import') {
    typed = /(?<=^`.*\$\{\s*):[\w./-]*$/s.exec(typed)?.[0] ?? ''
    end = offset
    if (!typed) return []
  }
  const analyses = session.workspace.analysesFor(file, source.span(offset, offset))
  const start = offset - typed.length
  const isLineStart =
    !before || /[\r\n]/.test(source.text.slice(before.end, start)) || /^[{}]$/.test(before.text)
  const range = rangeOf(source.span(start, end))
  return itemsAt({ ...session, outline, analyses, typed, before }, isLineStart && !before?.bracket).map(
    ({ insertText, ...item }) => ({ ...item, textEdit: { range, newText: insertText ?? item.label } }),
  )
}

function itemsAt(cursor: Cursor, isLineStart: boolean): CompletionItem[] {
  const { before, typed, outline, owners } = cursor
  const isName = /^[@:]/.test(typed)
  if (!before || isLineStart || MODIFIER.test(before.statement?.kind ? '' : before.text))
    return isName ? names(cursor) : [...keywords(STATEMENTS), ...macros(cursor)]
  const { statement, marker, bracket, text } = before
  const owner = (): Owner | undefined => owners.of(outline, statement)

  if (text === '::') return membersAfter(cursor, before.previous!)
  if (!marker && text === '=>')
    return names(cursor).filter(({ label }) => label[0] === '@' && label !== '@container')
  if (!marker && bracket?.previous?.text === '=>' && bracket.text === '{')
    return text === ':' ? names(cursor).filter(({ label }) => label[0] === '@' && label !== '@container') : []
  if (!marker && !bracket && (text === 'streaming' || (text === 'new' && before.previous?.text === ':')))
    return keywords('scope')
  if (
    !marker &&
    bracket?.previous?.text === 'scope' &&
    /^(?::|streaming|new)$/.test(bracket.previous.previous?.text ?? '')
  ) {
    const inputs = draftsOf(cursor.analyses)
      .flatMap(({ bound }) => [...bound.services.values()])
      .filter(({ body, lifetime }) => body.kind === 'input' && lifetime === 'scoped')
    return names(cursor, new Set(inputs.map(({ name }) => `@${name}`)))
  }
  if (marker && (before === marker || (text === 'await' && before.previous === marker))) {
    const found = marker.text === '=' ? undefined : owner()
    if (marker.text === '=') return metadataKeys(cursor)
    const members = found ? found.types.membersOf(found.service) : []
    return memberItems(
      members.filter(({ isMethod }) => isMethod || before.text === '-'),
      ': ',
    )
  }
  if (text === '(' && /^(?:all|tagged)$/.test(before.previous?.text ?? '')) return metadataKeys(cursor)
  if (!marker && !isName) {
    const kind = statement?.kind
    if (kind === 'import') return imports(cursor)
    if (kind === 'if') return text === 'else' ? keywords('if') : conditions(cursor)
    if (kind === 'services') return keywords('except')
    if (kind === 'use') return keywords('type from as')
    if (kind === 'when')
      return text === 'when'
        ? keywords('extends implements has')
        : text === 'has'
          ? []
          : exported(cursor, true)
    if (statement?.first.text === 'input' || statement?.first.next?.text === 'input')
      return [...keywords('from'), ...exported(cursor, true)]
    if (kind === 'service' && (!bracket || bracket.text === '<'))
      return [
        ...exported(cursor, Boolean(bracket)),
        ...(bracket ? [] : keywords(text === 'function' ? 'new' : FORMS)),
      ]
  }

  const call = bracket && owners.callAt(outline, before)
  const isDirect = call && bracket.text === '(' && !bracket.previous?.bracket
  const property = marker?.text === '-' && !bracket && text === ':' ? owner() : undefined
  const slot = isDirect
    ? call.callables.map((callable) => slotAt(call, callable)).find(Boolean)
    : property?.types.propertyOf(property.service, before.previous!.text)
  const values = names(cursor, slot && fitting(cursor, (call ?? property)!, slot))
  return isName
    ? values
    : [...(isDirect && text !== ':' ? namedArguments(call) : []), ...values, ...keywords(VALUES)]
}
