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
  skipped: Definitions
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
  if (isSkipped(context)) return draft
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
  const { expansion, guard, via } = context
  if (expansion)
    record(draft, { kind: 'expanded', span: via!.span, detail: `macro ${expansion.macro.name.text}` })
  if (guard) record(draft, { kind: 'conditional', span: guard.branch.head, detail: `under ${guard.text}` })
  return draft
}
