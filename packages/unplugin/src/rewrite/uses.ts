import { isHidden, type Plan, quote } from '@ctn/core'
import {
  ESCAPES,
  type Follower,
  namesOf,
  staticKey,
  staticString,
  type Subject,
  unwrap,
  type Use,
} from '@ctn/project'
import type { CallExpression, MemberExpression, Node } from 'oxc-parser'
import type { Editor } from './editor.ts'
import { decoratorAround, ignoresThis, isCalledBare, isHookName, isUnderNew, leadsToHook } from './forms.ts'

export type Edit = (editor: Editor) => void

/** A use that cannot be rewritten, and so keeps the whole container. */
export interface Kept {
  at: Node
  reason: string
  plan: Plan
}

/** The edits that replace a use, the reason that there are none, or nothing for a use that is not a container's. */
export type Outcome = Edit[] | Kept | undefined

type UseOf<Kind> = Extract<Use, { kind: Kind }>

const API = { kind: 'api' } as const

/** The default container needs no expression: its getters are imported ready to call. Any other becomes a bare state. */
const isDefault = ({ handle }: Subject): boolean => handle.kind === 'container'

/** Says what each use becomes. */
export class Uses {
  #follower: Follower

  constructor(follower: Follower) {
    this.#follower = follower
  }

  of(use: Use): Outcome {
    const { node, handle } = use
    const { plan } = handle
    const kept = (reason: string, at = node): Kept => ({ at, plan, reason })
    if (use.kind === 'getter')
      return [
        (editor) =>
          editor.replace(
            node.start,
            node.end,
            editor.getter(use.handle, node, isCalledBare(this.#follower, node)),
          ),
      ]
    if (use.kind === 'start')
      return [
        (editor) => editor.replace(node.start, node.end, editor.import(plan, { kind: 'start' }, 'start')),
      ]
    if (use.kind === 'export-read') return use.result && this.of(use.result)
    if (handle.kind === 'module') return kept('the module is used as a whole')
    if (use.kind === 'escape') return kept(use.reason)
    if (use.kind === 'entry') return this.#entry(use)
    if (handle.kind !== 'container' && handle.kind !== 'made') return kept(ESCAPES)

    switch (use.kind) {
      case 'idle':
        return toState(use)
      case 'started':
        return then(toState(use), this.of(use.result))
      case 'asked':
        return [
          ...toState(use),
          (editor) => editor.wrap(use.value, `${editor.import(plan, API, 'passable')}(`, ')'),
        ]
      case 'computed':
        return kept('the name is computed', use.member)
      case 'member':
        return this.#inDecorator(use.member, this.#member(use))
      case 'pattern':
        return destructure(use)
      case 'variable': {
        const { keyword, value, uses } = use
        if (keyword === 'var' || keyword === 'using' || uses[0]?.node === use.id) return kept(ESCAPES)
        const edits = toState(use)
        if (keyword === 'await using')
          edits.push((editor) => editor.wrap(value, `${editor.import(plan, API, 'disposable')}(`, ')'))
        // The variable holds a bare state only if every use of it can do with one.
        for (const each of uses) {
          const outcome = then(edits, this.of(each))
          if (outcome !== edits) return outcome
        }
        return edits
      }
      case 'exported':
        return kept(ESCAPES)
    }
  }

  #entry({ node, handle, call, result }: UseOf<'entry'>): Outcome {
    const { plan } = handle
    if (!isPlainOptions(plan, call.arguments))
      return {
        at: call,
        plan,
        reason: 'createContainer() is given more than parameters, env and inputs written in place',
      }
    const rename: Edit = (editor) =>
      editor.replace(node.start, node.end, editor.import(plan, API, 'newContainer'))
    return then([rename], this.of(result))
  }

  /** A decorator may hold a call only at its end, or within brackets. */
  #inDecorator(member: Node, outcome: Outcome): Outcome {
    const expression = Array.isArray(outcome) && decoratorAround(this.#follower, member)
    return expression ? [...outcome, (editor) => editor.wrap(expression, '(', ')')] : outcome
  }

  #member(use: UseOf<'member'>): Outcome {
    const { node, handle, member, name, call } = use
    const { plan } = handle
    const follower = this.#follower
    const kept = (reason: string): Kept => ({ at: member, plan, reason })
    if (follower.isWritten(member)) return kept(`${name} is assigned to`)

    const service = namesOf(plan).getters.get(name)
    if (service === undefined)
      return call && !call.arguments.some(({ type }) => type === 'SpreadElement')
        ? this.#call(use, call)
        : kept(`${name} is not the getter of a service`)
    if (follower.isCalled(member) && !ignoresThis(plan, service))
      return kept(`${name} is called as a method and might use this; read it into a variable first`)
    if (leadsToHook(follower, member))
      return [narrowed(use, follower.outermost(node, true), new Map([[name, service]]), member, 'hook')]
    const edits = read(use, member, { kind: 'get', name: service })
    return isUnderNew(follower, member) ? [...edits, (editor) => editor.wrap(member, '(', ')')] : edits
  }

  #call(use: UseOf<'member'>, call: CallExpression): Outcome {
    const { member, name: method } = use
    const { plan } = use.handle
    const { nodes, model } = plan
    const args = call.arguments
    const name = staticString(args[0])
    const kept = (reason: string): Kept => ({ at: call, plan, reason })
    const unknownName = (): Kept =>
      kept(
        name === undefined
          ? `the name given to ${method}() is computed`
          : `${name} is not known at build time`,
      )

    /** `holder.method(a, b)` becomes `helper(holder, a, b)`. */
    const viaHelper = (helper: string): Edit[] => [
      ...toState(use),
      (editor) => {
        editor.replace(member.object.end, args[0]?.start ?? call.end - 1, args.length ? ', ' : '')
        editor.prepend(call.start, `${editor.import(plan, API, helper)}(`)
      },
    ]

    switch (method) {
      case 'get':
        if (name === undefined || args.length > 1) return unknownName()
        if (nodes.has(name) ? isHidden(nodes.get(name)!.service) : !model.absent.has(`@${name}`))
          return unknownName()
        return read(use, call, { kind: 'get', name })
      case 'getParameter': {
        const body = name === undefined ? undefined : model.parameters.get(name)?.body
        if (args.length === 1 && model.absent.has(`:${name}`))
          return read(use, call, { kind: 'read', name: name! })
        if (!body) return unknownName()
        // A defined parameter never falls back, so a fallback that does nothing can be dropped.
        const isPlain =
          args.length === 1 || (args.length === 2 && body.kind !== 'input' && args[1]!.type === 'Literal')
        return isPlain
          ? read(use, call, { kind: 'read', name: name! })
          : kept('getParameter() has a fallback that may be needed')
      }
      case 'setParameter':
        return viaHelper('setParameter')
      case 'dispose':
        return viaHelper('dispose')
      case 'set':
        return name !== undefined && isInput(plan, name)
          ? viaHelper('supply')
          : kept('set() replaces a service that is not an input')
      case 'createScope':
        if (args.length > 1 || (args[0] && !hasOnlyKeys(args[0], (key) => isInput(plan, key))))
          return kept('createScope() is given more than inputs written in place')
        return then(viaHelper('newScope'), this.of(use.result!))
      default:
        return kept(`${method}() needs the name table`)
    }
  }
}

function then(edits: Edit[], outcome: Outcome): Outcome {
  if (!Array.isArray(outcome)) return outcome
  for (const edit of outcome) edits.push(edit)
  return edits
}

const toState = ({ node, handle }: Subject): Edit[] =>
  handle.kind === 'container'
    ? [(editor) => editor.replace(node.start, node.end, editor.import(handle.plan, API, 'root'))]
    : []

/** Replaces `whole`, which starts with the use's member, by a read of one service or parameter. */
function read(
  use: Subject & { member: MemberExpression },
  whole: Node,
  part: { kind: 'get' | 'read'; name: string },
): Edit[] {
  const { plan } = use.handle
  return [
    (editor) => {
      if (isDefault(use))
        return editor.replace(whole.start, whole.end, `${editor.reader(plan, part, 'get', whole)}()`)
      editor.replace(use.member.object.end, whole.end, ')')
      editor.prepend(whole.start, `${editor.reader(plan, part, 'of', whole)}(`)
    },
  ]
}

/**
 * Puts an object with just these services in place of a container, so that what is written around it stays.
 * It reads them `now`, or each when asked. For a `hook` it is also a constant of the module, as React's tools
 * take the members of nothing else to be the same in every render.
 */
function narrowed(
  subject: Subject,
  value: Node,
  services: Map<string, string>,
  at: Node,
  manner: 'now' | 'asked' | 'hook',
): Edit {
  const { plan } = subject.handle
  return (editor) => {
    const fields = [...services].map(([key, name]) => {
      const part = { kind: 'get', name } as const
      const get = isDefault(subject)
        ? `${editor.reader(plan, part, 'get', at)}()`
        : `${editor.reader(plan, part, 'of', at)}(c)`
      return manner === 'now' ? `${quote(key)}: ${get}` : `get ${quote(key)}() { return ${get} }`
    })
    const object = `{ ${fields.join(', ')} }`
    const maker = `(c) => (${object})`
    if (!isDefault(subject))
      editor.wrap(value, `${manner === 'hook' ? editor.constant(maker) : `(${maker})`}(`, ')')
    else editor.replace(value.start, value.end, manner === 'hook' ? editor.constant(object) : object)
  }
}

/** The pattern stays as it is, and is given an object with just the services that it names. */
function destructure(use: UseOf<'pattern'>): Outcome {
  const { value, pattern } = use
  const { plan } = use.handle
  const services = new Map<string, string>()
  // Defaults and nested patterns run between reads, so there the reads must wait their turn.
  let isSimple = use.isDeclaration
  for (const property of pattern.properties) {
    const key = property.type === 'Property' ? staticKey(property.key, property.computed) : undefined
    const service = key === undefined ? undefined : namesOf(plan).getters.get(key)
    if (service === undefined) {
      const reason =
        key === undefined
          ? 'the pattern has a rest or a computed key'
          : `${key} is not the getter of a service`
      return { at: property, plan, reason }
    }
    isSimple &&= !services.has(key!) && property.type === 'Property' && property.value.type === 'Identifier'
    services.set(key!, service)
  }
  const manner = [...services.keys()].some(isHookName) ? 'hook' : isSimple ? 'now' : 'asked'
  return [narrowed(use, value, services, pattern, manner)]
}

const isInput = ({ nodes }: Plan, name: string): boolean => nodes.get(name)?.service.body.kind === 'input'

function hasOnlyKeys(node: Node, accepts: (key: string, value: Node) => boolean): boolean {
  const object = unwrap(node)
  return (
    object.type === 'ObjectExpression' &&
    object.properties.every((property) => {
      const key = property.type === 'Property' ? staticKey(property.key, property.computed) : undefined
      return key !== undefined && property.type === 'Property' && accepts(key, property.value)
    })
  )
}

const isPlainOptions = (plan: Plan, args: Node[]): boolean =>
  args.every((options) =>
    hasOnlyKeys(
      options,
      (key, value) =>
        key === 'parameters' ||
        key === 'env' ||
        (key === 'services' && hasOnlyKeys(value, (name) => isInput(plan, name))),
    ),
  )
