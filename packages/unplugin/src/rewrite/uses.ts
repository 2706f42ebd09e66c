import { isHidden, type Plan, quote } from '@ctn/core'
import type { CallExpression, MemberExpression, Node } from 'oxc-parser'
import { Context, ignoresThis } from './context.ts'
import type { Editor } from './editor.ts'
import { type Handle, namesOf } from './handles.ts'
import { staticKey, staticString, unwrap } from '@ctn/project'

export type Edit = (editor: Editor) => void

/** A use that cannot be rewritten, and so keeps the whole container. */
export interface Kept {
  at: Node
  reason: string
  plan: Plan
}

/** The edits that replace a use, the reason that there are none, or nothing for a use that is not a container's. */
export type Outcome = Edit[] | Kept | undefined

/** An expression whose value is a container or a scope. Rewritten, its value is the bare state. */
interface Holder {
  node: Node
  plan: Plan
  /** The default container, which needs no expression: its getters are imported ready to call. */
  isDefault: boolean
}

const API = { kind: 'api' } as const
const ESCAPES = 'it is passed on or stored, so its uses cannot be followed'

/** Follows each reference to an import outwards, until it is a static use or is seen to escape. */
export class Uses extends Context {
  of(node: Node, handle: Handle): Outcome {
    const { plan } = handle
    if (handle.kind === 'container') return this.#holder({ node, plan, isDefault: true })
    if (handle.kind === 'getter') {
      if (this.isWritten(node)) return { at: node, plan, reason: 'it is assigned to' }
      return [(editor) => editor.replace(node.start, node.end, editor.getter(handle, node))]
    }

    const outer = this.outermost(node, true)
    const parent = this.parentOf(outer)
    if (handle.kind === 'module') {
      const name =
        parent.type === 'MemberExpression' && parent.object === outer
          ? staticKey(parent.property, parent.computed)
          : undefined
      if (name === undefined) return { at: node, plan, reason: 'the module is used as a whole' }
      const member = handle.exports.get(name)
      return member && this.of(parent, member)
    }
    if (parent.type !== 'CallExpression' || parent.callee !== outer)
      return { at: node, plan, reason: ESCAPES }
    if (!isPlainOptions(plan, parent.arguments)) {
      return {
        at: parent,
        plan,
        reason: 'createContainer() is given more than parameters, env and inputs written in place',
      }
    }
    const rename: Edit = (editor) =>
      editor.replace(node.start, node.end, editor.import(plan, API, 'newContainer'))
    return then([rename], this.#holder({ node: parent, plan, isDefault: false }))
  }

  #holder(holder: Holder): Outcome {
    const { node, plan } = holder
    const outer = this.outermost(node, true)
    const parent = this.parentOf(outer)
    const kept = (reason: string): Kept => ({ at: node, plan, reason })
    if (this.isWritten(node)) return kept('it is assigned to')
    if (parent.type === 'MemberExpression' && parent.object === outer) return this.#member(holder, parent)
    if (parent.type === 'JSXMemberExpression')
      return kept('it is part of a JSX tag; read the service into a variable first')
    // Svelte reads an import to subscribe to it, which does nothing for a container.
    if (this.isOnlyArgumentOf(outer, 'svelte/internal/client', 'deep_read_state')) return toState(holder)

    if (
      parent.type === 'AssignmentExpression' &&
      parent.operator === '=' &&
      parent.left.type === 'ObjectPattern'
    ) {
      const isStatement = this.parentOf(this.outermost(parent)).type === 'ExpressionStatement'
      return isStatement ? destructure(holder, outer, parent.left, false) : kept(ESCAPES)
    }
    if (parent.type !== 'VariableDeclarator') return kept(ESCAPES)
    if (parent.id.type === 'ObjectPattern') return destructure(holder, outer, parent.id, true)

    const declaration = this.parentOf(parent)
    const kind = declaration.type === 'VariableDeclaration' ? declaration.kind : 'var'
    const isExported = this.parentOf(declaration).type === 'ExportNamedDeclaration'
    if (parent.id.type !== 'Identifier' || kind === 'var' || kind === 'using' || isExported)
      return kept(ESCAPES)
    const edits = toState(holder)
    if (kind === 'await using')
      edits.push((editor) => editor.wrap(outer, `${editor.import(plan, API, 'disposable')}(`, ')'))
    // The variable holds a bare state only if every use of it can do with one.
    let outcome: Outcome = edits
    for (const reference of this.scopes.referencesTo(parent.id)) {
      outcome = then(edits, this.#holder({ node: reference, plan, isDefault: false }))
      if (!Array.isArray(outcome)) break
    }
    return outcome
  }

  #member(holder: Holder, member: MemberExpression): Outcome {
    const { plan } = holder
    const kept = (reason: string): Kept => ({ at: member, plan, reason })
    const name = staticKey(member.property, member.computed)
    if (name === undefined) return kept('the name is computed')
    if (this.isWritten(member)) return kept(`${name} is assigned to`)

    const service = namesOf(plan).getters.get(name)
    if (service !== undefined) {
      if (this.isCalled(member) && !ignoresThis(plan, service)) {
        return kept(`${name} is called as a method and might use this; read it into a variable first`)
      }
      const edits = read(holder, member, member, { kind: 'get', name: service })
      return this.isUnderNew(member) ? [...edits, (editor) => editor.wrap(member, '(', ')')] : edits
    }
    const call = this.parentOf(member)
    const isCall =
      call.type === 'CallExpression' &&
      call.callee === member &&
      !call.arguments.some(({ type }) => type === 'SpreadElement')
    return isCall ? this.#call(holder, member, call, name) : kept(`${name} is not the getter of a service`)
  }

  #call(holder: Holder, member: MemberExpression, call: CallExpression, method: string): Outcome {
    const { plan } = holder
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
      ...toState(holder),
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
        return read(holder, member, call, { kind: 'get', name })
      case 'getParameter': {
        const body = name === undefined ? undefined : model.parameters.get(name)?.body
        if (args.length === 1 && model.absent.has(`:${name}`))
          return read(holder, member, call, { kind: 'read', name: name! })
        if (!body) return unknownName()
        // A defined parameter never falls back, so a fallback that does nothing can be dropped.
        const isPlain =
          args.length === 1 || (args.length === 2 && body.kind !== 'input' && args[1]!.type === 'Literal')
        return isPlain
          ? read(holder, member, call, { kind: 'read', name: name! })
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
        if (args.length > 1 || (args[0] && !hasOnlyKeys(args[0], (key) => isInput(plan, key)))) {
          return kept('createScope() is given more than inputs written in place')
        }
        return then(viaHelper('newScope'), this.#holder({ node: call, plan, isDefault: false }))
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

const toState = ({ node, plan, isDefault }: Holder): Edit[] =>
  isDefault ? [(editor) => editor.replace(node.start, node.end, editor.import(plan, API, 'root'))] : []

/** Replaces `whole`, which starts with `member`, by a read of one service or parameter. */
function read(
  { plan, isDefault }: Holder,
  member: MemberExpression,
  whole: Node,
  part: { kind: 'get' | 'read'; name: string },
): Edit[] {
  return [
    (editor) => {
      if (isDefault)
        return editor.replace(whole.start, whole.end, `${editor.reader(plan, part, 'get', whole)}()`)
      editor.replace(member.object.end, whole.end, ')')
      editor.prepend(whole.start, `${editor.reader(plan, part, 'of', whole)}(`)
    },
  ]
}

/** The pattern stays as it is, and is given an object with just the services that it names. */
function destructure(
  holder: Holder,
  value: Node,
  pattern: Node & { properties: Node[] },
  isDeclaration: boolean,
): Outcome {
  const { plan, isDefault } = holder
  const services = new Map<string, string>()
  let isSimple = isDeclaration
  for (const property of pattern.properties) {
    const key = property.type === 'Property' ? staticKey(property.key, property.computed) : undefined
    const service = key === undefined ? undefined : namesOf(plan).getters.get(key)
    if (service === undefined) {
      return {
        at: property,
        plan,
        reason:
          key === undefined
            ? 'the pattern has a rest or a computed key'
            : `${key} is not the getter of a service`,
      }
    }
    isSimple &&= !services.has(key!) && property.type === 'Property' && property.value.type === 'Identifier'
    services.set(key!, service)
  }
  return [
    (editor) => {
      const fields = [...services].map(([key, name]) => {
        const get = `${editor.reader(plan, { kind: 'get', name }, isDefault ? 'get' : 'of', pattern)}(${isDefault ? '' : 'c'})`
        // Defaults and nested patterns run between reads, so the reads must wait their turn.
        return isSimple ? `${quote(key)}: ${get}` : `get ${quote(key)}() { return ${get} }`
      })
      if (isDefault) editor.replace(value.start, value.end, `{ ${fields.join(', ')} }`)
      else editor.wrap(value, `((c) => ({ ${fields.join(', ')} }))(`, ')')
    },
  ]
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
