import { type Name, nameAt } from '../parse/ast.ts'
import type { Span } from '../source/source.ts'
import type { Linker } from './linker.ts'
import type { Metadata, Value } from './model.ts'

/** Roughly what one member adds to the generated code. */
const MEMBER_COST = 16

/** `all(key)` and `tagged(key)` become plain lists here, so later stages need not know of them. */
export function lowerCollection(linker: Linker, kind: 'all' | 'tagged', key: Name, span: Span): Value {
  const { reporter, tags } = linker
  const found = tags.get(key.text) ?? []
  linker.expander.charge(found.length * MEMBER_COST, span)
  if (!found.length) {
    // An empty collection is normal for an extension point, so it is only suspect next to a similar key.
    const details = reporter.didYouMean('', key.text, tags.keys())
    if (details.hint)
      reporter.report('empty-collection', key, `no service has the metadata key ${key.text}`, details)
  }

  const sorted = found
    .map((metadata) => ({ metadata, priority: priorityOf(linker, metadata) }))
    .sort((a, b) => b.priority - a.priority)
  const seen = new Set<string>()
  const items = sorted.flatMap(({ metadata }): Value[] => {
    const { name } = metadata.service
    const { source, start, end } = metadata.span
    const blame = { source, start, end, via: { span, label: `collected by ${kind}(${key.text})` } }
    if (kind === 'all')
      return seen.has(name) || !seen.add(name) ? [] : [{ kind: 'service', name, span, blame }]
    const values: Record<string, Value> = {
      name: { kind: 'literal', value: name, span: blame },
      meta: metadata.entry,
      get: { kind: 'provider', name, span, blame },
    }
    const entries = Object.entries(values).map(([text, value]) => ({ key: nameAt(text, blame), value }))
    return [{ kind: 'map', entries, generated: true, span: blame }]
  })
  return { kind: 'list', items, generated: true, span }
}

function priorityOf({ constants, reporter }: Linker, { entry }: Metadata): number {
  const written = constants.contents(entry)?.get('priority')
  if (!written) return 0
  const value = constants.resolve(written)
  if (value?.kind === 'literal' && typeof value.value === 'number') return value.value
  reporter.report('invalid-value', written.span, 'a priority must be a number that is known at build time')
  return 0
}
