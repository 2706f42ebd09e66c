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
  /** For an autowired argument: the step that filled it. */
  step?: number | undefined
}

export interface ParameterInfo {
  name: string
  input: boolean
  type?: string | undefined
  variable?: string | undefined
  default?: unknown
  value?: unknown
  history: Happening[]
}

export interface ServiceInfo {
  name: string
  getter?: string | undefined
  kind: 'class' | 'factory' | 'function' | 'value' | 'alias' | 'input' | 'match' | 'scope'
  /** How it would be written out in full. */
  definition: string
  module?: string | undefined
  lifetime: 'singleton' | 'scoped' | 'transient'
  eager: boolean
  ambient: boolean
  /** The scoped inputs that it needs, which say in which of several nested scopes it lives. */
  inputs: string[]
  async: boolean
  lazy: boolean
  lines: string[]
  dependencies: { name: string; deferred: boolean }[]
  parameters: string[]
  metadata: Record<string, unknown[]>
  history: Happening[]
}

/** A service or parameter that this build lacks. */
export interface AbsentInfo extends Location {
  /** With its sigil. */
  name: string
  /** A found class that cannot be wired, as against what only another build has. */
  setAside: boolean
  reason: string
}

export interface Graph {
  entries: string[]
  unavailable: (AbsentInfo & { entry: string })[]
  nodes: (ServiceInfo & { id: string; entry: string })[]
  /** From a service to what it depends on. */
  edges: { from: string; to: string; deferred: boolean }[]
}
