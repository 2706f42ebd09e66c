// The wiring that the container has to give, before it has names or text.
import type { Place } from '../places.ts'
import type { Lifetime } from '../read/registry.ts'
import type { Class, Export } from '../read/values.ts'

export type Scalar = string | number | boolean | null

export type Argument =
  | { kind: 'definition' | 'provider'; of: Definition }
  | { kind: 'scalar'; value: Scalar }
  | { kind: 'list'; items: Argument[] }
  | { kind: 'map'; entries: [string, Argument][] }
  | { kind: 'export'; ref: Export }
  | { kind: 'none' }

export interface Construction {
  kind: 'new'
  ref: Export
  /** Set for a class of the project's. */
  type: Class | undefined
  args: Argument[]
  names: (string | undefined)[]
  /** Each call of the service constructs, and gives the arguments that are left out. */
  isFunction?: boolean
}

export type Body =
  | Construction
  | {
      kind: 'call'
      target: Export | Definition
      method: string | undefined
      args: Argument[]
      isAwaited: boolean
    }
  | { kind: 'value'; target: Export | Definition; member?: string }
  /** A parameter, or where it holds a service, a list or a map that is one. */
  | { kind: 'data'; value: Argument }
  | { kind: 'variable'; name: string; isNumber: boolean; fallback: Scalar | undefined }
  | { kind: 'input' }

export interface ServiceLine {
  kind: 'set' | 'call' | 'dispose'
  name: string
  args: Argument[]
  isAwaited?: boolean
}

export interface Definition {
  kind: 'definition'
  /** What to name it after, unless something better turns up. */
  hint: string
  at: Place
  lifetime: Lifetime
  /** It was built as the container was set up, and that may show. */
  isEager?: boolean
  body: Body
  steps: ServiceLine[]
}

export const NONE: Argument = { kind: 'none' }

export function definitionsIn(argument: Argument): Definition[] {
  if (argument.kind === 'list') return argument.items.flatMap(definitionsIn)
  if (argument.kind === 'map') return argument.entries.flatMap(([, each]) => definitionsIn(each))
  return 'of' in argument ? [argument.of] : []
}

export const holdsService = (argument: Argument): boolean =>
  definitionsIn(argument).some((each) => !isParameter(each))

export const isParameter = ({ body }: Definition): boolean =>
  body.kind === 'variable' || (body.kind === 'data' && !holdsService(body.value))

export function isSame(one: Argument, other: Argument): boolean {
  if (one.kind === 'list' && other.kind === 'list')
    return (
      one.items.length === other.items.length &&
      one.items.every((item, index) => isSame(item, other.items[index]!))
    )
  if ('of' in one && 'of' in other) return one.kind === other.kind && one.of === other.of
  return one === other || (one.kind === 'scalar' && other.kind === 'scalar' && one.value === other.value)
}

/** Each parameter and property that a definition is given. */
export function slotsOf({
  body,
  steps,
}: Definition): { key: number | string; name: string | undefined; wanted: Argument }[] {
  const parameters =
    body.kind === 'new' ? body.args.map((wanted, key) => ({ key, name: body.names[key], wanted })) : []
  const properties = steps
    .filter(({ kind }) => kind === 'set')
    .map(({ name, args }) => ({ key: name, name, wanted: args[0]! }))
  return [...parameters, ...properties]
}
