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
  /** A parameter. A list or a map that holds a service, or is made more than once, is a service. */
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
  /** A later binding has taken its token, so only a list gives it. */
  isReplaced?: boolean
  /** Its class asks for something that is listed, and not carried over. */
  isPartial?: boolean | undefined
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

export const isParameter = ({ body, lifetime }: Definition): boolean =>
  body.kind === 'variable' || (body.kind === 'data' && lifetime === 'singleton' && !holdsService(body.value))

/** Whether only a scope can give it. */
export function needsScope(definition: Definition, seen = new Set<Definition>()): boolean {
  const { lifetime, body, steps } = definition
  if (lifetime !== 'transient' || seen.has(definition)) return lifetime === 'scoped'
  seen.add(definition)
  const given = [
    ...('args' in body ? body.args : body.kind === 'data' ? [body.value] : []),
    ...steps.flatMap(({ args }) => args),
  ]
  const target = 'target' in body && body.target.kind === 'definition' ? [body.target] : []
  return [...target, ...given.flatMap(definitionsIn)].some((each) => needsScope(each, seen))
}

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
