import {
  type Declaration,
  type Service,
  Source,
  type Span,
  type Value,
  walkParameter,
  walkService,
} from '@ctn/core'
import { isCtnText } from '@ctn/project'
import { draftsOf } from './mentions.ts'
import type { Outline, Placed } from './outline.ts'
import type { Session } from './session.ts'
import type { Analysis } from './workspace.ts'

/** Where a word that is no service or parameter is declared. */
export interface Target {
  span: Span
  documentation?: string
}

const top = (file: string): Target => ({ span: new Source(file, '').span(0, 0) })

export function inScript(
  { scripts }: Session,
  declaration: Declaration | undefined,
  member?: string,
): Target | undefined {
  if (!declaration?.file) return undefined
  const { file, name, className } = declaration
  const found = scripts
    .in(file)
    .find((each) => each.name === (className ?? name) || (name === 'default' && each.exported === name))
  return member === undefined ? (found ?? top(file)) : found?.members.get(member)
}

/** For a class, a function, a method, a property, a macro or an import. */
export function targetOf(
  session: Session,
  analyses: Analysis[],
  outline: Outline,
  token: Placed,
): Target | undefined {
  const { workspace, owners } = session
  const { file } = outline.source
  const { statement, marker, previous, text } = token
  const isHere = (span: Span | undefined): boolean =>
    span?.source.file === file && span.start < token.end && span.end > token.start

  if (statement?.kind === 'import') {
    const imported = analyses.flatMap(({ variants }) =>
      variants.flatMap(({ result }) => [...result.containers]),
    )
    const found = imported.find(([, span]) => isHere(span))
    return found && top(found[0])
  }
  if (statement?.kind === 'use') {
    let last = token
    while (last.next?.statement === statement && last.kind !== 'string') last = last.next
    const module = workspace.project.host.resolveAlone(last.text.slice(1, -1), file, 'types')?.file
    return module === undefined
      ? undefined
      : (session.scripts.in(module).find(({ name }) => name === text) ?? top(module))
  }
  if (statement?.first === token && token.next?.text === '(') {
    for (const other of analyses
      .flatMap(({ files }) => [...files].filter(isCtnText))
      .map((each) => workspace.outline(each))) {
      const macro = other.statements.findLast(({ kind, name }) => kind === 'macro' && name?.text === text)
      if (macro)
        return {
          span: other.source.span(macro.name!.start, macro.name!.end),
          documentation: other.documentation(macro),
        }
    }
  }
  if (
    marker &&
    marker.text !== '=' &&
    !token.bracket &&
    (previous === marker || previous?.text === 'await')
  ) {
    const owner = owners.of(outline, statement)
    const ancestors = owner?.types.source.ancestorsOf(owner.service) ?? []
    return ancestors.map((each) => inScript(session, each, text)).find(Boolean)
  }

  for (const { plan, bound } of draftsOf(analyses)) {
    const { source } = plan.types
    let found: Target | undefined
    const visit = (value: Value): void => {
      if (value.kind === 'class' && isHere(value.ref.span))
        found ??= inScript(session, source.declarationOf(value.ref))
    }
    const visitBody = ({ body }: Service): void => {
      const type = body.kind === 'input' ? body.type : body.kind === 'build' ? body.typeArguments : undefined
      for (const ref of type?.parts ?? [])
        if (typeof ref !== 'string') visit({ kind: 'class', ref, span: ref.span })
      if (body.kind !== 'build' || !isHere(body.member)) return
      const { target } = body
      const other = target.kind === 'service' ? bound.services.get(target.name) : undefined
      const declaration =
        target.kind === 'class' ? source.declarationOf(target.ref) : other && source.typeOf(other)
      found ??= inScript(session, declaration, text)
    }
    for (const service of plan.model.services.values()) {
      walkService(service, visit)
      visitBody(service)
    }
    for (const parameter of plan.model.parameters.values()) walkParameter(parameter, visit)
    if (found) return found
  }
  return undefined
}
