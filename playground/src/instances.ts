import { type Html, markup } from './html.ts'

// This module is not part of a hot update, so it remembers the instances from before one.
const known = new Map<string, { instance: object; builds: number; since: string }>()

/** Shows which services an edit has rebuilt, and which it has left alone. */
export function instanceList(services: Record<string, object>): Html {
  const rows = Object.entries(services).map(([name, instance]) => {
    const before = known.get(name)
    const isNew = before?.instance !== instance
    if (isNew)
      known.set(name, { instance, builds: (before?.builds ?? 0) + 1, since: new Date().toLocaleTimeString() })
    const { builds, since } = known.get(name)!
    return markup`
      <li class="${isNew && before ? 'rebuilt' : ''}" data-service="${name}" data-builds="${builds}">
        <code>@${name}</code><span>instance ${builds}, since ${since}</span>
      </li>`
  })
  return markup`<ul>${rows}</ul>`
}
