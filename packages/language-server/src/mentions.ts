import {
  eventsOf,
  namesService,
  type Parameter,
  type Service,
  type Span,
  textOf,
  type Value,
  walk,
  walkParameter,
  walkService,
} from '@ctn/core'
import type { Placed, Statement } from './outline.ts'
import type { Analysis, Draft, Workspace } from './workspace.ts'

/** One place where a service or a parameter is named. */
export interface Mention {
  /** `@name` or `:name`, in full. */
  label: string
  /** The name alone: no sigil, no path, and no namespace that is only implied. */
  span: Span
  statement: Statement | undefined
  isDefinition: boolean
  /** A macro makes the name, or makes the one text stand for several. */
  isComputed: boolean
}

export const draftsOf = (analyses: Analysis[]): Draft[] => analyses.flatMap(({ drafts }) => drafts)

export function labelsOf(analyses: Analysis[]): Set<string> {
  const labels = new Set<string>()
  for (const { plan, bound } of draftsOf(analyses)) {
    for (const known of [bound.services, plan.model.services])
      for (const name of known.keys()) if (!/#\w*\d+$/.test(name)) labels.add(`@${name}`)
    for (const known of [bound.parameters, plan.model.parameters])
      for (const name of known.keys()) labels.add(`:${name}`)
  }
  return labels
}

/** What a reference means where it stands: the innermost name, or failing that the longest start of a path. */
export function resolve({ text, statement, start }: Placed, labels: Set<string>): string | undefined {
  const { prefixes = [''], name, defines } = statement ?? {}
  const sigil = text[0]!
  if (defines && name?.start === start) return sigil + prefixes[0] + text.slice(1)
  const segments = sigil === ':' ? text.slice(1).split('/', 256) : [text.slice(1)]
  const starts = segments.map((_, index) => segments.slice(0, index + 1).join('/')).reverse()
  return [
    ...prefixes.map((prefix) => sigil + prefix + text.slice(1)),
    ...prefixes.flatMap((prefix) => starts.map((each) => sigil + prefix + each)),
  ].find((label) => labels.has(label))
}

const keyOf = ({ source, start }: Span): string => `${start} ${source.file}`
const NAMING = new Set(['defined', 'overridden', 'updated', 'decorated'])

/** What the compiler made of the names that their text does not settle: those in macros and in JSON. */
function compiled(drafts: Draft[]): Map<string, { span: Span; labels: Set<string>; isDefinition: boolean }> {
  const found: ReturnType<typeof compiled> = new Map()
  function add(label: string, span: Span, isDefinition = false): void {
    if (!span.via && !span.source.file.endsWith('.json')) return
    if (!found.has(keyOf(span))) found.set(keyOf(span), { span, labels: new Set(), isDefinition })
    found.get(keyOf(span))!.labels.add(label)
  }
  function visit(value: Value): void {
    if (value.kind === 'parameter') add(`:${value.name}`, value.span)
    else if (namesService(value) && !value.blame && !value.name.includes('#'))
      add(`@${value.name}`, value.span)
  }
  function define(label: string, definition: Service | Parameter): void {
    for (const { kind, span } of eventsOf(definition)) if (NAMING.has(kind)) add(label, span, true)
  }
  for (const { model } of drafts.map(({ plan }) => plan)) {
    for (const service of model.services.values()) {
      define(`@${service.wrappedBy ?? service.name}`, service)
      walkService(service, visit)
      for (const { entry } of service.metadata) walk(entry, visit)
    }
    for (const parameter of model.parameters.values()) {
      define(`:${parameter.name}`, parameter)
      walkParameter(parameter, visit)
    }
  }
  return found
}

/** The part of `span` that spells `label`, or the end of it. */
function nameIn(span: Span, label: string): Span | undefined {
  const text = textOf(span)
  const from = /^"?[@:]?/.exec(text)![0].length
  for (let name = label.slice(1); ; name = name.slice(name.indexOf('.') + 1)) {
    if (text.startsWith(name, from) && /^(?:"?$|\/)/.test(text.slice(from + name.length)))
      return span.source.span(span.start + from, span.start + from + name.length)
    if (!name.includes('.')) return undefined
  }
}

export function mentionsIn(workspace: Workspace, analyses: Analysis[]): Mention[] {
  const labels = labelsOf(analyses)
  const known = compiled(draftsOf(analyses))
  const mentions: Mention[] = []
  function add(meanings: string[], span: Span, isDefinition: boolean, statement?: Statement): void {
    for (const label of meanings) {
      const name = nameIn(span, label)
      mentions.push({
        label,
        span: name ?? span,
        statement,
        isDefinition,
        isComputed: !name || meanings.length > 1,
      })
    }
  }
  for (const file of new Set(analyses.flatMap(({ files }) => [...files]))) {
    if (file.endsWith('.json') || workspace.project.host.version(file) === undefined) continue
    const { references, source } = workspace.outline(file)
    for (const token of references) {
      const { statement, start, end } = token
      const span = source.span(start, end)
      const made = statement?.inMacro ? known.get(keyOf(span)) : undefined
      const meanings = made
        ? [...made.labels]
        : token.text.includes('$')
          ? []
          : [resolve(token, labels) ?? []].flat()
      add(meanings, span, statement?.name === token && statement.defines, statement)
    }
  }
  for (const { span, labels: meanings, isDefinition } of known.values())
    if (span.source.file.endsWith('.json')) add([...meanings], span, isDefinition)
  return mentions
}

/** The cursor may also be on the sigil, or on a path after the name. */
export function mentionsAt(mentions: Mention[], file: string, token: Placed | undefined): Mention[] {
  return mentions.filter(
    ({ span }) => token && span.source.file === file && span.start >= token.start && span.end <= token.end,
  )
}
