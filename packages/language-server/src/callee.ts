import { type Callable, type Service, type Slot, textOf, type Types } from '@ctn/core'
import type { SignatureHelp } from 'vscode-languageserver'
import { draftsOf, labelsOf, resolve } from './mentions.ts'
import type { Outline, Placed, Statement } from './outline.ts'
import { analyse, type Analysis, type Draft, type Workspace } from './workspace.ts'

export interface Owner {
  service: Service
  draft: Draft
  types: Types
}

/** A call that the cursor is in. */
export interface Call extends Owner {
  name: string
  callables: Callable[]
  /** The position of the argument at the cursor, its name if it has one, and the names before it. */
  position: number
  key: string | undefined
  named: Set<string>
}

/** Finds the service that a statement is about, also while the statement does not parse. */
export class Owners {
  #workspace: Workspace
  #mended: { key: string; analyses: Analysis[] } | undefined

  constructor(workspace: Workspace) {
    this.#workspace = workspace
  }

  /** Nothing of the statement after `until` is taken into account. */
  of(outline: Outline, statement: Statement | undefined, until?: Placed): Owner | undefined {
    const { file, text } = outline.source
    const name = statement?.name
    if (!statement || name?.kind !== 'service') return undefined
    let last = name
    while (
      last !== until &&
      last.next?.statement === statement &&
      (last.next.text !== '(' || opensInputs(last.next)) &&
      !last.next.marker
    )
      last = last.next
    const head = last === name ? '' : text.slice(name.next?.next?.start, last.end)
    const isHeadOf = (body: string): boolean =>
      body.startsWith(head) && /^\s*(?:\(|$)/.test(body.slice(head.length))

    const find = (analyses: Analysis[]): Owner | undefined => {
      const label = resolve(name, labelsOf(analyses))?.slice(1)
      for (const draft of draftsOf(analyses))
        for (const service of draft.bound.services.values()) {
          const { body, wrappedBy } = service
          if ((wrappedBy ?? service.name) !== label) continue
          if (head ? body.kind !== 'build' || isHeadOf(textOf(body.span)) : !wrappedBy)
            return { service, draft, types: this.#workspace.typesOf(draft.plan) }
        }
      return undefined
    }
    const analyses = this.#workspace.analysesFor(
      file,
      outline.source.span(statement.first.start, statement.end),
    )
    const found = find(analyses)
    if (found) return found

    // Without its arguments and lines it parses, and stays the same while they are typed.
    const mended = text.slice(0, last.end) + text.slice(statement.end)
    const key = `${this.#workspace.revision} ${file} ${mended}`
    if (this.#mended?.key !== key) {
      const project = this.#workspace.supposing([[file, mended]])
      this.#mended = { key, analyses: analyses.map(({ entry }) => analyse(project, entry)) }
    }
    return find(this.#mended.analyses)
  }

  /** `before` is the last token before the argument's value. */
  callAt(outline: Outline, before: Placed | undefined): Call | undefined {
    let open = before?.bracket
    const isCall = ({ text, previous }: Placed): boolean => text === '(' && !previous?.bracket
    while (open && !isCall(open)) open = open.previous?.bracket
    const owner = open && open.marker?.text !== '=' ? this.of(outline, open.statement) : undefined
    if (!open || !owner || opensInputs(open)) return undefined
    const { types, service } = owner
    let callee = open.previous!
    while (callee.kind === 'sign' || callee.bracket) callee = callee.previous!
    const callables = open.marker
      ? types.methodOf(service, callee.text)
      : types.calleeOf(service, () => false)
    if (!callables) return undefined

    const call: Call = {
      ...owner,
      name: callee.text,
      callables,
      position: 0,
      key: undefined,
      named: new Set(),
    }
    for (let token = open.next; token && token.start <= before!.start; token = token.next) {
      if (token.bracket !== open) continue
      const { text, previous } = token
      if (text === ':') call.named.add((call.key = previous!.text))
      else if (
        text === ',' ||
        (text !== '...' && token.next?.text !== ',' && endsArgument(outline, token, before!))
      ) {
        call.key = undefined
        call.position++
      }
    }
    return call
  }
}

/** The brackets of `scope(…) =>` and `new scope(…)` hold inputs, and are no call. */
function opensInputs(open: Placed): boolean {
  const before = open.previous?.previous
  if (open.previous?.text !== 'scope' || before?.text === '::' || open.marker) return false
  let close = open
  while (close.bracket && close.next) close = close.next
  return close.next?.text === '=>' || (before?.text === 'new' && before.previous?.text === ':')
}

/** Commas are optional, so a line end after a value does as well. */
function endsArgument({ source }: Outline, token: Placed, before: Placed): boolean {
  return (
    token !== before &&
    token.next !== undefined &&
    /[\r\n]/.test(source.text.slice(token.end, token.next.start))
  )
}

export function slotAt({ position, key, named }: Call, { slots }: Callable): Slot | undefined {
  if (key !== undefined) return slots.find(({ name }) => name === key)
  return named.size ? undefined : (slots[position] ?? slots.find(({ rest }) => rest))
}

export const slotText = ({ name = '{…}', optional, rest, typeText }: Slot): string =>
  `${rest ? '...' : ''}${name}${optional && !rest ? '?' : ''}${typeText ? `: ${typeText}` : ''}`

export function signatureHelp(call: Call): SignatureHelp {
  const { name, callables } = call
  const active = Math.max(
    0,
    callables.findIndex((callable) => slotAt(call, callable)),
  )
  const { slots } = callables[active]!
  const slot = slotAt(call, callables[active]!)
  return {
    signatures: callables.map((callable) => {
      const labels = callable.slots.map(slotText)
      return { label: `${name}(${labels.join(', ')})`, parameters: labels.map((label) => ({ label })) }
    }),
    activeSignature: active,
    activeParameter: slot ? slots.indexOf(slot) : slots.length,
  }
}
