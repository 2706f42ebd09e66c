import type { Span } from '../source/source.ts'
import type { Event } from './model.ts'

const MAX_EVENTS = 500

interface Definition {
  span: Span
  history: Event[]
}

/** Most definitions are written once and left alone, and those keep an empty `history`. */
export const eventsOf = ({ span, history }: Definition): Event[] =>
  history.length ? history : [{ kind: 'defined', span }]

/** The list is copied, since an earlier stage may hold it. Past a point nobody would read on, so nothing is added. */
export function record(definition: Definition, event: Event): void {
  if (definition.history.length < MAX_EVENTS) definition.history = [...eventsOf(definition), event]
}
