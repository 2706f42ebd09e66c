import type { Lowering } from '../bind/lowering.ts'
import type { Metadata, Value } from '../model/model.ts'
import { type Name, nameAt } from '../parse/ast.ts'
import type { Span } from '../source/source.ts'

/** Metadata entries by key, in order of definition. */
export type Tags = ReadonlyMap<string, Metadata[]>

/** Roughly what one member adds to the generated code. */
const MEMBER_COST = 16

/** `all(key)` and `tagged(key)` become plain lists here, so later stages need not know of them. */
export function lowerCollection(
  lowering: Lowering,
  tags: Tags,
  kind: 'all' | 'tagged',
  key: Name,
  span: Span,
): Value {
  const { reporter } = lowering
  const found = tags.get(key.text) ?? []
  lowering.expander.charge(found.length * MEMBER_COST, span)
  if (!found.length) {
    // An empty collection is normal for an extension point, so it is only suspect next to a similar key.
    const details = reporter.didYouMean('', key.text, tags.keys())
    if (details.hint)
      reporter.report('empty-collection', key, `no service has the metadata key ${key.text}`, details)
  }

  let order = sorted.get(found)
  if (!order) {
    const ranked = found.map((metadata) => ({ metadata, priority: priorityOf(lowering, metadata) }))
    sorted.set(
      found,
      (order = ranked.sort((a, b) => b.priority - a.priority).map(({ metadata }) => metadata)),
    )
  }
  // Made when first read, so that a container which is past the limit is refused before anything is expanded.
  let items: Value[] | undefined
  return {
    kind: 'list',
    generated: true,
    span,
    get items() {
      return (items ??= itemsOf(order, kind, key, span))
    },
  }
}

const sorted = new WeakMap<Metadata[], Metadata[]>()

function itemsOf(order: Metadata[], kind: 'all' | 'tagged', key: Name, span: Span): Value[] {
  const seen = new Set<string>()
  return order.flatMap((metadata): Value[] => {
    const name = metadata.service
    const { source, start, end } = metadata.span
    const blame = { source, start, end, via: { span, label: `collected by ${kind}(${key.text})` } }
    if (kind === 'all')
      return seen.has(name) || !seen.add(name) ? [] : [{ kind: 'service', name, span, blame }]
    const values: Record<string, Value> = {
      name: { kind: 'literal', value: name.replace(/#class\d+$/, ''), span: blame },
      meta: metadata.entry,
      get: { kind: 'provider', name, span, blame },
    }
    const entries = Object.entries(values).map(([text, value]) => ({ key: nameAt(text, blame), value }))
    return [{ kind: 'map', entries, generated: true, span: blame }]
  })
}

function priorityOf({ constants, names, reporter }: Lowering, { entry }: Metadata): number {
  const written = constants.contents(entry)?.get('priority')
  if (!written || names.isAbsent(written)) return 0
  const value = constants.resolve(written)
  if (value?.kind === 'literal' && typeof value.value === 'number') return value.value
  reporter.report('invalid-value', written.span, 'a priority must be a number that is known at build time')
  return 0
}
