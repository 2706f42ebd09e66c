// The graph's page bundles this file, so it imports only types.
import type { Happening, ServiceInfo } from '@ctn/project'

export const metadataLines = ({ metadata }: ServiceInfo): string[] =>
  Object.entries(metadata).flatMap(([key, entries]) =>
    entries.map((entry) => `= ${key}: ${JSON.stringify(entry)}`),
  )

/** The word that a definition would have. */
export const lifetimeWord = ({ lifetime, eager, ambient }: ServiceInfo): string =>
  eager ? 'eager' : ambient ? 'ambient' : lifetime

export const historyLine = ({ event, file, line, detail, step }: Happening): string =>
  `${event} ${file}:${line}${detail ? ` (${detail})` : ''}${step ? ` [step ${step}]` : ''}`
