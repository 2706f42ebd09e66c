import { appended, none } from '../collections.ts'
import type { Reporter } from '../diagnostics/reporter.ts'
import { eventsOf, record } from '../model/history.ts'
import type { Event } from '../model/model.ts'
import type { Member, Name, ParameterStatement, RuleStatement, ServiceStatement } from '../parse/ast.ts'
import type { Span } from '../source/source.ts'
import { type Bound, isSkipped } from './context.ts'

/** The definition that stands after all overrides. */
export interface Draft<T> extends Bound<T> {
  name: string
  span: Span
  history: Event[]
  /** The lines that updates have put after its own. */
  added: Bound<Member[]>[]
  wrappedBy?: string | undefined
  found?: FoundClass | undefined
  /** The first definition of the name, unless an override meant for browsers has come between. */
  replaces?: Draft<T> | undefined
  /** The server's definition, where an override meant for browsers has taken its place here or before. */
  parted?: Draft<T> | undefined
  /** A browser has the name only by an override that is meant for it. */
  isLent?: boolean | undefined
  /** It stands in a server's branch, or overrides or decorates a definition that does. */
  isServers?: boolean | undefined
  /** It, or one of its name before it, is skipped because this build is a browser's. */
  isWithheld?: boolean | undefined
}

/** An exported class that a `services` statement has found. */
export interface FoundClass {
  name: string
  file: string
  exported: string
  isPlain: boolean
}

export type ServiceDraft = Draft<ServiceStatement>
export type ParameterDraft = Draft<ParameterStatement>

export interface Definitions {
  parameters: Map<string, ParameterDraft>
  services: Map<string, ServiceDraft>
}

export interface Drafts extends Definitions {
  decorators: Bound<ServiceStatement>[]
  rules: Bound<RuleStatement>[]
  /** By their names in JavaScript. */
  classes: Map<string, FoundClass[]>
  /** What the branches that are not taken would define. */
  skipped: Definitions & { decorators: Bound<ServiceStatement>[] }
}

/** The definition that keeps a name from this browser. A path is kept from it along with its parameter. */
export function withheld<T>(skipped: ReadonlyMap<string, Draft<T>>, name: string): Draft<T> | undefined {
  for (let end = skipped.size ? name.length : 0; end > 0; end = name.lastIndexOf('/', end - 1)) {
    const draft = skipped.get(name.slice(0, end))
    if (draft && (draft.isWithheld || draft.context.guard?.isWithheld)) return draft
  }
  return undefined
}

/**
 * Puts a definition among those that are taken or those that are skipped. An override of a name that only the
 * server has is skipped with it, unless it stands in a branch that no server takes.
 */
export function defineIn(
  drafts: Drafts,
  kind: keyof Definitions,
  span: Name,
  { node, context }: Bound<ParameterStatement | ServiceStatement>,
  reporter: Reporter,
): void {
  type Known = Map<string, Draft<{ override: boolean }>>
  const [taken, skipped] = [drafts[kind] as Known, drafts.skipped[kind] as Known]
  const sigil = kind === 'services' ? '@' : ':'
  const name = context.prefixes[0] + span.text
  const earlier = taken.get(name)
  const isNew = node.override && (!earlier || earlier.found !== undefined || earlier.isLent)
  const servers = isNew ? withheld(skipped, name) : undefined
  const isForBrowsers = context.guard?.excludesServer
  const meant =
    servers && !isForBrowsers && !isSkipped(context) ? { ...context, guard: servers.context.guard } : context
  const isServers =
    isNew && !isForBrowsers && (skipped.get(name)?.isServers || skipped.get(name)?.parted?.isServers)
  const draft = define(isSkipped(meant) ? skipped : taken, sigil, span, { node, context: meant }, reporter)
  if (isServers) draft.isServers = true
  if (servers && isForBrowsers) draft.isLent = true
}

/** Puts a definition into `known`, in place of any earlier one. `span` is its name, with placeholders filled. */
export function define<T extends { override: boolean }>(
  known: Map<string, Draft<T>>,
  sigil: string,
  span: Name,
  { node, context }: Bound<T>,
  reporter: Reporter,
): Draft<T> {
  const name = context.prefixes[0] + span.text
  const earlier = known.get(name)
  const draft: Draft<T> = { name, span, node, context, history: none(), added: none() }
  known.set(name, draft)
  const { expansion, guard, via } = context
  if (earlier && !earlier.found && !guard?.excludesServer) draft.replaces = earlier.replaces ?? earlier
  if (earlier?.parted || (earlier && guard?.excludesServer))
    draft.parted = earlier.parted ?? earlier.replaces ?? earlier
  const servers = guard?.excludesServer ? [] : [earlier, draft.replaces, draft.parted]
  if (guard?.isServers || servers.some((each) => each?.isServers)) draft.isServers = true
  if (isSkipped(context))
    return Object.assign(draft, { isWithheld: guard!.isWithheld || earlier?.isWithheld })
  // A written definition wins over a found one.
  if (earlier && !earlier.found) {
    if (!node.override) {
      reporter.report('duplicate-definition', span, `${sigil}${name} is already defined`, {
        hint: span.source.file.endsWith('.json')
          ? 'import the folder to merge JSON files, or override it in a .ctn file'
          : `write 'override ${sigil}${span.text}' to replace it`,
        related: [{ span: earlier.span, label: 'the earlier definition' }],
      })
    }
    draft.history = appended(eventsOf(earlier), { kind: 'overridden', span })
  }
  if (expansion)
    record(draft, { kind: 'expanded', span: via!.span, detail: `macro ${expansion.macro.name.text}` })
  if (guard) record(draft, { kind: 'conditional', span: guard.branch.head, detail: `under ${guard.text}` })
  return draft
}
