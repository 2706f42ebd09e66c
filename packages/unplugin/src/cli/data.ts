// What `--json` prints, and what the graph page reads. The page has no Node types, so this file imports nothing.

/** Lines and columns count from 1. */
export interface Location {
  file: string
  line: number
  column: number
}

export interface Happening extends Location {
  event: string
  detail?: string | undefined
}

export interface ParameterInfo {
  name: string
  input: boolean
  type?: string | undefined
  value?: unknown
  history: Happening[]
}

export interface ServiceInfo {
  name: string
  getter?: string | undefined
  kind: 'class' | 'factory' | 'function' | 'value' | 'alias' | 'input'
  /** How it would be written out in full. */
  definition: string
  module?: string | undefined
  lifetime: 'singleton' | 'scoped' | 'transient'
  async: boolean
  lazy: boolean
  lines: string[]
  dependencies: { name: string; deferred: boolean }[]
  parameters: string[]
  metadata: Record<string, unknown[]>
  history: Happening[]
}

export interface Graph {
  entries: string[]
  nodes: (ServiceInfo & { id: string; entry: string })[]
  /** From a service to what it depends on. */
  edges: { from: string; to: string; deferred: boolean }[]
}

export const metadataLines = ({ metadata }: ServiceInfo): string[] =>
  Object.entries(metadata).flatMap(([key, entries]) =>
    entries.map((entry) => `= ${key}: ${JSON.stringify(entry)}`),
  )

export const historyLine = ({ event, file, line, detail }: Happening): string =>
  `${event} ${file}:${line}${detail ? ` (${detail})` : ''}`
