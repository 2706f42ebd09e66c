import { appended } from '../collections.ts'
import type { Span } from '../source/source.ts'
import type { Event } from './model.ts'

interface Definition {
  span: Span
  history: Event[]
}

/** Most definitions are written once and left alone, and those keep an empty `history`. */
export const eventsOf = ({ span, history }: Definition): Event[] =>
  history.length ? history : [{ kind: 'defined', span }]

export function record(definition: Definition, event: Event): void {
  definition.history = appended(eventsOf(definition), event)
}
