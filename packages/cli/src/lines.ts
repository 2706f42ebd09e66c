// The graph's page bundles this file, so it imports only types.
import type { Happening, ServiceInfo } from '@ctn/project'

export const metadataLines = ({ metadata }: ServiceInfo): string[] =>
  Object.entries(metadata).flatMap(([key, entries]) =>
    entries.map((entry) => `= ${key}: ${JSON.stringify(entry)}`),
  )

export const historyLine = ({ event, file, line, detail, step }: Happening): string =>
  `${event} ${file}:${line}${detail ? ` (${detail})` : ''}${step ? ` [step ${step}]` : ''}`
