import type { Blueprint } from './blueprint.ts'
import { has, unknown } from './overrides.ts'
import type { State } from './state.ts'

/** A state with the metadata that was set at run time, by service and key. */
export interface Annotated extends State {
  metadata?: Map<string, Map<string, unknown[]>>
}

/** A service's entries by key. Compiled entries are made anew for each query, so they follow parameters. */
export function metadataOf(
  blueprint: Blueprint,
  c: Annotated,
  service: string,
): Map<string, (c: State) => unknown[]> {
  if (!has(blueprint, c, service)) return new Map()
  const byKey = new Map(blueprint.services.get(service)?.metadata)
  for (const { metadata } of [c.root, c]) {
    for (const [key, entries] of metadata?.get(service) ?? []) {
      if (entries.length) byKey.set(key, () => [...entries])
      else byKey.delete(key)
    }
  }
  return byKey
}

export function setMetadata(
  blueprint: Blueprint,
  c: Annotated,
  service: string,
  key: string,
  entries: unknown[],
): void {
  if (!has(blueprint, c, service)) throw unknown(blueprint, c, service)
  c.metadata ??= new Map()
  c.metadata.set(service, (c.metadata.get(service) ?? new Map()).set(key, [...entries]))
}
