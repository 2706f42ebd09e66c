import { listIn } from '../collections.ts'
import type { ServiceDraft } from '../expand/drafts.ts'
import type { Declaration } from '../signatures/declarations.ts'
import { declarationOf } from '../signatures/lookup.ts'
import type { Tools } from '../tools.ts'
import type { Symbols } from './symbols.ts'

/** A found class that is no service, as a written definition has taken its place. */
export interface Displaced {
  found: ServiceDraft
  /** The name of that definition. */
  by: string
  /** It has only the class's name, and does not name the class. */
  isByName: boolean
}

/** A written definition wins over its class: one that constructs it, or calls a static method of it. */
export function withoutWrittenClasses(
  services: Map<string, ServiceDraft>,
  all: ServiceDraft[],
  symbols: Symbols,
  { reader, reporter }: Tools,
): { services: Map<string, ServiceDraft>; displaced: Displaced[] } {
  const written = new Map<Declaration, string[]>()
  for (const {
    name,
    node: { body },
    context,
    found,
  } of services.values()) {
    if (found || body.kind !== 'recipe' || body.onService) continue
    if (body.form === 'new' || body.constructs || (body.form === 'factory' && body.member))
      reporter.capture(() =>
        listIn(written, declarationOf(reader, symbols.resolve(body.target, context))).push(name),
      )
  }
  const writersOf = ({ found }: ServiceDraft): string[] | undefined =>
    found && written.get(reader.inFile(found.file, [found.exported]))
  const kept = [...services].filter(([, draft]) => draft.wrappedBy !== undefined || !writersOf(draft))
  const staying = new Set(kept.map(([, { found }]) => found))
  const displaced = all
    .filter(({ found }) => !staying.has(found))
    .flatMap((found): Displaced[] => {
      const inner = `${found.name}#1`
      const byName = { found, by: services.has(inner) ? inner : found.name, isByName: true }
      return writersOf(found)?.map((by) => ({ found, by, isByName: false })) ?? [byName]
    })

  // Where that leaves one of two classes with a name, the name is free again.
  const stemOf = (name: string): string => name.replace(/#class\d+$/, '')
  const counts = new Map<string, number>()
  for (const [name] of kept) counts.set(stemOf(name), (counts.get(stemOf(name)) ?? 0) + 1)
  const renamed = kept.map(([name, draft]): [string, ServiceDraft] => {
    const stem = stemOf(name)
    return stem !== name && stem !== 'container' && counts.get(stem) === 1
      ? [stem, { ...draft, name: stem }]
      : [name, draft]
  })
  return { services: new Map(renamed), displaced }
}
